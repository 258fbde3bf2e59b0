"""A train's path, makeup and stops: all that its running times take from the train."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from zuglauf.core.running.access.turnouts import StationTurnouts, turnouts_met
from zuglauf.core.running.access.usable_tracks import TrackAccess, track_access
from zuglauf.core.running.reversing import reversing_s
from zuglauf.core.running.run import Leg, Stage
from zuglauf.core.running.wires import SupplySpans, by_supply, supply_that_counts
from zuglauf.core.support.arrays import Floats
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.braking import braking_rates, train_percent
from zuglauf.core.vehicles.makeup import Makeup, engines, hauled, makeup_of
from zuglauf.core.vehicles.old_rules import brake_table_applies, old_rules_apply
from zuglauf.model.line import Line
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.support.arrays import floats
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.train import Assistance, Load, Role, StopKind, Train
from zuglauf.model.vehicles import Locomotive, Vehicle


@dataclass(frozen=True, eq=False)
class Itinerary:
    """Where a train runs and stops, and what it is made of on the way.

    It knows no times, tracks or alignment, so what it keeps holds while those are edited.
    `stations` and `distances_m` run in step; `makeups` lie between them.
    """

    stations: tuple[Station, ...]
    stops: tuple[int, ...]  # among the stations, both ends too
    distances_m: Floats
    makeups: tuple[Makeup, ...]  # none for a train without a locomotive
    vehicles: tuple[Vehicle, ...]
    timing: TabularTiming
    reference_makeups: tuple[Makeup, ...]  # with the reference locomotive, if it has one
    loaded_ids: frozenset[str]  # the wagons that are loaded on some part of it
    by_old_rules: bool  # the axle limits of 1904 and the brake table of 1901 are meant for it
    turns: tuple[int, ...]  # the stops at which it reverses
    reversing_s: int  # the least that it stands there
    access: Mapping[str, TrackAccess]  # by the id of each station whose tracks have limits
    turnouts: Mapping[str, StationTurnouts]  # by the id of each station whose turnouts have speeds
    loads: tuple[Load, ...]  # between stations
    supply: SupplySpans = ()  # what is overhead; none unless that bears on its effort

    @cached_property
    def station_index(self) -> dict[str, int]:
        return {station.id: index for index, station in enumerate(self.stations)}

    @cached_property
    def places_m(self) -> list[float]:
        places: list[float] = self.distances_m.tolist()
        return places

    @cached_property
    def lengths_m(self) -> list[float]:
        return [ahead - here for here, ahead in pairwise(self.places_m)]

    @cached_property
    def entered_brakes(self) -> tuple[float | None, ...]:
        """The percentages between stations, locomotive or not."""
        return tuple(load.brake_percent for load in self.loads)

    @cached_property
    def legs(self) -> tuple[Leg, ...]:
        if not self.makeups:
            return ()
        return tuple([self.leg(first, last) for first, last in pairwise(self.stops)])

    @cached_property
    def makeups_run(self) -> tuple[Makeup, ...]:
        """Those of its legs' stages, each once."""
        return tuple(dict.fromkeys(stage.makeup for leg in self.legs for stage in leg))

    @cached_property
    def legs_stations_m(self) -> list[tuple[float, ...]]:
        return [tuple(self.places_m[first : last + 1]) for first, last in pairwise(self.stops)]

    @cached_property
    def with_reference_engine(self) -> "Itinerary":
        return replace(self, makeups=self.reference_makeups)

    def leg(self, first: int, last: int) -> Leg:
        """From one station to a later one, without a stop."""
        stages = self.supplied_leg(first, last)
        return by_supply(stages, self.supply) if self.supply else stages

    def supplied_leg(self, first: int, last: int) -> Leg:
        """The same, as if it had a live wire all the way."""
        places_m, spans = self.places_m, self._unchanged(first, last)
        return tuple([Stage(places_m[a], places_m[b], self.makeups[a]) for a, b in spans])

    def spans_within(self, start_m: float, end_m: float) -> list[tuple[int, int]]:
        """The train's part of a stretch between stations, divided where it changes or turns."""
        first, last = bisect_left(self.places_m, start_m), bisect_right(self.places_m, end_m) - 1
        return self._unchanged(first, last) if first < last else []

    def part(self, first: int, stops_at: Sequence[bool]) -> "Itinerary":
        """From station `first` on, with a flag for each station that it goes on to."""
        beyond = first + len(stops_at)
        turns = tuple(index - first for index in self.turns if first < index < beyond - 1)
        return replace(
            self,
            stations=self.stations[first:beyond],
            stops=tuple(index for index, stop in enumerate(stops_at) if stop or index in turns),
            turns=turns,
            distances_m=self.distances_m[first:beyond],
            makeups=self.makeups[first : beyond - 1],
            reference_makeups=self.reference_makeups[first : beyond - 1],
            loads=self.loads[first : beyond - 1],
        )

    @cached_property
    def _changes(self) -> list[int]:
        changes = [i for i, (old, new) in enumerate(pairwise(self.makeups), 1) if new is not old]
        return sorted({*changes, *self.turns})

    def _unchanged(self, first: int, last: int) -> list[tuple[int, int]]:
        if not self._changes:
            return [(first, last)]
        return list(pairwise((first, *(i for i in self._changes if first < i < last), last)))


def itinerary_of(
    project: Project, train: Train, directed: DirectedLine, locomotive: Locomotive | None = None
) -> Itinerary:
    """A train's itinerary; with `locomotive`, as if that one worked it in the place of its own."""
    line, stations = directed.line, project.stations_of(train)
    changes = {call.station_id: call.load for call in train.calls if call.stop}
    turning = [line.stations[index].id for index in line.turns]
    stops = [i for i, each in enumerate(stations) if each.id in changes or each.id in turning]
    carried, loads = [train.load] * (len(stations) - 1), [train.load]
    for index in stops:
        if load := changes.get(stations[index].id):
            carried[index:] = [load] * (len(carried) - index)
            loads.append(load)
    if locomotive is None and train.locomotive_id is not None:
        locomotive = project.locomotive(train.locomotive_id)
    own = _makeups(project, train, (line, stations), carried, locomotive) if locomotive else ()
    reference: tuple[Makeup, ...] = ()
    if reference_id := train.timing.reference_id:
        reference = _makeups(
            project, train, (line, stations), carried, project.locomotive(reference_id)
        )
    in_train = (train.vehicle_ids - {reference_id}) | {train.locomotive_id}
    access = _access(project, train, line, stations)
    places_m = floats([each.position_m for each in stations])
    return Itinerary(
        stations,
        tuple(stops),
        -places_m if directed.reverse else places_m,
        own,
        tuple([vehicle for vehicle in project.vehicles if vehicle.id in in_train]),
        train.timing,
        reference,
        frozenset([group.wagon_id for load in loads for group in load.wagons if group.loaded]),
        old_rules_apply(project, _working(project, own, carried)),
        tuple([index for index in stops[1:-1] if stations[index].id in turning]),
        reversing_s(project, train),
        access,
        turnouts_met(project, directed, stations, access),
        tuple(carried),
        supply_that_counts(project, directed, own + reference),
    )


def _working(
    project: Project, makeups: Sequence[Makeup], loads: Sequence[Load]
) -> Iterator[Vehicle]:
    for makeup in dict.fromkeys(makeups):
        yield from makeup.engines.locomotives
    for wagon_id in {group.wagon_id for load in loads for group in load.wagons}:
        yield project.wagon(wagon_id)


def _access(
    project: Project, train: Train, line: Line, stations: Sequence[Station]
) -> dict[str, TrackAccess]:
    if not any(each.has_track_limits for each in stations):
        return {}
    # A wait that is added where it passes is an operating stop too.
    kinds = {line.stations[index].id: StopKind.PUBLIC for index in line.turns}
    kinds |= {call.station_id: call.kind for call in train.calls if call.stop}
    operating = {s.id for s in stations if kinds.get(s.id) in (None, StopKind.OPERATING)}
    goods = project.category(train.category_id).goods
    return track_access(project, line, stations, goods=goods, no_platform_at=operating)


def _makeups(
    project: Project,
    train: Train,
    way: tuple[Line, Sequence[Station]],
    loads: Sequence[Load],
    locomotive: Locomotive,
) -> tuple[Makeup, ...]:
    (line, stations), units = way, (locomotive,) * train.units
    if not (train.assistance or isinstance(line, JoinedLine)) and len(set(map(id, loads))) == 1:
        return (_makeup(project, train, line, loads[0], (units, 0)),) * len(loads)
    makeups, before = list[Makeup](), None
    for load, (here, ahead) in zip(loads, pairwise(stations), strict=True):
        helpers = [helper for helper in train.assistance if _assists(helper, line, here, ahead)]
        own = line.line_at((here.position_m + ahead.position_m) / 2)
        if before is None or before[0] is not load or before[1] != helpers or before[2] is not own:
            ahead_first = sorted(helpers, key=lambda helper: helper.role == Role.BANKER)
            team = (*units, *(project.locomotive(h.locomotive_id) for h in ahead_first))
            bankers = sum(helper.role == Role.BANKER for helper in helpers)
            makeup = _makeup(project, train, own, load, (team, bankers))
            before = (load, helpers, own)
        makeups.append(makeup)
    return tuple(makeups)


def _makeup(
    project: Project,
    train: Train,
    line: Line,
    load: Load,
    working: tuple[tuple[Locomotive, ...], int],
) -> Makeup:
    """The train on one line with one load, behind a team of which so many are bankers."""
    (team, bankers), conditions = working, train.conditions
    behind, percent = hauled(project, line, load, team[0]), None
    if conditions.brakes_by_percentage:
        percent = train_percent(team, behind.mass_kg, behind.brake_percent)
        wagons = (project.wagon(group.wagon_id) for group in load.wagons)
        if percent is not None and not brake_table_applies(project, line, (*team, *wagons)):
            behind = replace(behind, brake_percent=None)  # the speeds of 1901 are not for it
    rates = braking_rates(team, train.braking_ms2 or team[0].braking_ms2, conditions, percent)
    return makeup_of(
        engines(team, line.gauge_m, bankers, train.units, conditions),
        behind,
        rates.level_ms2,
        train.top_speed_ms or math.inf,
        rates if rates.brakes_ms2 < math.inf else None,
    )


def _assists(helper: Assistance, line: Line, here: Station, ahead: Station) -> bool:
    ends = (helper.from_station_id, helper.to_station_id)
    low, high = sorted(line.station(station_id).position_m for station_id in ends)
    return low < (here.position_m + ahead.position_m) / 2 < high
