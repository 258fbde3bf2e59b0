from dataclasses import replace

import ezdxf
import pytest

from tests.core.timetables import PLAIN, level_line, timetable, train
from tests.exchange.files import is_noted, line_in, read, refusal
from tests.model.samples import place
from zuglauf.core.analysis import analyse
from zuglauf.model.line import Allowance, Stretch
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.train import MIN_PER_100_KM, Call
from zuglauf.workspace import export_line, export_network, export_timetable, open_files

LINE = level_line(
    replace(place("M", 10), charger_w=1.2e6),
    electrified=(Stretch(0, 4500), Stretch(15_000, 20_000)),
    neutral_sections=(Stretch(2000, 2100),),
    allowances=(Allowance(9000, 13_000, 0.03),),
    wires_stated=True,
)
RUN = train("1", "8:00", "A", Call("M", stop=False, allowance_s=90), "Z", economical=True)
CATEGORY = replace(PLAIN, margin_s_per_m=MIN_PER_100_KM, margin_beyond_m=5000)


def equipment(line):
    bands = line.electrified, line.neutral_sections, line.allowances
    return bands, line.wires_stated, [station.charger_w for station in line.stations]


def table(*cells, head="electrified"):
    rows = (f"{km},0,{cell}" for km, cell in enumerate(cells))
    return "\n".join([f"km,gradient_permille,{head}", *rows])


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_all_of_it_comes_back_from_tables(tmp_path, ending):
    run = replace(RUN, conditions=Conditions(adhesion=0.15))
    before = analyse(timetable(LINE, run, categories=(CATEGORY,)))
    export_line(LINE, line_path := tmp_path / f"line{ending}")
    export_timetable(before, LINE, trains_path := tmp_path / f"trains{ending}")
    after = open_files([line_path, trains_path], [])
    (again,) = after.trains
    assert equipment(after.lines[0]) == equipment(LINE)
    assert [call.allowance_s for call in again.calls] == [0, 90, 0]
    assert (again.economical, again.conditions) == (True, run.conditions)
    wanted_s = analyse(after).timed_trains[again.id].schedule.wanted_s
    assert wanted_s == pytest.approx(before.timed_trains["1"].schedule.wanted_s)


@pytest.mark.parametrize("ending", [".railml", ".xlsx"])
@pytest.mark.parametrize("line", [LINE, level_line(wires_stated=True), level_line()])
def test_a_network_keeps_its_wires_and_whether_they_are_stated(tmp_path, line, ending):
    export_network(analyse(timetable(line)), path := tmp_path / f"all{ending}")
    assert equipment(open_files([path], []).lines[0]) == equipment(line)


@pytest.mark.parametrize(
    "cells",
    [
        ("", "yes", "", "no", ""),
        ("nein", "15 kV 16.7 Hz", "750V DC", "keine", ""),
        ("-", "x", "x", "-", "-"),
    ],
)
def test_the_column_as_people_fill_it(cells):
    imported = read(table(*cells, head="Oberleitung"))
    assert imported.lines[0].electrified == (Stretch(1000, 3000),)
    assert not is_noted(imported, "wire")


def test_doubtful_cells_are_told_and_unknown_words_refused():
    assert is_noted(read(table("x", "x", "", "")), "Write “no” where it ends")
    assert "row 3" in refusal(table("yes", "planned", ""))
    assert line_in(table("no", "")).wires_stated


@pytest.mark.parametrize(
    ("changes", "is_told"),
    [
        ([(0, "none", "up"), (1000, "overhead", "up"), (3000, "none", "up")], False),
        ([(1000, "3rdRail", "both"), (3000, "none", "both")], True),
        ([(1000, "none", "down"), (3000, "overhead", "down"), (5000, "none", "down")], False),
    ],
)
def test_another_programs_railml(changes, is_told):
    tags = "".join(
        f'<electrificationChange id="e{at}" pos="{at}" type="{kind}" dir="{way}"/>'
        for at, kind, way in changes
    )
    imported = read(
        '<railml><infrastructure><tracks><track id="t"><trackTopology><trackBegin id="b" pos="0"/>'
        '<trackEnd id="e" pos="5000"/></trackTopology><trackElements><electrificationChanges>'
        f"{tags}</electrificationChanges></trackElements></track></tracks></infrastructure></railml>"
    )
    assert imported.lines[0].electrified == (Stretch(1000, 3000),)
    assert is_noted(imported, "whether there is a wire") == is_told


def test_the_drawing_has_them_on_layers(tmp_path):
    export_line(LINE, path := tmp_path / "line.dxf")
    space = ezdxf.readfile(path).modelspace()
    assert len(space.query('LWPOLYLINE[layer=="ELECTRIFIED"]')) == 2
    texts = {(each.dxf.layer, each.dxf.text) for each in space.query("TEXT")}
    assert {("CHARGERS", "1200 kW"), ("ALLOWANCES", "+2 min")} <= texts
