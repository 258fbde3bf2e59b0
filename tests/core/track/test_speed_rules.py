import math
from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import curve, limit, line_of
from zuglauf.common.units import KMH
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.track.limits import curve_speed_ms, fall_speed_ms
from zuglauf.core.track.speed_rules import governing_rules, limit_cause
from zuglauf.model.rules import BrakeRules, DesignRules, SpeedRule

HISTORICAL = DesignRules(speed_rule=SpeedRule.HISTORICAL)
MAIN = line_of((5, 0), design=HISTORICAL)
BRANCH = replace(MAIN, brakes=BrakeRules(branch_line=True))


def limits_kmh(line, *places_km, reverse=False):
    directed = directed_line(line, reverse=reverse)
    return [
        round(directed.limit.value_at(directed.distance_m(km * 1000)) / KMH, 6) for km in places_km
    ]


def test_curves_by_the_rules_of_1904():
    radii = (1300, 1200, 1100, 1000, 900, 800, 700, 600, 500, 400, 300, 250, 200, 180, 350, 1301)
    speeds = (120, 115, 110, 105, 100, 95, 90, 85, 80, 75, 65, 60, 50, 45, 70, math.inf)
    assert [curve_speed_ms(MAIN, radius) / KMH for radius in radii] == pytest.approx(speeds)
    assert [curve_speed_ms(BRANCH, r) / KMH for r in (150, 120, 100)] == pytest.approx([40, 30, 25])


def test_sharper_than_the_table_the_sideways_force_stays_the_same():
    assert curve_speed_ms(MAIN, 80) == pytest.approx(30 * KMH)


def test_falls_by_the_rules_of_1904():
    falls = (2.9, 3, 5, 7.5, 10, 12.5, 15, 17.5, 20, 22.5, 25, 4, 11)
    speeds = (math.inf, 120, 105, 95, 85, 80, 75, 70, 65, 60, 55, 112, 83)
    assert [fall_speed_ms(MAIN, fall) / KMH for fall in falls] == pytest.approx(speeds)
    found = [fall_speed_ms(BRANCH, fall) / KMH for fall in (25, 30, 35, 40, 60)]
    assert found == pytest.approx([50, 40, 35, 30, 30])


def test_the_modern_rule_goes_by_cant_and_knows_no_falls():
    rules = DesignRules(speed_rule=SpeedRule.MODERN, cant_m=0.136, cant_deficiency_m=0.1)
    line = line_of((5, -20), curves=(curve(1, 2, 500),), design=rules)
    assert limits_kmh(line, 1.5, 3) == [100, math.inf]
    assert curve_speed_ms(replace(line, gauge_m=0.935), 500) == pytest.approx(122 * KMH)


def test_without_a_rule_only_entered_limits_hold():
    line = line_of((5, -20), curves=(curve(1, 2, 200),), limits=(limit(3, 4, 140),), speed_ms=25)
    assert limits_kmh(line, 1.5, 3.5) == [90, 140]


def test_limits_for_one_direction():
    line = line_of((5, 0), limits=(limit(0, 3, 60),), reverse_limits=(limit(2, 5, 70),))
    assert limits_kmh(line, 2.5, 4) == [60, math.inf]
    assert limits_kmh(line, 2.5, 4, reverse=True) == [60, 70]


@pytest.mark.parametrize(("length_km", "kmh"), [(1, 85), (0.99, math.inf)])
def test_a_fall_counts_from_a_kilometre_and_only_downhill(length_km, kmh):
    line = line_of((1, 0), (length_km, -10), (1, 0), design=HISTORICAL)
    assert limits_kmh(line, 0.5, 1.5, 2.5) == [math.inf, kmh, math.inf]
    assert limits_kmh(line, 1.5, reverse=True) == [math.inf]


@given(
    st.lists(st.tuples(st.integers(1, 12), st.integers(-25, 5)), min_size=1, max_size=12),
    st.booleans(),
)
def test_a_fall_counts_at_the_steepness_that_it_keeps_up_for_a_kilometre(pieces, reverse):
    sense = -1 if reverse else 1
    line = line_of(*((hm / 10, sense * permille) for hm, permille in pieces), design=HISTORICAL)
    kept_up = [0] * len(pieces)
    for first, end in combinations(range(len(pieces) + 1), 2):
        if sum(hm for hm, _ in pieces[first:end]) >= 10:
            flattest = min(-permille for _, permille in pieces[first:end])
            kept_up[first:end] = [max(fall, flattest) for fall in kept_up[first:end]]
    places_km = [point.position_m / 1000 + 0.05 for point in line.profile[:-1]]
    expected = [fall_speed_ms(line, fall) / KMH for fall in kept_up]
    assert limits_kmh(line, *places_km, reverse=reverse) == pytest.approx(expected)


def test_the_lowest_cause_governs_and_is_named():
    line = line_of(
        (2, 0), (3, -10), curves=(curve(3, 3.5, 300), curve(4, 4.5, 900)),
        limits=(limit(0, 1, 40),), speed_ms=100 * KMH, design=HISTORICAL,
    )  # fmt: skip
    directed, places_km = directed_line(line, reverse=False), (0.5, 1.5, 2.5, 3.2, 4.2)
    assert limits_kmh(line, *places_km) == [40, 100, 85, 65, 85]
    causes = [limit_cause(directed, km * 1000) for km in places_km]
    assert causes == ["entered", "line speed", "fall", "curve", "fall"]
    spans = [(each.start_m, each.end_m, each.letter()) for each in governing_rules(directed)]
    assert spans == [(2000, 3000, "‰"), (3000, 3500, "R"), (3500, 5000, "‰")]
