"""Remarks, totals, ends of sections and units, as ordinary tables have them."""

import pytest

from tests.exchange.files import read
from tests.exchange.losses import is_warned
from tests.exchange.tables.line.test_layouts import CHAIN, MILE, assert_profile, losses
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import parse_days, unit_sizes
from zuglauf.exchange.tables.remarks import bears_on_figures
from zuglauf.exchange.tables.table import match_head
from zuglauf.exchange.tables.trains.reader import TRAIN_COLUMNS
from zuglauf.exchange.tables.vehicles import EFFORT_COLUMNS

HILL = [(0, 0), (1000, 10), (3000, -6)]
LENGTHS = "Länge [m];Neigung ‰;Bahnhof\n1000;10;Au\n2000;-8;\n"
PREVIOUS = "Station;Distance from previous station (km);Gradient ‰\n"


@pytest.mark.parametrize(
    ("text", "points", "warning"),
    [
        (
            "km;Neigung ‰;Bemerkung\n0;10;Steigung\n1;8;Gefälle, La 30 km/h\n3;;",
            HILL,
            "row 3, column “Bemerkung”: The remark “La 30",
        ),
        ("km,Gradient ‰,V,R,Remarks\n0,10,,,rising\n1,8,,,falling; bridge\n3,,,,", HILL, ""),
        ("km;Neigung ‰;Notes\n0;10;bridge\n1;-8;falling\n3;;", HILL, "row 3, column “Notes”"),
        (LENGTHS + "3000;;Summe", HILL, ""),
        (LENGTHS + "3000;Total;", HILL, ""),
        (LENGTHS + "3100;;Summe", HILL, "not the sum"),
        (LENGTHS + "3000;;", HILL, "is the sum"),
        (LENGTHS + "3000;2;", [*HILL, (6000, 0)], ""),
        ("bis km;Neigung ‰\n1,0;10\n3,0;-8", HILL, "begin at 0"),
        ("bis km;Neigung ‰\n13,0;\n12,0;10\n10,0;-8", HILL, ""),
        ("To (miles);Gradient\n1;1 in 100 F", [(0, 0), (MILE, -MILE / 100)], "begin at 0"),
        ("km;Gefälle ‰\n0;10\n1;8\n3;", [(0, 0), (1000, -10), (3000, -26)], "falling throughout"),
        ("km;Gefälle ‰\n0;10\n1;-8\n3;", HILL, "a minus falls"),
        (PREVIOUS + "A;;10\nB;1;-8\nC;2;", HILL, "beginning in its row"),
        (PREVIOUS + "A;0;\nB;1;10\nC;2;-8", HILL, "ending in its row"),
        (
            "Bahnhof;Entfernung [km];Höhe [m]\nA;0;0\nB;2;9\nC;1;4",
            [(0, 0), (2000, 9), (3000, 4)],
            "row before",
        ),
    ],
)
def test_profile_and_warning(text, points, warning):
    imported = read(text)
    assert_profile(imported.lines[0], points)
    assert is_warned(imported, warning) if warning else not losses(imported)
    assert "Summe" not in [station.name for station in imported.lines[0].stations]


def test_a_station_stands_at_the_end_of_its_section_and_a_limit_leads_up_to_it():
    line = read("bis km;Neigung;Vmax;Bahnhof\n0;;;A\n1,2;10;60;B\n2,5;-5;80;C").lines[0]
    assert [(s.name, s.position_m) for s in line.stations] == [("A", 0), ("B", 1200), ("C", 2500)]
    assert [(each.start_m, each.end_m) for each in line.limits] == [(0, 1200), (1200, 2500)]


@pytest.mark.parametrize(
    ("written", "signed"), [("20 L", "-20"), ("30R", "30"), ("L 20", "-20"), ("20 ch left", "-20")]
)
def test_a_radius_may_name_its_hand(written, signed):
    table = "Miles,Gradient,Radius (chains)\n0,L,{}\n1,,"
    curves = read(table.format(written)).lines[0].curves
    assert curves == read(table.format(signed)).lines[0].curves
    assert abs(curves[0].radius_m) == pytest.approx(abs(int(signed)) * CHAIN)


def test_remarks_that_bear_on_figures():
    assert all(map(bears_on_figures, ["SO", "SuO", "nur Sa", "Mo-Fr", "10 mph PSR", "dep 10.15"]))
    assert not any(map(bears_on_figures, ["Viaduct", "to Alton", "So called", "opened 1.10.1865"]))
    assert is_warned(read("Train,Station,Arr,Dep,Notes\n1,A,,10.00,SO\n1,B,10.35,,"), "“SO”")


@pytest.mark.parametrize(
    ("head", "dimension", "columns"),
    [
        ("Load", "mass", TRAIN_COLUMNS),
        ("Effort", "force", EFFORT_COLUMNS),
        ("Speed", "speed", EFFORT_COLUMNS),
    ],
)
def test_a_head_takes_every_unit_of_a_cell(head, dimension, columns):
    for name, size in unit_sizes(dimension).items():
        column, unit = match_head(f"{head} ({name})", columns)
        assert column.units[unit] == pytest.approx(size)


def test_days_by_their_iso_numbers():
    assert [parse_days(text) for text in ("1-5", "12345", "6,7", "1-3, 7")] == [31, 31, 96, 71]
    for text in ("0-4", "8", "101", "2", "6.15", "111110"):
        with pytest.raises(ZuglaufError):
            parse_days(text)


def test_short_days_in_the_plural():
    assert [parse_days(text) for text in ("Suns", "Sats", "Mons to Fris")] == [64, 32, 31]
