from datetime import date, datetime

import pytest

from tests.exchange.files import SAMPLES, merged, read, sample, workbook
from tests.exchange.losses import is_warned
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.syntax.cells import split_cells
from zuglauf.exchange.tables.pasted_line import with_pasted
from zuglauf.model.train import StopKind
from zuglauf.workspace import open_files

LINE = SAMPLES / "operation/line.csv"


def table(heads, *trains):
    """A train is its number, two stations, an hour and its own cells."""
    rows = [f"train;station;arrival;departure;{heads}"]
    for number, origin, end, hour, cells in trains:
        rows += f"{number};{origin};;{hour}:00;{cells}", f"{number};{end};{hour}:20;"
    return "\n".join(rows)


def out(cells, number="1"):
    return number, "Alder", "Cedar", "08", cells


def back(cells="", number="2"):
    return number, "Cedar", "Alder", "09", cells


def imported(text, project=None):
    return merged(read(text), project or merged(read(sample("operation/line.csv"))))


def april(project, nth):
    dates = project.dates_of(project.trains[nth])
    return [day.day for day in dates.within(date(2031, 1, 1), date(2031, 12, 31))]


def formed(project):
    return [
        [project.trains.index(project.train(e.train_id)) for e in t.forms] for t in project.trains
    ]


@pytest.mark.parametrize(
    "heads",
    ["days;valid_from;valid_to;also_on;not_on", "Tage;Gültig ab;Gültig bis;Auch am;Nicht am"],
)
def test_dates(heads):
    cells = "Sa;2031-04-01;20.4.2031;14 Apr 2031 2031-04-30;12.04.2031"  # the 5th is a Saturday
    text = table(heads, out(cells), back("none;;;20310405 20310414, 20310419 20310430;"))
    project = imported(text)
    assert april(project, 0) == april(project, 1) == [5, 14, 19, 30]
    assert len(project.calendars) == len(imported(text, project).calendars) == 1


def test_a_calendar_by_its_name():
    text = table(
        "calendar;days;valid_from;valid_to", out("Easter;Su"), back("easter;;11.4.2031;14.4.2031")
    )
    project = imported(text)
    assert (april(project, 0), april(project, 1)) == ([13], [11, 12, 13, 14])
    assert april(imported(table("calendar", out("Easter")), project), 2) == [11, 12, 13, 14]


def test_date_cells_and_a_next_train_in_a_later_file(tmp_path):
    day = datetime.fromisoformat("2031-04-05")
    rows = [
        ["train", "station", "departure", "valid_from", "valid_to", "next", "turnround_min"],
        [1, "Alder", "08:00", (day, "dd.mm.yyyy"), (day.replace(day=6), "d-mmm-yy"), 2, 20],
        [1, "Cedar", "08:20"],
    ]
    (tmp_path / "a.xlsx").write_bytes(workbook(trains=rows))
    (tmp_path / "b.csv").write_text(table("", back()))
    project = open_files([tmp_path / "a.xlsx", tmp_path / "b.csv", LINE], [])
    assert (april(project, 0), formed(project)) == ([5, 6], [[1], []])
    assert project.trains[0].forms[0].least_s == 1200


def test_which_trains_a_number_means():
    trains = back("Sa;;Express", "RE 2"), back("Su;;Express", "RE 2"), out("Sa;;Express", "RE 2")
    project = imported(table("days;next;category", out("Sa;RE 2 4"), *trains, back(number="4")))
    assert (formed(project)[0], project.trains[0].units) == ([1, 4], 2)


@pytest.mark.parametrize(
    ("heads", "cells", "column", "words"),
    [
        ("also_on", "2031-02-30", "also_on", "2031-02-30"),
        ("valid_from;valid_to", "2031-05-01;2031-04-01", "valid_to", "before it begins"),
        ("days;valid_from;valid_to", "Mo;2031-04-05;2031-04-06", "valid_to", "no day"),
        ("next", "RE 9", "next", "no train RE 9"),
        ("next", "1", "next", "cannot form itself"),
        ("next", "3", "next", "ends at Cedar, and 3 starts at Alder"),
        ("calendar", "Gala", "calendar", "no calendar"),
        ("units", "9", "units", "between 1 and 8"),
        ("stop", "maybe", "stop", "request"),
    ],
)
def test_refusals(heads, cells, column, words, tmp_path):
    (path := tmp_path / "t.csv").write_text(table(heads, out(cells), out("", "3")))
    with pytest.raises(ZuglaufError, match=f"t.csv: row 2, column “{column}”: .*{words}"):
        open_files([LINE, path], [])


def test_kinds_of_stop_and_notes():
    text = (
        "train;station;departure;stop;note;call_note\n1;Alder;8:00;;Buffet;Bay platform\n"
        "1;Birch;8:10;Betriebshalt;Buffet\n1;Heath;8:15;request;Not in May\n1;Cedar;8:20"
    )
    (train,) = imported(text).trains
    assert (train.note, [(call.kind, call.note) for call in train.calls]) == (
        "Buffet",
        [("public", "Bay platform"), ("operating", ""), ("request", "Not in May"), ("public", "")],
    )
    assert is_warned(read(text), "only printed, and change no day or time: “Not in May”")


MATRIX = """Train;;1;2
Valid from;;01.04.2031;
Alder;dep;08.00;09.30
Birch;dep;08.10*;x09.20
Heath;dep;×;|
Cedar;arr;08.25;09.00
Next;;2;
x Stops on request
* Change for the ferry
"""


def test_a_matrix():
    project = imported(MATRIX)
    one, two = project.trains
    assert [(c.kind, c.note) for c in one.calls[1:3]] == [
        (StopKind.PUBLIC, "Change for the ferry"),
        (StopKind.REQUEST, ""),
    ]
    assert (one.calls[2].stop, two.calls[1].kind) == (True, StopKind.REQUEST)
    assert (formed(project), april(project, 0)[0], read(MATRIX).notes) == ([[1], []], 1, [])
    with pytest.raises(ZuglaufError, match="row 4, column 3"):
        read(MATRIX.replace("Change for the ferry", "Saturdays only"))


def test_a_line_keeps_its_sidings_and_coordinates():
    heads = "km;station;gradient;sidings;Breitengrad;longitude\n"
    line = read(heads + "0;Au;0;no;52,125;1.500 W\n5;Bach;;2;;").lines[0]
    cells = split_cells("km;station;sidings\n0;Au;\n5;Bach;no")
    for each, last in ((line, True), (with_pasted(line, cells, []), False)):
        known = [(s.sidings, s.latitude, s.longitude) for s in each.stations]
        assert known == [(False, 52.125, -1.5), (last, None, None)]
    with pytest.raises(ZuglaufError, match=r"row 2, column “Breitengrad”.*90"):
        read(heads + "0;Au;0;;91;1\n5;Bach")
