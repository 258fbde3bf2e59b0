"""What a fitted profile must keep to, and what it is judged by."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.design.checks import station_span_m
from zuglauf.core.design.cost import length_on_m
from zuglauf.core.design.earthwork import (
    Ground,
    earth_stretches,
    earthwork,
    ground_of,
    lie_within,
)
from zuglauf.core.design.sections import section_areas_m2
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.land.site import Prices
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.station import StationKind
from zuglauf.model.vertical_curves import rail_heights_m

# These steer the fit, and are in no cost that is shown.
_STATION_WIDTH_M = 100.0  # a station off the ground counts as if it were so much wider
_DOUBLING_HEIGHT_M = 50.0  # so much higher than it need be, a bridge counts twice
CLIMB_COST_M3 = 1000.0  # of a metre of rise or fall, where structures are proposed
ASTRAY_WIDTH_M = 30.0  # likewise for a tunnel that comes out of the ground, or a buried bridge


def spans(stretches: tuple[Stretch, ...]) -> list[tuple[float, float]]:
    return [(each.start_m, each.end_m) for each in stretches]


@dataclass(frozen=True)
class Terms:
    """The terms of one fit. Its costs are in cubic metres of earth at the mean price."""

    line: Line
    ruling_permille: float
    shortest_m: float
    held: tuple[GradientPoint, ...]
    prices: Prices
    structures: bool
    ease_curves: bool
    grounded_stations: bool

    @cached_property
    def rates(self) -> tuple[float, float, float, float]:
        """For a cubic metre of cutting and of bank, and a metre of tunnel and of bridge."""
        own = self.prices
        given = own.cutting_per_m3, own.embankment_per_m3, own.tunnel_per_m, own.bridge_per_m
        # Earth that is free would leave the profile to chance.
        cutting, bank, tunnel, bridge = (max(each, 1e-6 * max(*given, 1)) for each in given)
        mean = (cutting + bank) / 2
        return cutting / mean, bank / mean, tunnel / mean, bridge / mean

    @cached_property
    def limits(self) -> list[tuple[float, float, float]]:
        """The stretches on which less than the ruling gradient is allowed, and how much."""
        line, limits = self.line, []
        for curve in line.curves if self.ease_curves else ():
            resistance = curve_resistance_permille(curve.radius_m, line.curve_formula)
            if resistance > self.ruling_permille:
                raise ZuglaufError(
                    tr(
                        "The curve at {place} alone resists more than the ruling gradient.",
                        place=line.place(curve.start_m),
                    )
                )
            limits.append((curve.start_m, curve.end_m, self.ruling_permille - resistance))
        if (in_stations := line.design.station_permille) is not None:
            stations = (each for each in line.stations if each.kind == StationKind.STATION)
            limits += ((*station_span_m(line, station), in_stations) for station in stations)
        return limits

    def steepest(self, xs: Floats) -> Floats:
        """What each gradient between these places may be."""
        steepest = np.full(len(xs) - 1, float(self.ruling_permille))
        for start_m, end_m, permille in self.limits:
            under = steepest[max(xs.searchsorted(start_m, "right") - 1, 0) : xs.searchsorted(end_m)]
            np.minimum(under, permille, out=under)
        return steepest

    def station_pull(self, at_m: Floats) -> Floats:
        """The cost of a metre of line at these places, for each metre that it is off the ground."""
        pull, line = np.zeros(len(at_m)), self.line
        for station in line.stations if self.grounded_stations else ():
            if station.kind != StationKind.BLOCK_POST:
                pull[slice(*at_m.searchsorted(station_span_m(line, station)))] = _STATION_WIDTH_M
        return pull

    @property
    def bridge_rise(self) -> float:
        """What a metre of bridge costs more for each metre of height."""
        return self.rates[3] / _DOUBLING_HEIGHT_M

    def costs(self, ground: Ground, depths_m: Floats) -> Floats:
        """The cost of a metre of line at each place (a row), for each of several depths."""
        line, prices, (cutting, bank, tunnel, bridge) = self.line, self.prices, self.rates
        areas = section_areas_m2(depths_m, ground.cross_slopes[:, None], line.cross_section)
        costs = cutting * areas.cutting_m2 + bank * areas.embankment_m2
        if self.structures:
            higher_m = -depths_m - prices.bridge_from_m
            costs = np.where(higher_m > 0, bridge + self.bridge_rise * higher_m, costs)
            costs[depths_m > prices.tunnel_from_m] = tunnel
        costs[~lie_within(ground.at_m, earth_stretches(line))] = 0
        for built, sign in ((line.tunnels, -1), (line.bridges, 1)) if self.structures else ():
            rows = lie_within(ground.at_m, spans(built))
            costs[rows] += ASTRAY_WIDTH_M * np.maximum(sign * depths_m[rows], 0)
        return np.asarray(costs + self.station_pull(ground.at_m)[:, None] * np.abs(depths_m))

    def cost_of(self, fitted: Line) -> float:
        """The figure by which one finished fit is better than another."""
        earth = earthwork(fitted)
        assert earth is not None
        built_m = length_on_m(fitted, fitted.tunnels), length_on_m(fitted, fitted.bridges)
        at_m, step_m = np.linspace(fitted.start_m, fitted.end_m, 20_000, retstep=True)
        ground = ground_of(self.line)
        off_m = np.abs(ground.sampled(at_m).heights_m - rail_heights_m(fitted, at_m))
        off_m *= (ground.at_m[0] <= at_m) & (at_m <= ground.at_m[-1])
        pulled = step_m * off_m @ self.station_pull(at_m)
        climbed_m = np.abs(np.diff(fitted.corners.heights_m)).sum()
        pulled += CLIMB_COST_M3 * climbed_m * self.structures
        return float(np.dot(self.rates, (*earth[:2], *built_m)) + pulled)
