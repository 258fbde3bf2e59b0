"""Keeping a view up to date, but only while it can be seen."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, QTimer, SignalInstance
from PySide6.QtWidgets import QWidget

DRAGGING = "dragging"  # a property of the window
_IN_A_DRAG_MS = 200  # the canvas and the grid come first


def is_on_show(view: QWidget) -> bool:
    """A dock behind another tab counts as visible, but lies outside the window."""
    window = view.window()
    return view.isVisible() and window.rect().intersects(
        view.rect().translated(view.mapTo(window, QPoint()))
    )


class Live(QObject):
    """Calls `refresh` once after any number of `signals`, or when a hidden view next shows."""

    def __init__(
        self,
        view: QWidget,
        refresh: Callable[[], None],
        *signals: SignalInstance,
        at_once: bool = False,
    ) -> None:
        """`at_once` brings it into the same frame as the canvas."""
        super().__init__(view)
        self._view, self._refresh, self._behind = view, refresh, True
        self._at_once = at_once
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self.catch_up)
        for signal in signals:
            signal.connect(self.invalidate)
        view.installEventFilter(self)

    def invalidate(self) -> None:
        self._behind = True
        if self._at_once:
            self.catch_up()
        elif not self._view.window().property(DRAGGING):
            self._soon.start(0)
        elif not self._soon.isActive():
            self._soon.start(_IN_A_DRAG_MS)

    def catch_up(self) -> None:
        if self._behind and is_on_show(self._view):
            self.now()

    def now(self) -> None:
        self._behind = False
        self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.PaletteChange:
            self.invalidate()
        elif (
            kind in (QEvent.Type.Show, QEvent.Type.Paint)
            and self._behind
            and not self._soon.isActive()
        ):
            self._soon.start(0)
        return False
