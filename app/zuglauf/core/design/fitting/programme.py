"""The heights of given gradient points, as a linear programme (HiGHS)."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.design.earthwork import earth_stretches, ground_of, lie_within
from zuglauf.core.design.fitting.terms import ASTRAY_WIDTH_M, CLIMB_COST_M3, Terms, spans
from zuglauf.core.design.sections import section_areas_m2
from zuglauf.core.support.arrays import Floats
from zuglauf.model.line import Line

_DEPTHS_M = np.array([0, 1, 2, 4, 8, 16, 32, 64.0])  # between them the section's area is linear
_SLICES = len(_DEPTHS_M) - 1
_SAMPLES_AT_ONCE = 1200  # the solver's time grows much faster than their number
_CLOSEST_SAMPLES_M, _WIDEST_SAMPLES_M, _SAMPLES_A_GRADIENT = 5.0, 50.0, 4
_JOINT = 3  # nodes; they settle a gradient and the vertical curve that reaches into the next
_GENTLE_SHARE = 0.25  # of the ruling gradient; a steeper climb counts twice
_BEND_COST_M3 = 20.0  # of 1 ‰ of change, so that needless changes of gradient vanish


class _Samples(NamedTuple):
    """Where the height matters, and the length that each place stands for."""

    at_m: Floats
    aim_m: Floats  # the ground, or the height that a tunnel or bridge should not pass
    rates: Floats  # a row each: the cost of each slice below the aim, then of each above it
    step_m: float

    def between(self, start_m: float, end_m: float) -> "_Samples":
        return self._some(slice(*self.at_m.searchsorted((start_m, end_m))), self.step_m)

    def thinned(self, most: int) -> "_Samples":
        every = max(math.ceil(len(self.at_m) / most), 1)
        return self._some(slice(every // 2, None, every), self.step_m * every)

    def _some(self, kept: slice, step_m: float) -> "_Samples":
        return _Samples(self.at_m[kept], self.aim_m[kept], self.rates[kept], step_m)


def node_heights_m(
    terms: Terms, built: Line, xs: Floats, tick: Callable[[], None], lean: float = 0.0
) -> Floats:
    """The best heights, with the tunnels and bridges of `built`.

    A `lean` towards 1 makes cutting dearer and bank cheaper; towards -1, the reverse.

    A long line is fitted roughly as a whole, and then closely in stretches that overlap.
    Each stretch joins the profile on both sides of it, so the rules hold all the while.
    """
    steepest, radii_m = terms.steepest(xs), np.full(len(xs), built.design.vertical_radius_m or 0.0)
    nodes = xs.searchsorted([point.position_m for point in terms.held]).tolist()
    _check_reach(terms, np.r_[0, np.cumsum(steepest * np.diff(xs) / 1000)][nodes])
    held = {node: point.elevation_m for node, point in zip(nodes, terms.held, strict=True)}
    for node, point in zip(nodes, terms.held, strict=True):
        radii_m[node] = point.vertical_radius_m or radii_m[node]
    gradient_m = (xs[-1] - xs[0]) / len(steepest)
    samples = _samples(terms, built, gradient_m, lean)
    rough = samples.thinned(max(_SAMPLES_AT_ONCE, len(xs)))
    tick()
    heights = _solve(terms, xs, steepest, radii_m, held, rough)
    if heights is None:
        raise ZuglaufError(tr("The fixed heights leave no room for the vertical curves."))
    if rough.step_m == samples.step_m:
        return heights
    count = max(round(_SAMPLES_AT_ONCE * samples.step_m / gradient_m), 8 * _JOINT)
    overlap = count // 3
    for first in range(0, max(len(xs) - overlap, 1), count - overlap):
        tick()
        end = min(first + count, len(xs))
        own, near = heights[first:end], samples.between(xs[first], xs[end - 1])
        fixed = {i: own[i] for i in range(_JOINT) if first}
        fixed |= {i: own[i] for i in range(len(own) - _JOINT, len(own)) if end < len(xs)}
        fixed |= {i - first: height_m for i, height_m in held.items() if first <= i < end}
        if len(near.at_m):
            part = slice(first, end)
            closer = _solve(terms, xs[part], steepest[first : end - 1], radii_m[part], fixed, near)
            # Joints that leave no room at all may, by rounding, seem to leave too little.
            own[:] = own if closer is None else closer
    return heights


def _check_reach(terms: Terms, gain_m: Floats) -> None:
    line, held = terms.line, terms.held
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


def _samples(terms: Terms, built: Line, gradient_m: float, lean: float) -> _Samples:
    """The ground, sampled closely enough for gradients of this length, however long the line."""
    line, prices, whole = terms.line, terms.prices, ground_of(terms.line)
    widest_m = min(gradient_m / _SAMPLES_A_GRADIENT, _WIDEST_SAMPLES_M)
    step_m = max(min((line.end_m - line.start_m) / _SAMPLES_AT_ONCE, widest_m), _CLOSEST_SAMPLES_M)
    xs = np.arange(line.start_m + step_m / 2, line.end_m, step_m)
    xs, aim_m, slopes = whole.sampled(xs[(whole.at_m[0] <= xs) & (xs <= whole.at_m[-1])])
    cutting, bank = terms.rates[0] * (1 + lean), terms.rates[1] * (1 - lean)
    sides = []
    for depths_m in (_DEPTHS_M, -_DEPTHS_M):
        areas = section_areas_m2(depths_m, slopes[:, None], line.cross_section)
        costs = cutting * areas.cutting_m2 + bank * areas.embankment_m2
        sides.append(np.diff(costs) / np.diff(_DEPTHS_M))
    rates = np.hstack(sides) * lie_within(xs, earth_stretches(built))[:, None]
    pull = terms.station_pull(xs)
    if terms.structures:
        is_proposed = lie_within(xs, earth_stretches(line)) & (pull == 0)
        in_tunnel, on_bridge = (lie_within(xs, spans(s)) for s in (built.tunnels, built.bridges))
        aim_m[in_tunnel & is_proposed] -= prices.tunnel_from_m
        aim_m[on_bridge & is_proposed] += prices.bridge_from_m
        rates[in_tunnel, _SLICES:] += ASTRAY_WIDTH_M
        rates[on_bridge, :_SLICES] += ASTRAY_WIDTH_M
        rates[on_bridge & is_proposed, _SLICES:] += terms.bridge_rise
    rates += pull[:, None]
    matters = rates.any(axis=1)
    return _Samples(xs[matters], aim_m[matters], rates[matters], step_m)


def _solve(
    terms: Terms,
    xs: Floats,
    steepest: Floats,
    radii_m: Floats,
    held: dict[int, float],
    earth: _Samples,
) -> Floats | None:
    """Solves one linear programme for the nodes' heights.

    The unknowns: the nodes' heights, their bends, the climbs, and slices of cutting and bank.
    """
    from scipy import sparse
    from scipy.optimize import linprog

    at_m, aim_m, rates, step_m = earth
    count, runs_m = len(xs), np.diff(xs)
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
    slices = sparse.kron(np.repeat([[1, -1]], _SLICES, axis=1), sparse.identity(len(at_m)))
    rows, limits = (
        [[gradient, None], [-gradient, None], [bend, -bends], [-bend, -bends]],
        [steepest, steepest, np.zeros(2 * (count - 2))],
    )
    if radii_m[1:-1].any():
        ends = sparse.diags([1.0, 1.0], [0, -1], (count - 1, count - 2))
        rows.append([None, ends @ sparse.diags(radii_m[1:-1] / 2000)])
        limits.append(runs_m)
    climbs = np.zeros(0)
    if terms.structures:  # or a tunnel, whose price is the same at any height, would have a hump
        width = 2 * (count - 1)
        rows = [[*row, None] for row in rows]
        for nth, free_permille in enumerate((0, terms.ruling_permille * _GENTLE_SHARE)):
            excess = sparse.eye(count - 1, width, nth * (count - 1))
            rows += [[gradient, None, -excess], [-gradient, None, -excess]]
            limits.append(np.full(width, free_permille))
        climbs = np.tile(runs_m / 1000 * CLIMB_COST_M3, 2)
    shape = sparse.bmat(rows)
    thickness_m = np.r_[np.diff(_DEPTHS_M[:-1]), np.inf]
    highest = np.r_[np.full(shape.shape[1], np.inf), np.repeat(np.tile(thickness_m, 2), len(at_m))]
    bounds = np.column_stack((np.zeros(len(highest)), highest))
    bounds[:count] = [(held.get(i, -np.inf), held.get(i, np.inf)) for i in range(count)]
    result = linprog(
        np.r_[
            np.zeros(count),
            np.full(count - 2, _BEND_COST_M3),
            climbs,
            rates.T.ravel() * step_m,
        ],
        A_ub=sparse.hstack([shape, sparse.coo_matrix((shape.shape[0], slices.shape[1]))]),
        b_ub=np.concatenate(limits),
        A_eq=sparse.hstack([rail, sparse.coo_matrix((len(at_m), shape.shape[1] - count)), slices]),
        b_eq=aim_m,
        bounds=bounds,
    )
    return np.array(result.x[:count]) if result.success else None
