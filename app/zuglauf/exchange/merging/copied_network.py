"""Pasting trains where more than one line is concerned: where they came from, or where they go."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from zuglauf.exchange.merging.listed import ListedCall
from zuglauf.exchange.merging.namesakes import fellows_on
from zuglauf.exchange.merging.network.ways import Wayfinder
from zuglauf.model.edits.trains import set_ends, with_calls
from zuglauf.model.network.course import Course
from zuglauf.model.network.path import Change, Path
from zuglauf.model.network.routed import with_visits_renamed
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.train import Train


class Transfer:
    """How the stations of copied lines answer to those of a line and the lines joined to it."""

    def __init__(self, small: Project, project: Project, line_id: str) -> None:
        self._source, self._target = small.network, project.network
        self._finder = finder = Wayfinder(project, line_id)
        self._line_ids: dict[str, str] = {}
        self._fellows: dict[Node, Node] = {}
        targets = [project.line(each) for each in finder.line_ids]
        for line in small.lines:
            alike = [t for t in targets if t.id == line.id] or [
                t for t in targets if t.name == line.name
            ]
            for target in alike[:1]:
                self._line_ids[line.id] = target.id
                for own_id, fellow_id in fellows_on(line, target).items():
                    fellow = self._target.node(target.id, fellow_id)
                    self._fellows[self._source.node(line.id, own_id)] = fellow
        for line in small.lines:
            for station in line.stations:
                options = finder.options(ListedCall((station.name,), ""))
                if len(options) == 1 and options[0] not in self._fellows.values():
                    self._fellows.setdefault(self._source.node(line.id, station.id), options[0])

    def known(self, train: Train) -> dict[str, Node]:
        """The visits of a copied train that have a station here."""
        run = self._source.exactly(train.path)
        places = zip(run.visits, self._source.nodes(run), strict=True) if run else ()
        return {visit: self._fellows[node] for visit, node in places if node in self._fellows}

    def cut(self, small: Project, train: Train) -> Train | None:
        """The train, still on its own lines, less what is lacking here. None if it cannot run."""
        if not self._way(train):
            return None
        first, *_, last = self.known(train)
        if (first, last) != (train.calls[0].station_id, train.calls[-1].station_id):
            train = set_ends(train, small.way(train), first, last)
        known = self.known(train)
        calls = [call for call in train.calls if call.station_id in known]
        return with_calls(train, calls) if any(call.pins for call in calls) else None

    def moved(self, train: Train) -> Train:
        """A train that was `cut`, on these lines. A helper that lacks a station is dropped."""
        found = self._way(train)
        assert found is not None
        course, names = found
        path = self._target.path_of(course.traversals)
        way, there = self._source.way(train.path), self._target.way(path)
        if way and there:  # a helper may be named for a station beyond the run
            beyond = dict(zip(self._target.nodes(there), there.visits, strict=True))
            for visit, node in zip(way.visits, self._source.nodes(way), strict=True):
                if (fellow := self._fellows.get(node)) in beyond and fellow:
                    names.setdefault(visit, beyond[fellow])
        helpers = (
            each
            for each in train.assistance
            if len({names.get(each.from_station_id), names.get(each.to_station_id)} - {None}) == 2
        )
        supplements = (each for each in train.timing.supplements if each.station_id in names)
        train = replace(
            train,
            assistance=tuple(helpers),
            timing=replace(train.timing, supplements=tuple(supplements)),
        )
        return replace(
            with_visits_renamed(train, names), line_id=path.line_id, changes=path.changes
        )

    def _way(self, train: Train) -> tuple[Course, dict[str, str]] | None:
        """Its course here, and what its visits are called on that."""
        known, run = self.known(train), self._source.exactly(train.path)
        nodes = list(known.values())
        if run is None or len(nodes) < 2 or any(a == b for a, b in pairwise(nodes)):
            return None
        same = self._same_lines(train.path, known)
        if same and self._target.nodes(same) == nodes:
            return same, dict(zip(known, same.visits, strict=True))
        found = self._finder.route([(node,) for node in nodes])
        if found is None or len(found[0].turns) > len(run.turns):
            return None
        course, places = found
        return course, {visit: course.visits[at] for visit, at in zip(known, places, strict=True)}

    def _same_lines(self, path: Path, known: Mapping[str, Node]) -> Course | None:
        """Stations alone do not settle the way where two lines run side by side."""
        stops = [path.origin_id, *(each.station_id for each in path.changes), path.destination_id]
        if not (set(stops) <= known.keys() and set(path.line_ids) <= self._line_ids.keys()):
            return None
        first, *lines = (self._line_ids[each] for each in path.line_ids)
        origin, *between, destination = (known[each][1] for each in stops)
        changes = tuple(map(Change, between, lines))
        return self._target.exactly(Path(first, origin, changes, destination))
