"""Ways through a network, as they are stored."""

from dataclasses import dataclass, field
from typing import NamedTuple

from zuglauf.model.support.checks import check_name, new_id


@dataclass(frozen=True)
class Change:
    """A station from which a path goes on by another line, or back by the same one."""

    station_id: str
    line_id: str


class Path(NamedTuple):
    """From a station of one line, by some changes, to a station of the last."""

    line_id: str
    origin_id: str
    changes: tuple[Change, ...]
    destination_id: str

    @property
    def line_ids(self) -> tuple[str, ...]:
        return self.line_id, *(change.line_id for change in self.changes)


@dataclass(frozen=True)
class Corridor:
    """A path that the views and sheets show as one line. It comes to no station twice."""

    name: str
    line_id: str
    origin_id: str
    changes: tuple[Change, ...]
    destination_id: str
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.name)

    @property
    def path(self) -> Path:
        return Path(self.line_id, self.origin_id, self.changes, self.destination_id)


def visit_id(station_id: str, nth: int) -> str:
    """What a station is called on a path that comes to it for the `nth` time, counted from 1."""
    return station_id if nth == 1 else f"{station_id}#{nth}"


def visited(visit: str) -> str:
    """The id of the station that a visit is to."""
    station_id, _, nth = visit.rpartition("#")
    return station_id if station_id and nth.isdecimal() else visit
