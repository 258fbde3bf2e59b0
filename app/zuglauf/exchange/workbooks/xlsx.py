"""The sheets of an XLSX workbook."""

import io
import re
import warnings
from collections.abc import Iterator
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from zuglauf.exchange.syntax.cells import Cell, check_rows
from zuglauf.exchange.syntax.limits import MAX_COLUMNS, check_extent
from zuglauf.exchange.workbooks.sheet import Range, Sheet, cell_of

_HIDDEN = re.compile(rb"""\shidden=["'](?:1|true)["']""")
_FAR_RIGHT = re.compile(rb' r="([A-Z]{3})(\d+)"[^>/]*>')
_MARKS_PER_ENTRY = 8  # a cell's tags, with those of its formula or its text


def xlsx_sheets(data: bytes, archive: ZipFile) -> list[Sheet]:
    import openpyxl

    _check_size(archive)
    sheets, count = [], 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
        book, with_formulas = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True),
            None,
        )
        for values in book.worksheets:
            sheets.append(sheet := Sheet(values.title, values.sheet_state != "visible"))
            if sheet.hidden:
                continue
            # Read-only sheets keep memory low, but know nothing of merged and hidden cells.
            xml = archive.read(values._worksheet_path)  # type: ignore[attr-defined]
            _read_looks(xml, sheet)
            formulas = None
            if _count(xml, b"f"):
                with_formulas = with_formulas or openpyxl.load_workbook(
                    io.BytesIO(data), read_only=True
                )
                formulas = with_formulas[values.title]
            for cells in _rows(values, formulas):
                check_extent(count := count + len(cells), 0)
                sheet.add_row(cells)
    return sheets


def _prefix(xml: bytes) -> bytes:
    root = re.search(rb"<(\w+:)?\w+[\s>]", xml[:2000])
    return b"<" + (root[1] or b"" if root else b"")


def _count(xml: bytes, tag: bytes) -> int:
    return sum(xml.count(_prefix(xml) + tag + end) for end in (b" ", b">", b"/"))


def _check_size(archive: ZipFile) -> None:
    """Refuse too large a file by counting tags: a hundred times as quick as parsing them."""
    from openpyxl.utils import column_index_from_string

    cells = 0
    for name in archive.namelist():
        if not name.endswith(".xml"):
            continue
        xml = archive.read(name)
        check_extent(xml.count(b"<") // _MARKS_PER_ENTRY, 0)
        if b"sheetData" not in xml:
            check_extent(_count(xml, b"si"), 0)
            continue
        last = max(xml.rfind(_prefix(xml) + b"row "), 0)
        check_rows(max(_count(xml, b"row"), _number(xml[last : last + 200], b"r")), 0)
        check_extent(cells := cells + _count(xml, b"c"), 0)
        for far in _FAR_RIGHT.finditer(xml):
            check_rows(int(far[2]), column_index_from_string(far[1].decode()))


def _number(tag: bytes, attribute: bytes) -> int:
    found = re.search(rb"""\s%b=["'](\d{1,9})["']""" % attribute, tag)
    return int(found[1]) if found else 0


def _read_looks(xml: bytes, sheet: Sheet) -> None:
    from openpyxl.utils import range_boundaries

    row = 0
    for found in re.finditer(_prefix(xml) + rb"(row|col|mergeCell)(\s[^<>]*)?>", xml):
        kind, tag = found[1], found[2] or b""
        if kind == b"row":
            row = _number(tag, b"r") or row + 1
            if _HIDDEN.search(tag):
                sheet.hidden_rows.add(row - 1)
        elif kind == b"col" and _HIDDEN.search(tag):
            last = min(_number(tag, b"max"), MAX_COLUMNS)
            sheet.hidden_columns.update(range(_number(tag, b"min") - 1, last))
        elif cells := re.search(rb"""ref=["']([A-Z]+\d+:[A-Z]+\d+)""", tag):
            left, top, right, bottom = (each or 1 for each in range_boundaries(cells[1].decode()))
            sheet.merged.append(Range(range(top - 1, bottom), range(left - 1, right)))


def _rows(values: Any, formulas: Any) -> Iterator[list[Cell]]:
    for sheet in filter(None, (values, formulas)):
        sheet.reset_dimensions()  # some programs write them wrongly
    written = formulas.iter_rows(values_only=True) if formulas else repeat(repeat(None))
    for row, behind in zip(values.iter_rows(), written, strict=False):
        yield [_cell(cell, formula) for cell, formula in zip(row, behind, strict=False)]


def _cell(cell: Any, formula: object) -> Cell:
    if cell.value is None:  # a formula that was never calculated must not pass for an empty cell
        return "" if formula is None or cell.data_type in ("s", "str") else str(formula)
    return cell_of(cell.value, cell.number_format)
