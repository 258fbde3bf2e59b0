from zuglauf.common.notation import parse_days


def test_days_typed_in_the_form_are_shown_and_stored(user):
    user.click_cell(user.grid, 0, 1)
    user.enter("Days", "Sa")
    assert user.document.train.days == parse_days("Sa")
    assert user.form.editor("Days").text() == "Sa"
