import csv
from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from tests.ui.user import CTRL, LEFT, press_button
from zuglauf.ui.catalogue.fit_dialog import FitDialog
from zuglauf.workspace import catalogue_path, own_vehicles


def click_on(user, name, *modifiers):
    panel = user.window.catalogue
    item = [item for item in panel.items() if item.text(0) == name][-1]
    panel.tree.scrollToItem(item)
    at = panel.tree.visualItemRect(item).center()
    user.qtbot.mouseClick(panel.tree.viewport(), LEFT, *modifiers, pos=at)
    user.settle()


def new(user, kind):
    user.menu(kind, within=user.window.catalogue.new_menu)
    return user.document.own_vehicles[-1]


def test_search_and_overlaid_curves(user):
    panel = user.window.catalogue
    user.enter(panel.search, "g81")
    shown = [item.text(0) for item in panel.items() if not item.isHidden()]
    assert sorted(shown) == ["Prussian G 8.1", "Prussian G 8.1 (no preheater)"]
    click_on(user, shown[0])
    click_on(user, shown[1], CTRL)
    assert {each.legend for each in panel.plot.series} == {"", *shown}


def test_the_working_of_a_steam_engine_is_shown(user):
    click_on(user, "Prussian G 8.1 (no preheater)")
    assert user.form.editor("C₁ = d²h/D").text() == f"{60**2 * 66 / 135:.0f} cm²"


def test_the_users_catalogue_lasts_and_a_project_keeps_its_own_copy(start, user):
    new(user, "Locomotive from its power")
    user.enter("Name", "Works shunter")
    user.window.catalogue.assign_action.trigger()
    click_on(user, "Works shunter")
    user.enter("Adhesive mass", "44")
    user.enter("Mass", "44")
    assert user.document.project.locomotives[-1].mass_kg == 70_000
    user.until(lambda: [each.mass_kg for each in own_vehicles()] == [44_000])
    assert start().document.own_vehicles == user.document.own_vehicles


def test_a_damaged_catalogue_is_told_and_never_overwritten(start):
    catalogue_path().write_bytes(b"not a catalogue")
    user = start()
    with user.answering("OK"):
        user.window.files.begin(None)
    new(user, "Wagon")
    user.until(lambda: "catalogue.sqlite" in user.notice)
    assert catalogue_path().read_bytes() == b"not a catalogue"
    user.document.history.undo()


def test_a_negative_mass_is_refused_at_its_field(user):
    engine = new(user, "Steam locomotive")
    user.enter("Mass", "-5")
    assert user.form.complaint.isVisible()
    assert "mass" in user.form.complaint.text().lower()
    assert (user.form.editor("Mass").text(), user.document.own_vehicles) == ("70", (engine,))


@pytest.mark.parametrize("pasted", ["0\t200\n40\t100\n20\t150\n", "0\t200\n"])
def test_an_unordered_or_all_but_empty_curve_is_refused(user, pasted):
    engine = new(user, "Locomotive from an effort curve")
    QGuiApplication.clipboard().setText(pasted)
    user.form.editor("Effort curve").setFocus()
    user.keys("Ctrl+A", "Ctrl+V")
    assert user.form.complaint.isVisible()
    assert user.document.own_vehicles == (engine,)


def test_a_point_of_the_curve_is_dragged(user):
    points, plot = (
        new(user, "Locomotive from an effort curve").traction.points,
        user.window.catalogue.plot,
    )
    at = plot.pixel_of(plot.plot, *points[2])
    user.drag(at, at + QPointF(0, -12), view=plot)
    moved = user.document.own_vehicles[0].traction.points
    assert moved[2][1] > points[2][1]
    assert moved[:2] == points[:2]


def test_a_pasted_load_table_is_fitted_and_a_misprint_stands_out(user, data):
    with (data / "printed" / "g8.1-worked-loads.csv").open(encoding="utf-8") as file:
        rows = [(r["gradient_permille"], r["speed_kmh"], r["load_t"]) for r in csv.DictReader(file)]
    rows[30] = (*rows[30][:2], str(2 * float(rows[30][2])))
    engine = new(user, "Locomotive from an effort curve")
    user.form.editor("Fit to a load table…").click()
    dialog = user.window.findChild(FitDialog)
    dialog.text.setPlainText("\n".join(map("\t".join, rows)))
    marked = [c.text for row in dialog.residuals.table.rows for c in row if c.icon]
    assert any(text.startswith(f"{float(rows[30][2]):.0f} ") for text in marked)
    assert len(marked) < 10
    press_button(dialog, "OK")
    assert user.document.own_vehicles[0].traction != engine.traction


def test_the_usual_gradients_are_written_in_the_lines_way_until_others_are_typed(user):
    def set_imperial(*, imperial):
        user.document.edit_line("Units", replace(user.document.line, imperial=imperial))
        user.settle()

    field = user.window.catalogue.gradients
    assert (field.text(), field.value) == ("0; 10; 25", [0, 10, 25])
    set_imperial(imperial=True)
    assert (field.text(), field.value) == ("0; 1:100; 1:40", [0, 10, 25])
    field.selectAll()
    QTest.keyClicks(field, "1:50")
    QTest.keyClick(field, Qt.Key.Key_Return)
    set_imperial(imperial=False)
    assert (field.text(), field.value) == ("1:50", [20])
