from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given

from tests.model.samples import line_of, lines, place, post
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.track.sections import brake_sections, ruling_gradients, weight_sections
from zuglauf.model.tabular import Border, BorderKind, TabularRules

LINE = line_of(
    *((2, 10), (1, 0), (0.5, 20), (2.5, 0), (3, -4)),
    between=[post(1), place("B", 2.5), place("C", 6)],
)


def names(sections):
    return [each.first.name + each.last.name for each in sections]


def test_sections_run_between_stations_where_the_ruling_gradient_changes():
    directed = directed_line(LINE, reverse=False)
    assert names(weight_sections(directed)) == ["AC", "CZ"]
    assert names(brake_sections(directed_line(LINE, reverse=True))) == ["ZC", "CA"]
    assert ruling_gradients(directed, 2500, 6000) == (10, 0)


def test_the_user_may_move_a_border():
    borders = tuple(
        Border(reverse=False, kind=BorderKind.WEIGHT, station_id=name, present=name == "B")
        for name in "BC"
    )
    line = replace(LINE, tabular=TabularRules(borders=borders))
    assert names(weight_sections(directed_line(line, reverse=False))) == ["AB", "BZ"]


@given(lines())
def test_the_ruling_gradients_are_the_extremes_of_every_kilometre(line):
    borders = tuple(
        Border(reverse=False, kind=BorderKind.WEIGHT, station_id=each.id, present=True)
        for each in line.stations
    )
    directed = directed_line(replace(line, tabular=TabularRules(borders=borders)), reverse=False)
    for section in weight_sections(directed):
        x = np.arange(round(section.start_m), round(section.end_m) + 1)
        heights, base = (
            np.interp(x, directed.distances_m, directed.heights_m),
            min(len(x) - 1, 1000),
        )
        means = 1000 * (heights[base:] - heights[:-base]) / base
        found = section.rise_permille, section.fall_permille
        assert found == pytest.approx((means.max(), -means.min()), abs=1e-5)
