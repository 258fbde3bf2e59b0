"""Section load: the share of the time that the blocking times take when pushed together."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.units import DAY, HOUR
from zuglauf.core.arrays import Floats
from zuglauf.core.occupancy import Traffic, rotated
from zuglauf.model.line import Station, StationKind

_HOURS_S = np.arange(25.0) * HOUR


class SectionLoad(NamedTuple):
    """Of double track, the busier direction; of the week, the busiest day."""

    first: Station
    last: Station
    trains: int
    share: float
    hourly: tuple[float, ...]

    @property
    def peak_hour(self) -> int:
        return int(np.argmax(self.hourly))


def section_loads(traffic: Traffic, day: int | None = None) -> list[SectionLoad]:
    """From each station where trains can cross or overtake to the next."""
    layout, ends = traffic.layout, traffic.layout.line.block_ends
    inner = [
        index
        for index, end in enumerate(ends[1:-1], 1)
        if end.kind == StationKind.STATION
        and (len(end.tracks) > 1 or layout.double[index - 1] or layout.double[index])
    ]
    days = range(7) if day is None and (traffic.days != 0b111_1111).any() else [day or 0]
    only_tracks = np.flatnonzero(layout.has_tracks & (layout.track_counts == 1)).tolist()
    loads = []
    for first, beyond in pairwise((0, *inner, len(ends) - 1)):
        blocked = traffic.occupancy.blocked[:, :, first:beyond]
        runs = [i for i, (block, _) in enumerate(layout.singles) if first <= block < beyond]
        entry_s = np.fmin.reduce(blocked[:, 0], axis=1)
        rows = np.flatnonzero(~np.isnan(entry_s))
        fold = (entry_s[rows] // DAY).astype(np.int64)
        order = np.argsort(entry_s[rows] - fold * DAY)
        rows, fold = rows[order], fold[order]
        back_s, running = (fold * DAY)[:, None, None], rotated(traffic.days[rows], fold)
        # A station's only track is one more block, which serves both directions.
        places = [p for p in only_tracks if layout.ends[first] <= p <= layout.ends[beyond]]
        stands = traffic.occupancy.present[:, :, places]
        blocked, single = (
            np.concatenate((each[rows], stands[rows]), axis=2) - back_s
            for each in (blocked, traffic.occupancy.single[:, :, runs])
        )
        reverse, entry_s = traffic.reverse[rows], entry_s[rows] - fold * DAY
        tracks = [np.ones(len(rows), bool)] if runs else [reverse, ~reverse]
        cases = [
            (int(today.sum()), _compressed(blocked[on], single[on], reverse[on], entry_s[on]))
            for today in (running >> each & 1 > 0 for each in days)
            for on in (today & track for track in tracks)
        ]
        cases += [_station_load(traffic, place, each) for place in places for each in days]
        hourly = np.max([each for _, each in cases], axis=0)
        trains, busiest = max(cases, key=lambda case: case[1].sum())
        loads.append(
            SectionLoad(
                ends[first], ends[beyond], trains, float(busiest.mean()), tuple(hourly.tolist())
            )
        )
    return loads


def _station_load(traffic: Traffic, place: int, day: int) -> tuple[int, Floats]:
    """Of a station's only track, by the trains of both directions and both sides."""
    starts_s, ends_s = traffic.occupancy.present[:, :, place].T
    rows = np.flatnonzero(ends_s > starts_s)
    rows = rows[
        rotated(traffic.days[rows], (starts_s[rows] // DAY).astype(np.int64)) >> day & 1 > 0
    ]
    return len(rows), _by_the_hour(starts_s[rows] % DAY, (ends_s - starts_s)[rows])


def _compressed(
    blocked: Floats, single: Floats, reverse: NDArray[np.bool_], entry_s: Floats
) -> Floats:
    """The share of each hour that these trains take, given in their order through the day."""
    if not len(blocked):
        return np.zeros(24)

    def least_headway_s(intervals: Floats) -> Floats:
        own = intervals - entry_s[:, None, None]
        headways: Floats = np.fmax.reduce(
            own[:, 1] - np.roll(own[:, 0], -1, axis=0), axis=1, initial=0
        )
        return headways

    follows = reverse == np.roll(reverse, -1)
    if np.isnan(blocked).any():
        taken_s = _pushed_together_s(blocked, single, reverse, entry_s)
    else:  # all use every block, so each is held up by the one before it and no other
        taken_s = np.where(follows, least_headway_s(blocked), least_headway_s(single))
    return _by_the_hour(entry_s, taken_s)


def _by_the_hour(entry_s: Floats, taken_s: Floats) -> Floats:
    """Each train's share counts from its entry on, and what runs past midnight counts next day."""
    so_far_s = sum(
        np.clip(_HOURS_S[:, None] + days * DAY - entry_s, 0, taken_s).sum(axis=1)
        for days in range(int((entry_s + taken_s).max(initial=0) // DAY) + 1)
    )
    shares: Floats = np.diff(so_far_s) / HOUR
    return shares


def _pushed_together_s(
    blocked: Floats, single: Floats, reverse: NDArray[np.bool_], entry_s: Floats
) -> Floats:
    """From each train's entry to that of the next, where some use only a part of the section."""
    own = np.concatenate((blocked, single), axis=2) - entry_s[:, None, None]
    # free[way]: from when a train that runs this way can have each block and each single track.
    free, blocks = np.full((2, own.shape[2]), -np.inf), blocked.shape[2]
    entries_s = [0.0]
    # Twice, so that the day's first train follows the last of the day before.
    for row in (*range(len(own)), *range(len(own)), 0):
        (starts, ends), way = own[row], int(reverse[row])
        entries_s.append(np.fmax.reduce(free[way] - starts, initial=entries_s[-1]))
        left = ends + entries_s[-1]
        free[way, :blocks] = np.fmax(free[way, :blocks], left[:blocks])
        free[1 - way, blocks:] = np.fmax(free[1 - way, blocks:], left[blocks:])
    return np.diff(entries_s[-len(own) - 1 :])


def bottleneck(loads: list[SectionLoad]) -> SectionLoad:
    return max(loads, key=lambda load: load.share)
