import math

import pytest

from tests.model.samples import curve, limit, line_of, place, points
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits import line as edit
from zuglauf.model.line import Band, GradientPoint

LINE = line_of((2, 10), (3, 0), (1, -5), between=[place("M", 4)])


def gradients(line):
    return [round(line.gradient_permille(index), 6) for index in range(len(line.profile) - 1)]


def test_points_are_added_moved_and_removed():
    assert gradients(edit.add_point(LINE, GradientPoint(1000, 100))) == [0, 20, 0, -5]
    assert gradients(edit.move_point(LINE, 1, GradientPoint(1000, 120))) == [20, 0, -5]
    assert gradients(edit.move_points(LINE, {1, 2}, 500, 5)) == [10, 0, -20]
    assert gradients(edit.remove_points(LINE, {1})) == [4, -5]


def test_a_point_has_room_up_to_a_metre_from_its_neighbours():
    assert edit.room_to_move(LINE, {1, 2}) == (-1999, 999)
    assert edit.room_to_move(LINE, {3}) == (-999, math.inf)
    with pytest.raises(ZuglaufError, match="must lie beyond the one before"):
        edit.move_points(LINE, {1}, 3500, 0)


def test_a_station_at_an_end_stays_at_that_end():
    assert edit.move_points(LINE, {3}, 500, 0).station("Z").position_m == 6500
    assert edit.remove_points(LINE, {3}).station("Z").position_m == 5000


@pytest.mark.parametrize("indices", [{0, 1, 2}, {0, 1, 2, 3}])
def test_deleting_down_to_nothing_is_refused(indices):
    with pytest.raises(ZuglaufError, match="at least two gradient points"):
        edit.remove_points(LINE, indices)


def test_tilting_one_gradient_keeps_the_others():
    assert gradients(edit.set_gradient(LINE, 1, 12.5)) == [10, 12.5, -5]


def test_a_stroke_replaces_what_it_covers_and_all_of_a_blank_line():
    stroke = GradientPoint(3000, 120), GradientPoint(1000, 100)
    assert gradients(edit.draw_profile(LINE, stroke)) == [0, 10, 0, -5]
    drawn = edit.draw_profile(line_of((10, 0)), stroke)
    assert [station.position_m for station in drawn.stations] == [1000, 3000]


def test_only_a_blank_line_is_stretched_over_its_ground():
    ground = points((20, 3), (10, 0))
    assert edit.lay_ground(line_of((10, 0)), ground).end_m == 30_000
    assert edit.lay_ground(LINE, ground).profile == LINE.profile


def test_a_stretch_cuts_back_what_it_covers():
    line = edit.paint(edit.paint(LINE, Band.LIMITS, limit(0, 5, 80)), Band.LIMITS, limit(1, 2, 40))
    assert line.limits == (limit(0, 1, 80), limit(1, 2, 40), limit(2, 5, 80))
    line = edit.paint(edit.remove_stretch(line, Band.LIMITS, 1), Band.LIMITS, limit(0, 3, 40))
    assert line.limits == (limit(0, 3, 40), limit(3, 5, 80))


def test_a_radius_too_small_for_its_formula_is_refused():
    with pytest.raises(ZuglaufError, match="too small for the curve formula"):
        edit.paint(LINE, Band.CURVES, curve(1, 2, 50))


def test_a_line_with_too_few_stations_gets_one_at_each_bare_end():
    def names(*stations):
        return [each.name for each in edit.stations_with_ends(stations, 0, 5000)]

    assert names() == ["Start", "End"]
    assert names(place("A", 0)) == ["A", "End"]
    assert names(place("C", 3), place("B", 2)) == ["B", "C"]
