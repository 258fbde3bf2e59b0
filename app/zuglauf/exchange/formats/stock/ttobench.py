"""Trains of the TTOBench library, in JSON. Each figure there names its unit."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import DECELERATION, METRIC, SHARE
from zuglauf.common.notation import format_number
from zuglauf.common.units import KMH, KN, KW, PERCENT, TONNE, G
from zuglauf.exchange.merging.found import Formation, Imported
from zuglauf.exchange.merging.vehicles import USUAL_BRAKING_MS2, guessed_length_m
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.syntax.tree import Node
from zuglauf.model.support.checks import check_range, printable_name
from zuglauf.model.traction.drive import Drive
from zuglauf.model.train import Load
from zuglauf.model.vehicles import (
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    Traction,
)


class _Entry(NamedTuple):
    """A figure that a file may give: its name, its units, and its range in the first of them."""

    what: str
    units: Mapping[str, float]
    low: float
    high: float


def _per_speed(exponent: int) -> dict[str, float]:
    raised = "^2" if exponent == 2 else ""
    return {
        f"{force}/({speed}){raised}": force_n / speed_ms**exponent
        for force, force_n in (("N", 1.0), ("kN", KN))
        for speed, speed_ms in (("m/s", 1.0), ("km/h", KMH))
    }


_FORCES = {"kN": KN, "N": 1.0, "daN": 10.0}
_POWERS = {"kW": KW, "W": 1.0, "MW": 1000 * KW}
_RATES = {"m/s²": 1.0}
_SHARES = {"%": PERCENT, "-": 1.0}
_SQUARES = _per_speed(2) | {"kg/m": 1.0, "t/m": TONNE}
_ENTRIES = {
    "mass": _Entry(mark("The mass"), {"t": TONNE, "kg": 1.0}, 1, 5000),
    "rho": _Entry(mark("The rotating-mass factor"), _SHARES, 0, 200),
    "length": _Entry(mark("The length"), {"m": 1.0, "km": 1000.0}, 1, 2000),
    "num seats": _Entry(mark("The number of seats"), {"-": 1.0}, 0, 5000),
    "max speed": _Entry(mark("The top speed"), {"km/h": KMH, "m/s": 1.0}, 5, 600),
    "max traction power": _Entry(mark("The power"), _POWERS, 5, 50_000),
    "max traction force": _Entry(mark("The starting effort"), _FORCES, 1, 10_000),
    "max reg braking power": _Entry(mark("The electric brake's power"), _POWERS, 0, 50_000),
    "max reg braking force": _Entry(mark("The electric brake's force"), _FORCES, 0, 10_000),
    "max pn braking force": _Entry(mark("The braking force"), _FORCES, 0, 100_000),
    "max acceleration": _Entry(mark("The highest acceleration"), _RATES, 0.05, 3),
    "max deceleration": _Entry(mark("The highest braking rate"), _RATES, 0.05, 3),
    "rolling resistance r0": _Entry(mark("The coefficient a"), _FORCES, 0, 1000),
    "rolling resistance r1": _Entry(mark("The coefficient b"), _per_speed(1), 0, 20_000),
    "rolling resistance r2": _Entry(mark("The coefficient c"), _SQUARES, 0, 2000),
    "efficiency traction": _Entry(mark("An efficiency"), _SHARES, 1, 100),
    "efficiency reg brake": _Entry(mark("An efficiency"), _SHARES, 0, 100),
}
_RESISTANCE = ("rolling resistance r0", "rolling resistance r1", "rolling resistance r2")
_NEEDED = ("mass", "max speed", "max traction force", *_RESISTANCE)


def is_train(document: Node) -> bool:
    return any(document.get(key) for key in _NEEDED)


def read_train(document: Node, fallback_name: str) -> Imported:
    imported = Imported()
    notes = imported.notes
    document.note_other_keys((*_ENTRIES, "metadata", "num coaches"), notes)
    given = {
        key: _figure(document[key], key, notes)
        for key in _ENTRIES
        if key in _NEEDED or ((node := document.get(key)) and node.get("value"))
    }
    metadata = document.get("metadata")
    name = printable_name(metadata.text_or("id", fallback_name) if metadata else fallback_name)
    mass_kg, factor = given["mass"], _rotating_factor(given, notes)
    source = tr("Imported from a TTOBench file. All of its mass is taken to be adhesive.")
    if (length_m := given.get("length")) is None:
        length_m = guessed_length_m(mass_kg)
        guess = tr(
            "The file gives no length: {length} is a guess from the mass.",
            length=METRIC.length.text(length_m),
        )
        notes.append(Loss(guess))
        source += f" {guess}"
    locomotive = Locomotive(
        name=name,
        source=source,
        power=Power.ELECTRIC,
        multiple_unit=True,
        gauge_m=None,
        length_m=length_m,
        top_speed_ms=given["max speed"],
        mass_kg=mass_kg,
        adhesive_mass_kg=mass_kg,
        rotating_mass_factor=factor,
        resistance=Resistance(Formula.FORCES, *(given[key] for key in _RESISTANCE)),
        traction=_traction(document, given),
        braking_ms2=_braking_ms2(given, mass_kg * factor, notes),
        drive=_drive(given),
        seats=round(given["num seats"]) if "num seats" in given else None,
    )
    imported.formations.append(Formation(name, locomotive, Load(), goods=False))
    return imported


def _spelled(unit: str) -> str:
    return unit.lower().replace(" ", "").replace("^", "").replace("²", "2")


def _figure(node: Node, key: str, notes: list[str]) -> float:
    """An entry in SI, once it is known to lie in its range."""
    what, units, low, high = _ENTRIES[key]
    sizes = {_spelled(unit): size for unit, size in units.items()}
    if (unit := _spelled(node["unit"].text())) not in sizes:
        raise node["unit"].error(tr("It must be one of: {choices}.", choices=", ".join(units)))
    figure = node["value"].number()
    value = figure * sizes[unit]
    if key.startswith("efficiency") and unit == "%" and 0 < figure <= 1:
        value = figure
        meant = tr(
            "“{figure} %” was taken to mean {share}.",
            figure=format_number(figure, 4),
            share=SHARE.text(value),
        )
        notes.append(Loss(f"{node}: {meant}"))
    usual, scale = next(iter(units.items()))
    with at_place(node):
        check_range(what, value, low, high, usual.strip("-"), scale)
    return value


def _rotating_factor(given: Mapping[str, float], notes: list[str]) -> float:
    """The files give it as an addition, and sometimes as the factor itself."""
    if (rho := given.get("rho")) is None:
        notes.append(Loss(tr("The file gives no rotating masses (“rho”): 6 % were added.")))
        return 1.06
    return rho if rho >= 1 else 1 + rho


def _traction(document: Node, given: Mapping[str, float]) -> Traction:
    force_n = given["max traction force"]
    if (power_w := given.get("max traction power")) is None:
        return EffortCurve(((0, force_n), (given["max speed"], force_n)))
    with at_place(document["max traction force"]):  # the stated force holds, whatever it asks
        return PowerRating(power_w, force_n, max(0.33, force_n / (given["mass"] * G)))


def _braking_ms2(given: Mapping[str, float], inertia_kg: float, notes: list[str]) -> float:
    """The stated limit, or less if the brakes cannot keep that up from the top speed."""
    stated_ms2 = given.get("max deceleration")
    if (friction_n := given.get("max pn braking force")) is not None:
        drive = _drive(given)
        power_w = drive.electric_brake_w
        limits_n = (drive.electric_brake_n, power_w and power_w / given["max speed"])
        rate_ms2 = (friction_n + min(filter(None, limits_n), default=0)) / inertia_kg
        if rate_ms2 < (stated_ms2 or math.inf):
            with at_place("max pn braking force"):
                check_range(mark("The braking rate"), min(rate_ms2, 3), 0.05, 3, "m/s²")
        if rate_ms2 < (stated_ms2 or 3):
            note = tr(
                "It brakes at {rate}, which is what its brakes give at top speed.",
                rate=DECELERATION.text(rate_ms2),
            )
            notes.append(Loss(note))
            return rate_ms2
    if stated_ms2 is None:
        rate = DECELERATION.text(USUAL_BRAKING_MS2)
        notes.append(Loss(tr("The file gives no braking rate: {rate} was taken.", rate=rate)))
    return stated_ms2 or USUAL_BRAKING_MS2


def _drive(given: Mapping[str, float]) -> Drive:
    force_n, power_w = given.get("max reg braking force"), given.get("max reg braking power")
    if 0 in (force_n, power_w):
        force_n = power_w = None
    return Drive(
        max_acceleration_ms2=given.get("max acceleration"),
        max_braking_ms2=given.get("max deceleration"),
        efficiency=given.get("efficiency traction"),
        recovery_efficiency=given.get("efficiency reg brake"),
        electric_brake_n=force_n,
        electric_brake_w=power_w,
    )
