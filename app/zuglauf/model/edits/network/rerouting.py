"""Sending a train another way, or further."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.calls import is_stopping
from zuglauf.model.edits.network.carrying import carried, matched, run_of, within_run
from zuglauf.model.edits.network.stations import stored_at
from zuglauf.model.network.course import Traversal
from zuglauf.model.network.path import Path
from zuglauf.model.network.routing import length_m, onward_gaps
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
    names = matched(run_of(project.network, train.path).visits, run.visits)
    return _along(project, train, run.gaps, names)


def extended(project: Project, train: Train, line_id: str, station_id: str) -> tuple[Train, str]:
    """The run lengthened at whichever end suits, to a station of a line or corridor; and its visit.

    It goes along that line if it can. A train that comes there already stays as it is.
    """
    network, run = project.network, run_of(project.network, train.path)
    station = stored_at(project, line_id, station_id)[0].id, station_id
    if (node := network.node(*station)) in network.nodes(run):
        return train, run.visits[network.nodes(run).index(node)]
    shown = project.course(line_id)
    found = []
    for at_origin, last in ((False, run.gaps[-1]), (True, run.gaps[0].backwards)):
        end = network.nodes(run)[0 if at_origin else -1]
        is_on_shown = end in network.nodes(shown)
        if is_on_shown:
            places = (network.nodes(shown).index(each) for each in (end, node))
            gaps = run_of(network, network.path_along(shown, *places)).gaps
        else:
            gaps = onward_gaps(project, last, station)
        if gaps:
            back = (gaps[0] == last.backwards) * (1 + at_origin)
            turns, way_m = len(network.course([last, *gaps]).turns), length_m(project, gaps)
            found.append(_Extension(back, not is_on_shown, turns, way_m, at_origin, gaps))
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


def with_part_replaced(
    project: Project, train: Train, first: int, last: int, gaps: Sequence[Traversal]
) -> Train:
    """The train with other `gaps`, or none, between two stations of its run, by their indices."""
    run = run_of(project.network, train.path)
    whole = [*run.gaps[:first], *gaps, *run.gaps[last:]]
    visits, beyond = project.network.course(whole).visits, first + len(gaps)
    names = matched(run.visits[first : last + 1], visits[first : beyond + 1])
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
