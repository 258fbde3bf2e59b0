"""One leg's run, times and heaviest loads, as far as they have been worked out."""

import math
from functools import lru_cache
from operator import sub

import numpy as np

from zuglauf.core.running.motion.tables import (
    FIRST_PIECE,
    PIECE_COLUMNS,
    TrackSteps,
)
from zuglauf.core.running.run import Leg, brakes_of, run_over, stage_table
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.makeup import Makeup

# No slot load is sought beyond a train of this length.
LONGEST_TRAIN_M = 2000.0
_HEAVIEST_KG = 5e7
_SLOTS_A_LEG = 32  # whose loads are remembered
# A long leg's trial loads are run in pieces, most of which an edit leaves as they were.
_PIECE_M, _TRIALS_KEPT = 3000.0, 12
_WHOLE = np.empty((1, FIRST_PIECE, PIECE_COLUMNS))

_Figures = tuple[float, ...]


@lru_cache(maxsize=4096)
def ceiling_kg(makeup: Makeup) -> float:
    """The load beyond which none is sought."""
    room_m = LONGEST_TRAIN_M - makeup.engines.length_m
    by_length_kg = min(room_m / max(makeup.load.length_m_per_kg, 1e-12), _HEAVIEST_KG)
    return float(max(by_length_kg, makeup.load.mass_kg))


class KnownLeg:
    """What is known of a leg, and the latest track that it is known to hold for."""

    def __init__(self, leg: Leg, track: TrackSteps) -> None:
        """It is stale until it has been run."""
        self.stages, self.brakes = leg, brakes_of(leg)
        self.from_m, self.to_m = math.inf, leg[-1].end_m + 1
        self.table, self.load_kg = stage_table(leg), float(leg[0].makeup.load.mass_kg)
        self._tried_kg, self._length_m = -1.0, 0.0
        self._make_room_for(self.load_kg)
        self._trials: Floats | None = None
        self.track, self.is_stale = track, True

    def outdate(self, from_m: float, to_m: float) -> None:
        """Forgets what rests on the track between these distances."""
        if self._trials is not None and (count := self._trials.shape[1] - FIRST_PIECE):
            start_m, end_m, _ = self.stages[0]
            per_m = count / (end_m - start_m)
            first = min(max((from_m - 1 - start_m) * per_m, 0), count)
            last = min(max((to_m + self._length_m + 1 - start_m) * per_m, 0), count)
            self._trials[:, FIRST_PIECE + int(first) : FIRST_PIECE + int(last) + 1] = -1
        self.is_stale = True

    def rerun(self) -> None:
        self.run, self.is_stale = run_over(self.track, self.stages), False
        self.gaps_s: dict[_Figures, list[float]] = {}
        self.loads_kg: dict[tuple[_Figures, _Figures], float] = {}

    def _room_for_trials(self) -> Floats:
        if self._trials is None:
            (start_m, end_m, makeup), *others = self.stages
            in_pieces = not (others or makeup.by_gradient)  # they assume one braking rate
            count = int((end_m - start_m) / _PIECE_M) if in_pieces else 0
            shape = _TRIALS_KEPT, FIRST_PIECE + count, PIECE_COLUMNS
            self._trials = np.full(shape, -1.0) if count > 3 else _WHOLE
        return self._trials

    def time(self, stations_m: _Figures) -> list[float]:
        """Finds and keeps the times from each station to the next."""
        if len(stations_m) == 2 and not self.run.stall:
            gaps_s = [self.run.duration_s]
        else:
            times_s = self.run.times_at(_as_array(stations_m)).tolist()
            gaps_s = list(map(sub, times_s[1:], times_s))
        self.gaps_s = {stations_m: gaps_s}
        return gaps_s

    def search(self, marks_m: _Figures, allowed_s: _Figures) -> float:
        """Finds and keeps the heaviest load that is in time from each mark to the next."""
        from zuglauf.core.running.motion.load_search import heaviest_in_time

        load_kg, tried_kg = heaviest_in_time(
            self.track[:],
            self.table[:],
            (_as_array(marks_m), _as_array(allowed_s)),
            (self.run.trace, self.run.stall is not None, self.load_kg),
            min([ceiling_kg(stage.makeup) for stage in self.stages]),
            self._room_for_trials() if len(marks_m) == 2 else _WHOLE,
        )
        if len(self.loads_kg) == _SLOTS_A_LEG:
            self.loads_kg.clear()
        self.loads_kg[marks_m, allowed_s] = load_kg
        if tried_kg > self._tried_kg:
            self._make_room_for(tried_kg)
        return load_kg

    def _make_room_for(self, load_kg: float) -> None:
        """Widens the stretch that what is known rests on, to lie under a train of this load."""
        self._tried_kg = load_kg
        for start_m, _, makeup in self.stages:
            length_m = makeup.engines.length_m + load_kg * makeup.load.length_m_per_kg
            self._length_m = max(self._length_m, length_m)
            self.from_m = min(self.from_m, start_m - length_m - 1)


@lru_cache(maxsize=4096)
def _as_array(figures: _Figures) -> Floats:
    return np.array(figures, float)
