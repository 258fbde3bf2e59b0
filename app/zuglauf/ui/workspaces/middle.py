"""The middle of the window, and the frame that lets any panel fit any room."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QStackedWidget, QTabBar, QVBoxLayout, QWidget

_WIDEST_LETTERS, _HIGHEST_LINES = 34, 5  # the most that a panel may insist on


class Frame(QScrollArea):
    """Holds a panel, and scrolls it if it cannot shrink enough, so that the window need not grow.

    Qt's own resizing would scroll a panel with a wrapping row as soon as it is lower than it likes.
    """

    built = Signal(QWidget)

    def __init__(self, panel: QWidget | Callable[[], QWidget]) -> None:
        super().__init__()
        self._panel = panel
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if isinstance(panel, QWidget):
            self.setWidget(panel)

    @property
    def panel(self) -> QWidget:
        return self._panel if isinstance(self._panel, QWidget) else self._build(self._panel)

    def _build(self, make: Callable[[], QWidget]) -> QWidget:
        self._panel = panel = make()
        self.setWidget(panel)
        self._fit()
        self.updateGeometry()
        self.built.emit(panel)
        return panel

    def showEvent(self, event: QShowEvent) -> None:
        if not isinstance(self._panel, QWidget):
            self._build(self._panel)
        super().showEvent(event)

    def _least(self) -> QSize:
        if not isinstance(panel := self._panel, QWidget):
            return QSize(0, 0)
        hint, given = panel.minimumSizeHint(), panel.minimumSize()
        return QSize(given.width() or hint.width(), given.height() or hint.height())

    def minimumSizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        width = metrics.horizontalAdvance("n" * _WIDEST_LETTERS)
        return self._least().boundedTo(QSize(width, _HIGHEST_LINES * metrics.height()))

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit()
        return super().viewportEvent(event)

    def _fit(self) -> None:
        if isinstance(self._panel, QWidget):
            least, room = self._least(), self.maximumViewportSize()
            fits = least.boundedTo(room) == least
            self._panel.resize(room if fits else self.viewport().size().expandedTo(least))


class Middle(QWidget):
    """The view that is being worked in, under the tabs of the workspace's views."""

    def __init__(self) -> None:
        super().__init__()
        self.tabs = QTabBar(documentMode=True, expanding=False, autoHide=True)
        self.stack = QStackedWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tabs)
        layout.addWidget(self.stack)

    def claim_share_of(self, window: QSize) -> None:
        """Keep so much of the window that no dock can squeeze the view to a strip."""
        self.stack.setMinimumSize(window.width() // 3, (window.height() + 1) // 2)
