"""The times of one pattern of train, whatever its time of day."""

import math
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import repeat

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.booking import Booking, Events, Gap, book
from zuglauf.core.journey import Journey
from zuglauf.core.run import Run
from zuglauf.core.runner import Runner
from zuglauf.core.tabular.worksheet import Variant, Worksheet, worksheet_of
from zuglauf.model.tabular import Method
from zuglauf.model.train import Category

_new_gap = partial(tuple.__new__, Gap)  # a third of the time of Gap(), and there are many


@dataclass(frozen=True, eq=False)
class Schedule:
    journey: Journey
    category: Category
    run: Run | None  # None for a train without a locomotive
    gaps: tuple[Gap, ...]  # from each station to the next
    booking: Booking
    worksheet: Worksheet | None = None  # if the times come from the tabular method
    dynamic_s: tuple[float, ...] = ()  # then, each gap by the dynamic run of the engine timed for

    @cached_property
    def times_s(self) -> tuple[Floats, Floats]:
        """Arrivals and departures as arrays, NaN where unknown."""
        return np.array(self.booking.arrivals_s, float), np.array(self.booking.departures_s, float)


def gap_times_s(journey: Journey, run: Run | None) -> list[float]:
    if run is None:
        return [math.nan] * (len(journey.stations) - 1)
    times_s = run.times_at(journey.distances_m)
    gaps: list[float] = (times_s[1:] - times_s[:-1]).tolist()
    return gaps


def schedule_of(journey: Journey, category: Category, step_s: int, runner: Runner) -> Schedule:
    run = runner.journey(journey) if journey.makeups else None
    shortest_s = gap_times_s(journey, run)
    eased = 1 + category.margin
    wanted_s, worksheet, dynamic_s = [time_s * eased for time_s in shortest_s], None, []
    if journey.route.line.tabular.method == Method.TABULAR and (timed := journey.as_timed).makeups:
        worksheet = worksheet_of(timed, (Variant.SCHEDULED, Variant.SHORTEST))
        dynamic_s = gap_times_s(timed, runner.journey(timed))
        wanted_s, shortest_s = (
            worksheet.gaps_s[Variant.SCHEDULED],
            worksheet.gaps_s[Variant.SHORTEST],
        )
    gaps = tuple(map(_new_gap, zip(wanted_s, shortest_s, repeat(True), journey.lengths_m)))
    if (key := ("events", category.dwell_s)) not in journey.memo:
        journey.memo[key] = Events(journey.calls, category.dwell_s)
    booking = book(journey.memo[key], gaps, step_s)
    return Schedule(journey, category, run, gaps, booking, worksheet, tuple(dynamic_s))
