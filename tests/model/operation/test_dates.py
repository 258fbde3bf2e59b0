import random
from datetime import date, timedelta

import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.model.operation.calendar import Calendar, HolidayRule, Holidays, Period
from zuglauf.model.operation.dates import Dates

DAYS = [date(2031, 1, 1) + timedelta(n) for n in range(-40, 140)]


def some(dice):
    """Dates, and a test of a date that does not use them."""
    weekdays, listed = dice.randrange(128), set(dice.sample(DAYS[40:140], dice.randrange(4)))
    start, end = (dice.choice((None, day)) for day in sorted(dice.sample(DAYS[40:140], 2)))

    def has(day):
        within = (start or day) <= day <= (end or day)
        return day in listed or bool(within and weekdays >> day.weekday() & 1)

    return Dates.weekly(weekdays).both(Dates.between(start, end)).either(Dates.of(listed)), has


@pytest.mark.parametrize("seed", range(40))
def test_dates_behave_as_sets(seed):
    dice = random.Random(seed)
    (one, in_one), (other, in_other) = some(dice), some(dice)
    for dates, has in (
        (one.both(other), lambda day: in_one(day) and in_other(day)),
        (one.either(other), lambda day: in_one(day) or in_other(day)),
        (one.without(other), lambda day: in_one(day) and not in_other(day)),
        (one.later(3), lambda day: in_one(day - timedelta(3))),
    ):
        assert list(dates.within(DAYS[0], DAYS[-1])) == list(filter(has, DAYS))
        assert dates.weekdays == sum({1 << day.weekday() for day in filter(has, DAYS)})
    assert one.both(other).either(one.without(other)) == one


def test_single_dates_overrule_holidays_and_those_the_weekdays():
    may = Period(date(2031, 5, 1), date(2031, 5, 11))
    holidays = Holidays("DE", HolidayRule.ALSO, (date(2031, 5, 1), date(2031, 12, 25)))
    calendar = Calendar("May", 0b1100000, (may,), holidays, (DAYS[40],), (date(2031, 5, 4),))
    found = calendar.dates.within(date(2030, 1, 1), date(2032, 1, 1))
    assert [(day.month, day.day) for day in found] == [(1, 1), (5, 1), (5, 3), (5, 10), (5, 11)]


def test_a_calendar_with_no_day_is_refused():
    with pytest.raises(ZuglaufError, match="“Sundays” has no day"):
        Calendar("Sundays", 0b1000000, (Period(date(2031, 5, 5), date(2031, 5, 9)),))
