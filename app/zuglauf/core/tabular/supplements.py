"""The time that starting, stopping and local limits lose against running through."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from zuglauf.core.arrays import Steps
from zuglauf.core.makeup import Makeup
from zuglauf.core.route import Route
from zuglauf.core.run import Leg, MassModel, Run, Stage, run_over
from zuglauf.core.tabular.speeds import balancing_speed_ms

_TENTH_S = 6
_NOISE_S = 0.5  # a loss this small is no loss


class Capped(NamedTuple):
    """A block section's part of a leg, with the speed that its limit and the brakes allow."""

    start_m: float
    end_m: float
    cap_ms: float


class Slope(NamedTuple):
    """A piece of the prepared line, and the train that is timed on it."""

    end_m: float
    rise_permille: float | None  # with its curves spread over it; None when falling
    makeup: Makeup


class Tabled(NamedTuple):
    """The line as the rows have it.

    Losses are found on this and not on the true one, where a start or a limit would also be
    charged with momentum for the next climb that the rows never counted on.
    """

    rise: Steps
    air: Steps
    limit: Steps
    steady: Steps  # the speed by load


class Losses(NamedTuple):
    start_s: float
    stop_s: float
    limits_s: list[float]  # for each block section


def tabled_line(route: Route, slopes: Sequence[Slope]) -> Tabled:
    """Falls keep their true steepness. A climb that the train cannot make is left level."""
    columns = []
    for _, rise, makeup in slopes:
        steady_ms = math.inf if rise is None else balancing_speed_ms(makeup, rise)
        columns.append((rise is None, rise if rise and steady_ms else 0, steady_ms or math.inf))
    edges = np.array([slope.end_m for slope in slopes[:-1]], float)
    falling, climbs, steady = (Steps(edges, each.copy()) for each in np.array(columns, float).T)
    falls = Steps(route.rise.edges, np.minimum(route.rise.values, 0)).combined(falling, np.multiply)
    return Tabled(falls.combined(climbs, np.add).merged(), route.air, route.limit, steady.merged())


def rounded_up(loss_s: float) -> float:
    """To the next tenth of a minute."""
    tenths = math.ceil((loss_s - _NOISE_S) / _TENTH_S) if math.isfinite(loss_s) else 0
    return _TENTH_S * max(tenths, 0)


def leg_losses(line: Tabled, leg: Leg, blocks: Sequence[Capped], entry_ms: float) -> Losses:
    """Each is the difference of two dynamic runs.

    `entry_ms` is the speed at which the rows have a train come that did not stop.
    """
    from_m = leg[0].start_m - max(stage.makeup.length_m for stage in leg)
    under = (steps.between(from_m, leg[-1].end_m) for steps in line)
    frozen = tuple((edges.tobytes(), values.tobytes()) for edges, values in under)
    return _losses(frozen, leg, tuple(blocks), entry_ms)


@lru_cache(maxsize=4096)
def _losses(
    frozen: tuple[tuple[bytes, bytes], ...], leg: Leg, blocks: tuple[Capped, ...], entry_ms: float
) -> Losses:
    """Remembered by value, so that an edit works out only the legs that it touches."""
    line = Tabled(*(Steps(*(np.frombuffer(each).copy() for each in pair)) for pair in frozen))
    behind_m = max(stage.makeup.length_m for stage in leg)
    ends = leg[0].start_m, leg[-1].end_m
    steady = line.steady.between(*ends)

    def run(limit: Steps, start_m: float, end_m: float, speeds_ms: tuple[float, float]) -> Run:
        stages = tuple(
            Stage(max(stage.start_m, start_m), min(stage.end_m, end_m), stage.makeup)
            for stage in leg
            if stage.start_m < end_m and stage.end_m > start_m
        )
        track = tuple(
            array
            for steps in (line.rise, line.air, limit)
            for array in steps.between(start_m - behind_m, end_m)
        )
        return run_over(track, stages, MassModel.POINT, speeds_ms)

    borders_m = np.array([ends[0], *(block.end_m for block in blocks)], float)
    caps = Steps(borders_m[1:-1], np.array([block.cap_ms for block in blocks], float))
    limits = line.limit.between(ends[0] - behind_m, ends[1])
    limits = limits.combined(caps, np.minimum).combined(steady, np.minimum)
    passing, starting, stopping = (
        run(limits, *ends, speeds) for speeds in ((entry_ms, math.inf), (0, math.inf), (0, 0))
    )
    unlimited = run(steady, *ends, (entry_ms, math.inf))
    through_s = [
        run(
            Steps(steady.edges, np.minimum(steady.values, cap_ms)),
            start_m,
            end_m,
            (unlimited.speed_at(start_m), unlimited.speed_at(end_m)),
        ).duration_s
        for start_m, end_m, cap_ms in blocks
    ]
    limited_s = np.diff(passing.times_at(borders_m)).tolist()
    return Losses(
        rounded_up(starting.duration_s - passing.duration_s),
        rounded_up(stopping.duration_s - starting.duration_s),
        [rounded_up(time_s - free_s) for time_s, free_s in zip(limited_s, through_s, strict=True)],
    )
