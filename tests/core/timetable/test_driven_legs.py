import random
from dataclasses import replace

import numpy as np
import pytest

from tests.core.test_analysis import outcome
from tests.core.timetables import PLAIN, analysed, generated, level_line, timetable, train
from tests.core.traffic.test_oracle import clashes, crowded, passing
from tests.model.samples import place, shipped
from zuglauf.common.units import HOUR, KM, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.operation.restrictions import exposures
from zuglauf.core.planning.hops import Hops
from zuglauf.core.planning.pathing import find_slot
from zuglauf.core.timetable.retiming import Timer
from zuglauf.model.edits.line import move_points
from zuglauf.model.edits.project import put_line, put_trains
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.tabular import Method
from zuglauf.model.train import Call, Load

EIGHT_S = 8 * 3600
DIESEL = shipped("Generic diesel")


def eased(*trains, line=None, economical=True):
    """With a margin of a quarter, which a train can use to coast."""
    category = replace(PLAIN, margin=0.25, economical=economical)
    hauling = (replace(each, locomotive_id=DIESEL.id, load=Load(400 * TONNE)) for each in trains)
    line = line or level_line(place("K", 5), place("M", 10), place("P", 15))
    return timetable(line, *hauling, engine=DIESEL, categories=(category,))


def schedule_of(project):
    return analyse(project).timed_trains["1"].schedule


def work_j(run):
    return sum(effort.work_j for effort in run.efforts)


def test_the_train_overrules_its_category():
    assert schedule_of(eased(train("1", "8:00"))).is_eased
    assert schedule_of(eased(train("1", "8:00", economical=True), economical=False)).is_eased
    plain = schedule_of(eased(train("1", "8:00", economical=False)))
    assert plain.driven is plain.runs
    assert plain.driven_run is plain.run


def test_passing_times_and_closures_follow_the_run_as_driven():
    project = eased(train("1", "8:00"))
    line = replace(project.lines[0], restrictions=(Restriction("Works", 7 * KM, 8 * KM),))
    analysis = analyse(project := replace(project, lines=(line,)))
    schedule = analysis.timed_trains["1"].schedule
    (run,), booked = schedule.driven, schedule.booked_times
    assert run.duration_s == pytest.approx(booked.arrivals_s[-1], abs=1)
    assert work_j(run) < work_j(schedule.run)
    passes_s = run.times_at(schedule.journey.distances_m)
    assert booked.departures_s == pytest.approx(passes_s, abs=1.5)
    times_s = analysis.lines["line"].traffic.occupancy.times[0, 1] - EIGHT_S
    assert times_s == pytest.approx(passes_s, abs=1)
    (closure,) = exposures(schedule)
    assert closure.from_s == pytest.approx(run.times_at(np.array([7e3]))[0], abs=1.5)
    assert Timer(project).times(project.trains[0]).schedule.booked_times == booked


def test_a_pinned_passing_time_is_kept():
    free_s = schedule_of(eased(train("1", "8:00"))).booked_times.departures_s[2]
    pinned = Call("M", stop=False, departure_s=EIGHT_S + free_s + 60)
    schedule = schedule_of(eased(train("1", "8:00", "A", pinned, "Z")))
    assert schedule.booked_times.departures_s[2] == free_s + 60
    assert schedule.driven_run.times_at(np.array([10e3]))[0] == pytest.approx(free_s + 60, abs=1)


def test_the_shortest_run_stands_where_time_is_too_short_or_there_is_no_engine():
    hurried = train("1", "8:00", "A", Call("M", arrival_s=EIGHT_S + 60), "Z")
    schedule = schedule_of(eased(hurried))
    assert [a is b for a, b in zip(schedule.driven, schedule.runs, strict=True)] == [True, False]
    by_hand = train("1", "8:00", locomotive_id=None, economical=True)
    assert analysed(level_line(), by_hand).timed_trains["1"].schedule.driven_run is None


def test_an_edit_solves_only_the_leg_whose_time_it_changes():
    def due(time_s):
        return eased(train("1", "8:00", "A", Call("M", arrival_s=EIGHT_S + 800), time_s))

    analyser = Analyser()
    before, after = (
        analyser.analyse(due(Call("Z", arrival_s=EIGHT_S + s))).timed_trains["1"].schedule.driven
        for s in (1700, 1760)
    )
    assert after[0] is before[0]
    assert after[1].duration_s == pytest.approx(before[1].duration_s + 60, abs=2)


@pytest.mark.parametrize("seed", range(4))
def test_stops_least_times_and_slot_loads_stay(seed):
    project = generated(seed, Method.TABULAR if seed == 3 else Method.DYNAMIC, trains=4)
    trains = tuple(replace(each, economical=True) for each in project.trains)
    plain, driven = analyse(project), analyse(replace(project, trains=trains))

    def kept(timed):
        stops = timed.schedule.journey.stops
        times = [(timed.arrival_s(index), timed.departure_s(index)) for index in stops]
        return repr((times, timed.schedule.least_s, [s.slot_load_kg for s in timed.pattern.slots]))

    assert any(each.schedule.is_eased for each in driven.timed_trains.values())
    for train_id, timed in driven.timed_trains.items():
        assert kept(timed) == kept(plain.timed_trains[train_id])


@pytest.mark.parametrize("seed", range(2))
def test_no_two_economical_trains_are_in_one_place_in_a_timetable_that_passes(seed):
    project = crowded(seed, Method.DYNAMIC)
    trains = tuple(replace(each, economical=True) for each in project.trains[:5])
    for analysis in passing(replace(project, trains=trains), seed):
        assert clashes(analysis) == []


def test_a_slot_is_sought_for_the_run_as_driven():
    project = eased(train("1", "3:00"), train("5", "8:00", economical=False))
    project = replace(project, lines=(level_line(place("K", 5), place("M", 15), double=True),))
    analysis, like = analyse(project), project.trains[0]
    plain = replace(like, economical=False)
    hop, other = (
        Hops(analyse(put_trains(project, each)), each).between(0, 3) for each in (like, plain)
    )
    assert hop.duration_s == other.duration_s
    assert repr(hop.footprint) != repr(other.footprint)
    found = find_slot(analysis, like, 8 * int(HOUR))
    assert not analyse(put_trains(project, found)).errors_of(found.id)
    sooner = replace(found.calls[0], departure_s=found.calls[0].departure_s - 2)
    found = replace(found, calls=(sooner, *found.calls[1:]))
    assert analyse(put_trains(project, found)).errors_of(found.id)


@pytest.mark.parametrize("seed", range(2))
def test_what_is_kept_over_edits_equals_a_fresh_calculation(seed):
    project, dice, analyser = generated(seed, trains=3), random.Random(seed), Analyser()
    categories = tuple(replace(each, economical=True) for each in project.categories)
    project = replace(project, categories=categories)
    for _ in range(6):
        assert outcome(analyser.analyse(project)) == outcome(analyse(project))
        line = project.lines[0]
        moved = move_points(line, [dice.randrange(len(line.profile))], 0, dice.uniform(-5, 5))
        project = put_line(project, moved)
