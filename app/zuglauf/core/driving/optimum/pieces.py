"""From heads to a trace: each cell's regime, and the point within a cell where it changes."""

import math

import numpy as np

from zuglauf.core.driving.optimum.cells import (
    INERTIA,
    LENGTH,
    MOST_LOSS,
    OF_STAGE,
    RECOVERY,
    START,
    Grid,
    electric_brake,
    pulling_gain,
    resistance,
)
from zuglauf.core.running.motion.regimes import BRAKING, COASTING, HOLDING, PULLING
from zuglauf.core.running.motion.tables import DISTANCE, REGIME, SPEED, TIME, TRACE_COLUMNS, Arrays
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled, inner

# The ways to drive a cell. Of two that come to the same, the earlier gives the name.
_WAYS = 5
_HOLD, _COAST, _PULL, _BRAKE, _RECOVER = range(_WAYS)
_REGIMES = HOLDING, COASTING, PULLING, BRAKING, BRAKING
_MIXED = -1
_SAME_MS2 = 3e-5
_NEAR_MS2 = 1e-3  # beside a held speed the optimum is so flat that it is found only to this


@compiled
def trace_of(arrays: Arrays, heads: Floats, shortest_m: float) -> tuple[Floats, Floats, Floats]:
    """The trace, the row of it that each node has, and each stage's work and powered distance.

    A cell is not parted into pieces of less than `shortest_m`, but named for the nearer regime.
    """
    grid = Grid(*arrays)
    cells, count = grid.cells, len(grid.cells)
    gains, ways = np.zeros((count, _WAYS)), np.zeros(count + 1)
    for i in range(count):
        ways[i] = _way_on(grid, i, heads, gains[i])
    trace, rows = np.zeros((2 * count + 1, TRACE_COLUMNS)), np.zeros(count + 1)
    costs = np.zeros((int(cells[count - 1, OF_STAGE]) + 1, 2))
    trace[0, DISTANCE], trace[0, SPEED] = cells[0, START], math.sqrt(2 * heads[0])
    row, way, ways[count] = 0, _PULL if heads[0] == 0 else _HOLD, _BRAKE
    for i in range(count):
        length_m, head0, head1, own = cells[i, LENGTH], heads[i], heads[i + 1], gains[i]
        if ways[i] != _MIXED:
            way = int(ways[i])
        else:
            gain = (head1 - head0) / length_m
            reach = (grid.ceilings[i + 1] - head0) / length_m
            if gain < reach < own[_PULL] < reach + abs(reach) / 10 + _NEAR_MS2:
                own[_PULL] = reach  # it pulls as the shortest run does, and may not pass that
            first, way = _two_ways(own, gain, _PULL if head0 == 0 else way, int(ways[i + 1]))
            for _ in range(3):
                first_m = length_m * (gain - own[way]) / (own[first] - own[way])
                head = head0 + own[first] * first_m
                ceiling = grid.ceilings[i]
                ceiling += (grid.ceilings[i + 1] - ceiling) * first_m / length_m
                if 0 < head <= ceiling * (1 + 1e-12):
                    break
                nearer = _nearest(own, gain, own[first] - gain)
                first, way = (way, first) if nearer == first else (nearer, way)
                first_m = 0.0
            if shortest_m < first_m < length_m - shortest_m:
                row += 1
                _add(cells, i, (cells[i, START] + first_m, head, first), trace[row - 1 :], costs)
            elif not abs(own[way] - gain) < abs(own[first] - gain):
                way = first
            if way == _COAST and not shortest_m < first_m < length_m - shortest_m:
                way = _COAST if gain < own[_COAST] + _NEAR_MS2 else _PULL  # work is not lost
        row += 1
        _add(cells, i, (cells[i, START] + length_m, head1, way), trace[row - 1 :], costs)
        rows[i + 1] = row
    return trace[: row + 1], rows, costs


@inner
def _way_on(grid: Grid, i: int, heads: Floats, gains: Floats) -> int:
    """How a cell is driven. `gains` gets each way's acceleration, or NaN if it is not open."""
    cells, head0, head1 = grid.cells, heads[i], heads[i + 1]
    against = resistance(cells, i, math.sqrt(2 * head0), math.sqrt(2 * head1))
    gains[_PULL], gains[_BRAKE] = pulling_gain(grid, i, head0, head1), -cells[i, MOST_LOSS]
    gains[_HOLD], gains[_COAST] = 0.0, -against
    gains[_RECOVER] = -against - electric_brake(cells, i, math.sqrt(head0 + head1))
    if cells[i, RECOVERY] == 0 or gains[_RECOVER] < gains[_BRAKE]:
        gains[_RECOVER] = math.nan
    gain = (head1 - head0) / cells[i, LENGTH]
    for way in range(_WAYS):
        if gains[way] > gains[_PULL] + _SAME_MS2:
            gains[way] = math.nan
    for near_ms2 in (_SAME_MS2, _NEAR_MS2):
        for way in range(_WAYS):
            if abs(gains[way] - gain) < near_ms2:
                return way
    return _PULL if gain > gains[_PULL] else _BRAKE if gain < gains[_BRAKE] else _MIXED


@inner
def _two_ways(gains: Floats, gain: float, before: int, after: int) -> tuple[int, int]:
    """Two ways between which a cell's acceleration lies: those of its neighbours if they do."""
    if math.isnan(gains[before]):
        before = _nearest(gains, gain, 1.0)
    side = gain - gains[before]
    if after == _MIXED or not (gains[after] - gain) * side > 0:
        after = _nearest(gains, gain, side)
    return before, after


@inner
def _nearest(gains: Floats, gain: float, side: float) -> int:
    """The way whose acceleration is next above `gain`, or next below if `side` is negative."""
    best = _PULL if side > 0 else _BRAKE
    for way in range(_WAYS):
        if (gains[way] - gain) * side > 0 and (gains[best] - gains[way]) * side > 0:
            best = way
    return best


@inner
def _add(
    cells: Floats, i: int, end: tuple[float, float, int], trace: Floats, costs: Floats
) -> None:
    """Write the piece that leads on from the first row of `trace` into the second."""
    x, head, way = end
    length_m, v0, v1 = x - trace[0, DISTANCE], trace[0, SPEED], math.sqrt(2 * head)
    trace[1, DISTANCE], trace[1, SPEED], trace[1, REGIME] = x, v1, _REGIMES[way]
    trace[1, TIME] = trace[0, TIME] + 2 * length_m / (v0 + v1)
    work = head - v0 * v0 / 2 + resistance(cells, i, v0, v1) * length_m
    if work > 0 and way != _COAST:
        costs[int(cells[i, OF_STAGE]), 0] += work * cells[i, INERTIA]
        costs[int(cells[i, OF_STAGE]), 1] += length_m
