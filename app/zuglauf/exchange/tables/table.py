"""A table as people write it: which of its rows are data, and reading their cells."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    amount_or_none,
    find_unit,
    number_or_none,
    parse_count,
    parse_number,
)
from zuglauf.common.units import KM
from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.syntax.limits import MAX_VALUE_LENGTH, check_figure, check_length
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.syntax.words import plain
from zuglauf.exchange.tables.heads import (
    Column,
    Heads,
    Layout,
    counts_columns,
    find_layout,
    heads,
    is_figure,
    language_of,
    match_head,
    names_unit,
    read_heads,
)
from zuglauf.exchange.tables.remarks import bears_on_figures

__all__ = ["Column", "Layout", "Row", "Table", "find_layout", "heads", "match_head"]

_Value = TypeVar("_Value")
_EITHER_WAY = re.compile(r"[+\-−]?[1-9]\d{0,2}([.,])\d{3}")
_SURELY_DECIMAL = re.compile(r"[+\-−]?[\d\s.,'’]*([.,])\d+")
_WITH_UNIT = re.compile(r"(.*\d)\s*([a-zA-Z/]+)\.?")
_RULE = re.compile(":?---+:?")
FILLERS = ("", "-", "–", "—", "n/a", "null")
# Heads of columns that bear on no figure.
_REMARKS = re.compile(
    r"merkung|hinweis|kommentar|notiz|beschreibung|erlaeuterung|quelle|remark|comment|descr"
    r"|\b(notes?|source|bem|anm|info)\b"
)
_LONG_KEYS = ("details", "also_on", "not_on", "note")
_SERIALS = re.compile(r"(lfd )?(nr|no|id|index)|unnamed 0")  # they only number things


class Table:
    """Cells whose columns are known: the rows that are data, and the units of their figures."""

    def __init__(
        self, cells: Cells, columns: Sequence[Column], layout: Layout, notes: list[str]
    ) -> None:
        self.cells, self.layout, self.notes = cells, layout, notes
        self.columns = {column.key: column for column in columns}
        found = read_heads(cells, layout.head_row, columns) if layout.head_row >= 0 else None
        self._depth, self.heads, _ = found or Heads(0, [], {})
        self.language = language_of(self.heads)
        self._marks: dict[str, set[str]] = {}
        self.rows = list(self._data_rows())
        for key, (index, unit) in layout.columns.items():
            with at_place(self.place(layout.head_row + 1, index)):
                self._check_head(key, unit)
            for row in self.rows if key not in _LONG_KEYS else ():
                if len(text := row.text(key)) > MAX_VALUE_LENGTH:
                    with at_place(row.place(key)):
                        check_length(text)
        if self.heads and cells.delimiter == ",":
            self._check_widths()
        filled = {i for row in self.rows for i, cell in enumerate(row.cells) if cell != ""}
        for index in sorted(filled - {index for index, _ in layout.columns.values()}):
            self.leave_out(index)

    def __contains__(self, key: str) -> bool:
        return key in self.layout.columns

    def require(self, *keys: str) -> None:
        """Refuse a table that has none of these columns."""
        if not any(key in self for key in keys):
            raise ZuglaufError(
                tr("The table has no column {heads}.", heads=" / ".join(f"“{k}”" for k in keys))
            )

    def leave_out(self, index: int) -> None:
        """Note that a column is not read: as a loss, unless its remarks bear on no figure."""
        note = tr("Column {column} was left out.", column=self._column_name(index))
        if head := plain("".join(self.heads[index : index + 1])):
            is_remarks = bool(_REMARKS.search(head) or _SERIALS.fullmatch(head))
        else:
            cells = (cell for row in self.rows for cell in row.cells[index : index + 1])
            is_remarks = not any(is_figure(cell) or 0 < len(str(cell)) < 3 for cell in cells)
        self.notes.append(note if is_remarks else Loss(note))
        if is_remarks and not _SERIALS.fullmatch(head):
            cells_at = ((row, cell) for row in self.rows for cell in row.cells[index : index + 1])
            self.note_remarks(index, [(row, c) for row, c in cells_at if isinstance(c, str)])

    def note_remarks(self, index: int, remarks: Sequence[tuple["Row", str]]) -> None:
        """Warns of unread remarks that bear on a figure, naming the first."""
        if not (found := [(row, text) for row, text in remarks if bears_on_figures(text)]):
            return
        row, text = found[0]
        cause = tr("The remark “{text}” was not read, and may change a figure.", text=text[:60])
        if found[1:]:
            cause += " " + tr("Further such remarks in this column: {count}.", count=len(found) - 1)
        self.notes.append(Loss(f"{self.place(row.number, index)}: {cause}"))

    def unit(self, key: str) -> str:
        return self.layout.columns[key][1]

    def names_unit(self, key: str) -> bool:
        """Whether a column's head names its unit. False too where the table has no heads."""
        index = self.layout.columns[key][0]
        return names_unit("".join(self.heads[index : index + 1]), self.columns[key])

    def note_unit(self, key: str, unit: str) -> None:
        """Warns that this unit was guessed, if the head names none and a figure depends on it."""
        if key not in self or not self.heads or self.names_unit(key):
            return
        if any(number_or_none(row.text(key)) for row in self.rows):
            guess = tr(
                "Column {column} names no unit; {unit} was taken.", column=self.head(key), unit=unit
            )
            self.notes.append(Loss(guess))

    def head(self, key: str) -> str:
        """A column's head, as a message names it."""
        return self._column_name(self.layout.columns[key][0])

    def place(self, row_number: int, index: int) -> str:
        return tr("row {row}, column {column}", row=row_number, column=self._column_name(index))

    def decimal_marks(self, key: str) -> set[str]:
        """The marks that are decimal beyond doubt in this column."""
        if key not in self._marks:
            texts = (cell for row in self.rows if isinstance(cell := row.cell(key), str))
            sure = (_SURELY_DECIMAL.fullmatch(t) for t in texts if not _EITHER_WAY.fullmatch(t))
            self._marks[key] = {m[1] for m in sure if m and m[0].count(m[1]) == 1}
        return self._marks[key]

    @cached_property
    def all_decimal_marks(self) -> set[str]:
        numeric = (key for key in self.layout.columns if self.columns[key].units)
        return set().union(*map(self.decimal_marks, numeric))

    def _check_head(self, key: str, unit: str) -> None:
        if key not in self.columns:
            raise ZuglaufError(tr("An earlier column already gives this."))
        if (units := self.columns[key].units) and unit not in units:
            raise ZuglaufError(tr("Its unit must be one of: {units}.", units=", ".join(units)))

    def _check_widths(self) -> None:
        """Refuse rows that a decimal comma has split.

        A decimal comma moves the cells beyond it one place on, even if the last is empty.
        """
        width = len(self.heads)
        usual = max(width, min((len(row.cells) for row in self.rows), default=0))
        for row in self.rows:
            has_comma = re.search(r"\d,\d", ",".join(map(str, row.cells)))
            if any(row.cells[width:]) or (len(row.cells) > usual and has_comma):
                raise ZuglaufError(
                    tr(
                        "row {row} has more cells than there are heads. "
                        "Is a decimal comma being taken for a separator?",
                        row=row.number,
                    )
                )

    def _column_name(self, index: int) -> str:
        head = self.heads[index] if index < len(self.heads) else ""
        return f"“{head}”" if head else str(index + 1)

    def _data_rows(self) -> Iterator["Row"]:
        first = self.layout.head_row + 1
        repeated = self.cells.rows[first - self._depth : first]  # on every page of a printout
        rows = [
            Row(self, number, cells)
            for number, cells in enumerate(self.cells.rows[first:], first + 1)
            if not all(cell == "" or _RULE.fullmatch(str(cell)) for cell in cells)
            and not (cells in repeated or self._is_comment(cells))
        ]
        numbers = rows[0].cells if first and rows and self._numbers_columns(rows) else None
        return (row for row in rows if row.cells != numbers)

    def _is_comment(self, cells: list[Cell]) -> bool:
        """Whether a row is a comment. Not so a name like “# 1” with its data beside it."""
        if not str(cells[0]).startswith("# "):
            return False
        at = {index: self.columns.get(key) for key, (index, _) in self.layout.columns.items()}
        is_name = (column := at.get(0)) is not None and column.is_name
        return not (is_name and any(cells[index] != "" for index in at if 0 < index < len(cells)))

    def _numbers_columns(self, rows: list["Row"]) -> bool:
        """Whether a first row of 1, 2, 3 counts the columns. Among few figures it may be data."""
        row, *below = rows[:20]
        count = sum(cell != "" for cell in row.cells)
        if not counts_columns(row.cells) or count < len(self.layout.columns):
            return False
        names = [key for key, column in self.columns.items() if column.is_name and key in self]
        words = any(r.cell(key) and not is_figure(r.cell(key)) for r in below for key in names)
        marked = not all(re.fullmatch(r"[\d.]*", str(cell)) for cell in row.cells)
        from_zero = bool(below) and re.fullmatch(r"0([.,+]\d*)?", str(below[0].cells[0]))
        if count > 3 or words or marked or "speed_kmh" in self or (from_zero and below[1:]):
            self.notes.append(tr("Row {row} numbers the columns and was skipped.", row=row.number))
            return True
        doubt = tr(
            "Row {row} was read as data. Delete it if it numbers the columns.", row=row.number
        )
        self.notes.append(Loss(doubt))
        return False


@dataclass(frozen=True)
class Row:
    """One row of data, whose cells are read by their column's key. Its errors name their place."""

    table: Table
    number: int
    cells: list[Cell]

    def place(self, key: str | None = None) -> str:
        if key is None or key not in self.table:
            return tr("row {row}", row=self.number)
        return self.table.place(self.number, self.table.layout.columns[key][0])

    def error(self, key: str | None, cause: str) -> ZuglaufError:
        return ZuglaufError(f"{self.place(key)}: {cause}")

    def rewritten(self, texts: Mapping[str, str]) -> "Row":
        """This row with other texts in some of its columns."""
        at = {i: texts[key] for key, (i, _) in self.table.layout.columns.items() if key in texts}
        return Row(self.table, self.number, [at.get(i, cell) for i, cell in enumerate(self.cells)])

    def written(self, key: str) -> Cell:
        """The cell as it stands, even if it is a dash."""
        index, _ = self.table.layout.columns.get(key, (len(self.cells), ""))
        return self.cells[index] if index < len(self.cells) else ""

    def cell(self, key: str) -> Cell:
        cell = self.written(key)
        is_filler = isinstance(cell, str) and cell.lower() in FILLERS
        return "" if is_filler and not (cell and self.table.columns[key].is_name) else cell

    def text(self, key: str) -> str:
        cell = self.cell(key)
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    def read(self, key: str, parse: Callable[[str], _Value]) -> _Value | None:
        """A cell as the parser reads it, or None if it is empty."""
        if not (text := self.text(key)):
            return None
        try:
            return parse(text)
        except ZuglaufError as error:
            raise self.error(key, str(error)) from None

    def count(self, key: str) -> int | None:
        return self.read(key, parse_count)

    def quantity(
        self, key: str, parse: Callable[[str], float] = parse_number, *, small: bool = False
    ) -> float | None:
        """A cell's figure in SI.

        A `small` one is hardly ever in the thousands, so its 1.234 is a decimal.
        """

        def in_si(text: str) -> float:
            unit, units = self.table.unit(key), self.table.columns[key].units
            if not isinstance(self.cell(key), str):
                return check_figure(parse(text)) * units[unit]
            written = None if text[-1].isdigit() else _WITH_UNIT.fullmatch(text)
            if written and plain(written[2]) == unit:
                text = written[1]
            elif (
                text.strip("0123456789.,-")
                and (amount := self._in_own_unit(key, text, small=small)) is not None
            ):
                return amount
            return check_figure(parse(self._ungrouped(key, text, small=small))) * units[unit]

        return self.read(key, in_si)

    def _in_own_unit(self, key: str, text: str, *, small: bool) -> float | None:
        """A figure that has a unit in its cell, which holds against that of its column."""
        name, scale = next(iter(self.table.columns[key].units.items()))
        if (usual := find_unit(name)) is None:
            return None
        written = _WITH_UNIT.fullmatch(text)
        if written and (own := find_unit(written[2], usual.dimension)):
            small = own.size >= KM if own.dimension == "length" else small
            text = f"{self._ungrouped(key, written[1], small=small)} {written[2]}"
        amount = amount_or_none(text, usual.dimension)
        return None if amount is None else check_figure(amount) * (scale / usual.size)

    def _ungrouped(self, key: str, text: str, *, small: bool) -> str:
        if not (doubtful := _EITHER_WAY.fullmatch(text)):
            several = re.fullmatch(r"-?\d{1,3}([.,])\d{3}(\1\d{3})+", text)
            return text.replace(several[1], "") if several else text
        mark, table = doubtful[1], self.table
        marks = table.decimal_marks(key) or ({mark} if small else table.all_decimal_marks)
        if not marks and mark == "." and table.cells.delimiter == ",":
            return text
        if len(marks) == 1:
            return text if mark in marks else text.replace(mark, "")
        if small:
            return text
        raise ZuglaufError(
            tr(
                "“{text}” may be a decimal or a thousand. Write {decimal} or {whole}.",
                text=text,
                decimal=f"{text}0",
                whole=text.replace(mark, ""),
            )
        )
