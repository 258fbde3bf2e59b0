"""The time that starting, stopping and local limits lose against running through."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.arrays import Steps
from zuglauf.core.route import Route
from zuglauf.core.run import Leg, Run, Stage, run_over

_TENTH_S = 6
_NOISE_S = 0.5  # a loss this small is no loss


class Capped(NamedTuple):
    """A block section's part of a leg, with the speed that its limit and the brakes allow."""

    start_m: float
    end_m: float
    cap_ms: float


class Losses(NamedTuple):
    start_s: float
    stop_s: float
    limits_s: list[float]  # for each block section


def _rounded_up(loss_s: float) -> float:
    return (
        _TENTH_S * max(math.ceil((loss_s - _NOISE_S) / _TENTH_S), 0) if math.isfinite(loss_s) else 0
    )


def leg_losses(route: Route, leg: Leg, blocks: Sequence[Capped], entry_ms: float) -> Losses:
    """Each is the difference of two dynamic runs, to the next tenth of a minute.

    `entry_ms` is the speed of the leg's first row, at which a train that did not stop would come.
    """
    behind_m = max(stage.makeup.length_m for stage in leg)

    def run(limit: Steps, start_m: float, end_m: float, speeds_ms: tuple[float, float]) -> Run:
        stages = tuple(
            Stage(max(stage.start_m, start_m), min(stage.end_m, end_m), stage.makeup)
            for stage in leg
            if stage.start_m < end_m and stage.end_m > start_m
        )
        every = (route.rise, route.air, limit)
        track = tuple(
            array for steps in every for array in steps.between(start_m - behind_m, end_m)
        )
        return run_over(track, stages, speeds_ms=speeds_ms)

    ends = leg[0].start_m, leg[-1].end_m
    borders_m = np.array([ends[0], *(block.end_m for block in blocks)], float)
    caps = Steps(borders_m[1:-1], np.array([block.cap_ms for block in blocks], float))
    limits = route.limit.between(ends[0] - behind_m, ends[1]).combined(caps, np.minimum)
    passing, starting, stopping = (
        run(limits, *ends, speeds) for speeds in ((entry_ms, math.inf), (0, math.inf), (0, 0))
    )
    unlimited = run(Steps.constant(math.inf), *ends, (entry_ms, math.inf))
    limited_s = np.diff(passing.times_at(borders_m)).tolist()
    through = (
        run(Steps.constant(cap_ms), start_m, end_m, (unlimited.speed_at(start_m), math.inf))
        for start_m, end_m, cap_ms in blocks
    )
    return Losses(
        _rounded_up(starting.duration_s - passing.duration_s),
        _rounded_up(stopping.duration_s - starting.duration_s),
        [
            _rounded_up(time_s - free.duration_s)
            for time_s, free in zip(limited_s, through, strict=True)
        ],
    )
