"""What a train would use if it had more time, or less."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.energy.use import Use, use_of
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.model.project import Project

_POINTS = 10
_LEAST_REACH = 0.25  # the curve goes on until the shortest running time is this much longer
_BEYOND_BOOKED = 1.5  # and to this many times the time that is booked beyond the shortest


class Point(NamedTuple):
    """A journey time, dwells included, and what the train uses in it."""

    time_s: float
    use: Use


class EnergyCurve(NamedTuple):
    """Energy against journey time. The stops and dwells stay, and no passing time is pinned."""

    points: list[Point]  # the shortest run, and then economical ones
    booked: Point  # as the train is driven
    economical: Point  # in its booked times, if it were driven so

    @property
    def saving(self) -> float:
        """The share of the shortest run's work that economical driving saves in the booked time."""
        shortest_j = self.points[0].use.work_j
        return 1 - self.economical.use.work_j / shortest_j if shortest_j else 0.0


def energy_curve(project: Project, schedule: Schedule) -> EnergyCurve | None:
    """None for a train without a locomotive, or one that stalls."""
    arrivals_s, departures_s = schedule.times_s
    if (use := use_of(project, schedule)) is None or np.isnan(arrivals_s).any():
        return None
    stops = schedule.journey.stops
    shortest_s = np.array([run.duration_s for run in schedule.runs])
    booked_s = np.array([arrivals_s[last] - departures_s[first] for first, last in pairwise(stops)])
    dwells_s = [max(int(departures_s[stop] - arrivals_s[stop]), 0) for stop in stops[1:]]
    spare_s = np.maximum(booked_s - shortest_s, 0)

    def point(trial: Schedule, time_s: float) -> Point:
        return Point(time_s, use_of(project, trial) or use)

    def legs_s(more_s: float) -> tuple[int, ...]:
        """Up to the booked time the legs share it as booked, and beyond that by their length."""
        within_s = min(more_s, spare_s.sum())
        times_s = shortest_s + spare_s * within_s / (spare_s.sum() or 1)
        times_s += shortest_s * (more_s - within_s) / shortest_s.sum()
        return tuple(math.ceil(time_s - 1e-6) for time_s in times_s)

    flat_out = _taking(schedule, legs_s(0), dwells_s, economical=False)
    points = [point(flat_out, float(shortest_s.sum()) + sum(dwells_s))]
    reach_s = max(_LEAST_REACH * shortest_s.sum(), _BEYOND_BOOKED * spare_s.sum())
    # The points crowd where the curve is steep.
    extras_s = [spare_s.sum(), *(reach_s * (np.arange(1, _POINTS + 1) / _POINTS) ** 2)]
    for times_s in sorted(set(map(legs_s, extras_s)), key=sum):
        points.append(point(_taking(schedule, times_s, dwells_s), sum(times_s) + sum(dwells_s)))
    journey_s = float(arrivals_s[-1] - departures_s[0])
    eased = schedule if schedule.economical else _like(schedule, schedule.journey, economical=True)
    return EnergyCurve(points, Point(journey_s, use), point(eased, journey_s))


def _like(schedule: Schedule, journey: Journey, *, economical: bool) -> Schedule:
    return Schedule(
        journey, schedule.running, schedule.category, schedule.step_s, economical=economical
    )


def _taking(
    schedule: Schedule, legs_s: Sequence[int], dwells_s: Sequence[int], *, economical: bool = True
) -> Schedule:
    """The same train, pinned to these times at its stops and nowhere else."""
    journey, time_s = schedule.journey, 0
    calls = [replace(call, arrival_s=None, departure_s=None) for call in journey.calls]
    for (first, last), leg_s, dwell_s in zip(
        pairwise(journey.stops), legs_s, dwells_s, strict=True
    ):
        calls[first] = replace(calls[first], departure_s=time_s)
        calls[last] = replace(calls[last], arrival_s=time_s + leg_s)
        time_s += leg_s + dwell_s
    pinned = Journey(journey.directed, CallingPlan(journey.itinerary, tuple(calls)))
    return _like(schedule, pinned, economical=economical)
