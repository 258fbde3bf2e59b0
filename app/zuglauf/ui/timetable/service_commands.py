"""Edits of regular services, for the Trains menu and the train's form alike."""

from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.model.edits.operation import gathering, services
from zuglauf.model.edits.operation.members import edited_with, members_by_service, service_of
from zuglauf.model.operation.links import Service
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject


def selected_services(document: Document) -> list[Service]:
    found = (service_of(document.project, train) for train in document.trains)
    return list({each.id: each for each in found if each}.values())


def reach_text(document: Document) -> str:
    """Which trains an edit of the selected ones will change. Empty if none is of a service."""
    if not selected_services(document):
        return ""
    trains = document.trains
    if (count := len(edited_with(document.project, *trains))) > len(trains):
        return tr("Edited with its service: {count} trains.", count=count)
    return tr("Edited alone.") if len(trains) == 1 else tr("Only these trains are edited.")


def repeat(document: Document, every_s: int, from_s: int, until_s: int, number_step: int) -> None:
    """Make a service of each selected train. The times are the earliest's; the others keep off."""
    project, notes = document.project, []
    trains = sorted(document.trains, key=lambda train: train.anchor_s)
    for train in trains:
        later_s = train.anchor_s - trains[0].anchor_s
        project, told = services.make_service(
            project,
            train.id,
            every_s,
            until_s + later_s,
            from_s=from_s + later_s,
            number_step=number_step,
        )
        notes += told
    document.edit(tr("Repeat at an interval"), project, notes=list(dict.fromkeys(notes)))


def change(document: Document, service: Service) -> None:
    """Give a service other figures. If the selected train leaves it, another is selected."""
    project, notes = services.change_service(document.project, service)
    chosen = tuple(each for each in document.selection.train_ids if each in project.by_id)
    first = next(iter(members_by_service(project)[service.id].values()))
    document.edit(tr("Change service"), project, None, chosen or (first.id,), notes=notes)


def change_times(
    document: Document, service: Service, every_s: int, from_s: int, until_s: int, number_step: int
) -> None:
    service = replace(service, every_s=every_s, number_step=number_step)
    change(document, services.spanning(service, from_s, until_s))


def set_apart(document: Document) -> None:
    document.edit_trains(tr("This train alone"), *map(services.differing, document.trains))


def bring_into_line(document: Document) -> None:
    project = document.project
    for train_id in document.selection.train_ids:
        project = services.bring_into_line(project, train_id)
    document.edit(tr("Bring back into line"), project)


def restore(document: Document, service: Service, *places: int) -> None:
    document.edit(tr("Restore train"), services.restore(document.project, service.id, *places))


def dissolve(document: Document, service: Service) -> None:
    document.edit(tr("Dissolve service"), services.dissolve(document.project, service.id))


def gather(document: Document) -> None:
    project, notes = gathering.gather(document.project)
    document.edit(tr("Gather into services"), project, notes=notes)


def select_whole(document: Document) -> None:
    members = members_by_service(document.project)
    ids = (t.id for each in selected_services(document) for t in members[each.id].values())
    document.select(
        Subject(Part.TRAIN), tuple(dict.fromkeys((*document.selection.train_ids, *ids)))
    )
