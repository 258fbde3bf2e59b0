"""What a line asks of a locomotive and of a train's brakes, section by section."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import KMH
from zuglauf.core.brakes import BrakeNeed, highest_speed_ms, section_need, slowest_column_ms
from zuglauf.core.journey import Journey
from zuglauf.core.makeup import Makeup
from zuglauf.core.route import Route
from zuglauf.core.sections import RULING_LENGTH_M, Section, brake_sections

# The slowest column of the Prussian goods tables: a load is what is still hauled at this speed.
CLIMBING_SPEED_MS = 15 * KMH


class RulingRise(NamedTuple):
    permille: float  # over 1000 m, curve resistance included; 0 where the line only falls
    position_m: float  # where those 1000 m end


def ruling_rise(route: Route, start_m: float, end_m: float) -> RulingRise:
    edges, rises = route.rise.between(start_m, end_m)
    xs = np.concatenate(([start_m], edges, [end_m]))
    gained = np.concatenate(([0], np.cumsum(rises * np.diff(xs))))
    base_m = min(RULING_LENGTH_M, end_m - start_m)
    ends = np.clip(np.concatenate((xs, xs + base_m)), start_m + base_m, end_m)
    means = (np.interp(ends, xs, gained) - np.interp(ends - base_m, xs, gained)) / base_m
    steepest = int(means.round(6).argmax())
    return RulingRise(max(float(means[steepest]), 0), route.position_m(float(ends[steepest])))


def whole_line_rise(route: Route) -> RulingRise:
    return ruling_rise(route, float(route.distances_m[0]), float(route.distances_m[-1]))


def heaviest_load_kg(makeup: Makeup, rise_permille: float) -> float:
    return makeup.heaviest_load_kg(min(CLIMBING_SPEED_MS, makeup.top_speed_ms), rise_permille)


class Braking(NamedTuple):
    """One train on one brake section."""

    section: Section
    speed_ms: float  # the highest that it may run there
    need: BrakeNeed  # for that speed
    percent: float | None  # what it has; None if that is taken to be enough
    allowed_ms: float | None  # by its brakes; None if they cannot hold it

    @property
    def holds(self) -> bool:
        return self.allowed_ms is not None


def braking_on(
    route: Route, section: Section, top_speed_ms: float, percent: float | None
) -> Braking:
    rules = route.line.brakes
    allowed_ms = math.inf if percent is None else highest_speed_ms(rules, percent, section)
    limit_ms = float(route.limit.between(section.start_m, section.end_m).values.max())
    speed_ms = min(top_speed_ms, limit_ms, allowed_ms or slowest_column_ms(rules))
    need = section_need(rules, speed_ms, section.rise_permille, section.fall_permille)
    return Braking(section, speed_ms, need, percent, allowed_ms)


def journey_braking(journey: Journey) -> Iterator[Braking]:
    """Over the brake sections that the train runs on, divided where its load changes."""
    route = journey.route
    for section in brake_sections(route) if journey.makeups else ():
        for first, last in journey.spans_within(section.start_m, section.end_m):
            makeup = journey.makeups[first]
            part = section._replace(first=journey.stations[first], last=journey.stations[last])
            yield braking_on(route, part, makeup.top_speed_ms, makeup.load.brake_percent)
