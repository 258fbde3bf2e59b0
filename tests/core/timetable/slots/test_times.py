import random
from dataclasses import replace
from pathlib import Path

import pytest

from tests.core.timetable.test_slot_loads import pinned_throughout
from tests.core.timetables import ENGINE, PLAIN, analysed, generated, level_line, timetable, train
from tests.model.samples import limit, line_of, shipped, steady_engine
from tests.sweeps import sweep
from zuglauf.common.units import HOUR, KMH, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.timetable.slot_loads import Reason
from zuglauf.core.timetable.slots.search import with_excesses
from zuglauf.model.tabular import Method, TabularRules, TabularTiming
from zuglauf.model.train import Call, Load
from zuglauf.store.project_file import read_project

GOODS = replace(PLAIN, goods=True)
_OF_THE_LOAD = {Kind.STALL, Kind.TIME_TOO_SHORT, Kind.OVERLOAD, Kind.TOO_LONG}


def one_train(seed, method):
    """With one load throughout; some have a reference locomotive, and some lines set limits."""
    project, dice = generated(seed, method, trains=1), random.Random(-seed)
    (made,), (line,) = project.trains, project.lines
    reference_id = dice.choice(project.locomotives).id if dice.random() < 0.3 else None
    calls = tuple(replace(call, load=None) for call in made.calls)
    made = replace(made, calls=calls, timing=TabularTiming(reference_id=reference_id))
    limits = dice.choice(({}, {}, {}, {"max_axles": 40}, {"coupler_limit_n": 50e3}))
    return replace(project, trains=(made,), lines=(replace(line, **limits),))


def errors_with(project, pinned, load_kg):
    loaded = replace(pinned, load=replace(pinned.load, mass_kg=load_kg))
    problems = analyse(replace(project, trains=(loaded,))).problems
    return [p.message for p in problems if p.severity == Severity.ERROR and p.kind in _OF_THE_LOAD]


def verdicts(seed, method):
    """The errors at the slot load and at 1 % more; None for a slot that takes no load."""
    project = one_train(seed, method)
    (timed_train,) = analyse(project).timed_trains.values()
    load_kg = timed_train.pattern.least_slot.slot_load_kg
    if load_kg < 2 * TONNE or None in timed_train.schedule.booked_times.arrivals_s:
        return None
    return [errors_with(project, pinned_throughout(timed_train), s * load_kg) for s in (1, 1.01)]


@pytest.mark.parametrize("method", Method)
def test_a_train_passes_at_its_slot_load_and_not_at_one_percent_more(method):
    count = sweep(24, full=80)
    found = {seed: each for seed in range(count) if (each := verdicts(seed, method))}
    assert len(found) > count * 5 / 8
    assert {seed: at for seed, (at, more) in found.items() if at or not more} == {}


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("seed", range(12))
def test_a_stronger_and_faster_engine_never_gets_less(seed, method):
    project = generated(seed, method, trains=1, pins=False)
    made = replace(project.trains[0], locomotive_id="e", assistance=(), category_id="goods")

    def timed_train(effort_kn, top_kmh, worked):
        engine = steady_engine(effort_kn, permille=2, id="e", top_speed_ms=top_kmh * KMH)
        (found,) = analyse(
            replace(project, locomotives=(engine,), trains=(worked,))
        ).timed_trains.values()
        return found

    pinned = pinned_throughout(timed_train(120, 45, made))
    weak, strong = (timed_train(*e, pinned).pattern.slots for e in ((120, 45), (240, 58)))
    for less, more in zip(weak, strong, strict=True):
        assert more.slot_load_kg >= less.slot_load_kg


@pytest.mark.parametrize("name", ["G 8", "G 10", "G 8.1", "G 12", "T 16", "P 8"])
def test_a_slow_slot_allows_120_axles_behind_any_engine(name):
    engine, due = shipped(f"Prussian {name}"), Call("Z", arrival_s=8 * HOUR + 45 * 60)
    goods = train("1", "8:00", "A", due, load=Load(800 * TONNE), locomotive_id=engine.id)
    line = line_of((20, 2), speed_ms=80 * KMH, id="line")
    analysis = analysed(line, goods, engine=engine, categories=(GOODS,))
    slot = analysis.timed_trains["1"].pattern.least_slot
    assert (slot.slot_load_kg, list(analysis.problems)) == (pytest.approx(1200 * TONNE), [])
    assert slot.governed_by(line.stations) == (
        "the 1904 limit of 120 axles for goods trains at up to 45 km/h, from A to Z"
    )


@pytest.mark.parametrize(
    ("minutes", "limits", "axles"),
    [(27, (), 120), (25, (), 100), (23, (), 80), (21, (), 60), (27, (limit(5, 7, 20),), 80)],
)
def test_the_axle_limit_follows_the_speed_that_the_slot_needs(minutes, limits, axles):
    due = Call("Z", arrival_s=8 * HOUR + 60 * minutes)  # 18 km in 21 min is 51 km/h
    engine = steady_engine(900, id=ENGINE.id)
    analysis = analysed(
        level_line(limits=limits), train("1", "8:00", "A", due), engine=engine, categories=(GOODS,)
    )
    bound = analysis.timed_trains["1"].pattern.least_slot.bound
    assert (bound.reason, bound.load_kg) == (Reason.AXLES, pytest.approx(axles * 10 * TONNE))


@pytest.mark.parametrize("seed", range(6))
def test_what_is_kept_of_the_tabular_search_follows_the_line(seed):
    project, analyser = generated(seed, Method.TABULAR, trains=3), Analyser()
    analyser.analyse(project)
    line = project.lines[0]
    for changes in (
        {"limits": (limit(1, 2, 25),)},
        {"tabular": replace(line.tabular, scheduled_effort=0.7)},
    ):
        changed = replace(project, lines=(replace(line, **changes),))
        kept, fresh = (
            [[slot.bound for slot in w.pattern.slots] for w in each.timed_trains.values()]
            for each in (analyser.analyse(changed), analyse(changed))
        )
        assert kept == fresh


def verdict(*arguments, **more):
    return [(p.kind, p.severity) for p in analysed(*arguments, **more).problems]


@pytest.mark.parametrize("method", Method)
def test_a_time_too_short_within_the_tolerance_is_one_warning(method):
    # 1000 s at full speed, 20 s lost in braking, and 83.6 s in starting 418 t.
    line, due = level_line(tabular=TabularRules(method)), Call("Z", arrival_s=8 * HOUR + 1083)
    late = train("1", "8:00", "A", due, load=Load(300 * TONNE))
    warning = Kind.TIME_TOO_SHORT, Severity.WARNING
    assert verdict(line, late, tolerance_s=30) == [warning]
    assert verdict(line, late, tolerance_s=20) == [
        (Kind.TIME_TOO_SHORT, Severity.ERROR),
        (Kind.OVERLOAD, Severity.ERROR),
    ]
    # The tolerated time is the lower limit, and must not hide the other.
    overload, _ = analysed(replace(line, max_axles=28), late, tolerance_s=30).problems
    assert overload.severity == Severity.ERROR
    assert "280 t, set by the number of axles" in overload.message


def test_no_tolerance_lets_time_run_backwards():
    back = train(
        "1", "8:00", "A", Call("M", stop=True, arrival_s=9 * HOUR, departure_s=9 * HOUR - 10), "Z"
    )
    assert verdict(level_line(), back, tolerance_s=60) == [(Kind.TIME_TOO_SHORT, Severity.ERROR)]


def test_a_time_that_only_the_tables_keep_is_a_warning():
    """They take the fall at full speed as soon as the climb ends."""
    engine = shipped("Prussian G 8.1")
    line = line_of(
        (3, 6), (3, -1.5), tabular=TabularRules(Method.TABULAR, scheduled_effort=1), id="line"
    )
    heavy = train("1", "8:00", load=Load(1000 * TONNE), locomotive_id=engine.id)
    analysis = analyse(timetable(line, heavy, engine=engine))
    schedule, (problem,) = analysis.timed_trains["1"].schedule, analysis.problems
    assert schedule.run.duration_s > schedule.booked_times.arrivals_s[-1]
    assert (problem.kind, problem.severity) == (Kind.TIME_TOO_SHORT, Severity.WARNING)
    assert problem.message.endswith("by the dynamic run.")


@pytest.mark.parametrize("load_t", [1037, 1045, 1046, 1047, 1052])
def test_a_supplement_that_drops_lets_no_heavier_train_pass(load_t):
    """The stop at Dorf costs 0.5 min with 1045 t, and 0.4 min with 1046 t."""
    project = read_project(Path(__file__).with_name("supplement-drops.zuglauf"))
    (made,) = project.trains
    assert errors_with(project, made, 1030 * TONNE) == []
    assert "its slot load is 1033 t" in errors_with(project, made, load_t * TONNE)[-1]


@pytest.mark.parametrize("seed", range(3))
def test_the_excesses_of_a_tabular_train_are_known_before_its_slot_loads(seed):
    project = one_train(seed, Method.TABULAR)
    (timed_train,) = analyse(project).timed_trains.values()
    pinned = pinned_throughout(timed_train)
    heavy = replace(pinned, load=Load(1.1 * timed_train.pattern.least_slot.slot_load_kg + TONNE))
    slots = analyse(replace(project, trains=(heavy,))).timed_trains[heavy.id].pattern.slots
    early = [slot for slot in with_excesses(slots) if slot.excesses]
    assert early
    assert early == [slot for slot in slots if slot.excesses]
