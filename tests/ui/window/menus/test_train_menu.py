from tests.ui.user import press_button
from zuglauf.common.units import HOUR, MINUTE


def test_a_duplicate_conflicts_at_once(user):
    assert not user.problems()
    user.keys("Ctrl+D")
    assert "headway" in user.problems()
    assert user.window.desk.docks["problems"].windowTitle().startswith("Problems (")


def test_repeats_return_workings_and_shifts(start, free_running):
    user = start(free_running)
    user.menu("Trains", "Repeat")
    user.fill_in("120", "8:00", "12:00")
    assert [(t.number, t.anchor_s / HOUR) for t in user.document.project.trains] == [
        ("101", 8),
        ("103", 10),
        ("105", 12),
    ]
    user.menu("Trains", "Shift")
    user.fill_in("-15")
    assert user.document.train.anchor_s == 8 * HOUR - 15 * MINUTE
    user.keys("Ctrl+R")
    assert user.document.project.runs_reversed(user.document.train)
    assert not user.problems()


def test_slots_that_are_found_are_free(user):
    user.menu("Trains", "Find a slot")
    assert not user.fill_in("7:55")
    assert user.document.train.anchor_s >= 7 * HOUR + 55 * MINUTE
    user.menu("Trains", "Fill a window")
    assert not user.fill_in("9:00", "10:00")
    assert len(user.document.project.trains) > 5
    assert user.document.analysis.problems.error_count == 0
    assert user.steps == 2


def test_a_train_in_conflict_is_moved_to_a_free_slot(user):
    user.keys("Ctrl+D")
    copy = user.document.train
    user.menu("Trains", "Find a slot")
    press_button(user.window, "Move this train")
    assert not user.fill_in("8:00")
    assert (user.document.train.id, len(user.document.project.trains)) == (copy.id, 3)
    assert user.document.analysis.problems.error_count == 0


def test_a_new_train_runs_in_either_direction(user):
    user.keys("Ctrl+Shift+T")
    assert user.document.project.runs_reversed(user.document.train)
    assert user.document.timed_train.duration_s > 0
    user.menu("Trains", "Run through")
    assert len(user.document.train.calls) == 2


def test_a_train_with_a_fault_of_its_own_is_told_why_it_gets_no_slot(user):
    user.click_cell(user.grid, 0, 1)
    user.enter("Load", "9000")
    user.menu("Trains", "Find a slot")
    assert "No slot would pass the check" in user.fill_in("9:00")
