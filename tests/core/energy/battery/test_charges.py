import random
from dataclasses import replace
from datetime import date
from itertools import pairwise

import numpy as np
import pytest

from tests.core.energy.battery.battery_samples import (
    DRIVE,
    RUN_J,
    line_with,
    shuttle,
    with_batteries,
)
from tests.core.timetables import ENGINE, MONDAY, timetable, train
from tests.model.samples import line_of, own_resistance, place
from zuglauf.common.units import HOUR, KW, KWH, G
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.analysis.batteries.words import charge_notes
from zuglauf.core.energy.use import use_from_full
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.problem_groups import grouped
from zuglauf.core.rosters.day_use import day_use
from zuglauf.model.line import GradientPoint, Stretch
from zuglauf.model.operation.links import Link
from zuglauf.model.traction.drive import Drive
from zuglauf.model.train import Call

STAND_S = 1800 - 1040


def charges(*arguments, **more):
    return analyse(with_batteries(*arguments, **more)).charges.linked


def taken_j(charge):
    return (1 - charge.end) * charge.train.discharge.battery.capacity_j


def flat(analysis):
    return [each for each in analysis.problems if each.kind == "battery"]


def test_traction_and_auxiliaries_drain_it_and_braking_gives_back():
    assert taken_j(charges(line_with(), *shuttle(1))["T0"]) == pytest.approx(RUN_J, rel=1e-4)
    drive = replace(DRIVE, electric_brake_n=25e3, recovery_efficiency=0.7)
    charge = charges(line_with(), *shuttle(1), drive=drive)["T0"]
    assert taken_j(charge) == pytest.approx(RUN_J - 25e3 * 400 * 0.7, rel=1e-4)
    assert charge.lowest < charge.end


def test_the_wire_charges_at_limited_power_and_never_beyond_full():
    charge = charges(line_with((10, 11)), *shuttle(1))["T0"]
    assert taken_j(charge) == pytest.approx(RUN_J - 50 * (100 + 400 * 0.9) * KW, rel=1e-4)
    charge = charges(line_with((1, 15)), *shuttle(1))["T0"]
    assert charge.shares.max() == 1
    assert taken_j(charge) == pytest.approx(100 * KW * (4600 / 20 + 40), rel=1e-4)


@pytest.mark.parametrize(
    ("line", "units", "gained_kw"),
    [
        (line_with(), 1, -100),
        (line_with(Z=200), 1, 100 * 0.9),
        (line_with(Z=300), 2, 50 * 0.9),
        (line_with(Z=40), 1, -60),
        (line_with((19.999, 20)), 1, 30 * 0.9),
    ],
)
def test_a_turnround_charges_or_drains(line, units, gained_kw):
    one, other = charges(line, *shuttle(2, units=units), standing_w=130 * KW).values()
    assert (other.start - one.end) * 100 * KWH == pytest.approx(gained_kw * KW * STAND_S)


def test_the_problem_has_place_time_and_lack_and_can_be_accepted():
    analysis = analyse(with_batteries(line_with(), *shuttle(1), kwh=25))
    (problem,) = flat(analysis)
    after_s = (20 * KWH - 25e6) / (100 * KW)
    assert problem.time_s == pytest.approx(8 * HOUR + after_s, abs=0.1)
    assert problem.position_m == pytest.approx(400 + 20 * (after_s - 40), abs=1)
    assert problem.message == (
        "The battery of T0 falls below its reserve at km 9.000, at 08:07: 15.9 kWh short. "
        "It is taken to begin full, as no link brings it a battery."
    )
    assert not analyse(accept(grouped(analysis)[0], "Known")).problems


def test_coupled_units_are_as_good_as_the_emptiest():
    long = train("L", "8:00", forms=(Link("B"),))
    short = train("S", "8:20", "M", "Z", forms=(Link("B"),))
    found = charges(line_with(), long, short, train("B", "8:40", "Z", "A", units=2), kwh=200)
    assert found["B"].start_depth_j == pytest.approx(RUN_J + 100 * KW * (2400 - 1040), rel=1e-4)


def test_links_that_differ_by_date():
    first, second = shuttle(2)
    project = with_batteries(line_with(), replace(first, days=MONDAY), second)
    (problem,) = flat(analyse(project))
    assert problem.message.endswith("(Mo)")
    assert flat(analyse(project, date(2027, 1, 4)))
    tuesday = analyse(project, date(2027, 1, 5))
    assert not flat(tuesday)
    assert tuesday.charges.linked["T1"].start == 1


def test_a_ring_that_loses_a_little_each_day_is_found():
    def ring(charger_kw, **more):
        trains = shuttle(2, ring=True, **more)
        return analyse(with_batteries(line_with(A=charger_kw), *trains, kwh=1000))

    used_j, night_s = 2 * RUN_J + 100 * KW * STAND_S, 24 * HOUR - 1800 - 1040
    (problem,) = flat(losing := ring(4.4))
    loss_j = used_j - 4.4 * KW * 0.9 * night_s
    assert losing.charges.linked["T0"].carried.daily_loss_j == pytest.approx(loss_j, rel=0.01)
    assert 0 < problem.extent * KWH <= loss_j
    assert "loses 0.9 kWh a day" in problem.message
    assert not flat(ring(4.5))
    friday = ring(4.4, days=31)
    assert not flat(friday)
    assert friday.charges.linked["T0"].start_depth_j == pytest.approx(4 * loss_j, rel=0.01)


def test_an_unlinked_shuttle_is_warned_of():
    analysis = analyse(with_batteries(line_with(), *shuttle(2, linked=False)))
    (problem,) = flat(analysis)
    assert (problem.severity, problem.train_ids) == ("warning", ("T1",))
    assert analysis.charges.linked["T1"].start == 1
    assert problem.extent == flat(analyse(with_batteries(line_with(), *shuttle(2))))[0].extent
    assert not flat(analyse(with_batteries(line_with(Z=500), *shuttle(2, linked=False))))


def test_edits_are_followed_and_other_trains_have_no_charge():
    analyser = Analyser()
    lines = line_with(), line_with(Z=500), line_with(), line_with((5, 15))
    counts = [len(flat(analyser.analyse(with_batteries(each, *shuttle(2))))) for each in lines]
    assert counts == [1, 0, 1, 0]
    assert not analyser.analyse(timetable(line_with(), *shuttle(2), engine=ENGINE)).charges.linked


@pytest.mark.parametrize("seed", range(4))
def test_against_stepping_through_time(seed):
    """Forces from the speeds and heights alone, every tenth of a second."""
    dice = random.Random(seed)
    wire = Stretch(start_m := dice.uniform(0, 5000), start_m + dice.uniform(500, 3000))
    line = line_of(
        *((2, dice.randint(-20, 20)) for _ in range(4)),
        between=[replace(place("M", 3), charger_w=250 * KW)],
        electrified=(wire,),
        id="line",
    )
    drive = replace(DRIVE, electric_brake_n=30e3, electric_brake_w=400 * KW)
    trains = [train("T", "8:00", "A", Call("M", dwell_s=90), "Z")]
    project = with_batteries(line, *trains, drive=drive, standing_w=150 * KW)
    engine = replace(project.locomotives[0], resistance=own_resistance(3))
    analysis = analyse(replace(project, locomotives=(engine,)))
    depth_j, deepest_j = 0.0, 0.0
    for leg, run in enumerate(analysis.timed_trains["T"].schedule.runs):
        depth_j = max(depth_j - leg * 90 * 150 * KW * 0.9, 0)
        times_s, step_s = np.linspace(0, run.duration_s, int(10 * run.duration_s), retstep=True)
        speeds = np.interp(times_s, run.times_s, run.speeds_ms)
        x = run.distances_m[0]
        for v0, v1 in pairwise(speeds):
            v = (v0 + v1) / 2
            x += v * step_s
            slope = (line.elevation_m(x) - line.elevation_m(x - 20)) / 20
            force_n = 1e5 * ((v1 - v0) / step_s + G * (slope + 0.003))
            back_w = min(-force_n * v, 30e3 * v, 400 * KW) * 0.8
            power_w = 100 * KW + (force_n * v / 0.8 if force_n > 0 else -back_w)
            if wire.start_m < x < wire.end_m:
                power_w = min(power_w, -400 * KW * 0.9)
            depth_j = max(depth_j + power_w * step_s, 0)
            deepest_j = max(deepest_j, depth_j)
    charge = analysis.charges.linked["T"]
    assert taken_j(charge) == pytest.approx(depth_j, abs=0.1 * KWH)
    assert (1 - charge.lowest) * 100 * KWH == pytest.approx(deepest_j, abs=0.1 * KWH)


def test_what_a_full_battery_cannot_take_is_told():
    level = line_with()
    falling = replace(level, profile=(GradientPoint(0, 400), GradientPoint(level.end_m, 0)))
    drive = Drive(efficiency=1, electric_brake_n=1e6)
    charge = charges(falling, *shuttle(1), drive=drive)["T0"]
    # It ends as full as it began, and nothing resists: all that its height gave is lost.
    assert charge.end == pytest.approx(1)
    lost_j = ENGINE.mass_kg * G * 400
    assert charge.train.discharge.spilled_j(0) == pytest.approx(lost_j, rel=0.01)
    assert "too full" in " ".join(charge_notes(charge, None))
    wired = charges(
        replace(falling, electrified=(Stretch(0, level.end_m),)), *shuttle(1), drive=drive
    )
    assert "too full" not in " ".join(charge_notes(wired["T0"], None))


def test_sums_and_trials_say_what_full_batteries_lose():
    level = line_with()
    falling = replace(level, profile=(GradientPoint(0, 400), GradientPoint(level.end_m, 0)))
    drive = Drive(efficiency=1, electric_brake_n=1e6)
    project = with_batteries(falling, *shuttle(3, linked=False)[::2], drive=drive)
    timed_trains = list(analyse(project).timed_trains.values())
    height_j = ENGINE.mass_kg * G * 400
    day = day_use(project, timed_trains, None).use
    assert day.spilled_j == pytest.approx(2 * height_j, rel=0.01)
    assert day.assumptions[0].startswith(f"Up to {day.spilled_j / KWH:.1f}")
    schedule = timed_trains[0].schedule
    trial = use_from_full(project, schedule.journey, schedule.runs)
    assert trial.spilled_j == pytest.approx(height_j, rel=0.01)
