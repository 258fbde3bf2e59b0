"""A project's schematic plan: the automatic arrangement, with the stations that were moved."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from zuglauf.core.schematic.arranging import Arrangement, arranged, forwards
from zuglauf.core.schematic.bends import STUB, piece
from zuglauf.model.line import Line, Stretch
from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.topology import Arm, Network, Node
from zuglauf.model.project import Project


@dataclass(frozen=True, eq=False)
class Plan:
    """Where the stations and tracks of a project are drawn."""

    project: Project
    points: dict[Node, complex]
    axes: dict[Node, complex]  # of each junction, one step towards its far end
    tracks: dict[Traversal, list[complex]]  # from each station of a line to its next

    def track(self, gap: Traversal) -> list[complex]:
        """From a station to the next in either sense. A variant has none: it is not drawn."""
        return self.tracks.get(forwards(gap), [])[:: -1 if gap.reverse else 1]

    def along(self, course: Course) -> list[complex]:
        return [p for nth, gap in enumerate(course.gaps) for p in self.track(gap)[bool(nth) :]]

    def double_track(self, line: Line) -> Iterator[list[complex]]:
        return self.over(line, line.double_track)

    def over(self, line: Line, stretches: Sequence[Stretch]) -> Iterator[list[complex]]:
        """The pieces of track that some stretches of a line lie on."""
        for nth, (here, ahead) in enumerate(pairwise(each.position_m for each in line.stations)):
            for stretch in stretches:
                start_m, end_m = max(stretch.start_m, here), min(stretch.end_m, ahead)
                if start_m < end_m:
                    shares = ((each - here) / (ahead - here) for each in (start_m, end_m))
                    yield piece(self.tracks[Traversal(line.id, nth, nth + 1)], *shares)

    def point_at(self, line: Line, position_m: float) -> complex:
        """The station at a position, or else the middle between the two around it."""
        places_m = [each.position_m for each in line.stations]
        nth = min(bisect_left(places_m, position_m - 1e-3), len(places_m) - 1)
        if nth == 0 or position_m > places_m[nth] - 1e-3:
            return self.points[self.project.network.node(line.id, line.stations[nth].id)]
        return piece(self.tracks[Traversal(line.id, nth - 1, nth)], 0.5, 0.5)[0]


def has_network(project: Project) -> bool:
    return len(project.network_lines) > 1


def plan_of(project: Project, moving: Mapping[Node, complex] | None = None) -> Plan:
    """The plan, perhaps with stations that are on their way elsewhere."""
    network = project.network
    drawn = {line.id for line in project.network_lines}
    automatic = arranged(network, frozenset(network.stations.keys() - drawn))
    placed = {network.node(e.line_id, e.station_id): complex(e.x, e.y) for e in project.plan}
    shifts = _shifts(network, automatic, {**placed, **(moving or {})})
    points = {node: point + shifts[node] for node, point in automatic.points.items()}
    ends = {gap: _ends(network, gap) for gap in automatic.tracks}
    bent = {gap for gap, (a, b) in ends.items() if abs(shifts[a] - shifts[b]) > 1e-9}
    axes = {
        node: _axis(network, node, points, bent) or complex(automatic.far_ends[node])
        for node in points
        if network.junction_at(*node)
    }

    def stub(node: Node, arm: Arm) -> list[complex]:
        sense = 1 if network.is_far_end(arm, node[1]) else -1
        return [points[node] + STUB * sense * axes[node]] if node in axes else []

    def track(gap: Traversal) -> list[complex]:
        here, ahead = ends[gap]
        if gap not in bent:
            return [point + shifts[here] for point in automatic.tracks[gap]]
        stubs = stub(here, Arm(gap.line_id, onward=True)) + stub(
            ahead, Arm(gap.line_id, onward=False)
        )
        return [points[here], *stubs, points[ahead]]

    return Plan(project, points, axes, {gap: track(gap) for gap in ends})


def _ends(network: Network, gap: Traversal) -> tuple[Node, Node]:
    here, ahead = (network.node(gap.line_id, network.stations[gap.line_id][i]) for i in gap[1:])
    return here, ahead


def _shifts(
    network: Network, automatic: Arrangement, placed: Mapping[Node, complex]
) -> dict[Node, complex]:
    """How far each station is from its automatic place.

    Those between two that are placed follow them, and a branch follows its junction.
    """
    shifts = dict[Node, complex]()
    for trunk in automatic.trunks:
        nodes = network.nodes(trunk)
        junctions = [shifts[node] for node in nodes if node in shifts] or [0j]
        shifts |= {n: placed[n] - automatic.points[n] for n in nodes if n in placed}
        held = [nth for nth, node in enumerate(nodes) if node in shifts]
        for first, last in pairwise(held):
            start, end = shifts[nodes[first]], shifts[nodes[last]]
            for nth in range(first + 1, last):
                shifts[nodes[nth]] = start + (end - start) * (nth - first) / (last - first)
        for nth, node in enumerate(nodes):
            shifts.setdefault(node, junctions[-1 if held and nth > held[-1] else 0])
    return shifts


def _axis(
    network: Network, node: Node, points: Mapping[Node, complex], bent: set[Traversal]
) -> complex:
    """Which way a junction faces once all its neighbours have moved against it. Otherwise 0."""
    towards: dict[bool, list[complex]] = {False: [], True: []}
    for arm in network.arms(*node):
        index = network.order[arm.line_id][node[1]]
        gap = Traversal(arm.line_id, index, index + (1 if arm.onward else -1))
        if forwards(gap) not in bent:
            return 0j
        way = points[_ends(network, gap)[1]] - points[node]
        towards[network.is_far_end(arm, node[1])].append(way / (abs(way) or 1))
    near, far = (sum(ways) / max(len(ways), 1) for ways in towards.values())
    return max((1 + 0j, -1 + 0j, 1j, -1j), key=lambda axis: ((far - near) / axis).real)
