"""Cuttings and embankments, estimated for level ground across the line."""

from typing import NamedTuple

import numpy as np

from zuglauf.core.support.arrays import Floats
from zuglauf.model.line import Line


class Earthwork(NamedTuple):
    """The volumes of a line's cuttings and embankments, and their greatest depth and height."""

    cutting_m3: float
    embankment_m3: float
    deepest_m: float
    highest_m: float


def open_stretches(line: Line) -> list[tuple[float, float]]:
    """Where the line is neither in a tunnel nor on a bridge."""
    stretches, start_m = [], line.start_m
    for each in sorted(line.tunnels + line.bridges, key=lambda each: each.start_m):
        stretches.append((start_m, min(each.start_m, line.end_m)))
        start_m = max(start_m, each.end_m)
    return [(a, b) for a, b in (*stretches, (start_m, line.end_m)) if a < b]


def earthwork(line: Line) -> Earthwork | None:
    """The earth to be moved for a line; None without a ground line.

    It is exact for a trapezoid section between straight profiles.
    """
    if len(line.ground) < 2:
        return None
    rail, ground = (
        np.array([(p.position_m, p.elevation_m) for p in points]).T
        for points in (line.profile, line.ground)
    )
    section, totals = line.cross_section, np.zeros(4)
    for start_m, end_m in open_stretches(line):
        start_m, end_m = max(start_m, ground[0, 0]), min(end_m, ground[0, -1])
        if start_m < end_m:
            xs = np.unique(np.clip(np.r_[rail[0], ground[0]], start_m, end_m))
            depths = np.interp(xs, *ground) - np.interp(xs, *rail)
            totals[0] += _volume_m3(xs, depths, section.formation_width_m, section.cutting_slope)
            totals[1] += _volume_m3(
                xs, -depths, section.formation_width_m, section.embankment_slope
            )
            totals[2:] = np.maximum(totals[2:], (depths.max(), -depths.min()))
    return Earthwork(*totals.tolist())


def _volume_m3(xs: Floats, depths: Floats, width_m: float, slope: float) -> float:
    """The volume where the depth is positive: prismoids of area (width + slope·h)·h."""
    a, b = np.maximum(depths[:-1], 0), np.maximum(depths[1:], 0)
    share = (a + b) / np.maximum(np.abs(depths[:-1]) + np.abs(depths[1:]), 1e-300)
    mean_area = width_m * (a + b) / 2 + slope * (a * a + a * b + b * b) / 3
    return float(np.sum(np.diff(xs) * share * mean_area))
