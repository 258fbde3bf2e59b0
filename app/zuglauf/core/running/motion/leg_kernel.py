"""A leg at any load, compiled with numba. Import it late: numba takes a while to load."""

import math

import numpy as np

from zuglauf.common.units import G
from zuglauf.core.running.motion.forces import Traction, effort_at
from zuglauf.core.running.motion.integrator import Recording, integrate, on_grid
from zuglauf.core.running.motion.pulling import FIRST_STEP_S
from zuglauf.core.running.motion.regimes import PULLING
from zuglauf.core.running.motion.segments import (
    SEGMENT_COLUMNS,
    Body,
    count_up_to,
    cut,
    most_segments,
)
from zuglauf.core.running.motion.tables import (
    DISTANCE,
    REGIME,
    SPEED,
    TIME,
    TRACE_COLUMNS,
    Arrays,
    StageTable,
    TrackSteps,
)
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled, compiled_long, inner
from zuglauf.core.vehicles.makeup import STAGE

_FROM_ROW, _TO_ROW = range(2)  # a stage's part of the segment table
_WORK, _POWERED = range(2)  # its costs


@compiled
def body_of(stage: Floats, load_kg: float, strip: bool) -> Body:  # noqa: FBT001 (numba)
    """The train of a stage's row at this load. Rotating masses are averaged by empty mass."""
    own_kg, own_inertia_kg = stage[STAGE.engines_kg], stage[STAGE.engines_inertia_kg]
    mass_kg, tare_kg = own_kg + load_kg, load_kg * stage[STAGE.tare_share]
    length_m = stage[STAGE.engines_length_m] + load_kg * stage[STAGE.length_m_per_kg]
    return Body(
        mass_kg
        * (own_inertia_kg + tare_kg * stage[STAGE.rotating_mass_factor])
        / (own_kg + tare_kg),
        mass_kg * G,
        stage[STAGE.engines_constant_n] + load_kg * stage[STAGE.constant_n_per_kg],
        stage[STAGE.engines_linear_n] + load_kg * stage[STAGE.linear_n_per_kg],
        stage[STAGE.engines_square_n] + load_kg * stage[STAGE.square_n_per_kg],
        length_m,
        length_m if strip else 0.0,
        stage[STAGE.top_speed_ms],
        stage[STAGE.braking_ms2],
        stage[STAGE.most_braking_ms2],
        stage[STAGE.brakes_ms2],
        stage[STAGE.max_acceleration_ms2],
    )


@compiled_long
def run_stages(
    track_steps: Arrays,
    stage_table: Arrays,
    load_kg: float,
    strip: bool,  # noqa: FBT001 (numba)
    costed: bool,  # noqa: FBT001 (numba)
    speeds_ms: tuple[float, float],
) -> tuple[Floats, Floats, float, float]:
    """Runs a leg, entering and leaving it at no more than `speeds_ms`.

    Returns the trace, each stage's work and powered distance, and the stall as `integrate` has it.
    """
    track, stages = TrackSteps(*track_steps), StageTable(*stage_table)
    (entry_speed, exit_speed), rows, used = speeds_ms, stages.rows, 0
    for index in range(len(rows)):
        length_m = body_of(rows[index], load_kg, strip).length_m
        used += most_segments(track, rows[index, STAGE.start_m], rows[index, STAGE.end_m], length_m)
    table, spans = np.empty((used, SEGMENT_COLUMNS)), np.empty((len(rows), 2))
    used = 0
    for index in range(len(rows) - 1, -1, -1):
        stage = rows[index]
        body, span_m = body_of(stage, load_kg, strip), (stage[STAGE.start_m], stage[STAGE.end_m])
        own_rows, exit_speed = cut(track, body, span_m, exit_speed, table[used:])
        spans[index, _FROM_ROW], spans[index, _TO_ROW] = used, used + own_rows
        used += own_rows
    costs, room = np.empty((len(rows), 2)), 192 + 3 * used // 2
    while True:
        trace = np.empty((room, TRACE_COLUMNS))
        trace[0, DISTANCE], trace[0, SPEED] = rows[0, STAGE.start_m], min(entry_speed, exit_speed)
        trace[0, TIME], trace[0, REGIME] = 0.0, PULLING
        count, index, rise, missing = min(room, 1), 0, math.nan, math.nan
        while count and index < len(rows) and math.isnan(missing):
            stage = rows[index]
            own = slice(int(stage[STAGE.first_point]), int(stage[STAGE.end_point]))
            speeds = stages.speeds[own]
            traction = Traction(speeds, stages.efforts[own], 1 / (speeds[-1] - speeds[-2]))
            count, costs[index, _WORK], costs[index, _POWERED], rise, missing, _ = integrate(
                table[int(spans[index, _FROM_ROW]) : int(spans[index, _TO_ROW])],
                body_of(stage, load_kg, strip),
                traction,
                Recording(trace, count, costed),
                (FIRST_STEP_S, effort_at(traction, trace[count - 1, SPEED])),
            )
            index += 1
        if count:
            return trace[:count], costs[:index], rise, missing
        room *= 4


@inner
def time_at(trace: Floats, x: float, stalled: bool) -> float:  # noqa: FBT001 (numba)
    """When the head passes x; NaN beyond a stall."""
    right = count_up_to(trace[:, DISTANCE], x)
    left = right - 1
    if right == 0:
        return 0.0
    if right == len(trace):
        return math.nan if stalled and x > trace[left, DISTANCE] else float(trace[left, TIME])
    # Between two points of the trace the acceleration is as good as constant.
    before, after = trace[left, SPEED], trace[right, SPEED]
    share = (x - trace[left, DISTANCE]) / (trace[right, DISTANCE] - trace[left, DISTANCE])
    speed = math.sqrt(before * before + share * (after * after - before * before))
    share *= (before + after) / max(before + speed, 1e-300)
    return float(trace[left, TIME] + on_grid(share * (trace[right, TIME] - trace[left, TIME])))


@compiled
def times_at(trace: Floats, distances: Floats, stalled: bool) -> Floats:  # noqa: FBT001 (numba)
    times = np.empty(len(distances))
    for index in range(len(distances)):
        times[index] = time_at(trace, distances[index], stalled)
    return times
