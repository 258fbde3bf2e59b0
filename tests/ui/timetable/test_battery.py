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
