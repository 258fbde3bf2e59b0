"""The speeds that come into question on a row. Geibel's own tables for the load are not to hand."""

import math
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.forces import Traction, effort_at
from zuglauf.core.running.motion.leg_kernel import body_of
from zuglauf.core.running.motion.regimes import LEAST_ACCELERATION_MS2
from zuglauf.core.running.motion.segments import Body
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import NO, inner
from zuglauf.core.tabular.figures.columns import (
    CELL,
    CLIMBING_POINTS,
    LIST,
    LOAD_KG,
    LOAD_NUMBER,
    PIECE,
    ROW,
    TIMING,
    TrainTable,
    Trial,
)
from zuglauf.core.vehicles.makeup import STAGE

Span = tuple[float, float]


class Train(NamedTuple):
    """A stage's train at one load, as a point."""

    body: Body
    traction: Traction


@inner
def load_of(stage: Floats, trial: Trial) -> float:
    return trial[1] if stage[LOAD_NUMBER] == trial[0] else float(stage[LOAD_KG])


@inner
def train_of(stage: Floats, efforts: Floats, load_kg: float) -> Train:
    own = slice(int(stage[STAGE.first_point]), int(stage[STAGE.end_point]))
    speeds = efforts[0][own]
    traction = Traction(speeds, efforts[1][own], 1 / (speeds[-1] - speeds[-2]))
    return Train(body_of(stage, load_kg, NO), traction)


@inner
def _resisting_n(body: Body, speed_ms: float) -> float:
    """On the level."""
    return (body.linear_n + body.square_n * speed_ms) * speed_ms + body.constant_n


@inner
def list_climbs(stage: Floats, efforts: Floats, body: Body, lists: Floats) -> None:
    """Notes the rise that a train just holds at each speed, for `balancing_speed_ms`."""
    first, least = int(stage[STAGE.end_point]), math.inf
    speeds_ms, efforts_n = efforts[0][first:], efforts[1][first:]
    kept_n, per_n = LEAST_ACCELERATION_MS2 * body.inertia_kg, 1000 / body.weight_n
    for index in range(CLIMBING_POINTS):
        rise = (efforts_n[index] - _resisting_n(body, speeds_ms[index]) - kept_n) * per_n
        least = min(least, rise)
        lists[LIST.speeds, index], lists[LIST.held_rises, index] = speeds_ms[index], rise
        lists[LIST.least_so_far, index] = least


@inner
def list_stage(own: TrainTable, cell: Floats, trial: Trial, lists: Floats) -> None:
    """Lists the climbs of the train in a cell, unless they are those that are listed."""
    if lists[LIST.listed, 0] != cell[CELL.stage]:
        lists[LIST.listed, 0], stage = cell[CELL.stage], own.stages[int(cell[CELL.stage])]
        list_climbs(stage, own.efforts, body_of(stage, load_of(stage, trial), NO), lists)


@inner
def balancing_speed_ms(lists: Floats, rise_permille: float) -> float:
    """The speed at which the train of `list_climbs` settles on a rise.

    It is infinite if effort is left at the top speed, and 0 if the train cannot climb at all.
    """
    short, beyond = 0, CLIMBING_POINTS
    while short < beyond:
        middle = (short + beyond) >> 1
        if lists[LIST.least_so_far, middle] > rise_permille:
            short = middle + 1
        else:
            beyond = middle
    if short == 0:
        return 0.0
    if short == CLIMBING_POINTS:
        return math.inf
    speeds_ms, rises = lists[LIST.speeds], lists[LIST.held_rises]
    share = (rise_permille - rises[short]) / (rises[short - 1] - rises[short])
    return float(speeds_ms[short] + share * (speeds_ms[short - 1] - speeds_ms[short]))


@inner
def _mean_behind_crest_ms(
    train: Train, rise_permille: float, length_m: float, from_ms: float, cap_ms: float
) -> float:
    """The mean speed of a train that gathers way from the climb's speed, up to the cap."""
    if from_ms >= cap_ms:
        return math.inf
    body, step_ms = train.body, (cap_ms - from_ms) / (CLIMBING_POINTS - 1)
    climbing_n, gone_m, taken_s = body.weight_n * rise_permille / 1000, 0.0, 0.0
    for index in range(CLIMBING_POINTS - 1):
        speed_ms = from_ms + step_ms * (index + 0.5)
        spare_n = effort_at(train.traction, speed_ms) - _resisting_n(body, speed_ms) - climbing_n
        gain_ms2 = spare_n / body.inertia_kg
        time_s = step_ms / min(max(gain_ms2, 1e-9), body.max_acceleration_ms2)
        if gone_m + time_s * speed_ms >= length_m:
            return length_m / (taken_s + (length_m - gone_m) / speed_ms)
        gone_m, taken_s = gone_m + time_s * speed_ms, taken_s + time_s
    return length_m / (taken_s + (length_m - gone_m) / cap_ms)


@inner
def metres_of(pieces: Floats, piece: int, row: Floats, span: Span) -> float:
    """How much of a piece lies within a span, if it belongs to this row."""
    if row[ROW.piece] != (-1 if pieces[piece, PIECE.falls] else piece):
        return 0.0
    start_m, end_m = pieces[piece, PIECE.start_m], pieces[piece, PIECE.end_m]
    return float(max(min(end_m, span[1]) - max(start_m, span[0]), 0.0))


@inner
def row_metres(pieces: Floats, row: Floats, span: Span) -> float:
    """How much of a row's pieces lies within a span."""
    inside_m = 0.0
    for piece in range(len(pieces)):
        inside_m += metres_of(pieces, piece, row, span)
    return inside_m


@inner
def _let_lowest_govern(timing: Floats, from_ms: float) -> None:
    """Of speeds that differ only by noise, the earlier cause is named."""
    cause = 0
    for other in range(1, TIMING.cause):
        cause = other if np.rint(timing[other] * 1e9) < np.rint(timing[cause] * 1e9) else cause
    speed_ms = timing[cause]
    timing[TIMING.cause], timing[TIMING.speed_ms] = cause, speed_ms
    timing[TIMING.entry_ms] = min(from_ms, speed_ms)
    timing[TIMING.time_s] = timing[TIMING.length_m] / speed_ms if speed_ms else math.nan


@inner
def time_rows(
    form: tuple[Floats, Floats],
    span: Span,
    train: Train,
    caps_ms: tuple[float, float],
    climb_ms: float,
    lists: Floats,
    timings: Floats,
) -> float:
    """Fills in the timings of a block section's pieces and rows, as far as they are in a span.

    The caps are its limit and the brakes'. `climb_ms` is the speed on the piece before, and the
    same is returned for whatever follows. The train's climbs must be listed.
    """
    (pieces, rows), before_ms, last = form, lists[LIST.before_piece], 0
    before_ms[0] = climb_ms
    for piece in range(len(pieces)):
        before_ms[piece + 1] = climb_ms if pieces[piece, PIECE.end_m] <= span[0] else math.inf
        last = piece if pieces[piece, PIECE.start_m] < span[1] else last
    top_ms = train.body.top_speed_ms
    for index in range(len(rows)):
        row, timing = rows[index], timings[index]
        share = row_metres(pieces, row, span) / row_metres(pieces, row, (-math.inf, math.inf))
        timing[TIMING.length_m] = row[ROW.length_m] * share
        if not share:
            continue
        by_load_ms = by_crest_ms = from_ms = math.inf
        own = int(row[ROW.piece])
        if own >= 0:
            by_load_ms = balancing_speed_ms(lists, row[ROW.rise_permille])
            if pieces[own, PIECE.behind_crest]:
                from_ms, cap_ms = before_ms[own], min(top_ms, caps_ms[0], caps_ms[1], by_load_ms)
                by_crest_ms = _mean_behind_crest_ms(
                    train, row[ROW.rise_permille], pieces[own, PIECE.length_m], from_ms, cap_ms
                )
        timing[TIMING.by_speed_ms] = top_ms
        timing[TIMING.by_limit_ms], timing[TIMING.by_brakes_ms] = caps_ms
        timing[TIMING.by_load_ms], timing[TIMING.by_crest_ms] = by_load_ms, by_crest_ms
        _let_lowest_govern(timing, from_ms)
        for piece in range(len(pieces)):
            if metres_of(pieces, piece, row, span):
                before_ms[piece + 1] = min(before_ms[piece + 1], timing[TIMING.speed_ms])
    return float(before_ms[last if pieces[last, PIECE.end_m] > span[1] else last + 1])
