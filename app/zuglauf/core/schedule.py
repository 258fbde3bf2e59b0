"""The times of one pattern of train, whatever its time of day."""

import math
from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from zuglauf.core.booking import Booking, Gap, book
from zuglauf.core.cache import Cache
from zuglauf.core.journey import Journey
from zuglauf.core.route import Route
from zuglauf.core.run import Leg, Run, joined, run_leg, track_under
from zuglauf.model.train import Category


@dataclass(frozen=True, eq=False)
class Schedule:
    journey: Journey
    category: Category
    run: Run | None  # None for a train without a locomotive
    gaps: tuple[Gap, ...]  # from each station to the next
    booking: Booking


def leg_key(route: Route, leg: Leg) -> Hashable:
    """Equal for legs that run alike, so that an edit elsewhere on the line leaves it unchanged."""
    steps = [steps for stage in leg for steps in track_under(route, stage)]
    return leg, *(array.tobytes() for each in steps for array in each)


class Runner:
    """Runs legs, and remembers them."""

    def __init__(self) -> None:
        self._runs: Cache[Run] = Cache(8000)

    def leg(self, route: Route, leg: Leg) -> Run:
        return self._runs.get(leg_key(route, leg), lambda: run_leg(route, leg))

    def journey(self, journey: Journey) -> Run | None:
        if not journey.legs:
            return None
        return joined([self.leg(journey.route, leg) for leg in journey.legs])


def schedule_of(journey: Journey, category: Category, step_s: int, runner: Runner) -> Schedule:
    run = runner.journey(journey)
    lengths_m = np.diff(journey.distances_m).tolist()
    shortest_s = [math.nan] * len(lengths_m)
    if run:
        shortest_s = np.diff(run.times_at(journey.distances_m)).tolist()
    gaps = tuple(
        Gap(time_s * (1 + category.margin), time_s, is_run=True, length_m=length_m)
        for time_s, length_m in zip(shortest_s, lengths_m, strict=True)
    )
    booking = book(journey.calls, gaps, category.dwell_s, step_s)
    return Schedule(journey, category, run, gaps, booking)
