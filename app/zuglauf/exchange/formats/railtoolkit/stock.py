"""railtoolkit rolling stock. Its resistance formulas become coefficients of a + bV + cV²."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH, TONNE, G
from zuglauf.exchange.merging.found import Formation, Imported
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.syntax.tree import Node
from zuglauf.model.support.checks import MAX_NAME_LENGTH, new_id
from zuglauf.model.train import Load, WagonGroup
from zuglauf.model.vehicles import (
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    Resistance,
    Vehicle,
    Wagon,
)

_POWERED, _HAULED = ("traction unit", "multiple unit"), ("freight", "passenger")
_FREIGHT_BRAKING_MS2, _PASSENGER_BRAKING_MS2 = 0.225, 0.375
_VEHICLE_KEYS = (
    *("id", "UUID", "name", "description", "picture", "vehicle_type", "power_type", "length"),
    *("mass", "mass_traction", "load_limit", "speed_limit", "rotation_mass", "a_braking"),
    *("base_resistance", "rolling_resistance", "air_resistance", "tractive_effort"),
)
_HEAD_WIND_KMH = 15
_UNLIMITED_KMH = 600
_ADHESION = 0.2  # for a unit whose file gives no effort


def read_rolling_stock(document: Node) -> Imported:
    imported = Imported()
    vehicles: dict[str, Vehicle] = {}
    braking: dict[str, float] = {}
    for entry in document["vehicles"]:
        key = entry["id"].text()
        if key in vehicles:
            raise entry.error(tr("The id “{id}” is used twice.", id=key))
        vehicles[key] = vehicle = _vehicle(entry, imported.notes)
        if rate := entry.get("a_braking"):
            braking[vehicle.id] = abs(rate.number())
    for train in document.get("trains") or ():
        formation = train["formation"]
        for name in formation:
            if name.text() not in vehicles:
                raise name.error(tr("The file has no vehicle “{id}”.", id=name.text()))
        number = train.text_or("id", "") or train["name"].text()
        with at_place(formation):
            consist = [vehicles[name.text()] for name in formation]
            imported.formations.append(_formation(number, consist, braking))
    # A formation brings its locomotive along, with the braking that suits it.
    in_use = {formation.locomotive.name for formation in imported.formations}
    imported.vehicles = [
        v for v in vehicles.values() if isinstance(v, Wagon) or v.name not in in_use
    ]
    return imported


def _resistance(constant: float, linear: float, air: float, wind_kmh: float) -> Resistance:
    """The coefficients of constant + linear·V/100 + air·((V + wind)/100)²."""
    square = air / 100**2
    return Resistance(
        Formula.OWN, constant + square * wind_kmh**2, linear / 100 + 2 * square * wind_kmh, square
    )


def _vehicle(entry: Node, notes: list[str]) -> Vehicle:
    entry.note_other_keys(_VEHICLE_KEYS, notes)
    kind = entry["vehicle_type"].text().lower()
    if kind not in _POWERED + _HAULED:
        choices = ", ".join(_POWERED + _HAULED)
        raise entry["vehicle_type"].error(tr("It must be one of: {choices}.", choices=choices))
    name = (entry.text_or("name", "") or entry["id"].text())[:MAX_NAME_LENGTH]
    length_m, empty_kg = entry["length"].number(), entry["mass"].number() * TONNE
    payload_kg = entry.number_or("load_limit", 0) * TONNE
    top_ms = entry.number_or("speed_limit", _UNLIMITED_KMH) * KMH
    factor = entry.number_or("rotation_mass", 1.09 if kind in _POWERED else 1.06)
    base, rolling, air = (entry.number_or(f"{k}_resistance", 0) for k in ("base", "rolling", "air"))
    source = tr("Imported from a railtoolkit file, loaded to its load limit.")
    if empty_kg <= 0 or payload_kg < 0:
        raise entry.error(tr("The mass must be positive, and the load limit not negative."))
    if kind in _HAULED:
        coach = kind == "passenger"
        with at_place(entry):
            return Wagon(
                name=name,
                length_m=length_m,
                top_speed_ms=top_ms,
                gauge_m=None,
                rotating_mass_factor=factor,
                resistance=_resistance(base, rolling * coach, air, _HEAD_WIND_KMH * coach),
                source=f"{source} {tr('The number of axles is an estimate.')}",
                tare_kg=empty_kg,
                payload_kg=payload_kg,
                axles=4 if length_m > 15 else 2,
                coach=coach,
                braked=None,
            )
    mass_kg = empty_kg + payload_kg
    driven_kg = entry.number_or("mass_traction", empty_kg / TONNE) * TONNE
    power = entry.text_or("power_type", Power.ELECTRIC).lower()
    if power not in list(Power):
        raise entry["power_type"].error(
            tr("It must be one of: {choices}.", choices=", ".join(Power))
        )
    if table := entry.get("tractive_effort"):
        points = tuple((v.number() * KMH, f.number()) for v, f in (pair.row(2) for pair in table))
    else:
        points = ((0, _ADHESION * driven_kg * G), (top_ms, _ADHESION * driven_kg * G))
        notes.append(
            Loss(tr("{name} has no effort curve: 0.2 of its driven weight is used.", name=name))
        )
    braking_ms2 = abs(entry.number_or("a_braking", _PASSENGER_BRAKING_MS2))
    constant = (base * driven_kg + rolling * max(empty_kg - driven_kg, 0)) / mass_kg
    with at_place(entry):
        return Locomotive(
            name=name,
            length_m=length_m,
            top_speed_ms=top_ms,
            gauge_m=None,
            rotating_mass_factor=factor,
            resistance=_resistance(constant, 0, air * empty_kg / mass_kg, _HEAD_WIND_KMH),
            source=source,
            power=Power(power),
            traction=EffortCurve(points),
            mass_kg=mass_kg,
            adhesive_mass_kg=driven_kg,
            multiple_unit=kind == "multiple unit",
            braking_ms2=braking_ms2,
        )


def _mean_resistance(vehicles: Sequence[Vehicle], weights: list[float] | None) -> Resistance:
    each = [(v.resistance.a, v.resistance.b, v.resistance.c) for v in vehicles]
    return Resistance(Formula.OWN, *np.average(each, axis=0, weights=weights).tolist())


def _formation(number: str, consist: list[Vehicle], braking: dict[str, float]) -> Formation:
    units = [vehicle for vehicle in consist if isinstance(vehicle, Locomotive)]
    wagons = [vehicle for vehicle in consist if isinstance(vehicle, Wagon)]
    if not units:
        raise ZuglaufError(tr("The formation has no traction unit."))
    goods = bool(wagons) and not any(wagon.coach for wagon in wagons)
    stated = [braking[vehicle.id] for vehicle in consist if vehicle.id in braking]
    usual_ms2 = _FREIGHT_BRAKING_MS2 if goods else _PASSENGER_BRAKING_MS2
    locomotive = replace(_coupled(units), braking_ms2=min(stated, default=usual_ms2))
    load = Load(
        # The format averages the wagons' coefficients by count, not by mass.
        resistance=_mean_resistance(wagons, None) if wagons else None,
        wagons=tuple(WagonGroup(key, len(list(run))) for key, run in groupby(w.id for w in wagons)),
    )
    return Formation(number[:MAX_NAME_LENGTH], locomotive, load, goods)


def _coupled(units: list[Locomotive]) -> Locomotive:
    """Units working in multiple, as one."""
    if len(units) == 1:
        return units[0]
    curves = [np.array(u.traction.points).T for u in units if isinstance(u.traction, EffortCurve)]
    speeds = np.unique(np.concatenate([curve[0] for curve in curves]).round(2))
    efforts = np.sum([np.interp(speeds, curve[0], curve[1]) for curve in curves], axis=0)
    masses = [unit.mass_kg for unit in units]
    names = [f"{len(list(run))} × {name}" for name, run in groupby(unit.name for unit in units)]
    return replace(
        units[0],
        id=new_id(),
        name=" + ".join(names)[:MAX_NAME_LENGTH],
        length_m=sum(unit.length_m for unit in units),
        top_speed_ms=min(unit.top_speed_ms for unit in units),
        rotating_mass_factor=float(
            np.average([unit.rotating_mass_factor for unit in units], weights=masses)
        ),
        resistance=_mean_resistance(units, masses),
        traction=EffortCurve(tuple(zip(speeds.tolist(), efforts.tolist(), strict=True))),
        mass_kg=sum(masses),
        adhesive_mass_kg=sum(unit.adhesive_mass_kg for unit in units),
    )
