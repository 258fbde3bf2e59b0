"""A fictional ten-mile branch, taken from its gradient chart in each of the ways there are."""

from dataclasses import replace
from itertools import pairwise

import pytest
from PySide6.QtGui import QGuiApplication

from tests.gradient_chart import (
    CHART,
    LAYOUTS,
    LENGTHS,
    POSTS,
    STATIONS,
    as_text,
    has_the_stations,
    is_the_chart,
)
from zuglauf.model.edits.project import new_project, put_line


def copy(rows):
    QGuiApplication.clipboard().setText(as_text(rows))


@pytest.fixture
def blank(start):
    return start(new_project("Branch"))


def table_of(user, name):
    tables = user.show(user.window.tables)
    user.choose(tables.choice, name)
    user.click_cell(tables.table, 0, 0)
    return tables


def test_cell_by_cell(blank):
    first_mile = 54
    tables = table_of(blank, "Gradient chart")
    for miles, chains, gradient, _ in CHART:
        for text in filter(None, (f"{first_mile + miles}m {chains}ch", gradient)):
            blank.type(text)
    blank.click_cell(tables.table, 3, 2)
    blank.type("424.6")  # the summit is the datum
    assert is_the_chart(blank.line, 250 * 0.3048, first_mile)
    assert tables.table.texts()[4][1:] == ["1 in 264 F", "424.6"]


def test_cell_by_cell_among_the_points_and_then_the_stations(blank):
    tables = table_of(blank, "Gradient points")
    for place, gradient in POSTS:
        blank.type(place, then="Tab")
        blank.keys("Tab")
        blank.type(gradient, then="Tab")
    assert is_the_chart(blank.line)
    blank.keys("Escape")
    table_of(blank, "Stations")
    blank.click_cell(tables.table, 2, 0)
    for miles, chains, name in STATIONS:
        blank.type(f"{miles}m {chains}ch")
        blank.type(name)
    assert has_the_stations(blank.line)


def test_a_mended_milepost_keeps_the_gradients_and_a_refused_one_its_cell(blank):
    tables = table_of(blank, "Gradient chart")
    copy([*POSTS[:2], ("1m 52ch", POSTS[2][1]), *POSTS[3:]])
    blank.keys("Ctrl+V")
    blank.click_cell(tables.table, 2, 0)
    blank.type("1m 25cj")
    assert "row 3" in tables.complaint.text()
    blank.type("1m 25ch")
    assert is_the_chart(blank.line)


@pytest.mark.parametrize(
    ("layout", "headed", "target"),
    [
        ("one column", True, "canvas"),
        ("two columns", False, "canvas"),
        ("one column", False, "Gradient points"),
        ("lengths", False, "Gradient chart"),
    ],
)
def test_pasted(blank, layout, headed, target):
    heads, rows = LAYOUTS[layout]
    copy(heads * headed + rows)
    guessed = not headed and layout != "one column"
    if target == "canvas":
        blank.editor.setFocus()
        with blank.answering(*["OK"] * guessed):
            blank.keys("Ctrl+V")
        said = "".join(blank.boxes)
    else:
        tables = table_of(blank, target)
        blank.keys("Ctrl+V")
        said = tables.notes.text() if tables.notes.isVisible() else ""
    assert is_the_chart(blank.line)
    assert blank.line.imperial
    assert blank.steps == 1
    assert ("were read as" in said) == guessed


def test_a_chart_is_pasted_page_by_page_and_its_stations_after_it(blank):
    table_of(blank, "Gradient chart")
    for page in ([*POSTS[:4], (POSTS[4][0], "")], POSTS[4:]):
        copy(page)
        blank.keys("Ctrl+V")
    table_of(blank, "Stations")
    copy([("Station", "Miles", "Chains"), *((name, m, ch) for m, ch, name in STATIONS)])
    blank.keys("Ctrl+V")
    assert is_the_chart(blank.line)
    assert has_the_stations(blank.line)


def test_a_column_that_is_left_out_is_named(blank):
    tables = table_of(blank, "Gradient chart")
    copy([("Mileage", "Gradient", "Permitted"), *((*post, 40) for post in POSTS)])
    blank.keys("Ctrl+V")
    assert tables.notes.isVisible()
    assert "Permitted" in tables.notes.text()


PEN_ENTRIES = {
    "as a table": [f"{POSTS[0][0]} L h250", *(" ".join(post) for post in POSTS[1:])],
    "up to each post": [
        "0m 0ch h250",
        *(f"{a[1]} {b[0]}" for a, b in pairwise(POSTS)),
    ],
    "by lengths": ["0m 0ch h250ft", *(f"+{n // 80}m {n % 80}ch {g}" for n, g in LENGTHS)],
}


@pytest.mark.parametrize("way", PEN_ENTRIES)
def test_with_the_pen(blank, way):
    blank.editor.setFocus()
    blank.keys("P")
    for number, text in enumerate(PEN_ENTRIES[way]):
        if number == 3:  # a slip, and taken back
            blank.type("9m 0ch 1 in 50 F")
            blank.keys("Backspace")
        blank.type(text)
    blank.keys("Return")
    assert is_the_chart(blank.line, 250 * 0.3048)
    assert blank.line.imperial
    assert blank.steps == 1


def test_the_pen_refuses_what_it_cannot_read_whole(blank):
    blank.editor.setFocus()
    blank.keys("P")
    blank.type("0")
    for text in ("1m 1:80", "2km 3km", "2km 1:80 x", "2km 1:80 h5", "1m 25cj L"):
        blank.window.notice.hide()
        blank.type(text)
        assert blank.notice
        assert len(blank.editor.pen.stroke) == 1
        blank.keys("Escape")


@pytest.mark.parametrize("names", [("-", "n/a", "=x", "km"), ("Name", "Au,  Nord", "2nd", "Name")])
def test_whatever_a_table_copies_it_pastes_back(start, single_line, names):
    line = single_line.lines[0]
    stations = tuple(replace(s, name=n) for s, n in zip(line.stations, names, strict=True))
    user = start(put_line(single_line, line := replace(line, stations=stations)))
    tables = user.show(user.window.tables)
    for row in range(tables.choice.count()):
        table_of(user, tables.choice.itemText(row))
        for take in (tables.table.copy_all, tables.table.copy):
            user.keys("Ctrl+A")
            take()
            user.keys("Ctrl+V")
            assert "last row" in tables.complaint.text() or "lifts" in tables.complaint.text()
            assert user.line == line
    table_of(user, "Stations")
    tables.table.selectColumn(1)
    user.keys("Ctrl+C")
    for row in range(4):
        user.click_cell(tables.table, row, 1)
        user.type("Au")
    user.click_cell(tables.table, 0, 1)
    user.keys("Ctrl+V")
    assert [(s.id, s.name) for s in user.line.stations] == [
        (s.id, " ".join(s.name.split())) for s in stations
    ]


def test_a_table_copied_in_feet_is_pasted_into_a_metric_line(user):
    table_of(user, "Ground line")
    copy([("Height [ft]", "Chainage [mi]"), (100, "0m 0ch"), (200, "2.5")])
    user.keys("Ctrl+V")
    points = [(p.position_m, p.elevation_m) for p in user.line.ground]
    assert points == [pytest.approx((0, 30.48)), pytest.approx((4023.36, 60.96))]


def test_the_whole_timetable_is_pasted_back_with_what_was_changed_in_it(user):
    user.click_cell(user.show(user.window.timetable).grid, 1, 1)
    user.grid.copy_all()
    user.keys("Ctrl+V")
    assert (user.notice, user.steps) == ("", 0)
    rows = [row.split("\t") for row in QGuiApplication.clipboard().text().splitlines()]
    rows[1][2] = "07:31"
    copy(rows)
    user.keys("Ctrl+V")
    assert (user.cell(0, 1).text, user.steps) == ("07:31:00", 1)
