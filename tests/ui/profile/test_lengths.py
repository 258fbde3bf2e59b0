"""Lengths of line in the window: kept by the pen, cut, pasted and divided by block posts."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from zuglauf.core.timetable.retiming import Timer
from zuglauf.exchange.formats.line_piece import MIME_TYPE, write_piece
from zuglauf.model.edits.alignment import insert_length
from zuglauf.model.edits.piece import piece_of
from zuglauf.model.edits.project import new_line, new_project, put_line
from zuglauf.model.line import Band, Stretch, Tunnel
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Method
from zuglauf.store.shipped import example


@pytest.fixture(autouse=True)
def _empty_clipboard(qapp):
    yield
    QGuiApplication.clipboard().clear()


def layout(line):
    heights = [round(line.elevation_m(m), 6) for m in range(0, int(line.end_m) + 1, 100)]
    return heights, [(s.name, s.position_m) for s in line.stations], line.curves


@pytest.mark.parametrize("tool", ["P", "T"])
def test_the_pen_keeps_a_length_that_was_set(start, tool):
    user = start(new_project("Sketch", insert_length(new_line("Long"), 0, 15_000)))
    user.editor.setFocus()
    user.keys(tool)
    for text in ("km 0 h100", "4km 1:100"):
        user.type(text)
    user.keys("Return")
    assert (user.steps, user.line.end_m, user.line.stations[-1].position_m) == (1, 25_000, 25_000)


def test_what_is_cut_is_pasted_back(user):
    before = user.line
    user.click(user.editor.pixel_of(user.editor.gradients, 4500, 0.5))
    user.keys("Ctrl+X")
    assert user.line.end_m < before.end_m
    user.keys("Ctrl+V")
    assert (layout(user.line), user.steps) == (layout(before), 2)


def test_a_length_goes_into_another_project(user):
    before = user.line
    user.editor.setFocus()
    user.keys("Ctrl+A", "Ctrl+C")
    user.document.load(new_project("Other"))
    user.keys("Ctrl+V")
    assert layout(user.line) == layout(before)
    user.menu("Line", "Copy a length")
    assert user.fill_in("4", "5") == ""
    user.editor.setFocus()
    user.keys("Escape", "Ctrl+V")
    assert [(c.start_m, c.end_m) for c in user.line.curves] == [(4000, 4900), (18_000, 18_900)]


@pytest.mark.parametrize(
    ("old", "new"),
    [(b"{", b"["), (b'"version": 1', b'"version": 2'), (b"350.0", b"NaN"), (b"4900.0", b"1e5")],
)
def test_a_damaged_clipboard_is_refused(user, old, new):
    content = QMimeData()
    content.setData(MIME_TYPE, write_piece(piece_of(user.line, Stretch(0, 9000))).replace(old, new))
    QGuiApplication.clipboard().setMimeData(content)
    user.editor.setFocus()
    user.keys("Ctrl+V")
    assert (user.notice[:10], user.steps) == ("Clipboard:", 0)


def stop_times(project):
    timer = Timer(project)
    return [
        {e: t for e, t in timer.times(train).at.items() if train.call_at(e.station_id).stop}
        for train in project.trains
    ]


def test_block_posts_divide_each_section_evenly_and_trains_keep_their_times(start):
    user = start(before := example("regional-line"))
    user.menu("Line", "Place block posts")
    assert "shorter than" in user.fill_in("5")
    assert user.fill_in("3000") == ""
    ends_m = [station.position_m for station in user.line.block_ends]
    assert ends_m[:4] == [0, 2810, 5600, 7900]  # the first is clear of the halt at 2800
    assert len({s.name for s in user.line.stations}) == len(user.line.stations)
    assert (stop_times(user.document.project), user.steps) == (stop_times(before), 1)


def test_a_number_of_posts_on_the_selected_stretch(start, free_running):
    line = free_running.lines[0]
    line = replace(line, tabular=replace(line.tabular, method=Method.TABULAR))
    user = start(put_line(free_running, line))
    user.click(user.editor.pixel_of(user.editor.gradients, 500, 0.5))
    user.menu("Line", "Place block posts")
    assert user.fill_in("", "3") == ""
    posts_m = [s.position_m for s in user.line.stations if s.kind == StationKind.BLOCK_POST]
    assert posts_m[:3] == pytest.approx([line.profile[1].position_m * n / 4 for n in (1, 2, 3)])


def test_a_cut_names_the_stations_that_went(user):
    station = user.line.stations[1]
    around = Tunnel(station.position_m - 500, station.position_m + 500)
    user.document.edit_line("Tunnel", replace(user.line, tunnels=(around,)))
    user.click(user.in_band(Band.TUNNELS, station.position_m))
    user.keys("Ctrl+X")
    assert user.notice.endswith(f"calls there: {station.name}.")


def test_removing_a_length_names_the_stations_that_went(user):
    names = ", ".join(station.name for station in user.line.stations[1:-1])
    user.menu("Line", "Remove a length")
    user.fill_in("1", "17")
    assert user.notice.endswith(f"calls there: {names}.")
