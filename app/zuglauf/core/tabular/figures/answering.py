"""Answering what is asked about trains' legs, with the trial loads that the searches want."""

import math
from typing import NamedTuple

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import compiled_long, inner
from zuglauf.core.tabular.figures.columns import (
    AS_LOADED,
    ASKED,
    BLOCK,
    CELL,
    FIRST_GAP,
    FIRST_RUN,
    FIRST_SUPPLEMENT,
    LAST_USED,
    LATE_S,
    LOAD_KG,
    LOAD_NUMBER,
    OF_KG,
    OF_LOAD,
    OF_TRAIN,
    RUN_KG,
    RUN_LEG,
    SHEET,
    SLOT,
    SPARE_S,
    TRIED_KG,
    Inquiries,
    LineTable,
    Scratch,
    Sheets,
    TrainTable,
    Trial,
)
from zuglauf.core.tabular.figures.filling import begins_afresh, changed_at, fill
from zuglauf.core.tabular.figures.losses import Cells
from zuglauf.core.tabular.figures.searching import TriedLeg, answer, lacks_trial
from zuglauf.core.vehicles.makeup import STAGE


class _Leg(NamedTuple):
    cells: Cells
    stretch: Cells  # to the stops that share no block section and no crest with what is beyond
    gaps: tuple[int, int]
    parts: int


@inner
def _leg_at(line: LineTable, cells: Floats, first: int) -> _Leg:
    end, parts = int(cells[first, CELL.leg_end]), 0
    from_cell, to_cell = first, end
    while not begins_afresh(line, cells[from_cell]):
        from_cell = int(cells[from_cell - 1, CELL.leg_first])
    while to_cell < cells[0, CELL.journey_end] and not cells[to_cell, CELL.sets_out]:
        cell = cells[to_cell]
        if cell[CELL.start_m] == line.blocks[int(cell[CELL.block]), BLOCK.start_m]:
            break
        to_cell = int(cell[CELL.leg_end])
    for at in range(first, end):
        parts += cells[at, CELL.part_first] == at
    gaps = int(cells[first, CELL.gap]), int(cells[end - 1, CELL.gap]) + 1
    return _Leg((first, end), (from_cell, to_cell), gaps, parts)


@inner
def _take_slot(slot: Floats, known: Floats, asked: Floats, leg: _Leg) -> None:
    """Forgets the answers about a leg whose booked times have changed."""
    for gap in range(leg.gaps[0], leg.gaps[1]):
        for column in range(slot.shape[1]):
            if known[gap, column] != slot[gap, column]:
                known[gap, column] = slot[gap, column]
                for turn in range(len(asked)):
                    asked[turn, ASKED.answered_at] = 0.0


@inner
def _stretch_changed_at(
    line: LineTable, train: TrainTable, stretch: Cells, most_kg: float
) -> float:
    latest = 0.0
    for at in range(stretch[0], stretch[1]):
        stage = train.stages[0, int(train.cells[at, CELL.stage])]
        load_kg = max(most_kg, stage[LOAD_KG])
        latest = max(latest, changed_at(line, train.cells[at], stage, load_kg)[0])
    return latest


@inner
def _add_up_gaps(cells: Floats, sheet: Floats, leg: _Leg, gaps_s: Floats) -> None:
    """A leg's times from each station to the next, in each variant."""
    for variant in range(len(sheet)):
        for at in range(leg.cells[0], leg.cells[1]):
            gap = int(cells[at, CELL.gap])
            before_s = gaps_s[variant, gap] if at and cells[at - 1, CELL.gap] == gap else 0.0
            gaps_s[variant, gap] = before_s + sheet[variant, at, SHEET.time_s]


@inner
def _trial_sheet(sheets: Sheets, row: int, trial: Trial) -> int:
    """The one that has this trial, or else the one used longest ago, wiped but for its runs."""
    labels, found, oldest, newest = sheets.labels, -1, 0, 0.0
    for index in range(len(labels)):
        label = labels[index]
        if label[OF_KG] == trial[1] and label[OF_TRAIN] == row and label[OF_LOAD] == trial[0]:
            found = index if label[LAST_USED] else found
        oldest = index if label[LAST_USED] < labels[oldest, LAST_USED] else oldest
        newest = max(newest, label[LAST_USED])
    if found < 0:
        found, sheet = oldest, sheets.tried[oldest]
        labels[found, OF_TRAIN] = row
        labels[found, OF_LOAD], labels[found, OF_KG] = trial
        for variant in range(sheet.shape[0]):
            for at in range(sheet.shape[1]):
                for column in range(FIRST_RUN):
                    sheet[variant, at, column] = 0.0
    labels[found, LAST_USED] = newest + 1
    return found


@inner
def _run_at(runs: Floats, slot: Floats, leg: _Leg, nth: int, load_kg: float) -> int:
    """The row of the dynamic run that books some of a leg: 0 if none does, and -1 if it lacks."""
    found = 0
    for gap in range(leg.gaps[0], leg.gaps[1]):
        found = -1 if slot[gap, SLOT.eased] else found
    for row in range(len(runs) if found else 0):
        found = row if runs[row, RUN_LEG] == nth and runs[row, RUN_KG] == load_kg else found
    return found


@inner
def _note_lateness(
    cells: Floats, sheet: Floats, slot: Floats, leg: _Leg, run: Floats, trial: Floats
) -> None:
    """How late it is on its tightest span, and what its shortest time has to spare there."""
    late_s = short_s = -math.inf
    gap_s = least_s = scheduled_s = shortest_s = 0.0
    for at in range(leg.stretch[0], leg.cells[1]):
        gap = int(cells[at, CELL.gap])
        asks, times_s = slot[gap], (sheet[0, at, SHEET.time_s], sheet[1, at, SHEET.time_s])
        if math.isnan(times_s[0] + times_s[1]) and not asks[SLOT.eased]:  # it does not get through
            late_s = short_s = math.inf
        if at < leg.cells[0]:
            continue
        gap_s, least_s = gap_s + times_s[0], least_s + times_s[1]
        if at + 1 < leg.cells[1] and cells[at + 1, CELL.gap] == gap:
            continue
        if asks[SLOT.eased]:
            least_s = run[FIRST_GAP + gap - leg.gaps[0]]
            gap_s = least_s * asks[SLOT.eased]
        scheduled_s, shortest_s = scheduled_s + (gap_s + asks[SLOT.added_s]), shortest_s + least_s
        gap_s = least_s = 0.0
        if math.isnan(scheduled_s + shortest_s):
            late_s = short_s = math.inf
        elif asks[SLOT.booked_s]:
            booked_s = asks[SLOT.booked_s]
            short_s = max(short_s, shortest_s - booked_s)
            late_s = max(late_s, short_s, scheduled_s - asks[SLOT.rounding_s] - booked_s)
            scheduled_s = shortest_s = 0.0
    trial[LATE_S], trial[SPARE_S] = late_s, -short_s


@inner
def _note_supplements(cells: Floats, shortest: Floats, leg: _Leg, trial: Floats) -> None:
    at, end = leg.cells
    given, lost = trial[FIRST_SUPPLEMENT:], trial[FIRST_SUPPLEMENT + leg.parts + 2 :]
    given[0], lost[0] = shortest[at, SHEET.starting_s], shortest[at, SHEET.lost_starting_s]
    last = shortest[end - 1]
    given[1], lost[1] = last[SHEET.stopping_s], last[SHEET.lost_stopping_s]
    for index in range(2, leg.parts + 2):
        given[index], lost[index] = shortest[at, SHEET.limits_s], shortest[at, SHEET.lost_limits_s]
        at = int(cells[at, CELL.part_end])


@compiled_long
def work_off(
    line: LineTable,
    trains: TrainTable,
    sheets: Sheets,
    rows: Ints,
    inquiries: Inquiries,
    which: Ints,
    scratch: Scratch,
) -> tuple[int, float]:
    """Brings some trains' sheets up to date, and the answers to some inquiries' open questions.

    It breaks off with a leg and a load if it lacks their dynamic run, and with a leg and NaN if it
    lacks room for its trials. Else the leg is -1. As two kernels, `fill` would be compiled twice.
    """
    for row in rows:
        cells = trains.cells[row]
        train = TrainTable(cells, trains.stages[row], trains.efforts)
        sheet, first = sheets.own[row], int(cells[0, CELL.leg_first])
        while first < cells[0, CELL.journey_end]:
            leg = _leg_at(line, cells, first)
            latest = _stretch_changed_at(line, train, leg.stretch, 0.0)
            if sheet[0, first, SHEET.leg_at] < latest:
                sheet[0, first, SHEET.leg_at] = latest
                fill(line, train, sheet, leg.stretch, AS_LOADED, scratch)
                _add_up_gaps(cells, sheet, leg, sheets.gaps_s[row])
            first = leg.cells[1]
    trials, spans = sheets.trials, sheets.spans
    for index in which:
        row, slot = inquiries.trains[index], inquiries.slots[index]
        cells = trains.cells[row]
        train = TrainTable(cells, trains.stages[row], trains.efforts)
        first = nth = int(cells[0, CELL.leg_first])
        while first < cells[0, CELL.journey_end]:
            leg, asked = _leg_at(line, cells, first), inquiries.asked[index, nth]
            stage, count = train.stages[0, int(cells[first, CELL.stage])], 1
            is_pinned = slot[leg.gaps[0], SLOT.is_pinned] > 0
            own_kg, engines_kg = stage[LOAD_KG], stage[STAGE.engines_kg]
            _take_slot(slot, inquiries.known[index], asked, leg)
            for turn in range(len(asked)):
                each, load_kg = asked[turn], asked[turn, ASKED.load_kg]
                if math.isnan(load_kg) or not each[ASKED.is_open]:
                    continue
                latest = _stretch_changed_at(line, train, leg.stretch, load_kg)
                while each[ASKED.answered_at] < latest:
                    tried = TriedLeg(
                        trials[:count], spans, leg.parts + 2, own_kg, engines_kg, is_pinned
                    )
                    trials[0, TRIED_KG] = math.nan
                    found = answer(tried, each[ASKED.question], load_kg, each[ASKED.guess_kg])
                    if not lacks_trial(tried):
                        inquiries.changed[index] += found != each[ASKED.answer]
                        each[ASKED.answer], each[ASKED.answered_at] = found, latest
                        break
                    wanted_kg = trials[0, TRIED_KG]
                    run = _run_at(inquiries.runs, slot, leg, nth, wanted_kg)
                    if run < 0:
                        return nth, wanted_kg
                    if count == len(trials):
                        return nth, math.nan
                    trial, sheet = AS_LOADED, sheets.own[row]
                    if wanted_kg != own_kg:
                        trial = stage[LOAD_NUMBER], wanted_kg
                        sheet = sheets.tried[_trial_sheet(sheets, row, trial)]
                    if sheet[0, first, SHEET.leg_at] < latest:  # as a trial sheet's always is
                        fill(line, train, sheet, leg.stretch, trial, scratch)
                    trials[count, TRIED_KG] = wanted_kg
                    _note_lateness(cells, sheet, slot, leg, inquiries.runs[run], trials[count])
                    _note_supplements(cells, sheet[1], leg, trials[count])
                    count += 1
            first, nth = leg.cells[1], nth + 1
    return -1, math.nan
