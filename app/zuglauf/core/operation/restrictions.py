"""Which closures and temporary limits a train meets, on which dates, and what they do to it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.derived import derived
from zuglauf.core.timetable.running_times import running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import Turnout
from zuglauf.core.traffic.occupancy import TOUCH_S
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.operation.dates import NEVER, Dates
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.project import Project
from zuglauf.model.station import Direction, StationKind

_DAY_S = int(DAY)


class Hours(NamedTuple):
    """From and until when a restriction holds, from the midnight of each of some dates."""

    dates: Dates
    from_s: int
    until_s: int


class Exposure(NamedTuple):
    """A run over a restriction's stretch, whether or not that holds then."""

    restriction: Restriction
    line: Line  # the stored one that it is of
    position_m: float  # on that, where the train comes onto it
    station_index: int  # of the journey's last station before that, or at it
    start_m: float  # as distances of the run
    end_m: float
    from_s: float  # head in and tail out, after the train's first pin
    until_s: float


class Met(NamedTuple):
    """A restriction that holds while a train is there, on some dates of its first pin."""

    exposure: Exposure
    dates: Dates


class Delay(NamedTuple):
    """What limits cost a train from one stop or pin to the next."""

    first: int
    last: int
    limits: tuple[Exposure, ...]
    lost_s: float  # infinite if it stalls; NaN if it has no locomotive to tell by
    short_s: float  # by how much the booked time is too short, if above 0
    cuts_margin: bool


@lru_cache(maxsize=1024)
def hours_of(restriction: Restriction) -> tuple[Hours, ...]:
    dates, from_s, until_s = restriction.dates, restriction.from_s, restriction.until_s
    start, end = restriction.period.start, restriction.period.end
    if not restriction.continuous or (start and start == end):
        return (Hours(dates, from_s, until_s + _DAY_S * (until_s <= from_s)),)
    first, last = (Dates.of([day]) if day else NEVER for day in (start, end))
    between = Hours(dates.without(first).without(last), 0, _DAY_S)
    every = Hours(first, from_s, _DAY_S), between, Hours(last, 0, until_s)
    return tuple(each for each in every if each.from_s < each.until_s)


def spells(restriction: Restriction, from_s: float, until_s: float) -> Iterator[Hours]:
    """When it holds between two times, all counted from one midnight; and that one's dates."""
    for dates, begins_s, ends_s in hours_of(restriction):
        first = math.floor((from_s + TOUCH_S - ends_s) / DAY) + 1
        for days in range(first, math.ceil((until_s - TOUCH_S - begins_s) / DAY)):
            yield Hours(dates.later(-days), begins_s + days * _DAY_S, ends_s + days * _DAY_S)


def stretches_on(journey: Journey) -> Iterator[tuple[Restriction, Line, float, float, float]]:
    """Those for its direction: each with its line, where it begins there, and its distances."""
    directed = journey.directed
    for part in directed.line.parts:
        low_m, high_m = part.own_span_m
        is_forward = directed.reverse == part.reverse
        direction = Direction.FORWARD if is_forward else Direction.REVERSE
        for each in part.line.restrictions:
            own_m = max(each.start_m, low_m), min(each.end_m, high_m)
            if own_m[0] < own_m[1] and each.direction in (None, direction):
                start_m, end_m = sorted(directed.distance_m(part.joined_m(m)) for m in own_m)
                yield each, part.line, own_m[not is_forward], start_m, end_m


@derived
def exposures(schedule: Schedule) -> tuple[Exposure, ...]:
    """In running order. A train that stops in a station is clear of the line on either side."""
    journey, found = schedule.journey, []
    places_m, last = journey.places_m, schedule.last
    lengths_m = [makeup.length_m for makeup in journey.makeups] or [0.0] * last
    refuges = [i for i in journey.stops if journey.stations[i].kind == StationKind.STATION]
    tail_m = places_m[0] - lengths_m[0] * (0 not in refuges)
    for restriction, line, position_m, start_m, end_m in stretches_on(journey):
        if end_m <= tail_m or places_m[-1] <= start_m:
            continue
        clear_m = end_m + lengths_m[min(max(bisect_left(places_m, end_m) - 1, 0), last - 1)]
        refuge = next((i for i in refuges if end_m <= places_m[i] <= clear_m), None)
        from_s = _head_s(schedule, start_m, leaving=True)
        until_s = _head_s(schedule, clear_m if refuge is None else places_m[refuge], leaving=False)
        from_s -= (journey.calls[0].dwell_s or 0) * (start_m < places_m[0])
        until_s += (journey.calls[-1].dwell_s or 0) * (places_m[-1] < end_m)
        if not math.isnan(from_s):
            index, until_s = max(bisect_right(places_m, start_m) - 1, 0), max(from_s, until_s)
            found.append(
                Exposure(restriction, line, position_m, index, start_m, end_m, from_s, until_s)
            )
    return tuple(sorted(found, key=lambda each: each.start_m))


def _head_s(schedule: Schedule, distance_m: float, *, leaving: bool) -> float:
    """When the head comes to a place, or leaves it: by the run, stretched to the booked times."""
    places_m, (arrivals_s, departures_s) = schedule.journey.places_m, schedule.times_s
    distance_m = min(max(distance_m, places_m[0]), places_m[-1])
    ahead = bisect_left(places_m, distance_m)
    if places_m[ahead] == distance_m:
        return float((departures_s if leaving else arrivals_s)[ahead])
    around = np.array([places_m[ahead - 1], distance_m, places_m[ahead]], float)
    if schedule.runs and not schedule.stall:
        around = schedule.driven[bisect_left(schedule.journey.stops, ahead) - 1].times_at(around)
    share, left_s = (around[1] - around[0]) / (around[2] - around[0]), departures_s[ahead - 1]
    return float(left_s + share * (arrivals_s[ahead] - left_s))


def restrictions_met(project: Project, timed_train: TimedTrain) -> list[Met]:
    """The closures and limits that hold on any date while a train is there, in running order."""
    found, anchor_s = [], timed_train.train.anchor_s
    for each in exposures(timed_train.schedule):
        dates = NEVER
        for hours in spells(each.restriction, anchor_s + each.from_s, anchor_s + each.until_s):
            dates = dates.either(hours.dates)
        if not (dates := dates.both(project.dates_of(timed_train.train))).is_empty:
            found.append(Met(each, dates))
    return found


@dataclass(frozen=True, eq=False)
class _SlowedPlan(CallingPlan):
    """A plan that has some limits beside those of its turnouts."""

    limits: tuple[Turnout, ...]

    @cached_property
    def with_reference_engine(self) -> "_SlowedPlan":
        return _SlowedPlan(self.itinerary.with_reference_engine, self.calls, self.limits)

    @cached_property
    def turnouts(self) -> tuple[Turnout, ...]:
        return CallingPlan(self.itinerary, self.calls).turnouts + self.limits


def delays(schedule: Schedule, limits: Sequence[Exposure]) -> list[Delay]:
    """What these limits cost together, wherever they cost anything."""
    if not limits:
        return []
    journey, (arrivals_s, departures_s), found = schedule.journey, schedule.times_s, []
    slow = tuple(Turnout(e.start_m, e.end_m, e.restriction.speed_ms or 0) for e in limits)
    least_s, wanted_s = _slowed(schedule, slow)
    for first, last in (pair for marks, _ in journey.timed_legs for pair in pairwise(marks)):
        from_m, to_m = journey.places_m[first], journey.places_m[last]
        given_s = float(arrivals_s[last] - departures_s[first])
        own = tuple(each for each in limits if each.start_m < to_m and from_m < each.end_m)
        usual_s, needed_s = sum(schedule.least_s[first:last]), sum(least_s[first:last])
        if math.isnan(given_s):
            continue
        if math.isnan(usual_s):
            if own and not journey.makeups:  # at least the stretch itself takes its time
                over_s = max((min(b, to_m) - max(a, from_m)) / speed for a, b, speed in slow)
                found.append(Delay(first, last, own, math.nan, over_s - given_s, cuts_margin=True))
            continue
        needed_s = math.inf if math.isnan(needed_s) else needed_s
        if needed_s - usual_s > TOUCH_S:
            # It may still be gathering speed, or be braking, for one that lies elsewhere.
            own = own or (min(limits, key=lambda e: max(e.start_m - to_m, from_m - e.end_m)),)
            cuts = not sum(wanted_s[first:last]) <= given_s
            found.append(Delay(first, last, own, needed_s - usual_s, needed_s - given_s, cuts))
    return found


@derived
def _slowed(
    schedule: Schedule, limits: tuple[Turnout, ...]
) -> tuple[Sequence[float], Sequence[float]]:
    """From each station to the next under some limits: the least time, and that with margin."""
    journey = schedule.journey
    slowed = Journey(journey.directed, _SlowedPlan(journey.itinerary, journey.calls, limits))
    running = running_times_of(slowed, schedule.category, RunCache())
    return running.least_s, running.wanted_s


def to_avoid(schedule: Schedule, dates: Dates, tolerance_s: float) -> list[Exposure]:
    """For a train of some dates: the closures, and the limits under which it cannot keep time.

    Limits of a common date are taken to hold at once, whatever their hours.
    """
    near = dates.either(dates.later(1)).either(dates.later(2)).either(dates.later(-1))
    every = [e for e in exposures(schedule) if not e.restriction.dates.both(near).is_empty]
    found = [each for each in every if each.restriction.speed_ms is None]
    limits = [Met(e, e.restriction.dates.both(near)) for e in every if e.restriction.speed_ms]
    for together, _ in holding_together(limits):
        for delay in delays(schedule, together):
            found += delay.limits * (delay.short_s > tolerance_s + 1e-6)
    return found


def holding_together(limits: Sequence[Met]) -> list[tuple[tuple[Exposure, ...], Dates]]:
    """Each set of limits that a train meets on one run, with the dates of those runs."""
    sets: list[tuple[tuple[Exposure, ...], Dates]] = []
    for exposure, dates in limits:
        alone, parted = dates, []
        for others, theirs in sets:
            parted += [(others, theirs.without(dates)), ((*others, exposure), theirs.both(dates))]
            alone = alone.without(theirs)
        sets = [each for each in (*parted, ((exposure,), alone)) if not each[1].is_empty]
    return sets
