from dataclasses import replace

import numpy as np
import pytest

from tests.model.samples import shipped
from zuglauf.common.units import KMH, PS, G
from zuglauf.core.vehicles.steam import effort_ratio, steam_working

G81 = shipped("Prussian G 8.1 (no preheater)")


def working(**changes):
    return steam_working(replace(G81.traction, **changes), G81.adhesive_mass_kg)


def test_the_printed_steps_of_the_g81():
    steps = working()
    assert steps.cylinder_constant_cm2 == pytest.approx(1760)
    found = (steps.coal_kg_per_h, steps.best_power_w / PS, steps.best_effort_n / G)
    assert (*found, steps.best_speed_ms / KMH) == pytest.approx((1190, 1085, 6300, 46), rel=0.01)


def test_the_curve_passes_through_the_printed_ratios():
    printed = [1.950, 1.640, 1.433, 1.300, 1.185, 1.086, 1.000, 0.895, 0.789]
    assert effort_ratio(np.arange(4, 13) / 10, 1.6) == pytest.approx(printed)


def test_effort_falls_without_a_step_also_beyond_the_table():
    steps = np.diff(effort_ratio(np.arange(0, 3, 0.001), 1.6))
    assert -0.004 < steps.min() <= steps.max() < 0
    assert effort_ratio(np.array([2.4]), 2) == pytest.approx(0.789 / 4)


def test_adhesion_limits_the_effort_at_the_rim():
    assert working().at_rim_n(np.array([0, 3.0])) == pytest.approx(67_900 * G / 6)


def test_a_preheater_and_a_third_cylinder():
    assert working(preheater=True).best_power_w == pytest.approx(1.1 * working().best_power_w)
    assert working(cylinders=3).cylinder_constant_cm2 == pytest.approx(1.5 * 1760)
