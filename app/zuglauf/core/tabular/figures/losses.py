"""The time that starting, stopping and local limits lose: each is the difference of two runs.

The runs are made on the line as the rows have it. On the true one, a start or a limit would also be
charged with momentum for the next climb that the rows never counted on. The train is a point, and
never faster than its load allows. A part is run again only if it has changed, or is entered or left
otherwise than before.
"""

import math
from typing import cast

import numpy as np

from zuglauf.core.running.motion.pulling import FIRST_STEP_S
from zuglauf.core.running.motion.segments import (
    LIMIT,
    Body,
    brake_back,
    count_up_to,
    lay_piece,
)
from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner
from zuglauf.core.tabular.figures.columns import (
    BLOCK,
    CELL,
    FALL_END,
    FALL_RISE,
    FIRST_RUN,
    FREE,
    KINDS_OF_RUN,
    LIST,
    PASSING,
    PIECE,
    RUN,
    RUN_COLUMNS,
    SHEET,
    STARTING,
    STOPPING,
    THROUGH,
    LineTable,
    Scratch,
    TrainTable,
    Trial,
)
from zuglauf.core.tabular.figures.laps import AFRESH, Pace, run_over
from zuglauf.core.tabular.figures.speeds import (
    Span,
    Train,
    balancing_speed_ms,
    list_stage,
    load_of,
    train_of,
)

Cells = tuple[int, int]  # the first, and the one beyond the last
_NONE = cast(int, np.int64(0))  # for a plain 0, numba would compile a callee twice


@inner
def span_of(cells: Floats, first: int, end: float) -> Span:
    return float(cells[first, CELL.start_m]), float(cells[int(end) - 1, CELL.end_m])


@inner
def _list_pieces(
    line: LineTable, cell: Floats, span: Span, cap_ms: float, count: int, lists: Floats
) -> tuple[int, int]:
    """Lists a part's rises, and its pieces' speeds after `count` others. Counts both.

    Falls keep their true steepness. A climb that is beyond the train is left level.
    """
    block, (x, end_m), rises = line.blocks[int(cell[CELL.block])], span, 0
    fall = int(block[BLOCK.first_fall])
    for index in range(int(block[BLOCK.first_piece]), int(block[BLOCK.end_piece])):
        piece, steady_ms = line.pieces[index], math.inf
        ahead = min(piece[PIECE.end_m], end_m)
        if ahead <= x:
            continue
        while x < ahead:
            if piece[PIECE.falls]:
                while line.falls[fall, FALL_END] <= x:
                    fall += 1
                x, rise = min(line.falls[fall, FALL_END], ahead), line.falls[fall, FALL_RISE]
            else:
                x, rise = ahead, piece[PIECE.rise_permille]
                steady_ms = balancing_speed_ms(lists, rise)
                if not steady_ms:
                    rise, steady_ms = 0.0, math.inf
            lists[LIST.rise_edges, rises], lists[LIST.rises, rises] = x, rise
            rises += 1
        lists[LIST.piece_edges, count], lists[LIST.steady, count] = ahead, min(steady_ms, cap_ms)
        count += 1
    return rises, count


@inner
def _list_limits(edges: Floats, limits: Floats, span: Span, lists: Floats) -> int:
    """Lists the lower of the line's limits and the pieces' speeds, and counts the steps."""
    own = count_up_to(edges, span[0])
    other = count = 0
    while True:
        own_edge, other_edge = edges[own], lists[LIST.piece_edges, other]
        lists[LIST.limit_edges, count] = min(own_edge, other_edge)
        lists[LIST.limits, count] = min(limits[own], lists[LIST.steady, other])
        count += 1
        if min(own_edge, other_edge) >= span[1]:
            return count
        own, other = own + (own_edge <= other_edge), other + (other_edge <= own_edge)


@inner
def _lay(
    line: LineTable,
    own: TrainTable,
    sheet: Floats,
    part: tuple[int, int],
    body: Body,
    trial: Trial,
    scratch: Scratch,
) -> None:
    """Lays the segments of a part, given by its cell and the kind of run, after the leg's others.

    They serve the free run and the next, or the passing run and those after it.
    """
    cells, lists, (at, kind) = own.cells, scratch.lists, part
    span, first = span_of(cells, at, cells[at, CELL.part_end]), at
    tail_m, rises, count, used = span[0] - body.length_m - 1, _NONE, _NONE, 0.0
    while first > cells[at, CELL.leg_first] and cells[first, CELL.start_m] > tail_m:
        first = int(cells[first - 1, CELL.part_first])
    while first <= at:  # the last rises that are listed are its own
        cell, cap_ms = cells[first], sheet[first, SHEET.cap_ms] if kind >= PASSING else math.inf
        list_stage(own, cell, trial, lists)
        start_m, end_m = span_of(cells, first, cell[CELL.part_end])
        rises, count = _list_pieces(line, cell, (max(start_m, tail_m), end_m), cap_ms, count, lists)
        first = int(cell[CELL.part_end])
    block, edges, values = line.blocks[int(cells[at, CELL.block])], line.steps[0], line.steps[1]
    limit, air = int(block[BLOCK.first_limit]), int(block[BLOCK.first_air])
    brake, ends, speeds = int(block[BLOCK.first_brake]), LIST.piece_edges, LIST.steady
    if kind >= PASSING:
        ends, speeds = LIST.limit_edges, LIST.limits
        count = _list_limits(edges[limit:air], values[limit:air], (tail_m, span[1]), lists)
    track = TrackSteps(
        lists[LIST.rise_edges][: rises - 1],
        lists[LIST.rises][:rises],
        edges[air : brake - 1],
        values[air:brake],
        lists[ends][: count - 1],
        lists[speeds][:count],
    )
    for other in range(int(cells[at, CELL.leg_first]), int(cells[at, CELL.leg_end])):
        used = max(used, lists[LIST.end_segment, other])
    count = lay_piece(track, body, span, scratch.segments[int(used) :])
    lists[LIST.first_segment, at], lists[LIST.end_segment, at] = used, used + count
    lists[LIST.braked_for, at] = -1.0


@inner
def _runs_of(figures: Floats, kind: int) -> tuple[Floats, Floats]:
    """A part's run of this kind, and that of the kind before."""
    first = FIRST_RUN + kind * RUN_COLUMNS
    return figures[first : first + RUN_COLUMNS], figures[first - RUN_COLUMNS : first]


@inner
def _enters(run: Floats) -> Pace:
    return run[RUN.speed_ms], run[RUN.step_s], run[RUN.effort_n]


@inner
def _leaves(run: Floats) -> Pace:
    return run[RUN.exit_speed_ms], run[RUN.exit_step_s], run[RUN.exit_effort_n]


@inner
def _braked(
    line: LineTable,
    own: TrainTable,
    sheet: Floats,
    part: tuple[int, int],
    trial: Trial,
    scratch: Scratch,
) -> tuple[Floats, Train]:
    """A part's segments as its run of some kind leaves it, and the train. Notes the entry."""
    (at, kind), lists = part, scratch.lists
    stage, run = own.stages[int(own.cells[at, CELL.stage])], _runs_of(sheet[at], kind)[0]
    train = train_of(stage, own.efforts, load_of(stage, trial))
    if not lists[LIST.end_segment, at]:
        _lay(line, own, sheet, part, train.body, trial, scratch)
    table = scratch.segments[int(lists[LIST.first_segment, at]) : int(lists[LIST.end_segment, at])]
    if lists[LIST.braked_for, at] != kind:
        lists[LIST.braked_for, at] = kind
        for row in range(len(table) if kind == THROUGH else 0):
            table[row, LIMIT] = min(table[row, LIMIT], sheet[at, SHEET.cap_ms])
        run[RUN.entry_square] = brake_back(table, train.body, run[RUN.exit_square])
    return table, train


@inner
def _run_leg(
    kind: int,
    line: LineTable,
    own: TrainTable,
    sheet: Floats,
    leg: Cells,
    trial: Trial,
    scratch: Scratch,
) -> float:
    """Brings one kind of run up to date, after the kinds before it, and returns its time."""
    cells, (first, end) = own.cells, leg
    at, square = end, 0.0 if kind == STOPPING else math.inf
    while at > first:
        at = int(cells[at - 1, CELL.part_first])
        run, like = _runs_of(sheet[at], kind)
        if kind == THROUGH:  # each part by itself, from and to the speeds of the free run
            square = like[RUN.exit_speed_ms] * like[RUN.exit_speed_ms]
        if run[RUN.exit_square] != square:
            run[RUN.exit_square], run[RUN.speed_ms] = square, math.nan
            if kind > PASSING and like[RUN.exit_square] == square:
                run[RUN.entry_square] = like[RUN.entry_square]
            else:
                _braked(line, own, sheet, (at, kind), trial, scratch)
        square = run[RUN.entry_square]
    speed_ms = 0.0 if kind > PASSING else sheet[first, SHEET.entry_ms]
    step_s, effort_n, taken_s = FIRST_STEP_S, 0.0, 0.0
    while at < end:
        cell = cells[at]
        run, like = _runs_of(sheet[at], kind)
        if kind == THROUGH:
            speed_ms, step_s = like[RUN.speed_ms], FIRST_STEP_S
        begins = at == first or kind == THROUGH
        if begins:
            speed_ms = min(speed_ms, math.sqrt(run[RUN.entry_square]))
        if step_s and (begins or cell[CELL.stage] != cells[at - 1, CELL.stage]):
            step_s, effort_n = FIRST_STEP_S, AFRESH
        if _enters(run) != (speed_ms, step_s, effort_n):
            run[RUN.speed_ms], run[RUN.step_s], run[RUN.effort_n] = speed_ms, step_s, effort_n
            is_alike = kind > PASSING and like[RUN.exit_square] == run[RUN.exit_square]
            if is_alike and _enters(like) == _enters(run):
                for column in range(RUN.taken_s, RUN_COLUMNS):
                    run[column] = like[column]
            else:
                table, train = _braked(line, own, sheet, (at, kind), trial, scratch)
                time_s, pace = run_over(table, train, _enters(run), kind, sheet[at], scratch.trace)
                run[RUN.taken_s] = time_s
                run[RUN.exit_speed_ms], run[RUN.exit_step_s], run[RUN.exit_effort_n] = pace
        (speed_ms, step_s, effort_n), taken_s = _leaves(run), taken_s + run[RUN.taken_s]
        at = int(cell[CELL.part_end])
    return taken_s


@inner
def forget_runs(figures: Floats) -> None:
    """Of the part that begins in a cell. On a new sheet, the laps are another train's."""
    for column in range(FIRST_RUN, FIRST_RUN if figures[SHEET.runs_at] else len(figures)):
        figures[column] = 0.0
    for kind in range(KINDS_OF_RUN):
        figures[FIRST_RUN + kind * RUN_COLUMNS + RUN.exit_square] = math.nan


@inner
def find_losses(
    line: LineTable, own: TrainTable, sheet: Floats, leg: Cells, trial: Trial, scratch: Scratch
) -> None:
    """Notes a leg's losses in one variant, whose stages and sheet these are."""
    (first, end), before_s = leg, 0.0
    for kind in range(KINDS_OF_RUN):
        for at in range(first, end if kind in (FREE, PASSING) else first):
            scratch.lists[LIST.end_segment, at] = 0.0
        taken_s = _run_leg(kind, line, own, sheet, leg, trial, scratch)
        if kind == STARTING:
            sheet[first, SHEET.lost_starting_s] = taken_s - before_s
        elif kind == STOPPING:
            sheet[end - 1, SHEET.lost_stopping_s] = taken_s - before_s
        before_s = taken_s
    for at in range(first, end):
        times_s = sheet[at][FIRST_RUN + RUN.taken_s :]
        lost_s = times_s[PASSING * RUN_COLUMNS] - times_s[THROUGH * RUN_COLUMNS]
        sheet[at, SHEET.lost_limits_s] = lost_s
