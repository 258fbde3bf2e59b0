"""The heads of least energy, by a primal-dual interior-point method.

The multiplier of a section's time is its price of time. The slight curvature of the forces is left
out of the Newton steps, which keeps each of them a convex problem.
"""

import numpy as np

from zuglauf.core.driving.optimum.bounds import (
    BOUND_FIELDS,
    BOUNDS,
    BY_DIFFERENCE,
    BY_SUM,
    CEILING,
    DUAL,
    DUAL_STEP,
    EFFORT,
    MARGIN,
    PUSH,
    SLACK,
    SLACK_STEP,
    WEIGHT,
    measure,
)
from zuglauf.core.driving.optimum.cells import LENGTH, SECTION, Grid, add_up_times, is_fixed
from zuglauf.core.driving.optimum.newton import System, assemble, solve
from zuglauf.core.running.motion.tables import Arrays
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled_long, inner

_FIRST_BARRIER_MS2, _LAST_BARRIER_MS2 = 1e-2, 1e-10
_FIRST_SLACK_MS2 = 0.03
_USUAL_STEPS, _MOST_STEPS = 70, 400
_SLOW_MS = 3.0  # below this mean speed time is so cheap that the barrier must be lower still
_MOST_POLISHING, _CALM = 12, 1e-5  # steps at the last barrier, until no head moves by this share
_TO_BOUND = 0.99  # how far towards a bound one step may go
_TO_STANDSTILL = 0.7  # less, since time is far from linear there
_MISSED_MS2, _MISSED_S = 1e-5, 1e-3
# A trace of cost for speed. Of runs that cost the same, as down a long fall, it picks the evenest.
_EVENNESS_PER_M = 2e-7


@compiled_long
def best_heads(arrays: Arrays, allowed_s: Floats, start: Floats) -> tuple[Floats, int]:
    """The heads that keep each section's time, and the steps taken: 0 if it found none."""
    grid, count, nodes = Grid(*arrays), len(allowed_s), len(start)
    cells, heads, costs = grid.cells, np.zeros(nodes), np.zeros(nodes - 1)
    bounds, cost_steps = np.zeros((nodes - 1, BOUNDS, BOUND_FIELDS)), np.zeros(nodes - 1)
    sides, small = np.zeros((count + 1, nodes)), np.zeros((count, count + 1))
    system = System(np.zeros(nodes), np.zeros(nodes), sides, np.zeros((count, nodes)))
    lengths_m, times, spare_s = np.zeros(count), np.zeros(count), np.zeros(count)
    prices, missing_s, give = np.zeros(count), np.zeros(count), np.zeros(count)
    barrier, whole_m, whole_s = _FIRST_BARRIER_MS2, 0.0, 0.0
    _begin(grid, start, heads, costs, bounds)
    for i in range(nodes - 1):
        lengths_m[int(cells[i, SECTION])] += cells[i, LENGTH]
    for k in range(count):
        whole_m, whole_s = whole_m + lengths_m[k], whole_s + allowed_s[k]
        spare_s[k] = allowed_s[k] / 20
        prices[k] = barrier * lengths_m[k] / spare_s[k]
    last = _LAST_BARRIER_MS2 * min(1.0, max((whole_m / whole_s / _SLOW_MS) ** 2, 1e-3))

    polished, stirred = 0, True
    for step in range(1, _MOST_STEPS):
        measure(grid, heads, costs, bounds)
        add_up_times(cells, heads, times)
        # An optimum on a corner of the effort table is circled closely, and never met.
        leeway = 1.0 if step < _USUAL_STEPS else 100.0
        polished += barrier <= last * leeway * leeway
        kept = polished > (_MOST_POLISHING if stirred else 0)
        for k in range(count):
            kept = kept and abs(allowed_s[k] - times[k] - spare_s[k]) < _MISSED_S * leeway
            missing_s[k] = barrier * lengths_m[k] / prices[k] + times[k] + spare_s[k] - allowed_s[k]
            give[k] = spare_s[k] / prices[k]
        if kept and _is_settled(bounds, _MISSED_MS2 * leeway):
            return heads, step
        assemble(grid, (heads, bounds, prices), (barrier, _EVENNESS_PER_M), system)
        solve(system, missing_s, give, small)
        moves = sides[0]
        primal, dual = _steps(grid, moves, bounds, cost_steps)
        stirred = False
        for node in range(nodes):
            stirred = stirred or abs(moves[node]) > _CALM * heads[node]
            if -moves[node] * primal > _TO_STANDSTILL * heads[node]:
                primal = _TO_STANDSTILL * heads[node] / -moves[node]
        for k in range(count):  # from here on `give` is the step of the spare time
            give[k] = barrier * lengths_m[k] / prices[k] - give[k] * small[k, count]
            primal = _within(primal, spare_s[k], give[k])
            dual = _within(dual, prices[k], small[k, count] - prices[k])
        gap = 0.0
        for k in range(count):
            spare_s[k] += primal * give[k]
            prices[k] += dual * (small[k, count] - prices[k])
        for i in range(nodes - 1):
            heads[i] += primal * moves[i]
            costs[i] += primal * cost_steps[i]
            for k in range(BOUNDS):
                bounds[i, k, SLACK] += primal * bounds[i, k, SLACK_STEP]
                bounds[i, k, DUAL] += dual * bounds[i, k, DUAL_STEP]
                gap += bounds[i, k, SLACK] * bounds[i, k, DUAL]
        if not gap > 0:
            break
        lowering = max(0.1, (1 - min(primal, dual)) ** 2 * 0.7)
        barrier = max(lowering * gap / (BOUNDS * whole_m), last)
    return heads, 0


@inner
def _begin(grid: Grid, start: Floats, heads: Floats, costs: Floats, bounds: Floats) -> None:
    """A little under the start, with every slack positive whether or not its bound is kept."""
    for node in range(len(heads)):
        heads[node] = start[node] if is_fixed(grid.ceilings, node) else 0.95 * start[node]
    measure(grid, heads, costs, bounds)
    for i in range(len(costs)):
        own = bounds[i]
        costs[i] = _FIRST_SLACK_MS2 - min(own[0, MARGIN], own[1, MARGIN], own[2, MARGIN])
        for k in range(BOUNDS):
            slack = own[k, MARGIN] + (costs[i] if k < EFFORT else 0.0)
            own[k, SLACK] = max(slack, _FIRST_SLACK_MS2) if k < CEILING else slack
            own[k, DUAL] = _FIRST_BARRIER_MS2 * grid.cells[i, LENGTH] / own[k, SLACK]


@inner
def _steps(grid: Grid, moves: Floats, bounds: Floats, cost_steps: Floats) -> tuple[float, float]:
    """What follows from the heads' moves, and the shares of it that slacks and duals can take."""
    primal = dual = 1.0
    for i in range(len(cost_steps)):
        own, length_m = bounds[i], grid.cells[i, LENGTH]
        difference, total = moves[i + 1] - moves[i], moves[i + 1] + moves[i]
        unpaid, weight = -length_m, 0.0
        for k in range(BOUNDS):
            own[k, SLACK_STEP] = own[k, BY_DIFFERENCE] * difference + own[k, BY_SUM] * total
        for k in range(EFFORT):
            unpaid += own[k, PUSH] - own[k, WEIGHT] * own[k, SLACK_STEP]
            weight += own[k, WEIGHT]
        cost_steps[i] = unpaid / weight
        for k in range(BOUNDS):
            moved = own[k, SLACK_STEP] + (cost_steps[i] if k < EFFORT else 0.0)
            own[k, SLACK_STEP] = moved + own[k, MARGIN] - own[k, SLACK]
            own[k, DUAL_STEP] = own[k, PUSH] - own[k, WEIGHT] * moved - own[k, DUAL]
            primal = _within(primal, own[k, SLACK], own[k, SLACK_STEP])
            dual = _within(dual, own[k, DUAL], own[k, DUAL_STEP])
    return primal, dual


@inner
def _within(share: float, value: float, step: float) -> float:
    """No more of a step than leaves a value positive."""
    return _TO_BOUND * value / -step if -step * share > _TO_BOUND * value else share


@inner
def _is_settled(bounds: Floats, missed_ms2: float) -> bool:
    for i in range(len(bounds)):
        for k in range(EFFORT, CEILING):
            if not bounds[i, k, MARGIN] > -missed_ms2:
                return False
    return True
