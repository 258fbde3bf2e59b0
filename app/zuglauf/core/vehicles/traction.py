"""Effort at the rim by speed, however the locomotive is defined."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import KMH, G
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.steam import steam_working
from zuglauf.model.support.arrays import floats
from zuglauf.model.vehicles import EffortCurve, Locomotive, PowerRating, SteamDimensions

_SAMPLE_MS = 0.25 * KMH


class EffortTable(NamedTuple):
    """Effort by speed, in straight lines between points from rest to at least the top speed."""

    speeds_ms: Floats
    efforts_n: Floats

    def at(self, speed_ms: float) -> float:
        return float(np.interp(speed_ms, self.speeds_ms, self.efforts_n))


@lru_cache(maxsize=256)
def effort_table(locomotive: Locomotive) -> EffortTable:
    traction, top_ms = locomotive.traction, locomotive.top_speed_ms
    match traction:
        case SteamDimensions():
            samples, steam = _samples(top_ms), steam_working(traction, locomotive.adhesive_mass_kg)
            return EffortTable(samples, steam.at_rim_n(samples))
        case PowerRating():
            most_n = min(traction.starting_effort_n, adhesion_limit_n(locomotive))
            samples, corner_ms = _samples(top_ms), traction.power_w / most_n
            speeds = np.concatenate(([0, corner_ms], samples[samples > corner_ms + 1e-6]))
            return EffortTable(speeds, traction.power_w / np.maximum(speeds, corner_ms))
        case EffortCurve():
            # Level below its first point, and at constant power beyond its last.
            speeds, efforts = map(floats, zip(*traction.points, strict=True))
            if speeds[0] == 0 and speeds[-1] >= top_ms:
                return EffortTable(speeds, efforts)
            samples = _samples(top_ms)
            before, beyond = samples[:1][speeds[:1] > 0], samples[samples > speeds[-1] + 1e-6]
            return EffortTable(
                np.concatenate((before, speeds, beyond)),
                np.concatenate((before + efforts[0], efforts, efforts[-1] * speeds[-1] / beyond)),
            )


def _samples(top_ms: float) -> Floats:
    count = round(top_ms / _SAMPLE_MS)
    return np.arange(count + 1.0) / count * top_ms


def adhesion_limit_n(locomotive: Locomotive) -> float:
    """The most that the wheels can pass to the rail. A curve's highest effort is taken for it."""
    traction = locomotive.traction
    if isinstance(traction, EffortCurve):
        return max(effort_n for _, effort_n in traction.points)
    return traction.adhesion * locomotive.adhesive_mass_kg * G


def documented_range_ms(locomotive: Locomotive) -> tuple[float, float]:
    """The speeds over which the effort rests on the definition; outside it is extrapolated."""
    traction = locomotive.traction
    match traction:
        case SteamDimensions():
            steam = steam_working(traction, locomotive.adhesive_mass_kg)
            low_ms, high_ms = steam.printed_range_ms
            slips = steam.at_rim_n(np.array([low_ms]))[0] >= steam.adhesion_n
            return (0.0 if slips else low_ms), high_ms
        case EffortCurve():
            return max(traction.points[0][0], traction.estimated_below_ms), traction.points[-1][0]
        case PowerRating():
            return 0.0, locomotive.top_speed_ms
