"""The dynamic run of a leg at other loads, where that books some gaps and the tables the others."""

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import run_leg


def part_run_s(journey: Journey, leg: int, load_kg: float) -> list[float]:
    """From each of a leg's stations to the next, as the train's own engine runs it."""
    first, last = journey.stops[leg : leg + 2]
    stages = tuple(s._replace(makeup=s.makeup.varied(load_kg)) for s in journey.legs[leg])
    times_s = run_leg(journey.directed, stages).times_at(
        journey.distances_m[first : last + 1].copy()
    )
    gaps_s: list[float] = np.diff(times_s).tolist()
    return gaps_s
