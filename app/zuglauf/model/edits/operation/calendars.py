"""Pure edits of calendars, and of which one a train runs by."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, replace
from datetime import date
from functools import cached_property

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import EVERY_DAY
from zuglauf.model.operation.calendar import (
    Calendar,
    CalendarUse,
    HolidayRule,
    Holidays,
    Period,
    check_date,
    usual_dates,
)
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.public_holidays import holidays_within
from zuglauf.model.project import Project
from zuglauf.model.support.checks import new_id
from zuglauf.model.train import Train


@dataclass(frozen=True)
class Draft:
    """A calendar in the making. Unlike a finished one, it may have no day yet."""

    name: str
    days: int = EVERY_DAY
    periods: tuple[Period, ...] = ()
    holidays: Holidays | None = None
    also_on: tuple[date, ...] = ()
    not_on: tuple[date, ...] = ()
    id: str = field(default_factory=new_id)
    lack: str = ""  # why its holidays could not be looked up

    @staticmethod
    def of(calendar: Calendar) -> "Draft":
        return Draft(**{each.name: getattr(calendar, each.name) for each in fields(Calendar)})

    @cached_property
    def usual_dates(self) -> Dates:
        return usual_dates(self.days, self.periods, self.holidays)

    @cached_property
    def dates(self) -> Dates:
        return self.usual_dates.either(Dates.of(self.also_on)).without(Dates.of(self.not_on))

    def finished(self) -> Calendar:
        if self.lack:
            with at_place(self.name):
                raise ZuglaufError(self.lack)
        return Calendar(**{each.name: getattr(self, each.name) for each in fields(Calendar)})


def toggled(draft: Draft, day: date) -> Draft:
    """With a date added, or taken out if it had it."""
    check_date(day)
    runs, usually = not draft.dates.has(day), draft.usual_dates.has(day)
    also_on, not_on = set(draft.also_on) - {day}, set(draft.not_on) - {day}
    if runs != usually:
        (also_on if runs else not_on).add(day)
    return replace(draft, also_on=tuple(sorted(also_on)), not_on=tuple(sorted(not_on)))


def with_holidays(draft: Draft, place: str, rule: HolidayRule | None) -> Draft:
    if rule is None:
        return replace(draft, holidays=None, lack="")
    try:
        dates, lack = holidays_within(place, draft.periods), ""
    except ZuglaufError as error:
        dates, lack = (), str(error)
    return replace(draft, holidays=Holidays(place, rule, dates), lack=lack)


def with_periods(draft: Draft, periods: Iterable[Period]) -> Draft:
    """Periods that overlap or touch become one. The holidays follow them."""
    merged: list[Period] = []
    for period in sorted(periods, key=lambda each: each.start or date.min):
        end = merged[-1].end if merged else None
        if not merged or (end and period.start and (period.start - end).days > 1):
            merged.append(period)
        else:
            merged[-1] = replace(merged[-1], end=end and period.end and max(end, period.end))
    draft, old = replace(draft, periods=tuple(merged)), draft.holidays
    return with_holidays(draft, old.country, old.rule) if old else draft


def with_period(draft: Draft, one: date, other: date) -> Draft:
    """With one more period. The first of a calendar without any weekday makes it daily."""
    if not (draft.days or draft.periods or draft.holidays):
        draft = replace(draft, days=EVERY_DAY)
    return with_periods(draft, (*draft.periods, Period(min(one, other), max(one, other))))


def trains_by(project: Project, calendar_id: str) -> list[Train]:
    return [t for t in project.trains if t.calendar and t.calendar.calendar_id == calendar_id]


def refuse_if_used(project: Project, calendar_id: str) -> None:
    if trains := trains_by(project, calendar_id):
        raise ZuglaufError(
            tr(
                "“{name}” cannot be deleted while trains run by it: {trains}.",
                name=project.calendar(calendar_id).name,
                trains=few([train.number for train in trains], 8),
            )
        )


def with_calendars(project: Project, calendars: Sequence[Calendar]) -> Project:
    """The project with just these calendars."""
    for gone in {each.id for each in project.calendars} - {each.id for each in calendars}:
        refuse_if_used(project, gone)
    names = [each.name for each in calendars]
    for calendar in calendars:
        if names.count(calendar.name) > 1 and calendar not in project.calendars:
            raise ZuglaufError(tr("Two calendars are named “{name}”.", name=calendar.name))
    return replace(project, calendars=tuple(calendars))


def by_calendar(train: Train, calendar_id: str | None, leaves_later: int = 0) -> Train:
    """The train, setting out on a calendar's dates: `leaves_later` days after its first pin."""
    return replace(train, calendar=CalendarUse(calendar_id, -leaves_later) if calendar_id else None)
