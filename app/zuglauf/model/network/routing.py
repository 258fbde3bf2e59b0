"""Finding a path through the network that comes to given stations in turn."""

import heapq
from collections.abc import Collection, Sequence
from itertools import count
from typing import NamedTuple
from weakref import WeakKeyDictionary

from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.path import Path
from zuglauf.model.network.topology import Network, Node
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind

_MOST_WAYS = 4
_MOST_SEARCHES = 16
_REVERSAL_M = 20_000.0  # a way round that is longer by less is preferred to reversing

_State = tuple[int, Node, Traversal | None]  # waypoints reached, where, and how it came there


class Route(NamedTuple):
    """A path, and the visit at which it comes to each of the stations asked for."""

    path: Path
    visits: tuple[str, ...]
    length_m: float


class Way(NamedTuple):
    """One of the ways between two stations."""

    path: Path
    via: Node | None  # a station that tells it from the others, if it has one
    length_m: float
    reversals: int


# A train's form asks again after every edit, and only stations and junctions change the answer.
_searched = WeakKeyDictionary[
    Network, dict[tuple[Node, Node], tuple[list[tuple[Station, ...]], list[Way]]]
]()


def route_through(
    project: Project,
    waypoints: Sequence[Collection[Node]],
    avoiding: Collection[Traversal] = (),
    arriving: Traversal | None = None,
) -> Route | None:
    """The shortest way that comes to one station of each group in turn. None if there is none.

    It reverses only at junctions and waypoints. `avoiding` are runs from a station to the next.
    `arriving` is such a run, by which the train has come to the first waypoint.
    """
    network, order = project.network, count()
    wanted = [{network.node(*station) for station in group} for group in waypoints]
    queue: list[tuple[float, int, _State, _State | None]] = [
        (0.0, next(order), (1, node, arriving), None)
        for node in dict.fromkeys(network.node(*station) for station in waypoints[0])
    ]
    came_from: dict[_State, _State | None] = {}
    while queue:
        cost_m, _, state, before = heapq.heappop(queue)
        if state in came_from:
            continue
        came_from[state] = before
        reached, node, last = state
        if reached == len(wanted):
            return _traced(project, state, came_from)
        may_reverse = network.junction_at(*node) or not before or before[0] < reached
        for line_id, onward in network.arms(*node):
            index = network.order[line_id][node[1]]
            gap = Traversal(line_id, index, index + (1 if onward else -1))
            reverses = last is not None and network.reverses(last, gap)
            if gap not in avoiding and (may_reverse or not reverses):
                ahead = network.node(line_id, network.stations[line_id][gap.last])
                after = reached + (ahead in wanted[reached]), ahead, gap
                added_m = _length_m(project, gap) + reverses * _REVERSAL_M
                heapq.heappush(queue, (cost_m + added_m, next(order), after, state))
    return None


def onward_gaps(project: Project, arriving: Traversal, station: Node) -> list[Traversal]:
    """The shortest way on to a station from the end of a run. Empty if there is none."""
    network = project.network
    end = arriving.line_id, network.stations[arriving.line_id][arriving.last]
    route = route_through(project, [[end], [station]], arriving=arriving)
    run = route and network.exactly(route.path)
    return run.gaps if run else []


def reachable(project: Project, line_id: str) -> list[Node]:
    """Each station once that a train on this line can come to, line by line."""
    found, count = {line_id}, 0
    while count < (count := len(found)):
        found = found.union(*(j.line_ids for j in project.junctions if j.line_ids & found))
    lines = (line for line in project.lines if line.id in found)
    node = project.network.node
    return list(dict.fromkeys(node(line.id, each) for line in lines for each in line.station_ids))


def choices(project: Project, origin: Node, destination: Node) -> list[Way]:
    """The few sensibly different ways between two stations, the best first.

    Each comes to no station twice, and is the best that does without a part of those before it.
    """
    known = _searched.setdefault(project.network, {})
    stations = [line.stations for line in project.lines]
    if (ends := (origin, destination)) not in known or known[ends][0] != stations:
        known[ends] = stations, _search(project, origin, destination)
    return list(known[ends][1])


def _search(project: Project, origin: Node, destination: Node) -> list[Way]:
    network, found = project.network, dict[Course, Route]()
    waiting, tried = [frozenset[Traversal]()], set[frozenset[Traversal]]()
    while waiting and len(found) < _MOST_WAYS and len(tried) < _MOST_SEARCHES:
        tried.add(avoiding := waiting.pop(0))
        route = route_through(project, [[origin], [destination]], avoiding)
        if route is None or (run := network.exactly(route.path)) is None:
            continue
        nodes = network.nodes(run)
        if len(set(nodes[1:])) == len(set(nodes[:-1])) == len(run.gaps):
            found.setdefault(run, route)
        # Ways part only at junctions, so it is enough to close the first gap beyond each.
        firsts = (g for n, g in enumerate(run.gaps) if not n or network.junction_at(*nodes[n]))
        waiting += [less for gap in firsts if (less := avoiding | {gap}) not in tried]
    ways = [
        Way(route.path, via_of(project, run, found), route.length_m, len(run.turns))
        for run, route in found.items()
    ]
    return sorted(ways, key=lambda way: way.length_m + way.reversals * _REVERSAL_M)


def via_of(project: Project, run: Course, rivals: Collection[Course]) -> Node | None:
    """A station that tells a run from others between the same ends. None if it has no such."""
    nodes = project.network.nodes
    others = [set(nodes(rival)) for rival in rivals if rival is not run]
    shares = {node: sum(node in other for other in others) for node in nodes(run)[1:-1]}
    fewest = min(shares.values(), default=len(others))
    own = [node for node, share in shares.items() if share == fewest < len(others)]
    named = [n for n in own if project.line(n[0]).station(n[1]).kind == StationKind.STATION]
    own = named or own
    return own[len(own) // 2] if own else None


def length_m(project: Project, traversals: Sequence[Traversal]) -> float:
    return sum(_length_m(project, each) for each in traversals)


def _length_m(project: Project, gap: Traversal) -> float:
    stations = project.line(gap.line_id).stations
    return abs(stations[gap.last].position_m - stations[gap.first].position_m)


def _traced(project: Project, end: _State, came_from: dict[_State, _State | None]) -> Route:
    states = [end]
    while before := came_from[states[-1]]:
        states.append(before)
    states.reverse()
    gaps = [gap for _, _, gap in states[1:] if gap]
    run = project.network.course(gaps)
    arrivals = [0, *(n for n in range(1, len(states)) if states[n][0] > states[n - 1][0])]
    return Route(
        project.network.path_of(gaps),
        tuple(run.visits[index] for index in arrivals),
        length_m(project, gaps),
    )
