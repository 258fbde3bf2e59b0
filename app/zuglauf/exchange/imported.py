"""What a reader found in a file, and how it joins a project."""

from dataclasses import dataclass, field, replace

from zuglauf.common.units import HOUR
from zuglauf.model.checks import free_name
from zuglauf.model.edit_project import adopt, put_line, put_trains
from zuglauf.model.edit_trains import new_train
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.train import Load
from zuglauf.model.vehicles import Locomotive, Vehicle


@dataclass(frozen=True)
class Formation:
    """A train that has no line and no times yet."""

    number: str
    locomotive: Locomotive
    load: Load
    goods: bool


@dataclass
class Imported:
    lines: list[Line] = field(default_factory=list)
    vehicles: list[Vehicle] = field(default_factory=list)
    formations: list[Formation] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what was left out or assumed


def merge(project: Project, imported: Imported, line_id: str) -> Project:
    """The project with the imported things. Trains go on the file's own line, or else this one."""
    for line in imported.lines:
        name = free_name(line.name, {other.name for other in project.lines if other.id != line.id})
        project = put_line(project, replace(line, name=name))
    line = project.line(imported.lines[0].id if imported.lines else line_id)
    own_ids = {}
    for vehicle in imported.vehicles:
        project, own = adopt(project, vehicle)
        own_ids[vehicle.id] = own.id
    for formation in imported.formations:
        project = _with_formation(project, line, formation, own_ids)
    return project


def _with_formation(
    project: Project, line: Line, formation: Formation, own_ids: dict[str, str]
) -> Project:
    project, locomotive = adopt(project, formation.locomotive)
    wagons = tuple(replace(g, wagon_id=own_ids[g.wagon_id]) for g in formation.load.wagons)
    alike = [c for c in project.categories if c.goods == formation.goods]
    number = free_name(formation.number, {train.number for train in project.trains})
    departure_s = (8 + len(project.trains_on(line.id))) * HOUR
    train = new_train(line, (alike or project.categories)[0], number, departure_s)
    load = replace(formation.load, wagons=wagons)
    return put_trains(project, replace(train, locomotive_id=locomotive.id, load=load))
