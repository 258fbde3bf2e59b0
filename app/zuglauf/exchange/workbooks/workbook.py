"""Workbooks as cells: reading XLSX, XLS and ODS, and writing XLSX."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING
from zipfile import ZipFile

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.cells import Cell, Cells, clean
from zuglauf.exchange.syntax.foreign import archive_refusal, refuse_foreign_compound
from zuglauf.exchange.syntax.limits import MAX_UNPACKED_BYTES
from zuglauf.exchange.workbooks.ods import ods_sheets
from zuglauf.exchange.workbooks.sheet import Sheet, visible_tables
from zuglauf.exchange.workbooks.xls import xls_sheets
from zuglauf.exchange.workbooks.xlsx import xlsx_sheets

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_LONGEST_CELL = 32_767
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ODS = "application/vnd.oasis.opendocument.spreadsheet"


def may_be_workbook(data: bytes) -> bool:
    return data.startswith((_COMPOUND_FILE, b"PK\3\4", b"PK\5\6"))


def read_workbook(data: bytes, notes: list[str]) -> dict[str, Cells]:
    """The cells of a workbook's visible sheets, by name."""
    is_xls = data.startswith(_COMPOUND_FILE)
    try:
        sheets = xls_sheets(data) if is_xls else _zipped_sheets(data)
    except (ZuglaufError, MemoryError):
        raise
    except Exception as error:  # the libraries have no error of their own for a damaged file
        if is_xls:
            refuse_foreign_compound(data)
        if "encrypted" in str(error):
            raise _locked() from error
        kind = "XLS" if is_xls else "ODS" if _ODS.encode() in data[:200] else "XLSX"
        raise ZuglaufError(
            tr("This is not a readable {kind} workbook ({cause}).", kind=kind, cause=error)
        ) from error
    tables = visible_tables(sheets, notes)
    return {title: replace(cells, title=title) for title, cells in tables.items()}


def _locked() -> ZuglaufError:
    return ZuglaufError(tr("The workbook has a password. Save it without one."))


def _zipped_sheets(data: bytes) -> list[Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        names, media_type = archive.namelist(), ""
        if "mimetype" in names:
            with archive.open("mimetype") as member:
                media_type = member.read(100).decode("latin-1").strip()
        is_ods = media_type.startswith(_ODS)
        if not is_ods and not any(n.startswith("xl/workbook") and ".xml" in n for n in names):
            raise archive_refusal([*names, media_type])
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            size = MAX_UNPACKED_BYTES // 2**20
            raise ZuglaufError(tr("Unpacked, the file is larger than {size} MB.", size=size))
        if not is_ods:
            return xlsx_sheets(data, archive)
        manifest = "META-INF/manifest.xml"
        if manifest in names and b"encryption-data" in archive.read(manifest):
            raise _locked()
        return ods_sheets(archive.read("content.xml"))


def workbook_bytes(tables: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    """An XLSX file with a sheet for each table, by its title."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in tables.items():
        _fill(book.create_sheet(title), rows)
    book.save(data := io.BytesIO())
    return data.getvalue()


def _fill(sheet: "Worksheet", rows: Sequence[Sequence[Cell]]) -> None:
    from openpyxl.styles import Font

    sheet.freeze_panes = "A2"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and len(value) > _LONGEST_CELL:
                raise ZuglaufError(
                    tr("Row {row} is too long for a workbook. Export it as CSV.", row=number)
                )
            if isinstance(value, str) and value.startswith("'") and clean(value) == value[1:]:
                value = f"'{value}"  # reading takes one off
            if value != "":
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"  # or =1+1 would be a formula
                    cell.number_format = "@"
    for head, *cells in sheet.columns:
        head.font = Font(bold=True)
        widest = max(len(str(cell.value or "")) for cell in (head, *cells))
        sheet.column_dimensions[head.coordinate.rstrip("1")].width = min(widest, 32) + 2
