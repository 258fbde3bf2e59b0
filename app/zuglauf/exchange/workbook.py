"""XLSX workbooks, as cells."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from typing import Any

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.cells import Cell, Cells, check_rows, clean
from zuglauf.exchange.limits import MAX_UNPACKED_BYTES, check_extent

_LONGEST_CELL = 32_767


def read_workbook(data: bytes) -> dict[str, Cells]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ZuglaufError(
                    tr(
                        "Unpacked, the file is larger than {size} MB.",
                        size=MAX_UNPACKED_BYTES // 2**20,
                    )
                )
            if "[Content_Types].xml" not in archive.namelist():
                raise ZuglaufError(
                    tr("This is a ZIP archive or an ODS file. Unpack it, or save it as XLSX.")
                )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), True, data_only=each)
                for each in (True, False)
            )
            return {
                sheet.title: _cells(sheet, formulas[sheet.title]) for sheet in values.worksheets
            }
    except ZuglaufError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise ZuglaufError(
            tr("This is not a readable XLSX workbook ({cause}).", cause=error)
        ) from error


def _cells(values: Any, formulas: Any) -> Cells:
    rows: list[list[Cell]] = []
    count = 0
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write them wrongly
    for row, written in zip(values.iter_rows(), formulas.iter_rows(values_only=True), strict=False):
        cells = [_cell(cell, formula) for cell, formula in zip(row, written, strict=False)]
        check_extent(count := count + len(cells), 0)
        while cells and cells[-1] == "":
            cells.pop()
        check_rows(len(rows) + 1, len(cells))
        rows.append(cells)
    return Cells(rows)


def _cell(cell: Any, formula: object) -> Cell:
    value = cell.value
    if value is None:  # a formula that was never calculated must not pass for an empty cell
        return "" if formula is None or cell.data_type in ("s", "str") else str(formula)
    if isinstance(value, datetime.datetime) and "h" not in cell.number_format.lower():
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
    return _as_shown(float(value), cell.number_format)


def _as_shown(value: float, number_format: str) -> Cell:
    """As text where the cell's format gives the number its meaning: 1.25%, 1:80 or 12+345."""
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


def workbook_bytes(title: str, rows: Sequence[Sequence[Cell]]) -> bytes:
    import openpyxl
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "A2"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and len(value) > _LONGEST_CELL:
                raise ZuglaufError(
                    tr("Row {row} is too long for a workbook. Export it as CSV.", row=number)
                )
            if value != "":
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"  # or =1+1 would be a formula
                    cell.number_format = "@"
    for head, *cells in sheet.columns:
        head.font = Font(bold=True)
        widest = max(len(str(cell.value or "")) for cell in (head, *cells))
        sheet.column_dimensions[head.coordinate.rstrip("1")].width = min(widest, 32) + 2
    book.save(data := io.BytesIO())
    return data.getvalue()
