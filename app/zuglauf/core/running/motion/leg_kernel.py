"""A leg at any load, compiled with numba. Import it late: numba takes a while to load."""

import math

import numpy as np

from zuglauf.common.units import G
from zuglauf.core.running.motion.integrator import TRACE_COLUMNS, integrate
from zuglauf.core.running.motion.regimes import PULLING
from zuglauf.core.running.motion.segments import (
    SEGMENT_COLUMNS,
    Body,
    Track,
    count_up_to,
    cut,
    most_segments,
)
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled, compiled_long, inner


@compiled
def body_of(stage: Floats, load_kg: float, strip: bool) -> Body:
    """From a row of run.stage_table. The rotating-mass factor is averaged by empty mass."""
    own_kg, own_inertia_kg, own_length_m = stage[4], stage[5], stage[6]
    mass_kg, tare_kg = own_kg + load_kg, load_kg * stage[10]
    length_m = own_length_m + load_kg * stage[12]
    return Body(
        mass_kg * (own_inertia_kg + tare_kg * stage[11]) / (own_kg + tare_kg),
        mass_kg * G,
        stage[7] + load_kg * stage[13],
        stage[8] + load_kg * stage[14],
        stage[9] + load_kg * stage[15],
        length_m,
        length_m if strip else 0.0,
        stage[16],
        stage[17],
    )


@compiled_long
def run_stages(
    track: Track,
    stages: Floats,
    speeds: Floats,
    efforts: Floats,
    load_kg: float,
    strip: bool,
    costed: bool,
    entry_speed: float,
    exit_speed: float,
) -> tuple[Floats, Floats, float, float]:
    """The trace, each stage's work and powered distance, and the stall as `integrate` has it."""
    rows = 0
    for index in range(len(stages)):
        length_m = body_of(stages[index], load_kg, strip).length_m
        rows += most_segments(track, stages[index, 0], stages[index, 1], length_m)
    table, firsts = np.empty((rows, SEGMENT_COLUMNS)), np.empty((len(stages), 2))
    rows = 0
    for index in range(len(stages) - 1, -1, -1):
        stage = stages[index]
        body = body_of(stage, load_kg, strip)
        own_rows, exit_speed = cut(track, body, stage[0], stage[1], exit_speed, table[rows:])
        firsts[index, 0], firsts[index, 1] = rows, rows + own_rows
        rows += own_rows
    costs, room = np.empty((len(stages), 2)), 192 + 3 * rows // 2
    while True:
        trace = np.empty((room, TRACE_COLUMNS))
        trace[0, 0], trace[0, 1] = stages[0, 0], min(entry_speed, exit_speed)
        trace[0, 2], trace[0, 3] = 0.0, PULLING
        count, index, rise, missing = min(room, 1), 0, math.nan, math.nan
        while count and index < len(stages) and math.isnan(missing):
            stage = stages[index]
            own = slice(int(stage[2]), int(stage[3]))
            count, costs[index, 0], costs[index, 1], rise, missing = integrate(
                table[int(firsts[index, 0]) : int(firsts[index, 1])],
                body_of(stage, load_kg, strip),
                speeds[own],
                efforts[own],
                trace,
                count,
                costed,
            )
            index += 1
        if count:
            return trace[:count], costs[:index], rise, missing
        room *= 4


@inner
def time_at(trace: Floats, x: float, stalled: bool) -> float:
    right = count_up_to(trace[:, 0], x)
    left = right - 1
    if right == 0:
        return 0.0
    if right == len(trace):
        return math.nan if stalled and x > trace[left, 0] else float(trace[left, 2])
    # Between two points of the trace the acceleration is as good as constant.
    before, after = trace[left, 1], trace[right, 1]
    share = (x - trace[left, 0]) / (trace[right, 0] - trace[left, 0])
    speed = math.sqrt(before * before + share * (after * after - before * before))
    share *= (before + after) / max(before + speed, 1e-300)
    return float(trace[left, 2] + share * (trace[right, 2] - trace[left, 2]))


@compiled
def times_at(trace: Floats, distances: Floats, stalled: bool) -> Floats:
    times = np.empty(len(distances))
    for index in range(len(distances)):
        times[index] = time_at(trace, distances[index], stalled)
    return times
