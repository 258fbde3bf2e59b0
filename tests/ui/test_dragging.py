"""What is reused and repainted in parts during a drag must look as if it were made afresh."""

import threading

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QTimer
from PySide6.QtGui import QRegion
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.benchmarks.usual import KINDS, repeating_project
from tests.ui.user import ALT
from zuglauf.core.analysis import analyse
from zuglauf.core.findings.train import slot_text
from zuglauf.model.edits.trains import shift
from zuglauf.ui.timetable.grid.cells import TrainCells
from zuglauf.ui.widgets.dialogs import ProgressBox
from zuglauf.ui.widgets.drawing.still import Still
from zuglauf.ui.widgets.live import Veil
from zuglauf.ui.widgets.look import theme


@pytest.fixture
def dragger(start):
    """The user, and a function that moves the point in hand to so many pixels above its place."""
    user = start(repeating_project(length_km=16, trains=KINDS))
    at = QPointF()

    def move(up_px):
        nonlocal at
        if not user.document.is_dragging:
            at = user.at(user.line.profile[6].position_m)
            user.mouse(QEvent.Type.MouseButtonPress, user.editor, at)
        user.mouse(QEvent.Type.MouseMove, user.editor, at - QPointF(0, up_px), ALT)
        user.settle()
        assert user.document.is_dragging

    yield user, move
    user.editor.cancel_drag()


def test_every_cell_that_changes_is_painted_again(dragger, monkeypatch):
    user, move = dragger
    user.window.desk.docks["properties"].hide()  # to have five trains in view
    user.settle()
    grid, model, painted = user.grid, user.grid.timetable, []
    paint = grid.paintEvent
    monkeypatch.setattr(
        grid, "paintEvent", lambda e: (painted.append(QRegion(e.region())), paint(e))
    )
    in_view = [(row, column) for row in range(4) for column in range(10)]
    before, changes = {cell: grid.cell(*cell) for cell in in_view}, 0
    for up_px in (12, 14, 60, -50, -51, 90, -70):
        painted.clear()
        move(up_px)
        for row, column in in_view:
            fresh = TrainCells(user.document, model.train_at(column), None)
            cell = grid.cell(row, column)
            assert cell == fresh.at(model.stations[row].id, column % model.width)
            if cell != before[row, column]:
                middle = grid.visualRect(model.index(row, column)).center()
                assert any(region.contains(middle) for region in painted)
                before[row, column], changes = cell, changes + 1
    assert changes > 10


def pixels(picture):
    image = picture.toImage()
    return np.array(image.constBits()).reshape(image.height(), image.width(), -1).astype(int)


def assert_as_if_painted_afresh(canvas):
    """Both the picture that a drag keeps, and the screen, which is painted in parts."""
    port, kept = canvas.viewport(), canvas.lead._still.picture
    fresh = Still(canvas, canvas.pointer.lane)
    fresh.renew([])
    corner = port.mapTo(canvas.window(), QPoint())
    screen = canvas.screen().grabWindow(canvas.window().winId()).copy(QRect(corner, port.size()))
    for one, other in ((kept, fresh.picture), (screen, port.grab())):
        assert (abs(pixels(one) - pixels(other)) > 48).sum() == 0


def test_the_profile_under_a_point_in_hand_is_as_if_painted_afresh(dragger):
    user, move = dragger
    for up_px in (12, 60, -50, -51, 0):
        move(up_px)
        assert_as_if_painted_afresh(user.editor)


def test_a_slot_load_follows_the_times_and_is_pale_until_then(dragger):
    user, move = dragger
    document, heads, seen = user.document, user.grid.heads, []
    before = heads.particulars(document.train)[3]
    document.analysed.connect(lambda: seen.append(heads._shown[0][1]))
    move(-60)
    assert (seen[0].particulars[3], seen[0].pale[1]) == (before, True)
    least = analyse(document.project).timed_trains[document.train.id].pattern.least_slot
    assert heads._shown[0][1].particulars[3] == f"≤ {slot_text(least.slot_load_kg)}" != before


def test_a_train_in_hand_leaves_no_trace_and_the_loads_follow_its_drop(user):
    panel = user.show(user.window.graph)
    graph, before = panel.graph, panel.bottleneck.text()
    xs, ys = graph.paths.pixels
    middle = QPointF(xs[0, 1:3].mean(), ys[1:3].mean())
    at = graph.viewportTransform().map(graph.plot.mapToScene(middle))
    user.mouse(QEvent.Type.MouseButtonPress, graph, at)
    for right_px in (9, 40, -30, 330):
        user.mouse(QEvent.Type.MouseMove, graph, to := at + QPointF(right_px, 0), ALT)
        user.settle()
        assert_as_if_painted_afresh(graph)
        assert graph.viewport().grab().toImage().pixelColor(to.toPoint()).lightness() < 150
    assert graph.loads_are_old
    user.mouse(QEvent.Type.MouseButtonRelease, graph, to)
    assert not graph.loads_are_old
    assert panel.bottleneck.text() != before


def test_properties_are_pale_while_the_hand_moves_and_follow_when_it_rests(user):
    panel, at = user.window.properties, user.at(user.line.profile[2].position_m)
    user.mouse(QEvent.Type.MouseButtonPress, user.editor, at)
    for up_px in (10, 20):
        user.mouse(QEvent.Type.MouseMove, user.editor, to := at - QPointF(0, up_px), ALT)
        user.editor._follow_mouse()  # whether or not the results have come
    assert panel.findChild(Veil).isVisible()
    user.until(panel.findChild(Veil).isHidden)
    height_m = user.line.profile[2].elevation_m
    assert float(user.form.editor("Height").text()) == pytest.approx(height_m, abs=0.01)
    user.let_go(to, ALT)


@pytest.mark.parametrize("name", ["tables", "worksheet", "rosters"])
def test_a_panel_that_cannot_follow_each_move_is_pale_until_it_has_caught_up(user, name):
    panel = user.show(getattr(user.window, name))
    at = user.at(user.line.profile[2].position_m)

    def is_pale():
        return any(veil.isVisible() for veil in panel.findChildren(Veil))

    seen = []
    user.document.analysed.connect(lambda: seen.append(is_pale()))
    assert not is_pale()
    user.grab(at, to := at - QPointF(0, 20), ALT)
    user.settle()
    assert seen[-1]
    if name == "rosters":  # they wait for the drop
        QTest.qWait(350)
        assert is_pale()
        user.let_go(to, ALT)
    user.until(lambda: not is_pale())
    user.editor.cancel_drag()


def test_slot_loads_and_problems_follow_with_the_results_themselves(dragger):
    user, move = dragger
    window, seen = user.window, []
    for panel, table in (
        (window.slots, window.slots.sections),
        (window.problems, window.problems.table),
    ):
        user.editor.cancel_drag()
        user.show(panel)
        before = table.texts()
        look = user.document.analysed.connect(lambda table=table: seen.append(table.texts()))
        move(45 if panel is window.slots else -45)
        user.document.disconnect(look)
        assert seen[-1] == table.texts() != before


def test_the_point_is_painted_under_the_mouse_while_its_results_are_held_up(user):
    done, at = threading.Event(), user.at(user.line.profile[2].position_m)
    user.document._worker.submit(lambda: done.wait(20))
    user.grab(at, to := at - QPointF(0, 40), ALT)
    picture = user.editor.viewport().grab().toImage()
    is_current = user.document.is_current
    done.set()
    assert not is_current
    assert picture.pixelColor(to.toPoint()) == theme().selected
    assert picture.pixelColor(at.toPoint()) != theme().selected
    user.let_go(to, ALT)
    assert user.at(user.line.profile[2].position_m).y() == pytest.approx(to.y(), abs=0.1)


def test_the_window_stays_alive_while_a_command_waits_for_a_long_calculation(user):
    done, boxes = threading.Event(), []

    def look():
        boxes.append(QApplication.activeModalWidget())
        if boxes[-1]:
            done.set()

    user.document._worker.submit(lambda: done.wait(20))  # as the first compilation would
    user.editor.setFocus()
    timer = QTimer(interval=10, timeout=look)
    timer.start()
    user.document.edit_trains("", shift(user.document.project.trains[0], 60))
    user.menu("Trains", "Pin all times")
    timer.stop()
    assert any(isinstance(box, ProgressBox) for box in boxes)
    assert all(call.pins for call in user.document.project.trains[0].calls)
