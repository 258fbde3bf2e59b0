"""A comparison as a table, for the window, the command and a file alike."""

import math
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.measures import SECONDS, Measures
from zuglauf.common.notation import format_fixed
from zuglauf.core.recorded.comparison import Comparison, LegComparison


class Figure(NamedTuple):
    """A figure in its column's unit. NaN is an empty cell."""

    value: float
    decimals: int = 0
    signed: bool = False

    def __str__(self) -> str:
        if math.isnan(self.value):
            return ""
        return format_fixed(self.value, self.decimals, signed=self.signed)


def heads(measures: Measures) -> list[tuple[str, str]]:
    """Each column's name and unit."""
    distance, speed = measures.distance.unit, measures.speed.unit
    times = (
        *(tr("Recorded"), tr("Shortest"), tr("Booked"), tr("As driven")),
        *(tr("Over shortest"), tr("Over booked"), tr("Over driven")),
        *(tr("Dwell"), tr("Booked dwell")),
    )
    return [
        (tr("Leg"), ""),
        *((name, "s") for name in times),
        (tr("Top speed"), speed),
        (tr("Computed top"), speed),
        (tr("Length"), distance),
        (tr("Recorded length"), distance),
        (tr("Remarks"), ""),
    ]


def rows(comparison: Comparison, measures: Measures) -> list[list[str | Figure]]:
    """A row for each leg, and one for the sum of those that were recorded."""
    found = [_row(f"{leg.origin} – {leg.destination}", leg, measures) for leg in comparison.legs]
    if len(found) > 1 and (total := comparison.total):
        found.append(_row(tr("All recorded legs"), total, measures))
    return found


def _row(name: str, leg: LegComparison, measures: Measures) -> list[str | Figure]:
    remarks = [tr("not covered")] if math.isnan(leg.recorded_s) else []
    if leg.halts:
        remarks.append(tr("stood {time} on the way", time=SECONDS.rounded(0).text(leg.halted_s)))
    if leg.has_gap:
        remarks.append(tr("has a gap"))
    return [
        name,
        *map(Figure, (leg.recorded_s, leg.shortest_s, leg.booked_s, leg.driven_s)),
        *(Figure(each, signed=True) for each in leg.differences_s),
        *map(Figure, (leg.recorded_dwell_s, leg.booked_dwell_s)),
        *(Figure(e / measures.speed.scale) for e in (leg.recorded_top_ms, leg.driven_top_ms)),
        *(Figure(e / measures.distance.scale, 2) for e in (leg.length_m, leg.recorded_m)),
        ", ".join(remarks),
    ]


def flat_heads(measures: Measures) -> list[str]:
    return [f"{name} [{unit}]" if unit else name for name, unit in heads(measures)]


def cells(comparison: Comparison, measures: Measures) -> list[list[str | float]]:
    """The table under its heads, with figures that a spreadsheet can calculate with."""

    def cell(shown: str | Figure) -> str | float:
        if isinstance(shown, str) or math.isnan(shown.value):
            return str(shown)
        return round(shown.value, shown.decimals + 1) + 0.0

    return [[*flat_heads(measures)], *(list(map(cell, row)) for row in rows(comparison, measures))]
