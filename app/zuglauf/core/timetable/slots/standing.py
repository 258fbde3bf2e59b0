"""The limits on a load that have nothing to do with effort: axles, loops, length and couplers."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from zuglauf.core.running.coupler_loads import coupler_load_kg
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.known_leg import ceiling_kg
from zuglauf.core.support.derived import derived
from zuglauf.core.support.latest import Latest
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_loads import (
    GRAM_KG,
    Bound,
    Excess,
    Reason,
    SlotLoad,
    new_bound,
    new_slot,
)
from zuglauf.core.timetable.slots.times import booked_s, goods_speeds_ms
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.sections import weight_sections
from zuglauf.core.vehicles.loads import GOODS_SPEEDS_MS, goods_axle_limit
from zuglauf.core.vehicles.makeup import Makeup

_Sections = list[tuple[float, float, float]]  # the start, end and highest limit of each


class KnownSlots(NamedTuple):
    """Slot loads that need no search: by these limits, or right only where they are too low."""

    slots: Sequence[SlotLoad]
    too_heavy: bool  # whether the load is over any


def known_slots(slots: Sequence[SlotLoad]) -> KnownSlots:
    return KnownSlots(slots, any(slot.excesses for slot in slots))


def standing_slots(schedule: Schedule, journey: Journey) -> KnownSlots:
    """Those of a journey that is to keep a schedule's times."""
    is_old_goods = schedule.category.goods and journey.itinerary.by_old_rules
    by_old_rule = is_old_goods and not all(line.max_axles for line in journey.directed.lines)
    goods_ms = goods_speeds_ms(journey, booked_s(schedule)) if by_old_rule else ()
    basis = load_sections(journey.directed.plain), goods_ms
    standing = _latest_standing(journey.plan).get(
        basis, lambda: known_slots(list(_by_length(journey, *basis)))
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
    return known_slots(coupled)


@derived
def _latest_standing(_plan: CallingPlan) -> Latest[KnownSlots]:
    return Latest()


def _slot(first: int, last: int, makeup: Makeup, bounds: Collection[Bound]) -> SlotLoad:
    if not (lowest := min(bounds))[0] + GRAM_KG < makeup.load.mass_kg:
        return new_slot((first, last, makeup, lowest, ()))
    over = sorted(Excess(each) for each in bounds if each.load_kg + GRAM_KG < makeup.load.mass_kg)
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
            bounds = [new_bound((ceiling_kg(makeup), Reason.LENGTH, first, last, 0.0))]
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
                    bounds.append(new_bound((load_kg, Reason.LOOP, index, index, 0.0)))
            yield _slot(first, last, makeup, bounds)


@lru_cache(maxsize=64)
def _goods_limit(needed_ms: float) -> tuple[float, float]:
    """The goods speed that covers a speed, and the axles that it allows."""
    speed_ms = next((v for v in GOODS_SPEEDS_MS if needed_ms <= v + 1e-9), math.inf)
    return speed_ms, goods_axle_limit(speed_ms)
