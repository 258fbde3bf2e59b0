"""Taking a line out of a junction."""

from collections.abc import Collection
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.following import followed
from zuglauf.model.edits.network.stations import stored_at, with_ids_followed, with_station
from zuglauf.model.line import Line
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.support.checks import new_id


def part(project: Project, line_id: str, station_id: str) -> Project:
    """A line leaves a junction, and has the station to itself. Trains through it are cut."""
    line, station = stored_at(project, line_id, station_id)
    if not project.network.junction_at(line.id, station.id):
        raise ZuglaufError(tr("{station} is not a junction.", station=station.name))
    return followed(project, *parted(project, line.id, {station.id}))


def parted(
    project: Project, line_id: str, station_ids: Collection[str]
) -> tuple[list[Line], list[Junction]]:
    """The lines and junctions, with one line out of any junction at these stations."""
    lines, junctions = {line.id: line for line in project.lines}, []
    for junction in project.junctions:
        if junction.station_id not in station_ids or line_id not in junction.line_ids:
            junctions.append(junction)
            continue
        staying = tuple(each for each in junction.lines if each.line_id != line_id)
        junctions += [replace(junction, lines=staying)] if staying[1:] else []
        for group in ([line_id], [each.line_id for each in staying]):
            for line in map(lines.__getitem__, group):
                stations = tuple(
                    of_lines(each, group) if each.id == junction.station_id else each
                    for each in line.stations
                )
                if stations != line.stations:
                    lines[line.id] = replace(line, stations=stations)
    return list(lines.values()), junctions


def with_own_id(project: Project, station: Node) -> Project:
    """The project with a new id for a station that still shares one with a junction it has left."""
    (line_id, old_id), own_id = station, new_id()
    junction = project.network.junction_at(*station)
    line_ids = junction.line_ids if junction else {line_id}
    lines = [
        with_station(line, old_id, replace(line.station(old_id), id=own_id))
        if line.id in line_ids
        else line
        for line in project.lines
    ]
    junctions = [replace(j, station_id=own_id) if j is junction else j for j in project.junctions]
    moved = {(each, old_id): (each, own_id) for each in line_ids}
    return with_ids_followed(project, followed(project, lines, junctions, moved), moved)


def of_lines(station: Station, line_ids: Collection[str]) -> Station:
    """A junction's station with only the tracks that these lines lead to, if there are any."""
    if not any(track.line_ids for track in station.tracks):
        return station
    reached = [t for t in station.tracks if not t.line_ids or set(t.line_ids) & set(line_ids)]
    tracks = (
        replace(t, line_ids=tuple(i for i in t.line_ids if i in line_ids and len(line_ids) > 1))
        for t in reached or station.tracks
    )
    return replace(station, tracks=tuple(tracks))
