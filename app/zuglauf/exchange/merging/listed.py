"""Trains as files list them: by the names of their stations and vehicles."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from zuglauf.common.notation import EVERY_DAY
from zuglauf.model.operation.dates import Dates
from zuglauf.model.train import StopKind


class ListedLink(NamedTuple):
    """Another train that a listed one forms or connects with, as the file names it."""

    train: str  # its number, or with `by_key` its `key` in the same file
    place: str
    least_s: int | None = None
    put_away: bool = False
    by_key: bool = False  # then one that cannot hold is left out with a note, and not refused
    station: str = ""  # the only one at which it holds


@dataclass
class ListedCall:
    """A call as a file gives it, before it is matched to a station of the line."""

    names: tuple[str, ...]  # any of which may be the station's; the first is shown
    place: str
    arrival_s: int | None = None
    departure_s: int | None = None
    stop: bool = True
    pinned: tuple[bool, bool] = (True, True)  # whether its arrival and departure are
    dwell_s: int | None = None
    track: str | None = None
    load_kg: float | None = None
    station_id: str | None = None  # where the file has its own line
    brake_percent: float | None = None  # that holds from here on
    is_blank: bool = False  # a matrix says nothing here: it passes, or is on another branch
    kind: StopKind = StopKind.PUBLIC
    note: str = ""
    connections: tuple[ListedLink, ...] = ()

    @property
    def is_timed(self) -> bool:
        return self.arrival_s is not None or self.departure_s is not None

    def joined(self, onward: Self) -> Self:
        """One call, where a file lists a station for the arrival and again for the departure."""

        def either(key: str) -> Any:
            return getattr(self if getattr(onward, key) is None else onward, key)

        return replace(
            self,
            arrival_s=onward.arrival_s if self.arrival_s is None else self.arrival_s,
            stop=self.stop or onward.stop,
            brake_percent=onward.brake_percent,
            kind=onward.kind if self.kind == StopKind.PUBLIC else self.kind,
            note=" ".join(dict.fromkeys(filter(None, (self.note, onward.note)))),
            connections=self.connections + onward.connections,
            **{key: either(key) for key in ("departure_s", "dwell_s", "track", "load_kg")},
        )


@dataclass
class ListedTrain:
    """A train as a file gives it, before it is matched to a line and to vehicles."""

    number: str
    place: str
    calls: list[ListedCall] = field(default_factory=list)
    category: str = ""
    locomotive: str = ""
    load_kg: float | None = None
    days: int = EVERY_DAY
    details: str = ""
    of_a_network: bool = False  # it may run beyond the line, or not on it at all
    goods: bool | None = None  # None: the name of its category tells
    lists_brakes: bool = False  # its calls' percentages hold, whatever the details say
    states_days: bool = False  # so that a title's do not hold for it
    in_matrix: bool = False  # its calls are the rows of a table that other trains share
    # Texts near it, which are a loss unless they are stations.
    unread: list[str] = field(default_factory=list)
    dates: Dates | None = None  # those among `days`; like them, of the day its times count from
    calendar: str = ""  # a name for its `dates`; without those, a calendar that is known
    calendar_place: str = ""
    key: str = ""  # the file's own id for it, which its variants may share
    forms: list[ListedLink] = field(default_factory=list)
    units: int = 1
    empty: bool = False
    note: str = ""

    @property
    def all_dates(self) -> Dates:
        weekly = Dates.weekly(self.days)
        return weekly if self.dates is None else self.dates.both(weekly)

    @property
    def first_s(self) -> int:
        times_s = (s for call in self.calls for s in (call.arrival_s, call.departure_s))
        return next((time_s for time_s in times_s if time_s is not None), 0)

    def on(self, dates: Dates) -> Self:
        return replace(self, days=dates.weekdays, dates=None if dates.is_weekly else dates)
