"""Which moves through the ends of a junction are in each other's way."""

from functools import lru_cache
from typing import NamedTuple

from zuglauf.model.line import Line
from zuglauf.model.network.agreement import may_be_a_halt
from zuglauf.model.network.course import Course
from zuglauf.model.network.junction import Junction, Side
from zuglauf.model.network.topology import Arm, Network
from zuglauf.model.project import Project

NO_MOVE = -1


class Throat(NamedTuple):
    """The points at both ends of a junction."""

    junction: Junction
    arms: tuple[Arm, ...]
    clashes: tuple[tuple[bool, ...], ...]  # by the numbers of two moves
    at_far_end: tuple[bool, ...]  # this and the next, an arm each
    double: tuple[bool, ...]


class Fork(NamedTuple):
    """A junction as it lies on a course."""

    place: int
    throat: Throat
    behind: int  # the arms that lead to the course's earlier and later stations, or NO_MOVE
    ahead: int
    is_home: bool  # its conflicts are told here, and not on another of its lines


def move_number(arm: int, *, leaving: bool) -> int:
    return NO_MOVE if arm == NO_MOVE else 2 * arm + leaving


def throats_of(project: Project) -> dict[str, Throat]:
    """By station. A junction where a trunk merely goes on has none."""
    network, found = project.network, {}
    for junction, arms in _with_points(network):
        double = tuple([_is_double(project.line(a.line_id), junction, a) for a in arms])
        found[junction.station_id] = _throat(network, junction, arms, double)
    return found


@lru_cache(maxsize=4)
def _with_points(network: Network) -> list[tuple[Junction, tuple[Arm, ...]]]:
    return [
        (junction, tuple(network.arms(junction.lines[0].line_id, junction.station_id)))
        for junction in network.junctions
        if not may_be_a_halt(network, junction)
        or len({network.trunk_of[each] for each in junction.line_ids}) > 1
    ]


def _is_double(line: Line, junction: Junction, arm: Arm) -> bool:
    beyond_m = line.station(junction.station_id).position_m + (2 if arm.onward else -2)
    return any(each.start_m <= beyond_m <= each.end_m for each in line.double_track)


@lru_cache(maxsize=512)
def _throat(
    network: Network, junction: Junction, arms: tuple[Arm, ...], double: tuple[bool, ...]
) -> Throat:
    ends = [network.is_far_end(arm, junction.station_id) for arm in arms]
    sides = [(list(Side).index(junction.of_line(a.line_id).side), n) for n, a in enumerate(arms)]

    def clash(one: int, other: int) -> bool:
        (arm, leaves), (other_arm, other_leaves) = divmod(one, 2), divmod(other, 2)
        if arm == other_arm or ends[arm] != ends[other_arm]:
            return False  # on one line the block sections keep them apart
        if leaves == other_leaves:
            return True  # they merge, or part at the same points
        if junction.flying:
            return False
        out, back = (arm, other_arm) if leaves else (other_arm, arm)
        # To come in from the side that trains leave on, a train has to cross their track.
        crosses = (sides[back] > sides[out]) != junction.left_hand_running
        return crosses or not (double[out] or double[back])

    moves = range(2 * len(arms))
    clashes = tuple(tuple(clash(a, b) for b in moves) for a in moves)
    return Throat(junction, arms, clashes, tuple(ends), double)


def forks_on(network: Network, course: Course, throats: dict[str, Throat]) -> tuple[Fork, ...]:
    forks, gaps = [], course.gaps
    for place, (line_id, station_id) in enumerate(network.nodes(course) if throats else ()):
        throat = throats.get(station_id)
        if throat and throat.junction.lines[0].line_id == line_id:
            behind = ahead = NO_MOVE
            if place > 0:
                behind = throat.arms.index(Arm(gaps[place - 1].line_id, gaps[place - 1].reverse))
            if place < len(gaps):
                ahead = throat.arms.index(Arm(gaps[place].line_id, not gaps[place].reverse))
            forks.append(Fork(place, throat, behind, ahead, line_id in course.line_ids))
    return tuple(forks)
