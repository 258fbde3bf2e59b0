"""A train laid out along its line: its itinerary, what is booked on it, and the track under it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import groupby, pairwise
from typing import TypeVar

from zuglauf.core.running.itinerary import Itinerary, itinerary_of
from zuglauf.core.running.run import Leg
from zuglauf.core.support.arrays import Floats
from zuglauf.core.track.directed_line import DirectedLine, Turnout
from zuglauf.core.vehicles.makeup import Hauled, Makeup
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import Method, TabularTiming
from zuglauf.model.train import Call, Train
from zuglauf.model.vehicles import Locomotive

_Rule = TypeVar("_Rule")
_TimedLeg = tuple[tuple[int, ...], tuple[float, ...]]


@dataclass(frozen=True, eq=False)
class CallingPlan:
    """An itinerary with one train's pins, dwells and tracks: a call for each of its stations.

    It knows no alignment, so what it keeps holds while that is edited.
    """

    itinerary: Itinerary
    calls: tuple[Call, ...]

    @cached_property
    def with_reference_engine(self) -> "CallingPlan":
        return CallingPlan(self.itinerary.with_reference_engine, self.calls)

    @cached_property
    def timed_legs(self) -> list[_TimedLeg]:
        """For each leg, its ends and the pinned stations between them: which, and where."""
        legs, places_m = [], self.itinerary.places_m
        for first, last in pairwise(self.itinerary.stops):
            marks = (first, *(i for i in range(first + 1, last) if self.calls[i].pins), last)
            legs.append((marks, tuple(places_m[index] for index in marks)))
        return legs

    @cached_property
    def has_allowances(self) -> bool:
        return any(call.allowance_s for call in self.calls[1:])

    @cached_property
    def stays_at(self) -> list[int]:
        """Those of its ends, 0 and -1, where it has a dwell or there are no sidings."""
        stations = self.itinerary.stations
        return [end for end in (0, -1) if self.calls[end].dwell_s or not stations[end].has_sidings]

    @cached_property
    def turnouts(self) -> tuple[Turnout, ...]:
        """The limits that turnouts set it, with these stops and on these tracks."""
        if not (met := self.itinerary.turnouts):
            return ()
        calls = (call for call in self.calls if call.station_id in met)
        return tuple(each for call in calls for each in met[call.station_id].limits(call))

    @cached_property
    def carried(self) -> list[Hauled]:
        """Between stations, each load as it was taken on: the same whatever line it is on now."""
        loads = list[Hauled]()
        for makeup, call in zip(self.itinerary.makeups, self.calls, strict=False):
            loads.append(loads[-1] if loads and not call.load else makeup.load)
        return loads

    @cached_property
    def loops(self) -> list[tuple[int, float]]:
        """The stations where it stops, its ends too, each with the length of its track if known."""
        stations = self.itinerary.stations
        stops = (i for i in self.itinerary.stops if stations[i].kind == StationKind.STATION)
        return [(i, room_m) for i in stops if (room_m := self._room_m(i)) < math.inf]

    def _room_m(self, index: int) -> float:
        station, booked = self.itinerary.stations[index], self.calls[index].track
        access = self.itinerary.access.get(station.id)
        if access and all(track.name != booked for track in station.tracks):
            return max(track.room_m for track in access.usable(stops=True))
        return station.room_m(booked)


class Journey:
    """A calling plan on a directed line: all that it takes to time one train.

    `stations`, `calls` and `distances_m` run in step; `makeups` lie between them. It is not to be
    changed, and is made anew for each edit of the alignment. Its line has its turnouts' limits.
    """

    def __init__(self, directed: DirectedLine, plan: CallingPlan) -> None:
        if plan.turnouts or directed.turnouts:
            directed = directed.with_turnouts(plan.turnouts)
        self.directed, self.plan, self.calls = directed, plan, plan.calls
        # Attributes and not properties, for those that a drag reads again and again.
        self.itinerary = itinerary = plan.itinerary
        self.stations: tuple[Station, ...] = itinerary.stations
        self.stops: tuple[int, ...] = itinerary.stops
        self.distances_m: Floats = itinerary.distances_m
        self.places_m: list[float] = itinerary.places_m
        self.makeups: tuple[Makeup, ...] = itinerary.makeups
        self.reference_makeups: tuple[Makeup, ...] = itinerary.reference_makeups
        self.timing: TabularTiming = itinerary.timing

    @property
    def timed_legs(self) -> list[_TimedLeg]:
        return self.plan.timed_legs

    @property
    def station_index(self) -> dict[str, int]:
        return self.itinerary.station_index

    @property
    def lengths_m(self) -> list[float]:
        return self.itinerary.lengths_m

    @property
    def legs(self) -> tuple[Leg, ...]:
        return self.itinerary.legs

    def line_beyond(self, index: int) -> Line:
        """The stored line whose rules hold from a station to the next."""
        return self.directed.line_over(self.places_m[index], self.places_m[index + 1])

    def by_line(self, rule: Callable[[Line], _Rule]) -> list[tuple[int, int, _Rule]]:
        """From and to which stations a rule of its lines stays the same, and what it is there."""
        count = len(self.stations) - 1
        if len(lines := self.directed.lines) == 1:
            return [(0, count, rule(lines[0]))]
        runs = groupby(range(count), lambda gap: rule(self._lines[gap]))
        return [(gaps[0], gaps[-1] + 1, value) for value, run in runs if (gaps := list(run))]

    @cached_property
    def _lines(self) -> list[Line]:
        return [self.line_beyond(gap) for gap in range(len(self.stations) - 1)]

    @property
    def by_tables(self) -> tuple[bool, ...]:
        """From each station to the next, whether its line books times by the tabular method."""
        if len(lines := self.directed.lines) == 1:
            return (lines[0].tabular.method == Method.TABULAR,) * (len(self.stations) - 1)
        return tuple([line.tabular.method == Method.TABULAR for line in self._lines])

    @property
    def as_timed(self) -> "Journey":
        """The journey that the tabular method times."""
        return self._with_reference_engine if self.reference_makeups else self

    @cached_property
    def _with_reference_engine(self) -> "Journey":
        return Journey(self.directed, self.plan.with_reference_engine)

    def leg(self, first: int, last: int) -> Leg:
        """From one station to a later one, without a stop."""
        return self.itinerary.leg(first, last)

    def spans_within(self, start_m: float, end_m: float) -> list[tuple[int, int]]:
        """The train's part of a stretch between stations, divided where it changes or turns."""
        return self.itinerary.spans_within(start_m, end_m)

    def part(self, first: int, calls: Sequence[Call]) -> "Journey":
        """From station `first` on, as far as these calls go."""
        itinerary = self.itinerary.part(first, [call.stop for call in calls])
        return Journey(self.directed, CallingPlan(itinerary, tuple(calls)))

    def varied(self, makeups: tuple[Makeup, ...], timing: TabularTiming | None = None) -> "Journey":
        """The same calls with another train, as for a trial load."""
        itinerary = replace(self.itinerary, makeups=makeups, timing=timing or self.timing)
        return Journey(self.directed, CallingPlan(itinerary, self.calls))


def plan_of(train: Train, itinerary: Itinerary) -> CallingPlan:
    """A train's calls on an itinerary: its own, or that of any train with the same `physics`."""
    given = {call.station_id: call for call in train.calls}
    calls = [given.get(each.id) or _passing(each.id) for each in itinerary.stations]
    for index in [index for index in itinerary.stops if not calls[index].stop]:
        calls[index] = replace(calls[index], stop=True)  # it has to reverse there
    return CallingPlan(itinerary, tuple(calls))


@lru_cache(maxsize=4096)
def _passing(station_id: str) -> Call:
    return Call(station_id, stop=False)


def journey_of(
    project: Project, train: Train, directed: DirectedLine, locomotive: Locomotive | None = None
) -> Journey:
    """A train's journey; with `locomotive`, as if that one worked it in the place of its own."""
    return Journey(directed, plan_of(train, itinerary_of(project, train, directed, locomotive)))
