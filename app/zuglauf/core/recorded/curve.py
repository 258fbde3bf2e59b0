"""A recording's speeds along a line or corridor, for drawing."""

import numpy as np

from zuglauf.core.recorded.motion import motion_of
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.trace_along import Overlay
from zuglauf.core.support.arrays import Floats
from zuglauf.model.traction.recording import Recording


def curves_along(
    recording: Recording, journey: Journey, overlay: Overlay
) -> list[tuple[Floats, Floats]]:
    """Rising positions and the speed at each, in pieces that end at the recording's gaps."""
    motion = motion_of(recording)
    distances_m = journey.places_m[0] + recording.shift_m + recording.scale * motion.distances_m
    speeds_ms = motion.speed_factor(recording.scale) * motion.speeds_ms
    inside = (overlay.start_m <= distances_m) & (distances_m <= overlay.end_m)
    pieces = np.split(np.arange(len(distances_m)), np.flatnonzero(motion.gaps) + 1)
    shown = (piece[inside[piece]][:: -1 if overlay.reverse else 1] for piece in pieces)
    return [(overlay.positions_m(distances_m[e]), speeds_ms[e]) for e in shown if len(e) > 1]


def top_speed_ms(recording: Recording) -> float:
    motion = motion_of(recording)
    return motion.speed_factor(recording.scale) * float(motion.speeds_ms.max())
