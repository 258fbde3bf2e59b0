"""The rows of a filled-in form: the speeds that come into question, times, and supplements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from zuglauf.core.running.motion.regimes import CRAWL_MS
from zuglauf.core.running.run import Stall
from zuglauf.core.tabular.preparation import PreparedBlock, Row
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.station import Station
from zuglauf.model.tabular import Occasion


class Variant(StrEnum):
    """Which of a train's times is meant: with reduced effort, at full effort, or with less load."""

    SCHEDULED = "scheduled"
    SHORTEST = "shortest"
    LIGHTER = "lighter"


FOR_BOOKING = Variant.SCHEDULED, Variant.SHORTEST


class Cause(StrEnum):
    """What holds a train to its speed on a row. Where two are equal, the earlier is named."""

    SPEED = "speed"
    LIMIT = "limit"
    BRAKES = "brakes"
    LOAD = "load"
    CREST = "crest"


class Timing(NamedTuple):
    """A train's speed and time on one row, in one variant."""

    speeds_ms: dict[Cause, float]  # those that come into question
    governed_by: Cause
    time_s: float  # NaN if the train cannot climb the row

    @property
    def speed_ms(self) -> float:
        return self.speeds_ms[self.governed_by]


def unit_time(speed_ms: float) -> float:
    """The time that a kilometre takes, in minutes: f = 60/V."""
    return 1000 / 60 / speed_ms if speed_ms else math.inf


class WorkedRow(NamedTuple):
    """A row of the form, filled in for one train."""

    row: Row
    length_m: float  # less than the row's where the train works only a part of the block section
    spans_m: Sequence[tuple[float, float]]  # of its pieces, as far as the train runs over them
    timings: dict[Variant, Timing]


@dataclass(frozen=True, eq=False)
class TimedBlock:
    """As much of a block section as a train works with one makeup."""

    block: PreparedBlock
    start_m: float
    end_m: float
    makeup: Makeup
    rows: Sequence[WorkedRow]
    running_s: tuple[float, ...]  # by variant

    def stall(self, sets_out_m: float) -> Stall | None:
        for row, _, spans_m, timings in self.rows:
            if math.isnan(timings[Variant.SCHEDULED].time_s):
                makeup, rise, place_m = self.makeup, row.rise_permille, spans_m[0][0]
                effort_n = makeup.engines.effort.at(CRAWL_MS)
                missing_n = makeup.resisting_n(CRAWL_MS, rise, makeup.load.mass_kg) - effort_n
                return Stall(place_m, rise, effort_n, missing_n, at_start=place_m == sets_out_m)
        return None


class Allowance(NamedTuple):
    """A supplement, and the stretch to whose running time it is added."""

    occasion: Occasion
    station: Station
    span_m: tuple[float, float]
    is_own: bool
    times_s: dict[Variant, float]
    losses_s: dict[Variant, float]  # against running through, before rounding


class WorkedBlock(NamedTuple):
    """A block section's running times and supplements."""

    timed: TimedBlock
    allowances: Sequence[Allowance]
    sums_s: dict[Variant, float]
    first_gap: int  # of the journey's, from each station to the next

    def total_s(self, variant: Variant) -> float:
        """The time with supplements. A faster train's may not exceed the scheduled one's."""
        return min(self.sums_s[variant], self.sums_s[Variant.SCHEDULED])
