"""Running legs and finding their heaviest loads, kept until the track under them changes."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from operator import sub
from threading import Lock
from typing import TypeVar

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, Leg, joined, run_over, stage_table, track_of
from zuglauf.core.support.arrays import Floats, Steps, changed_span
from zuglauf.core.support.cache import Cache
from zuglauf.core.tabular.heaviest import Searches
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.line import Line

# No slot load is sought beyond a train of this length.
LONGEST_TRAIN_M = 2000.0
_HEAVIEST_KG = 5e7
_JOURNEYS_KEPT = 2000
_SLOTS_A_LEG = 32  # whose loads are remembered
# A long leg's trial loads are run in pieces, most of which an edit leaves as they were.
_PIECE_M, _TRIALS_KEPT = 3000.0, 12
_WHOLE = np.empty((1, 1, 5))
_NOWHERE = math.inf, -math.inf

_Result = TypeVar("_Result")
_Track = tuple[Floats, ...]
_Figures = tuple[float, ...]


@lru_cache(maxsize=4096)
def ceiling_kg(makeup: Makeup) -> float:
    room_m = LONGEST_TRAIN_M - makeup.engines.length_m
    by_length_kg = min(room_m / max(makeup.load.length_m_per_kg, 1e-12), _HEAVIEST_KG)
    return float(max(by_length_kg, makeup.load.mass_kg))


class _Leg:
    """What is known of a leg, and the latest track that it is known to hold for."""

    def __init__(self, leg: Leg, track: _Track) -> None:
        self.stages, self.brake_percent = leg, leg[0].makeup.load.brake_percent
        self.from_m, self.to_m = math.inf, leg[-1].end_m + 1
        self._table, self._load_kg = stage_table(leg), float(leg[0].makeup.load.mass_kg)
        self._ceiling_kg = min(ceiling_kg(stage.makeup) for stage in leg)
        self._tried_kg, self._length_m = -1.0, 0.0
        self._make_room_for(self._load_kg)
        count = int((leg[0].end_m - leg[0].start_m) / _PIECE_M) if len(leg) == 1 else 0
        self._trials = np.full((_TRIALS_KEPT, count + 1, 5), -1.0) if count > 3 else _WHOLE
        self.rerun(track, _NOWHERE)

    def rerun(self, track: _Track, change_m: tuple[float, float]) -> None:
        if count := self._trials.shape[1] - 1:
            start_m, end_m, _ = self.stages[0]
            per_m = count / (end_m - start_m)
            first = min(max((change_m[0] - 1 - start_m) * per_m, 0), count)
            last = min(max((change_m[1] + self._length_m + 1 - start_m) * per_m, 0), count)
            self._trials[:, int(first) + 1 : int(last) + 2] = -1
        self.track, self.run = track, run_over(track, self.stages)
        self.loads_kg: dict[tuple[_Figures, _Figures], float] = {}
        self.gaps_s: dict[_Figures, list[float]] = {}

    def time(self, stations_m: _Figures) -> list[float]:
        if len(stations_m) == 2 and not self.run.stall:
            gaps_s = [self.run.duration_s]
        else:
            times_s = self.run.times_at(_as_array(stations_m)).tolist()
            gaps_s = list(map(sub, times_s[1:], times_s))
        self.gaps_s = {stations_m: gaps_s}
        return gaps_s

    def search(self, marks_m: _Figures, allowed_s: _Figures) -> float:
        from zuglauf.core.running.motion.load_search import heaviest_in_time

        load_kg, tried_kg = heaviest_in_time(
            self.track,
            *self._table,
            _as_array(marks_m),
            _as_array(allowed_s),
            self.run.trace,
            self.run.stall is not None,
            self._load_kg,
            self._ceiling_kg,
            self._trials if len(marks_m) == 2 else _WHOLE,
        )
        if len(self.loads_kg) == _SLOTS_A_LEG:
            self.loads_kg.clear()
        self.loads_kg[marks_m, allowed_s] = load_kg
        if tried_kg > self._tried_kg:
            self._make_room_for(tried_kg)
        return load_kg

    def _make_room_for(self, load_kg: float) -> None:
        """What is known rests on the track under the longest train that was tried."""
        self._tried_kg = load_kg
        for start_m, _, makeup in self.stages:
            length_m = makeup.engines.length_m + load_kg * makeup.load.length_m_per_kg
            self._length_m = max(self._length_m, length_m)
            self.from_m = min(self.from_m, start_m - length_m - 1)


@lru_cache(maxsize=4096)
def _as_array(figures: _Figures) -> Floats:
    return np.array(figures, float)


class RunCache:
    """For one thread at a time."""

    def __init__(self) -> None:
        self._legs: Cache[_Leg] = Cache(10_000)
        self._journeys: Cache[list[_Leg]] = Cache(_JOURNEYS_KEPT)
        self._line: Line | None = None
        self._current: dict[Journey, list[_Leg]] = {}  # known to hold on that line
        self._changes: Cache[tuple[tuple[float, float], _Track]] = Cache(64)
        self.tabular_searches = Searches()
        self._spare: RunCache | None = None
        self._spare_lock = Lock()

    def later(self, work: Callable[["RunCache"], _Result]) -> _Result:
        """Does work that was put off. Any thread may ask, so it has a runner of its own."""
        with self._spare_lock:
            self._spare = self._spare or RunCache()
            return work(self._spare)

    def journey(self, journey: Journey) -> DynamicRun:
        return joined(self.runs(journey))

    def runs(self, journey: Journey) -> tuple[DynamicRun, ...]:
        """A leg each. One that an edit has not touched is the same object as before."""
        return tuple([leg.run for leg in self._legs_of(journey)])

    def gaps_s(self, journey: Journey) -> list[float]:
        """From each station to the next; NaN from a stall on, and without a locomotive."""
        gaps_s: list[float] = []
        for leg, stations_m in zip(self._legs_of(journey), journey.legs_stations_m, strict=False):
            gaps_s += leg.gaps_s.get(stations_m) or leg.time(stations_m)
            if leg.run.stall:
                break
        return gaps_s + [math.nan] * (len(journey.stations) - 1 - len(gaps_s))

    def heaviest_kg(self, journey: Journey, allowed_s: Sequence[_Figures]) -> list[float]:
        """For each leg, the most that keeps the times from each of its marks to the next.

        It is negative where not even the engines alone do.
        """
        return [
            leg.loads_kg.get((marks_m, times_s)) or leg.search(marks_m, times_s)
            for leg, (_, marks_m), times_s in zip(
                self._legs_of(journey), journey.timed_legs, allowed_s, strict=True
            )
        ]

    def _legs_of(self, journey: Journey) -> list[_Leg]:
        if journey.directed.line is not self._line or len(self._current) > _JOURNEYS_KEPT:
            self._line, self._current = journey.directed.line, {}
        if (legs := self._current.get(journey)) is None:
            legs = self._current[journey] = self._brought_up_to_date(journey)
        return legs

    def _brought_up_to_date(self, journey: Journey) -> list[_Leg]:
        directed = journey.directed

        def known(leg: Leg) -> _Leg:
            track = track_of(directed, leg[0].makeup.load.brake_percent)
            return self._legs.get((directed.reverse, leg), lambda: _Leg(leg, track))

        key = directed.reverse, journey.legs
        legs = self._journeys.get(key, lambda: list(map(known, journey.legs)))
        old, percent = None, None
        for leg in legs:
            if leg.track is not old or leg.brake_percent != percent:
                old, percent = leg.track, leg.brake_percent
                new = track_of(directed, percent)
                from_m, to_m = _NOWHERE if new is old else self._change(old, new)
            if from_m < leg.to_m and leg.from_m < to_m:
                leg.rerun(new, (from_m, to_m))
            leg.track = new
        return legs

    def _change(self, old: _Track, new: _Track) -> tuple[float, float]:
        """From and to where two tracks differ."""
        from_m, to_m = _NOWHERE
        for at in (0, 2, 4):
            if old[at] is not new[at] or old[at + 1] is not new[at + 1]:
                # The entry holds the arrays, so their ids cannot go to others.
                arrays = old[at], old[at + 1], new[at], new[at + 1]
                span, _ = self._changes.get(tuple(map(id, arrays)), partial(_compared, arrays))
                from_m, to_m = min(from_m, span[0]), max(to_m, span[1])
        return from_m, to_m


def _compared(arrays: _Track) -> tuple[tuple[float, float], _Track]:
    return changed_span(Steps(*arrays[:2]), Steps(*arrays[2:])) or _NOWHERE, arrays
