import random
from dataclasses import replace

import numpy as np
import pytest

from tests.core.timetables import PLAIN, timetable, train
from tests.model.samples import limit, line_of, place, steady_engine
from zuglauf.common.units import KMH, KN, KW, G
from zuglauf.core.analysis import analyse
from zuglauf.core.energy.flows import flows_of
from zuglauf.core.running.motion.regimes import BRAKING, HOLDING
from zuglauf.model.vehicles import Formula, PowerRating, Resistance

A, B, C, MASS_KG, LENGTH_M = 1500, 30, 6, 100_000, 120
UNIT = steady_engine(
    top_kmh=140,
    id="steady",
    traction=PowerRating(1500 * KW, 120 * KN),
    resistance=Resistance(Formula.FORCES, A, B, C),
    rotating_mass_factor=1.08,
    length_m=LENGTH_M,
)


def hilly(seed):
    dice = random.Random(seed)
    hills = [(dice.uniform(0.3, 2.5), dice.uniform(-25, 25)) for _ in range(10)]
    km = sum(length for length, _ in hills)
    ends = sorted(dice.uniform(0, km) for _ in range(6))
    limits = [
        limit(a, b, dice.randrange(40, 110)) for a, b in zip(ends[::2], ends[1::2], strict=True)
    ]
    halt = place("M", km * dice.uniform(0.3, 0.7))
    # Level ends, so that the height of the whole train is that of its station.
    return line_of(
        (0.2, 0),
        *hills,
        (0.2, 0),
        between=[halt],
        limits=tuple(limits),
        speed_ms=120 * KMH,
        id="line",
    )


def resisting_and_braking_j(line, run):
    """In steps of a quarter of a metre, from the speeds alone."""
    xs = np.linspace(0, line.end_m, int(4 * line.end_m))
    squares = np.interp(xs, run.distances_m, run.speeds_ms**2)
    mean = (squares[1:] + squares[:-1]) / 2
    resisting_j = (A + B * np.sqrt(mean) + C * mean) * np.diff(xs)
    profile = [p.position_m for p in line.profile], [p.elevation_m for p in line.profile]
    heights_m = np.mean([np.interp(xs - back, *profile) for back in np.arange(2, LENGTH_M, 4)], 0)
    net_j = resisting_j + MASS_KG * (G * np.diff(heights_m) + 1.08 * np.diff(squares) / 2)
    regimes = run.regimes[run.distances_m.searchsorted((xs[1:] + xs[:-1]) / 2)]
    return resisting_j.sum(), -net_j[np.isin(regimes, (BRAKING, HOLDING))].clip(max=0).sum()


@pytest.mark.parametrize("economical", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_work_at_the_rim_is_resistance_braking_and_height_gained(seed, economical):
    line, eased = hilly(seed), (replace(PLAIN, margin=0.1),)
    own = train("1", "9:00", *"AMZ", economical=economical)
    timed = analyse(timetable(line, own, engine=UNIT, categories=eased)).timed_trains["1"]
    run, flows = timed.schedule.driven_run, flows_of(timed.schedule)
    assert timed.schedule.is_eased == economical
    resisting_j, braking_j = resisting_and_braking_j(line, run)
    height_j = MASS_KG * G * (line.profile[-1].elevation_m - line.profile[0].elevation_m)
    assert flows.work_j.sum() == pytest.approx(resisting_j + braking_j + height_j, rel=1e-3)
    assert flows.all_braking_j.sum() == pytest.approx(braking_j, rel=1e-3)
    assert flows.times_s[-1] == pytest.approx(timed.duration_s)
    assert flows.durations_s[flows.stops == 1] == pytest.approx([60])


def test_up_to_any_place_the_work_includes_the_speed_gained():
    line = line_of((12, 5), id="line")
    schedule = analyse(timetable(line, train("1", "9:00"), engine=UNIT)).timed_trains["1"].schedule
    flows, xs = flows_of(schedule), np.arange(0.05, 1000, 0.1)
    speeds = np.sqrt(np.interp(xs, schedule.run.distances_m, schedule.run.speeds_ms**2))
    overcome_j = 0.1 * (A + B * speeds + C * speeds**2).sum() + MASS_KG * G * 5
    gained_j = 1.08 * MASS_KG * schedule.run.speed_at(1000) ** 2 / 2
    so_far_j = np.interp(1000, flows.distances_m[1:], flows.work_j.cumsum())
    assert so_far_j == pytest.approx(overcome_j + gained_j, rel=1e-4)
