"""Laying a profile on the ground with little earthwork, as a linear programme (HiGHS)."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.core.design.checks import station_span_m
from zuglauf.core.design.earthwork import open_stretches
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.station import StationKind
from zuglauf.model.support.checks import check_range

_DEPTHS_M = np.array([0, 1, 2, 4, 8, 16, 32.0])  # where the section's area is made linear
_MOST_GRADIENTS = 20_000
_SAMPLES_AT_ONCE = 1200  # the solver's time grows much faster than their number
_CLOSEST_SAMPLES_M, _WIDEST_SAMPLES_M, _SAMPLES_A_GRADIENT = 5.0, 50.0, 4
_JOINT = 3  # nodes; they settle a gradient and the vertical curve that reaches into the next
_BEND_COST_M3 = 20.0  # of 1 ‰ of change, so that needless changes of gradient vanish


class _Samples(NamedTuple):
    """Where earth would be moved, the ground there, and the length that each stands for."""

    at_m: Floats
    ground_m: Floats
    step_m: float

    def between(self, start_m: float, end_m: float) -> "_Samples":
        inside = slice(*self.at_m.searchsorted((start_m, end_m)))
        return _Samples(self.at_m[inside], self.ground_m[inside], self.step_m)

    def thinned(self, most: int) -> "_Samples":
        every = math.ceil(len(self.at_m) / most)
        kept = slice(every // 2, None, every)
        return _Samples(self.at_m[kept], self.ground_m[kept], self.step_m * every)


def fit_to_ground(
    line: Line, ruling_permille: float, shortest_m: float, *, keep_ends: bool = True
) -> Line:
    """The line with a new profile that follows the ground within the ruling gradient.

    Fixed points stay. The line's rules for stations and vertical curves are kept too.
    """
    check_range(mark("The ruling gradient"), ruling_permille, 0.1, 250, "‰")
    check_range(mark("The length"), shortest_m, 10, 100_000, "m")
    if len(line.ground) < 2:
        raise ZuglaufError(tr("The line has no ground line. Draw or import one first."))
    ends = (line.profile[0], line.profile[-1])
    held = [point for point in line.profile if point.fixed or (keep_ends and point in ends)]
    xs = _nodes(line, held, shortest_m)
    steepest = _steepest(line, xs, ruling_permille)
    nodes = xs.searchsorted([point.position_m for point in held]).tolist()
    _check_reach(line, held, np.r_[0, np.cumsum(steepest * np.diff(xs) / 1000)][nodes])
    heights = _heights(
        line, xs, steepest, {i: p.elevation_m for i, p in zip(nodes, held, strict=True)}
    )
    gradients = 1000 * np.diff(heights) / np.diff(xs)
    bends = np.r_[True, np.abs(np.diff(gradients)) > 1e-5, True]
    points = {
        i: GradientPoint(float(xs[i]), float(heights[i])) for i in np.flatnonzero(bends).tolist()
    }
    points.update(zip(nodes, held, strict=True))
    return replace(line, profile=tuple(points[index] for index in sorted(points)))


def _nodes(line: Line, held: list[GradientPoint], shortest_m: float) -> Floats:
    """The gradient points: as many as there is room for between the places that are given."""
    given = sorted({line.start_m, line.end_m, *(point.position_m for point in held)})
    spacing_m = max(shortest_m, (line.end_m - line.start_m) / _MOST_GRADIENTS)
    nodes = []
    for start_m, end_m in pairwise(given):
        if end_m - start_m < shortest_m - 1e-6:
            raise ZuglaufError(
                tr(
                    "The fixed places {first} and {last} are closer than the shortest gradient.",
                    first=line.place(start_m),
                    last=line.place(end_m),
                )
            )
        count = max(math.floor((end_m - start_m) / spacing_m + 1e-9), 1)
        step_m = max(10 * math.floor((end_m - start_m) / count / 10), spacing_m)
        nodes += [start_m + nth * step_m for nth in range(count)]
    return np.array([*nodes, line.end_m], float)


def _steepest(line: Line, xs: Floats, ruling_permille: float) -> Floats:
    """What each gradient may be, eased for its curves and stations."""
    limits = [
        (
            c.start_m,
            c.end_m,
            ruling_permille - curve_resistance_permille(c.radius_m, line.curve_formula),
        )
        for c in line.curves
    ]
    if (in_stations := line.design.station_permille) is not None:
        stations = (each for each in line.stations if each.kind == StationKind.STATION)
        limits += ((*station_span_m(line, station), in_stations) for station in stations)
    steepest = np.full(len(xs) - 1, float(ruling_permille))
    for start_m, end_m, permille in limits:
        if permille < 0:
            raise ZuglaufError(
                tr(
                    "The curve at {place} alone resists more than the ruling gradient.",
                    place=line.place(start_m),
                )
            )
        under = (xs[:-1] < end_m) & (xs[1:] > start_m)
        steepest[under] = np.minimum(steepest[under], permille)
    return steepest


def _check_reach(line: Line, held: list[GradientPoint], gain_m: Floats) -> None:
    for (first, last), most_m in zip(pairwise(held), np.diff(gain_m), strict=True):
        if (height_m := abs(last.elevation_m - first.elevation_m)) > most_m + 1e-7:
            length = line.measures.length.rounded(1)
            raise ZuglaufError(
                tr(
                    "The fixed heights at {first} and {last} differ by {height} ({mean} on "
                    "average), "
                    "but the gradients allowed between them gain only {most}.",
                    first=line.place(first.position_m),
                    last=line.place(last.position_m),
                    height=length.text(height_m),
                    mean=line.measures.gradient.text(
                        1000 * height_m / (last.position_m - first.position_m)
                    ),
                    most=length.text(most_m),
                )
            )


def _samples(line: Line, gradient_m: float) -> _Samples:
    """The ground, sampled closely enough for gradients of this length, however long the line."""
    ground = np.array([(point.position_m, point.elevation_m) for point in line.ground]).T
    widest_m = min(gradient_m / _SAMPLES_A_GRADIENT, _WIDEST_SAMPLES_M)
    step_m = max(min((line.end_m - line.start_m) / _SAMPLES_AT_ONCE, widest_m), _CLOSEST_SAMPLES_M)
    xs = np.arange(line.start_m + step_m / 2, line.end_m, step_m)
    in_the_open = np.zeros(len(xs), bool)
    for start_m, end_m in open_stretches(line):
        in_the_open |= (max(start_m, ground[0, 0]) <= xs) & (xs <= min(end_m, ground[0, -1]))
    if not in_the_open.any():
        raise ZuglaufError(tr("The ground line does not lie along the open line."))
    return _Samples(xs[in_the_open], np.interp(xs[in_the_open], *ground), step_m)


def _heights(line: Line, xs: Floats, steepest: Floats, held: dict[int, float]) -> Floats:
    """The fitted heights of the nodes.

    A long line is fitted roughly as a whole, and then closely in stretches that overlap.

    Each stretch joins the profile on both sides of it, so the rules hold all the while.
    """
    gradient_m = (xs[-1] - xs[0]) / len(steepest)
    samples = _samples(line, gradient_m)
    rough = samples.thinned(max(_SAMPLES_AT_ONCE, len(xs)))
    heights = _solve(line, xs, steepest, held, rough)
    if heights is None:
        raise ZuglaufError(tr("The fixed heights leave no room for the vertical curves."))
    if rough.step_m == samples.step_m:
        return heights
    count = max(round(_SAMPLES_AT_ONCE * samples.step_m / gradient_m), 8 * _JOINT)
    overlap = count // 3
    for first in range(0, max(len(xs) - overlap, 1), count - overlap):
        end = min(first + count, len(xs))
        own, near = heights[first:end], samples.between(xs[first], xs[end - 1])
        fixed = {i: own[i] for i in range(_JOINT) if first}
        fixed |= {i: own[i] for i in range(len(own) - _JOINT, len(own)) if end < len(xs)}
        fixed |= {i - first: height_m for i, height_m in held.items() if first <= i < end}
        if len(near.at_m):
            closer = _solve(line, xs[first:end], steepest[first : end - 1], fixed, near)
            # Joints that leave no room at all may, by rounding, seem to leave too little.
            own[:] = own if closer is None else closer
    return heights


def _solve(
    line: Line, xs: Floats, steepest: Floats, held: dict[int, float], earth: _Samples
) -> Floats | None:
    """Solves one linear programme for the nodes' heights.

    The unknowns: the nodes' heights, their bends, and slices of cutting and of embankment.
    """
    from scipy import sparse
    from scipy.optimize import linprog

    at_m, ground_m, step_m = earth
    count, runs_m, section = len(xs), np.diff(xs), line.cross_section
    left = xs.searchsorted(at_m, "right") - 1
    share, samples = (at_m - xs[left]) / runs_m[left], np.arange(len(at_m))
    rail = sparse.coo_matrix(
        (np.r_[1 - share, share], (np.r_[samples, samples], np.r_[left, left + 1])),
        (len(at_m), count),
    )
    gradient = sparse.diags([-1000 / runs_m, 1000 / runs_m], [0, 1], (count - 1, count), "csr")
    bend, bends = (
        gradient[1:] - gradient[:-1],
        sparse.identity(count - 2, format="csr") if count > 2 else sparse.csr_matrix((0, 0)),
    )
    slices = sparse.kron(np.repeat([[1, -1]], len(_DEPTHS_M), axis=1), sparse.identity(len(at_m)))
    rows, limits = (
        [[gradient, None], [-gradient, None], [bend, -bends], [-bend, -bends]],
        [steepest, steepest, np.zeros(2 * (count - 2))],
    )
    if (radius_m := line.design.vertical_radius_m) and count > 2:
        rows.append(
            [None, sparse.diags([1.0, 1.0], [0, -1], (count - 1, count - 2)) * radius_m / 2000]
        )
        limits.append(runs_m)
    shape = sparse.bmat(rows)
    thickness_m = np.diff(_DEPTHS_M, append=np.inf)
    middles_m = _DEPTHS_M + np.minimum(thickness_m, _DEPTHS_M[-1]) / 2
    widths_m = [
        section.formation_width_m + 2 * s * middles_m
        for s in (section.cutting_slope, section.embankment_slope)
    ]
    result = linprog(
        np.r_[
            np.zeros(count),
            np.full(count - 2, _BEND_COST_M3),
            np.repeat(np.ravel(widths_m), len(at_m)) * step_m,
        ],
        A_ub=sparse.hstack([shape, sparse.coo_matrix((shape.shape[0], slices.shape[1]))]),
        b_ub=np.concatenate(limits),
        A_eq=sparse.hstack([rail, sparse.coo_matrix((len(at_m), count - 2)), slices]),
        b_eq=ground_m,
        bounds=[(held[i],) * 2 if i in held else (None, None) for i in range(count)]
        + [(0, None)] * (count - 2)
        + [(0, each) for each in np.repeat(np.tile(thickness_m, 2), len(at_m))],
    )
    return np.array(result.x[:count]) if result.success else None
