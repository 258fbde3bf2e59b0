"""The raw cells of a CSV file or of the clipboard."""

import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import MAX_COLUMNS, MAX_LINE_LENGTH, MAX_ROWS

_DELIMITERS = "\t;,|"
_END = "\0"  # a last row, which an open quotation would swallow
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_FORMULA_STARTS = ("=", "+", "-", "@")

# A spreadsheet's number cell stays a float, so that its decimal mark is never in doubt.
Cell = str | float


@dataclass(frozen=True)
class Cells:
    """The rows of a table as they stand in a file, before its heads are known."""

    rows: list[list[Cell]]  # row 1 of the file first, blank ones included
    delimiter: str = "\t"
    title: str = field(default="", compare=False)  # of a workbook's sheet

    @property
    def is_empty(self) -> bool:
        return all(cell == "" for row in self.rows for cell in row)


def clean(text: str) -> str:
    text = " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())
    # The apostrophe that keeps a spreadsheet from taking text for a formula.
    return text.removeprefix("'") if text.lstrip("'").startswith(_FORMULA_STARTS) else text


def check_rows(rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        raise ZuglaufError(tr("It has more than {count} rows.", count=MAX_ROWS))
    if columns > MAX_COLUMNS:
        raise ZuglaufError(
            tr("Row {row} has more than {count} columns.", row=rows, count=MAX_COLUMNS)
        )


def split_cells(text: str) -> Cells:
    lines = text.split("\n")
    check_rows(len(lines) - 1, 0)
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LENGTH:
            raise ZuglaufError(
                tr(
                    "Row {row} is longer than {count} characters.",
                    row=number,
                    count=MAX_LINE_LENGTH,
                )
            )
    if declared := re.fullmatch(r'"?sep=([\t;,|])"?[\s;,]*', lines[0], re.IGNORECASE):
        delimiter, text = declared[1], text[len(lines[0]) :]
    elif _is_parted_by_spaces(lines[:200]):
        delimiter, text = "\t", "\n".join("\t".join(line.split()) for line in lines)
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _regularity(lines[:200], each))
    rows: list[list[Cell]] = []
    csv.field_size_limit(MAX_LINE_LENGTH)
    ended = io.StringIO(text.removesuffix("\n") + f"\n{_END}")
    try:
        for row in csv.reader(ended, delimiter=delimiter, skipinitialspace=True):
            if row == [_END]:
                break
            check_rows(len(rows) + 1, len(row))
            if any(_has_swallowed_rows(cell, delimiter, len(row)) for cell in row):
                raise csv.Error(tr("a quotation mark is never closed"))
            rows.append([clean(cell) for cell in row])
    except csv.Error as error:
        raise ZuglaufError(tr("row {row}: {cause}.", row=len(rows) + 1, cause=error)) from None
    return Cells(rows, delimiter)


def _has_swallowed_rows(cell: str, delimiter: str, width: int) -> bool:
    """Whether a stray quote has drawn rows into one cell.

    A remark may run over several lines, but has not a whole row's separators.
    """
    return "\n" in cell and (_END in cell or cell.count(delimiter) >= max(width - 1, 2))


def _is_parted_by_spaces(lines: list[str]) -> bool:
    """Whether spaces part the cells, as in a surveyor's list.

    Every line then has the same number of words, and no other separator.
    """
    filled = [line for line in lines if line.strip()]
    widths = {len(line.split()) for line in filled}
    separated = any(re.search(r'[\t;|"]|,\D|\D,', line) for line in filled)
    return len(filled) > 2 and len(widths) == 1 and widths != {1} and not separated


def _regularity(lines: list[str], delimiter: str) -> float:
    """How many rows this delimiter splits. Commas count for less, as they may be decimal."""
    counts = Counter(re.sub(r'"[^"]*"', "", line).count(delimiter) for line in lines)
    split = counts.total() - counts[0]
    return split * (0.6 if delimiter == "," else 1)


def defused(text: str) -> str:
    """Text that a spreadsheet will not take for a formula; `clean` reads it back."""
    is_figure = re.fullmatch(r"[-+](\d[\d.,: ]*(%|‰|[a-z]{1,4})?)?", text)
    return f"'{text}" if text.lstrip("'").startswith(_FORMULA_STARTS) and not is_figure else text
