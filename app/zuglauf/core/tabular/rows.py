"""One train on the rows of a block section: the speeds that come into question, and its times."""

import math
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from zuglauf.core.running.motion.regimes import CRAWL_MS
from zuglauf.core.running.run import Stall
from zuglauf.core.tabular.pieces import Piece
from zuglauf.core.tabular.preparation import PreparedBlock, Row
from zuglauf.core.tabular.speeds import balancing_speed_ms, mean_speed_behind_crest_ms
from zuglauf.core.vehicles.makeup import Makeup


class Variant(StrEnum):
    """Which of a train's times is meant: with reduced effort, at full effort, or with less load."""

    SCHEDULED = "scheduled"
    SHORTEST = "shortest"
    LIGHTER = "lighter"


class Cause(StrEnum):
    """What holds a train to its speed on a row. Where two are equal, the earlier is named."""

    SPEED = "speed"
    LIMIT = "limit"
    BRAKES = "brakes"
    LOAD = "load"
    CREST = "crest"


class BlockPart(NamedTuple):
    """As much of a block section as a stage runs over, and the speeds allowed there."""

    block: PreparedBlock
    span_m: tuple[float, float]
    caps_ms: dict[Cause, float]


class Timing(NamedTuple):
    """A train's speed and time on one row, in one variant."""

    speeds_ms: dict[Cause, float]  # those that come into question
    governed_by: Cause
    time_s: float  # NaN if the train cannot climb the row
    entry_ms: float  # behind a crest the speed of the climb, and else the row's own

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


class Tabled(NamedTuple):
    """The line as the rows have it, as packed pairs of an end and the figure up to there.

    Losses are found on this and not on the true one, where a start or a limit would also be
    charged with momentum for the next climb that the rows never counted on.
    """

    rise: bytes  # falls keep their true steepness; a climb that is beyond the train is left level
    steady: bytes  # the speed by load


@dataclass(frozen=True, eq=False)
class TimedBlock:
    """As much of a block section as a train works with one makeup. Tuples go by variant."""

    block: PreparedBlock
    start_m: float
    end_m: float
    makeup: Makeup
    rows: Sequence[WorkedRow]
    caps_ms: Mapping[Cause, float]
    from_ms: tuple[float, ...]  # on the climb before its first piece, if that lies behind a crest
    onward_ms: tuple[float, ...]  # the same for whatever follows
    running_s: tuple[float, ...]
    tabled: tuple[Tabled, ...]

    def entry_ms(self, at_m: float, variant: Variant) -> float:
        """The speed at which the rows take a train past a place."""
        for row, _, _, timings in self.rows:
            for piece in row.pieces:
                if piece.start_m <= at_m < piece.end_m:
                    timing = timings[variant]
                    return timing.entry_ms if piece.start_m == at_m else timing.speed_ms
        raise AssertionError("the pieces leave no gap")

    def stall(self, sets_out_m: float) -> Stall | None:
        for row, _, spans_m, timings in self.rows:
            if math.isnan(timings[Variant.SCHEDULED].time_s):
                makeup, rise, place_m = self.makeup, row.rise_permille, spans_m[0][0]
                effort_n = makeup.engines.effort.at(CRAWL_MS)
                missing_n = makeup.resisting_n(CRAWL_MS, rise, makeup.load.mass_kg) - effort_n
                return Stall(place_m, rise, effort_n, missing_n, at_start=place_m == sets_out_m)
        return None


def timed_block(
    part: BlockPart, makeup: Makeup, varied: Mapping[Variant, Makeup], from_ms: tuple[float, ...]
) -> TimedBlock:
    block, span_m, caps_ms = part
    start_m, end_m = span_m
    rows = [WorkedRow(*within, {}) for within in block.rows_within(start_m, end_m)]
    pieces = [piece for piece in block.pieces if piece.start_m < end_m and piece.end_m > start_m]
    last = pieces[-1]
    onward_ms, running_s, tabled = [], [], []
    for (variant, train), climb_ms in zip(varied.items(), from_ms, strict=True):
        speeds_at_end = {pieces[0].start_m: climb_ms}
        running_s.append(_time_rows(rows, variant, train, caps_ms, speeds_at_end))
        onward_ms.append(speeds_at_end.get(last.start_m if last.end_m > end_m else end_m, math.inf))
        tabled.append(_tabled(block, pieces, span_m, train))
    results = tuple(onward_ms), tuple(running_s), tuple(tabled)
    return TimedBlock(block, start_m, end_m, makeup, rows, caps_ms, from_ms, *results)


def _time_rows(
    rows: Sequence[WorkedRow],
    variant: Variant,
    makeup: Makeup,
    caps_ms: Mapping[Cause, float],
    speeds_at_end: dict[float, float],
) -> float:
    """Fills in the rows' timings for one variant, and gives their sum.

    `speeds_at_end` gathers the speed of each piece by where it ends, for the crest behind it.
    """
    caps = {Cause.SPEED: makeup.top_speed_ms, **caps_ms}
    caps = {cause: speed for cause, speed in caps.items() if speed < math.inf}
    capped_by, total_s = min(caps, key=lambda each: round(caps[each], 9)), 0.0
    for row, length_m, spans_m, timings in rows:
        speeds, cause, from_ms, piece = caps, capped_by, math.inf, row.pieces[0]
        others = []
        if not piece.falls:
            others.append((Cause.LOAD, balancing_speed_ms(makeup, row.rise_permille)))
        if piece.behind_crest:
            from_ms = speeds_at_end.get(piece.start_m, math.inf)
            crest = row.rise_permille, piece.length_m, from_ms, min(caps.values())
            others.append((Cause.CREST, mean_speed_behind_crest_ms(makeup, *crest)))
        for other, speed_ms in others:
            if speed_ms < math.inf:
                speeds = {**speeds, other: speed_ms}
                cause = other if round(speed_ms, 9) < round(speeds[cause], 9) else cause
        speed_ms = speeds[cause]
        time_s = length_m / speed_ms if speed_ms else math.nan
        timings[variant] = Timing(speeds, cause, time_s, min(from_ms, speed_ms))
        total_s += time_s
        for _, end_m in spans_m:
            speeds_at_end[end_m] = min(speeds_at_end.get(end_m, math.inf), speed_ms)
    return total_s


def _tabled(
    block: PreparedBlock, pieces: Sequence[Piece], span_m: tuple[float, float], makeup: Makeup
) -> Tabled:
    rises, steady = array("d"), array("d")
    for piece in pieces:
        start_m, end_m = max(piece.start_m, span_m[0]), min(piece.end_m, span_m[1])
        if piece.falls:
            rises += block.true_falls(start_m, end_m)
            steady.extend((end_m, math.inf))
        else:
            rise = block.mean_rises_permille[piece.start_m]
            steady_ms = balancing_speed_ms(makeup, rise)
            rises.extend((end_m, rise if steady_ms else 0))
            steady.extend((end_m, steady_ms or math.inf))
    return Tabled(rises.tobytes(), steady.tobytes())
