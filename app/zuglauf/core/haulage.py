"""Compiled loops round the integrator: a leg at any load, and the heaviest load that will do."""

import math
from typing import cast

import numpy as np

from zuglauf.common.units import G
from zuglauf.core.arrays import Floats
from zuglauf.core.compiling import compiled, compiled_long, inner
from zuglauf.core.integrator import TRACE_COLUMNS, integrate
from zuglauf.core.regimes import CRAWL_MS, LEAST_ACCELERATION_MS2, PULLING
from zuglauf.core.segments import (
    SEGMENT_COLUMNS,
    Body,
    Track,
    count_up_to,
    cut,
    most_segments,
    under_train,
)

_PRECISION = 0.003  # of a load that is searched for
_FINEST_KG = 10.0
_PIECES_ERROR = 2e-5  # the share by which a leg in pieces may come out quicker than as a whole
# For a plain True or False, numba would compile the callee all over again.
_YES, _NO = cast(tuple[bool, bool], (np.True_, np.False_))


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
    costs, room = np.empty((len(stages), 2)), 256 + 2 * rows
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
def _time_at(trace: Floats, x: float, stalled: bool) -> float:
    right, beyond = 0, len(trace)
    while right < beyond:
        middle = (right + beyond) >> 1
        right, beyond = (middle + 1, beyond) if trace[middle, 0] <= x else (right, middle)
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
        times[index] = _time_at(trace, distances[index], stalled)
    return times


@inner
def _lateness(trace: Floats, stalled: bool, marks: Floats, allowed: Floats) -> float:
    """By what share the tightest span between two marks is late; negative if all are early."""
    if stalled:
        return math.inf
    worst = -math.inf
    for index in range(len(allowed)):
        taken = _time_at(trace, marks[index + 1], stalled) - _time_at(trace, marks[index], stalled)
        worst = max(worst, taken / allowed[index] - 1)
    return worst


@inner
def _on_time_at(loads: tuple[float, float, float], lates: tuple[float, float, float]) -> float:
    """The load at which a parabola through three trials is on time, or a line through two."""
    slope = (lates[0] - lates[1]) / (loads[0] - loads[1])
    bend = (slope - (lates[1] - lates[2]) / (loads[1] - loads[2])) / (loads[0] - loads[2])
    tangent = slope + bend * (loads[0] - loads[1])
    radicand = tangent * tangent - 4 * bend * lates[0]
    if radicand > 0:
        slope = (tangent + math.sqrt(radicand)) / 2
    return loads[0] - lates[0] / slope


@inner
def _highest_speed(track: Track, x: float, stop: float, braking: float) -> float:
    """From which a train with its head at x can brake for the limits and the stop ahead."""
    edges, limits = track[4], track[5]
    square = 2 * braking * (stop - x)
    for index in range(count_up_to(edges, x - 1e-6), len(edges)):
        needed = 2 * braking * (edges[index] - x)
        if needed >= square:
            break
        square = min(square, needed + limits[index + 1] * limits[index + 1])
    return math.sqrt(square)


@compiled_long
def heaviest_in_time(
    track: Track,
    stages: Floats,
    speeds: Floats,
    efforts: Floats,
    marks: Floats,
    allowed: Floats,
    trace: Floats,
    stalled: bool,
    load_kg: float,
    ceiling_kg: float,
    pieces: Floats,
) -> tuple[float, float]:
    """The heaviest load that takes no longer than allowed from each mark to the next.

    `trace` is the run with `load_kg`. The answer is a load that has been tried, or -1 if even the
    engines alone are too slow. With it comes the heaviest of all that were tried.

    A leg of one stage and two marks may be tried in `pieces` of equal length. For each attempt and
    piece this holds the load, the speeds allowed on entering and leaving, and then the time taken
    and the speed reached. One whose first three are as before is not run again.
    """
    low, low_late, high, most = -1.0, 0.0, math.inf, load_kg
    loads = lates = (math.nan, math.nan, math.nan)  # of the last trials, the newest first
    late, start, end = _lateness(trace, stalled, marks, allowed), marks[0], marks[-1]
    count, part = max(pieces.shape[1], 1), stages.copy()
    for attempt in range(80):
        whole, to_spare = load_kg + stages[0, 4], math.inf
        if late > 0:
            high = load_kg
        else:
            if low >= 0 and load_kg - low < whole / 3 and late > low_late:
                # Time grows ever faster with the load, so a line from below errs on the far side.
                to_spare = late * (low - load_kg) / (late - low_late)
            low, low_late = load_kg, late
        close = max(_PRECISION * low, _FINEST_KG)
        if low >= ceiling_kg or high == 0 or (low >= 0 and min(high - low, to_spare) <= close):
            break
        if not stalled:
            loads, lates = (load_kg, loads[0], loads[1]), (late, lates[0], lates[1])
        aim = _on_time_at(loads, lates) * (1 - _PRECISION / 6)
        if count > 1:  # round figures are met again after a small change
            grain = 0.04 if attempt == 1 else _PRECISION / 2
            aim = math.exp(grain * np.floor(math.log(aim) / grain))
        if low < 0:
            load_kg = 0.0 if attempt else load_kg * 0.7
        elif high == math.inf:
            aim = aim if aim > low - close else low + (1 if attempt else 0.25) * whole
            load_kg = min(max(aim, low + close / 2), low + 2 * whole, ceiling_kg)
        elif stalled or attempt > 9 or not low - close < aim < high:
            load_kg = (low + high) / 2
        else:
            load_kg = min(max(aim, low + close / 2), high - close / 2)
        most, speed, taken, exit_speed = max(most, load_kg), 0.0, 0.0, 0.0
        for index in range(count):
            if count > 1:
                known = pieces[attempt % len(pieces), index]
                part[0, 0] = start + (end - start) * (index / count)
                part[0, 1] = end - (end - start) * (1 - (index + 1) / count)
                exit_speed = _highest_speed(track, part[0, 1], end, stages[0, 17])
                if known[0] == load_kg and known[1] == speed and known[2] == exit_speed:
                    taken, speed = taken + known[3], known[4]
                    continue
            trace, _, _, missing = run_stages(
                track, part, speeds, efforts, load_kg, _YES, _NO, speed, exit_speed
            )
            if not math.isnan(missing):
                taken = math.inf
                break
            if count > 1:
                known[0], known[1], known[2] = load_kg, speed, exit_speed
                known[3], known[4] = trace[-1, 2], trace[-1, 1]
                taken, speed = taken + known[3], known[4]
        stalled = taken == math.inf
        if count > 1:
            late = taken * (1 + _PIECES_ERROR) / allowed[0] - 1
        else:
            late = _lateness(trace, stalled, marks, allowed)
    return low, most


@compiled
def heaviest_to_start(
    rise_edges: Floats,
    rises: Floats,
    stage: Floats,
    resting_n: float,
    crawling_n: float,
    ceiling_kg: float,
    places: Floats,
) -> Floats:
    """For each place, the heaviest load that can be started with the head there."""
    loads = np.empty(len(places))
    for index in range(len(places)):
        low, high, load_kg = 0.0, ceiling_kg, ceiling_kg
        while load_kg == high > low or high - low > _FINEST_KG:
            body = body_of(stage, load_kg, _YES)
            rise = under_train(rise_edges, rises, places[index], body.spread_m)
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
