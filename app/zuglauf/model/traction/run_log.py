"""A recorded run as it was read, before it is laid over a train. It is not stored."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Series = NDArray[np.float64]
_EQUATOR_M, _ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669437999014  # WGS 84
_GAP_FROM_S, _GAP_IN_STEPS = 15.0, 4
_PAUSED_M = 30.0


@dataclass(frozen=True, eq=False)
class RunLog:
    """Rising times and distances from 0, with whatever else says where the train was."""

    name: str
    times_s: Series
    distances_m: Series
    speeds_ms: Series | None = None
    points_m: Series | None = None  # of `earth_points`
    chainages_m: Series | None = None


def earth_points(latitudes: Series, longitudes: Series) -> Series:
    """Places as x, y and z from the earth's centre, between which distances are plain geometry."""
    north, east = np.radians(latitudes), np.radians(longitudes)
    radius_m = _EQUATOR_M / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(north) ** 2)
    from_axis_m, up_m = radius_m * np.cos(north), radius_m * (1 - _ECCENTRICITY_SQUARED)
    axes_m = from_axis_m * np.cos(east), from_axis_m * np.sin(east), up_m * np.sin(north)
    return np.column_stack(axes_m)


def gaps_of(times_s: Series, distances_m: Series) -> NDArray[np.bool_]:
    """For each step, whether points are missing while the train ran. Many loggers pause at rest."""
    steps_s, steps_m = np.diff(times_s), np.diff(distances_m)
    moving_s = steps_s[steps_m > steps_s]
    usual_s = float(np.median(moving_s)) if len(moving_s) else 0.0
    return (steps_s > max(_GAP_FROM_S, _GAP_IN_STEPS * usual_s)) & (steps_m > _PAUSED_M)
