"""The time that starting, stopping and local limits lose: each is the difference of two runs.

The runs are made on the line as the rows have it. On the true one, a start or a limit would also be
charged with momentum for the next climb that the rows never counted on. The train is a point, and
never faster than its load allows. A part is run again only if it has changed, or is entered or left
otherwise than before.
"""

import math

from zuglauf.core.running.motion.forces import effort_at
from zuglauf.core.running.motion.integrator import Recording, integrate
from zuglauf.core.running.motion.pulling import FIRST_STEP_S
from zuglauf.core.running.motion.segments import END, brake_back, lay_piece
from zuglauf.core.running.motion.tables import DISTANCE, SPEED, TIME, TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import NO, inner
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
from zuglauf.core.tabular.figures.speeds import (
    Span,
    Train,
    balancing_speed_ms,
    list_climbs,
    load_of,
    train_of,
)

Cells = tuple[int, int]  # the first, and the one beyond the last
_AFRESH = -1.0  # as `RUN.effort_n`


@inner
def span_of(cells: Floats, first: int, end: float) -> Span:
    return float(cells[first, CELL.start_m]), float(cells[int(end) - 1, CELL.end_m])


@inner
def _list_pieces(
    line: LineTable, own: TrainTable, sheet: Floats, leg: Cells, trial: Trial, lists: Floats
) -> tuple[int, int]:
    """Lists a leg's rises, and its pieces' speeds. Returns how many there are of each.

    Falls keep their true steepness. A climb that is beyond the train is left level.
    """
    cells, at, listed, rises, count = own.cells, leg[0], -1.0, 0, 0
    while at < leg[1]:
        cell = cells[at]
        if cell[CELL.stage] != listed:
            listed, stage = cell[CELL.stage], own.stages[int(cell[CELL.stage])]
            train = train_of(stage, own.efforts, load_of(stage, trial))
            list_climbs(stage, own.efforts, train.body, lists)
        block = line.blocks[int(cell[CELL.block])]
        (x, end_m), fall = span_of(cells, at, cell[CELL.part_end]), int(block[BLOCK.first_fall])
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
            lists[LIST.piece_edges, count], lists[LIST.steady, count] = ahead, steady_ms
            lists[LIST.capped, count] = min(steady_ms, sheet[at, SHEET.cap_ms])
            count += 1
        at = int(cell[CELL.part_end])
    lists[LIST.piece_edges, count - 1] = math.inf
    return rises, count


@inner
def _list_limits(edges: Floats, limits: Floats, lists: Floats) -> int:
    """Lists the lower of the line's limits and the capped speeds. Returns how many steps it has."""
    own = other = count = 0
    while True:
        own_edge, other_edge = edges[own], lists[LIST.piece_edges, other]
        lists[LIST.limit_edges, count] = min(own_edge, other_edge)
        lists[LIST.limits, count] = min(limits[own], lists[LIST.capped, other])
        count += 1
        if own_edge == other_edge == math.inf:
            return count
        own, other = own + (own_edge <= other_edge), other + (other_edge <= own_edge)


@inner
def _runs_of(figures: Floats, kind: int) -> tuple[Floats, Floats]:
    """A part's run of this kind, and that of the kind before."""
    first = FIRST_RUN + kind * RUN_COLUMNS
    return figures[first : first + RUN_COLUMNS], figures[first - RUN_COLUMNS : first]


@inner
def _enters(run: Floats) -> tuple[float, float, float]:
    return run[RUN.speed_ms], run[RUN.step_s], run[RUN.effort_n]


@inner
def _leaves(run: Floats) -> tuple[float, float, float]:
    return run[RUN.exit_speed_ms], run[RUN.exit_step_s], run[RUN.exit_effort_n]


@inner
def _run_over(table: Floats, train: Train, start_m: float, run: Floats, trace: Floats) -> None:
    """Notes how long a part takes, and how the train leaves it."""
    run[RUN.taken_s] = math.inf
    run[RUN.exit_speed_ms] = run[RUN.exit_step_s] = run[RUN.exit_effort_n] = 0.0
    x, time_s, (speed_ms, step_s, effort_n), row = start_m, 0.0, _enters(run), 0
    while step_s:
        trace[0, DISTANCE], trace[0, SPEED], trace[0, TIME] = x, speed_ms, time_s
        effort_n = effort_at(train.traction, speed_ms) if effort_n == _AFRESH else effort_n
        count, _, _, _, missing_n, pace = integrate(
            table[row:], train.body, train.traction, Recording(trace, 1, NO), (step_s, effort_n)
        )
        last = trace[count - 1]
        x, speed_ms, time_s = last[DISTANCE], last[SPEED], last[TIME]
        if count:
            if math.isnan(missing_n):
                run[RUN.taken_s], run[RUN.exit_speed_ms] = time_s, speed_ms
                run[RUN.exit_step_s], run[RUN.exit_effort_n] = pace
            return
        # The trace is full, so it goes on from its last point.
        while row < len(table) - 1 and table[row, END] <= x:
            row += 1
        effort_n = _AFRESH


@inner
def _laid(
    track: TrackSteps, train: Train, span: Span, cap_ms: float, run: Floats, scratch: Scratch
) -> int:
    """Lays a part's segments for a run, and counts them. A cap, unless NaN, is on all pieces."""
    if not math.isnan(cap_ms):
        for index in range(len(track.limits)):
            track.limits[index] = min(scratch.lists[LIST.steady, index], cap_ms)
    count = lay_piece(track, train.body, span, scratch.segments)
    run[RUN.entry_square] = brake_back(scratch.segments[:count], train.body, run[RUN.exit_square])
    return count


@inner
def _run_leg(
    kind: int,
    track: TrackSteps,
    own: TrainTable,
    sheet: Floats,
    leg: Cells,
    load_kg: float,
    scratch: Scratch,
) -> float:
    """Brings one kind of run up to date, after the kinds before it, and returns its time."""
    cells, (first, end), laid_at, count = own.cells, leg, -1, 0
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
                train = train_of(own.stages[int(cells[at, CELL.stage])], own.efforts, load_kg)
                cap_ms = sheet[at, SHEET.cap_ms] if kind == THROUGH else math.nan
                span = span_of(cells, at, cells[at, CELL.part_end])
                laid_at, count = at, _laid(track, train, span, cap_ms, run, scratch)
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
            step_s, effort_n = FIRST_STEP_S, _AFRESH
        if _enters(run) != (speed_ms, step_s, effort_n):
            run[RUN.speed_ms], run[RUN.step_s], run[RUN.effort_n] = speed_ms, step_s, effort_n
            is_alike = kind > PASSING and like[RUN.exit_square] == run[RUN.exit_square]
            if is_alike and _enters(like) == _enters(run):
                for column in range(RUN.taken_s, RUN_COLUMNS):
                    run[column] = like[column]
            else:
                train = train_of(own.stages[int(cell[CELL.stage])], own.efforts, load_kg)
                cap_ms = sheet[at, SHEET.cap_ms] if kind == THROUGH else math.nan
                span = span_of(cells, at, cell[CELL.part_end])
                if laid_at != at:
                    laid_at, count = at, _laid(track, train, span, cap_ms, run, scratch)
                _run_over(scratch.segments[:count], train, span[0], run, scratch.trace)
        (speed_ms, step_s, effort_n), taken_s = _leaves(run), taken_s + run[RUN.taken_s]
        at = int(cell[CELL.part_end])
    return taken_s


@inner
def forget_runs(figures: Floats) -> None:
    """Of the part that begins in a cell."""
    for kind in range(KINDS_OF_RUN):
        figures[FIRST_RUN + kind * RUN_COLUMNS + RUN.exit_square] = math.nan


@inner
def find_losses(
    line: LineTable, own: TrainTable, sheet: Floats, leg: Cells, trial: Trial, scratch: Scratch
) -> None:
    """Notes a leg's losses in one variant, whose stages and sheet these are."""
    cells, lists, (first, end) = own.cells, scratch.lists, leg
    block, edges, values = line.blocks[int(cells[first, CELL.block])], line.steps[0], line.steps[1]
    limit, air = int(block[BLOCK.first_limit]), int(block[BLOCK.first_air])
    brake = int(block[BLOCK.first_brake])
    rises, pieces = _list_pieces(line, own, sheet, leg, trial, lists)
    limits = _list_limits(edges[limit:air], values[limit:air], lists)
    load_kg, before_s = load_of(own.stages[int(cells[first, CELL.stage])], trial), 0.0
    for kind in range(KINDS_OF_RUN):
        if kind >= PASSING:
            ends, speeds, count = LIST.limit_edges, LIST.limits, limits
        else:
            ends, count = LIST.piece_edges, pieces
            speeds = LIST.steady if kind == FREE else LIST.capped_alike
        track = TrackSteps(
            lists[LIST.rise_edges][: rises - 1],
            lists[LIST.rises][:rises],
            edges[air : brake - 1],
            values[air:brake],
            lists[ends][: count - 1],
            lists[speeds][:count],
        )
        taken_s = _run_leg(kind, track, own, sheet, leg, load_kg, scratch)
        if kind == STARTING:
            sheet[first, SHEET.lost_starting_s] = taken_s - before_s
        elif kind == STOPPING:
            sheet[end - 1, SHEET.lost_stopping_s] = taken_s - before_s
        before_s = taken_s
    for at in range(first, end):
        times_s = sheet[at][FIRST_RUN + RUN.taken_s :]
        lost_s = times_s[PASSING * RUN_COLUMNS] - times_s[THROUGH * RUN_COLUMNS]
        sheet[at, SHEET.lost_limits_s] = lost_s
