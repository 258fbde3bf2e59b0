import pytest

from tests.benchmarks.tabular_comparison import LINES, journeys, ladder_s
from tests.model.samples import journey_on, limit, line_of, place, shipped, steady_engine
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.tabular.reports import Comparison, compare_methods, standard_timings
from zuglauf.core.tabular.worksheet import Worksheet

G81 = shipped("Prussian G 8.1 (no preheater)")


def test_a_higher_base_speed_takes_less_load_in_less_time():
    speeds_ms = [kmh * KMH for kmh in (30, 45, 55, 60)]
    timings = standard_timings(journey_on(line_of((6, 0), (3, 2)), G81, 500), speeds_ms)
    assert [each.base_speed_ms for each in timings] == speeds_ms[:3]
    for figures in ([each.load_kg for each in timings], [each.gaps_s[0] for each in timings]):
        assert figures == sorted(set(figures), reverse=True)


def test_a_standard_load_can_climb_the_steepest_row():
    (timing,) = standard_timings(journey_on(line_of((3, 10)), G81, 0), [20 * KMH])
    assert timing.load_kg == pytest.approx(787 * TONNE, abs=5 * TONNE)  # as printed for 15 km/h


def test_both_methods_are_compared_by_section_and_in_all():
    journey = journey_on(line_of((9, 0), between=[place("M", 3)]), steady_engine(), 400)
    found = compare_methods(Worksheet(journey))
    assert [(each.first, each.last) for each in found] == [(0, 1), (1, 2), (0, 2)]
    assert [each.tabular_s for each in found] == [228, 378, 606]
    assert [each.dynamic_s for each in found] == pytest.approx([223, 373, 596], abs=0.01)


@pytest.mark.parametrize(("tabular_s", "notable"), [(104.9, False), (105.1, True), (94.9, True)])
def test_differences_over_five_per_cent_are_marked(tabular_s, notable):
    assert Comparison(0, 1, tabular_s, 100).is_notable == notable


def test_a_long_line_without_block_posts_is_timed_within_five_per_cent():
    limits = (limit(0, 2, 50), limit(21, 22, 60), limit(40, 55, 70))
    line = line_of(*[(4, 6), (3, 0), (5, -4), (3, 9)] * 4, limits=limits, speed_ms=120 * KMH)
    whole = compare_methods(Worksheet(journey_on(line, shipped("Generic diesel"), 250)))[-1]
    assert abs(whole.difference) < 0.05


@pytest.mark.parametrize("name", ["East Saxony", "St. Gallen–Wil"])
def test_on_real_lines_only_momentum_parts_the_methods_by_over_five_per_cent(public, name):
    for train, journey in journeys(public, LINES[name]):
        dynamic, _, simplified, without_momentum, _, tabular = ladder_s(journey)
        if train.startswith("V 90"):
            assert simplified < tabular < without_momentum
            assert without_momentum - simplified > 3 * abs(simplified - dynamic)
        else:
            assert tabular == pytest.approx(dynamic, rel=0.05)
