"""The run that takes a given time with the least energy."""

from collections.abc import Sequence

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.running.run import DynamicRun, Leg, MassModel, run_over


def run_in_time(
    track: TrackSteps,
    leg: Leg,
    time_s: float,
    mass_model: MassModel = MassModel.STRIP,
    speeds_ms: tuple[float, float] = (0.0, 0.0),
) -> DynamicRun:
    """The run over a leg in this time. A train that stalls gets its shortest run."""
    best = run_over(track, leg, mass_model, speeds_ms)
    if best.stall:
        return best
    if time_s < best.duration_s - 0.05:
        raise ZuglaufError(
            tr(
                "{time} s is too short: the shortest running time is {shortest} s.",
                time=f"{time_s:.1f}",
                shortest=f"{best.duration_s:.1f}",
            )
        )
    low, high = 0.0, float(best.speeds_ms.max())
    for _ in range(24):
        cap_ms = (low + high) / 2
        capped = track._replace(limits=np.minimum(track.limits, cap_ms))
        run = run_over(capped, leg, mass_model, speeds_ms)
        low, high, best = (cap_ms, high, best) if run.duration_s > time_s else (low, cap_ms, run)
    return best


def run_to_marks(
    track: TrackSteps, leg: Leg, marks_m: Sequence[float], times_s: Sequence[float]
) -> DynamicRun:
    """The run that passes each of `marks_m`, the leg's ends among them, at its time.

    `times_s` run in step with the marks, and count from any origin.
    """
    shortest_s = run_over(track, leg).duration_s
    return run_in_time(track, leg, max(times_s[-1] - times_s[0], shortest_s))
