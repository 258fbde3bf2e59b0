from dataclasses import replace

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from tests.ui.user import LEFT, press_button
from zuglauf.core.analysis import analyse


def test_the_tolerance_makes_a_slightly_short_time_a_warning_and_is_undone(start, free_running):
    (train,) = free_running.trains
    schedule = analyse(free_running).timed_trains[train.id].schedule
    tight = replace(train.calls[1], arrival_s=train.anchor_s + int(schedule.least_s[0]) - 10)
    train = replace(train, calls=(train.calls[0], tight, *train.calls[2:]))
    user = start(replace(free_running, trains=(train,)))
    assert user.document.analysis.problems.error_count
    user.menu("Edit", "Project settings")
    user.enter("Tolerance", "12,5")
    assert (user.document.project.tolerance_s, user.steps) == (12.5, 1)
    assert user.problems() == ["time-too-short"]
    assert not user.document.analysis.problems.error_count
    user.keys("Ctrl+Z")
    assert user.form.editor("Tolerance").text() == "0"
    assert user.document.analysis.problems.error_count


def test_a_negative_tolerance_is_not_taken(user):
    user.menu("Edit", "Project settings")
    user.enter("Tolerance", "-5")
    assert (user.document.project.tolerance_s, user.steps) == (0, 0)


def test_the_old_rules_are_asked_for_or_left_out(user):
    user.menu("Edit", "Project settings")
    before = user.document.project.old_rules_for_all
    press_button(user.form, "Old rules")
    assert (user.document.project.old_rules_for_all, user.steps) == (not before, 1)


def test_a_category_is_driven_economically(user):
    user.menu("Edit", "Project settings")
    category = user.document.project.category(user.document.project.trains[0].category_id)
    assert category == user.document.project.categories[0]
    press_button(user.form, f"Category: {category.name}")
    box = user.settle().form.editor("Economical driving")  # the first category's
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))
    assert (user.document.project.categories[0].economical, user.steps) == (True, 1)
    assert all(
        each.schedule.is_eased for each in user.settle().document.analysis.timed_trains.values()
    )
