"""The service that the selected trains are of, in their form."""

from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time, parse_count, parse_time
from zuglauf.model.edits.operation.members import is_regular, time_of
from zuglauf.model.edits.operation.services import spanning
from zuglauf.model.operation.links import Service
from zuglauf.ui.document import Document
from zuglauf.ui.timetable import service_commands
from zuglauf.ui.widgets.forms.fields import (
    Action,
    Bound,
    Choice,
    Entry,
    Field,
    Heading,
    Note,
    duration_entry,
)


def reach_fields(document: Document) -> list[Field]:
    """Above all other fields: how many trains those change, and the way to alter that."""
    if not (text := service_commands.reach_text(document)):
        return []
    if any(map(is_regular, document.trains)):
        label = tr("These trains alone") if document.trains[1:] else tr("This train alone")
        return [Note(text), Action(label, partial(service_commands.set_apart, document))]
    back = partial(service_commands.bring_into_line, document)
    return [Note(text), Action(tr("Bring back into line"), back)]


def service_fields(document: Document) -> list[Field]:
    if len(chosen := service_commands.selected_services(document)) != 1:
        return []
    (service,), put = chosen, partial(service_commands.change, document)
    bound = Bound(service, put)
    return [
        Heading(tr("Service")),
        duration_entry(bound, "every_s", tr("Every")),
        Entry(
            tr("First train"),
            format_time(service.from_s),
            lambda text: put(spanning(service, parse_time(text), service.until_s)),
            tip=tr("Its first pinned time."),
        ),
        Entry(
            tr("Until"),
            format_time(service.until_s),
            lambda text: put(spanning(service, service.from_s, parse_time(text))),
        ),
        bound.text("first_number", tr("First number")),
        bound.entry(
            "number_step",
            tr("Number step"),
            str,
            parse_count,
            tip=tr("With 0, each train keeps the number that it has."),
        ),
        *([_dropped(document, service)] if service.dropped else []),
        Action(tr("Dissolve service"), partial(service_commands.dissolve, document, service)),
    ]


def _dropped(document: Document, service: Service) -> Choice:
    options: list[tuple[str, tuple[int, ...]]] = [
        (tr("{count}: restore…", count=len(service.dropped)), ()),
        *((format_time(time_of(service, nth)), (nth,)) for nth in service.dropped),
        *([(tr("All of them"), service.dropped)] if service.dropped[1:] else []),
    ]
    return Choice(
        tr("Dropped"),
        options,
        (),
        lambda places: service_commands.restore(document, service, *places),
    )
