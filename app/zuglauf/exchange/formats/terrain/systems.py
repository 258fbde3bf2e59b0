"""Which coordinate system a raster is in, and whether a railway can be measured in it."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.geodesy import DEGREES, Points, system, transformed
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_number
from zuglauf.common.options import option

LOCAL = "local"  # given in place of a system: metres that are tied to no place on earth
TRUE_TO_SCALE = 0.001
_STEP_M = 100.0
_MOST_ASKEW_DEGREES = 15
# Usual systems of elevation data, each with its range of eastings and northings in kilometres.
_USUAL = (
    (2056, 2480, 2840, 1070, 1300),
    (21781, 480, 840, 70, 300),
    (31287, 100, 700, 270, 580),
    (27700, 0, 700, 0, 1250),
    (2154, 100, 1250, 6040, 7120),
    (28992, 0, 290, 300, 630),
    (5514, -910, -160, -1340, -930),
    (2180, 140, 880, 120, 790),
    (25832, 160, 930, 4000, 7300),
    (25833, -80, 1120, 4000, 7950),
    (25830, -20, 1130, 3980, 4870),
    (3067, 50, 760, 6600, 7790),
    (4647, 32160, 32930, 5200, 6200),
    (5650, 33160, 33600, 5200, 6200),
    (31466, 2480, 2620, 5400, 6000),
    (31467, 3380, 3620, 5230, 6110),
    (31468, 4380, 4620, 5230, 6070),
    (31469, 5380, 5510, 5400, 6070),
    (3035, 2500, 7400, 1300, 5500),
    (2193, 1080, 2100, 4740, 6200),
)


class NoSystemError(ZuglaufError):
    """A file names no coordinate system. `point` is one of its places, to guess by."""

    def __init__(self, name: str, point: complex) -> None:
        text = tr(
            "It names no coordinate system. Give one with {option}, like EPSG:25832, or “local” "
            "for metres that are tied to no place.",
            option=option("crs"),
        )
        if guesses := [f"{each} ({system(each).name})" for each in likely_systems(point)]:
            text += " " + tr("Its coordinates would suit: {names}.", names=", ".join(guesses))
        super().__init__(f"{name}: {text}")
        self.name, self.point = name, point


class Named(NamedTuple):
    """A system taken apart: that of the places, and the unit of the heights if it names one."""

    crs: str
    height_unit_m: float | None = None


def likely_systems(point: complex) -> list[str]:
    east, north = point.real, point.imag
    if -180 <= east <= 360 and abs(north) <= 90:
        return [DEGREES]
    fitting = (c for c, w, e, s, n in _USUAL if w <= east / 1000 <= e and s <= north / 1000 <= n)
    return [f"EPSG:{code}" for code in fitting]


@lru_cache(maxsize=32)
def named(text: str) -> Named:
    """A system by its EPSG code if it has one, so that two spellings of it are equal."""
    if text.strip().lower() == LOCAL:
        return Named("")
    whole = system(text.strip())
    units = [axis.unit_conversion_factor for axis in whole.axis_info if axis.direction == "up"]
    flat = whole.sub_crs_list[0] if whole.is_compound else whole.to_2d() if units else whole
    if not (flat.is_projected or flat.is_geographic):
        raise ZuglaufError(tr("“{name}” is not a known coordinate system.", name=text[:60]))
    code = ((flat.is_bound and flat.source_crs) or flat).to_epsg()
    return Named(f"EPSG:{code}" if code else flat.to_wkt(), units[0] if units else None)


def is_in_feet(crs: str) -> bool:
    return bool(crs) and "foot" in system(crs).axis_info[0].unit_name.lower()


def in_degrees(points: Points, crs: str) -> Points:
    places = transformed(points, crs, DEGREES)
    if not (np.isfinite(places).all() and abs(places.imag).max() <= 90):
        raise ZuglaufError(
            tr("Its coordinates do not suit the system “{name}”.", name=system(crs).name)
        )
    return places


def scale_error(points: Points, crs: str) -> float:
    """By what share a metre in a system is wrong at the worst of some points.

    It is 1 where the system is not in metres, or north is not about up.
    """
    if not system(crs).is_projected or not np.isfinite(points).all():
        return 1.0
    start = in_degrees(points, crs)
    ends = in_degrees(np.r_[points + _STEP_M, points + 1j * _STEP_M], crs)
    starts, geod = np.r_[start, start], system(DEGREES).get_geod()
    assert geod is not None
    azimuths, _, lengths_m = geod.inv(starts.real, starts.imag, ends.real, ends.imag)
    if abs(azimuths - np.repeat([90, 0], len(points))).max() > _MOST_ASKEW_DEGREES:
        return 1.0
    return float(abs(lengths_m / _STEP_M - 1).max())


def place_text(point: complex, crs: str) -> str:
    """A point as one would look it up on a map."""
    if not crs:
        return f"{format_number(point.real, 0)} / {format_number(point.imag, 0)}"
    at = complex(in_degrees(np.array([point]), crs)[0])
    north, east = (format_number(abs(each), 3) for each in (at.imag, at.real))
    north = tr("{angle}° N", angle=north) if at.imag >= 0 else tr("{angle}° S", angle=north)
    east = tr("{angle}° E", angle=east) if at.real >= 0 else tr("{angle}° W", angle=east)
    return f"{north} {east}"
