"""How long a train takes by physics alone, before any pin, dwell or rounding."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, joined
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet, worksheet_of
from zuglauf.model.line import Line
from zuglauf.model.tabular import Method

_VARIANTS = Variant.SCHEDULED, Variant.SHORTEST


@dataclass(frozen=True, eq=False)
class RunningTimes:
    """The times of an itinerary on a line, shared by all trains of the same `Train.physics`."""

    itinerary: Itinerary
    line: Line
    runs: tuple[DynamicRun, ...]  # a leg each; none for a train without a locomotive
    wanted_s: Sequence[float]  # from each station to the next; NaN where it is not known
    least_s: Sequence[float]
    worksheet: Worksheet | None = None  # if the times come from the tabular method
    dynamic_s: tuple[float, ...] = ()  # then, each gap by the dynamic run of its own engine

    @cached_property
    def run(self) -> DynamicRun | None:
        """The whole dynamic run. It is joined only when looked at, which in a drag few are."""
        return joined(self.runs) if self.runs else None


def running_times_of(
    journey: Journey, margin: float, run_cache: RunCache, before: RunningTimes | None = None
) -> RunningTimes:
    """Times a journey by its line's method. Its pins, dwells and tracks have no part in that.

    `before` is of the same itinerary, on a line that differs only in its alignment.
    """
    line, runs, run_s = journey.directed.line, run_cache.runs(journey), run_cache.gaps_s(journey)
    if line.tabular.method == Method.TABULAR and (timed := journey.as_timed).makeups:
        sheet = worksheet_of(timed, _VARIANTS, before.worksheet if before else None)
        wanted_s, least_s = sheet.gaps_s[Variant.SCHEDULED], sheet.gaps_s[Variant.SHORTEST]
        dynamic_s = tuple(run_s) if journey.makeups else ()
        return RunningTimes(journey.itinerary, line, runs, wanted_s, least_s, sheet, dynamic_s)
    eased = 1 + margin
    return RunningTimes(journey.itinerary, line, runs, [each * eased for each in run_s], run_s)
