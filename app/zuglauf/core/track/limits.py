"""A line's speed limits by their source: its curves, its falls, and what was entered."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from zuglauf.common.units import KMH, MM
from zuglauf.core.support.arrays import Floats, Steps
from zuglauf.model.line import RAIL_HEAD_M, Line, SpeedLimit
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.rules import SpeedRule

# Operating rules of 1904, § 66: km/h by radius in m, and by fall in ‰.
_MAIN_CURVES = {180: 45, 200: 50, 250: 60, 300: 65, 400: 75, 500: 80, 600: 85, 700: 90, 800: 95}
_MAIN_CURVES |= {900: 100, 1000: 105, 1100: 110, 1200: 115, 1300: 120}
_BRANCH_CURVES = {100: 25, 120: 30, 150: 40} | _MAIN_CURVES
_MAIN_FALLS = {
    3: 120,
    5: 105,
    7.5: 95,
    10: 85,
    12.5: 80,
    15: 75,
    17.5: 70,
    20: 65,
    22.5: 60,
    25: 55,
}
_BRANCH_FALLS = {25: 50, 30: 40, 35: 35, 40: 30}
_SHORTEST_FALL_M = 1000.0
_STANDARD_GAUGE_M = 1.435

NO_LIMIT = Steps.constant(math.inf)


def _between(table: dict[float, int] | dict[int, int], value: float) -> float:
    """The speed that a table gives for a radius or a fall, in m/s rounded down to whole km/h."""
    keys = list(table)
    right = min(max(bisect_left(keys, value), 1), len(keys) - 1)
    low, high = keys[right - 1 : right + 1]
    speeds = list(table.values())[right - 1 : right + 1]
    share = min(max((value - low) / (high - low), 0), 1)
    return math.floor(speeds[0] + share * (speeds[1] - speeds[0]) + 1e-9) * KMH


def curve_speed_ms(line: Line, radius_m: float) -> float:
    rules = line.design
    if rules.speed_rule == SpeedRule.MODERN:
        # 11.8 holds for standard gauge, and goes with the distance between the rails' centres.
        factor = 11.8 * (line.gauge_m + RAIL_HEAD_M) / (_STANDARD_GAUGE_M + RAIL_HEAD_M)
        lean_mm = (rules.cant_m + rules.cant_deficiency_m) / MM
        return max(math.floor(math.sqrt(radius_m * lean_mm / factor) + 1e-9), 1) * KMH
    if rules.speed_rule == SpeedRule.NONE or radius_m > max(_MAIN_CURVES):
        return math.inf
    table = _BRANCH_CURVES if line.brakes.branch_line else _MAIN_CURVES
    # Sharper than the table knows: the same sideways force as at its last entry.
    sharper = math.sqrt(min(radius_m / min(table), 1))
    return math.floor(_between(table, radius_m) * sharper / KMH + 1e-9) * KMH


def fall_speed_ms(line: Line, fall_permille: float) -> float:
    """The speed allowed on a fall by the historical rule; beyond its tables, their last figure."""
    if fall_permille < min(_MAIN_FALLS):
        return math.inf
    steep = fall_permille > 25 or (line.brakes.branch_line and fall_permille == 25)
    return _between(_BRANCH_FALLS if steep else _MAIN_FALLS, fall_permille)


def curve_limits(line: Line) -> Steps:
    if not line.curves or all(p.line.design.speed_rule == SpeedRule.NONE for p in line.parts):
        return NO_LIMIT
    speeds = [curve_speed_ms(line.line_at(each.start_m), each.radius_m) for each in line.curves]
    return Steps.of_stretches(line.curves, speeds, math.inf)


def fall_limits(line: Line, positions_m: Floats, gradients: Floats, *, reverse: bool) -> Steps:
    """The limits that falls set, by position.

    A fall counts at the steepness that it keeps up for a kilometre or more.
    """
    if all(part.line.design.speed_rule != SpeedRule.HISTORICAL for part in line.parts):
        return NO_LIMIT
    falls = gradients if reverse else -gradients
    # The fewest gradients that make a kilometre, from each one onwards and from each one back.
    each = np.arange(len(falls))
    onwards = positions_m.searchsorted(positions_m[:-1] + _SHORTEST_FALL_M - 1e-6)
    back = positions_m.searchsorted(positions_m[1:] - _SHORTEST_FALL_M + 1e-6, "right") - 1
    windows = np.column_stack((np.concatenate((each, back)), np.concatenate((onwards, each + 1))))
    windows = windows[(windows[:, 0] >= 0) & (windows[:, 1] <= len(falls))]
    flattest = np.minimum.reduceat(np.append(falls, 0), windows.ravel())[::2]
    order = flattest.argsort()[np.count_nonzero(flattest < min(_MAIN_FALLS)) :]
    kept_up = np.zeros(len(falls))
    for (first, end), fall in zip(windows[order].tolist(), flattest[order].tolist(), strict=True):
        kept_up[first:end] = fall

    def by_the_rule_of(own: Line) -> Steps:
        if own.design.speed_rule != SpeedRule.HISTORICAL:
            return Steps.constant(math.inf)
        speeds = {fall: fall_speed_ms(own, fall) for fall in set(kept_up.tolist())}
        return Steps(positions_m[1:-1], np.array([speeds[fall] for fall in kept_up.tolist()]))

    return part_by_part(line, by_the_rule_of).merged()


def part_by_part(line: Line, steps_for: Callable[[Line], Steps]) -> Steps:
    """By position, the steps that each stored line's rules give, each on its own part."""
    if len(parts := line.parts) == 1:
        return steps_for(parts[0].line)
    return spliced([(part.start_m, steps_for(part.line)) for part in parts])


def spliced(steps: Sequence[tuple[float, Steps]]) -> Steps:
    """Several steps as one, each from where it is said to start. The first has no start."""
    borders_m = [-math.inf, *(start_m for start_m, _ in steps[1:]), math.inf]
    pieces = [
        piece
        for (_, own), span_m in zip(steps, pairwise(borders_m), strict=True)
        for piece in own.pieces(*span_m)
    ]
    starts_m, _, values = np.array(pieces, float).T.copy()
    return Steps(starts_m[1:], values)


def entered_limits(line: Line, *, reverse: bool) -> Steps:
    """The limits that the user gave, by position.

    The lower of those for both directions and for this one holds, or else the line speed.
    """

    def steps(limits: tuple[SpeedLimit, ...], elsewhere: float = math.inf) -> Steps:
        return Steps.of_stretches(limits, [limit.speed_ms for limit in limits], elsewhere)

    own = line.reverse_limits if reverse else line.forward_limits
    if not (own or isinstance(line, JoinedLine)):
        return steps(line.limits, line.speed_ms or math.inf)
    edges, speeds = steps(line.limits).combined(steps(own), np.minimum)
    return part_by_part(
        line, lambda on: Steps(edges, np.where(np.isinf(speeds), on.speed_ms or math.inf, speeds))
    )
