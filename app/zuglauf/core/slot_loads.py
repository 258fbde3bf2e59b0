"""Slot loads: the most that a train may haul and still keep its booked times."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import groupby, pairwise
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.units import G
from zuglauf.core.journey import Journey
from zuglauf.core.line_loads import CLIMBING_SPEED_MS, heaviest_load_kg, ruling_rise
from zuglauf.core.loads import goods_axle_limit, usual_makeup
from zuglauf.core.makeup import Makeup
from zuglauf.core.regimes import CRAWL_MS
from zuglauf.core.run import Run, Stage, stage_table
from zuglauf.core.runner import Runner, ceiling_kg
from zuglauf.core.schedule import Schedule
from zuglauf.core.sections import Section, weight_sections
from zuglauf.model.line import Station, StationKind


class Reason(StrEnum):
    TIME = "time"
    RESTART = "restart"
    AXLES = "axles"
    COUPLER = "coupler"
    LOOP = "loop"
    LENGTH = "length"


class Bound(NamedTuple):
    """One limit on the load, and the stations at or between which it arises."""

    load_kg: float
    reason: Reason
    first: int
    last: int


@dataclass(frozen=True)
class SlotLoad:
    """For one weight section, between two of the journey's stations."""

    first: int
    last: int
    makeup: Makeup
    bound: Bound

    @property
    def slot_load_kg(self) -> float:
        return max(self.bound.load_kg, 0)

    @property
    def spare(self) -> float:
        return spare_capacity(
            self.slot_load_kg, self.makeup.load.mass_kg, self.makeup.engines.mass_kg
        )

    @property
    def is_overloaded(self) -> bool:
        return self.makeup.load.mass_kg > self.bound.load_kg + 1e-3

    def governed_by(self, stations: Sequence[Station]) -> str:
        first, last = stations[self.bound.first].name, stations[self.bound.last].name
        match self.bound.reason:
            case Reason.TIME:
                return tr("the time from {first} to {last}", first=first, last=last)
            case Reason.RESTART:
                return tr("restarting at {station}", station=first)
            case Reason.AXLES:
                return tr("the number of axles from {first} to {last}", first=first, last=last)
            case Reason.COUPLER:
                return tr("the couplers from {first} to {last}", first=first, last=last)
            case Reason.LOOP:
                return tr("the length of the loop at {station}", station=first)
            case Reason.LENGTH:
                return tr("a train of 2 km, beyond which no load is sought")


def spare_capacity(slot_load_kg: float, load_kg: float, locomotive_kg: float) -> float:
    """As Geibel reckons it: a share of the whole train that the engine could move."""
    return (slot_load_kg - load_kg) / (slot_load_kg + locomotive_kg)


def least(slots: Sequence[SlotLoad]) -> SlotLoad | None:
    return min(slots, key=lambda slot: slot.bound.load_kg, default=None)


def pilot_stretches(slots: Sequence[SlotLoad]) -> list[tuple[int, int]]:
    """From and to which station a second engine would help."""

    def short_of_effort(slot: SlotLoad) -> bool:
        return slot.is_overloaded and slot.bound.reason in (Reason.TIME, Reason.RESTART)

    runs = (list(run) for needed, run in groupby(slots, short_of_effort) if needed)
    return [(run[0].first, run[-1].last) for run in runs]


def slot_loads(
    schedule: Schedule, keep_margin: bool, runner: Runner, other: Journey | None = None
) -> tuple[SlotLoad, ...]:
    """With `other`, for that makeup on the same slot."""
    journey = other or schedule.journey
    if not journey.makeups:
        return ()
    runs = runner.legs(other) if other else schedule.leg_runs
    in_time = list(_time_bounds(schedule, journey, runs, keep_margin, runner))
    starting = restart_loads_kg(journey)
    slots = []
    for section in weight_sections(journey.route):
        for first, last in journey.spans_within(section.start_m, section.end_m):
            makeup = journey.makeups[first]
            bounds = [Bound(ceiling_kg(makeup), Reason.LENGTH, first, last)]
            bounds += (
                Bound(starting[index], Reason.RESTART, index, index)
                for index in range(first, last)
                if journey.calls[index].stop or journey.stations[index].kind != StationKind.HALT
            )
            bounds += (each for each in in_time if each.first < last and each.last > first)
            bounds += _standing_bounds(journey, section, first, last, schedule.category.goods)
            slots.append(SlotLoad(first, last, makeup, min(bounds, key=lambda b: b.load_kg)))
    return tuple(slots)


def restart_loads_kg(journey: Journey) -> list[float]:
    """The heaviest load that can be started from each station but the last."""
    from zuglauf.core.haulage import heaviest_to_start

    loads: list[float] = []
    for first, last in journey.spans_within(-math.inf, math.inf):
        makeup = journey.makeups[first]
        loads += heaviest_to_start(
            *journey.route.rise,
            stage_table((Stage(0, 0, makeup),))[0][0],
            makeup.engines.effort.at(0),
            makeup.engines.effort.at(CRAWL_MS),
            journey.distances_m[first:last],
            float(ceiling_kg(makeup)),
        ).tolist()
    return loads


def _time_bounds(
    schedule: Schedule, journey: Journey, runs: Sequence[Run], keep_margin: bool, runner: Runner
) -> Iterator[Bound]:
    booking, distances_m = schedule.booking, journey.distances_m.tolist()
    eased = 1 + schedule.category.margin * keep_margin
    for (first, last), leg, run in zip(pairwise(journey.stops), journey.legs, runs, strict=True):
        marks = [first, *(i for i in range(first + 1, last) if journey.calls[i].pins), last]
        allowed_s = []
        for here, ahead in pairwise(marks):
            left_s, due_s = booking.departures_s[here], booking.arrivals_s[ahead]
            # Where a stall leaves no booked time, getting there at all is the limit.
            time_s = 1e9 if left_s is None or due_s is None else max(due_s - left_s, 1e-3) / eased
            if schedule.dynamic_s:
                # The two methods differ a little; what is possible by the tables stays so here.
                by_table_s = sum(gap.least_s for gap in schedule.gaps[here:ahead])
                time_s *= max(1.0, sum(schedule.dynamic_s[here:ahead]) / by_table_s)
            allowed_s.append(time_s + 1e-6)
        marks_m = tuple(distances_m[index] for index in marks)
        load_kg = runner.heaviest_kg(journey.route, leg, run, marks_m, tuple(allowed_s))
        yield Bound(load_kg, Reason.TIME, first, last)


def _standing_bounds(
    journey: Journey, section: Section, first: int, last: int, goods: bool
) -> Iterator[Bound]:
    """The limits that have nothing to do with the engine's effort."""
    line, makeup = journey.route.line, journey.makeups[first]
    load, axles = makeup.load, line.max_axles or math.inf
    if goods and line.max_axles is None:
        limit_ms = journey.route.limit.between(section.start_m, section.end_m).values.max()
        axles = goods_axle_limit(min(makeup.top_speed_ms, float(limit_ms)))
    yield Bound(axles / load.axles_per_kg, Reason.AXLES, first, last)
    if line.coupler_limit_n is not None:
        rise = ruling_rise(journey.route, *journey.distances_m[[first, last]].tolist()).permille
        pull_n_per_kg = G * (load.resistance.permille(CLIMBING_SPEED_MS) + rise) / 1000
        # What a banker pushes does not hang on the leading couplers.
        team = makeup.engines.locomotives
        bankers = (usual_makeup(each) for each in team[len(team) - makeup.engines.bankers :])
        pushed_kg = sum(heaviest_load_kg(replace(each, load=load), rise) for each in bankers)
        pulled_kg = line.coupler_limit_n / max(pull_n_per_kg, 1e-9)
        yield Bound(pulled_kg + pushed_kg, Reason.COUPLER, first, last)
    for index in range(max(first, 1), last):
        station, call = journey.stations[index], journey.calls[index]
        if call.stop and station.kind == StationKind.STATION and load.length_m_per_kg:
            room_m = station.room_m(call.track) - makeup.engines.length_m
            yield Bound(room_m / load.length_m_per_kg, Reason.LOOP, index, index)
