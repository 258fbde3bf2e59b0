"""railtoolkit running paths, schema versions 2022.05 and 2024.07."""

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.survey import profile_from_gradients, stretches
from zuglauf.exchange.tree import Node
from zuglauf.model.chainage import Chainage
from zuglauf.model.checks import MAX_NAME_LENGTH, check_range
from zuglauf.model.edit_line import stations_with_ends
from zuglauf.model.line import Line, SpeedLimit, TimingPoint

_TRAIN_SHARES = {"front": 0.0, "middle": 0.5, "rear": 1.0}


def read_paths(document: Node) -> Imported:
    imported = Imported()
    imported.lines = [_line(path, imported.notes) for path in document["paths"]]
    if not imported.lines:
        raise document["paths"].error(tr("There is no path."))
    return imported


def _fields(entry: Node, *names: str) -> list[Node | None]:
    """Version 2022.05 lists an entry's values in this order; 2024.07 names them."""
    if isinstance(entry.value, list):
        return [*entry.row(len(names))]
    return [entry[names[0]], *(entry.get(name) for name in names[1:])]


def _line(path: Node, notes: list[str]) -> Line:
    sections = path["characteristic_sections"]
    rows = [_fields(entry, "position", "speed", "resistance") for entry in sections]
    marks_m = [row[0].number() for row in rows if row[0]]
    if len(marks_m) < 2:
        raise sections.error(tr("A path needs at least two sections."))
    chainage = Chainage(marks_m[0], descending=marks_m[-1] < marks_m[0])
    gradients: list[tuple[float, float]] = []
    speeds: list[tuple[float, float | None]] = []
    end_m = -1.0
    for entry, mark_m, (_, speed, resistance) in zip(sections, marks_m, rows, strict=True):
        if chainage.position_of(mark_m) <= end_m:
            raise entry.error(tr("The positions must all rise, or all fall."))
        end_m = chainage.position_of(mark_m)
        if resistance:
            gradients.append((end_m, resistance.number()))
        if speed:
            speeds.append((end_m, speed_ms := speed.number() * KMH))
            with at_place(speed):
                check_range("speed", speed_ms, 1, 600, "km/h", KMH)
    points = []
    for entry in path.get("points_of_interest") or ():
        point = _timing_point(entry, chainage)
        if 0 <= point.position_m <= end_m:
            points.append(point)
        else:
            notes.append(tr("“{name}” lies beyond the line and was left out.", name=point.name))
    name = path.text_or("name", "") or path.text_or("description", "") or path["id"].text()
    with at_place(sections):
        return Line(
            name[:MAX_NAME_LENGTH],
            profile_from_gradients(gradients, 0, end_m),
            stations_with_ends((), 0, end_m),
            limits=stretches(speeds, end_m, SpeedLimit),
            timing_points=tuple(sorted(points, key=lambda point: point.position_m)),
            chainage=chainage,
        )


def _timing_point(entry: Node, chainage: Chainage) -> TimingPoint:
    position, label, measure = _fields(entry, "position", "label", "measure")
    share = _TRAIN_SHARES.get(measure.text().lower() if measure else "front")
    if position is None or label is None or share is None:
        raise entry.error(tr("A point needs a position, a label, and front, middle or rear."))
    name, position_m = label.text(), chainage.position_of(position.number())
    with at_place(entry):
        return TimingPoint(name, position_m, share)
