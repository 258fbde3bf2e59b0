"""From the points of a file to a run whose times and distances rise."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_number
from zuglauf.common.units import DAY, HOUR, KMH
from zuglauf.exchange.formats.recorded.cleaning import (
    FASTEST_MS,
    distances_along,
    sound_points,
    steady_speeds,
    without_jumps,
)
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.traction.run_log import RunLog, Series, earth_points, gaps_of

_SHORTEST_M, _LONGEST_S = 100, 7 * DAY
_DISORDER_S = 60  # a clock that goes further back has been set
_COARSE_M = 20
_Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Samples:
    """A file's points in its order. NaN where one lacks a figure."""

    times_s: Series
    distances_m: Series
    chainages_m: Series
    speeds_ms: Series
    latitudes: Series
    longitudes: Series
    place: Callable[[int], str]  # of a point, for a message
    speed_factors: tuple[float, ...] = (1.0,)  # more, if the speeds' unit is not known


def log_of(name: str, samples: Samples, notes: list[str]) -> RunLog:
    """The run that these points tell of. `notes` gets what was left out or mended."""
    has_fix = (samples.latitudes != 0) | (samples.longitudes != 0)  # some log 0, 0 without one
    fixes = earth_points(np.where(has_fix, samples.latitudes, np.nan), samples.longitudes)
    by_speed = samples.speeds_ms[:, None]
    sources = [samples.distances_m[:, None], samples.chainages_m[:, None], fixes, by_speed]
    counts = [int(np.isfinite(each).all(axis=1).sum()) for each in sources]
    if max(counts) < 2:
        raise ZuglaufError(tr("It has no two points with a distance, a speed or a position."))
    usable = [e for e, count in zip(sources, counts, strict=True) if 2 * count > max(counts)]
    source = next((e for e in usable if e.shape[1] > 1 or e is by_speed or _is_fine(e)), None)
    if source is None:
        raise ZuglaufError(
            tr("Its distances are in steps too coarse to show stops. Add a column of speeds.")
        )
    kept, times_s = _in_order(samples, np.isfinite(source.sum(axis=1)), notes)
    speeds_ms: Series | None
    if source is by_speed:
        speeds_ms = steady_speeds(times_s, samples.speeds_ms[kept], notes)
        distances_m = _integral(times_s, speeds_ms)
        notes.append(tr("The distances were worked out from the speeds."))
    else:
        sound = sound_points(times_s, source[kept], notes)
        kept, times_s = kept[sound], times_s[sound]
        _check_pace(times_s, source[kept])
        if source is fixes:
            distances_m = distances_along(fixes[kept])
            notes.append(tr("The distances follow the positions, without their jitter at rest."))
        else:
            distances_m = distances_along(without_jumps(times_s, source[kept], notes))
        speeds_ms = _agreeing_speeds(samples, kept, times_s, distances_m, notes)
    if distances_m[-1] < _SHORTEST_M:
        raise ZuglaufError(tr("The recorded train moves less than 100 m. Check the units."))
    _check_pace(times_s, distances_m[:, None])
    if (gaps_s := np.diff(times_s)[gaps_of(times_s, distances_m)]).size:
        told = tr(
            "Gaps in the recording were bridged: {count}. The longest lasts {time} min.",
            count=len(gaps_s),
            time=format_minutes(gaps_s.max()),
        )
        notes.append(Loss(told))
    return RunLog(
        name,
        times_s - times_s[0],
        distances_m,
        speeds_ms,
        fixes[kept] if counts[2] > 1 else None,
        samples.chainages_m[kept] if counts[1] > 1 else None,
    )


def _is_fine(places_m: Series) -> bool:
    """False for figures that stay the same for some points and then leap, all the way."""
    steps_m = np.abs(np.diff(places_m[np.isfinite(places_m)]))
    moves = np.flatnonzero(steps_m)
    if len(moves) < 10 or steps_m[moves].min() < _COARSE_M:
        return True
    return bool(np.median(np.diff(moves)) < 2 or np.ptp(steps_m[moves]) > steps_m[moves].min())


def _in_order(
    samples: Samples, is_whole: NDArray[np.bool_], notes: list[str]
) -> tuple[_Indices, Series]:
    """The points to use, earliest first and one a second at most, and their times."""
    kept = np.flatnonzero(is_whole & np.isfinite(samples.times_s))
    if len(kept) < 2:
        raise ZuglaufError(tr("It has no two points with different times."))
    if lacking := len(is_whole) - len(kept):
        notes.append(Loss(tr("Incomplete points were left out: {count}.", count=lacking)))
    if np.sign(np.diff(samples.times_s[kept])).sum() < 0:
        kept = kept[::-1]
    times_s = samples.times_s[kept]
    if times_s.max() < DAY:
        times_s = times_s + DAY * np.r_[0, np.cumsum(np.diff(times_s) < -12 * HOUR)]
    behind_s = np.maximum.accumulate(times_s) - times_s
    if behind_s.max() > _DISORDER_S:
        first = int(np.argmax(behind_s > _DISORDER_S))
        cause = tr("The time goes back by {time} min.", time=format_minutes(behind_s[first]))
        raise ZuglaufError(f"{samples.place(int(kept[first]))}: {cause}")
    if late := np.count_nonzero(behind_s):
        notes.append(Loss(tr("Points out of order were left out: {count}.", count=late)))
    kept, times_s = kept[behind_s == 0], times_s[behind_s == 0] - times_s[0]
    if times_s[-1] > _LONGEST_S:
        raise ZuglaufError(tr("The recording lasts more than a week. Check its times."))
    _, firsts = np.unique(np.floor(times_s + 0.25), return_index=True)
    if len(firsts) < 2:
        raise ZuglaufError(tr("It has no two points with different times."))
    if len(firsts) < len(kept):
        is_coarse = np.median(np.diff(times_s[firsts])) > 2
        told = tr("Of several points in one second, the first was taken.")
        notes.append(Loss(told) if is_coarse else told)
    return kept[firsts], times_s[firsts]


def _check_pace(times_s: Series, points_m: Series) -> None:
    speeds_ms = np.linalg.norm(np.diff(points_m, axis=0), axis=1) / np.diff(times_s)
    if (moving := speeds_ms[speeds_ms > 0]).size and (usual := np.median(moving)) > FASTEST_MS:
        raise ZuglaufError(
            tr(
                "The recorded train runs at {speed} km/h. Check the units.",
                speed=format_number(float(usual) / KMH, 0),
            )
        )


def _integral(times_s: Series, speeds_ms: Series) -> Series:
    return np.append(0, np.cumsum(np.diff(times_s) * (speeds_ms[1:] + speeds_ms[:-1]) / 2))


def _agreeing_speeds(
    samples: Samples, kept: _Indices, times_s: Series, distances_m: Series, notes: list[str]
) -> Series | None:
    """The recorded speeds, unless most are missing or the distances belie them."""
    speeds_ms = samples.speeds_ms[kept]
    if not (known := np.isfinite(speeds_ms)).any():
        return None
    if known.mean() > 0.8:
        speeds_ms = np.interp(times_s, times_s[known], speeds_ms[known])
        speeds_ms = steady_speeds(times_s, speeds_ms, mended := list[str]())
        whole = ~gaps_of(times_s, distances_m)
        by_speed_m = np.diff(_integral(times_s, speeds_ms))[whole].sum()
        run_m = np.diff(distances_m)[whole].sum()
        for factor in samples.speed_factors:
            if abs(factor * by_speed_m - run_m) <= 0.15 * run_m:
                notes += mended
                return speeds_ms * factor
    notes.append(
        Loss(tr("The speeds were left out: they are too few, or do not agree with the distances."))
    )
    return None
