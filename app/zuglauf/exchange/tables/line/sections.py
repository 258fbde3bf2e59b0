"""Rows of a line's table that close a section, or sum up all of them."""

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.heads import is_figure
from zuglauf.exchange.tables.line.evidence import names_total
from zuglauf.exchange.tables.table import Row, Table

_OF_A_PLACE = ("station", "kind", "tracks", "charger_kw", "elevation_m", "ground_m")
_OF_A_SECTION = (
    *("gradient_permille", "fall_permille", "rise_or_fall"),
    *("speed_kmh", "radius_m", "tunnel", "line_tracks", "electrified"),
)


def placed_at_ends(rows: list[Row], ends_m: list[float]) -> list[tuple[float, Row]]:
    """Place rows that each close a section.

    A row's gradient and limit lead up to its place; its station and height stand there.
    """
    placed = []
    for row, start_m, end_m in zip(rows, [0.0, *ends_m], ends_m, strict=False):
        if end_m < start_m:
            raise row.error("to_km", tr("The chainage must rise throughout, or fall."))
        placed.append((start_m, row.rewritten(dict.fromkeys(_OF_A_PLACE, ""))))
        placed.append((end_m, row.rewritten(dict.fromkeys(_OF_A_SECTION, ""))))
    if not ends_m or not ends_m[-1]:
        raise ZuglaufError(tr("A line needs rows for two different places at least."))
    return placed


def take_named_total(table: Table) -> Row | None:
    """Removes a last row that calls itself the total. One with a chainage is a place."""
    if "details" in table or len(table.rows) < 2:
        return None
    last = table.rows[-1]
    if not names_total(last.cells) or is_figure(last.cell("km")):
        return None
    table.notes.append(tr("Row {row} holds totals and was skipped.", row=last.number))
    return table.rows.pop()


def is_bare_total(row: Row, lengths_m: list[float]) -> bool:
    """Whether the last length is the sum of the others, and its row says nothing of a section."""
    *parts_m, last_m = lengths_m
    if any(map(row.text, _OF_A_SECTION)) or sum(map(bool, parts_m)) < 2:
        return False
    if is_total := abs(sum(parts_m) - last_m) <= 1e-3 * last_m:  # the parts may be rounded
        doubt = tr("This is the sum of the lengths above it, and was not taken for a section.")
        row.table.notes.append(Loss(f"{row.place('length_m')}: {doubt}"))
    return is_total
