"""Sending a train another way, or further."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.calls import is_stopping
from zuglauf.model.edits.network.carrying import carried, in_step, matched, run_of, within_run
from zuglauf.model.edits.network.stations import stored_at
from zuglauf.model.network.course import Traversal
from zuglauf.model.network.path import Path
from zuglauf.model.network.routing import choices, length_m, onward_gaps
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.model.train import Train
from zuglauf.model.train_index import way_of


class _Extension(NamedTuple):
    """A way on from one end of a run. The least is the best."""

    doubles_back: int  # 0 if not; going back after the run is better than coming before it
    leaves_shown: bool
    reversals: int
    length_m: float
    at_origin: bool
    gaps: list[Traversal]  # away from the run


def no_way(project: Project, train: Train, station: Node) -> ZuglaufError:
    name = project.line(station[0]).station(station[1]).name
    return ZuglaufError(
        tr("Train {train} has no way to {station}.", train=train.number, station=name)
    )


def rerouted(project: Project, train: Train, path: Path) -> Train:
    """The train on another path, with all that it had at the stations that stay.

    A stopping train stops at the new ones, and any train where it reverses.
    """
    run = project.network.exactly(path)
    if run is None:
        raise ZuglaufError(tr("No joined lines lead train {train} that way.", train=train.number))
    names = in_step(matched(run_of(project.network, train.path).visits, run.visits), run.visits)
    return _along(project, train, run.gaps, names)


def extended(
    project: Project, train: Train, line_id: str, station_id: str, *, at_origin: bool | None = None
) -> tuple[Train, str]:
    """The run lengthened at whichever end suits, to a station of a line or corridor; and its visit.

    It goes along that line if it can. `at_origin` says which end is meant; without that, a train
    that comes to the station already stays as it is.
    """
    network, run = project.network, run_of(project.network, train.path)
    station = stored_at(project, line_id, station_id)[0].id, station_id
    node, nodes = network.node(*station), network.nodes(run)
    if at_origin is None and node in nodes:
        return train, run.visits[nodes.index(node)]
    if node == nodes[end := 0 if at_origin else -1]:
        return train, run.visits[end]
    shown = project.course(line_id)
    found = []
    for before in (False, True) if at_origin is None else (at_origin,):
        start, last = (nodes[0], run.gaps[0].backwards) if before else (nodes[-1], run.gaps[-1])
        is_on_shown = start in network.nodes(shown)
        if is_on_shown:
            places = (network.nodes(shown).index(each) for each in (start, node))
            gaps = run_of(network, network.path_along(shown, *places)).gaps
        else:
            gaps = onward_gaps(project, last, station)
        if gaps:
            back = (gaps[0] == last.backwards) * (1 + before)
            turns, way_m = len(network.course([last, *gaps]).turns), length_m(project, gaps)
            found.append(_Extension(back, not is_on_shown, turns, way_m, before, gaps))
    if not found:
        raise no_way(project, train, station)
    best = min(found)
    longer = _lengthened(project, train, best.gaps, at_origin=best.at_origin)
    return longer, longer.calls[0 if best.at_origin else -1].station_id


def continued(project: Project, train: Train, station: Node) -> Train:
    """The train going on from its destination, even to a station that it has been at."""
    gaps = onward_gaps(project, run_of(project.network, train.path).gaps[-1], station)
    if not gaps:
        raise no_way(project, train, station)
    return _lengthened(project, train, gaps, at_origin=False)


def direct_end(project: Project, train: Train, *, at_origin: bool) -> tuple[int, int]:
    """The first or last part of a run that comes to no station twice, by its stations' indices."""
    nodes = project.network.nodes(run_of(project.network, train.path))
    inwards, last = nodes if at_origin else nodes[::-1], len(nodes) - 1
    count = next((n - 1 for n, node in enumerate(inwards) if node in inwards[:n]), last)
    return (0, count) if at_origin else (last - count, last)


def with_end(project: Project, train: Train, station: Node, *, at_origin: bool) -> Train:
    """The train from another origin, or to another destination.

    Only its `direct_end` is routed anew: by the best way, or by the likest if it went another.
    """
    network, run = project.network, run_of(project.network, train.path)
    first, last = direct_end(project, train, at_origin=at_origin)
    nodes, node = network.nodes(run), network.node(*station)
    if node in nodes[first : last + 1]:
        return cut_short(project, train, nodes.index(node, first), at_origin=at_origin)
    ends = (node, nodes[last]) if at_origin else (nodes[first], node)
    ways = [run_of(network, way.path).gaps for way in choices(project, *ends)]
    if not ways:
        raise no_way(project, train, station)
    had, usual = run.gaps[first:last], choices(project, nodes[first], nodes[last])
    if run_of(network, usual[0].path).gaps != had:
        ways.sort(key=lambda gaps: -len(set(had).intersection(gaps)))
    return with_part_replaced(project, train, first, last, ways[0])


def cut_short(project: Project, train: Train, index: int, *, at_origin: bool) -> Train:
    """The train beginning or ending at a station of its run, by its index."""
    last = len(run_of(project.network, train.path).gaps)
    if index == (last if at_origin else 0):
        raise ZuglaufError(tr("A train cannot end where it begins."))
    if index == (0 if at_origin else last):
        return train
    return with_part_replaced(project, train, *((0, index) if at_origin else (index, last)), ())


def with_part_replaced(
    project: Project, train: Train, first: int, last: int, gaps: Sequence[Traversal]
) -> Train:
    """The train with other `gaps`, or none, between two stations of its run, by their indices."""
    run = run_of(project.network, train.path)
    whole = [*run.gaps[:first], *gaps, *run.gaps[last:]]
    visits, beyond = project.network.course(whole).visits, first + len(gaps)
    between = visits[first : beyond + 1]
    names = in_step(matched(run.visits[first : last + 1], between), between)
    names |= zip(run.visits[:first], visits, strict=False)
    names |= zip(run.visits[last + 1 :], visits[beyond + 1 :], strict=True)
    if not gaps:  # it is cut short, and where it now ends may also lie on the part that went
        names = {was: now for was, now in names.items() if now != visits[first]}
        names[run.visits[first or last]] = visits[first]
    return _along(project, train, whole, names)


def _lengthened(project: Project, train: Train, gaps: list[Traversal], *, at_origin: bool) -> Train:
    run = run_of(project.network, train.path)
    ahead = [gap.backwards for gap in gaps[::-1]] if at_origin else []
    whole = [*ahead, *run.gaps] if at_origin else [*run.gaps, *gaps]
    visits = project.network.course(whole).visits[len(ahead) :]
    return _along(project, train, whole, dict(zip(run.visits, visits, strict=False)))


def _along(
    project: Project, train: Train, gaps: Sequence[Traversal], names: Mapping[str, str]
) -> Train:
    network, run = project.network, project.network.course(gaps)
    stops = [run.visits[index] for index in run.turns]
    if is_stopping(project, [train]):
        known = set(names.values())
        stops += [
            visit
            for visit, (line_id, station_id) in zip(run.visits, network.nodes(run), strict=True)
            if visit not in known
            and project.line(line_id).station(station_id).kind != StationKind.BLOCK_POST
        ]
    way, path = way_of(network, train.path), network.path_of(gaps)
    return carried(within_run(network, train), way, path, run.visits, names, stops)
