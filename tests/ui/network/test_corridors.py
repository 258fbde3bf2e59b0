from tests.ui.user import press_button
from zuglauf.ui.selection import Part, Subject


def test_a_corridor_is_chosen_renamed_and_deleted_like_a_line(start, with_corridor):
    user = start(with_corridor)
    document, chooser = user.document, user.window.lines
    user.choose(chooser, "Corridor: Through")
    assert [each.name for each in user.line.stations] == list("AMPQ")
    actions = user.window._actions.titled("Reverse the line", "Copy as a variant", "Delete line")
    assert [each.isEnabled() for each in actions] == [False] * 3
    user.enter("Name", "Coast")
    assert chooser.currentText() == "Corridor: Coast"
    press_button(user.form, "Delete corridor")
    user.settle()
    assert (user.line.id, chooser.count(), user.steps) == ("line", 2, 2)
    assert (document.project.lines, document.project.trains) == (
        with_corridor.lines,
        with_corridor.trains,
    )
    user.menu("Edit", "Undo")
    assert chooser.currentText() == "Corridor: Coast"
    press_button(user.form, "Go to Branch")
    assert user.settle().line.id == "branch"


def test_a_through_train_stays_selected_on_its_other_lines(start, with_corridor):
    user = start(with_corridor)
    document = user.document
    document.select(Subject(Part.TRAIN), ("3",))
    for name in ("Branch", "Corridor", with_corridor.lines[0].name):
        user.choose(user.window.lines, name)
        assert (document.selection.train_ids, document.subject.part) == (("3",), Part.TRAIN)
    document.select(train_ids=("1",))
    user.choose(user.window.lines, "Branch")
    assert document.selection.train_ids == ("3",)


def test_the_finder_lists_a_junction_once_and_stays_on_the_corridor(start, with_corridor):
    user = start(with_corridor)
    user.choose(user.window.lines, "Corridor")
    user.keys("Ctrl+F")
    found = [each for each in user.window.finder.listed if each.kind == "Station"]
    assert [each.name for each in found] == list("AMZPQ")
    assert found[1].about.endswith(", Branch")
    user.keys("Escape")
    for typed, line_id in (("P", "through"), ("Z", "line"), ("Q", "branch"), ("M", "branch")):
        user.keys("Ctrl+F")
        user.type(typed)
        assert (user.line.id, user.document.subject.id) == (line_id, typed)
    user.keys("Ctrl+F")
    user.type("3")
    assert (user.line.id, user.document.train.id) == ("branch", "3")
