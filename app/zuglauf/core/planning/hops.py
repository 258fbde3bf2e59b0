"""The earliest-arriving chain of hops, each from one station where a train may wait to a later one.

On a grid of times, every hop and every wait is tried at all times at once.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.analysis import Analysis
from zuglauf.core.operation.restrictions import Exposure, exposures, to_avoid
from zuglauf.core.planning.footprint import Footprint, avoiding, uses_of
from zuglauf.core.planning.free_times import Others
from zuglauf.core.running.access.usable_tracks import ANY_TRACK
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.cache import Cache
from zuglauf.core.timetable.margins import for_part_of
from zuglauf.core.timetable.restarts import restart_loads_kg
from zuglauf.core.timetable.running_times import running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.pattern import LineTrains, PatternResult
from zuglauf.core.traffic.projection import traffic_along
from zuglauf.model.edits.trains import shift
from zuglauf.model.network.course import Course
from zuglauf.model.operation.dates import ALWAYS
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.station import StationKind
from zuglauf.model.train import Call, StopKind, Train
from zuglauf.model.train_index import way_of

_STOP_COST = 1e7  # of paths that arrive together: the fewest added stops, then the latest start
_NONE = 1e11
_ALL_TRIED = 40  # with more places to wait between two stops, only the promising ones are tried:
_NEAREST, _OBSTACLES = 3, 2  # so many before each of so many of the trains that are in the way
_HOPS_KEPT = 2000


class Hop(NamedTuple):
    """A run from one place where a train may wait to a later one, and the track that it holds."""

    first: int
    last: int
    duration_s: int
    footprint: Footprint


class Stay(NamedTuple):
    """A wait in a station, on the trunk that has that station's conflicts."""

    trunk: Course
    place: int
    length_m: float
    usable: int  # a bit for each track that it may take
    margins_s: Floats  # what its need of a track adds to its start and end


class Hops:
    """The hops of a train like a model, each worked out when it is first needed."""

    def __init__(self, analysis: Analysis, like: Train) -> None:
        network, model = analysis.project.network, analysis.timed_trains[like.id].schedule
        self._model, self._step_s, self._network = model, analysis.project.time_step_s, network
        self._dates, self._tolerance_s = (
            analysis.project.dates_of(like),
            analysis.project.tolerance_s,
        )
        self._way = way_of(network, like.path)
        self._layout = analysis.ways[self._way].traffic.layout
        self.trunks = {
            trunk: analysis.trunks[trunk].traffic.layout
            for trunk in network.trunks_met(network.exactly(like.path))
        }
        self._alone = LineTrains((shift(like, -like.anchor_s),), [ALWAYS])
        self.journey = model.journey if model.journey.makeups else model.journey.as_timed
        self.calls = [
            replace(call, arrival_s=None, departure_s=None, track=None, dwell_s=_dwell_s(call))
            for call in model.journey.calls
        ]
        self.waits = self._waiting_places()
        self._known: Cache[Hop | None] = Cache(_HOPS_KEPT)

    def _waiting_places(self) -> list[int]:
        journey, last = self.journey, len(self.calls) - 1
        most_kg = max(float(makeup.load.mass_kg) for makeup in journey.makeups) + 1
        starting_kg = restart_loads_kg(journey, most_kg)

        def may_wait(index: int) -> bool:
            station, makeup = journey.stations[index], journey.makeups[index]
            access = journey.itinerary.access.get(station.id)
            room_m = max(
                t.room_m for t in (access.usable(stops=True) if access else station.tracks)
            )
            able = starting_kg[index] > makeup.load.mass_kg and makeup.length_m <= room_m
            able &= not (access and access.stopping.is_none)
            return station.kind == StationKind.STATION and (journey.calls[index].stop or able)

        return [0, *filter(may_wait, range(1, last)), last]

    def onward(self, first: int) -> list[int]:
        """The places where it may wait next, as far as its next stop in a station."""
        beyond = self.waits[bisect_left(self.waits, first + 1) :]
        return beyond[: next(n for n, index in enumerate(beyond, 1) if self.calls[index].stop)]

    def between(self, first: int, last: int) -> Hop | None:
        """The hop from one place to another, or None if the train stalls on it."""
        return self._known.get((first, last), lambda: self._run(first, last))

    def _run(self, first: int, last: int) -> Hop | None:
        calls = self.calls
        part = [replace(calls[first], stop=True, departure_s=0), *calls[first + 1 : last]]
        journey = self._model.journey.part(first, [*part, replace(calls[last], stop=True)])
        category = self._model.category
        running = running_times_of(journey, for_part_of(self._model.journey, category), RunCache())
        schedule = Schedule(
            journey, running, category, self._step_s, economical=self._model.economical
        )
        if (duration_s := schedule.booked_times.arrivals_s[-1]) is None or schedule.stall:
            return None
        passage = Passage(journey, self._layout)
        pattern = PatternResult(schedule, (), (), passage, passage.head_times(schedule))
        alone, footprint = self._alone.traffic(self._layout, [pattern]), Footprint()
        for trunk, layout in self.trunks.items():
            if trunk is self._way:
                footprint += uses_of(trunk, alone, journey.distances_m)
                continue
            for _, traffic in traffic_along(
                alone, self._network.portions(self._way, trunk), layout
            ):
                footprint += uses_of(trunk, traffic, journey.distances_m)
        return Hop(first, last, duration_s, avoiding(footprint, self.to_avoid(schedule)))

    def to_avoid(self, schedule: Schedule) -> list[Exposure]:
        return to_avoid(schedule, self._dates, self._tolerance_s)

    def closures_at(self, index: int) -> list[Restriction]:
        """Those that one of its stations lies within."""
        at_m = self.journey.places_m[index]
        within = (each for each in exposures(self._model) if each.start_m < at_m < each.end_m)
        return [each.restriction for each in within if each.restriction.speed_ms is None]

    def stay_at(self, index: int) -> Stay:
        """Where and how it would wait at one of its stations."""
        journey, network = self.journey, self._network
        visit = journey.stations[index].id
        line_id, station_id = network.nodes(self._way)[self._way.index[visit]]
        trunk, access = network.trunk_of[line_id], journey.itinerary.access.get(visit)
        return Stay(
            trunk,
            network.nodes(trunk).index((line_id, station_id)),
            max(makeup.length_m for makeup in journey.makeups[index - 1 : index + 1]),
            access.stopping.bits if access else ANY_TRACK,
            self._layout.track_margins_s[:, self._way.index[visit]],
        )

    def least_dwell_s(self, index: int) -> int:
        call, itinerary = self.calls[index], self.journey.itinerary
        dwell_s = self._model.category.dwell_s if call.dwell_s is None else call.dwell_s
        return max(call.stop * dwell_s, itinerary.reversing_s * (index in itinerary.turns))

    def due_s(self, index: int) -> float:
        """About how long it takes to a station if nothing is in its way."""
        return sum(self._model.wanted_s[:index]) + sum(map(self.least_dwell_s, range(1, index)))


def _dwell_s(call: Call) -> int | None:
    """The dwell to copy. One between two pins is its own; a pinned departure may be a wait."""
    return max(call.pins[1] - call.pins[0], 0) if len(call.pins) == 2 else call.dwell_s


class Chain:
    """One search, station by station."""

    def __init__(self, hops: Hops, others: Others, until_s: int) -> None:
        self._hops, self._others, self._grid = hops, others, others.grid
        times = np.arange(self._grid.size)
        may_start = self._grid.start_s + times * self._grid.step_s <= until_s
        # For each station, the cost of the best path that leaves it at each time.
        self._cost = {0: np.where(may_start, self._grid.size - times, _NONE)}
        self._ready: dict[int, Floats] = {}  # likewise, of those that could leave no sooner
        self._came_from: dict[int, list[int]] = {}
        self._lost_s: dict[int, float] = {}  # the least delay with which each is reached

    def calls(self) -> list[Call] | None:
        """Its stops, with their departures pinned. None if nothing is free."""
        hops, grid, ends = self._hops, self._grid, list[tuple[int, float, int, int]]()
        for index in hops.waits[:-1]:
            if index in self._ready:
                self._cost[index] = self._waiting(index, self._ready.pop(index))
            for hop in self._worth_trying(index) if index in self._cost else ():
                costs = self._leaving(hop)
                if not len(times := np.flatnonzero(costs < _NONE)):
                    continue
                arrives_s = int(times[0]) * grid.step_s + hop.duration_s
                if hop.last == hops.waits[-1]:
                    ends.append((arrives_s, costs[times[0]], index, int(times[0])))
                else:
                    self._arrive(hop, costs, arrives_s)
        if not ends:
            return None
        (_, _, index, leaves), calls = min(ends), list(hops.calls)
        while True:
            dwell_s = calls[index].dwell_s if calls[index].stop else 0
            leaves_s = grid.start_s + leaves * grid.step_s
            kind = calls[index].kind if calls[index].stop else StopKind.OPERATING
            calls[index] = replace(
                calls[index], stop=True, dwell_s=dwell_s, departure_s=leaves_s, kind=kind
            )
            if index == 0:
                return [call for call in calls if call.stop]
            index, leaves = self._came_by(index, leaves)

    def _worth_trying(self, first: int) -> list[Hop]:
        onward = self._hops.onward(first)
        if len(onward) > _ALL_TRIED:
            # A place is of no use if one well beyond it is reached with no more delay.
            lost_s = self._lost_s.get(first, 0)
            if any(self._lost_s.get(each, math.inf) <= lost_s for each in onward[_NEAREST:]):
                return []
            onward = self._before_obstacles(first, onward)
        return list(filter(None, (self._hops.between(first, last) for last in onward)))

    def _before_obstacles(self, first: int, onward: Sequence[int]) -> list[int]:
        """The last places before the trains that it would meet if it left early and ran on."""
        journey, chosen = self._hops.journey, {onward[-1]}
        if (through := self._hops.between(first, onward[-1])) is None:
            return []
        starts_s, ends_s, distances_m = self._others.hindrances(through.footprint)
        reach = journey.distances_m[onward].searchsorted(distances_m)
        times_s = self._grid.start_s + np.flatnonzero(self._cost[first] < _NONE) * self._grid.step_s
        farthest = obstacles = 0
        while len(times_s) and obstacles < _OBSTACLES:
            if not (met := (starts_s < times_s[0]) & (times_s[0] < ends_s)).any():
                break
            if (count := int(reach[met].min())) > farthest:
                chosen.update(onward[max(count - _NEAREST, 0) : count])
                farthest, obstacles = count, obstacles + 1
            times_s = times_s[times_s.searchsorted(ends_s[met & (reach <= farthest)].max()) :]
        return sorted(chosen)

    def _leaving(self, hop: Hop) -> Floats:
        return np.where(self._others.hinder(hop.footprint), _NONE, self._cost[hop.first])

    def _least_stay(self, hop: Hop) -> int:
        """The steps from leaving on a hop until the train may leave again."""
        return math.ceil((hop.duration_s + self._hops.least_dwell_s(hop.last)) / self._grid.step_s)

    def _standing(self, index: int) -> tuple[NDArray[np.bool_], Ints]:
        """The times at which to stand until the next would be a conflict, and the spell of free
        track that each time is in."""
        stay = self._hops.stay_at(index)
        others = self._others.on[stay.trunk]
        starts, ends = others.station_busy(stay.place, stay.length_m, stay.usable)
        starts, ends = starts - stay.margins_s[1], ends - stay.margins_s[0]
        for closure in self._hops.closures_at(index):
            starts, ends = np.hstack(((starts, ends), self._others.in_force(closure)))
        barred = self._grid.inside(starts, ends, whole_cells=True)
        return barred, np.cumsum(barred, dtype=np.int64)

    def _arrive(self, hop: Hop, costs: Floats, soonest_s: int) -> None:
        barred, spell = self._standing(hop.last)
        came, stay = hop.duration_s // self._grid.step_s, self._least_stay(hop)
        if (count := self._grid.size - stay) > 0:
            if hop.last not in self._ready:
                self._ready[hop.last] = np.full(self._grid.size, _NONE)
            ready = self._ready[hop.last][stay:]
            free = (spell[came : came + count] == spell[stay:]) & ~barred[came : came + count]
            np.minimum(ready, costs[:count], out=ready, where=free)
            self._came_from.setdefault(hop.last, []).append(hop.first)
            lost_s = soonest_s - self._hops.due_s(hop.last)
            self._lost_s[hop.last] = min(lost_s, self._lost_s.get(hop.last, math.inf))

    def _added_cost(self, index: int) -> float:
        return 0 if self._hops.calls[index].stop else _STOP_COST

    def _waiting(self, index: int, ready: Floats) -> Floats:
        """The cost of leaving at each time."""
        barred, spell = self._standing(index)
        best = np.minimum.accumulate(ready - spell * 2 * _NONE) + spell * 2 * _NONE
        return np.where(barred | (best >= _NONE), _NONE, best + self._added_cost(index))

    def _came_by(self, index: int, leaves: int) -> tuple[int, int]:
        """From which station, and at which time, the best path that leaves here then has come."""
        spell, cost = self._standing(index)[1], self._cost[index][leaves] - self._added_cost(index)
        free_from = int(spell.searchsorted(spell[leaves])) + bool(spell[leaves])
        for hop in filter(None, (self._hops.between(i, index) for i in self._came_from[index])):
            earliest = max(free_from - hop.duration_s // self._grid.step_s, 0)
            latest = max(leaves - self._least_stay(hop) + 1, 0)
            if len(times := np.flatnonzero(self._leaving(hop)[earliest:latest] == cost)):
                return hop.first, earliest + int(times[0])
        raise AssertionError("every cost has a path")
