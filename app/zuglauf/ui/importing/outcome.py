"""What an import would do to the project, and that in words."""

from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.imported import merge
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.edits.project import new_line, remove_line
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Vehicle


class Outcome(NamedTuple):
    """The project as an import would leave it, with a summary, notes and the choices on offer."""

    project: Project
    line_id: str  # to show afterwards
    summary: list[str]
    notes: list[str]
    alignments: list[str]
    profiles: list[str]
    train_ids: tuple[str, ...]  # that are new


def outcome_of(
    imported: Imported,
    into: Project,
    line_id: str,
    catalogue: tuple[Vehicle, ...],
    *,
    join: bool = False,
) -> Outcome:
    project = merge(into, imported, line_id, catalogue, join=join)
    if imported.lines:
        if (
            into.line(line_id) in into.lines
            and _is_untouched(into.line(line_id))
            and not into.trains_on(line_id)
        ):
            project = remove_line(project, line_id)
        line_id = imported.lines[0].id
    summary = [
        tr(
            "Line “{name}”: {length}; gradients: {gradients}; stations: {stations}; "
            "curves: {curves}.",
            name=line.name,
            length=line.measures.distance.text(line.end_m - line.start_m),
            gradients=len(line.profile) - 1,
            stations=len(line.stations),
            curves=len(line.curves),
        )
        for line in imported.lines
    ]
    if made := [each for each in project.junctions if each not in into.junctions]:
        names = (project.line(j.lines[0].line_id).station(j.station_id).name for j in made)
        summary.insert(0, tr("Junctions: {names}.", names=some_of(names)))
    name = project.line(line_id).name
    if imported.ground:
        count = len(imported.ground.points)
        summary.append(tr("A ground line of {count} points, for “{name}”.", count=count, name=name))
    trains = [train for train in project.trains if train.id not in into.by_id]
    shown = sum(train.id not in into.by_id for train in project.trains_on(line_id))
    if shown < len(trains):
        summary.append(tr("New trains: {count}.", count=len(trains)))
        line_id = line_id if shown or imported.lines else trains[0].line_id
    elif trains:
        summary.append(tr("Trains for “{name}”: {count}.", name=name, count=len(trains)))
    if vehicles := [
        vehicle_text(each.name) for each in project.vehicles if each.id not in into.by_id
    ]:
        summary.append(tr("Vehicles: {names}.", names=", ".join(vehicles)))
    train_ids = tuple(train.id for train in trains)
    return Outcome(
        project, line_id, summary, imported.notes, imported.alignments, imported.profiles, train_ids
    )


def _is_untouched(line: Line) -> bool:
    """Whether this is the level line of a new project, which makes way for an imported one."""
    fresh = new_line(tr("New line"))
    stations = tuple(
        replace(s, id=own.id) for s, own in zip(fresh.stations, line.stations, strict=False)
    )
    return line == replace(fresh, id=line.id, stations=stations)
