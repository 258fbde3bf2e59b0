"""Keeping a view up to date, but only while it can be seen."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, SignalInstance
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from zuglauf.ui.scheduler import Job, Urgency, scheduler
from zuglauf.ui.widgets.look import tinted


def is_on_show(view: QWidget) -> bool:
    """Whether the user can see a view.

    A dock behind another tab counts as visible, but lies outside the window.
    """
    window = view.window()
    return view.isVisible() and window.rect().intersects(
        view.rect().translated(view.mapTo(window, QPoint()))
    )


class Veil(QWidget):
    """Lies over a view to make it pale."""

    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self._view = view
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def cover(self) -> None:
        if self.isHidden():
            self.setGeometry(self._view.rect())
            self.raise_()
            self.show()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), tinted(self.palette().window().color(), 0.55))


class Live(QObject):
    """Calls `refresh` once after any number of `signals`, or when a hidden view next shows."""

    def __init__(
        self,
        view: QWidget,
        refresh: Callable[[], None],
        *signals: SignalInstance,
        urgency: Urgency = Urgency.OFTEN,
    ) -> None:
        super().__init__(view)
        self._view, self._refresh, self._behind = view, refresh, True
        self._after_change = Job(self, self.catch_up, urgency)
        self._after_showing = Job(self, self.catch_up, Urgency.NEXT_TURN)
        for signal in signals:
            signal.connect(self.invalidate)
        view.installEventFilter(self)

    def invalidate(self) -> None:
        self._behind = True
        if self._view.isVisible():  # else it catches up when it shows
            self._after_change.request()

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
            and not self._after_change.is_waiting
        ):
            self._after_showing.request()
        return False


class Trailing(Live):
    """For a view of figures that cannot follow every move of a drag.

    It is pale from the first move that it misses, until it has caught up with a hand at rest.
    """

    def __init__(
        self,
        view: QWidget,
        refresh: Callable[[], None],
        *signals: SignalInstance,
        urgency: Urgency = Urgency.OFTEN,
    ) -> None:
        super().__init__(view, refresh, *signals, urgency=urgency)
        self._veil, self._rest = Veil(view), Job(self, self._unveil, Urgency.IN_A_PAUSE)

    def invalidate(self) -> None:
        super().invalidate()
        if scheduler().is_dragging and self._after_change.is_waiting:
            self._veil.cover()
            self._rest.request()

    def now(self) -> None:
        super().now()
        if not (scheduler().is_dragging and self._rest.is_waiting):
            self._unveil()

    def _unveil(self) -> None:
        if not self._behind:
            self._veil.hide()


class Resting(QObject):
    """Like `Live`, for a view that is too slow to follow a hand, even one that has only taken hold.

    It waits until that rests or lets go, and is pale meanwhile.
    """

    def __init__(
        self,
        view: QWidget,
        refresh: Callable[[], None],
        edited: SignalInstance,
        *signals: SignalInstance,
    ) -> None:
        super().__init__(view)
        self._view, self._refresh, self._veil = view, refresh, Veil(view)
        self.live = Live(view, self._refresh_unless_held)
        self._rest = Job(self, self._rested, Urgency.AFTER_EDITS)
        edited.connect(self._grow_pale)
        for signal in (edited, *signals):
            signal.connect(self._invalidate)
        scheduler().dropped.connect(self._dropped)

    def _invalidate(self) -> None:
        if scheduler().is_holding:
            self._rest.request()
        else:
            self.live.invalidate()

    def _grow_pale(self) -> None:
        if self._rest.is_waiting:
            self._veil.cover()

    def _refresh_unless_held(self) -> None:
        if scheduler().is_holding:
            self._rest.request()
        else:
            self._show()

    def _rested(self) -> None:
        if is_on_show(self._view):
            self._show()
        else:
            self.live.invalidate()

    def _dropped(self) -> None:
        if self._rest.is_waiting:
            self._rest.cancel()
            self.live.invalidate()

    def _show(self) -> None:
        self._veil.hide()
        self._refresh()
