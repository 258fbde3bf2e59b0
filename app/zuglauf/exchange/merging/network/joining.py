"""Joining imported lines into a network: as their files say, or by the names of their stations."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY, MINUTE
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.network.junction_notes import junction_notes
from zuglauf.exchange.merging.network.links import NamedJunction, Names
from zuglauf.exchange.merging.network.meetings import Meeting, joined, turned_for, with_namesakes
from zuglauf.exchange.merging.network.ways import finder_for, wayfinders
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.network.path import Corridor
from zuglauf.model.network.topology import Arm, Node
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name

_QUICKEST_TURN_S = 4 * MINUTE
_UNJOINED = mark(
    "Junctions of the exported project were not made, or not whole: {names}. Import their lines "
    "together, with “zuglauf import --join” or the box in the import dialog."
)
_TURNED = mark(
    "“{line}” was turned at {station}, as trains pass between it and another line there with no "
    "stop to reverse in."
)


def line_names(files: Sequence[Imported]) -> dict[str, str]:
    """The id of each new line, by the name that it has in its file."""
    return {line.name: line.id for file in files[::-1] for line in file.lines[::-1]}


def with_junctions(
    project: Project, files: Sequence[Imported], notes: list[str], join: Collection[str] = ()
) -> Project:
    """The project, which has the files' lines, with their junctions, corridors and plan points.

    The lines in `join` also meet the lines of other files, wherever stations have one name.
    """
    if not join and not any(file.meetings or file.links or file.plan for file in files):
        return project
    meetings = _with_lines_turned(project, _meetings(project, files, join, notes), files, notes)
    before, order = project, project.network.order
    points = tuple(point for file in files for point in file.plan)
    project = joined(replace(project, plan=project.plan + points), meetings)
    project = _lifted(project, [i for file in files for i in file.without_heights], notes)
    for meeting in meetings:
        line_id, station_id = meeting.nodes[0]
        now_id = project.network.stations[line_id][order[line_id][station_id]]
        if junction := project.network.junction_at(line_id, now_id):
            notes += junction_notes(before, project, meeting, junction)
    return _with_corridors_and_plan(project, files, notes)


def has_namesakes(project: Project, file: Imported) -> bool:
    """Whether joining by name would add to what the file says of its own lines."""

    def places(join: Collection[str]) -> list[list[Node]]:
        return [each.nodes for each in _meetings(project, [file], join, [])]

    return places([line.id for line in file.lines]) != places(())


def _meetings(
    project: Project, files: Sequence[Imported], join: Collection[str], notes: list[str]
) -> list[Meeting]:
    names, lacking = Names(project, line_names(files)), []
    meetings = [meeting for file in files for meeting in file.meetings]
    apart = set[tuple[str, frozenset[str]]]()
    for file in files:
        reach = project.lines if join else file.lines
        for line_id, links in file.links.items():
            for station, line in links.apart:
                apart.add(
                    (plain(station) or station, frozenset((line_id, names.line_id(line) or "")))
                )
            for named in links.junctions:
                meeting = _stated(named, names, {line.id for line in reach})
                if len(meeting.stations) < len(named.stations):
                    lacking.append(named.junction.station_id)
                is_new = all(set(each.nodes).isdisjoint(meeting.nodes) for each in meetings)
                if is_new and line_id in meeting.stations and meeting.nodes[1:]:
                    meetings.append(meeting)
    if lacking:
        notes.append(Loss(tr(_UNJOINED, names=some_of(lacking))))
    return with_namesakes(project, meetings, join, apart, notes) if join else meetings


def _stated(named: NamedJunction, names: Names, reach: Collection[str]) -> Meeting:
    junction = named.junction
    meeting = Meeting({}, {}, junction.flying, junction.left_hand_running, is_exported=True)
    for lie, station in zip(junction.lines, named.stations, strict=False):
        if (node := names.node(lie.line_id, station)) and node[0] in reach:
            meeting.stations[node[0]] = node[1]
            meeting.lies[node[0]] = replace(lie, line_id=node[0])
    for track, lines in named.track_lines.items():
        found = filter(None, map(names.line_id, lines))
        meeting.track_lines[track] = tuple(each for each in found if each in meeting.stations)
    return meeting


def _with_lines_turned(
    project: Project, meetings: list[Meeting], files: Sequence[Imported], notes: list[str]
) -> list[Meeting]:
    if all(each.is_exported for each in meetings) or not any(file.trains for file in files):
        return meetings
    passes: dict[tuple[str, int], dict[tuple[Arm, Arm], None]] = {}
    for place, move in _passes(joined(replace(project, trains=()), meetings), files):
        passes.setdefault(place, {})[move] = None
    settled = []
    for meeting in meetings:
        places = ((on, project.network.order[on][at]) for on, at in meeting.nodes)
        turned = turned_for(project, meeting, [m for at in places for m in passes.get(at, ())])
        for line in map(project.line, turned):
            station = line.station(meeting.stations[line.id])
            notes.append(tr(_TURNED, line=line.name, station=station.name))
        settled.append(replace(meeting, lies=meeting.lies | turned))
    return settled


def _passes(
    project: Project, files: Sequence[Imported]
) -> Iterator[tuple[tuple[str, int], tuple[Arm, Arm]]]:
    """Where trains change lines without a stop: a line and its nth station, and by which arms."""
    first = next((line for file in files for line in file.lines), project.lines[0])
    for file in (each for each in files if each.trains):
        finders = list(wayfinders(project, (file.lines or [first])[0].id))
        for train in file.trains:
            with suppress(ZuglaufError):  # it is refused later, when its file is known
                way = finder_for(train, finders).way(train)
                stops = (
                    {at for at, call in way.calls.items() if _may_turn(train, call)}
                    if way
                    else set()
                )
                for at, (came, goes) in enumerate(pairwise(way.course.gaps if way else ()), 1):
                    if came.line_id != goes.line_id and at not in stops:
                        move = Arm(came.line_id, came.reverse), Arm(goes.line_id, not goes.reverse)
                        yield (goes.line_id, goes.first), move


def _may_turn(train: ListedTrain, call: ListedCall) -> bool:
    """Another program's timetable is taken to work, so there a brief stop is no reversal either."""
    if train.of_a_network and call.arrival_s is not None and call.departure_s is not None:
        return call.stop and (call.departure_s - call.arrival_s) % DAY >= _QUICKEST_TURN_S
    return call.stop


def _lifted(project: Project, without_heights: Sequence[str], notes: list[str]) -> Project:
    """Each line without heights at the height of one that it meets. Of none, the first stays."""
    lines = {line.id: line for line in project.lines}
    loose, moved = [each for each in without_heights if not lines[each].ground], []
    while loose:
        held = (
            (line_id, other.line_id, junction.station_id)
            for junction in project.junctions
            for line_id in loose
            for other in (junction.lines if line_id in junction.line_ids else ())
            if other.line_id not in loose
        )
        line_id, other_id, station_id = next(held, (loose[0], "", ""))
        loose.remove(line_id)
        if other_id:
            line, other = lines[line_id], lines[other_id]
            own_m, given_m = (
                e.elevation_m(e.station(station_id).position_m) for e in (line, other)
            )
            if lift_m := given_m - own_m:
                profile = (replace(p, elevation_m=p.elevation_m + lift_m) for p in line.profile)
                lines[line_id] = replace(line, profile=tuple(profile))
                moved.append(f"“{line.name}”")
    if moved:
        sentence = mark("Lines without heights were lifted to meet the others: {names}.")
        notes.append(tr(sentence, names=some_of(moved)))
    return replace(project, lines=tuple(lines.values()))


def _with_corridors_and_plan(
    project: Project, files: Sequence[Imported], notes: list[str]
) -> Project:
    names = Names(project, line_names(files))
    links = {line_id: each for file in files for line_id, each in file.links.items()}
    corridors, plan, lost = list(project.corridors), list(project.plan), []
    for _, name, named in sorted(
        corridor for each in links.values() for corridor in each.corridors
    ):
        if (path := names.path_of(named)) is None:
            lost.append(name)
        elif all(each.path != path for each in corridors):
            taken = {each.name for each in corridors} | {line.name for line in project.lines}
            corridors.append(Corridor(free_name(name, taken), *path))
    for line_id, each in links.items():
        stations = names.stations(line_id).items()
        plan += (
            PlanPoint(line_id, i, *each.plan[name]) for i, name in stations if name in each.plan
        )
    if lost:
        sentence = mark("Corridors whose lines are missing or not joined were left out: {names}.")
        notes.append(tr(sentence, names=some_of(lost)))
    return replace(project, corridors=tuple(corridors), plan=tuple(plan))
