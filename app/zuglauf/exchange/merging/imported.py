"""How what a reader has found joins a project."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import HOUR, KMH, TONNE
from zuglauf.exchange.merging.categories import AXLE_LIMITS_APPLY
from zuglauf.exchange.merging.found import Formation, Ground, Imported
from zuglauf.exchange.merging.network.joining import has_namesakes, line_names, with_junctions
from zuglauf.exchange.merging.operation.ties import Arrival, with_ties
from zuglauf.exchange.merging.timetables import with_listed_trains
from zuglauf.exchange.merging.vehicles import guessed_mass_kg
from zuglauf.exchange.merging.whole import with_whole
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.distant_signal import with_suitable_distant_signal
from zuglauf.model.edits.land.site import on_site
from zuglauf.model.edits.line import lay_ground, overdrawn
from zuglauf.model.edits.project import adopt, new_line, put_line, put_train_with_vehicles
from zuglauf.model.edits.trains import new_train
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.project import Project
from zuglauf.model.support.checks import free_name
from zuglauf.model.train import Load, Train
from zuglauf.model.vehicles import EffortCurve, Locomotive, Power, Vehicle


def with_distant_signals(line: Line, notes: list[str]) -> Line:
    """The line with distant signals to suit its speed, where its file does not place them."""
    suited = with_suitable_distant_signal(line)
    if suited is not line:
        notes.append(
            tr(
                "The distant signals of “{name}” were put {distance} ahead, to suit its speed.",
                name=line.name,
                distance=line.measures.length.rounded(0).text(suited.signalling.distant_signal_m),
            )
        )
    return suited


def plain_stock(locomotive: Locomotive, load_t: float) -> Imported:
    """A locomotive and a mass behind it, as if a file had given them."""
    return Imported(formations=[Formation("1", locomotive, Load(load_t * TONNE), goods=False)])


def merge(
    project: Project,
    imported: Imported,
    line_id: str,
    catalogue: Sequence[Vehicle],
    *,
    join: bool = False,
) -> Project:
    """The project with the imported things. They go on the file's own line, or else this one.

    With `join`, its lines meet the others at stations of the same name.
    """
    project = with_lines(project, imported, line_id)
    joining = [line.id for line in imported.lines if join]
    project = with_junctions(project, [imported], imported.notes, joining)
    project, arrivals = with_traffic(project, imported, line_id, catalogue, line_names([imported]))
    return with_ties(project, arrivals, imported.notes)


def would_join(project: Project, imported: Imported) -> bool:
    """Whether `join` makes a difference to merging this."""
    lines = (*project.lines, *(each for each in imported.lines if each.id not in project.by_id))
    junctions = project.junctions + (imported.whole.junctions if imported.whole else ())
    together = replace(project, lines=lines, junctions=junctions)
    return bool(imported.lines) and has_namesakes(together, imported)


def with_lines(project: Project, imported: Imported, line_id: str) -> Project:
    for line in imported.lines:
        taken = {other.name for other in project.lines if other.id != line.id}
        name = free_name(line.name, taken | {each.name for each in project.corridors})
        changes: list[str] = []
        project = put_line(project, on_site(replace(line, name=name), project, changes))
        imported.notes += map(Loss, changes)
    if imported.whole:  # now, so that its trains follow if its lines are joined to others
        project = with_whole(project, imported.whole)
    if imported.ground:
        line = project.line(imported.lines[0].id if imported.lines else line_id)
        project = put_line(project, with_ground(line, imported.ground, imported.notes))
    return project


def with_traffic(
    project: Project,
    imported: Imported,
    line_id: str,
    catalogue: Sequence[Vehicle],
    new_lines: Mapping[str, str],
) -> tuple[Project, list[Arrival]]:
    """The project with a file's vehicles and trains, which still need `with_ties`.

    `new_lines` are ids by the files' names.
    """
    line = project.line(imported.lines[0].id if imported.lines else line_id)
    for vehicle in imported.vehicles:
        project, _ = adopt(project, vehicle)
    if imported.curve:
        project, _ = adopt(project, _engine_for(*imported.curve, imported.notes))
    known = {train.id for train in project.trains}
    for formation in imported.formations:
        project = _with_formation(project, line, formation, imported.vehicles)
    project, arrivals = with_listed_trains(project, line, imported, catalogue, new_lines)
    hauled = (each for each in project.trains if each.id not in known and each.locomotive_id)
    old = (each for each in hauled if _is_under_old_rules(project, each))
    categories = (project.category(train.category_id) for train in old)
    if line.max_axles is None and (goods := [each.name for each in categories if each.goods]):
        note = tr(AXLE_LIMITS_APPLY, names=some_of(goods))
        if not project.old_rules_for_all:
            note += " " + tr("They hold only for trains with a steam locomotive or old wagons.")
        imported.notes.append(note)
    return project, arrivals


def _is_under_old_rules(project: Project, train: Train) -> bool:
    working = (train.vehicle_ids - {train.timing.reference_id}) | {train.locomotive_id}
    return project.old_rules_for_all or any(v.is_old for v in project.vehicles if v.id in working)


def with_ground(line: Line, ground: Ground, notes: list[str]) -> Line:
    if isinstance(line, JoinedLine):
        raise ZuglaufError(tr("A ground line belongs to one line. Choose that, not a corridor."))
    if line.is_blank and not line.ground and line.profile == new_line(line.name).profile:
        return lay_ground(replace(line, chainage=ground.chainage or line.chainage), ground.points)
    placed: dict[float, GradientPoint] = {}
    position_m = line.start_m
    for point in ground.points:
        try:
            if ground.chainage:
                position_m = line.chainage.position_of(
                    ground.chainage.at(point.position_m), position_m
                )
            else:
                position_m = line.start_m + point.position_m
            placed[round(position_m, 2)] = replace(point, position_m=position_m)
        except ZuglaufError:
            continue
    if not placed or max(placed) <= line.start_m or min(placed) >= line.end_m:
        raise ZuglaufError(tr("The ground line does not lie along the line's chainage."))
    if lost := len(ground.points) - len(placed):
        notes.append(
            Loss(
                tr("Ground points that the chainage jumps over were left out: {count}.", count=lost)
            )
        )
    stroke = list(placed.values())
    if stroke[0].position_m > stroke[-1].position_m:
        stroke = [point.mirrored() for point in stroke]
    return replace(line, ground=overdrawn(line.ground, stroke))


def _engine_for(name: str, curve: EffortCurve, notes: list[str]) -> Locomotive:
    guess = tr(
        "The effort curve is imported. Mass, length and resistance are guesses: please enter them."
    )
    notes.append(Loss(guess))
    mass_kg = guessed_mass_kg(curve)
    return Locomotive(
        name=name,
        source=guess,
        power=Power.DIESEL,
        traction=curve,
        mass_kg=mass_kg,
        adhesive_mass_kg=mass_kg,
        length_m=16,
        top_speed_ms=max(curve.points[-1][0], 5 * KMH),
        gauge_m=None,
    )


def _with_formation(
    project: Project, line: Line, formation: Formation, wagons: list[Vehicle]
) -> Project:
    project, locomotive = adopt(project, formation.locomotive)
    alike = [category for category in project.categories if category.goods == formation.goods]
    number = free_name(formation.number, {train.number for train in project.trains})
    # Far enough apart that even a slow train has left the line before the next one enters.
    apart_h = math.ceil((line.end_m - line.start_m) / (30 * KMH) / HOUR)
    departure_s = (8 + apart_h * len(project.trains_on(line.id))) % 24 * HOUR
    train = new_train(line, (alike or project.categories)[0], number, departure_s)
    train = replace(train, locomotive_id=locomotive.id, load=formation.load)
    return put_train_with_vehicles(project, train, wagons)
