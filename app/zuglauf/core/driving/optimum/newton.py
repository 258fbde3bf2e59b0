"""One Newton step for the heads. Each node meets only its neighbours, so it takes linear time."""

import math
from typing import NamedTuple

from zuglauf.core.driving.optimum.bounds import (
    BOUNDS,
    BY_DIFFERENCE,
    BY_SUM,
    CEILING,
    DUAL,
    EFFORT,
    FLOOR,
    MARGIN,
    PUSH,
    SLACK,
    WEIGHT,
)
from zuglauf.core.driving.optimum.cells import LENGTH, SECTION, Grid, is_fixed
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner

_RIGID = 1e60  # the stiffness of a fixed node


class System(NamedTuple):
    """The equations of a step. Row 0 of `sides` is for the cost, the others for sections' times."""

    pivots: Floats
    couplings: Floats  # of each node with the next
    sides: Floats
    time_slopes: Floats  # a row a section


@inner
def assemble(
    grid: Grid,
    state: tuple[Floats, Floats, Floats],
    weights: tuple[float, float],
    system: System,
) -> None:
    """Set up and factorise the equations.

    `state` is the heads, the bounds and each section's price of time; `weights` are those of the
    barrier and of evenness.
    """
    (heads, bounds, prices), (barrier, evenness), cells = state, weights, grid.cells
    pivots, couplings, sides, time_slopes = system
    for node in range(len(heads)):
        for row in range(len(prices)):
            time_slopes[row, node] = 0.0
        sides[0, node] = 0.0
    stiffness, per_v0 = _RIGID, 0.0
    for i in range(len(cells)):
        length_m, own, section = cells[i, LENGTH], bounds[i], int(cells[i, SECTION])
        dd = ds = ss = side_d = side_s = weight = 0.0
        for k in range(BOUNDS):
            per_slack = 1 / own[k, SLACK]
            own[k, WEIGHT] = own[k, DUAL] * per_slack
            missed = own[k, MARGIN] - own[k, SLACK]
            own[k, PUSH] = barrier * length_m * per_slack - own[k, WEIGHT] * missed
            side_d += own[k, PUSH] * own[k, BY_DIFFERENCE]
            side_s += own[k, PUSH] * own[k, BY_SUM]
        # The cell's cost is eliminated, which leaves the differences between its three bounds.
        unpaid = -length_m
        for k in range(EFFORT):
            weight, unpaid = weight + own[k, WEIGHT], unpaid + own[k, PUSH]
        for k in range(CEILING):
            w, d, s = own[k, WEIGHT], own[k, BY_DIFFERENCE], own[k, BY_SUM]
            if k < EFFORT:
                other, w = (k + 1) % EFFORT, w / weight
                side_d, side_s = side_d - w * d * unpaid, side_s - w * s * unpaid
                w *= own[other, WEIGHT]
                d, s = d - own[other, BY_DIFFERENCE], s - own[other, BY_SUM]
            dd, ds, ss = dd + w * d * d, ds + w * d * s, ss + w * s * s
        side_s -= evenness * length_m
        sides[0, i] += side_s - side_d
        sides[0, i + 1] += side_s + side_d

        # Time is shared out to the nodes, for by the cell a held speed would come out wavy.
        fixed = is_fixed(grid.ceilings, i + 1)
        per_v1 = 0.0 if fixed else 1 / math.sqrt(2 * heads[i + 1])
        slope0, slope1 = length_m / 2 * per_v0**3, length_m / 2 * per_v1**3
        time_slopes[section, i] -= slope0
        time_slopes[section, i + 1] -= slope1
        stiffness += 3 * prices[section] * slope0 * per_v0 * per_v0
        # In this form a very stiff cell cancels no digits of its neighbours' stiffness.
        pivots[i], couplings[i] = stiffness + dd - 2 * ds + ss, ss - dd
        carried = 4 * max(dd * ss - ds * ds, 0.0) + stiffness * (dd + 2 * ds + ss)
        stiffness = carried / pivots[i] + 3 * prices[section] * slope1 * per_v1 * per_v1
        stiffness = _RIGID if fixed else stiffness + own[CEILING, WEIGHT] + own[FLOOR, WEIGHT]
        per_v0 = per_v1
    pivots[len(cells)] = _RIGID


@inner
def solve(system: System, missing_s: Floats, give: Floats, small: Floats) -> None:
    """Leave the heads' step in row 0 of `sides`, and the new prices in the last column of `small`.

    A section's time is to change by `missing_s` less, and yields by `give` for each unit of price.
    """
    pivots, couplings, sides, time_slopes = system
    count, nodes = len(give), len(pivots)
    for row in range(count + 1):
        side = sides[row]
        for node in range(nodes if row else 0):
            side[node] = time_slopes[row - 1, node]
        for node in range(nodes - 1):
            side[node + 1] -= couplings[node] / pivots[node] * side[node]
        side[nodes - 1] = 0.0
        for node in range(nodes - 2, -1, -1):
            moved = (side[node] - couplings[node] * side[node + 1]) / pivots[node]
            side[node] = moved if pivots[node] < _RIGID else 0.0
        for section in range(count):
            total = missing_s[section] if row == 0 else give[section] * (row == section + 1)
            for node in range(nodes):
                total += time_slopes[section, node] * side[node]
            small[section, row - 1 if row else count] = total
    for lead in range(count):  # Gauss–Jordan; the matrix is positive definite
        for row in range(count):
            factor = small[row, lead] / small[lead, lead] if row != lead else 0.0
            for column in range(count + 1):
                small[row, column] -= factor * small[lead, column]
    for section in range(count):
        small[section, count] /= small[section, section]
        for node in range(nodes):
            sides[0, node] -= small[section, count] * sides[section + 1, node]
