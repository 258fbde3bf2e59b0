"""A line as a train meets it in one direction."""

from dataclasses import dataclass, field

import numpy as np

from zuglauf.core.support.arrays import Floats, Steps, changed_span
from zuglauf.core.track.limits import curve_limits, entered_limits, fall_limits
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.line import Line


@dataclass
class _Opposite:
    """The other direction once it is asked for; until then, that of the line before an edit."""

    known: "DirectedLine | None" = None
    before: "DirectedLine | None" = None


@dataclass(frozen=True, eq=False)
class DirectedLine:
    """A line's gradients, curves and limits in one direction, as arrays to calculate with.

    Its distances always grow as the train goes: in reverse they are positions negated.
    """

    line: Line
    reverse: bool
    distances_m: Floats  # of the gradient points
    heights_m: Floats
    gradient: Steps  # ‰
    curves: Steps  # their resistance, ‰
    rise: Steps  # the two together
    air: Steps  # the factor on the V² term
    limit: Steps  # m/s
    limit_causes: tuple[Steps, Steps, Steps]  # entered, by curves and by falls; these by position
    _opposite: _Opposite = field(repr=False)

    @property
    def opposite(self) -> "DirectedLine":
        """The same line in the other direction."""
        other = self._opposite
        if other.known is None:
            other.known = directed_line(self.line, reverse=not self.reverse, like=other.before)
            other.before = None
        return other.known

    def distance_m(self, position_m: float) -> float:
        return -position_m if self.reverse else position_m

    def position_m(self, distance_m: float) -> float:
        return self.distance_m(distance_m)


def directed_line(line: Line, *, reverse: bool, like: DirectedLine | None = None) -> DirectedLine:
    """Lays a line out in one direction.

    `like` saves work: it is the same direction of a line that differs only in its profile.
    """
    positions = np.array([point.position_m for point in line.profile], float)
    heights = np.array([point.elevation_m for point in line.profile], float)
    # Rounding makes a gradient the same figure when only the height of both ends has changed.
    rises = 1000 * (heights[1:] - heights[:-1]) / (positions[1:] - positions[:-1])
    gradient = Steps(positions[1:-1], rises.round(8))
    falls = fall_limits(line, positions, gradient.values, reverse=reverse)

    def as_met(steps: Steps) -> Steps:
        # What holds at an end of the line goes on beyond it, under the tail of a starting train.
        steps = steps.between(line.start_m, line.end_m)
        return steps.mirrored() if reverse else steps

    if like and (like.line.start_m, like.line.end_m) == (line.start_m, line.end_m):
        curves, air, causes = like.curves, like.air, (*like.limit_causes[:2], falls)
    else:
        like = None
        resistances = [
            curve_resistance_permille(each.radius_m, line.line_at(each.start_m).curve_formula)
            for each in line.curves
        ]
        curves = as_met(Steps.of_stretches(line.curves, resistances, 0))
        air = as_met(Steps.of_stretches(line.tunnels, [t.air_factor for t in line.tunnels], 1))
        causes = entered_limits(line, reverse=reverse), curve_limits(line), falls
    if like and changed_span(like.limit_causes[2], falls) is None:
        limit = like.limit
    else:
        limit = as_met(causes[0].combined(causes[1], np.minimum).combined(falls, np.minimum))
        limit = limit.merged()
    if reverse:
        positions, heights = -positions[::-1], heights[::-1].copy()
        gradient = Steps(gradient.edges, -gradient.values).mirrored()
    rise = gradient.combined(curves, np.add)
    opposite = _Opposite(before=like._opposite.known if like else None)
    return DirectedLine(
        line, reverse, positions, heights, gradient, curves, rise, air, limit, causes, opposite
    )
