"""Keeping a view up to date, but only while it can be seen."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, SignalInstance
from PySide6.QtWidgets import QWidget

from zuglauf.ui.scheduler import Job, Urgency


def is_on_show(view: QWidget) -> bool:
    """Whether the user can see a view.

    A dock behind another tab counts as visible, but lies outside the window.
    """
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
