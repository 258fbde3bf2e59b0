def test_a_row_shows_on_the_canvas_and_a_supplement_is_typed(start, free_running):
    user = start(free_running)
    user.choose("Booked times", "Geibel")
    table = user.show(user.window.worksheet).form
    row = next(i for i, each in enumerate(table.form) if each.spans_m and not each.allowance and i)
    user.click_cell(table, row, 0)
    assert user.editor.scene_now.marked.spans_m == table.form[row].spans_m
    before = user.document.timed_train.duration_s
    row = next(i for i, each in enumerate(table.form) if each.allowance)
    old_s = next(iter(table.form[row].allowance.times_s.values()))
    user.click_cell(table, row, next(c for c in range(30) if table.can_edit(row, c)))
    user.type("5")
    assert abs(user.document.timed_train.duration_s - before - (300 - old_s)) <= 6


def test_a_hand_braked_train_gets_form_iv(user):
    panel = user.show(user.window.worksheet)
    assert "III" in panel.basis.text()
    user.click_cell(user.grid, 0, 1)
    user.form.editor("Hand-braked (form IV)").click()
    user.settle()
    assert "IV" in panel.basis.text()


def test_standard_timings_and_the_comparison(user):
    panel = user.show(user.window.worksheet)
    panel.setCurrentIndex(1)
    user.enter(panel.speeds, "50; 70")
    slow, fast = (float(text.split()[0]) for text in panel.standard.texts()[-1][1:])
    assert slow > fast
    panel.setCurrentIndex(2)
    user.settle().settle()
    name, tabular, dynamic, difference = panel.comparison.texts()[-1]
    assert name == "Whole run"
    assert abs(100 * (float(tabular) / float(dynamic) - 1) - float(difference.split()[0])) < 0.2
