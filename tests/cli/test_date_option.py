from dataclasses import replace
from datetime import date

import pytest

import zuglauf as api
from tests.cli.calling import answer, refusal, zuglauf
from tests.core.timetables import level_line, timetable, train
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.links import Link
from zuglauf.model.train import Call, StopKind
from zuglauf.store.project_file import save_project

SATURDAY, FRIDAY = "2031-06-07", "2031-06-06"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    summer = Calendar("Summer", 0b1100000, (Period(date(2031, 6, 1), date(2031, 8, 31)),))
    halt = Call("M", kind=StopKind.REQUEST, note="Wave")
    extra = train("2", "8:01", "A", halt, "Z", note="Steam", forms=(Link("3"),))
    extra = replace(extra, calendar=CalendarUse(summer.id))
    trains = train("1", "8:00"), extra, train("3", "12:00", "Z", "A")
    path = tmp_path_factory.mktemp("dated") / "p.zuglauf"
    save_project(timetable(level_line(), *trains, calendars=(summer,)), path)
    return path


def test_the_timetable_of_a_date(project):
    assert len(answer("timetable", project, "--date", FRIDAY)["trains"]) == 2
    _, extra, _ = answer("timetable", project, "--date", SATURDAY)["trains"]
    assert [extra[key] for key in ("days", "calendar", "next", "note")] == [
        [6, 7],
        "Summer",
        ["3"],
        "Steam",
    ]
    assert extra["dates"].endswith("1 Jun – 31 Aug 2031")
    assert (extra["calls"][1]["kind"], extra["calls"][1]["note"]) == ("request", "Wave")
    assert "It stops at M on request." in zuglauf("timetable", project).out
    assert [t.number for t in api.timetable(api.open_project(project), date(2031, 6, 6))] == [
        "1",
        "3",
    ]


def test_check_capacity_and_slot_of_a_date(project):
    assert [zuglauf("check", project, "--date", day).status for day in (FRIDAY, SATURDAY)] == [0, 1]
    busiest = answer("capacity", project)["sections"][0]
    assert (busiest["trains"], busiest["date"]) == (3, "2031-06-01")
    assert "2031-06-01" in zuglauf("capacity", project).out
    assert answer("capacity", project, "--date", FRIDAY)["sections"][0]["trains"] == 2
    slot = answer("slot", project, "--like", "2", "--after", "15:00", "--date", FRIDAY)
    assert (slot["days"], slot["next"], slot["calls"][1]["kind"]) == ([5], [], "request")


def test_a_date_that_does_not_exist_is_refused(project):
    assert "2031-02-30" in refusal("check", project, "--date", "2031-02-30")
