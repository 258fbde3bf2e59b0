import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from zuglauf.core.support.arrays import Steps, changed_span

PLACES = np.arange(-1.5, 9)


@st.composite
def steps(draw):
    edges = sorted(draw(st.sets(st.integers(0, 7), max_size=4)))
    values = [draw(st.integers(0, 1)) for _ in range(len(edges) + 1)]
    return Steps(np.array(edges, float), np.array(values, float))


@given(steps(), steps())
def test_steps_keep_their_values_when_combined_merged_mirrored_or_cut(one, other):
    assert (one.combined(other, np.add).at(PLACES) == one.at(PLACES) + other.at(PLACES)).all()
    assert (one.merged().at(PLACES) == one.at(PLACES)).all()
    assert (one.mirrored().at(-PLACES) == one.at(PLACES)).all()
    assert (one.between(2, 5).at(PLACES) == one.at(PLACES.clip(2.5, 4.5))).all()


@settings(max_examples=200)
@given(steps(), steps())
def test_every_difference_lies_within_the_changed_span(one, other):
    assert changed_span(one, one) is None
    start, end = changed_span(one, other) or (0, 0)
    assert all(start < x < end for x in PLACES[one.at(PLACES) != other.at(PLACES)])


def test_the_changed_span_is_no_wider_than_the_steps_that_changed():
    old = Steps(np.arange(5.0), np.arange(6.0))
    assert changed_span(old, Steps(old.edges, np.array([0, 1, 2, 9, 4, 5.0]))) == (2, 3)
