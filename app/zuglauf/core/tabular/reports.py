"""What is read off worksheets: standard timings, and the cross-check with the dynamic run."""

import math
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.units import TONNE
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.line_loads import heaviest_load_kg
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.tabular.preparation import prepare
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.model.tabular import Method

NOTABLE_DIFFERENCE = 0.05


class StandardTiming(NamedTuple):
    """The scheduled times from each station to the next at one base speed, and their load."""

    base_speed_ms: float
    load_kg: float
    gaps_s: list[float]


def standard_timings(journey: Journey, base_speeds_ms: list[float]) -> list[StandardTiming]:
    """A journey's scheduled times at each base speed that its train can reach.

    Each has the load that the engine keeps at that speed on the level, with the least scheduled
    effort of its lines, and still takes up the steepest row.
    """
    start_m, end_m = journey.distances_m[[0, -1]]
    on_way = (b for b in prepare(journey.directed) if b.start_m < end_m and b.end_m > start_m)
    steepest = max(row.rise_permille for block in on_way for row in block.rows)
    share = min(own for *_, own in journey.by_line(lambda line: line.tabular.scheduled_effort))
    eased = journey.makeups[0].varied(effort_share=share)
    timings = []
    for speed_ms in (each for each in base_speeds_ms if each <= eased.top_speed_ms + 1e-9):
        load_kg = min(eased.heaviest_load_kg(speed_ms, 0), heaviest_load_kg(eased, steepest))
        load_kg = 5 * TONNE * math.floor(min(load_kg, 5e7) / (5 * TONNE))
        trial = journey.varied(
            tuple(makeup.varied(load_kg) for makeup in journey.makeups),
            replace(journey.timing, base_speed_ms=speed_ms, supplements=()),
        )
        gaps_s = Worksheet(trial, [Variant.SCHEDULED]).gaps_s[Variant.SCHEDULED]
        timings.append(StandardTiming(speed_ms, load_kg, gaps_s))
    return timings


def booking_note(journey: Journey) -> str:
    """Which part of a worksheet the timetable uses. Empty unless its lines' methods differ."""
    methods, stations = journey.by_line(lambda line: line.tabular.method), journey.stations
    if len(methods) == 1:
        return ""
    stretches = (
        f"{stations[a].name} – {stations[b].name}" for a, b, by in methods if by == Method.TABULAR
    )
    return tr(
        "Only these stretches are booked by the tables: {stretches}. "
        "The others are booked by the dynamic run.",
        stretches=", ".join(stretches),
    )


class Comparison(NamedTuple):
    """The shortest time between two of the journey's stations by both methods."""

    first: int
    last: int
    tabular_s: float
    dynamic_s: float

    @property
    def difference(self) -> float:
        return self.tabular_s / self.dynamic_s - 1

    @property
    def is_notable(self) -> bool:
        return abs(self.difference) > NOTABLE_DIFFERENCE


def compare_methods(worksheet: Worksheet) -> list[Comparison]:
    """Tabular against dynamic times: from each station to the next, and last the whole journey."""
    tabular_s = worksheet.gaps_s[Variant.SHORTEST]
    dynamic_s = RunCache().gaps_s(worksheet.journey)
    each = [
        Comparison(i, i + 1, *times)
        for i, times in enumerate(zip(tabular_s, dynamic_s, strict=True))
    ]
    return [*each, Comparison(0, len(each), sum(tabular_s), sum(dynamic_s))]
