"""The dates of a railML 2 operating period."""

import re
from datetime import date, timedelta

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.topology import by_id
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.operation.calendar import FIRST_YEAR, LAST_YEAR, check_date
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates
from zuglauf.model.support.checks import check_range, printable_name

_NO_HOLIDAYS = mark("The file lists no holidays, so the rules for them were left out: {names}.")
_NO_START = mark("A mask of dates with no first date was left out: {names}.")
_NO_DAYS = mark("Operating periods that state no days were taken as daily: {names}.")
_SHORT_MASK = mark("These masks of dates end early, and so do their trains: {names}.")

Span = tuple[date | None, date | None]
_OPEN: Span = None, None


class Periods:
    """A file's operating periods, each read once."""

    def __init__(self, root: Tag, losses: Losses) -> None:
        self._losses = losses
        self._periods = by_id(root, ".//operatingPeriod")
        self._calendars = by_id(root, ".//timetablePeriod")
        self._read: dict[str, Dates] = {}
        self.names: dict[Dates, str] = {}

    def of_part(self, part: Tag) -> Dates | None:
        """A train part's dates, if it states any."""
        calendar = self._calendars.get(part.get("timetablePeriodRef"))
        if not (period := part.first("operatingPeriodRef")):
            return Dates.between(*_span(calendar, _OPEN)) if calendar else None
        return self.named(period, "ref") if period.get("ref") else self._dates(period, calendar)

    def named(self, tag: Tag, attribute: str) -> Dates | None:
        if (key := tag.get(attribute)) not in self._periods:
            self._losses.missing(tag, attribute)
            return None
        if key not in self._read:
            self._read[key] = self._dates(period := self._periods[key], None)
            if name := period.get("name"):
                self.names.setdefault(self._read[key], printable_name(name))
        return self._read[key]

    def of_circulation(self, tag: Tag) -> Dates:
        named = self.named(tag, "operatingPeriodRef") if tag.get("operatingPeriodRef") else None
        return Dates.between(*_span(tag, _OPEN)).both(named or ALWAYS)

    def _dates(self, period: Tag, calendar: Tag | None) -> Dates:
        calendar = self._calendars.get(period.get("timetablePeriodRef"), calendar)
        if not (calendar or period.get("startDate")) and len(self._calendars) == 1:
            (calendar,) = self._calendars.values()
        whole = _span(calendar, _OPEN) if calendar else _OPEN
        name = period.get("name") or period.get("id") or str(period)
        masked = self._masked(period, whole, name)
        by_rules = self._by_rules(period, calendar, _span(period, whole), name, told=bool(masked))
        with at_place(period):
            check_range("dayOffset", offset := period.number("dayOffset", 0), -366, 366)
        return (masked or by_rules).later(int(offset))

    def _by_rules(
        self, period: Tag, calendar: Tag | None, span: Span, name: str, *, told: bool
    ) -> Dates:
        """By weekdays, holidays and special dates. If a mask has `told`, they lose nothing."""
        listed = calendar.find("holidays/holiday") if calendar else ()
        holidays = Dates.of(filter(None, (_date(each, "holidayDate") for each in listed)))
        special = {"include": NEVER, "exclude": NEVER}
        for tag in period.find("specialService"):
            if (kind := tag.get("type")) not in special:
                raise tag.error(tr("“{key}” is missing.", key='type="include" / "exclude"'))
            special[kind] = special[kind].either(Dates.between(*_span(tag, span)))
        dates = special["include"]
        for week in period.find("operatingDay"):
            own = Dates.between(*_span(week, span)).both(_with_holidays(week, holidays))
            dates = dates.either(own)
        if period.first("operatingDay/operatingDayDeviance") and holidays.is_empty and not told:
            self._losses.add(_NO_HOLIDAYS, name)
        if dates.is_empty and not period.first("operatingDay"):
            dates = Dates.between(*span)
            if not (told or period.first("specialService") or _span(period, _OPEN) != _OPEN):
                self._losses.add(_NO_DAYS, name)
        return dates.without(special["exclude"])

    def _masked(self, period: Tag, calendar: Span, name: str) -> Dates | None:
        if not (mask := period.get("bitMask").replace(" ", "")):
            return None
        if not re.fullmatch("[01]+", mask):
            raise period.error(tr("A mask of dates has only the digits 0 and 1."))
        if "1" not in mask:
            return NEVER
        start, end = _span(period, calendar)
        # A mask covers the whole calendar, but some programs write it for the period's own dates.
        is_own = start and end and len(mask) == (end - start).days + 1
        if (first := start if is_own else calendar[0] or start) is None:
            self._losses.add(_NO_START, name)
            return None
        last = first + timedelta(min(len(mask) - 1, (date.max - first).days))
        with at_place(period):
            check_date(last)
        if end and last < end:
            self._losses.add(_SHORT_MASK, name)
        return Dates(0, 0, first.toordinal(), len(mask), int(mask[::-1], 2)).both(ALWAYS)


def _with_holidays(week: Tag, holidays: Dates) -> Dates:
    """A week's days. On and around holidays its deviances hold, the one ranked first above all."""
    dates = Dates.weekly(week.weekdays("operatingCode"))
    deviances = sorted(week.find("operatingDayDeviance"), key=lambda t: t.number("ranking", 1e9))
    for tag in reversed(deviances):
        with at_place(tag):
            check_range("holidayOffset", offset := tag.number("holidayOffset", 0), -366, 366)
        days = holidays.later(int(offset))
        dates = dates.without(days).either(days.both(Dates.weekly(tag.weekdays("operatingCode"))))
    return dates


def _span(tag: Tag, within: Span) -> Span:
    if single := _date(tag, "singleDate"):
        return single, single
    start, end = _date(tag, "startDate"), _date(tag, "endDate")
    if start and end and end < start:
        raise tag.error(tr("Its last date lies before its first."))
    return start or within[0], end or within[1]


def _date(tag: Tag, key: str) -> date | None:
    if not (text := tag.get(key)):
        return None
    try:
        day = date.fromisoformat(text[:10])
    except ValueError:
        raise tag.error(tr("“{text}” is not a date.", text=text[:40])) from None
    if (key, True) in (("startDate", day.year < FIRST_YEAR), ("endDate", day.year > LAST_YEAR)):
        return None  # some programs write the year 9999 for an open end
    with at_place(tag):
        check_date(day)
    return day
