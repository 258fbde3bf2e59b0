from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.core.planning.test_accepting import short
from tests.core.timetables import level_line, timetable
from tests.ui.user import ALT, press_button


def test_a_conflict_is_shown_in_every_view_and_remedied_in_one_step(user):
    user.click_cell(user.grid, 3, 3)
    user.enter("Departure", "8:17")
    panel = user.show(user.window.problems)
    row = user.problems().index("opposing")
    problem = user.document.analysis.problems[row]
    user.click_cell(panel.table, row, 3)
    assert user.editor.scene_now.marked.middle_m == problem.position_m
    assert abs(user.window.diagram.slider.value() - problem.time_s) <= 60
    assert set(user.document.selection.train_ids) == set(problem.train_ids)
    press_button(panel, "Hold")
    user.settle()
    assert "opposing" not in user.problems()
    user.keys("Ctrl+Z")
    assert "opposing" in user.problems()


def test_the_caption_follows_problems_that_a_drag_brings(start, free_running):
    user = start(free_running)
    panel, at = user.show(user.window.problems), user.at(user.line.profile[2].position_m)
    assert panel.hint.text() == "No problems."
    user.grab(at, at - QPointF(0, 400), ALT)
    assert "stall" in user.settle().problems()
    assert panel.hint.text() == "Click a problem to see its place."
    user.editor.cancel_drag()


def four_short(start):
    user = start(timetable(level_line(), *(short(f"T{hour}", hour) for hour in range(6, 10))))
    return user, user.show(user.window.problems)


def accept_with(user, panel, remark):
    def fill_in():
        dialog = QApplication.activeModalWidget()
        QTest.keyClick(dialog.remark, Qt.Key.Key_Return)  # not without a remark
        QTest.keyClicks(dialog.remark, remark)
        QTest.keyClick(dialog.remark, Qt.Key.Key_Return)

    QTimer.singleShot(0, fill_in)
    press_button(panel, "Accept")
    user.activate()
    user.settle()


def test_a_group_selects_its_trains_and_opens_to_its_members(start):
    user, panel = four_short(start)
    assert [row[4] for row in panel.table.texts()] == [
        "4 trains are 0.4 min short between A and Z."
    ]
    user.click_cell(panel.table, 0, 4)
    assert set(user.document.selection.train_ids) == {"T6", "T7", "T8", "T9"}
    assert user.editor.scene_now.marked.spans_m == ((0, 20_000),)
    user.click_cell(panel.table, 0, 0)
    assert len(panel.table.texts()) == 5
    user.keys("Down", "Down")
    assert user.document.selection.train_ids == ("T7",)
    user.keys("Up", "Up", "Left")
    assert len(panel.table.texts()) == 1


def test_a_group_is_accepted_and_withdrawn_in_one_step_each(start):
    user, panel = four_short(start)
    user.click_cell(panel.table, 0, 4)
    accept_with(user, panel, "<i>Timed</i> & kept")
    ((_, state, _, _, text),) = panel.table.texts()
    assert (state, text.endswith("Remark: <i>Timed</i> & kept")) == ("Accepted", True)
    assert not user.problems()
    press_button(panel, "Withdraw")
    assert len(user.settle().problems()) == 4
    user.keys("Ctrl+Z")
    assert not user.settle().problems()
    user.keys("Ctrl+Z")
    assert not user.document.project.accepted


def test_the_filter_narrows_what_is_listed_and_what_is_accepted(start):
    user, panel = four_short(start)
    QTest.keyClicks(panel.filter_bar.text, "T7")
    user.settle()
    assert [row[4][:8] for row in panel.table.texts()] == ["Train T7"]
    user.click_cell(panel.table, 0, 4)
    accept_with(user, panel, "Seen")
    QTest.mouseClick(panel.filter_bar.clear, Qt.MouseButton.LeftButton)
    user.settle()
    assert [row[:2] for row in panel.table.texts()] == [["▸ 3", "Error"], ["", "Accepted"]]
