"""The ways in which a train can run: each leg from one place where it may wait to a later one.

A leg whose departure is pinned is timed alike whatever comes before it and after.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from zuglauf.core.analysis import Analysis
from zuglauf.core.operation.restrictions import Exposure, to_avoid
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.solving.periodic.claims import Claim, claims_of
from zuglauf.core.timetable.margins import for_part_of
from zuglauf.core.timetable.restarts import restart_loads_kg
from zuglauf.core.timetable.running_times import running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.pattern import LineTrains, PatternResult
from zuglauf.core.traffic.projection import traffic_along
from zuglauf.model.edits.trains import shift
from zuglauf.model.operation.dates import ALWAYS
from zuglauf.model.station import StationKind
from zuglauf.model.train import Call, StopKind, Train
from zuglauf.model.train_index import way_of

MOST_PLACES = 30  # for added stops between two booked ones; the legs grow with their square


@dataclass(frozen=True, eq=False)
class Leg:
    """A run between two stations of a journey. Its times count from its departure."""

    first: int
    last: int
    calls: tuple[Call, ...]
    arrivals_s: tuple[int, ...]
    departures_s: tuple[int, ...]
    claims: tuple[Claim, ...]
    avoided: tuple[Exposure, ...]  # closures, and limits under which it would lose time


def _as_operating(call: Call) -> Call:
    return replace(call, stop=True, kind=StopKind.OPERATING, dwell_s=0, departure_s=None)


def _gains_by_stopping(legs: Sequence[Leg], first: int, last: int) -> bool:
    """Whether the run is booked so slowly that one with a stop would be quicker."""
    taken_s = {(leg.first, leg.last): leg.arrivals_s[-1] for leg in legs}
    return any(
        taken_s.get((first, stop), math.inf) + taken_s.get((stop, last), math.inf)
        < taken_s[first, last]
        for stop in range(first + 1, last)
    )


class Legs:
    """All the legs of one train of an analysis. They are as booked where it keeps its stops."""

    def __init__(
        self,
        analysis: Analysis,
        train: Train,
        tick: Callable[[], None],
        *,
        as_booked: bool,
        adds_stops: bool,
    ) -> None:
        project, self._analysis = analysis.project, analysis
        self.schedule = schedule = analysis.timed_trains[train.id].schedule
        self.journey = journey = schedule.journey
        self._as_booked = as_booked or not journey.makeups
        self._way = way_of(project.network, train.path)
        self._trunks = project.network.trunks_met(project.network.exactly(train.path))
        self._alone = LineTrains((shift(train, -train.anchor_s),), [ALWAYS])
        self._is_whole, self._cache = True, RunCache()
        inner = range(1, schedule.last)
        stations = [i for i in inner if journey.stations[i].kind == StationKind.STATION]
        self.stops = [0, *(i for i in stations if journey.calls[i].stop), schedule.last]
        passed = [i for i in stations if i not in self.stops and adds_stops and journey.makeups]
        if passed:  # an operating stop needs no platform
            calls = [_as_operating(c) if i in passed else c for i, c in enumerate(journey.calls)]
            stopping = replace(train, calls=tuple(calls))
            self.journey = journey_of(project, stopping, journey.directed.plain)
            passed = self._able_to_wait(passed)
        self.every: list[Leg] = []
        for first, last in pairwise(self.stops):
            between = [index for index in passed if first < index < last]
            self._is_whole &= len(between) <= MOST_PLACES
            between = between[:: 1 + max(len(between) - 1, 0) // MOST_PLACES]
            legs = list[Leg]()
            for ends in combinations([first, *between, last], 2):
                tick()
                legs += self._leg(*ends)
            if self._as_booked and _gains_by_stopping(legs, first, last):
                legs = [leg for leg in legs if (leg.first, leg.last) == (first, last)]
                self._is_whole = False
            self.every += legs
        # Limits of one date are avoided as if they held at once, though their hours may differ.
        limits = (
            {e.restriction for e in leg.avoided if e.restriction.speed_ms} for leg in self.every
        )
        self._is_whole &= all(len(each) < 2 for each in limits)
        self.places = sorted({end for leg in self.every for end in (leg.first, leg.last)})

    @property
    def is_whole(self) -> bool:
        """Whether no way of running was passed over."""
        return self._is_whole

    def least_dwell_s(self, index: int) -> int:
        schedule, journey = self.schedule, self.schedule.journey
        if index not in self.stops[1:-1]:
            return 0
        if self._as_booked:
            return int(schedule.times_s[1][index] - schedule.times_s[0][index])
        dwell_s = journey.calls[index].dwell_s
        turning_s = journey.itinerary.reversing_s * (index in journey.itinerary.turns)
        return max(schedule.category.dwell_s if dwell_s is None else dwell_s, turning_s)

    def _able_to_wait(self, passed: Sequence[int]) -> list[int]:
        journey = self.journey
        most_kg = max(float(makeup.load.mass_kg) for makeup in journey.makeups) + 1
        starting_kg = restart_loads_kg(journey, most_kg)

        def is_able(index: int) -> bool:
            station, makeup = journey.stations[index], journey.makeups[index]
            access = journey.itinerary.access.get(station.id)
            fits = makeup.length_m <= dict(journey.plan.loops).get(index, makeup.length_m)
            starts = bool(starting_kg[index] > makeup.load.mass_kg)
            return fits and starts and not (access and access.stopping.is_none)

        return list(filter(is_able, passed))

    def _calls(self, first: int, last: int) -> list[Call]:
        keeps = self._as_booked and first in self.stops and last in self.stops
        (arrivals_s, departures_s), calls = self.schedule.times_s, []
        for index in range(first, last + 1):
            call = self.schedule.journey.calls[index]
            is_timed, left_s = keeps and (call.stop or call.pins), departures_s[first]
            if index in (first, last) and not call.stop:
                call = _as_operating(call)
            arrives = is_timed and call.stop and index > first
            leaves = index == first or (is_timed and index < last)
            arrival_s = int(arrivals_s[index] - left_s) if arrives else None
            departure_s = int(departures_s[index] - left_s) if leaves else None
            calls.append(replace(call, arrival_s=arrival_s, departure_s=departure_s))
        return calls

    def _leg(self, first: int, last: int) -> Iterator[Leg]:
        """Nothing if the train stalls on it."""
        model, calls = self.schedule, self._calls(first, last)
        journey, category = self.journey.part(first, calls), model.category
        running = running_times_of(journey, for_part_of(self.journey, category), self._cache)
        schedule = Schedule(journey, running, category, model.step_s, economical=model.economical)
        booked, project = schedule.booked_times, self._analysis.project
        if schedule.stall or None in booked.arrivals_s:
            return
        yield Leg(
            first,
            last,
            tuple(calls),
            tuple(int(each or 0) for each in booked.arrivals_s),
            tuple(int(each or 0) for each in booked.departures_s),
            tuple(self._claims(journey, schedule, first)),
            tuple(to_avoid(schedule, ALWAYS, project.tolerance_s)),
        )

    def _claims(self, journey: Journey, schedule: Schedule, first: int) -> Iterator[Claim]:
        ways, network = self._analysis.ways, self._analysis.project.network
        layout = ways[self._way].traffic.layout
        passage = Passage(journey, layout)
        pattern = PatternResult(schedule, (), (), passage, passage.head_times(schedule))
        alone = self._alone.traffic(layout, [pattern])
        for trunk in self._trunks:
            parts = [alone]
            if trunk is not self._way:
                portions = network.portions(self._way, trunk)
                parts = [t for _, t in traffic_along(alone, portions, ways[trunk].traffic.layout)]
            for claim in (claim for part in parts for claim in claims_of(trunk, part)):
                yield claim._replace(station_index=first + claim.station_index)
