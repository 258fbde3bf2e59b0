"""Booking many trains in one call. Compiled, so import it late."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import compiled_long
from zuglauf.core.timetable.fitting import fit_to_pins, has_time_for, note_short_gaps, unround


@compiled_long
def book_each(
    runs: tuple[Floats, Floats, Floats],
    events: tuple[NDArray[Any], ...],
    firsts: Ints,
    step_s: float,
    keep_margin: bool,  # noqa: FBT001 (numba)
    head_times: Floats,
    short_s: Floats,
) -> Ints:
    """Begins each row of `head_times` as `unround` does. Returns 1 for each that is surely in time.

    `runs` are the wanted times, the least times and the lengths, with a row for each train.
    `events` are all trains' `Events.tables` and marks, end to end, which begin at the `firsts`.
    `short_s` is for `note_short_gaps`.
    """
    (wanted_s, least_s, lengths_m), (all_gaps, all_pins, all_stations, all_marks) = runs, events
    in_time, room = np.zeros(len(head_times), np.int64), np.empty(3 * wanted_s.shape[1])
    for row in range(len(head_times)):
        first, end = firsts[row], firsts[row + 1]
        stations, count = all_stations[first[2] : end[2]], end[2] - first[2] - 1
        for gap in range(count):
            room[gap], room[count + gap] = wanted_s[row, gap], least_s[row, gap]
            room[2 * count + gap] = lengths_m[row, gap]
        gaps, pins = all_gaps[first[0] : end[0]], all_pins[first[1] : end[1]]
        booked, notes, _, is_roomy = fit_to_pins(room[: 3 * count], gaps, pins, stations, step_s)
        marks = all_marks[first[3] : end[3]]
        unround(booked, marks, wanted_s[row], lengths_m[row], head_times[row])
        # Rounding may take a step from the margin.
        is_kept = not keep_margin or has_time_for(booked, stations, wanted_s[row], step_s - 1e-5)
        is_short = note_short_gaps(notes, stations, short_s[row])
        in_time[row] = 1 if is_roomy and is_kept and not is_short else 0
    return in_time
