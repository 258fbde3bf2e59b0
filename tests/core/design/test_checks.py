import pytest

from tests.model.samples import curve, line_of, place, post
from zuglauf.core.design.checks import design_problems
from zuglauf.core.support.problems import Kind
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.rules import DesignRules
from zuglauf.model.station import Station, StationTrack


def problems(*gradients, **more):
    return list(design_problems(directed_line(line_of(*gradients, **more), reverse=False)))


def test_without_rules_nothing_is_checked():
    assert problems((0.01, 90), (0.01, -90), curves=(curve(0, 0.01, 60),)) == []


@pytest.mark.parametrize(("permille", "count"), [(10, 0), (-10, 0), (10.1, 1), (-10.1, 1)])
def test_the_ruling_gradient_holds_both_ways(permille, count):
    assert len(problems((1, 0), (2, permille), design=DesignRules(10))) == count


def test_curves_count_towards_the_ruling_gradient():
    (problem,) = problems((3, -9), curves=(curve(1, 2, 380),), design=DesignRules(10))
    assert (problem.kind, problem.position_m) == (Kind.RULING_GRADIENT, 1500)
    assert problem.message.startswith("km 1.500: 11 ‰, curve resistance included")


def test_a_steep_run_of_gradients_is_one_problem_at_its_steepest():
    found = problems((1, 11), (1, 14), (1, 12), (1, 0), (1, 11), design=DesignRules(10))
    assert [problem.position_m for problem in found] == [1500, 4500]


@pytest.mark.parametrize(
    ("station", "count"),
    [
        (place("M", 2.1), 0),
        (place("M", 2.09), 1),
        (Station("M", 2100, tracks=(StationTrack("1", 300),)), 1),
        (post(1.5), 0),
    ],
)
def test_a_station_is_checked_over_its_longest_track(station, count):
    rules = DesignRules(station_permille=2.5)
    found = problems((1, 0), (1, 8), (1, 2.5), between=[station], design=rules)
    assert [problem.kind for problem in found] == [Kind.STATION_GRADIENT] * count


def test_the_smallest_radius():
    curves = curve(0, 1, 300), curve(1, 2, 299)
    (problem,) = problems((3, 0), curves=curves, design=DesignRules(least_radius_m=300))
    assert (problem.kind, problem.position_m) == (Kind.RADIUS, 1500)


@pytest.mark.parametrize(("level_km", "count"), [(0.15, 0), (0.149, 1)])
def test_vertical_curves_need_room(level_km, count):
    # 10 km × 10 ‰ / 2 and 10 km × 20 ‰ / 2 make 150 m.
    found = problems((1, 10), (level_km, 0), (1, -20), design=DesignRules(vertical_radius_m=10_000))
    assert [problem.kind for problem in found] == [Kind.VERTICAL_CURVE] * count
