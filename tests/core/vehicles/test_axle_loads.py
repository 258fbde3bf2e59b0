from dataclasses import replace

import pytest

from tests.model.samples import line_of, project_of, shipped
from zuglauf.common.units import TONNE
from zuglauf.core.analysis import analyse
from zuglauf.core.support.problems import Kind
from zuglauf.core.vehicles.axle_loads import (
    axle_load_kg,
    permitted_axle_load_kg,
    permitted_wheel_load_kg,
)
from zuglauf.model.rules import TrackForm

G81 = shipped("Prussian G 8.1 (no preheater)")
LINE = line_of((3, 0))


@pytest.mark.parametrize(
    ("track", "printed_z"),
    [
        (TrackForm(33.4, 8, 2.7, 0.232, 0.68), 1.34),
        (TrackForm(33.4, 3, 2.7, 0.232, 0.68), 1.64),
        (TrackForm(41.0, 15, 2.7, 0.232, 0.63), 1.18),
        (TrackForm(43.8, 8, 2.4, 0.23, 0.78), 1.51),
        (TrackForm(36.2, 3, 2.25, 0.23, 0.78), 1.89),
    ],
)
def test_diehls_printed_factors(track, printed_z):
    z = 400 * track.rail_kg_per_m / permitted_wheel_load_kg(track, 1.435)
    assert z == pytest.approx(printed_z, abs=0.01)


def test_an_entered_axle_load_goes_before_the_rail():
    railed = replace(LINE, track_form=TrackForm())
    assert permitted_axle_load_kg(LINE) is None
    assert permitted_axle_load_kg(railed) == pytest.approx(2 * 400 * 33.4 / 1.34, rel=0.005)
    assert permitted_axle_load_kg(replace(railed, axle_load_kg=14_000)) == 14_000


def test_what_vehicles_put_on_the_track():
    assert axle_load_kg(replace(G81, axle_load_kg=None)) == 67_900 / 4
    assert axle_load_kg(shipped("Modern bogie wagon")) == 20 * TONNE
    assert axle_load_kg(shipped("Modern bogie wagon"), loaded=False) == 5750


@pytest.mark.parametrize(
    ("changes", "kinds"),
    [
        ({"axle_load_kg": 17_000}, []),
        ({"axle_load_kg": 16_900}, [Kind.AXLE_LOAD]),
        ({"track_form": TrackForm(rail_kg_per_m=24)}, [Kind.AXLE_LOAD]),
        ({"gauge_m": 1.0}, [Kind.GAUGE]),
    ],
)
def test_an_engine_that_is_too_heavy_or_of_the_wrong_gauge_is_a_problem(changes, kinds):
    problems = analyse(project_of(replace(LINE, **changes), G81, 100)).problems
    assert [problem.kind for problem in problems] == kinds
