import random
from dataclasses import replace
from datetime import date, timedelta

import pytest

from tests.core.timetables import generated, kinds, level_line, timetable, train
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period

DAYS = [date(2031, 3, 1) + timedelta(n) for n in range(12)]


def on(days, *trains):
    calendars = tuple(Calendar(str(n), 0, also_on=(day,), id=f"c{n}") for n, day in enumerate(days))
    dated = (replace(t, calendar=CalendarUse(c.id)) for t, c in zip(trains, calendars, strict=True))
    return timetable(level_line(), *dated, calendars=calendars)


def test_trains_conflict_only_on_a_date_that_they_share_across_midnight_too():
    late, early = train("1", "23:58"), train("2", "0:01", "M", "A")
    (problem,) = analyse(on(DAYS[:2], late, early)).problems
    assert problem.message.endswith("(2031-03-02)")
    assert kinds(analyse(on((DAYS[0], DAYS[8]), late, early))) == []
    assert kinds(analyse(on((DAYS[0], DAYS[0]), late, early))) == []


def pairs(result, weekdays=0b1111111):
    found, ids = result.conflicts, result.traffic.train_ids
    found = found[(found["days"] & weekdays > 0) & (found["kind"] < 3)]
    return {frozenset((ids[a], ids[b])) for a, b in found[["earlier", "later"]].tolist()}


@pytest.mark.parametrize("seed", range(8))
def test_the_conflicts_of_all_dates_are_those_of_each_date_together(seed):
    dice, project, analyser = random.Random(seed), generated(seed), Analyser()
    calendars = tuple(
        Calendar(str(n), periods=(Period(*sorted(dice.sample(DAYS, 2))),), id=f"c{n}")
        for n in range(4)
    )
    trains = tuple(
        replace(each, days=127, calendar=CalendarUse(dice.choice(calendars).id))
        for each in project.trains
    )
    project = replace(project, trains=trains, calendars=calendars)
    by_date = set()
    for day in (*DAYS, DAYS[-1] + timedelta(1)):
        by_date |= pairs(analyser.analyse(project, day).lines["line"], 1 << day.weekday())
    assert pairs(analyser.analyse(project).lines["line"]) == by_date
