from dataclasses import replace

from PySide6.QtCore import QEvent

from tests.ui.user import SHIFT, press_button
from zuglauf.common.notation import format_time
from zuglauf.common.units import HOUR, MINUTE
from zuglauf.model.edits.trains import repeats


def times(user):
    return " ".join(sorted(format_time(train.anchor_s) for train in user.document.project.trains))


def test_a_service_is_made_edited_as_one_thinned_out_and_dissolved(start, free_running):
    user = start(free_running)
    user.click_cell(user.grid, 0, 1)
    user.menu("Trains", "Repeat")
    assert "no time for a second" in user.fill_in("60", "8:00", "8:30")
    assert not user.fill_in("60", "8:00", "10:00", "10")
    assert [train.number for train in user.document.project.trains] == ["101", "111", "121"]
    user.enter("Departure", "8:05")
    assert (times(user), user.steps) == ("08:05 09:05 10:05", 2)
    assert "followed: 2" in user.notice
    press_button(user.form, "This train alone")
    user.settle().enter("Departure", "8:15")
    user.enter("Until", "11:05")
    assert times(user) == "08:15 09:05 10:05 11:05"
    press_button(user.form, "Bring back into line")
    user.settle().keys("Ctrl+Z", "Ctrl+Shift+Z")
    user.menu("Trains", "Delete train")
    user.click_cell(user.grid, 0, 1)
    user.choose("Dropped", "08:05")
    assert times(user) == "08:05 09:05 10:05 11:05"
    user.menu("Trains", "Select the whole service")
    assert len(user.document.trains) == 4
    press_button(user.form, "Dissolve service")
    assert (user.settle().document.project.services, user.steps) == ((), 9)


def test_gathered_trains_are_dragged_together_but_take_a_slot_alone(start, free_running):
    first = free_running.trains[0]
    user = start(replace(free_running, trains=(first, *repeats(first, HOUR, 2, ()))))
    user.menu("Trains", "Gather into services")
    assert "101 every 60 min from 08:00 until 10:00" in user.notice
    graph = user.show(user.window.graph).graph

    def on_train(later_s=0):
        timed_train = user.document.timed_train
        time_s = (timed_train.departure_s(0) + timed_train.arrival_s(1)) / 2
        return graph.pixel_of(graph.plot, time_s + later_s, 4000)

    here, there = on_train(), on_train(20 * MINUTE)
    user.grab(here, there, view=graph)
    user.until(lambda: times(user) == "08:20 09:20 10:20")
    user.mouse(QEvent.Type.MouseMove, graph, there, SHIFT)
    user.until(lambda: times(user) == "08:20 09:00 10:00")
    user.mouse(QEvent.Type.MouseMove, graph, there)
    user.let_go(there, view=graph)
    assert (times(user), user.steps) == ("08:20 09:20 10:20", 2)
    assert "followed: 2" in user.notice
    user.menu("Trains", "Find a slot")
    press_button(user.window, "Move this train")
    assert not user.fill_in("12:00")
    assert times(user) == "09:20 10:20 12:00"
    assert "unlike their service: 101" in user.notice
