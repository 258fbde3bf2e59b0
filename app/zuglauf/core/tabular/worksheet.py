"""One train worked through the prepared line, as on Geibel's forms III and IV."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.brakes import brake_speeds
from zuglauf.core.journey import Journey
from zuglauf.core.makeup import Makeup
from zuglauf.core.regimes import CRAWL_MS
from zuglauf.core.run import Stall
from zuglauf.core.tabular.pieces import Piece
from zuglauf.core.tabular.preparation import PreparedBlock, Row, prepare
from zuglauf.core.tabular.speeds import balancing_speed_ms, mean_speed_behind_crest_ms
from zuglauf.core.tabular.supplements import Capped, Slope, leg_losses, tabled_line
from zuglauf.model.line import Station
from zuglauf.model.tabular import Occasion


class Variant(StrEnum):
    SCHEDULED = "scheduled"
    SHORTEST = "shortest"
    LIGHTER = "lighter"


class Cause(StrEnum):
    """Where two are equal, the earlier is named."""

    SPEED = "speed"
    LIMIT = "limit"
    BRAKES = "brakes"
    LOAD = "load"
    CREST = "crest"


class Timing(NamedTuple):
    """One row in one variant."""

    speeds_ms: dict[Cause, float]  # those that come into question
    governed_by: Cause
    time_s: float  # NaN if the train cannot climb the row
    entry_ms: float  # behind a crest the speed of the climb, and else the row's own

    @property
    def speed_ms(self) -> float:
        return self.speeds_ms[self.governed_by]


def unit_time(speed_ms: float) -> float:
    """f = 60/V, in min/km."""
    return 1000 / 60 / speed_ms if speed_ms else math.inf


@dataclass(frozen=True)
class WorkedRow:
    row: Row
    length_m: float  # less than the row's where the train works only a part of the block section
    timings: dict[Variant, Timing] = field(default_factory=dict)


@dataclass(frozen=True)
class Allowance:
    """A supplement, and the stretch to whose running time it is added."""

    occasion: Occasion
    station: Station
    span_m: tuple[float, float]
    is_own: bool
    times_s: dict[Variant, float]


@dataclass(frozen=True)
class WorkedBlock:
    block: PreparedBlock
    start_m: float
    end_m: float
    makeup: Makeup
    rows: list[WorkedRow]
    allowances: list[Allowance] = field(default_factory=list)

    def sum_s(self, variant: Variant) -> float:
        running_s = sum(row.timings[variant].time_s for row in self.rows)
        return running_s + sum(each.times_s[variant] for each in self.allowances)

    def total_s(self, variant: Variant) -> float:
        """A faster train's larger supplements may not make it slower than the scheduled one."""
        return min(self.sum_s(variant), self.sum_s(Variant.SCHEDULED))

    def share(self, piece: Piece) -> float:
        return _overlap_m(piece.start_m, piece.end_m, self.start_m, self.end_m) / piece.length_m

    def spans_m(self, row: Row) -> list[tuple[float, float]]:
        """The parts of a row's pieces that the train runs over."""
        spans = ((max(p.start_m, self.start_m), min(p.end_m, self.end_m)) for p in row.pieces)
        return [(start_m, end_m) for start_m, end_m in spans if start_m < end_m]


@dataclass(frozen=True, eq=False)
class Worksheet:
    journey: Journey
    blocks: list[WorkedBlock]
    gaps_s: dict[Variant, list[float]]  # from each station to the next; NaN from a stall on
    stall: Stall | None


def _overlap_m(start_m: float, end_m: float, other_start_m: float, other_end_m: float) -> float:
    return max(min(end_m, other_end_m) - max(start_m, other_start_m), 0)


def worksheet_of(journey: Journey, variants: Sequence[Variant] = tuple(Variant)) -> Worksheet:
    """`variants` must begin with the scheduled one."""
    blocks = _blocks(journey)
    for variant in variants:
        speeds_at_end: dict[float, float] = {}
        for block in blocks:
            _time_rows(journey, block, variant, speeds_at_end)
    _add_allowances(journey, blocks, variants)
    gaps_s = _gaps_s(journey, blocks, variants)
    return Worksheet(journey, blocks, gaps_s, _stall(blocks))


def _blocks(journey: Journey) -> list[WorkedBlock]:
    """Those that the train runs over, divided where its makeup changes."""
    blocks = []
    stages = journey.leg(0, len(journey.makeups))
    for block in prepare(journey.route):
        for stage in stages:
            start_m, end_m = max(block.start_m, stage.start_m), min(block.end_m, stage.end_m)
            if start_m < end_m:
                blocks.append(worked := WorkedBlock(block, start_m, end_m, stage.makeup, []))
                for row in block.rows:
                    if spans_m := worked.spans_m(row):
                        whole_m = sum(piece.length_m for piece in row.pieces)
                        share = sum(end - start for start, end in spans_m) / whole_m
                        worked.rows.append(WorkedRow(row, row.length_m * share))
    return blocks


def _makeup_for(journey: Journey, makeup: Makeup, variant: Variant) -> Makeup:
    rules, base_ms = journey.route.line.tabular, journey.timing.base_speed_ms or math.inf
    if variant == Variant.SCHEDULED:
        return makeup.varied(effort_share=rules.scheduled_effort, cap_ms=base_ms)
    return (
        makeup.varied(makeup.load.mass_kg * rules.lighter_load)
        if variant == Variant.LIGHTER
        else makeup
    )


def _caps_ms(journey: Journey, block: WorkedBlock) -> dict[Cause, float]:
    """Form III has no column for the brakes, so there they lower the limit."""
    limit_ms, brakes_ms = block.block.limit_ms, math.inf
    if (percent := block.makeup.load.brake_percent) is not None:
        allowed = brake_speeds(journey.route, percent).between(block.start_m, block.end_m)
        brakes_ms = float(allowed.values.min())
    if journey.timing.hand_braked:
        return {Cause.LIMIT: limit_ms, Cause.BRAKES: brakes_ms}
    return {Cause.LIMIT: min(limit_ms, brakes_ms)}


def _time_rows(
    journey: Journey, block: WorkedBlock, variant: Variant, speeds_at_end: dict[float, float]
) -> None:
    """`speeds_at_end` gathers the speed of each piece by where it ends, for the crest behind it."""
    makeup = _makeup_for(journey, block.makeup, variant)
    caps = {Cause.SPEED: makeup.top_speed_ms, **_caps_ms(journey, block)}
    for worked in block.rows:
        row, speeds, from_ms = worked.row, dict(caps), math.inf
        if row.permille is not None:
            speeds[Cause.LOAD] = balancing_speed_ms(makeup, row.rise_permille)
        if row.behind_crest:
            piece = row.pieces[0]
            from_ms = speeds_at_end.get(piece.start_m, math.inf)
            speeds[Cause.CREST] = mean_speed_behind_crest_ms(
                makeup, row.rise_permille, piece.length_m, from_ms, min(caps.values())
            )
        speeds = {cause: speed for cause, speed in speeds.items() if math.isfinite(speed)}
        cause = min(speeds, key=lambda each: round(speeds[each], 9))
        speed_ms = speeds[cause]
        time_s = worked.length_m / speed_ms if speed_ms else math.nan
        worked.timings[variant] = Timing(speeds, cause, time_s, min(from_ms, speed_ms))
        for _, end_m in block.spans_m(row):
            speeds_at_end[end_m] = min(speeds_at_end.get(end_m, math.inf), speed_ms)


def _slopes(journey: Journey, blocks: list[WorkedBlock], variant: Variant) -> list[Slope]:
    slopes = []
    for block in blocks:
        makeup = _makeup_for(journey, block.makeup, variant)
        for piece in filter(block.share, block.block.pieces):
            rise = None if piece.falls else block.block.mean_rise_permille(piece)
            slopes.append(Slope(min(piece.end_m, block.end_m), rise, makeup))
    return slopes


def _entry_ms(block: WorkedBlock, at_m: float, variant: Variant) -> float:
    """The speed at which the rows take a train past a place."""
    return next(
        timing.entry_ms if piece.start_m == at_m else timing.speed_ms
        for worked in block.rows
        for timing in [worked.timings[variant]]
        for piece in worked.row.pieces
        if piece.start_m <= at_m < piece.end_m
    )


def _add_allowances(
    journey: Journey, blocks: list[WorkedBlock], variants: Sequence[Variant]
) -> None:
    own_s = {(each.station_id, each.occasion): each.time_s for each in journey.timing.supplements}
    stations_m = journey.distances_m.tolist()
    lines = {each: tabled_line(journey.route, _slopes(journey, blocks, each)) for each in variants}

    def add(
        block: WorkedBlock,
        occasion: Occasion,
        station: Station,
        span_m: tuple[float, float],
        times_s: Sequence[float],
    ) -> None:
        own = own_s.get((station.id, occasion))
        if own is not None and occasion == Occasion.LIMITS:  # it is for the whole block section
            own *= (span_m[1] - span_m[0]) / abs(block.block.last.position_m - station.position_m)
        times = dict(zip(variants, times_s if own is None else [own] * len(variants), strict=True))
        block.allowances.append(Allowance(occasion, station, span_m, own is not None, times))

    for (first, last), leg in zip(pairwise(journey.stops), journey.legs, strict=True):
        start_m, end_m = stations_m[first], stations_m[last]
        on_leg = [block for block in blocks if block.start_m < end_m and block.end_m > start_m]
        capped = [
            Capped(max(b.start_m, start_m), min(b.end_m, end_m), min(_caps_ms(journey, b).values()))
            for b in on_leg
        ]
        losses = []
        for each in variants:
            stages = tuple(s._replace(makeup=_makeup_for(journey, s.makeup, each)) for s in leg)
            entry_ms = _entry_ms(on_leg[0], start_m, each)
            losses.append(leg_losses(lines[each], stages, capped, entry_ms))
        starts_s, stops_s, limits_s = zip(*losses, strict=True)
        span_m = (start_m, min(stations_m[first + 1], capped[0].end_m))
        add(on_leg[0], Occasion.START, journey.stations[first], span_m, starts_s)
        for block, cap, *times_s in zip(on_leg, capped, *limits_s, strict=True):
            add(block, Occasion.LIMITS, block.block.first, cap[:2], times_s)
        span_m = (max(stations_m[last - 1], capped[-1].start_m), end_m)
        add(on_leg[-1], Occasion.STOP, journey.stations[last], span_m, stops_s)


def _gaps_s(
    journey: Journey, blocks: list[WorkedBlock], variants: Sequence[Variant]
) -> dict[Variant, list[float]]:
    stations_m = journey.distances_m
    gaps_s = {variant: np.zeros(len(journey.makeups)) for variant in variants}
    for block in blocks:
        first = int(stations_m.searchsorted(block.start_m, "right")) - 1
        gaps = slice(first, int(stations_m.searchsorted(block.end_m)))
        borders_m = stations_m[gaps.start : gaps.stop + 1].tolist()
        scheduled_s = _shared_out(block, Variant.SCHEDULED, borders_m)
        for variant in variants:
            # As with the sum, no part of it is taken longer than the scheduled one.
            times_s = np.fmin(_shared_out(block, variant, borders_m), scheduled_s)
            gained_s = (scheduled_s - times_s).sum()
            if gained_s > 0:
                share = (scheduled_s.sum() - block.total_s(variant)) / gained_s
                times_s = scheduled_s - share * (scheduled_s - times_s)
            gaps_s[variant][gaps] += times_s
    return {
        variant: np.where(np.isnan(times_s.cumsum()), math.nan, times_s).tolist()
        for variant, times_s in gaps_s.items()
    }


def _shared_out(block: WorkedBlock, variant: Variant, borders_m: list[float]) -> Floats:
    """A block section's time between its halts: each part evenly over what it stands for."""
    if len(borders_m) == 2:
        return np.array([block.sum_s(variant)])
    parts = [(each.times_s[variant], [each.span_m]) for each in block.allowances]
    parts += [(each.timings[variant].time_s, block.spans_m(each.row)) for each in block.rows]
    times_s = np.zeros(len(borders_m) - 1)
    for time_s, spans_m in parts:
        for index, gap_m in enumerate(pairwise(borders_m)):
            if inside_m := sum(_overlap_m(*span, *gap_m) for span in spans_m):
                times_s[index] += time_s * inside_m / sum(end - start for start, end in spans_m)
    return times_s


def _stall(blocks: list[WorkedBlock]) -> Stall | None:
    for block in blocks:
        for worked in block.rows:
            if math.isnan(worked.timings[Variant.SCHEDULED].time_s):
                makeup, rise = block.makeup, worked.row.rise_permille
                effort_n = makeup.engines.effort.at(CRAWL_MS)
                missing_n = makeup.resisting_n(CRAWL_MS, rise, makeup.load.mass_kg) - effort_n
                place_m = max(worked.row.pieces[0].start_m, block.start_m)
                return Stall(
                    place_m, rise, effort_n, missing_n, at_start=place_m == blocks[0].start_m
                )
    return None
