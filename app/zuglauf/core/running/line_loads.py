"""What a line asks of a locomotive and of a train's brakes, section by section."""

import math
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import KMH
from zuglauf.core.running.journey import Journey
from zuglauf.core.track.brakes import (
    BrakeNeed,
    highest_speed_ms,
    last_column_ms,
    most_percent,
    section_need,
    slowest_column_ms,
)
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.sections import RULING_LENGTH_M, Section, brake_sections
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.vehicles import Power

# The slowest column of the Prussian goods tables: a load is what is still hauled at this speed.
CLIMBING_SPEED_MS = 15 * KMH


class RulingRise(NamedTuple):
    """The steepest climb of a stretch, which sets the load over it."""

    permille: float  # over 1000 m, curve resistance included; 0 where the line only falls
    position_m: float  # where those 1000 m end


def ruling_rise(directed: DirectedLine, start_m: float, end_m: float) -> RulingRise:
    edges, rises = directed.rise.between(start_m, end_m)
    xs = np.concatenate(([start_m], edges, [end_m]))
    gained = np.concatenate(([0], np.cumsum(rises * np.diff(xs))))
    base_m = min(RULING_LENGTH_M, end_m - start_m)
    ends = np.clip(np.concatenate((xs, xs + base_m)), start_m + base_m, end_m)
    means = (np.interp(ends, xs, gained) - np.interp(ends - base_m, xs, gained)) / base_m
    steepest = int(means.round(6).argmax())
    return RulingRise(max(float(means[steepest]), 0), directed.position_m(float(ends[steepest])))


def whole_line_rise(directed: DirectedLine) -> RulingRise:
    if directed.stints:
        rises = (ruling_rise(directed, start_m, end_m) for start_m, end_m, _ in directed.stints)
        return max(rises, key=lambda rise: rise.permille)
    return ruling_rise(directed, float(directed.distances_m[0]), float(directed.distances_m[-1]))


def heaviest_load_kg(makeup: Makeup, rise_permille: float) -> float:
    return makeup.heaviest_load_kg(min(CLIMBING_SPEED_MS, makeup.top_speed_ms), rise_permille)


class Stock(Enum):
    """What is known of the brakes of a train that gives no percentage."""

    OLD = auto()  # a steam engine, alone or with a plain load
    UNKNOWN = auto()  # a plain load behind another engine
    MODERN = auto()  # or nothing says otherwise


def _stock_of(makeup: Makeup) -> Stock:
    if makeup.load.top_speed_ms < math.inf:  # wagons, of which older ones give a percentage
        return Stock.MODERN
    engine = makeup.engines.locomotives[0]
    if engine.power == Power.STEAM:
        return Stock.OLD
    return Stock.UNKNOWN if makeup.load.mass_kg and not engine.multiple_unit else Stock.MODERN


class Braking(NamedTuple):
    """What brakes one train needs on one brake section, and whether it has them."""

    section: Section
    speed_ms: float  # the highest that it may run there
    need: BrakeNeed  # for that speed
    percent: float | None  # what it has; None if it does not say
    allowed_ms: float | None  # by its brakes; None if they cannot hold it
    is_doubtful: bool = False  # it holds only if its brakes are modern, which is not known

    @property
    def holds(self) -> bool:
        return self.allowed_ms is not None


def braking_on(
    directed: DirectedLine,
    section: Section,
    top_speed_ms: float,
    percent: float | None,
    stock: Stock = Stock.MODERN,
) -> Braking:
    rules = directed.line_over(section.start_m, section.end_m).brakes
    allowed_ms = math.inf if percent is None else highest_speed_ms(rules, percent, section)
    limit_ms = float(directed.limit.between(section.start_m, section.end_m).values.max())
    speed_ms = min(top_speed_ms, limit_ms, allowed_ms or slowest_column_ms(rules))
    gradients = section.rise_permille, section.fall_permille
    need = section_need(rules, speed_ms, *gradients)
    if percent is not None or need.percent <= (most := most_percent(rules)):
        return Braking(section, speed_ms, need, percent, allowed_ms)

    def is_too_much(column_ms: float) -> bool:
        return section_need(rules, min(speed_ms, column_ms), *gradients).percent > most

    # Speed beyond the table is no fault: later brakes do more than its formula knows of.
    too_fast = is_too_much(last_column_ms(rules))
    if (too_fast and stock == Stock.OLD) or is_too_much(last_column_ms(rules, max(gradients))):
        return Braking(section, speed_ms, need, None, None)
    return Braking(section, speed_ms, need, None, allowed_ms, too_fast and stock == Stock.UNKNOWN)


def journey_braking(journey: Journey) -> Iterator[Braking]:
    """A train's braking on each brake section of its way, divided where its load changes."""
    directed = journey.directed
    for section in brake_sections(directed) if journey.makeups else ():
        for first, last in journey.spans_within(section.start_m, section.end_m):
            makeup = journey.makeups[first]
            part = section._replace(first=journey.stations[first], last=journey.stations[last])
            percent = makeup.load.brake_percent
            yield braking_on(directed, part, makeup.top_speed_ms, percent, _stock_of(makeup))
