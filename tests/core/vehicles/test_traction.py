import numpy as np
import pytest

from tests.model.samples import shipped, steady_engine
from zuglauf.common.units import KMH, KN, KW, G
from zuglauf.core.vehicles.traction import adhesion_limit_n, documented_range_ms, effort_table
from zuglauf.model.vehicles import EffortCurve, Locomotive, PowerRating
from zuglauf.store.shipped import shipped_vehicles


def test_a_rating_gives_the_starting_effort_and_then_constant_power():
    table = effort_table(steady_engine(traction=PowerRating(1000 * KW, 200 * KN)))
    assert [table.at(v) for v in (0, 5, 8, 20)] == pytest.approx([2e5, 2e5, 1.25e5, 5e4], rel=1e-4)


def test_adhesion_caps_the_starting_effort():
    engine = steady_engine(traction=PowerRating(1000 * KW, 400 * KN, adhesion=0.2))
    assert effort_table(engine).at(0) == adhesion_limit_n(engine) == pytest.approx(20_000 * G)


def test_a_curve_is_level_before_its_first_point_and_at_constant_power_beyond_its_last():
    engine = steady_engine(traction=EffortCurve(((4, 9e4), (10, 6e4))))
    assert [effort_table(engine).at(v) for v in (0, 7, 20)] == pytest.approx([9e4, 7.5e4, 3e4])
    assert documented_range_ms(engine) == (4, 10)


def test_a_steam_engine_is_documented_up_to_the_last_printed_ratio():
    low_ms, high_ms = documented_range_ms(shipped("Prussian G 8.1 (no preheater)"))
    assert (low_ms, high_ms / KMH) == (0, pytest.approx(55.2, rel=0.01))


def test_every_shipped_table_reaches_from_rest_to_the_top_speed():
    for engine in (each for each in shipped_vehicles() if isinstance(each, Locomotive)):
        speeds_ms, efforts_n = effort_table(engine)
        assert speeds_ms[0] == 0
        assert speeds_ms[-1] >= engine.top_speed_ms - 1e-6
        assert np.diff(speeds_ms).min() > 0 < efforts_n.min()
