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
    """From each station to the next, whatever block posts lie between."""
    layout, ends = traffic.layout, traffic.layout.line.block_ends
    inner = (i for i in range(1, len(ends) - 1) if ends[i].kind == StationKind.STATION)
    days = range(7) if day is None and (traffic.days != 0b111_1111).any() else [day or 0]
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
        blocked, single = (
            blocked[rows] - back_s,
            traffic.occupancy.single[rows][:, :, runs] - back_s,
        )
        reverse = traffic.reverse[rows]
        tracks = [np.ones(len(rows), bool)] if runs else [reverse, ~reverse]
        cases = [
            (int(today.sum()), _compressed(blocked[on], single[on], reverse[on]))
            for today in (running >> each & 1 > 0 for each in days)
            for on in (today & track for track in tracks)
        ]
        hourly = np.max([each for _, each in cases], axis=0)
        trains, busiest = max(cases, key=lambda case: case[1].sum())
        loads.append(
            SectionLoad(
                ends[first], ends[beyond], trains, float(busiest.mean()), tuple(hourly.tolist())
            )
        )
    return loads


def _compressed(blocked: Floats, single: Floats, reverse: NDArray[np.bool_]) -> Floats:
    """The share of each hour that these trains take, given in their order through the day."""
    if not len(blocked):
        return np.zeros(24)
    entry_s = np.fmin.reduce(blocked[:, 0], axis=1)

    def least_headway_s(intervals: Floats) -> Floats:
        own = intervals - entry_s[:, None, None]
        headways: Floats = np.fmax.reduce(
            own[:, 1] - np.roll(own[:, 0], -1, axis=0), axis=1, initial=0
        )
        return headways

    follows = reverse == np.roll(reverse, -1)
    taken_s = np.where(follows, least_headway_s(blocked), least_headway_s(single))
    # Each train's share counts from its entry on, and what runs past midnight counts next day.
    so_far_s = sum(
        np.clip(_HOURS_S[:, None] + days * DAY - entry_s, 0, taken_s).sum(axis=1)
        for days in range(int((entry_s + taken_s).max() // DAY) + 1)
    )
    shares: Floats = np.diff(so_far_s) / HOUR
    return shares


def bottleneck(loads: list[SectionLoad]) -> SectionLoad:
    return max(loads, key=lambda load: load.share)
