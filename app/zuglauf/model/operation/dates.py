"""A set of dates, which may go on week after week in either direction."""

import operator
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from functools import lru_cache, reduce
from typing import NamedTuple

from zuglauf.common.notation import EVERY_DAY


def weekday_of(day: int) -> int:
    """Monday 0. Here a day is a date's ordinal."""
    return (day - 1) % 7


def rotate_days(days: int, later: int) -> int:
    later %= 7
    return (days << later | days >> 7 - later) & EVERY_DAY


def _weeks(days: int, first: int, length: int) -> int:
    """Weekdays as a bit for each of some days in a row."""
    weeks = length // 7 + 1
    repeated = rotate_days(days, -weekday_of(first)) * ((1 << 7 * weeks) - 1) // EVERY_DAY
    return repeated & (1 << length) - 1


class Dates(NamedTuple):
    """Listed days from `first` on, a bit each, and weekdays `before` and `after` those."""

    before: int
    after: int
    first: int = 0
    length: int = 0
    bits: int = 0

    @staticmethod
    @lru_cache(maxsize=128)
    def weekly(days: int) -> "Dates":
        return Dates(days, days)

    @staticmethod
    def of(dates: Iterable[date]) -> "Dates":
        days = {each.toordinal() for each in dates}
        first = min(days, default=0)
        bits = sum(1 << day - first for day in days)
        return Dates(0, 0, first, bits.bit_length(), bits)

    @staticmethod
    def between(start: date | None, end: date | None) -> "Dates":
        """Every day from one date to another, both included. None leaves that end open."""
        onward = Dates(0, EVERY_DAY, start.toordinal()) if start else ALWAYS
        return onward.both(Dates(EVERY_DAY, 0, end.toordinal() + 1)) if end else onward

    @property
    def is_weekly(self) -> bool:
        return self.before == self.after and not self.length

    @property
    def is_empty(self) -> bool:
        return not (self.before or self.after or self.bits)

    @property
    def weekdays(self) -> int:
        """The weekdays that any of its dates falls on."""
        listed = (
            1 << day for day in range(7) if self.bits & _weeks(1 << day, self.first, self.length)
        )
        return self.before | self.after | (sum(listed) if self.bits else 0)

    def has(self, day: date) -> bool:
        return bool(self.window(day.toordinal(), 1))

    def window(self, first: int, length: int) -> int:
        """A bit for each of some days in a row, the first lowest."""
        begins = min(max(self.first - first, 0), length)
        ends = min(max(self.first + self.length - first, 0), length)
        listed = self.bits >> max(first - self.first, 0) & (1 << ends - begins) - 1
        after = _weeks(self.after, first + ends, length - ends)
        return _weeks(self.before, first, begins) | listed << begins | after << ends

    def week_from(self, first: int, length: int = 7) -> int:
        """Up to seven days in a row, as weekdays."""
        return rotate_days(self.window(first, length), weekday_of(first))

    def within(self, start: date, end: date) -> Iterator[date]:
        bits = self.window(first := start.toordinal(), max((end - start).days + 1, 0))
        return (
            date.fromordinal(first + n) for n, bit in enumerate(f"{bits:b}"[::-1]) if bit == "1"
        )

    def count_in(self, year: int) -> int:
        return sum(1 for _ in self.within(date(year, 1, 1), date(year, 12, 31)))

    def later(self, days: int) -> "Dates":
        before, after = rotate_days(self.before, days), rotate_days(self.after, days)
        first = 0 if self.is_weekly else self.first + days
        return Dates(before, after, first, self.length, self.bits)

    def both(self, other: "Dates") -> "Dates":
        return _combined(self, other, operator.and_)

    def either(self, other: "Dates") -> "Dates":
        return _combined(self, other, operator.or_)

    def without(self, other: "Dates") -> "Dates":
        return _combined(self, other, _but_not)


ALWAYS, NEVER = Dates.weekly(EVERY_DAY), Dates.weekly(0)


def span_of(many: Iterable[Dates]) -> range:
    """The days outside which all of them go by the week. Empty if they all do throughout."""
    dated = [each for each in many if not each.is_weekly]
    first = min((each.first for each in dated), default=0)
    return range(first, max((each.first + each.length for each in dated), default=0))


def day_to_show(many: Iterable[Dates], near: date) -> date:
    """The first of their dates from `near` on, or else the last before it. Weekly ones give way."""
    dated = [each for each in set(many) if not each.is_weekly]
    span, day = span_of(dated), near.toordinal()
    first, last = min(span.start - 7, day), max(span.stop, day) + 7
    bits = reduce(operator.or_, (each.window(first, last - first) for each in dated), 0)
    if onward := bits >> day - first:
        return date.fromordinal(day + (onward & -onward).bit_length() - 1)
    return date.fromordinal(first + bits.bit_length() - 1) if bits else near


def _but_not(one: int, other: int) -> int:
    return one & ~other


@lru_cache(maxsize=4096)
def _combined(one: Dates, other: Dates, how: Callable[[int, int], int]) -> Dates:
    """It lists as few days as it can, so that equal sets are equal."""
    before, after = how(one.before, other.before), how(one.after, other.after)
    span = span_of((one, other))
    first, length = span.start - 7, len(span) + 14
    bits = how(one.window(first, length), other.window(first, length))
    unlike_before, unlike_after = (bits ^ _weeks(days, first, length) for days in (before, after))
    if not unlike_before:
        return Dates.weekly(before)
    begins = (unlike_before & -unlike_before).bit_length() - 1
    count = max(unlike_after.bit_length() - begins, 0)
    return Dates(before, after, first + begins, count, bits >> begins & (1 << count) - 1)
