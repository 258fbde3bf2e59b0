from dataclasses import replace

import pytest

from tests.core.energy.samples import ELECTRIC, START_J, driven_by, stretches
from tests.core.timetables import ENGINE, level_line, timetable, train
from tests.model.samples import line_of
from zuglauf.common.units import KN, KW, G
from zuglauf.core.analysis import analyse
from zuglauf.core.energy.use import use_of
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.train import Assistance, Call, Role
from zuglauf.model.vehicles import Power

LITRE_J, RUN_S = 36e6, 1040
approx = pytest.approx


def used(engine, line=None, *calls, others=(), **more):
    project = timetable(
        line or level_line(), train("1", "9:00", *calls, **more), locomotives=(engine, *others)
    )
    return use_of(project, analyse(project).timed_trains["1"].schedule)


def test_the_supply_is_work_and_auxiliaries_less_what_the_brake_gives_back():
    use = used(ELECTRIC, None, "A", "M", Call("Z", arrival_s=9 * 3600 + 1500))
    assert use.recovered_j == approx(2 * 20 * KN * 400 * 0.8)
    assert use.supply_j == approx(2 * START_J / 0.8 + 36 * KW * 1500 - use.recovered_j)
    assert (use.diesel_m3, use.hydrogen_kg, use.coal_kg) == (None, None, None)
    assert [each.split(" is ")[0] for each in use.assumptions] == [
        "A train that",
        "No wire",
        "The supply",
    ]


def test_the_electric_brake_keeps_within_its_power():
    engine = driven_by(Power.ELECTRIC, electric_brake_w=500 * KW, recovery_efficiency=0.5)
    # The 50 kN take all of that power down to 10 m/s, which is 20 s; then 100 m are left.
    use = used(engine)
    assert use.recovered_j == approx(0.5 * (500 * KW * 20 + 50 * KN * 100))
    assert "An efficiency of 85 % from supply to rim is assumed for Steady." in use.assumptions


def test_failed_motors_do_not_brake():
    engine = replace(ELECTRIC, drive=replace(ELECTRIC.drive, motors=4))
    use = used(engine, conditions=Conditions(motors_out=1))
    assert use.recovered_j == approx(15 * KN * 400 * 0.8)


def test_holding_the_speed_downhill_recovers_but_only_into_a_live_wire():
    wires = {"electrified": stretches((0, 20)), "neutral_sections": stretches((6, 7))}
    line = line_of((5, 0), (10, -10), (5, 0), id="line", **wires)
    use = used(ELECTRIC, line)
    assert use.recovered_j == approx(0.8 * (1000 * G * 9000 + 20 * KN * 400), rel=1e-4)
    assert not any("No wire" in each or "Off the" in each for each in use.assumptions)


def test_fuel_follows_from_its_heating_value():
    drive = {"fuel_efficiency": 0.25, "auxiliaries_w": 10 * KW, "electric_brake_n": 50 * KN}
    tank_j = (START_J + 10 * KW * RUN_S) / 0.25
    diesel, hydrogen = (used(driven_by(each, **drive)) for each in (Power.DIESEL, Power.HYDROGEN))
    assert 1000 * diesel.diesel_m3 == approx(tank_j / LITRE_J)
    assert hydrogen.hydrogen_kg == approx(tank_j / 120e6)
    assert (diesel.supply_j, hydrogen.recovered_j, hydrogen.diesel_m3) == (None, None, None)
    assert any("30 % from tank" in each for each in used(ENGINE).assumptions)


@pytest.mark.parametrize("reverse", [False, True])
def test_a_bi_mode_takes_the_wire_where_there_is_one(reverse):
    drive = {"efficiency": 0.8, "fuel_efficiency": 0.25, "auxiliaries_w": 10 * KW}
    engine = driven_by(Power.BI_MODE, electric_brake_n=50 * KN, **drive)
    line = level_line(electrified=stretches((0, 10)))
    use, half_j = used(engine, line, *("ZA" if reverse else "AZ")), 10 * KW * RUN_S / 2
    assert use.supply_j == approx(half_j + (-0.8 * START_J if reverse else START_J / 0.8))
    assert 1000 * use.diesel_m3 == approx((half_j + reverse * START_J) / 0.25 / LITRE_J)
    assert used(engine).diesel_m3 == 0


def test_a_battery_recovers_anywhere_and_its_charge_is_put_back_with_a_loss():
    engine = driven_by(Power.BATTERY, efficiency=0.8, electric_brake_n=50 * KN)
    assert used(engine).supply_j == approx((START_J / 0.8 - 0.8 * START_J) / 0.9)
    wired = used(engine, level_line(electrified=stretches((0, 20))))
    assert wired.supply_j == approx(START_J / 0.8 - 0.8 * START_J)


def test_coupled_units_use_what_each_would_alone():
    one, two = used(ELECTRIC), used(ELECTRIC, units=2)
    assert (two.supply_j, two.recovered_j) == approx((2 * one.supply_j, 2 * one.recovered_j))


def test_a_banker_burns_its_share_while_it_is_in_the_train():
    banker = replace(driven_by(Power.DIESEL, fuel_efficiency=0.25, auxiliaries_w=10 * KW), id="b")
    helped = (Assistance("b", Role.BANKER, "A", "M"),)
    use = used(ELECTRIC, None, *"AMZ", others=[banker], assistance=helped)
    assert use.work_j == approx(3 * START_J)
    assert 1000 * use.diesel_m3 == approx((START_J + 10 * KW * 540) / 0.25 / LITRE_J)
    assert use.supply_j == approx(2 * START_J / 0.8 + 36 * KW * 1140 - 2 * 20 * KN * 400 * 0.8)


def test_a_train_without_a_locomotive_has_no_figures():
    assert used(ENGINE, locomotive_id=None) is None
