from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.sheets.proofs import faults
from zuglauf.sheets.paper.labels import Labels, spread
from zuglauf.sheets.paper.page import Box, Page, Text


@given(st.lists(st.tuples(st.floats(0, 60), st.floats(0, 60), st.floats(-90, 90)), max_size=40))
def test_placed_labels_never_touch(places):
    page = Page(60, 60)
    page.frame(box := Box(9, 9, 51, 51))
    labels = Labels(page, box)
    assert labels.place([Text(20, 30, "first")])
    for x, y, angle in places:
        labels.place([Text(x, y, "Pg 101", angle=angle)])
    assert faults(page) == []


@given(st.lists(st.floats(0, 100), min_size=1, max_size=25))
def test_spread_things_keep_their_order_their_distance_and_the_bounds(wanted):
    places = spread(sorted(wanted), [4] * len(wanted), 0, 100)
    assert all(b - a > 4 - 1e-9 for a, b in pairwise([-2, *places, 102]))


def test_only_crowded_things_move_and_they_move_equally():
    assert spread([10, 50, 51], [4, 4, 4], 0, 100) == pytest.approx([10, 48.5, 52.5])
