"""Tracks of the TTOBench library, in JSON."""

from collections.abc import Callable
from itertools import pairwise

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KM, KMH
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.survey import (
    check_gradient,
    check_limit,
    curve_formula_for,
    profile_from_gradients,
    stretches,
    transition,
)
from zuglauf.exchange.syntax.tree import Node
from zuglauf.model.line import Curve, Line, SpeedLimit
from zuglauf.model.station import Station
from zuglauf.model.support.checks import check_position

_KEYS = ("metadata", "altitude", "stops", "speed limits", "gradients", "curvatures")
_LENGTHS = {"m": 1.0, "km": KM}
_SPEEDS = {"km/h": KMH, "m/s": 1.0}
_SLOPES = {"permil": 1.0, "‰": 1.0, "percent": 10.0, "%": 10.0}


def read_track(document: Node, fallback_name: str) -> Imported:
    imported = Imported()
    document.note_other_keys(_KEYS, imported.notes)
    stops = document["stops"]
    scale = _scale(stops, "unit", _LENGTHS)
    positions_m = _rising([(stop, stop.number() * scale) for stop in stops["values"]])
    if len(positions_m) < 2 or positions_m[0] != 0:
        raise stops.error(tr("A track needs at least two stops, the first at position 0."))
    end_m = positions_m[-1]
    with at_place(stops):
        check_position(end_m)
    names = [tr("Stop {number}", number=number + 1) for number in range(len(positions_m))]
    names[0], names[-1] = tr("Start"), tr("End")
    altitude_m = 0.0
    if altitude := document.get("altitude"):
        altitude_m = altitude["value"].number() * _scale(altitude, "unit", _LENGTHS)
    gradients = _changes(document.get("gradients"), "slope", _SLOPES, end_m, check_gradient)
    speeds = _changes(document["speed limits"], "velocity", _SPEEDS, end_m, check_limit)
    curves = _curves(document.get("curvatures"), end_m)
    metadata = document.get("metadata")
    line = Line(
        metadata.text_or("id", fallback_name) if metadata else fallback_name,
        profile_from_gradients(gradients, 0, end_m, altitude_m),
        tuple(map(Station, names, positions_m)),
        curves=curves,
        limits=stretches(speeds, end_m, SpeedLimit),
        curve_formula=curve_formula_for(curves, imported.notes),
    )
    imported.lines.append(line)
    return imported


def _scale(units: Node | None, key: str, known: dict[str, float]) -> float:
    """The size of the unit that the file names, or else of the first of the known ones."""
    if units is None or (unit := units.get(key)) is None:
        return next(iter(known.values()))
    if unit.text().lower() not in known:
        raise unit.error(tr("It must be one of: {choices}.", choices=", ".join(known)))
    return known[unit.text().lower()]


def _rising(positions: list[tuple[Node, float]]) -> list[float]:
    for (_, before_m), (node, position_m) in pairwise(positions):
        if position_m <= before_m:
            raise node.error(tr("The positions must rise."))
    return [position_m for _, position_m in positions]


def _rows(table: Node, width: int, end_m: float) -> list[tuple[float, list[Node]]]:
    rows = [entry.row(width) for entry in table["values"]]
    scale = _scale(table.get("units"), "position", _LENGTHS)
    positions_m = _rising([(row[0], row[0].number() * scale) for row in rows])
    for row, position_m in zip(rows, positions_m, strict=True):
        if not 0 <= position_m <= end_m:
            raise row[0].error(tr("This lies beyond the end of the line."))
    return [(position_m, row[1:]) for position_m, row in zip(positions_m, rows, strict=True)]


def _changes(
    table: Node | None,
    unit: str,
    known: dict[str, float],
    end_m: float,
    check: Callable[[float], None],
) -> list[tuple[float, float]]:
    if table is None:
        return []
    scale = _scale(table.get("units"), unit, known)
    changes = []
    for at_m, (node,) in _rows(table, 2, end_m):
        changes.append((at_m, value := node.number() * scale))
        with at_place(node):
            check(value)
    return changes


def _curves(table: Node | None, end_m: float) -> tuple[Curve, ...]:
    if table is None:
        return ()

    def curvature(radius: Node, unit: str) -> float:
        if radius.text().lower().lstrip("+-") in ("inf", "infinity"):
            return 0.0
        if not (radius_m := radius.number() * _scale(table.get("units"), unit, _LENGTHS)):
            raise radius.error(tr("A radius cannot be zero."))
        return 1 / radius_m

    curves: list[Curve] = []
    for (start_m, (first, last)), (until_m, _) in pairwise([*_rows(table, 3, end_m), (end_m, [])]):
        ends = curvature(first, "radius at start"), curvature(last, "radius at end")
        with at_place(first):
            curves += transition(start_m, until_m, *ends)
    return tuple(curves)
