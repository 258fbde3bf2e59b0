import threading
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QPainter, QPicture

from tests.benchmarks.usual import usual_project
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.core.findings.train import slot_text
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.vehicles.loads import load_table
from zuglauf.model.tabular import Method


def test_the_load_table_is_that_of_the_chosen_locomotive(user):
    view = user.show(user.window.load_table)
    user.choose(view.choice, "Prussian G 8.1 (no")
    user.enter(view.gradients, "1:100")
    user.enter(view.speeds, "30")
    engine = user.document.vehicle(view.choice.currentData())
    expected = load_table(engine, [10], [30 * KMH])[0][0].load_kg / TONNE
    assert abs(float(view.table.texts()[0][1].strip("()")) - expected) <= 1
    assert "Ahlden to Dornau: ruling gradient 12.5 ‰" in view.summary.text()


def test_slot_loads_ask_for_a_pilot_and_one_is_added(user):
    user.click_cell(user.grid, 0, 1)
    user.enter("Load", "650")
    panel = user.show(user.window.slots)
    assert "pilot needed from" in " ".join(panel.sections.texts()[0]).lower()
    user.form.editor("Add a pilot or banker").click()
    user.settle()
    assert "overload" not in user.problems()


def test_all_locomotives_are_compared_on_one_slot_and_brakes_are_listed(user):
    user.click_cell(user.grid, 3, 3)
    user.choose("Locomotive", "Prussian T 18")
    panel = user.show(user.window.slots)
    panel.setCurrentIndex(1)
    user.settle().settle()
    assert [row[0] for row in panel.locomotives.texts()] == ["Prussian P 8", "Prussian T 18"]
    panel.setCurrentIndex(2)
    user.enter("Brake percentage", "12")
    assert panel.brakes.texts()[0][4] == "12 %"
    assert int(panel.brakes.texts()[0][5].split()[0]) < 60


def test_the_tables_are_searched_for_slot_loads_outside_the_windows_thread(user, monkeypatch):
    threads, later = set(), RunCache.later

    def watched(run_cache, work):
        threads.add(threading.current_thread())
        return later(run_cache, work)

    monkeypatch.setattr(RunCache, "later", watched)
    user.click_cell(user.grid, 0, 1)
    panel, line = user.show(user.window.slots), user.document.line
    by_tables = replace(line.tabular, method=Method.TABULAR)
    user.document.edit_line("", replace(line, tabular=by_tables))
    user.document.current_analysis()
    user.window.grab()
    assert "…" in [row[3] for row in panel.sections.texts()]
    user.settle()
    assert all(row[3].endswith(" t") for row in panel.sections.texts())
    assert threads
    assert threading.main_thread() not in threads


def test_a_multiple_unit_has_no_slot_load_and_no_old_brake_figures(user):
    user.click_cell(user.grid, 0, 1)
    number = user.document.train.number
    user.enter("Load", "0")
    user.choose("Locomotive", "Generic diesel multiple unit")
    panel = user.show(user.window.slots)
    rows = panel.sections.texts()
    assert rows
    assert number not in [row[0] for row in rows]
    assert all("usual wagons" in row[-1] for row in rows)
    panel.setCurrentIndex(2)
    user.settle().settle()
    assert "give the train a brake percentage" in panel.brakes.texts()[0][0]


def test_a_modern_locomotive_has_no_axle_limit_and_its_axis_is_labelled_to_the_top(user):
    view = user.show(user.window.load_table)
    assert "axle limit" in view.summary.text()
    user.choose(view.choice, "Generic electric")
    assert "axle limit" not in view.summary.text()
    assert "usual wagons" in view.summary.text()
    loads_t = [float(text) for text in view.table.texts()[0][1:]]
    axis, picture = view.chart.axes[1], QPicture()
    painter = QPainter(picture)
    *_, labels = axis.generateDrawSpecs(painter)
    painter.end()
    assert max(float(text) for *_, text in labels) >= max(loads_t) >= 10_000


def test_an_imperial_line_has_tons_and_ratios(start, single_line):
    user = start(replace(single_line, lines=(replace(single_line.lines[0], imperial=True),)))
    view = user.show(user.window.load_table)
    user.enter(view.gradients, "100")
    user.enter(view.speeds, "30")
    engine = user.document.vehicle(view.choice.currentData())
    expected = load_table(engine, [10], [30 * 0.44704])[0][0].load_kg / 1016.0469
    assert view.table.texts() == [["1 in 100", f"{expected:.0f}"]]
    assert all(row[3].endswith(" tons") for row in user.show(user.window.slots).sections.texts())


def test_the_heads_keep_the_decimals_of_the_speeds(user):
    view = user.show(user.window.load_table)
    user.enter(view.speeds, "22; 22.25; 22.5; 23")
    heads = [view.table.model().headerData(c, Qt.Orientation.Horizontal) for c in range(1, 5)]
    assert heads == ["22", "22.25", "22.5", "23"]


def test_a_copy_has_the_slot_loads_of_the_trains_out_of_view_too(start):
    user = start(project := usual_project(length_km=12, trains=20))
    table = user.show(user.window.slots).sections
    assert not user.document.analysis.timed_trains["train-20"].pattern.has_slots_ready
    table.copy_all()
    _, *rows = (line.split("\t") for line in QGuiApplication.clipboard().text().splitlines())
    assert [(row[0], row[3]) for row in rows] == [
        (train.number, slot_text(slot.slot_load_kg))
        for train, pattern in analyse(project).timed_trains.values()
        for slot in pattern.slots
    ]
