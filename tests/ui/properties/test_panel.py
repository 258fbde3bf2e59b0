from zuglauf.common.units import KMH


def test_undo_works_from_the_field_that_was_typed_in(user, single_line):
    user.enter("Line speed", "60,5")
    assert user.line.speed_ms == 60.5 * KMH
    user.keys("Ctrl+Z")
    assert user.document.project is single_line
    assert user.form.editor("Line speed").text() == ""


def test_a_command_takes_what_is_half_typed(user):
    user.form.editor("Name").setFocus()
    user.keys("Ctrl+A")
    user.type("Valley line", then=None)
    user.menu("Line", "Reverse")
    assert (user.line.name, user.steps) == ("Valley line", 2)


def test_a_consist_is_made_up_and_its_load_changes_on_the_way(user):
    user.click_cell(user.grid, 1, 0)
    user.choose("Add wagons", "Bogie coach")
    train = user.document.train
    coach = user.document.project.wagon(train.load.wagons[0].wagon_id)
    (makeup, *_) = user.document.timed_train.schedule.journey.makeups
    assert makeup.load.mass_kg == coach.tare_kg + coach.payload_kg
    user.form.editor("The load changes here").click()
    assert user.document.train.calls[1].load == train.load


def test_a_design_rule_is_checked_as_it_is_typed(user):
    user.enter("Ruling gradient", "1:100")
    (problem,) = user.document.analysis.problems
    assert 4000 <= problem.position_m <= 7600
