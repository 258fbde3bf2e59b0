"""Telling from its heads what a table is about, and handing it to its reader."""

from contextlib import nullcontext
from enum import StrEnum

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.syntax.cells import Cells
from zuglauf.exchange.tables.line.columns import GROUND_COLUMNS, LINE_COLUMNS
from zuglauf.exchange.tables.line.reader import read_ground_table, read_line_table
from zuglauf.exchange.tables.stock import STOCK_COLUMNS, read_stock_table
from zuglauf.exchange.tables.table import Column, Layout, Table, find_layout
from zuglauf.exchange.tables.trains.matrix import is_matrix, read_matrix
from zuglauf.exchange.tables.trains.reader import LIST_COLUMNS, read_trains_table
from zuglauf.exchange.tables.vehicles import EFFORT_COLUMNS
from zuglauf.model.support.checks import printable_name


class TableKind(StrEnum):
    """What a table is about, which decides its columns and its reader."""

    LINE = "line"
    GROUND = "ground"
    TRAINS = "trains"
    MATRIX = "matrix"
    EFFORT = "effort"


COLUMNS: dict[TableKind, tuple[Column, ...]] = {
    TableKind.LINE: LINE_COLUMNS,
    TableKind.GROUND: GROUND_COLUMNS,
    TableKind.TRAINS: LIST_COLUMNS,
    TableKind.MATRIX: (),  # its reader finds the stations and trains itself
    TableKind.EFFORT: STOCK_COLUMNS,
}
_BESIDE_STATIONS = {
    "km",
    "chains",
    "station",
    "tracks",
    "kind",
    "tunnel",
    "sidings",
    "electrified",
    "charger_kw",
    "latitude",
    "longitude",
}
_NO_LAYOUT = Layout(-1, {})


def layout_for(cells: Cells, kind: TableKind) -> Layout:
    return find_layout(cells, COLUMNS[kind]) if COLUMNS[kind] else _NO_LAYOUT


def _may_be_matrix(cells: Cells, layouts: dict[TableKind, Layout]) -> bool:
    """Whether the cells may be a timetable matrix.

    Not so a table with the heads of another kind, whose 1:40 may be a gradient.
    """
    line, trains = layouts[TableKind.LINE].columns.keys(), layouts[TableKind.TRAINS].columns.keys()
    if "train" in trains and not line & {"km", "length_m"}:
        return True
    figures = {key.removesuffix(" again") for key in line} - _BESIDE_STATIONS
    if any("SO" in row for row in cells.rows[: layouts[TableKind.LINE].head_row + 1]):
        figures.discard("elevation_m")  # the German top of rail is the British Saturdays only
    return not (figures and len(line) > 1) and len(layouts[TableKind.EFFORT].columns) < 2


def _lists_calls(layout: Layout) -> bool:
    keys = layout.columns.keys()
    if {"arrival again", "departure again"} <= keys:  # a pair of columns for each train
        return False
    return {"train", "station"} <= keys and bool({"arrival", "departure"} & keys)


def guess_table(cells: Cells) -> tuple[TableKind, Layout]:
    kind, layout = _guess(cells)
    return kind, layout_for(cells, kind) if kind is TableKind.EFFORT else layout


def _guess(cells: Cells) -> tuple[TableKind, Layout]:
    # Only speed and effort tell its kind: a train's name and length are heads of other tables too.
    layouts = {TableKind.EFFORT: find_layout(cells, EFFORT_COLUMNS)}
    layouts = {kind: layouts.get(kind) or layout_for(cells, kind) for kind in TableKind}
    if _lists_calls(layouts[TableKind.TRAINS]):
        return TableKind.TRAINS, layouts[TableKind.TRAINS]
    if is_matrix(cells, beyond_doubt=not _may_be_matrix(cells, layouts)):
        return TableKind.MATRIX, _NO_LAYOUT
    line = layouts[TableKind.LINE].columns
    if "ground_m" in line and not {"gradient_permille", "elevation_m"} & line.keys():
        return TableKind.GROUND, layouts[TableKind.GROUND]
    has_effort = "effort_kn" in layouts[TableKind.EFFORT].columns
    if (has_effort and "km" not in line) or line.keys() == {"speed_kmh"}:
        return TableKind.EFFORT, layouts[TableKind.EFFORT]
    if {"arrival", "departure"} & layouts[TableKind.TRAINS].columns.keys():
        return TableKind.TRAINS, layouts[TableKind.TRAINS]
    kind = max(layouts, key=lambda each: len(layouts[each].columns))
    return kind, layouts[kind]


def read_table(
    cells: Cells, kind: TableKind, layout: Layout, name: str, imported: Imported
) -> None:
    if kind is TableKind.MATRIX:
        imported.trains += read_matrix(cells, imported.notes)
        return
    if not layout.columns:
        raise ZuglaufError(
            tr(
                "No row of heads was found. A line needs heads such as “km” and "
                "“gradient_permille”; trains need “train”, “station” and “departure”."
            )
        )
    table = Table(cells, COLUMNS[kind], layout, imported.notes)
    match kind:
        case TableKind.LINE:
            read_line_table(table, name, imported)
        case TableKind.GROUND:
            read_ground_table(table, name, imported)
        case TableKind.TRAINS:
            imported.trains += read_trains_table(table)
        case TableKind.EFFORT:
            read_stock_table(table, name, imported)


def read_tables(sheets: dict[str, Cells], name: str) -> Imported:
    """Read every sheet of a workbook whose heads are known."""
    imported = Imported()
    guesses = {title: guess_table(cells) for title, cells in sheets.items() if not cells.is_empty}
    if not guesses:
        raise ZuglaufError(tr("The file is empty."))
    known = [
        title
        for title, (kind, layout) in guesses.items()
        if len(layout.columns) > 1 or kind is TableKind.MATRIX
    ]
    stock = [title for title in known if guesses[title][0] is TableKind.EFFORT]
    for title, (kind, layout) in guesses.items():
        taken = {TableKind.GROUND: imported.ground, TableKind.EFFORT: imported.curve}.get(kind)
        if taken or title not in (known or list(guesses)[:1]):
            imported.notes.append(tr("{what} was left out.", what=f"“{title}”"))
            continue
        with at_place(f"“{title}”") if len(guesses) > 1 else nullcontext():
            own_name = printable_name(title) if title in stock and stock[1:] else name
            read_table(sheets[title], kind, layout, own_name, imported)
    return imported
