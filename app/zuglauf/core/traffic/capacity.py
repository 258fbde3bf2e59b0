"""Section load: the share of the time that the blocking times take when pushed together."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.support.arrays import Floats
from zuglauf.core.traffic.occupancy import Traffic, rotated
from zuglauf.model.station import Station, StationKind

_HOURS_S = np.arange(25.0) * HOUR


class SectionLoad(NamedTuple):
    """How much of the day, and of each hour, the trains take up between two stations.

    Of double track, the busier direction; of the week, the busiest day.
    """

    first: Station
    last: Station
    trains: int
    share: float
    hourly: tuple[float, ...]

    @property
    def peak_hour(self) -> int:
        return int(np.argmax(self.hourly))


class _Day(NamedTuple):
    """The trains that enter on one day: when each does, and how much time it takes."""

    entry_s: Floats
    taken_s: Floats


def section_loads(traffic: Traffic, day: int | None = None) -> list[SectionLoad]:
    """The load from each station where trains can cross or overtake to the next."""
    layout, ends = traffic.layout, traffic.layout.line.block_ends
    inner = [
        index
        for index, end in enumerate(ends[1:-1], 1)
        if end.kind == StationKind.STATION
        and (len(end.tracks) > 1 or layout.double[index - 1] or layout.double[index])
    ]
    period = 7 if (traffic.days != EVERY_DAY).any() else 1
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
        weeks = [_station_week(traffic, place, period) for place in places]
        for track in [np.ones(len(rows), bool)] if runs else [reverse, ~reverse]:
            todays = (track & (running >> each & 1 > 0) for each in range(period))
            weeks.append(
                [_compressed(blocked[on], single[on], reverse[on], entry_s[on]) for on in todays]
            )
        cases = [
            (int((running >> each & 1).sum()), _by_the_hour(week, each))
            for each in (range(period) if day is None else [day % period])
            for week in weeks
        ]
        hourly = np.max([each for _, each in cases], axis=0)
        trains, busiest = max(cases, key=lambda case: case[1].sum())
        loads.append(
            SectionLoad(
                ends[first], ends[beyond], trains, float(busiest.mean()), tuple(hourly.tolist())
            )
        )
    return loads


def _station_week(traffic: Traffic, place: int, period: int) -> list[_Day]:
    """The use of a station's only track on each day, by the trains of both directions and sides."""
    starts_s, ends_s = traffic.occupancy.present[:, :, place].T
    there = ends_s > starts_s
    starts_s, ends_s = starts_s[there], ends_s[there]
    running = rotated(traffic.days[there], (starts_s // DAY).astype(np.int64))
    todays = (running >> day & 1 > 0 for day in range(period))
    return [_Day(starts_s[on] % DAY, (ends_s - starts_s)[on]) for on in todays]


def _compressed(
    blocked: Floats, single: Floats, reverse: NDArray[np.bool_], entry_s: Floats
) -> _Day:
    """The time that these trains take, given in their order through the day."""
    if not len(blocked):
        return _Day(entry_s, entry_s)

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
    return _Day(entry_s, taken_s)


def _by_the_hour(week: list[_Day], day: int) -> Floats:
    """The share of each hour that is taken.

    Each train's share counts from its entry on, and what runs past midnight counts next day.
    """
    latest_s = max((entry_s + taken_s).max(initial=0) for entry_s, taken_s in week)
    so_far_s = np.zeros(len(_HOURS_S))
    for ago in range(int(latest_s // DAY) + 1):
        entry_s, taken_s = week[(day - ago) % len(week)]
        so_far_s += np.clip(_HOURS_S[:, None] + ago * DAY - entry_s, 0, taken_s).sum(axis=1)
    shares: Floats = np.diff(so_far_s) / HOUR
    return shares


def _pushed_together_s(
    blocked: Floats, single: Floats, reverse: NDArray[np.bool_], entry_s: Floats
) -> Floats:
    """The least time from each train's entry to the next, where some use only part of a section."""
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
