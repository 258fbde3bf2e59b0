from dataclasses import replace

import pytest

from tests.model.samples import journey_on, line_of, own_resistance, place, shipped, steady_engine
from zuglauf.common.units import KMH, KN, TONNE
from zuglauf.model.rules import BrakeBasis, BrakeRules
from zuglauf.model.train import Assistance, Call, Load, Role, WagonGroup

LINE = line_of((9, 0), between=[place("M", 4)])
BRAKED, UNBRAKED = shipped("Open wagon, braked"), shipped("Open wagon, unbraked")
COACH, MODERN = shipped("Six-wheel coach"), shipped("Modern bogie wagon")


def consist(*groups, basis=BrakeBasis.WEIGHT, **more):
    load = Load(wagons=tuple(WagonGroup(wagon.id, *rest) for wagon, *rest in groups), **more)
    line = replace(LINE, brakes=BrakeRules(basis=basis))
    vehicles = [wagon for wagon, *_ in groups]
    return journey_on(line, steady_engine(), load=load, vehicles=vehicles).makeups[0]


def test_a_plain_load_has_ten_tonnes_and_four_and_a_half_metres_an_axle():
    makeup = journey_on(LINE, steady_engine(), 500).makeups[0]
    assert (makeup.load.axles, makeup.length_m) == pytest.approx((50, 245))
    given = journey_on(LINE, steady_engine(), load=Load(500 * TONNE, length_m=100)).makeups[0]
    assert given.length_m == pytest.approx(120)


def test_a_consist_adds_up_its_wagons():
    makeup = consist((BRAKED, 3), (COACH, 2, False))
    load = makeup.load
    assert (load.mass_kg / TONNE, load.axles, load.length_m) == pytest.approx((111.5, 12, 52))
    assert makeup.top_speed_ms == 60 * KMH


def test_resistance_is_averaged_by_mass_unless_the_load_names_its_own():
    easy, hard = (replace(BRAKED, id=str(a), resistance=own_resistance(a)) for a in (1, 5))
    assert consist((easy, 3), (hard, 1)).load.resistance.a == pytest.approx(2)
    assert consist((easy, 3), resistance=own_resistance(7)).load.resistance.a == 7


def test_brakes_by_weight_and_by_axles():
    groups = (BRAKED, 2), (UNBRAKED, 4, False), (COACH, 1, False)
    assert consist(*groups).load.brake_percent == pytest.approx(100 * (49 + 19) / (49 + 34 + 19))
    # An empty goods axle counts half, and that of an empty coach in full.
    assert consist(*groups, basis=BrakeBasis.AXLES).load.brake_percent == pytest.approx(700 / 11)


def test_half_a_braked_axle_does_not_make_up_a_fraction_that_is_needed():
    three = replace(BRAKED, axles=3)
    load = consist((three, 1, False), (UNBRAKED, 4), basis=BrakeBasis.AXLES).load
    assert load.brake_percent == pytest.approx(100 / 9.5)
    assert consist((three, 1, False), basis=BrakeBasis.AXLES).load.brake_percent == 100


def test_the_brake_table_spares_modern_wagons_but_not_older_ones_among_them():
    assert consist((MODERN, 5)).load.brake_percent is None
    assert consist((MODERN, 1), (UNBRAKED, 10)).load.brake_percent == pytest.approx(8000 / 315)
    assert consist((UNBRAKED, 10), brake_percent=40).load.brake_percent == 40


def test_the_load_changes_at_a_station():
    calls = Call("A", departure_s=0), Call("M", load=Load(50 * TONNE)), Call("Z")
    makeups = journey_on(LINE, steady_engine(), 300, calls=calls).makeups
    assert [makeup.mass_kg / TONNE for makeup in makeups] == [400, 150]


@pytest.mark.parametrize("role", Role)
def test_a_second_engine_adds_its_effort_and_mass_over_its_stretch(role):
    helper = steady_engine(60, top_kmh=50)
    assistance = (Assistance(helper.id, role, "A", "M"),)
    both, alone = journey_on(
        LINE, steady_engine(), assistance=assistance, vehicles=[helper]
    ).makeups
    assert (both.engines.effort.at(5), both.mass_kg) == (160 * KN, 200 * TONNE)
    assert (both.top_speed_ms, alone.top_speed_ms) == (50 * KMH, 72 * KMH)
    assert both.engines.bankers == (role == Role.BANKER)


def test_effort_is_held_back_only_above_the_speed_that_loads_are_set_for():
    eased = journey_on(LINE, steady_engine()).makeups[0].varied(effort_share=0.9)
    efforts = [eased.engines.effort.at(kmh * KMH) / KN for kmh in (0, 15, 16, 72)]
    assert efforts == pytest.approx([100, 100, 90, 90])
