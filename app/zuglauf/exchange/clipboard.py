"""Cells to and from the clipboard, as spreadsheets put them there."""

import csv
import io
import re
from collections.abc import Iterable

from zuglauf.exchange.cells import defused, split_cells


def pasted_rows(text: str, *, heads: bool = True) -> list[list[str]]:
    """The clipboard's cells, less a first row of heads. A lone 12,5 is one cell, not two."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    if "\t" in text or all(re.fullmatch(r"[^,;]*,?\d*\s*", line) for line in text.split("\n")):
        text = f"sep=\t\n{text}"
    rows = [[str(cell) for cell in row] for row in split_cells(text).rows]
    rows = rows[1:] if text.startswith("sep=") else rows
    figures = [any(re.match(r"[-+−]?\d", cell) for cell in row) for row in rows[:2]]
    return rows[1:] if heads and figures == [False, True] and all(rows[0]) else rows


def as_clipboard_text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerows([defused(" ".join(str(cell).split())) for cell in row] for row in rows)
    return text.getvalue()
