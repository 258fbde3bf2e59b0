import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.core.timetables import (
    ENGINE,
    PLAIN,
    analysed,
    generated,
    kinds,
    level_line,
    seeds,
    station,
    train,
)
from tests.model.samples import line_of, place, post, steady_engine
from tests.sweeps import sweep
from zuglauf.common.units import KMH, KN, TONNE, G
from zuglauf.core.analysis import analyse
from zuglauf.core.findings.train import pilot_advice
from zuglauf.core.running.journey import journey_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.problems import Kind
from zuglauf.core.timetable.slot_loads import (
    Bound,
    Reason,
    SlotLoad,
    pilot_stretches,
    spare_capacity,
)
from zuglauf.core.timetable.slots.search import slot_loads
from zuglauf.model.tabular import Method
from zuglauf.model.train import Assistance, Call, Load, Role

STRONG = steady_engine(100, permille=2, id=ENGINE.id)
AT_LEISURE = Call("Z", arrival_s=20 * 3600)


def least_slot(analysis):
    return analysis.timed_trains["1"].pattern.least_slot


def test_geibels_example():
    slots_t = (550, 450, 400)
    spare = [100 * spare_capacity(slot_t, 380, 125) for slot_t in slots_t]
    assert [int(each) for each in spare] == [25, 12, 3]
    assert [round(each) for each in spare] == [25, 12, 4]
    for load_t, piloted in ((380, []), (450, [(2, 3)]), (550, [(1, 3)])):
        analysis = analysed(level_line(), train("1", "8:00", load=Load(load_t * TONNE)))
        makeup = least_slot(analysis).makeup
        bounds = [Bound(t * TONNE, Reason.TIME, i, i + 1) for i, t in enumerate(slots_t)]
        assert pilot_stretches([SlotLoad(b.first, b.last, makeup, b) for b in bounds]) == piloted


# Rounding may take one step, here a second, from the margin.
@pytest.mark.parametrize(("keep_margin", "running_s"), [(False, 1200), (True, 1201 / 1.1)])
def test_the_load_that_time_allows_has_its_closed_form(keep_margin, running_s):
    analysis = analysed(
        level_line(),
        train("1", "8:00", "A", Call("Z", arrival_s=8 * 3600 + 1200)),
        categories=(replace(PLAIN, margin=0.1),),
        slot_keeps_margin=keep_margin,
    )
    # 1000 s at full speed, 20 s lost in braking, and the rest in starting.
    gain = 20 / (2 * (running_s - 1020))
    expected_kg = (50 * KN / gain - 100 * TONNE) / 1.06
    assert 0.996 * expected_kg <= least_slot(analysis).slot_load_kg <= expected_kg
    assert least_slot(analysis).governed_by(analysis.project.lines[0].stations) == (
        "the time from A to Z"
    )


def pinned_throughout(timed_train):
    calls = [
        replace(call, arrival_s=timed_train.arrival_s(i), departure_s=timed_train.departure_s(i))
        if call.stop
        else call
        for i, call in enumerate(timed_train.schedule.journey.calls)
    ]
    return replace(timed_train.train, calls=tuple(calls))


@given(seeds)
def test_the_run_keeps_its_slot_at_its_slot_load_and_not_at_one_percent_more(seed):
    project = replace(generated(seed, trains=4), slot_keeps_margin=False)
    for timed_train in analyse(project).timed_trains.values():
        schedule, slot = timed_train.schedule, timed_train.pattern.least_slot
        if slot.bound.reason != Reason.TIME or slot.slot_load_kg < 2 * TONNE:
            continue
        first, last = slot.bound.first, slot.bound.last
        allowed_s = timed_train.arrival_s(last) - timed_train.departure_s(first)
        times_s = []
        for share in (1, 1.01):
            loaded = tuple(m.varied(share * slot.slot_load_kg) for m in schedule.journey.makeups)
            leg = schedule.journey.varied(loaded)
            times_s.append(
                RunCache().journey(leg.part(first, leg.calls[first : last + 1])).duration_s
            )
        assert times_s[0] <= allowed_s + 1e-5 < times_s[1]


@pytest.mark.parametrize("seed", range(6))
def test_the_problems_agree_with_the_slot_load(seed):
    project = replace(generated(seed, trains=1, pins=False), slot_keeps_margin=False)
    plain = replace(
        project.trains[0], calls=tuple(replace(c, load=None) for c in project.trains[0].calls)
    )
    (timed_train,) = analyse(replace(project, trains=(plain,))).timed_trains.values()
    for share in (1, 1.01):
        load = replace(plain.load, mass_kg=share * timed_train.pattern.least_slot.slot_load_kg)
        heavier = replace(pinned_throughout(timed_train), load=load)
        assert bool(analyse(replace(project, trains=(heavier,))).problems) == (share > 1)


@settings(max_examples=sweep(10, full=40))
@given(seeds, st.sampled_from(Method))
def test_rounding_never_makes_an_unpinned_train_too_heavy_for_its_own_times(seed, method):
    for timed_train in analyse(generated(seed, method, trains=4, pins=False)).timed_trains.values():
        late = [
            s
            for s in timed_train.pattern.slots
            if s.is_overloaded and s.bound.reason == Reason.TIME
        ]
        assert not late or timed_train.schedule.run.stall


def test_a_signal_on_a_climb_sets_the_load_that_can_be_restarted():
    line = line_of((8, 0), (2, 20), (10, 0), between=[post(9.9)], id="line")
    analysis = analysed(line, train("1", "8:00", "A", AT_LEISURE), engine=STRONG)
    slot = least_slot(analysis)
    assert slot.slot_load_kg == pytest.approx(100 * KN / (G * 0.022) - 100 * TONNE, rel=1e-3)
    assert slot.governed_by(line.stations) == "restarting at Post 9.9"


def test_each_weight_section_has_its_own_load_and_a_pilot_cures_the_worst():
    line = line_of((5, 0), (5, 20), (10, 5), between=[place("B", 5), place("C", 10)], id="line")
    heavy = train("1", "8:00", "A", "B", "C", "Z", load=Load(300 * TONNE))
    booked = pinned_throughout(
        analysed(line, heavy, engine=STRONG, time_step_s=60).timed_trains["1"]
    )
    heavier = replace(booked, load=Load(320 * TONNE))
    timed_train = analysed(line, heavier, engine=STRONG).timed_trains["1"]
    assert [slot.is_overloaded for slot in timed_train.pattern.slots] == [False, True, False]
    advice = pilot_advice(timed_train.schedule.journey, timed_train.pattern.slots)
    assert advice == ["Pilot needed from B to C."]
    helped = replace(heavier, assistance=(Assistance(STRONG.id, Role.PILOT, "B", "C"),))
    assert not analysed(line, helped, engine=STRONG).problems


@pytest.mark.parametrize(
    ("line", "changes", "reason", "load_t"),
    [
        (level_line(), {}, Reason.LENGTH, (2000 - 20) / 0.45),
        (level_line(max_axles=64), {}, Reason.AXLES, 640),
        (level_line(speed_ms=50 * KMH), {"goods": True}, Reason.AXLES, 1200),
        (level_line(station("M", 10, 200, 290)), {}, Reason.LOOP, (290 - 20) / 0.45),
        (level_line(coupler_limit_n=20 * KN), {}, Reason.COUPLER, 20 / (G * 0.002)),
    ],
)
def test_limits_that_have_nothing_to_do_with_effort(line, changes, reason, load_t):
    analysis = analysed(
        line,
        train("1", "8:00", "A", "M", AT_LEISURE),
        engine=steady_engine(300, permille=2, id=ENGINE.id),
        categories=(replace(PLAIN, **changes),),
    )
    slot = least_slot(analysis)
    assert (slot.bound.reason, slot.slot_load_kg) == (reason, pytest.approx(load_t * TONNE))
    assert slot.governed_by(line.stations)


def test_a_banker_takes_its_share_off_the_couplers():
    line = line_of((20, 8), coupler_limit_n=30 * KN, id="line")
    loads_kg = [
        least_slot(
            analysed(
                line,
                train(
                    "1", "8:00", "A", AT_LEISURE, assistance=(Assistance(STRONG.id, role, *"AZ"),)
                ),
                engine=STRONG,
            )
        ).slot_load_kg
        for role in (Role.PILOT, Role.BANKER)
    ]
    per_kg_n = G * 0.010
    assert loads_kg == pytest.approx([30 * KN / per_kg_n, 130 * KN / per_kg_n - 100 * TONNE])


def test_another_locomotive_is_tried_on_the_same_slot():
    analysis = analysed(level_line(), train("1", "8:00", load=Load(100 * TONNE)))
    schedule, twice = (
        analysis.timed_trains["1"].schedule,
        steady_engine(100, rotating_mass_factor=1),
    )
    other = journey_of(
        analysis.project, analysis.project.trains[0], schedule.journey.directed, twice
    )
    (slot,) = slot_loads(schedule, keep_margin=False, run_cache=RunCache(), other=other)
    own_kg = least_slot(analysis).slot_load_kg
    assert 100 * TONNE + 1.06 * slot.slot_load_kg == pytest.approx(
        2 * (100 * TONNE + 1.06 * own_kg), rel=0.004
    )


def test_a_train_that_stalls_is_told_what_would_get_through():
    line = line_of((20, 20), id="line")
    analysis = analysed(line, train("1", "8:00", load=Load(900 * TONNE)), engine=STRONG)
    assert kinds(analysis) == [Kind.STALL, Kind.OVERLOAD]
    expected_kg = 100 * KN / (G * 0.022) - 100 * TONNE
    assert math.isclose(least_slot(analysis).slot_load_kg, expected_kg, rel_tol=0.004)
    assert least_slot(analysis).bound.reason == Reason.RESTART


@pytest.mark.parametrize(
    ("time_s", "words"),
    [
        (990, "its top speed, too low for the time from A to Z"),
        (1030, "the time from A to Z, too short even for the locomotive alone"),
    ],
)
def test_no_pilot_is_advised_where_the_load_is_not_the_trouble(time_s, words):
    due = Call("Z", arrival_s=8 * 3600 + time_s)
    timed_train = analysed(
        level_line(), train("1", "8:00", "A", due, load=Load(TONNE))
    ).timed_trains["1"]
    (slot,) = timed_train.pattern.slots
    assert (slot.slot_load_kg, slot.governed_by(timed_train.schedule.journey.stations)) == (
        0,
        words,
    )
    assert not pilot_stretches([slot])
