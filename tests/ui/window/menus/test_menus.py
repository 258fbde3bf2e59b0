"""No command is there twice, and none is silent when it has nothing to do."""

from collections import Counter

from PySide6.QtWidgets import QMenu

from zuglauf.ui.widgets.live import is_on_show


def test_no_command_is_in_two_menus_and_none_is_silent(user):
    menus = [each for each in user.window.findChildren(QMenu) if "&" in each.title()]
    titles = Counter(action.text() for menu in menus for action in menu.actions())
    assert len(titles) > 80
    assert [title for title, count in titles.items() if title and count > 1] == []

    user.menu("Trains", "Release all times")
    assert user.notice == ""
    user.menu("Trains", "Release all times")
    assert user.notice == "There was nothing to change."

    user.menu("View", "Buffer times")
    assert is_on_show(user.window.graph)


def test_a_new_train_leaves_the_plan_its_room_and_problems_come_up(user):
    window, desk = user.window, user.window.desk
    user.keys("Ctrl+2")
    height = window.plan.height()
    user.keys("Ctrl+T")
    assert len(user.document.project.trains) == 3
    assert window.plan.height() == height
    for _ in range(2):  # as at first, and as remembered
        desk.bring_up(window.graph)
        desk.bring_up(window.problems)
        user.settle()
        assert is_on_show(window.problems)
        assert not is_on_show(window.timetable)
        user.show(window.timetable)
        user.keys("Ctrl+2")
