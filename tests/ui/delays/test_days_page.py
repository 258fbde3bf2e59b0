import csv

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from tests.ui.user import press_button
from zuglauf.core.delays import words
from zuglauf.core.delays.building import event_graph
from zuglauf.core.delays.random_days import random_days
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import shift
from zuglauf.model.operation.study import DelayRules, EntryDelay
from zuglauf.ui.delays.rules_dialog import RulesDialog
from zuglauf.ui.selection import Part
from zuglauf.ui.widgets.dialogs import ProgressBox


def open_dialog(user):
    user.menu("Study", "Run many days")
    user.activate()
    return user.window.findChild(RulesDialog)


def test_days_are_run_by_the_rules_typed_and_go_stale_with_an_edit(user, tmp_path):
    document, page, dialog = user.document, user.window.delays.many, open_dialog(user)
    user.type("0")
    assert dialog.complaint.text().startswith("Days to run")
    assert user.steps == 0
    user.keys("Ctrl+A")
    user.type("200", then="Tab")
    user.type("9007199254740993", then="Tab")
    user.type("2:30", then=None)
    user.choose(dialog.rows[0].preset, "Regional, heavily")
    press_button(dialog, "Run")
    user.activate()
    user.settle()
    entry = EntryDelay(document.train.category_id, 0.6, 270)
    rules = DelayRules((entry,), 200, 2**53 + 1, 150)
    assert (document.project.study.delays, user.steps) == (rules, 1)
    expected = random_days(event_graph(document.analysis), rules)
    assert page.table.texts() == words.train_table(expected).shown
    assert "60 % start late" in page.notes.assumptions.text()
    user.click_cell(page.table, 1, 0)
    assert document.train.number == "102"

    user.choose(page.choice, "Stations")
    assert [spot.name for spot in page.chart.spots] == [row[0] for row in page.table.texts()]
    user.click_cell(page.table, 0, 0)
    user.keys("Down", "Return")
    assert document.subject.part == Part.STATION
    assert user.line.station(document.subject.id).name == "Böhmte"
    user.choose(page.choice, "Places")
    located = []
    document.located.connect(located.append)
    user.click_cell(page.table, 0, 0)
    assert located[-1].middle_m == expected.places[0].place.position_m
    with user.answering(path := tmp_path / "places.csv"):
        press_button(page, "Export")
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))
    assert float(rows[1][3]) == round(expected.places[0].knock_on_s / 60, 1)
    assert [words.assumptions(expected)[1]] in rows

    user.menu("Trains", "Delete train")
    user.show(user.window.delays)
    assert page.table.stale
    assert page.summary.text().startswith("Out of date")
    user.menu("Edit", "Undo")
    assert not page.table.stale
    document.drag(put_trains(document.project, shift(document.project.trains[0], 600)))
    user.until(lambda: page.table.stale)
    document.cancel_drag()
    user.until(lambda: not page.table.stale)
    document.load(document.project)
    user.settle()
    assert not page.table.isVisible()


def test_cancel_leaves_no_figures_and_rules_left_alone_are_no_edit(user):
    def cancel():
        box = QApplication.activeModalWidget()
        if isinstance(box, ProgressBox):
            box.reject()

    dialog, timer = open_dialog(user), QTimer(interval=5)
    timer.timeout.connect(cancel)
    timer.start()
    press_button(dialog, "Run")
    timer.stop()
    assert user.window.delays.many.days is None
    assert user.steps == 0
