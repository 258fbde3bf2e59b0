"""What to tell a driver so that the train follows an economical run."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import KMH
from zuglauf.core.running.motion.regimes import BRAKING, COASTING, HOLDING, PULLING
from zuglauf.core.running.run import DynamicRun

_WORTH_TELLING_S = 5.0  # nobody can follow a shorter phase
_SAME_SPEED_MS = 1 * KMH


class Cue(NamedTuple):
    """From here on the driver coasts, holds this speed, or takes power again."""

    distance_m: float
    regime: float
    speed_ms: float


def cues_of(run: DynamicRun, shortest: DynamicRun) -> list[Cue]:
    """For one leg. Starting, braking and keeping to a limit go without saying."""
    regimes, cues = run.regimes[1:], list[Cue]()
    borders = np.r_[0, np.flatnonzero(np.diff(regimes)) + 1, len(regimes)].tolist()
    for first, last in pairwise(borders):
        regime, before = float(regimes[first]), cues[-1] if cues else None
        if regime == BRAKING or run.times_s[last] - run.times_s[first] < _WORTH_TELLING_S:
            continue
        cue = Cue(float(run.distances_m[first]), regime, float(run.speeds_ms[first]))
        if regime == PULLING:
            is_news = before is not None and before.regime != PULLING
        elif regime == HOLDING and _is_limit(shortest, cue.speed_ms, float(run.distances_m[last])):
            is_news = before is not None and before.regime == COASTING
        elif regime == HOLDING and before and before.regime == HOLDING:
            is_news = abs(cue.speed_ms - before.speed_ms) > _SAME_SPEED_MS
        else:
            is_news = not (before and before.regime == regime == COASTING)
        cues += [cue] * is_news
    return cues


def _is_limit(shortest: DynamicRun, speed_ms: float, end_m: float) -> bool:
    """Whether the shortest run too holds this speed, just before a place."""
    point = shortest.distances_m.searchsorted(end_m - 1)
    holds = shortest.regimes[point] == HOLDING
    return bool(holds and shortest.speeds_ms[point] - speed_ms < _SAME_SPEED_MS)


def coasting_spans(run: DynamicRun) -> list[tuple[float, float]]:
    """From and to where a run coasts for long enough to matter."""
    borders = np.flatnonzero(np.diff(np.r_[False, run.regimes[1:] == COASTING, False]))
    spans = borders.reshape(-1, 2)
    spans = spans[np.diff(run.times_s[spans]).ravel() >= _WORTH_TELLING_S]
    return [(start_m, end_m) for start_m, end_m in run.distances_m[spans].tolist()]
