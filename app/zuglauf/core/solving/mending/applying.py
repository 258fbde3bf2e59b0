"""Taking a proposal into the project: on the lines themselves, or as variants of them."""

from collections import defaultdict
from dataclasses import replace

from zuglauf.common.i18n import mark, tr
from zuglauf.core.analysis import analyse
from zuglauf.core.solving.mending.proposal import Mending, MendingKind
from zuglauf.core.timetable.retiming import Timer, hold_times
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.model.edits.network.following import source_id
from zuglauf.model.edits.network.stations import is_joined
from zuglauf.model.edits.operation.links import tied_among
from zuglauf.model.line import Line
from zuglauf.model.operation.links import Service
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name, new_id
from zuglauf.model.train import Train

_NAMES = {
    MendingKind.LOOPS: mark("{line} with loops"),
    MendingKind.BLOCK_POSTS: mark("{line} with block posts"),
    MendingKind.DOUBLE_TRACK: mark("{line} with double track"),
    MendingKind.FASTER: mark("{line}, faster"),
}


def applied(project: Project, mending: Mending) -> Project:
    """The project with its own lines changed, and the services planned on them."""
    planned = mending.outcome.project
    assert planned is not None
    return replace(planned, terrains=project.terrains, maps=project.maps, study=project.study)


def as_variant(project: Project, mending: Mending) -> Project:
    """The project as it was, and a variant of each changed line with the planned timetable."""
    planned = applied(project, mending)
    for line in map(planned.line, mending.line_ids):
        name = tr(_NAMES[mending.kind], line=line.name)
        variant = variant_of(line, free_name(name, {each.name for each in project.lines}))
        trains, services = _timetable_on(planned, line, variant, project)
        project = replace(
            project,
            lines=(*project.lines, variant),
            trains=(*project.trains, *trains),
            services=(*project.services, *services),
        )
    return project


def variant_notes(project: Project, mending: Mending) -> list[str]:
    """What `as_variant` leaves out, since a variant cannot be part of the network."""
    joined = [project.line(each) for each in mending.line_ids if is_joined(project, each)]
    notes = [
        tr(
            "{line} is part of the network and a variant is not, so the variant has only what of "
            "each train runs on that line. Apply the proposal to the line itself to keep the "
            "whole runs.",
            line=line.name,
        )
        for line in joined
    ]
    if len(mending.line_ids) > 1:
        notes.append(tr("Each changed line gets a variant. The timetable needs them all."))
    if joined:
        varied = as_variant(project, mending)
        analysis = analyse(varied)
        if any(analysis.has_error(t.id) for t in varied.trains if t.id not in project.by_id):
            notes.append(
                tr("Trains that are split at a junction stop there, which leaves problems to mend.")
            )
    return notes


def _timetable_on(
    planned: Project, line: Line, variant: Line, taken: Project
) -> tuple[list[Train], list[Service]]:
    """Copies of a line's trains for its variant. Those that are whole stay in their services."""
    both = with_variant(planned, line, variant)
    before, after = Timer(planned), Timer(both)
    names = dict(zip(line.station_ids, variant.station_ids, strict=True))
    whole, services = defaultdict[str, list[Train]](list), dict[str, Service]()
    for train in planned.trains_on(line.id):
        if set(train.path.line_ids) == {line.id}:
            whole[train.number].append(train)
    copies = []
    for copy in both.trains[len(planned.trains) :]:
        if (source := source_id(copy.id)) in planned.by_id:
            copy = hold_times(before, planned.train(source), after, copy, names=names).train
        elif whole[copy.number] and (member := whole[copy.number].pop(0).member):
            own = replace(planned.service(member.service_id), id=new_id())
            own = services.setdefault(member.service_id, own)
            copy = replace(copy, member=replace(member, service_id=own.id))
        copies.append(copy)
    # The parts of one train on several variants would otherwise share an id.
    ids = {each.id: new_id() if each.id in taken.by_id else each.id for each in copies}
    copies = [replace(tied_among(each, ids), id=ids[each.id]) for each in copies]
    return copies, list(services.values())
