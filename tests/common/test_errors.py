import pytest

from zuglauf.common.errors import ZuglaufError, at_place


def test_places_are_put_in_front_from_the_outside_in():
    with (
        pytest.raises(ZuglaufError, match=r"^file: row 3: Bad\.$"),
        at_place("file"),
        at_place("row 3"),
    ):
        raise ZuglaufError("Bad.")
