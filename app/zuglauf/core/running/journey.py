"""A train laid out along its route: its stations, its stops and its makeup between them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.run import Leg, Stage
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.cache import copy_with
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.makeup import Makeup, engines, hauled, makeup_of
from zuglauf.model.line import Line, Station, StationKind
from zuglauf.model.project import Project
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.train import Assistance, Call, Role, Train
from zuglauf.model.vehicles import Locomotive, Vehicle


@dataclass(frozen=True, eq=False)
class Journey:
    """`stations`, `calls` and `distances_m` run in step; `makeups` lie between them.

    Nothing that it remembers may depend on the route: see `on`.
    """

    directed: DirectedLine
    stations: tuple[Station, ...]
    calls: tuple[Call, ...]
    distances_m: Floats
    makeups: tuple[Makeup, ...]  # none for a train without a locomotive
    vehicles: tuple[Vehicle, ...]
    timing: TabularTiming
    reference_makeups: tuple[Makeup, ...]  # with the reference locomotive, if it has one
    loaded_ids: frozenset[str]  # the wagons that are loaded on some part of it
    entered_brakes: tuple[float | None, ...]  # percentages between stations, locomotive or not

    @cached_property
    def memo(self) -> dict[Any, Any]:
        """For what others derive from it."""
        return {}

    @cached_property
    def station_index(self) -> dict[str, int]:
        return {station.id: index for index, station in enumerate(self.stations)}

    @cached_property
    def stops(self) -> tuple[int, ...]:
        return tuple(index for index, call in enumerate(self.calls) if call.stop)

    @cached_property
    def lengths_m(self) -> list[float]:
        return [ahead - here for here, ahead in pairwise(self.places_m)]

    @cached_property
    def legs(self) -> tuple[Leg, ...]:
        if not self.makeups:
            return ()
        return tuple(self.leg(first, last) for first, last in pairwise(self.stops))

    @cached_property
    def legs_stations_m(self) -> list[tuple[float, ...]]:
        return [tuple(self.places_m[first : last + 1]) for first, last in pairwise(self.stops)]

    @property
    def as_timed(self) -> "Journey":
        """The journey that the tabular method times."""
        if not self.reference_makeups:
            return self
        if "as timed" not in self.memo:
            self.memo["as timed"] = replace(self, makeups=self.reference_makeups)
        timed: Journey = self.memo["as timed"]
        self.memo["as timed"] = timed = (
            timed if timed.directed is self.directed else timed.on(self.directed)
        )
        return timed

    @cached_property
    def timed_legs(self) -> list[tuple[tuple[int, ...], tuple[float, ...]]]:
        """For each leg, its ends and the pinned stations between them: which, and where."""
        legs = []
        for first, last in pairwise(self.stops):
            marks = (first, *(i for i in range(first + 1, last) if self.calls[i].pins), last)
            legs.append((marks, tuple(self.places_m[index] for index in marks)))
        return legs

    @cached_property
    def loops(self) -> list[tuple[int, float]]:
        """The stations where it stops, its ends too, each with the length of its track if known."""
        stops = ((i, self.stations[i]) for i in self.stops)
        rooms = (
            (i, s.room_m(self.calls[i].track)) for i, s in stops if s.kind == StationKind.STATION
        )
        return [(index, room_m) for index, room_m in rooms if room_m < math.inf]

    @property
    @derived
    def itinerary(self) -> Itinerary:
        return Itinerary(
            self.stations,
            self.stops,
            self.distances_m,
            self.makeups,
            self.vehicles,
            self.timing,
            self.reference_makeups,
            self.loaded_ids,
            self.entered_brakes,
        )

    def varied(self, makeups: tuple[Makeup, ...], timing: TabularTiming | None = None) -> "Journey":
        return replace(self, makeups=makeups, timing=timing or self.timing)

    def on(self, directed: DirectedLine) -> "Journey":
        """The same journey on a line that differs in nothing but its alignment."""
        return copy_with(self, directed=directed)

    def leg(self, first: int, last: int) -> Leg:
        """From one station to a later one, without a stop."""
        return tuple(
            Stage(self.places_m[start], self.places_m[end], self.makeups[start])
            for start, end in self._unchanged(first, last)
        )

    def spans_within(self, start_m: float, end_m: float) -> list[tuple[int, int]]:
        """The train's part of a stretch between stations, divided where its makeup changes."""
        first, last = bisect_left(self.places_m, start_m), bisect_right(self.places_m, end_m) - 1
        return self._unchanged(first, last) if first < last else []

    @cached_property
    def places_m(self) -> list[float]:
        places: list[float] = self.distances_m.tolist()
        return places

    @cached_property
    def _changes(self) -> list[int]:
        return [i for i, (old, new) in enumerate(pairwise(self.makeups), 1) if new is not old]

    def _unchanged(self, first: int, last: int) -> list[tuple[int, int]]:
        if not self._changes:
            return [(first, last)]
        return list(pairwise((first, *(i for i in self._changes if first < i < last), last)))

    def part(self, first: int, calls: Sequence[Call]) -> "Journey":
        """From station `first` on, as far as these calls go."""
        stations, gaps = slice(first, first + len(calls)), slice(first, first + len(calls) - 1)
        return replace(
            self,
            stations=self.stations[stations],
            calls=tuple(calls),
            distances_m=self.distances_m[stations],
            makeups=self.makeups[gaps],
            reference_makeups=self.reference_makeups[gaps],
            entered_brakes=self.entered_brakes[gaps],
        )


def journey_of(
    project: Project, train: Train, directed: DirectedLine, locomotive: Locomotive | None = None
) -> Journey:
    """With `locomotive`, as if that one worked the train in the place of its own."""
    stations = project.stations_of(train)
    given = {call.station_id: call for call in train.calls}
    calls = tuple(given.get(station.id) or Call(station.id, stop=False) for station in stations)
    if locomotive is None and train.locomotive_id is not None:
        locomotive = project.locomotive(train.locomotive_id)
    reference_id = train.timing.reference_id
    own, reference = (
        _makeups(project, train, directed.line, stations, calls, engine) if engine else ()
        for engine in (locomotive, project.locomotive(reference_id) if reference_id else None)
    )
    in_train = (train.vehicle_ids - {reference_id}) | {train.locomotive_id}
    loads = (train.load, *(call.load for call in calls if call.load))
    _, *carried = accumulate(calls[:-1], lambda load, call: call.load or load, initial=train.load)
    return Journey(
        directed,
        stations,
        calls,
        np.array([directed.distance_m(station.position_m) for station in stations], float),
        own,
        tuple(vehicle for vehicle in project.vehicles if vehicle.id in in_train),
        train.timing,
        reference,
        frozenset(group.wagon_id for load in loads for group in load.wagons if group.loaded),
        tuple(load.brake_percent for load in carried),
    )


def _makeups(
    project: Project,
    train: Train,
    line: Line,
    stations: Sequence[Station],
    calls: Sequence[Call],
    locomotive: Locomotive,
) -> tuple[Makeup, ...]:
    makeups: list[Makeup] = []
    load, before = train.load, None
    for call, (here, ahead) in zip(calls, pairwise(stations), strict=False):
        load = call.load or load
        helpers = [helper for helper in train.assistance if _assists(helper, line, here, ahead)]
        if before is None or before[0] is not load or before[1] != helpers:
            ahead_first = sorted(helpers, key=lambda helper: helper.role == Role.BANKER)
            team = (locomotive, *(project.locomotive(h.locomotive_id) for h in ahead_first))
            bankers = sum(helper.role == Role.BANKER for helper in helpers)
            makeup = makeup_of(
                engines(team, line.gauge_m, bankers),
                hauled(project, line, load, locomotive),
                train.braking_ms2 or locomotive.braking_ms2,
                train.top_speed_ms or math.inf,
            )
            before = (load, helpers)
        makeups.append(makeup)
    return tuple(makeups)


def _assists(helper: Assistance, line: Line, here: Station, ahead: Station) -> bool:
    ends = (helper.from_station_id, helper.to_station_id)
    low, high = sorted(line.station(station_id).position_m for station_id in ends)
    return low < (here.position_m + ahead.position_m) / 2 < high
