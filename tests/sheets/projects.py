"""Small and awkward projects to print. All are fictional."""

import math
from dataclasses import replace
from functools import cache

from zuglauf.common.units import HOUR, KM, KMH, MINUTE, TONNE
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.line import Curve, GradientPoint, Line, SpeedLimit, Stretch, Tunnel
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.train import Assistance, Call, Category, Load, Role, Train
from zuglauf.store.shipped import shipped_vehicles

ENGINE = next(each for each in shipped_vehicles() if each.id == "prussian-p-8")
PASSENGER = Category("Passenger", id="passenger")
GOODS = Category("Goods", "#ffee00", goods=True, id="goods")
MONDAY_TO_FRIDAY = 0b11111

LONG_NAME = "Sankt Wolfgang ob der Großen Mühlenwiese an der Waldmündung."
MARKUP, CZECH, CYRILLIC = "<b>A & B</b>", "Žďár u Třebíče", "Верхний Щёлково-Южный"


def points(*pairs):
    return tuple(GradientPoint(km * KM, height_m) for km, height_m in pairs)


def train(number, stations, leaves_s, **changes):
    """It stops at these stations, each an id or a call."""
    first, *others = (each if isinstance(each, Call) else Call(each) for each in stations)
    calls = (replace(first, departure_s=leaves_s), *others)
    made = Train(number, "line", PASSENGER.id, calls, ENGINE.id, Load(150 * TONNE), id=number)
    return replace(made, **changes)


def project_of(line, *trains):
    return Project("Test Railway", (line,), (PASSENGER, GOODS), (ENGINE,), (), trains)


def valley_line(**changes):
    """Twelve single-track kilometres, with 40 km/h from km 2 to km 3."""
    line = Line(
        "Valley line",
        points((0, 100), (1, 100), (5, 132), (7, 132), (12, 107)),
        (
            Station("Aue", 0, id="a"),
            Station("Berg", 4 * KM, StationKind.HALT, id="b"),
            Station("Castell", 6 * KM, id="c"),
            Station("Damm", 9 * KM, StationKind.BLOCK_POST, id="d"),
            Station("Eck", 12 * KM, id="e"),
        ),
        curves=(Curve(7500, 8000, 900),),
        limits=(SpeedLimit(2 * KM, 3 * KM, 40 * KMH),),
        tunnels=(Tunnel(10 * KM, 10.5 * KM),),
        speed_ms=80 * KMH,
        id="line",
    )
    return replace(line, **changes)


@cache
def valley():
    """P 1 and P 2 cross at Castell. G 3 runs through, over midnight, on five days."""
    waits = Call("c", departure_s=8 * HOUR + 16 * MINUTE, track="2")
    return project_of(
        valley_line(),
        train("P 1", ("a", "b", waits, "e"), 8 * HOUR),
        train("P 2", ("e", "c", "b", "a"), 8 * HOUR + 6 * MINUTE, days=MONDAY_TO_FRIDAY),
        train(
            "G 3",
            "ae",
            24 * HOUR - 3 * MINUTE,
            category_id=GOODS.id,
            days=MONDAY_TO_FRIDAY,
            timing=TabularTiming(hand_braked=True),
            load=Load(300 * TONNE, brake_percent=60),
        ),
    )


def _awkward_line(count):
    odd = {0: LONG_NAME, 2: MARKUP, 3: CZECH, 4: CYRILLIC, 6: LONG_NAME, count - 1: LONG_NAME[::-1]}
    kinds = {1: StationKind.HALT, 5: StationKind.BLOCK_POST}
    # Every tenth lies only 60 m behind the one before it.
    places = [500.0 * (index - 0.88 * (index % 10 == 7)) for index in range(count)]
    length_m = places[-1]
    stations = tuple(
        Station(odd.get(i, f"Ort {i}"), at_m, kinds.get(i % 9, StationKind.STATION), id=str(i))
        for i, at_m in enumerate(places)
    )

    def wavy(step_m, swing_m):
        every = [*range(0, int(length_m), step_m), length_m]
        heights = (990 + 9 * math.sin(x / 1500) + swing_m * math.sin(x / 170) for x in every)
        return tuple(map(GradientPoint, every, heights))

    return Line(
        f"{LONG_NAME} {MARKUP}",
        wavy(230, 0.3),
        stations,
        curves=(Curve(100, 160, 400), Curve(170, 230, 1250, left_hand=True), Curve(900, 2400, 600)),
        limits=(SpeedLimit(700, 720, 30 * KMH), SpeedLimit(1000, 1500, 50 * KMH)),
        reverse_limits=(SpeedLimit(3000, 3600, 40 * KMH),),
        tunnels=(Tunnel(2600, 2900),),
        bridges=(Stretch(2950, 3050),),
        double_track=(Stretch(0, 2000),),
        ground=wavy(90, 6),
        chainage=Chainage(112_340, descending=True, jumps=(Jump(1750, 1208_000),)),
        speed_ms=80 * KMH,
        id="line",
    )


@cache
def awkward(stations=12, trains=6, *, imperial=False):
    """Long and foreign names, a stop of two hours over midnight, a stall, and conflicts."""
    ids = [str(index) for index in range(stations)]
    helper = Assistance(ENGINE.id, Role.BANKER, "0", "6")
    long_stop = Call("3", dwell_s=120 * MINUTE, track="2", load=Load(90 * TONNE))
    ends = (Call("2"), Call("8", arrival_s=10 * HOUR + 7))
    made = [
        train(
            "Night 1", ("0", long_stop, ids[-1]), 23 * HOUR, assistance=(helper,), days=0b1010101
        ),
        train(MARKUP, ids[::-1], 23 * HOUR + 30 * MINUTE),
        train(LONG_NAME, ("0", ids[-1]), 9 * HOUR, load=Load(9000 * TONNE)),
        train("No engine", ends, 9 * HOUR + 50 * MINUTE, locomotive_id=None),
    ]
    for number in range(len(made), trains):
        calls = ids[:10] if number % 2 else ids[9::-3]
        made.append(train(f"R {number}", calls, number * 431 % (24 * HOUR), days=1 + number % 127))
    project = project_of(replace(_awkward_line(stations), imperial=imperial), *made)
    imprint = {"railway": CYRILLIC + LONG_NAME, "author": LONG_NAME, "valid_from": MARKUP}
    return replace(project, sheets=replace(project.sheets, **imprint))
