"""The search for a schedule's slot loads, which is put off where no finding needs it."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import pairwise

from zuglauf.common.units import TONNE
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.deferred import Deferred
from zuglauf.core.tabular.heaviest import slot_layout
from zuglauf.core.timetable.restarts import may_be_held, restart_loads_kg, starts_everywhere
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_loads import (
    GRAM_KG,
    TOO_SLOW_KG,
    Bound,
    Excess,
    Reason,
    SlotLoad,
    new_bound,
    new_slot,
)
from zuglauf.core.timetable.slots.standing import KnownSlots, known_slots, standing_slots
from zuglauf.core.timetable.slots.times import SlotTimes
from zuglauf.core.vehicles.makeup import Hauled

_SAME_LOAD, _SAME_KG = 1.004, 10.0  # two searches for the same load may end this far apart


def slot_loads(
    schedule: Schedule, *, keep_margin: bool, run_cache: RunCache, other: Journey | None = None
) -> Sequence[SlotLoad]:
    """A schedule's slot load in each weight section; with `other`, that makeup's in its times."""
    journey = other or schedule.journey
    if not journey.makeups:
        return ()
    standing = standing_slots(schedule, journey)
    times = cache(partial(SlotTimes, schedule, journey, run_cache, keep_margin=keep_margin))
    if other:
        can_wait = False
    elif schedule.worksheet:  # the tables may refuse a lighter load, so no limit may ask for one
        can_wait = times().are_kept() and not standing.too_heavy
    else:
        can_wait = times().are_run() if keep_margin else schedule.booked_times.is_roomy
    if can_wait and starts_everywhere(journey):
        # The search is slow, and could find no fault with a train whose engines are up to it.
        return put_off(schedule, standing, keep_margin=keep_margin, run_cache=run_cache)
    is_heavy = schedule.worksheet and not other and (standing.too_heavy or times().may_be_late())
    is_plain = is_heavy and _only_its_load_counts(journey)
    if is_plain and (slots := _searched(times(), standing.slots, up_to_own=True)):
        return put_off(schedule, known_slots(slots), keep_margin=keep_margin, run_cache=run_cache)
    return _searched(times(), standing.slots)


def put_off(
    schedule: Schedule, known: KnownSlots, *, keep_margin: bool, run_cache: RunCache
) -> Sequence[SlotLoad]:
    """A schedule's slot loads, to be searched for when read. Its excesses are `known` already."""

    def search(spare: RunCache) -> Sequence[SlotLoad]:
        times = SlotTimes(schedule, schedule.journey, spare, keep_margin=keep_margin)
        return _searched(times, standing_slots(schedule, schedule.journey).slots)

    return _PutOff(known, partial(run_cache.later, search))


def _only_its_load_counts(journey: Journey) -> bool:
    """Whether it is timed as it is, with one load that it can start with room to spare."""
    has_one_load = len(set(journey.plan.carried)) == 1
    return has_one_load and not journey.reference_makeups and starts_with_room(journey)


def starts_with_room(journey: Journey) -> bool:
    """Whether it can start from every station with so much more load that no search minds them."""
    most_kg = _SAME_LOAD * max(makeup.load.mass_kg for makeup in journey.makeups) + TONNE
    return min(restart_loads_kg(journey, most_kg)) >= most_kg


class _PutOff(Deferred[SlotLoad]):
    """Slot loads yet to be searched for. Wherever the load is too heavy, the standing one holds."""

    def __init__(self, standing: KnownSlots, search: Callable[[], Sequence[SlotLoad]]) -> None:
        super().__init__(len(standing.slots), search)
        self.standing = standing


def known_of(slots: Sequence[SlotLoad]) -> KnownSlots | None:
    """What slot loads were `put_off` with, if they were."""
    return slots.standing if isinstance(slots, _PutOff) else None


def with_excesses(slots: Sequence[SlotLoad]) -> Sequence[SlotLoad]:
    """None if the train is nowhere too heavy; else all, to be relied on only where it is.

    This sets off no search.
    """
    known, too_heavy = known_of(slots) or known_slots(slots)
    return known if too_heavy else ()


def _searched(
    times: SlotTimes, standing: Sequence[SlotLoad], *, up_to_own: bool = False
) -> tuple[SlotLoad, ...]:
    """`up_to_own` tries no heavier load: it is right where that is too heavy, or gives none."""
    journey = times.journey
    if up_to_own:
        ceilings_kg = [float(journey.plan.carried[0].mass_kg)] * len(journey.timed_legs)
    else:
        ceilings_kg = _ceilings_kg(journey, standing) if times.is_tabular else []
    in_time_kg = times.heaviest_kg(ceilings_kg, up_to_own=up_to_own)
    most_kg = max(_SAME_LOAD * max(in_time_kg) + TONNE, *[s.makeup.load.mass_kg for s in standing])
    starting_kg = () if up_to_own else restart_loads_kg(journey, most_kg)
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
        if (load_kg := makeup.load.mass_kg - GRAM_KG) > bound[0]:
            found = [Excess(restarts[i]) for i in range(first, last) if i in restarts]
            found += standing[nth].excesses
            found += [
                Excess(each, times.late_s(journey.stops.index(each.first)))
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
    legs, by_time = zip(journey.timed_legs, loads_kg, strict=True), Reason.TIME
    for leg, ((marks, _), load_kg) in enumerate(legs):
        if load_kg < 0 and times.is_too_slow(leg):
            load_kg = TOO_SLOW_KG
        first, last = marks[0], marks[-1]
        bounds += [new_bound((load_kg, by_time, first, last, 0.0))] * (last - first)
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
            slots[nth] = new_slot((first, last, makeup, bound, ()))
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
    loads_kg, is_pinned = [], slot_layout(journey.plan).is_pinned
    for (marks, _), most_kg in zip(journey.timed_legs, in_time_kg, strict=True):
        load_kg = least_kg[load := carried[marks[0]]]
        # A leg whose times follow the load, and are kept with it, may not be blamed for it.
        is_spared = load_kg < load.mass_kg <= most_kg and not is_pinned[marks[0]]
        loads_kg.append(math.nan if is_spared else load_kg)
    legs = zip(times.at_most_kg(loads_kg), loads_kg, in_time_kg, strict=True)
    return [kept_kg if kept_kg < load_kg else most_kg for kept_kg, load_kg, most_kg in legs]
