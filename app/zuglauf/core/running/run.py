"""The dynamic run: a train's shortest time over its legs, each from one stop to the next."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.track.brakes import speed_limits
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.makeup import Makeup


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
class DynamicRun:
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
        from zuglauf.core.running.motion.leg_kernel import times_at

        return times_at(self.trace, distances_m, self.stall is not None)

    def speed_at(self, distance_m: float) -> float:
        return math.sqrt(np.interp(distance_m, self.distances_m, self.speeds_ms**2))


def track_steps(directed: DirectedLine, brake_percent: float | None) -> TrackSteps:
    """All that a run depends on of the line: its rise, air and limits, as steps."""
    key = ("track", brake_percent)
    if key not in directed.memo:
        directed.memo[key] = TrackSteps(
            *directed.rise, *directed.air, *speed_limits(directed, brake_percent)
        )
    track: TrackSteps = directed.memo[key]
    return track


@lru_cache(maxsize=1024)
def stage_table(leg: Leg) -> tuple[Floats, Floats, Floats]:
    """A leg as the compiled code takes it: a row a stage, and the effort tables end to end."""
    rows, used = [], 0
    for start_m, end_m, makeup in leg:
        points = len(makeup.engines.effort.speeds_ms)
        rows.append((start_m, end_m, used, used + points, *makeup.figures))
        used += points
    if len(leg) == 1:
        return np.array(rows, float), *leg[0].makeup.engines.effort
    speeds, efforts = zip(*(stage.makeup.engines.effort for stage in leg), strict=True)
    return np.array(rows, float), np.concatenate(speeds), np.concatenate(efforts)


def run_leg(
    directed: DirectedLine, leg: Leg, mass_model: MassModel = MassModel.STRIP
) -> DynamicRun:
    return run_over(track_steps(directed, leg[0].makeup.load.brake_percent), leg, mass_model)


def run_over(
    track: TrackSteps,
    leg: Leg,
    mass_model: MassModel = MassModel.STRIP,
    speeds_ms: tuple[float, float] = (0.0, 0.0),
) -> DynamicRun:
    """`speeds_ms` are the most at which the train may enter and leave."""
    from zuglauf.core.running.motion.leg_kernel import run_stages

    trace, costs, rise_permille, missing_n = run_stages(
        tuple(track),
        *stage_table(leg),
        float(leg[0].makeup.load.mass_kg),
        mass_model == MassModel.STRIP,
        True,
        *map(float, speeds_ms),
    )
    efforts = tuple([Effort(leg[i].makeup, *cost) for i, cost in enumerate(costs.tolist())])
    if math.isnan(missing_n):
        return DynamicRun(trace, efforts, None)
    effort_n = efforts[-1].makeup.engines.effort.at(0)
    stall = Stall(float(trace[-1, 0]), rise_permille, effort_n, missing_n, at_start=len(trace) == 1)
    return DynamicRun(trace, efforts, stall)


def joined(runs: Sequence[DynamicRun]) -> DynamicRun:
    """One run after another, as far as the first stall."""
    if len(runs) == 1:
        return runs[0]
    traces, efforts, starts_s = [runs[0].trace[:1]], list[Effort](), [0.0, 0.0]
    for run in runs:
        traces.append(run.trace[1:])
        efforts += run.efforts
        if run.stall:
            break
        starts_s.append(starts_s[-1] + run.trace.item(-1, 2))
    trace = np.concatenate(traces)
    trace[:, 2] += np.array(starts_s[: len(traces)]).repeat(list(map(len, traces)))
    return DynamicRun(trace, tuple(efforts), run.stall)
