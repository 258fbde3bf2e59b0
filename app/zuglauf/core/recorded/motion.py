"""What a recording says of itself: where the train stood, and how fast it ran."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.model.traction.recording import Recording
from zuglauf.model.traction.run_log import gaps_of

_REST_MS = 0.5
_REST_S, _REST_M = 8.0, 8.0  # it stands if it comes no further in this time
_SAME_PLACE_M = 30.0
_STARTING_M, _FAR_M = 60.0, 300.0  # over which a start or a stop is taken to be uniform
_SPARSE_S = 20.0
_CURVE_S, _TOP_S = 5, 10  # to either side of a speed that is worked out


class Halt(NamedTuple):
    """A time at rest. Its arrival or departure is NaN if the recording does not hold that."""

    distance_m: float
    arrival_s: float
    departure_s: float


class Motion:
    """A recording as arrays, in its own distances."""

    def __init__(self, recording: Recording) -> None:
        self.times_s, self.distances_m = np.array([recording.times_s, recording.distances_m], float)
        self.has_speeds = bool(recording.speeds_ms)
        self.gaps = gaps_of(self.times_s, self.distances_m)
        self.step_s = float(np.median(np.diff(self.times_s)))
        self.is_sparse = self.step_s > _SPARSE_S
        if self.has_speeds:
            self.speeds_ms = self.steady_ms = np.array(recording.speeds_ms, float)
        else:
            self.speeds_ms, self.steady_ms = self._slopes(_CURVE_S), self._slopes(_TOP_S)
        self.halts = [self._halt(first, last) for first, last in self._rests()]
        self.halts_m = np.array([halt.distance_m for halt in self.halts], float)
        for halt in () if self.has_speeds else self.halts:
            since_s = self.times_s[0] if math.isnan(halt.arrival_s) else halt.arrival_s
            until_s = self.times_s[-1] if math.isnan(halt.departure_s) else halt.departure_s
            near = np.abs(self.distances_m - halt.distance_m) <= _REST_M
            self.speeds_ms[near & (since_s <= self.times_s) & (self.times_s <= until_s)] = 0

    def speed_factor(self, scale: float) -> float:
        """Speeds that come from the distances err as those do."""
        return 1.0 if self.has_speeds else scale

    def covers(self, distances_m: Floats) -> NDArray[np.bool_]:
        """Whether the recording would show a halt at each of these places."""
        step = np.searchsorted(self.distances_m, distances_m)
        seen: NDArray[np.bool_] = np.r_[False, ~self.gaps, False][step]
        return seen

    def _slopes(self, half: int) -> Floats:
        """The speed at each point, from a straight line through the seconds about it."""
        count = min(math.ceil(self.times_s[-1] - self.times_s[0]), 1_000_000) + 1
        grid_s = np.linspace(self.times_s[0], self.times_s[-1], count)
        along_m = np.interp(grid_s, self.times_s, self.distances_m)
        weights = np.arange(-half, half + 1)
        sums_m = np.correlate(np.pad(along_m, half, "reflect", reflect_type="odd"), weights)
        slopes_ms = sums_m / (weights @ weights) / (grid_s[1] - grid_s[0])
        speeds_ms: Floats = np.maximum(np.interp(self.times_s, grid_s, slopes_ms), 0)
        return speeds_ms

    def _rests(self) -> list[tuple[int, int]]:
        """The first and last point of each time at rest."""
        times_s, distances_m, count = self.times_s, self.distances_m, len(self.times_s)
        later = np.searchsorted(times_s, times_s + _REST_S)
        firsts = np.flatnonzero(later < count)
        lasts = later[firsts]
        room_m = np.clip(_REST_MS * (times_s[lasts] - times_s[firsts]), _REST_M, _SAME_PLACE_M)
        still = distances_m[lasts] - distances_m[firsts] <= room_m
        spans = list(zip(firsts[still].tolist(), lasts[still].tolist(), strict=True))
        if self.has_speeds:
            spans += [(i, i) for i in np.flatnonzero(self.speeds_ms < _REST_MS).tolist()]
        else:
            spans += [(end, end) for end in (0, count - 1) if self._ends_at_rest(end)]
        rests: list[tuple[int, int]] = []
        for first, last in sorted(spans):
            if rests and distances_m[first] - distances_m[rests[-1][1]] <= _SAME_PLACE_M:
                rests[-1] = rests[-1][0], max(last, rests[-1][1])
            else:
                rests.append((first, last))
        return rests

    def _ends_at_rest(self, end: int) -> bool:
        """Whether it begins just as the train starts, or ends just as that stops."""
        if self.is_sparse or len(self.times_s) < 3:
            return True
        inwards = slice(None, None, -1 if end else 1)
        times_s, away_m = (np.abs(e[inwards] - e[end]) for e in (self.times_s, self.distances_m))
        count = max(int(np.searchsorted(times_s, _REST_S)), 3)
        terms = np.vander(times_s[:count], 3)
        return bool(np.linalg.lstsq(terms, away_m[:count], rcond=None)[0][1] < 2 * _REST_MS)

    def _halt(self, first: int, last: int) -> Halt:
        middle_s = (self.times_s[first] + self.times_s[last]) / 2
        at_m = float(np.interp(middle_s, self.times_s, self.distances_m))
        arrival_s, departure_s = (self._edge_s(first, last, at_m, sense) for sense in (-1, 1))
        if departure_s < arrival_s:
            arrival_s = departure_s = (arrival_s + departure_s) / 2
        return Halt(at_m, arrival_s, departure_s)

    def _edge_s(self, first: int, last: int, at_m: float, sense: int) -> float:
        """When the train started. With a `sense` of -1, when it stopped: a start backwards."""
        times_s = sense * self.times_s[::sense]
        away_m = sense * (self.distances_m[::sense] - at_m)
        speeds_ms, gaps = self.speeds_ms[::sense], self.gaps[::sense]
        if sense < 0:
            first, last = len(times_s) - 1 - last, len(times_s) - 1 - first
        resting = np.flatnonzero(speeds_ms[first : last + 1] < _REST_MS)
        if by_speed := self.has_speeds and len(resting) > 0:
            gone = first + int(resting[-1]) + 1
        else:
            gone = max(int(np.searchsorted(away_m, _REST_M, "right")), 1)
        if gone >= len(times_s) or gaps[gone - 1]:
            return math.nan
        # In a uniform start the speed, and the root of the distance, grow evenly from nothing.
        if by_speed:
            end, growing = gone + 2, speeds_ms
            earliest = gone - 1 - (gone > 1 and speeds_ms[gone - 1] > 0)
        else:
            end = max(int(np.searchsorted(away_m, _STARTING_M)), gone + 2)
            growing = np.sqrt(away_m.clip(0))
            earliest = max(int(np.searchsorted(away_m, 0.01, "right")) - 1, 0)
        start_s = times_s[gone - 1]
        if end <= len(times_s) and away_m[end - 1] <= _FAR_M:
            rate, at_gone = np.polyfit(times_s[gone:end] - times_s[gone], growing[gone:end], 1)
            if rate > 1e-6:
                start_s = times_s[gone] - at_gone / rate
        return sense * float(np.clip(start_s, times_s[earliest], times_s[gone]))


@derived
def motion_of(recording: Recording) -> Motion:
    return Motion(recording)
