from PySide6.QtTest import QTest

from tests.ui.user import LEFT
from zuglauf.ui.finder.finds import Find, matching
from zuglauf.ui.selection import Part
from zuglauf.ui.widgets.live import is_on_show


def find(user, text, then="Return"):
    user.keys("Ctrl+F")
    user.type(text, then)


def test_whole_names_come_before_beginnings_and_parts():
    names = ("RB 5103", "Alt 51", "51 a", "51", "RB 7")
    finds = [Find(name, "Train", "", print) for name in names]
    assert [each.name for each in matching(finds, "51")] == ["51", "51 a", "Alt 51", "RB 5103"]
    assert [each.name for each in matching(finds, "rb51")] == ["RB 5103"]


def test_a_train_is_selected_and_shown(user):
    user.keys("Ctrl+5")
    find(user, "102")
    assert user.document.train.number == "102"
    assert user.document.subject.part == Part.TRAIN
    assert is_on_show(user.grid)
    assert user.window.finder.isHidden()


def test_a_station_is_found_without_its_accent_and_brought_into_view(user):
    station = next(each for each in user.line.stations if each.name == "Böhmte")
    user.editor.zoom_to(0, 500)
    user.keys("Ctrl+4")
    find(user, "bohm")
    assert (user.document.subject.part, user.document.subject.id) == (Part.STATION, station.id)
    assert is_on_show(user.editor)
    view = user.editor.section.mapping
    assert view.left < station.position_m < view.right


def test_a_station_of_another_line_is_found(user):
    first = user.line
    find(user, "new line")
    assert user.line.id != first.id
    find(user, "Böhmte")
    assert user.line.id == first.id


def test_a_command_is_chosen_by_arrow_keys_or_mouse(user):
    finder = user.window.finder
    find(user, "new train", then="Down")
    assert finder.list.currentItem().text(0) == "New train, return direction"
    user.keys("Return")
    assert user.document.project.runs_reversed(user.document.train)
    find(user, "undo", then=None)
    at = finder.list.visualItemRect(finder.list.topLevelItem(0)).center()
    QTest.mouseClick(finder.list.viewport(), LEFT, pos=at)
    assert len(user.document.project.trains) == 2


def test_what_is_not_there_or_does_not_apply_is_said_and_escape_goes_back(user):
    finder = user.window.finder
    user.keys("Alt+1")
    find(user, "zzz")
    assert finder.hint.text() == "Nothing has this name."
    find(user, "delete line")
    assert "does not apply" in finder.hint.text()
    user.keys("Escape")
    assert finder.isHidden()
    assert user.grid.hasFocus()
    assert user.steps == 0
