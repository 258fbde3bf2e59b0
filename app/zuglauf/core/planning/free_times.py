"""When the trains that are already there leave room for one more."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.occupancy import Occupancy, Traffic, rotated
from zuglauf.core.traffic.station_tracks import fit_in
from zuglauf.core.traffic.track_choice import NO_TRACK


class Hindrances(NamedTuple):
    """From and until when a train cannot leave, and where on the line it would be in the way."""

    starts_s: Floats
    ends_s: Floats
    positions_m: Floats


class Grid(NamedTuple):
    """The times at which a train may leave."""

    start_s: int
    step_s: int
    size: int

    def inside(
        self, starts_s: Floats, ends_s: Floats, *, whole_cells: bool = False
    ) -> NDArray[np.bool_]:
        """The times strictly within any of these intervals; or at least one for each of them."""
        first = np.floor((starts_s - self.start_s) / self.step_s + 1e-9) + 1
        beyond = np.ceil((ends_s - self.start_s) / self.step_s - 1e-9)
        beyond = np.maximum(beyond, first + whole_cells)
        first, beyond = (np.clip(each, 0, self.size).astype(np.int64) for each in (first, beyond))
        changes = np.bincount(first, minlength=self.size + 1) - np.bincount(
            beyond, minlength=self.size + 1
        )
        return np.cumsum(changes[:-1]) > 0


class Others:
    """The other trains, on every day that the new one could meet them."""

    def __init__(self, traffic: Traffic, days: int, grid: Grid, *, reverse: bool) -> None:
        self.grid, self._layout = grid, traffic.layout
        times = traffic.occupancy.times
        longest = int(np.nanmax(times, initial=0) // DAY)
        later = np.arange(
            grid.start_s // DAY - longest - 1, (grid.start_s + grid.size * grid.step_s) // DAY + 2
        )
        rows, days_on = np.tile(np.arange(len(times)), len(later)), np.repeat(later, len(times))
        shared = rotated(traffic.days[rows], -days_on) & days
        rows, days_on, self._days = (each[shared > 0] for each in (rows, days_on, shared))
        occupancy, moved_s = traffic.occupancy, (days_on * DAY)[:, None, None]
        follows = traffic.reverse[rows] == reverse
        self._blocked = (occupancy.blocked[rows] + moved_s)[follows]
        self._single = (occupancy.single[rows] + moved_s)[~follows]
        self._present, self._standing_m = (
            occupancy.present[rows] + moved_s,
            occupancy.standing_m[rows],
        )
        self._tracks = traffic.tracks[rows]
        self._barred: dict[int, list[tuple[float, float]]] = {}
        self._busy: dict[tuple[int, float], tuple[Floats, Floats]] = {}

    def hinder(self, own: Occupancy) -> NDArray[np.bool_]:
        """The times at which a train with this occupancy cannot leave."""
        return self.grid.inside(*self.hindrances(own)[:2])

    def hindrances(self, own: Occupancy) -> Hindrances:
        layout, starts, ends, places = self._layout, [], [], list[Floats]()
        signals_m = layout.positions_m[layout.ends]
        singles: Ints = np.array(layout.singles, np.int64).reshape(-1, 2)
        for theirs, ours, middles_m in (
            (self._blocked, own.blocked, (signals_m[:-1] + signals_m[1:]) / 2),
            (self._single, own.single, signals_m[singles].mean(axis=1)),
        ):
            used = ~np.isnan(ours[0])
            starts.append((theirs[:, 0, used] - ours[1, used]).ravel())
            ends.append((theirs[:, 1, used] - ours[0, used]).ravel())
            places.append(np.tile(middles_m[used], len(theirs)))
        for place in np.flatnonzero(~np.isnan(own.present[0])).tolist():
            busy_from, busy_until = self.station_busy(place, float(own.standing_m[place]))
            if len(busy_from):
                starts.append(busy_from - own.present[1, place])
                ends.append(busy_until - own.present[0, place])
                places.append(np.full(len(busy_from), layout.positions_m[place]))
        found = [np.concatenate(each) for each in (starts, ends, places)]
        known = found[0] < found[1]
        return Hindrances(*(each[known] for each in found))

    def bar(self, place: int, start_s: float, end_s: float) -> None:
        """Take a station to be full for a while."""
        self._barred.setdefault(place, []).append((start_s, end_s))

    def station_busy(self, place: int, standing_m: float) -> tuple[Floats, Floats]:
        """When a station has no room for one more train of this length.

        At other times it has, though not always on one track for the whole of a stay.
        """
        if (place, standing_m) not in self._busy:
            self._busy[place, standing_m] = self._without_room(place, standing_m)
        if place not in self._barred:
            return self._busy[place, standing_m]
        starts, ends = np.hstack((self._busy[place, standing_m], np.array(self._barred[place]).T))
        return starts, ends

    def _without_room(self, place: int, standing_m: float) -> tuple[Floats, Floats]:
        station = self._layout.line.stations[place]
        there = self._present[:, 1, place] > self._present[:, 0, place]
        comes, goes = self._present[there, :, place].T
        days, lengths_m = self._days[there], self._standing_m[there, place]
        booked, moments = self._tracks[there, place], np.unique(np.concatenate((comes, goes)))
        busy = np.zeros(max(len(moments) - 1, 0), bool)
        tight = lengths_m.max(initial=standing_m) > self._layout.shortest_tracks_m[place]
        for today in {(days >> day & 1 > 0).tobytes() for day in range(7)}:
            on = np.frombuffer(today, bool)
            count = np.sort(comes[on]).searchsorted(moments[:-1], "right")
            count -= np.sort(goes[on]).searchsorted(moments[:-1], "right")
            busy |= count >= len(station.tracks)
            for spell in np.flatnonzero(count * tight * ~busy).tolist():
                met = on & (comes <= moments[spell]) & (moments[spell] < goes)
                trains = zip(lengths_m[met].tolist(), booked[met].tolist(), strict=True)
                busy[spell] = not fit_in(station, [(standing_m, NO_TRACK), *trains])
        return moments[:-1][busy], moments[1:][busy]
