"""A train: what it is made of, where it calls, and which of its times are pinned."""

import re
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY, HOUR, KMH, MINUTE, PERCENT, TONNE
from zuglauf.model.checks import check_name, check_range, new_id
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.vehicles import Resistance, check_wagon_resistance


@dataclass(frozen=True)
class Category:
    name: str
    colour: str = "#2563b0"
    margin: float = 0.05  # added to the shortest running time, as a share of it
    dwell_s: int = 60
    goods: bool = False  # the axle limits for goods trains apply
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The margin"), self.margin, 0, 100, "%", PERCENT)
        check_range(mark("A dwell"), self.dwell_s, 0, 1440, "min", MINUTE)
        if not re.fullmatch("#[0-9a-fA-F]{6}", self.colour):
            raise ZuglaufError(tr("A colour is written like #2563b0."))


@dataclass(frozen=True)
class WagonGroup:
    wagon_id: str
    count: int = 1
    loaded: bool = True

    def __post_init__(self) -> None:
        check_range(mark("The number of wagons"), self.count, 1, 1000)


@dataclass(frozen=True)
class Load:
    """What hangs behind the locomotive: a consist of `wagons` or, without any, a plain mass."""

    mass_kg: float = 0.0
    length_m: float | None = None  # of a plain load; None estimates it from the mass
    brake_percent: float | None = None  # None: that of the wagons, or else taken as enough
    resistance: Resistance | None = None  # None: the wagons' own, or the locomotive's usual
    wagons: tuple[WagonGroup, ...] = ()

    def __post_init__(self) -> None:
        check_range(mark("The load"), self.mass_kg, 0, 50_000, "t", TONNE)
        check_range(mark("The load's length"), self.length_m, 0, 10_000, "m")
        check_range(mark("A brake percentage"), self.brake_percent, 0, 300, "%")
        check_wagon_resistance(self.resistance)


@dataclass(frozen=True)
class Call:
    """What a train does at a station. Times are pins, in seconds from its day's midnight."""

    station_id: str
    stop: bool = True
    arrival_s: int | None = None
    departure_s: int | None = None  # of a train that does not stop, its passing time
    dwell_s: int | None = None  # None: the category's
    track: str | None = None
    load: Load | None = None  # from here on

    def __post_init__(self) -> None:
        check_range(mark("A dwell"), self.dwell_s, 0, 1440, "min", MINUTE)
        for time_s in (self.arrival_s, self.departure_s):
            check_range(mark("A time"), time_s, -24, 168, "h", HOUR)
        if not self.stop and (self.arrival_s is not None or self.load is not None):
            raise ZuglaufError(tr("A train must stop to have an arrival or to change its load."))

    @property
    def pins(self) -> tuple[int, ...]:
        return tuple(time for time in (self.arrival_s, self.departure_s) if time is not None)

    def moved(self, by_s: int) -> "Call":
        if not (by_s and self.pins):
            return self
        return replace(
            self,
            arrival_s=None if self.arrival_s is None else self.arrival_s + by_s,
            departure_s=None if self.departure_s is None else self.departure_s + by_s,
        )


class Role(StrEnum):
    PILOT = "pilot"
    BANKER = "banker"


@dataclass(frozen=True)
class Assistance:
    """A second engine, ahead or behind, between two stations."""

    locomotive_id: str
    role: Role
    from_station_id: str
    to_station_id: str

    def __post_init__(self) -> None:
        if self.from_station_id == self.to_station_id:
            raise ZuglaufError(tr("An assisting engine must work between two different stations."))


@dataclass(frozen=True)
class Train:
    """`calls` are in running order, from origin to destination; stations left out are passed."""

    number: str
    line_id: str
    category_id: str
    calls: tuple[Call, ...]
    locomotive_id: str | None = None
    load: Load = field(default_factory=Load)
    assistance: tuple[Assistance, ...] = ()
    top_speed_ms: float | None = None
    braking_ms2: float | None = None  # None: the locomotive's
    timing: TabularTiming = field(default_factory=TabularTiming)
    days: int = EVERY_DAY  # a bit a day, Monday lowest
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.number)
        check_range(mark("The top speed"), self.top_speed_ms, 5, 600, "km/h", KMH)
        check_range(mark("The braking rate"), self.braking_ms2, 0.05, 3, "m/s²")
        if not 0 < self.days <= EVERY_DAY:
            raise ZuglaufError(tr("A train must run on at least one day."))
        if len(self.calls) < 2 or len(self.station_ids) < len(self.calls):
            raise ZuglaufError(tr("A train calls at two stations or more, and at each only once."))
        first, last = self.calls[0], self.calls[-1]
        if not (first.stop and last.stop):
            raise ZuglaufError(tr("A train stops where it begins and where it ends."))
        if first.arrival_s is not None or last.departure_s is not None:
            raise ZuglaufError(
                tr("A train has no arrival where it begins, and no departure where it ends.")
            )
        if not any(call.pins for call in self.calls):
            raise ZuglaufError(tr("A train needs one pinned time for the others to follow from."))
        if not 0 <= self.anchor_s < DAY:
            raise ZuglaufError(tr("A train's first pinned time lies between 00:00 and 23:59."))

    @cached_property
    def anchor_s(self) -> int:
        """The first pinned time, which fixes the day that `days` speaks of."""
        return next(pin for call in self.calls for pin in call.pins)

    @cached_property
    def pattern(self) -> str:
        """The same for trains that differ only in number, days and time of day."""
        calls = [
            (
                c.station_id,
                c.stop,
                c.arrival_s is None,
                c.dwell_s,
                c.track,
                c.load,
                [pin - self.anchor_s for pin in c.pins],
            )
            for c in self.calls
        ]
        makeup = (self.locomotive_id, self.load, self.assistance)
        limits = (self.top_speed_ms, self.braking_ms2, self.timing)
        return repr((self.line_id, self.category_id, makeup, limits, calls))

    @cached_property
    def references(self) -> str:
        """The same for trains that name the same things, which a project need check only once."""
        engines = self.locomotive_id, self.timing.reference_id, self.assistance
        wagons = sorted(self.wagon_ids)
        return repr((self.line_id, self.category_id, self.station_ids, engines, wagons))

    @cached_property
    def station_ids(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(call.station_id for call in self.calls))

    @cached_property
    def wagon_ids(self) -> frozenset[str]:
        loads = [self.load, *(call.load for call in self.calls if call.load)]
        return frozenset(group.wagon_id for load in loads for group in load.wagons)

    @cached_property
    def vehicle_ids(self) -> frozenset[str]:
        return self.wagon_ids.union(
            (helper.locomotive_id for helper in self.assistance),
            filter(None, (self.locomotive_id, self.timing.reference_id)),
        )

    def call_at(self, station_id: str) -> Call:
        """The call at a station, which for one left out is a plain pass."""
        found = (call for call in self.calls if call.station_id == station_id)
        return next(found, None) or Call(station_id, stop=False)
