"""railtoolkit running paths: reading schema versions 2022.05 and 2024.07, writing the latter."""

import math
import re
from collections.abc import Sequence

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.survey import (
    check_gradient,
    check_limit,
    profile_from_gradients,
    stretches,
)
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.syntax.tree import Node
from zuglauf.model.chainage import Chainage
from zuglauf.model.edits.line import stations_with_ends
from zuglauf.model.line import Line, SpeedLimit, TimingPoint
from zuglauf.model.support.checks import MAX_NAME_LENGTH, check_position

_TRAIN_SHARES = {"front": 0.0, "middle": 0.5, "rear": 1.0}
_PATH_KEYS = ("id", "UUID", "name", "description", "characteristic_sections", "points_of_interest")
_FASTEST_KMH = 600
_NUMBER_LIKE = re.compile(r"[-+.\d][-+.\deEo]*$")

Section = tuple[float, float, float]  # position, limit and resistance, for an outward train


def read_paths(document: Node) -> Imported:
    imported = Imported()
    imported.lines = [_line(path, imported.notes) for path in document["paths"]]
    if not imported.lines:
        raise document["paths"].error(tr("There is no path."))
    return imported


def _fields(entry: Node, notes: list[str], *names: str) -> list[Node | None]:
    """An entry's values by name.

    Version 2022.05 lists an entry's values in this order; 2024.07 names them.
    """
    if isinstance(entry.value, list):
        return [*entry.row(len(names))]
    entry.note_other_keys(names, notes)
    return [entry[names[0]], *(entry.get(name) for name in names[1:])]


def _line(path: Node, notes: list[str]) -> Line:
    path.note_other_keys(_PATH_KEYS, notes)
    sections = path["characteristic_sections"]
    rows = [_fields(entry, notes, "position", "speed", "resistance") for entry in sections]
    marks_m = [row[0].number() for row in rows if row[0]]
    if len(marks_m) < 2:
        raise sections.error(tr("A path needs at least two sections."))
    for entry, mark_m in zip(sections, marks_m, strict=True):
        with at_place(entry):
            check_position(mark_m)
    chainage = Chainage(marks_m[0], descending=marks_m[-1] < marks_m[0])
    gradients: list[tuple[float, float]] = []
    speeds: list[tuple[float, float | None]] = []
    end_m = -1.0
    for entry, mark_m, (_, speed, resistance) in zip(sections, marks_m, rows, strict=True):
        if chainage.position_of(mark_m) <= end_m:
            raise entry.error(tr("The positions must all rise, or all fall."))
        end_m = chainage.position_of(mark_m)
        if resistance:
            gradients.append((end_m, permille := resistance.number()))
            with at_place(resistance):
                check_gradient(permille)
        if speed:
            speeds.append((end_m, speed_ms := speed.number() * KMH))
            with at_place(speed):
                check_limit(speed_ms)
    points = []
    for entry in path.get("points_of_interest") or ():
        point = _timing_point(entry, chainage, notes)
        if 0 <= point.position_m <= end_m:
            points.append(point)
        else:
            notes.append(
                Loss(tr("“{name}” lies beyond the line and was left out.", name=point.name))
            )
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


def _timing_point(entry: Node, chainage: Chainage, notes: list[str]) -> TimingPoint:
    position, label, measure = _fields(entry, notes, "position", "label", "measure")
    share = _TRAIN_SHARES.get(measure.text().lower() if measure else "front")
    if position is None or label is None or share is None:
        raise entry.error(tr("A point needs a position, a label, and front, middle or rear."))
    name, position_m = label.text(), chainage.position_of(position.number())
    with at_place(entry):
        return TimingPoint(name, position_m, share)


def path_yaml(line: Line, sections: Sequence[Section], notes: list[str]) -> bytes:
    import yaml

    notes.append(
        tr(
            "The path is the outward direction: curves are folded into its resistance, and "
            "stations become points of interest. Tunnels are left out."
        )
    )
    if line.electrified or line.allowances or any(each.charger_w for each in line.stations):
        notes.append(tr("Wires, chargers and allowances were left out."))
    shift_m = line.chainage.origin_m
    if line.chainage.descending or line.chainage.jumps:
        shift_m = -line.start_m
        notes.append(tr("The positions count from the start of the line, as they must rise."))
    # A section without a speed would keep the one before it.
    is_limited = [math.isfinite(limit_ms) for _, limit_ms, _ in sections]
    if any(is_limited) and not all(is_limited):
        notes.append(tr("Where there is no limit, {speed} km/h is written.", speed=_FASTEST_KMH))
    rows = {}
    for at_m, limit_ms, rise in (*sections, (line.end_m, *sections[-1][1:])):
        position = round(at_m + shift_m, 3)
        speed = {"speed": min(round(limit_ms / KMH, 9), _FASTEST_KMH)} if any(is_limited) else {}
        rows[position] = {"position": position, **speed, "resistance": round(rise, 8) + 0.0}
    measures = {share: name for name, share in _TRAIN_SHARES.items()}
    points = [(station.position_m, station.name, "front") for station in line.stations]
    points += (
        (point.position_m, point.name, measures.get(point.train_share, "middle"))
        for point in line.timing_points
    )
    path = {
        "id": line.name,
        "description": line.name,
        "points_of_interest": [
            {"position": position, "label": name, "measure": part}
            for position, name, part in sorted({(round(m + shift_m, 3), *p) for m, *p in points})
        ],
        "characteristic_sections": list(rows.values()),
    }
    document = {
        "schema": "https://railtoolkit.org/schema/running-path.json",
        "schema_version": "2024.07",
        "paths": [path],
    }

    class Dumper(yaml.SafeDumper):
        """Quotes a name like 08 or 1e3, which is text to PyYAML and a number to YAML 1.2."""

    Dumper.add_implicit_resolver("tag:yaml.org,2002:float", _NUMBER_LIKE, None)
    text = yaml.dump(
        document, Dumper=Dumper, default_flow_style=None, allow_unicode=True, sort_keys=False
    )
    return text.encode()
