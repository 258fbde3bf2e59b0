"""A table as people write it: finding its heads and units, and reading its cells."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import TypeVar

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_count, parse_number
from zuglauf.exchange.cells import Cell, Cells
from zuglauf.exchange.limits import MAX_VALUE_LENGTH, check_figure, check_length

_Value = TypeVar("_Value")
_HEAD_ROWS = 50  # how far down the heads may stand
_EITHER_WAY = re.compile(r"[+\-−]?[1-9]\d{0,2}([.,])\d{3}")
_SURELY_DECIMAL = re.compile(r"[+\-−]?[\d\s.,'’]*([.,])\d+")
_RULE = re.compile(":?---+:?")
_EMPTY = ("", "-", "–", "—", "n/a", "null")
# What the lower of two rows of heads may hold, besides units and anything in brackets.
_SUBHEADS = ("", "von", "bis", "from", "to", "an", "ab", "arr", "dep", "hhmm", "hhmmss", "uhr")


@dataclass(frozen=True)
class Column:
    """`heads` are its names, as `plain` leaves them. The first unit holds unless one is given."""

    key: str
    heads: tuple[str, ...]
    units: Mapping[str, float] = field(default_factory=dict)
    needs_unit: tuple[str, ...] = ()  # heads that mean this column only with one of its units


@dataclass(frozen=True)
class Layout:
    """Where a table stands among the cells."""

    head_row: int  # index; -1 if the cells begin with data
    columns: Mapping[str, tuple[int, str]]  # key → index and unit


def heads(names: str) -> tuple[str, ...]:
    return tuple(names.split())


@lru_cache(4096)
def plain(text: str) -> str:
    """Lower case, without accents and punctuation."""
    text = text.casefold().replace("‰", " permille ").replace("%", " percent ")
    for umlaut, spelled in zip("äöü", ("ae", "oe", "ue"), strict=True):
        text = text.replace(umlaut, spelled)
    text = re.sub(r"km\s*/\s*h", "kmh", text).replace("m/s", "ms")
    text = re.sub("[o0]/(oo|00)", "permille", text)
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))


def match_head(head: str, columns: Sequence[Column]) -> tuple[Column, str] | None:
    """The column that a head names, and the unit it gives: one the column may not know."""
    if not re.search(r"[^\W\d]", head):
        return None
    words = plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]|[A-Z]$)", " ", head)).split()
    bracketed = re.fullmatch(r"(.+?)\s*[(\[](.+)[)\]]\W*", head)
    stranger = None
    for size in range(len(words), 0, -1):
        name = "".join(words[:size])
        unit = "".join(dict.fromkeys(word for word in words[size:] if word != "in"))
        for column in columns:
            if name in column.heads + column.needs_unit and unit in column.units:
                return column, unit
            if name in column.heads and not unit:
                return column, next(iter(column.units), "")
            if name in column.heads and bracketed and name == plain(bracketed[1]).replace(" ", ""):
                stranger = column, unit if column.units else ""
    return stranger


def _is_lower_row(cells: Cells, row_index: int, columns: Sequence[Column]) -> bool:
    """A row of units, or of from and to, which belongs with the heads above it."""
    known = {*_SUBHEADS, *(unit for column in columns for unit in column.units)} - {"1"}

    def is_subhead(cell: str) -> bool:
        word = "".join(word for word in plain(cell).split() if word != "in")
        return word in known or bool(re.fullmatch(r"[(\[]\D+[)\]]|1 ?:", cell))

    row = cells.rows[row_index]
    return row_index > 0 and any(row) and all(is_subhead(str(cell)[:80]) for cell in row)


def _readings(cells: Cells, row_index: int, columns: Sequence[Column]) -> list[tuple[str, ...]]:
    """The ways in which each head of a row may be read, the likeliest first."""
    row = [str(cell)[:80] for cell in cells.rows[row_index]]
    if not _is_lower_row(cells, row_index, columns):
        return [(head,) for head in row]
    readings: list[tuple[str, ...]] = []
    merged = ""  # a head that spans several columns stands in the first
    for cell, lower in zip_longest(cells.rows[row_index - 1], row, fillvalue=""):
        upper, lower = str(cell)[:80], str(lower).strip("[]()")
        merged = upper or merged
        if lower and plain(lower) in _SUBHEADS:
            readings.append((f"{merged} {lower}".strip(), f"{lower} {merged}", lower, upper))
        else:
            readings.append((f"{upper} [{lower}]" if upper and lower else upper or lower,))
    return readings


def find_layout(cells: Cells, columns: Sequence[Column]) -> Layout:
    """The row in which most heads are known, and the columns they name."""
    best = Layout(-1, {})
    for row_index in range(min(len(cells.rows), _HEAD_ROWS)):
        found: dict[str, tuple[int, str]] = {}
        for index, each in enumerate(_readings(cells, row_index, columns)):
            if _heads_chainage(cells, row_index, index):
                each = tuple(f"{head} [m]" for head in each) + each
            if match := next(filter(None, (match_head(head, columns) for head in each)), None):
                # A second column for the same thing is kept, so that it can be refused.
                key = match[0].key
                found[key if key not in found else f"{key} again"] = (index, match[1])
        continues = row_index == best.head_row + 1 and _is_lower_row(cells, row_index, columns)
        if len(found) > len(best.columns) or (found and continues):
            best = Layout(row_index, found)
    return best


def _heads_chainage(cells: Cells, row_index: int, index: int) -> bool:
    """To surveyors a bare “Station” is the chainage, as cells like 1+200 beneath it show."""
    head, *below = (
        row[index] if row[index:] else "" for row in cells.rows[row_index : row_index + 4]
    )
    plus_forms = (re.fullmatch(r"-?\d+\+\d{3}[.,\d]*", str(cell)) for cell in below)
    return str(head).casefold() == "station" and any(plus_forms)


class Table:
    def __init__(
        self, cells: Cells, columns: Sequence[Column], layout: Layout, notes: list[str]
    ) -> None:
        self.cells, self.layout, self.notes = cells, layout, notes
        self.columns = {column.key: column for column in columns}
        readings = _readings(cells, layout.head_row, columns) if layout.head_row >= 0 else []
        self.heads = [each[0] for each in readings]
        self._marks: dict[str, set[str]] = {}
        self.rows = list(self._data_rows())
        for key, (index, unit) in layout.columns.items():
            with at_place(self.place(layout.head_row + 1, index)):
                self._check_head(key, unit)
            for row in self.rows if key != "details" else ():
                if len(text := row.text(key)) > MAX_VALUE_LENGTH:
                    with at_place(row.place(key)):
                        check_length(text)
        if self.heads and cells.delimiter == ",":
            self._check_widths()
        filled = {i for row in self.rows for i, cell in enumerate(row.cells) if cell != ""}
        for index in sorted(filled - {index for index, _ in layout.columns.values()}):
            notes.append(tr("Column {column} was left out.", column=self._column_name(index)))

    def __contains__(self, key: str) -> bool:
        return key in self.layout.columns

    def require(self, *keys: str) -> None:
        """At least one of these columns."""
        if not any(key in self for key in keys):
            raise ZuglaufError(
                tr("The table has no column {heads}.", heads=" / ".join(f"“{k}”" for k in keys))
            )

    def unit(self, key: str) -> str:
        return self.layout.columns[key][1]

    def head(self, key: str) -> str:
        """As a message names the column."""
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
        """A decimal comma moves the cells beyond it one place on, even if the last is empty."""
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
        repeated = self.cells.rows[first - 1] if first else None  # on every page of a printout
        for number, cells in enumerate(self.cells.rows[first:], first + 1):
            blank = all(cell == "" or _RULE.fullmatch(str(cell)) for cell in cells)
            if not (blank or cells == repeated or str(cells[0]).startswith("# ")):
                yield Row(self, number, cells)


@dataclass(frozen=True)
class Row:
    table: Table
    number: int
    cells: list[Cell]

    def place(self, key: str | None = None) -> str:
        if key is None or key not in self.table:
            return tr("row {row}", row=self.number)
        return self.table.place(self.number, self.table.layout.columns[key][0])

    def error(self, key: str | None, cause: str) -> ZuglaufError:
        return ZuglaufError(f"{self.place(key)}: {cause}")

    def cell(self, key: str) -> Cell:
        index, _ = self.table.layout.columns.get(key, (len(self.cells), ""))
        cell = self.cells[index] if index < len(self.cells) else ""
        return "" if isinstance(cell, str) and cell.lower() in _EMPTY else cell

    def text(self, key: str) -> str:
        cell = self.cell(key)
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    def read(self, key: str, parse: Callable[[str], _Value]) -> _Value | None:
        """None for an empty cell."""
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
        """In SI. A `small` one is hardly ever in the thousands, so its 1.234 is a decimal."""

        def in_si(text: str) -> float:
            unit = self.table.unit(key)
            if isinstance(self.cell(key), str):
                written = re.fullmatch(r"(.*\d)\s*([a-zA-Z/]+)\.?", text)
                if written and plain(written[2]) == unit:
                    text = written[1]
                text = self._ungrouped(key, text, small)
            return check_figure(parse(text)) * self.table.columns[key].units[unit]

        return self.read(key, in_si)

    def _ungrouped(self, key: str, text: str, small: bool) -> str:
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
