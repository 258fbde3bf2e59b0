"""The lines that part from a line or a corridor, as seen from that one."""

from functools import lru_cache
from typing import NamedTuple

from zuglauf.model.network.course import Course
from zuglauf.model.network.junction import Junction, Side
from zuglauf.model.network.topology import Arm, Network
from zuglauf.model.project import Project


class SideLine(NamedTuple):
    """A way out of a junction that the line or corridor in view does not take."""

    name: str
    towards: str  # the name of the station at which it ends
    ahead: bool  # it leaves by the end that faces the later stations of the one in view
    side: Side  # of the one in view, looking out of the junction


def side_lines(project: Project, line_id: str) -> dict[int, tuple[SideLine, ...]]:
    """For a line or a corridor, by the index of each station that has any."""
    if not project.junctions:
        return {}

    def named(arm: Arm, *, ahead: bool, side: Side) -> SideLine:
        line = project.line(arm.line_id)
        return SideLine(line.name, line.stations[-1 if arm.onward else 0].name, ahead, side)

    return {
        place: tuple(named(arm, ahead=ahead, side=side) for arm, ahead, side in arms)
        for place, arms in _other_arms(project.network, project.course(line_id)).items()
    }


@lru_cache(maxsize=8)
def _other_arms(network: Network, course: Course) -> dict[int, list[tuple[Arm, bool, Side]]]:
    found = dict[int, list[tuple[Arm, bool, Side]]]()
    for place, node in enumerate(network.nodes(course)):
        if (junction := network.junction_at(*node)) is None:
            continue
        own = [Arm(gap.line_id, gap.reverse) for gap in course.gaps[max(place - 1, 0) : place]]
        own += [Arm(gap.line_id, not gap.reverse) for gap in course.gaps[place : place + 1]]
        arms = network.arms(*node)
        is_far = {arm: network.is_far_end(arm, junction.station_id) for arm in arms}
        for arm in (each for each in arms if each not in own):
            ahead = (is_far[arm] == is_far[own[0]]) == (place == 0)
            beside = next((each for each in own if is_far[each] == is_far[arm]), None)
            found.setdefault(place, []).append((arm, ahead, _side(junction, arm, beside)))
    return found


def _side(junction: Junction, arm: Arm, beside: Arm | None) -> Side:
    if beside is None:
        return junction.of_line(arm.line_id).side
    left_to_right = sorted(junction.lines, key=lambda each: list(Side).index(each.side))
    order = [each.line_id for each in left_to_right]
    return Side.RIGHT if order.index(arm.line_id) > order.index(beside.line_id) else Side.LEFT
