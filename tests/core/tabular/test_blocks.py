import math
from dataclasses import replace

import pytest

from tests.model.samples import curve, limit, line_of, post
from zuglauf.common.units import KMH
from zuglauf.core.tabular.blocks import blocks_of
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.edits.alignment import reversed_line
from zuglauf.model.edits.tabular import with_block_limit
from zuglauf.model.rules import DesignRules, SpeedRule
from zuglauf.model.tabular import TabularRules


def blocks(line):
    return blocks_of(directed_line(line, reverse=False), directed_line(line, reverse=True))


def limits_kmh(line):
    return [round(block.limit_ms / KMH) for block in blocks(line)]


@pytest.mark.parametrize(
    ("gradient", "lowest", "proposed"),
    [(0, 75, 75), (0, 74, 100), (10, 65, 100), (10.1, 65, 65), (-10.1, 65, 65), (12, 64, 100)],
)
def test_a_lowest_limit_that_is_high_enough_stands_for_the_block_section(
    gradient, lowest, proposed
):
    line = line_of((8, gradient), limits=(limit(2, 2.3, lowest),), speed_ms=100 * KMH)
    assert limits_kmh(line) == [proposed]


def test_on_a_line_faster_than_100_a_short_limit_stays_local():
    assert limits_kmh(line_of((8, 0), limits=(limit(2, 2.3, 75),), speed_ms=101 * KMH)) == [101]


@pytest.mark.parametrize(("slow_km", "proposed"), [(7.2, 50), (7.1, 60)])
def test_a_lower_limit_stands_if_it_costs_no_more_than_the_allowance(slow_km, proposed):
    # 10/50 h is 5 % more than x/50 + (10 − x)/60 when x is 7.14.
    line = line_of((10, 0), limits=(limit(0, slow_km, 50),), speed_ms=60 * KMH)
    assert limits_kmh(line) == [proposed]
    assert limits_kmh(replace(line, tabular=TabularRules(limit_allowance=0))) == [60]


def test_the_more_restricted_direction_decides_and_rules_count():
    line = line_of((8, 0), reverse_limits=(limit(0, 8, 40),), speed_ms=100 * KMH)
    assert limits_kmh(line) == [40]
    rules = DesignRules(speed_rule=SpeedRule.HISTORICAL)
    line = line_of((8, 0), curves=(curve(1, 2, 500),), speed_ms=100 * KMH, design=rules)
    assert limits_kmh(line) == [80]


def test_the_engineers_limit_replaces_the_proposal_and_turns_with_the_line():
    line = line_of((8, 0), between=[post(3)], speed_ms=100 * KMH)
    chosen = with_block_limit(line, "A", 60 * KMH)
    assert limits_kmh(chosen) == [60, 100]
    assert [block.is_proposed for block in blocks(chosen)] == [False, True]
    assert limits_kmh(reversed_line(chosen)) == [100, 60]
    assert with_block_limit(chosen, "A", None) == line


@pytest.mark.parametrize(("length_km", "count"), [(12, 1), (12.01, 2), (100, 16)])
def test_a_line_without_block_posts_is_worked_in_parts(length_km, count):
    parts = blocks(line_of((length_km, 0)))
    assert len(parts) == count
    assert all(part.limit_ms == math.inf for part in parts)


def test_parts_end_where_the_limit_changes():
    line = line_of((20, 0), limits=(limit(0, 8.5, 60),), speed_ms=160 * KMH)
    assert [block.end_m for block in blocks(line)] == [8500, 20_000]
    assert limits_kmh(line) == [60, 160]
