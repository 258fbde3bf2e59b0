"""How far ahead of its signal a distant signal must stand, for the speed of a line."""

import math
from dataclasses import replace

from zuglauf.common.units import KMH
from zuglauf.model.line import LIMIT_BANDS, Line, SpeedLimit
from zuglauf.model.rules import Signalling

# That of the catalogue's best-braked train, so that a warning holds for all of them.
BRAKING_MS2 = 0.7
_STEP_M = 100
_AS_NO_LIMIT_MS = 599.9 * KMH  # formats that must name a limit write the highest possible


def fastest_stretch(line: Line) -> SpeedLimit | None:
    """The line speed, or a limit above it. None if the line has neither."""
    limits = [SpeedLimit(line.start_m, line.end_m, line.speed_ms)] if line.speed_ms else []
    for band in LIMIT_BANDS:
        limits += getattr(line, band.value)
    real = (each for each in limits if each.speed_ms < _AS_NO_LIMIT_MS)
    return max(real, key=lambda each: each.speed_ms, default=None)


def stopping_distance_m(speed_ms: float) -> float:
    """The distance that a train needs to stop.

    The driver reacts within the sighting time, and so brakes from the distant signal on.
    """
    return speed_ms**2 / (2 * BRAKING_MS2)


def is_too_near(line: Line) -> bool:
    return too_fast_stretch(line) is not None


def too_fast_stretch(line: Line) -> SpeedLimit | None:
    """The fastest stretch, if a train cannot stop from its speed after the distant signal."""
    fastest = fastest_stretch(line)
    needed_m = stopping_distance_m(fastest.speed_ms) if fastest else 0
    return fastest if line.signalling.distant_signal_m < needed_m - 1e-6 else None


def with_suitable_distant_signal(line: Line) -> Line:
    """Move the distant signal out to the next round distance from which a train can stop."""
    if (fastest := too_fast_stretch(line)) is None:
        return line
    distance_m = float(_STEP_M * math.ceil(stopping_distance_m(fastest.speed_ms) / _STEP_M))
    return replace(line, signalling=replace(line.signalling, distant_signal_m=distance_m))


def with_line_speed(line: Line, speed_ms: float | None, *, has_trains: bool) -> Line:
    """Set the line speed.

    The first speed of a new line places its distant signals. No later one moves them.
    """
    is_new = not has_trains and fastest_stretch(line) is None
    is_unset = line.signalling.distant_signal_m == Signalling().distant_signal_m
    changed = replace(line, speed_ms=speed_ms)
    return with_suitable_distant_signal(changed) if is_new and is_unset else changed
