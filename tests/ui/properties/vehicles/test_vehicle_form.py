from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel

from tests.ui.catalogue.test_panel import click_on, new
from tests.ui.user import LEFT

AT, PSI = 98_066.5, 6894.757


def press(user, label):
    widget = user.form.editor(label)
    user.qtbot.mouseClick(widget, LEFT, pos=QPoint(8, widget.height() // 2))
    user.settle()


def seen(user):
    return " ".join(each.text() for each in user.form.findChildren(QLabel) if each.isVisible())


def test_a_steam_engine_is_entered_from_its_data_sheet(user):
    new(user, "Steam locomotive")
    assert "Firing rate" not in seen(user)
    user.enter("Boiler pressure", "12")
    press(user, "Superheated")
    engine = user.document.own_vehicles[0].traction
    assert engine.mean_pressure_pa == pytest.approx(3.6 * 12 / 14 * AT)
    assert (engine.superheated, engine.coal_kg_per_psh) == (False, 1.4)
    assert "are our estimates" in seen(user)
    user.enter("Mean pressure", "4")
    assert "are our estimates" not in seen(user)
    user.enter("Boiler pressure", "400")
    assert "boiler pressure" in user.form.complaint.text()


def test_on_an_imperial_line_the_data_sheet_is_in_inches_and_tons(start, single_line):
    user = start(replace(single_line, lines=(replace(single_line.lines[0], imperial=True),)))
    new(user, "Steam locomotive")
    typed = {"Diameter d": "17.5", "Boiler pressure": "200", "Grate area": "15", "Mass": "50"}
    user.enter("Adhesive mass", "40")
    for label, text in typed.items():
        user.enter(label, text)
    engine = user.document.own_vehicles[0]
    steam = engine.traction
    assert (
        steam.cylinder_diameter_m,
        steam.boiler_pressure_pa,
        steam.grate_area_m2,
        engine.mass_kg,
    ) == pytest.approx((0.4445, 200 * PSI, 15 * 0.3048**2, 50 * 1016.0469))
    assert {label: user.form.editor(label).text() for label in typed} == typed
    assert [each.unit for each in user.window.catalogue.plot.units] == ["mph", "lbf"]


def test_the_projects_copy_is_updated_on_request_in_one_step(user):
    new(user, "Locomotive from its power")
    user.window.catalogue.assign_action.trigger()
    click_on(user, "New locomotive")
    update, before = "Update the project's copy", user.document.project
    assert not user.form.editor(update).isEnabled()
    user.enter("Name", "Works shunter")
    user.enter("Mass", "64")
    assert "copy “New locomotive” differs" in user.notice
    assert user.document.project is before
    press(user, update)
    project = user.document.project
    copy = project.locomotive(project.trains[0].locomotive_id)
    assert (copy.name, copy.mass_kg) == ("Works shunter", 64_000)
    assert not user.form.editor(update).isEnabled()
    user.menu("Edit", "Undo")
    assert user.document.project == before
    assert user.document.own_vehicles[0].mass_kg == 64_000


def masses(user):
    return [user.form.editor(label).text() for label in ("Mass", "Adhesive mass")]


def test_a_mass_below_the_adhesive_mass_is_refused(user):
    new(user, "Locomotive from its power")
    user.enter("Adhesive mass", "18")
    user.enter("Mass", "3.6")
    assert "less than the adhesive mass of 18 t" in user.form.complaint.text()
    user.enter("Mass", "36")
    assert masses(user) == ["36", "18"]


def test_an_adhesive_mass_that_is_the_whole_follows_both_ways(user):
    new(user, "Locomotive from its power")
    user.enter("Adhesive mass", "70")
    for typed in ("3.6", "36"):
        user.enter("Mass", typed)
        assert masses(user) == [typed, typed]


def test_a_trains_locomotive_box_has_the_whole_name_as_its_tooltip(user):
    name = "Works shunter of the harbour railway, as rebuilt with a larger engine"
    new(user, "Locomotive from its power")
    user.enter("Name", name)
    user.window.catalogue.assign_action.trigger()
    user.click_cell(user.grid, 0, 1)
    user.click_cell(user.grid, 0, 0)
    assert name in user.form.editor("Locomotive").toolTip()
