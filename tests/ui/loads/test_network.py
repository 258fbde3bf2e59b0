"""The panels of loads and the worksheet, for trains that run over several lines."""

import re

import pytest

from tests.sheets.networks import valley
from zuglauf.common.units import KM


def click_row(user, table, *texts):
    row = next(n for n, each in enumerate(table.texts()) if set(texts) <= set(each))
    places = []
    user.document.located.connect(places.append)
    user.click_cell(table, row, 0)
    return places[-1].spans_m


def test_slot_loads_brakes_and_worksheet_follow_a_through_train(start):
    user = start(valley())
    user.document.select(line_id="branch")
    panel = user.show(user.window.slots)
    rows = [tuple(each[:2]) for each in panel.sections.texts()]
    assert len(rows) == len(set(rows))
    assert {number for number, _ in rows} == {"201", "202", "203", "301", "401", "501"}
    spans_m = click_row(user, panel.sections, "201", "Pass – Quelle · Branch")
    assert spans_m == (pytest.approx((0, 4 * KM)),)
    assert click_row(user, panel.sections, "201", "Aue – Berg · Main") == ()
    panel.setCurrentIndex(1)
    user.settle().settle()
    assert [row[0] for row in panel.locomotives.texts()] == ["Prussian P 8"]
    panel.setCurrentIndex(2)
    user.settle()
    assert panel.brakes.texts()[-1][0] == "Pass – Quelle · Branch"
    worksheet = user.show(user.window.worksheet)
    assert "booked by the tables: Mitte – Quelle." in worksheet.basis.text()
    assert click_row(user, worksheet.form, "39.00–35.00") == (pytest.approx((4 * KM, 8 * KM)),)


def test_the_load_table_of_a_corridor_says_which_line_rules(start):
    user = start(valley())
    user.document.select(line_id="hills")
    summary = user.show(user.window.load_table).summary.text()
    assert re.match(r"Aue to Quelle: ruling gradient 12.5 ‰ near km 3[0-5]\.000 of Branch", summary)
