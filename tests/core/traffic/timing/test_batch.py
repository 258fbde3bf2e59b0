"""A batch must give each train what it would get alone and from nothing, to the last bit."""

import random
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.benchmarks.dragging import drags
from tests.benchmarks.usual import tabular, usual_project
from tests.core.generated_networks import generated_network
from tests.core.test_analysis import edited
from tests.core.timetable.test_slot_loads import pinned_throughout
from tests.core.timetables import PLAIN, generated, seeds, timetable, train
from tests.model.samples import line_of, place, shipped
from tests.sweeps import sweep
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.units import KM, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.timetable.slots.search import with_excesses
from zuglauf.core.traffic.timing import batch, pattern_cache
from zuglauf.model.edits.line import move_points
from zuglauf.model.edits.project import put_line, put_trains
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Load


def batches_from(patterns):
    return patch.object(pattern_cache, "WORTH_A_BATCH", patterns)


def outcome(analysis):
    schedules = [each.schedule for each in analysis.timed_trains.values()]
    traffic = [result.traffic for result in analysis.trunks.values()]
    return (
        [
            (each.booked_times, repr((each.wanted_s, each.least_s, each.stall)))
            for each in schedules
        ],
        [np.nan_to_num(each, nan=-1).tobytes() for own in traffic for each in own.occupancy],
        [own.usable.tolist() for own in traffic],
        list(analysis.problems),
        [[f.extent for f in each.pattern.findings] for each in analysis.timed_trains.values()],
        [
            [slot for slot in with_excesses(each.pattern.slots) if slot.excesses]
            for each in analysis.timed_trains.values()
        ],
    )


def assert_as_alone(projects):
    analyser = Analyser()
    for project in projects:
        with batches_from(1):
            together = analyser.analyse(project)
        with batches_from(10**9):
            assert outcome(together) == outcome(analyse(project))


def dragged(project, dice):
    """Mostly by a little, so that most findings stay; at times so far that trains stall."""
    line = dice.choice(project.lines)
    by_m = dice.uniform(-40, 40), dice.uniform(-1, 1) * dice.choice((0.3, 2, 8, 60))
    try:
        moved = move_points(line, [dice.randrange(1, len(line.profile) - 1)], *by_m)
        return put_line(project, moved)
    except (ZuglaufError, ValueError):  # the latter for a line of one gradient
        return project


def history(project, dice, edit, steps=8):
    projects = [project]
    for _ in range(steps):
        projects.append(dice.choice(projects) if dice.random() < 0.2 else edit(projects[-1], dice))
    return projects


@settings(max_examples=sweep(10, full=300))
@given(seeds)
def test_through_drags_and_undoing(seed):
    assert_as_alone(history(generated(seed, trains=6), random.Random(seed), dragged))


@settings(max_examples=sweep(6, full=150))
@given(seeds)
def test_through_edits_of_every_kind(seed):
    assert_as_alone(history(generated(seed, trains=5), random.Random(seed), edited))


@settings(max_examples=sweep(4, full=80))
@given(seeds)
def test_in_a_network_with_turnouts_and_limited_tracks(seed):
    project = generated_network(seed, trains=5, limits=True)
    assert_as_alone(history(project, random.Random(seed), dragged, steps=4))


@pytest.fixture(scope="module")
def usual():
    project = usual_project(length_km=40, trains=20)
    eased = [replace(each, margin_s_per_m=0.3 / KM) for each in project.categories]
    return replace(project, categories=tuple(eased))


@pytest.mark.parametrize("keeps_margin", [False, True])
def test_on_long_legs_between_pins_on_two_cores(usual, keeps_margin):
    project = replace(usual, slot_keeps_margin=keeps_margin)
    with (
        patch("zuglauf.core.running.together._WORTH_A_THREAD", 1),
        patch.object(batch, "_WORTH_A_THREAD", 1),
        patch("zuglauf.core.traffic.conflicts._WORTH_A_THREAD", 1),
    ):
        assert_as_alone(drags(project, points=3, moves=2))


def test_traces_that_are_run_when_read_have_the_times_that_were_booked(usual):
    analyser = Analyser()
    analyser.analyse(usual)
    for _, pattern in analyser.analyse(next(drags(usual))).timed_trains.values():
        schedule = pattern.schedule
        assert not schedule.runs.is_ready
        assert sum(schedule.least_s) == schedule.run.duration_s
        alone = RunCache().runs(schedule.journey)
        assert [run.trace.tobytes() for run in schedule.runs] == [r.trace.tobytes() for r in alone]


def test_times_and_conflicts_alone_judge_no_train(usual):
    with patch.object(batch, "all_findings", side_effect=AssertionError):
        analysis = analyse(usual)
        assert len(analysis.trunk_of(usual.lines[0].id).running) == len(usual.trains)
    assert list(analysis.problems) == list(Analyser().analyse(usual).problems)


def test_a_small_move_judges_few_trains_again_and_an_edited_train_forms_no_new_batch(usual):
    analyser, lighter = Analyser(), replace(usual.trains[0], load=Load(90 * TONNE))
    analyser.analyse(usual)
    with (
        patch.object(batch, "all_findings", wraps=batch.all_findings) as judged,
        patch.object(pattern_cache, "Batch", side_effect=AssertionError),
    ):
        moved = next(drags(put_trains(usual, lighter)))
        reused = analyser.analyse(moved)
    assert judged.call_count < len(usual.trains) / 4
    assert outcome(reused) == outcome(analyse(moved))


def tight(project, dice):
    """With every stop pinned, and loads that only just keep those times or do not."""
    trains = []
    for timed in analyse(project).timed_trains.values():
        is_timed = None not in timed.schedule.booked_times.arrivals_s
        train = pinned_throughout(timed) if is_timed else timed.train
        mass_kg = train.load.mass_kg * dice.choice((1, 1.2, 1.4, 2))
        trains.append(replace(train, load=replace(train.load, mass_kg=mass_kg)))
    return replace(project, trains=tuple(trains))


@settings(max_examples=sweep(3, full=200))
@given(seeds, st.sampled_from([dragged, dragged, edited]))
def test_on_a_tabular_line_with_trains_that_are_late(seed, edit):
    dice = random.Random(seed)
    project = tight(generated(seed, Method.TABULAR, trains=4), dice)
    assert_as_alone(history(project, dice, edit, steps=6))


def test_tabular_trains_on_two_cores_of_which_a_small_move_judges_few(usual):
    project, analyser = tabular(usual), Analyser()
    moves = list(drags(project, points=1, moves=2))
    with patch("zuglauf.core.tabular.together._WORTH_A_THREAD", 1):
        assert_as_alone(moves)
    analyser.analyse(project)
    with patch.object(batch, "all_findings", wraps=batch.all_findings) as judged:
        analyser.analyse(moves[0])
    assert judged.call_count < len(project.trains) / 4


def test_a_warning_that_the_dynamic_run_is_late_follows_a_move_without_a_new_judgement():
    rules = TabularRules(Method.TABULAR, scheduled_effort=1)
    line = line_of((1, 6), (1, 4), (1, -3), id="line", tabular=rules)
    project, analyser = timetable(line, train("1", "8:00", load=Load(300 * TONNE))), Analyser()
    moved = put_line(project, move_points(line, [1], 0, 0.02))
    with batches_from(1):
        before = analyser.analyse(project)
        with patch.object(batch, "all_findings", side_effect=AssertionError):
            now = analyser.analyse(moved)
    (was,), (renewed,) = (each.timed_trains["1"].pattern.findings for each in (before, now))
    assert "by the dynamic run" in renewed.cause()
    assert renewed.extent != was.extent
    assert outcome(now) == outcome(analyse(moved))


def test_an_old_goods_train_is_judged_again_when_its_times_allow_more_axles():
    line, goods = line_of((10, -3), (10, -3), id="line"), replace(PLAIN, goods=True)
    engine = shipped("Prussian G 10")
    heavy = train("1", "8:00", locomotive_id=engine.id, load=Load(1100 * TONNE))
    falling = timetable(line, heavy, engine=engine, categories=(goods,))
    projects = [put_line(falling, move_points(line, [1], 0, up_m)) for up_m in (0, 1, 30, 0)]
    assert [len(analyse(each).problems) for each in projects] == [1, 1, 0, 1]
    assert_as_alone(projects)


def test_findings_that_are_read_late_leave_those_of_later_moves_right():
    dice = random.Random(3)
    project = tight(generated(3, Method.TABULAR, trains=4), dice)
    first, second, third = (dragged(project, dice) for _ in range(3))
    with batches_from(1):
        unread = (analyser := Analyser()).timed(first)
        analyser.analyse(second)
        assert list(unread.problems) == list(analyse(first).problems)
        assert outcome(analyser.analyse(third)) == outcome(analyse(third))


@pytest.mark.parametrize("axles", [None, 24])
def test_when_two_weight_sections_become_one_and_part_again(axles):
    line = line_of((4, 5), (4, 5), (4, 0), between=[place("M", 4), place("N", 8)], id="line")
    heavy = train("1", "8:00", "A", "M", "Z", load=Load(300 * TONNE))
    project = timetable(replace(line, max_axles=axles), heavy)
    parted = put_line(project, move_points(project.lines[0], [1], 0, 3))
    slots = [len(analyse(each).timed_trains["1"].pattern.slots) for each in (project, parted)]
    assert slots == [2, 3]
    assert len(analyse(parted).problems) == bool(axles)
    assert_as_alone([project, parted, project])
