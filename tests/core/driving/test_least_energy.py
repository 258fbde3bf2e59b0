import math
from dataclasses import replace

import numpy as np
import pytest

from tests.core.driving.programme import cheapest_run
from tests.core.driving.trials import (
    OPTIMA,
    hilly_line,
    intercity,
    leg_on,
    phases,
    recovering,
    trains,
)
from tests.model.samples import journey_on, limit, line_of, place, project_of, steady_engine
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.units import KN, KW, KWH
from zuglauf.core.driving.course import course_of
from zuglauf.core.driving.least_energy import run_in_time, run_to_marks, runs_in_time
from zuglauf.core.energy.use import use_of_runs
from zuglauf.core.running.motion.regimes import BRAKING, COASTING, HOLDING, PULLING
from zuglauf.core.running.run import MassModel, Stage, run_over, track_under
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.model.traction.conditions import Conditions

BENCHMARK = line_of((48.531, 0), limits=(limit(25, 35, 100),))  # TTOBench's 00_var_speed_limit_100


def work_j(*runs):
    return sum(effort.work_j for run in runs for effort in run.efforts)


def use_of(line, engine, load_t, run, mass_model=MassModel.STRIP):
    journey, project = journey_on(line, engine, load_t), project_of(line, engine, load_t)
    return use_of_runs(project, journey.directed, journey.legs, [run], mass_model)


def cost_j(line, engine, load_t, run):
    """What is made least, in terms of work at the rim."""
    if not engine.drive.electric_brake_n:
        return work_j(run)
    return use_of(line, engine, load_t, run).supply_j * engine.drive.efficiency


def assert_is_allowed(run, shortest, time_s):
    assert run.duration_s == pytest.approx(time_s, abs=0.1)
    assert (np.diff(run.distances_m) > 0).all()
    assert run.trace[[0, -1], :2].tolist() == shortest.trace[[0, -1], :2].tolist()
    # Between its points, a trace at full effort is a little faster than a straight line.
    most = np.sqrt(np.interp(run.distances_m, shortest.distances_m, shortest.speeds_ms**2))
    regimes = shortest.regimes[shortest.distances_m.searchsorted(run.distances_m)]
    pulls = (regimes == PULLING) | (regimes == COASTING)
    assert (run.speeds_ms <= most + np.where(pulls, 0.05, 1e-6)).all()


def test_the_published_optimum_is_met():
    """Its only brake is electric. The rate here is all that this gives at rest, with resistance."""
    brake = {"electric_brake_n": 213.9 * KN, "electric_brake_w": 3129.277 * KW}
    engine = intercity(3129.277, 0.53, efficiency=0.73, **brake)
    run = run_in_time(*leg_on(BENCHMARK, engine), 1541, MassModel.POINT, (1, 1))
    assert run.duration_s == pytest.approx(1541, abs=0.1)
    supply_j = use_of(BENCHMARK, engine, 0, run, MassModel.POINT).supply_j
    assert supply_j / KWH == pytest.approx(440.14, rel=0.01)


def test_the_optima_of_that_solver_at_the_rim_are_met():
    track, leg = leg_on(BENCHMARK, intercity())
    for time_s, kwh in OPTIMA:
        run = run_in_time(track, leg, time_s, MassModel.POINT, (1, 1))
        assert run.duration_s == pytest.approx(time_s, abs=0.1)
        assert work_j(run) / KWH == pytest.approx(kwh, rel=0.02)
    assert phases(run) == [PULLING, HOLDING, COASTING, HOLDING, PULLING, HOLDING, COASTING, BRAKING]


@pytest.mark.parametrize(
    ("seed", "train", "price_kw"),
    [(1, 0, 1500), (3, 1, 1000), (4, 2, 500), (5, 3, 400), (6, 4, 300)],
)
def test_hilly_lines_cost_what_a_fine_dynamic_programme_finds(seed, train, price_kw):
    line, (engine, load_t) = hilly_line(seed, 10), trains()[train]
    track, leg = leg_on(line, engine, load_t)
    time_s, energy_j = cheapest_run(track, leg, price_kw * KW)
    run = run_in_time(track, leg, time_s)
    assert_is_allowed(run, run_over(track, leg), time_s)
    assert cost_j(line, engine, load_t, run) == pytest.approx(energy_j, rel=0.02)


@pytest.mark.parametrize("seed", range(15))
def test_more_time_never_costs_more(seed):
    line, (engine, load_t) = hilly_line(seed, (0.3, 5, 14)[seed % 3], 12), trains()[seed % 5]
    track, leg = leg_on(line, engine, load_t)
    shortest = run_over(track, leg)
    costs_j = [cost_j(line, engine, load_t, shortest)]
    for factor in (1.002, 1.01, 1.03, 1.07, 1.15, 1.4, 2, 4, 10):
        run = run_in_time(track, leg, factor * shortest.duration_s)
        assert_is_allowed(run, shortest, factor * shortest.duration_s)
        costs_j.append(cost_j(line, engine, load_t, run))
    assert np.diff(costs_j).max() < 1e-4 * work_j(shortest)


def test_without_resistance_it_gains_no_more_speed_than_it_needs():
    """At 0.5 m/s² either way, T = L/v + 2v, and the work is the energy of that speed."""
    track, leg = leg_on(line_of((2, 0)), steady_engine(50, rotating_mass_factor=1))
    assert work_j(run_in_time(track, leg, 220)) == pytest.approx(100e3 * 10**2 / 2, rel=0.005)


def test_it_pulls_before_a_steep_rise_and_coasts_before_a_steep_fall():
    line = line_of((12, 0), (1.5, 30), (12, 0), (1.5, -20), (20, 0))
    run = run_in_time(*leg_on(line, intercity()), 2000, MassModel.POINT)
    regimes = run.regimes[run.distances_m.searchsorted([6000, 11_900, 20_000, 25_400])]
    assert regimes.tolist() == [HOLDING, PULLING, HOLDING, COASTING]
    assert run.speed_at(6000) == pytest.approx(run.speed_at(20_000), abs=0.01)


def test_a_heavy_train_takes_a_run_at_a_rise_however_much_time_it_has():
    """100 kN against 196 kN over 400 m take the energy of 8.5 m/s from 1060 t of inertia."""
    track, leg = leg_on(line_of((3, 0), (0.4, 20), (1, 0)), steady_engine(), 900)
    run = run_in_time(track, leg, 3000, MassModel.POINT)
    assert_is_allowed(run, run_over(track, leg, MassModel.POINT), 3000)
    assert run.speed_at(3000) >= math.sqrt(2 * 400 * (196.1 - 100) / 1060)


def test_time_is_used_up_down_a_fall_that_costs_nothing():
    run = run_in_time(*leg_on(line_of((4, -15)), steady_engine(permille=2)), 900)
    assert run.duration_s == pytest.approx(900, abs=0.1)
    assert work_j(run) == pytest.approx(0, abs=1e3)


def test_each_stage_has_its_own_effort():
    track, ((_, _, makeup),) = leg_on(line_of((12, 4)), recovering())
    dead = makeup.under(Supply.NEUTRAL)
    leg = Stage(0, 3000, makeup), Stage(3000, 3600, dead), Stage(3600, 12_000, makeup)
    run = run_in_time(track, leg, 700)
    assert_is_allowed(run, run_over(track, leg), 700)
    assert [effort.work_j > 0 for effort in run.efforts] == [True, False, True]
    assert set(run.regimes[(run.distances_m > 3000.1) & (run.distances_m < 3600)]) == {COASTING}


def test_it_brakes_as_the_gradient_allows():
    engine = replace(intercity(), brake_percent=60)
    conditions = Conditions(brakes_by_percentage=True)
    track, leg = leg_on(line_of((3, 0), (3, -25)), engine, conditions=conditions)
    shortest = run_over(track, leg)
    assert_is_allowed(run_in_time(track, leg, 400), shortest, 400)


def test_legs_share_a_time_better_than_by_any_other_division():
    journey = journey_on(line_of((3, 5), (9, -2), between=[place("M", 3)]), intercity())
    courses = [course_of(track_under(journey.directed, leg), leg) for leg in journey.legs]
    runs = runs_in_time(courses, 700)
    first_s = runs[0].duration_s
    assert first_s + runs[1].duration_s == pytest.approx(700, abs=0.1)
    for moved_s in (-5, 5):
        times_s = first_s + moved_s, 700 - first_s - moved_s
        others = [runs_in_time([c], t)[0] for c, t in zip(courses, times_s, strict=True)]
        assert work_j(*others) > work_j(*runs)


def late_at_marks_s(factors):
    track, leg = leg_on(hilly_line(2), intercity())
    marks_m = np.array([0, 4000, 7500, leg[-1].end_m])
    times_s = np.r_[0, (np.diff(run_over(track, leg).times_at(marks_m)) * factors).cumsum()]
    return run_to_marks(track, leg, marks_m, times_s + 3600).times_at(marks_m) - times_s


@pytest.mark.parametrize("factors", [(1.3, 1.1, 1.2), (3, 1.02, 1.5)])
def test_marks_are_passed_at_their_times(factors):
    assert late_at_marks_s(factors) == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize("middle", [1.3, 2])
def test_a_slow_section_between_fast_ones_makes_it_late_nowhere(middle):
    late_s = late_at_marks_s((1.05, middle, 1.05))
    assert late_s[[1, 3]] == pytest.approx(0, abs=0.1)
    assert late_s[2] < 0.1


def test_it_arrives_on_time_though_there_is_no_room_to_lose_time_before_a_mark():
    track, leg = leg_on(line_of((10, 0)), intercity())
    marks_m = np.array([0, 5000, 5200, 10_000.0])
    times_s = run_over(track, leg).times_at(marks_m) + np.array([0, 2, 62, 64])
    passed_s = run_to_marks(track, leg, marks_m, times_s).times_at(marks_m)
    assert passed_s[[1, 3]] == pytest.approx(times_s[[1, 3]], abs=0.1)
    assert passed_s[2] < times_s[2]


def test_a_mark_that_cannot_be_kept_is_made_up_for():
    track, leg = leg_on(line_of((10, 0)), intercity())
    run, marks_m = run_to_marks(track, leg, (0, 3000, 10_000), (0, 60, 600)), np.array([3000.0])
    assert run.times_at(marks_m) == pytest.approx(run_over(track, leg).times_at(marks_m), abs=0.1)
    assert run.duration_s == pytest.approx(600, abs=0.1)


def test_a_time_below_the_shortest_is_refused_with_that():
    track, leg = leg_on(line_of((2, 0)), steady_engine(50, rotating_mass_factor=1))
    with pytest.raises(ZuglaufError, match=r"139\.0 s is too short.* 140\.0 s"):
        run_in_time(track, leg, 139)
    assert run_in_time(track, leg, 140).trace.tolist() == run_over(track, leg).trace.tolist()


def test_a_train_that_stalls_gets_its_shortest_run():
    assert run_in_time(*leg_on(line_of((1, 0), (3, 30)), steady_engine(), 900), 900).stall


def test_a_course_outlasts_an_edit_elsewhere():
    track, ((_, _, makeup),) = leg_on(line_of((3, 0), (3, 5)), intercity())
    edited = track._replace(rises=2 * track.rises)
    near, far = (Stage(0, 2000, makeup),), (Stage(2000, 6000, makeup),)
    assert course_of(track, near) is course_of(edited, near)
    assert course_of(track, far) is not course_of(edited, far)
