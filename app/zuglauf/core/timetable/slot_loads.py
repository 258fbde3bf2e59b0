"""Slot loads: the most that a train may haul and still keep its booked times."""

import math
from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.vehicles.loads import goods_axle_limit
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.station import Station

GRAM_KG = 1e-3
TOO_SLOW_KG = -2.0  # the bound where the top speed is too low; any below zero allows no load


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
        return self.makeup.load.mass_kg > self.bound.load_kg + GRAM_KG

    def governed_by(self, stations: Sequence[Station]) -> str:
        first, last = stations[self.bound.first].name, stations[self.bound.last].name
        match self.bound.reason:
            case Reason.TIME if self.bound.load_kg == TOO_SLOW_KG:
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
new_slot, new_bound = partial(tuple.__new__, SlotLoad), partial(tuple.__new__, Bound)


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
