"""The day or week that a roster covers, and the few that stand for all others."""

from collections.abc import Collection
from datetime import date
from typing import NamedTuple

from zuglauf.core.traffic.dated import day_kinds
from zuglauf.model.operation.dates import ALWAYS, Dates, span_of, weekday_of

_A_MONDAY = date(2001, 1, 1).toordinal()  # stands for any, where all trains go by the week
_MARGIN = 14  # days beyond all listed dates, in which each weekday and one whole week show


class Span(NamedTuple):
    """A day, or a week from Monday."""

    first: int  # a date's ordinal
    days: int

    @staticmethod
    def around(day: date, *, week: bool) -> "Span":
        return Span(day.toordinal() - day.weekday(), 7) if week else Span(day.toordinal(), 1)

    def date_of(self, day: int) -> date:
        return date.fromordinal(self.first + day)

    def weekday(self, day: int) -> int:
        return weekday_of(self.first + day)


def telling_spans(
    every: Collection[Dates], overnight: Collection[Dates], *, week: bool, weekday: int | None
) -> list[Span]:
    """One span of each kind, the earliest first.

    Spans differ by the trains that run in them, and by the `overnight` ones on the days around.
    """
    listed, days = span_of(every), 7 if week else 1
    if all(each.is_weekly for each in every):
        listed = range(_A_MONDAY, _A_MONDAY + 7)
    first, length = listed.start - 2 * _MARGIN, len(listed) + 4 * _MARGIN
    own, around = (day_kinds((ALWAYS, *each), first, length) for each in (every, overnight))
    starts = (
        *range(listed.start, listed.stop + _MARGIN),
        *range(listed.start - 1, listed.start - _MARGIN, -1),
    )
    wanted, spans = 0 if week else weekday, dict[tuple[int, ...], Span]()
    for start in (each for each in starts if wanted in (None, weekday_of(each))):
        at = start - first
        spans.setdefault(
            (around[at - 1], *own[at : at + days], around[at + days]), Span(start, days)
        )
    return list(spans.values())


def dates_like(every: Collection[Dates], day: date) -> Dates:
    """All dates that are in just the same sets as this one."""
    like = ALWAYS
    for each in every:
        like = like.both(each) if each.has(day) else like.without(each)
    return like
