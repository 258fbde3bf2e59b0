import csv
import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import (
    journey_on,
    limit,
    line_of,
    lines,
    own_resistance,
    place,
    shipped,
    steady_engine,
)
from zuglauf.common.units import KM, KMH, KN, TONNE, G
from zuglauf.core.findings.train import describe_stall
from zuglauf.core.running.journey import journey_of
from zuglauf.core.running.motion.regimes import BRAKING, HOLDING, PULLING
from zuglauf.core.running.run import MassModel, joined, run_leg
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.chainage import Chainage
from zuglauf.model.edits.alignment import reversed_line
from zuglauf.model.line import Curve, GradientPoint, Tunnel
from zuglauf.model.train import Call, Load
from zuglauf.model.vehicles import PowerRating
from zuglauf.workspace import open_files

LIGHT = steady_engine(50, rotating_mass_factor=1)  # 0.5 m/s² either way, up to 20 m/s
engines = st.sampled_from(
    [shipped(name) for name in ("Prussian G 8.1 (no preheater)", "Prussian P 8", "Generic diesel")]
)


def run_of(journey, mass_model=MassModel.STRIP):
    return joined([run_leg(journey.directed, leg, mass_model) for leg in journey.legs])


def time_s(*arguments, **changes):
    return run_of(journey_on(*arguments, **changes)).duration_s


@pytest.mark.parametrize("row", range(12))
def test_published_cases_are_met_by_both_mass_models(row, data, public):
    with (data / "cases/running-times.csv").open() as file:
        case = list(csv.DictReader(file))[row]
    names = f"paths/{case['path']}.yaml", f"trains/{case['train']}.yaml"
    project = open_files([public / "railtoolkit" / name for name in names], [])
    journey = journey_of(project, project.trains[0], directed_line(project.lines[0], reverse=False))
    for model in MassModel:
        expected_s = float(case[f"converged_{model}_s"])
        assert run_of(journey, model).duration_s == pytest.approx(expected_s, rel=5e-4)


def test_constant_effort_gives_the_closed_form():
    run = run_of(journey_on(line_of((10, 0)), LIGHT))
    assert run.duration_s == pytest.approx(40 + 9200 / 20 + 40)
    assert run.times_at(np.array([100.0, 5000, 9900])) == pytest.approx([20, 270, 520])
    assert run.speed_at(100) == pytest.approx(10)
    regimes = run.regimes[run.distances_m.searchsorted([200, 5000, 9800])]
    assert regimes.tolist() == [PULLING, HOLDING, BRAKING]
    assert run.efforts[0][1:] == pytest.approx((100 * TONNE * 20**2 / 2, 400))


def test_rise_resistance_curve_and_rotating_mass_give_the_closed_form():
    line = line_of((10, 6), curves=(Curve(0, 10 * KM, 380),))  # 650/(380 − 55) is 2 ‰
    gain = (100 * KN - 400 * TONNE * G * (6 + 2 + 3) / 1000) / (1.06 * 400 * TONNE)
    expected_s = 10 * KM / 20 + 20 / (2 * gain) + 20 / (2 * 0.5)
    assert time_s(line, steady_engine(permille=3), 300) == pytest.approx(expected_s, rel=1e-7)


@pytest.mark.parametrize("factor", [1, 2])
def test_air_resistance_gives_the_closed_form_in_a_tunnel_too(factor):
    engine = replace(LIGHT, resistance=own_resistance(0, 0, 0.012))
    drag = factor * G * 0.012 / 1000 / KMH**2  # v' = 0.5 − drag·v²
    run = run_of(journey_on(line_of((5, 0), tunnels=(Tunnel(0, 5 * KM, factor),)), engine))
    for x in (50.0, 700.0, 3000.0):
        expected_s = math.acosh(math.exp(drag * x)) / math.sqrt(0.5 * drag)
        assert run.times_at(np.array([x]))[0] == pytest.approx(expected_s, rel=2e-4)


def test_constant_power_gives_the_closed_form():
    engine = replace(LIGHT, traction=PowerRating(250e3, 50 * KN))  # the corner is at 5 m/s
    per_kg = 250e3 / (100 * TONNE)
    gaining_s = 10 + (20**2 - 5**2) / (2 * per_kg)
    gaining_m = 25 + (20**3 - 5**3) / (3 * per_kg)
    expected_s = gaining_s + (5000 - gaining_m - 400) / 20 + 40
    assert time_s(line_of((5, 0)), engine) == pytest.approx(expected_s, rel=1e-5)


def finely_s(journey, strip):
    """Heun's method on v² over even steps, from the line's own figures."""
    line, train = journey.directed.line, journey.makeups[0]
    step_m = 1 / math.ceil(12 * KM / line.end_m + 1)  # whole metres fall on a step
    x = np.linspace(0, line.end_m, round(line.end_m / step_m) + 1)
    middles = (x[1:] + x[:-1]) / 2

    def gained_m(places):
        heights = np.interp(
            places, *np.array([(p.position_m, p.elevation_m) for p in line.profile]).T
        )
        heights += np.minimum(places, 0) * line.gradient_permille(0) / 1000
        for curve in line.curves:
            heights += np.clip(places, curve.start_m, curve.end_m) * 0.65 / (curve.radius_m - 55)
        return heights

    length_m = train.length_m
    rises = 1000 * np.diff(gained_m(x)) / step_m
    if strip:
        rises = 1000 * (gained_m(middles) - gained_m(middles - length_m)) / length_m
    limits = np.full(len(x), train.top_speed_ms)
    borders = [
        -math.inf,
        *(m for each in line.limits for m in (each.start_m, each.end_m)),
        math.inf,
    ]
    for index, (start_m, end_m) in enumerate(pairwise(borders)):
        speed_ms = line.limits[index // 2].speed_ms if index % 2 else line.speed_ms or math.inf
        binds = (start_m <= x) & (x <= end_m + length_m)
        limits[binds] = np.minimum(limits[binds], speed_ms)
    limits[-1] = 0
    braked = limits**2 + 2 * train.braking_ms2 * x
    allowed = np.minimum.accumulate(braked[::-1])[::-1] - 2 * train.braking_ms2 * x
    speeds = np.arange(0, 60, 0.002)
    spare = np.interp(speeds, *train.engines.effort)
    spare = (spare - train.resisting_n(speeds, 0, train.load.mass_kg)).tolist()
    inertia_kg = train.engines.inertia_kg + 1.06 * train.load.mass_kg
    v, total_s, per_n = 0.0, 0.0, 2 * step_m / inertia_kg
    climbing = (train.mass_kg * G * rises / 1000).tolist()
    for climbing_n, most in zip(climbing, allowed[1:].tolist(), strict=True):
        first = (spare[round(v * 500)] - climbing_n) * per_n
        second = (spare[round(math.sqrt(v * v + first) * 500)] - climbing_n) * per_n
        ahead = math.sqrt(max(min(v * v + (first + second) / 2, most), 0))
        v, total_s = ahead, total_s + 2 * step_m / (v + ahead)
    return total_s


@given(lines(), engines, st.integers(0, 280), st.sampled_from(MassModel))
def test_it_agrees_with_a_finer_integration(line, engine, load_t, mass_model):
    journey = journey_on(line, engine, load_t, calls=(Call("A", departure_s=0), Call("Z")))
    expected_s = finely_s(journey, mass_model == MassModel.STRIP)
    assert run_of(journey, mass_model).duration_s == pytest.approx(expected_s, rel=2e-4)


@pytest.mark.parametrize("mass_model", MassModel)
def test_a_limit_of_100_m_holds_a_train_of_600_m_for_700_m(mass_model):
    line = line_of((10, 0), limits=(limit(5, 5.1, 36),))
    run = run_of(journey_on(line, LIGHT, load=Load(TONNE, length_m=580)), mass_model)
    held_m = run.distances_m[np.isclose(run.speeds_ms, 10) & (abs(run.distances_m - 5350) < 999)]
    assert (held_m.min(), held_m.max()) == pytest.approx((5000, 5700))
    assert np.diff(run.times_at(np.array([5000.0, 5700.0]))) == pytest.approx(70)


@given(lines(), engines, st.integers(0, 280))
def test_a_line_in_reverse_takes_as_long_as_its_mirror_image_forward(line, engine, load_t):
    back_s = time_s(line, engine, load_t, reverse=True)
    assert back_s == pytest.approx(time_s(reversed_line(line), engine, load_t), rel=1e-5)


def test_falling_chainage_gives_the_same_time(tmp_path):
    times_s = []
    for posts in ((0, 7, 12, 20), (20, 13, 8, 0)):
        rows = zip(posts, ("A,8,80", ",-5,50", "B,3,80", "C,,"), strict=True)
        text = "km,station,gradient_permille,speed_kmh\n" + "".join(f"{k},{r}\n" for k, r in rows)
        (path := tmp_path / "line.csv").write_text(text)
        line = open_files([path], []).lines[0]
        assert line.chainage.at(line.end_m) == posts[-1] * KM
        times_s.append(time_s(line, shipped("Prussian P 8"), 200))
    assert times_s[0] == pytest.approx(times_s[1])


def test_a_train_that_cannot_start_is_told_where():
    journey = journey_on(line_of((5, 25), chainage=Chainage(12 * KM)), steady_engine(), 1000)
    run = run_of(journey)
    assert run.duration_s == math.inf
    assert run.stall.missing_n == pytest.approx(1100 * TONNE * G * 0.025 - 100 * KN)
    assert describe_stall(journey.directed, run.stall).startswith("cannot start at km 12")


def test_a_train_stalls_where_its_momentum_is_spent():
    journey = journey_on(line_of((5, 0), (5, 25), between=[place("B", 9)]), steady_engine(), 500)
    run = run_of(journey, MassModel.POINT)
    losing = (600 * TONNE * G * 0.025 - 100 * KN) / (1.06 * 600 * TONNE)
    assert run.stall.distance_m == pytest.approx(5000 + 20**2 / (2 * losing), abs=0.1)
    assert run.stall.rise_permille == pytest.approx(25)
    assert describe_stall(journey.directed, run.stall).startswith("stalls at km 7.7")
    assert np.isnan(RunCache().gaps_s(journey)).all()


def test_a_train_that_barely_moves_still_arrives():
    engine = steady_engine(100 * G * 0.02 + 0.02, rotating_mass_factor=1)  # 20 N to spare
    gain = 20 / (100 * TONNE)
    peak_ms = math.sqrt(2 * 20 * KM / (1 / gain + 1 / 0.5))
    # Its last centimetres are beyond the braking curve's reach, and count for nothing.
    assert time_s(line_of((20, 20)), engine) == pytest.approx(peak_ms / gain + peak_ms / 0.5, 1e-6)


@given(lines(), engines, st.integers(0, 900), st.integers(1, 300))
def test_more_load_never_shortens_the_time(line, engine, load_t, more_t):
    assert time_s(line, engine, load_t + more_t) >= time_s(line, engine, load_t) * (1 - 1e-6)


@given(lines(), engines, st.integers(0, 600), st.integers(0, 2), st.floats(0.1, 15))
def test_a_steeper_rise_never_shortens_the_time(line, engine, load_t, index, more_permille):
    lift_m = (
        more_permille / 1000 * (line.profile[index + 1].position_m - line.profile[index].position_m)
    )
    lifted = (
        GradientPoint(p.position_m, p.elevation_m + lift_m) for p in line.profile[index + 1 :]
    )
    steeper = replace(line, profile=(*line.profile[: index + 1], *lifted))
    assert time_s(steeper, engine, load_t) >= time_s(line, engine, load_t) * (1 - 1e-6)


@pytest.mark.parametrize("apart_m", [50, 1, 0.002])
def test_stations_close_together_get_the_time_of_the_closed_form(apart_m):
    line = line_of((10, 0), between=[place("B", 5), place("C", 5 + apart_m / KM)])
    journey = journey_on(line, LIGHT)
    expected_s = 2 * math.sqrt(apart_m / 0.5)
    assert RunCache().gaps_s(journey)[1] == pytest.approx(expected_s, rel=1e-3)


@given(lines(), engines, st.integers(0, 2500), st.booleans())
def test_a_run_goes_forward_within_its_limits_until_it_ends_or_stalls(line, engine, load_t, back):
    journey = journey_on(line, engine, load_t, reverse=back)
    run = run_of(journey)
    assert (np.diff(run.distances_m) > 0).all()
    assert (np.diff(run.times_s) > 0).all()
    assert (run.speeds_ms <= journey.directed.limit.at(run.distances_m) + 1e-9).all()
    assert run.distances_m[-1] == (run.stall.distance_m if run.stall else journey.distances_m[-1])
    assert run.speeds_ms[-1] == 0
