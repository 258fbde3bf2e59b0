import pytest

from tests.exchange.files import SAMPLES, clock, is_noted, read, refusal, workbook
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import read_file


def times(imported):
    pairs = [(call.arrival_s, call.departure_s) for call in imported.trains[0].calls]
    return [time_s for pair in pairs for time_s in pair if time_s is not None]


def rows(*cells):
    return [["train", "station", "dep"], *(["1", f"S{i}", cell] for i, cell in enumerate(cells))]


def in_a_workbook(folder, table):
    (path := folder / "trains.xlsx").write_bytes(workbook(Trains=table))
    return read_file(path)


def test_british_halves_and_passes():
    imported = read("train,station,arr,dep\n1A01,A,,06.00\n1A01,B,06.10½,06.12\n1A01,C,,06/14")
    assert times(imported) == [clock(6, 0), clock(6, 10, 30), clock(6, 12), clock(6, 14)]
    assert [call.stop for call in imported.trains[0].calls] == [True, True, False]


@pytest.mark.parametrize(
    ("heads", "text", "days"),
    [
        ("train;days;station;dep", "SO", 0b0100000),
        ("train;days;station;dep", "SX", 0b0011111),
        ("train;days;station;dep", "SuO", 0b1000000),
        ("train;days;station;dep", "So", 0b1000000),
        ("Zug;Tage;Bahnhof;ab", "SO", 0b1000000),
    ],
)
def test_days_go_by_the_tables_language(heads, text, days):
    assert read(f"{heads}\n1;{text};Au;6.00\n;;Celle;6.20").trains[0].days == days


def test_bare_minutes_run_on_into_the_next_hour():
    text = "\n".join(map(";".join, rows("6.50", "58", ".59½", "3", "15,5")))
    expected = [(6, 50), (6, 58), (6, 59, 30), (7, 3), (7, 15, 30)]
    assert times(read(text)) == [clock(*each) for each in expected]


def test_a_first_time_needs_its_hour():
    assert "row 2, column “dep”: “15” is not a time" in refusal("train;station;dep\n1;A;15\n1;B;20")


def test_bare_minutes_in_a_workbook():
    imported = read_file(SAMPLES / "timetables" / "minutes-only.xlsx")
    assert times(imported) == [clock(6, minutes) for minutes in (5, 15, 17, 25)]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ((8.45, 9, 9.15), [(8, 45), (9, 0), (9, 15)]),
        ((8.45, 50, 9.15), [(8, 45), (8, 50), (9, 15)]),
        ((605, 15, 17), [(6, 5), (6, 15), (6, 17)]),
        ((2310, 15), [(23, 10), (0, 15)]),
        (("6:05", 7, 9), [(6, 5), (6, 7), (6, 9)]),
    ],
)
def test_whole_numbers_in_a_workbook(cells, expected, tmp_path):
    assert times(in_a_workbook(tmp_path, rows(*cells))) == [clock(*each) for each in expected]


def test_what_may_be_hours_or_minutes_is_refused(tmp_path):
    with pytest.raises(ZuglaufError, match="“15” may be an hour or minutes"):
        in_a_workbook(tmp_path, rows(10.05, 15, 17))


def test_a_dwell_that_a_spreadsheet_took_for_a_time_of_day():
    imported = read_file(SAMPLES / "timetables" / "dwell-cell.xlsx")
    assert [call.dwell_s for call in imported.trains[0].calls] == [None, 90, None]
    assert is_noted(imported, "90 s")


@pytest.mark.parametrize(
    ("text", "dwell_s"), [("00:01:30", 90), ("00:02:00", 120), ("00:30:00", 30), ("1:05:00", 3900)]
)
def test_dwells_with_hours(text, dwell_s):
    assert read(f"train;station;dep;dwell\n1;A;8:00;{text}").trains[0].calls[0].dwell_s == dwell_s
