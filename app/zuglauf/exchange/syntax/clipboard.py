"""Cells to and from the clipboard, as spreadsheets put them there."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Literal

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.cells import Cells, clean, defused, split_cells

_HEAD = re.compile(r"(.*?)\s*(?:[\[(]([^\[\]()]+)[\])])?")
_BARE_FIGURE = re.compile(r"[-+−]?[\d.,]*\d")


def pasted_cells(text: str) -> Cells:
    """The clipboard's text as cells. A lone 12,5 is one cell, not two."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    lone = (re.fullmatch(r'[^,;]*,?\d*\s*|"(?:[^"]|"")*"', line) for line in text.split("\n"))
    if "\t" in text or all(lone):
        text = f"sep=\t\n{text}"
    cells = split_cells(text)
    return Cells(cells.rows[1:], cells.delimiter) if text.startswith("sep=") else cells


def pasted_rows(text: str, *, heads: bool = True) -> list[list[str]]:
    """The clipboard's cells, less a first row of heads."""
    rows = [[str(cell) for cell in row] for row in pasted_cells(text).rows]
    return rows[1:] if heads and _begins_with_heads(rows) else rows


def _begins_with_heads(rows: list[list[str]]) -> bool:
    figures = [any(re.match(r"[-+−]?\d", cell) for cell in row) for row in rows[:2]]
    return figures == [False, True] and all(rows[0])


def _name_and_unit(head: str) -> tuple[str, str]:
    parts = _HEAD.fullmatch(clean(head))
    assert parts is not None
    return parts[1].casefold(), parts[2] or ""


def has_these_heads(rows: list[list[str]], heads: Sequence[str]) -> bool:
    """Whether the first row names columns of this table, each once, in whatever units."""
    names = [_name_and_unit(cell)[0] for cell in rows[0]] if rows else []
    known = {_name_and_unit(head)[0] for head in heads}
    return len(set(names)) == len(names) > 1 and known.issuperset(names)


def block_for(
    text: str, heads: Sequence[str], shown: Iterable[Iterable[str]], column: int
) -> tuple[list[list[str]], int]:
    """The clipboard's cells for a table with these heads and cells, and their first column.

    Pasted heads are dropped, but their units stay with the figures.
    """
    own = {clean(defused(cell)): cell for row in shown for cell in row}  # with its double spaces
    rows = pasted_rows(text, heads=False)
    names = [_name_and_unit(head)[0] for head in heads]
    if rows and has_these_heads(rows, heads):
        targets = [names.index(_name_and_unit(cell)[0]) for cell in rows[0]]
        if max(targets) - min(targets) >= len(targets):
            missing = min(set(range(min(targets), max(targets))) - set(targets))
            raise ZuglaufError(tr("The table has no column {heads}.", heads=f"“{heads[missing]}”"))
        order = sorted(range(len(targets)), key=targets.__getitem__)
        rows = [[*(row[i] if row[i:] else "" for i in order), *row[len(order) :]] for row in rows]
        rows, column = _with_units(rows, heads[min(targets) :]), min(targets)
    elif _begins_with_heads(rows) and not own.keys() >= set(rows[0]):
        # Above a column of names alone, a head cannot be told from a name.
        if any(_name_and_unit(head)[1] for head in heads[column : column + len(rows[0])]):
            rows = _with_units(rows, heads[column:])
        elif len(rows[0]) > 1:
            rows = rows[1:]
    return [[own.get(cell, cell) for cell in row] for row in rows], column


def _with_units(rows: list[list[str]], heads: Sequence[str]) -> list[list[str]]:
    """The rows beneath the first, with its units wherever those are not the table's."""
    for index, (pasted, head) in enumerate(zip(rows[0], heads, strict=False)):
        unit, wanted = _name_and_unit(pasted)[1], _name_and_unit(head)[1]
        for row in rows[1:] if unit and wanted and unit != wanted else ():
            if row[index:] and _BARE_FIGURE.fullmatch(row[index]):
                row[index] += f" {unit}"
    return rows[1:]


def as_clipboard_text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    for row in rows:
        cells = [defused(" ".join(str(cell).split())) for cell in row]
        # With no tab beside it, a comma would pass for a separator.
        alone = len(cells) == 1 and re.search("[,;]", cells[0])
        quoting: Literal[0, 1] = csv.QUOTE_ALL if alone else csv.QUOTE_MINIMAL
        csv.writer(text, delimiter="\t", lineterminator="\n", quoting=quoting).writerow(cells)
    return text.getvalue()
