"""The speeds that a train's load allows on a row. Geibel's own tables for this are not to hand."""

import math
from functools import lru_cache

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.makeup import Makeup
from zuglauf.core.regimes import CRAWL_MS, LEAST_ACCELERATION_MS2

_POINTS = 400


def _accelerations(makeup: Makeup, rise_permille: float, speeds_ms: Floats) -> Floats:
    from zuglauf.core.haulage import body_of

    load_kg = float(makeup.load.mass_kg)
    spare_n = np.interp(speeds_ms, *makeup.engines.effort)
    spare_n -= makeup.resisting_n(speeds_ms, rise_permille, load_kg)
    return (
        spare_n / body_of(np.array((0, 0, 0, 0, *makeup.figures), float), load_kg, True).inertia_kg
    )


@lru_cache(maxsize=20_000)
def balancing_speed_ms(makeup: Makeup, rise_permille: float) -> float:
    """Infinite if effort is left at the top speed, and 0 if the train cannot climb at all."""
    speeds_ms = np.linspace(CRAWL_MS, makeup.engines.top_speed_ms, _POINTS)
    spare = _accelerations(makeup, rise_permille, speeds_ms) - LEAST_ACCELERATION_MS2
    if not len(short := np.flatnonzero(spare <= 0)):
        return math.inf
    if (index := short[0]) == 0:
        return 0.0
    return float(np.interp(0, spare[[index, index - 1]], speeds_ms[[index, index - 1]]))


@lru_cache(maxsize=20_000)
def mean_speed_behind_crest_ms(
    makeup: Makeup, rise_permille: float, length_m: float, from_ms: float, cap_ms: float
) -> float:
    """Accelerating at full effort from the climb's speed, up to the cap."""
    cap_ms = min(cap_ms, balancing_speed_ms(makeup, rise_permille))
    if from_ms >= cap_ms:
        return math.inf
    borders = np.linspace(from_ms, cap_ms, _POINTS)
    speeds_ms = (borders[1:] + borders[:-1]) / 2
    accelerations = np.maximum(_accelerations(makeup, rise_permille, speeds_ms), 1e-9)
    times_s = np.diff(borders) / accelerations
    gone_m = np.r_[0, np.cumsum(times_s * speeds_ms)]
    time_s = np.interp(length_m, gone_m, np.r_[0, np.cumsum(times_s)])
    return length_m / float(time_s + max(length_m - gone_m[-1], 0) / cap_ms)
