import datetime
import io
import zipfile

import pytest

from tests.exchange.files import calls, clock, heights, is_noted, merged, workbook
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import read_file

LINE = [["km", "Bahnhof", "Neigung ‰"], [0, "Au", 5], [2, "Celle"]]


@pytest.fixture
def read_book(tmp_path):
    def read(data):
        (path := tmp_path / "book.xlsx").write_bytes(data)
        return read_file(path)

    return read


@pytest.mark.parametrize(
    ("km", "gradient"),
    [
        (1.2, 25),
        ("1,2", "1:40"),
        (1.2, (0.025, "0.00%")),
        (1.2, (0.025, r"0.0\ %")),
        (1.2, (25, '0.0" %o"')),
        (1.2, (40, '"1:"0')),
        (1.2, datetime.time(1, 40)),
        ((1200, r"0\+000"), 25),
        ((1200, '0"+"000.00'), 25),
    ],
)
def test_a_cell_means_what_the_spreadsheet_shows(read_book, km, gradient):
    (line,) = read_book(workbook(line=[["km", "Neigung ‰"], [0, gradient], [km]])).lines
    assert heights(line.profile) == [(0, 0), (1200, 30)]


def test_a_number_cell_is_never_taken_for_a_thousand(read_book):
    (line,) = read_book(workbook(line=[["km", "Höhe"], [0, 1.234], ["0,5", 2]])).lines
    assert heights(line.profile) == [(0, 1.234), (500, 2)]


@pytest.mark.parametrize(
    ("leaves", "arrives"),
    [
        (datetime.time(23, 50), datetime.time(0, 0)),
        (datetime.datetime(2024, 5, 1, 23, 50), datetime.datetime(2024, 5, 2)),
        (datetime.timedelta(hours=23, minutes=50), datetime.timedelta(hours=24)),
        (143 / 144, 1),
        (23.5, 0),
        (2350, 0),
    ],
)
def test_time_cells_and_a_sheet_each_for_line_and_trains(read_book, leaves, arrives):
    trains = [["Zug", "Bahnhof", "an", "ab"], [7, "Au", None, leaves], [7, "Celle", arrives]]
    imported = read_book(workbook(trains=trains, line=LINE, remarks=[["Checked"]]))
    project = merged(imported)
    (train,) = project.trains
    assert train.number == "7"
    assert calls(project, train) == [("Au", None, clock(23, 50)), ("Celle", clock(24, 0), None)]
    assert is_noted(imported, "“remarks” was left out")


def test_typed_times_just_after_midnight(read_book):
    trains = [["Zug", "Bahnhof", "an", "ab"], [7, "Au", None, 45], [7, "Celle", 105]]
    listed = read_book(workbook(trains=trains)).trains[0].calls
    assert (listed[0].departure_s, listed[1].arrival_s) == (clock(0, 45), clock(1, 5))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["km", "Neigung"], [0, "=1+1"], [1]], "“b”: row 2, column “Neigung”: “=1\\+1” is not"),
        ([["km", "Neigung"], [0, datetime.date(2024, 5, 12)], [1]], "“2024-05-12” is not"),
        ([["Zug", "Ort", "ab"], [1, "Au", 0.25], [1, "B", 0.3]], "a time or a part of a day"),
    ],
)
def test_refusals_name_the_sheet(read_book, rows, words):
    with pytest.raises(ZuglaufError, match=words):
        read_book(workbook(a=LINE, b=rows))


def test_other_archives_and_old_workbooks_say_what_to_do(read_book):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(ZuglaufError, match="Unpack it"):
        read_book(data.getvalue())
    with pytest.raises(ZuglaufError, match="not a readable XLSX"):
        read_book(workbook(line=LINE)[:500])
    with pytest.raises(ZuglaufError, match="not a readable XLS "):
        read_book(b"\xd0\xcf\x11\xe0" + bytes(100))
