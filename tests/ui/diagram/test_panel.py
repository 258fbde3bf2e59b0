from tests.ui.user import press_button


def test_the_clock_is_set_and_plays(user):
    panel = user.show(user.window.diagram)
    user.enter(panel.clock, "7:00")
    empty, unlit = panel.moment, panel.board.grab().toImage()
    user.enter(panel.clock, "8:05")
    assert panel.moment != empty
    assert panel.board.grab().toImage() != unlit
    set_s = panel.slider.value()
    press_button(panel, "Play")
    user.until(lambda: panel.slider.value() > set_s)
