"""Dates in few words, as a timetable's footnote gives them."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import TYPE_CHECKING

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_day, format_days
from zuglauf.model.operation.calendar import Calendar, HolidayRule, Period
from zuglauf.model.operation.date_pattern import DatePattern, Span, has_one_week, pattern_of
from zuglauf.model.operation.dates import ALWAYS, Dates, rotate_days

if TYPE_CHECKING:
    from zuglauf.model.project import Project
    from zuglauf.model.train import Train

_MOST = 8  # periods or dates in one list
_OPEN: Span = (None, None)


def calendar_of(name: str, dates: Dates) -> Calendar:
    """The tidiest calendar with exactly these dates."""
    if not has_one_week(dates):
        raise ZuglaufError(
            tr("One calendar cannot hold these dates: {dates}.", dates=dates_text(dates))
        )
    days, spans, also_on, not_on = pattern_of(dates)
    periods = tuple(Period(*span) for span in spans if span != _OPEN)
    return Calendar(name, days, periods, None, also_on, not_on)


def days_of(project: "Project", train: "Train", later_days: int = 0) -> str:
    """A train's weekdays or its calendar's name, for a label. Nothing if it runs daily.

    `later_days` is for a time that lies so many days after that of its first pin.
    """
    days = rotate_days(train.days, later_days)
    if train.calendar is None:
        return "" if days == EVERY_DAY else format_days(days)
    calendar = next(each for each in project.calendars if each.id == train.calendar.calendar_id)
    name, later = calendar.name, train.calendar.later + later_days
    if later == 1:
        name = tr("day after {calendar}", calendar=name)
    elif later == -1:
        name = tr("day before {calendar}", calendar=name)
    elif later:
        name = tr("{calendar} {count} days", calendar=name, count=f"{later:+}".replace("-", "−"))
    weekdays = rotate_days(calendar.dates.weekdays, later)
    return f"{name}: {format_days(days & weekdays)}" if weekdays & ~days else name


def dates_text(dates: Dates, calendars: Iterable[Calendar] = (), *, most: int = _MOST) -> str:
    """Dates in few words, by a calendar's own definition if one has just these.

    A list of more than `most` periods or dates is cut short, and says so.
    """
    if dates.is_empty:
        return tr("never")
    dates = dates.both(ALWAYS)  # so that equal sets are equal
    if dates.is_weekly:
        return format_days(dates.before)
    if not has_one_week(dates):
        onward = Dates(0, EVERY_DAY, dates.first + dates.length)
        halves = dates.without(onward), dates.both(onward)
        return " / ".join(dates_text(half, most=most) for half in halves)
    calendars = tuple(calendars)
    for calendar in calendars:
        if calendar.dates == dates and (own := _by_definition(calendar, most)):
            return own
    pattern = pattern_of(dates)
    plain = _worded(dates, pattern, None, most)
    if len(pattern.spans) + len(pattern.also_on) + len(pattern.not_on) <= most:
        return plain
    return min([plain, *_as_remainder(dates, calendars, most)], key=len)


def _as_remainder(dates: Dates, calendars: Sequence[Calendar], most: int) -> Iterator[str]:
    """As what one calendar leaves of some weekdays or of another, like the off-peak days."""
    wholes = [Dates.weekly(dates.weekdays)]
    wholes += [each.dates for each in calendars if dates.without(each.dates).is_empty]
    for taken in (each for each in calendars if each.dates.both(dates).is_empty):
        for whole in (each for each in wholes if each.without(taken.dates) == dates):
            yield tr(
                "{days}; not on “{calendar}” ({dates})",
                days=dates_text(whole, [e for e in calendars if e.dates == whole], most=most),
                calendar=taken.name,
                dates=dates_text(taken.dates, [taken], most=most),
            )


def _by_definition(calendar: Calendar, most: int) -> str:
    """Nothing where its own words would mislead: holidays are known for closed periods only."""
    spans = tuple((each.start, each.end) for each in calendar.periods) or (_OPEN,)
    rule = calendar.holidays.rule if calendar.holidays else None
    if rule and not all(start and end for start, end in spans):
        return ""
    if not calendar.days and rule != HolidayRule.ALSO:
        return ""
    dates, usual = calendar.dates, calendar.usual_dates
    also_on = sorted({day for day in calendar.also_on if dates.has(day) and not usual.has(day)})
    not_on = sorted({day for day in calendar.not_on if usual.has(day)})
    own = DatePattern(calendar.days, spans, tuple(also_on), tuple(not_on))
    text = _worded(dates, own, rule, most)
    # One that only lists its dates may hide a plain pattern.
    is_list = not rule and len(spans) + len(also_on) + len(not_on) > most
    return "" if is_list and len(dates_text(dates, most=most)) < len(text) else text


def _worded(dates: Dates, pattern: DatePattern, rule: HolidayRule | None, most: int) -> str:
    also = _runs(pattern.also_on, dates, running=True)
    if not pattern.spans:
        return tr("only {dates}", dates=_listed(also, most, None))
    days = format_days(pattern.days)
    if rule == HolidayRule.NOT:
        days = tr("{days} except public holidays", days=days)
    elif rule and pattern.days != EVERY_DAY:
        days = (
            tr("{days} and public holidays", days=days) if pattern.days else tr("public holidays")
        )
    year = None
    if _OPEN not in pattern.spans:
        days += f", {_listed(pattern.spans, most, None)}"
        ends = [end for span in pattern.spans for end in span] + list(pattern.also_on)
        years = {end.year if end else None for end in ends}
        year = years.pop() if len(years) == 1 else None
    parts = [days]
    if also:
        parts.append(tr("also {dates}", dates=_added(pattern.also_on, also, most, year)))
    if left_out := _runs(pattern.not_on, dates, running=False):
        parts.append(tr("not {dates}", dates=_listed(left_out, most, year)))
    return "; ".join(parts)


def _added(days: Sequence[date], runs: Sequence[Span], most: int, year: int | None) -> str:
    """Further dates: listed, or as weekdays of their own, like the Saturdays of a summer."""
    if len(runs) > 3:
        own = pattern_of(Dates.of(days))
        if own.spans and not (own.also_on or own.not_on):
            return f"{format_days(own.days)}, {_listed(own.spans, most, year)}"
    return _listed(runs, most, year)


def _runs(days: Sequence[date], dates: Dates, *, running: bool) -> list[Span]:
    """Single dates, joined where every day between them is like them."""
    runs: list[tuple[date, date]] = []
    for day in days:
        last = runs[-1][1] if runs else day
        length = (day - last).days
        is_like = dates.window(last.toordinal(), length) == ((1 << length) - 1) * running
        is_long = runs and runs[-1][0] < last
        if runs and is_like and (day - last == timedelta(1) or is_long or len(days) > 3):
            runs[-1] = runs[-1][0], day
        else:
            runs.append((day, day))
    return list(runs)


def _listed(spans: Sequence[Span], most: int, known_year: int | None) -> str:
    """A year is written after the last of its dates, unless it is known already."""
    shown, texts = spans[:most], []
    for (start, end), after in zip(shown, [*shown[1:], _OPEN], strict=True):
        goes_on = bool(end and start and all(each and each.year == end.year for each in after))
        year = not goes_on and not (end and end.year == known_year)
        texts.append(span_text(start, end, year=year))
    text = ", ".join(texts)
    more = len(spans) - len(shown)
    return tr("{dates} and {count} more", dates=text, count=more) if more else text


def span_text(start: date | None, end: date | None, *, year: bool = True) -> str:
    """1 Apr – 31 Oct 2031, or from or until a date. Nothing if both ends are open."""
    if start and end:
        one_year = start.year == end.year
        last = format_day(end, year=year or not one_year)
        return last if start == end else f"{format_day(start, year=not one_year)} – {last}"
    if start:
        return tr("from {date}", date=format_day(start))
    return tr("until {date}", date=format_day(end)) if end else ""
