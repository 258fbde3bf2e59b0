"""Which calendar the selected trains run by."""

from PySide6.QtWidgets import QApplication

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.timetable.retiming import Timer
from zuglauf.model.edits.operation.calendars import by_calendar
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.grid.cells import first_midnight_s
from zuglauf.ui.widgets.forms.fields import Choice, Field, Note
from zuglauf.ui.widgets.forms.several import Several, differ

_EDIT = object()


def calendar_fields(document: Document, bound: Several[Train]) -> list[Field]:
    """The choice, and the dates that come of it. Nothing in a project without calendars."""
    from zuglauf.ui.calendars.dialog import CalendarDialog  # on use, for a quicker start

    project, trains = document.project, bound.models
    if not project.calendars:
        return []

    def choose(chosen: object) -> None:
        if chosen is _EDIT:
            CalendarDialog(QApplication.activeWindow(), document)
            return
        timer, calendar_id = Timer(project), str(chosen) if chosen else None
        bound.change(lambda train: by_calendar(train, calendar_id, timer.leaves_s(train) // DAY))

    ids = [train.calendar and train.calendar.calendar_id for train in trains]
    named = [(each.name, each.id) for each in project.calendars]
    options = [(tr("none"), None), *named, (tr("Calendars…"), _EDIT)]
    timed = document.analysis.timed_trains if document.analysis else {}
    dates = [project.dates_of(t).later(first_midnight_s(t, timed.get(t.id)) // DAY) for t in trains]
    words = dates_text(dates[0], project.calendars) if ids[0] and not differ(dates) else ""
    return [Choice(tr("Calendar"), options, ids[0], choose, differ(ids)), Note(words)]
