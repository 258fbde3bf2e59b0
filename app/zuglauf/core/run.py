"""The dynamic run: a train's shortest time over its legs, each from one stop to the next."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import G
from zuglauf.core.arrays import Floats, Steps
from zuglauf.core.brakes import speed_limits
from zuglauf.core.makeup import Makeup
from zuglauf.core.route import Route


class MassModel(StrEnum):
    STRIP = "strip"
    POINT = "point"


class Stage(NamedTuple):
    """Part of a leg over which the train stays the same. Distances are the route's."""

    start_m: float
    end_m: float
    makeup: Makeup


Leg = tuple[Stage, ...]


@dataclass(frozen=True)
class Stall:
    distance_m: float
    rise_permille: float  # under the train, curves included
    effort_n: float
    missing_n: float
    at_start: bool


class Effort(NamedTuple):
    """What one stage cost."""

    makeup: Makeup
    work_j: float
    powered_m: float


@dataclass(frozen=True, eq=False)
class Run:
    """The head's progress, without dwell. A run that stalls ends there."""

    trace: Floats
    efforts: tuple[Effort, ...]
    stall: Stall | None

    @cached_property
    def distances_m(self) -> Floats:
        return np.ascontiguousarray(self.trace[:, 0])

    @property
    def speeds_ms(self) -> Floats:
        return self.trace[:, 1]

    @property
    def times_s(self) -> Floats:
        return self.trace[:, 2]

    @property
    def regimes(self) -> Floats:
        """What the train did on the way to each point."""
        return self.trace[:, 3]

    @property
    def duration_s(self) -> float:
        return math.inf if self.stall else float(self.trace[-1, 2])

    def times_at(self, distances_m: Floats) -> Floats:
        """When the head passes; NaN beyond a stall, and the time at an end beyond that end."""
        x, v, t = self.distances_m, self.speeds_ms, self.times_s
        if len(x) < 2:
            return np.where(distances_m > x[0], np.nan, 0.0)
        left = np.minimum(np.maximum(x.searchsorted(distances_m), 1), len(x) - 1) - 1
        v0, v1 = v[left], v[left + 1]
        share = np.minimum(np.maximum((distances_m - x[left]) / (x[left + 1] - x[left]), 0), 1)
        # Between two points of the trace the acceleration is as good as constant.
        speed = np.sqrt(v0**2 + share * (v1**2 - v0**2))
        time_share = share * (v0 + v1) / np.maximum(v0 + speed, 1e-300)
        times: Floats = t[left] + time_share * (t[left + 1] - t[left])
        if self.stall:
            times[distances_m > x[-1]] = np.nan
        return times

    def speed_at(self, distance_m: float) -> float:
        return math.sqrt(np.interp(distance_m, self.distances_m, self.speeds_ms**2))


def track_under(route: Route, stage: Stage) -> tuple[Steps, Steps, Steps]:
    """All that a stage's run depends on of the line: rise, air and limits."""
    behind_m = stage.start_m - stage.makeup.length_m
    limit = speed_limits(route, stage.makeup.load.brake_percent)
    return (
        route.rise.between(behind_m, stage.end_m),
        route.air.between(behind_m, stage.end_m),
        limit.between(behind_m, stage.end_m),
    )


def run_leg(route: Route, leg: Leg, mass_model: MassModel = MassModel.STRIP) -> Run:
    from zuglauf.core import integrator

    prepared = []
    speed_ms = 0.0
    for stage in reversed(leg):
        makeup = stage.makeup
        body = integrator.Body(
            makeup.inertia_kg,
            makeup.mass_kg * G,
            *makeup.resistance_n,
            float(makeup.length_m),
            float(makeup.length_m if mass_model == MassModel.STRIP else 0),
            float(makeup.top_speed_ms),
            float(makeup.braking_ms2),
        )
        rise, air, limit = track_under(route, stage)
        table, speed_ms = integrator.segments(
            *rise, *air, *limit, body, float(stage.start_m), float(stage.end_m), speed_ms
        )
        prepared.append((makeup, body, table))

    runs: list[Run] = []
    speed_ms = 0.0
    for makeup, body, table in reversed(prepared):
        effort = makeup.engines.effort
        trace, work_j, powered_m, rise_permille, missing_n = integrator.integrate(
            table, body, *effort, speed_ms
        )
        stall = None
        if not math.isnan(missing_n):
            at_start = not runs and len(trace) == 1
            stall = Stall(float(trace[-1, 0]), rise_permille, effort.at(0), missing_n, at_start)
        runs.append(Run(trace, (Effort(makeup, work_j, powered_m),), stall))
        if stall:
            break
        speed_ms = float(trace[-1, 1])
    return joined(runs)


def joined(runs: Sequence[Run]) -> Run:
    """One run after another, as far as the first stall."""
    if len(runs) == 1:
        return runs[0]
    traces, efforts, time_s = [runs[0].trace[:1]], list[Effort](), 0.0
    for run in runs:
        trace = run.trace[1:].copy()
        trace[:, 2] += time_s
        traces.append(trace)
        efforts += run.efforts
        time_s += run.trace[-1, 2]
        if run.stall:
            break
    return Run(np.concatenate(traces), tuple(efforts), run.stall)
