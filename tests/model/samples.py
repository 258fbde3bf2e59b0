"""Small lines, vehicles and trains for tests, written in km, ‰, km/h and t."""

import csv
from dataclasses import replace

from hypothesis import strategies as st

from zuglauf.common.units import KM, KMH, KN, TONNE
from zuglauf.core.running.journey import journey_of
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.edits.project import new_project, put_train_with_vehicles
from zuglauf.model.edits.trains import new_train
from zuglauf.model.line import Curve, GradientPoint, Line, SpeedLimit
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Load
from zuglauf.model.vehicles import EffortCurve, Formula, Locomotive, Power, Resistance
from zuglauf.store.shipped import shipped_vehicles


def metres(km):
    return round(km * KM, 6)


def points(*gradients):
    """From pairs of length and gradient, beginning at a height of 100 m."""
    found = [GradientPoint(0, 100)]
    for km, permille in gradients:
        last = found[-1]
        found.append(GradientPoint(last.position_m + metres(km), last.elevation_m + km * permille))
    return tuple(found)


def place(name, km, kind=StationKind.STATION):
    return Station(name, metres(km), kind, id=name)


def post(km):
    return place(f"Post {km}", km, StationKind.BLOCK_POST)


def curve(start_km, end_km, radius_m, *, left_hand=False):
    return Curve(metres(start_km), metres(end_km), radius_m, left_hand)


def limit(start_km, end_km, kmh):
    return SpeedLimit(metres(start_km), metres(end_km), kmh * KMH)


def line_of(*gradients, between=(), **more):
    """From A to Z. A station's id is its name."""
    profile = points(*gradients)
    ends = Station("A", 0, id="A"), Station("Z", profile[-1].position_m, id="Z")
    return Line("Sample", profile, (ends[0], *between, ends[1]), **more)


def shipped(name):
    return next(vehicle for vehicle in shipped_vehicles() if vehicle.name == name)


def own_resistance(a, b=0, c=0):
    return Resistance(Formula.OWN, a, b, c)


def steady_engine(kilonewtons=100, top_kmh=72, permille=0, **more):
    """100 t, the same effort and resistance at any speed: all about it has a closed form."""
    engine = Locomotive(
        name="Steady",
        power=Power.DIESEL,
        traction=EffortCurve(((0, kilonewtons * KN), (top_kmh * KMH, kilonewtons * KN))),
        mass_kg=100 * TONNE,
        adhesive_mass_kg=100 * TONNE,
        length_m=20,
        top_speed_ms=top_kmh * KMH,
        braking_ms2=0.5,
        resistance=own_resistance(permille),
        wagon_resistance=own_resistance(permille),
    )
    return replace(engine, **more)


def project_of(line, locomotive, load_t=0, *, reverse=False, vehicles=(), **changes):
    """With one train, which leaves at eight and stops at every station and halt."""
    project = new_project("Sample", line)
    train = new_train(line, project.categories[0], "101", 8 * 3600, reverse=reverse)
    train = replace(
        train, **{"locomotive_id": locomotive.id, "load": Load(load_t * TONNE)} | changes
    )
    return put_train_with_vehicles(project, train, (locomotive, *vehicles))


def journey_on(line, locomotive, load_t=0, *, reverse=False, **changes):
    project = project_of(line, locomotive, load_t, reverse=reverse, **changes)
    return journey_of(project, project.trains[0], directed_line(line, reverse=reverse))


def printed(data, name):
    with (data / "printed" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@st.composite
def lines(draw):
    """With curves, limits and places of every kind, none of them at round figures."""
    lengths = st.integers(20, 900) | st.integers(20, 4000)
    slopes = st.just(0) | st.integers(-30, 30) | st.integers(-200, 200)
    pairs = draw(st.lists(st.tuples(lengths, slopes), min_size=3, max_size=14))
    gradients = [(length_m / KM, tenths / 10) for length_m, tenths in pairs]
    places = st.integers(1, sum(length_m for length_m, _ in pairs) - 1).map(lambda m: m / KM)

    def stretches(make, values):
        ends = sorted(draw(st.sets(places, max_size=8)))
        return tuple(make(a, b, draw(values)) for a, b in zip(ends[::2], ends[1::2], strict=False))

    kinds = st.sampled_from(StationKind)
    return line_of(
        *gradients,
        between=[
            place(f"P {km}", km, draw(kinds)) for km in sorted(draw(st.sets(places, max_size=4)))
        ],
        curves=stretches(curve, st.integers(180, 900)),
        limits=stretches(limit, st.integers(20, 110)),
        speed_ms=draw(st.sampled_from([None, 60 * KMH, 100 * KMH])),
    )
