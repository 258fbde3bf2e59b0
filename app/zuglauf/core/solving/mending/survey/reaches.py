"""Stretches of a trunk with what is asked of them, and the places that could divide them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.solving.mending.survey.demands import CROSSING_MODES, Demand, demands_on
from zuglauf.core.solving.mending.survey.paces import paces_of
from zuglauf.core.solving.mending.works import loop_lengths_m, may_be_widened, may_take_a_loop
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.layout import Layout, layout_of
from zuglauf.model.line import Line
from zuglauf.model.network.path import visited
from zuglauf.model.operation.study import Planning
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import Method

SITES_APART_M = 10.0
_MOST_SITES = 20_000
_CLEAR_OF_STATION_M = 100.0
_INTERPOLATED_S = 4.0  # how far a pace may be out between the places where it was timed


class Work(IntEnum):
    """What it takes to end a section at a place."""

    NOTHING = 0
    REBUILDING = 1  # a halt, a block post or a station with one track
    BUILDING = 2


@dataclass(frozen=True, eq=False)
class Reach:
    """A stretch to be divided into sections. Its first and last places are its ends."""

    layout: Layout
    demands: tuple[Demand, ...]
    positions_m: Floats
    works: Ints
    is_for_crossing: bool  # or else for following
    is_exact: bool  # whether its figures are good enough for a proof

    @property
    def line(self) -> Line:
        return self.layout.line

    @cached_property
    def allowed_s(self) -> Floats:
        return np.array([each.allowed_s for each in self.demands])

    @cached_property
    def all_clocks(self) -> Floats:
        """Opening and closing, by demand, mode and place."""
        clocks = [each.clocks(self.layout, self.positions_m) for each in self.demands]
        return np.array(clocks).reshape(-1, 2, 4, len(self.positions_m)).swapaxes(0, 1)

    @property
    def clocks(self) -> Floats:
        """The same, of the modes in which it is meant to be worked."""
        return self.all_clocks[:, :, CROSSING_MODES if self.is_for_crossing else slice(3, 4)]


class Overload(NamedTuple):
    """A section that takes longer than some services allow, however their trains stop."""

    reach: Reach
    demand: Demand
    start_m: float
    end_m: float
    takes_s: float

    @property
    def excess_s(self) -> float:
        return self.takes_s - self.demand.allowed_s

    @property
    def name(self) -> str:
        return section_name(self.reach.line, self.start_m, self.end_m)


def section_name(line: Line, start_m: float, end_m: float) -> str:
    def name(at_m: float) -> str:
        there = (each.name for each in line.stations if abs(each.position_m - at_m) < 0.01)
        return next(there, line.place(at_m))

    return f"{name(start_m)}–{name(end_m)}"


def can_cross_at(station: Station) -> bool:
    return station.kind == StationKind.STATION and len(station.tracks) > 1


class Survey:
    """The trunks that the wanted services use, as reaches for loops and for block posts."""

    def __init__(self, project: Project, planning: Planning) -> None:
        self.project, self.loop_lengths_m = project, loop_lengths_m(project)
        self.paces = paces_of(project, planning)
        self.layouts = {trunk: layout_of(project.laid(trunk)) for trunk in self.paces}
        # Each end of a section is rounded to the timetable's step.
        self.tolerance_s = project.time_step_s + _INTERPOLATED_S

    @cached_property
    def singles(self) -> list[Reach]:
        """Each run of single track."""
        return list(self._reaches(double=False, crossing=True))

    @cached_property
    def blocks(self) -> list[Reach]:
        """Each run of single or of double track, for trains that follow each other."""
        return [*self._reaches(double=False, crossing=False), *self.doubles]

    @cached_property
    def doubles(self) -> list[Reach]:
        return list(self._reaches(double=True, crossing=False))

    def _reaches(self, *, double: bool, crossing: bool) -> Iterator[Reach]:
        for trunk, layout in self.layouts.items():
            line = layout.line
            for is_double, run in groupby(enumerate(layout.double), lambda each: each[1]):
                blocks = [block for block, _ in run]
                if is_double != double:
                    continue
                start_m, end_m = layout.block_span_m(blocks[0], blocks[-1] + 1)
                inner = [each for each in line.stations if start_m < each.position_m < end_m]
                demands = list(demands_on(self.project, self.paces[trunk], start_m, end_m))
                if not crossing:
                    demands = [each for each in demands if not each.is_two_way]
                elif any(s.kind != StationKind.HALT and not can_cross_at(s) for s in inner):
                    demands = [each for each in demands if each.is_crossing]
                places = self._loop_sites if crossing else _post_sites
                sites = {start_m: Work.NOTHING, end_m: Work.NOTHING} | places(line, inner)
                at_m = sorted(each for each in sites if start_m <= each <= end_m)
                is_exact = all(p.line.tabular.method != Method.TABULAR for p in line.parts)
                is_exact &= not crossing or not any(
                    each.start_m < end_m - 1 and each.end_m > start_m + 1
                    for each in line.double_track
                )
                works = np.array([sites[each] for each in at_m], np.int64)
                works[[0, -1]] = Work.NOTHING
                yield _pressing(
                    Reach(layout, tuple(demands), np.array(at_m), works, crossing, is_exact)
                )

    def _loop_sites(self, trunk: Line, stations: Sequence[Station]) -> dict[float, Work]:
        sites = dict[float, Work]()
        for part in trunk.parts:
            length_m = self.loop_lengths_m[part.line.id]
            own_m = _open_line_m(part.line, length_m / 2 + _CLEAR_OF_STATION_M)
            own_m = own_m[may_take_a_loop(part.line, own_m, length_m)]
            sites |= dict.fromkeys((part.shift_m + part.sense * own_m).tolist(), Work.BUILDING)
        for station in stations:
            line = trunk.line_at(station.position_m)
            own = line.station(visited(station.id))
            if can_cross_at(station):
                sites[station.position_m] = Work.NOTHING
            elif may_be_widened(line, own, self.loop_lengths_m[line.id]):
                sites[station.position_m] = Work.REBUILDING
        return sites


def _post_sites(trunk: Line, stations: Sequence[Station]) -> dict[float, Work]:
    sites = dict[float, Work]()
    for part in trunk.parts:
        own_m = _open_line_m(part.line, _CLEAR_OF_STATION_M)
        sites |= dict.fromkeys((part.shift_m + part.sense * own_m).tolist(), Work.BUILDING)
    return sites | {s.position_m: Work.NOTHING for s in stations if s.kind != StationKind.HALT}


def _open_line_m(line: Line, clear_m: float) -> Floats:
    """Round positions that lie so far from every station."""
    stations_m = np.array([each.position_m for each in line.stations])
    step_m = SITES_APART_M * np.ceil((stations_m[-1] - stations_m[0]) / SITES_APART_M / _MOST_SITES)
    at_m = step_m * np.arange(np.ceil(stations_m[0] / step_m), stations_m[-1] / step_m)
    ahead = stations_m.searchsorted(at_m).clip(1, len(stations_m) - 1)
    nearest_m = np.minimum(at_m - stations_m[ahead - 1], stations_m[ahead] - at_m)
    return np.asarray(at_m[nearest_m >= clear_m], float)


def _pressing(reach: Reach) -> Reach:
    """The reach without the demands of one way that its sections meet with ease."""
    ends = reach.positions_m[reach.works == Work.NOTHING]

    def presses(demand: Demand) -> bool:
        opening, closing = demand.clocks(reach.layout, ends)
        return bool((closing[0, 1:] - opening[0, :-1]).max() > demand.allowed_s / 2)

    kept = tuple(each for each in reach.demands if each.is_two_way or presses(each))
    return replace(reach, demands=kept or reach.demands[:1])  # one is needed to divide it evenly


def overloads(reach: Reach, tolerance_s: float = 0.0) -> list[Overload]:
    """For each section that is too long, the demand that it misses by most."""
    ends_m = reach.positions_m[reach.works == Work.NOTHING]
    found = dict[int, Overload]()
    for demand in reach.demands:
        opening, closing = demand.clocks(reach.layout, ends_m)
        modes = CROSSING_MODES if demand.is_crossing else slice(0, 4)
        takes_s = (closing[modes].min(axis=0)[1:] - opening[modes].max(axis=0)[:-1]).tolist()
        for nth, (start_m, end_m) in enumerate(pairwise(ends_m.tolist())):
            span_m = max(start_m, demand.start_m), min(end_m, demand.end_m)
            overload = Overload(reach, demand, *span_m, takes_s[nth])
            least_s = found[nth].excess_s if nth in found else tolerance_s
            if span_m[0] < span_m[1] and overload.excess_s > least_s and demand.binds(*span_m):
                found[nth] = overload
    return [found[nth] for nth in sorted(found)]
