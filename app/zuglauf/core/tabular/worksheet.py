"""One train worked through the prepared line, as on Geibel's forms III and IV."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.brakes import brake_speeds
from zuglauf.core.journey import Journey
from zuglauf.core.makeup import Makeup
from zuglauf.core.regimes import CRAWL_MS
from zuglauf.core.run import Stall
from zuglauf.core.tabular.pieces import Piece
from zuglauf.core.tabular.preparation import PreparedBlock, Row, prepare
from zuglauf.core.tabular.speeds import balancing_speed_ms, mean_speed_behind_crest_ms
from zuglauf.core.tabular.supplements import Capped, leg_losses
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
        climb_ms = math.inf
        for block in blocks:
            climb_ms = _time_rows(journey, block, variant, climb_ms)
    _add_allowances(journey, blocks, variants)
    gaps_s = {variant: _gaps_s(journey, blocks, variant) for variant in variants}
    return Worksheet(journey, blocks, gaps_s, _stall(blocks))


def _blocks(journey: Journey) -> list[WorkedBlock]:
    """Those that the train runs over, divided where its makeup changes."""
    blocks = []
    for block in prepare(journey.route):
        for start_m, end_m, makeup in journey.leg(0, len(journey.makeups)):
            if _overlap_m(block.start_m, block.end_m, start_m, end_m) > 0:
                worked = WorkedBlock(
                    block, max(block.start_m, start_m), min(block.end_m, end_m), makeup, []
                )
                for row in block.rows:
                    whole_m = sum(piece.length_m for piece in row.pieces)
                    share = (
                        sum(piece.length_m * worked.share(piece) for piece in row.pieces) / whole_m
                    )
                    worked.rows.extend([WorkedRow(row, row.length_m * share)] if share else [])
                blocks.append(worked)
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


def _time_rows(journey: Journey, block: WorkedBlock, variant: Variant, climb_ms: float) -> float:
    """Returns the speed on the last piece, for a crest in the next block section."""
    makeup = _makeup_for(journey, block.makeup, variant)
    caps = {Cause.SPEED: makeup.top_speed_ms, **_caps_ms(journey, block)}
    speeds_at_end: dict[float, float] = {block.start_m: climb_ms}
    for worked in block.rows:
        row, speeds = worked.row, dict(caps)
        piece = row.pieces[0]
        if row.permille is not None:
            # A climb that is too much for the scheduled effort is timed with all of it.
            pulling = makeup if balancing_speed_ms(makeup, row.rise_permille) else block.makeup
            speeds[Cause.LOAD] = balancing_speed_ms(pulling, row.rise_permille)
            if row.behind_crest:
                from_ms = speeds_at_end.get(piece.start_m, math.inf)
                speeds[Cause.CREST] = mean_speed_behind_crest_ms(
                    pulling, row.rise_permille, piece.length_m, from_ms, min(caps.values())
                )
        speeds = {cause: speed for cause, speed in speeds.items() if math.isfinite(speed)}
        cause = min(speeds, key=lambda each: round(speeds[each], 9))
        time_s = worked.length_m / speeds[cause] if speeds[cause] else math.nan
        worked.timings[variant] = Timing(speeds, cause, time_s)
        for each in row.pieces:
            end_m = min(each.end_m, block.end_m)
            speeds_at_end[end_m] = min(speeds_at_end.get(end_m, math.inf), speeds[cause])
    return speeds_at_end.get(block.end_m, math.inf)


def _add_allowances(
    journey: Journey, blocks: list[WorkedBlock], variants: Sequence[Variant]
) -> None:
    own_s = {(each.station_id, each.occasion): each.time_s for each in journey.timing.supplements}
    stations_m = journey.distances_m.tolist()

    def add(
        block: WorkedBlock,
        occasion: Occasion,
        station: Station,
        span_m: tuple[float, float],
        times_s: list[float],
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
        at_start = next(
            row
            for row in on_leg[0].rows
            if any(p.start_m <= start_m < p.end_m for p in row.row.pieces)
        )
        losses = [
            leg_losses(
                journey.route,
                tuple(
                    stage._replace(makeup=_makeup_for(journey, stage.makeup, variant))
                    for stage in leg
                ),
                capped,
                at_start.timings[variant].speed_ms,
            )
            for variant in variants
        ]
        span_m = (start_m, min(stations_m[first + 1], capped[0].end_m))
        add(
            on_leg[0],
            Occasion.START,
            journey.stations[first],
            span_m,
            [each.start_s for each in losses],
        )
        for index, (block, cap) in enumerate(zip(on_leg, capped, strict=True)):
            add(
                block,
                Occasion.LIMITS,
                block.block.first,
                cap[:2],
                [each.limits_s[index] for each in losses],
            )
        span_m = (max(stations_m[last - 1], capped[-1].start_m), end_m)
        add(
            on_leg[-1],
            Occasion.STOP,
            journey.stations[last],
            span_m,
            [each.stop_s for each in losses],
        )


def _gaps_s(journey: Journey, blocks: list[WorkedBlock], variant: Variant) -> list[float]:
    stations_m, gaps_s = journey.distances_m.tolist(), [0.0] * len(journey.makeups)
    for block in blocks:
        # Each time is spread evenly over the stretches that it stands for.
        spread = [(each.times_s[variant], [each.span_m]) for each in block.allowances] + [
            (
                row.timings[variant].time_s,
                [
                    (max(p.start_m, block.start_m), min(p.end_m, block.end_m))
                    for p in row.row.pieces
                    if block.share(p)
                ],
            )
            for row in block.rows
        ]
        scale = block.total_s(variant) / block.sum_s(variant)
        first = int(journey.distances_m.searchsorted(block.start_m, "right")) - 1
        for gap in range(first, int(journey.distances_m.searchsorted(block.end_m))):
            for time_s, spans in spread:
                inside_m = sum(_overlap_m(*span, *stations_m[gap : gap + 2]) for span in spans)
                gaps_s[gap] += scale * time_s * inside_m / sum(end - start for start, end in spans)
    known = np.isfinite(np.cumsum(gaps_s))
    return [
        time_s if is_known else math.nan for time_s, is_known in zip(gaps_s, known, strict=True)
    ]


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
