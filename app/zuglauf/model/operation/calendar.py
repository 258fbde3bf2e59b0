"""Named sets of dates on which trains run."""

from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import cached_property, reduce

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY, format_date
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.support.checks import check_name, check_range, new_id

FIRST_YEAR, LAST_YEAR = 1800, 2199


def check_date(day: date | None) -> None:
    if day is not None and not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise ZuglaufError(
            tr(
                "{date} does not lie in the years {first} to {last}.",
                date=format_date(day),
                first=str(FIRST_YEAR),
                last=str(LAST_YEAR),
            )
        )


@dataclass(frozen=True)
class Period:
    """From one date to another, both included. None leaves that end open."""

    start: date | None = None
    end: date | None = None

    def __post_init__(self) -> None:
        check_date(self.start)
        check_date(self.end)
        if self.start and self.end and self.end < self.start:
            raise ZuglaufError(
                tr(
                    "The period ends on {end}, before it begins on {start}.",
                    start=format_date(self.start),
                    end=format_date(self.end),
                )
            )

    @property
    def dates(self) -> Dates:
        return Dates.between(self.start, self.end)


class HolidayRule(StrEnum):
    """What a public holiday does to a calendar, within its periods."""

    ALSO = "also"
    NOT = "not"


@dataclass(frozen=True)
class Holidays:
    """A country's public holidays. Their dates are kept, so that a project stays as it was."""

    country: str  # ISO 3166, perhaps with a part of it: "GB-ENG"
    rule: HolidayRule
    dates: tuple[date, ...]

    def __post_init__(self) -> None:
        check_name(self.country)
        for day in self.dates:
            check_date(day)


def usual_dates(days: int, periods: tuple[Period, ...], holidays: Holidays | None) -> Dates:
    """Weekdays and holidays within some periods, or always if there are none."""
    usual = Dates.weekly(days)
    if holidays:
        apply = usual.either if holidays.rule == HolidayRule.ALSO else usual.without
        usual = apply(Dates.of(holidays.dates))
    return usual.both(reduce(Dates.either, [each.dates for each in periods] or [ALWAYS]))


@dataclass(frozen=True)
class Calendar:
    """Weekdays and holidays within some periods, or always. Single dates overrule them."""

    name: str
    days: int = EVERY_DAY  # a bit a day, Monday lowest
    periods: tuple[Period, ...] = ()
    holidays: Holidays | None = None
    also_on: tuple[date, ...] = ()
    not_on: tuple[date, ...] = ()
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The day"), self.days, 0, EVERY_DAY)
        for day in self.also_on + self.not_on:
            check_date(day)
        if self.dates.is_empty:
            raise ZuglaufError(tr("The calendar “{name}” has no day at all.", name=self.name))

    @cached_property
    def dates(self) -> Dates:
        return self.usual_dates.either(Dates.of(self.also_on)).without(Dates.of(self.not_on))

    @property
    def usual_dates(self) -> Dates:
        """Its dates before single ones are added or taken out."""
        return usual_dates(self.days, self.periods, self.holidays)


@dataclass(frozen=True)
class CalendarUse:
    """The calendar that a train runs by. Moved over midnight, it runs `later` by some days."""

    calendar_id: str
    later: int = 0

    def __post_init__(self) -> None:
        check_range(mark("The day"), self.later, -1000, 1000)
