"""Pure edits of a project's corridors."""

from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.parting import with_own_id
from zuglauf.model.edits.project import without
from zuglauf.model.network.path import Corridor, Path, visited
from zuglauf.model.project import Project
from zuglauf.model.support.checks import MAX_NAME_LENGTH, free_name


def add_corridor(project: Project, path: Path, name: str | None = None) -> tuple[Project, str]:
    """The project with a corridor along a path, and its id. One that it has is used again."""
    course = project.network.exactly(path)
    if course is None:
        raise ZuglaufError(tr("No joined lines lead that way."))
    for corridor in project.corridors:
        if project.course(corridor.id) is course:
            return project, corridor.id
    if name is None:
        ends = (path.line_id, path.origin_id), (path.line_ids[-1], path.destination_id)
        name = " – ".join(project.line(line_id).station(at).name for line_id, at in ends)
        taken = {each.name for each in project.lines + project.corridors}
        name = free_name(name[:MAX_NAME_LENGTH].strip(), taken)
    nodes = project.network.nodes(course)
    for index, visit in enumerate(course.visits):
        if visit != visited(visit) and nodes[index] not in nodes[:index]:
            project = with_own_id(project, nodes[index])
    corridor = Corridor(name, *project.network.path_of(course.traversals))
    return replace(project, corridors=(*project.corridors, corridor)), corridor.id


def remove_corridor(project: Project, corridor_id: str) -> Project:
    return replace(project, corridors=without(project.corridors, corridor_id))


def rename_corridor(project: Project, corridor_id: str, name: str) -> Project:
    corridors = (replace(c, name=name) if c.id == corridor_id else c for c in project.corridors)
    return replace(project, corridors=tuple(corridors))
