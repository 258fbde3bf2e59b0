"""Keeping what is in hand ahead of the edit that it makes."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer
from PySide6.QtGui import QPainter, QRegion
from PySide6.QtWidgets import QGraphicsView

from zuglauf.ui.scheduler import FRAME_MS, Job, Urgency, scheduler
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.still import LanePart, Still

_PATIENCE_MS = FRAME_MS * 2 // 3  # leaves the time to paint the hand alone after all


class Led(NamedTuple):
    """What a `Lead` asks of its canvas."""

    follow: Callable[[], None]  # make the edit for the newest move
    prepare: Callable[[], None]  # before it is painted anew
    changed_parts: Callable[[], list[LanePart]]
    in_hand: Callable[[], QRegion]  # where that is painted
    readout: Callable[[], str]


class Lead(QObject):
    """Shows a canvas as a still picture during a drag, so that a frame costs only what is in hand.

    The edit, and each canvas that is painted anew, take turns between such frames. Where all of
    that fits into one frame, the hand waits for it.
    """

    def __init__(self, view: QGraphicsView, led: Led) -> None:
        super().__init__(view)
        self._view, self._led = view, led
        self._round = QElapsedTimer()  # from an edit to the picture of its results
        self._still: Still | None = None
        self._is_quick = False  # the last round was
        self._hand, self._unpainted, self._readout = QRegion(), QRegion(), ""
        self._renewed = QRegion()  # in the still picture, to be shown with the next frame
        # A whole round of the event loop comes before each turn, and takes a move that waits.
        self._breath = QTimer(self, singleShot=True, interval=0)
        self._turn = QTimer(self, singleShot=True, interval=0)
        self._turn.timeout.connect(self._take_turn)
        self._breath.timeout.connect(self._turn.start)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.setTimerType(Qt.TimerType.PreciseTimer)
        self._patience.timeout.connect(self._show_hand)
        self._unseen = Job(self, self._renew, Urgency.AFTER_DRAG)
        scheduler().queued.connect(self._wake)

    @property
    def is_on(self) -> bool:
        return self._still is not None

    @property
    def is_behind(self) -> bool:
        """Whether the canvas waits for its turn to be painted anew."""
        return self._renew in (scheduler().turns or ())

    def begin(self, lane: Lane) -> None:
        """Something has been taken in hand in this lane."""
        self._still, scheduler().turns, self._is_quick = Still(self._view, lane), {}, False
        self._view.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self._round.invalidate()
        self._renew()
        self._move_hand()

    def end(self) -> None:
        if self.is_on:
            waiting, self._still, scheduler().turns = scheduler().turns, None, None
            self._view.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
            for timer in (self._breath, self._turn, self._patience):
                timer.stop()
            for step in waiting or ():
                step()

    def redraw(self) -> None:
        """Paint the canvas anew: in its turn, if this or another canvas has something in hand."""
        if scheduler().turns is None or self._view.isVisible() or not self._unseen.put_off():
            scheduler().in_turn(self._renew)

    def prepare_ahead(self) -> None:
        """While the results are being worked out, paint what does not depend on them."""
        if self.is_on:
            scheduler().in_turn(self._renew_ahead)

    def show_move(self, *, may_edit: bool) -> None:
        """Show that the hand has moved, and let the edit follow now if nothing is before it."""
        self._move_hand()
        if not may_edit or scheduler().turns:
            self._view.viewport().update(self._unpainted)
            return
        if self._is_quick:
            self._patience.start()
        else:
            self._show_hand()
        self._led.follow()

    def edited(self) -> None:
        self._round.start()

    def paint(self, painter: QPainter, region: QRegion) -> bool:
        """Paint the still picture, and say whether what is in hand has to be painted over it."""
        assert self._still is not None
        painter.drawPixmap(0, 0, self._still.picture)
        self._unpainted -= region
        if self._unpainted.isEmpty():
            self._patience.stop()
        return region.intersects(self._hand)

    def _move_hand(self) -> None:
        was, self._hand, self._readout = self._hand, self._led.in_hand(), self._led.readout()
        self._unpainted += (was + self._hand + self._renewed) & self._view.viewport().rect()
        self._renewed = QRegion()

    def _wake(self) -> None:
        if self.is_on and not self._turn.isActive():
            self._breath.start()

    def _show_hand(self) -> None:
        if not self._unpainted.isEmpty():
            self._view.viewport().repaint(QRegion(self._unpainted))

    def _take_turn(self) -> None:
        if not self._patience.isActive():
            self._show_hand()
        if turns := scheduler().turns:
            del turns[step := next(iter(turns))]
            step()
            self._wake()
        else:
            self._led.follow()

    def _renew_ahead(self) -> None:
        if self._still is not None:
            self._led.prepare()
            self._renewed += self._still.renew(self._led.changed_parts())

    def _renew(self) -> None:
        self._led.prepare()
        if self._still is None:
            self._view.viewport().update()
            return
        renewed = self._still.renew(self._led.changed_parts()) + self._renewed
        self._renewed = QRegion()
        if self._led.readout() != self._readout:  # it may tell of the results
            self._move_hand()
        if self._round.isValid():
            self._is_quick = self._round.elapsed() <= _PATIENCE_MS
            self._round.invalidate()
        self._view.viewport().update(renewed + self._unpainted)
