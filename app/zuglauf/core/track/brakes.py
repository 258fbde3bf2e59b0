"""Brake percentages by the rule of 1901, and the speeds that a train's brakes allow."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import StrEnum
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import KMH
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.derived import derived
from zuglauf.core.track import brake_tables
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.limits import spliced
from zuglauf.core.track.sections import Section, brake_sections
from zuglauf.model.rules import BrakeCell, BrakeRules

_LEAST_PERCENT = 6
_UPHILL_RELIEF = 1.8
_FASTEST_KMH = 600

# A train's percentage, if it gives one. Lines may count it differently: then each, and from where.
Brakes = float | tuple[tuple[float, float | None], ...] | None


class Footing(StrEnum):
    """What a percentage rests on, from the firmest down."""

    TABLE = "table"
    FORMULA = "formula"  # too fast for the table
    NO_RULE = "no-rule"  # too steep for the table; the formula is all there is


class BrakeNeed(NamedTuple):
    """The brake percentage that a speed and a gradient call for, and what that rests on."""

    percent: int
    footing: Footing


def formula_percent(speed_kmh: float, fall_permille: float, *, branch_line: bool) -> float:
    """The committee's formula, from which its table was worked."""
    v = speed_kmh + fall_permille / 2
    a, b = 0.0112, 0.06
    integral = b / a * v**2 / 2 - (b - a) / a**2 * v + (b - a) / a**3 * math.log1p(a * v)
    friction = 0.125 * v**2 / integral
    distance_m = 300 if branch_line else 550 + 2 * v
    resistance = 2.4 + v**2 / 2600
    needed = 0.42 * v**2 / distance_m - 0.1 * resistance + 0.1 * fall_permille
    return max(1.25 / friction * needed, _LEAST_PERCENT)


@lru_cache(maxsize=16)
def _table(rules: BrakeRules) -> tuple[Sequence[float], Mapping[float, Sequence[float]]]:
    if not rules.table:
        if rules.branch_line:
            return brake_tables.BRANCH_SPEEDS_KMH, brake_tables.BRANCH_ROWS
        return brake_tables.MAIN_SPEEDS_KMH, brake_tables.MAIN_ROWS
    rows: dict[float, list[float]] = {}
    for cell in sorted(rules.table, key=lambda cell: (cell.fall_permille, cell.speed_ms)):
        rows.setdefault(cell.fall_permille, []).append(cell.percent)
    return sorted({round(cell.speed_ms / KMH, 6) for cell in rules.table}), rows


def table_cells(rules: BrakeRules) -> list[BrakeCell]:
    """The table in force."""
    speeds, rows = _table(rules)
    return [
        BrakeCell(fall, speed_kmh * KMH, percent)
        for fall, row in rows.items()
        for speed_kmh, percent in zip(speeds, row, strict=False)
    ]


def _neighbours(axis: Sequence[float], value: float) -> list[tuple[int, float]]:
    """The one or two entries that a value lies between, each with its weight."""
    right = bisect_left(axis, value)
    if axis[right] == value:
        return [(right, 1.0)]
    share = (value - axis[right - 1]) / (axis[right] - axis[right - 1])
    return [(right - 1, 1 - share), (right, share)]


def _falling(rules: BrakeRules, speed_kmh: float, fall: float) -> tuple[float, Footing]:
    speeds, rows = _table(rules)
    falls = list(rows)
    speed_kmh, fall = max(speed_kmh, speeds[0]), max(fall, falls[0])
    if fall > falls[-1]:
        return formula_percent(speed_kmh, fall, branch_line=rules.branch_line), Footing.NO_RULE
    if speed_kmh > speeds[-1]:
        # Never less than the table's last column, which rounding may have put above the formula.
        beyond = formula_percent(speed_kmh, fall, branch_line=rules.branch_line)
        return max(beyond, _falling(rules, speeds[-1], fall)[0]), Footing.FORMULA
    percent, footing = 0.0, Footing.TABLE
    for row, row_weight in _neighbours(falls, fall):
        cells = rows[falls[row]]
        for column, weight in _neighbours(speeds, speed_kmh):
            if column < len(cells):
                cell = cells[column]
            else:
                cell = formula_percent(speeds[column], falls[row], branch_line=rules.branch_line)
                cell, footing = max(cell, cells[-1]), Footing.FORMULA
            percent += row_weight * weight * cell
    return percent, footing


def brake_need(rules: BrakeRules, speed_ms: float, gradient_permille: float) -> BrakeNeed:
    """The share of the wagons to be braked; the gradient is negative when falling."""
    steepness = abs(gradient_permille)
    percent, footing = _falling(rules, round(speed_ms / KMH, 6), steepness)
    if gradient_permille > 0:
        percent = max(percent - _UPHILL_RELIEF * steepness, _falling(rules, 0, steepness)[0])
    return BrakeNeed(math.floor(percent + 0.5 + 1e-9), footing)


def _ruling(rise: float, fall: float) -> list[float]:
    return [rise] * (rise > 0) + [-fall] * (fall >= 0)


@lru_cache(maxsize=1024)
def section_need(rules: BrakeRules, speed_ms: float, rise: float, fall: float) -> BrakeNeed:
    """The brakes needed on a section: whichever of its ruling rise and fall asks for more."""
    needs = [brake_need(rules, speed_ms, gradient) for gradient in _ruling(rise, fall)]
    if any(need.footing == Footing.NO_RULE for need in needs):
        return max(needs)._replace(footing=Footing.NO_RULE)
    return max(needs)


@lru_cache(maxsize=64)
def _speeds_on(rules: BrakeRules, percent: float) -> Callable[[float, float], float | None]:
    @lru_cache(maxsize=2048)
    def too_fast_kmh(gradient: float) -> int:
        def needed(speed_kmh: int) -> int:
            return brake_need(rules, speed_kmh * KMH, gradient).percent

        # It mostly lies between those for the half per mille on either side, which are known.
        low, high = 0, _FASTEST_KMH + 1
        if gradient * 2 % 1:
            near = [too_fast_kmh(way(gradient * 2) / 2) for way in (math.floor, math.ceil)]
            if min(near) and needed(min(near) - 1) <= percent + 1e-9 < needed(max(near)):
                low, high = min(near), max(near)
        return bisect_right(range(_FASTEST_KMH + 1), percent + 1e-9, low, high, key=needed)

    @lru_cache(maxsize=2048)
    def speed_ms(rise: float, fall: float) -> float | None:
        kmh = min(map(too_fast_kmh, _ruling(rise, fall)))
        return (kmh - 1) * KMH if kmh else None

    return speed_ms


def highest_speed_ms(rules: BrakeRules, percent: float, section: Section) -> float | None:
    """The speed that brakes allow on a section, in whole km/h; None if they cannot hold at all."""
    return _speeds_on(rules, percent)(section.rise_permille, section.fall_permille)


def slowest_column_ms(rules: BrakeRules) -> float:
    return _table(rules)[0][0] * KMH


def last_column_ms(rules: BrakeRules, steepness_permille: float | None = None) -> float:
    """The table's highest speed: of all, or that for which it covers this steepness."""
    speeds, rows = _table(rules)
    if steepness_permille is None:
        return speeds[-1] * KMH
    falls = list(rows)
    row = rows[falls[min(bisect_left(falls, steepness_permille), len(falls) - 1)]]
    return speeds[len(row) - 1] * KMH


def most_percent(rules: BrakeRules) -> float:
    """What can be braked: every wagon, or more where the line's own table reckons with more."""
    return max([100, *(cell.percent for cell in rules.table)])


def brake_speeds(directed: DirectedLine, brake_percent: float) -> Steps:
    """The speeds that brakes allow along a line; the table's lowest where they cannot hold."""
    edges_m, speeds = _by_section(directed, brake_percent)
    return Steps(np.array(edges_m, float), np.array(speeds))


def _by_section(directed: DirectedLine, brake_percent: float) -> tuple[list[float], list[float]]:
    sections = brake_sections(directed.plain)
    if len(directed.lines) == 1:
        speeds = _allowed_ms(directed.line.brakes, brake_percent, sections)
    else:
        by_rules = groupby(sections, lambda s: directed.line_over(s.start_m, s.end_m).brakes)
        speeds = [v for rules, own in by_rules for v in _allowed_ms(rules, brake_percent, own)]
    return [section.end_m for section in sections[:-1]], speeds


def _allowed_ms(rules: BrakeRules, percent: float, sections: Iterable[Section]) -> list[float]:
    speed_on = _speeds_on(rules, percent)
    speeds = [speed_on(each.rise_permille, each.fall_permille) for each in sections]
    return [speed or slowest_column_ms(rules) for speed in speeds]


def speed_limits(directed: DirectedLine, brakes: Brakes) -> Steps:
    """The line's limits, lowered to what these brakes allow."""
    return directed.limit if brakes is None else _braked_limits(directed, brakes)


@derived
def _braked_limits(directed: DirectedLine, brakes: Brakes) -> Steps:
    if isinstance(brakes, tuple):
        return spliced([(from_m, speed_limits(directed, own)) for from_m, own in brakes]).merged()
    assert brakes is not None
    (edges, values), (ends_m, speeds) = directed.limit, _by_section(directed, brakes)
    changes = [
        (m, ahead) for m, v, ahead in zip(ends_m, speeds, speeds[1:], strict=False) if v != ahead
    ]
    return _lowered(edges.tobytes(), values.tobytes(), ((-math.inf, speeds[0]), *changes))


@lru_cache(maxsize=256)
def _lowered(edges: bytes, values: bytes, speeds: tuple[tuple[float, float], ...]) -> Steps:
    """Limits lowered to speeds, each from a distance on. Most edits change neither."""
    from_m, speeds_ms = np.array(speeds, float).T
    limit = Steps(np.frombuffer(edges), np.frombuffer(values))
    return limit.combined(Steps(from_m[1:], speeds_ms), np.minimum).merged()
