"""Finding a path through the network that comes to given stations in turn."""

import heapq
from collections.abc import Collection, Sequence
from itertools import count
from typing import NamedTuple

from zuglauf.model.network.course import Traversal
from zuglauf.model.network.path import Path
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project

_REVERSAL_M = 20_000.0  # a way round that is longer by less is preferred to reversing

_State = tuple[int, Node, Traversal | None]  # waypoints reached, where, and how it came there


class Route(NamedTuple):
    """A path, and the visit at which it comes to each of the stations asked for."""

    path: Path
    visits: tuple[str, ...]
    length_m: float


def route_through(
    project: Project,
    waypoints: Sequence[Collection[Node]],
    avoiding: Collection[Traversal] = (),
) -> Route | None:
    """The shortest way that comes to one station of each group in turn. None if there is none.

    It reverses only at junctions and waypoints. `avoiding` are runs from a station to the next.
    """
    network, order = project.network, count()
    wanted = [{network.node(*station) for station in group} for group in waypoints]
    queue: list[tuple[float, int, _State, _State | None]] = [
        (0.0, next(order), (1, node, None), None)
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
        may_reverse = network.junction_at(*node) or (before and before[0] < reached)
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


def _length_m(project: Project, gap: Traversal) -> float:
    stations = project.line(gap.line_id).stations
    return abs(stations[gap.last].position_m - stations[gap.first].position_m)


def _traced(project: Project, end: _State, came_from: dict[_State, _State | None]) -> Route:
    states = [end]
    while before := came_from[states[-1]]:
        states.append(before)
    states.reverse()
    gaps = [gap for _, _, gap in states if gap]
    run = project.network.course(gaps)
    arrivals = [0, *(n for n in range(1, len(states)) if states[n][0] > states[n - 1][0])]
    return Route(
        project.network.path_of(gaps),
        tuple(run.visits[index] for index in arrivals),
        sum(_length_m(project, gap) for gap in gaps),
    )
