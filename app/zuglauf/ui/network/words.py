"""A junction's ends and moves, told by the names of the stations that its lines lead to."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, product

from zuglauf.common.i18n import tr
from zuglauf.model.network.topology import Arm, Node
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind


def station_name(project: Project, node: Node) -> str:
    return project.line(node[0]).station(node[1]).name


def destinations(project: Project, arms: Sequence[Arm]) -> dict[Arm, str]:
    """Where each arm ends; with its line, if another ends at a station of that name."""
    names = {arm: project.line(arm.line_id).stations[-arm.onward].name for arm in arms}
    counts = Counter(names.values())
    return {
        arm: name if counts[name] == 1 else f"{name} ({project.line(arm.line_id).name})"
        for arm, name in names.items()
    }


def reversing_moves(project: Project, node: Node) -> str:
    network = project.network
    names = destinations(project, network.arms(*node))
    moves = [
        f"{names[one]} – {names[other]}"
        for one, other in combinations(names, 2)
        if network.is_far_end(one, node[1]) == network.is_far_end(other, node[1])
    ]
    if not moves:
        return tr("Trains run through without reversing.")
    return tr("These trains reverse here: {moves}.", moves="; ".join(moves))


def ways_to_join(project: Project, one: Node, other: Node) -> list[tuple[str, bool]]:
    """Both ways for two lines to meet, the likelier first, each with the `turned` of `join`."""
    own, its = ([a for a in project.network.arms(*n) if a.line_id == n[0]] for n in (one, other))
    names, ways = destinations(project, own + its), []
    for turned in (False, True):
        through = [(a, b) for b, a in product(its[::-1], own) if a.onward == (b.onward == turned)]
        origin, destination = (names[arm] for arm in (through or [(own[0], its[0])])[0])
        if through:
            text = tr("Trains from {a} run through to {b}", a=origin, b=destination)
        else:
            text = tr("Trains from {a} reverse to go on to {b}", a=origin, b=destination)
        ways.append((not through, turned, text))
    return [(text, turned) for _, turned, text in sorted(ways)]


def station_summary(project: Project, node: Node) -> str:
    station, junction = project.line(node[0]).station(node[1]), project.network.junction_at(*node)
    names = (tr("Station with tracks"), tr("Halt"), tr("Block post"))
    kind = tr("Junction") if junction else names[list(StationKind).index(station.kind)]
    lines = map(project.line, [each.line_id for each in junction.lines] if junction else node[:1])
    places = [f"{line.name}, {line.place(line.station(node[1]).position_m)}" for line in lines]
    moves = [reversing_moves(project, node)] if junction else []
    return "\n".join([f"{station.name} · {kind}", *places, *moves])
