"""Taking in a file's network and timetable that its reader has already made a project of."""

from dataclasses import replace

from zuglauf.model.operation.settings import Agency
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name


def with_whole(project: Project, whole: Project) -> Project:
    """The project, which has the lines of `whole`, with the rest of it.

    A passenger category of the same name is used as it is.
    """
    categories, calendars, ids = list(project.categories), list(project.calendars), {}
    own = {each.name: each.id for each in project.categories if not each.goods}
    for category in whole.categories:
        if category.name in own:
            ids[category.id] = own[category.name]
        else:
            name = free_name(category.name, {each.name for each in categories})
            categories.append(replace(category, name=name))
    for calendar in whole.calendars:
        name = free_name(calendar.name, {each.name for each in calendars})
        calendars.append(replace(calendar, name=name))
    trains = (
        replace(train, category_id=ids[train.category_id]) if train.category_id in ids else train
        for train in whole.trains
    )
    return replace(
        project,
        categories=tuple(categories),
        calendars=tuple(calendars),
        junctions=project.junctions + whole.junctions,
        trains=(*project.trains, *trains),
        tolerance_s=max(project.tolerance_s, 0.0 if project.trains else whole.tolerance_s),
        agency=whole.agency if project.agency == Agency() else project.agency,
    )
