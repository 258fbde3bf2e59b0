"""The events that begin and end a journey's holds, for `Passage`. Compiled, so import it late.

An event is a number: its kind times the line's count of stations, plus its column. The columns are
the journey's stations, and then the places behind its origin that lie under its tail.
"""

from typing import NamedTuple

import numpy as np

from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.support.compiling import compiled, inner
from zuglauf.core.traffic.throats import NO_MOVE

_POINT_M = 1e-6  # a train of no known length is still behind the signal at which it stands
_ARRIVAL, _DEPARTURE, _AT_DISTANT, _TAIL_OUT, _NEVER = range(5)  # the kinds of event
_APPROACH, _ENTERING, _CLEARED = range(3)  # the rows of a table of events by station
_BEHIND, _PLACES, _AHEAD = range(1, 4)  # the quarters of `Passage.even`


class _Line(NamedTuple):
    """What `Layout` has for each station."""

    positions_m: Floats
    has_tracks: Flags
    has_signals: Flags
    distant_signals_m: Floats


class _Run(NamedTuple):
    x: Floats  # the distances of its stations
    stops: Flags
    lengths_m: Floats  # of the train, from each station to the next
    origin: int  # among the line's stations
    sense: int  # 1 if it runs in their order, and else -1


@inner
def _at_stations(
    line: _Line, run: _Run, forked: int, places_m: Floats, events: Ints, standing_m: Floats
) -> None:
    """Where each station's distant signal is and the tail has left it, and the events there."""
    x, count, width = run.x, len(run.x), len(line.positions_m)
    refuge_m, last_stop = x[count - 1], 0
    for at in range(count - 1, -1, -1):
        leaving_m = max(run.lengths_m[min(at, count - 2)], _POINT_M)
        places_m[width + at] = min(x[at] + leaving_m, refuge_m)
        events[_CLEARED, at] = _TAIL_OUT * width + at
        if at == count - 1 or (run.stops[at] and line.has_tracks[run.origin + run.sense * at]):
            refuge_m, events[_CLEARED, at] = x[at], _ARRIVAL * width + at
    for at in range(count):
        place, arriving_m = run.origin + run.sense * at, run.lengths_m[max(at - 1, 0)]
        distant_m = x[at] - line.distant_signals_m[min(max(place - (run.sense > 0), 0), width - 2)]
        if forked and run.stops[at] and line.has_tracks[place]:
            distant_m = min(distant_m, x[at] - arriving_m)  # its whole length is over the points
        places_m[at] = max(distant_m, x[0])
        # The approach begins at the distant signal, or at a stop that is nearer.
        is_nearer = distant_m <= x[last_stop]
        coming = _DEPARTURE * width + last_stop if is_nearer else _AT_DISTANT * width + at
        events[_APPROACH, at] = coming
        if run.stops[at]:
            last_stop, events[_APPROACH, at] = at, _DEPARTURE * width + at
            standing_m[place] = max(arriving_m, run.lengths_m[min(at, count - 2)])
        # A move into a station has its own signal. On the open line one signal covers both.
        events[_ENTERING, at] = coming if line.has_tracks[place] else events[_APPROACH, at]


@inner
def _under_the_tail(line: _Line, run: _Run, places_m: Floats) -> int:
    """How many places a train that starts on the open line reaches back over, its origin too."""
    width, count, length_m = len(line.positions_m), len(run.x), run.lengths_m[0]
    if line.has_tracks[run.origin]:
        return 0
    covered = 1
    while 0 <= run.origin - run.sense * covered < width:
        place = run.origin - run.sense * covered
        behind_m = abs(line.positions_m[place] - line.positions_m[run.origin])
        if behind_m >= length_m:
            break
        places_m[width + count + covered - 1] = min(run.x[0] - behind_m + length_m, places_m[width])
        covered += 1
    return covered


@inner
def _block_beyond(line: _Line, place: int) -> int:
    block = -1
    for behind in range(place + 1):
        block += line.has_signals[behind]
    return block


@inner
def _on_the_line(line: _Line, run: _Run, covered: int, by_station: Ints, events: Ints) -> None:
    """Fills in the blocking and occupation of each block, and each station's stay and times."""
    count, width = len(run.x), len(line.positions_m)
    blocks = _block_beyond(line, width - 1)
    occupied, present, times = blocks, 2 * blocks, 2 * blocks + width
    entry, block = 0, _block_beyond(line, run.origin - (run.sense < 0))
    for at in range(count):
        place = run.origin + run.sense * at
        events[0, times + place], events[1, times + place] = at, _DEPARTURE * width + at
        if line.has_tracks[place]:
            events[0, present + place], events[1, present + place] = at, _TAIL_OUT * width + at
        if at == count - 1 or (at and line.has_signals[place]):
            events[0, block] = by_station[_APPROACH, entry]
            events[0, occupied + block] = _DEPARTURE * width + entry
            events[1, block] = events[1, occupied + block] = by_station[_CLEARED, at]
            entry, block = at, block + run.sense
    for back in range(covered):
        place = run.origin - run.sense * back
        leaves, left = _DEPARTURE * width, _TAIL_OUT * width + (count + back - 1 if back else 0)
        if line.has_tracks[place]:
            events[0, present + place], events[1, present + place] = leaves, left
        block = _block_beyond(line, place) - (run.sense > 0)
        if line.has_signals[place] and 0 <= block < blocks:
            events[0, block] = events[0, occupied + block] = leaves
            events[1, block] = events[1, occupied + block] = left


@inner
def _at_forks(
    line: _Line, run: _Run, covered: int, forks: Ints, by_station: Ints, held: tuple[Ints, Ints]
) -> None:
    """Fills in the events and the numbers of its moves into each fork and out of it."""
    (events, moves), count, width = held, len(run.x), len(line.positions_m)
    first = events.shape[1] - len(moves)
    for nth in range(len(forks)):
        place, into, out = forks[nth, 0], 2 * nth, 2 * nth + 1
        at = (place - run.origin) * run.sense
        moves[into] = moves[out] = NO_MOVE
        if 0 < at < count - (not line.has_tracks[place]):
            events[0, first + into] = by_station[_ENTERING, at]
            events[1, first + into], moves[into] = by_station[_CLEARED, at], forks[nth, 1]
        if 0 <= at < count - 1:
            events[0, first + out] = by_station[_APPROACH, at]
            events[1, first + out], moves[out] = _TAIL_OUT * width + at, forks[nth, 2]
        if -covered < at < 0:  # it starts with its tail on the points
            events[0, first + into] = events[0, first + out] = _DEPARTURE * width
            events[1, first + into] = events[1, first + out] = _TAIL_OUT * width + count - at - 1
            moves[into], moves[out] = forks[nth, 1], forks[nth, 2]


@compiled
def holds(
    stations: tuple[Floats, Flags, Flags, Floats],
    journey: tuple[Floats, Flags, Floats, int, int],
    forks: Ints,
) -> tuple[Floats, Ints, Ints, Ints, Floats]:
    """A passage's `even`, `gaps`, `events`, `moves` and `standing_m`.

    `forks` has a row for each: its place, and the numbers of this train's moves in and out.
    """
    line, run = _Line(*stations), _Run(*journey)
    x, width = run.x, len(line.positions_m)
    columns = 2 * (_block_beyond(line, width - 1) + width + len(forks))
    even, gaps, standing_m = np.zeros(8 * width), np.empty(2 * width, np.int64), np.zeros(width)
    events, by_station = np.empty((2, columns), np.int64), np.empty((3, len(x)), np.int64)
    places_m, moves = even[_PLACES * 2 * width :], np.empty(2 * len(forks), np.int64)
    for column in range(columns):
        events[0, column] = events[1, column] = _NEVER * width
    for column in range(2 * width):
        places_m[column] = x[0]
    _at_stations(line, run, len(forks), places_m, by_station, standing_m)
    covered = _under_the_tail(line, run, places_m)
    _on_the_line(line, run, covered, by_station, events)
    _at_forks(line, run, covered, forks, by_station, (events, moves))
    gap = 0
    for column in range(2 * width):
        while gap and x[gap] >= places_m[column]:
            gap -= 1
        while x[gap + 1] < places_m[column]:
            gap += 1
        gaps[column] = gap
        even[_BEHIND * 2 * width + column], even[_AHEAD * 2 * width + column] = x[gap], x[gap + 1]
    return even, gaps, events, moves, standing_m
