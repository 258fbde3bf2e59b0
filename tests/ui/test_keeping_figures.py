"""Edits by mouse and keys that must leave alone what they were not asked to change."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication

from tests.core.timetables import MONDAY, level_line, timetable, train
from tests.model.samples import post
from zuglauf.common.notation import parse_time
from zuglauf.model.train import Call
from zuglauf.ui.selection import Part, Subject

STOPPING = train("1", "19:00", "A", Call("M", track="2"), "Z", days=MONDAY)


@pytest.fixture
def user(start):
    return start(timetable(level_line(), STOPPING))


def type_into(user, row, column, text):
    user.click_cell(user.grid, row, column)
    user.type(text)


def tracks_of_m(user):
    user.document.select(Subject(Part.STATION, "M"))
    return user.settle().form.editor("Station tracks")


def test_a_later_origin_keeps_the_times_in_one_step(user):
    arrives = user.cell(2, 0).text
    user.click_cell(user.grid, 0, 1)
    user.choose("From", "M")
    assert (user.cell(1, 1).text, user.cell(2, 0).text) == ("19:10:00", arrives)
    assert "pinned" in user.notice
    user.keys("Ctrl+Z")
    assert user.document.train == STOPPING


def test_times_stay_though_the_results_lag(user):
    document = user.document
    document.edit_trains("", train("1", "7:00", "A", "M", "Z"))
    document.edit_line("Delete", replace(user.line, stations=user.line.stations[1:]))
    assert document.train.calls[0] == Call("M", departure_s=parse_time("7:10"))
    user.settle().keys("Ctrl+Z")
    assert document.train.station_ids == ("A", "M", "Z")


def test_a_return_working_stands_as_long(user):
    type_into(user, 1, 1, "19:24")
    user.keys("Ctrl+R")
    timed_train = user.document.timed_train
    assert timed_train.departure_s(1) - timed_train.arrival_s(1) == 15 * 60


def test_a_booking_follows_its_track_in_one_step(user):
    user.click_cell(tracks_of_m(user), 1, 0)
    user.type("2a")
    assert (user.document.train.calls[1].track, user.steps) == ("2a", 1)


def test_a_booking_of_a_removed_track_is_shown_and_mended(user):
    user.click_cell(tracks_of_m(user), 1, 0)
    user.keys("Delete")
    assert "track that is gone: 1" in user.notice
    user.click_cell(user.grid, 0, 1)
    assert user.form.editor("Track at M").currentText() == "2"
    user.choose("Track at M", "1")
    assert user.document.train.calls[1].track == "1"


def test_the_next_morning_is_marked_and_read_again(user):
    type_into(user, 1, 0, "19:09")
    type_into(user, 1, 1, "7:30")
    assert (user.cell(1, 1).text, user.cell(2, 0).text) == ("07:30:00 +1", "07:39:00 +1")
    type_into(user, 2, 0, user.cell(2, 0).text)
    assert user.document.train.calls[2].arrival_s == parse_time("31:39")
    type_into(user, 2, 0, "7:39 +2")
    assert user.cell(2, 0).text == "07:39:00 +2"


def test_days_count_from_the_departure_where_that_is_not_pinned(start):
    calls = (Call("A"), Call("M"), Call("Z", arrival_s=300))
    user = start(timetable(level_line(), night := replace(STOPPING, calls=calls)))
    assert (user.cell(0, 1).text, user.cell(2, 0).text) == ("23:46:00", "00:05:00 +1")
    type_into(user, 2, 0, "00:05:00 +1")
    assert user.document.train == night


def test_pinning_all_times_makes_none_too_short(start):
    line = level_line(*(post(km / 2) for km in range(1, 40)))
    user = start(timetable(line, train("1", "8:00"), time_step_s=60))
    user.menu("Trains", "Pin all times")
    assert user.document.train.calls[-1].arrival_s is not None
    assert "time-too-short" not in user.problems()


def test_a_pasted_column_stays_on_the_trains_days(user):
    user.menu("Trains", "Pin all times")
    QGuiApplication.clipboard().setText("\t5:00\n5:10\t5:12\n5:30\t\n")
    user.click_cell(user.grid, 0, 0)
    user.keys("Ctrl+V")
    pasted = user.document.train
    assert [pin // 60 - 300 for call in pasted.calls for pin in call.pins] == [0, 10, 12, 30]
    assert pasted.days == MONDAY
