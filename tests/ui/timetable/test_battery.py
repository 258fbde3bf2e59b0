from tests.core.energy.battery.battery_samples import line_with, shuttle, with_batteries
from tests.ui.user import press_button


def test_a_battery_that_falls_short_is_shown_and_mended_in_one_step(start):
    user = start(with_batteries(line_with(), *shuttle(2), kwh=60))
    panel = user.show(user.window.problems)
    for remedy in ("Charge at Z", "Put up"):
        user.click_cell(panel.table, user.problems().index("battery"), 4)
        user.until(panel.buttons[1].isVisible)
        assert user.document.selection.train_ids == ("T1",)
        press_button(panel, remedy)
        assert user.settle().problems() == []
        user.keys("Ctrl+Z")
        assert user.settle().problems() == ["battery"]
    user.show(user.editor)
    user.until(user.editor.charge.isVisible)


def test_a_click_on_a_long_problem_leaves_the_first_column_in_view(start):
    user = start(with_batteries(line_with(), *shuttle(2), kwh=60))
    table = user.show(user.window.problems).table
    table.setFixedWidth(table.columnViewportPosition(4) + 120)
    bar = table.horizontalScrollBar()
    user.until(lambda: bar.maximum() > 0)
    user.click_cell(table, 0, 4)
    table.scrollTo(table.currentIndex())  # as Qt does a moment after a click
    assert bar.value() == 0
