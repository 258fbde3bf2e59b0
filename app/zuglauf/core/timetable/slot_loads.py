"""Slot loads: the most that a train may haul and still keep its booked times."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from enum import StrEnum
from functools import lru_cache, partial
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.units import TONNE
from zuglauf.core.running.coupler_loads import coupler_load_kg
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.known_leg import ceiling_kg
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.deferred import Deferred
from zuglauf.core.support.derived import derived
from zuglauf.core.support.latest import Latest
from zuglauf.core.tabular.heaviest import is_pinned
from zuglauf.core.timetable.restarts import may_be_held, restart_loads_kg, starts_everywhere
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_times import SlotTimes, goods_speeds_ms
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.sections import weight_sections
from zuglauf.core.vehicles.loads import GOODS_SPEEDS_MS, goods_axle_limit
from zuglauf.core.vehicles.makeup import Hauled, Makeup
from zuglauf.model.station import Station

_SAME_LOAD, _SAME_KG = 1.004, 10.0  # two searches for the same load may end this far apart
_GRAM_KG = 1e-3
_TOO_SLOW_KG = -2.0  # the bound where the top speed is too low; any below zero allows no load

_Sections = list[tuple[float, float, float]]  # the start, end and highest limit of each


class Reason(StrEnum):
    """What sets a limit on the load."""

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
    goods_speed_ms: float = 0.0  # whose axle limit of 1904 it is, if it is one


class Excess(NamedTuple):
    """A limit that the train's load is over."""

    bound: Bound
    late_s: float = math.inf  # if it is one of time, by how much that is missed


class SlotLoad(NamedTuple):
    """The most that may be hauled over one weight section, between two of the stations."""

    first: int
    last: int
    makeup: Makeup
    bound: Bound
    excesses: tuple[Excess, ...] = ()  # the lowest first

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
        return self.makeup.load.mass_kg > self.bound.load_kg + _GRAM_KG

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
                    "the time from {first} to {last}, too short even for the locomotive alone",
                    first=first,
                    last=last,
                )
            case Reason.TIME:
                return tr("the time from {first} to {last}", first=first, last=last)
            case Reason.RESTART:
                return tr("restarting at {station}", station=first)
            case Reason.AXLES if speed_ms := self.bound.goods_speed_ms:
                return tr(
                    "the 1904 limit of {axles} axles for goods trains at up to {speed}, "
                    "from {first} to {last}",
                    axles=goods_axle_limit(speed_ms),
                    speed=measures_in_use().speed.rounded(0).text(speed_ms),
                    first=first,
                    last=last,
                )
            case Reason.AXLES:
                return tr("the number of axles from {first} to {last}", first=first, last=last)
            case Reason.COUPLER:
                return tr("the couplers from {first} to {last}", first=first, last=last)
            case Reason.LOOP:
                return tr("the length of the track at {station}", station=first)
            case Reason.LENGTH:
                return tr(
                    "a train of {length}, beyond which no load is sought",
                    length=measures_in_use().distance.rounded(2).text(2000),
                )


# These take a third of the time of the classes' own constructors.
_new_slot, _new_bound = partial(tuple.__new__, SlotLoad), partial(tuple.__new__, Bound)


def spare_capacity(slot_load_kg: float, load_kg: float, locomotive_kg: float) -> float:
    """What more it could haul, as Geibel has it: a share of the whole train it could move."""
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
    schedule: Schedule, *, keep_margin: bool, run_cache: RunCache, other: Journey | None = None
) -> Sequence[SlotLoad]:
    """A schedule's slot load in each weight section; with `other`, that makeup's in its times."""
    journey = other or schedule.journey
    if not journey.makeups:
        return ()
    is_old_goods = schedule.category.goods and journey.itinerary.by_old_rules
    by_old_rule = is_old_goods and not all(line.max_axles for line in journey.directed.lines)
    standing = _standing_slots(journey, goods_speeds_ms(schedule, journey) if by_old_rule else ())
    times = partial(SlotTimes, schedule, journey, keep_margin=keep_margin)
    if other:
        can_wait = False
    elif schedule.worksheet:  # the tables may refuse a lighter load, so no limit may ask for one
        can_wait = times().are_kept(run_cache) and not standing.too_heavy
    else:
        can_wait = times().are_run() if keep_margin else schedule.booked_times.is_roomy
    search = partial(_searched, times, standing.slots)
    if can_wait and starts_everywhere(journey):
        # The search is slow, and could find no fault with a train whose engines are up to it.
        return _PutOff(standing, partial(run_cache.later, search))
    is_plain = schedule.worksheet and not other and _only_its_load_counts(journey)
    if is_plain and (slots := search(run_cache, up_to_own=True)):
        return _PutOff(_standing(slots), partial(run_cache.later, search))
    return search(run_cache)


def _only_its_load_counts(journey: Journey) -> bool:
    """Whether it is timed as it is, with one load that it can start with room to spare."""
    if journey.reference_makeups or len(set(journey.plan.carried)) > 1:
        return False
    most_kg = _SAME_LOAD * max(makeup.load.mass_kg for makeup in journey.makeups) + TONNE
    return min(restart_loads_kg(journey, most_kg)) >= most_kg


class _Standing(NamedTuple):
    """The slot loads by the limits that have nothing to do with the engines' effort."""

    slots: Sequence[SlotLoad]
    too_heavy: bool  # whether the load is over any


def _standing(slots: Sequence[SlotLoad]) -> _Standing:
    return _Standing(slots, any(slot.excesses for slot in slots))


class _PutOff(Deferred[SlotLoad]):
    """Slot loads yet to be searched for. Wherever the load is too heavy, the standing one holds."""

    def __init__(self, standing: _Standing, search: Callable[[], Sequence[SlotLoad]]) -> None:
        super().__init__(len(standing.slots), search)
        self.standing = standing


def with_excesses(slots: Sequence[SlotLoad]) -> Sequence[SlotLoad]:
    """None if the train is nowhere too heavy; else all, to be relied on only where it is.

    This sets off no search.
    """
    known, too_heavy = slots.standing if isinstance(slots, _PutOff) else _standing(slots)
    return known if too_heavy else ()


def _searched(
    slot_times: Callable[[], SlotTimes],
    standing: Sequence[SlotLoad],
    run_cache: RunCache,
    *,
    up_to_own: bool = False,
) -> tuple[SlotLoad, ...]:
    """`up_to_own` tries no heavier load: it is right where that is too heavy, or gives none."""
    times = slot_times()
    journey = times.journey
    if up_to_own:
        ceilings_kg = [float(journey.plan.carried[0].mass_kg)] * len(journey.timed_legs)
    else:
        ceilings_kg = _ceilings_kg(journey, standing) if times.is_tabular else []
    in_time_kg = times.heaviest_kg(run_cache, ceilings_kg)
    most_kg = max(_SAME_LOAD * max(in_time_kg) + TONNE, *[s.makeup.load.mass_kg for s in standing])
    starting_kg = restart_loads_kg(journey, most_kg)
    restarts = {
        index: Bound(load_kg, Reason.RESTART, index, index)
        for index, load_kg in enumerate(starting_kg)
        if load_kg < most_kg and may_be_held(journey, index)
    }
    while True:
        by_time = _time_bounds(journey, times, in_time_kg)
        slots = _lowest(standing, by_time, restarts)
        if up_to_own and not any(slot.is_overloaded for slot in slots):
            return ()
        if not times.is_tabular or in_time_kg == (
            in_time_kg := _tried_throughout(journey, times, slots, in_time_kg)
        ):
            break
    for nth, (first, last, makeup, bound, _) in enumerate(slots):
        if (load_kg := makeup.load.mass_kg - _GRAM_KG) > bound[0]:
            found = [Excess(restarts[i]) for i in range(first, last) if i in restarts]
            found += standing[nth].excesses
            found += [
                Excess(each, times.late_s(journey.stops.index(each.first), run_cache))
                for each in set(by_time[first:last])
                if each.load_kg < load_kg
            ]
            over = sorted(each for each in found if each.bound.load_kg < load_kg)
            slots[nth] = SlotLoad(first, last, makeup, bound, tuple(over))
    return tuple(slots)


def _ceilings_kg(journey: Journey, standing: Sequence[SlotLoad]) -> list[float]:
    """For each leg, a load so far over its other limits that its time no longer matters."""
    most_kg = [
        max(slot.bound.load_kg, slot.makeup.load.mass_kg)
        for slot in standing
        for _ in range(slot.first, slot.last)
    ]
    return [_SAME_LOAD * max(most_kg[a:b]) + TONNE for a, b in pairwise(journey.stops)]


def _time_bounds(journey: Journey, times: SlotTimes, loads_kg: Sequence[float]) -> list[Bound]:
    """From each station to the next, the bound that the time of its leg sets."""
    bounds: list[Bound] = []
    legs, by_time = zip(journey.timed_legs, times.allowed_s, loads_kg, strict=True), Reason.TIME
    for (marks, _), times_s, load_kg in legs:
        if load_kg < 0 and _is_too_slow(journey, marks, times_s):
            load_kg = _TOO_SLOW_KG
        first, last = marks[0], marks[-1]
        bounds += [_new_bound((load_kg, by_time, first, last, 0.0))] * (last - first)
    return bounds


def _lowest(
    standing: Sequence[SlotLoad], by_time: Sequence[Bound], restarts: Mapping[int, Bound]
) -> list[SlotLoad]:
    slots, bounds = list(standing), list(by_time)
    for index, restart in restarts.items():
        # To stall at the start is to be late as well, but the restart is the cause to name.
        if restart[0] <= bounds[index][0] * _SAME_LOAD + _SAME_KG:
            bounds[index] = restart._replace(load_kg=min(restart[0], bounds[index][0]))
    for nth, (first, last, makeup, other, _) in enumerate(slots):
        bound = bounds[first] if last - first == 1 else min(bounds[first:last])
        if bound[0] < other[0]:
            slots[nth] = _new_slot((first, last, makeup, bound, ()))
    return slots


def _tried_throughout(
    journey: Journey, times: SlotTimes, slots: Sequence[SlotLoad], in_time_kg: list[float]
) -> list[float]:
    """Each leg's load by time, lowered where the tables refuse the train's least slot load.

    Their supplements are rounded, so they may refuse a load and allow a heavier one.
    """
    least_kg: dict[Hauled, float] = {}
    carried = journey.plan.carried
    for first, _, _, bound, _ in slots:
        least_kg[carried[first]] = min(bound.load_kg, least_kg.get(carried[first], math.inf))
    loads_kg = list(in_time_kg)
    for leg, first in enumerate(journey.stops[:-1]):
        load = carried[first]
        # A leg whose times follow the load, and are kept with it, may not be blamed for it.
        is_kept = least_kg[load] < load.mass_kg <= in_time_kg[leg]
        if is_kept and not is_pinned(journey, journey.timed_legs[leg][0]):
            continue
        if (kept_kg := times.at_most_kg(leg, least_kg[load])) < least_kg[load]:
            loads_kg[leg] = kept_kg
    return loads_kg


def _is_too_slow(journey: Journey, marks: Sequence[int], allowed_s: Sequence[float]) -> bool:
    """Whether it would be late even if it ran at its top speed all the way."""
    flat_out_s = [
        length_m / makeup.top_speed_ms
        for length_m, makeup in zip(journey.lengths_m, journey.makeups, strict=True)
    ]
    spans = zip(pairwise(marks), allowed_s, strict=True)
    return any(sum(flat_out_s[first:last]) > time_s for (first, last), time_s in spans)


def _standing_slots(journey: Journey, goods_ms: Sequence[float]) -> _Standing:
    basis = load_sections(journey.directed.plain), goods_ms
    standing = _latest_standing(journey.plan).get(
        basis, lambda: _standing(list(_by_length(journey, *basis)))
    )
    if not any(line.coupler_limit_n for line in journey.directed.lines):
        return standing
    coupled = []
    for first, last, makeup, bound, excesses in standing.slots:
        bounds = {bound, *(each.bound for each in excesses)}
        if limit_n := journey.line_beyond(first).coupler_limit_n:
            load_kg = coupler_load_kg(journey, first, last, limit_n)
            bounds.add(Bound(load_kg, Reason.COUPLER, first, last))
        coupled.append(_slot(first, last, makeup, bounds))
    return _standing(coupled)


@derived
def _latest_standing(_plan: CallingPlan) -> Latest[_Standing]:
    return Latest()


def _slot(first: int, last: int, makeup: Makeup, bounds: Collection[Bound]) -> SlotLoad:
    if not (lowest := min(bounds))[0] + _GRAM_KG < makeup.load.mass_kg:
        return _new_slot((first, last, makeup, lowest, ()))
    over = sorted(Excess(each) for each in bounds if each.load_kg + _GRAM_KG < makeup.load.mass_kg)
    return SlotLoad(first, last, makeup, lowest, tuple(over))


@derived
def load_sections(directed: DirectedLine) -> _Sections:
    spans_m = [(each.start_m, each.end_m) for each in weight_sections(directed)]
    limits = zip(spans_m, directed.limit.values_within(spans_m), strict=True)
    return [(*span_m, max(speeds)) for span_m, speeds in limits]


def _by_length(
    journey: Journey, sections: _Sections, goods_ms: Sequence[float]
) -> Iterator[SlotLoad]:
    """The slot loads by axles, loops and length.

    `goods_ms` are the speeds that the slot needs, if the axle limits of 1904 apply.
    """
    loops, last_gap = dict(journey.plan.loops), len(journey.makeups)
    limits_axles = any(line.max_axles for line in journey.directed.lines)
    for start_m, end_m, limit_ms in sections:
        for first, last in journey.spans_within(start_m, end_m):
            makeup = journey.makeups[first]
            load = makeup.load
            bounds = [_new_bound((ceiling_kg(makeup), Reason.LENGTH, first, last, 0.0))]
            axles = (limits_axles and journey.line_beyond(first).max_axles) or math.inf
            speed_ms = 0.0
            if goods_ms and axles == math.inf:
                speed_ms, axles = _goods_limit(min(max(goods_ms[first:last]), limit_ms))
            if axles < math.inf:
                bounds.append(Bound(axles / load.axles_per_kg, Reason.AXLES, first, last, speed_ms))
            # The load must fit where it is brought to, as well as where it is taken from.
            is_left = bool(journey.calls[last].load) or last == last_gap
            for index in range(first, last + is_left):
                if index in loops and load.length_m_per_kg:
                    load_kg = (loops[index] - makeup.engines.length_m) / load.length_m_per_kg
                    bounds.append(_new_bound((load_kg, Reason.LOOP, index, index, 0.0)))
            yield _slot(first, last, makeup, bounds)


@lru_cache(maxsize=64)
def _goods_limit(needed_ms: float) -> tuple[float, float]:
    """The goods speed that covers a speed, and the axles that it allows."""
    speed_ms = next((v for v in GOODS_SPEEDS_MS if needed_ms <= v + 1e-9), math.inf)
    return speed_ms, goods_axle_limit(speed_ms)
