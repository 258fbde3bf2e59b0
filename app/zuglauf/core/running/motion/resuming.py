"""Running many legs again only where their track has changed. Compiled, so import it late.

A leg is run from piece to piece (see `segments`), and the state in which the train enters each is
kept. After an edit it goes on from the piece before the change, until it enters one as it did
before. From there its times are the old ones, all later or earlier by the same amount. That is what
a run of the whole leg gives, to the last bit. Each stage of a leg has its own pieces, and hands on
the braking to the stage before it, and its speed and time to the next.
"""

import math

import numpy as np

from zuglauf.core.running.motion.forces import Traction, effort_at
from zuglauf.core.running.motion.integrator import EXACT_UP_TO_S, Recording, integrate
from zuglauf.core.running.motion.leg_kernel import body_of, time_at
from zuglauf.core.running.motion.pulling import FIRST_STEP_S
from zuglauf.core.running.motion.segments import (
    SEGMENT_COLUMNS,
    Body,
    brake_back,
    count_up_to,
    lay_piece,
    piece_end,
)
from zuglauf.core.running.motion.tables import (
    DISTANCE,
    END_ENTRY,
    END_PLACE,
    ENTRY,
    FIRST_ENTRY,
    FIRST_PLACE,
    PIECE_M,
    SPEED,
    TIME,
    TRACE_COLUMNS,
    Arrays,
    TrackSteps,
)
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import NO, YES, compiled_long, inner
from zuglauf.core.vehicles.makeup import STAGE

_UNCHANGED = -1  # for a stage's first and last changed row


@inner
def _row_of(entries: Floats, x: float, span: tuple[float, float]) -> int:
    """The row of the piece that starts at x. The last row stands for the stage's end."""
    if x == span[1]:
        return len(entries) - 1
    return math.floor(x / PIECE_M) - math.floor(span[0] / PIECE_M)


@inner
def _divide(
    edges: Floats, entries: Floats, span: tuple[float, float], change: tuple[float, float]
) -> tuple[int, int]:
    """Finds the pieces anew where the train meets a change. Returns the first and the last row."""
    first = 0
    for row in range(len(entries) - 1):
        first = row if entries[row, ENTRY.start_m] <= change[0] else first
    row, x = first, entries[first, ENTRY.start_m] if first else span[0]
    while True:
        ahead = piece_end(edges, x, span[1])
        following = _row_of(entries, ahead, span)
        entries[row, ENTRY.start_m], entries[row, ENTRY.end_m] = x, ahead
        for between in range(row + 1, following):
            entries[between, ENTRY.start_m] = math.nan
        if ahead == span[1] or (ahead > change[1] and entries[following, ENTRY.start_m] == ahead):
            return first, row
        row, x = following, ahead


@inner
def _laid(
    track: TrackSteps, body: Body, entry: Floats, end_square: float, table: Floats
) -> tuple[int, float]:
    count = lay_piece(track, body, (entry[ENTRY.start_m], entry[ENTRY.end_m]), table)
    return count, brake_back(table[:count], body, end_square)


@inner
def _brake_for(
    track: TrackSteps,
    body: Body,
    entries: Floats,
    span: tuple[float, float],
    changed: tuple[int, int],
    table: Floats,
) -> int:
    """Follows the braking curves back from the changed pieces. Returns the first that differs."""
    first, row = changed
    square = entries[_row_of(entries, entries[row, ENTRY.end_m], span), ENTRY.allowed_square]
    while True:
        if not math.isnan(entries[row, ENTRY.start_m]):
            _, square = _laid(track, body, entries[row], square, table)
            is_as_before = row <= first and square == entries[row, ENTRY.allowed_square]
            entries[row, ENTRY.allowed_square] = square
            if row == 0 or is_as_before:
                return row
        row -= 1


@inner
def _delay(entries: Floats, times: Floats, to_s: float) -> None:
    """Shifts all these times, so that the first entry is at this one."""
    later_s = to_s - entries[0, ENTRY.time_s]
    for row in range(1, len(entries)):
        entries[row, ENTRY.time_s] += later_s
    for place in range(len(times)):
        times[place] += later_s
    entries[0, ENTRY.time_s] = to_s


@inner
def _run_on(
    track: TrackSteps,
    train: tuple[Body, Traction],
    entries: Floats,
    span: tuple[float, float],
    changed: tuple[int, int],
    timed: tuple[Floats, Floats],
    scratch: tuple[Floats, Floats],
) -> bool:
    """Runs from the first changed piece until it is as before. False if it does not get there."""
    (body, traction), (row, last), (places, times), (table, trace) = train, changed, timed, scratch
    place = count_up_to(places, entries[row, ENTRY.start_m]) if row else 0
    while row < len(entries) - 1:
        entry = entries[row]
        row_ahead = _row_of(entries, entry[ENTRY.end_m], span)
        ahead, is_last = entries[row_ahead], row_ahead == len(entries) - 1
        segments, _ = _laid(track, body, entry, ahead[ENTRY.allowed_square], table)
        trace[0, DISTANCE], trace[0, SPEED] = entry[ENTRY.start_m], entry[ENTRY.speed_ms]
        trace[0, TIME], pace = entry[ENTRY.time_s], (entry[ENTRY.step_s], entry[ENTRY.effort_n])
        count, _, _, _, missing, pace = integrate(
            table[:segments], body, traction, Recording(trace, 1, NO), pace
        )
        if count == 0 or not math.isnan(missing):
            return False
        while place < len(places) and (is_last or places[place] <= entry[ENTRY.end_m]):
            times[place] = time_at(trace[:count], places[place], NO)
            place += 1
        speed, time_s = trace[count - 1, SPEED], trace[count - 1, TIME]
        was = ahead[ENTRY.speed_ms], ahead[ENTRY.step_s], ahead[ENTRY.effort_n]
        if row >= last and was == (speed, pace[0], pace[1]):
            _delay(entries[row_ahead:], times[place:], time_s)
            break
        ahead[ENTRY.speed_ms], ahead[ENTRY.time_s] = speed, time_s
        ahead[ENTRY.step_s], ahead[ENTRY.effort_n] = pace
        row = row_ahead
    return True


@inner
def _changed_rows(
    track: TrackSteps,
    body: Body,
    entries: Floats,
    span: tuple[float, float],
    met: tuple[float, float],
    exit_speed: float,
    table: Floats,
) -> tuple[int, int]:
    """A stage's first and last piece to be run again, for its track or the speed at its end."""
    first, last = _UNCHANGED, _UNCHANGED
    if met[0] < span[1] and span[0] < met[1]:
        first, last = _divide(track.rise_edges, entries, span, met)
    if entries[-1, ENTRY.allowed_square] != exit_speed * exit_speed:
        entries[-1, ENTRY.allowed_square], last = exit_speed * exit_speed, len(entries) - 2
        while math.isnan(entries[last, ENTRY.start_m]):
            last -= 1
        first = last if first == _UNCHANGED else first
    if first == _UNCHANGED:
        return first, last
    return _brake_for(track, body, entries, span, (first, last), table), last


@compiled_long
def resume_legs(
    track_steps: Arrays,
    change_m: tuple[float, float],
    which: Ints,
    stage_table: Arrays,
    parts: Ints,
    known: Arrays,
) -> None:
    """Brings what is `known` of some legs up to date: their entries, and their places' times.

    `which` has each leg's first stage and the one after its last. The stage table comes with each
    stage's load, and their places in order. A leg that stalls, or takes very long, gets NaN for
    its times and is run whole the next time.
    """
    track, (stages, speeds, efforts, loads_kg, places_m) = TrackSteps(*track_steps), stage_table
    all_entries, times_s = known
    most = 2 * (len(track.rise_edges) + len(track.air_edges) + len(track.limit_edges)) + 2
    scratch = np.empty((most, SEGMENT_COLUMNS)), np.empty((4096 + 4 * most, TRACE_COLUMNS))
    changed = np.empty((len(stages), 2), np.int64)
    for leg in range(len(which)):
        first_stage, end_stage = which[leg, 0], which[leg, 1]
        first_entry = parts[first_stage, FIRST_ENTRY]
        is_new = math.isnan(all_entries[first_entry, ENTRY.start_m])
        speed, is_touched = 0.0, False
        for nth in range(end_stage - 1, first_stage - 1, -1):
            span = stages[nth, STAGE.start_m], stages[nth, STAGE.end_m]
            entries = all_entries[parts[nth, FIRST_ENTRY] : parts[nth, END_ENTRY]]
            body = body_of(stages[nth], loads_kg[nth], YES)
            met = change_m[0] - 1, change_m[1] + body.length_m + 1  # by the head
            met = (-math.inf, math.inf) if is_new else met
            first, last = _changed_rows(track, body, entries, span, met, speed, scratch[0])
            changed[nth, 0], changed[nth, 1] = first, last
            speed, is_touched = math.sqrt(entries[0, ENTRY.allowed_square]), is_touched or last >= 0
        speed, time_s = 0.0, 0.0
        for nth in range(first_stage, end_stage if is_touched else first_stage):
            entries = all_entries[parts[nth, FIRST_ENTRY] : parts[nth, END_ENTRY]]
            own = slice(parts[nth, FIRST_PLACE], parts[nth, END_PLACE])
            timed, first, last = (places_m[own], times_s[own]), changed[nth, 0], changed[nth, 1]
            _delay(entries, timed[1], time_s)
            if entries[0, ENTRY.speed_ms] != speed:
                entries[0, ENTRY.speed_ms], first, last = speed, 0, max(last, 0)
            if first != _UNCHANGED:
                own = slice(int(stages[nth, STAGE.first_point]), int(stages[nth, STAGE.end_point]))
                per_ms = 1 / (speeds[own][-1] - speeds[own][-2])
                traction = Traction(speeds[own], efforts[own], per_ms)
                entries[0, ENTRY.step_s] = FIRST_STEP_S
                entries[0, ENTRY.effort_n] = effort_at(traction, speed)
                train = body_of(stages[nth], loads_kg[nth], YES), traction
                span = stages[nth, STAGE.start_m], stages[nth, STAGE.end_m]
                if not _run_on(track, train, entries, span, (first, last), timed, scratch):
                    time_s = math.inf
                    break
            speed, time_s = entries[-1, ENTRY.speed_ms], entries[-1, ENTRY.time_s]
        if time_s >= EXACT_UP_TO_S:
            all_entries[first_entry, ENTRY.start_m] = math.nan
            for place in range(parts[first_stage, FIRST_PLACE], parts[end_stage - 1, END_PLACE]):
                times_s[place] = math.nan
