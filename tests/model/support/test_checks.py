from hypothesis import given
from hypothesis import strategies as st

from zuglauf.model.station import Station
from zuglauf.model.support.checks import MAX_NAME_LENGTH, free_name, printable_name


@given(st.text(st.characters(), max_size=300))
def test_any_text_gives_a_valid_name(text):
    assert Station(printable_name(text), 0).name.strip()


def test_a_free_name_is_numbered_and_stays_short_enough():
    assert free_name("Line", {"Line", "Line (2)"}) == "Line (3)"
    assert len(free_name("x" * 200, {"x" * 200})) <= MAX_NAME_LENGTH
