"""What is typed lands where it was meant, or the table says why not."""

from dataclasses import replace

import pytest

from zuglauf.model.edits.project import put_line
from zuglauf.model.station import StationKind


def table_of(user, name):
    tables = user.show(user.window.tables)
    user.choose(tables.choice, name)
    return tables


def test_a_station_moved_past_another_keeps_its_row_until_the_table_is_left(user):
    tables, (_, second, third, _) = table_of(user, "Stations"), user.line.stations
    user.click_cell(tables.table, 1, 0)
    user.type("17")
    user.type("Moved")
    assert user.line.stations[1] == third
    assert user.line.stations[2] == replace(second, name="Moved", position_m=17_000)
    user.type("3")  # the next row is still the third station's
    assert user.line.stations[1] == replace(third, position_m=3000)
    user.click_cell(tables.table, 1, 0)
    user.type("x")
    assert tables.complaint.text().startswith("row 2")
    tables.choice.setFocus()
    assert [row[0] for row in tables.table.texts()[1:3]] == ["3.000", "17.000"]
    assert tables.table.currentIndex().row() == 2


def test_a_new_row_takes_all_its_cells_and_is_the_one_deleted(user):
    tables, before = table_of(user, "Stations"), user.line.stations
    user.click_cell(tables.table, 4, 0)
    for text in ("1", "New", "Halt"):
        user.type(text, then="Tab")
    first, new, *others = user.line.stations
    assert (new.name, new.kind, (first, *others)) == ("New", StationKind.HALT, before)
    user.keys("Escape", "Delete")
    assert user.line.stations == before


def test_a_curve_moved_before_another_gets_the_radius_typed_next(user):
    tables = table_of(user, "Curves")
    user.click_cell(tables.table, 1, 0)
    for text in ("1", "2", "600"):
        user.type(text, then="Tab")
    user.click_cell(tables.table, 1, 2)
    user.type("700")
    assert [(c.start_m, c.radius_m) for c in user.line.curves] == [(1000, 700), (4000, 350)]


@pytest.mark.parametrize("name", ["Gradient points", "Ground line"])
def test_a_row_without_a_height_shows_that_it_waits(user, name):
    tables = table_of(user, name)
    row = len(tables.table.texts()) - 1
    user.click_cell(tables.table, row, 0)
    user.type("1.234", then="Tab")
    assert "still needs" in tables.complaint.text()
    assert tables.table.cell(row, 0).shade is not None
    assert user.steps == 0
    user.type("5")
    assert "still needs" not in tables.complaint.text()
    assert (1234, 5) in [
        (p.position_m, p.elevation_m) for p in user.line.profile + user.line.ground
    ]


def test_a_half_typed_row_outlives_an_edit_above_it_but_not_its_table(user):
    tables = table_of(user, "Curves")
    user.click_cell(tables.table, 1, 0)
    user.type("9")
    user.click_cell(tables.table, 0, 2)
    user.type("400")
    assert tables.table.texts()[1] == ["9", "", ""]
    table_of(user, "Bridges")
    assert not any(tables.table.texts()[-1])


def test_a_halt_keeps_its_tracks_for_when_it_is_a_station_again(user):
    tables = table_of(user, "Stations")
    user.click_cell(tables.table, 1, 3)
    user.type("5")
    before = user.line
    for column, text in ((2, "Halt"), (3, "1"), (2, "Station")):
        user.click_cell(tables.table, 1, column)
        user.type(text)
        assert ("has no tracks" in tables.complaint.text()) == (column == 3)
    assert user.line == before


@pytest.mark.parametrize("then", ["Ctrl+Z", "Escape", "old text"])
def test_an_error_goes_when_it_no_longer_applies(user, then):
    tables = table_of(user, "Curves")
    user.click_cell(tables.table, 0, 2)
    user.type("400")
    user.type("wide")
    assert "row 1" in tables.complaint.text()
    user.type("400") if then == "old text" else user.keys(then)
    assert "row 1" not in tables.complaint.text()


@pytest.mark.parametrize("imperial", [False, True])
def test_one_in_264_stays_so(start, single_line, imperial):
    user = start(put_line(single_line, replace(single_line.lines[0], imperial=imperial)))
    tables = table_of(user, "Gradient points")
    user.click_cell(tables.table, 0, 2)
    user.type("1 in 264")
    assert tables.table.texts()[0][2] == "1 in 264"
    user.show(user.editor)
    user.double_click(user.editor.pixel_of(user.editor.gradients, 500, 0.5))
    assert user.editor.entry.text().startswith("1 in 264")
    user.keys("Escape")
    shown = user.editor.explain(user.editor.pointer_at(user.at(500), user.editor.pointer.modifiers))
    assert "264" in shown
    assert ("‰" in shown) != imperial
