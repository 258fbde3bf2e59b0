"""All that may be done to the trains of one pattern: their hops and waits, with and without
added stops and on each track. Times count from the first pin, before any offset."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from zuglauf.core.analysis import Analysis
from zuglauf.core.operation.restrictions import Exposure, delays, exposures
from zuglauf.core.planning.hops import Hops
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.solving.resolving.holds import MS, Holds, Places, holds, joined
from zuglauf.core.timetable.margins import for_part_of
from zuglauf.core.timetable.running_times import RunningTimes, running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.pattern import PatternResult
from zuglauf.core.traffic.projection import traffic_along
from zuglauf.model.station import StationKind
from zuglauf.model.train import Call, Train

ORIGIN, DESTINATION = 0, 1  # nodes
_SAME_S = 0.5  # a running time that differs by less is as booked


class Spot(NamedTuple):
    """A station of the journey, on a booked track or on any."""

    at: int
    track: str | None


class Run(NamedTuple):
    """A hop, in seconds after it leaves."""

    times: Mapping[int, tuple[int, int]]  # arrival and departure at each stop and pin
    holds: Holds  # without the stays at its ends
    leaving: Holds  # those two
    coming: Holds
    avoided: Sequence[Exposure]


class Bundle(NamedTuple):
    """A hop or a wait that can be made at any offset, and ends at one that is `jump` more."""

    tail: int
    head: int
    jump: int
    holds: Holds
    spots: tuple[Spot, ...]  # of a hop: its ends, and between them a pass on another track
    leaves_s: int = 0
    run: Run | None = None
    added_stops: int = 0
    other_tracks: int = 0

    @property
    def is_as_booked(self) -> bool:
        return not (self.jump or self.added_stops or self.other_tracks)

    def time_s(self, index: int, *, arrival: bool) -> int | None:
        """When it arrives or leaves at a station, if that is a part of this hop."""
        if not self.run or index not in self.run.times or index == self.spots[arrival - 1].at:
            return None
        return self.leaves_s + self.run.times[index][not arrival]


class Leeway(Hops):
    """A pattern's bundles, in an order in which each node is left only after it is reached."""

    def __init__(
        self, analysis: Analysis, like: Train, places: Places, step_s: int, tick: Callable[[], None]
    ) -> None:
        super().__init__(analysis, like)
        self._places, self._grid_s, self._cache = places, step_s, RunCache()
        self._booked = self._model.journey.calls
        booked = self._model.booked_times
        self._arrives, self._leaves = (
            [time_s or 0 for time_s in each] for each in (booked.arrivals_s, booked.departures_s)
        )
        self._marks = [i for i, call in enumerate(self._booked) if call.stop or call.pins]
        self._runs: dict[tuple[Spot, ...], Run | None] = {}
        self._nodes: dict[tuple[Spot, bool], int] = {}
        self.bundles: list[Bundle] = []
        for index in self.waits[:-1]:
            tick()
            for spot in self._spots(index):
                self.bundles += self._from(spot)
        self.node_count = len(self._nodes) + 2

    def _waiting_places(self) -> list[int]:
        if self._model.journey.makeups:
            return super()._waiting_places()
        # With no locomotive, what an added stop would cost is not known.
        stations, (*stops, last) = self.journey.stations, self._model.journey.stops
        return [0, *(i for i in stops[1:] if stations[i].kind == StationKind.STATION), last]

    def _tracks(self, index: int, *, stops: bool) -> list[str]:
        """The others that are worth booking. An unbooked train is given the best by itself."""
        station, booked = self.journey.stations[index], self._booked[index].track
        if station.kind != StationKind.STATION:
            return []
        access = self.journey.itinerary.access.get(station.id)
        tracks = access.usable(stops=stops) if access else station.tracks
        if booked is None:
            return [] if stops else [each.name for each in tracks if each.turnout_speed_ms]
        makeups = self.journey.makeups[max(index - 1, 0) : index + 1] if stops else ()
        length_m = max((each.length_m for each in makeups), default=0)
        return [each.name for each in tracks if each.name != booked and length_m <= each.room_m]

    def _spots(self, index: int) -> list[Spot]:
        tracks = self._booked[index].track, *self._tracks(index, stops=True)
        return [Spot(index, track) for track in tracks]

    def _node(self, spot: Spot, *, ready: bool = True) -> int:
        if spot.at in (0, self.waits[-1]):
            return DESTINATION if spot.at else ORIGIN
        return self._nodes.setdefault((spot, ready), len(self._nodes) + 2)

    def _due_s(self, index: int) -> int | None:
        """The departure with no offset. From an added stop it reaches the next one as booked."""
        if self._booked[index].stop:
            return self._leaves[index]
        ends = [Spot(i, self._booked[i].track) for i in (index, self.onward(index)[-1])]
        run = self._hop(*ends)
        return None if run is None else self._arrives[ends[1].at] - run.times[ends[1].at][0]

    def _spare_steps(self, index: int) -> int:
        """By how much a wait for a pinned departure can be cut."""
        if not self._booked[index].stop or index in (0, self.waits[-1]):
            return 0
        spare_s = self._leaves[index] - self._arrives[index] - self.least_dwell_s(index)
        return max(spare_s // self._grid_s, 0)

    def _standing(self, spot: Spot, from_s: int, until_s: int) -> Holds:
        stay = self.stay_at(spot.at)
        place = self._places.station(stay.trunk, stay.place)
        names = [track.name for track in self.journey.stations[spot.at].tracks]
        booked = names.index(spot.track) if spot.track in names else -1
        lane = self._places.lane(place, stay.length_m, booked, stay.usable)
        table = holds(1, place=place, lane=lane, start=from_s * MS, end=until_s * MS)
        return self._places.with_tracks(table, ending=False)

    def _from(self, spot: Spot) -> Iterator[Bundle]:
        if (leaves_s := self._due_s(spot.at)) is None:
            return
        node, step_s = self._node(spot), self._grid_s
        spare = self._spare_steps(spot.at)
        for cut in range(spare + 1) if spare else ():
            stay = self._standing(spot, self._arrives[spot.at], leaves_s - cut * step_s)
            yield Bundle(self._node(spot, ready=False), node, -cut, stay, (spot,))
        if spot.at:
            yield Bundle(node, node, 1, self._standing(spot, leaves_s, leaves_s + step_s), (spot,))
        for index in self.onward(spot.at):
            passes: list[tuple[Spot, ...]] = [()]
            if self._booked[spot.at].stop and self._booked[index].stop:
                between = (i for i in range(spot.at + 1, index) if not self._booked[i].stop)
                passes += [(Spot(i, e),) for i in between for e in self._tracks(i, stops=False)]
            for passed, end in product(passes, self._spots(index)):
                if bundle := self._bundle((spot, *passed, end), leaves_s):
                    yield bundle

    def _bundle(self, spots: tuple[Spot, ...], leaves_s: int) -> Bundle | None:
        first, last = spots[0], spots[-1]
        if (run := self._hop(*spots)) is None or (due_s := self._due_s(last.at)) is None:
            return None
        is_added, waits = not self._booked[last.at].stop, bool(self._spare_steps(last.at))
        comes_s = leaves_s + run.times[last.at][0]
        late_s = comes_s - (due_s if is_added else self._arrives[last.at])
        jump = max(-(-late_s // self._grid_s), 0)
        leaving, coming = run.leaving.copy(), run.coming.copy()
        if first.at:
            leaving["start"] = 0
        if goes_on := last.at < self.waits[-1]:
            until_s = (self._arrives[last.at] if waits else due_s) + jump * self._grid_s
            coming["end"] = (until_s - leaves_s) * MS
        with_tracks = self._places.with_tracks
        parts = run.holds, with_tracks(leaving), with_tracks(coming, ending=not goes_on)
        table = joined(parts)
        table["owner"] = np.repeat((-1, ORIGIN, DESTINATION), list(map(len, parts)))
        table["start"] += leaves_s * MS
        table["end"] += leaves_s * MS
        others = sum(e.track != self._booked[e.at].track for e in spots[bool(first.at) :])
        nodes = self._node(first), self._node(last, ready=not waits)
        return Bundle(*nodes, jump, table, spots, leaves_s, run, int(is_added), others)

    def _hop(self, *spots: Spot) -> Run | None:
        if spots not in self._runs:
            self._runs[spots] = self._timed(spots)
        return self._runs[spots]

    def _timed(self, spots: Sequence[Spot]) -> Run | None:
        first, last, model = spots[0].at, spots[-1].at, self._model
        calls = [
            replace(c, arrival_s=None, departure_s=None) if c.pins else c
            for c in self._booked[first : last + 1]
        ]
        for at, track in spots:
            stop = at in (first, last)
            calls[at - first] = replace(calls[at - first], stop=stop, track=track)
        calls[0] = replace(calls[0], departure_s=0)
        category = model.category
        part = for_part_of(model.journey, category)
        running = running_times_of(model.journey.part(first, calls), part, self._cache)
        if any(run.stall for run in running.runs):
            return None
        if (times := self._times(first, last, running)) is None:
            return None
        for at, (arrives_s, leaves_s) in times.items():
            if at > first:
                calls[at - first] = pinned(calls[at - first], arrives_s, leaves_s, ends=at == last)
        journey = model.journey.part(first, calls)
        schedule = Schedule(journey, running, category, self._step_s, economical=model.economical)
        return Run(times, *self._held(schedule), self._to_avoid(schedule))

    def _times(
        self, first: int, last: int, running: RunningTimes
    ) -> dict[int, tuple[int, int]] | None:
        """As booked where the run is the same. Elsewhere it is timed anew, at the booked pace."""
        step_s, marks, old_s = self._step_s, self._marks, self._model.wanted_s
        times, time_s = {first: (0, 0)}, 0
        for a, b in pairwise([first, *(i for i in marks if first < i < last), last]):
            wanted_s = sum(running.wanted_s[a - first : b - first])
            if a in marks and b in marks and not abs(wanted_s - sum(old_s[a:b])) > _SAME_S:
                time_s += self._arrives[b] - self._leaves[a]
            elif math.isnan(wanted_s):
                return None
            else:
                since, until = max(i for i in marks if i <= a), min(i for i in marks if i >= b)
                given_s = self._arrives[until] - self._leaves[since]
                usual_s = sum(old_s[since:until])
                wanted_s *= given_s / usual_s if abs(given_s - usual_s) > step_s else 1
                least_s = sum(running.least_s[a - first : b - first])
                steps = max(int(wanted_s / step_s + 0.5), math.ceil(least_s / step_s - 1e-9))
                time_s += step_s * steps
            dwell_s = self._leaves[b] - self._arrives[b] if b < last else 0
            times[b] = time_s, time_s + dwell_s
            time_s += dwell_s
        return times

    def _held(self, schedule: Schedule) -> tuple[Holds, Holds, Holds]:
        passage, places = Passage(schedule.journey, self._layout), self._places
        pattern = PatternResult(schedule, (), (), passage, passage.head_times(schedule))
        alone, moving, staying = self._alone.traffic(self._layout, [pattern]), [], []
        for trunk, layout in self.trunks.items():
            along = [alone]
            if trunk is not self._way:
                portions = self._network.portions(self._way, trunk)
                along = [traffic for _, traffic in traffic_along(alone, portions, layout)]
            moving += [places.on_the_move(trunk, each) for each in along]
            staying += [places.stays(trunk, each) for each in along]
        stays = joined(staying)
        stays = stays[np.argsort(stays["start"], kind="stable")]
        ends = (schedule.journey.stations[end].kind == StationKind.STATION for end in (0, -1))
        leaving, coming = map(int, ends)
        coming = len(stays) - coming
        passed = places.with_tracks(stays[leaving:coming])
        return joined((*moving, passed)), stays[:leaving], stays[coming:]

    def _to_avoid(self, schedule: Schedule) -> list[Exposure]:
        """The closures, and the limits that would cost it more than its booked times have spare."""
        return [
            each
            for each in exposures(schedule)
            if each.restriction.speed_ms is None
            or any(delay.cuts_margin for delay in delays(schedule, [each]))
        ]


def pinned(call: Call, arrives_s: int, leaves_s: int, *, ends: bool) -> Call:
    return replace(
        call, arrival_s=arrives_s if call.stop else None, departure_s=None if ends else leaves_s
    )
