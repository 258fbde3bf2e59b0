from hypothesis import given
from hypothesis import strategies as st

from zuglauf.sheets.paper.fonts import balanced, fitted, width_mm, wrap


@given(st.text("Wi ž-Щ", max_size=80), st.floats(5, 80))
def test_wrapping_fits_the_room_and_loses_no_letter(text, room_mm):
    lines = wrap(text, room_mm, 9)
    assert all(width_mm(line, 9) <= room_mm + 1e-5 for line in lines)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_figures_are_tabular():
    for bold in (False, True):
        assert len({width_mm(2 * digit, 9, bold=bold) for digit in "0123456789"}) == 1


def test_type_shrinks_only_when_its_lines_run_out():
    assert fitted("Upper Long Bridge", 20, 2, 9) == (["Upper Long", "Bridge"], 9)
    lines, size = fitted("Upper Long Bridge", 20, 1, 9)
    assert 19 < width_mm(lines[0], size) <= 20


def test_a_head_is_broken_evenly():
    assert balanced("Axles in 100 to be braked", 2, 1) == ["Axles in 100", "to be braked"]
