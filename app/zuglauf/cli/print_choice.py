"""What `print` is to follow: a line, a corridor, or all the lines of a network."""

from dataclasses import replace

from zuglauf.cli.options import chosen_line, tell
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.model.network.path import Corridor
from zuglauf.model.network.routing import route_through
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.sheets.scope import trains_along


def with_corridor(project: Project, between: str) -> tuple[Project, Line]:
    """The project with a corridor by the shortest way through these stations."""
    names = _station_names(project, between)
    if len(names) < 2:
        raise ZuglaufError(tr("Name two stations or more, with commas between them."))
    places = [
        [
            (line.id, each.id)
            for line in project.lines
            for each in line.stations
            if each.name == name
        ]
        for name in names
    ]
    if (route := route_through(project, places)) is None:
        raise ZuglaufError(tr("No way leads through {stations}.", stations=" – ".join(names)))
    corridor = Corridor(f"{names[0]} – {names[-1]}", *route.path)
    project = replace(project, corridors=(*project.corridors, corridor))
    return project, project.line(corridor.id)


def _station_names(project: Project, text: str) -> list[str]:
    """The stations in a list. A name may have commas of its own."""
    known = {station.name for line in project.lines for station in line.stations}
    pieces, names = text.split(","), []
    while pieces:
        runs = {n: ",".join(pieces[:n]).strip() for n in range(len(pieces), 0, -1)}
        if not (count := next((n for n, name in runs.items() if name in known), 0)):
            raise ZuglaufError(tr("No line has a station “{name}”.", name=runs[1]))
        names.append(runs[count])
        pieces = pieces[count:]
    return names


def lines_unnamed(project: Project, trains: list[Train], station: str | None) -> list[Line]:
    """The lines to print where none is named: the trains', or else all that are joined."""
    if trains:
        ids = {line_id for train in trains for line_id in train.path.line_ids}
        if len(ids) > 1 and not project.junctions:
            raise ZuglaufError(tr("The trains of one sheet must run on one line."))
        return [line for line in project.lines if line.id in ids]
    usual = project.network_lines if project.junctions else project.lines[:1]
    if station is not None and station_named(list(usual), station) is None:
        for line in (each for each in project.lines if station_named([each], station)):
            return [line]
    if not project.junctions:
        return [chosen_line(project, None)]
    if others := [line.name for line in project.lines if line not in usual]:
        note = tr("Variants are left out: {names}. --line chooses one.", names=", ".join(others))
        tell([note])
    return list(usual)


def station_named(lines: list[Line], name: str) -> str | None:
    return next((each.id for line in lines for each in line.stations if each.name == name), None)


def check_trains_run_on(project: Project, trains: list[Train], line: Line) -> None:
    along = {train.id for train in trains_along(project, [line])}
    for train in (each for each in trains if each.id not in along):
        raise ZuglaufError(
            tr("Train {train} does not run on {line}.", train=train.number, line=line.name)
        )
