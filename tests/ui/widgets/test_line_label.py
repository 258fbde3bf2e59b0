def test_the_line_under_the_grid_ends_in_an_ellipsis_only_if_it_is_too_long(user):
    verdict = user.window.timetable.verdict
    verdict.setText("The train stalls.")
    verdict.resize(300, 20)
    assert verdict.shown_text() == "The train stalls."
    verdict.setText("The train stalls. " * 20)
    assert verdict.shown_text().endswith("…")
    assert verdict.fontMetrics().horizontalAdvance(verdict.shown_text()) <= 300
