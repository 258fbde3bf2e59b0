from tests.core.operation.test_standing import DOWN, HALT, UP
from tests.core.timetables import timetable, train
from tests.ui.user import press_button


def test_a_train_is_held_until_the_stock_at_a_halt_has_left(start):
    user = start(timetable(HALT, UP, DOWN, train("5", "8:20", "Z", "A")))
    panel = user.settle().show(user.window.problems)
    assert user.problems() == ["opposing"]
    user.click_cell(panel.table, 0, 3)
    assert set(user.document.selection.train_ids) == {"1", "5"}
    user.settle()
    press_button(panel, "Hold 5")
    assert user.settle().problems() == []
    user.keys("Ctrl+Z")
    assert user.problems() == ["opposing"]
