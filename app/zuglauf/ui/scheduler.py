"""What waits during a drag, and for how long.

The analysis, the canvas and the grid have to keep up with the mouse. All other work is a `Job`,
whose owner says only how urgent it is.
"""

import sys
from collections.abc import Callable
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal, SignalInstance

FRAME_MS = 16
# Qt enters Python many times for one frame, and each time waits this long for a calculating thread.
_SWITCH_IN_A_DRAG_S = 0.00025


class Urgency(Enum):
    """How soon a job has to follow the request for it, most urgent first."""

    AT_ONCE = auto()  # in the same frame as the canvas
    NEXT_TURN = auto()  # of the event loop, once for any number of requests
    WITH_RESULTS = auto()  # in a drag it gives them a moment, so that one frame shows both
    BETWEEN_MOVES = auto()  # in a drag, when the mouse leaves a gap of two frames
    IF_OVERDUE = auto()  # only if it is not cancelled in time: sooner, the views would flicker
    OFTEN = auto()  # a few times a second in a drag
    AFTER_EDITS = auto()  # when they stop coming, whether from the mouse or from the keys
    IN_A_PAUSE = auto()  # in a drag, when the mouse rests
    IN_A_LONG_PAUSE = auto()  # the same for work that would still be going when it moves on
    AFTER_DRAG = auto()  # never in a drag
    AT_LEISURE = auto()  # never in a drag, and after the edits


class _Wait(Enum):
    NONE = auto()
    FOR_THE_DROP = auto()


class _Rule(NamedTuple):
    at_rest: int | _Wait  # figures are milliseconds
    in_a_drag: int | _Wait
    restarts: bool = False  # each request begins the wait anew


_RULES = {
    Urgency.AT_ONCE: _Rule(_Wait.NONE, _Wait.NONE),
    Urgency.NEXT_TURN: _Rule(0, 0),
    Urgency.WITH_RESULTS: _Rule(_Wait.NONE, 45),
    Urgency.BETWEEN_MOVES: _Rule(_Wait.NONE, 2 * FRAME_MS, restarts=True),
    Urgency.IF_OVERDUE: _Rule(150, 150),
    Urgency.OFTEN: _Rule(0, 200),
    Urgency.AFTER_EDITS: _Rule(150, 150, restarts=True),
    Urgency.IN_A_PAUSE: _Rule(_Wait.NONE, 300, restarts=True),
    Urgency.IN_A_LONG_PAUSE: _Rule(_Wait.NONE, 500, restarts=True),
    Urgency.AFTER_DRAG: _Rule(_Wait.NONE, _Wait.FOR_THE_DROP),
    Urgency.AT_LEISURE: _Rule(120, _Wait.FOR_THE_DROP, restarts=True),
}


class Scheduler(QObject):
    """Knows whether a drag is under way, which the document tells it, and so what has to wait."""

    dropped = Signal()
    queued = Signal()  # a step waits for its turn

    def __init__(self) -> None:
        super().__init__()
        self._is_dragging, self._usual_switch_s = False, sys.getswitchinterval()
        self.is_holding = False  # something is in hand, though it may not have moved yet
        # While what is in hand is painted by itself: the long steps that wait for a turn.
        self.turns: dict[Callable[[], object], None] | None = None

    @property
    def is_dragging(self) -> bool:
        return self._is_dragging

    def begin_drag(self) -> None:
        self._is_dragging, self._usual_switch_s = True, sys.getswitchinterval()
        sys.setswitchinterval(_SWITCH_IN_A_DRAG_S)

    def end_drag(self) -> None:
        if self._is_dragging:
            sys.setswitchinterval(self._usual_switch_s)
        if self._is_dragging or self.is_holding:
            self._is_dragging = self.is_holding = False
            self.dropped.emit()

    def let_go(self) -> None:
        """The mouse has let go. If it has made an edit, the document ends the drag."""
        if not self._is_dragging:
            self.end_drag()

    def in_turn(self, step: Callable[[], object]) -> None:
        """Run a long step now or, while something is in hand, between two of its frames."""
        if self.turns is None:
            step()
        else:
            self.turns[step] = None
            self.queued.emit()

    def wait_for(self, urgency: Urgency) -> int | _Wait:
        if self.turns is not None and urgency is Urgency.WITH_RESULTS:
            urgency = Urgency.IF_OVERDUE
        rule = _RULES[urgency]
        return rule.in_a_drag if self._is_dragging else rule.at_rest


@cache
def scheduler() -> Scheduler:
    """The program's one scheduler: all its windows share a mouse and a GIL."""
    return Scheduler()


class Job(QObject):
    """Work in the window's thread that runs when the scheduler lets it, and dies with `parent`.

    Requests that come while it waits make one run.
    """

    def __init__(self, parent: QObject, run: Callable[[], object], urgency: Urgency) -> None:
        super().__init__(parent)
        self._run, self._urgency, self._is_held = run, urgency, False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._fall_due)
        if _RULES[urgency].in_a_drag is _Wait.FOR_THE_DROP:
            scheduler().dropped.connect(self._release)

    @property
    def is_waiting(self) -> bool:
        return self._is_held or self._timer.isActive()

    def request(self) -> None:
        """Run it now or later, as its urgency allows."""
        if not self.put_off():
            self._run()

    def put_off(self) -> bool:
        """Schedule it if it has to wait, and say so. Otherwise the work is the caller's to do."""
        wait = scheduler().wait_for(self._urgency)
        if isinstance(wait, _Wait):
            self._timer.stop()
            self._is_held = wait is _Wait.FOR_THE_DROP
            return self._is_held
        if wait == 0 or _RULES[self._urgency].restarts or not self._timer.isActive():
            self._timer.start(wait)
        return True

    def cancel(self) -> None:
        self._is_held = False
        self._timer.stop()

    def _fall_due(self) -> None:
        # A drag may have begun during the wait.
        self._is_held = scheduler().wait_for(self._urgency) is _Wait.FOR_THE_DROP
        if self._urgency is Urgency.OFTEN:
            scheduler().in_turn(self._run)
        elif not self._is_held:
            self._run()

    def _release(self) -> None:
        if self._is_held:  # never at once: the document is still in the midst of ending the drag
            self._is_held, wait = False, scheduler().wait_for(self._urgency)
            self._timer.start(wait if isinstance(wait, int) else 0)


def after_drags(owner: QObject, run: Callable[[], object], *signals: SignalInstance) -> None:
    """Connect signals to what no drag can concern before it ends."""
    job = Job(owner, run, Urgency.AFTER_DRAG)
    for signal in signals:
        signal.connect(job.request)
