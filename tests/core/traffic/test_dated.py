import random
from dataclasses import replace
from datetime import date, timedelta

import pytest

from tests.core.timetables import (
    analysed,
    generated,
    kinds,
    level_line,
    station,
    timetable,
    traffic_in,
    train,
)
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.pathing import find_slot
from zuglauf.core.planning.problem_groups import grouped
from zuglauf.core.traffic.conflict_dates import conflict_dates
from zuglauf.core.traffic.readings.capacity import all_loads
from zuglauf.core.traffic.stations.station_tracks import tracks_for_all_days
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.operation.dates import Dates
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Call, StopKind

TRACKS = StationTrack("1"), StationTrack("2", platform=False)
DAYS = [date(2031, 3, 1) + timedelta(n) for n in range(12)]


def on(days, *trains):
    calendars = tuple(Calendar(str(n), 0, also_on=(day,), id=f"c{n}") for n, day in enumerate(days))
    dated = (replace(t, calendar=CalendarUse(c.id)) for t, c in zip(trains, calendars, strict=True))
    return timetable(level_line(), *dated, calendars=calendars)


def test_trains_conflict_only_on_a_date_that_they_share_across_midnight_too():
    late, early = train("1", "23:58"), train("2", "0:01", "M", "A")
    (problem,) = analyse(on(DAYS[:2], late, early)).problems
    assert problem.message.endswith("(only 2 Mar 2031)")
    assert kinds(analyse(on((DAYS[0], DAYS[8]), late, early))) == []
    assert kinds(analyse(on((DAYS[0], DAYS[0]), late, early))) == []


def by_date(result, days):
    """Who is in whose way on each date; in a station, who finds no track."""
    found, ids = set(), result.traffic.train_ids
    for each in result.conflicts:
        dates, is_exact = conflict_dates(result.traffic, each)
        pair = frozenset((ids[each["earlier"]], ids[each["later"]]))
        who = pair if each["kind"] < 3 else (each["place"], ids[each["later"]])
        found |= {(day, who, is_exact) for day in days if dates.has(day)}
    return {each[:2] for each in found if each[2]}, {each[:2] for each in found}


def only_about(project, day):
    """Weekly trains that run as these do on a date and those beside it."""
    days = [day + timedelta(n) for n in (-1, 0, 1)]
    own = ((t, [d for d in days if project.dates_of(t).has(d)]) for t in project.trains)
    trains = (
        replace(t, calendar=None, days=sum(1 << d.weekday() for d in on)) for t, on in own if on
    )
    return replace(project, trains=tuple(trains))


@pytest.mark.parametrize("seed", range(5))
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
    days, brute = [DAYS[0] + timedelta(n) for n in range(-1, 14)], set()
    for day in days:
        own = by_date(analyser.analyse(project, day).lines["line"], [day])[1]
        weekly = by_date(analyser.analyse(only_about(project, day)).lines["line"], [day])[1]
        assert weekly <= own
        assert {each for each in own - weekly if isinstance(each[1], frozenset)} == set()
        brute |= own
    certain, possible = by_date(analyser.analyse(project).lines["line"], days)
    assert certain <= brute <= possible


def seasons(*trains, line=None):
    """Each train comes with the numbers of its first and last day among DAYS."""
    calendars = tuple(
        Calendar(t.id, periods=(Period(DAYS[a], DAYS[b]),), id=f"c{t.id}") for t, a, b in trains
    )
    dated = (replace(t, calendar=CalendarUse(f"c{t.id}")) for t, _, _ in trains)
    return timetable(line or level_line(), *dated, calendars=calendars)


def test_a_train_starts_on_the_day_before_its_first_pin_and_runs_on_both():
    due = replace(train("1", "0:00"), calls=(Call("A"), Call("Z", arrival_s=300)))
    project = on(DAYS[1:2], due)
    found = [analyse(project, day) for day in DAYS[:3]]
    assert [(len(each.starting), len(each.running)) for each in found] == [(1, 1), (0, 1), (0, 0)]


def test_a_date_has_only_its_own_conflicts_and_findings():
    hurried = train("3", "12:00", "A", Call("Z", arrival_s=12 * 3600 + 60))
    project = seasons(
        (train("1", "8:00"), 0, 4), (train("2", "8:00", "Z", "A"), 4, 6), (hurried, 1, 1)
    )
    found = [analyse(project, day) for day in DAYS[:6]]
    assert [bool(each.problems) for each in found] == [False, True, False, False, True, False]
    assert [bool(grouped(each)) for each in found] == [bool(each.problems) for each in found]
    assert [each.has_error("3") for each in found] == [False, True, False, False, False, False]


def test_an_acceptance_covers_no_date_that_is_added_later():
    def until(last):
        return seasons((train("1", "8:00"), 0, 11), (train("2", "8:01"), 2, last))

    (group,) = grouped(analyse(until(10)))
    assert group.worst.message.endswith(f"({dates_text(Dates.between(DAYS[2], DAYS[10]))})")
    accepted = accept(group, "Runs on sight").accepted

    def is_open(last, day=None):
        return bool(analyse(replace(until(last), accepted=accepted), day).problems)

    assert [is_open(last) for last in (9, 10, 11)] == [False, False, True]
    assert [is_open(11, day) for day in DAYS[10:]] == [False, True]
    (group,) = grouped(analyse(replace(until(11), accepted=accepted), DAYS[11]))
    assert not analyse(accept(group, "So here")).problems


def test_seasons_are_not_added_up_and_share_a_track():
    winter = [(train("1", "8:00", "A", "M", "Z"), 0, 3)]
    summer = [(train(str(n), f"{n + 6}:00", "A", "M", "Z"), 7, 11) for n in (2, 3)]
    traffic = traffic_in(analyse(seasons(*winter, *summer)))
    alone = all_loads(traffic_in(analysed(level_line(), *(each for each, _, _ in summer))))
    for load, expected in zip(all_loads(traffic), alone, strict=True):
        assert (load.trains, load.share) == (2, pytest.approx(expected.share))
        assert load.busiest in DAYS[7:]
    assert [each.trains for each in all_loads(traffic, DAYS[3].weekday())] == [2, 2]
    assert tracks_for_all_days(traffic, 1).tolist() == [0, 0, 0]


def test_trains_cross_on_the_dates_that_they_share():
    up, down = train("1", "23:58", "A", "M", "Z"), train("2", "23:58", "Z", "M", "A")
    project = seasons((up, 0, 4), (down, 3, 9))
    (meeting,) = analyse(project).meetings_of("1")["M"]
    assert meeting.dates == Dates.of(DAYS[3:5])
    assert [bool(analyse(project, day).meetings_of("1")) for day in DAYS[2:5]] == [
        False,
        True,
        True,
    ]


def test_a_slot_heeds_only_the_trains_of_its_dates_and_its_wait_is_an_operating_stop():
    line = level_line(replace(station("M", 10, None, None), tracks=TRACKS))
    model, other = train("1", "12:00"), train("2", "0:03", "Z", Call("M", track="1"), "A")

    def slot(first):
        project = seasons((model, 0, 1), (other, first, first), line=line)
        found = find_slot(analyse(project), project.train("1"), 86_340)
        assert not analyse(replace(project, trains=(*project.trains, found))).problems
        return found.anchor_s, [call.kind for call in found.calls[1:-1]]

    assert slot(0) == slot(8) == (86_340, [])  # the same weekday as the second
    assert slot(1)[1] == slot(2)[1] == [StopKind.OPERATING]
