"""The sheets of the trains on one line, kept up to date as that is edited."""

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from functools import cache
from operator import ne
from weakref import WeakKeyDictionary

import numpy as np

from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.motion.regimes import CRAWL_MS
from zuglauf.core.running.motion.tables import TRACE_COLUMNS
from zuglauf.core.running.run import brakes_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Floats, Ints, changed_span
from zuglauf.core.support.derived import derived
from zuglauf.core.support.two_cores import HALVES
from zuglauf.core.tabular.figures.columns import (
    BLOCK,
    CELL,
    CLIMBING_POINTS,
    FIRST_SUPPLEMENT,
    LABEL_COLUMNS,
    LAST_USED,
    LIST,
    OF_TRAIN,
    SHEET_COLUMNS,
    STAGE_COLUMNS,
    TIMING,
    Inquiries,
    Scratch,
    Sheets,
    TrainTable,
    new_inquiries,
)
from zuglauf.core.tabular.figures.laying import LaidLine, cells_of, laid_line, line_table, steps_of
from zuglauf.core.tabular.rows import FOR_BOOKING, Variant
from zuglauf.core.tabular.variants import shares_of, varied_stages
from zuglauf.core.track.brakes import Brakes
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.makeup import Engines

HANDS = HALVES  # threads that may work in a binder at once, each on rows of its own
_TRACE_POINTS, _MOST_SPANS = 2048, 128
_TRIALS_A_LEG = 64  # at first
_LEAST_TRIAL_SHEETS, _MOST_TRIAL_BYTES = 48, 24e6  # for each hand
_NONE, _NO_INQUIRIES = np.empty(0, np.int64), new_inquiries((), 0, 0)


class Binder:
    """The trains that find a directed line alike: with the same turnouts and the same brakes.

    Each itinerary has a row in its tables, for as long as it lives.
    """

    def __init__(
        self, directed: DirectedLine, brakes: Brakes, variants: tuple[Variant, ...] = FOR_BOOKING
    ) -> None:
        self._directed, self._brakes, self._variants = directed, brakes, variants
        self.clock = 1  # ticks whenever it turns to another line
        self.laid, self._steps = laid_line(directed.plain), steps_of(directed, brakes)
        self._line = line_table(self.laid, self._steps)
        self._line.blocks[:, BLOCK.form_at :] = self.clock
        self._rows = WeakKeyDictionary[Itinerary, int]()
        self._points: dict[Engines, tuple[int, int]] = {}
        self.trains = TrainTable(
            np.empty((0, 0, len(CELL))),
            np.empty((0, len(variants), 0, STAGE_COLUMNS)),
            np.empty((2, 0)),
        )
        self.sheets = np.empty((0, len(variants), 0, SHEET_COLUMNS))
        self.gaps_s = np.empty((0, len(variants), 0))  # by row, variant and gap
        labels, spans = np.empty((0, LABEL_COLUMNS)), np.empty((HANDS, _MOST_SPANS, 2))
        self._hands = [
            Sheets(self.sheets, self.gaps_s, self.sheets, labels, np.zeros((_TRIALS_A_LEG, 0)), own)
            for own in spans
        ]
        self._scratches: dict[int, Scratch] = {}
        self._trial_sheets = _LEAST_TRIAL_SHEETS
        self.inquiries = WeakKeyDictionary[CallingPlan, Inquiries]()

    @property
    def is_deserted(self) -> bool:
        return not self._rows

    def follow(self, directed: DirectedLine) -> bool:
        """Notes where an edit has changed the line. False if its trains' cells no longer fit."""
        if directed is self._directed:
            return True
        laid, old = laid_line(directed.plain), self._directed
        if laid.borders != self.laid.borders or _shares(directed) != _shares(old):
            return False
        steps = steps_of(directed, self._brakes)
        line, self.clock = line_table(laid, steps), self.clock + 1
        line.blocks[:, BLOCK.form_at :] = self._line.blocks[:, BLOCK.form_at :]
        self._mark_blocks(laid, line.blocks)
        for was, now in zip(self._steps, steps, strict=True):
            if was is not now and (span_m := changed_span(was, now)):
                is_behind = line.blocks[:, BLOCK.end_m] < span_m[0] - 1
                is_ahead = line.blocks[:, BLOCK.start_m] > span_m[1] + 1
                is_behind[-1] = is_ahead[0] = False  # they stand for what is beyond them too
                line.blocks[~(is_behind | is_ahead), BLOCK.form_at :] = self.clock
        self._directed, self.laid, self._steps, self._line = directed, laid, steps, line
        return True

    def _mark_blocks(self, laid: LaidLine, table: Floats) -> None:
        """Pieces are rounded, so many an edit changes nothing but the true falls, if that."""
        for nth, (was, now) in enumerate(zip(self.laid.own, laid.own, strict=True)):
            if was is not now:
                table[nth, BLOCK.form_at :][list(map(ne, was.keys, now.keys))] = self.clock

    def row_of(self, journey: Journey) -> int:
        if (row := self._rows.get(journey.itinerary)) is None:
            taken = set(self._rows.values())
            row = next(each for each in range(len(taken) + 1) if each not in taken)
            self._enter(journey, row)
            self._rows[journey.itinerary] = row
        return row

    def _enter(self, journey: Journey, row: int) -> None:
        varied, carried = varied_stages(journey, self._variants), journey.plan.carried
        cells = cells_of(journey, [stage for stage, _ in varied], self.laid)
        stages = [
            [
                (
                    *makeup.figures._replace(**self._points_of(makeup.engines)),
                    makeup.load.mass_kg,
                    carried.index(carried[bisect_right(journey.places_m, stage.start_m) - 1]),
                    journey.timing.hand_braked,
                )
                for makeup in makeups
            ]
            for stage, makeups in varied
        ]
        count = len(self.sheets) if row < len(self.sheets) else 2 * row + 1
        self.trains = self.trains._replace(
            cells=_grown(self.trains.cells, count, len(cells)),
            stages=_grown(self.trains.stages, count, 0, len(varied)),
        )
        self.sheets = _grown(self.sheets, count, 0, len(cells))
        self.gaps_s = _grown(self.gaps_s, count, 0, len(journey.makeups))
        self.trains.cells[row, : len(cells)] = cells
        self.trains.stages[row, :, : len(varied)] = np.swapaxes(stages, 0, 1)
        self.sheets[row] = self.gaps_s[row] = 0
        labels = self._hands[hand_of(row)].labels
        labels[labels[:, OF_TRAIN] == row, LAST_USED] = 0

    def _points_of(self, engines: Engines) -> dict[str, float]:
        if engines not in self._points:
            first, own = self.trains.efforts.shape[1], engines.effort
            self._points[engines] = first, first + len(own.speeds_ms)
            even_ms = np.linspace(CRAWL_MS, engines.top_speed_ms, CLIMBING_POINTS)
            efforts = np.hstack((self.trains.efforts, own, (even_ms, np.interp(even_ms, *own))))
            self.trains = self.trains._replace(efforts=efforts)
        first, end = self._points[engines]
        return {"first_point": first, "end_point": end}

    def fill(self, rows: Ints, *, with_timings: bool = False) -> Floats:
        """Brings one hand's sheets and `gaps_s` up to date. Returns `Scratch.timings`."""
        hand = hand_of(rows.item(0))
        sheets = self._hands[hand]._replace(own=self.sheets, gaps_s=self.gaps_s)
        scratch = self._scratch(hand, self.sheets.shape[2] if with_timings else 1)
        _kernel()(self._line, self.trains, sheets, rows, _NO_INQUIRIES, _NONE, scratch)
        return scratch.timings

    def times_s(self, journey: Journey) -> list[list[float]]:
        """A journey's times from each station to the next, in each variant."""
        self.fill(np.array([row := self.row_of(journey)], np.int64))
        gaps_s: list[list[float]] = self.gaps_s[row, :, : len(journey.makeups)].tolist()
        return gaps_s

    def keep_trials(self, sheets: int) -> None:
        """Lets each hand keep so many trials' sheets, if they are not too large."""
        self._trial_sheets = max(self._trial_sheets, sheets)

    def answer(
        self,
        inquiries: Inquiries,
        which: Ints,
        dynamic_run: Callable[[int, float], Sequence[float]] | None = None,
    ) -> None:
        """Brings the answers of some inquiries up to date. Their trains must be one hand's.

        `dynamic_run` gives a leg's times at a load, if that books some of them.
        """
        hand = hand_of(inquiries.trains.item(which[0]))
        sheets, scratch = self._sheets_for(hand), self._scratch(hand, 1)
        while True:
            leg, load_kg = _kernel()(
                self._line, self.trains, sheets, _NONE, inquiries, which, scratch
            )
            if leg < 0:
                return
            if math.isnan(load_kg):
                sheets = sheets._replace(trials=_grown(sheets.trials, 4 * len(sheets.trials)))
            else:
                assert dynamic_run
                run = leg, load_kg, *dynamic_run(leg, load_kg)
                runs = _grown(inquiries.runs, len(inquiries.runs) + 1, len(run))
                runs[-1, : len(run)] = run
                inquiries = inquiries._replace(runs=runs)

    def _sheets_for(self, hand: int) -> Sheets:
        count = min(self._trial_sheets, int(_MOST_TRIAL_BYTES / self.sheets[0].nbytes) + 1)
        was, cells = self._hands[hand], self.sheets.shape[2]
        if was.own is not self.sheets or len(was.tried) < count:
            tried, labels = _grown(was.tried, count, 0, cells), _grown(was.labels, count)
            trials = _grown(was.trials, 0, FIRST_SUPPLEMENT + 2 * (cells + 2))
            self._hands[hand] = Sheets(self.sheets, self.gaps_s, tried, labels, trials, was.spans)
        return self._hands[hand]

    def _scratch(self, hand: int, timed_cells: int) -> Scratch:
        line, was = self._line, self._scratches.get(hand)
        edges = len(line.pieces) + len(line.falls) + line.steps.shape[1] + self.sheets.shape[2]
        timings = np.empty((timed_cells, len(self._variants), self.laid.most_rows, len(TIMING)))
        if was is None or was.lists.shape[1] < edges:
            from zuglauf.core.running.motion.segments import SEGMENT_COLUMNS

            room = max(edges + edges // 8, CLIMBING_POINTS)
            lists, segments = np.empty((len(LIST), room)), np.empty((3 * room, SEGMENT_COLUMNS))
            trace = np.empty((_TRACE_POINTS, TRACE_COLUMNS))
            was = self._scratches[hand] = Scratch(lists, segments, trace, timings)
        return was._replace(timings=timings)


@cache
def _kernel() -> Callable[..., tuple[int, float]]:
    from zuglauf.core.tabular.figures.answering import work_off

    return work_off


def hand_of(row: int) -> int:
    """Every other train but in no fixed rhythm, which might give one hand all the goods trains."""
    return row.bit_count() % HANDS


def _shares(directed: DirectedLine) -> object:
    return list(map(shares_of, directed.lines))


def _grown(table: Floats, *least: int) -> Floats:
    """The table, filled up with zeros if it is shorter along its first axes."""
    shape = *map(max, table.shape, least), *table.shape[len(least) :]
    if shape == table.shape:
        return table
    grown = np.zeros(shape)
    grown[tuple(map(slice, table.shape))] = table
    return grown


def binder_key(journey: Journey) -> Hashable:
    """What the journeys that share a binder have in common."""
    return journey.directed.reverse, journey.directed.turnouts, brakes_along(journey.itinerary)


@derived
def brakes_along(itinerary: Itinerary) -> Brakes:
    return brakes_of(itinerary.supplied_leg(0, len(itinerary.makeups)))


def binder_of(journey: Journey, run_cache: RunCache) -> Binder:
    """The journey's binder, on its line. It is kept with a RunCache, whose thread it serves."""
    binders, key = _binders(run_cache), binder_key(journey)
    if not ((binder := binders.get(key)) and binder.follow(journey.directed)):
        for deserted in [each for each, own in binders.items() if own.is_deserted]:
            del binders[deserted]
        binder = binders[key] = Binder(journey.directed, brakes_along(journey.itinerary))
        binder.row_of(journey)
    return binder


@derived
def _binders(_run_cache: RunCache) -> dict[Hashable, Binder]:
    return {}
