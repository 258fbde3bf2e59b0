"""Cuttings and embankments: their volumes, and the earth that is left over along the line."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.design.sections import has_wall, section_areas_m2
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.model.line import Line
from zuglauf.model.vertical_curves import rail_heights_m

_LONGEST_SLICE_M, _MOST_SLICES = 25.0, 100_000
_USUAL_SLICES = 1000  # a short line is cut more finely


class Earthwork(NamedTuple):
    """The volumes of a line's cuttings and embankments, and their greatest depth and height."""

    cutting_m3: float
    embankment_m3: float
    deepest_m: float
    highest_m: float
    wall_m: float = 0.0  # of line on ground so steep that a side slope ends at a wall
    uncovered_m: float = 0.0  # of open line without ground, which counts nothing


class MassHaul(NamedTuple):
    """Cutting less embankment, summed from the line's start."""

    at_m: Floats
    surplus_m3: Floats


class Ground(NamedTuple):
    """A ground line as arrays."""

    at_m: Floats
    heights_m: Floats
    cross_slopes: Floats

    def sampled(self, at_m: Floats) -> "Ground":
        heights_m, slopes = (np.interp(at_m, self.at_m, each) for each in self[1:])
        return Ground(at_m, heights_m, slopes)


class _Slices(NamedTuple):
    edges_m: Floats
    cutting_m3: Floats
    embankment_m3: Floats
    depths_m: Floats  # wherever they were taken on the open line
    wall_m: float


@derived
def ground_of(line: Line) -> Ground:
    points = line.ground
    return Ground(
        np.array([each.position_m for each in points], float),
        np.array([each.elevation_m for each in points], float),
        np.array([each.cross_slope for each in points], float),
    )


def open_stretches(line: Line) -> list[tuple[float, float]]:
    """Where the line is neither in a tunnel nor on a bridge."""
    stretches, start_m = [], line.start_m
    for each in sorted(line.tunnels + line.bridges, key=lambda each: each.start_m):
        stretches.append((start_m, min(each.start_m, line.end_m)))
        start_m = max(start_m, each.end_m)
    return [(a, b) for a, b in (*stretches, (start_m, line.end_m)) if a < b]


def earth_stretches(line: Line) -> list[tuple[float, float]]:
    """Where the line is in the open and has a ground line."""
    first_m, last_m = line.ground[0].position_m, line.ground[-1].position_m
    clipped = ((max(a, first_m), min(b, last_m)) for a, b in open_stretches(line))
    return [(a, b) for a, b in clipped if a < b]


def lie_within(at_m: Floats, spans: list[tuple[float, float]]) -> NDArray[np.bool_]:
    """Which positions lie in any of these spans, which are in order and do not overlap."""
    return np.asarray(np.searchsorted(np.ravel(spans), at_m, "right") % 2 == 1)


@derived
def earthwork(line: Line) -> Earthwork | None:
    """The earth to be moved for a line; None without a ground line."""
    if len(line.ground) < 2:
        return None
    uncovered_m = sum(b - a for a, b in open_stretches(line))
    uncovered_m = round(uncovered_m - sum(b - a for a, b in earth_stretches(line)), 3)
    if not ground_of(line).cross_slopes.any() and not _is_rounded(line):
        return _between_straights(line)._replace(uncovered_m=uncovered_m)
    slices = _slices(line)
    return Earthwork(
        float(slices.cutting_m3.sum()),
        float(slices.embankment_m3.sum()),
        float(slices.depths_m.max(initial=0)),
        float((-slices.depths_m).max(initial=0)),
        slices.wall_m,
        uncovered_m,
    )


def mass_haul(line: Line) -> MassHaul | None:
    """The mass-haul curve, which rises through cuttings; None without a ground line."""
    if len(line.ground) < 2:
        return None
    slices = _slices(line)
    return MassHaul(slices.edges_m, np.r_[0, np.cumsum(slices.cutting_m3 - slices.embankment_m3)])


def _is_rounded(line: Line) -> bool:
    return any(point.vertical_radius_m for point in line.profile[1:-1])


def _slices(line: Line) -> _Slices:
    """The line in short slices, each summed by Simpson's rule."""
    ground, spans, length_m = ground_of(line), earth_stretches(line), line.end_m - line.start_m
    given = np.r_[line.corners.positions_m, ground.at_m, np.ravel(spans)]
    given = np.unique(given.clip(line.start_m, line.end_m))
    longest_m = max(min(length_m / _USUAL_SLICES, _LONGEST_SLICE_M), length_m / _MOST_SLICES)
    halves = np.r_[0, np.cumsum(2 * np.ceil(np.diff(given) / longest_m))]
    at_m, heights_m, slopes = ground.sampled(np.interp(np.arange(halves[-1] + 1), halves, given))
    depths_m, is_open = heights_m - rail_heights_m(line, at_m), lie_within(at_m[1::2], spans)
    sixths_m = np.diff(at_m[::2]) * is_open / 6

    def summed(values: Floats) -> Floats:
        return np.asarray(sixths_m * (values[:-1:2] + 4 * values[1::2] + values[2::2]))

    cutting_m2, embankment_m2 = section_areas_m2(depths_m, slopes, line.cross_section)
    return _Slices(
        at_m[::2],
        summed(cutting_m2),
        summed(embankment_m2),
        np.r_[depths_m[:-1:2][is_open], depths_m[1::2][is_open], depths_m[2::2][is_open]],
        float(summed(has_wall(depths_m, slopes, line.cross_section).astype(float)).sum()),
    )


def _between_straights(line: Line) -> Earthwork:
    """The exact figures, for ground that is level across and a profile without curves."""
    rail = line.corners
    ground, section, totals = ground_of(line), line.cross_section, np.zeros(4)
    for start_m, end_m in earth_stretches(line):
        xs = np.unique(np.clip(np.r_[rail[0], ground.at_m], start_m, end_m))
        depths = np.interp(xs, ground.at_m, ground.heights_m) - np.interp(xs, *rail)
        totals[0] += _volume_m3(xs, depths, section.formation_width_m, section.cutting_slope)
        totals[1] += _volume_m3(xs, -depths, section.formation_width_m, section.embankment_slope)
        totals[2:] = np.maximum(totals[2:], (depths.max(), -depths.min()))
    return Earthwork(*totals.tolist())


def _volume_m3(xs: Floats, depths: Floats, width_m: float, slope: float) -> float:
    """The volume where the depth is positive: prismoids of area (width + slope·h)·h."""
    a, b = np.maximum(depths[:-1], 0), np.maximum(depths[1:], 0)
    share = (a + b) / np.maximum(np.abs(depths[:-1]) + np.abs(depths[1:]), 1e-300)
    mean_area = width_m * (a + b) / 2 + slope * (a * a + a * b + b * b) / 3
    return float(np.sum(np.diff(xs) * share * mean_area))
