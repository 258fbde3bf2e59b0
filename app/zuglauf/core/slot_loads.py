"""Slot loads: the most that a train may haul and still keep its booked times."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache, partial
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.units import TONNE, G
from zuglauf.core.arrays import Floats
from zuglauf.core.journey import Journey
from zuglauf.core.line_loads import CLIMBING_SPEED_MS, heaviest_load_kg, ruling_rise
from zuglauf.core.loads import goods_axle_limit, usual_makeup
from zuglauf.core.makeup import Makeup
from zuglauf.core.regimes import CRAWL_MS
from zuglauf.core.route import Route
from zuglauf.core.run import Stage, stage_table
from zuglauf.core.runner import Runner, ceiling_kg
from zuglauf.core.schedule import Schedule
from zuglauf.core.sections import weight_sections
from zuglauf.model.line import Station, StationKind

_SAME_LOAD, _SAME_KG = 1.004, 10.0  # two searches for the same load may end this far apart
_TOO_SLOW_KG = -2.0  # the bound where the top speed is too low; any below zero allows no load

_Sections = list[tuple[float, float, float]]  # the start, end and highest limit of each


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


class SlotLoad(NamedTuple):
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
            case Reason.TIME if self.bound.load_kg == _TOO_SLOW_KG:
                return tr(
                    "its top speed, too low for the time from {first} to {last}",
                    first=first,
                    last=last,
                )
            case Reason.TIME if self.bound.load_kg < 0:
                return tr(
                    "the time from {first} to {last}, too short even for the engine alone",
                    first=first,
                    last=last,
                )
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


# These take a third of the time of the classes' own constructors.
_new_slot, _new_bound = partial(tuple.__new__, SlotLoad), partial(tuple.__new__, Bound)


def spare_capacity(slot_load_kg: float, load_kg: float, locomotive_kg: float) -> float:
    """As Geibel reckons it: a share of the whole train that the engine could move."""
    return (slot_load_kg - load_kg) / (slot_load_kg + locomotive_kg)


def least(slots: Sequence[SlotLoad]) -> SlotLoad | None:
    return min(slots, key=attrgetter("bound.load_kg"), default=None)


def pilot_stretches(slots: Sequence[SlotLoad]) -> list[tuple[int, int]]:
    """From and to which station a second engine would help."""

    def short_of_effort(slot: SlotLoad) -> bool:
        # A time that the engine cannot keep even alone is not a matter of the load.
        load_kg, reason = slot.bound[:2]
        by_effort = reason == Reason.RESTART or (reason == Reason.TIME and load_kg >= 0)
        return slot.is_overloaded and by_effort

    runs = (list(run) for needed, run in groupby(slots, short_of_effort) if needed)
    return [(run[0].first, run[-1].last) for run in runs]


def slot_loads(
    schedule: Schedule, keep_margin: bool, runner: Runner, other: Journey | None = None
) -> tuple[SlotLoad, ...]:
    """With `other`, for that makeup on the same slot."""
    journey = other or schedule.journey
    if not journey.makeups:
        return ()
    allowed_s, by_time = _allowed_s(schedule, journey, keep_margin), Reason.TIME
    in_time_kg = runner.heaviest_kg(journey, allowed_s)
    bounds: list[Bound] = []  # by the engines' effort, from each station to the next
    for (marks, _), times_s, load_kg in zip(journey.timed_legs, allowed_s, in_time_kg, strict=True):
        if load_kg < 0 and _is_too_slow(journey, marks, times_s):
            load_kg = _TOO_SLOW_KG
        first, last = marks[0], marks[-1]
        bounds += [_new_bound((load_kg, by_time, first, last))] * (last - first)
    most_kg = _SAME_LOAD * max(in_time_kg) + TONNE
    starting_kg = restart_loads_kg(journey, most_kg)
    for index, load_kg in enumerate(starting_kg) if min(starting_kg) < most_kg else ():
        # To stall at the start is to be late as well, but the restart is the cause to name.
        if load_kg <= bounds[index][0] * _SAME_LOAD + _SAME_KG and _may_be_held(journey, index):
            bounds[index] = Bound(min(load_kg, bounds[index][0]), Reason.RESTART, index, index)
    slots = list(_standing_slots(journey, schedule.category.goods))
    for nth, (first, last, makeup, standing) in enumerate(slots):
        bound = bounds[first] if last - first == 1 else min(bounds[first:last])
        if bound[0] < standing[0]:
            slots[nth] = _new_slot((first, last, makeup, bound))
    return tuple(slots)


def _is_too_slow(journey: Journey, marks: Sequence[int], allowed_s: Sequence[float]) -> bool:
    """Whether it would be late even if it ran at its top speed all the way."""
    flat_out_s = [
        length_m / makeup.top_speed_ms
        for length_m, makeup in zip(journey.lengths_m, journey.makeups, strict=True)
    ]
    spans = zip(pairwise(marks), allowed_s, strict=True)
    return any(sum(flat_out_s[first:last]) > time_s for (first, last), time_s in spans)


def _may_be_held(journey: Journey, index: int) -> bool:
    """At a stop or a signal."""
    return journey.calls[index].stop or journey.stations[index].kind != StationKind.HALT


def restart_loads_kg(journey: Journey, most_kg: float) -> list[float]:
    """The heaviest load, up to `most_kg`, that can be started from each station but the last."""
    from zuglauf.core.load_search import heaviest_to_start

    loads, (edges, rises) = list[float](), journey.route.rise
    for first, last in journey.spans_within(-math.inf, math.inf):
        makeup, places_m = journey.makeups[first], journey.distances_m[first:last]
        loads += heaviest_to_start(edges, rises, *_at_rest(makeup), most_kg, places_m).tolist()
    return loads


@lru_cache(maxsize=1024)
def _at_rest(makeup: Makeup) -> tuple[Floats, float, float]:
    effort, stage = makeup.engines.effort, stage_table((Stage(0, 0, makeup),))[0][0]
    return stage, effort.at(0), effort.at(CRAWL_MS)


def _allowed_s(schedule: Schedule, journey: Journey, keep_margin: bool) -> list[tuple[float, ...]]:
    """For each leg, the times from each of its marks to the next."""
    departures_s, arrivals_s = schedule.booking.departures_s, schedule.booking.arrivals_s
    legs = []
    for marks, _ in journey.timed_legs:
        times_s: tuple[float, ...] = ()
        for here, ahead in pairwise(marks):
            left_s, due_s = departures_s[here], arrivals_s[ahead]
            # Where a stall leaves no booked time, getting there at all is the limit.
            time_s = 1e9 if left_s is None or due_s is None else due_s - left_s
            if keep_margin or schedule.dynamic_s:
                time_s = _at_full_effort_s(schedule, here, ahead, time_s, keep_margin)
            times_s += (time_s + 1e-6 if time_s > 0 else 1e-3,)
        legs.append(times_s)
    return legs


def _at_full_effort_s(
    schedule: Schedule, first: int, last: int, booked_s: float, keep_margin: bool
) -> float:
    """What the dynamic run may take of a booked time."""
    least_s, wanted_s = sum(schedule.least_s[first:last]), sum(schedule.wanted_s[first:last])
    time_s = booked_s
    if keep_margin:
        time_s /= wanted_s / least_s if least_s > 0 else 1 + schedule.category.margin
        # What rounding has taken from the margin is not held against the train.
        if least_s > time_s and not any(
            a < last and first < b for a, b in schedule.booking.hurried
        ):
            time_s = least_s
    if schedule.dynamic_s and least_s > 0:
        # The two methods differ a little; what is possible by the tables stays so here.
        time_s *= max(1.0, sum(schedule.dynamic_s[first:last]) / least_s)
    return time_s


def _standing_slots(journey: Journey, goods: bool) -> Sequence[SlotLoad]:
    """By the limits that have nothing to do with the engines' effort."""
    line, sections = journey.route.line, _sections_of(journey.route)
    if journey.memo.get("standing", (None,))[0] != (sections, goods):
        journey.memo["standing"] = (sections, goods), list(_by_length(journey, sections, goods))
    slots: list[SlotLoad] = journey.memo["standing"][1]
    if (limit_n := line.coupler_limit_n) is None:
        return slots
    couplers = (
        Bound(_by_couplers_kg(journey, first, last, limit_n), Reason.COUPLER, first, last)
        for first, last, _, _ in slots
    )
    return [SlotLoad(*s[:3], min(s.bound, b)) for s, b in zip(slots, couplers, strict=True)]


def _sections_of(route: Route) -> _Sections:
    if "sections with limits" not in route.memo:
        spans_m = [(each.start_m, each.end_m) for each in weight_sections(route)]
        limits = zip(spans_m, route.limit.values_within(spans_m), strict=True)
        route.memo["sections with limits"] = [(*span_m, max(speeds)) for span_m, speeds in limits]
    sections: _Sections = route.memo["sections with limits"]
    return sections


def _by_length(journey: Journey, sections: _Sections, goods: bool) -> Iterator[SlotLoad]:
    most_axles, loops = journey.route.line.max_axles, dict(journey.loops)
    for start_m, end_m, limit_ms in sections:
        for first, last in journey.spans_within(start_m, end_m):
            makeup = journey.makeups[first]
            bounds = [Bound(ceiling_kg(makeup), Reason.LENGTH, first, last)]
            if goods or most_axles:
                axles = most_axles or goods_axle_limit(min(makeup.top_speed_ms, limit_ms))
                bounds.append(Bound(axles / makeup.load.axles_per_kg, Reason.AXLES, first, last))
            # The load must fit where it is brought to, as well as where it is taken from.
            for index in range(first, last + bool(journey.calls[last].load)):
                if index in loops and makeup.load.length_m_per_kg:
                    load_kg = (loops[index] - makeup.engines.length_m) / makeup.load.length_m_per_kg
                    bounds.append(Bound(load_kg, Reason.LOOP, index, index))
            yield SlotLoad(first, last, makeup, min(bounds))


def _by_couplers_kg(journey: Journey, first: int, last: int, limit_n: float) -> float:
    route, makeup = journey.route, journey.makeups[first]
    start_m, end_m = journey.distances_m[first], journey.distances_m[last]
    if (key := ("ruling rise", start_m, end_m)) not in route.memo:
        route.memo[key] = ruling_rise(route, float(start_m), float(end_m)).permille
    load, rise = makeup.load, float(route.memo[key])
    pull_n_per_kg = G * (load.resistance.permille(CLIMBING_SPEED_MS) + rise) / 1000
    # What a banker pushes does not hang on the leading couplers.
    team = makeup.engines.locomotives
    bankers = (usual_makeup(each) for each in team[len(team) - makeup.engines.bankers :])
    pushed_kg = sum(heaviest_load_kg(replace(each, load=load), rise) for each in bankers)
    return limit_n / max(pull_n_per_kg, 1e-9) + pushed_kg
