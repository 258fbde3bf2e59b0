"""Laying a prepared line, and a train on it, out as the tables of `columns`. Needs no numba."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import Stage
from zuglauf.core.support.arrays import Floats, Steps
from zuglauf.core.support.derived import derived
from zuglauf.core.tabular.figures.columns import BLOCK, CELL, PIECE, ROW, LineTable
from zuglauf.core.tabular.preparation import PreparedBlock, prepare
from zuglauf.core.track.brakes import Brakes, brake_speeds
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.limits import NO_LIMIT, spliced
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Occasion


class BlockTables(NamedTuple):
    """A block section's part of a `LineTable`, as bytes, which are quick to compare and join."""

    pieces: bytes
    rows: bytes
    falls: bytes
    keys: tuple[Hashable, ...]  # for what each of the block's columns from `form_at` on is about


class LaidLine(NamedTuple):
    """A line's block sections in one direction, from each reversal to the next."""

    blocks: Sequence[PreparedBlock]
    stints: Sequence[int]  # of each
    own: Sequence[BlockTables]
    borders: object  # all that a train's cells take from them
    most_rows: int
    tables: tuple[Floats, Floats, Floats, Floats]  # the first four of a `LineTable`


@derived
def _tables_of(block: PreparedBlock) -> BlockTables:
    numbers = {piece.start_m: nth for nth, piece in enumerate(block.pieces)}
    pieces, falls = [], list[tuple[float, float]]()
    for piece in block.pieces:
        rise = 0.0 if piece.falls else block.mean_rises_permille[piece.start_m]
        pieces.append((*piece.span_m, piece.length_m, rise, piece.falls, piece.behind_crest))
        falls += block.true_falls(*piece.span_m) if piece.falls else ()
    rows = [
        (
            row.length_m,
            row.rise_permille,
            -1 if row.permille is None else numbers[row.pieces[0].start_m],
        )
        for row in block.rows
    ]
    own, lines, true = (np.array(each, float).tobytes() for each in (pieces, rows, falls))
    keys = (block.limit_ms, own, lines), true, block.limit_ms
    return BlockTables(own, lines, true, keys)


def _stints_of(directed: DirectedLine) -> Sequence[tuple[float, float, DirectedLine]]:
    return directed.stints or [(-math.inf, math.inf, directed)]


@derived
def laid_line(plain: DirectedLine) -> LaidLine:
    on_way = [
        (block, nth)
        for nth, (start_m, end_m, own) in enumerate(_stints_of(plain))
        for block in prepare(own)
        if block.start_m < end_m and block.end_m > start_m
    ]
    blocks, stints = zip(*on_way, strict=True)
    own, widths = list(map(_tables_of, blocks)), (len(PIECE), len(ROW), 2)
    pieces, rows, falls = (
        np.frombuffer(bytearray().join(parts)).reshape(-1, width)
        for parts, width in zip(zip(*own, strict=True), widths, strict=False)
    )
    counts = np.array(
        [(len(each.pieces), len(each.rows), len(each.falls)) for each in own]
    ) // np.multiply(widths, rows.itemsize)
    table, ends = np.zeros((len(blocks), len(BLOCK))), counts.cumsum(axis=0)
    table[:, : BLOCK.first_piece] = [(each.start_m, each.end_m, each.limit_ms) for each in blocks]
    table[:, BLOCK.first_piece : BLOCK.first_limit] = np.hstack((ends - counts, ends))
    place = attrgetter("id", "kind", "position_m")
    borders = stints, [(b.start_m, b.end_m, place(b.first), place(b.last)) for b in blocks]
    return LaidLine(
        blocks, stints, own, borders, max(len(b.rows) for b in blocks), (table, pieces, rows, falls)
    )


def steps_of(directed: DirectedLine, brakes: Brakes) -> list[Steps]:
    """For each stint in turn its limits, its air factors, and the speeds that brakes allow."""

    def allowed(plain: DirectedLine, brakes: Brakes) -> Steps:
        if isinstance(brakes, tuple):
            return spliced([(from_m, allowed(plain, own)) for from_m, own in brakes])
        return NO_LIMIT if brakes is None else brake_speeds(plain, brakes)

    stints = (own for _, _, own in _stints_of(directed))
    return [each for own in stints for each in (own.limit, own.air, allowed(own.plain, brakes))]


def line_table(laid: LaidLine, steps: Sequence[Steps]) -> LineTable:
    blocks, pieces, rows, falls = laid.tables
    firsts = np.cumsum([0, *(len(each.values) for each in steps)])
    table = np.full((2, firsts[-1]), math.inf)
    for first, (edges, values) in zip(firsts.tolist(), steps, strict=False):
        table[0, first : first + len(edges)], table[1, first : first + len(values)] = edges, values
    blocks, own = blocks.copy(), 3 * np.array(laid.stints)[:, None] + np.arange(4)
    blocks[:, BLOCK.first_limit : BLOCK.form_at] = firsts[own]
    return LineTable(blocks, pieces, rows, falls, table)


class _Place(NamedTuple):
    """Where a cell lies. These are its first columns."""

    start_m: float
    end_m: float
    block: int
    stage: int
    gap: int


def _places(journey: Journey, stages: Sequence[Stage], laid: LaidLine) -> Iterator[_Place]:
    stations_m, turns_m = journey.places_m, [each.start_m for each in journey.directed.stints[1:]]
    for nth, (from_m, to_m, _) in enumerate(stages):
        stint = bisect_right(turns_m, from_m)
        for index, block in enumerate(laid.blocks):
            start_m, end_m = max(block.start_m, from_m), min(block.end_m, to_m)
            if laid.stints[index] == stint and start_m < end_m:
                first = bisect_right(stations_m, start_m)
                borders_m = start_m, *stations_m[first : bisect_left(stations_m, end_m)], end_m
                for gap, span_m in enumerate(pairwise(borders_m), first - 1):
                    yield _Place(*span_m, index, nth, gap)


def _runs(keys: Sequence[Hashable]) -> list[tuple[int, int]]:
    """For each key, where the run of equal ones that it is in begins and ends."""
    runs = list[tuple[int, int]]()
    for _, run in groupby(keys):
        count = len(list(run))
        runs += [(len(runs), len(runs) + count)] * count
    return runs


def cells_of(journey: Journey, stages: Sequence[Stage], laid: LaidLine) -> Floats:
    places, stations = list(_places(journey, stages, laid)), journey.stations
    blocks = _runs([(each.block, each.stage) for each in places])
    legs = _runs([bisect_right(journey.stops, each.gap) for each in places])
    parts = _runs(list(zip(blocks, legs, strict=True)))
    own_s = {(each.station_id, each.occasion): each.time_s for each in journey.timing.supplements}
    sets_out_m = [journey.places_m[index] for index in (0, *journey.itinerary.turns)]
    cells = np.full((len(places), len(CELL)), math.nan)
    cells[:, : CELL.own_starting_s] = [
        (
            *place,
            blocks[at][1],
            *parts[at],
            *legs[at],
            len(places),
            place.start_m in sets_out_m,
            _meet_at_post(laid.blocks[places[at - 1].block], laid.blocks[place.block]),
        )
        for at, place in enumerate(places)
    ]
    for cell, place, (first, end) in zip(cells if own_s else (), places, parts, strict=False):
        block = laid.blocks[place.block]
        # The engineer's figure for the limits is for the whole block section.
        block_m = abs(block.last.position_m - block.first.position_m)
        share = (places[end - 1].end_m - places[first].start_m) / block_m
        cell[CELL.own_starting_s :] = (
            own_s.get((stations[place.gap].id, Occasion.START), math.nan),
            own_s.get((stations[place.gap + 1].id, Occasion.STOP), math.nan),
            own_s.get((block.first.id, Occasion.LIMITS), math.nan) * share,
        )
    return cells


def _meet_at_post(before: PreparedBlock, block: PreparedBlock) -> bool:
    return before.last.id == block.first.id and block.first.kind == StationKind.BLOCK_POST
