"""When a wanted service would hold the line on either side of a signal, wherever that stood."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.solving.mending.trials import wished
from zuglauf.core.solving.question import freed
from zuglauf.core.support.arrays import Floats
from zuglauf.core.timetable.retiming import Timer
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.traffic.layout import Layout
from zuglauf.model.edits.line import with_stations
from zuglauf.model.edits.project import put_line, put_trains, remove_trains
from zuglauf.model.network.course import Course
from zuglauf.model.network.path import visited
from zuglauf.model.operation.study import Planning, Wish
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Call, Train

_PROBE_M, _MOST_PROBES = 250.0, 240
_STOPS_APART_M = 6000.0  # so that a train has regained its speed before its next trial stop
_HAIR_M = 1e-4


@dataclass(frozen=True, eq=False)
class Pace:
    """A service along one trunk. Its arrays are in running order; times count from its origin."""

    wish: Wish
    train: Train
    reverse: bool
    distances_m: Floats
    arrivals_s: Floats
    departures_s: Floats
    stops: NDArray[np.bool_]
    braking_s: Floats  # what a stop there would lose before it
    starting_s: Floats  # and after it
    length_m: float

    @property
    def span_m(self) -> tuple[float, float]:
        low_m, high_m = sorted(self._distances(self.distances_m[[0, -1]]).tolist())
        return low_m, high_m

    def due_s(self, position_m: float) -> float:
        return float(self._head_s(self._distances(np.array([position_m])))[0])

    def begins_s(self, layout: Layout, positions_m: Floats, *, stopping: bool) -> Floats:
        """When its blocking time for the section ahead begins, by the clock of the run beyond."""
        at_m, gaps = self._distances(positions_m), self._gaps(layout, positions_m)
        if stopping:
            time_s = self._head_s(at_m + 3 * _HAIR_M) - self._loss_s(at_m, self.starting_s)
        else:
            stops_m = np.append(self.distances_m[0], self.distances_m[self.stops])
            last_m = stops_m[np.maximum(stops_m.searchsorted(at_m + _HAIR_M) - 1, 0)]
            distant_m = np.maximum(at_m - layout.distant_signals_m[gaps], last_m)
            time_s = self._head_s(distant_m + 3 * _HAIR_M)
        return np.asarray(time_s + layout.throat_margins_s[0, gaps])

    def ends_s(self, layout: Layout, positions_m: Floats, *, stopping: bool) -> Floats:
        """When its blocking time for the section behind ends, by the clock of the run so far."""
        at_m, gaps = self._distances(positions_m), self._gaps(layout, positions_m)
        if stopping:
            time_s = self._head_s(at_m) + self._loss_s(at_m, self.braking_s)
        else:
            stops_m = np.append(self.distances_m[self.stops], self.distances_m[-1])
            next_m = stops_m[np.minimum(stops_m.searchsorted(at_m - _HAIR_M), len(stops_m) - 1)]
            time_s = self._head_s(np.minimum(at_m + self.length_m, next_m))
        return np.asarray(time_s + layout.throat_margins_s[1, gaps])

    def _distances(self, positions_m: Floats) -> Floats:
        return -positions_m if self.reverse else positions_m

    def _gaps(self, layout: Layout, positions_m: Floats) -> NDArray[np.intp]:
        gaps = layout.positions_m.searchsorted(positions_m, "right") - 1
        return np.asarray(gaps.clip(0, len(layout.positions_m) - 2))

    def _loss_s(self, at_m: Floats, losses_s: Floats) -> Floats:
        return np.asarray(np.interp(at_m, self.distances_m, losses_s))

    def _head_s(self, at_m: Floats) -> Floats:
        """At a stop this is the arrival, and a little further on the departure."""
        places_m = (self.distances_m[:, None] + [_HAIR_M, 2 * _HAIR_M]).ravel()
        times_s = np.column_stack((self.arrivals_s, self.departures_s)).ravel()
        return np.asarray(np.interp(at_m, places_m, times_s))


def paces_of(project: Project, planning: Planning) -> dict[Course, list[Pace]]:
    """By trunk, the wanted services that run along it. One that stalls is left out."""
    probed, probes = _probed(project, planning)
    timer, network = Timer(probed), probed.network
    found = defaultdict[Course, list[Pace]](list)
    for wish, train in wished(probed, planning):
        schedule = timer.times(train).schedule
        has_physics = train.locomotive_id is not None
        arrivals_s, departures_s = schedule.times_s
        runs_s = np.array(schedule.wanted_s) if has_physics else arrivals_s[1:] - departures_s[:-1]
        if np.isnan(runs_s).any():
            continue
        dwells_s, journey = departures_s - arrivals_s, schedule.journey
        leaves_s = np.append(0, runs_s.cumsum()) + dwells_s.cumsum()
        stops = np.array([call.stop for call in journey.calls])
        losses_s = _losses_s(timer, train, schedule, probes if has_physics else set())
        length_m = max((each.length_m for each in journey.makeups), default=0.0)
        run = network.exactly(train.path)
        assert run is not None
        for trunk, own in zip(network.trunks, project.network.trunks, strict=True):
            for portion in (p for p in network.portions(run, trunk) if not p.touches_only):
                rows = np.arange(portion.first, portion.last + 1)
                stations = probed.laid(trunk).stations
                at_m = np.array([stations[portion.place_of(i)].position_m for i in rows.tolist()])
                at_m = -at_m if portion.reverse else at_m
                found[own].append(
                    Pace(
                        *(wish, train, portion.reverse, at_m),
                        arrivals_s=(leaves_s - dwells_s)[rows],
                        departures_s=leaves_s[rows],
                        stops=stops[rows],
                        braking_s=losses_s[0, rows],
                        starting_s=losses_s[1, rows],
                        length_m=length_m,
                    )
                )
    return dict(found)


def _probed(project: Project, planning: Planning) -> tuple[Project, set[str]]:
    """The wanted trains alone, on lines with many halts at which their times can be read."""
    trains = [freed(project, train) for _, train in wished(project, planning)]
    kept = {train.id for train in trains}
    project = put_trains(project, *trains)
    project = remove_trains(project, *(t.id for t in project.trains if t.id not in kept))
    probes = set[str]()
    for line_id in dict.fromkeys(each for train in trains for each in train.path.line_ids):
        line = project.line(line_id)
        own_m = np.array([each.position_m for each in line.stations])
        step_m = max(_PROBE_M, (own_m[-1] - own_m[0]) / _MOST_PROBES)
        halts = [
            Station("Probe", at_m, StationKind.HALT)
            for at_m in np.arange(own_m[0], own_m[-1], step_m).tolist()
            if np.abs(own_m - at_m).min() > _PROBE_M / 5
        ]
        probes.update(each.id for each in halts[::2])
        probes.update(line.station_ids)
        project = put_line(project, with_stations(line, (*line.stations, *halts)))
    return project, probes


def _losses_s(timer: Timer, train: Train, schedule: Schedule, probes: set[str]) -> Floats:
    """What a stop at each station would lose by braking, and by starting again."""
    journey = schedule.journey
    at_m, losses_s = journey.distances_m, np.full((2, len(journey.calls)), math.nan)
    losses_s[:, list(journey.stops)] = 0
    passed = [
        n for n, c in enumerate(journey.calls) if not c.stop and visited(c.station_id) in probes
    ]
    for batch in _far_apart(passed, at_m):
        calls = (
            Call(call.station_id, allowance_s=call.allowance_s) if nth in batch else call
            for nth, call in enumerate(journey.calls)
        )
        stopping = replace(train, calls=tuple(calls))
        later_s = np.array(timer.times(stopping).schedule.wanted_s) - schedule.wanted_s
        later_s = np.append(0, later_s.cumsum())
        for nth in batch:
            around_m = at_m[nth] + np.array([-1, 2]) * _STOPS_APART_M / 3
            before_s, after_s = np.interp(around_m, at_m, later_s)
            losses_s[:, nth] = later_s[nth] - before_s, after_s - later_s[nth]
    known = ~np.isnan(losses_s).any(axis=0)
    return np.array([np.interp(at_m, at_m[known], each[known]) for each in losses_s])


def _far_apart(indices: list[int], at_m: Floats) -> Iterator[set[int]]:
    while indices:
        batch = [indices[0]]
        for index in indices:
            if at_m[index] - at_m[batch[-1]] >= _STOPS_APART_M:
                batch.append(index)
        yield set(batch)
        indices = [index for index in indices if index not in batch]
