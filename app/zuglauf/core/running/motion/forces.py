"""The forces on a train on one segment, and what the regimes' steps have in common."""

import math
from typing import NamedTuple

from zuglauf.core.running.motion.segments import count_up_to
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inlined, inner

NEAR_MS = 1e-9  # a train this near the allowed speed is at it


class Traction(NamedTuple):
    """The engines' full effort against speed."""

    speeds: Floats
    efforts: Floats
    pieces_per_ms: float  # at the table's upper end


class Forces(NamedTuple):
    """What holds a train back on a segment: a polynomial in speed, which changes along it."""

    start_m: float
    constant_n: float  # the rise included
    constant_slope: float
    linear_n: float
    square_n: float
    square_slope: float
    inertia_kg: float
    per_kg: float  # of inertia


class Point(NamedTuple):
    """Where a step begins or ends."""

    x: float
    v: float
    effort_n: float  # the most that the engines have
    a: float  # with all of that effort


class Goal(NamedTuple):
    """Where the limit or the braking curve that the train is under ends."""

    x: float
    v: float
    rate: float  # the acceleration along it: 0 for a limit


@inner
def effort_at(traction: Traction, v: float) -> float:
    speeds, efforts, pieces_per_ms = traction
    last = len(speeds) - 2
    # Most tables are evenly spaced, which saves the search.
    left = max(min(last - int((speeds[last + 1] - v) * pieces_per_ms), last), 0)
    if not speeds[left] <= v <= speeds[left + 1]:
        left = min(max(count_up_to(speeds, v), 1) - 1, last)
        v = min(max(v, speeds[left]), speeds[left + 1])
    slope = (efforts[left + 1] - efforts[left]) / (speeds[left + 1] - speeds[left])
    return float(efforts[left] + slope * (v - speeds[left]))


@inner
def resisting_at(forces: Forces, x: float, v: float) -> float:
    along = x - forces.start_m
    square = forces.square_n + forces.square_slope * along
    return forces.constant_n + forces.constant_slope * along + (forces.linear_n + square * v) * v


@inlined
def point_at(forces: Forces, x: float, v: float, effort_n: float) -> Point:
    return Point(x, v, effort_n, (effort_n - resisting_at(forces, x, v)) * forces.per_kg)


@inner
def allowed_at(goal: Goal, x: float) -> float:
    """The speed from which the goal's rate leads to the goal."""
    if goal.rate == 0.0:
        return goal.v
    return math.sqrt(goal.v * goal.v - 2 * goal.rate * max(goal.x - x, 0.0))
