"""Shortest tabular times against the dynamic run on three real lines, with the causes.

    python tests/benchmarks/tabular_comparison.py [folder of the public sample files]

The tables' simplifications are put into the dynamic run one after another, and each is charged
with the time that it adds. What then still parts it from the unrounded tabular time is put down
to gathering speed: a row is run at its own speed from its first metre.
"""

import math
import os
import sys
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np

from zuglauf.common.units import KMH, TONNE
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.line_loads import heaviest_load_kg, whole_line_rise
from zuglauf.core.running.motion.leg_kernel import body_of
from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.running.run import MassModel, run_over
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.interpreting import interpreted
from zuglauf.core.tabular.binder import Binder
from zuglauf.core.tabular.figures.columns import CLIMBING_POINTS, LIST, LOAD_KG
from zuglauf.core.tabular.figures.speeds import balancing_speed_ms, list_climbs
from zuglauf.core.tabular.preparation import prepare
from zuglauf.core.tabular.rows import FOR_BOOKING, Variant
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.track.directed_line import directed_line
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.workspace import open_files

LINES = {
    "East Saxony": "railtoolkit/paths/realworld.yaml",
    "St. Gallen–Wil": "ttobench/CH_StGallen_Wil.json",
    "Stadelhofen": "ttobench/CH_Stadelhofen_Altstetten.json",
}
CAUSES = ("Block limit", "Gradients", "Momentum", "Gathering speed", "Rounding")


def journeys(public, line_file):
    """The trains, by name, each stopping at every station."""

    def journey(train_file, locomotive=None):
        project = open_files([public / line_file, public / "railtoolkit/trains" / train_file], [])
        directed = directed_line(project.lines[0], reverse=False)
        return journey_of(project, project.trains[0], directed, locomotive)

    yield "Intercity", journey("longdistance.yaml")
    yield "Railcar", journey("local.yaml")
    electric = next(each for each in shipped_vehicles() if each.name == "Generic electric")
    yield "Electric, 840 t", journey("freight.yaml", electric)
    heavy = journey("freight.yaml")
    load_kg = heaviest_load_kg(heavy.makeups[0], whole_line_rise(heavy.directed).permille)
    if load_kg < heavy.makeups[0].load.mass_kg:
        load_kg = 10 * TONNE * math.floor(load_kg / (10 * TONNE))
        lighter = tuple(makeup.varied(load_kg) for makeup in heavy.makeups)
        plan = replace(heavy.plan, itinerary=replace(heavy.itinerary, makeups=lighter))
        yield f"V 90, {load_kg / TONNE:.0f} t", Journey(heavy.directed, plan)
    yield "V 90, 840 t", heavy


def prepared_rise(directed):
    """The rows' gradients with their curves spread out; the true profile where they fall."""
    steps = []
    for block in prepare(directed):
        for piece in block.pieces:
            if piece.falls:
                steps += directed.rise.pieces(piece.start_m, piece.end_m)
            else:
                steps.append((piece.start_m, piece.end_m, block.mean_rises_permille[piece.start_m]))
    _, ends, rises = np.array(steps).T
    return Steps(ends[:-1].copy(), rises.copy())


def balancing_of(journey):
    """The speed that its train settles at, at full effort, as a function of the rise."""
    binder = Binder(journey.directed, None, (Variant.SHORTEST,))
    row, lists = binder.row_of(journey), np.empty((len(LIST), CLIMBING_POINTS))
    stage = binder.trains.stages[row, 0, 0]
    body = body_of(stage, float(stage[LOAD_KG]), strip=False)
    interpreted(list_climbs.py_func)(stage, binder.trains.efforts, body, lists)
    return partial(interpreted(balancing_speed_ms.py_func), lists)


def without_momentum_s(track, leg, with_momentum, balancing_ms):
    """The train enters each gradient no faster than it can keep up on it."""
    (stage,) = leg
    time_s = speed_ms = 0.0
    for start_m, end_m, rise in Steps(track.rise_edges, track.rises).pieces(
        stage.start_m, stage.end_m
    ):
        entry_ms = min(speed_ms, balancing_ms(rise))
        part = (stage._replace(start_m=start_m, end_m=end_m),)
        run = run_over(track, part, MassModel.POINT, (entry_ms, with_momentum.speed_at(end_m)))
        time_s, speed_ms = time_s + run.duration_s, float(run.speeds_ms[-1])
    return time_s


def tabular_s(journey):
    return sum(Worksheet(journey).gaps_s[Variant.SHORTEST])


def unrounded_s(journey):
    """The tabular time with the very losses in the place of the supplements."""

    def sum_s(block, nth, variant):
        lost_s = (max(each.losses_s[variant], 0) for each in block.allowances)
        return block.timed.running_s[nth] + sum(lost_s)

    blocks = Worksheet(journey, FOR_BOOKING).blocks
    return sum(min(sum_s(block, *each) for each in enumerate(FOR_BOOKING)) for block in blocks)


def ladder_s(journey):
    """From the dynamic run to the tabular time, a figure after each of the causes."""
    directed, blocks = journey.directed, prepare(journey.directed)
    caps = Steps(np.array([b.end_m for b in blocks[:-1]]), np.array([b.limit_ms for b in blocks]))
    limit = directed.limit.combined(caps, np.minimum)
    prepared = TrackSteps(*prepared_rise(directed), *directed.air, *limit)
    times_s = np.zeros(4)
    for leg in journey.legs:
        simplified = run_over(prepared, leg, MassModel.POINT)
        times_s += (
            run_over(TrackSteps(*directed.rise, *directed.air, *directed.limit), leg).duration_s,
            run_over(TrackSteps(*directed.rise, *directed.air, *limit), leg).duration_s,
            simplified.duration_s,
            without_momentum_s(prepared, leg, simplified, balancing_of(journey)),
        )
    return [*times_s.tolist(), unrounded_s(journey), tabular_s(journey)]


def table_row(line_name, train_name, journey):
    ladder = ladder_s(journey)
    dynamic_s, _ = ends = ladder[0], ladder[-1]
    rows = (row for block in Worksheet(journey).blocks for row in block.timed.rows)
    slowest_ms = min(row.timings[Variant.SHORTEST].speed_ms for row in rows)
    shares = [(b - a) / dynamic_s for a, b in (ends, *pairwise(ladder))]
    return [
        line_name,
        train_name,
        f"{slowest_ms / KMH:.0f}",
        *(f"{time_s:.0f}" if math.isfinite(time_s) else "stalls" for time_s in ends),
        *(f"{100 * share:+z.1f}" if math.isfinite(dynamic_s) else "" for share in shares),
    ]


def main(public):
    heads = ["Line", "Train", "Slowest row km/h", "Dynamic s", "Tabular s", "Difference %", *CAUSES]
    rows = [
        table_row(name, *train) for name, file in LINES.items() for train in journeys(public, file)
    ]
    for row in (heads, ["---"] * len(heads), *rows):
        print(f"| {' | '.join(row)} |")


if __name__ == "__main__":
    beside = Path(__file__).resolve().parents[3] / "shared" / "public"
    main(Path(sys.argv[1] if sys.argv[1:] else os.environ.get("ZUGLAUF_PUBLIC_DATA") or beside))
