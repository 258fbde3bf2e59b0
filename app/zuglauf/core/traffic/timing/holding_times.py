"""When trains hold the line, from their head times. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import compiled_long, inner

_INSTANT_S = 1.0  # for which a track is held at the least, even with no time to set or release it


@inner
def _list_events(figures: Floats, gaps: Ints, events_s: Floats) -> None:
    """The arrivals and departures; when the head passes each place; and NaN, for never."""
    count = len(gaps)
    for place in range(count):
        events_s[place] = figures[place]
        behind, here = figures[count + place], figures[2 * count + place]
        # Between two stations the head follows the run as driven, stretched to the booked times.
        left_s, due_s = figures[count // 2 + gaps[place]], figures[gaps[place] + 1]
        share = (here - behind) / (figures[3 * count + place] - behind)
        events_s[count + place] = left_s + share * (due_s - left_s)
    events_s[2 * count] = math.nan


@compiled_long
def holding_times(
    head_times: Floats,
    rows: Ints,
    anchors_s: Floats,
    passages: tuple[Ints, Ints],
    margins_s: tuple[Floats, Floats, Floats],
) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Each train's `blocked`, `occupied`, `present`, `times` and `throat` of an `Occupancy`.

    `rows` are the trains' in the head times and the passages' `gaps` and `events`. The margins are
    those of blocks, station tracks and moves through throats.
    """
    (gaps, events), (block_s, track_s, throat_s) = passages, margins_s
    blocks, width, moves = block_s.shape[1], track_s.shape[1], throat_s.shape[1]
    blocked, occupied = np.empty((len(rows), 2, blocks)), np.empty((len(rows), 2, blocks))
    present, times = np.empty((len(rows), 2, width)), np.empty((len(rows), 2, width))
    throat, at_s = np.empty((len(rows), 2, moves)), np.empty(4 * width + 1)
    for train in range(len(rows)):
        row, anchor_s = rows[train], anchors_s[train]
        _list_events(head_times[row], gaps[row], at_s)
        starts, ends = events[row, 0], events[row, 1]
        for block in range(blocks):
            from_s = at_s[starts[block]] + block_s[0, block]
            to_s = at_s[ends[block]] + block_s[1, block]
            unknown = 0 * (from_s + to_s)  # where a stall leaves one end unknown, so is the other
            blocked[train, 0, block] = from_s + unknown + anchor_s
            blocked[train, 1, block] = to_s + unknown + anchor_s
            occupied[train, 0, block] = at_s[starts[blocks + block]] + anchor_s
            occupied[train, 1, block] = at_s[ends[blocks + block]] + anchor_s
        for place in range(width):
            column = 2 * blocks + place
            from_s, to_s = at_s[starts[column]], at_s[ends[column]]
            leaves_s = at_s[ends[column + width]]
            times[train, 0, place] = at_s[starts[column + width]] + anchor_s
            times[train, 1, place] = leaves_s + anchor_s
            # Where a stall leaves the tail's time unknown, it is there at least until it leaves.
            to_s = leaves_s if math.isnan(to_s) or leaves_s > to_s else to_s
            from_s, to_s = from_s + track_s[0, place], to_s + track_s[1, place] + 0 * from_s
            to_s = from_s + _INSTANT_S if to_s < from_s + _INSTANT_S else to_s
            present[train, 0, place], present[train, 1, place] = from_s + anchor_s, to_s + anchor_s
        for move in range(moves):
            column = 2 * (blocks + width) + move
            throat[train, 0, move] = at_s[starts[column]] + throat_s[0, move] + anchor_s
            throat[train, 1, move] = at_s[ends[column]] + throat_s[1, move] + anchor_s
    return blocked, occupied, present, times, throat
