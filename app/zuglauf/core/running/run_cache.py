"""Running legs and finding their heaviest loads, kept until the track under them changes."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from threading import Lock
from typing import TypeVar

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.known_leg import KnownLeg
from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.running.run import DynamicRun, Leg, joined, track_steps, track_under
from zuglauf.core.running.track_changes import NOWHERE, TrackChanges
from zuglauf.core.support.cache import Cache
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.line import Line

_JOURNEYS_KEPT = 2000

_Result = TypeVar("_Result")
_Figures = tuple[float, ...]


class RunCache:
    """Runs journeys, and runs again only the legs that an edit touched. One thread at a time."""

    def __init__(self) -> None:
        self._legs: Cache[KnownLeg] = Cache(10_000)
        self._line: Line | None = None
        self._current: dict[Hashable, list[KnownLeg]] = {}  # known to hold on that line
        self._before: dict[Hashable, list[KnownLeg]] = {}
        self._room = _JOURNEYS_KEPT
        self._between: dict[tuple[int, int], tuple[tuple[float, float], object]] = {}
        self._changes = TrackChanges()
        self._for_searches, self._for_findings, self._for_runs = _Spare(), _Spare(), _Spare()

    def later(self, work: Callable[["RunCache"], _Result]) -> _Result:
        """Does work that was put off. Any thread may ask, so it has a cache of its own."""
        return self._for_searches.do(work)

    def for_findings(self, work: Callable[["RunCache"], _Result]) -> _Result:
        """Like `later`, for what must not wait behind the searches that views ask for."""
        return self._for_findings.do(work)

    def runs_later(self, journey: Journey) -> tuple[DynamicRun, ...]:
        """`runs` for any thread, which does not wait for a search."""
        return self._for_runs.do(lambda spare: spare.runs(journey))

    def make_room(self, journeys: int) -> None:
        self._room = max(self._room, 2 * journeys)

    def journey(self, journey: Journey) -> DynamicRun:
        return joined(self.runs(journey))

    def runs(self, journey: Journey) -> tuple[DynamicRun, ...]:
        """The run of each leg. One that an edit has not touched is the same object as before."""
        return tuple([leg.run for leg in self._legs_of(journey)])

    def gaps_s(self, journey: Journey) -> list[float]:
        """The time from each station to the next; NaN from a stall on, and with no locomotive."""
        gaps_s: list[float] = []
        for leg, stations_m in zip(
            self._legs_of(journey), journey.itinerary.legs_stations_m, strict=False
        ):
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

    def _turn_to(self, line: Line) -> None:
        if line is not self._line or len(self._current) >= self._room:
            self._line, self._before, self._current, self._between = line, self._current, {}, {}

    def _legs_of(self, journey: Journey) -> list[KnownLeg]:
        line, key = journey.directed.line, _key(journey)
        if line is not self._line or (legs := self._current.get(key)) is None:
            self._turn_to(line)
            legs = self._laid(key, journey)
            for leg in legs:
                if leg.is_stale:
                    leg.rerun()
            self._current[key] = legs
        return legs

    def _laid(self, key: Hashable, journey: Journey) -> list[KnownLeg]:
        """Its legs on its present track. Those under which that has changed are stale."""
        directed = journey.directed
        if (legs := self._before.get(key)) is None:
            sense = directed.reverse, directed.turnouts
            legs = [
                self._legs.get((sense, leg), partial(_unknown, directed, leg))
                for leg in journey.legs
            ]
        old, brakes, turns = None, None, bool(directed.stints)
        for leg in legs:
            if leg.track is not old or leg.brakes != brakes or turns:
                old, brakes = leg.track, leg.brakes
                new = track_under(directed, leg.stages) if turns else track_steps(directed, brakes)
                from_m, to_m = NOWHERE if new is old else self._change(old, new)
            if from_m < leg.to_m and leg.from_m < to_m:
                leg.outdate(from_m, to_m)
            leg.track = new
        return legs

    def _change(self, old: TrackSteps, new: TrackSteps) -> tuple[float, float]:
        """From and to where two tracks differ."""
        if (known := self._between.get((id(old), id(new)))) is None:
            known = self._between[id(old), id(new)] = self._changes.between(old, new), (old, new)
        return known[0]


class _Spare:
    """A cache that threads take turns at."""

    def __init__(self) -> None:
        self._cache: RunCache | None = None
        self._lock = Lock()

    def do(self, work: Callable[[RunCache], _Result]) -> _Result:
        with self._lock:
            self._cache = self._cache or RunCache()
            return work(self._cache)


def _key(journey: Journey) -> Hashable:
    turnouts = journey.directed.turnouts
    return (journey.itinerary, turnouts) if turnouts else journey.itinerary


def _unknown(directed: DirectedLine, leg: Leg) -> KnownLeg:
    return KnownLeg(leg, track_under(directed, leg))
