"""The times of one pattern of train, whatever its time of day."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, Stall, joined
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Floats
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet, worksheet_of
from zuglauf.core.timetable.booked_times import BookedTimes, Events, book
from zuglauf.model.tabular import Method
from zuglauf.model.train import Category

_VARIANTS = Variant.SCHEDULED, Variant.SHORTEST


@dataclass(frozen=True, eq=False)
class Schedule:
    journey: Journey
    category: Category
    runs: tuple[DynamicRun, ...]  # a leg each; none for a train without a locomotive
    wanted_s: Sequence[float]  # from each station to the next; NaN where it is not known
    least_s: Sequence[float]
    booked_times: BookedTimes
    worksheet: Worksheet | None = None  # if the times come from the tabular method
    dynamic_s: tuple[float, ...] = ()  # then, each gap by the dynamic run of its own engine
    step_s: int = 1  # that its times are rounded to

    @cached_property
    def run(self) -> DynamicRun | None:
        """Joined only when it is looked at, which during a drag few are."""
        return joined(self.runs) if self.runs else None

    @property
    def last(self) -> int:
        """The index of its destination."""
        return len(self.least_s)

    @property
    def stall(self) -> Stall | None:
        """Of the dynamic run."""
        for run in self.runs:
            if run.stall:
                return run.stall
        return None

    @cached_property
    def times_s(self) -> tuple[Floats, Floats]:
        """Arrivals and departures as arrays, NaN where unknown."""
        return np.array(self.booked_times.arrivals_s, float), np.array(
            self.booked_times.departures_s, float
        )


def schedule_of(
    journey: Journey,
    category: Category,
    step_s: int,
    run_cache: RunCache,
    before: Schedule | None = None,
) -> Schedule:
    """`before` is of the same train, on a line that differs only in its alignment."""
    shortest_s = run_cache.gaps_s(journey)
    eased = 1 + category.margin
    wanted_s, worksheet, dynamic_s = [time_s * eased for time_s in shortest_s], None, []
    if (
        journey.directed.line.tabular.method == Method.TABULAR
        and (timed := journey.as_timed).makeups
    ):
        worksheet = worksheet_of(timed, _VARIANTS, before.worksheet if before else None)
        dynamic_s = shortest_s if journey.makeups else []
        wanted_s, shortest_s = (
            worksheet.gaps_s[Variant.SCHEDULED],
            worksheet.gaps_s[Variant.SHORTEST],
        )
    gaps = zip(wanted_s, shortest_s, repeat(True), journey.lengths_m)
    if (key := ("events", category.dwell_s)) not in journey.memo:
        journey.memo[key] = Events(journey.calls, category.dwell_s)
    booked_times = book(journey.memo[key], gaps, step_s)
    runs = run_cache.runs(journey)
    return Schedule(
        journey,
        category,
        runs,
        wanted_s,
        shortest_s,
        booked_times,
        worksheet,
        tuple(dynamic_s),
        step_s,
    )
