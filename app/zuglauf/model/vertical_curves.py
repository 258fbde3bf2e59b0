"""The curves that round off gradient points. They are drawn; trains run on the bare gradients."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.land.geometry import Floats
from zuglauf.model.line import Line

_SLACK_M = 0.01  # by which curves may overlap, as those do that follow one another directly
_SHORTEST_M = 0.0005
_CHORDS = 16  # which leave a curve by 1/256 of its height above or below its point


class VerticalCurve(NamedTuple):
    """A parabola that touches the gradients on either side of a point."""

    point: int  # the index in the profile
    position_m: float
    radius_m: float  # as entered
    tangent_m: float  # to either side; less than `needed_m` if there is no room for that
    change: float  # of the slope; positive in a sag

    @property
    def needed_m(self) -> float:
        return self.radius_m * abs(self.change) / 2

    @property
    def fits(self) -> bool:
        return self.needed_m - self.tangent_m <= _SLACK_M

    @property
    def start_m(self) -> float:
        return self.position_m - self.tangent_m

    @property
    def end_m(self) -> float:
        return self.position_m + self.tangent_m

    @property
    def rise_m(self) -> float:
        """How far the rail lies above the gradient point."""
        return self.change * self.tangent_m / 4


def vertical_curves(line: Line) -> tuple[VerticalCurve, ...]:
    """A line's vertical curves. Two that would overlap share their gradient in proportion."""
    if "_vertical_curves" not in line.__dict__:
        line.__dict__["_vertical_curves"] = _laid_out(line)
    curves: tuple[VerticalCurve, ...] = line.__dict__["_vertical_curves"]
    return curves


def _laid_out(line: Line) -> tuple[VerticalCurve, ...]:
    radii_m = [point.vertical_radius_m or 0.0 for point in line.profile]
    if not any(radii_m):
        return ()
    at_m, heights_m = line.corners
    changes = np.pad(np.diff(np.diff(heights_m) / np.diff(at_m)), 1)
    needed_m = radii_m * abs(changes) / 2
    shares = np.diff(at_m) / np.maximum(needed_m[:-1] + needed_m[1:], np.diff(at_m))
    tangents_m = needed_m * np.minimum(np.r_[1, shares], np.r_[shares, 1])
    return tuple(
        VerticalCurve(n, float(at_m[n]), radii_m[n], float(tangents_m[n]), float(changes[n]))
        for n in np.flatnonzero(needed_m > _SHORTEST_M).tolist()
    )


def radius_for_m(line: Line, index: int, tangent_m: float) -> float:
    """The radius that gives a gradient point this tangent length."""
    permille = abs(line.gradient_permille(index) - line.gradient_permille(index - 1))
    if permille < 1e-6:
        raise ZuglaufError(tr("The gradient does not change here."))
    return round(2000 * tangent_m / permille, 2)


def curve_words(line: Line, curve: VerticalCurve) -> str:
    """A curve's radius and tangent length, as a drawing gives them."""
    length = line.measures.length
    radius, tangent = length.rounded(0).figure(curve.radius_m), length.rounded(1)
    text = f"R {radius}  T {tangent.figure(curve.needed_m)}"
    room = tr("room for {length}", length=tangent.figure(curve.tangent_m))
    return text if curve.fits else f"{text} ({room})"


def rail_heights_m(line: Line, positions_m: ArrayLike) -> Floats:
    """The height of the rail, rounded off by its vertical curves."""
    at_m = np.asarray(positions_m, float)
    heights_m = np.asarray(np.interp(at_m, *line.corners))
    if not (curves := vertical_curves(line)):
        return heights_m
    _, middle_m, _, tangent_m, change = np.array(curves).T
    nth = np.maximum((middle_m - tangent_m).searchsorted(at_m, "right") - 1, 0)
    inside_m = np.maximum(tangent_m[nth] - abs(at_m - middle_m[nth]), 0)
    return np.asarray(heights_m + change[nth] * inside_m**2 / (4 * tangent_m[nth]))


def rail_outline(line: Line) -> tuple[Floats, Floats]:
    """The positions and heights of a polygon that follows the rounded rail."""
    at_m, heights_m = line.corners
    if not (curves := vertical_curves(line)):
        return at_m, heights_m
    _, middle_m, _, tangent_m, _ = np.array(curves).T
    along_m = middle_m[:, None] + tangent_m[:, None] * np.linspace(-1, 1, _CHORDS + 1)
    at_m = np.union1d(at_m, along_m.clip(at_m[0], at_m[-1]))
    return at_m, rail_heights_m(line, at_m)
