"""Pure edits of a project as a whole: its lines, categories and vehicles."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Protocol, TypeVar

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.carrying import within_run
from zuglauf.model.edits.network.following import followed
from zuglauf.model.edits.network.parting import parted
from zuglauf.model.edits.network.stations import is_joined, refuse_corridor, refuse_variant, shared
from zuglauf.model.edits.operation.links import untied_from
from zuglauf.model.edits.tabular import without_lost_stations
from zuglauf.model.edits.tracks import rebooked_trains
from zuglauf.model.edits.trains import refit
from zuglauf.model.land.ground import ground_under, lies_on
from zuglauf.model.land.locating import with_moved_stations_located
from zuglauf.model.land.setting_out import cut_to
from zuglauf.model.land.terrain import Terrain
from zuglauf.model.line import Curve, GradientPoint, Line
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.network.writing_back import check_edit, written_back
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.support.checks import free_name, new_id
from zuglauf.model.train import Category, Load, Train
from zuglauf.model.train_index import TrainIndex
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon


class _HasId(Protocol):
    @property
    def id(self) -> str: ...


_Part = TypeVar("_Part", bound=_HasId)
_Vehicle = TypeVar("_Vehicle", bound=Vehicle)


def upsert(parts: tuple[_Part, ...], *changed: _Part) -> tuple[_Part, ...]:
    """Each changed part in the place of the one with its id, or else at the end."""
    return tuple({part.id: part for part in parts + changed}.values())


def without(parts: tuple[_Part, ...], *ids: str) -> tuple[_Part, ...]:
    gone = set(ids)
    return tuple(part for part in parts if part.id not in gone)


def new_line(name: str) -> Line:
    """Ten level kilometres to start drawing on."""
    profile = (GradientPoint(0, 100), GradientPoint(10_000, 100))
    return Line(name, profile, (Station(tr("Start"), 0), Station(tr("End"), 10_000)))


def new_project(name: str, *lines: Line) -> Project:
    categories = (
        Category(tr("Passenger"), "#2563b0"),
        Category(tr("Express"), "#b8336a", dwell_s=120),
        Category(tr("Goods"), "#3f7d3a", margin=0.07, dwell_s=300, goods=True),
    )
    return Project(name, lines or (new_line(tr("New line")),), categories, old_rules_for_all=False)


def put_line(project: Project, line: Line) -> Project:
    """Add or change a line, or those under a corridor. Its junctions change on all their lines.

    Trains and corridors follow stations that were removed or changed places, and bookings follow
    tracks that were renamed. The window also keeps the trains' times, by `aftermath.settle`.
    """
    if isinstance(line, JoinedLine):
        return _put_corridor(project, line)
    old = project.by_id.get(line.id)
    if isinstance(old, Line) and old.variant_of != line.variant_of and is_joined(project, line.id):
        refuse_variant(project, line)
    if isinstance(old, Line) and old.plan and old.plan is line.plan:
        line = with_moved_stations_located(old, _true_to_plan(old, line, project.terrain))
    if not isinstance(old, Line) or old.stations is line.stations:
        return replace(project, lines=upsert(project.lines, line))
    if (trains := rebooked_trains(project, line)) is not project.trains:
        project = replace(project, trains=trains)
    if old.station_index == line.station_index:
        return replace(project, lines=tuple(shared(project.lines, project.junctions, line)))
    line = without_lost_stations(line)
    lines, junctions = parted(project, line.id, old.station_index.keys() - line.station_index)
    local = [t for t in project.trains if t.line_id == line.id and not t.changes]
    if is_joined(project, line.id):
        local = [within_run(project.network, train) for train in local]
    refitted = {train.id: refit(train, old, line) for train in local}
    return followed(project, shared(lines, junctions, line), junctions, refitted=refitted)


def _true_to_plan(old: Line, line: Line, terrain: Terrain | None) -> Line:
    """A line that was edited in its profile must not come to contradict its coordinates."""
    is_on_terrain = lies_on(line, terrain)
    if line.curves != old.curves and _curves_on(line, line) != _curves_on(old, line):
        if not is_on_terrain:
            return replace(line, plan=None)
        raise ZuglaufError(
            tr(
                "{line} lies on the terrain, so its curves and their places come from its "
                "intersection points. Change them in the plan.",
                line=line.name,
            )
        )
    if (line.start_m, line.end_m) == (old.start_m, old.end_m):
        return line
    if line.start_m < old.start_m or line.end_m > old.end_m:
        # A line that was cut has kept its whole plan, but not the curves beyond its ends.
        ends_m = [old.start_m, old.end_m, *(m for c in line.curves for m in (c.start_m, c.end_m))]
        line = replace(line, plan=old.plan and cut_to(old.plan, min(ends_m), max(ends_m)))
    return replace(line, ground=ground_under(line, terrain)) if terrain and is_on_terrain else line


def _curves_on(line: Line, other: Line) -> list[Curve]:
    """A line's curves, as far as they lie between the ends of another."""
    spans = ((c, max(c.start_m, other.start_m), min(c.end_m, other.end_m)) for c in line.curves)
    return [replace(curve, start_m=a, end_m=b) for curve, a, b in spans if a < b]


def _put_corridor(project: Project, corridor: Line) -> Project:
    old = project.line(corridor.id)
    check_edit(old, corridor)
    for part in old.parts:
        line = project.line(part.line.id)
        if (changed := written_back(line, part, old, corridor)) is not line:
            project = put_line(project, changed)
    return project


def remove_line(project: Project, line_id: str) -> Project:
    """Delete a line. Trains that also run over other lines keep what is left of their runs."""
    refuse_corridor(project.line(line_id))
    left, junctions = parted(project, line_id, project.line(line_id).station_ids)
    # Variants that were linked through this line stay linked: to its original, or to each other.
    heirs = [line.id for line in project.lines if line.variant_of == line_id != line.id]
    original = project.line(line_id).variant_of
    if original in (None, line_id):
        original = next(iter(heirs), None)
    lines = tuple(
        replace(line, variant_of=None if line.id == original else original)
        if line.id in heirs
        else line
        for line in without(tuple(left), line_id)
    )
    accepted = tuple(each for each in project.accepted if each.line_id != line_id)
    return followed(replace(project, accepted=accepted), lines, junctions)


def put_trains(project: Project, *trains: Train) -> Project:
    every = upsert(project.trains, *trains)
    return replace(project, trains=TrainIndex.after(project.trains, every, trains))


def remove_trains(project: Project, *train_ids: str) -> Project:
    gone = set(train_ids)
    accepted = tuple(each for each in project.accepted if gone.isdisjoint(each.train_ids))
    trains = tuple([untied_from(t, gone) for t in project.trains if t.id not in gone])
    recordings = tuple(each for each in project.recordings if each.train_id not in gone)
    return replace(project, trains=trains, accepted=accepted, recordings=recordings)


def with_categories(project: Project, categories: tuple[Category, ...]) -> Project:
    kept = {category.id for category in categories}
    _refuse_if_used([train for train in project.trains if train.category_id not in kept])
    return replace(project, categories=categories)


def put_vehicle(project: Project, vehicle: Vehicle) -> Project:
    if isinstance(vehicle, Locomotive):
        return replace(project, locomotives=upsert(project.locomotives, vehicle))
    assert isinstance(vehicle, Wagon)
    return replace(project, wagons=upsert(project.wagons, vehicle))


def remove_vehicle(project: Project, vehicle_id: str) -> Project:
    _refuse_if_used([train for train in project.trains if vehicle_id in train.vehicle_ids])
    return replace(
        project,
        locomotives=without(project.locomotives, vehicle_id),
        wagons=without(project.wagons, vehicle_id),
    )


def adopt(project: Project, vehicle: _Vehicle) -> tuple[Project, _Vehicle]:
    """The project's own copy of a vehicle, made now unless it has one with the same figures."""
    for own in project.vehicles:
        same_name = own.name == vehicle.name or own.name.startswith(f"{vehicle.name} (")
        if same_name and own == (copy := replace(vehicle, id=own.id, name=own.name)):
            return project, copy
    name = free_name(vehicle.name, {own.name for own in project.vehicles})
    copy = replace(vehicle, id=new_id(), name=name)
    return put_vehicle(project, copy), copy


def put_train_with_vehicles(project: Project, train: Train, vehicles: Iterable[Vehicle]) -> Project:
    """Add or change a train that names vehicles of a catalogue: the project gets its own copies."""
    own_ids = {}
    for vehicle in vehicles:
        if vehicle.id in train.vehicle_ids and vehicle.id not in project.by_id:
            project, own = adopt(project, vehicle)
            own_ids[vehicle.id] = own.id

    def load_of(load: Load) -> Load:
        wagons = (replace(g, wagon_id=own_ids.get(g.wagon_id, g.wagon_id)) for g in load.wagons)
        return replace(load, wagons=tuple(wagons))

    def own_id(vehicle_id: str | None) -> str | None:
        return own_ids.get(vehicle_id or "", vehicle_id)

    helpers = (replace(h, locomotive_id=own_id(h.locomotive_id) or "") for h in train.assistance)
    train = replace(
        train,
        locomotive_id=own_id(train.locomotive_id),
        load=load_of(train.load),
        calls=tuple(replace(c, load=load_of(c.load)) if c.load else c for c in train.calls),
        assistance=tuple(helpers),
        timing=replace(train.timing, reference_id=own_id(train.timing.reference_id)),
    )
    return put_trains(project, train)


def _refuse_if_used(users: list[Train]) -> None:
    if users:
        raise ZuglaufError(tr("Train {train} still uses it.", train=users[0].number))
