"""Making one junction of two stations."""

from collections.abc import Mapping
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.checks import new_id
from zuglauf.model.line import Line
from zuglauf.model.network.agreement import may_be_a_halt
from zuglauf.model.network.junction import Junction, JunctionLine
from zuglauf.model.network.path import Change, Path
from zuglauf.model.network.routed import with_visits_renamed
from zuglauf.model.network.topology import Network, Node, network_of
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Train
from zuglauf.model.train_index import way_of


def join(project: Project, one: Node, other: Node, *, turned: bool = False) -> Project:
    """One station, with the name of the first and the tracks of both. Either may be a junction.

    `turned` is for two lines that are drawn in opposite senses.
    """
    first, second = (_lines_at(project, *each) for each in (one, other))
    names = [project.line(line_id).station(station_id).name for line_id, station_id in (one, other)]
    if {each.line_id for each in first.values()} & {each.line_id for each in second.values()}:
        raise ZuglaufError(
            tr("{a} and {b} are on one line, which cannot meet itself.", a=names[0], b=names[1])
        )
    flips = turned != (first[one].turned != second[other].turned)
    members = first | {at: replace(m, turned=m.turned != flips) for at, m in second.items()}
    elsewhere = {
        station_id
        for line_id, _ in members
        for station_id in project.line(line_id).station_ids
        if (line_id, station_id) not in members
    }
    others = [j for j in project.junctions if (j.lines[0].line_id, j.station_id) not in members]
    is_taken = one[1] in elsewhere or any(each.station_id == one[1] for each in others)
    station_id = new_id() if is_taken else one[1]
    known = project.network.junction_at(*one) or project.network.junction_at(*other)
    junction = Junction(station_id, tuple(members.values()))
    junction = replace(known, station_id=station_id, lines=junction.lines) if known else junction
    ids = dict.fromkeys(members, station_id)
    junctions = (*others, junction)
    orders = tuple(
        (line.id, tuple(ids.get((line.id, each), each) for each in line.station_ids))
        for line in project.lines
    )
    network = network_of(orders, junctions)
    station = _as_one(
        [_facing(project.line(at[0]).station(at[1]), members[at]) for at in (one, other)],
        may_be_halt=may_be_a_halt(network, junction),
    )
    station = replace(station, id=station_id)
    placed = {at[0]: (at[1], _facing(station, member)) for at, member in members.items()}
    lines = (_with_station(e, *placed[e.id]) if e.id in placed else e for e in project.lines)
    return replace(
        project,
        lines=tuple(lines),
        junctions=junctions,
        trains=tuple(_renamed_train(t, ids, project.network, network) for t in project.trains),
        corridors=tuple(
            replace(each, **_renamed_path(each.path, ids)._asdict()) for each in project.corridors
        ),
        plan=tuple(
            replace(p, station_id=ids.get((p.line_id, p.station_id), p.station_id))
            for p in project.plan
        ),
    )


def _lines_at(project: Project, line_id: str, station_id: str) -> dict[Node, JunctionLine]:
    junction = project.network.junction_at(line_id, station_id)
    members = junction.lines if junction else (JunctionLine(line_id),)
    return {(each.line_id, station_id): each for each in members}


def _facing(station: Station, member: JunctionLine) -> Station:
    """From a line's sense to the junction's, or back."""
    return station.mirrored() if member.turned else station


def _as_one(stations: list[Station], *, may_be_halt: bool) -> Station:
    with_tracks = [each for each in stations if each.kind == StationKind.STATION]
    if with_tracks:
        tracks = {track.name: track for each in with_tracks[::-1] for track in each.tracks}
        order = dict.fromkeys(track.name for each in with_tracks for track in each.tracks)
        return replace(stations[0], kind=StationKind.STATION, tracks=tuple(map(tracks.pop, order)))
    kinds = {each.kind for each in stations}
    if kinds == {StationKind.BLOCK_POST} or (kinds == {StationKind.HALT} and may_be_halt):
        return stations[0]
    # Trains stop there and it has signals, but there is no loop.
    return replace(stations[0], kind=StationKind.STATION, tracks=stations[0].tracks[:1])


def _with_station(line: Line, old_id: str, station: Station) -> Line:
    def named(station_id: str) -> str:
        return station.id if station_id == old_id else station_id

    rules = line.tabular
    return replace(
        line,
        stations=tuple(
            replace(station, position_m=each.position_m) if each.id == old_id else each
            for each in line.stations
        ),
        tabular=replace(
            rules,
            borders=tuple(replace(b, station_id=named(b.station_id)) for b in rules.borders),
            block_limits=tuple(
                replace(b, station_id=named(b.station_id)) for b in rules.block_limits
            ),
        ),
    )


def _renamed_path(path: Path, ids: Mapping[Node, str]) -> Path:
    def named(line_id: str, station_id: str) -> str:
        return ids.get((line_id, station_id), station_id)

    return Path(
        path.line_id,
        named(path.line_id, path.origin_id),
        tuple(Change(named(c.line_id, c.station_id), c.line_id) for c in path.changes),
        named(path.line_ids[-1], path.destination_id),
    )


def _renamed_train(train: Train, ids: Mapping[Node, str], old: Network, new: Network) -> Train:
    path = _renamed_path(train.path, ids)
    before, after = old.exactly(train.path), new.exactly(path)
    assert before is not None
    assert after is not None
    # Helpers may reach beyond the run, so the rest of its way is renamed too.
    way = way_of(old, train.path)
    names = {
        visit: ids[at] for visit, at in zip(way.visits, old.nodes(way), strict=True) if at in ids
    }
    names |= zip(before.visits, after.visits, strict=True)
    if path == train.path and all(was == now for was, now in names.items()):
        return train
    return replace(with_visits_renamed(train, names), changes=path.changes)
