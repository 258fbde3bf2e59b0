"""A train: what it is made of, where it calls, and which of its times are pinned."""

import re
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY, HOUR, KM, KMH, MINUTE, PERCENT, TONNE
from zuglauf.model.network.path import Change, Path, visited
from zuglauf.model.operation.calendar import CalendarUse
from zuglauf.model.operation.links import Connection, Link, Member
from zuglauf.model.support.checks import check_name, check_note, check_range, new_id
from zuglauf.model.support.keys import all_but
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.vehicles import Resistance, check_load_resistance

MIN_PER_100_KM = MINUTE / (100 * KM)


@dataclass(frozen=True)
class Category:
    """A kind of train, such as express or goods: its colour, its margin and its usual dwell."""

    name: str
    colour: str = "#2563b0"
    margin: float = 0.05  # added to the shortest running time, as a share of it
    dwell_s: int = 60
    goods: bool = False  # the axle limits for goods trains apply
    id: str = field(default_factory=new_id)
    margin_s_per_m: float = 0.0  # added too, by the distance run
    margin_beyond_m: float = 0.0  # a train that runs no further than this has no such part
    economical: bool = False  # its trains use their booked time with the least energy

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The margin"), self.margin_s_per_m, 0, 60, "min/100 km", MIN_PER_100_KM)
        check_range(mark("A distance"), self.margin_beyond_m, 0, 20_000, "km", KM)
        check_range(mark("The margin"), self.margin, 0, 100, "%", PERCENT)
        check_range(mark("A dwell"), self.dwell_s, 0, 1440, "min", MINUTE)
        if not re.fullmatch("#[0-9a-fA-F]{6}", self.colour):
            raise ZuglaufError(tr("A colour is written like #2563b0."))


@dataclass(frozen=True)
class WagonGroup:
    """So many wagons of one type in a consist."""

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
        check_load_resistance(self.resistance)


class StopKind(StrEnum):
    """Whom a stop is for. All are timed alike."""

    PUBLIC = "public"
    REQUEST = "request"
    OPERATING = "operating"  # it is not published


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
    kind: StopKind = StopKind.PUBLIC  # if it stops
    note: str = ""
    allowance_s: int = 0  # added to its running time from the station before

    def __post_init__(self) -> None:
        if self.note or self.allowance_s or self.dwell_s:  # few of a large timetable's calls
            check_note(self.note)
            check_range(mark("An allowance"), self.allowance_s, 0, 240, "min", MINUTE)
            check_range(mark("A dwell"), self.dwell_s, 0, 1440, "min", MINUTE)
        for time_s in self.pins:
            check_range(mark("A time"), time_s, -24, 168, "h", HOUR)
        if not self.stop and (self.arrival_s is not None or self.load is not None):
            raise ZuglaufError(tr("A train must stop to have an arrival or to change its load."))

    @property
    def pins(self) -> tuple[int, ...]:
        leaves = () if self.departure_s is None else (self.departure_s,)
        return leaves if self.arrival_s is None else (self.arrival_s, *leaves)

    def moved(self, by_s: int) -> "Call":
        if not (by_s and self.pins):
            return self
        return replace(
            self,
            arrival_s=None if self.arrival_s is None else self.arrival_s + by_s,
            departure_s=None if self.departure_s is None else self.departure_s + by_s,
        )


class Role(StrEnum):
    """Where an assisting engine works: ahead of the train, or behind it."""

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
            raise ZuglaufError(tr("A pilot or banker must work between two different stations."))


@dataclass(frozen=True)
class Train:
    """One train of the timetable, which starts on `line_id` and follows its `changes`.

    `calls` are in running order, from origin to destination; stations left out are passed. Where
    it comes to a station again, its calls, helpers and supplements name that by `visit_id`.
    """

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
    changes: tuple[Change, ...] = ()
    push_pull: bool = False  # it reverses as quickly as a multiple unit
    reversing_s: int | None = None  # None: the usual time for its kind
    calendar: CalendarUse | None = None  # then it runs on those of its dates that are among `days`
    forms: tuple[Link, ...] = ()
    connections: tuple[Connection, ...] = ()
    member: Member | None = None
    units: int = 1  # so many of its locomotive, coupled
    empty: bool = False  # it only moves stock, and is not published
    note: str = ""
    conditions: Conditions = field(default_factory=Conditions)
    economical: bool | None = None  # None: as its category

    def __post_init__(self) -> None:
        check_name(self.number)
        check_range(mark("The top speed"), self.top_speed_ms, 5, 600, "km/h", KMH)
        check_range(mark("The braking rate"), self.braking_ms2, 0.05, 3, "m/s²")
        check_range(mark("The reversing time"), self.reversing_s, 0, 1440, "min", MINUTE)
        check_range(mark("The number of units"), self.units, 1, 8)
        check_note(self.note)
        if self.locomotive_id == "":  # it would pass for none, and could not be saved
            raise ZuglaufError(tr("A name cannot be empty."))
        if any(link.train_id == self.id for link in self.forms):
            raise ZuglaufError(tr("Train {train} cannot form itself.", train=self.number))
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
    def path(self) -> Path:
        origin_id, destination_id = (visited(self.calls[end].station_id) for end in (0, -1))
        return Path(self.line_id, origin_id, self.changes, destination_id)

    @cached_property
    def physics(self) -> str:
        """The key of its running times: the same for trains of one path, makeup and stops."""
        stops = [
            (_beside_booking(call), call.kind == StopKind.OPERATING)  # it may take other tracks
            for call in self.calls
            if call.stop
        ]
        allowances = [
            (call.station_id, call.allowance_s) for call in self.calls if call.allowance_s
        ]
        return repr((self._made_up, stops, allowances))

    @cached_property
    def pattern(self) -> str:
        """The key of its booked times: the same if only number, days and time of day differ."""
        at_s = self.anchor_s
        calls = [
            (
                _beside_pins(call),
                str(call.kind),  # an enum is slow to print
                None if call.arrival_s is None else call.arrival_s - at_s,
                None if call.departure_s is None else call.departure_s - at_s,
            )
            for call in self.calls
        ]
        return repr((self._made_up, self.economical, calls))

    @cached_property
    def _made_up(self) -> str:
        """What both keys have in common."""
        return repr(_beside_driving(self))

    @cached_property
    def references(self) -> str:
        """The same for trains that name the same things, which a project need check only once."""
        calls = list(map(_named_by_call, self.calls))
        loads = {repr(_named_by_load(load)) for load in self._loads}
        return repr((_named_by_train(self), calls, sorted(loads)))

    @property
    def _loads(self) -> list[Load]:
        return [self.load, *(call.load for call in self.calls if call.load)]

    @cached_property
    def station_ids(self) -> tuple[str, ...]:
        return tuple({call.station_id: None for call in self.calls})

    @cached_property
    def wagon_ids(self) -> frozenset[str]:
        return frozenset(group.wagon_id for load in self._loads for group in load.wagons)

    @cached_property
    def vehicle_ids(self) -> frozenset[str]:
        return self.wagon_ids.union(
            (helper.locomotive_id for helper in self.assistance),
            filter(None, (self.locomotive_id, self.timing.reference_id)),
        )

    def keyed_like(self, other: "Train") -> "Train":
        """Itself, spared working out the keys of another train that is of the same pattern."""
        keys = ("path", "physics", "pattern", "references", "station_ids")
        self.__dict__.update({key: getattr(other, key) for key in keys})
        return self

    def call_at(self, station_id: str) -> Call:
        """The call at a station, which for one left out is a plain pass."""
        found = (call for call in self.calls if call.station_id == station_id)
        return next(found, None) or Call(station_id, stop=False)


# What the keys leave out. "calls", "economical", a call's "kind" and, among the references,
# "load" go in piece by piece.
_IDENTITY = "id", "number", "days", "calendar", "forms", "connections", "member", "empty", "note"
_PINS = "arrival_s", "departure_s"
_BOOKING = *_PINS, "dwell_s", "track", "kind", "note"
_beside_driving = all_but(Train, *_IDENTITY, "calls", "economical")
_beside_pins = all_but(Call, *_PINS, "kind")
_beside_booking = all_but(Call, *_BOOKING)
_FIGURES = "top_speed_ms", "braking_ms2", "push_pull", "reversing_s", "units", "conditions"
_named_by_train = all_but(Train, *_IDENTITY, "calls", "load", "economical", *_FIGURES)
_named_by_call = all_but(Call, *_BOOKING, "stop", "load", "allowance_s")
_named_by_load = all_but(Load, "mass_kg", "length_m", "brake_percent", "resistance")
