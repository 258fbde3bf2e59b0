"""Trains and generated lines for economical driving."""

import numpy as np

from tests.model.samples import journey_on, limit, line_of, shipped
from zuglauf.common.units import KMH, KN, KW, TONNE
from zuglauf.core.running.run import track_under
from zuglauf.model.traction.drive import Drive
from zuglauf.model.vehicles import Formula, Locomotive, Power, PowerRating, Resistance

# Seconds, and kWh at the rim, by TTOBench's solver: the VIRM6 as a point that brakes at 0.5 m/s²,
# on 00_var_speed_limit_100, from and to 1 m/s. From rest to rest it takes 3.5 s more.
OPTIMA = (
    (1516, 363.88),
    (1545, 342.68),
    (1575, 327.99),
    (1619, 310.54),
    (1693, 286.87),
    (1766, 268.19),
)


def intercity(power_kw=2157, braking_ms2=0.5, **drive):
    """The VIRM6 of TTOBench. It recovers only if it is given an electric brake."""
    return Locomotive(
        name="Intercity",
        power=Power.ELECTRIC,
        traction=PowerRating(power_kw * KW, 213.9 * KN),
        mass_kg=391 * TONNE,
        adhesive_mass_kg=391 * TONNE,
        multiple_unit=True,
        length_m=162,
        top_speed_ms=140 * KMH,
        braking_ms2=braking_ms2,
        resistance=Resistance(Formula.FORCES, 5854, 74.16, 12.96),
        drive=Drive(**drive),
    )


def recovering(**more):
    brake = {"electric_brake_n": 142.5 * KN, "electric_brake_w": 3616 * KW}
    return intercity(efficiency=0.875, recovery_efficiency=0.7, **brake, **more)


def trains():
    """Each with its load in tonnes. The last needs momentum on the steeper rises."""
    return [
        (intercity(), 0),
        (recovering(), 0),
        (shipped("Prussian P 8"), 250),
        (recovering(max_acceleration_ms2=0.3), 0),
        (shipped("Prussian G 8.1 (no preheater)"), 900),
    ]


def hilly_line(seed, km=12.0, steepest=22):
    """Gradients of 0.2 to 1.5 km on a line of 12 km, and five limits."""
    random = np.random.default_rng(seed)
    lengths = random.uniform(0.2, 1.5, 14)
    lengths = (lengths * km / lengths.sum()).round(3)
    rises = random.uniform(-steepest, steepest, 14).round(1) * (np.arange(14) > 0)
    ends = (np.sort(random.choice(99, 10, replace=False) + 0.5) * km / 100).round(3).tolist()
    speeds = random.choice([40, 60, 80, 100, 120], 5).tolist()
    limits = tuple(map(limit, ends[::2], ends[1::2], speeds))
    return line_of(*zip(lengths.tolist(), rises.tolist(), strict=True), limits=limits)


def leg_on(line, locomotive, load_t=0, **changes):
    journey = journey_on(line, locomotive, load_t, **changes)
    return track_under(journey.directed, journey.legs[0]), journey.legs[0]


def phases(run):
    """The regimes in their order, each once for as long as it lasts."""
    regimes = run.regimes[1:]
    return regimes[np.r_[True, regimes[1:] != regimes[:-1]]].tolist()
