"""The scheduler's rules. No test waits for a clock: timers are read, and rung by hand."""

import pytest
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication

from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import shift
from zuglauf.ui.scheduler import Job, Urgency, scheduler

HELD = (Urgency.AFTER_DRAG, Urgency.AT_LEISURE)
PAUSES = (Urgency.BETWEEN_MOVES, Urgency.IN_A_PAUSE, Urgency.IN_A_LONG_PAUSE)


class Owner(QObject):
    def __init__(self, urgency):
        super().__init__()
        self.runs = []
        self.job = Job(self, lambda: self.runs.append(1), urgency)
        self.timer = self.job.findChild(QTimer)

    def ring(self):
        if self.timer.isActive():
            self.timer.stop()
            self.timer.timeout.emit()
        return len(self.runs)


@pytest.fixture(autouse=True)
def at_rest(qapp):
    scheduler().end_drag()
    yield
    scheduler().end_drag()


@pytest.mark.parametrize("urgency", Urgency)
def test_at_rest_a_request_makes_one_run(urgency):
    owner = Owner(urgency)
    owner.job.request()
    at_once = urgency in (Urgency.AT_ONCE, Urgency.WITH_RESULTS, Urgency.AFTER_DRAG, *PAUSES)
    assert (len(owner.runs), owner.job.is_waiting) == (at_once, not at_once)
    assert (owner.ring(), owner.job.is_waiting) == (1, False)


@pytest.mark.parametrize("urgency", Urgency)
def test_in_a_drag_only_the_most_urgent_runs_at_every_step(urgency):
    owner = Owner(urgency)
    scheduler().begin_drag()
    for _ in range(5):
        owner.job.request()
    assert len(owner.runs) == (5 if urgency == Urgency.AT_ONCE else 0)
    assert owner.ring() == (5 if urgency == Urgency.AT_ONCE else 0 if urgency in HELD else 1)


@pytest.mark.parametrize(
    ("urgency", "starts"),
    [(Urgency.OFTEN, 1), (Urgency.WITH_RESULTS, 1), (Urgency.IF_OVERDUE, 1)]
    + [(each, 3) for each in (Urgency.AFTER_EDITS, *PAUSES)],
)
def test_a_moving_mouse_puts_off_only_what_waits_for_a_pause(urgency, starts):
    owner, started = Owner(urgency), []
    start = owner.timer.start
    owner.timer.start = lambda wait_ms: (started.append(wait_ms), start(wait_ms))
    scheduler().begin_drag()
    for _ in range(3):
        owner.job.request()
    assert len(started) == starts
    owner.job.cancel()


@pytest.mark.parametrize("urgency", HELD)
def test_what_was_held_runs_once_after_the_drop_unless_cancelled(urgency):
    held, cancelled, idle = (Owner(urgency) for _ in range(3))
    scheduler().begin_drag()
    held.job.request()
    cancelled.job.request()
    cancelled.job.cancel()
    scheduler().end_drag()
    assert not held.runs
    assert [owner.ring() for owner in (held, cancelled, idle)] == [1, 0, 0]


def test_a_drag_that_begins_during_the_wait_holds_the_job():
    owner = Owner(Urgency.AT_LEISURE)
    owner.job.request()
    scheduler().begin_drag()
    assert (owner.ring(), owner.job.is_waiting) == (0, True)
    scheduler().end_drag()
    assert owner.ring() == 1


def test_a_request_after_the_drop_takes_the_place_of_the_waiting_one():
    owner = Owner(Urgency.IN_A_PAUSE)
    scheduler().begin_drag()
    owner.job.request()
    scheduler().end_drag()
    owner.job.request()
    assert (len(owner.runs), owner.ring()) == (1, 1)


def test_a_job_dies_with_its_owner():
    owner = Owner(Urgency.AFTER_DRAG)
    scheduler().begin_drag()
    owner.job.request()
    owner.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    scheduler().end_drag()
    QApplication.processEvents()
    assert not owner.runs


@pytest.mark.parametrize(
    "end",
    [
        lambda document: document.finish_drag("Shift"),
        lambda document: document.cancel_drag(),
        lambda document: document.edit("Shift", document.project),
        lambda document: document.load(document.project),
    ],
)
def test_however_the_document_ends_a_drag_the_scheduler_knows(user, end):
    document, owner = user.document, Owner(Urgency.AFTER_DRAG)
    document.drag(put_trains(document.project, shift(document.project.trains[0], 60)))
    owner.job.request()
    assert owner.ring() == 0
    end(document)
    assert owner.ring() == 1
