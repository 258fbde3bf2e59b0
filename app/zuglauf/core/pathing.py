"""Finding a slot: the earliest-arriving path that is in no other train's way.

The path is a chain of hops, each from one station where the train may wait to a later one. On a
grid of the timetable's step, every hop and every wait is tried at all times at once.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress, no_progress
from zuglauf.common.units import DAY
from zuglauf.core.analysis import Analyser, Analysis
from zuglauf.core.arrays import Floats
from zuglauf.core.conflicts import fit_in
from zuglauf.core.occupancy import Occupancy, Passage, Traffic, occupancies, rotated
from zuglauf.core.runner import Runner
from zuglauf.core.schedule import schedule_of
from zuglauf.core.slot_loads import restart_loads_kg
from zuglauf.model.checks import new_id
from zuglauf.model.edit_project import put_trains
from zuglauf.model.edit_trains import next_number, with_calls
from zuglauf.model.line import StationKind
from zuglauf.model.train import Call, Train

_STOP_COST = 1e7  # of paths that arrive together: the fewest added stops, then the latest start
_NONE = 1e11


class _Hop(NamedTuple):
    first: int
    last: int
    duration_s: int
    occupancy: Occupancy


class PathFinder:
    """For trains like one of the project's: the same makeup, stops, dwells and days."""

    def __init__(self, analysis: Analysis, like: Train) -> None:
        working = analysis.workings[like.id]
        self._like, self._step_s = like, analysis.project.time_step_s
        self._journey, self._category = working.schedule.journey, working.schedule.category
        self._layout = analysis.lines[like.line_id].traffic.layout
        if not self._journey.as_timed.makeups:
            raise ZuglaufError(tr("Train {train} needs a locomotive for that.", train=like.number))
        self._calls = [
            replace(call, arrival_s=None, departure_s=None, track=None, dwell_s=_dwell_s(call))
            for call in self._journey.calls
        ]
        self._waits = self._waiting_places()
        self._hops = list(self._all_hops())

    def _waiting_places(self) -> list[int]:
        journey = self._journey if self._journey.makeups else self._journey.as_timed
        last = len(journey.stations) - 1

        def may_wait(index: int) -> bool:
            station, makeup = journey.stations[index], journey.makeups[index]
            load_kg = float(makeup.load.mass_kg) + 1
            able = restart_loads_kg(journey, load_kg)[index] == load_kg
            able &= makeup.length_m <= station.room_m()
            return station.kind == StationKind.STATION and (journey.calls[index].stop or able)

        return [0, *filter(may_wait, range(1, last)), last]

    def _all_hops(self) -> Iterator[_Hop]:
        runner, calls = Runner(), self._calls
        for nth, first in enumerate(self._waits):
            for last in self._waits[nth + 1 :]:
                part = [replace(calls[first], stop=True, departure_s=0), *calls[first + 1 : last]]
                journey = self._journey.part(first, [*part, replace(calls[last], stop=True)])
                schedule = schedule_of(journey, self._category, self._step_s, runner)
                duration_s = schedule.booking.arrivals_s[-1]
                if duration_s is not None and not schedule.stall:
                    passage = Passage(journey, self._layout)
                    alone = occupancies(self._layout, [passage], [passage.progress(schedule)])
                    yield _Hop(first, last, duration_s, Occupancy._make(each[0] for each in alone))
                if calls[last].stop:
                    break

    def find(self, traffic: Traffic, after_s: int, until_s: int, number: str) -> Train | None:
        """It leaves between the two times. None if nothing is free."""
        step_s, start_s = self._step_s, self._step_s * math.ceil(after_s / self._step_s)
        spare_s = DAY + sum(hop.duration_s for hop in self._hops if hop.last - hop.first == 1)
        grid = _Grid(start_s, step_s, (until_s - start_s + spare_s) // step_s + 1)
        others = _Others(traffic, self._like.days, self._journey.route.reverse, grid)
        last, origin = self._waits[-1], np.arange(grid.size)
        # cost[i][t]: of the best path that leaves station i at time t.
        cost = {0: np.where(start_s + origin * step_s <= until_s, grid.size - origin, _NONE)}
        reached: dict[int, list[tuple[_Hop, Floats]]] = {}
        for index in self._waits:
            if index and index != last and index in reached:
                cost[index] = self._waiting(index, reached[index], others)[0]
            for hop in self._hops if index in cost else ():
                if hop.first == index:
                    costs = np.where(others.hinder(hop.occupancy), _NONE, cost[index])
                    reached.setdefault(hop.last, []).append((hop, costs))
        ends = [
            (int(times[0]) * step_s + hop.duration_s, costs[times[0]], nth, int(times[0]))
            for nth, (hop, costs) in enumerate(reached.get(last, ()))
            if len(times := np.flatnonzero(costs < _NONE))
        ]
        if not ends:
            return None
        _, _, nth, leaves = min(ends)
        hop, calls = reached[last][nth][0], list(self._calls)
        while True:
            call = calls[hop.first]
            dwell_s = call.dwell_s if call.stop else 0
            calls[hop.first] = replace(
                call, stop=True, dwell_s=dwell_s, departure_s=start_s + leaves * step_s
            )
            if hop.first == 0:
                break
            hop, leaves = self._came_by(hop.first, leaves, cost[hop.first][leaves], reached, others)
        kept = [call for call in calls if call.stop]
        return replace(with_calls(self._like, kept), number=number, id=new_id())

    def _least_stay(self, hop: _Hop) -> int:
        """The steps from leaving on a hop until the train may leave again."""
        call = self._calls[hop.last]
        dwell_s = self._category.dwell_s if call.dwell_s is None else call.dwell_s
        return math.ceil((hop.duration_s + dwell_s * call.stop) / self._step_s)

    def _waiting(
        self, index: int, arrivals: Sequence[tuple[_Hop, Floats]], others: "_Others"
    ) -> tuple[Floats, NDArray[np.int64]]:
        """The cost of leaving at each time, and the spell of free track that each time is in."""
        journey = self._journey if self._journey.makeups else self._journey.as_timed
        length_m = max(makeup.length_m for makeup in journey.makeups[index - 1 : index + 1])
        place = self._layout.line.station_index[journey.stations[index].id]
        signalling, grid = self._layout.line.signalling, others.grid
        # A cell is barred if standing there until the next one would be a conflict.
        starts, ends = others.station_busy(place, length_m)
        barred = grid.inside(starts - signalling.release_s, ends + signalling.route_setting_s, True)
        spell, ready = np.cumsum(barred.astype(np.int64)), np.full(grid.size, _NONE)
        for hop, costs in arrivals:
            came, stay = hop.duration_s // grid.step_s, self._least_stay(hop)
            if (count := grid.size - stay) > 0:
                free = (spell[came : came + count] == spell[stay:]) & ~barred[came : came + count]
                ready[stay:] = np.minimum(ready[stay:], np.where(free, costs[:count], _NONE))
        best = np.minimum.accumulate(ready - spell * 2 * _NONE) + spell * 2 * _NONE
        added = 0 if self._calls[index].stop else _STOP_COST
        return np.where(barred | (best >= _NONE), _NONE, best + added), spell

    def _came_by(
        self,
        index: int,
        leaves: int,
        cost: float,
        reached: dict[int, list[tuple[_Hop, Floats]]],
        others: "_Others",
    ) -> tuple[_Hop, int]:
        """The hop, and the time of leaving on it, that gave this cost."""
        spell = self._waiting(index, reached[index], others)[1]
        cost -= 0 if self._calls[index].stop else _STOP_COST
        free_from = int(spell.searchsorted(spell[leaves])) + bool(spell[leaves])
        for hop, costs in reached[index]:
            earliest = max(free_from - hop.duration_s // self._step_s, 0)
            times = np.flatnonzero(
                costs[earliest : max(leaves - self._least_stay(hop) + 1, 0)] == cost
            )
            if len(times):
                return hop, earliest + int(times[0])
        raise AssertionError("every cost has a path")


def _dwell_s(call: Call) -> int | None:
    """A dwell between two pins is the train's own; a pinned departure alone may be a wait."""
    return max(call.pins[1] - call.pins[0], 0) if len(call.pins) == 2 else call.dwell_s


class _Grid(NamedTuple):
    start_s: int
    step_s: int
    size: int

    def inside(
        self, starts_s: Floats, ends_s: Floats, whole_cells: bool = False
    ) -> NDArray[np.bool_]:
        """The times strictly within any of these intervals; or at least one for each of them."""
        first = np.floor((starts_s - self.start_s) / self.step_s + 1e-9) + 1
        beyond = np.ceil((ends_s - self.start_s) / self.step_s - 1e-9)
        beyond = np.maximum(beyond, first + whole_cells)
        first, beyond = (np.clip(each, 0, self.size).astype(np.int64) for each in (first, beyond))
        changes = np.bincount(first, minlength=self.size + 1) - np.bincount(
            beyond, minlength=self.size + 1
        )
        return np.cumsum(changes[:-1]) > 0


class _Others:
    """The other trains, on every day that the new one could meet them."""

    def __init__(self, traffic: Traffic, days: int, reverse: bool, grid: _Grid) -> None:
        self.grid, self._layout = grid, traffic.layout
        times = traffic.occupancy.times
        longest = int(np.nanmax(times, initial=0) // DAY)
        later = np.arange(
            grid.start_s // DAY - longest - 1, (grid.start_s + grid.size * grid.step_s) // DAY + 2
        )
        rows, days_on = np.tile(np.arange(len(times)), len(later)), np.repeat(later, len(times))
        shared = rotated(traffic.days[rows], -days_on) & days
        rows, days_on, self._days = (each[shared > 0] for each in (rows, days_on, shared))
        occupancy, moved_s = traffic.occupancy, (days_on * DAY)[:, None, None]
        follows = traffic.reverse[rows] == reverse
        self._blocked = (occupancy.blocked[rows] + moved_s)[follows]
        self._single = (occupancy.single[rows] + moved_s)[~follows]
        self._present, self._standing_m = (
            occupancy.present[rows] + moved_s,
            occupancy.standing_m[rows],
        )
        self._busy: dict[tuple[int, float], tuple[Floats, Floats]] = {}

    def hinder(self, own: Occupancy) -> NDArray[np.bool_]:
        """The times at which a train with this occupancy cannot leave."""
        starts, ends = [], []
        for theirs, ours in ((self._blocked, own.blocked), (self._single, own.single)):
            used = ~np.isnan(ours[0])
            starts.append((theirs[:, 0, used] - ours[1, used]).ravel())
            ends.append((theirs[:, 1, used] - ours[0, used]).ravel())
        for place in np.flatnonzero(~np.isnan(own.present[0])).tolist():
            busy_from, busy_until = self.station_busy(place, float(own.standing_m[place]))
            starts.append(busy_from - own.present[1, place])
            ends.append(busy_until - own.present[0, place])
        first, last = np.concatenate(starts), np.concatenate(ends)
        known = first < last
        return self.grid.inside(first[known], last[known])

    def station_busy(self, place: int, standing_m: float) -> tuple[Floats, Floats]:
        """When a station has no room for one more train of this length."""
        if (place, standing_m) not in self._busy:
            station = self._layout.line.stations[place]
            there = self._present[:, 1, place] > self._present[:, 0, place]
            comes, goes = self._present[there, :, place].T
            days, lengths_m = self._days[there], self._standing_m[there, place]
            moments = np.unique(np.concatenate((comes, goes)))
            busy = np.zeros(max(len(moments) - 1, 0), bool)
            tight = not fit_in(
                station, [max(standing_m, lengths_m.max(initial=0))] * len(station.tracks)
            )
            for today in {(days >> day & 1 > 0).tobytes() for day in range(7)}:
                on = np.frombuffer(today, bool)
                count = np.sort(comes[on]).searchsorted(moments[:-1], "right")
                count -= np.sort(goes[on]).searchsorted(moments[:-1], "right")
                busy |= count >= len(station.tracks)
                for spell in np.flatnonzero(count * tight).tolist():
                    met = on & (comes <= moments[spell]) & (moments[spell] < goes)
                    busy[spell] |= not fit_in(station, [standing_m, *lengths_m[met]])
            self._busy[place, standing_m] = moments[:-1][busy], moments[1:][busy]
        return self._busy[place, standing_m]


def find_slot(analysis: Analysis, like: Train, after_s: int) -> Train | None:
    """It leaves within a day of `after_s`."""
    taken = {train.number for train in analysis.project.trains}
    traffic = analysis.lines[like.line_id].traffic
    number = next_number(like.number, taken)
    return PathFinder(analysis, like).find(traffic, after_s, after_s + DAY - 1, number)


def fill_window(
    analysis: Analysis, like: Train, from_s: int, until_s: int, progress: Progress = no_progress
) -> list[Train]:
    """One earliest-arriving train after another, for as long as one can leave in the window."""
    finder, analyser, project = PathFinder(analysis, like), Analyser(analysis), analysis.project
    taken, found = {train.number for train in project.trains}, list[Train]()
    number = like.number
    while train := finder.find(
        analysis.lines[like.line_id].traffic, from_s, until_s, number := next_number(number, taken)
    ):
        found.append(train)
        progress((train.anchor_s - from_s) % DAY, until_s - from_s + 1)
        project = put_trains(project, train)
        analysis = analyser.analyse(project)
    return found
