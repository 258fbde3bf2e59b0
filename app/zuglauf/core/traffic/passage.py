"""Which of a journey's events begin and end its hold on each block section and station.

The signals stand at the stations and block posts. A train that stops in a station is clear of the
line behind it; one that passes is clear once its tail has passed. Either holds its station track
until its tail has left.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.access.usable_tracks import UsableTracks
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.support.arrays import Floats
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.stations.track_offer import tracks_offered
from zuglauf.core.traffic.throats import NO_MOVE, move_number

_POINT_M = 1e-6  # a train of no known length is still behind the signal at which it stands


Usable = tuple[UsableTracks | None, ...]  # as in Traffic; speed limits have a part in it


class HeadTimes(NamedTuple):
    """A journey's times, as its passage takes them."""

    runs: Sequence[DynamicRun]  # that they come from, if they were worked out from traces
    figures: Floats
    usable: Usable


class Passage:
    """How a journey's occupancy follows from its times. The alignment has no part in that.

    Each start and end is one of its events: an arrival, a departure or the head's passing of a
    place. Those are listed by the line's stations, so that all trains can be worked out together.
    """

    def __init__(self, journey: Journey, layout: Layout) -> None:
        line, x, reverse = layout.line, journey.distances_m, journey.directed.reverse
        self.plan, self.reverse = journey.plan, reverse
        count, width, each = len(x), len(line.stations), np.arange(len(x))
        on_line = line.station_index[journey.stations[0].id] + (-each if reverse else each)
        stops = np.array([call.stop for call in journey.calls])
        lengths = np.array([makeup.length_m for makeup in journey.makeups] or [0.0] * (count - 1))
        arriving, leaving = np.append(lengths[0], lengths), np.append(lengths, lengths[-1])

        # The places: each station's distant signal, and where the tail has left the station.
        refuge = stops & layout.has_tracks[on_line]
        refuge[-1] = True
        next_refuge = np.minimum.accumulate(np.where(refuge, each, count)[::-1])[::-1]
        tail_out = np.minimum(x + np.maximum(leaving, _POINT_M), x[np.append(next_refuge[1:], -1)])
        approached_by = np.clip(on_line - (not reverse), 0, width - 2)
        distant = x - layout.distant_signals_m[approached_by]
        if layout.forks:  # a train that stops has drawn its whole length over the points
            distant = np.minimum(distant, x - arriving * (stops & layout.has_tracks[on_line]))
        places = np.full((2, width), x[0])
        places[:, :count] = np.maximum(distant, x[0]), tail_out
        under_tail = _under_the_tail(layout, int(on_line[0]), leaving[0], reverse=reverse)
        for column, (_, behind_m) in enumerate(under_tail[1:], count):
            places[1, column] = min(x[0] - behind_m + leaving[0], tail_out[0])
        self.gaps = np.maximum(x.searchsorted(places.ravel()), 1) - 1
        # As `head_times` has them, at an even speed: for a train with no run to go by.
        around = x[self.gaps], places.ravel(), x[self.gaps + 1]
        self.even = np.concatenate((np.zeros(2 * width), *around))
        legs = np.tile(np.searchsorted(journey.stops, self.gaps, "right") - 1, 3)
        firsts = np.bincount(legs, minlength=len(journey.stops) - 1).cumsum()[:-1]
        self.by_leg = np.split(2 * width + legs.argsort(), firsts)
        self.marks = np.flatnonzero(stops | [bool(call.pins) for call in journey.calls])
        self.lengths_m = np.diff(x)

        arrivals, departures, never = each, width + each, 4 * width
        # The approach begins at the distant signal, or at a stop that is nearer.
        last_stop = np.maximum.accumulate(each * stops)
        approach = np.where(distant <= x[last_stop], departures[last_stop], 2 * width + each)
        cleared = np.where(refuge, arrivals, 3 * width + each)
        signals = np.flatnonzero(layout.has_signals[on_line[1:-1]]) + 1
        entry, leave = np.append(0, signals), np.append(signals, count - 1)
        blocks = layout.ends.searchsorted(np.minimum(on_line[entry], on_line[leave]), "right") - 1
        blocked, occupied = np.full((2, 2, len(layout.double)), never)
        blocked[:, blocks] = approach[entry], cleared[leave]
        occupied[:, blocks] = departures[entry], cleared[leave]
        present, times = np.full((2, 2, width), never)
        times[:, on_line] = arrivals, departures
        present[:, on_line] = arrivals, 3 * width + each
        for column, (place, _) in zip((0, *range(count, width)), under_tail, strict=False):
            held = departures[0], 3 * width + column
            present[:, place] = held
            block = int(layout.ends.searchsorted(place)) - (not reverse)
            if layout.has_signals[place] and 0 <= block < len(layout.double):
                blocked[:, block] = occupied[:, block] = held
        present[:, ~layout.has_tracks] = never
        # A move into a station has its own signal. On the open line one signal covers both.
        stop_before = np.append(0, last_stop[:-1])
        coming = np.where(distant <= x[stop_before], departures[stop_before], 2 * width + each)
        entering = np.where(layout.has_tracks[on_line], coming, approach), cleared
        throat = np.full((2, 2 * len(layout.forks)), never)
        self.moves = np.full(2 * len(layout.forks), NO_MOVE)  # as in Traffic
        for nth, fork in enumerate(layout.forks):
            at = (fork.place - on_line[0]) * (-1 if reverse else 1)
            came_by, goes_by = (fork.behind, fork.ahead)[:: -1 if reverse else 1]
            if 0 < at < count - (not layout.has_tracks[fork.place]):
                throat[:, 2 * nth] = entering[0][at], entering[1][at]
                self.moves[2 * nth] = move_number(came_by, leaving=False)
            if 0 <= at < count - 1:
                throat[:, 2 * nth + 1] = approach[at], 3 * width + at
                self.moves[2 * nth + 1] = move_number(goes_by, leaving=True)
            if -len(under_tail) < at < 0:  # it starts with its tail on the points
                throat[0, 2 * nth : 2 * nth + 2] = departures[0]
                throat[1, 2 * nth : 2 * nth + 2] = 3 * width + count - at - 1
                self.moves[2 * nth] = move_number(came_by, leaving=False)
                self.moves[2 * nth + 1] = move_number(goes_by, leaving=True)
        self.events = np.concatenate((blocked, occupied, present, times, throat), axis=1)
        self.run = 0, count - 1, int(on_line[0])  # as in Traffic

        self.standing_m = np.zeros(width)
        self.standing_m[on_line] = np.maximum(arriving, leaving) * stops
        self.tracks = np.full(width, -1)  # as in Traffic
        for at, station, call in zip(on_line, journey.stations, journey.calls, strict=True):
            if call.track is not None and call.track in (names := [t.name for t in station.tracks]):
                self.tracks[at] = names.index(call.track)
        self._limited = [journey.station_index.get(line.stations[at].id) for at in layout.limited]

    def head_times(self, schedule: Schedule, before: HeadTimes | None = None) -> HeadTimes:
        """The booked times; then the driven run's at the station behind each place, at the
        place, and at the station ahead. Those of legs that are as `before` are taken from there."""
        runs = () if schedule.stall else schedule.driven
        known, figures = before[:2] if before and runs else ((), self.even)
        figures = figures.copy()
        for run, old, cells in zip_longest(runs, known, self.by_leg[: len(runs)]):
            if run is not old:
                figures[cells] = run.times_at(self.even[cells])
        paced_s = np.array(schedule.paced_s, float)
        _unround()(schedule.booked_times.figures, self.marks, paced_s, self.lengths_m, figures)
        return HeadTimes(runs, figures, self.usable(schedule.journey.directed))

    def usable(self, directed: DirectedLine) -> Usable:
        if not self._limited:
            return ()
        journey = Journey(directed, self.plan)
        return tuple([None if i is None else tracks_offered(journey, i) for i in self._limited])


@cache
def _unround() -> Callable[..., None]:
    from zuglauf.core.timetable.fitting import unround

    return unround


def _under_the_tail(
    layout: Layout, origin: int, length_m: float, *, reverse: bool
) -> list[tuple[int, float]]:
    """For a train that starts on the open line: its origin and the places behind it that it
    reaches back to, each with its distance."""
    if layout.has_tracks[origin]:
        return []
    places = range(origin, len(layout.positions_m)) if reverse else range(origin, -1, -1)
    behind_m = np.abs(layout.positions_m[places] - layout.positions_m[origin]).tolist()
    return [(p, m) for p, m in zip(places, behind_m, strict=True) if p == origin or m < length_m]
