"""The usual project, which speed is measured on. Its line is fictional, and always the same."""

import random
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.units import DAY, HOUR, KM, KMH, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Curve, GradientPoint, Line, SpeedLimit, Stretch, Tunnel
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind, StationTrack
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Category, Load, Train, WagonGroup
from zuglauf.model.vehicles import Locomotive, Wagon
from zuglauf.store.shipped import shipped_vehicles

EXPRESS = Category("Express", "#b3261e", margin=0.05, dwell_s=120, id="express")
STOPPING = Category("Stopping train", "#2563b0", margin=0.05, dwell_s=30, id="stopping")
GOODS = Category("Goods train", "#3b7d3b", margin=0.08, dwell_s=180, goods=True, id="goods")


class _Service(NamedTuple):
    category: Category
    locomotive_id: str
    load: Load
    stops_every: int  # stations; 0 runs through
    top_speed_kmh: float | None = None


def _wagons(wagon_id: str, count: int) -> Load:
    return Load(wagons=(WagonGroup(wagon_id, count),))


# The fast ones first: they leave in this order, so that few catch another up.
_SERVICES = (
    _Service(EXPRESS, "generic-electric", _wagons("modern-coach", 8), 12),
    _Service(EXPRESS, "generic-electric", Load(520 * TONNE), 6),
    _Service(EXPRESS, "generic-diesel", Load(240 * TONNE), 6),
    _Service(GOODS, "generic-electric", _wagons("modern-bogie-wagon", 14), 0),
    _Service(STOPPING, "generic-electric-multiple-unit", Load(), 1),
    _Service(GOODS, "generic-electric", Load(1200 * TONNE), 12, 80),
    _Service(STOPPING, "generic-diesel-multiple-unit", Load(), 2),
    _Service(GOODS, "generic-diesel", Load(600 * TONNE, brake_percent=70), 0, 80),
    _Service(STOPPING, "generic-diesel", Load(180 * TONNE), 1),
    _Service(EXPRESS, "prussian-p-8", _wagons("bogie-coach", 5), 4),
)
KINDS = 2 * len(_SERVICES)  # each service, either way
_TONNES = {0: 400, 3: 1100, 4: 15, 6: 10, 9: 200}  # of those that have no plain load


def usual_line(length_km: float = 100) -> Line:
    """For every 100 km: 350 gradients, 25 stations, 60 curves, 20 limits and 3 tunnels."""
    dice, length_m = random.Random(1912), length_km * KM

    def places_m(per_100_km: float, least: int = 1) -> list[float]:
        """From end to end, unevenly, in this many pieces."""
        count = max(round(per_100_km * length_km / 100), least)
        between = (index + dice.uniform(-0.3, 0.3) for index in range(1, count))
        return [0.0, *(round(each * length_m / count, -1) for each in between), length_m]

    profile, permille = [GradientPoint(0.0, 200.0)], 0.0
    for position_m in places_m(350)[1:]:
        last = profile[-1]
        towards_home = (200 - last.elevation_m) / 100
        permille = min(max(0.8 * permille + dice.gauss(towards_home, 3.5), -12.5), 12.5)
        rise_m = permille * (position_m - last.position_m) / 1000
        profile.append(GradientPoint(position_m, round(last.elevation_m + rise_m, 2)))

    stations_m = places_m(25 - 100 / length_km, least=2)
    stations = tuple(
        Station(
            f"Station {index + 1}",
            position_m,
            StationKind.HALT
            if index % 6 == 5 and position_m < stations_m[-2]
            else StationKind.STATION,
            tuple(StationTrack(str(track), 750) for track in range(1, 4 if index % 4 else 6)),
            id=f"station-{index + 1}",
        )
        for index, position_m in enumerate(stations_m)
    )
    return Line(
        "Usual line (fictional)",
        tuple(profile),
        stations,
        curves=tuple(
            Curve(x, x + dice.randrange(150, 600, 10), dice.choice((500, 700, 900, 1200, 2000)))
            for x in places_m(61)[1:-1]
        ),
        limits=tuple(
            SpeedLimit(x, x + dice.randrange(300, 1800, 50), dice.choice((70, 90, 100, 110)) * KMH)
            for x in places_m(21)[1:-1]
        ),
        tunnels=tuple(Tunnel(x, x + dice.randrange(200, 900, 10)) for x in places_m(4)[1:-1]),
        double_track=(Stretch(0.0, stations_m[-2]),),  # the last section is single
        speed_ms=140 * KMH,
        id="usual-line",
    )


def repeating_project(length_km: float = 100, trains: int = 200) -> Project:
    """Twenty kinds of train over the whole line, repeated evenly through the day."""
    line = usual_line(length_km)
    cycle_s = DAY / max(trains / KINDS, 1)
    made = []
    for count in range(trains):
        cycle, kind = divmod(count, KINDS)
        nth, reverse = divmod(kind, 2)
        service = _SERVICES[nth]
        first, *between, last = line.stations[:: -1 if reverse else 1]
        stops = (
            between[service.stops_every - 1 :: service.stops_every] if service.stops_every else []
        )
        leaves_s = 5 * HOUR + cycle_s * (cycle + 0.66 * nth / len(_SERVICES))
        calls = (
            Call(first.id, departure_s=6 * round(leaves_s / 6) % DAY),
            *(Call(station.id) for station in (*stops, last)),
        )
        train = Train(
            str(1001 + count),
            line.id,
            service.category.id,
            calls,
            service.locomotive_id,
            service.load,
            id=f"train-{count + 1}",
        )
        if service.top_speed_kmh:
            train = replace(train, top_speed_ms=service.top_speed_kmh * KMH)
        made.append(train)
    used = {vehicle_id for train in made for vehicle_id in train.vehicle_ids}
    vehicles = [vehicle for vehicle in shipped_vehicles() if vehicle.id in used]
    return Project(
        "Usual project (fictional)",
        (line,),
        (EXPRESS, STOPPING, GOODS),
        tuple(vehicle for vehicle in vehicles if isinstance(vehicle, Locomotive)),
        tuple(vehicle for vehicle in vehicles if isinstance(vehicle, Wagon)),
        tuple(made),
    )


def usual_project(length_km: float = 100, trains: int = 200) -> Project:
    """The same services as in a real timetable: each train has its own load, stops and pins."""
    project, dice = repeating_project(length_km, trains), random.Random(1913)
    stations = project.lines[0].stations
    varied = [_varied(train, nth, stations, dice) for nth, train in enumerate(project.trains)]
    timed = analyse(replace(project, trains=tuple(varied))).timed_trains
    return replace(project, trains=tuple(_pinned(timed[train.id], dice) for train in varied))


def _varied(train, nth, stations, dice):
    """With a load within a fifth of its service's, and a few stops added or left out."""
    service = _SERVICES[nth % KINDS // 2]
    mass_kg = round(
        dice.uniform(0.8, 1.2) * (service.load.mass_kg or _TONNES[nth % KINDS // 2] * TONNE)
    )
    _, *between, last = (station.id for station in stations[:: -1 if nth % 2 else 1])
    stops = {call.station_id for call in train.calls[1:-1]}
    stops ^= set(dice.sample(between, dice.randint(1, max(len(between) // 6, 1))))
    calls = train.calls[0], *(Call(each) for each in between if each in stops), Call(last)
    return replace(train, calls=calls, load=replace(train.load, mass_kg=mass_kg, wagons=()))


def _pinned(timed, dice):
    """With its arrival and every third departure pinned, each with up to 30 s more in hand."""
    (first, *between, last), index, later_s = timed.train.calls, timed.pattern.station_index, 0
    calls = [first]
    for call in between:
        if dice.random() < 1 / 3:
            later_s += 6 * dice.randint(0, 5)
            call = replace(call, departure_s=timed.departure_s(index[call.station_id]) + later_s)
        calls.append(call)
    arrival_s = timed.arrival_s(index[last.station_id]) + later_s + 6 * dice.randint(0, 5)
    return replace(timed.train, calls=(*calls, replace(last, arrival_s=arrival_s)))


def electrified(project):
    """The same under a wire with a neutral section every 25 km, through which trains coast."""
    line = project.lines[0]
    starts_m = range(round(line.start_m + 23.1 * KM), round(line.end_m - KM), round(25 * KM))
    neutral = tuple(Stretch(float(start_m), start_m + 150.0) for start_m in starts_m)
    wired = (Stretch(line.start_m, line.end_m),)
    return put_line(project, replace(line, electrified=wired, neutral_sections=neutral))


def tabular(project):
    """The same, timed by the tabular method."""
    return put_line(project, replace(project.lines[0], tabular=TabularRules(Method.TABULAR)))
