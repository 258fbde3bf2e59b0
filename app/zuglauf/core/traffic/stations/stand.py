"""Stock that stands at a station, from the trains that bring it to those that take it away."""

from typing import NamedTuple

from zuglauf.core.running.access.usable_tracks import UsableTracks
from zuglauf.model.operation.dates import Dates


class End(NamedTuple):
    """The origin or the destination of a train."""

    train_id: str
    station_index: int  # among the stations of its journey
    days_on: int = 0  # from the day of a stand to this train's

    @property
    def arrives(self) -> bool:
        return self.station_index > 0


class Stand(NamedTuple):
    """One stay on one track. Its times and dates are those of its first train's day."""

    ends: tuple[End, ...]  # in order of time
    from_s: int
    until_s: int
    dates: Dates
    length_m: float
    usable: UsableTracks | None = None  # what suits all its trains, where tracks have limits
    is_guess: bool = False

    @property
    def train_ids(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.train_id for each in self.ends))

    def dates_of(self, end: End) -> Dates:
        """On which of its own dates a train has a part in it."""
        return self.dates.later(end.days_on) if end.days_on else self.dates
