"""Finding the effort curve, mass and wagon resistance that a printed load table rests on."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KMH, TONNE, G
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.loads import usual_makeup
from zuglauf.core.vehicles.resistance import locomotive_coefficients
from zuglauf.model.support.checks import check_range
from zuglauf.model.vehicles import (
    INDICATED_FORMULAS,
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    Resistance,
)

# Below the table, effort rises as it does over the printed steam ratios (1.95 at 0.4 V′).
_STEAM_EXPONENT = 0.73
_STEAM_ADHESION, _OTHER_ADHESION = 1 / 6, 0.3
_PRIOR_WEIGHT = 0.05  # decides only what a small table leaves open


class PrintedLoad(NamedTuple):
    """One cell of a printed load table."""

    gradient_permille: float
    speed_ms: float
    load_kg: float


class Residual(NamedTuple):
    """A printed load beside that which the fitted locomotive hauls."""

    printed: PrintedLoad
    computed_kg: float

    @property
    def is_outlier(self) -> bool:
        miss_kg = abs(self.computed_kg - self.printed.load_kg)
        return miss_kg > tolerance_kg(self.printed.load_kg)


@dataclass(frozen=True)
class Fit:
    """The locomotive that best explains a load table, and how near it comes to each cell."""

    locomotive: Locomotive
    residuals: tuple[Residual, ...]


def tolerance_kg(load_kg: float) -> float:
    """How far a load may be from the printed one and still agree with it.

    Tables were rounded and read off drawn curves, so 5 % or 10 t is allowed.
    """
    return max(0.05 * load_kg, 10 * TONNE)


def fit_load_table(cells: Sequence[PrintedLoad], base: Locomotive, *, fit_mass: bool = True) -> Fit:
    """Finds the locomotive that would haul these loads.

    `base` gives what no table can: name, length, adhesive mass and its own resistance.
    """
    from scipy.optimize import least_squares

    if len({cell.speed_ms for cell in cells}) < 2:
        raise ZuglaufError(tr("A load table needs loads at two speeds or more."))
    for cell in cells:
        check_range(mark("A gradient"), cell.gradient_permille, 0, 250, "‰")
        check_range(mark("A speed"), cell.speed_ms, 1, 600, "km/h", KMH)
        check_range(mark("The load"), cell.load_kg, 0, 50_000, "t", TONNE)
    if base.resistance.formula in INDICATED_FORMULAS:
        base = replace(base, resistance=Resistance(Formula.STEAM_LOCOMOTIVE))
    base = replace(base, traction=EffortCurve(((0, 0), (1, 0))))
    rises, speeds_ms, loads_kg = np.array(cells, float).T
    columns_ms, column = np.unique(speeds_ms, return_inverse=True)
    own = locomotive_coefficients(base, base.gauge_m or 1.435)
    running = np.array([own.permille(speed) for speed in speeds_ms])
    in_forces = base.resistance.formula == Formula.FORCES  # then it is the same at any mass
    own_permille = rises if in_forces else running + rises
    fixed = (base.payload_kg * own_permille + in_forces * base.mass_kg * running) / TONNE
    tolerances_t = np.array([tolerance_kg(load) for load in loads_kg]) / TONNE
    loads_t, squares = loads_kg / TONNE, (speeds_ms / KMH) ** 2 / 1000
    prior = np.array([base.mass_kg / TONNE, 2.5, 0.4])  # t, then a and 1000 c of the wagons

    def misses(unknowns: Floats) -> Floats:
        mass_t, a, c = unknowns[0] if fit_mass else prior[0], unknowns[1], unknowns[2]
        wagons = np.maximum(a + c * squares + rises, 0.01)
        computed_t = (1000 * unknowns[3:][column] - mass_t * own_permille - fixed) / wagons
        pull = _PRIOR_WEIGHT * (unknowns[:3] / prior - 1)
        return np.concatenate(((computed_t - loads_t) / tolerances_t, pull))

    needed = (loads_t * (2.5 + 0.4 * squares + rises) + prior[0] * own_permille + fixed) / 1000
    efforts = [max(np.median(needed[column == i]), 0.01) for i in range(len(columns_ms))]
    lower = [1, 0.2, 0] + [0] * len(efforts)
    upper = [5000, 20, 10] + [np.inf] * len(efforts)
    # Cauchy's loss lets a misprint lie far off without dragging its column along.
    best = least_squares(
        misses, [*prior, *efforts], bounds=(lower, upper), loss="cauchy", f_scale=0.5, x_scale="jac"
    ).x
    mass_kg = round(best[0], 1) * TONNE if fit_mass else base.mass_kg
    fitted = replace(
        base,
        mass_kg=float(mass_kg),
        adhesive_mass_kg=float(min(base.adhesive_mass_kg, mass_kg)),
        top_speed_ms=max(base.top_speed_ms, float(columns_ms[-1])),
        wagon_resistance=Resistance(
            Formula.OWN, round(float(best[1]), 3), 0, round(float(best[2]) / 1000, 7)
        ),
    )
    fitted = replace(fitted, traction=_curve(fitted, columns_ms, best[3:] * 1000 * G))
    makeup = usual_makeup(fitted)
    residuals = (
        Residual(c, makeup.heaviest_load_kg(c.speed_ms, c.gradient_permille)) for c in cells
    )
    return Fit(fitted, tuple(residuals))


def _curve(locomotive: Locomotive, speeds_ms: Floats, efforts_n: Floats) -> EffortCurve:
    """The fitted points, continued down to rest as far as adhesion allows."""
    steam = locomotive.power == Power.STEAM
    adhesion = _STEAM_ADHESION if steam else _OTHER_ADHESION
    most_n = max(adhesion * locomotive.adhesive_mass_kg * G, efforts_n[0])
    slower_ms = np.arange(0, speeds_ms[0] / KMH - 1, 5) * KMH
    ratios = (speeds_ms[0] / np.maximum(slower_ms, 1e-3)) ** (_STEAM_EXPONENT if steam else 1)
    speeds = np.concatenate((slower_ms, speeds_ms))
    efforts = np.concatenate((np.minimum(efforts_n[0] * ratios, most_n), efforts_n)).round(-1)
    return EffortCurve(
        tuple(zip(speeds.tolist(), efforts.tolist(), strict=True)), float(speeds_ms[0])
    )
