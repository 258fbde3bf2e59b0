"""A battery unit for which all has a closed form, on the level line from A to Z."""

from dataclasses import replace

from tests.core.timetables import ENGINE, level_line, timetable, train
from zuglauf.common.units import KM, KW, KWH
from zuglauf.model.line import Stretch
from zuglauf.model.operation.links import Link
from zuglauf.model.traction.drive import Battery, Drive
from zuglauf.model.vehicles import Power

# From A to Z takes 1040 s: 20 MJ at the rim in the first 400 m, and as much braked in the last.
DRIVE = Drive(efficiency=0.8, auxiliaries_w=100 * KW)
RUN_J = 20e6 / 0.8 + 100 * KW * 1040


def unit(kwh=100, drive=DRIVE, **more):
    battery = Battery(kwh * KWH, **{"charging_w": 400 * KW, "charging_efficiency": 0.9} | more)
    return replace(ENGINE, power=Power.BATTERY, drive=drive, battery=battery, multiple_unit=True)


def line_with(*wired_km, **chargers_kw):
    line = level_line(electrified=tuple(Stretch(a * KM, b * KM) for a, b in wired_km))
    powers_w = {name: kw * KW for name, kw in chargers_kw.items()}
    return replace(
        line, stations=tuple(replace(e, charger_w=powers_w.get(e.id)) for e in line.stations)
    )


def shuttle(count, *, linked=True, ring=False, **more):
    """T0 leaves A at 8:00, T1 leaves Z at 8:30, and so on. In a ring it is put away overnight."""
    trains = []
    for n in range(count):
        forms = (Link(f"T{n + 1}"),) if n + 1 < count else (Link("T0", put_away=True),) * ring
        leaves, calls = f"{8 + n // 2}:{n % 2 * 30:02}", "ZA" if n % 2 else "AZ"
        trains.append(train(f"T{n}", leaves, *calls, forms=forms * linked, **more))
    return trains


def with_batteries(line, *trains, **more):
    return timetable(line, *trains, engine=unit(**more))
