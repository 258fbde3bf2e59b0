"""What bounds a run on each cell, as margins that must not be negative, and their slopes.

A cell's cost per metre is an unknown of its own, which three of the bounds hold up: it is no less
than the effort, and braking lowers it by the share recovered, as far as the electric brake goes.
"""

import math

from zuglauf.core.driving.optimum.cells import (
    BRAKE_FORCE,
    LENGTH,
    LINEAR,
    MOST_GAIN,
    MOST_LOSS,
    RECOVERY,
    SQUARE,
    Grid,
    electric_brake,
    full_effort,
    is_fixed,
    resistance,
)
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner

BOUNDS = 8
# The first three bound the cost. The last two bound the head at the cell's end.
PAID, RECOVERED, RECOVERABLE, EFFORT, GAIN, LOSS, CEILING, FLOOR = range(BOUNDS)

# What is kept of each bound. Its slopes go by the difference and the sum of the cell's two heads.
BOUND_FIELDS = 9
MARGIN, BY_DIFFERENCE, BY_SUM, SLACK, DUAL, WEIGHT, PUSH, SLACK_STEP, DUAL_STEP = range(
    BOUND_FIELDS
)

_PROBE_MS = 0.02  # over which the slope of an effort table is taken


@inner
def measure(grid: Grid, heads: Floats, costs: Floats, bounds: Floats) -> None:
    """Put the margins and slopes at these heads and costs into `bounds`."""
    cells, v0, per_v0 = grid.cells, math.sqrt(2 * heads[0]), 0.0
    for i in range(len(cells)):
        v1, fixed = math.sqrt(2 * heads[i + 1]), is_fixed(grid.ceilings, i + 1)
        per_v1, per_m = 0.0 if fixed else 1 / v1, 1 / cells[i, LENGTH]
        v, gain = math.sqrt(heads[i] + heads[i + 1]), (heads[i + 1] - heads[i]) * per_m
        force, share, own = gain + resistance(cells, i, v0, v1), cells[i, RECOVERY], bounds[i]
        by_difference = per_m + cells[i, LINEAR] * (per_v1 - per_v0) / 4
        by_sum = cells[i, SQUARE] + cells[i, LINEAR] * (per_v1 + per_v0) / 4
        effort, brake = full_effort(grid, i, v), electric_brake(cells, i, v)
        effort_slope = (full_effort(grid, i, v + _PROBE_MS) - effort) / (2 * _PROBE_MS * v)
        effort_slope = min(effort_slope, per_m / 2)  # a higher head must still need more effort
        brake_slope = -brake / (2 * v * v) if brake < cells[i, BRAKE_FORCE] else 0.0
        _put(own[PAID], costs[i] - force, -by_difference, -by_sum)
        _put(own[RECOVERED], costs[i] - share * force, -share * by_difference, -share * by_sum)
        _put(own[RECOVERABLE], costs[i] + share * brake, 0.0, share * brake_slope)
        _put(own[EFFORT], effort - force, -by_difference, effort_slope - by_sum)
        _put(own[GAIN], cells[i, MOST_GAIN] - gain, -per_m, 0.0)
        _put(own[LOSS], cells[i, MOST_LOSS] + gain, per_m, 0.0)
        _put(own[CEILING], 1.0 if fixed else grid.ceilings[i + 1] - heads[i + 1], -0.5, -0.5)
        _put(own[FLOOR], 1.0 if fixed else heads[i + 1], 0.5, 0.5)
        v0, per_v0 = v1, per_v1


@inner
def _put(bound: Floats, margin: float, by_difference: float, by_sum: float) -> None:
    bound[MARGIN], bound[BY_DIFFERENCE], bound[BY_SUM] = margin, by_difference, by_sum
