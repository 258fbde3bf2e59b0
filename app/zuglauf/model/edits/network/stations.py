"""A station that several lines have: finding it, and keeping its copies alike."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.model.network.agreement import as_on
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.station import Station


def stored_at(project: Project, line_id: str, station_id: str) -> tuple[Line, Station]:
    """A station of a line or of a corridor, as a stored line has it."""
    shown = project.line(line_id)
    if station_id not in shown.station_index:
        raise ZuglaufError(tr("{line} has no such station.", line=shown.name))
    line = next(p.line for p in shown.parts if shown.station_index[station_id] <= p.last)
    return line, line.station(station_id)


def is_joined(project: Project, line_id: str) -> bool:
    return any(line_id in junction.line_ids for junction in project.junctions)


def refuse_corridor(line: Line) -> None:
    if isinstance(line, JoinedLine):
        raise ZuglaufError(tr("A corridor only shows its lines. Change this on the line itself."))


def refuse_variant(project: Project, line: Line) -> None:
    if line.variant_of != line.id and line.variant_of in project.by_id:
        raise ZuglaufError(
            tr(
                "{line} is a variant: a rival of its line, which cannot be part of the network.",
                line=line.name,
            )
        )


def with_station(line: Line, old_id: str, station: Station) -> Line:
    """The line with another station in the place of one, which may have another id."""
    station = replace(station, position_m=line.station(old_id).position_m)
    if station == line.station(old_id):
        return line

    def named(station_id: str) -> str:
        return station.id if station_id == old_id else station_id

    rules = line.tabular
    if station.id != old_id:
        borders = (replace(b, station_id=named(b.station_id)) for b in rules.borders)
        limits = (replace(b, station_id=named(b.station_id)) for b in rules.block_limits)
        rules = replace(rules, borders=tuple(borders), block_limits=tuple(limits))
    stations = tuple(station if each.id == old_id else each for each in line.stations)
    return replace(line, stations=stations, tabular=rules)


def shared(lines: Sequence[Line], junctions: Sequence[Junction], source: Line) -> list[Line]:
    """The lines with `source` among them, and its junctions on all others as they are on it."""
    found = {line.id: line for line in (*lines, source)}
    for junction in (each for each in junctions if source.id in each.line_ids):
        station = source.station(junction.station_id)
        for line in (found[each] for each in junction.line_ids - {source.id}):
            copy = as_on(junction, station, source.id, line)
            found[line.id] = with_station(line, station.id, copy)
    return list(found.values())


def with_ids_followed(before: Project, after: Project, moved: Mapping[Node, Node]) -> Project:
    """`after`, with its acceptances and the station to print following stations' new ids."""
    accepted, sheets = list(after.accepted), after.sheets
    for (line_id, old_id), (_, station_id) in moved.items():
        if old_id == station_id:
            continue
        there = {train.id for train in before.trains_on(line_id)}
        word = re.compile(rf"(?<![^ >-]){re.escape(old_id)}(?![^ #>-])")
        accepted = [
            replace(each, place=station_id.join(word.split(each.place)))
            if there.intersection(each.train_ids)
            else each
            for each in accepted
        ]
        is_gone = all(old_id not in line.station_index for line in after.lines)
        if sheets.station_id == old_id and is_gone:
            sheets = replace(sheets, station_id=station_id)
    return replace(after, accepted=tuple(accepted), sheets=sheets)
