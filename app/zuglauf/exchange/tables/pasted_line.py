"""A piece of line from the clipboard, with heads or without, laid onto the line in hand."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise, zip_longest

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import number_or_none, parse_gradient, split_terms
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.imported import with_distant_signals, with_ground
from zuglauf.exchange.syntax.cells import Cells
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.kinds import TableKind, guess_table, read_table
from zuglauf.exchange.tables.table import Layout
from zuglauf.model.edits import chart as edit_chart
from zuglauf.model.line import Line
from zuglauf.model.rules import Signalling

_Column = list[str]
_PROFILE_KEYS = {"gradient_permille", "fall_permille", "elevation_m"}


def _reads(parse: Callable[[str], float], text: str) -> bool:
    try:
        parse(text)
    except ZuglaufError:
        return False
    return True


def _is_figure(text: str) -> bool:
    return number_or_none(text, small=True) is not None


def _holds_gradients(column: _Column) -> bool:
    """Whether the cells can be nothing but gradients. One mistyped cell does not hide them."""
    filled = [cell for cell in column if cell]
    spelled = [cell for cell in filled if _reads(parse_gradient, cell) and not _is_figure(cell)]
    return bool(spelled) and 2 * (len(spelled) + sum(map(_is_figure, filled))) > len(filled)


def _holds_names(column: _Column) -> bool:
    return any(cell[:1].isalpha() for cell in column)


def _holds_chains(miles: _Column, chains: _Column) -> bool:
    is_whole = all(re.fullmatch(r"\d*", cell) for cell in miles)
    return is_whole and all(re.fullmatch(r"[0-7]?\d([.,]\d\d?)?", cell) for cell in chains)


def _holds_lengths(column: _Column, line: Line) -> bool:
    """Whether a column holds lengths and not places.

    Places run one way, and none is given in chains or yards alone.
    """
    if not all(_reads(line.measures.parse_distance, cell) for cell in column):
        return False
    lengths_m = [line.measures.parse_distance(cell) for cell in column]
    rises = {b > a for a, b in pairwise(lengths_m)}
    units = {"".join(unit for _, unit in split_terms(cell)[1]) for cell in column}
    return all(lengths_m) and (len(rises) > 1 or units <= {"ch", "yd", "ft"})


def _guessed_heads(cells: Cells, line: Line, notes: list[str]) -> list[str] | None:
    """Heads for a chart or a list of stations that has none, by what its columns hold."""
    rows = [[str(cell) for cell in row] for row in cells.rows if any(row)]
    columns = [list(column) for column in zip_longest(*rows, fillvalue="")]
    if len(rows) < 2 or len(columns) < 2:
        return None
    heads = [""] * len(columns)
    graded = next((i for i, column in enumerate(columns) if _holds_gradients(column)), None)
    free = [i for i, column in enumerate(columns) if i != graded and any(column)]
    placed = [i for i in free if sum(any(map(str.isdigit, c)) for c in columns[i]) > len(rows) / 2]
    if not placed:
        return None
    first = placed[0]
    named = [i for i in free if i != first and _holds_names(columns[i])]
    in_miles = line.imperial or "ch" in "".join(columns[first])
    heads[first] = "Miles" if in_miles else "km"
    in_words = line.imperial or graded is None or re.search("[a-zA-Z]", "".join(columns[graded]))
    if (
        in_words
        and placed[1:2] == [first + 1]
        and _holds_chains(columns[first], columns[first + 1])
    ):
        heads[first : first + 2] = "Miles", "Chains"
        notes.append(Loss(tr("The first two columns were read as miles and chains.")))
    elif graded is None:
        return None
    elif all(columns[graded]) and not _holds_lengths(columns[first], line):
        return None  # places without an end, or lengths that happen to grow
    elif all(columns[graded]):
        heads[first] = "Length [ft]" if in_miles else "Length [m]"
        notes.append(Loss(tr("The figures were read as the gradients' lengths, not as places.")))
    if graded is not None:
        heads[graded] = "Gradient [‰]"
    elif not named:
        return None
    for index in named[:1]:
        heads[index] = "Station"
    rest = [i for i in free if not heads[i]]
    if graded is not None and len(rest) == 1 and rest[0] not in named:
        unit = "ft" if in_miles or "Chains" in heads else "m"
        heads[rest[0]] = f"Height [{unit}]"
        notes.append(Loss(tr("Column {column} was read as heights.", column=rest[0] + 1)))
    return heads


def _headed(cells: Cells, line: Line, notes: list[str]) -> tuple[Cells, TableKind, Layout] | None:
    if cells.is_empty:
        return None
    kind, layout = guess_table(cells)
    # A station may bear the name of a column, but no row of heads begins with a place.
    if len(layout.columns) < 2 or _reads(
        line.measures.parse_chainage, str(cells.rows[layout.head_row][0])
    ):
        if (heads := _guessed_heads(cells, line, notes)) is None:
            return None
        kind, layout = guess_table(replace(cells, rows=[[*heads], *cells.rows]))
        layout = replace(layout, head_row=-1)  # so that messages count the rows as pasted
    return (cells, kind, layout) if kind in (TableKind.LINE, TableKind.GROUND) else None


def with_pasted(line: Line, cells: Cells, notes: list[str], *, whole: bool = False) -> Line | None:
    """The line with the pasted table laid onto it.

    None if the cells are no table of a line. A `whole` table replaces the profile.
    """
    if (found := _headed(cells, line, notes)) is None:
        return None
    cells, kind, layout = found
    keys = layout.columns.keys()
    only_stations = "station" in keys and not keys & _PROFILE_KEYS
    if only_stations:  # the reader wants a profile, so it gets a level one that is not taken
        width, first = max(map(len, cells.rows)), layout.head_row + 1
        rows = [[*row, *[""] * (width - len(row)), "L" * any(row)] for row in cells.rows[first:]]
        cells, kind = replace(cells, rows=[*cells.rows[:first], *rows]), TableKind.LINE
        columns = {**layout.columns, "gradient_permille": (width, "permille")}
        layout = replace(layout, columns=columns)
    imported = Imported(notes=notes)
    read_table(cells, kind, layout, line.name, imported)
    if imported.ground:
        return with_ground(line, imported.ground, notes)
    chart, untrue = imported.lines[0], list[str]()
    with_distant_signals(replace(chart, signalling=Signalling()), untrue)  # the line keeps its own
    notes[:] = [note for note in notes if note not in untrue]
    if "details" in keys:
        notes.append(Loss(tr("Column {column} was left out.", column="“details”")))
    if line.is_blank and not line.ground and not only_stations:
        line = edit_chart.counted_from(line, chart.chainage.at(0), chart.chainage.at(1))
        line, whole = replace(line, imperial=line.imperial or chart.imperial), True
        line = replace(line, curve_formula=chart.curve_formula) if chart.curves else line
    elif "length_m" in keys and "km" not in keys:  # lengths go on where the line ends
        start_m = line.chainage.at(line.start_m if whole else line.end_m)
        chart = edit_chart.counted_from(chart, start_m, start_m + line.chainage.sense)
    if not only_stations:
        line = edit_chart.with_chart(line, chart, has_datum="elevation_m" in keys, whole=whole)
    written = {str(cell) for row in cells.rows for cell in row}
    stations = [
        replace(
            s, position_m=line.chainage.position_of(chart.chainage.at(s.position_m), s.position_m)
        )
        for s in chart.stations
        if s.name in written or not edit_chart.is_unnamed(s)
    ]
    return edit_chart.with_more_stations(line, stations, alone=whole and only_stations)
