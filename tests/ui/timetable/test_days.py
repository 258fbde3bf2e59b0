from dataclasses import replace

from tests.core.timetables import MONDAY, level_line, timetable, train
from zuglauf.model.train import Call
from zuglauf.ui.timetable.grid.cells import leaving_days
from zuglauf.ui.timetable.panel import TimetablePanel

SUNDAY = 1 << 6


def night_train():
    """Pinned only where it arrives, on Monday at 0:05."""
    made = train("1", "0:00", days=MONDAY)
    return timetable(level_line(), replace(made, calls=(Call("A"), Call("Z", arrival_s=300))))


def test_a_train_pinned_after_midnight_is_listed_on_the_day_it_leaves(start):
    user = start(night_train())
    (night,) = user.document.project.trains
    assert leaving_days(night, user.grid.model().timed_train(night)) == SUNDAY
    panel = user.window.findChild(TimetablePanel)
    for row, listed in ((1, []), (7, [night])):
        user.choose(panel.filter.day, panel.filter.day.itemText(row))
        assert list(user.grid.model().trains) == listed


def test_its_days_are_typed_as_those_on_which_it_leaves(start):
    user = start(night_train())
    user.click_cell(user.grid, 0, 1)
    user.enter("Days", "Mo")
    assert user.document.project.trains[0].days == MONDAY << 1
