from PySide6.QtWidgets import QApplication


def test_a_half_typed_field_keeps_its_keys_and_takes_the_commands(user):
    entry, name = user.form.editor("Name"), user.line.name
    entry.setFocus()
    user.keys("Ctrl+A")
    user.type("Vale", then="Ctrl+A")
    user.menu("Edit", "Cut")
    assert (entry.text(), QApplication.clipboard().text()) == ("", "Vale")
    user.menu("Edit", "Paste")
    user.keys("Ctrl+V")
    assert (entry.text(), user.line.name) == ("ValeVale", name)
    user.keys("Return")
    assert user.line.name == "ValeVale"


def test_a_table_is_copied_from_the_menu_as_by_its_key(user):
    user.keys("Alt+6", "Ctrl+A", "Ctrl+C")
    by_key = QApplication.clipboard().text()
    QApplication.clipboard().clear()
    user.menu("Edit", "Copy")
    assert QApplication.clipboard().text() == by_key
    assert "\t" in by_key


def test_trains_are_cut_and_pasted_in_the_graph(user):
    user.keys("Ctrl+3")
    user.menu("Edit", "Cut")
    assert [train.number for train in user.document.project.trains] == ["102"]
    user.menu("Edit", "Paste")
    assert sorted(train.number for train in user.document.project.trains) == ["101", "102"]


def test_where_nothing_can_be_cut_it_is_said(user):
    user.window.timetable.details.setFocus()
    user.menu("Edit", "Cut")
    assert user.notice == "There is nothing to cut here."
