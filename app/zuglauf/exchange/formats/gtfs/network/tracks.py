"""The least track on which a feed's timetable works: where it is double, and each station's."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.exchange.formats.gtfs.links import Turn
from zuglauf.exchange.formats.gtfs.network.patterns import Pattern
from zuglauf.exchange.formats.gtfs.network.sections import Run
from zuglauf.exchange.formats.gtfs.stops import Place, Stop
from zuglauf.exchange.formats.gtfs.trips import Trip
from zuglauf.model.station import StationTrack

_MOST_TRACKS = 99
_DOUBT_S = 15  # about a time that the feed does not give


class _Use(NamedTuple):
    start_s: float
    end_s: float
    days: int
    user: object


class Tracks:
    """What the trips need, on the day on which they need most."""

    def __init__(
        self, runs: Mapping[Pattern, Run], stops: dict[str, Stop], turns: Iterable[Turn]
    ) -> None:
        self._stays = defaultdict[Place, list[_Use]](list)
        self._platforms = defaultdict[Place, set[str]](set)
        self._ends = {run.places[end] for run in runs.values() for end in (0, -1)}
        passages = defaultdict[frozenset[Place], list[_Use]](list)
        for pattern, run in runs.items():
            sections = [passages[frozenset(pair)] for pair in pairwise(run.places)]
            for trip in pattern.trips:
                times = _times(trip, run)
                for place, (arrives_s, leaves_s, doubt_s) in zip(run.places, times, strict=True):
                    stay = _Use(arrives_s - doubt_s, leaves_s + doubt_s, trip.days, trip)
                    self._stays[place].append(stay)
                for uses, place, (a, b) in zip(sections, run.places, pairwise(times), strict=False):
                    uses.append(_Use(a[1] - a[2], b[0] + b[2], trip.days, place))
        for stop in stops.values():
            self._platforms[stop.place].update([stop.platform] if stop.platform else [])
        for turn in (each for each in turns if not each.put_away):
            arrives_s = turn.before.arrives_s
            stay = _Use(arrives_s + 0.5, arrives_s + turn.stand_s - 0.5, turn.days, turn)
            self._stays[stops[turn.before.calls[-1].stop_id].place] += [stay] * (turn.stand_s > 0)
        self.double = {ends for ends, uses in passages.items() if _meet(uses)}
        self._ends.update(*self.double)

    def of(self, place: Place) -> tuple[StationTrack, ...]:
        """Its platforms, and numbered tracks as far as more are needed."""
        names = sorted(self._platforms[place], key=lambda name: (len(name), name))
        count = max(_most_at_once(self._stays[place]), 1 + (place in self._ends), len(names))
        names += [name for nth in range(count) if (name := str(nth + 1)) not in names]
        return tuple(map(StationTrack, names[: min(count, _MOST_TRACKS)]))


def _times(trip: Trip, run: Run) -> list[tuple[float, float, float]]:
    """Arrival, departure and doubt at each place. Those not given follow from the distances."""
    given: dict[int, tuple[float, float, float]] = {
        at: (call.arrival_s, call.departure_s, 0)
        for at, call in zip(run.calls, trip.calls, strict=True)
        if call.arrival_s is not None and call.departure_s is not None
    }
    for start, end in pairwise(list(given)) if len(given) < len(run.places) else ():
        if end > start + 1:
            span_m = run.along_m[start], run.along_m[end]
            between = np.interp(
                run.along_m[start + 1 : end], span_m, (given[start][1], given[end][0])
            )
            given |= {at: (s, s, _DOUBT_S) for at, s in enumerate(between.tolist(), start + 1)}
    return [given[at] for at in range(len(run.places))]


def _together(uses: Iterable[_Use]) -> Iterator[tuple[_Use, list[_Use]]]:
    """Each use, with the earlier ones that last until it begins and share a date with it."""
    daily = []
    for use in uses:
        start_s, end_s, days, user = use
        if end_s < DAY:
            daily.append(use)
        else:
            daily += (
                _Use(start_s - later * DAY, end_s - later * DAY, days << later, user)
                for later in range(max(int(start_s // DAY), 0), int(end_s // DAY) + 1)
            )
    present: list[_Use] = []
    for use in sorted(daily, key=itemgetter(0)):
        present = [each for each in present if each.end_s >= use.start_s]
        if others := [each for each in present if each.days & use.days]:
            yield use, others
        present.append(use)


def _meet(passages: Iterable[_Use]) -> bool:
    """Whether trips that enter a section from its two ends are ever in it together."""
    return any(
        other.user is not use.user and other.end_s > use.start_s and use.end_s > other.start_s
        for use, others in _together(passages)
        for other in others
    )


def _most_at_once(stays: Iterable[_Use]) -> int:
    most = 1
    for stay, others in _together(stays):
        at_least = [stay.days]  # the days on which one train is there, two, and so on
        for other in others[:_MOST_TRACKS]:
            more = [0, *(days & other.days for days in at_least)]
            at_least = [days for a, b in zip([*at_least, 0], more, strict=True) if (days := a | b)]
        most = max(most, len(at_least))
    return most
