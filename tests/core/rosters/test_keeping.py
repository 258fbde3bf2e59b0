from dataclasses import replace
from datetime import date

import pytest

from tests.core.rosters.samples import WEEKEND, numbers, rostering, scattered, shuttle
from tests.core.timetables import level_line, timetable, train
from zuglauf.common.notation import EVERY_DAY
from zuglauf.core.rosters.keeping import keep
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.links import Link


@pytest.mark.parametrize("seed", [*range(6), 19])
def test_a_kept_roster_needs_as_many_units_and_no_day_needs_more(seed):
    days = (EVERY_DAY, EVERY_DAY, WEEKEND, 0b1_1111)[: 1 + 3 * (seed % 3 > 0)]
    project = scattered(seed, 6, (0, 24), units=(1, 1, 2), days=days, returning=seed % 4 < 2)
    before = rostering(project, turnround_s=300, empty_runs=bool(seed % 2), week=seed % 3 == 2)
    roster = before.roster()
    after = rostering(keep(before, roster).project)
    again = after.roster()
    assert again.units == roster.units
    assert not again.passed_over
    assert not any(step.turn and step.turn.is_short for step in again.steps)
    assert all(after.units(span) <= before.units(span) for span in after.spans())


def test_the_night_is_spent_in_the_sidings():
    planner = rostering(shuttle())
    project = keep(planner, planner.roster(weekday=0)).project
    assert project.train("1").forms == (Link("2", 1200),)
    assert project.train("4").forms == (Link("1", 1200, put_away=True),)


def test_a_link_that_would_cost_another_day_a_unit_is_left_out():
    between = train("11", "10:00", "Z", "A", days=WEEKEND), train("12", "11:00", days=WEEKEND)
    project = timetable(level_line(), train("1", "9:00"), train("2", "12:00", "Z", "A"), *between)
    planner = rostering(project)
    kept = keep(planner, planner.roster(weekday=0))
    assert kept.project.train("1").forms == ()
    assert kept.notes[-1].endswith("another day: 1.")


def test_empty_trains_run_on_days_like_the_rostered_one_and_their_conflicts_are_told():
    summer = Calendar("Summer", periods=(Period(date(2031, 6, 1), date(2031, 8, 31)),))
    project = replace(timetable(level_line(), train("1", "9:00")), calendars=(summer,))
    trains = train("3", "11:00", calendar=CalendarUse(summer.id)), train("5", "9:35")
    planner = rostering(put_trains(project, *trains), empty_runs=True)
    kept = keep(planner, planner.roster(date(2031, 7, 1)))
    empties = [each for each in kept.project.trains if each.empty]
    assert [kept.project.dates_of(each) for each in empties] == [summer.dates] * 3
    assert sum(map(len, numbers(rostering(kept.project).roster(date(2031, 7, 1))))) == 6
    assert "1E" in kept.problems[0]
