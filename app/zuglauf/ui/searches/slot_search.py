"""Slot loads that have yet to be searched for, found while the window carries on."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QObject, Signal

from zuglauf.core.analysis import Analysis
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.worker import Worker


def _is_quick(pattern: PatternResult) -> bool:
    return pattern.schedule.worksheet is None  # the tables take too long for every edit


def make_ready(analysis: Analysis, in_view: dict[str, bool], chosen: Iterable[str]) -> None:
    """In the thread that made it: work out what views will read, or they would hold up the hand.

    That is the times of the trains `in_view`, the slot loads of those marked, and the chosen runs.
    """
    for train_id, with_slots in in_view.items():
        if timed_train := analysis.timed_trains.get(train_id):
            _ = timed_train.schedule
            if with_slots and _is_quick(timed_train.pattern):
                tuple(timed_train.pattern.slots)
    for timed_train in filter(None, map(analysis.timed_trains.get, chosen)):
        _ = timed_train.schedule.driven_run


class SlotSearch(QObject):
    """Searches for the slot loads that views ask for, in a thread and one pattern at a time.

    It starts nothing while times are being worked out.
    """

    found = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._wanted: dict[PatternResult, None] = {}
        # The trains that views have asked about, since the latest results and the ones before;
        # each with whether a view of slot loads alone has.
        self._in_view: tuple[dict[str, bool], dict[str, bool]] = {}, {}
        self._worker, self._is_searching, self._gives_way = Worker(self), False, False
        self._worker.finished.connect(self._receive)
        self._short_pause = Job(self, self._start_next, Urgency.BETWEEN_MOVES)
        self._long_pause = Job(self, self._start_next, Urgency.AFTER_EDITS)

    @property
    def is_busy(self) -> bool:
        return bool(self._wanted) or self._worker.is_busy

    def has_found(self, timed_train: TimedTrain, *, before_times: bool = False) -> bool:
        """Whether its slot loads can be read without a wait. If not, `found` will follow.

        A view that has nothing else to show may want them `before_times`, even in a drag.
        """
        (train, pattern), in_view = timed_train, self._in_view[0]
        in_view[train.id] = before_times or in_view.get(train.id, False)
        if pattern.has_slots_ready:
            return True
        self._wanted[pattern] = None
        self._start_next()
        return False

    def in_view(self, *, is_dragging: bool) -> dict[str, bool]:
        """The trains that views show, each with whether its slot loads are to come with results."""
        now, before = self._in_view
        return {
            train_id: not is_dragging or now.get(train_id, False) or before.get(train_id, False)
            for train_id in now | before
        }

    def wait_for_gap(self) -> None:
        """What is in hand has moved, so an edit is to come."""
        self._short_pause.request()

    def give_way(self) -> None:
        """An edit has been made."""
        self._gives_way = True

    def start_afresh(self, *, is_current: bool) -> None:
        """Results have come. The views will ask again for what they still show."""
        self._in_view, self._gives_way = ({}, self._in_view[0]), not is_current
        self._wanted.clear()
        self._short_pause.request()
        self._long_pause.request()

    def stop(self) -> None:
        self._wanted.clear()
        self._short_pause.cancel()
        self._long_pause.cancel()
        self._worker.stop()

    def _start_next(self) -> None:
        if self._gives_way or self._is_searching or self._short_pause.is_waiting:
            return
        due = filter(_is_quick, self._wanted) if self._long_pause.is_waiting else self._wanted
        if pattern := next(iter(due), None):
            self._is_searching = True
            del self._wanted[pattern]
            self._worker.request(partial(self._search, pattern))

    def _search(self, pattern: PatternResult) -> None:
        try:
            tuple(pattern.slots)
        finally:  # a search that fails must not hold up the others
            self._is_searching = False

    def _receive(self) -> None:
        self._start_next()
        self.found.emit()
