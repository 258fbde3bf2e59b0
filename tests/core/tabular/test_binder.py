"""A sheet that is worked again only where the line has changed must be as one that is new."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from tests.core.timetables import generated, seeds
from tests.model.samples import curve, journey_on, limit, line_of, post, shipped, steady_engine
from tests.sweeps import sweep
from zuglauf.common.units import KM, KMH
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.tabular import binder as binders
from zuglauf.core.tabular.binder import binder_of
from zuglauf.core.tabular.figures.columns import SHEET
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.edits.line import move_points, paint
from zuglauf.model.line import Band, Tunnel
from zuglauf.model.tabular import Method


def figures(journey, run_cache):
    """With the losses before rounding, which show what the supplements may hide."""
    binder = binder_of(journey, run_cache)
    times_s = binder.times_s(journey)
    sheet = binder.sheets[binder.row_of(journey), :, :, SHEET.lost_starting_s : SHEET.time_s + 1]
    return repr(times_s), sheet[:, sheet[0, :, -1] != 0].tobytes()


def altered(line, dice):
    km, index = dice.uniform(0, line.end_m / KM - 1), dice.randrange(1, len(line.profile) - 1)
    edits = (
        *[lambda: move_points(line, [index], dice.choice((0, 23)), dice.uniform(-3, 3))] * 4,
        lambda: paint(line, Band.CURVES, curve(km, km + 0.7, 300)),
        lambda: paint(line, Band.LIMITS, limit(km, km + 0.2, 25)),
        lambda: paint(line, Band.TUNNELS, Tunnel(km * KM, km * KM + 900)),
    )
    return dice.choice(edits)()


@settings(max_examples=sweep(8, full=400))
@given(seeds)
def test_through_edits_of_the_alignment(seed):
    project, dice, kept = generated(seed, Method.TABULAR, trains=2), random.Random(seed), RunCache()
    (line,), plans = project.lines, []
    for train in project.trains:
        reverse = project.runs_reversed(train)
        plans.append(
            (reverse, journey_of(project, train, directed_line(line, reverse=reverse)).plan)
        )
    for _ in range(6):
        for reverse, plan in plans:
            journey = Journey(directed_line(line, reverse=reverse), plan)
            assert figures(journey, kept) == figures(journey, RunCache())
        line = altered(line, dice)


def test_a_limit_that_only_the_tail_is_on_counts_beyond_a_block_post():
    line, kept = line_of((10, 0), between=[post(5)], speed_ms=20), RunCache()
    journey = journey_on(line, steady_engine(900), 1000)
    before = figures(journey, kept)
    slowed = directed_line(replace(line, limits=(limit(4.7, 4.8, 20),)), reverse=False)
    journey = Journey(slowed, journey.plan)
    assert before != figures(journey, kept) == figures(journey, RunCache())


def test_the_climb_that_only_the_tail_is_on_counts_beyond_a_block_post():
    line, kept = line_of((1, 0), (4, 14), (5, -2), between=[post(5)], speed_ms=20), RunCache()
    journey = journey_on(line, shipped("Prussian G 10"), 600)
    before = figures(journey, kept)
    journey = Journey(directed_line(move_points(line, [1], 0, -4), reverse=False), journey.plan)
    assert before != figures(journey, kept) == figures(journey, RunCache())


def test_the_row_of_a_train_that_is_gone_goes_to_the_next():
    line, kept = line_of((4, 8), (3, -4)), RunCache()
    directed = directed_line(line, reverse=False)
    for load_t in (100, 300, 500):
        journey = Journey(directed, journey_on(line, steady_engine(), load_t).plan)
        assert figures(journey, kept) == figures(journey, RunCache())
    assert len(binder_of(journey, kept).sheets) <= 3


def test_a_run_with_more_points_than_there_is_room_for_goes_on(monkeypatch):
    line = line_of((9, 4), (6, -3), limits=(limit(3, 3.3, 20),), speed_ms=70 * KMH)
    journey = journey_on(line, steady_engine(), 400)

    def losses_s():
        allowances = (each for b in Worksheet(journey).blocks for each in b.allowances)
        return np.array([each.losses_s[Variant.SHORTEST] for each in allowances])

    roomy_s = losses_s()
    monkeypatch.setattr(binders, "_TRACE_POINTS", 5)
    assert roomy_s.max() > 60
    assert losses_s() == pytest.approx(roomy_s, abs=0.01)
