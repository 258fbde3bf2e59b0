import pytest

from tests.model.samples import curve, journey_on, line_of, place, project_of, shipped
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.core.running.line_loads import heaviest_load_kg, journey_braking, whole_line_rise
from zuglauf.core.support.problems import Kind
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.vehicles.loads import usual_makeup
from zuglauf.model.train import Load

G81 = shipped("Prussian G 8.1 (no preheater)")


def test_the_ruling_rise_is_taken_over_a_kilometre_with_its_curves():
    line = line_of((2, 4), (0.5, 20), (2, 0), (2, -8), curves=(curve(5, 6, 380),))
    assert whole_line_rise(directed_line(line, reverse=False)) == pytest.approx((12, 2500))
    assert whole_line_rise(directed_line(line, reverse=True)) == pytest.approx((10, 5000))


def test_a_short_line_and_a_falling_one():
    line = line_of((0.4, 7))
    assert [whole_line_rise(directed_line(line, reverse=r)).permille for r in (False, True)] == [
        7,
        0,
    ]


def test_the_heaviest_load_is_that_printed_for_15_kmh():
    assert heaviest_load_kg(usual_makeup(G81), 25) == pytest.approx(298 * TONNE, rel=0.01)


def test_each_brake_section_has_its_need():
    line = line_of((4, 0), (4, -20), between=[place("M", 4)], speed_ms=50 * KMH)
    level, falling = journey_braking(journey_on(line, G81, 300))
    assert (level.need.percent, falling.need.percent) == (15, 45)
    level, falling = journey_braking(journey_on(line, G81, load=Load(TONNE, brake_percent=27)))
    assert (level.speed_ms, falling.speed_ms) == (50 * KMH, 30 * KMH)


def test_a_train_that_cannot_be_held_is_a_problem_with_a_place():
    line = line_of((4, 0), (1, -20), (2, 0))
    project = project_of(line, G81, load=Load(100 * TONNE, brake_percent=18))
    (problem,) = (each for each in analyse(project).problems if each.kind == Kind.BRAKES)
    assert problem.position_m == 4500
    assert "18 % is braked, but 19 % must be" in problem.message
