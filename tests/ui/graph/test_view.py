from tests.ui.user import press_button
from zuglauf.common.units import HOUR, MINUTE


def place(graph, time_s, position_m):
    return graph.pixel_of(graph.plot, time_s, position_m)


def test_a_train_dragged_across_midnight_keeps_its_duration(start, free_running):
    user = start(free_running)
    user.click_cell(user.grid, 0, 1)
    user.type("23:20")
    graph, timed_train = user.show(user.window.graph).graph, user.document.timed_train
    time_s = (timed_train.departure_s(0) + timed_train.arrival_s(1)) / 2
    user.drag(place(graph, time_s, 4000), place(graph, time_s + 30 * MINUTE, 4000), view=graph)
    assert user.document.train.anchor_s == 23 * HOUR + 50 * MINUTE
    assert user.document.timed_train.duration_s == timed_train.duration_s


def test_one_time_is_dragged_and_so_pinned(start, free_running):
    user = start(free_running)
    graph, leaves_s = user.show(user.window.graph).graph, user.document.timed_train.departure_s(1)
    user.drag(place(graph, leaves_s, 8000), place(graph, leaves_s + 10 * MINUTE, 8000), view=graph)
    assert user.document.train.calls[1].departure_s == leaves_s + 10 * MINUTE
    assert user.document.train.anchor_s == 8 * HOUR


def test_the_day_filter_the_stairs_and_the_bottleneck(user):
    user.click_cell(user.grid, 0, 1)
    user.enter("Days", "Mo-Fr")
    panel = user.show(user.window.graph)
    assert "Bottleneck" in panel.bottleneck.text()
    plain = panel.graph.grab().toImage()
    press_button(panel, "Blocking times")
    user.settle()
    assert panel.graph.grab().toImage() != plain
    assert len(panel.graph.paths.shown[0]) == 2
    user.choose(panel.filter.day, "Su")
    assert len(panel.graph.paths.shown[0]) == 1
