"""Effort curves and printed load tables, as tables."""

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import parse_gradient, parse_number
from zuglauf.common.units import KMH, KN, TONNE, G
from zuglauf.exchange.cells import Cell, split_cells
from zuglauf.exchange.line_table import GRADIENT_UNITS, SPEED_UNITS, gradient_of, heads
from zuglauf.exchange.table import Column, Layout, Table, find_layout
from zuglauf.model.checks import check_range
from zuglauf.model.vehicles import EffortCurve

_SPEED = Column("speed_kmh", heads("speed v velocity geschwindigkeit"), SPEED_UNITS)
LOAD_UNITS = {"t": TONNE, "tonnes": TONNE, "tonnen": TONNE, "kg": 1.0}
LOAD_HEADS = heads("load trailingload last anhaengelast zuglast wagengewicht")
EFFORT_COLUMNS = (
    _SPEED,
    Column(
        "effort_kn",
        heads("effort tractiveeffort force f z zugkraft"),
        {"kn": KN, "n": 1.0, "kg": G, "kp": G, "kgf": G, "lbf": 0.45359237 * G},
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
    points: list[tuple[float, float]] = []
    for row in table.rows:
        speed_ms, effort_n = row.quantity("speed_kmh", small=True), row.quantity("effort_kn")
        if speed_ms is None or effort_n is None:
            raise row.error(None, tr("A speed and an effort are needed."))
        with at_place(row.place()):
            EffortCurve(
                (points[-1], (speed_ms, effort_n))
                if points
                else ((speed_ms, effort_n), (speed_ms + 1, 0))
            )
        points.append((speed_ms, effort_n))
    return EffortCurve(tuple(points))


def read_load_table(text: str) -> list[tuple[float, float, float]]:
    """Gradient, speed and load of each cell: from a grid, or from three columns."""
    if (
        not any(sign in text for sign in "\t;")
        and ", " not in text
        and text.count(" ") > text.count(",")
    ):
        text = "\n".join("\t".join(line.split()) for line in text.splitlines())  # copied from a PDF
    cells = split_cells(text)
    layout, rows = find_layout(cells, _LOAD_COLUMNS), [row for row in cells.rows if any(row)]
    if (
        len(layout.columns) < 3
        and len(rows) > 2
        and {len(row) for row in rows} == {3}
        and _are_triples(rows)
    ):
        layout = Layout(-1, {c.key: (i, next(iter(c.units))) for i, c in enumerate(_LOAD_COLUMNS)})
    found = []
    if len(layout.columns) == 3:
        for row in Table(cells, _LOAD_COLUMNS, layout, []).rows:
            gradient, speed_ms, load_kg = (
                gradient_of(row),
                row.quantity("speed_kmh", small=True),
                row.quantity("load_t"),
            )
            if gradient is None or speed_ms is None:
                raise row.error(None, tr("A gradient and a speed are needed."))
            with at_place(row.place()):
                found += [] if load_kg is None else [_checked(gradient, speed_ms, load_kg)]
        return found
    if len(rows) < 2:
        raise ZuglaufError(tr("A load table needs loads at two speeds or more."))
    speeds = rows[0][-(max(map(len, rows[1:])) - 1) :]  # the corner may be empty or missing
    for number, line in enumerate(rows[1:], 2):
        for column, (speed, load) in enumerate(zip(speeds, line[1:], strict=False), 2):
            if str(load).strip("-–— "):
                with at_place(tr("row {row}, column {column}", row=number, column=column)):
                    speed_ms = parse_number(str(speed).removesuffix("km/h")) * KMH
                    found.append(
                        _checked(
                            parse_gradient(str(line[0])), speed_ms, parse_number(str(load)) * TONNE
                        )
                    )
    return found


def _are_triples(rows: list[list[Cell]]) -> bool:
    """In a grid no gradient comes twice."""
    return len({row[0] for row in rows[1:]}) < len(rows) - 1


def _checked(gradient: float, speed_ms: float, load_kg: float) -> tuple[float, float, float]:
    check_range(mark("A gradient"), gradient, 0, 250, "‰")
    check_range(mark("A speed"), speed_ms, 1, 600, "km/h", KMH)
    check_range(mark("The load"), load_kg, 0, 50_000, "t", TONNE)
    return gradient, speed_ms, load_kg
