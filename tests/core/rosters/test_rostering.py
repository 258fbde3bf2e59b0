from collections import Counter
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import accumulate, pairwise

import pytest

from tests.core.networks import through
from tests.core.rosters.samples import WEEKEND, numbers, rostering, scattered, shuttle
from tests.core.timetables import level_line, timetable, train
from zuglauf.common.units import DAY, KM
from zuglauf.core.analysis import analyse
from zuglauf.core.energy.steam import consumption
from zuglauf.core.rosters import words
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.links import Link
from zuglauf.model.train import Assistance, Call, Role

TURN_S = 600


def runs_of(project):
    """Origin, departure, destination and arrival, once for each unit."""
    return [
        (
            t.calls[0].station_id,
            e.departure_s(0),
            t.calls[-1].station_id,
            e.arrival_s(e.schedule.last),
        )
        for e in analyse(project).timed_trains.values()
        for t in [e.train] * e.train.units
    ]


def check_valid(roster):
    seats = Counter(duty.trip.train.id for each in roster.diagrams for duty in each.duties)
    assert seats == {each.id: each.units for each in roster.project.trains}
    for diagram in roster.diagrams:
        duties = [*filter(None, [diagram.comes_off]), *(step.duty for step in diagram.steps)]
        for before, after in pairwise(duties):
            assert before.trip.ends[1].name == after.trip.ends[0].name
            assert after.leaves_s >= before.arrives_s + TURN_S


@pytest.mark.parametrize("seed", range(8))
def test_the_count_is_the_greatest_excess_of_departures_and_what_is_out_at_midnight(seed):
    all_day = bool(seed % 2)
    project = scattered(
        seed, 20, (0, 24) if all_day else (6, 12), units=(1, 1, 2), returning=all_day
    )
    runs = runs_of(project)
    count = sum((arrives_s + TURN_S) // DAY for *_, arrives_s in runs)
    for station in "AMZQ":
        events = [(leaves_s, 1) for origin, leaves_s, _, _ in runs if origin == station]
        events += [((time_s + TURN_S) % DAY, -1) for _, _, end, time_s in runs if end == station]
        count += max(accumulate((change for _, change in sorted(events)), initial=0))
    roster = rostering(project, turnround_s=TURN_S).roster()
    check_valid(roster)
    assert roster.units == count
    assert words.is_closed(roster) == all_day


@pytest.mark.parametrize("seed", range(6))
def test_with_empty_runs_no_roster_has_fewer_units_or_less_empty_distance(seed):
    project = scattered(seed, 7)
    runs = sorted(runs_of(project), key=lambda run: run[1])
    from_m = {"A": 10, "M": 0, "Z": 10, "Q": 8}

    @cache
    def empty(origin, end):
        if origin == end:
            return 0, 0
        alone = replace(project, trains=(through(project, "e", "0:00", origin, end),))
        return runs_of(alone)[0][3] + TURN_S, from_m[origin] + from_m[end]

    def best(nth, lasts):
        if nth == len(runs):
            return len(lasts), 0
        options = [best(nth + 1, [*lasts, runs[nth]])]
        for unit, last in enumerate(lasts):
            time_s, km = empty(last[2], runs[nth][0])
            if last[3] + TURN_S + time_s <= runs[nth][1]:
                units, more_km = best(nth + 1, [*lasts[:unit], runs[nth], *lasts[unit + 1 :]])
                options.append((units, km + more_km))
        return min(options)

    roster = rostering(project, turnround_s=TURN_S, empty_runs=True).roster()
    check_valid(roster)
    by_day = [join.empty for join in roster.proposed if join.empty and not join.after.day]
    assert (roster.units, round(sum(e.trip.length_m for e in by_day) / KM)) == best(0, [])
    assert words.is_closed(roster)


def test_a_night_train_needs_another_unit_only_if_its_own_is_wanted_before_it_is_back():
    night = train("1", "23:55")
    assert rostering(timetable(level_line(), night)).roster().units == 1
    project = timetable(level_line(), night, train("2", "0:05", "Z", "A"))
    first, second = rostering(project).roster().diagrams
    assert (len(first.steps), second.comes_off.trip.train.number) == (2, "1")
    once = replace(project, trains=tuple(replace(each, days=1) for each in project.trains))
    assert rostering(once).roster().units == 1


def test_the_day_that_needs_most_is_taken_and_named():
    planner = rostering(shuttle())
    roster = planner.roster()
    assert numbers(roster) == [["1", "2", "3", "4"], ["11", "12"]]
    assert words.count_text(roster).endswith("(Sa, Su). No other day needs more.")
    assert planner.roster(weekday=2).units == planner.roster(date(2031, 4, 1)).units == 1
    assert [each.units for each in planner.each_kind_of_day(4)] == [1, 2]
    week = rostering(shuttle(), week=True).roster()
    assert (week.units, sum(map(len, numbers(week)))) == (2, 7 * 4 + 2 * 2)


def test_a_calendar_is_searched_for_its_busiest_date():
    gala = Calendar("Gala", WEEKEND, (Period(date(2031, 6, 2), date(2031, 6, 7)),))
    extra = train("21", "9:20", calendar=CalendarUse(gala.id))
    planner = rostering(put_trains(replace(shuttle(), calendars=(gala,)), extra))
    roster = planner.roster()
    assert (roster.units, roster.span.date_of(0)) == (3, date(2031, 6, 7))
    assert "left at Z (1), and is lacking at A (1)" in next(words.warnings_of(roster))
    assert planner.roster(date(2031, 6, 8)).units == 2


def test_given_links_are_kept_and_units_divide():
    trains = (
        train("1", "9:00", units=2, forms=(Link("2"), Link("6", least_s=60))),
        train("2", "9:20", "Z", "A"),
        train("4", "10:00", "Z", "A"),
        train("6", "11:00", "Z", "A"),
    )
    roster = rostering(timetable(level_line(), *trains)).roster()
    assert sorted(numbers(roster)) == [["1", "2"], ["1", "6"], ["4"]]
    assert next(words.warnings_of(roster)) == "The turnround is too short before: 2."


def test_the_figures_and_what_is_left_out():
    pilot = Assistance("other", Role.PILOT, "A", "M")
    project = shuttle(
        train("7", "14:00", "A", Call("Z", arrival_s=15 * 3600), locomotive_id=None),
        train("8", "16:00", locomotive_id=None),
        train("9", "17:00", locomotive_id="other", assistance=(pilot,)),
    )
    roster = rostering(project).roster(weekday=0)
    by_first = {own[0]: each for own, each in zip(numbers(roster), roster.diagrams, strict=True)}
    one_j = consumption(analyse(project).timed_trains["1"].schedule.run).work_j
    one_s = analyse(project).timed_trains["1"].duration_s
    assert by_first["1"].totals[:3] == pytest.approx((80 * KM, 0, 4 * one_s))
    assert by_first["1"].totals.use.work_j == pytest.approx(4 * one_j)
    assert (by_first["7"].kind, by_first["7"].totals.use) == ("Plain", None)
    assert roster.untimed == ("8",)
    assert [note.split()[0] for note in words.notes_of(roster)] == ["Trains", "Pilots"]
