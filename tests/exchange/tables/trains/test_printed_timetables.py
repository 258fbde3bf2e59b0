"""Passes, footnotes, days in titles and the twelve-hour clock, as printed timetables have them."""

import pytest

from tests.exchange.files import clock, is_noted, merged, read, refusal, workbook
from zuglauf.exchange.reading import read_file
from zuglauf.exchange.syntax.notes import Loss

SATURDAY, SUNDAY, DAILY = 32, 64, 127
MATRIX = "Train,,1,3\nAu,dep,10.00,12.00\nCelle,arr,10.35,12.35\n"
LIST = "Train,Station,Arr,Dep\n1,Au,,10.00\n1,Celle,10.35,\n"


def losses(imported):
    return " ".join(note for note in imported.notes if isinstance(note, Loss))


def days(imported):
    return [(train.number, train.days) for train in imported.trains]


@pytest.mark.parametrize(
    "text",
    [
        "Train,,1\nAu,dep,10.00\nBerg,pass,10.10\nCelle,arr,10.35",
        "Zug;;1\nAu;ab;10.00\nBerg;Durchf.;10.10\nCelle;an;10.35",
        "Train,,1\nCelle,arr,10.35\nBerg,pass,10.10\nAu,dep,10.00",
        "Train,1\nAu dep,10.00\nBerg pass,10.10\nCelle arr,10.35",
        "Train,,1,3\nAu,dep,10.00,12.00\nBerg,arr,..,12.10\n,pass,10.10,..\n,dep,..,12.12\n"
        "Celle,arr,10.35,12.35",
        "Train,1,,,3,,\nStation,arr,pass,dep,arr,pass,dep\nAu,,,10.00,,,12.00\n"
        "Berg,,10.10,,12.10,,12.12\nCelle,10.35,,,12.35,,",
        "Train,Station,Arr,Pass,Dep\n1,Au,,,10.00\n1,Berg,,10.10,\n1,Celle,10.35,,",
        "Train,Station,Arr,Pass,Dep\n1,Au,,,10.00\n1,Berg,,yes,10.10\n1,Celle,10.35,,",
    ],
)
def test_a_pass_is_no_stop(text):
    imported = read(text)
    passing, *stopping = (train.calls[1] for train in imported.trains)
    assert (passing.stop, passing.departure_s) == (False, clock(10, 10))
    for call in stopping:
        assert (call.stop, call.arrival_s, call.departure_s) == (True, clock(12, 10), clock(12, 12))
    assert not losses(imported)


def test_a_pass_beside_an_arrival_is_refused():
    text = "Train,,1\nAu,dep,10.00\nBerg,arr,10.09\n,pass,10.10\nCelle,arr,10.35"
    assert "row 4, column 3: A train that passes" in refusal(text)


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        (MATRIX + "Train 3 runs on Saturdays only", "Train 3 runs on Saturdays only"),
        (MATRIX + "und weiter alle 60 Minuten", "und weiter alle 60 Minuten"),
        (MATRIX + "A,Not in winter", "Not in winter"),
        (MATRIX.replace("Celle", "Berg,request,10.10,12.10\nCelle"), "request"),
        (MATRIX + "Not in the winter months\n" + MATRIX, "Not in the winter months"),
        ("Train,Au,Celle\n1,6:00,6:20\n3,7:00,7:20\nand every hour", "and every hour"),
        ("Saturdays in August\n" + MATRIX, "Saturdays in August"),
        ("Saturdays in August\n" + LIST, "Saturdays in August"),
    ],
)
def test_unread_text_is_quoted(text, quoted):
    imported = read(text)
    assert f"“{quoted}” was left out" in losses(imported)
    assert {train.days for train in imported.trains} == {DAILY}


@pytest.mark.parametrize("table", [MATRIX, LIST])
@pytest.mark.parametrize("title", ["Saturdays only", "Table 1 - Saturday service 2026"])
def test_a_title_gives_the_days(title, table):
    imported = read(f"{title}\n{table}")
    assert {train.days for train in imported.trains} == {SATURDAY}
    assert title in losses(imported)


def test_each_block_has_its_title_and_a_train_its_own_days():
    imported = read(f"Saturdays\n{MATRIX}Sundays\n{MATRIX.replace(',3', ',3 daily')}")
    assert days(imported) == [("1", SATURDAY), ("3", SATURDAY), ("1", SUNDAY), ("3", DAILY)]


def test_a_sheet_gives_the_days(tmp_path):
    matrix, listed = ([row.split(",") for row in text.split()] for text in (MATRIX, LIST))
    (path := tmp_path / "book.xlsx").write_bytes(workbook(Saturdays=matrix, Sundays=listed))
    assert days(read_file(path)) == [("1", SATURDAY), ("3", SATURDAY), ("1", SUNDAY)]


def test_a_number_gives_the_days_unless_it_was_exported():
    assert days(read(MATRIX.replace("1,3", "1 SO,3 SX"))) == [("1", SATURDAY), ("3", 31)]
    german = "Zug;;101 Sa;103 So\nAu;ab;6.00;6.00\nDorf;an;6.35;6.35"
    assert days(read(german)) == [("101", SATURDAY), ("103", SUNDAY)]
    exported = "train,station,departure,pinned,details\n1 SO,Au,10:00,,\n1 SO,Celle,10:35,,"
    assert days(read(exported)) == [("1 SO", DAILY)]


def test_the_twelve_hour_clock_is_refused():
    past_noon = "Train,,1,3\nAu,dep,11.00,12.45\nCelle,arr,11.35,1.20"
    assert "row 3, column 4: “1.20” may be on the twelve-hour" in refusal(past_noon)
    back = MATRIX + "\nTrain,,2,4\nCelle,dep,11.00,1.00\nAu,arr,11.35,1.35"
    assert "row 6, column 4: “1.00” may be on the twelve-hour" in refusal(back)
    for night in ("01.00", "1:00 am"):
        assert read(back.replace(",1.00", f",{night}")).trains[3].calls[0].departure_s == 3600
    assert "twelve-hour" in losses(read(LIST + "3,Au,,2.00\n3,Celle,2.35,"))


def test_a_wrong_unit_is_refused_at_its_label():
    assert "row 2, column 1: Its unit" in refusal(MATRIX.replace("Au", "Load (sacks),,2,3\nAu"))


def test_the_line_tells_a_short_remark_from_a_station_without_times():
    line = read("km,station,gradient_permille,speed_kmh\n0,Au,0,60\n5,Berg,,\n10,Celle,,\n")
    imported = read(MATRIX.replace("Celle", "Berg\nthen hourly\nCelle"))
    merged(imported, merged(line))
    assert losses(imported).endswith("left out: “then hourly”.")
    assert "Berg" not in losses(imported)


def test_a_row_of_notes_is_quoted():
    assert "“not in May”" in losses(read(MATRIX.replace("Au", "Notes,,,not in May\nAu")))


def test_a_train_out_and_back_is_one():
    line = read("km,station,gradient_permille,speed_kmh\n0,Au,0,60\n10,Celle,,\n")
    imported = read("Train,Station,Arr,Dep\n1,Au,,10.00\n1,Celle,10.35,10.45\n1,Au,11.20,")
    assert len(merged(imported, merged(line)).trains) == 1
    assert is_noted(imported, "reverse")
    assert not is_noted(imported, "same number")
