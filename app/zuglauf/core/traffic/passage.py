"""Which of a journey's events begin and end its hold on each block section and station.

The signals stand at the stations and block posts. A train that stops in a station is clear of the
line behind it; one that passes is clear once its tail has passed. Either holds its station track
until its tail has left.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import pairwise, zip_longest
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.access.usable_tracks import UsableTracks
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.stations.track_offer import tracks_offered
from zuglauf.core.traffic.throats import Fork, move_number
from zuglauf.model.support.arrays import floats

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
        line, calls, reverse = layout.line, journey.calls, journey.directed.reverse
        self.plan, self.reverse = journey.plan, reverse
        origin, sense = line.station_index[journey.stations[0].id], -1 if reverse else 1
        stops = np.array([call.stop for call in calls], bool)
        lengths_m = floats([each.length_m for each in journey.makeups] or [0] * (len(calls) - 1))
        # `even` is as `head_times` has them, at an even speed: for a train with no run to go by.
        self.even, self.gaps, self.events, self.moves, self.standing_m = _holds()(
            (layout.positions_m, layout.has_tracks, layout.has_signals, layout.distant_signals_m),
            (journey.distances_m, stops, lengths_m, origin, sense),
            _moves_at(layout.forks, sense),
        )
        marks = [i for i, call in enumerate(calls) if call.stop or call.departure_s is not None]
        self.marks = np.array(marks, np.int64)
        self.run = 0, len(calls) - 1, origin  # this, `moves` and `tracks` are as in Traffic
        self.tracks = np.array([-1] * len(line.stations))
        for at in [at for at, call in enumerate(calls) if call.track is not None]:
            names = [track.name for track in journey.stations[at].tracks]
            if (name := calls[at].track) in names:
                self.tracks[origin + sense * at] = names.index(name)
        self._limited = [journey.station_index.get(line.stations[at].id) for at in layout.limited]

    @cached_property
    def _by_leg(self) -> list[Ints]:
        """For each leg, which of the head times lie on it."""
        stops = self.plan.itinerary.stops
        legs = np.array(stops).searchsorted(self.gaps, "right") - 1
        legs = np.concatenate((legs, legs, legs))
        cells, ends = len(self.gaps) + legs.argsort(), np.bincount(legs, minlength=len(stops) - 1)
        return [cells[a:b] for a, b in pairwise((0, *ends.cumsum().tolist()))]

    @cached_property
    def _lengths_m(self) -> Floats:
        return floats(self.plan.itinerary.lengths_m)

    def head_times(self, schedule: Schedule, before: HeadTimes | None = None) -> HeadTimes:
        """The booked times; then the driven run's at the station behind each place, at the
        place, and at the station ahead. Those of legs that are as `before` are taken from there."""
        runs = () if schedule.stall else schedule.driven
        known, figures = before[:2] if before and runs else ((), self.even)
        figures = figures.copy()
        for run, old, cells in zip_longest(runs, known, self._by_leg[: len(runs)]):
            if run is not old:
                figures[cells] = run.times_at(self.even[cells])
        paced_s = np.array(schedule.paced_s, float)
        _unround()(schedule.booked_times.figures, self.marks, paced_s, self._lengths_m, figures)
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


@cache
def _holds() -> Callable[..., tuple[Floats, Ints, Ints, Ints, Floats]]:
    from zuglauf.core.traffic.timing.passage_events import holds

    return holds


def _moves_at(forks: Sequence[Fork], sense: int) -> Ints:
    """Each fork's place, and the numbers of the moves in and out of a train that runs this way."""
    moves = np.empty((len(forks), 3), np.int64)
    for nth, fork in enumerate(forks):
        came_by, goes_by = (fork.behind, fork.ahead)[::sense]
        moves[nth] = (
            fork.place,
            move_number(came_by, leaving=False),
            move_number(goes_by, leaving=True),
        )
    return moves
