"""A short way to write lines and trains down. Places are in km, speeds in km/h."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator

from zuglauf.common.notation import parse_days, parse_time
from zuglauf.common.units import KM, KMH
from zuglauf.exchange.merging.survey import profile_from_gradients, signed_curve
from zuglauf.model.edits.project import put_train_with_vehicles
from zuglauf.model.edits.trains import new_train, pin, set_ends
from zuglauf.model.line import GradientPoint, Line, SpeedLimit
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind, StationTrack
from zuglauf.model.train import Assistance, Category, Load, Role, Train, WagonGroup
from zuglauf.store.shipped import shipped_vehicles


def metres(*places_km: float) -> list[float]:
    return [float(round(km * KM)) for km in places_km]


def station(name: str, km: float, *lengths_m: float) -> Station:
    tracks = tuple(StationTrack(str(n), length) for n, length in enumerate(lengths_m, 1))
    return Station(name, *metres(km), StationKind.STATION, tracks or (StationTrack("1"),))


def halt(name: str, km: float) -> Station:
    return replace(station(name, km), kind=StationKind.HALT)


def block_post(name: str, km: float) -> Station:
    return replace(station(name, km), kind=StationKind.BLOCK_POST)


def line_of(
    name: str,
    height_m: float,
    gradients: dict[float, float],
    stations: Sequence[Station],
    curves: Sequence[tuple[float, float, float]],
    limits: Sequence[tuple[float, float, float]],
    **more: Any,
) -> Line:
    changes = list(zip(metres(*gradients), gradients.values(), strict=True))
    profile = profile_from_gradients(changes, 0, stations[-1].position_m, height_m)
    return Line(
        name,
        tuple(replace(point, elevation_m=round(point.elevation_m, 3)) for point in profile),
        tuple(stations),
        curves=tuple(signed_curve(*metres(a, b), radius_m) for a, b, radius_m in curves),
        limits=tuple(SpeedLimit(*metres(a, b), kmh * KMH) for a, b, kmh in limits),
        **more,
    )


def with_ground(line: Line, above_rail_m: dict[float, float], step_m: float) -> Line:
    """A smooth ground line through heights above the rail."""
    known_m = metres(*above_rail_m)
    above = PchipInterpolator(known_m, list(above_rail_m.values()))
    places_m = np.union1d(np.arange(line.start_m, line.end_m, step_m), known_m).tolist()
    points = (GradientPoint(x, round(line.elevation_m(x) + float(above(x)), 1)) for x in places_m)
    return replace(line, ground=tuple(points))


def vehicle_id(name: str) -> str:
    return next(vehicle.id for vehicle in shipped_vehicles() if vehicle.name == name)


def consist(*groups: tuple[int, str], loaded: bool = True) -> Load:
    return Load(wagons=tuple(WagonGroup(vehicle_id(name), n, loaded) for n, name in groups))


@dataclass(frozen=True)
class Service:
    """What trains of one kind share. A station goes by the first letters of its name."""

    line: Line
    category: Category
    locomotive: str
    load: Load
    stops: tuple[str, ...] | None = None  # None: all
    days: str = "daily"
    ends: tuple[str, str] | None = None
    banker: tuple[str, str, str] | None = None  # the engine, from, to

    def train(self, number: str, leaves: str, **waits_until: str) -> Train:
        """Even numbers run back. A station where it waits is a stop."""
        line, back = self.line, int(number.split()[-1]) % 2 == 0
        train = new_train(line, self.category, number, parse_time(leaves), reverse=back)
        if self.ends:
            train = set_ends(train, line, *map(self._station_id, self.ends[:: -1 if back else 1]))
        first, *between, last = train.calls
        if self.stops is not None:
            stops = set(map(self._station_id, (*self.stops, *waits_until)))
            between = [call for call in between if call.station_id in stops]
        train = replace(
            train,
            calls=(first, *between, last),
            locomotive_id=vehicle_id(self.locomotive),
            load=self.load,
            days=parse_days(self.days),
        )
        if self.banker:
            engine, *stretch = self.banker
            helper = Assistance(vehicle_id(engine), Role.BANKER, *map(self._station_id, stretch))
            train = replace(train, assistance=(helper,))
        for place, time in waits_until.items():
            train = pin(train, line, self._station_id(place), parse_time(time), arrival=False)
        return train

    def _station_id(self, letters: str) -> str:
        (found,) = (each for each in self.line.stations if each.name.startswith(letters))
        return found.id


def with_trains(project: Project, trains: Sequence[Train]) -> Project:
    for train in sorted(trains, key=lambda train: train.anchor_s):
        project = put_train_with_vehicles(project, train, shipped_vehicles())
    return project
