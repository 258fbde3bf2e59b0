"""Taking spikes, jumps and jitter out of recorded places and speeds.

Points are rows in metres: of one figure along the line, or of three in space.
"""

import math

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.traction.run_log import Series

FASTEST_MS = 600 * KMH
_HARDEST_MS2 = 1.5
_JITTER_M = 30.0
_CHORD_M = 60.0  # long against the jitter, and short against a curve
_SPIKE_POINTS = 5


def _running_median(values: Series, count: int) -> Series:
    padded = np.pad(values, count // 2, "reflect")
    medians: Series = np.median(np.lib.stride_tricks.sliding_window_view(padded, count), axis=1)
    return medians


def _reach_m(speeds_ms: Series, steps_s: Series) -> Series:
    """How far a train at about this speed can have come."""
    reach_m: Series = np.minimum(1.5 * speeds_ms + _HARDEST_MS2 * steps_s, FASTEST_MS) * steps_s
    return reach_m + _JITTER_M


def _leaps(times_s: Series, points_m: Series) -> tuple[list[int], Series]:
    """The steps that no train can have made, and the usual speed about each step."""
    steps_s, steps_m = np.diff(times_s), np.linalg.norm(np.diff(points_m, axis=0), axis=1)
    usual_ms = _running_median(steps_m / steps_s, 4 * _SPIKE_POINTS + 1)
    if np.median(usual_ms) > FASTEST_MS:  # no spike, but a wrong unit
        return [], usual_ms
    return np.flatnonzero(steps_m > _reach_m(usual_ms, steps_s)).tolist(), usual_ms


def sound_points(times_s: Series, points_m: Series, notes: list[str]) -> NDArray[np.bool_]:
    """Which points are no spikes, nor repeated by a receiver that has lost the sky."""
    leaps, usual_ms = _leaps(times_s, points_m)
    count = len(times_s)
    sound, done = np.ones(count, bool), 0

    def is_in_reach(first: int, last: int) -> bool:
        apart_m = np.linalg.norm(points_m[last] - points_m[first])
        return bool(apart_m <= _reach_m(usual_ms[first], times_s[last] - times_s[first]))

    for step in leaps:
        if step < done:
            continue
        backs = (e + 1 for e in range(step + 1, step + 1 + _SPIKE_POINTS) if e in leaps)
        frozen = step
        while points_m.shape[1] > 1 and frozen and (points_m[frozen - 1] == points_m[step]).all():
            frozen -= 1
        if back := next((each for each in backs if is_in_reach(step, each)), 0):
            sound[step + 1 : back], done = False, back
        elif frozen < step and is_in_reach(frozen, step + 1):
            sound[frozen + 1 : step + 1] = False
        elif count > 4 * _SPIKE_POINTS and step < _SPIKE_POINTS:
            sound[: step + 1] = False
        elif count > 4 * _SPIKE_POINTS and step >= count - 1 - _SPIKE_POINTS:
            sound[step + 1 :] = False
        elif points_m.shape[1] > 1:
            told = tr("The position leaps further than a train can. Distances may be wrong.")
            notes += [Loss(told)] * (told not in notes)
    if left_out := count - int(sound.sum()):
        told = tr("Points where the train cannot have been were left out: {count}.", count=left_out)
        notes.append(Loss(told))
    return sound


def without_jumps(times_s: Series, places_m: Series, notes: list[str]) -> Series:
    """Figures that run on where an odometer was reset or the chainage jumps."""
    leaps, _ = _leaps(times_s, places_m)
    if not leaps:
        return places_m
    steps_s, steps_m = np.diff(times_s), np.diff(places_m[:, 0])
    steps_m[leaps] = (_running_median(steps_m / steps_s, 5) * steps_s)[leaps]
    notes.append(Loss(tr("Jumps in the distances were bridged: {count}.", count=len(leaps))))
    return np.append(0, np.cumsum(steps_m))[:, None]


def _corners(points_m: Series) -> list[int]:
    """Points a chord apart, and those at which the train reverses."""
    rows, corners = points_m.tolist(), [0]
    for index, row in enumerate(rows):
        if math.dist(row, rows[last := corners[-1]]) < _CHORD_M:
            continue
        if len(corners) > 1:
            heading = points_m[last] - points_m[corners[-2]]
            ahead = (points_m[last : index + 1] - points_m[last]) @ heading
            if ahead[-1] < 0 and ahead.max() > 0:
                corners.append(last + int(ahead.argmax()))
        corners.append(index)
    return corners


def distances_along(points_m: Series) -> Series:
    """The distance run. Each point counts only along its chord, so jitter does not add up."""
    if len(corners := _corners(points_m)) < 2:
        return np.zeros(len(points_m))
    chords_m = np.diff(points_m[corners], axis=0)
    lengths_m = np.linalg.norm(chords_m, axis=1)
    chord = (np.searchsorted(corners, np.arange(len(points_m)), "right") - 1).clip(
        max=len(lengths_m) - 1
    )
    beyond_m = ((points_m - points_m[corners][chord]) * chords_m[chord]).sum(axis=1)
    along_m = np.append(0, np.cumsum(lengths_m))[chord] + beyond_m / lengths_m[chord]
    rising_m = (np.maximum.accumulate(along_m) + np.minimum.accumulate(along_m[::-1])[::-1]) / 2
    from_start_m: Series = rising_m - rising_m[0]
    return from_start_m


def steady_speeds(times_s: Series, speeds_ms: Series, notes: list[str]) -> Series:
    """Speeds without their sign, and without those that no train can have reached so quickly."""
    speeds_ms = np.abs(speeds_ms)
    usual_ms = _running_median(speeds_ms, 5)
    wild = np.abs(speeds_ms - usual_ms) > 2 + 2 * _HARDEST_MS2 * np.gradient(times_s)
    if wild.any():
        notes.append(Loss(tr("Spikes in the speed were smoothed: {count}.", count=int(wild.sum()))))
    return np.where(wild, usual_ms, speeds_ms)
