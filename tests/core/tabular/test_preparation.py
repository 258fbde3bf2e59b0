from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import curve, line_of, lines, place, post
from zuglauf.core.tabular.pieces import Rule
from zuglauf.core.tabular.preparation import counted_curves, prepare
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.track.sections import brake_sections, weight_sections
from zuglauf.model.edits.alignment import insert_length, remove_length, reversed_line, variant_of
from zuglauf.model.edits.line import paint, put_station, remove_station, set_gradient
from zuglauf.model.edits.tabular import with_border, with_own_sections
from zuglauf.model.line import Band, Stretch
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Border, BorderKind
from zuglauf.workspace import open_files


def blocks(line, *, reverse=False):
    return prepare(directed_line(line, reverse=reverse))


def rows(line, *, reverse=False):
    """Length, gradient, radius and crest mark."""
    return [
        (round(row.length_m / 1000, 3), row.permille, row.radius_m, row.behind_crest)
        for block in blocks(line, reverse=reverse)
        for row in block.rows
    ]


def test_geibels_own_six_rows(data):
    line = open_files([data / "cases" / "geibel-block-section.csv"], []).lines[0]
    assert rows(line) == [
        (1.92, 5, None, False),
        (0.40, 5, 400, False),
        (0.20, 5, None, False),
        (0.90, 5, 400, False),
        (1.40, 0, None, True),
        (6.30, None, None, False),
    ]
    (block,) = blocks(line)
    assert block.ruling_rise == 5
    assert [(line.post(p.start_m), line.post(p.end_m)) for p in block.rows[-1].pieces] == [
        ("69.530", "71.810"),
        ("74.310", "78.330"),
    ]


def test_with_a_block_post_on_it_each_neighbour_reaches_to_the_post():
    line = line_of((3, 8), (1.2, 0), (3, 12), between=[post(3.7)])
    assert rows(line) == [(3.7, 8, None, False), (3.5, 12, None, False)]
    assert [block.pieces[0].rules for block in blocks(line)] == [(Rule.TO_BLOCK_POST,)] * 2


def test_a_neighbour_too_far_from_the_post_does_not_reach_it():
    line = line_of((3, 8), (1.26, 0), (3, 12), between=[post(3.76)])
    assert rows(line) == [(3, 8, None, False), (0.76, 0, None, True), (3.5, 12, None, False)]


def test_a_block_post_on_a_summit_is_the_border():
    line = line_of((3, 8), (2.5, 0), (4, -8), between=[post(3.5)])
    assert rows(line) == [(3.5, 8, None, False), (6, None, None, False)]


def test_beyond_a_post_on_a_summit_more_than_two_kilometres_stay_behind_the_crest():
    line = line_of((3, 8), (2.51, 0), (4, -8), between=[post(3.5)])
    assert rows(line)[1] == (2.01, 0, None, True)


def test_a_crest_at_the_block_post_is_marked_in_the_next_block_section():
    line = line_of((3, 8), (1.9, 0), (4, -8), between=[post(3)])
    assert rows(line)[1] == (1.9, 0, None, True)


def test_a_halt_is_no_block_post():
    assert len(blocks(line_of((6, 5), between=[place("H", 3, StationKind.HALT)]))) == 1


@pytest.mark.parametrize(("radius_m", "count"), [(600, 2), (601, 1)])
def test_curves_over_600_m_are_dropped(radius_m, count):
    assert len(rows(line_of((4, 5), curves=(curve(1, 2, radius_m),)))) == count


@pytest.mark.parametrize(
    ("left_hand", "gap_km", "count"), [(True, 0.05, 3), (False, 0.05, 2), (True, 0.06, 2)]
)
def test_a_wide_reverse_curve_between_sharper_ones_stays(left_hand, gap_km, count):
    curves = (
        curve(1, 1.3, 300),
        curve(1.3 + gap_km, 1.6, 900, left_hand=left_hand),
        curve(1.6, 2, 300),
    )
    assert len(counted_curves(curves)) == count


@pytest.mark.parametrize(("end_km", "count"), [(1.8, 2), (1.81, 3)])
def test_curves_count_from_a_tenth_of_the_block_section_and_never_on_falls(end_km, count):
    line = line_of((4, 5), (4, -5), curves=(curve(1, end_km, 300), curve(5, 7, 300)))
    assert len(rows(line)) == count


def test_radii_are_averaged_by_their_resistance():
    line = line_of((4, 5), curves=(curve(1, 1.3, 255), curve(2, 2.9, 555)))
    mean = (0.3 * 650 / 200 + 0.9 * 650 / 500) / 1.2
    assert rows(line) == [(2.8, 5, None, False), (1.2, 5, round(650 / mean + 55), False)]
    assert blocks(line)[0].rows[1].rise_permille == pytest.approx(5 + mean)


@pytest.mark.parametrize(("second_km", "curved_km"), [(1.55, 1.0), (1.56, 0.94)])
def test_a_short_straight_between_curves_counts_as_curve(second_km, curved_km):
    line = line_of((4, 5), curves=(curve(1, 1.5, 400), curve(second_km, 2, 400)))
    assert rows(line)[1][0] == curved_km


@pytest.mark.parametrize(("radius_m", "count"), [(400, 3), (401, 1)])
def test_a_curve_of_400_m_keeps_a_level_piece_out_of_the_fall(radius_m, count):
    line = line_of((3, -8), (1.8, 0), (3, -8), curves=(curve(3.5, 3.7, radius_m),))
    assert len(blocks(line)[0].pieces) == count


def test_the_ruling_gradient_is_true_and_the_ruling_rise_averaged():
    line = line_of((1, 6), (3, 4), (2, -9))
    assert [(b.ruling_gradient, b.ruling_rise) for b in blocks(line)] == [(9, 4.5)]
    assert [(b.ruling_gradient, b.ruling_rise) for b in blocks(line_of((4, -7)))] == [(7, 0)]


@pytest.mark.parametrize(("curved_km", "rise"), [(2, 5), (2.01, 7)])
def test_the_ruling_rise_counts_curves_where_most_of_a_climb_is_curved(curved_km, rise):
    assert blocks(line_of((4, 5), curves=(curve(0, curved_km, 380),)))[0].ruling_rise == rise


@given(lines(), st.booleans())
def test_rows_add_up_to_the_block_section(line, reverse):
    prepared = blocks(line, reverse=reverse)
    assert sum(b.end_m - b.start_m for b in prepared) == pytest.approx(line.end_m)
    for block in prepared:
        assert sum(row.length_m for row in block.rows) == pytest.approx(block.end_m - block.start_m)
        assert (block.pieces[0].start_m, block.pieces[-1].end_m) == (block.start_m, block.end_m)
        assert all(a.end_m == b.start_m for a, b in pairwise(block.pieces))
        assert all(piece.length_m > 0 for piece in block.pieces)
        assert sum(row.permille is None for row in block.rows) <= 1


@given(lines(), st.booleans(), st.data())
def test_rows_add_up_whatever_the_engineer_sets(line, reverse, data):
    for _ in range(3):
        borders = sorted(
            data.draw(st.sets(st.integers(0, int(line.end_m)), min_size=2, max_size=3))
        )
        line = with_own_sections(line, (borders[0], borders[-1]), *borders, reverse=reverse)
    for block in blocks(line, reverse=reverse):
        assert sum(row.length_m for row in block.rows) == pytest.approx(block.end_m - block.start_m)
        assert all(a.end_m == b.start_m for a, b in pairwise(block.pieces))


HILL = line_of((2, 4), (2, 6), (3, 12), (0.5, 0), (3, 14), (5, 3), between=[place("M", 10.5)])


def own_pieces(line, *, reverse=False):
    return [
        (piece.length_m, piece.permille)
        for block in blocks(line, reverse=reverse)
        for piece in block.pieces
        if Rule.OWN in piece.rules
    ]


def test_splitting_undoes_an_averaging():
    assert rows(HILL)[0][:2] == (4, 5)
    split = with_own_sections(HILL, (0, 4000), 0, 2000, 4000, reverse=False)
    assert own_pieces(split) == [(2000, 4), (2000, 6)]
    assert rows(split, reverse=True) == rows(HILL, reverse=True)
    assert with_own_sections(split, (0, 4000), reverse=False) == HILL


def test_merging_gives_the_mean_gradient():
    merged = with_own_sections(HILL, (0, 7500), 0, 7500, reverse=False)
    assert own_pieces(merged) == [(7500, round((8 + 12 + 36) / 7.5, 1))]


def test_locking_keeps_the_figure_of_a_piece_that_another_was_attached_to():
    locked = with_own_sections(HILL, (4000, 7500), 4000, 7500, reverse=False)
    assert own_pieces(locked) == [(3500, 12)]
    assert rows(locked) == rows(HILL)


ELSEWHERE = {
    "tilt the neighbour": lambda line: set_gradient(line, 4, 12),
    "tilt beyond": lambda line: set_gradient(line, 5, -8),
    "curve": lambda line: paint(line, Band.CURVES, curve(8, 10, 300)),
    "new post": lambda line: put_station(line, post(9)),
    "insert": lambda line: insert_length(line, 9000, 700),
    "remove": lambda line: remove_length(line, Stretch(8000, 9000)),
    "variant": lambda line: variant_of(line, "Other"),
    "reverse twice": lambda line: reversed_line(reversed_line(line)),
}


@pytest.mark.parametrize("edit", ELSEWHERE.values(), ids=ELSEWHERE)
def test_the_engineers_choices_survive_edits_elsewhere(edit):
    line = with_own_sections(HILL, (0, 7500), 0, 2000, 4000, 7500, reverse=False)
    line = edit(
        with_border(
            line, Border(reverse=False, kind=BorderKind.WEIGHT, station_id="M", present=False)
        )
    )
    assert own_pieces(line) == [(2000, 4), (2000, 6), (3500, 12)]
    assert len(weight_sections(directed_line(line, reverse=False))) == 1


def test_choices_move_with_the_line_and_turn_with_it():
    line = with_own_sections(HILL, (4000, 7500), 4000, 7500, reverse=False)
    for edited in (insert_length(line, 500, 1234), remove_length(line, Stretch(100, 900))):
        assert own_pieces(edited) == [(3500, 12)]
    assert own_pieces(reversed_line(line), reverse=True) == [(3500, 12)]


def test_a_border_can_be_moved_for_one_kind_and_direction():
    line = line_of((3, 10), (3, 4), (3, 4), between=[place("B", 3), place("C", 6)])

    def beginnings(sections, line, *, reverse=False):
        return [section.first.name for section in sections(directed_line(line, reverse=reverse))]

    moved = with_border(
        line, Border(reverse=False, kind=BorderKind.WEIGHT, station_id="B", present=False)
    )
    moved = with_border(
        moved, Border(reverse=False, kind=BorderKind.WEIGHT, station_id="C", present=True)
    )
    assert beginnings(weight_sections, line) == ["A", "B"]
    assert beginnings(weight_sections, moved) == ["A", "C"]
    assert beginnings(weight_sections, reversed_line(moved), reverse=True) == ["A", "C"]
    assert beginnings(brake_sections, moved) == ["A", "B"]
    assert beginnings(weight_sections, remove_station(moved, "C")) == ["A"]


def test_the_slight_rise_that_a_fall_takes_in_is_a_setting():
    line = line_of((3, -8), (1.8, 3), (3, -8))
    assert len(rows(line)) == 2
    assert len(rows(replace(line, tabular=replace(line.tabular, slight_rise_permille=3)))) == 1
