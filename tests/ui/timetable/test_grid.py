from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint
from PySide6.QtGui import QGuiApplication

from tests.ui.user import LEFT, SHIFT, press_button
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.model.edits.project import new_project
from zuglauf.model.edits.trains import repeats
from zuglauf.ui.timetable.commands import VEHICLE_MIME
from zuglauf.workspace import find_locomotive


def test_a_typed_time_is_pinned_and_a_cleared_one_released(start, free_running):
    user = start(free_running)
    computed = user.cell(1, 1)
    user.click_cell(user.grid, 1, 1)
    user.type("0830")
    assert (user.cell(1, 1).text, user.cell(1, 1).bold, computed.bold) == ("08:30:00", True, False)
    assert user.cell(3, 0).text > "08:35"
    user.click_cell(user.grid, 1, 1)
    user.keys("Delete")
    assert user.cell(1, 1) == computed


def test_a_time_that_cannot_be_read_names_its_cell(user):
    user.click_cell(user.grid, 1, 1)
    user.type("8:75")
    assert "101, Böhmte" in user.notice
    assert user.steps == 0


def test_a_time_too_short_is_a_problem(user):
    user.click_cell(user.grid, 1, 0)
    user.type("8.03")
    assert "time-too-short" in user.problems()


def test_a_click_on_its_head_selects_a_train(user):
    header = user.grid.horizontalHeader()
    at = QPoint(header.sectionViewportPosition(3), 20)
    user.qtbot.mouseClick(header.viewport(), LEFT, pos=at)
    assert [train.number for train in user.document.trains] == ["102"]


def test_space_switches_between_stop_and_pass(start, free_running):
    user = start(free_running)
    stopping = user.document.timed_train.duration_s
    user.click_cell(user.grid, 1, 0)
    user.keys("Space")
    assert user.cell(1, 0).text == "|"
    assert user.document.timed_train.duration_s < stopping - MINUTE


def test_dwell_and_track_are_typed(start, free_running):
    user = start(free_running)
    press_button(user.window.timetable, "Dwell and track")
    for column, text in ((2, "7"), (3, "2")):
        user.click_cell(user.grid, 1, column)
        user.type(text)
    timed_train = user.document.timed_train
    assert timed_train.departure_s(1) - timed_train.arrival_s(1) == 7 * MINUTE
    assert user.document.train.calls[1].track == "2"


def test_times_are_copied_and_pasted_in_one_step(user):
    user.click_cell(user.grid, 1, 0)
    user.click_cell(user.grid, 1, 1, SHIFT)
    user.keys("Ctrl+C")
    assert QGuiApplication.clipboard().text().split() == ["08:13:00", "08:16:00"]
    QGuiApplication.clipboard().setText("8:14\t8:18\n")
    user.keys("Ctrl+V")
    assert (user.cell(1, 0).text, user.cell(1, 1).text, user.steps) == ("08:14:00", "08:18:00", 1)


def test_a_time_after_midnight_is_on_the_next_day(start, free_running):
    user = start(free_running)
    user.click_cell(user.grid, 0, 1)
    user.type("23:50")
    user.click_cell(user.grid, 3, 0)
    user.type("0:25")
    assert user.document.train.calls[-1].arrival_s == DAY + 25 * MINUTE


def test_long_station_names_do_not_cover_the_first_train(start, single_line):
    user = start(new_project("Short names"))
    user.document.load(single_line)
    assert user.settle().grid.viewport().x() >= user.grid.stations.geometry().right()


@pytest.mark.parametrize("on_head", [False, True])
def test_a_locomotive_dropped_on_a_train_takes_it_over(user, on_head):
    mime, engine = QMimeData(), find_locomotive("Prussian G 8.1 (no preheater)")
    mime.setData(VEHICLE_MIME, engine.id.encode())
    target = user.grid.horizontalHeader() if on_head else user.grid
    user.drop(target.viewport(), mime, QPoint(user.grid.columnViewportPosition(2) + 5, 10))
    project = user.document.project
    assert project.locomotive(project.trains[1].locomotive_id).traction == engine.traction


def test_two_thousand_trains_are_only_worked_out_where_they_are_seen(start, free_running):
    train = free_running.trains[0]
    user = start(replace(free_running, trains=(train, *repeats(train, HOUR + 7, 1999, ()))))
    assert user.grid.model().columnCount() == 4000
    assert 0 < sum(len(each.made) for each in user.grid.timetable._cells.values()) < 200


def test_the_model_keeps_qts_rules(user, qtmodeltester):
    qtmodeltester.check(user.grid.timetable)
    user.keys("Ctrl+T", "Ctrl+Z")
    assert user.grid.timetable.columnCount() == 4
