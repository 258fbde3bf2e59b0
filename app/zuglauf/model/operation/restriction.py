"""Closures and temporary speed limits."""

from dataclasses import dataclass, field, replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import HOUR, KMH
from zuglauf.model.operation.calendar import Period
from zuglauf.model.operation.dates import Dates
from zuglauf.model.station import Direction
from zuglauf.model.support.checks import check_name, check_position, check_range


@dataclass(frozen=True)
class Restriction:
    """A stretch that is closed, or has a lower limit, on some dates and for some hours.

    It begins at `from_s` on each of its dates, and ends at `until_s`: on the next day, if that is
    no later. A `continuous` one lasts from `from_s` on its first date to `until_s` on its last.
    """

    name: str
    start_m: float
    end_m: float
    speed_ms: float | None = None  # None: closed
    period: Period = field(default_factory=Period)
    days: int = EVERY_DAY
    from_s: int = 0
    until_s: int = 86_400
    continuous: bool = False
    direction: Direction | None = None  # the only one that it holds in

    def __post_init__(self) -> None:
        check_name(self.name)
        check_position(self.start_m)
        check_position(self.end_m)
        check_range(mark("A speed limit"), self.speed_ms, 1, 600, "km/h", KMH)
        check_range(mark("The day"), self.days, 1, EVERY_DAY)
        for time_s in (self.from_s, self.until_s):
            check_range(mark("A time"), time_s, 0, 24, "h", HOUR)
        if self.end_m <= self.start_m:
            raise ZuglaufError(tr("A stretch must end after it begins."))
        if self.dates.is_empty:
            raise ZuglaufError(tr("“{name}” holds on no day at all.", name=self.name))

    def mirrored(self) -> "Restriction":
        """For the same trains, on a line that is drawn in the opposite sense."""
        return replace(self, direction=self.direction.opposite) if self.direction else self

    @property
    def dates(self) -> Dates:
        return self.period.dates.both(Dates.weekly(EVERY_DAY if self.continuous else self.days))
