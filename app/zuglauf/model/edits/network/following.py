"""Trains and corridors follow the network when its stations, lines or junctions change."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import count
from typing import NamedTuple

from zuglauf.model.edits.network.carrying import carried, run_of, within_run
from zuglauf.model.line import Line
from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.path import Corridor, Path, visited
from zuglauf.model.network.topology import Network, Node, network_of
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name
from zuglauf.model.train import Train
from zuglauf.model.train_index import way_of

_REMNANT = ".part"


class Remnant(NamedTuple):
    """A piece of a run that still has a way, and the visits that its old ones have become."""

    path: Path
    visits: tuple[str, ...]
    names: dict[str, str]


def network_with(lines: Sequence[Line], junctions: Sequence[Junction]) -> Network:
    return network_of(tuple((line.id, line.station_ids) for line in lines), tuple(junctions))


def remnant_id(train_id: str, taken: Container[str]) -> str:
    """An id for a train that is made of a part of another, from which `source_id` tells that."""
    return next(new for nth in count(2) if (new := f"{train_id}{_REMNANT}{nth}") not in taken)


def source_id(train_id: str) -> str:
    """The id of the train that this one was a part of. Empty if it never was."""
    return train_id.rpartition(_REMNANT)[0]


def cut_by(before: Project, after: Project) -> list[Train]:
    """The trains that an edit of the network has cut or deleted, as they were."""
    if before.network is after.network:
        return []
    joined = {line_id for junction in before.junctions for line_id in junction.line_ids}
    sources = {source_id(train.id) for train in after.trains if train.id not in before.by_id}

    def is_cut(old: Train) -> bool:
        new = after.by_id.get(old.id)
        if not isinstance(new, Train):
            return old.line_id in joined
        return old.id in sources or len(new.changes) < len(old.changes)

    return [t for t in before.trains if after.network.exactly(t.path) is None and is_cut(t)]


def remnants(old: Network, new: Network, path: Path, moved: Mapping[Node, Node]) -> list[Remnant]:
    """What is left of a path in another network. `moved` has the stations with other ids there."""
    run, start = run_of(old, path), 0
    nodes = old.nodes(run)
    pieces: list[tuple[list[Traversal], dict[int, int]]] = []
    end: tuple[Node, Node] | None = None  # of the last piece, in the old network and the new
    for traversal in run.traversals:
        line_id, kept = traversal.line_id, {}
        for index, own in enumerate(traversal.indices, start):
            station = traversal.line_id, old.stations[traversal.line_id][own]
            line_id, station_id = moved.get(station, station)
            if station_id in new.order.get(line_id, ()):
                kept[index] = new.order[line_id][station_id]
        start += len(traversal.indices) - 1
        if len(kept) < 2:
            continue
        first, last = (
            (nodes[i], new.node(line_id, new.stations[line_id][kept[i]]))
            for i in (min(kept), max(kept))
        )
        if first != end:
            pieces.append(([], {}))
        (traversals, places), end = pieces[-1], last
        leg = Traversal(line_id, kept[min(kept)], kept[max(kept)])
        behind = sum(len(each.indices) - 1 for each in traversals)
        for index, own in kept.items():
            if own in leg.indices:
                places.setdefault(behind + abs(own - leg.first), index)
        traversals.append(leg)
    found = []
    for traversals, places in pieces:
        visits = new.course(traversals).visits
        names = {run.visits[index]: visits[place] for place, index in places.items()}
        found.append(Remnant(new.path_of(traversals), visits, names))
    return found


def followed(
    project: Project,
    lines: Sequence[Line],
    junctions: Sequence[Junction],
    moved: Mapping[Node, Node] | None = None,
    refitted: Mapping[str, Train] | None = None,
) -> Project:
    """The project with other lines and junctions.

    A train that loses its way is cut into the trains that are left, and a corridor keeps its
    longest piece. `refitted` are trains that have been seen to, by id.
    """
    old, new = project.network, network_with(lines, junctions)
    moved, refitted = moved or {}, refitted or {}

    @cache
    def left_of(path: Path) -> list[Remnant] | None:
        found = remnants(old, new, path, moved)
        visits = run_of(old, path).visits
        is_same = len(found) == 1 and found[0].path == path
        is_same = is_same and list(found[0].names.items()) == list(zip(visits, visits, strict=True))
        in_order = is_same and tuple(v for v in found[0].visits if v in found[0].names) == visits
        return None if in_order else found

    trains = list[Train]()
    numbers, ids = {train.number for train in project.trains}, set(project.by_id)
    for train in project.trains:
        if train.id in refitted:
            trains.append(refitted[train.id])
        elif (left := left_of(train.path)) is None:
            trains.append(kept_on_way(old, new, train))
        else:
            trains += _cut(train, way_of(old, train.path), left, numbers, ids)
    corridors = (_corridor(each, new, left_of(each.path)) for each in project.corridors)
    gone = {train.id for train in project.trains} - {train.id for train in trains}
    places = ((p, moved.get(at := (p.line_id, p.station_id), at)) for p in project.plan)
    return replace(
        project,
        lines=tuple(lines),
        junctions=tuple(junctions),
        trains=project.trains if tuple(trains) == project.trains else tuple(trains),
        corridors=tuple(filter(None, corridors)),
        accepted=tuple(each for each in project.accepted if gone.isdisjoint(each.train_ids)),
        recordings=tuple(each for each in project.recordings if each.train_id not in gone),
        plan=tuple(
            replace(point, station_id=station_id)
            for point, (line_id, station_id) in places
            if station_id in new.order.get(line_id, ())
        ),
    )


def kept_on_way(old: Network, new: Network, train: Train, path: Path | None = None) -> Train:
    """A train whose visits stay, by this path if another. What lies beyond its run may not."""
    path = path or train.path
    if train.assistance and way_of(old, train.path).visits != way_of(new, path).visits:
        train = within_run(old, train)
    if path == train.path:
        return train
    return replace(train, line_id=path.line_id, changes=path.changes)


def _cut(
    train: Train, way: Course, left: list[Remnant], numbers: set[str], ids: set[str]
) -> Iterator[Train]:
    for nth, remnant in enumerate(left):
        piece = carried(train, way, *remnant)
        if train.calls[-1].station_id not in remnant.names and left[1:]:
            piece = replace(piece, forms=())
        if nth:
            numbers.add(number := free_name(train.number, numbers))
            ids.add(train_id := remnant_id(train.id, ids))
            piece = replace(piece, number=number, id=train_id, member=None)
        yield piece


def _corridor(corridor: Corridor, new: Network, left: list[Remnant] | None) -> Corridor | None:
    if left == []:
        return None
    path = corridor.path if left is None else max(left, key=lambda each: len(each.visits)).path
    run = run_of(new, path)
    # It ends before it would come to a station again, as it may where a ring has been closed.
    again = next((n for n, visit in enumerate(run.visits) if visit != visited(visit)), None)
    if again is not None:
        path = new.path_along(run, 0, again - 1)
    return replace(corridor, **path._asdict())
