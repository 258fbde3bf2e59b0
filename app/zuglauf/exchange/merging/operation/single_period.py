"""A set of dates as other formats have it: weekdays in one period, and the exceptions."""

from datetime import date
from typing import NamedTuple

from zuglauf.model.operation.calendar import Period
from zuglauf.model.operation.dates import Dates


class SinglePeriod(NamedTuple):
    """Weekdays within a period, and the dates that are added and taken out."""

    days: int
    period: Period
    also_on: list[date]
    not_on: list[date]


def single_period(dates: Dates) -> SinglePeriod:
    """For dates that go on by the same weekdays at either open end, as those of a calendar do."""
    if dates.is_weekly:
        return SinglePeriod(dates.before, Period(), [], [])
    first, last = (date.fromordinal(dates.first + n) for n in (0, dates.length - 1))
    period = Period(None if dates.before else first, None if dates.after else last)

    def count(some: Dates, day: int) -> int:
        return some.both(Dates.weekly(day)).window(dates.first, dates.length).bit_count()

    days = dates.before | dates.after or sum(
        day
        for day in (1 << n for n in range(7))
        if 2 * count(dates, day) > count(period.dates, day)
    )
    usual = period.dates.both(Dates.weekly(days))
    also_on, not_on = dates.without(usual), usual.without(dates)
    listed = (list(each.within(first, last)) for each in (also_on, not_on))
    return SinglePeriod(days, period if days else Period(), *listed)
