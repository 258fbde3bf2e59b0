"""One workbook in all three formats, and what is merged, hidden or too large in each."""

import datetime
import io
import random
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest

from tests.exchange.files import calls, clock, curves, heights, merged, workbook
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import read_file
from zuglauf.exchange.syntax import limits
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.workbooks.sheet import is_spread
from zuglauf.exchange.workbooks.workbook import read_workbook, workbook_bytes

BOOKS = Path(__file__).parents[2] / "data" / "workbooks"
XLS = (BOOKS / "line-and-train.xls").read_bytes()
EMPTY, COVERED = "<table:table-cell/>", "<table:covered-table-cell/>"


def changed(data, change):
    change(book := openpyxl.load_workbook(io.BytesIO(data)))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def xlsx():
    def dress(book):
        book["old"].sheet_state, book.active = "hidden", 1
        for title, cells in (("line", "A1:D1"), ("line", "D4:D5"), ("trains", "A2:A3")):
            book[title].merge_cells(cells)
        book["line"].row_dimensions[5].hidden = book["line"].column_dimensions["D"].hidden = True

    line = [["Neigung"], ["km", "Bahnhof", "Neigung ‰", "Radius"], [0, "Au", (0.025, "0.0%")]]
    line += [[1, None, (40, '"1:"0'), 600], [2, None, -5], [3, "Celle"]]
    trains = [["Zug", "Bahnhof", "an", "ab"], [7, "Au", None, datetime.time(23, 50)]]
    trains += [[None, "Celle", datetime.timedelta(hours=24, minutes=5)]]
    return changed(workbook(old=[["km", "Neigung"], [0, 40], [9]], line=line, trains=trains), dress)


def cell(value, kind=None, shown=None, more=""):
    kind = kind or ("string" if isinstance(value, str) else "float")
    given = {"string": "", "time": f'office:time-value="{value}"'}
    return (
        f'<table:table-cell office:value-type="{kind}" {more} '
        f"""{given.get(kind, f'office:value="{value}"')}>"""
        "<office:annotation><text:p>Checked</text:p></office:annotation>"
        f"<text:p>{shown or value}</text:p></table:table-cell>"
    )


def row(*cells, more=""):
    inner = "".join(each if str(each).startswith("<") else cell(each) for each in cells)
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return f"<table:table-row {more}>{inner}{rest}</table:table-row>"


def ods_of(**sheets):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    rest = row(more='table:number-rows-repeated="1048000"')
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{name}">{"".join(rows)}{rest}'
        "</table:table>"
        for name, rows in sheets.items()
    )
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>"
            '<style:style style:name="old"><style:table-properties table:display="false"/>'
            "</style:style></office:automatic-styles><office:body><office:spreadsheet>"
            f"{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return data.getvalue()


def ods():
    tall, hidden = 'table:number-rows-spanned="2"', 'table:visibility="collapse"'
    return ods_of(
        old=[row("km", "Neigung"), row(0, 40), row(9)],
        line=[
            '<table:table-column table:number-columns-repeated="3"/>',
            f"<table:table-column {hidden}/>",
            row(cell("Neigung", more='table:number-columns-spanned="4"'), *[COVERED] * 3),
            row("km", "Bahnhof", "Neigung ‰", "Radius"),
            row(0, "Au", cell(0.025, "percentage", "3 %")),
            row(1, EMPTY, cell(40, shown="1:40"), cell(600, more=tall)),
            row(2, EMPTY, -5, COVERED, more=hidden),
            row(3, "Celle"),
        ],
        trains=[
            row("Zug", "Bahnhof", "an", "ab"),
            row(cell(7, more=tall), "Au", EMPTY, cell("PT23H50M00S", "time")),
            row(COVERED, "Celle", cell("PT24H05M00S", "time")),
        ],
    )


every_format = pytest.mark.parametrize("make", [xlsx, ods, lambda: XLS], ids=["xlsx", "ods", "xls"])


@every_format
def test_each_format_is_read_as_it_is_shown(make, tmp_path):
    (path := tmp_path / "book").write_bytes(make())
    project = merged(imported := read_file(path))
    (line,), (train,) = project.lines, project.trains
    assert heights(line.profile) == [(0, 0), (2000, 50), (3000, 45)]
    assert curves(line) == [(1000, 3000, 600)]
    assert calls(project, train) == [("Au", None, clock(23, 50)), ("Celle", clock(24, 5), None)]
    assert [note for note in imported.notes if isinstance(note, Loss)][:3] == [
        "The hidden sheet “old” was left out.",
        "Hidden rows of “line” were read too: 5.",
        "Hidden columns of “line” were read too: D.",
    ]


@every_format
def test_too_many_cells_are_refused(make, monkeypatch):
    monkeypatch.setattr(limits, "MAX_NODES", 20)
    with pytest.raises(ZuglaufError, match="more than 20 entries"):
        read_workbook(make(), [])


@every_format
def test_damage_is_refused_or_read(make):
    data, chance, refused = make(), random.Random(1), 0
    for _ in range(25):
        at = chance.randrange(8, len(data) - 4)
        try:
            read_workbook(data[:at] + struct.pack("I", chance.getrandbits(32)) + data[at + 4 :], [])
        except ZuglaufError:
            refused += 1
    assert refused


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([row(1, more='table:number-rows-repeated="999999999"')], "500000 rows"),
        ([row(cell(1, more='table:number-columns-repeated="999999999"'))], "1000 columns"),
        ([row(*[1] * 900, more='table:number-rows-repeated="400000"')], "2000000 entries"),
    ],
)
def test_repeats_are_counted_before_they_are_written_out(rows, words):
    with pytest.raises(ZuglaufError, match=words):
        read_workbook(ods_of(line=rows), [])


def test_a_curve_and_a_tunnel_merged_over_three_rows():
    (line,) = read_file(BOOKS / "merged-line.xlsx").lines
    assert [(each.start_m, each.end_m) for each in line.curves + line.tunnels] == [(1000, 3000)] * 2


def test_merging_for_the_looks_adds_no_cells():
    def dress(book):
        for cells in ("A1:D1", "A2:A3", "B2:C2", "D2:E2", "D4:E5", "A6:A7"):
            book["a"].merge_cells(cells)

    rows = [["km"], ["Ort", "km", None, "R"], [None, "von", "bis"], ["Au", 0, 1, 300], [None, 1, 2]]
    cells = read_workbook(changed(workbook(a=[*rows, ["Celle", 2], []]), dress), [])["a"].rows
    assert cells[:6] == [
        ["km"],
        ["Ort", "km", "km", "R"],
        ["", "von", "bis"],
        ["Au", 0, 1, 300],
        ["", 1, 2, 300],
        ["Celle", 2],
    ]
    assert not any(cells[6:])
    assert [is_spread(each[3]) for each in cells[3:5]] == [False, True]


@pytest.mark.parametrize("text", ["=q", "'=q", "''=q", "'t Zand"])
def test_an_apostrophe_comes_back(text):
    assert read_workbook(workbook_bytes({"a": [[text]]}), [])["a"].rows == [[text]]
