"""Speed limits that follow from curves and falls, and which cause governs where."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH, MM
from zuglauf.core.support.arrays import Floats, Steps
from zuglauf.model.line import RAIL_HEAD_M, Line, SpeedLimit, Stretch
from zuglauf.model.rules import SpeedRule

if TYPE_CHECKING:
    from zuglauf.core.track.directed_line import DirectedLine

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


def _between(table: dict[float, int] | dict[int, int], value: float) -> float:
    """In m/s, rounded down to whole km/h."""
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
    """By the historical rule. Beyond its tables, their last figure holds."""
    if fall_permille < min(_MAIN_FALLS):
        return math.inf
    steep = fall_permille > 25 or (line.brakes.branch_line and fall_permille == 25)
    return _between(_BRANCH_FALLS if steep else _MAIN_FALLS, fall_permille)


def curve_limits(line: Line) -> Steps:
    if line.design.speed_rule == SpeedRule.NONE:
        return Steps.constant(math.inf)
    speeds = [curve_speed_ms(line, curve.radius_m) for curve in line.curves]
    return Steps.of_stretches(line.curves, speeds, math.inf)


def fall_limits(line: Line, positions_m: Floats, gradients: Floats, *, reverse: bool) -> Steps:
    """By position. A fall counts at the steepness that it keeps up for a kilometre or more."""
    if line.design.speed_rule != SpeedRule.HISTORICAL:
        return Steps.constant(math.inf)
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
    speeds = {fall: fall_speed_ms(line, fall) for fall in set(kept_up.tolist())}
    return Steps(positions_m[1:-1], np.array([speeds[fall] for fall in kept_up.tolist()])).merged()


def entered_limits(line: Line, *, reverse: bool) -> Steps:
    """By position: the lower of those for both directions and for this one, or the line speed."""

    def steps(limits: tuple[SpeedLimit, ...]) -> Steps:
        return Steps.of_stretches(limits, [limit.speed_ms for limit in limits], math.inf)

    own = steps(line.reverse_limits if reverse else line.forward_limits)
    edges, speeds = steps(line.limits).combined(own, np.minimum)
    return Steps(edges, np.where(np.isinf(speeds), line.speed_ms or math.inf, speeds))


@dataclass(frozen=True)
class RuleLimit(Stretch):
    speed_ms: float
    by_curve: bool

    def cause(self) -> str:
        return tr("curve") if self.by_curve else tr("fall")

    def letter(self) -> str:
        return "R" if self.by_curve else "‰"


def governing_rules(directed: "DirectedLine") -> list[RuleLimit]:
    """The stretches, by position, on which a rule asks for less than what was entered."""
    if "governing rules" not in directed.memo:
        entered, curves, falls = directed.limit_causes
        line = directed.line
        edges = np.unique(np.r_[line.start_m, line.end_m, entered.edges, curves.edges, falls.edges])
        edges = edges[(line.start_m <= edges) & (edges <= line.end_m)]
        speeds = np.array([steps.at(edges[:-1]) for steps in directed.limit_causes])
        keys = list(zip(speeds.argmin(axis=0).tolist(), speeds.min(axis=0).tolist(), strict=True))
        directed.memo["governing rules"] = [
            RuleLimit(float(edges[run[0]]), float(edges[run[-1] + 1]), speed_ms, cause == 1)
            for (cause, speed_ms), group in groupby(range(len(keys)), keys.__getitem__)
            if cause and (run := list(group))
        ]
    limits: list[RuleLimit] = directed.memo["governing rules"]
    return limits


def limit_cause(directed: "DirectedLine", position_m: float) -> str:
    line = directed.line
    for limit in governing_rules(directed):
        if limit.start_m <= position_m < limit.end_m:
            return limit.cause()
    own = line.reverse_limits if directed.reverse else line.forward_limits
    entered = any(each.start_m <= position_m < each.end_m for each in line.limits + own)
    return tr("entered") if entered else tr("line speed")
