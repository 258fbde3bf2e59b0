"""A train laid out along its route: its stations, its stops and its makeup between them."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.makeup import Makeup, engines, hauled
from zuglauf.core.route import Route
from zuglauf.core.run import Leg, Stage
from zuglauf.model.line import Station
from zuglauf.model.project import Project
from zuglauf.model.train import Assistance, Call, Train
from zuglauf.model.vehicles import Locomotive


@dataclass(frozen=True, eq=False)
class Journey:
    """`stations`, `calls` and `distances_m` run in step; `makeups` lie between them."""

    route: Route
    stations: tuple[Station, ...]
    calls: tuple[Call, ...]
    distances_m: Floats
    makeups: tuple[Makeup, ...]  # none for a train without a locomotive

    @cached_property
    def stops(self) -> tuple[int, ...]:
        return tuple(index for index, call in enumerate(self.calls) if call.stop)

    @cached_property
    def legs(self) -> tuple[Leg, ...]:
        if not self.makeups:
            return ()
        return tuple(self.leg(first, last) for first, last in pairwise(self.stops))

    def leg(self, first: int, last: int) -> Leg:
        """From a stop at one station to a stop at a later one."""
        changes = (i for i in range(first + 1, last) if self.makeups[i] is not self.makeups[i - 1])
        return tuple(
            Stage(float(self.distances_m[start]), float(self.distances_m[end]), self.makeups[start])
            for start, end in pairwise((first, *changes, last))
        )

    def stopping_also_at(self, index: int) -> "Journey":
        stop = replace(self.calls[index], stop=True)
        return replace(self, calls=(*self.calls[:index], stop, *self.calls[index + 1 :]))


def journey_of(
    project: Project, train: Train, route: Route, locomotive: Locomotive | None = None
) -> Journey:
    """With `locomotive`, as if that one worked the train in place of its own."""
    stations = project.stations_of(train)
    given = {call.station_id: call for call in train.calls}
    calls = tuple(given.get(station.id) or Call(station.id, stop=False) for station in stations)
    distances_m = np.array([route.distance_m(station.position_m) for station in stations], float)
    if locomotive is None and train.locomotive_id is not None:
        locomotive = project.locomotive(train.locomotive_id)
    makeups: list[Makeup] = []
    if locomotive is not None:
        load, before = train.load, None
        for call, (here, ahead) in zip(calls, pairwise(stations), strict=False):
            load = call.load or load
            helpers = [h for h in train.assistance if _assists(h, route, here, ahead)]
            if before is None or before[0] is not load or before[1] != helpers:
                team = (locomotive, *(project.locomotive(h.locomotive_id) for h in helpers))
                makeup = Makeup(
                    engines(team, route.line.gauge_m),
                    hauled(project, route.line, load, locomotive),
                    train.braking_ms2 or locomotive.braking_ms2,
                    train.top_speed_ms or math.inf,
                )
                before = (load, helpers)
            makeups.append(makeup)
    return Journey(route, stations, calls, distances_m, tuple(makeups))


def _assists(helper: Assistance, route: Route, here: Station, ahead: Station) -> bool:
    ends = (helper.from_station_id, helper.to_station_id)
    low, high = sorted(route.line.station(station_id).position_m for station_id in ends)
    return low < (here.position_m + ahead.position_m) / 2 < high
