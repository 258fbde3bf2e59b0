"""Running and curve resistance, in ‰ of the weight (the old texts' kg/t), V in km/h."""

import math
from typing import NamedTuple

from zuglauf.common.i18n import mark
from zuglauf.common.units import KMH, TONNE, G
from zuglauf.model.rules import CurveFormula
from zuglauf.model.vehicles import Formula, Locomotive, Resistance, SteamDimensions, Wagon


class Coefficients(NamedTuple):
    """A running resistance as a polynomial in the speed: w = a + bV + cV²."""

    a: float
    b: float
    c: float

    def permille(self, speed_ms: float) -> float:
        speed_kmh = speed_ms / KMH
        return self.a + (self.b + self.c * speed_kmh) * speed_kmh

    def in_newtons(self, mass_kg: float) -> tuple[float, float, float]:
        """The same polynomial for a whole vehicle, with speed in m/s."""
        per_mille_n = mass_kg * G / 1000
        return self.a * per_mille_n, self.b * per_mille_n / KMH, self.c * per_mille_n / KMH**2


def of_forces(resistance: Resistance, mass_kg: float) -> Coefficients:
    """A resistance in forces as a share of the weight of a vehicle of this mass."""
    per_mille_n = mass_kg * G / 1000
    a, b, c = resistance.a, resistance.b * KMH, resistance.c * KMH**2
    return Coefficients(a / per_mille_n, b / per_mille_n, c / per_mille_n)


_COEFFICIENTS = {
    Formula.CLARK: Coefficients(2.4, 0, 1 / 1000),
    Formula.ERFURT: Coefficients(2.4, 0, 1 / 1300),
    Formula.STEAM_LOCOMOTIVE: Coefficients(2.5, 0, 1 / 1500),
    Formula.BARBIER_LOCOMOTIVE: Coefficients(3.8, 0.9 * 30 / 1000, 0.9 / 1000),
    Formula.MIXED_GOODS: Coefficients(2.5, 0, 1 / 2500),
    Formula.BARBIER_COACHES: Coefficients(1.6, 0.456 * 10 / 1000, 0.456 / 1000),
    Formula.BORRIES_COACHES: Coefficients(1.6, 0.3 * 50 / 1000, 0.3 / 1000),
    Formula.FRANK_STRAHL_GOODS: Coefficients(2.5 + 0.0005 * 12**2, 0.0005 * 24, 0.0005),
    Formula.GRUENEWALDT_STANDARD: Coefficients(2.1, 0, 0.0005),
    Formula.GRUENEWALDT_METRE: Coefficients(2.5, 0, 0.0004),
    Formula.GRUENEWALDT_750: Coefficients(2.7, 0, 0.0003),
}

WHOLE_TRAIN_FORMULAS = (Formula.CLARK, Formula.ERFURT)

FORMULA_NAMES = {
    Formula.BY_GAUGE: mark("By gauge"),
    Formula.CLARK: mark("Clark, whole train"),
    Formula.ERFURT: mark("Erfurt, whole train"),
    Formula.STEAM_LOCOMOTIVE: mark("Steam locomotive with tender"),
    Formula.BARBIER_LOCOMOTIVE: mark("Barbier, locomotive"),
    Formula.STRAHL_LOCOMOTIVE: mark("Strahl, locomotive"),
    Formula.STRAHL_TANK: mark("Strahl, branch-line tank locomotive"),
    Formula.MIXED_GOODS: mark("Mixed goods wagons"),
    Formula.BARBIER_COACHES: mark("Barbier, bogie coaches"),
    Formula.BORRIES_COACHES: mark("v. Borries, bogie coaches"),
    Formula.FRANK_STRAHL_GOODS: mark("Frank and Strahl, goods wagons"),
    Formula.GRUENEWALDT_STANDARD: mark("v. Gruenewaldt, standard gauge"),
    Formula.GRUENEWALDT_METRE: mark("v. Gruenewaldt, metre gauge"),
    Formula.GRUENEWALDT_750: mark("v. Gruenewaldt, 750 mm"),
    Formula.OWN: mark("Own coefficients"),
    Formula.FORCES: mark("Forces, A + Bv + Cv²"),
}

# Halfway between the gauges that the formulas were written for.
_NARROW_BELOW_M, _750_BELOW_M = 1.2175, 0.875


def wagon_coefficients(resistance: Resistance, gauge_m: float) -> Coefficients:
    """The resistance of wagons. "By gauge" is v. Gruenewaldt's formula for the nearest gauge."""
    formula = resistance.formula
    if formula == Formula.OWN:
        return Coefficients(resistance.a, resistance.b, resistance.c)
    if formula == Formula.BY_GAUGE:
        narrow = Formula.GRUENEWALDT_750 if gauge_m < _750_BELOW_M else Formula.GRUENEWALDT_METRE
        formula = narrow if gauge_m < _NARROW_BELOW_M else Formula.GRUENEWALDT_STANDARD
    return _COEFFICIENTS[formula]


def own_wagon_coefficients(wagon: Wagon, gauge_m: float, *, loaded: bool = True) -> Coefficients:
    """The resistance of one type of wagon. Given in forces, it is the same loaded and empty."""
    if wagon.resistance.formula == Formula.FORCES:
        return of_forces(wagon.resistance, wagon.tare_kg + loaded * wagon.payload_kg)
    return wagon_coefficients(wagon.resistance, gauge_m)


def locomotive_resistance_n(
    locomotive: Locomotive, gauge_m: float, payload_kg: float = 0.0
) -> tuple[float, float, float]:
    """Its resistance as a polynomial in m/s. Given in forces, it does not grow with the payload."""
    if (own := locomotive.resistance).formula == Formula.FORCES:
        return own.a, own.b, own.c
    return locomotive_coefficients(locomotive, gauge_m).in_newtons(locomotive.mass_kg + payload_kg)


def locomotive_coefficients(locomotive: Locomotive, gauge_m: float) -> Coefficients:
    """The resistance that goes with effort at the rim.

    Strahl's formulas count the friction of the motion, which the effort at the rim has lost
    already. It is taken out here, which comes to setting them against indicated effort.
    """
    formula, traction = locomotive.resistance.formula, locomotive.traction
    if formula == Formula.BY_GAUGE:
        tank = gauge_m < _NARROW_BELOW_M and isinstance(traction, SteamDimensions)
        formula = Formula.STRAHL_TANK if tank else Formula.STEAM_LOCOMOTIVE
    if formula == Formula.FORCES:
        return of_forces(locomotive.resistance, locomotive.mass_kg)
    if formula == Formula.OWN:
        return wagon_coefficients(locomotive.resistance, gauge_m)
    if formula in _COEFFICIENTS:
        return _COEFFICIENTS[formula]
    assert isinstance(traction, SteamDimensions)
    whole = strahl_coefficients(locomotive, tank=formula == Formula.STRAHL_TANK)
    friction_permille = 1000 * motion_friction_n(traction) / (locomotive.mass_kg * G)
    return whole._replace(a=whole.a - friction_permille)


def strahl_coefficients(locomotive: Locomotive, *, tank: bool) -> Coefficients:
    """A steam engine's resistance with the friction of its motion, after Strahl (1913).

    The formulas are as v. Gruenewaldt gives them.
    """
    coupled = 4.2 * math.sqrt(locomotive.coupled_axles)
    if tank:
        return Coefficients(coupled, 0, 0.0015)
    mass_t, adhesive_t = locomotive.mass_kg / TONNE, locomotive.adhesive_mass_kg / TONNE
    running = (2.5 * (mass_t - adhesive_t) + coupled * adhesive_t) / mass_t
    return Coefficients(running, 0, 0.006 * locomotive.frontal_area_m2 / mass_t)


def cylinder_constant_cm2(engine: SteamDimensions) -> float:
    """The engine's size: C₁ = d²h/D for two simple cylinders, and in proportion for more."""
    pair = (100 * engine.cylinder_diameter_m) ** 2 * engine.stroke_m / engine.wheel_diameter_m
    return pair * engine.cylinders / 2


def motion_friction_n(engine: SteamDimensions) -> float:
    """What is lost between cylinders and rim: C₁/4 kg."""
    return cylinder_constant_cm2(engine) / 4 * G


def curve_resistance_permille(radius_m: float, formula: CurveFormula) -> float:
    """The rise that holds a train back as much as this curve does (Röckl)."""
    return formula.factor_m / (radius_m - formula.offset_m)
