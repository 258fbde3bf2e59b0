"""The shift and scale that bring a recording's halts to a train's stops."""

from typing import NamedTuple

import numpy as np

from zuglauf.core.recorded.motion import Motion
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.arrays import Floats

CLEARLY = 0.5  # by which one score must beat another: half a stop
ENOUGH = 3  # stops that make a fit more than chance, as any two can be scaled to fit
_STRETCH = 0.05  # the most that an odometer is taken to err
_ANCHORS = 12


class Fit(NamedTuple):
    """One way to lay a recording, and how well that brings its halts to the stops."""

    shift_m: float
    scale: float
    score: float = 0.0
    matched: int = 0
    has_rival: bool = False  # another place fits about as well


class Stops:
    """A train's stops, counted from its origin, and how near to each a halt must be."""

    def __init__(self, places_m: Floats) -> None:
        self.places_m = places_m
        legs_m = np.diff(places_m)
        shorter_m = np.minimum(np.r_[legs_m, np.inf], np.r_[np.inf, legs_m])
        self.reach_m = np.minimum(np.clip(0.05 * shorter_m, 250, 500), 0.3 * shorter_m)

    @classmethod
    def of(cls, journey: Journey) -> "Stops":
        return cls(journey.distances_m[list(journey.stops)] - journey.distances_m[0])

    def mirrored(self) -> "Stops":
        return Stops(self.places_m[-1] - self.places_m[::-1])

    def halts_at(self, motion: Motion, shift_m: float, scale: float) -> list[int | None]:
        """For each stop, the nearest halt if that is within reach."""
        if not motion.halts:
            return [None] * len(self.places_m)
        off_m = np.abs(shift_m + scale * motion.halts_m - self.places_m[:, None])
        near = off_m.min(axis=1) < self.reach_m
        return [int(e) if ok else None for e, ok in zip(off_m.argmin(axis=1), near, strict=True)]

    def scores(self, motion: Motion, shifts_m: Floats, scale: float) -> Floats:
        """A point for each stop with a halt right at it, less half of one for each run through."""
        wanted_m = (self.places_m - shifts_m[:, None]) / scale
        halts_m = np.r_[-np.inf, motion.halts_m, np.inf]
        ahead = np.searchsorted(halts_m, wanted_m)
        off = np.minimum(halts_m[ahead] - wanted_m, wanted_m - halts_m[ahead - 1])
        off *= scale / self.reach_m
        points: Floats = np.where(off < 1, 1 - off**2, -0.5 * motion.covers(wanted_m)).sum(axis=1)
        return points - 0.3 * min(abs(scale - 1) / _STRETCH, 1)

    def judged(self, motion: Motion, shift_m: float, scale: float) -> Fit:
        matched = sum(each is not None for each in self.halts_at(motion, shift_m, scale))
        score = float(self.scores(motion, np.array([shift_m]), scale)[0])
        return Fit(shift_m, scale, score, matched)

    def best_fit(self, motion: Motion, scale: float | None = None) -> Fit:
        """The best of all ways to put a halt at a stop. A `scale` that is given is kept."""
        if not motion.halts:
            return Fit(0.0, scale or 1.0)
        anchors_m = motion.halts_m[:: -(-len(motion.halts) // _ANCHORS)]
        steps = int(np.clip(_STRETCH * np.ptp(motion.halts_m) / 100, 5, 50))
        scales = [scale] if scale else (1 + _STRETCH * np.arange(-steps, steps + 1) / steps)
        shifts_m = np.array([np.add.outer(self.places_m, -e * anchors_m).ravel() for e in scales])
        scores = np.array(
            [self.scores(motion, *each) for each in zip(shifts_m, scales, strict=True)]
        )
        row, column = np.unravel_index(scores.round(6).argmax(), scores.shape)
        shift_m, found = float(shifts_m[row, column]), float(scales[row])
        middle_m = float(np.median(motion.halts_m))
        moved_m = shifts_m - shift_m + (np.array(scales)[:, None] - found) * middle_m
        rivals = scores[np.abs(moved_m) > 2 * self.reach_m.max()]
        has_rival = bool((rivals > scores[row, column] - CLEARLY).any())
        halts = enumerate(self.halts_at(motion, shift_m, found))
        pairs = [(motion.halts_m[e], self.places_m[stop]) for stop, e in halts if e is not None]
        if pairs:
            shift_m, found = line_through(np.array(pairs), scale)
        return self.judged(motion, shift_m, found)._replace(has_rival=has_rival)

    def is_other_direction(self, motion: Motion, fit: Fit) -> bool:
        other = self.mirrored().best_fit(motion)
        return other.matched >= ENOUGH and other.score > fit.score + CLEARLY


def line_through(pairs_m: Floats, scale: float | None) -> tuple[float, float]:
    """Shift and scale by least squares, from rows of a recorded distance and its place."""
    recorded_m, places_m = pairs_m.T
    if scale is None:
        scale = float(np.polyfit(recorded_m, places_m, 1)[0]) if np.ptp(recorded_m) > 1 else 1.0
        scale = min(max(scale, 0.5), 2.0)
    return float(np.mean(places_m - scale * recorded_m)), scale
