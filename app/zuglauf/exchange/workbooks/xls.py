"""The sheets of an XLS workbook, as Excel saved them until 2003."""

import io
import struct
from typing import Any

from zuglauf.exchange.syntax.cells import Cell
from zuglauf.exchange.syntax.limits import check_extent
from zuglauf.exchange.workbooks.sheet import Range, Sheet, cell_of

# The records that hold one cell, and those that hold a run of cells with the bytes of each.
_ONE_CELL = frozenset((0x0006, 0x00D6, 0x00FD, 0x0201, 0x0203, 0x0204, 0x0205, 0x027E))
_RUNS = {0x00BD: 6, 0x00BE: 2}


def xls_sheets(data: bytes) -> list[Sheet]:
    import xlrd

    sheets, count = [], 0
    with xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    ) as book:
        _check_size(book)
        for index in range(book.nsheets):
            given = book.sheet_by_index(index)
            sheets.append(sheet := Sheet(given.name, bool(given.visibility)))
            for row in range(0 if sheet.hidden else given.nrows):
                check_extent(count := count + given.row_len(row), 0)
                sheet.add_row([_cell(cell, book) for cell in given.row(row)])
            sheet.merged = [Range(range(a, b), range(c, d)) for a, b, c, d in given.merged_cells]
            sheet.hidden_rows = {i for i, row in given.rowinfo_map.items() if row.hidden}
            sheet.hidden_columns = {i for i, column in given.colinfo_map.items() if column.hidden}
            book.unload_sheet(index)
    return sheets


def _check_size(book: Any) -> None:
    """Refuse too large a file by the records' heads alone, before any sheet is loaded."""
    stream, at, count = book.mem, book.base, 0
    while stream and at + 4 <= book.base + book.stream_len:
        kind, length = struct.unpack_from("<HH", stream, at)
        if kind in _ONE_CELL or kind in _RUNS:
            count += (length - 6) // _RUNS[kind] if kind in _RUNS else 1
            check_extent(count, 0)
        at += 4 + length


def _cell(cell: Any, book: Any) -> Cell:
    import xlrd
    from openpyxl.styles.numbers import is_timedelta_format
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
    style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    shown = (style and style.format_str) or "General"
    if cell.ctype == xlrd.XL_CELL_DATE:
        epoch = MAC_EPOCH if book.datemode else WINDOWS_EPOCH
        value = from_excel(value, epoch, is_timedelta_format(shown))
    return cell_of(value, shown)
