"""The weekdays of a railML 2 operating period."""

import re
from collections.abc import Sequence
from datetime import date

from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.operation.dates import rotate_days

_DATES = mark("Dates and holidays were left out; a train keeps only its weekdays: {names}.")
_NO_START = mark("A mask of dates with no first date was left out: {names}.")
_NO_DAYS = mark("Operating periods that state no days were taken as daily: {names}.")

Span = tuple[int, int]  # the first and last date, as ordinals
_ALWAYS = (date.min.toordinal(), date.max.toordinal())


def weekdays_of(period: Tag, calendars: dict[str, Tag], losses: Losses) -> int:
    """A period's weekdays: those of its week on which it ever runs, or else those of its dates."""
    calendar = calendars.get(period.get("timetablePeriodRef"))
    if not (calendar or period.get("startDate")) and len(calendars) == 1:
        (calendar,) = calendars.values()
    whole = _span(calendar, _ALWAYS) if calendar else _ALWAYS
    span = _span(period, whole if period.first("specialService") else _ALWAYS)
    included, excluded = list[Span](), list[Span]()
    for special in period.find("specialService"):
        if special.get("type") not in ("include", "exclude"):
            raise special.error(tr("“{key}” is missing.", key='type="include" / "exclude"'))
        (included if special.get("type") == "include" else excluded).append(_span(special, span))
    weeks, days = list(period.find("operatingDay")), 0
    for week in weeks:
        days |= week.weekdays("operatingCode") & _days_in(_span(week, span), excluded)
    name = period.get("name") or period.get("id") or str(period)
    if (masked := _masked(period, whole)) is not None:
        days = days & masked or masked
    elif not days:
        for dates in included or ([] if weeks else [span]):
            days |= _days_in(dates, excluded)
    if masked is None and period.get("bitMask"):
        losses.add(_NO_START, name)
    dated = (
        tag.get(key) for tag in (period, *weeks) for key in ("startDate", "endDate", "bitMask")
    )
    if included or excluded or any(dated) or period.first("operatingDay/*"):
        losses.add(_DATES, name)
    elif not weeks:
        losses.add(_NO_DAYS, name)
    return rotate_days(days, int(period.number("dayOffset", 0)))


def _masked(period: Tag, calendar: Span) -> int | None:
    if not (mask := period.get("bitMask").replace(" ", "")):
        return None
    if not re.fullmatch("[01]+", mask):
        raise period.error(tr("A mask of dates has only the digits 0 and 1."))
    first = calendar[0] if calendar[0] != _ALWAYS[0] else _date(period, "startDate")
    if first is None:
        return None if "1" in mask else 0
    # A mask covers the whole calendar, but some programs write it for the period's own dates.
    start, end = _span(period, calendar)
    if len(mask) == end - start + 1:
        first = start
    return sum(_bit(first + day) for day in range(7) if "1" in mask[day::7])


def _bit(ordinal: int) -> int:
    return 1 << (ordinal - 1) % 7  # the first of all dates was a Monday


def _days_in(span: Span, excluded: Sequence[Span]) -> int:
    days, (first, last) = 0, span
    for start, end in (*sorted(excluded), (last + 1, last + 1)):
        days |= sum(map(_bit, range(first, min(start, last + 1, first + 7))))
        first = max(first, end + 1)
    return days & EVERY_DAY


def _span(tag: Tag, within: Span) -> Span:
    if single := _date(tag, "singleDate"):
        return single, single
    start, end = _date(tag, "startDate"), _date(tag, "endDate")
    if start and end and end < start:
        raise tag.error(tr("Its last date lies before its first."))
    return start or within[0], end or within[1]


def _date(tag: Tag, key: str) -> int | None:
    if not (text := tag.get(key)):
        return None
    try:
        return date.fromisoformat(text[:10]).toordinal()
    except ValueError:
        raise tag.error(tr("“{text}” is not a date.", text=text[:40])) from None
