"""Makers' figures, conditions and the wire, each against its closed form."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tests.model.samples import journey_on, line_of, project_of, steady_engine
from zuglauf.common.units import KMH, KN, KW, KWH, TONNE, G
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.running.journey import journey_of
from zuglauf.core.running.motion.regimes import COASTING
from zuglauf.core.running.run import MassModel, joined, run_leg
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.running.wires import live_spans
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.vehicles.braking import service_rate_ms2
from zuglauf.core.vehicles.load_fit import PrintedLoad, fit_load_table
from zuglauf.core.vehicles.loads import usual_makeup
from zuglauf.model.line import Stretch
from zuglauf.model.station import Station
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.traction.drive import Battery, Drive
from zuglauf.model.train import Load, WagonGroup
from zuglauf.model.vehicles import EffortCurve, Formula, Power, Resistance, Wagon

UNIT = steady_engine(100, rotating_mass_factor=1, multiple_unit=True)  # 1 m/s², brakes at 0.5
ELECTRIC = replace(UNIT, power=Power.ELECTRIC)
BI_MODE = replace(UNIT, power=Power.BI_MODE, drive=Drive(off_wire_power_w=500 * KW))
LEVEL = line_of((5, 0))
BY_PERCENTAGE = Conditions(brakes_by_percentage=True)


def forces(a, b=0, c=0):
    return Resistance(Formula.FORCES, a, b, c)


def run_on(*arguments, model=MassModel.STRIP, **changes):
    journey = journey_on(*arguments, **changes)
    return joined([run_leg(journey.directed, leg, model) for leg in journey.legs])


def trapezium_s(acceleration, braking):
    """5 km at 20 m/s."""
    return pytest.approx(250 + 10 / acceleration + 10 / braking, rel=1e-5)


def messages(*arguments, **changes):
    problems = analyse(project_of(*arguments, **changes)).problems
    return " ".join(problem.message for problem in problems)


def test_a_resistance_in_forces_does_not_grow_with_payload_or_a_whole_train_formula():
    unit = replace(UNIT, payload_kg=40 * TONNE, rotating_mass_factor=1.1, resistance=forces(9000))
    half = {"conditions": Conditions(payload_share=0.5)}
    run = run_on(LEVEL, unit, **half)
    assert run.duration_s == trapezium_s(91 / 130, 0.5)
    assert run.efforts[0].work_j == pytest.approx(130e3 * 200 + 9000 * 4600, rel=1e-6)
    clark = replace(unit, wagon_resistance=Resistance(Formula.CLARK))
    assert run_on(LEVEL, clark, **half).duration_s == run.duration_s
    assert run_on(LEVEL, unit, units=3).duration_s == trapezium_s(91 / 150, 0.5)


@pytest.mark.parametrize("loaded", [False, True])
def test_a_wagons_forces_are_the_same_loaded_and_empty(loaded):
    wagon = Wagon(
        name="W",
        length_m=10,
        top_speed_ms=30,
        tare_kg=10 * TONNE,
        payload_kg=30 * TONNE,
        axles=2,
        resistance=forces(500, 10, 2),
    )
    load = Load(wagons=(WagonGroup(wagon.id, 4, loaded),))
    makeup = journey_on(LEVEL, UNIT, load=load, vehicles=(wagon,)).makeups[0]
    assert makeup.resisting_n(10.0, 0, makeup.load.mass_kg) == pytest.approx(4 * 800)


def test_load_tables_and_their_fit_count_payload_and_forces():
    engine = replace(UNIT, payload_kg=20 * TONNE, resistance=forces(4000, 0, 10))
    engine = replace(engine, wagon_resistance=Resistance(Formula.MIXED_GOODS))
    makeup = usual_makeup(engine)
    spare_n = 100e3 - 5000 - 120 * G * 10
    per_kg_n = G * (2.5 + 36**2 / 2500 + 10) / 1000
    assert makeup.heaviest_load_kg(10, 10) == pytest.approx(spare_n / per_kg_n)
    cells = [
        PrintedLoad(rise, speed, makeup.heaviest_load_kg(speed, rise))
        for rise in (2, 10, 25)
        for speed in (5, 10, 20)
    ]
    fit = fit_load_table(cells, replace(engine, mass_kg=110 * TONNE))
    assert fit.locomotive.mass_kg == pytest.approx(100 * TONNE, rel=0.01)


@pytest.mark.parametrize("rise", [-60, -10, 0, 30])
def test_the_acceleration_is_limited_on_any_gradient_and_the_work_is_what_that_needs(rise):
    unit = replace(UNIT, drive=Drive(max_acceleration_ms2=0.4, max_braking_ms2=0.25))
    run = run_on(line_of((5, rise)), unit)
    assert run.duration_s == trapezium_s(0.4, 0.25)
    climbing_n = 100 * G * rise
    pulls = ((climbing_n + 40e3, 500), (climbing_n, 3700), (climbing_n - 25e3, 800))
    assert run.efforts[0].work_j == pytest.approx(sum(max(n, 0) * m for n, m in pulls), abs=10)


def test_the_limit_gives_way_to_the_power():
    speeds = np.arange(10, 20.01, 0.05)
    curve = EffortCurve(((0, 50 * KN), *zip(speeds, 500 * KW / speeds, strict=True)))
    run = run_on(LEVEL, replace(UNIT, traction=curve, drive=Drive(max_acceleration_ms2=0.4)))
    time_s, run_m = 12.5 / 0.4 + (400 - 12.5**2) / 10, 12.5**2 / 0.8 + (8000 - 12.5**3) / 15
    assert run.duration_s == pytest.approx(time_s + (4600 - run_m) / 20 + 40, rel=1e-4)
    assert run.efforts[0].work_j == pytest.approx(100e3 * 200, rel=1e-3)


def test_adhesion_limits_effort_and_braking():
    slippery = {"conditions": Conditions(adhesion=0.04)}
    unit = replace(UNIT, adhesive_mass_kg=50 * TONNE)
    assert run_on(LEVEL, unit, **slippery).duration_s == trapezium_s(0.02 * G, 0.04 * G)
    assert run_on(line_of((5, -10)), unit, **slippery).duration_s == trapezium_s(0.03 * G, 0.03 * G)
    assert run_on(LEVEL, UNIT, conditions=Conditions(adhesion=0.3)).duration_s == trapezium_s(
        1, 0.5
    )


def test_failed_motors_count_among_those_of_all_units():
    unit, out = replace(UNIT, drive=Drive(motors=4)), Conditions(motors_out=5)
    assert run_on(LEVEL, unit, units=2, conditions=out).duration_s == trapezium_s(3 / 8, 0.5)
    assert messages(LEVEL, unit, units=2, conditions=out) == ""
    assert "5 motors out, as it has only 4" in messages(LEVEL, unit, conditions=out)
    assert "Steady does not state its number of motors" in messages(LEVEL, UNIT, conditions=out)


def test_the_service_rate_ends_at_135_percent_and_begins_at_nothing():
    rates = [service_rate_ms2(percent) for percent in (0, 15, 30, 100, 135, 200)]
    assert rates == pytest.approx(np.array([0, 0.1505, 0.301, 0.826, 1.0885, 1.0885]) * 2 / 3)


def test_braking_follows_the_whole_trains_percentage_and_each_gradient():
    engine = replace(UNIT, brake_percent=130, multiple_unit=False)
    load = Load(100 * TONNE, brake_percent=70)
    level = 0.826 * 2 / 3
    line = line_of((4.9, -20), (0.1, 0))
    run = run_on(line, replace(engine, rotating_mass_factor=1.06), load=load,
                 conditions=BY_PERCENTAGE, model=MassModel.POINT)  # fmt: skip
    gravity = 0.02 * G / 1.06
    falling, last_ms = level - gravity, math.sqrt(200 * level)
    gaining = 0.5 / 1.06 + gravity
    holding_m = 4900 - 200 / gaining - (400 - last_ms**2) / (2 * falling)
    time_s = 20 / gaining + holding_m / 20 + (20 - last_ms) / falling + last_ms / level
    assert run.duration_s == pytest.approx(time_s, rel=1e-5)


def test_a_modern_train_that_brakes_by_percentage_is_not_slowed_by_the_table_of_1901():
    engine = steady_engine(300, 160, brake_percent=100)
    load, line = Load(100 * TONNE, brake_percent=100), line_of((20, 0))
    project = replace(
        project_of(line, engine, load=load, conditions=BY_PERCENTAGE), old_rules_for_all=False
    )
    journey = journey_of(project, project.trains[0], directed_line(line, reverse=False))
    assert RunCache().journey(journey).speeds_ms.max() == pytest.approx(160 * KMH)


def test_a_train_is_told_that_it_has_no_percentage_or_cannot_brake():
    by = {"conditions": BY_PERCENTAGE}
    assert run_on(LEVEL, UNIT, **by).duration_s == trapezium_s(1, 0.5)
    assert "but Steady states none" in messages(LEVEL, UNIT, **by)
    weak = replace(UNIT, brake_percent=30)
    assert "none is given for its load" in messages(LEVEL, weak, 50, **by)
    assert messages(line_of((2, 0), (3, -15)), weak, **by) == ""
    told = messages(line_of((2, 0), (3, -16)), weak, **by)
    assert "cannot be stopped by service braking" in told
    assert "2.020" in told


def test_live_spans_leave_out_neutral_sections_in_either_direction():
    line = line_of((5, 0), electrified=(Stretch(0, 3000),), neutral_sections=(Stretch(900, 1000),))
    assert live_spans(directed_line(line, reverse=False)) == [(0, 900), (1000, 3000)]
    assert live_spans(directed_line(line, reverse=True)) == [(-3000, -1000), (-900, 0)]


def test_off_the_wire_only_own_power_limits_a_train():
    wired = line_of((5, 0), electrified=(Stretch(0, 1000),))
    # 1 m/s² to 5 m/s, and then 500 kW.
    on_own_power_s = 5 + 37.5 + (4600 - 12.5 - 7875 / 15) / 20 + 40
    battery = replace(BI_MODE, power=Power.BATTERY, battery=Battery(500 * KWH, 500 * KW))
    for unit in (BI_MODE, battery):
        assert run_on(wired, unit).duration_s == trapezium_s(1, 0.5)
        assert run_on(wired, unit, reverse=True).duration_s == pytest.approx(on_own_power_s, 1e-4)
    assert run_on(wired, ELECTRIC, reverse=True).duration_s == trapezium_s(1, 0.5)
    assert run_on(LEVEL, BI_MODE).duration_s == trapezium_s(1, 0.5)
    assert run_on(LEVEL, battery).duration_s == pytest.approx(on_own_power_s, 1e-4)


def test_a_wire_on_another_line_times_a_bi_mode_train_again():
    project, analyser = project_of(LEVEL, BI_MODE), Analyser()
    other = line_of((5, 0), wires_stated=True)
    other = replace(other, stations=(Station("B", 0), Station("Y", 5000)))
    times_s = [
        next(iter(analyser.analyse(each).timed_trains.values())).schedule.runs[0].duration_s
        for each in (project, replace(project, lines=(LEVEL, other)))
    ]
    assert times_s[1] - times_s[0] == pytest.approx(5.625, abs=0.02)


def test_an_electric_train_coasts_through_a_neutral_section_and_cannot_start_in_one():
    line = line_of((5, 10), neutral_sections=(Stretch(2000, 2500),))
    run = run_on(line, ELECTRIC)
    assert run.speed_at(2500) == pytest.approx(math.sqrt(400 - 10 * G), rel=1e-5)
    assert set(run.regimes[(run.distances_m > 2000) & (run.distances_m <= 2500)]) == {COASTING}
    assert run_on(line, UNIT).speed_at(2500) == pytest.approx(20)
    stopping = line_of(
        (5, 0), between=(Station("M", 2200),), neutral_sections=(Stretch(2000, 2500),)
    )
    assert "stand in the neutral section at km 2.200" in messages(stopping, ELECTRIC)
    tabular = replace(line, tabular=TabularRules(method=Method.TABULAR))
    assert "as if it had a live wire all the way" in messages(tabular, ELECTRIC)


@pytest.mark.parametrize("conditions", [Conditions(adhesion=0.08), BY_PERCENTAGE])
def test_a_slot_load_keeps_its_time_under_the_same_conditions_and_wire(conditions):
    line = line_of((8, 5), (8, -8), electrified=(Stretch(0, 4000),))
    engine = replace(BI_MODE, brake_percent=90, multiple_unit=False)

    def journey(load_t):
        load = Load(load_t * TONNE, brake_percent=90)
        return journey_on(line, engine, load=load, conditions=conditions)

    allowed_s = RunCache().journey(journey(400)).duration_s
    [found_kg] = RunCache().heaviest_kg(journey(200), [(allowed_s,)])
    assert found_kg == pytest.approx(400 * TONNE, rel=0.004)
