"""How long a train takes by physics alone, before any pin, dwell or rounding."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, Stall, joined
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.tabular.binder import binder_of
from zuglauf.core.tabular.rows import FOR_BOOKING
from zuglauf.core.tabular.worksheet import Worksheet, unknown_from_stall
from zuglauf.core.timetable.margins import Margins, margins_of
from zuglauf.core.track.directed_line import Turnout
from zuglauf.model.line import Line
from zuglauf.model.train import Category


@dataclass(frozen=True, eq=False)
class RunningTimes:
    """The times of an itinerary on a line, shared by all trains of the same `Train.physics`."""

    itinerary: Itinerary
    line: Line
    turnouts: tuple[Turnout, ...]
    runs: Sequence[DynamicRun]  # a leg each; none for a train without a locomotive
    wanted_s: Sequence[float]  # from each station to the next; NaN where it is not known
    least_s: Sequence[float]
    worksheet: Worksheet | None = None  # if any of the times come from the tabular method
    dynamic_s: tuple[float, ...] = ()  # then, each gap by the dynamic run of its own engine
    margins: Margins | None = None  # what the wanted times have beside the per cent
    stall: Stall | None = None  # of the dynamic run

    def holds_for(self, journey: Journey) -> bool:
        """Whether they are those of a journey of this itinerary. A booked track may slow it."""
        return self.line is journey.directed.line and self.turnouts == journey.directed.turnouts

    @cached_property
    def run(self) -> DynamicRun | None:
        """The whole dynamic run. It is joined only when looked at, which in a drag few are."""
        return joined(self.runs) if self.runs else None


def running_times_of(journey: Journey, category: Category, run_cache: RunCache) -> RunningTimes:
    """Times each gap of a journey by its line's method. Pins and dwells have no part in that."""
    runs, run_s, eased = run_cache.runs(journey), run_cache.gaps_s(journey), 1 + category.margin
    margins, stall = margins_of(journey, category), next((r.stall for r in runs if r.stall), None)
    basis = journey.itinerary, journey.directed.line, journey.directed.turnouts, runs
    if True not in (by_tables := journey.by_tables) or not (timed := journey.as_timed).makeups:
        wanted_s = _with_margins([each * eased for each in run_s], margins)
        return RunningTimes(*basis, wanted_s, run_s, margins=margins, stall=stall)
    scheduled_s, shortest_s = binder_of(timed, run_cache).times_s(timed)
    sheet = Worksheet(timed, FOR_BOOKING, may_stall=math.isnan(sum(scheduled_s)))

    def mixed(times_s: list[float], factor: float) -> list[float]:
        gaps = zip(by_tables, times_s, run_s, strict=True)
        gaps_s = [tabled_s if tabled else factor * own_s for tabled, tabled_s, own_s in gaps]
        return unknown_from_stall(gaps_s, [tabled or bool(runs) for tabled in by_tables])

    wanted_s, least_s = _with_margins(mixed(scheduled_s, eased), margins), mixed(shortest_s, 1)
    dynamic_s = tuple(run_s) if runs else ()
    return RunningTimes(*basis, wanted_s, least_s, sheet, dynamic_s, margins, stall)


def _with_margins(gaps_s: list[float], margins: Margins | None) -> list[float]:
    if margins is None:
        return gaps_s
    return [time_s + more_s for time_s, more_s in zip(gaps_s, margins.added_s, strict=True)]
