from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLineEdit

from tests.ui.user import press_button
from zuglauf.ui.selection import Part, Subject


def entries(user):
    """Where each entry in sight is."""
    return {
        each.accessibleName(): (each.mapTo(user.window, QPoint()), each.size())
        for each in user.form.findChildren(QLineEdit)
        if each.isVisible()
    }


def test_groups_fold_by_mouse_and_keyboard_and_are_remembered(start, single_line):
    user = start(single_line)
    assert "Line speed" in entries(user)
    assert "Ruling gradient" not in entries(user)
    press_button(user.form, "Design rules")
    assert "Ruling gradient" in entries(user)
    user.form.editor("Ruling gradient").setFocus()
    user.keys("Shift+Tab")
    for key, is_open in (("Left", False), ("Right", True), ("Space", False), ("Return", True)):
        user.keys(key)
        assert ("Ruling gradient" in entries(user)) == is_open, key
    assert "Ruling gradient" in entries(start(single_line))


def test_a_complaint_moves_nothing_and_goes_with_an_edit_an_undo_or_a_selection(user):
    user.enter("Line speed", "40")
    for way_out in (
        lambda: user.enter("Name", "Valley line"),
        lambda: user.keys("Ctrl+Z"),
        lambda: user.keys("Esc"),
        lambda: user.click_cell(user.grid, 1, 0),
    ):
        before = entries(user)
        user.enter("Gauge", "wide")
        assert user.form.complaint.isVisible()
        assert entries(user) == before
        way_out()
        assert not user.form.complaint.isVisible()
        assert not user.notice


def test_an_entry_refused_as_its_group_folds_is_still_seen(user):
    user.form.editor("Smallest radius").setFocus()
    user.type("tight", then=None)
    press_button(user.form, "Design rules")
    user.settle()
    complaint = user.form.complaint
    assert "Smallest radius" not in entries(user)
    assert complaint.text().startswith("Smallest radius")
    assert complaint.visibleRegion().boundingRect() == complaint.rect()


def test_an_entry_refused_as_its_form_goes_is_reported(user):
    user.form.editor("Gauge").setFocus()
    user.type("wide", then=None)
    user.document.select(Subject(Part.PROJECT))
    assert "Gauge" in user.settle().notice


def test_what_is_half_typed_reaches_the_point_that_it_was_typed_for(user):
    before = user.line.profile
    user.document.select(Subject(Part.POINTS, indices=(1,)))
    user.settle().form.editor("Gradient before").setFocus()
    user.keys("Ctrl+A")
    user.type("1:200", then=None)
    user.document.select(other := Subject(Part.POINTS, indices=(2,)))
    user.settle()
    assert round(user.line.gradient_permille(0), 6) == 5
    assert (user.line.profile[2:], user.document.subject) == (before[2:], other)


def test_a_half_typed_cell_reaches_its_own_station(user):
    first, second = user.line.stations[1:3]
    user.document.select(Subject(Part.STATION, first.id))
    user.click_cell(user.settle().form.editor("Station tracks"), 0, 0)
    user.type("Main", then=None)
    user.document.select(Subject(Part.STATION, second.id))
    user.settle()
    assert user.line.station(first.id).tracks[0].name == "Main"
    assert user.line.station(second.id) == second


def test_what_is_half_typed_does_not_pass_to_another_project(user, free_running):
    user.form.editor("Name").setFocus()
    user.type("Other", then=None)
    user.document.load(free_running)
    user.keys("Return")
    assert user.document.project is free_running
