"""Building a line from values that each hold from a position on, as most formats give them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import TypeVar

from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KMH
from zuglauf.model.line import MAX_GRADIENT_PERMILLE, Curve, GradientPoint, Stretch
from zuglauf.model.rules import CurveFormula
from zuglauf.model.support.checks import check_range

_Value = TypeVar("_Value")
_Stretch = TypeVar("_Stretch", bound=Stretch)
STRAIGHT_FROM_M = 1_000_000


def check_gradient(permille: float | None) -> None:
    """Refuse a gradient that no line has.

    Readers check each value as they meet it, so that a refusal names its place in the file.
    """
    check_range(mark("A gradient"), permille, -MAX_GRADIENT_PERMILLE, MAX_GRADIENT_PERMILLE, "‰")


def check_limit(speed_ms: float | None) -> None:
    check_range(mark("A speed limit"), speed_ms, 1, 600, "km/h", KMH)


def spans(
    changes: Sequence[tuple[float, _Value]], end_m: float
) -> list[tuple[float, float, _Value]]:
    """The start, end and value of each span between changes.

    Of two changes at one place the later holds; repeats are joined.
    """
    latest = [(at_m, value) for at_m, value in dict(changes).items() if at_m < end_m]
    firsts = [next(group) for _, group in groupby(latest, key=lambda change: change[1])]
    borders = [*(at_m for at_m, _ in firsts), end_m]
    return [(*ends, value) for ends, (_, value) in zip(pairwise(borders), firsts, strict=True)]


def stretches(
    changes: Sequence[tuple[float, float | None]],
    end_m: float,
    make: Callable[[float, float, float], _Stretch],
) -> tuple[_Stretch, ...]:
    """A stretch for each span that has a value."""
    return tuple(make(a, b, value) for a, b, value in spans(changes, end_m) if value is not None)


def profile_from_gradients(
    changes: Sequence[tuple[float, float]], start_m: float, end_m: float, elevation_m: float = 0
) -> tuple[GradientPoint, ...]:
    """The profile that changes of gradient give. It is level until the first."""
    points = [GradientPoint(start_m, elevation_m)]
    for begin_m, until_m, permille in spans([(start_m, 0.0), *changes], end_m):
        elevation_m += permille * (until_m - begin_m) / 1000
        points.append(GradientPoint(until_m, elevation_m))
    return tuple(points)


def signed_curve(start_m: float, end_m: float, radius_m: float) -> Curve:
    """A curve from a signed radius, which is negative for a left-hand one."""
    return Curve(start_m, end_m, abs(radius_m), left_hand=radius_m < 0)


def transition(start_m: float, end_m: float, first: float, last: float) -> list[Curve]:
    """A clothoid between two curvatures (1/m), as arcs that turn through the same angle."""
    if first * last < 0:
        straight_m = start_m + (end_m - start_m) * first / (first - last)
        return transition(start_m, straight_m, first, 0) + transition(straight_m, end_m, 0, last)
    mean = (first + last) / 2
    if abs(mean) * STRAIGHT_FROM_M < 1 or end_m <= start_m:
        return []
    return [signed_curve(start_m, end_m, round(1 / mean, 3))]


def curve_formula_for(curves: Sequence[Curve], notes: list[str]) -> CurveFormula:
    """The curve formula for an imported line: Röckl's, unless its curves are too sharp for it."""
    usual = CurveFormula()
    if all(curve.radius_m > usual.offset_m for curve in curves):
        return usual
    notes.append(tr("Some curves are too sharp for 650/(R − 55), so the line uses 650/R."))
    return replace(usual, offset_m=0)
