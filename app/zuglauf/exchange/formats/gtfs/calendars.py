"""The days of a feed's services, from calendar.txt and calendar_dates.txt."""

import re
from dataclasses import dataclass, field
from datetime import date

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.formats.gtfs.archive import Feed, check_new, unreadable, whole
from zuglauf.model.operation.calendar import FIRST_YEAR, LAST_YEAR, Calendar, Period, check_date
from zuglauf.model.operation.date_words import calendar_of
from zuglauf.model.operation.dates import NEVER, Dates, span_of
from zuglauf.model.support.checks import free_name, printable_name

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


@dataclass
class _Service:
    weekdays: int = 0
    period: Period | None = None
    exceptions: dict[date, bool] = field(default_factory=dict)  # whether it runs

    @property
    def usual(self) -> Dates:
        return self.period.dates.both(Dates.weekly(self.weekdays)) if self.period else NEVER

    def listed(self, *, runs: bool) -> tuple[date, ...]:
        return tuple(sorted(day for day, added in self.exceptions.items() if added == runs))

    @property
    def dates(self) -> Dates:
        added, removed = (Dates.of(self.listed(runs=runs)) for runs in (True, False))
        return self.usual.either(added).without(removed)


class Calendars:
    """Each service's days as bits, and the calendars that have been asked for."""

    def __init__(self, feed: Feed) -> None:
        self._services: dict[str, _Service] = {}
        columns = f"service_id start_date end_date {' '.join(WEEKDAYS)}"
        feed.read("calendar.txt", columns, "", self._take_week)
        feed.read("calendar_dates.txt", "service_id date exception_type", "", self._take_date)
        dates = {key: service.dates for key, service in self._services.items()}
        span = span_of(dates.values())
        self._first = span.start
        self.days = {key: each.window(span.start, len(span)) for key, each in dates.items()}
        self.made: dict[tuple[str, int], Calendar] = {}

    def calendar(self, service_id: str, days: int) -> Calendar:
        """The calendar for all of a service's days, or for some of them."""
        if (service_id, days) not in self.made:
            service = self._services[service_id]
            name = free_name(printable_name(service_id), {c.name for c in self.made.values()})
            if service.period and service.weekdays and days == self.days[service_id]:
                also_on, not_on = service.listed(runs=True), service.listed(runs=False)
                made = Calendar(name, service.weekdays, (service.period,), None, also_on, not_on)
            else:
                dates = NEVER.either(Dates(0, 0, self._first, days.bit_length(), days))
                made = calendar_of(name, dates)
            self.made[service_id, days] = made
        return self.made[service_id, days]

    def _take_week(self, _row: int, key: str, start: str, end: str, *flags: str) -> None:
        check_new(self._services, "service_id", key)
        days = sum(whole(WEEKDAYS[n], flag, 1) << n for n, flag in enumerate(flags))
        # Feeds write "for ever" as the year 9999.
        first = max(_date("start_date", start), date(FIRST_YEAR, 1, 1))
        last = min(_date("end_date", end), date(LAST_YEAR, 12, 31))
        self._services[key] = _Service(days, Period(first, last))

    def _take_date(self, _row: int, key: str, text: str, kind: str) -> None:
        check_date(day := _date("date", text))
        if kind not in ("1", "2"):
            raise unreadable("exception_type", kind)
        if key not in self._services:
            check_new(self._services, "service_id", key)
            self._services[key] = _Service()
        if self._services[key].exceptions.setdefault(day, kind == "1") != (kind == "1"):
            raise ZuglaufError(tr("This date is both added and taken out."))


def _date(column: str, text: str) -> date:
    parts = re.fullmatch(r"(\d{4})-?(\d\d)-?(\d\d)", text)
    try:
        return date(*map(int, parts.groups() if parts else "000"))
    except ValueError:
        raise unreadable(column, text) from None
