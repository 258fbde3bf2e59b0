"""A steam locomotive's effort from its dimensions, as the Prussian load tables worked it."""

from dataclasses import dataclass

import numpy as np

from zuglauf.common.units import AT, PS, G
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.resistance import cylinder_constant_cm2, motion_friction_n
from zuglauf.model.vehicles import SteamDimensions

# V/V′ and Z/Z′ at the boiler's limit.
_SPEED_RATIOS = np.array([0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2])
_EFFORT_RATIOS = np.array([1.950, 1.640, 1.433, 1.300, 1.185, 1.086, 1.000, 0.895, 0.789])
_SLOPES = np.gradient(_EFFORT_RATIOS, _SPEED_RATIOS)
PREHEATER_GAIN = 1.1


@dataclass(frozen=True)
class SteamWorking:
    """A steam engine's effort with each step that leads to it, for showing as well as for using."""

    cylinder_constant_cm2: float
    coal_kg_per_h: float
    best_power_w: float
    best_effort_n: float
    friction_n: float
    adhesion_n: float
    high_speed_exponent: float

    @property
    def best_speed_ms(self) -> float:
        return self.best_power_w / self.best_effort_n

    @property
    def printed_range_ms(self) -> tuple[float, float]:
        """The speeds that the printed ratios cover."""
        return self.best_speed_ms * _SPEED_RATIOS[0], self.best_speed_ms * _SPEED_RATIOS[-1]

    def indicated_n(self, speeds_ms: Floats) -> Floats:
        ratios = effort_ratio(speeds_ms / self.best_speed_ms, self.high_speed_exponent)
        return self.best_effort_n * ratios

    def at_rim_n(self, speeds_ms: Floats) -> Floats:
        return np.clip(self.indicated_n(speeds_ms) - self.friction_n, 0, self.adhesion_n)


def steam_working(engine: SteamDimensions, adhesive_mass_kg: float) -> SteamWorking:
    constant_cm2 = cylinder_constant_cm2(engine)
    coal_kg_per_h = engine.firing_rate_kg_per_m2h * engine.grate_area_m2
    gain = PREHEATER_GAIN if engine.preheater else 1.0
    return SteamWorking(
        cylinder_constant_cm2=constant_cm2,
        coal_kg_per_h=coal_kg_per_h,
        best_power_w=gain * coal_kg_per_h / engine.coal_kg_per_psh * PS,
        best_effort_n=constant_cm2 * engine.mean_pressure_pa / AT * G,
        friction_n=motion_friction_n(engine),
        adhesion_n=engine.adhesion * adhesive_mass_kg * G,
        high_speed_exponent=engine.high_speed_exponent,
    )


def effort_ratio(speed_ratios: Floats, high_speed_exponent: float) -> Floats:
    """The effort as a share of that at the best speed, Z/Z′.

    It is cubic between the printed ratios, straight on below them, and a power law above.
    """
    inside = np.clip(speed_ratios, _SPEED_RATIOS[0], _SPEED_RATIOS[-1])
    left = np.minimum(_SPEED_RATIOS.searchsorted(inside, "right"), len(_SPEED_RATIOS) - 1) - 1
    width = _SPEED_RATIOS[left + 1] - _SPEED_RATIOS[left]
    t = (inside - _SPEED_RATIOS[left]) / width
    ratios: Floats = (1 - t) ** 2 * (
        (1 + 2 * t) * _EFFORT_RATIOS[left] + t * width * _SLOPES[left]
    ) + t**2 * ((3 - 2 * t) * _EFFORT_RATIOS[left + 1] - (1 - t) * width * _SLOPES[left + 1])
    ratios += _SLOPES[0] * np.minimum(speed_ratios - inside, 0)
    ratios *= (inside / np.maximum(speed_ratios, inside)) ** high_speed_exponent
    return ratios
