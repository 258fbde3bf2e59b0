"""Finds two trains in one place by moving them over the tracks. It knows no rule of `check`.

Of an analysis it takes only each train's booked times, length, running times and dynamic run.

- A station's signal is at its position, and a train stops with its head there.
- A train that stands in a station is wholly on one of its tracks, which must be long enough. One
  that starts or passes is on its track until its tail has passed the signal.
- A train appears as it leaves its origin, and vanishes once it has stopped at its destination.
- Halts and block posts lie on the open line, which has one track, or one for each direction.

Bodies that overlap or pass through each other on the open line are in one block section, so that
is what is looked for there.
"""

from collections import defaultdict
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.model.station import StationKind

WEEK = 7 * DAY
# Within a second an end is taken to move evenly. That is out by a t / 8 v: less than this, once a
# train has moved by its own length.
BLUR_S = 0.05


class Clash(NamedTuple):
    place: str
    trains: tuple[str, ...]
    detail: str


class Hold(NamedTuple):
    """One train in one place on one day, in seconds from Monday's beginning."""

    train: str
    from_s: float
    until_s: float
    tracks: tuple[str, ...] = ()  # that it could be on

    def meets(self, other):
        weeks_s = WEEK * round((self.from_s - other.from_s) / WEEK)
        from_s, until_s = other.from_s + weeks_s, other.until_s + weeks_s
        overlap = self.from_s < until_s - BLUR_S and from_s < self.until_s - BLUR_S
        return overlap or self.from_s == from_s

    def __str__(self):
        return f"{self.train} from {self.from_s:.2f} until {self.until_s:.2f} on {self.tracks}"


def _along(run, stations_m, gaps_s, shares):
    """Where the head is when these shares of the time from the first station to the last have gone.

    The gaps between them share it as their running times do, and within each it follows the run.
    """
    from_m, to_m, gone_s = stations_m[0], stations_m[-1], np.cumsum([0, *gaps_s])
    places, speeds, times = run.distances_m, run.speeds_ms, run.times_s
    at_s = np.interp(shares * gone_s[-1], gone_s, run.times_at(np.array(stations_m, float)))
    step = np.clip(times.searchsorted(at_s, "right") - 1, 0, len(times) - 2)
    share = (at_s - times[step]) / np.maximum(times[step + 1] - times[step], 1e-12)
    start, end = speeds[step], speeds[step + 1]
    gone = share * (2 * start + share * (end - start)) / np.maximum(start + end, 1e-12)
    heads = np.clip(places[step] + gone * (places[step + 1] - places[step]), from_m, to_m)
    heads[0], heads[-1] = from_m, to_m
    return heads


class Movement:
    """Both ends of a train at every second, in metres that grow as it goes."""

    def __init__(self, timed_train):
        self.train, journey = timed_train.train, timed_train.schedule.journey
        self._stations, self._calls = journey.stations, journey.calls
        self.sense = 1 if self._stations[0].position_m < self._stations[-1].position_m else -1
        self._places = [self.sense * each.position_m for each in self._stations]
        self._lengths = [each.length_m for each in journey.makeups]
        self.times, self.heads, self.tails, self.berths = np.hstack(list(self._moves(timed_train)))

    def _standing_m(self, index):
        return max(self._lengths[max(index - 1, 0) : index + 1])

    def _moves(self, timed_train):
        """Times, heads, tails, and the signal of the station that it last stood in."""
        places, runs, berth = self._places, iter(timed_train.schedule.runs), -np.inf
        timed = [index for index, call in enumerate(self._calls) if call.stop or call.pins]
        for first, last in pairwise(timed):
            leaves_s = timed_train.departure_s(first)
            if self._calls[first].stop:
                run, head = next(runs), places[first]
                if self._stations[first].kind == StationKind.STATION:
                    berth = head
                came_s = timed_train.arrival_s(first) if first else leaves_s
                tail = head - self._standing_m(first)
                yield [(came_s, leaves_s), (head, head), (tail, tail), (berth, berth)]
            due_s = (timed_train.arrival_s if self._calls[last].stop else timed_train.departure_s)(
                last
            )
            times = np.linspace(leaves_s, due_s, max(due_s - leaves_s, 1) + 1)
            gaps_s, shares = (
                timed_train.schedule.wanted_s[first:last],
                np.linspace(0, 1, len(times)),
            )
            heads = _along(run, places[first : last + 1], gaps_s, shares)
            gaps = np.clip(np.searchsorted(places, heads) - 1, first, last - 1)
            yield [times, heads, heads - np.take(self._lengths, gaps), np.full(len(times), berth)]

    def _reaching(self, ends, place, before):
        """When an end gets to a place, after the last second at which it is `before` it."""
        if not before.any():
            return self.times[0]
        last = np.flatnonzero(before)[-1]
        if last == len(ends) - 1:
            return self.times[-1]
        return np.interp(place, ends[last : last + 2], self.times[last : last + 2])

    def _daily(self, from_s, until_s, tracks=()):
        from_s, until_s = float(from_s), float(until_s)  # numpy's are slow to compare
        days = (day * DAY for day in range(7) if self.train.days >> day & 1)
        return [Hold(self.train.number, from_s + s, until_s + s, tracks) for s in days]

    def on_line(self, *ends_m):
        """While any of it is on the open line between two positions."""
        near, far = sorted(self.sense * each for each in ends_m)
        tails = np.maximum(self.tails, self.berths)
        if self.heads[-1] <= near or tails.min() >= far:
            return []
        enters_s = self._reaching(self.heads, near, self.heads <= near)
        return self._daily(enters_s, self._reaching(tails, far, tails < far))

    def in_station(self, station):
        signal = self.sense * station.position_m
        tails = np.where(self.berths > signal, self.berths, self.tails)
        if self.heads[-1] < signal or tails.min() >= signal:
            return []
        booked, length_m = None, 0
        if station in self._stations:
            index = self._stations.index(station)
            booked = self._calls[index].track
            length_m = self._standing_m(index) if self._calls[index].stop else 0
        tracks = tuple(
            each.name
            for each in station.tracks
            if booked in (None, each.name) and length_m <= (each.length_m or np.inf) + 1e-6
        )
        comes_s = self._reaching(self.heads, signal, self.heads < signal)
        return self._daily(comes_s, self._reaching(tails, signal, tails < signal), tracks)


def _single_parts(line, start_m, end_m):
    ends = {m for each in line.double_track for m in (each.start_m, each.end_m)}
    for low, high in pairwise(sorted({start_m, end_m} | {m for m in ends if start_m < m < end_m})):
        if not any(each.start_m <= low and high <= each.end_m for each in line.double_track):
            yield low, high


def _on_the_line(line, movements):
    first, *between, last = line.stations
    signals = [first, *(each for each in between if each.kind != StationKind.HALT), last]
    for here, ahead in pairwise(signals):
        section = (here.position_m, ahead.position_m)
        tracks = [(section, (1,)), (section, (-1,))]
        tracks += [(part, (1, -1)) for part in _single_parts(line, *section)]
        for ends_m, senses in tracks:
            holds = [hold for m in movements if m.sense in senses for hold in m.on_line(*ends_m)]
            for one, other in combinations(holds, 2):
                if one.meets(other):
                    trains = tuple(sorted((one.train, other.train)))
                    yield Clash(f"{here.name} – {ahead.name}", trains, f"{one}; {other}")


def _groups(stays):
    """Those that are there together, directly or by way of others."""
    left = sorted(stays, key=lambda each: each.from_s)
    while left:
        group = [left.pop(0)]
        for stay in group:
            group += [each for each in left if stay.meets(each)]
            left = [each for each in left if not stay.meets(each)]
        yield group


def _fit(stays, placed=()):
    """Whether each can have a track to itself: every way is tried."""
    if not stays:
        return True
    stay, *others = stays
    taken = {track for other, track in placed if stay.meets(other)}
    return any(_fit(others, (*placed, (stay, each))) for each in stay.tracks if each not in taken)


def _in_stations(line, movements):
    for station in line.stations:
        if station.kind == StationKind.STATION:
            for group in _groups([stay for each in movements for stay in each.in_station(station)]):
                if not _fit(group):
                    trains = tuple(sorted({each.train for each in group}))
                    yield Clash(station.name, trains, "; ".join(map(str, group)))


def clashes(analysis):
    """One for each place and set of trains, on however many days it comes about."""
    movements, found = defaultdict(list), {}
    for timed_train in analysis.timed_trains.values():
        movements[timed_train.train.line_id].append(Movement(timed_train))
    for line in analysis.project.lines:
        for search in (_on_the_line, _in_stations):
            for clash in search(line, movements[line.id]):
                found.setdefault((line.id, clash.place, clash.trains), clash)
    return list(found.values())
