"""Trains as files list them: by the names of their stations and vehicles."""

from dataclasses import dataclass, field, replace
from typing import Any, Self

from zuglauf.common.notation import EVERY_DAY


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
