"""Calendars for trains that come into a project. Equal sets of dates share one."""

from collections.abc import Iterable
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.exchange.merging.listed import ListedTrain
from zuglauf.model.operation.calendar import Calendar, CalendarUse
from zuglauf.model.operation.date_words import calendar_of, dates_text
from zuglauf.model.operation.dates import Dates, rotate_days
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name, new_id, printable_name
from zuglauf.model.train import Train


class Calendars:
    """A project's calendars, and those that an import adds."""

    def __init__(self, project: Project, listed: Iterable[ListedTrain] = ()) -> None:
        self.all, self._own = list(project.calendars), project.calendars
        self._named: dict[str, Dates] = {}  # as the file has them, which may be further down
        for train in listed:
            if train.calendar and train.dates is not None:
                self._named.setdefault(train.calendar.casefold(), train.all_dates)

    def adopt(self, calendar: Calendar) -> Calendar:
        """The project's calendar for one of another project."""
        return _with_dates(self._own, calendar.dates, calendar.name) or self._add(calendar)

    def dated(self, train: Train, listed: ListedTrain, days_on: int) -> Train:
        """The train on its listed dates. Its first pin lies `days_on` after the day of those."""
        dates, days = listed.all_dates, EVERY_DAY
        if listed.dates is None and listed.calendar:
            dates, days = self._known(listed), listed.days
        elif dates.is_weekly:
            return replace(train, days=rotate_days(dates.before, days_on))
        if dates.both(Dates.weekly(days)).is_empty:
            raise ZuglaufError(tr("These dates leave no day on which the train runs."))
        calendar = _with_dates(self.all, dates, listed.calendar) or self._add(
            calendar_of(printable_name(listed.calendar or dates_text(dates, most=2)), dates)
        )
        use = CalendarUse(calendar.id, days_on)
        return replace(train, days=rotate_days(days, days_on), calendar=use)

    def _known(self, listed: ListedTrain) -> Dates:
        name = listed.calendar.casefold()
        own = (each.dates for each in self.all if each.name.casefold() == name)
        if (dates := self._named.get(name) or next(own, None)) is None:
            raise ZuglaufError(
                tr("There is no calendar “{name}”. Give its dates beside it.", name=listed.calendar)
            )
        return dates

    def _add(self, calendar: Calendar) -> Calendar:
        name = free_name(calendar.name, {each.name for each in self.all})
        self.all.append(replace(calendar, name=name, id=new_id()))
        return self.all[-1]


def _with_dates(calendars: Iterable[Calendar], dates: Dates, name: str) -> Calendar | None:
    alike = (each for each in calendars if each.dates == dates)
    return min(alike, key=lambda each: each.name.casefold() != name.casefold(), default=None)
