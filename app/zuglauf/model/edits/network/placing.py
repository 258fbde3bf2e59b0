"""Where stations stand on the network plan."""

from dataclasses import replace

from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project


def place_station(project: Project, node: Node, x: float, y: float) -> Project:
    same = project.network.node
    others = (p for p in project.plan if same(p.line_id, p.station_id) != same(*node))
    return replace(project, plan=(*others, PlanPoint(*node, x, y)))


def tidied_up(project: Project) -> Project:
    return replace(project, plan=())
