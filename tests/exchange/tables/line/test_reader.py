import pytest

from tests.exchange.files import (
    curves,
    heights,
    is_noted,
    limits,
    line_in,
    read,
    refusal,
    sample,
    stations,
    without_ids,
)
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.reading import read_file
from zuglauf.exchange.syntax.cells import split_cells
from zuglauf.exchange.tables.kinds import TableKind, read_table
from zuglauf.exchange.tables.table import Layout

CLEAN = "km,station,gradient_permille,speed_kmh,radius_m\n0,A,12.5,80,\n1.2,,-5,,1200\n3,B,,,\n"
HEADS = "km;station;gradient_permille;speed_kmh;radius_m\n"


def test_the_table_of_the_design(data):
    imported = read_file(data / "cases" / "single-line.csv")
    (line,) = imported.lines
    assert heights(line.profile) == [
        *((0, 0), (1200, 0), (4900, 29.6), (7600, 63.35)),
        *((8500, 63.35), (13000, 18.35), (17400, 9.55), (18000, 9.55)),
    ]
    assert [(s.name, s.position_m, s.kind, len(s.tracks)) for s in line.stations] == [
        ("Ahlden", 0, "station", 3),
        ("Böhmte", 8000, "station", 2),
        ("Krähenberg", 13000, "halt", 1),
        ("Dornau", 18000, "station", 3),
    ]
    assert limits(line.limits) == [(0, 4000, 80), (4000, 4900, 60), (4900, 18000, 80)]
    assert (curves(line), line.double_track, imported.notes) == ([(4000, 4900, 350)], (), [])


def test_a_german_sheet_with_titles_and_a_row_of_units():
    imported = read(sample("valley.csv"))
    (line,) = imported.lines
    assert heights(line.profile) == [(0, 1200.5), (1000, 1200.5), (3500, 1231.75), (7000, 1214.25)]
    assert heights(line.ground) == [(0, 1199), (3500, 1234.25), (7000, 1210)]
    assert (curves(line), line.post(0), imported.notes) == ([(1000, 3500, 1200)], "10.000", [])


@pytest.mark.parametrize(
    "text",
    [
        "KM;BAHNHOF;Neigung ‰;Vmax [km/h];Radius (m)\n0;A;12,5;80;\n1,2;;-5;;1.200\n3;B;;;\n",
        "Title\n\nkm\tStation\tGradient (%)\tSpeed limit\tR\n\n"
        "0\tA\t1.25\t80\t\n1.2\t\t−0.5\t\t1,200\n3\tB\n",
        HEADS + "0+000;A;1:80;80 km/h;-\n1+200;;-1 in 200;;1 200 m\n3+000;B;;;\n",
        HEADS + "km 0,0+00;A;1,25%;80;gerade\n1,1+100;;-5 ‰;;1'200\n2,9+100,0;B;;;\n",
        HEADS + "0;A;12,5;80;0\n" + HEADS + "# a remark\n1,2;;-5;80;1200\n;;;;\n3;B;;;\n",
        HEADS + "0;A;12,5;80;\n1,2;;;;1200\n1,2;;-5;;\n3;B;;;\n",
        "Station [m];Name;Steigung 1:n;v;r\n0;A;80;80;\n1200;;-200;;1200\n3000;B;;;\n",
        "Station;Name;Steigung in Promille;v;r\n0+000;A;12,5;80;\n1+200;;-5;;1200\n3+000;B;;;\n",
        "von km;bis km;Bahnhof;Neigung o/oo;V;R\n0;1,2;A;12,5;80;\n1,2;3;;-5;;1200\n3;;B;;;\n",
        "km;;Bahnhof;Neigung;V;R\nvon;bis;;[‰];[km/h];[m]\n0;1,2;A;12,5;80;\n1,2;3;;-5;;1200\n3;;B\n",
        "Position;Name;Slope;Speed;Radius\nm;;%;km/h;m\n0;A;1,25;80;\n1200;;-0,5;;1200\n3000;B\n",
        "|km|station|gradient ‰|speed|radius|\n|---|---|---|---|---|\n"
        "|0|A|12.5|80||\n|1.2||-5||1200|\n|3|B|\n",
        HEADS + "km;;‰;km/h;m\n0;A;12,5;80;\n1,2;;-5;;1200\n3;B\n",
        CLEAN.replace("\n", ",\n").replace("radius_m,", "radius_m"),
    ],
)
def test_each_spelling_gives_the_clean_line(text):
    imported = read(text)
    assert without_ids(imported.lines[0]) == without_ids(line_in(CLEAN))
    assert imported.notes == []


def test_from_and_to_rows_end_at_the_last_to():
    line = line_in("from,to,gradient_permille\n5,6,10\n6,8,-2\n")
    assert heights(line.profile) == [(0, 0), (1000, 10), (3000, 6)]
    assert stations(line) == [("Start", 0), ("End", 3000)]


def test_chainage_may_descend_and_gradients_follow_the_rows():
    line = line_in("km,gradient_permille\n20,10\n18.5,\n")
    assert (heights(line.profile), line.post(1500)) == ([(0, 0), (1500, 15)], "18.500")


def test_feet_and_miles():
    line = line_in("chainage (ft),height (ft),speed (mph)\n10+00,100,50\n62+80,110,\n")
    assert heights(line.profile) == [(0, 30.48), (1609.344, 33.528)]
    assert line.limits[0].speed_ms == pytest.approx(22.352)


def test_steps_written_as_two_rows_for_one_place():
    line = line_in("km,gradient_permille,radius\n0,0,\n1,,\n1,,300\n2,,300\n2,,\n3,,\n")
    assert curves(line) == [(1000, 2000, 300)]


def test_line_tracks_and_tunnels():
    line = line_in("km,gradient_permille,line_tracks,tunnel\n0,0,2,\n1,,,ja\n2,,1,3\n3,,,\n4\n")
    assert [(each.start_m, each.end_m) for each in line.double_track] == [(0, 2000)]
    assert [(t.start_m, t.end_m, t.air_factor) for t in line.tunnels] == [
        (1000, 2000, 2),
        (2000, 3000, 3),
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("km;gradient ‰;Bemerkung\n0;1;old\n1\n", "Column “Bemerkung” was left out"),
        ("km;gradient ‰\n0;1;old\n1\n", "Column 3 was left out"),
        ("km;Neigung\n0;1,2\n1\n", "“Neigung” names no unit; ‰"),
        ("Entfernung;Höhe\n0;100\n800;104\n", "“Entfernung” names no unit; km"),
        ("km;gradient ‰\n0;0,097222222\n1\n", "row 2, column “gradient ‰”: A spreadsheet may"),
        ("km;gradient ‰;Gleise\n0;0;2\n1\n", "row 2, column “Gleise”"),
        ("km;gradient ‰;Höhe\n0;5;100\n1;;110\n", "the heights were used"),
        ("km;gradient ‰\n0;\n1;5\n2\n", "begins level"),
        ("km;gradient ‰;radius\n0;0;40\n1\n", "650/R"),
    ],
)
def test_nothing_is_dropped_or_assumed_in_silence(text, words):
    assert is_noted(read(text), words)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADS + "0;A;NaN\n1;B\n", "row 2, column “gradient_permille”: “NaN” is not"),
        (HEADS + "0;A;0;inf\n1;B\n", "row 2, column “speed_kmh”: “inf” is not"),
        (HEADS + "0;A;0\n1e300;B\n", "row 3, column “km”"),
        (HEADS + "0;A;0\n30000;B\n", "row 3, column “km”: A position must be"),
        (HEADS + "0;A;900\n1;B\n", "row 2, column “gradient_permille”: A gradient must be"),
        (HEADS + "0;A;0;0\n1;B\n", "row 2, column “speed_kmh”: A speed limit must be"),
        (HEADS + "0;A;0;;2\n1;B\n", "row 2, column “radius_m”: A radius must be"),
        (HEADS + "0;A;0;;1.200\n1;B\n", "row 2, column “radius_m”: “1.200” may be a decimal or"),
        (HEADS + "0;A;0\n2;;\n1;;\n3;B\n", "row 4, column “km”: The chainage must rise"),
        (HEADS + "0;A;0\n12+34;B\n", "row 3, column “km”: Write three digits"),
        (HEADS + "0;A;0\n;B\n", "row 3, column “km”: The chainage is missing"),
        (HEADS + "0;A;0\n0;B\n1;C\n", "row 3, column “station”: Another station"),
        (HEADS + "0;A;0\n", "two different places"),
        ("km,gradient_permille\n0,12,5\n1,\n", "row 2 has more cells than there are heads"),
        ("km,gradient,speed,radius\n0,12,5,80,\n1,,,\n", "row 2 has more cells"),
        ("von;bis;Neigung\n0;1;5\n1,5;2;5\n", "row 2, column “bis”: The next row does not begin"),
        ("km;Höhe [kg]\n0;1\n1;2\n", "row 1, column “Höhe [kg]”: Its unit must be"),
        ("km;Höhe\n;[kg]\n0;1\n1;2\n", "column “Höhe [kg]”: Its unit must be"),
        ("km;Neigung;Steigung\n0;1;1\n1\n", "column “Steigung”: An earlier column"),
        ("km;Höhe\n0;100\n1;\n", "row 3, column “Höhe”: A height or a gradient is needed"),
        ("km;Down\n0;5\n1\n", "no column “gradient_permille” / “elevation_m”"),
        ("km;gradient;station;kind\n0;0;A;depot\n1\n", "row 2, column “kind”: It must be one of"),
        ("0;100\n1;105\n", "No row of heads"),
    ],
)
def test_a_refusal_names_row_column_and_cause(text, words):
    assert words in refusal(text)


def test_a_ground_line():
    imported = read("km  Gelände\n2,0  100,5\n2,5  103\n3,0  101\n")
    assert not imported.lines
    assert heights(imported.ground.points) == [(0, 100.5), (500, 103), (1000, 101)]
    assert imported.ground.chainage.origin_m == 2000


def test_columns_mapped_by_hand_need_no_heads():
    imported, layout = Imported(), Layout(-1, {"km": (1, "m"), "elevation_m": (0, "m")})
    read_table(split_cells("100;0\n104;800\n"), TableKind.LINE, layout, "x", imported)
    assert heights(imported.lines[0].profile) == [(0, 100), (800, 104)]
