"""Sorting chains of railML 2 tracks into lines, their second tracks and loops, and branches."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import NamedTuple

from zuglauf.exchange.formats.railml.chains import Chain, Entry, Layout
from zuglauf.model.station import Station, StationKind
from zuglauf.model.support.checks import printable_name

_THROAT_M = 1500.0  # a switch so near to a station is one of its own
_LOOP_M = 150.0, 2000.0  # shorter is a crossover, and longer is double track
_LEAST_LINK_M = 500.0  # of a line with no station of its own


@dataclass(eq=False)
class Route:
    """A line to be."""

    chain: Chain
    marks: dict[str, float]  # its stations' positions, by their ocps
    double: list[tuple[float, float]] = field(default_factory=list)


class Parting(NamedTuple):
    """A switch at which a chain leaves a route."""

    route: Route
    at_m: float
    sense: int  # on the route, of a train that takes the switch
    entry: Entry


class Branching(NamedTuple):
    """How a route leaves a station of another."""

    ocp: str
    route: Route
    onward: bool  # it begins there
    parting: Parting


class _Anchor(NamedTuple):
    """A place on a chain: one that routes have too, by an ocp or a switch, or else a loose end."""

    at_m: float
    ocp: str = ""
    parting: Parting | None = None


class _Section(NamedTuple):
    start: _Anchor
    end: _Anchor
    beside: Route | None  # whose second track it is
    is_line: bool


class Routes:
    """What a layout's tracks amount to."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.routes: list[Route] = []
        self.branchings: list[Branching] = []
        self.stations = {k: s for own in layout.stations.values() for k, s in own.items()}
        self.tracks = Counter[str]()  # that pass each station
        self.beside: dict[str, Route] = {}  # runs that are second tracks or loops
        self._known: dict[str, list[Route]] = {}
        self._laid: list[tuple[Chain, Route, float, float]] = []  # and from where to where on it
        waiting = layout.chains()
        while waiting:
            # A branch comes after the track that it leaves.
            runs = {span.run: chain for chain in waiting for span in chain.spans}
            ready = (
                chain
                for chain in waiting
                if all(runs.get(e.run, chain) is chain for _, e in self._joints(chain) if e.switch)
            )
            waiting.remove(chain := next(ready, waiting[0]))
            self._sort(chain)

    def _joints(self, chain: Chain) -> Iterator[tuple[float, Entry]]:
        first = chain.spans[0]
        backwards = first._replace(from_m=first.to_m, to_m=first.from_m)
        for at_m, span in ((0.0, backwards), (chain.length_m, chain.spans[-1])):
            if entry := self._layout.joint(span):
                yield at_m, entry

    def _parting(self, entry: Entry) -> Parting | None:
        for chain, route, from_m, to_m in self._laid:
            if found := chain.locate(entry.run, entry.at_m):
                at_m = round(from_m + (to_m - from_m) * found[0] / chain.length_m, 6)
                sense = -entry.sense * found[1] * (1 if from_m < to_m else -1)
                return Parting(route, at_m, sense, entry)
        return None

    def _sort(self, chain: Chain) -> None:
        marks = self._layout.marks(chain)
        partings = {at_m: self._parting(entry) for at_m, entry in self._joints(chain)}
        anchors = [
            _Anchor(0.0, parting=partings.get(0.0)),
            *(_Anchor(at_m, key) for key, at_m in marks.items() if key in self._known),
            _Anchor(chain.length_m, parting=partings.get(chain.length_m)),
        ]
        new = {key: at_m for key, at_m in marks.items() if key not in self._known}
        sections = [self._section(chain, a, b, new) for a, b in pairwise(anchors)]
        passed = {key for key in marks if self._has_cross_section(chain, key)}
        for (beside, is_line), group in groupby(sections, key=lambda each: each[2:]):
            start, end = (own := list(group))[0].start, own[-1].end
            if is_line:
                self._add_route(chain, marks, (start, end), (anchors[0], anchors[-1]))
            elif beside:
                passed |= self._add_track(chain, beside, own, new)
        self.tracks.update(passed)

    def _has_cross_section(self, chain: Chain, key: str) -> bool:
        tracks = (piece.track for span in chain.spans for piece in self._layout.runs[span.run])
        return any(
            t.get("ocpRef") == key for each in tracks for t in each.find("*/crossSections/*")
        )

    def _places(self, anchor: _Anchor) -> dict[Route, float]:
        if anchor.parting:
            return {anchor.parting.route: anchor.parting.at_m}
        return {route: route.marks[anchor.ocp] for route in self._known.get(anchor.ocp, ())}

    def _section(
        self, chain: Chain, start: _Anchor, end: _Anchor, new: dict[str, float]
    ) -> _Section:
        length_m, here, there = end.at_m - start.at_m, self._places(start), self._places(end)
        has_own = any(start.at_m <= at_m <= end.at_m for at_m in new.values())
        may_be_loop = bool(start.parting and end.parting) and length_m <= _LOOP_M[1]
        runs = [span.run for span in chain.cut(start.at_m, end.at_m).spans]
        for route in (each for each in here if each in there and (may_be_loop or not has_own)):
            is_as_long = abs(abs(there[route] - here[route]) - length_m) <= 0.1 * length_m + 100
            own = [span.run for span in route.chain.cut(here[route], there[route]).spans]
            if is_as_long and (self._layout.of_one_line(runs, own) or not (start.ocp and end.ocp)):
                return _Section(start, end, route, is_line=False)
        is_link = bool(here and there) and length_m >= _LEAST_LINK_M
        return _Section(start, end, None, is_line=has_own or is_link or not self.routes)

    def _add_track(
        self, chain: Chain, route: Route, sections: list[_Section], new: dict[str, float]
    ) -> set[str]:
        """Make a second track double track or a loop. Returns the station of a loop."""
        places_m = list[float]()
        for start, end, _, _ in sections:
            from_m, to_m = self._places(start)[route], self._places(end)[route]
            places_m += from_m, to_m
            if start.at_m < end.at_m:
                self._laid.append((part := chain.cut(start.at_m, end.at_m), route, from_m, to_m))
                self.beside |= {span.run: route for span in part.spans}
                for key in (key for key, at_m in new.items() if start.at_m <= at_m <= end.at_m):
                    share = (new[key] - start.at_m) / (end.at_m - start.at_m)
                    self._mark(route, key, round(from_m + share * (to_m - from_m), 3))
                    self.tracks[key] += 1
        low_m, high_m = min(places_m), max(places_m)
        within = {key for key, at_m in route.marks.items() if low_m <= at_m <= high_m}
        if len(within) == 1 and high_m - low_m <= _LOOP_M[1]:
            return within if high_m - low_m >= _LOOP_M[0] else set()
        if high_m - low_m >= _LOOP_M[0] and any(self._layout.is_main(s.run) for s in chain.spans):
            route.double.append((low_m, high_m))
        return set()

    def _mark(self, route: Route, key: str, at_m: float) -> None:
        if key not in route.marks and all(abs(at_m - m) > 0.01 for m in route.marks.values()):
            route.marks[key] = at_m
            self._known.setdefault(key, []).append(route)

    def _add_route(
        self,
        chain: Chain,
        marks: dict[str, float],
        ends: tuple[_Anchor, _Anchor],
        outer: tuple[_Anchor, _Anchor],
    ) -> None:
        """A line between two anchors of a chain, whose own ends are `outer`."""
        from_m, to_m = ends[0].at_m, ends[1].at_m
        own = {key: at_m for key, at_m in marks.items() if from_m <= at_m <= to_m}
        leads, met, reach_m = [Chain(()), Chain(())], [], [from_m, to_m]
        for nth, (end, beyond, inward) in enumerate(zip(ends, outer, (1, -1), strict=True)):
            if parting := end.parting:
                room_m = min((abs(m - end.at_m) for m in own.values()), default=(to_m - from_m) / 2)
                if not (key := self._station_at(parting, room_m, own)):
                    continue
                station_m = parting.route.marks[key]
                # The branch begins at the station, which may lie before its switch or beyond.
                lead_m = parting.sense * (parting.at_m - station_m)
                own[key] = reach_m[nth] = end.at_m - inward * lead_m
                if lead_m > 0:
                    lead = parting.route.chain.cut(*(station_m, parting.at_m)[::inward])
                    leads[nth] = Chain(tuple(s._replace(is_borrowed=True) for s in lead.spans))
                met.append((key, inward > 0, parting))
            elif beyond.parting and end.ocp in beyond.parting.route.marks:
                is_near = abs(beyond.at_m - end.at_m) <= _THROAT_M
                met += [(end.ocp, inward > 0, beyond.parting)] * is_near
        kept = chain.cut(max(from_m, reach_m[0]), min(to_m, reach_m[1]))
        if not kept.spans:
            return
        route = Route(Chain(leads[0].spans + kept.spans + leads[1].spans), {})
        for key, at_m in own.items():
            self._mark(route, key, min(max(round(at_m - reach_m[0], 6), 0), route.chain.length_m))
        self.routes.append(route)
        self._laid.append((kept, route, leads[0].length_m, leads[0].length_m + kept.length_m))
        self.branchings += (Branching(key, route, onward, at) for key, onward, at in met)

    def _station_at(self, parting: Parting, room_m: float, taken: dict[str, float]) -> str:
        """The station that a switch belongs to. On the open line it becomes a block post.

        There is none for a switch right at a station that the branch has `taken` elsewhere.
        """
        route = parting.route
        near = (
            (abs(at_m - parting.at_m), key)
            for key, at_m in route.marks.items()
            if parting.sense * (at_m - parting.at_m) < room_m and key not in taken
            if self.stations[key].kind != StationKind.HALT or abs(at_m - parting.at_m) <= 0.01
        )
        distance_m, key = min(near, default=(_THROAT_M + 1, ""))
        if distance_m > _THROAT_M:
            if any(abs(at_m - parting.at_m) <= 0.01 for at_m in route.marks.values()):
                return ""
            switch = parting.entry.switch
            name = (switch.get("name") or switch.get("id")) if switch else ""
            key = f"<{parting.entry.run} {parting.entry.at_m}>"
            post = Station(printable_name(name or parting.entry.run), 0)
            self.stations[key] = replace(post, kind=StationKind.BLOCK_POST)
            route.marks[key] = parting.at_m
            self._known.setdefault(key, []).append(route)
        return key
