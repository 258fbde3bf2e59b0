"""Geibel's rules for gradients, each threshold from both sides."""

import numpy as np
import pytest
from hypothesis import given

from tests.model.samples import curve, lines, points
from zuglauf.core.tabular import pieces as steps
from zuglauf.core.tabular.pieces import Piece, Rule
from zuglauf.core.track.directed_line import directed_line


def pieces(*gradients):
    ends = [point.position_m for point in points(*gradients)]
    return [Piece(ends[i], ends[i + 1], permille) for i, (_, permille) in enumerate(gradients)]


def figures(found):
    return [(round(piece.length_m / 1000, 3), round(piece.permille, 3)) for piece in found]


def test_lengths_go_to_ten_metres_and_gradients_to_a_tenth():
    xs, heights = np.array([0, 1004, 2003.0]), np.array([0, 5.06, 5.06])
    assert figures(steps.as_built(xs, heights, 0, 2003)) == [(1.0, 5.0), (1.003, 0)]


@pytest.mark.parametrize(
    ("first", "second", "as_one"),
    [
        ((5, 4), (5, 6), True),
        ((5, 4), (5, 6.1), False),
        ((1, 4), (1.01, 6.1), False),
        ((1, 4), (1, 7), True),
        ((1, 4), (1, 7.1), False),
        ((1, 4), (0.51, 7.1), False),
        ((1, 0), (0.5, 25), True),
        ((1, -4), (5, -6), True),
        ((3, 0), (3, -2), True),
        ((0.2, 0.5), (0.2, -0.5), False),
    ],
)
def test_what_may_be_averaged(first, second, as_one):
    assert len(steps.averaged(pieces(first, second))) == (1 if as_one else 2)


def test_averaging_is_by_length():
    (mean,) = steps.averaged(pieces((1, 4), (3, 6)))
    assert (mean.permille, mean.rules) == (5.5, (Rule.AVERAGED,))


def test_no_gradient_is_averaged_twice():
    assert figures(steps.averaged(pieces((2, 4), (2, 6), (2, 7)))) == [(4, 5), (2, 7)]


def test_level_track_does_not_bridge_a_rise_and_a_fall():
    assert len(steps.averaged(pieces((0.3, 1), (0.3, 0), (0.3, -1)))) == 2


@given(lines())
def test_averaging_keeps_the_height_gained(line):
    directed = directed_line(line, reverse=False)
    built = steps.as_built(directed.distances_m, directed.heights_m, line.start_m, line.end_m)
    before, after = (
        sum(piece.permille * piece.length_m / 1000 for piece in each)
        for each in (built, steps.averaged(built))
    )
    assert after == pytest.approx(before, abs=1e-9)
    # Rounding to 0.1 ‰ is all that parts it from the true profile.
    gained_m = directed.heights_m[-1] - directed.heights_m[0]
    assert after == pytest.approx(gained_m, abs=0.05 * line.end_m / 1000 + 1e-9)


@pytest.mark.parametrize(
    ("length_km", "difference", "attached"),
    [
        (1.0, 5, True),
        (1.01, 5, False),
        (1.0, 5.1, False),
        (0.75, 5.1, True),
        (0.75, 15, True),
        (0.76, 15, False),
        (0.75, 15.1, False),
        (0.6, 15.1, True),
        (0.6, 25, True),
        (0.61, 25, False),
        (0.1, 25.1, False),
    ],
)
def test_what_may_be_attached(length_km, difference, attached):
    found = steps.attached(pieces((3, 2 + difference), (length_km, 2), (3, 30)), [])
    assert len(found) == (2 if attached else 3)


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [(8, 12, [(3.5, 8), (3, 12)]), (12, 8, [(3, 12), (3.5, 8)]), (8, 8, [(6.5, 8)])],
)
def test_the_weaker_neighbour_is_extended(before, after, expected):
    found = steps.attached(pieces((3, before), (0.5, 0), (3, after)), [])
    assert figures(found) == expected
    assert any(Rule.ATTACHED in piece.rules for piece in found)


def test_only_a_longer_and_steeper_climb_takes_a_piece():
    for gradients in ([(0.5, 8), (0.5, 4)], [(3, 4), (0.5, 8)], [(3, 4), (0.2, -2), (3, 4)]):
        assert figures(steps.attached(pieces(*gradients), [])) == gradients


def test_at_a_summit_the_slopes_meet():
    # +10 ‰ for x and −5 ‰ for 0.9 − x gain no height if x is 0.3.
    found = steps.attached(pieces((3, 10), (0.9, 0), (3, -5)), [])
    assert figures(found) == [(3.3, 10), (3.6, -5)]
    assert [piece.rules for piece in found] == [(Rule.SUMMIT,)] * 2


@pytest.mark.parametrize(
    ("level_km", "fall", "radius_m", "meets"),
    [
        (1.5, -10, None, True),
        (1.52, -10, None, False),
        (2.2, -1, None, True),
        (2.22, -1, None, False),
        (1.5, -10, 400, False),
    ],
)
def test_a_summit_stays_whole_unless_both_parts_can_go(level_km, fall, radius_m, meets):
    sharp = [curve(4.2, 4.3, radius_m)] if radius_m else []
    assert len(steps.attached(pieces((3, 10), (level_km, 0), (3, fall)), sharp)) == 3 - meets


def test_a_fall_under_one_per_mille_is_level():
    found = steps.slight_falls_level(pieces((1, 0), (1, -0.9), (1, -1), (1, 0.9)))
    assert figures(found) == [(2, 0), (1, -1), (1, 0.9)]


@pytest.mark.parametrize(
    ("between", "sharp", "taken_in"),
    [
        ((2, 0), [], True),
        ((2.01, 0), [], False),
        ((1, 2), [], True),
        ((1, 2.1), [], False),
        ((1, 0), [curve(3.2, 3.3, 400)], False),
        ((1, 0), [curve(2.2, 3, 400)], True),
    ],
)
def test_what_a_fall_takes_in(between, sharp, taken_in):
    found = steps.falls_merged(pieces((1, -20), (2, -3), between, (3, -9)), sharp, 2)
    assert [piece.falls for piece in found] == ([True] if taken_in else [True, False, True])


def test_a_fall_takes_in_nothing_longer_than_itself_nor_a_piece_behind_a_crest():
    assert len(steps.falls_merged(pieces((1, -9), (1.5, 0)), [], 2)) == 2
    marked = steps.crests_marked(pieces((1, 5), (1.4, 0), (4, -6)), None)
    assert len(steps.falls_merged(marked, [], 2)) == 3


@pytest.mark.parametrize(
    ("gradients", "level"),
    [
        ([(1, 0), (1, -5), (1, 0)], True),
        ([(1, 0), (1, -5), (0.99, 0)], False),
        ([(4, 0), (1.01, -5), (4, 0)], False),
    ],
)
def test_short_falls_among_level_track(gradients, level):
    assert len(steps.mostly_level(pieces(*gradients), 2 / 3)) == (1 if level else 3)


@pytest.mark.parametrize(
    ("behind", "marked"),
    [((3, 0), True), ((3.01, 0), False), ((2, 4), True), ((2, 4.1), False), ((2, -2), False)],
)
def test_what_is_behind_a_crest(behind, marked):
    found = steps.crests_marked(pieces((4, 5), behind), None)
    assert [piece.behind_crest for piece in found] == [False, marked]
