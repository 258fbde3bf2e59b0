"""Ruling gradients, and the weight and brake sections that they divide a line into."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine, Stint
from zuglauf.core.vehicles.axle_loads import permitted_axle_load_kg
from zuglauf.model.line import Line
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import BorderKind

RULING_LENGTH_M = 1000.0

_Figures = Sequence[float]


class Section(NamedTuple):
    """A stretch from one station to a later one in the direction of travel, with its gradients."""

    first: Station
    last: Station
    start_m: float
    end_m: float
    rise_permille: float  # the steepest mean rise over 1000 m; negative if it only falls
    fall_permille: float  # likewise; negative if it only rises


def _windows(x: Floats, heights: Floats, borders_m: Floats) -> tuple[Floats, Floats, Ints]:
    """The 1000 m that may rule the stretches between borders: their middles and mean gradients,
    in two rows, and the column at which each stretch begins."""
    corners = x[x.searchsorted(borders_m[0]) : x.searchsorted(borders_m[-1])]
    corners = np.concatenate((corners, borders_m))
    corners.sort(kind="stable")
    stretch = np.minimum(borders_m.searchsorted(corners[:-1], "right"), len(borders_m) - 1) - 1
    start_m, end_m = borders_m[stretch], borders_m[stretch + 1]
    base_m = np.minimum(end_m - start_m, RULING_LENGTH_M)
    # The difference is linear between the places where either point is at a gradient's end.
    starts = np.array((corners[:-1], corners[1:] - base_m))
    starts = np.minimum(np.maximum(starts, start_m), end_m - base_m)
    gained = np.interp(starts + base_m, x, heights) - np.interp(starts, x, heights)
    firsts = corners.searchsorted(borders_m[:-1])
    return starts + base_m / 2, (1000 * gained / base_m).round(6), firsts


def ruling_between(directed: DirectedLine, borders_m: Sequence[float]) -> list[tuple[float, float]]:
    """The ruling rise and fall from each border to the next."""
    return list(zip(*_rises_and_falls(directed, borders_m), strict=True))


def _rises_and_falls(directed: DirectedLine, borders_m: _Figures) -> tuple[_Figures, _Figures]:
    distances, heights = directed.distances_m, directed.heights_m
    if not directed.reverse:
        return _ruling(distances.tobytes(), heights.tobytes(), tuple(borders_m))
    outward_m = tuple([-m for m in borders_m[::-1]])
    rises, falls = _ruling((-distances[::-1]).tobytes(), heights[::-1].copy().tobytes(), outward_m)
    return falls[::-1], rises[::-1]


@lru_cache(maxsize=4)
def _ruling(
    positions: bytes, heights: bytes, borders_m: tuple[float, ...]
) -> tuple[_Figures, _Figures]:
    """The ruling rises and falls of the outward direction, which serve the return as well."""
    profile = np.frombuffer(positions), np.frombuffer(heights)
    _, gradients, firsts = _windows(*profile, np.array(borders_m, float))
    rises = 0.0 + np.maximum.reduceat(np.maximum(*gradients), firsts)
    falls = 0.0 - np.minimum.reduceat(np.minimum(*gradients), firsts)
    return rises.tolist(), falls.tolist()


def ruling_gradients(directed: DirectedLine, start_m: float, end_m: float) -> tuple[float, float]:
    """The greatest rise and fall, in ‰, between two points of a stretch that are 1000 m apart."""
    return ruling_between(directed, (start_m, end_m))[0]


def steepest_fall_m(directed: DirectedLine, section: Section) -> float:
    """The position of a section's steepest fall, or of its steepest rise if that is steeper."""
    ends_m = np.array((section.start_m, section.end_m), float)
    middles, gradients, _ = _windows(directed.distances_m, directed.heights_m, ends_m)
    sense = -1 if section.rise_permille > section.fall_permille else 1
    return directed.position_m(float(middles.flat[(sense * gradients).argmin()]))


@derived
def weight_sections(directed: DirectedLine) -> tuple[Section, ...]:
    """The stretches over which the ruling rise, and so the heaviest load, stays the same."""
    return _sections(directed, BorderKind.WEIGHT, _for_weight)


@derived
def brake_sections(directed: DirectedLine) -> tuple[Section, ...]:
    """The stretches over which the gradient that rules the brakes stays the same."""
    return _sections(directed, BorderKind.BRAKE, _for_brakes)


def _for_weight(rises: _Figures, _falls: _Figures) -> list[int]:
    return [round(10 * rise) if rise > 0 else 0 for rise in rises]


def _for_brakes(rises: _Figures, falls: _Figures) -> list[int]:
    return [round(10 * (f if f >= 0 else -r)) for r, f in zip(rises, falls, strict=True)]


def _weight_rules(line: Line) -> object:
    limits = permitted_axle_load_kg(line), line.coupler_limit_n, line.max_axles
    return line.gauge_m, line.tabular.method, limits


def rule_changes(line: Line, rules: Callable[[Line], object]) -> tuple[int, ...]:
    """The stations at which lines meet that differ in these rules."""
    return tuple(b.first for a, b in pairwise(line.parts) if rules(a.line) != rules(b.line))


def _sections(
    directed: DirectedLine, kind: BorderKind, ruling: Callable[[_Figures, _Figures], list[int]]
) -> tuple[Section, ...]:
    """Divides the line where the ruling figure or the rules change, or the user says."""
    line, of_kind = directed.line, weight_sections if kind == BorderKind.WEIGHT else brake_sections
    if directed.turnouts:
        return of_kind(directed.plain)
    if directed.stints:
        return tuple(
            s for stint in directed.stints for s in _within(stint, of_kind(stint.directed))
        )
    borders = line.tabular.borders
    own = {
        b.station_id: b.present for b in borders if (b.reverse, b.kind) == (directed.reverse, kind)
    }
    changes = rule_changes(
        line, _weight_rules if kind == BorderKind.WEIGHT else attrgetter("brakes")
    )
    own |= {line.stations[index].id: True for index in changes}
    stations, places_m, rises, falls = _between_stations(directed, changes)
    figures = ruling(rises, falls)
    inner = [
        nth
        for nth in range(1, len(figures))
        if own.get(stations[nth].id, figures[nth] != figures[nth - 1])
    ]
    return tuple(
        [
            Section(
                stations[a], stations[b], places_m[a], places_m[b], max(rises[a:b]), max(falls[a:b])
            )
            for a, b in pairwise((0, *inner, len(figures)))
        ]
    )


def _within(stint: Stint, sections: Sequence[Section]) -> Iterator[Section]:
    """Sections as far as a stint runs over them. They keep their ruling figures."""
    start_m, end_m, directed = stint
    stations = {directed.distance_m(each.position_m): each for each in directed.line.stations}
    for section in sections:
        if (from_m := max(section.start_m, start_m)) < (to_m := min(section.end_m, end_m)):
            yield Section(stations[from_m], stations[to_m], from_m, to_m, *section[4:])


@derived
def _between_stations(
    directed: DirectedLine, also: tuple[int, ...]
) -> tuple[list[Station], _Figures, _Figures, _Figures]:
    """The stations in running order, their distances, and the ruling rises and falls between them.

    Of halts and block posts, only those named `also` count.
    """
    every, kind, sense = directed.line.stations, StationKind.STATION, -1 if directed.reverse else 1
    named = {0, *also, len(every) - 1}
    stations = [s for index, s in enumerate(every) if s.kind == kind or index in named][::sense]
    places_m = [-s.position_m if sense < 0 else s.position_m for s in stations]
    return stations, places_m, *_rises_and_falls(directed, places_m)
