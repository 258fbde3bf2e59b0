"""Compiled loops round the integrator: a leg at any load, and the heaviest load that will do.

numba's cache does not notice a change in integrator.py from here: touch this file after one.
"""

import math

import numpy as np

from zuglauf.common.units import G
from zuglauf.core.arrays import Floats
from zuglauf.core.compiling import compiled
from zuglauf.core.integrator import Body, count_up_to, integrate, segments, under_train
from zuglauf.core.regimes import CRAWL_MS, LEAST_ACCELERATION_MS2

_PRECISION = 0.002  # of a load that is searched for
_FINEST_KG = 10.0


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


@compiled
def run_stages(
    track: tuple[Floats, ...],
    stages: Floats,
    speeds: Floats,
    efforts: Floats,
    load_kg: float,
    strip: bool,
    entry_speed: float,
    exit_speed: float,
) -> tuple[Floats, Floats, float, float]:
    """The trace, each stage's work and powered distance, and the stall as `integrate` has it."""
    tables = []
    for index in range(len(stages) - 1, -1, -1):
        stage = stages[index]
        body = body_of(stage, load_kg, strip)
        table, exit_speed = segments(track, body, stage[0], stage[1], exit_speed)
        tables.append(table)
    costs = np.zeros((len(stages), 2))
    trace = np.zeros((1, 4))
    trace[0, 1] = min(entry_speed, exit_speed)
    for index in range(len(stages)):
        stage = stages[index]
        own = slice(int(stage[2]), int(stage[3]))
        part, costs[index, 0], costs[index, 1], rise, missing = integrate(
            tables[-1 - index],
            body_of(stage, load_kg, strip),
            speeds[own],
            efforts[own],
            trace[-1, 1],
        )
        if index:
            for row in range(len(part)):
                part[row, 2] += trace[-1, 2]
            part = np.concatenate((trace, part[1:]))
        trace = part
        if not math.isnan(missing):
            return trace, costs[: index + 1], rise, missing
    return trace, costs, math.nan, math.nan


@compiled
def times_at(trace: Floats, distances: Floats, stalled: bool) -> Floats:
    times = np.empty(len(distances))
    for index, x in enumerate(distances):
        right = count_up_to(trace[:, 0], x)
        if right == 0:
            times[index] = 0.0
        elif right == len(trace):
            times[index] = math.nan if stalled and x > trace[-1, 0] else trace[-1, 2]
        else:
            before, after = trace[right - 1], trace[right]
            # Between two points of the trace the acceleration is as good as constant.
            share = (x - before[0]) / (after[0] - before[0])
            speed = math.sqrt(before[1] ** 2 + share * (after[1] ** 2 - before[1] ** 2))
            share *= (before[1] + after[1]) / max(before[1] + speed, 1e-300)
            times[index] = before[2] + share * (after[2] - before[2])
    return times


@compiled
def _lateness(trace: Floats, stalled: bool, marks: Floats, allowed: Floats) -> float:
    """By what share the tightest span between two marks is late; negative if all are early."""
    if stalled:
        return math.inf
    times, worst = times_at(trace, marks, stalled), -math.inf
    for index in range(len(allowed)):
        worst = max(worst, (times[index + 1] - times[index]) / allowed[index] - 1)
    return worst


@compiled
def heaviest_in_time(
    track: tuple[Floats, ...],
    stages: Floats,
    speeds: Floats,
    efforts: Floats,
    marks: Floats,
    allowed: Floats,
    trace: Floats,
    stalled: bool,
    load_kg: float,
    ceiling_kg: float,
) -> float:
    """The heaviest load that takes no longer than allowed from each mark to the next.

    `trace` is the run with `load_kg`. Returns -1 if even the engines alone are too slow.
    """
    low, low_late, high, high_late = -1.0, 0.0, math.inf, math.inf
    late = _lateness(trace, stalled, marks, allowed)
    last, last_late = math.nan, math.nan
    for attempt in range(80):
        if late <= 0:
            low, low_late = load_kg, late
        else:
            high, high_late = load_kg, late
        close = max(_PRECISION * low, _FINEST_KG)
        if low >= ceiling_kg or high == 0 or (low >= 0 and high - low <= close):
            break
        secant = load_kg - late * (load_kg - last) / (late - last_late)
        last, last_late = load_kg, late
        whole = load_kg + stages[0, 4]
        if low < 0:
            load_kg = 0.0 if attempt else load_kg * 0.7
        elif high == math.inf:
            # Aim a little beyond, to get the answer between two runs.
            wanted = (
                secant * 1.001 if secant > low else load_kg + (0.3 if attempt == 0 else 1) * whole
            )
            load_kg = min(max(wanted, low + close), low + 2 * whole, ceiling_kg)
        else:
            load_kg = secant
            if not low < secant < high:
                load_kg = low - low_late * (high - low) / (high_late - low_late)
            if high_late == math.inf or attempt > 9:
                load_kg = (low + high) / 2
            load_kg = min(
                max(load_kg, low + 0.9 * close), max(high - 0.9 * close, (low + high) / 2)
            )
        trace, _, _, missing = run_stages(track, stages, speeds, efforts, load_kg, True, 0.0, 0.0)
        late = _lateness(trace, not math.isnan(missing), marks, allowed)
    return low


@compiled
def heaviest_to_start(
    rise_edges: Floats,
    rises: Floats,
    stage: Floats,
    resting_n: float,
    crawling_n: float,
    places: Floats,
    ceiling_kg: float,
) -> Floats:
    """For each place, the heaviest load that can be started with the head there."""
    loads = np.empty(len(places))
    for index, x in enumerate(places):
        low, high, load_kg = 0.0, ceiling_kg, ceiling_kg
        while high - low > _FINEST_KG:
            body = body_of(stage, load_kg, True)
            rise, _ = under_train(rise_edges, rises, x, body.spread_m, 0.0)
            needed = body.constant_n + body.weight_n * rise / 1000
            needed += LEAST_ACCELERATION_MS2 * body.inertia_kg
            crawling = needed + (body.linear_n + body.square_n * CRAWL_MS) * CRAWL_MS
            if needed < resting_n and crawling < crawling_n:
                low = load_kg
            else:
                high = load_kg
            load_kg = (low + high) / 2
        loads[index] = low
    return loads
