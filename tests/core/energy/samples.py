"""Vehicles whose energy has a closed form: 100 t, 50 kN, 20 m/s and no resistance."""

from dataclasses import replace

from tests.core.timetables import ENGINE
from zuglauf.common.units import KM, KW, KWH
from zuglauf.model.line import Stretch
from zuglauf.model.traction.drive import Battery, Drive
from zuglauf.model.vehicles import Power

START_J = 100_000 * 20**2 / 2  # gained over 400 m and 40 s, and lost again likewise


def driven_by(power, **drive):
    battery = Battery(500 * KWH, 500 * KW, charging_efficiency=0.9)
    battery = battery if power == Power.BATTERY else None
    return replace(ENGINE, power=power, drive=Drive(**drive), battery=battery)


def stretches(*ends_km):
    return tuple(Stretch(a * KM, b * KM) for a, b in ends_km)


ELECTRIC = driven_by(Power.ELECTRIC, efficiency=0.8, auxiliaries_w=36 * KW, electric_brake_n=20_000)
