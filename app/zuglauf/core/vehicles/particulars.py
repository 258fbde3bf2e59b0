"""What a maker states of a modern vehicle: which figures apply to it, and in what units."""

from dataclasses import replace

import numpy as np

from zuglauf.common.i18n import mark
from zuglauf.common.measures import Measures, Quantity
from zuglauf.common.units import KWH, TONNE
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.efficiencies import TAKE_CURRENT, recovers
from zuglauf.model.traction.drive import Battery, Drive
from zuglauf.model.vehicles import Locomotive, Power

POWER_NAMES = {
    Power.STEAM: mark("Steam"),
    Power.DIESEL: mark("Diesel"),
    Power.ELECTRIC: mark("Electric"),
    Power.BATTERY: mark("Battery"),
    Power.HYDROGEN: mark("Hydrogen"),
    Power.BI_MODE: mark("Bi-mode"),
}
CAPACITY = Quantity("kWh", KWH, 1)
_ONLY_FOR = {
    "efficiency": TAKE_CURRENT,
    "electric_brake_n": TAKE_CURRENT,
    "electric_brake_w": TAKE_CURRENT,
    "recovery_efficiency": TAKE_CURRENT,
    "fuel_efficiency": (Power.DIESEL, Power.HYDROGEN, Power.BI_MODE),
    "off_wire_power_w": (Power.BATTERY, Power.BI_MODE),
}
# A new battery, until its own figures are entered: so much for each tonne, full in half an hour.
_STARTING_J_PER_KG, _STARTING_CHARGE_S = 6 * KWH / TONNE, 1800


def applies(figure: str, power: Power) -> bool:
    """Whether this field of `Drive` counts for such a vehicle."""
    return power != Power.STEAM and power in _ONLY_FOR.get(figure, Power)


def with_power(locomotive: Locomotive, power: Power) -> Locomotive:
    """The locomotive with another power. Steam drops what would count for it unseen."""
    if power == Power.STEAM:
        return replace(
            locomotive, power=power, drive=Drive(), seats=None, payload_kg=0.0, brake_percent=None
        )
    battery = locomotive.battery
    if power == Power.BATTERY and battery is None:
        capacity_j = min(round(locomotive.mass_kg * _STARTING_J_PER_KG / KWH), 20_000) * KWH
        battery = Battery(capacity_j, capacity_j / _STARTING_CHARGE_S)
    return replace(locomotive, power=power, battery=battery)


def force_terms(measures: Measures) -> list[Quantity]:
    """The units of A, B and C in A + BV + CV², as makers print them."""
    force, speed = measures.force, measures.speed
    per = f"{force.unit}/({speed.unit})" if "/" in speed.unit else f"{force.unit}/{speed.unit}"
    return [
        Quantity(unit, force.scale / speed.scale**n, force.decimals + 4 + 2 * n)
        for n, unit in enumerate((force.unit, per, f"{per}²"))
    ]


def electric_brake_n(locomotive: Locomotive, speeds_ms: Floats) -> Floats | None:
    """The most that its electric brake holds at these speeds, if it has one."""
    force_n, power_w = locomotive.drive.electric_brake_n, locomotive.drive.electric_brake_w
    if not recovers(locomotive):
        return None
    by_power = (np.inf if power_w is None else power_w) / np.maximum(speeds_ms, 1e-3)
    return np.minimum(by_power, np.inf if force_n is None else force_n)
