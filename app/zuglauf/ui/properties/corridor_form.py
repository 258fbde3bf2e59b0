"""A corridor's name and route. Its rules are those of its lines."""

from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.corridors import rename_corridor
from zuglauf.ui.document import Document
from zuglauf.ui.network.commands import delete_corridor
from zuglauf.ui.selection import Subject
from zuglauf.ui.widgets.forms.fields import Action, Entry, Field, Figure, Heading, Note


def fields(document: Document) -> list[Field]:
    line = document.line

    def rename(name: str) -> None:
        renamed = rename_corridor(document.project, line.id, name.strip())
        document.edit(tr("Rename corridor"), renamed)

    form: list[Field] = [
        Heading(tr("Corridor")),
        Entry(tr("Name"), line.name, rename),
        Figure(tr("From"), line.stations[0].name),
        Figure(tr("To"), line.stations[-1].name),
        Figure(tr("Length"), line.measures.distance.text(line.end_m - line.start_m)),
    ]
    if line.turns:
        names = ", ".join(line.stations[index].name for index in line.turns)
        form.append(Note(tr("Trains reverse at {stations}.", stations=names)))
    form += [
        Heading(tr("Its lines")),
        Note(tr("A corridor has no rules of its own. Each line's hold on its part.")),
    ]
    for part in line.parts:
        ends = " – ".join(line.stations[index].name for index in (part.first, part.last))
        show = partial(document.select, Subject(), line_id=part.line.id)
        form += [Note(ends), Action(tr("Go to {line}", line=part.line.name), show)]
    return [*form, Heading(""), Action(tr("Delete corridor"), partial(delete_corridor, document))]
