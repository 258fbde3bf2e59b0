from dataclasses import replace

import pytest

from tests.core.timetables import level_line, timetable
from tests.model.samples import place
from zuglauf.model.edits import line as edit_line
from zuglauf.model.edits.alignment import reverse_line, variant_of
from zuglauf.model.edits.chart import with_chart
from zuglauf.model.edits.network.corridors import add_corridor
from zuglauf.model.edits.network.cutting import cut_line
from zuglauf.model.edits.network.joining import join, new_branch
from zuglauf.model.edits.piece import piece_of, with_piece
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Allowance, Stretch
from zuglauf.model.network.path import Change, Path

LINE = level_line(
    replace(place("M", 10), charger_w=1e6),
    electrified=(Stretch(0, 12_000),),
    neutral_sections=(Stretch(2000, 2100),),
    allowances=(Allowance(9000, 13_000, 0.03),),
    wires_stated=True,
)


def test_a_cut_shares_out_wires_and_minutes_and_a_reversal_mirrors_them():
    first, second = cut_line(timetable(LINE), "line", "M").lines
    assert (first.electrified, second.electrified) == ((Stretch(0, 10e3),), (Stretch(10e3, 12e3),))
    assert [each.allowances[0].time_s for each in (first, second)] == pytest.approx([30, 90])
    (turned,) = reverse_line(timetable(LINE), "line").lines
    assert turned.neutral_sections == (Stretch(17_900, 18_000),)
    assert variant_of(LINE, "Rival").electrified == LINE.electrified


def test_a_junction_keeps_its_charger_and_a_branch_begins_without_a_wire():
    branch = new_branch(timetable(LINE), "line", "M", "Branch").lines[-1]
    assert (branch.electrified, branch.allowances, branch.stations[0].charger_w) == ((), (), 1e6)
    other = replace(level_line(place("N", 5)), id="other", name="Other")
    project = replace(timetable(LINE), lines=(LINE, other))
    joined = join(project, ("other", "N"), ("line", "M"))
    assert [line.stations[1].charger_w for line in joined.lines] == [1e6, 1e6]


def test_a_wire_that_is_pasted_or_drawn_on_a_corridor_is_stated():
    pasted = with_piece(level_line(), piece_of(LINE, Stretch(11_000, 14_000)), 5000)
    assert (pasted.electrified, pasted.wires_stated) == ((Stretch(5000, 6000),), True)
    project = new_branch(timetable(level_line()), "line", "M", "Branch")
    branch = project.lines[-1]
    path = Path("line", "A", (Change("M", branch.id),), branch.stations[-1].id)
    project, corridor_id = add_corridor(project, path)
    lines = put_line(project, edit_line.electrify(project.line(corridor_id))).lines
    assert [(e.electrified, e.wires_stated) for e in lines] == [((Stretch(0, 10e3),), True)] * 2


def test_a_pasted_table_also_says_where_there_is_no_wire():
    chart = level_line(electrified=(Stretch(0, 3000),), wires_stated=True)
    assert with_chart(LINE, chart, has_datum=True, whole=True).electrified == chart.electrified
    assert with_chart(LINE, level_line(), has_datum=True, whole=True) == LINE
