"""What ties an exported line to the others: junctions, corridors and plan points, all by name."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from zuglauf.exchange.merging.namesakes import distinct_names
from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.line import Line
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.path import Change, Path
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project

NamedPath = tuple[tuple[str, str, str], ...]  # each line, and from where to where on it


@dataclass(frozen=True)
class NamedJunction:
    """A junction that has names for ids."""

    junction: Junction
    stations: tuple[str, ...]  # what tells it from its namesakes, on each of its lines
    track_lines: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Links:
    """One line's share of a network, for its `details`."""

    junctions: tuple[NamedJunction, ...] = ()
    apart: tuple[tuple[str, str], ...] = ()  # a station, and a line whose namesake it is not
    corridors: tuple[tuple[int, str, NamedPath], ...] = ()  # that begin on it, with their order
    plan: dict[str, tuple[float, float]] = field(default_factory=dict)


class Names:
    """Lines and stations by name, and back. Files may know a line by a name that was taken."""

    def __init__(self, project: Project, in_files: Mapping[str, str] | None = None) -> None:
        """`in_files` has the id of each new line, by its name in the file."""
        self._project = project
        known = {line.name: line.id for line in project.lines[::-1]} | dict(in_files or {})
        self._line_ids = {clean(name): line_id for name, line_id in known.items()}
        self._stations: dict[str, dict[str, str]] = {}

    def line(self, line_id: str) -> str:
        return self._project.line(line_id).name

    def stations(self, line_id: str) -> dict[str, str]:
        if line_id not in self._stations:
            self._stations[line_id] = distinct_names(self._project.line(line_id))
        return self._stations[line_id]

    def path(self, path: Path) -> NamedPath:
        stops = [path.origin_id, *(each.station_id for each in path.changes), path.destination_id]
        return tuple(
            (self.line(on), self.stations(on)[stops[nth]], self.stations(on)[stops[nth + 1]])
            for nth, on in enumerate(path.line_ids)
        )

    def line_id(self, name: str) -> str | None:
        return self._line_ids.get(clean(name))

    def node(self, line: str, station: str) -> Node | None:
        if (line_id := self.line_id(line)) is None:
            return None
        alike = (i for i, name in self.stations(line_id).items() if clean(name) == clean(station))
        return next(((line_id, station_id) for station_id in alike), None)

    def path_of(self, named: NamedPath) -> Path | None:
        """None unless the project has that way."""
        asked = [*((line, start) for line, start, _ in named), *((n[0], n[2]) for n in named[-1:])]
        nodes = [node for each in asked if (node := self.node(*each))]
        if not named or len(nodes) < len(asked):
            return None
        changes = tuple(Change(station_id, line_id) for line_id, station_id in nodes[1:-1])
        path = Path(*nodes[0], changes, nodes[-1][1])
        return path if self._project.network.exactly(path) else None


def links_of(project: Project, line: Line) -> Links:
    names, network = Names(project), project.network
    own = names.stations(line.id)
    others = [each for each in project.lines if each.id != line.id and project.junctions]
    by_name = {plain(station.name): station for station in line.stations}
    return Links(
        tuple(_named(each, line, names) for each in project.junctions if line.id in each.line_ids),
        tuple(
            (namesake.name, other.name)
            for other in others
            for station in other.stations
            if (namesake := by_name.get(plain(station.name)))
            and network.node(other.id, station.id) != network.node(line.id, namesake.id)
        ),
        tuple(
            (nth, each.name, names.path(each.path))
            for nth, each in enumerate(project.corridors)
            if each.line_id == line.id
        ),
        {
            own[point.station_id]: (point.x, point.y)
            for point in project.plan
            if point.line_id == line.id and point.station_id in own
        },
    )


def _named(junction: Junction, line: Line, names: Names) -> NamedJunction:
    station = line.station(junction.station_id)
    lines = tuple(replace(each, line_id=names.line(each.line_id)) for each in junction.lines)
    return NamedJunction(
        replace(junction, station_id=station.name, lines=lines),
        tuple(names.stations(each.line_id)[station.id] for each in junction.lines),
        {
            track.name: tuple(
                names.line(each) for each in track.line_ids if each in junction.line_ids
            )
            for track in station.tracks
            if track.line_ids
        },
    )
