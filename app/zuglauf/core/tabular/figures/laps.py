"""Running over a part in laps, each of which is made only if no run there has made it yet.

An edit leaves most of a part as it was, and the kinds of run go alike for much of it. Laps end
where segments do, and times add up exactly, so the run is the same as one made at a stretch.
"""

import math

import numpy as np

from zuglauf.core.running.motion.forces import effort_at
from zuglauf.core.running.motion.integrator import Recording, integrate
from zuglauf.core.running.motion.segments import AIR, END, END_SPEED, LIMIT, RISE, START
from zuglauf.core.running.motion.tables import DISTANCE, SPEED, TIME
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import NO, inner
from zuglauf.core.tabular.figures.columns import FIRST_LAP, KINDS_OF_RUN, LAP, LAP_COLUMNS, LAPS
from zuglauf.core.tabular.figures.speeds import Train

Pace = tuple[float, float, float]  # the integrator's speed, step and effort, as a `RUN` has them
AFRESH = -1.0  # as that effort
_ODD, _HALF, _SPARE_BITS = np.uint64(0x9E3779B97F4A7C15), np.uint64(32), np.uint64(11)


@inner
def _stirred(digest: np.uint64, figure: float) -> np.uint64:
    digest = (digest ^ np.float64(figure).view(np.uint64)) * _ODD
    return digest ^ (digest >> _HALF)


@inner
def _digest(table: Floats, pace: Pace) -> float:
    """53 bits that stand for all that a point's run depends on, but for the train."""
    digest = _stirred(_ODD, table[0, START])
    for figure in pace:
        digest = _stirred(digest, figure)
    for row in range(len(table)):
        for column in (END, RISE, AIR, LIMIT, END_SPEED):
            digest = _stirred(digest, table[row, column])
    return float(_stirred(digest, 0.0) >> _SPARE_BITS)


@inner
def _make(table: Floats, train: Train, pace: Pace, lap: Floats, trace: Floats) -> None:
    """Notes how long a lap takes, and how the train leaves it."""
    lap[LAP.taken_s] = math.inf
    lap[LAP.speed_ms] = lap[LAP.step_s] = lap[LAP.effort_n] = 0.0
    x, time_s, (speed_ms, step_s, effort_n), row = table[0, START], 0.0, pace, 0
    while step_s:
        trace[0, DISTANCE], trace[0, SPEED], trace[0, TIME] = x, speed_ms, time_s
        effort_n = effort_at(train.traction, speed_ms) if effort_n == AFRESH else effort_n
        count, _, _, _, missing_n, onward = integrate(
            table[row:], train.body, train.traction, Recording(trace, 1, NO), (step_s, effort_n)
        )
        last = trace[count - 1]
        x, speed_ms, time_s = last[DISTANCE], last[SPEED], last[TIME]
        if count:
            if math.isnan(missing_n):
                lap[LAP.taken_s], lap[LAP.speed_ms] = time_s, speed_ms
                lap[LAP.step_s], lap[LAP.effort_n] = onward
            return
        # The trace is full, so it goes on from its last point.
        while row < len(table) - 1 and table[row, END] <= x:
            row += 1
        effort_n = AFRESH


@inner
def run_over(
    table: Floats, train: Train, pace: Pace, kind: int, figures: Floats, trace: Floats
) -> tuple[float, Pace]:
    """How long a part takes, and how the train leaves it. The `figures` are of its first cell."""
    start_m, end, taken_s = table[0, START], 0, 0.0
    lap_m = (table[-1, END] - start_m) / LAPS
    for nth in range(LAPS):
        first, laps = end, figures[FIRST_LAP + nth * KINDS_OF_RUN * LAP_COLUMNS :]
        while end < len(table) and (
            nth == LAPS - 1 or table[end, START] < start_m + (nth + 1) * lap_m
        ):
            end += 1
        if first == end:
            continue
        digest, found = _digest(table[first:end], pace), kind
        while found >= 0 and laps[found * LAP_COLUMNS + LAP.digest] != digest:
            found -= 1
        lap = laps[kind * LAP_COLUMNS :]
        if found < 0:
            lap[LAP.digest] = digest
            _make(table[first:end], train, pace, lap, trace)
        else:
            lap = laps[found * LAP_COLUMNS :]
        taken_s += lap[LAP.taken_s]
        pace = lap[LAP.speed_ms], lap[LAP.step_s], lap[LAP.effort_n]
    return taken_s, pace
