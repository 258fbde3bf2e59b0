"""Effort curves and printed load tables, as tables."""

import re
from collections.abc import Iterable, Iterator

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import parse_gradient, parse_number
from zuglauf.common.units import KMH, KN, LONG_TON, POUND, TONNE, G
from zuglauf.exchange.syntax.cells import Cell, split_cells
from zuglauf.exchange.syntax.limits import check_length
from zuglauf.exchange.tables.line.columns import GRADIENT_UNITS, SPEED_UNITS
from zuglauf.exchange.tables.line.gradients import gradient_of
from zuglauf.exchange.tables.table import Column, Layout, Row, Table, find_layout, heads
from zuglauf.model.support.checks import check_range
from zuglauf.model.vehicles import EffortCurve

_SPEED = Column("speed_kmh", heads("speed v velocity geschw geschwindigkeit"), SPEED_UNITS)
LOAD_UNITS = {
    "t": TONNE,
    "tonnes": TONNE,
    "tonnen": TONNE,
    "kg": 1.0,
    "tons": LONG_TON,
    "shorttons": 2000 * POUND,
    "cwt": 112 * POUND,
    "lb": POUND,
}
LOAD_HEADS = heads("load trailingload last anhaengelast zuglast wagengewicht")
FORCE_UNITS = {
    "kn": KN,
    "n": 1.0,
    "kg": G,
    "kp": G,
    "kgf": G,
    "lbf": POUND * G,
    "dan": 10.0,
    "mp": TONNE * G,
    "tonf": LONG_TON * G,
}
EFFORT_COLUMNS = (
    _SPEED,
    Column(
        "effort_kn",
        heads("effort tractiveeffort tractiveforce tractionforce force f z zugkraft"),
        FORCE_UNITS,
        needs_unit=heads("traction te"),
    ),
)
_LOAD_COLUMNS = (
    Column("gradient_permille", heads("gradient grade neigung steigung"), GRADIENT_UNITS),
    _SPEED,
    Column("load_t", LOAD_HEADS, LOAD_UNITS),
)


def read_effort_table(table: Table) -> EffortCurve:
    table.require("speed_kmh")
    table.require("effort_kn")
    return effort_curve(table.rows)


def effort_curve(rows: Iterable[Row]) -> EffortCurve:
    points: list[tuple[float, float]] = []
    for row in rows:
        speed_ms, effort_n = row.quantity("speed_kmh", small=True), row.quantity("effort_kn")
        if speed_ms is None or effort_n is None:
            raise row.error(None, tr("A speed and an effort are needed."))
        points.append((speed_ms, effort_n))
        with at_place(row.place()):  # checked row by row, so that a refusal names its row
            EffortCurve(tuple(points[-2:]) if points[1:] else (*points, (speed_ms + 1, 0)))
    return EffortCurve(tuple(points))


def read_load_table(text: str) -> list[tuple[float, float, float]]:
    """Gradient, speed and load of each cell: from a grid, or from three columns."""
    is_parted = any(sign in text for sign in ("\t", ";", ", "))
    if not is_parted and text.count(" ") > text.count(","):  # copied from a PDF
        text = "\n".join("\t".join(line.split()) for line in text.splitlines())
    cells = split_cells(text)
    for cell in (cell for row in cells.rows for cell in row):
        check_length(str(cell))
    layout, rows = find_layout(cells, _LOAD_COLUMNS), [row for row in cells.rows if any(row)]
    if len(layout.columns) < 3 and _are_triples(rows):
        layout = Layout(-1, {c.key: (i, next(iter(c.units))) for i, c in enumerate(_LOAD_COLUMNS)})
    if len(layout.columns) == 3:
        return list(_listed_loads(Table(cells, _LOAD_COLUMNS, layout, [])))
    if len(rows) < 2:
        raise ZuglaufError(tr("A load table needs loads at two speeds or more."))
    return list(_grid_loads(rows))


def _listed_loads(table: Table) -> Iterator[tuple[float, float, float]]:
    for row in table.rows:
        gradient, speed_ms = gradient_of(row), row.quantity("speed_kmh", small=True)
        if gradient is None or speed_ms is None:
            raise row.error(None, tr("A gradient and a speed are needed."))
        if (load_kg := row.quantity("load_t")) is not None:
            with at_place(row.place()):
                yield _checked(gradient, speed_ms, load_kg)


def _grid_loads(rows: list[list[Cell]]) -> Iterator[tuple[float, float, float]]:
    """The loads of a grid with speeds across and gradients down.

    The corner may be empty or missing.
    """
    speeds = rows[0][-(max(map(len, rows[1:])) - 1) :]
    for number, (gradient, *loads) in enumerate(rows[1:], 2):
        for column, load in enumerate(map(str, loads), 2):
            if not load.strip("-–— "):
                continue
            with at_place(tr("row {row}, column {column}", row=number, column=column)):
                if column - 2 >= len(speeds):
                    raise ZuglaufError(tr("A gradient and a speed are needed."))
                speed_ms = parse_number(str(speeds[column - 2]).removesuffix("km/h")) * KMH
                # Loads are printed in whole tonnes, so 1.200 is a thousand and more.
                tonnes = parse_number(re.sub(r"^([1-9]\d?)[.,](\d{3})$", r"\1\2", load))
                yield _checked(parse_gradient(str(gradient)), speed_ms, tonnes * TONNE)


def _are_triples(rows: list[list[Cell]]) -> bool:
    """Whether the rows are a list and not a grid, in which no gradient comes twice."""
    repeats = len({row[0] for row in rows[1:]}) < len(rows) - 1
    return repeats and {len(row) for row in rows} == {3}


def _checked(gradient: float, speed_ms: float, load_kg: float) -> tuple[float, float, float]:
    check_range(mark("A gradient"), gradient, 0, 250, "‰")
    check_range(mark("A speed"), speed_ms, 1, 600, "km/h", KMH)
    check_range(mark("The load"), load_kg, 0, 50_000, "t", TONNE)
    return gradient, speed_ms, load_kg
