"""The sections between neighbouring stations. A hop that skips stations runs over several."""

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, count, pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.exchange.formats.gtfs.network.patterns import Hop, Pattern
from zuglauf.exchange.formats.gtfs.network.shapes import Shape
from zuglauf.exchange.formats.gtfs.stops import Place

# How much the way through other stations may differ from a hop, and still be the same track. The
# second of each holds where a trip is known to call at both ends and between them.
_MEASURED_SLACK, _STRAIGHT_SLACK = (0.05, 0.15), (0.25, 1.0)
_PLATFORM_M = 50.0  # platforms of the two directions are staggered, and lie beside the track
_BESIDE_M = 500.0  # a station that is farther from a hop's shape is on another line


@dataclass(eq=False)
class Section:
    """Track between two stations, in the sense in which the first trip runs over it."""

    start: Place
    end: Place
    hop: Hop
    patterns: list[Pattern]

    @property
    def modes(self) -> set[str]:
        return {pattern.mode for pattern in self.patterns}


class Run(NamedTuple):
    """Every station that a pattern comes to, how far along it is, and at which ones it calls."""

    places: list[Place]
    along_m: list[float]
    calls: list[int]


class Sections:
    """The network's sections, by the two places at their ends."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self.at: dict[Place, dict[Place, Section]] = {}
        self._via: dict[tuple[Place, Place], list[Place]] = {}
        self._calling: dict[Place, list[Pattern]] = {}
        self._queue: list[tuple[float, int, Section]] = []
        self._order = count()
        hops: dict[frozenset[Place], list[tuple[Pattern, int]]] = {}
        for pattern in patterns:
            for nth, pair in enumerate(pairwise(pattern.places)):
                hops.setdefault(frozenset(pair), []).append((pattern, nth))
            for place in dict.fromkeys(pattern.places):
                self._calling.setdefault(place, []).append(pattern)
        for uses in hops.values():
            self._add(_usual(uses))
        while self._queue:  # the longest first, so that each is only ever made of shorter ones
            section = heapq.heappop(self._queue)[2]
            if between := self._through_others(section) or self._past_a_neighbour(section):
                start, end = section.start, section.end
                del self.at[start][end], self.at[end][start]
                self._via[start, end], self._via[end, start] = between, between[::-1]

    def run(self, pattern: Pattern) -> Run:
        places, calls = pattern.places[:1], [0]
        for call in pattern.places[1:]:
            ahead = [call]
            while ahead:
                if between := self._via.get((places[-1], ahead[-1])):
                    ahead += between[::-1]
                else:
                    places.append(ahead.pop())
            calls.append(len(places) - 1)
        return Run(places, self.along_m(places), calls)

    def along_m(self, places: Sequence[Place]) -> list[float]:
        lengths_m = (self.at[a][b].hop.length_m for a, b in pairwise(places))
        return list(accumulate(lengths_m, initial=0.0))

    def _add(self, section: Section) -> None:
        self.at.setdefault(section.start, {})[section.end] = section
        self.at.setdefault(section.end, {})[section.start] = section
        heapq.heappush(self._queue, (-section.hop.length_m, next(self._order), section))

    def _shorter(self, place: Place, than: Section) -> Iterator[tuple[Place, Hop]]:
        modes = than.modes
        for other, section in self.at[place].items():
            if section.hop.length_m < than.hop.length_m and not modes.isdisjoint(section.modes):
                yield other, section.hop

    def _through_others(self, section: Section) -> list[Place]:
        """The stations between its ends, if shorter sections make up much the same way."""
        length_m, is_measured, shape = section.hop
        most_m = length_m * (1 + _STRAIGHT_SLACK[1]) + _PLATFORM_M
        queue, reached = [(0.0, 0, [section.start])], set[Place]()
        while queue and queue[0][2][-1] is not section.end:
            way_m, _, way = heapq.heappop(queue)
            if way[-1] not in reached:
                reached.add(way[-1])
                for place, hop in self._shorter(way[-1], section):
                    if place not in reached and (on_m := way_m + hop.length_m) <= most_m:
                        heapq.heappush(queue, (on_m, next(self._order), [*way, place]))
        if not queue:
            return []
        way_m, _, way = queue[0]
        is_measured &= all(self.at[a][b].hop.is_measured for a, b in pairwise(way))
        is_known = any(
            section.end in each.places
            and each not in section.patterns
            and not set(way[1:-1]).isdisjoint(each.places)
            for each in self._calling[section.start]
        )
        slack = (_MEASURED_SLACK if is_measured else _STRAIGHT_SLACK)[is_known]
        if abs(way_m - length_m) > slack * length_m + _PLATFORM_M:
            return []
        if shape:  # a coarse one cuts corners
            beside_m = max(_BESIDE_M, float(np.diff(shape.along_m).max()) / 2)
            if any(shape.nearest(place.point)[1] > beside_m for place in way[1:-1]):
                return []
        return way[1:-1]

    def _past_a_neighbour(self, section: Section) -> list[Place]:
        """A station next to one of its ends that it runs through. The rest is a new section."""
        start, end, (length_m, is_measured, shape) = section.start, section.end, section.hop
        drawn = shape or Shape.through([start.point, end.point])
        beside_m = _PLATFORM_M if shape else max(_PLATFORM_M, 0.05 * drawn.length_m)
        for near, far in ((start, end), (end, start)):
            for place, hop in self._shorter(near, section):
                if place in self.at[far] or (place, far) in self._via:
                    continue
                at_m, off_m = drawn.nearest(place.point)
                behind, ahead = (0.0, at_m), (at_m, drawn.length_m)
                (first_m, last_m), rest = (behind, ahead) if near is start else (ahead, behind)
                share = (last_m - first_m) / max(drawn.length_m, 1.0)
                if (
                    off_m <= beside_m
                    and min(rest[1] - rest[0], length_m - hop.length_m) > _PLATFORM_M
                    and abs(share * length_m - hop.length_m) <= 0.1 * hop.length_m + _PLATFORM_M
                    and (shape or self._runs_beside(place, section))
                ):
                    ends = (place, end) if near is start else (start, place)
                    left = Hop(length_m - hop.length_m, is_measured, shape and shape.part(*rest))
                    self._add(Section(*ends, left, section.patterns))
                    return [place]
        return []

    def _runs_beside(self, place: Place, section: Section) -> bool:
        """Whether a trip leaves the stations of the section's trips for a place, and rejoins."""
        for other in self._calling[place]:
            at = other.places.index(place)
            for own in (set(each.places) for each in section.patterns):
                sides = other.places[:at], other.places[at + 1 :]
                if place not in own and not any(map(own.isdisjoint, sides)):
                    return True
        return False


def _usual(uses: Sequence[tuple[Pattern, int]]) -> Section:
    """A section by the best of the hops over it: a measured one, that most trips take."""
    first, at = uses[0]
    start, end = first.places[at : at + 2]
    best, nth = max(uses, key=lambda use: (use[0].hops[use[1]].is_measured, len(use[0].trips)))
    hop = best.hops[nth]
    # Where the platforms are staggered, the two directions differ by as much, each the other way.
    alike = {
        pattern.places[nth]: pattern.hops[nth].length_m
        for pattern, nth in sorted(uses, key=lambda use: len(use[0].trips))
        if pattern.hops[nth].is_measured == hop.is_measured
        and math.isclose(pattern.hops[nth].length_m, hop.length_m, abs_tol=4 * _PLATFORM_M)
    }
    shape = hop.shape.backwards if hop.shape and best.places[nth] is not start else hop.shape
    hop = Hop(sum(alike.values()) / len(alike), hop.is_measured, shape)
    return Section(start, end, hop, [pattern for pattern, _ in uses])
