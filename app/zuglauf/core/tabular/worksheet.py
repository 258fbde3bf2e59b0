"""One train worked through the prepared line, as on Geibel's forms III and IV."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import Stall
from zuglauf.core.tabular.binder import Binder, brakes_along
from zuglauf.core.tabular.figures.columns import CELL, SHEET, TIMING
from zuglauf.core.tabular.preparation import PreparedBlock
from zuglauf.core.tabular.rows import (
    Allowance,
    Cause,
    TimedBlock,
    Timing,
    Variant,
    WorkedBlock,
    WorkedRow,
)
from zuglauf.core.tabular.variants import varied_stages
from zuglauf.model.station import Station
from zuglauf.model.tabular import Occasion

_CAUSES = tuple(Cause)
# For each kind of supplement the engineer's own figure, the one that is given, and the loss.
_COLUMNS = {
    Occasion.START: (CELL.own_starting_s, SHEET.starting_s, SHEET.lost_starting_s),
    Occasion.STOP: (CELL.own_stopping_s, SHEET.stopping_s, SHEET.lost_stopping_s),
    Occasion.LIMITS: (CELL.own_limits_s, SHEET.limits_s, SHEET.lost_limits_s),
}


class Worksheet:
    """A journey's tabular running times, with every step that leads to them.

    They are worked out when they are first read, by any thread.
    """

    def __init__(
        self,
        journey: Journey,
        variants: Sequence[Variant] = tuple(Variant),
        *,
        may_stall: bool = True,
    ) -> None:
        """`variants` must begin with the scheduled one.

        `may_stall` is false if that is known, which spares `stall` the work.
        """
        self.journey, self._variants, self._may_stall = journey, tuple(variants), may_stall

    @cached_property
    def _figures(self) -> "_Figures":
        return _Figures(self.journey, self._variants)

    @cached_property
    def blocks(self) -> list[WorkedBlock]:
        """The block sections that the train runs over, divided where its makeup changes."""
        return list(self._figures.blocks())

    @cached_property
    def gaps_s(self) -> dict[Variant, list[float]]:
        """From each station to the next; NaN from a stall on."""
        each = zip(self._variants, self._figures.gaps_s, strict=True)
        return {variant: unknown_from_stall(own_s, self._counts) for variant, own_s in each}

    @property
    def stall(self) -> Stall | None:
        for block in self.blocks if self._may_stall else ():
            if math.isnan(block.timed.running_s[0]) and self._counts[block.first_gap]:
                return block.timed.stall(self.journey.places_m[0])
        return None

    @property
    def _counts(self) -> Sequence[bool]:
        """Where methods are mixed, a stall in the tables ends nothing where they do not book."""
        by_tables = self.journey.by_tables
        return by_tables if any(by_tables) else (True,) * len(by_tables)

    def is_booked(self, block: WorkedBlock) -> bool:
        """Whether the timetable takes its times from this block, as its line's method says."""
        return self.journey.by_tables[block.first_gap]


class _Figures:
    """A journey's sheet from a binder of its own, read off as the rows of a form."""

    def __init__(self, journey: Journey, variants: tuple[Variant, ...]) -> None:
        self._journey, self._variants = journey, variants
        binder = Binder(journey.directed, brakes_along(journey.itinerary), variants)
        row = binder.row_of(journey)
        self._timings = binder.fill(np.array([row], np.int64), with_timings=True)
        self._cells: list[list[float]] = binder.trains.cells[row].tolist()
        self._sheet, self._prepared = binder.sheets[row], binder.laid.blocks
        self.gaps_s: list[list[float]] = binder.gaps_s[row].tolist()

    def blocks(self) -> Iterator[WorkedBlock]:
        stages, first = varied_stages(self._journey, self._variants), 0
        while first < len(self._cells):
            cell = self._cells[first]
            block, end = self._prepared[int(cell[CELL.block])], int(cell[CELL.block_end])
            span_m, (stage, _) = self._span_m(first, end), stages[int(cell[CELL.stage])]
            running_s, sums_s = (
                self._sheet[:, first:end, column].sum(axis=1).tolist()
                for column in (SHEET.running_s, SHEET.sum_s)
            )
            rows = list(self._rows(block, first, span_m))
            yield WorkedBlock(
                TimedBlock(block, *span_m, stage.makeup, rows, tuple(running_s)),
                [each for at in range(first, end) for each in self._allowances(block, at)],
                self._by_variant(sums_s),
                int(cell[CELL.gap]),
            )
            first = end

    def _span_m(self, first: int, end: float) -> tuple[float, float]:
        return self._cells[first][CELL.start_m], self._cells[int(end) - 1][CELL.end_m]

    def _by_variant(self, figures: Sequence[float]) -> dict[Variant, float]:
        return dict(zip(self._variants, figures, strict=True))

    def _rows(
        self, block: PreparedBlock, at: int, span_m: tuple[float, float]
    ) -> Iterator[WorkedRow]:
        for index, row in enumerate(block.rows):
            figures = self._timings[at, :, index].tolist()
            if length_m := figures[0][TIMING.length_m]:
                cut_m = ((max(p.start_m, span_m[0]), min(p.end_m, span_m[1])) for p in row.pieces)
                timings = dict(zip(self._variants, map(_timing, figures), strict=True))
                yield WorkedRow(row, length_m, [(a, b) for a, b in cut_m if a < b], timings)

    def _allowances(self, block: PreparedBlock, at: int) -> Iterator[Allowance]:
        """Those that are noted in a cell."""
        cell, stations = self._cells[at], self._journey.stations
        gap, span_m = int(cell[CELL.gap]), self._span_m(at, at + 1)

        def allowance(
            occasion: Occasion, station: Station, span_m: tuple[float, float]
        ) -> Allowance:
            own, *columns = _COLUMNS[occasion]
            times_s = (self._by_variant(self._sheet[:, at, each].tolist()) for each in columns)
            return Allowance(occasion, station, span_m, not math.isnan(cell[own]), *times_s)

        if at == cell[CELL.leg_first]:
            yield allowance(Occasion.START, stations[gap], span_m)
        if at == cell[CELL.part_first]:
            yield allowance(Occasion.LIMITS, block.first, self._span_m(at, cell[CELL.part_end]))
        if at + 1 == cell[CELL.leg_end]:
            yield allowance(Occasion.STOP, stations[gap + 1], span_m)


def _timing(figures: Sequence[float]) -> Timing:
    speeds_ms = {cause: ms for cause, ms in zip(_CAUSES, figures, strict=False) if ms < math.inf}
    return Timing(speeds_ms, _CAUSES[int(figures[TIMING.cause])], figures[TIMING.time_s])


def unknown_from_stall(gaps_s: list[float], counts: Sequence[bool]) -> list[float]:
    """NaN from the first gap on that has no time, of those that count."""
    if not math.isnan(sum(gaps_s)):
        return gaps_s
    stalls = (index for index, time_s in enumerate(gaps_s) if math.isnan(time_s) and counts[index])
    known = next(stalls, len(gaps_s))
    return gaps_s[:known] + [math.nan] * (len(gaps_s) - known)
