"""The runs that a leg's supplements are found from. Compiled, so import it late."""

import math
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.leg_kernel import run_stages, time_at
from zuglauf.core.running.motion.segments import count_up_to
from zuglauf.core.running.motion.tables import DISTANCE, SPEED, TIME, StageTable, TrackSteps
from zuglauf.core.support.arrays import Floats, Steps
from zuglauf.core.support.compiling import NO, compiled, compiled_long, inner
from zuglauf.core.vehicles.makeup import STAGE

STARTING, STOPPING, FIRST_BLOCK = range(3)  # the order of a leg's losses


class BlockCaps(NamedTuple):
    """The blocks that a leg runs over."""

    borders_m: Floats
    caps_ms: Floats  # each holds between two borders


@compiled
def _lower(edges: Floats, values: Floats, others: Floats, theirs: Floats) -> tuple[Floats, Floats]:
    """The lower of two quantities in steps, as edges and values."""
    joint, lower = np.empty(len(edges) + len(others)), np.empty(len(values) + len(others))
    own = other = count = 0
    while True:
        lower[count] = min(values[own], theirs[other])
        own_edge = edges[own] if own < len(edges) else math.inf
        other_edge = others[other] if other < len(others) else math.inf
        if own_edge == other_edge == math.inf:
            return joint[:count], lower[: count + 1]
        joint[count] = min(own_edge, other_edge)
        own, other = own + (own_edge <= other_edge), other + (other_edge <= own_edge)
        count += 1


@inner
def _speed_at(trace: Floats, x: float) -> float:
    left = max(count_up_to(trace[:, DISTANCE], x) - 1, 0)
    if left == len(trace) - 1:
        return float(trace[left, SPEED])
    share = (x - trace[left, DISTANCE]) / (trace[left + 1, DISTANCE] - trace[left, DISTANCE])
    return math.sqrt((1 - share) * trace[left, SPEED] ** 2 + share * trace[left + 1, SPEED] ** 2)


@inner
def _duration(run: tuple[Floats, Floats, float, float]) -> float:
    trace, _, _, missing_n = run
    return float(trace[-1, TIME]) if math.isnan(missing_n) else math.inf


@compiled_long
def losses_s(
    track: TrackSteps,
    steady: Steps,
    blocks: BlockCaps,
    stages: StageTable,
    load_kg: float,
    entry_speed: float,
) -> Floats:
    """The time lost by starting, by stopping, and by the local limits in each block.

    The train is a point, and never faster than `steady`.
    """
    (borders, caps), rows = blocks, stages.rows
    rise_edges, rises, air_edges, airs, edges, limits = track
    edges, limits = _lower(edges, limits, borders[1:-1], caps)
    edges, limits = _lower(edges, limits, steady.edges, steady.values)
    limited = TrackSteps(rise_edges, rises, air_edges, airs, edges, limits)
    passing = run_stages(limited[:], stages[:], load_kg, NO, NO, (entry_speed, math.inf))
    starting = run_stages(limited[:], stages[:], load_kg, NO, NO, (0.0, math.inf))
    stopping = run_stages(limited[:], stages[:], load_kg, NO, NO, (0.0, 0.0))
    losses = np.empty(FIRST_BLOCK + len(caps))
    losses[STARTING] = _duration(starting) - _duration(passing)
    losses[STOPPING] = _duration(stopping) - _duration(starting)

    free = TrackSteps(rise_edges, rises, air_edges, airs, steady.edges, steady.values.copy())
    unlimited, _, _, _ = run_stages(free[:], stages[:], load_kg, NO, NO, (entry_speed, math.inf))
    passed, _, _, missing_n = passing
    parts, stage, stalled = rows.copy(), 0, not math.isnan(missing_n)
    for index in range(len(caps)):
        start, end = borders[index], borders[index + 1]
        while rows[stage, STAGE.end_m] <= start:
            stage += 1
        parts[stage, STAGE.start_m], parts[stage, STAGE.end_m] = start, end
        for step in range(len(steady.values)):
            free.limits[step] = min(steady.values[step], caps[index])
        speeds_ms = _speed_at(unlimited, start), _speed_at(unlimited, end)
        part = StageTable(parts[stage : stage + 1], stages.speeds, stages.efforts)
        through = run_stages(free[:], part[:], load_kg, NO, NO, speeds_ms)
        taken = time_at(passed, end, stalled) - time_at(passed, start, stalled)
        losses[FIRST_BLOCK + index] = taken - _duration(through)
    return losses
