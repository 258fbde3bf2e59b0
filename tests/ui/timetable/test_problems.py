from PySide6.QtCore import QPointF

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
