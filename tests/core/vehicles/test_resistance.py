import math
from dataclasses import replace

import pytest

from tests.model.samples import own_resistance, shipped
from zuglauf.common.units import KMH, PS, TONNE, G
from zuglauf.core.vehicles.loads import usual_makeup
from zuglauf.core.vehicles.resistance import (
    FORMULA_NAMES,
    curve_resistance_permille,
    locomotive_coefficients,
    wagon_coefficients,
)
from zuglauf.model.rules import CurveFormula
from zuglauf.model.vehicles import Formula, Resistance

G81 = shipped("Prussian G 8.1 (no preheater)")
AS_PRINTED = {
    Formula.CLARK: lambda v: 2.4 + v**2 / 1000,
    Formula.ERFURT: lambda v: 2.4 + v**2 / 1300,
    Formula.STEAM_LOCOMOTIVE: lambda v: 2.5 + v**2 / 1500,
    Formula.MIXED_GOODS: lambda v: 2.5 + v**2 / 2500,
    Formula.BARBIER_LOCOMOTIVE: lambda v: 3.8 + 0.9 * v * (v + 30) / 1000,
    Formula.BARBIER_COACHES: lambda v: 1.6 + 0.456 * v * (v + 10) / 1000,
    Formula.BORRIES_COACHES: lambda v: 1.6 + 0.3 * v * (v + 50) / 1000,
    Formula.FRANK_STRAHL_GOODS: lambda v: 2.5 + 0.0005 * (v + 12) ** 2,
    Formula.GRUENEWALDT_STANDARD: lambda v: 2.1 + 0.0005 * v**2,
    Formula.GRUENEWALDT_METRE: lambda v: 2.5 + 0.0004 * v**2,
    Formula.GRUENEWALDT_750: lambda v: 2.7 + 0.0003 * v**2,
}


@pytest.mark.parametrize("formula", AS_PRINTED)
def test_each_formula_is_as_printed(formula):
    coefficients = wagon_coefficients(Resistance(formula), 1.435)
    for kmh in (0, 37, 90):
        assert coefficients.permille(kmh * KMH) == pytest.approx(AS_PRINTED[formula](kmh))


def test_each_formula_has_a_name():
    assert set(FORMULA_NAMES) == set(Formula)


@pytest.mark.parametrize(
    ("engine_t", "coaches_t", "kmh", "printed_ps"), [(87, 278.4, 89.4, 879), (81, 267.1, 88.6, 809)]
)
def test_von_borries_trial_powers(engine_t, coaches_t, kmh, printed_ps):
    engine = replace(
        G81,
        mass_kg=engine_t * TONNE,
        resistance=Resistance(Formula.BARBIER_LOCOMOTIVE),
        wagon_resistance=Resistance(Formula.BORRIES_COACHES),
    )
    force_n = usual_makeup(engine).resisting_n(kmh * KMH, 0, coaches_t * TONNE)
    assert force_n * kmh * KMH / PS == pytest.approx(printed_ps, rel=0.015)


@pytest.mark.parametrize(("gauge_m", "a"), [(1.676, 2.1), (1.435, 2.1), (1.067, 2.5), (0.6, 2.7)])
def test_the_default_follows_the_gauge(gauge_m, a):
    assert wagon_coefficients(Resistance(), gauge_m).a == a


def test_own_coefficients():
    assert wagon_coefficients(own_resistance(1, 0.1, 0.01), 1).permille(10 * KMH) == pytest.approx(
        3
    )


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (
            Formula.STRAHL_LOCOMOTIVE,
            (2.5 * 44.5 + 4.2 * math.sqrt(4) * 67.9 + 0.06 * 40**2) / 112.4,
        ),
        (Formula.STRAHL_TANK, 4.2 * math.sqrt(4) + 0.0015 * 40**2),
    ],
)
def test_with_strahls_formulas_the_friction_of_the_motion_is_taken_once(formula, printed):
    makeup = usual_makeup(replace(G81, resistance=Resistance(formula)))
    spare_kg = (makeup.engines.effort.at(40 * KMH) - makeup.resisting_n(40 * KMH, 0, 0)) / G
    indicated_kg = usual_makeup(G81).engines.effort.at(40 * KMH) / G + 1760 / 4
    assert spare_kg == pytest.approx(indicated_kg - printed * 112.4)


def test_a_narrow_gauge_steam_engine_takes_strahls_tank_formula_by_default():
    engine = replace(G81, resistance=Resistance())
    assert locomotive_coefficients(engine, 1.0).c == 0.0015
    assert locomotive_coefficients(engine, 1.435).c == 1 / 1500


def test_a_whole_train_formula_covers_the_engine_too():
    makeup = usual_makeup(replace(G81, wagon_resistance=Resistance(Formula.CLARK)))
    assert makeup.resisting_n(50 * KMH, 0, 87.6 * TONNE) == pytest.approx(200 * 4.9 * G)


def test_curve_resistance():
    assert curve_resistance_permille(380, CurveFormula()) == 2
    assert curve_resistance_permille(230, CurveFormula(500, 30)) == 2.5
    assert curve_resistance_permille(400, CurveFormula(800, 0)) == 2
