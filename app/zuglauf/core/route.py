"""A line as a train meets it in one direction."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from zuglauf.core.arrays import Floats, Steps
from zuglauf.core.resistance import curve_resistance_permille
from zuglauf.core.speed_rules import curve_limits, entered_limits, fall_limits
from zuglauf.model.line import Line


@dataclass(frozen=True, eq=False)
class Route:
    """Its distances always grow as the train goes: in reverse they are positions negated."""

    line: Line
    reverse: bool
    distances_m: Floats  # of the gradient points
    heights_m: Floats
    gradient: Steps  # ‰
    rise: Steps  # gradient and curve resistance together, ‰
    air: Steps  # the factor on the V² term
    limit: Steps  # m/s
    limit_causes: tuple[Steps, Steps, Steps]  # entered, by curves and by falls; these by position
    memo: dict[Any, Any] = field(default_factory=dict, repr=False)  # what is derived from it

    def distance_m(self, position_m: float) -> float:
        return -position_m if self.reverse else position_m

    def position_m(self, distance_m: float) -> float:
        return self.distance_m(distance_m)


def route_of(line: Line, reverse: bool) -> Route:
    positions = np.array([point.position_m for point in line.profile], float)
    heights = np.array([point.elevation_m for point in line.profile], float)
    # Rounding makes a gradient the same figure when only the height of both ends has changed.
    gradient = Steps(positions[1:-1], np.round(1000 * np.diff(heights) / np.diff(positions), 8))
    formula = line.curve_formula
    curves = Steps.of_stretches(
        line.curves, [curve_resistance_permille(c.radius_m, formula) for c in line.curves], 0
    )
    air = Steps.of_stretches(line.tunnels, [tunnel.air_factor for tunnel in line.tunnels], 1)
    causes = (
        entered_limits(line, reverse),
        curve_limits(line),
        fall_limits(line, positions, gradient.values, reverse),
    )
    limit = causes[0].combined(causes[1], np.minimum).combined(causes[2], np.minimum)
    # What holds at an end of the line goes on beyond it, under the tail of a starting train.
    curves, air, limit = (s.between(line.start_m, line.end_m) for s in (curves, air, limit))
    if reverse:
        positions, heights = -positions[::-1], heights[::-1]
        gradient = Steps(gradient.edges, -gradient.values).mirrored()
        curves, air, limit = curves.mirrored(), air.mirrored(), limit.mirrored()
    rise = gradient.combined(curves, np.add)
    return Route(line, reverse, positions, heights, gradient, rise, air, limit.merged(), causes)
