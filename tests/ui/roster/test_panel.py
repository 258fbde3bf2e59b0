from dataclasses import replace

from PySide6.QtCore import QPointF

from tests.core.rosters.samples import numbers, shuttle
from tests.core.timetables import train
from tests.ui.user import SHIFT, press_button
from zuglauf.common.notation import parse_time
from zuglauf.model.operation.settings import RosterRules
from zuglauf.ui.train_filter import TrainFilter


def opened(start, project):
    user = start(project)
    panel = user.window.rosters
    assert panel.view.shown is None  # it does no work while hidden
    user.show(panel)
    return user, panel


def rows(user):
    view = user.window.rosters.view
    user.settle().until(lambda: view.is_current)
    return numbers(user.settle().window.rosters.view.shown.roster)


def at(view, row, time):
    corner = view.pixel_of(view.plot, parse_time(time), 0)
    return corner + QPointF(0, view.rows.top(row) + 12)


def links(user):
    return {(t.number, e.train_id) for t in user.document.project.trains for e in t.forms}


def test_trains_are_moved_between_diagrams_by_mouse_and_keys(start):
    user, panel = opened(start, shuttle(train("9", "9:15", locomotive_id="other")))
    view = panel.view
    assert rows(user) == [["9"], ["1", "2", "3", "4"], ["11", "12"]]
    for row, time, reason in ((0, "10:25", "another kind"), (2, "10:25", "not ready")):
        user.drag(at(view, 1, time), at(view, row, time), view=view)
        assert reason in user.notice
    user.drag(at(view, 1, "10:25"), at(view, 3, "10:25"), view=view)
    assert "only proposed" in user.notice
    assert user.steps == 0

    user.enter(panel.turnround, "5")
    rows(user)
    user.drag(at(view, 1, "10:25"), at(view, 2, "10:25"), SHIFT, view=view)
    assert rows(user)[1:] == [["1", "2"], ["11", "12", "3", "4"]]
    assert (links(user), user.steps) == ({("12", "3"), ("3", "4")}, 2)
    user.keys("Ctrl+Up")
    assert rows(user)[1][:3] == ["1", "2", "3"]
    assert links(user) == {("2", "3")}
    user.drag(at(view, 1, "10:25"), at(view, 3, "10:25"), view=view)
    assert (links(user), user.steps) == (set(), 4)
    user.keys("Ctrl+Z")
    rows(user)
    user.keys("Backspace")
    assert (links(user), len(user.document.project.trains)) == (set(), 7)
    rows(user)
    user.keys("Left", "Down")
    assert user.document.train.number == "12"


def test_the_controls_and_the_filter_choose_the_roster_which_is_kept_in_one_step(start):
    project = replace(shuttle(train("5", "12:00")), roster=RosterRules(1200))
    user, panel = opened(start, project)
    assert len(rows(user)) == 2
    assert "does not close" in panel.warnings.text()
    user.document.set_filter(TrainFilter(day=0))
    user.until(lambda: "Mo–Fr" in panel.count.text().replace("-", "–"))
    assert rows(user) == [["1", "2", "3", "4", "5"]]
    user.enter(panel.turnround, "soon")
    assert (panel.turnround.text(), user.steps) == ("20", 0)
    press_button(panel, "Empty runs")
    rows(user)
    assert "not yet checked" in panel.warnings.text()
    press_button(panel, "Keep as links")
    assert rows(user) == [["1", "2", "3", "4", "5", "5E"]]
    assert (user.steps, panel.keep.isEnabled(), panel.warnings.text()) == (2, False, "")
    user.choose(panel.span, "A week")
    assert len(rows(user)[0]) >= 35
