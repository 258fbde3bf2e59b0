import pytest

from tests.model.samples import line_of
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.chainage import Chainage, Jump

# km 20 down to 17, then 15 down to 13, then 14 downwards.
POSTS = Chainage(20_000, descending=True, jumps=(Jump(3000, 15_000), Jump(5000, 14_000)))


def test_chainage_descends_and_jumps():
    found = [POSTS.at(position_m) for position_m in (-100, 0, 2999, 3000, 4999, 5000, 9000)]
    assert found == [20_100, 20_000, 17_001, 15_000, 13_001, 14_000, 10_000]


def test_a_figure_that_occurs_twice_is_the_nearer_place():
    assert [POSTS.position_of(13_500, near_m) for near_m in (0, 9000)] == [4500, 5500]
    assert POSTS.position_of(19_000, 9000) == 1000


def test_a_figure_that_is_jumped_over_is_refused():
    with pytest.raises(ZuglaufError, match="jumps over"):
        POSTS.position_of(16_000)


def test_jumps_must_be_in_order():
    with pytest.raises(ZuglaufError, match="beyond the one before"):
        Chainage(jumps=(Jump(5, 0), Jump(5, 9)))


def test_a_line_shows_and_reads_places_by_its_chainage():
    line = line_of((9, 0), chainage=POSTS)
    assert (line.place(3500), line.parse_place("14+500")) == ("km 14.500", 3500)
