"""Stringing sections into lines, and which end of a station each section leaves by."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from zuglauf.common.units import MINUTE
from zuglauf.exchange.formats.gtfs.network.patterns import Pattern
from zuglauf.exchange.formats.gtfs.network.sections import Run, Sections
from zuglauf.exchange.formats.gtfs.stops import Place
from zuglauf.model.network.junction import JunctionLine, Side

_REVERSING_S = 3 * MINUTE  # trains that all stand so long may be changing ends
_LOOK_M = 500.0  # how far out of a station its tracks' direction is taken
_Move = tuple[Place, Place, Place]  # from, through, to


class Layout:
    """The lines, as lists of places, that let most trains run through without changing."""

    def __init__(self, sections: Sections, runs: Mapping[Pattern, Run]) -> None:
        self._sections = sections
        self._trips, self._stands_s = Counter[_Move](), dict[_Move, float]()
        uses = Counter[frozenset[Place]]()
        for pattern, run in runs.items():
            for pair in pairwise(run.places):
                uses[frozenset(pair)] += len(pattern.trips)
            self._count_moves(pattern, run)
        self._is_far = {place: self._ends(place) for place in sections.at}
        self.lines: list[list[Place]] = []
        left = set(uses)
        for ends, _ in uses.most_common():
            if ends in left:
                left.remove(ends)
                one, other = ends
                section = sections.at[one][other]
                behind = self._continued([section.end, section.start], left)
                self.lines.append(self._continued(behind[::-1], left))

    def lies(self, place: Place, lines: Mapping[str, Sequence[Place]]) -> tuple[JunctionLine, ...]:
        """How these lines, by their ids, lie in a junction. The first keeps its sense."""
        is_far, found = self._is_far[place], list[JunctionLine]()
        straight: dict[bool, Place] = {}  # the first arm at each end
        first_turned = None
        for line_id, places in lines.items():
            at = places.index(place)
            arms = [*places[max(at - 1, 0) : at], *places[at + 1 : at + 2]]
            turned = is_far[arms[0]] == (at > 0)
            first_turned = turned if first_turned is None else first_turned
            side, main = Side.STRAIGHT, straight.get(is_far[arms[0]])
            if main and len(arms) == 1:
                bend = np.cross(self._heading(place, main), self._heading(place, arms[0]))
                side = Side.LEFT if np.dot(bend, place.point) > 0 else Side.RIGHT
            straight = {is_far[arm]: arm for arm in arms} | straight
            found.append(JunctionLine(line_id, turned != first_turned, side))
        return tuple(found)

    def _count_moves(self, pattern: Pattern, run: Run) -> None:
        stands_s = {
            at: min((call.departure_s or 0) - (call.arrival_s or 0) for call in calls)
            for at, *calls in zip(run.calls, *(trip.calls for trip in pattern.trips), strict=True)
        }
        for at in range(1, len(run.places) - 1):
            came, place, goes = run.places[at - 1 : at + 2]
            for move in ((came, place, goes), (goes, place, came)) if came is not goes else ():
                self._trips[move] += len(pattern.trips)
                self._stands_s[move] = min(self._stands_s.get(move, math.inf), stands_s.get(at, -1))

    def _heading(self, place: Place, to: Place) -> list[float]:
        section = self._sections.at[place][to]
        step = np.subtract(to.point, place.point)
        if shape := section.hop.shape:
            outward = shape if section.start is place else shape.backwards
            points = outward.part(0, min(_LOOK_M, outward.length_m)).points
            step = points[-1] - points[0]
        return list(step / (np.linalg.norm(step) or 1))

    def _ends(self, place: Place) -> dict[Place, bool]:
        """Which neighbours lie beyond a station's far end: by the trains, or else by the map."""
        arms = list(self._sections.at[place])
        pairs = [(a, b) for nth, a in enumerate(arms) for b in arms[nth + 1 :]]
        if len(pairs) == 1 and self._trips[arms[0], place, arms[1]]:
            return {arms[0]: False, arms[1]: True}
        headings = {arm: self._heading(place, arm) for arm in arms}
        ties = []
        for a, b in pairs:
            cosine = float(np.dot(headings[a], headings[b]))
            stand_s = self._stands_s.get((a, place, b), math.inf)
            if stand_s < _REVERSING_S or (stand_s < math.inf and cosine < 0.5):
                ties.append(((stand_s, cosine), a, b, True))
            else:
                ties.append(((math.inf, -abs(cosine)), a, b, cosine < 0))
        is_far, groups = dict.fromkeys(arms, False), {arm: [arm] for arm in arms}
        for _, a, b, opposite in sorted(ties, key=lambda tie: tie[0]):
            if groups[a] is not groups[b]:
                if (is_far[a] != is_far[b]) != opposite:
                    is_far.update({arm: not is_far[arm] for arm in groups[b]})
                both = groups[a] + groups[b]
                groups.update(dict.fromkeys(both, both))
        return is_far

    def _continued(self, line: list[Place], left: set[frozenset[Place]]) -> list[Place]:
        """The line, led on over sections that are `left`. It comes to no station twice."""
        while True:
            came, place = line[-2:]
            is_far = self._is_far[place]
            onward = {
                arm: self._trips[came, place, arm]
                for arm in is_far
                if is_far[arm] != is_far[came]
                and frozenset((place, arm)) in left
                and (self._trips[came, place, arm] or len(is_far) == 2)
                and arm not in line
            }
            if not onward:
                return line
            line.append(max(onward, key=onward.__getitem__))
            left.remove(frozenset(line[-2:]))
