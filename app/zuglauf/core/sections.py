"""Ruling gradients, and the weight and brake sections that they divide a line into."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.route import Route
from zuglauf.model.line import Station, StationKind
from zuglauf.model.tabular import BorderKind

RULING_LENGTH_M = 1000.0


@dataclass(frozen=True)
class Section:
    """From one station to a later one, in the direction of a route."""

    first: Station
    last: Station
    start_m: float
    end_m: float
    rise_permille: float  # the steepest mean rise over 1000 m; negative if it only falls
    fall_permille: float  # likewise; negative if it only rises


def _mean_gradients(route: Route, start_m: float, end_m: float) -> tuple[Floats, Floats]:
    """The middles of those 1000 m that may rule a stretch, and the mean gradient of each."""
    base_m = min(RULING_LENGTH_M, end_m - start_m)
    x, heights = route.distances_m, route.heights_m
    corners = x[x.searchsorted(start_m) : x.searchsorted(end_m)]
    # The difference is linear between the places where either point is at a gradient's end.
    starts = np.concatenate((corners, corners - base_m, (start_m, end_m)))
    starts = np.minimum(np.maximum(starts, start_m), end_m - base_m)
    gained = np.interp(starts + base_m, x, heights) - np.interp(starts, x, heights)
    return starts + base_m / 2, 1000 * gained / base_m


def ruling_gradients(route: Route, start_m: float, end_m: float) -> tuple[float, float]:
    """The greatest rise and fall, in ‰, between two points of a stretch that are 1000 m apart."""
    _, gradients = _mean_gradients(route, start_m, end_m)
    return round(float(gradients.max()), 6), round(-float(gradients.min()), 6)


def steepest_fall_m(route: Route, section: Section) -> float:
    """Its position; or that of the steepest rise, if this is steeper."""
    middles, gradients = _mean_gradients(route, section.start_m, section.end_m)
    sense = -1 if section.rise_permille > section.fall_permille else 1
    return route.position_m(float(middles[(sense * gradients).round(6).argmin()]))


def weight_sections(route: Route) -> tuple[Section, ...]:
    return _sections(
        route, BorderKind.WEIGHT, lambda section: round(max(section.rise_permille, 0), 1)
    )


def brake_sections(route: Route) -> tuple[Section, ...]:
    def ruling(section: Section) -> float:
        falls = section.fall_permille >= 0
        return round(section.fall_permille if falls else -section.rise_permille, 1)

    return _sections(route, BorderKind.BRAKE, ruling)


def _sections(
    route: Route, kind: BorderKind, ruling: Callable[[Section], float]
) -> tuple[Section, ...]:
    """A new section begins at each station where the ruling figure changes, or the user says."""
    if kind not in route.memo:
        found: list[Section] = []
        borders = route.line.tabular.borders
        own = {
            b.station_id: b.present for b in borders if (b.reverse, b.kind) == (route.reverse, kind)
        }
        before = None
        for section in _between_stations(route):
            begins = before is None or own.get(section.first.id, ruling(before) != ruling(section))
            found.append(section if begins else _joined(found.pop(), section))
            before = section
        route.memo[kind] = tuple(found)
    sections: tuple[Section, ...] = route.memo[kind]
    return sections


def _joined(before: Section, after: Section) -> Section:
    return Section(
        before.first,
        after.last,
        before.start_m,
        after.end_m,
        max(before.rise_permille, after.rise_permille),
        max(before.fall_permille, after.fall_permille),
    )


def _between_stations(route: Route) -> list[Section]:
    if "between stations" not in route.memo:
        first, *between, last = route.line.stations[:: -1 if route.reverse else 1]
        borders = [first, *(s for s in between if s.kind == StationKind.STATION), last]
        route.memo["between stations"] = [
            Section(here, ahead, start_m, end_m, *ruling_gradients(route, start_m, end_m))
            for here, ahead in pairwise(borders)
            for start_m, end_m in [[route.distance_m(s.position_m) for s in (here, ahead)]]
        ]
    sections: list[Section] = route.memo["between stations"]
    return sections
