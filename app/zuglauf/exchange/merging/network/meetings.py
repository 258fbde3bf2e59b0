"""Stations that are to become one junction, and making them that."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.edits.chart import is_unnamed
from zuglauf.model.edits.network.joining import join
from zuglauf.model.network.junction import JunctionLine
from zuglauf.model.network.topology import Arm, Node
from zuglauf.model.project import Project

_TWICE = mark("Stations that a line has twice were not joined on that line: {names}.")
_APART = mark("These were not joined in the exported project, and stay apart: {names}.")


@dataclass
class Meeting:
    """Stations of several lines that are one, and what the files say of how the lines lie."""

    stations: dict[str, str]  # by line
    lies: dict[str, JunctionLine] = field(default_factory=dict)  # the others keep their sense
    flying: bool = False
    left_hand_running: bool = False
    track_lines: dict[str, tuple[str, ...]] = field(default_factory=dict)
    is_exported: bool = False  # so that nothing about it is assumed

    @property
    def nodes(self) -> list[Node]:
        return list(self.stations.items())

    def lie(self, line_id: str) -> JunctionLine:
        return self.lies.get(line_id) or JunctionLine(line_id)


def with_namesakes(
    project: Project,
    meetings: Sequence[Meeting],
    among: Collection[str],
    apart: Collection[tuple[str, frozenset[str]]],
    notes: list[str],
) -> list[Meeting]:
    """The meetings, and stations of one name on several lines, one of them `among` these.

    `apart` has plain names, each with two lines that do not meet there.
    """
    alike: dict[str, list[Node]] = {}
    for line in (each for each in project.lines if each.variant_of is None):
        for station in (each for each in line.stations if not is_unnamed(each)):
            alike.setdefault(plain(station.name) or station.name, []).append((line.id, station.id))
    found, unjoined = (
        [replace(m, stations=dict(m.stations)) for m in meetings],
        {_TWICE: list[str](), _APART: []},
    )
    for key, nodes in alike.items():
        on = [line_id for line_id, _ in nodes]
        if len(set(on)) < 2 or set(on).isdisjoint(among):
            continue
        name = project.line(nodes[0][0]).station(nodes[0][1]).name
        met = [each for each in found if not set(each.nodes).isdisjoint(nodes)]
        meeting = met[0] if met else Meeting({})
        for node in (n for n in nodes if not any(n in each.nodes for each in met)):
            if any((key, frozenset((node[0], other))) in apart for other in on):
                unjoined[_APART].append(name)
            elif on.count(node[0]) > 1:
                unjoined[_TWICE] += [] if project.network.junction_at(*node) else [name]
            else:
                meeting.stations[node[0]], meeting.is_exported = node[1], False
        if not met and len({project.network.node(*node) for node in meeting.nodes}) > 1:
            found.append(meeting)
    for sentence, names in unjoined.items():
        text = tr(sentence, names=some_of(names))
        notes += [Loss(text) if sentence == _TWICE else text] * bool(names)
    return found


def joined(project: Project, meetings: Iterable[Meeting]) -> Project:
    """The project with a junction for each. Its stations keep their order, but not their ids."""
    order = project.network.order
    for meeting in meetings:
        places = [(line_id, order[line_id][station_id]) for line_id, station_id in meeting.nodes]
        project = _joined(project, meeting, places)
    return project


def _joined(project: Project, meeting: Meeting, places: list[tuple[str, int]]) -> Project:
    def node(line_id: str, index: int) -> Node:
        return line_id, project.network.stations[line_id][index]

    old = [known for each in places if (known := project.network.junction_at(*node(*each)))]
    first, *others = sorted(places, key=lambda each: not project.network.junction_at(*node(*each)))
    for other in others:
        if project.network.node(*node(*first)) != project.network.node(*node(*other)):
            lies = [
                # A line that is in a junction already has the sense that it has there.
                meeting.lies.get(on) or next((j.of_line(on) for j in old if on in j.line_ids), None)
                for on in (first[0], other[0])
            ]
            turned = bool(lies[0] and lies[0].turned) != bool(lies[1] and lies[1].turned)
            project = join(project, node(*first), node(*other), turned=turned)
    made = project.network.junction_at(*node(*first))
    assert made is not None
    if old:
        settled = {line_id for each in old for line_id in each.line_ids}
        lines = (
            each
            if each.line_id in settled
            else replace(meeting.lie(each.line_id), turned=each.turned)
            for each in made.lines
        )
        whole = replace(made, lines=tuple(lines))
    else:
        whole = replace(
            made,
            lines=tuple(map(meeting.lie, meeting.stations)),
            flying=meeting.flying,
            left_hand_running=meeting.left_hand_running,
        )
        project = _with_track_lines(project, meeting, made.station_id)
    return replace(project, junctions=tuple(whole if j is made else j for j in project.junctions))


def _with_track_lines(project: Project, meeting: Meeting, station_id: str) -> Project:
    lines = list(project.lines)
    for nth, line in enumerate(lines):
        if meeting.track_lines and line.id in meeting.stations:
            old = line.station(station_id)
            tracks = (replace(t, line_ids=meeting.track_lines.get(t.name, ())) for t in old.tracks)
            new = replace(old, tracks=tuple(tracks))
            lines[nth] = replace(
                line, stations=tuple(new if s is old else s for s in line.stations)
            )
    return replace(project, lines=tuple(lines))


def turned_for(
    project: Project, meeting: Meeting, passes: Sequence[tuple[Arm, Arm]]
) -> dict[str, JunctionLine]:
    """The lines to turn, so that trains can pass between these arms. Branches give way first."""
    network = project.network
    turned = {line_id: lie.turned for line_id, lie in meeting.lies.items()}
    for node in meeting.nodes:
        if known := network.junction_at(*node):
            turned = {each.line_id: each.turned for each in known.lines} | turned
    free = [node for node in meeting.nodes if node[0] not in turned]
    free.sort(key=lambda node: -len(network.arms(*node)))
    moves = [*passes, *((b, a) for a, b in passes)]
    while waiting := [line_id for line_id, _ in free if line_id not in turned]:
        tied = (move for move in moves if move[0].line_id in turned and move[1].line_id in waiting)
        if move := next(tied, None):
            by_far_end = move[0].onward != turned[move[0].line_id]
            turned[move[1].line_id] = move[1].onward == by_far_end
        else:
            turned[waiting[0]] = False
    return {line_id: JunctionLine(line_id, turned=True) for line_id, _ in free if turned[line_id]}
