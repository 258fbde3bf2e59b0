"""What the workbook formats share: the meaning of a cell, merged cells, and what is hidden."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.cells import Cell, Cells, check_rows, clean
from zuglauf.exchange.syntax.limits import check_extent
from zuglauf.exchange.syntax.notes import Loss

_FIGURE = re.compile(r"[-+−]?\d([\d.,:+ ]*\d)?")
_MOST_RUNS = 8


class Range(NamedTuple):
    """A rectangle of cells that are merged."""

    rows: range
    columns: range


@dataclass
class Sheet:
    """One sheet of a workbook, whatever its format.

    Rows and columns count from 0. A hidden sheet's cells need not be read.
    """

    title: str
    hidden: bool = False
    rows: list[list[Cell]] = field(default_factory=list)
    merged: list[Range] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def add_row(self, cells: list[Cell]) -> None:
        while cells and cells[-1] == "":
            cells.pop()
        check_rows(len(self.rows) + 1, len(cells))
        self.rows.append(cells)


class _SpreadText(str):
    __slots__ = ()


class _SpreadNumber(float):
    __slots__ = ()


def is_spread(cell: Cell) -> bool:
    """Whether it only repeats the first cell of a merged range: for what must count once."""
    return isinstance(cell, _SpreadText | _SpreadNumber)


def cell_of(value: object, number_format: str) -> Cell:
    if isinstance(value, datetime.datetime) and "h" not in number_format.lower():
        return value.date().isoformat()
    if isinstance(value, datetime.datetime | datetime.time):
        value = datetime.timedelta(
            hours=value.hour,
            minutes=value.minute,
            seconds=value.second,
            microseconds=value.microsecond,
        )
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return clean(str(value))
    return float(value) if number_format == "General" else _as_shown(float(value), number_format)


def _as_shown(value: float, number_format: str) -> Cell:
    """A number, as text where the cell's format gives it its meaning: 1.25%, 1:80 or 12+345."""
    number_format = number_format.partition(";")[0]
    bare, sign = re.sub(r'["\\ ]', "", number_format), "-" if value < 0 else ""
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{100 * value:.12g}%"
    if bare.startswith(("1:", "1in")):
        return f"{sign}1:{abs(value):.12g}" if value else 0.0
    if split := re.search(r"[0#]\+(0{2,3})(?!0)", bare):
        whole, rest = divmod(round(abs(value), 6), 10 ** len(split[1]))
        return f"{sign}{whole:.0f}+{rest:0{len(split[1]) + 7}.6f}"
    return value


def visible_tables(sheets: list[Sheet], notes: list[str]) -> dict[str, Cells]:
    if sheets and all(sheet.hidden for sheet in sheets):
        raise ZuglaufError(tr("All its sheets are hidden. Show the one that is to be read."))
    for sheet in sheets:
        if sheet.hidden:
            notes.append(Loss(tr("The hidden sheet “{name}” was left out.", name=sheet.title)))
        else:
            _note_hidden(sheet, notes)
            _spread_merged(sheet)
    return {sheet.title: Cells(sheet.rows) for sheet in sheets if not sheet.hidden}


def _note_hidden(sheet: Sheet, notes: list[str]) -> None:
    """Note hidden rows and columns.

    They are read, as a filter or a folded group hides what still belongs to the table.
    """
    from openpyxl.utils import get_column_letter

    name, filled = sheet.title, _filled_columns(sheet) if sheet.hidden_columns else set()
    if rows := [i for i, row in enumerate(sheet.rows) if row and i in sheet.hidden_rows]:
        places = _listed([str(index + 1) for index in run] for run in _runs(rows))
        note = tr("Hidden rows of “{name}” were read too: {places}.", name=name, places=places)
        notes.append(Loss(note))
    if columns := sorted(sheet.hidden_columns & filled):
        places = _listed([get_column_letter(index + 1) for index in run] for run in _runs(columns))
        note = tr("Hidden columns of “{name}” were read too: {places}.", name=name, places=places)
        notes.append(Loss(note))


def _runs(indices: list[int]) -> list[list[int]]:
    groups = groupby(enumerate(indices), lambda each: each[1] - each[0])
    return [[index for _, index in group] for _, group in groups]


def _listed(runs: Iterable[list[str]]) -> str:
    names = [run[0] if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs]
    return ", ".join(names[:_MOST_RUNS] + ["…"] * (len(names) > _MOST_RUNS))


def _filled_columns(sheet: Sheet) -> set[int]:
    return {index for row in sheet.rows for index, cell in enumerate(row) if cell != ""}


def _spread_merged(sheet: Sheet) -> None:
    """Every cell of a range gets its value, unless the merging is only for the looks.

    That is a title, a head as tall as two rows, and a row or column with nothing of its own.
    """
    if not sheet.merged:
        return
    rows, used, count = sheet.rows, _filled_columns(sheet), 0
    ranges = [
        (down, across, rows[down.start][across.start])
        for down, across in sheet.merged
        if down and across and down.start < len(rows) and across.start < len(rows[down.start])
    ]
    for down, across, _ in ranges:
        check_extent(count := count + len(down[: len(rows)]) * len(across[: max(used) + 1]), 0)
        for index in down[: len(rows) - down.start]:  # a covered cell may keep an old value
            first = across.start + (index == down.start)
            covered = rows[index][first : across.stop]
            rows[index][first : across.stop] = [""] * len(covered)
    used, own = _filled_columns(sheet), [len(row) - row.count("") for row in rows]
    first_figures = next((i for i, row in enumerate(rows) if any(map(_is_figure, row))), 0)
    for down, across, value in ranges:
        if value == "" or (own[down.start] == 1 and len(across) > 1):
            continue
        copy = _SpreadText(value) if isinstance(value, str) else _SpreadNumber(value)
        columns = sorted(index for index in used if index in across)
        for index in down[: 1 if down.stop <= first_figures else len(rows) - down.start]:
            for column in columns if own[index] else ():
                rows[index] += [""] * (column + 1 - len(rows[index]))
                if rows[index][column] == "":
                    rows[index][column] = copy


def _is_figure(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_FIGURE.fullmatch(cell[:40]))
