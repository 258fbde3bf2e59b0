"""Trips that call at the same stops, and how far it is from each stop to the next."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.i18n import mark
from zuglauf.common.units import FOOT, KM, MILE
from zuglauf.exchange.formats.gtfs.archive import Feed
from zuglauf.exchange.formats.gtfs.network.shapes import Shape, read_shapes
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.stops import Place, Point, Stop
from zuglauf.exchange.formats.gtfs.trips import Trip

UNIT_COLUMN = "shape_dist_unit"  # of feed_info.txt. It is ours: GTFS leaves the unit open
_UNITS = {"ft": FOOT, "m": 1.0, "km": KM, "mi": MILE}
_OFF_SHAPE_M = 500.0  # a stop that is farther from its trip's shape is not on it
_SHORTEST_M = 1.0
_GUESSED_UNIT = mark(
    "With no shape to measure it by, the unit of shape_dist_traveled was taken to be {names}."
)


class Hop(NamedTuple):
    """The way from one station to another."""

    length_m: float
    is_measured: bool  # or else it is the straight line
    shape: Shape | None


@dataclass(eq=False)
class Pattern:
    """Trips of one mode that call at the same stops and follow the same shape."""

    trips: list[Trip]
    places: list[Place]
    hops: list[Hop]

    @property
    def mode(self) -> str:
        return self.trips[0].route.mode


def patterns_of(
    feed: Feed, trips: Sequence[Trip], stops: dict[str, Stop], remarks: Remarks
) -> list[Pattern]:
    """The patterns, with the distances that the feed states, or else those along its shapes."""
    alike: dict[object, list[Trip]] = {}
    for trip in trips:
        calls = tuple([(call.stop_id, call.distance) for call in trip.calls])
        alike.setdefault((trip.route.mode, trip.shape_id, calls), []).append(trip)
    shapes, units = read_shapes(feed, {trip.shape_id for trip in trips}), list[str]()
    feed.read("feed_info.txt", "", f"{UNIT_COLUMN} feed_lang", lambda *row: units.append(row[1]))
    stated_m = _UNITS.get(units[0]) if units else None
    patterns = []
    for group in alike.values():
        own = [stops[call.stop_id] for call in group[0].calls]
        hops = _along([stop.point for stop in own], shapes.get(group[0].shape_id))
        patterns.append(Pattern(group, [stop.place for stop in own], hops))
    unshaped = [each for each in patterns if not any(hop.is_measured for hop in each.hops)]
    usual_m = stated_m or _guessed_unit_m(unshaped, remarks)
    for pattern in patterns:
        unit_m = stated_m or _measured_unit_m(pattern) or usual_m
        for nth, step in _steps(pattern).items() if unit_m else ():
            length_m = max(step * unit_m, _SHORTEST_M)
            pattern.hops[nth] = Hop(length_m, is_measured=True, shape=pattern.hops[nth].shape)
    return patterns


def _along(points: list[Point], shape: Shape | None) -> list[Hop]:
    hops = [
        Hop(max(math.dist(*pair), _SHORTEST_M), is_measured=False, shape=None)
        for pair in pairwise(points)
    ]
    if shape is None:
        return hops
    feet = shape.in_order(points)
    if max(off_m for _, off_m in feet) > _OFF_SHAPE_M:  # one shape may serve both directions
        both = (shape, feet), (shape.backwards, shape.backwards.in_order(points))
        shape, feet = min(both, key=lambda each: sum(off_m for _, off_m in each[1]))
    for nth, ((start_m, off_m), (end_m, next_off_m)) in enumerate(pairwise(feet)):
        if max(off_m, next_off_m) <= _OFF_SHAPE_M and end_m - start_m > hops[nth].length_m / 2:
            hops[nth] = Hop(end_m - start_m, is_measured=True, shape=shape.part(start_m, end_m))
    return hops


def _steps(pattern: Pattern) -> dict[int, float]:
    """The distances that the feed states, by hop."""
    pairs = enumerate(pairwise(call.distance for call in pattern.trips[0].calls))
    return {nth: b - a for nth, (a, b) in pairs if a is not None and b is not None and b > a}


def _measured_unit_m(pattern: Pattern) -> float | None:
    """The usual unit that fits the shape, or else whichever does."""
    steps = {nth: step for nth, step in _steps(pattern).items() if pattern.hops[nth].is_measured}
    if not steps:
        return None
    unit_m = sum(pattern.hops[nth].length_m for nth in steps) / sum(steps.values())
    # A shape cuts corners, and so is rather too short than too long.
    return next((usual for usual in _UNITS.values() if 0.7 < unit_m / usual < 1.1), unit_m)


def _guessed_unit_m(patterns: Sequence[Pattern], remarks: Remarks) -> float:
    """The least unit in which the way is about as long as the straight line, or longer."""
    steps = [(step, p.hops[nth].length_m) for p in patterns for nth, step in _steps(p).items()]
    if not steps:
        return 0.0
    stated, straight_m = map(sum, zip(*steps, strict=True))
    winding = {name: stated * unit_m / straight_m for name, unit_m in _UNITS.items()}
    name = next((name for name, ratio in winding.items() if 0.8 < ratio < 3), None)
    if name:
        remarks.loss(_GUESSED_UNIT, name)
    return _UNITS[name] if name else 0.0
