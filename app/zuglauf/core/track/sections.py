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
    corners = np.sort(np.concatenate((corners, borders_m)))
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
    if not directed.reverse:
        return _ruling(
            directed.distances_m.tobytes(), directed.heights_m.tobytes(), tuple(borders_m)
        )
    positions, heights = -directed.distances_m[::-1], directed.heights_m[::-1]
    outward = _ruling(positions.tobytes(), heights.tobytes(), tuple(-m for m in borders_m[::-1]))
    return [(fall, rise) for rise, fall in reversed(outward)]


@lru_cache(maxsize=4)
def _ruling(
    positions: bytes, heights: bytes, borders_m: tuple[float, ...]
) -> list[tuple[float, float]]:
    """The ruling rises and falls of the outward direction, which serve the return as well."""
    profile = np.frombuffer(positions), np.frombuffer(heights)
    _, gradients, firsts = _windows(*profile, np.array(borders_m, float))
    rises = 0.0 + np.maximum.reduceat(np.maximum(*gradients), firsts)
    falls = 0.0 - np.minimum.reduceat(np.minimum(*gradients), firsts)
    return list(zip(rises.tolist(), falls.tolist(), strict=True))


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
    return _sections(
        directed, BorderKind.WEIGHT, lambda section: round(10 * max(section.rise_permille, 0))
    )


@derived
def brake_sections(directed: DirectedLine) -> tuple[Section, ...]:
    """The stretches over which the gradient that rules the brakes stays the same."""

    def ruling(section: Section) -> float:
        falls = section.fall_permille >= 0
        return round(10 * (section.fall_permille if falls else -section.rise_permille))

    return _sections(directed, BorderKind.BRAKE, ruling)


def _weight_rules(line: Line) -> object:
    limits = permitted_axle_load_kg(line), line.coupler_limit_n, line.max_axles
    return line.gauge_m, line.tabular.method, limits


def rule_changes(line: Line, rules: Callable[[Line], object]) -> tuple[int, ...]:
    """The stations at which lines meet that differ in these rules."""
    return tuple(b.first for a, b in pairwise(line.parts) if rules(a.line) != rules(b.line))


def _sections(
    directed: DirectedLine, kind: BorderKind, ruling: Callable[[Section], float]
) -> tuple[Section, ...]:
    """Divides the line where the ruling figure or the rules change, or the user says."""
    line, of_kind = directed.line, weight_sections if kind == BorderKind.WEIGHT else brake_sections
    if directed.turnouts:
        return of_kind(directed.plain)
    if directed.stints:
        return tuple(
            s for stint in directed.stints for s in _within(stint, of_kind(stint.directed))
        )
    found: list[Section] = []
    borders = line.tabular.borders
    own = {
        b.station_id: b.present for b in borders if (b.reverse, b.kind) == (directed.reverse, kind)
    }
    changes = rule_changes(
        line, _weight_rules if kind == BorderKind.WEIGHT else attrgetter("brakes")
    )
    own |= {line.stations[index].id: True for index in changes}
    before = None
    for section in _between_stations(directed, changes):
        figure = ruling(section)
        begins = before is None or own.get(section.first.id, before != figure)
        found.append(section if begins else _joined(found.pop(), section))
        before = figure
    return tuple(found)


def _within(stint: Stint, sections: Sequence[Section]) -> Iterator[Section]:
    """Sections as far as a stint runs over them. They keep their ruling figures."""
    start_m, end_m, directed = stint
    stations = {directed.distance_m(each.position_m): each for each in directed.line.stations}
    for section in sections:
        if (from_m := max(section.start_m, start_m)) < (to_m := min(section.end_m, end_m)):
            yield Section(stations[from_m], stations[to_m], from_m, to_m, *section[4:])


def _joined(before: Section, after: Section) -> Section:
    return Section(
        before.first,
        after.last,
        before.start_m,
        after.end_m,
        max(before.rise_permille, after.rise_permille),
        max(before.fall_permille, after.fall_permille),
    )


@derived
def _between_stations(directed: DirectedLine, also: tuple[int, ...]) -> list[Section]:
    """From each station to the next. Of halts and block posts, only those named `also` count."""
    first, *between, last = directed.line.stations
    inner = (s for i, s in enumerate(between, 1) if s.kind == StationKind.STATION or i in also)
    borders = [first, *inner, last][:: -1 if directed.reverse else 1]
    places_m = [directed.distance_m(station.position_m) for station in borders]
    ruling = ruling_between(directed, places_m)
    parts = zip(pairwise(borders), pairwise(places_m), ruling, strict=True)
    return [Section(*a, *b, *c) for a, b, c in parts]
