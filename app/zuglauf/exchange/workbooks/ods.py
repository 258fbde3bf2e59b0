"""The sheets of an OpenDocument spreadsheet."""

import datetime
import io
import re
from xml.etree.ElementTree import Element

from zuglauf.exchange.syntax.cells import Cell, check_rows, clean
from zuglauf.exchange.syntax.limits import MAX_COLUMNS, MAX_ROWS, check_extent
from zuglauf.exchange.workbooks.sheet import Range, Sheet, cell_of

_TABLE, _OFFICE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "style", "text")
)
_GAPS = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_MARKS_PER_ENTRY = 8


def ods_sheets(xml: bytes) -> list[Sheet]:
    """The sheets in the archive's content.xml."""
    from defusedxml.ElementTree import iterparse

    _check_size(xml)
    sheets: list[Sheet] = []
    hiding: set[str | None] = set()  # the styles that hide a sheet
    sheet, row, column, count = Sheet(""), 0, 0, 0
    for _, tag in iterparse(io.BytesIO(xml)):
        if tag.tag == f"{_STYLE}style":
            if any(each.get(f"{_TABLE}display") == "false" for each in tag):
                hiding.add(tag.get(f"{_STYLE}name"))
        elif tag.tag == f"{_TABLE}table-column":
            start, column = column, column + _times(tag, "columns-repeated")
            if _is_hidden(tag):
                sheet.hidden_columns.update(range(start, min(column, MAX_COLUMNS)))
        elif tag.tag == f"{_TABLE}table-row":
            start, row = row, row + _times(tag, "rows-repeated")
            # A sheet ends in a million empty rows, which are written as one.
            if cells := _cells(tag, start, sheet):
                check_rows(row, 0)
                count += (row - start) * len(cells) + start - len(sheet.rows)
                check_extent(count, 0)
                sheet.rows += ([] for _ in range(len(sheet.rows), start))
                sheet.rows += (list(cells) for _ in range(start, row))
                sheet.hidden_rows.update(range(start, row) if _is_hidden(tag) else ())
            tag.clear()
        elif tag.tag == f"{_TABLE}table":
            sheet.title = tag.get(f"{_TABLE}name") or str(len(sheets) + 1)
            sheet.hidden = tag.get(f"{_TABLE}style-name", "") in hiding
            sheets.append(sheet)
            sheet, row, column = Sheet(""), 0, 0
    return sheets


def _check_size(xml: bytes) -> None:
    """Refuse too large a file by counting tags: a hundred times as quick as parsing them."""
    check_extent(xml.count(b"<") // _MARKS_PER_ENTRY, 0)
    check_extent(xml.count(b"<table:table-cell"), 0)
    start = 0
    while xml.count(b"</table:table-row>", start) > MAX_ROWS:
        end = xml.index(b"</table:table>", start) + 1
        check_rows(xml.count(b"</table:table-row>", start, end) - 1, 0)
        start = end


def _times(tag: Element, what: str) -> int:
    return max(int(tag.get(f"{_TABLE}number-{what}", 1)), 1)


def _is_hidden(tag: Element) -> bool:
    return tag.get(f"{_TABLE}visibility", "visible") != "visible"


def _cells(tag: Element, row: int, sheet: Sheet) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for each in tag:
        start, column = column, column + _times(each, "columns-repeated")
        if each.tag == f"{_TABLE}table-cell" and (cell := _cell(each)) != "":
            check_rows(row + 1, column)
            cells += [""] * (start - len(cells)) + [cell] * (column - start)
            down, across = _times(each, "rows-spanned"), _times(each, "columns-spanned")
            if down * across > 1:
                rows = range(row, row + down)
                sheet.merged += (Range(rows, range(i, i + across)) for i in range(start, column))
    return cells


def _text(tag: Element) -> str:
    inner = "".join(_text(each) + (each.tail or "") for each in tag)
    return " " if tag.tag in _GAPS else (tag.text or "") + inner


def _cell(tag: Element) -> Cell:
    shown = " ".join(map(_text, tag.iterfind(f"{_TEXT}p")))
    if any(key.endswith("}value-type") and kind == "error" for key, kind in tag.items()):
        return clean(shown)
    match tag.get(f"{_OFFICE}value-type"):
        case "float" | "currency":
            # What the cell shows stands for its format, once its digits are noughts.
            looks = "1:" if re.match(r"-?1 ?(:|in)", shown) else re.sub(r"\d", "0", shown)
            return cell_of(float(tag.attrib[f"{_OFFICE}value"]), looks.replace("%", ""))
        case "percentage":
            return cell_of(float(tag.attrib[f"{_OFFICE}value"]), "0%")
        case "time" if span := _DURATION.fullmatch(tag.get(f"{_OFFICE}time-value", "")):
            days, hours, minutes, seconds = (float(each or 0) for each in span.groups()[1:])
            time = datetime.timedelta(days, seconds, minutes=minutes, hours=hours)
            return cell_of(-time if span[1] else time, "")
        case "date":
            date = tag.attrib[f"{_OFFICE}date-value"]
            has_time = ":" in shown if shown else "T" in date
            return cell_of(datetime.datetime.fromisoformat(date), "h" * has_time)
        case "boolean":
            return cell_of(tag.get(f"{_OFFICE}boolean-value") == "true", "")
        case None if not len(tag):  # a formula that was never calculated is not an empty cell
            return tag.get(f"{_TABLE}formula", "").removeprefix("of:")
    return clean(tag.get(f"{_OFFICE}string-value") or shown)
