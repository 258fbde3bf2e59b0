"""Load tables: what a locomotive hauls at a steady speed on a gradient."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from zuglauf.common.units import KMH
from zuglauf.core.vehicles.makeup import MASS_PER_AXLE_KG, Hauled, Makeup, engines
from zuglauf.core.vehicles.old_rules import old_rules_apply
from zuglauf.core.vehicles.resistance import WHOLE_TRAIN_FORMULAS, wagon_coefficients
from zuglauf.core.vehicles.traction import adhesion_limit_n, documented_range_ms
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Locomotive

USUAL_GRADIENTS_PERMILLE = (0, 1, 2, 2.5, 1000 / 300, 5, 1000 / 150, 10, 12.5, 1000 / 60, 25, 40)
# The most axles of a goods train up to each speed (operating rules of 1904, § 54).
_GOODS_AXLES = ((45, 120), (50, 100), (55, 80), (60, 60))
GOODS_SPEEDS_MS = tuple(kmh * KMH for kmh, _ in _GOODS_AXLES)

AxleLimit = Callable[[float], float]  # the most axles at a speed


@dataclass(frozen=True)
class LoadCell:
    """The load at one speed on one gradient, and what qualifies it."""

    gradient_permille: float
    speed_ms: float
    load_kg: float  # by traction alone; infinite where the wagons would roll by themselves
    at_adhesion_limit: bool
    extrapolated: bool
    axle_limit_kg: float  # what the axle limit of a goods train comes to

    @property
    def over_axle_limit(self) -> bool:
        return self.load_kg > self.axle_limit_kg


def goods_axle_limit(speed_ms: float) -> float:
    """The most axles of a goods train. The rule knew none above 60 km/h, so sets no limit there."""
    return next((axles for kmh, axles in _GOODS_AXLES if speed_ms / KMH <= kmh + 1e-6), math.inf)


def usual_makeup(locomotive: Locomotive, gauge_m: float | None = None) -> Makeup:
    """The locomotive with the kind of load that its catalogue entry names, as yet of no mass."""
    gauge_m = gauge_m or locomotive.gauge_m or 1.435
    usual = locomotive.wagon_resistance
    load = Hauled(0, wagon_coefficients(usual, gauge_m), usual.formula in WHOLE_TRAIN_FORMULAS)
    braking_ms2 = min(locomotive.braking_ms2, locomotive.drive.max_braking_ms2 or math.inf)
    return Makeup(engines((locomotive,), gauge_m), load, braking_ms2)


def usual_speeds_ms(locomotive: Locomotive, unit_ms: float = KMH) -> list[float]:
    top = round(locomotive.top_speed_ms / unit_ms, 6)
    step = next((step for step in (5, 10, 20) if top / step <= 12), 50)
    return [speed * unit_ms for speed in (*range(step, math.ceil(top), step), top)]


def axle_limit_for(project: Project, line: Line, locomotive: Locomotive) -> AxleLimit:
    """The limit to mark in a load table. A modern locomotive knows only that of the line."""
    if old_rules_apply(project, (locomotive,)):
        return goods_axle_limit
    most = min(part.line.max_axles or math.inf for part in line.parts)
    return lambda _speed_ms: most


def load_table(
    locomotive: Locomotive,
    gradients_permille: Sequence[float],
    speeds_ms: Sequence[float],
    axle_limit: AxleLimit = goods_axle_limit,
) -> list[list[LoadCell]]:
    """A locomotive's loads, with a row for each gradient. Above its top speed it hauls nothing."""
    makeup = usual_makeup(locomotive)
    low_ms, high_ms = documented_range_ms(locomotive)
    slipping_n = 0.999 * adhesion_limit_n(locomotive)

    def cell(gradient: float, speed_ms: float) -> LoadCell:
        allowed = speed_ms <= locomotive.top_speed_ms + 1e-9
        return LoadCell(
            gradient,
            speed_ms,
            makeup.heaviest_load_kg(speed_ms, gradient) if allowed else 0.0,
            at_adhesion_limit=allowed and makeup.engines.effort.at(speed_ms) >= slipping_n,
            extrapolated=allowed and not low_ms - 1e-6 <= speed_ms <= high_ms + 1e-6,
            axle_limit_kg=axle_limit(speed_ms) * MASS_PER_AXLE_KG,
        )

    return [[cell(gradient, speed) for speed in speeds_ms] for gradient in gradients_permille]
