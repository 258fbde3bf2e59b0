"""The times of one pattern of train, whatever its time of day."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.booking import Booking, Gap, book
from zuglauf.core.journey import Journey
from zuglauf.core.run import Run, joined
from zuglauf.core.runner import Runner
from zuglauf.core.tabular.worksheet import Variant, Worksheet, worksheet_of
from zuglauf.model.tabular import Method
from zuglauf.model.train import Category


@dataclass(frozen=True, eq=False)
class Schedule:
    journey: Journey
    category: Category
    leg_runs: tuple[Run, ...]
    run: Run | None  # None for a train without a locomotive
    gaps: tuple[Gap, ...]  # from each station to the next
    booking: Booking
    worksheet: Worksheet | None = None  # if the times come from the tabular method
    dynamic_s: tuple[float, ...] = ()  # then, each gap by the dynamic run of the engine timed for

    @cached_property
    def times_s(self) -> tuple[Floats, Floats]:
        """Arrivals and departures as arrays, NaN where unknown."""
        return np.array(self.booking.arrivals_s, float), np.array(self.booking.departures_s, float)

    def head_times_s(self, distances_m: Floats) -> Floats:
        """When the head reaches these places: the shortest run, stretched to the booked times."""
        stations_m, (arrivals, departures) = self.journey.distances_m, self.times_s
        distances_m = np.minimum(np.maximum(distances_m, stations_m[0]), stations_m[-1])
        gap = np.maximum(stations_m.searchsorted(distances_m), 1) - 1
        at_stations, at_places = stations_m, distances_m
        if self.run and not self.run.stall:
            at_stations, at_places = self.run.times_at(stations_m), self.run.times_at(distances_m)
        share = (at_places - at_stations[gap]) / (at_stations[gap + 1] - at_stations[gap])
        times: Floats = departures[gap] + share * (arrivals[gap + 1] - departures[gap])
        return times


def gap_times_s(journey: Journey, run: Run | None) -> list[float]:
    if run is None:
        return [math.nan] * (len(journey.stations) - 1)
    times_s = run.times_at(journey.distances_m)
    gaps: list[float] = (times_s[1:] - times_s[:-1]).tolist()
    return gaps


def schedule_of(journey: Journey, category: Category, step_s: int, runner: Runner) -> Schedule:
    leg_runs = runner.legs(journey)
    run = joined(leg_runs) if leg_runs else None
    shortest_s = gap_times_s(journey, run)
    wanted_s = [time_s * (1 + category.margin) for time_s in shortest_s]
    worksheet, dynamic_s, timed = None, [], journey.as_timed
    if journey.route.line.tabular.method == Method.TABULAR and timed.makeups:
        worksheet = worksheet_of(timed, (Variant.SCHEDULED, Variant.SHORTEST))
        dynamic_s = gap_times_s(timed, runner.journey(timed))
        wanted_s, shortest_s = (
            worksheet.gaps_s[Variant.SCHEDULED],
            worksheet.gaps_s[Variant.SHORTEST],
        )
    gaps = tuple(map(Gap, wanted_s, shortest_s, [True] * len(wanted_s), journey.lengths_m))
    booking = book(journey.calls, gaps, category.dwell_s, step_s)
    return Schedule(journey, category, leg_runs, run, gaps, booking, worksheet, tuple(dynamic_s))
