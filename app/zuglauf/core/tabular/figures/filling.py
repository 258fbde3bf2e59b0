"""Bringing a sheet up to date: the rows' times, the supplements, and each cell's share of them."""

import math

from zuglauf.core.running.motion.segments import count_up_to
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner
from zuglauf.core.tabular.figures.columns import (
    BLOCK,
    CELL,
    HAND_BRAKED,
    LIST,
    PIECE,
    SHEET,
    TENTH_S,
    TIMING,
    LineTable,
    Scratch,
    TrainTable,
    Trial,
)
from zuglauf.core.tabular.figures.losses import Cells, find_losses, forget_runs, span_of
from zuglauf.core.tabular.figures.speeds import (
    Span,
    balancing_speed_ms,
    list_stage,
    load_of,
    metres_of,
    row_metres,
    time_rows,
    train_of,
)
from zuglauf.core.vehicles.makeup import STAGE

_NOISE_S = 0.5  # a loss this small is no loss


@inner
def rounded_up(loss_s: float) -> float:
    """A loss as a supplement: to the next tenth of a minute."""
    if _NOISE_S < loss_s < math.inf:
        return TENTH_S * math.ceil((loss_s - _NOISE_S) / TENTH_S)
    return 0.0


@inner
def _tail_m(cell: Floats, stage: Floats, load_kg: float) -> float:
    """Surely behind the tail of a train that enters a cell."""
    length_m = stage[STAGE.engines_length_m] + load_kg * stage[STAGE.length_m_per_kg]
    return float(cell[CELL.start_m] - length_m - 1)


@inner
def changed_at(line: LineTable, cell: Floats, stage: Floats, load_kg: float) -> tuple[float, float]:
    """When the line last changed for a train in a cell, and when the pieces under its tail did.

    The tail feels all limits, but the pieces only of its own leg.
    """
    blocks, index, tail_m = line.blocks, int(cell[CELL.block]), _tail_m(cell, stage, load_kg)
    latest, behind = max(blocks[index, BLOCK.form_at], blocks[index, BLOCK.falls_at]), 0.0
    while index > 0 and blocks[index, BLOCK.start_m] > tail_m:
        index -= 1
        latest = max(latest, blocks[index, BLOCK.limits_at])
        behind = max(behind, blocks[index, BLOCK.form_at])
    return float(latest), behind


@inner
def begins_afresh(line: LineTable, cell: Floats) -> bool:
    """Whether no speed is carried into a cell: it begins a block section, behind no crest."""
    block = line.blocks[int(cell[CELL.block])]
    behind_crest = line.pieces[int(block[BLOCK.first_piece]), PIECE.behind_crest] > 0
    begins = cell[CELL.start_m] == block[BLOCK.start_m] and not behind_crest
    return bool(begins or cell[CELL.sets_out] > 0)


@inner
def _caps_ms(steps: Floats, block: Floats, stage: Floats, span: Span) -> tuple[float, float]:
    """By the block section's limit, and by the brakes."""
    index = int(block[BLOCK.first_brake])
    index += count_up_to(steps[0][index : int(block[BLOCK.end_brake])], span[0])
    brakes_ms = steps[1, index]
    while steps[0, index] < span[1]:
        index += 1
        brakes_ms = min(brakes_ms, steps[1, index])
    if stage[HAND_BRAKED]:
        return block[BLOCK.limit_ms], brakes_ms
    return min(block[BLOCK.limit_ms], brakes_ms), math.inf  # form III has no column for the brakes


@inner
def _share_rows(
    form: tuple[Floats, Floats], timings: Floats, span: Span, cell: Floats, figures: Floats
) -> None:
    """A cell's running time, with each row's spread evenly over its pieces, and its entry."""
    (pieces, rows), own = form, (cell[CELL.start_m], cell[CELL.end_m])
    running_s, entry_ms = 0.0, math.nan
    for index in range(len(rows)):
        inside_m, whole_m = (
            row_metres(pieces, rows[index], own),
            row_metres(pieces, rows[index], span),
        )
        if inside_m:
            time_s = timings[index, TIMING.time_s]
            running_s += time_s if own == span else time_s * inside_m / whole_m
        for piece in range(len(pieces)):
            start_m = pieces[piece, PIECE.start_m]
            is_there = start_m <= own[0] and metres_of(pieces, piece, rows[index], own) > 0
            if is_there and math.isnan(entry_ms):
                entry_ms = timings[index, TIMING.entry_ms if start_m == own[0] else TIMING.speed_ms]
    figures[SHEET.running_s] = running_s
    figures[SHEET.entry_ms] = math.inf if math.isnan(entry_ms) else entry_ms


@inner
def _time_blocks(
    line: LineTable,
    own: TrainTable,
    sheet: Floats,
    stretch: Cells,
    trial: Trial,
    scratch: Scratch,
    variant: int,
) -> bool:
    """Times the rows of the blocks that have changed. Returns whether there were any."""
    cells, at, from_ms, has_changed = own.cells, stretch[0], math.inf, False
    while at < stretch[1]:
        cell, figures, end = cells[at], sheet[at], int(cells[at, CELL.block_end])
        block = line.blocks[int(cell[CELL.block])]
        from_ms = math.inf if begins_afresh(line, cell) else from_ms
        if figures[SHEET.rows_at] < block[BLOCK.form_at] or figures[SHEET.from_ms] != from_ms:
            stage = own.stages[int(cell[CELL.stage])]
            train = train_of(stage, own.efforts, load_of(stage, trial))
            list_stage(own, cell, trial, scratch.lists)
            has_changed = True
            form = (
                line.pieces[int(block[BLOCK.first_piece]) : int(block[BLOCK.end_piece])],
                line.rows[int(block[BLOCK.first_row]) : int(block[BLOCK.end_row])],
            )
            span = span_of(cells, at, cell[CELL.block_end])
            caps_ms = _caps_ms(line.steps, block, stage, span)
            timings = scratch.timings[at % len(scratch.timings), variant]
            onward_ms = time_rows(form, span, train, caps_ms, from_ms, scratch.lists, timings)
            figures[SHEET.rows_at] = block[BLOCK.form_at]
            figures[SHEET.from_ms], figures[SHEET.onward_ms] = from_ms, onward_ms
            for index in range(at, end):
                sheet[index, SHEET.cap_ms] = min(caps_ms[0], caps_ms[1])
                _share_rows(form, timings, span, cells[index], sheet[index])
        from_ms, at = figures[SHEET.onward_ms], end
    return has_changed


@inner
def _tail_ms(line: LineTable, own: TrainTable, at: int, trial: Trial, lists: Floats) -> float:
    """As `SHEET.tail_ms`, for the part that begins in a cell."""
    cell, stage = own.cells[at], own.stages[int(own.cells[at, CELL.stage])]
    if at == cell[CELL.leg_first]:
        return math.inf
    behind = own.cells[int(own.cells[at - 1, CELL.part_first])]
    piece = line.pieces[int(line.blocks[int(behind[CELL.block]), BLOCK.end_piece]) - 1]
    start_m = max(piece[PIECE.start_m], behind[CELL.start_m])
    if start_m >= _tail_m(cell, stage, load_of(stage, trial)):
        return math.nan
    list_stage(own, behind, trial, lists)
    steady_ms = 0.0 if piece[PIECE.falls] else balancing_speed_ms(lists, piece[PIECE.rise_permille])
    return float(min(steady_ms if steady_ms else math.inf, stage[STAGE.top_speed_ms]))


@inner
def _outdate(
    line: LineTable, own: TrainTable, sheet: Floats, leg: Cells, trial: Trial, lists: Floats
) -> bool:
    """Forgets the runs of a leg's parts that have changed. Returns whether any are to be made."""
    cells, at = own.cells, leg[0]
    is_stale = sheet[at, SHEET.entered_ms] != sheet[at, SHEET.entry_ms]
    sheet[at, SHEET.entered_ms] = sheet[at, SHEET.entry_ms]
    while at < leg[1]:
        stage, figures = own.stages[int(cells[at, CELL.stage])], sheet[at]
        latest, behind = changed_at(line, cells[at], stage, load_of(stage, trial))
        if figures[SHEET.runs_at] < max(latest, behind):
            tail_ms = _tail_ms(line, own, at, trial, lists)
            if figures[SHEET.runs_at] < latest or figures[SHEET.tail_ms] != tail_ms:
                is_stale = True
                forget_runs(figures)
            figures[SHEET.runs_at], figures[SHEET.tail_ms] = max(latest, behind), tail_ms
        at = int(cells[at, CELL.part_end])
    return bool(is_stale)


@inner
def _unless_own(time_s: float, own_s: float) -> float:
    return time_s if math.isnan(own_s) else own_s


@inner
def _give_supplements(cells: Floats, sheet: Floats, leg: Cells) -> None:
    """A leg's losses rounded up; one that goes on past a block post only once."""
    at, last = leg[0], leg[1] - 1
    starting_s = rounded_up(sheet[at, SHEET.lost_starting_s])
    stopping_s = rounded_up(sheet[last, SHEET.lost_stopping_s])
    sheet[at, SHEET.starting_s] = _unless_own(starting_s, cells[at, CELL.own_starting_s])
    sheet[last, SHEET.stopping_s] = _unless_own(stopping_s, cells[last, CELL.own_stopping_s])
    lost_s = given_s = 0.0
    while at <= last:
        is_loss = rounded_up(sheet[at, SHEET.lost_limits_s]) > 0
        if not (is_loss and cells[at, CELL.after_post] > 0):
            lost_s = given_s = 0.0
        lost_s += sheet[at, SHEET.lost_limits_s] if is_loss else 0.0
        more_s = rounded_up(lost_s) - given_s
        sheet[at, SHEET.limits_s] = _unless_own(more_s, cells[at, CELL.own_limits_s])
        given_s, at = given_s + more_s, int(cells[at, CELL.part_end])


@inner
def _add_up(cells: Floats, sheet: Floats, stretch: Cells) -> None:
    """Each cell's running time with its supplements. That for limits is spread over its part."""
    for at in range(stretch[0], stretch[1]):
        cell, figures, part = cells[at], sheet[at], int(cells[at, CELL.part_first])
        start_m, end_m = span_of(cells, part, cell[CELL.part_end])
        share = (cell[CELL.end_m] - cell[CELL.start_m]) / (end_m - start_m)
        added_s = figures[SHEET.starting_s] + sheet[part, SHEET.limits_s] * share
        sum_s = figures[SHEET.running_s] + (added_s + figures[SHEET.stopping_s])
        figures[SHEET.sum_s] = figures[SHEET.time_s] = sum_s


@inner
def _hold_to(scheduled: Floats, sheet: Floats, cells: Floats, stretch: Cells) -> None:
    """No block, and no cell of one, is taken longer than in the scheduled variant."""
    first = stretch[0]
    while first < stretch[1]:
        end, scheduled_s, own_s, gained_s = int(cells[first, CELL.block_end]), 0.0, 0.0, 0.0
        for at in range(first, end):
            most_s, time_s = scheduled[at, SHEET.sum_s], sheet[at, SHEET.sum_s]
            scheduled_s, own_s = scheduled_s + most_s, own_s + time_s
            sheet[at, SHEET.time_s] = time_s if time_s < most_s or math.isnan(most_s) else most_s
            gained_s += most_s - sheet[at, SHEET.time_s]
        if gained_s > 0 and end - first > 1:
            share = max(scheduled_s - own_s, 0.0) / gained_s
            for at in range(first, end):
                most_s = scheduled[at, SHEET.sum_s]
                sheet[at, SHEET.time_s] = most_s - share * (most_s - sheet[at, SHEET.time_s])
        first = end


@inner
def fill(
    line: LineTable,
    train: TrainTable,
    sheet: Floats,
    stretch: Cells,
    trial: Trial,
    scratch: Scratch,
) -> None:
    """Brings a sheet up to date between two stops, of which the first `begins_afresh`.

    Its first variant must be the scheduled one.
    """
    cells, has_changed = train.cells, False
    for variant in range(len(sheet)):
        own, figures = TrainTable(cells, train.stages[variant], train.efforts), sheet[variant]
        scratch.lists[LIST.listed, 0] = -1.0
        has_changed |= _time_blocks(line, own, figures, stretch, trial, scratch, variant)
        first = stretch[0]
        while first < stretch[1]:
            leg = first, int(cells[first, CELL.leg_end])
            if _outdate(line, own, figures, leg, trial, scratch.lists):
                find_losses(line, own, figures, leg, trial, scratch)
                _give_supplements(cells, figures, leg)
                has_changed = True
            first = leg[1]
        if has_changed:
            _add_up(cells, figures, stretch)
        if has_changed and variant:
            _hold_to(sheet[0], figures, cells, stretch)
