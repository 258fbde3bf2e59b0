"""The dynamic run: a train's shortest time over its legs, each from one stop to the next."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.regimes import COASTING, PULLING
from zuglauf.core.running.motion.tables import DISTANCE, REGIME, SPEED, TIME, StageTable, TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.core.track.brakes import Brakes, speed_limits
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.makeup import STAGE, Makeup


class MassModel(StrEnum):
    """Whether a train's mass is spread over its length, or is all at its head."""

    STRIP = "strip"
    POINT = "point"


class Stage(NamedTuple):
    """Part of a leg over which the train stays the same. Distances are the directed line's."""

    start_m: float
    end_m: float
    makeup: Makeup


Leg = tuple[Stage, ...]


@dataclass(frozen=True)
class Stall:
    """Where a train comes to a stand for want of effort, and how much it lacks."""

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
        return np.ascontiguousarray(self.trace[:, DISTANCE])

    @property
    def speeds_ms(self) -> Floats:
        return self.trace[:, SPEED]

    @property
    def times_s(self) -> Floats:
        return self.trace[:, TIME]

    @property
    def regimes(self) -> Floats:
        """What the train did on the way to each point."""
        return self.trace[:, REGIME]

    @property
    def duration_s(self) -> float:
        return math.inf if self.stall else float(self.trace[-1, TIME])

    def times_at(self, distances_m: Floats) -> Floats:
        """When the head passes; NaN beyond a stall, and the time at an end beyond that end."""
        from zuglauf.core.running.motion.leg_kernel import times_at

        return times_at(self.trace, distances_m, self.stall is not None)

    def speed_at(self, distance_m: float) -> float:
        return math.sqrt(np.interp(distance_m, self.distances_m, self.speeds_ms**2))


@derived
def track_steps(directed: DirectedLine, brakes: Brakes) -> TrackSteps:
    """The line as a train with these brakes finds it."""
    return TrackSteps(*directed.rise, *directed.air, *speed_limits(directed, brakes))


def brakes_of(leg: Leg) -> Brakes:
    percents = tuple([(stage.start_m, stage.makeup.load.brake_percent) for stage in leg])
    return percents if any(each != percents[0][1] for _, each in percents) else percents[0][1]


def track_under(directed: DirectedLine, leg: Leg) -> TrackSteps:
    """The line as the train of a leg finds it."""
    return track_steps(directed.at(leg[0].start_m), brakes_of(leg))


@lru_cache(maxsize=1024)
def stage_table(leg: Leg) -> StageTable:
    """A leg as the compiled code takes it: a row a stage, and the effort tables end to end."""
    rows, used = np.array([stage.makeup.figures for stage in leg], float), 0
    for index, (start_m, end_m, makeup) in enumerate(leg):
        rows[index, STAGE.start_m], rows[index, STAGE.end_m] = start_m, end_m
        rows[index, STAGE.first_point] = used
        used += len(makeup.engines.effort.speeds_ms)
        rows[index, STAGE.end_point] = used
    if len(leg) == 1:
        return StageTable(rows, *leg[0].makeup.engines.effort)
    speeds, efforts = zip(*(stage.makeup.engines.effort for stage in leg), strict=True)
    return StageTable(rows, np.concatenate(speeds), np.concatenate(efforts))


def run_leg(
    directed: DirectedLine, leg: Leg, mass_model: MassModel = MassModel.STRIP
) -> DynamicRun:
    """The shortest run over a leg, from rest to rest."""
    return run_over(track_under(directed, leg), leg, mass_model)


def run_over(
    track: TrackSteps,
    leg: Leg,
    mass_model: MassModel = MassModel.STRIP,
    speeds_ms: tuple[float, float] = (0.0, 0.0),
) -> DynamicRun:
    """The shortest run over any track, entering and leaving at no more than `speeds_ms`."""
    from zuglauf.core.running.motion.leg_kernel import run_stages

    load_kg, (entry_ms, exit_ms) = float(leg[0].makeup.load.mass_kg), speeds_ms
    strip, costed = mass_model == MassModel.STRIP, True
    trace, costs, rise_permille, missing_n = run_stages(
        track[:], stage_table(leg)[:], load_kg, strip, costed, (float(entry_ms), float(exit_ms))
    )
    efforts = tuple([Effort(leg[i].makeup, *cost) for i, cost in enumerate(costs.tolist())])
    for start_m, end_m, makeup in leg:
        if makeup.engines.is_powerless:
            within = (trace[:, DISTANCE] > start_m) & (trace[:, DISTANCE] <= end_m)
            trace[within & (trace[:, REGIME] == PULLING), REGIME] = COASTING
    if math.isnan(missing_n):
        return DynamicRun(trace, efforts, None)
    effort_n = efforts[-1].makeup.engines.effort.at(0)
    stall = Stall(
        float(trace[-1, DISTANCE]), rise_permille, effort_n, missing_n, at_start=len(trace) == 1
    )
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
        starts_s.append(starts_s[-1] + run.trace.item(-1, TIME))
    trace = np.concatenate(traces)
    trace[:, TIME] += np.array(starts_s[: len(traces)]).repeat(list(map(len, traces)))
    return DynamicRun(trace, tuple(efforts), run.stall)
