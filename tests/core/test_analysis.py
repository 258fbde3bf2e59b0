import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.benchmarks.dragging import drags
from tests.benchmarks.usual import KINDS, repeating_project, tabular
from tests.core.timetables import analysed, generated, kinds, level_line, seeds, train
from tests.model.samples import curve, limit, line_of, place
from tests.sweeps import sweep
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.units import DAY, KM, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.findings.train import findings
from zuglauf.core.support.problems import Kind
from zuglauf.core.traffic.readings.capacity import section_loads
from zuglauf.model.edits import line as edit_line
from zuglauf.model.edits.project import put_line, put_trains, put_vehicle, remove_trains
from zuglauf.model.edits.trains import shift
from zuglauf.model.line import Band, Stretch, Tunnel
from zuglauf.model.rules import DesignRules, Signalling, SpeedRule
from zuglauf.model.tabular import Method, TabularTiming
from zuglauf.model.train import Call, Load


def worked(worksheet):
    blocks = [(b.timed.rows, b.allowances, b.sums_s) for b in worksheet.blocks]
    return repr((blocks, worksheet.stall))  # in which NaN equals NaN


def outcome(analysis, searched=None):
    """All that is shown of it, to the last bit; or with the slot loads of some rows only."""
    (result,) = analysis.lines.values()
    assert result.traffic.layout.line is analysis.project.lines[0]
    return (
        [
            (
                each.schedule.booked_times,
                repr((each.schedule.wanted_s, each.schedule.least_s)),
                each.schedule.worksheet and worked(each.schedule.worksheet),
                each.schedule.run.trace.tobytes(),
                [(slot.first, slot.last, slot.bound) for slot in each.pattern.slots]
                if searched is None or row in searched
                else None,
            )
            for row, each in enumerate(result.timed_trains)
        ],
        [np.nan_to_num(each, nan=-1).tobytes() for each in result.traffic.occupancy],
        list(analysis.problems),
    )


def edited(project, dice):
    line, some_train = project.lines[0], dice.choice(project.trains)
    km, some_station = (
        dice.uniform(0, line.end_m / KM - 1),
        dice.choice(line.stations[1:-1] or line.stations),
    )
    index, engine = dice.randrange(len(line.profile)), dice.choice(project.locomotives)
    timing = TabularTiming(reference_id=engine.id, hand_braked=True)
    lines = (
        *[lambda: edit_line.move_points(line, [index], dice.choice((0, 37)), dice.uniform(-6, 6))]
        * 7,
        lambda: edit_line.move_points(line, [index], 0, dice.uniform(-60, 60)),  # trains may stall
        lambda: edit_line.remove_points(line, [index]),
        lambda: edit_line.paint(line, Band.CURVES, curve(km, km + 0.7, 300)),
        lambda: edit_line.paint(line, Band.REVERSE_LIMITS, limit(km, km + 0.2, 25)),
        lambda: edit_line.paint(line, Band.TUNNELS, Tunnel(km * KM, km * KM + 900)),
        lambda: edit_line.paint(line, Band.DOUBLE_TRACK, Stretch(0, km * KM + 1)),
        lambda: edit_line.put_station(line, replace(some_station, position_m=km * KM)),
        lambda: edit_line.put_station(line, replace(some_station, name="Renamed")),
        lambda: edit_line.remove_station(line, some_station.id),
        lambda: replace(line, design=DesignRules(8, speed_rule=SpeedRule.HISTORICAL)),
        lambda: replace(line, signalling=Signalling(distant_signal_m=1500), imperial=True),
        lambda: replace(line, coupler_limit_n=40e3, max_axles=30),
    )
    projects = (
        lambda: put_trains(project, shift(some_train, dice.randrange(900))),
        lambda: put_trains(project, replace(some_train, load=Load(dice.randrange(900) * TONNE))),
        lambda: put_vehicle(project, replace(engine, length_m=40)),
        lambda: put_trains(project, replace(some_train, timing=timing)),
        lambda: replace(project, time_step_s=10, slot_keeps_margin=True),
    )
    try:
        return (
            put_line(project, dice.choice(lines)())
            if dice.random() < 0.8
            else dice.choice(projects)()
        )
    except ZuglaufError:
        return project


@settings(max_examples=sweep(6, full=30))
@given(seeds, st.sampled_from(Method))
def test_reused_results_equal_a_fresh_calculation(seed, method):
    dice, analyser, history = random.Random(seed), Analyser(), [generated(seed, method, trains=4)]
    searched = (seed % 4,) if method == Method.TABULAR else None
    for _ in range(8):
        reused, fresh = analyser.analyse(history[-1]), analyse(history[-1])
        assert outcome(reused, searched) == outcome(fresh, searched)
        undone = dice.random() < 0.15
        history.append(dice.choice(history) if undone else edited(history[-1], dice))


@pytest.mark.parametrize("timed", [lambda project: project, tabular], ids=["dynamic", "tabular"])
def test_so_they_do_while_dragging_to_and_fro_in_the_repeating_project(timed):
    moves, analyser = (
        list(drags(timed(repeating_project(trains=KINDS)), points=4, moves=2)),
        Analyser(),
    )
    # Searching the tables afresh is slow: a train of 2 legs, one of 4 and one that runs through.
    searched = (0, 3, 6) if timed is tabular else None
    fresh = [(moved, outcome(analyse(moved), searched)) for moved in moves]
    for moved, expected in (*fresh, *fresh[-2::-2]):
        assert outcome(analyser.analyse(moved), searched) == expected


@settings(max_examples=10)
@given(seeds, st.booleans())
def test_slot_loads_that_are_put_off_would_add_nothing_to_the_findings(seed, keeps_margin):
    project = replace(generated(seed, Method.DYNAMIC), slot_keeps_margin=keeps_margin)
    for _, pattern in analyse(project).timed_trains.values():
        put_off, searched = (
            [(f.kind, f.position_m, f.extent, f.cause()) for f in findings(pattern.schedule, slots)]
            for slots in (pattern.slots, tuple(pattern.slots))
        )
        assert put_off == searched


def test_what_an_edit_does_not_touch_is_not_worked_out_again():
    project, analyser = generated(1), Analyser()
    before = analyser.analyse(project)
    assert analyser.analyse(replace(project, name="Other")).lines["line"] is before.lines["line"]
    after = Analyser(before).analyse(put_trains(project, shift(project.trains[0], 60)))
    assert all(
        after.timed_trains[key].pattern is each.pattern for key, each in before.timed_trains.items()
    )


@settings(max_examples=sweep(8, full=15))
@given(seeds, st.sampled_from(Method), st.integers(-DAY, DAY))
def test_a_train_keeps_its_duration_when_moved_even_across_midnight(seed, method, by_s):
    project = generated(seed, method, trains=3)
    moved = put_trains(project, *(shift(each, by_s) for each in project.trains))
    before, after = analyse(project), analyse(moved)
    for key, timed_train in before.timed_trains.items():
        assert after.timed_trains[key].duration_s == timed_train.duration_s
        assert (
            after.timed_trains[key].departure_s(0) - timed_train.departure_s(0) - by_s
        ) % DAY == 0
    assert len(after.problems) == len(before.problems)


def test_steepening_a_gradient_makes_a_train_miss_its_crossing():
    line = line_of((1, 0), (8, 0), (11, 0), between=[place("M", 10)], id="line")
    heavy = train("1", "8:00", "A", Call("M", dwell_s=120), "Z", load=Load(100 * TONNE))
    trains = heavy, train("2", "8:02", "Z", "A")
    assert kinds(analysed(line, *trains)) == []
    assert kinds(analysed(edit_line.set_gradient(line, 1, 27), *trains)) == [Kind.OPPOSING]


def test_problems_are_a_sequence_with_errors_first_and_each_train_knows_its_own():
    line = line_of((20, 3), between=[place("M", 10)], design=DesignRules(2), id="line")
    trains = train("1", "8:00"), train("2", "8:05", "Z", "A"), train("3", "12:00")
    analysis = analysed(line, *trains)
    problems = analysis.problems
    assert [each.kind for each in problems] == [Kind.OPPOSING, Kind.RULING_GRADIENT]
    assert (problems.error_count, problems[-1], problems[:1]) == (1, problems[1], [problems[0]])
    assert [analysis.has_error(key) for key in "123"] == [True, True, False]
    assert [analysis.errors_of(key) for key in "13"] == [[problems[0]], []]
    with pytest.raises(IndexError):
        problems[2]


def test_trains_of_different_lines_do_not_meet():
    project = analysed(level_line(), train("1", "8:00")).project
    project = put_line(project, replace(project.lines[0], id="other"))
    both = put_trains(project, replace(train("2", "8:00"), line_id="other"))
    assert not analyse(both).problems
    assert not analyse(remove_trains(both, "1", "2")).timed_trains


def test_two_thousand_trains_get_the_times_that_they_have_alone():
    project = repeating_project(trains=2000)
    analysis = analyse(project)
    assert len({each.pattern for each in analysis.timed_trains.values()}) == KINDS
    for each in project.trains[::401]:
        alone = analyse(replace(project, trains=(each,))).timed_trains[each.id]
        assert analysis.timed_trains[each.id].schedule.booked_times == alone.schedule.booked_times
    assert analysis.problems[-1].message
    assert min(load.share for load in section_loads(analysis.lines["usual-line"].traffic)) > 1


@settings(max_examples=sweep(6, full=12))
@given(seeds, st.sampled_from(Method))
def test_trains_that_stall_or_have_no_engine_are_told_of_like_any_other(seed, method):
    project = generated(seed, method, trains=3)
    heavy, engineless, other = project.trains
    trains = replace(heavy, load=Load(40_000 * TONNE)), replace(engineless, locomotive_id=None)
    analysis = analyse(replace(project, trains=(*trains, other)))
    assert analysis.has_error(heavy.id)
    assert analysis.timed_trains[engineless.id].pattern.slots == ()
    assert all(problem.message for problem in analysis.problems)
    assert all(load.share >= 0 for load in section_loads(analysis.lines["line"].traffic))
