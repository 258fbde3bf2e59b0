"""Section load: the share of the time that the blocking times take when pushed together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_date, format_days
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.traffic.dated import earliest_day, telling_weeks
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.occupancy import Traffic, rotated
from zuglauf.core.traffic.throats import NO_MOVE, Throat
from zuglauf.model.operation.dates import weekday_of
from zuglauf.model.station import Station

_HOURS_S = np.arange(25.0) * HOUR


class SectionLoad(NamedTuple):
    """How much of the day, and of each hour, the trains take up between two stations.

    Of double track, the busier direction; of the year, the busiest day. The points of a junction
    have a load too, with that station at both ends.
    """

    first: Station
    last: Station
    trains: int
    share: float
    hourly: tuple[float, ...]
    weekday: int | None = None  # the busiest, where the days differ and none was asked for
    busiest: date | None = None  # the first such date, if it is busier than in every week

    @property
    def day_text(self) -> str:
        """Which day it is of. Nothing if that makes no difference."""
        if self.busiest:
            return format_date(self.busiest)
        return "" if self.weekday is None else format_days(1 << self.weekday)

    @property
    def is_junction(self) -> bool:
        return self.first is self.last

    @property
    def name(self) -> str:
        if self.is_junction:
            return tr("points at {station}", station=self.first.name)
        return f"{self.first.name} – {self.last.name}"

    @property
    def peak_hour(self) -> int:
        return int(np.argmax(self.hourly))


class _Day(NamedTuple):
    """The trains that enter on one day: when each does, and how much time it takes."""

    entry_s: Floats
    taken_s: Floats


@derived
def all_loads(traffic: Traffic, day: int | None = None) -> list[SectionLoad]:
    """The loads of the sections and of the junctions' points, in the order of the line."""
    if not traffic.is_dated:
        return _weekly_loads(traffic, day)
    is_weekly = np.array([each.is_weekly for each in traffic.dates.tolist()], bool)
    loads = _weekly_loads(replace(traffic, days=traffic.days * is_weekly), day)
    earliest = earliest_day(traffic)
    # What runs past midnight counts on the next day, so each day is taken with the one before.
    for first, week in telling_weeks(traffic, 1, day):
        for nth, (known, load) in enumerate(zip(loads, _weekly_loads(week, day), strict=True)):
            hourly = tuple(map(max, known.hourly, load.hourly))
            if load.share > known.share + 1e-9:
                weekday, begins = load.weekday if day is None else day, first + earliest
                later = ((weekday or 0) - weekday_of(begins)) % 7
                known = load._replace(busiest=date.fromordinal(begins + later) if first else None)
            loads[nth] = known._replace(hourly=hourly)
    return loads


def _weekly_loads(traffic: Traffic, day: int | None) -> list[SectionLoad]:
    loads = section_loads(traffic, day) + junction_loads(traffic, day)
    return sorted(loads, key=lambda load: (load.first.position_m, load.last.position_m))


def _section_ends(layout: Layout) -> Iterator[int]:
    """Which signals between the line's ends part one section from the next.

    A junction on single track with no loop does not: opposing trains hold both its sides in turn.
    """
    forks = {fork.place for fork in layout.forks}
    for index, place in enumerate(layout.ends[1:-1].tolist(), 1):
        is_double = layout.double[index - 1] or layout.double[index]
        has_loop = layout.has_tracks[place] and layout.track_counts[place] > 1
        may_part = layout.has_tracks[place] or place in forks
        if has_loop or (is_double and may_part) or place in layout.line.turns:
            yield index


def _period(traffic: Traffic) -> int:
    return 7 if (traffic.days != EVERY_DAY).any() else 1


def _busiest(
    first: Station, last: Station, weeks: Sequence[tuple[list[int], list[_Day]]], day: int | None
) -> SectionLoad:
    """Of several tracks, each with its number of trains and its use on each day of the period."""
    period = len(weeks[0][1])
    cases = [
        (trains[each], _by_the_hour(week, each), each)
        for each in (range(period) if day is None else [day % period])
        for trains, week in weeks
    ]
    hourly = np.max([each for _, each, _ in cases], axis=0)
    count, busiest, weekday = max(cases, key=lambda case: case[1].sum())
    is_usual = len({each for _, own, each in cases if own.sum() > busiest.sum() - 1e-9}) == period
    return SectionLoad(
        first,
        last,
        count,
        float(busiest.mean()),
        tuple(hourly.tolist()),
        None if is_usual or day is not None else weekday,
    )


def junction_loads(traffic: Traffic, day: int | None = None) -> list[SectionLoad]:
    """The load of each junction's points, by the trains of all its lines: of its busier end."""
    loads = []
    for nth, fork in enumerate(traffic.layout.forks):
        rows, columns = np.nonzero(traffic.moves[:, 2 * nth : 2 * nth + 2] != NO_MOVE)
        moves = traffic.moves[rows, 2 * nth + columns]
        starts_s, ends_s = traffic.occupancy.throat[rows, :, 2 * nth + columns].T
        ends, weeks = np.array(fork.throat.at_far_end), []
        for end in (end for end in (False, True) if (ends == end).sum() > 1):
            used = np.flatnonzero((ends[moves // 2] == end) & (ends_s >= starts_s))
            used = used[np.argsort(starts_s[used] % DAY, kind="stable")]
            running = rotated(traffic.days[rows[used]], (starts_s[used] // DAY).astype(np.int64))
            days = [used[running >> each & 1 > 0] for each in range(_period(traffic))]
            week = [
                _Day(
                    starts_s[on] % DAY, _in_turn_s(fork.throat, moves[on], (ends_s - starts_s)[on])
                )
                for on in days
            ]
            weeks.append(([len(on) for on in days], week))
        if weeks:
            station = traffic.layout.line.stations[fork.place]
            loads.append(_busiest(station, station, weeks, day))
    return loads


def _in_turn_s(throat: Throat, moves: Ints, lasting_s: Floats) -> Floats:
    """The least time from each move to the next. Those that share no points may go together."""
    hindered = [
        [
            other
            for other, clash in enumerate(row)
            if clash or other == move or (other // 2 == move // 2 and not throat.double[move // 2])
        ]
        for move, row in enumerate(throat.clashes)
    ]
    day = list(zip(moves.tolist(), lasting_s.tolist(), strict=True))
    free_s, starts_s = [0.0] * len(hindered), [0.0]
    # Twice, so that the day's first move follows the last of the day before.
    for move, taken_s in (*day, *day, *day[:1]):
        starts_s.append(max(starts_s[-1], free_s[move]))
        for other in hindered[move]:
            free_s[other] = max(free_s[other], starts_s[-1] + taken_s)
    return np.diff(starts_s[-len(day) - 1 :])


def section_loads(traffic: Traffic, day: int | None = None) -> list[SectionLoad]:
    """The load from each place where trains can cross, overtake or turn off to the next."""
    layout, ends, period = traffic.layout, traffic.layout.line.block_ends, _period(traffic)
    only_tracks = np.flatnonzero(layout.has_tracks & (layout.track_counts == 1)).tolist()
    loads = []
    for first, beyond in pairwise((0, *_section_ends(layout), len(ends) - 1)):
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
        moving = running * ~np.isin(rows, list(traffic.on_open_line))  # and not standing stock
        trains = [int((moving >> each & 1).sum()) for each in range(period)]
        loads.append(_busiest(ends[first], ends[beyond], [(trains, each) for each in weeks], day))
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
