"""Fitting a train's runs and dwells between its pins, and rounding. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import compiled, inner
from zuglauf.core.timetable.booked_times import (
    GAP_COLUMNS,
    IS_MARK,
    IS_RUN,
    LEAST,
    LEFT,
    LENGTH,
    REACHED,
    REVERSES,
    WANTED,
)

# What is noted of the time between two pins, by their events: whether it cuts into the margin,
# and whether it is short, with what it gives and needs, and the stand that is cut (or -1).
_NOTE_COLUMNS = 7
_START, _END, _IS_HURRIED, _IS_SHORT, _GIVEN, _NEEDED, _TURN = range(_NOTE_COLUMNS)
_EVENT, _TIME = range(2)  # of a pin


@inner
def _up_to_step(time_s: float, step_s: float) -> float:
    return step_s * float(np.ceil(time_s / step_s - 1e-9))


@inner
def _pass(
    times: Floats, whole_s: float, ahead_s: float, from_s: float, taken_s: float, step_s: float
) -> None:
    """Turns the exact times from a leg's start into passing times, which are only rounded."""
    pace = 1.0
    if abs(ahead_s) > step_s / 2:
        # The leg does not start at its rounded exact time, so the train follows its booked one.
        ahead_s, pace = 0.0, taken_s / (whole_s if whole_s else 1.0)
    for index in range(len(times)):
        steps = np.trunc((ahead_s + pace * times[index]) / step_s + 0.5)
        times[index] = from_s + min(step_s * steps, taken_s)


@inner
def _round(gaps: Floats, step_s: float, booked_s: float, times: Floats) -> None:
    """The running total in whole seconds: each leg in whole steps, and none under its least.

    A leg is the runs from one stop, or one end of `gaps`, to the next.
    """
    count, first = len(gaps), 0
    ahead_s = leg_s = leg_least_s = 0.0  # ahead: the exact time, of the booked one
    for index in range(count + 1):
        wanted_s = gaps[index, WANTED] if index < count else math.nan
        if not math.isnan(wanted_s) and gaps[index, IS_RUN]:
            leg_s += wanted_s
            leg_least_s += gaps[index, LEAST]
            times[index] = leg_s
            continue
        if first < index:
            taken_s = step_s * np.trunc((ahead_s + leg_s) / step_s + 0.5)
            if taken_s < leg_least_s:
                taken_s = _up_to_step(leg_least_s, step_s)
            _pass(times[first : index - 1], leg_s, ahead_s, booked_s, taken_s, step_s)
            ahead_s += leg_s - taken_s
            booked_s += taken_s
            times[index - 1], leg_s, leg_least_s = booked_s, 0.0, 0.0
        if math.isnan(wanted_s):
            for unknown in range(index, count):
                times[unknown] = math.nan
            return
        taken_s = np.trunc(wanted_s + 0.5)
        ahead_s += wanted_s - taken_s
        booked_s += taken_s
        times[index], first = booked_s, index + 1


@inner
def _total(gaps: Floats, column: int, of_runs: float, of_dwells: float) -> float:
    """The sum of a column over the runs, the dwells or both."""
    total = 0.0
    for index in range(len(gaps)):
        if of_runs if gaps[index, IS_RUN] else of_dwells:
            total += gaps[index, column]
    return total


@inner
def _scale(gaps: Floats, given_s: float, step_s: float, times: Floats) -> None:
    total_s = _total(gaps, WANTED, 1.0, 1.0)
    for index in range(len(gaps)):
        scaled_s = gaps[index, WANTED] * max(given_s, 0.0) / (total_s if total_s else 1.0)
        gaps[index, WANTED], gaps[index, LEAST] = scaled_s, 0.0
    _round(gaps, step_s, 0.0, times[1:])
    for index in range(1, len(gaps)):
        times[index] = min(times[index], given_s)


@inner
def _end_at(gaps: Floats, given_s: float, step_s: float, times: Floats, exact_s: Floats) -> bool:
    """Rounded times that end on the pin with no leg or dwell under its least, if there are such."""
    end, legs = len(gaps), 0
    _round(gaps, step_s, 0.0, times[1:])
    times[0], times[end], exact_s[0] = 0.0, given_s, 0.0
    for index in range(end):
        exact_s[index + 1] = exact_s[index] + gaps[index, WANTED]
        if gaps[index, IS_RUN] and not (index and gaps[index - 1, IS_RUN]):
            legs += 1
    while end:
        start = end - 1
        while start and gaps[start, IS_RUN] and gaps[start - 1, IS_RUN]:
            start -= 1
        grain_s = step_s if legs > 1 and gaps[start, IS_RUN] else 1.0
        least_s = _up_to_step(_total(gaps[start:end], LEAST, 1.0, 1.0), grain_s)
        times[start] = from_s = min(times[start], times[end] - least_s)
        for index in range(start + 1, end):
            times[index] = exact_s[index] - exact_s[start]
        whole_s, ahead_s = exact_s[end] - exact_s[start], exact_s[start] - from_s
        _pass(times[start + 1 : end], whole_s, ahead_s, from_s, times[end] - from_s, step_s)
        end = start
    return bool(times[0] >= 0)


@inner
def _fit(gaps: Floats, given_s: float, step_s: float, times: Floats, scratch: Floats) -> None:
    """The running total at the events between two pins. It changes the gaps."""
    if not _total(gaps, IS_RUN, 1.0, 0.0):
        return
    wanted_s, least_s = _total(gaps, WANTED, 1.0, 0.0), _total(gaps, LEAST, 1.0, 0.0)
    running_s = given_s - _total(gaps, WANTED, 0.0, 1.0)
    if math.isnan(wanted_s):  # no physics to go by: an even speed between the pins
        pace = 1 / _total(gaps, LENGTH, 1.0, 0.0)
        pace *= max(running_s, 1.0 if _total(gaps, REVERSES, 0.0, 1.0) else given_s / 2)
        for index in range(len(gaps)):
            if gaps[index, IS_RUN]:
                gaps[index, WANTED] = gaps[index, LENGTH] * pace
    elif not running_s < least_s:
        for index in range(len(gaps)):
            own_s, own_least_s = gaps[index, WANTED], gaps[index, LEAST]
            if gaps[index, IS_RUN] and running_s >= wanted_s:
                gaps[index, WANTED] = own_s * running_s / wanted_s
            elif gaps[index, IS_RUN]:
                margin_kept = (running_s - least_s) / (wanted_s - least_s)
                gaps[index, WANTED] = own_least_s + margin_kept * (own_s - own_least_s)
        # Where the pins leave no room for rounding, whole seconds have to do.
        for _ in range(2):
            if _end_at(gaps, given_s, step_s, times, scratch):
                return
            step_s = 1.0
    _scale(gaps, given_s, step_s, times)


@inner
def _note_shortfall(gaps: Floats, given_s: float, note: Floats) -> None:
    """If it is short only of the time to reverse, that stand is cut and no run."""
    needed_s, turn = _total(gaps, LEAST, 1.0, 1.0), -1
    for index in range(len(gaps)):
        turn = index if gaps[index, REVERSES] else turn
    if turn >= 0 and math.isnan(needed_s):
        needed_s = _total(gaps, LEAST, 0.0, 1.0)
    note[_GIVEN], note[_NEEDED], note[_TURN] = given_s, 0 if math.isnan(needed_s) else needed_s, -1
    if turn >= 0 and 1e-6 < needed_s - given_s <= gaps[turn, LEAST]:
        note[_IS_SHORT], note[_TURN] = 1, note[_START] + turn + 1
        gaps[turn, WANTED] = np.floor(gaps[turn, LEAST] - (needed_s - given_s) + 1e-6)
        gaps[turn, LEAST] = 0
    else:
        note[_IS_SHORT] = 1 if given_s < 0 or needed_s > given_s + 1e-6 else 0


@inner
def has_time_for(figures: Floats, stations: Ints, runs_s: Floats, grace_s: float) -> bool:
    """Whether from each stop or pin to the next the booked time is known, and is enough."""
    left_s, needed_s = figures[1, 0], 0.0
    for index in range(1, figures.shape[1]):
        needed_s += runs_s[index - 1]
        if stations[index, IS_MARK]:
            if not needed_s <= figures[0, index] - left_s + grace_s:
                return False
            left_s, needed_s = figures[1, index], 0.0
    return True


@inner
def note_short_gaps(notes: Floats, stations: Ints, short_s: Floats) -> bool:
    """Gives each run between pins that are too close the time needed there. Are any too close?"""
    is_short = False
    for index in range(len(notes)):
        note = notes[index]
        if note[_IS_SHORT]:
            is_short = True
            for gap in range(len(stations) - 1):
                if note[_START] <= stations[gap, LEFT] < note[_END]:
                    short_s[gap] = note[_NEEDED]
    return is_short


@compiled
def fit_to_pins(
    runs: Floats, dwells: Floats, pins: Floats, stations: Ints, step_s: float
) -> tuple[Floats, Floats, bool, bool]:
    """The arrivals and departures, and the notes of pins that leave too little time.

    With them: whether all are known, and whether every leg has its least time.
    `runs` are the wanted times, then the least, then the lengths; `dwells` has a row for each gap.
    """
    count, run, width = len(dwells), 0, len(stations) - 1
    gaps, work = np.empty((count, GAP_COLUMNS)), np.empty((3, count + 1))
    times, own, scratch = work[0], work[1], work[2]
    first, anchor_s = int(pins[0, _EVENT]), pins[0, _TIME]
    for index in range(count):
        row = first - 1 - index if index < first else index  # before its first pin, backwards
        for column in range(GAP_COLUMNS):
            gaps[row, column] = dwells[index, column]
        if dwells[index, IS_RUN]:
            gaps[row, WANTED], gaps[row, LEAST] = runs[run], runs[width + run]
            gaps[row, LENGTH], run = runs[2 * width + run], run + 1
    _round(gaps[:first], step_s, 0.0, own)
    for index in range(first):
        times[first - 1 - index] = 0.0 - own[index]
    times[first] = 0.0
    notes, noted, end = np.empty((len(pins), _NOTE_COLUMNS)), 0, first
    for pin in range(1, len(pins)):
        start, end, note = end, int(pins[pin, _EVENT]), notes[noted]
        between, given_s = gaps[start:end], pins[pin, _TIME] - pins[pin - 1, _TIME]
        note[_START], note[_END], note[_IS_HURRIED] = start, end, 0
        _note_shortfall(between, given_s, note)
        _round(between, step_s, 0.0, own[1:])
        free_s = own[end - start]
        waits = free_s <= given_s and not gaps[end - 1, IS_RUN]  # early for a pinned departure
        if not (waits or free_s == given_s):
            _fit(between, given_s, step_s, own, scratch)
            note[_IS_HURRIED] = 1 if free_s > given_s else 0
        own[end - start] = given_s
        for index in range(1, end - start + 1):
            times[start + index] = pins[pin - 1, _TIME] - anchor_s + own[index]
        noted += 1 if note[_IS_SHORT] or note[_IS_HURRIED] else 0
    _round(gaps[end:], step_s, pins[-1, _TIME] - anchor_s, times[end + 1 :])
    figures, are_known = np.empty((2, width + 1)), True
    for index in range(width + 1):
        figures[0, index] = times[stations[index, REACHED]]
        figures[1, index] = times[stations[index, LEFT]]
        are_known = are_known and not math.isnan(figures[0, index] + figures[1, index])
    return figures, notes[:noted], are_known, has_time_for(figures, stations, runs[width:], 0.0)


@compiled
def unround(booked: Floats, marks: Ints, shares: Floats, lengths_m: Floats, into: Floats) -> None:
    """Begins a train's head times with its arrivals and departures, passing by the `shares`.

    No train brakes or hurries to meet a rounded passing time.
    """
    width = len(into) // 8
    for index in range(width):
        is_on_way = index < booked.shape[1]
        into[index] = booked[0, index] if is_on_way else math.nan
        into[width + index] = booked[1, index] if is_on_way else math.nan
    for nth in range(1, len(marks)):
        first, last = marks[nth - 1], marks[nth]
        left_s, due_s, whole, by = booked[1, first], booked[0, last], 0.0, shares
        if math.isnan(left_s + due_s):
            continue
        for index in range(first, last):
            whole += by[index]
        if not whole > 0:
            whole, by = 0.0, lengths_m
            for index in range(first, last):
                whole += by[index]
        share = 0.0
        for index in range(first + 1, last):
            share += by[index - 1]
            into[index] = into[width + index] = left_s + share / whole * (due_s - left_s)
