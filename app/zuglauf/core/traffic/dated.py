"""Trains that run by calendars, as a few weeks that between them hold every kind of day."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Ints
from zuglauf.core.traffic.occupancy import Traffic, rotated
from zuglauf.model.operation.dates import Dates, span_of, weekday_of

_MARGIN = 14  # days on either side of all listed dates, in which each weekday shows


_Found = tuple[NDArray[np.void], bool]  # conflicts, and whether they are all
_Finder = Callable[[Traffic], _Found]  # of weekly traffic


def conflicts_on(traffic: Traffic, on: date, find: _Finder) -> _Found:
    """Those that begin on a date, or last into it. Its weekday stands for it in the traffic."""
    today = 1 << on.weekday()
    found, is_whole = find(_about_on(traffic, on.weekday()))
    lasting_s = np.minimum(found["overlap_s"], found["lead_s"])
    last = ((found["time_s"] + lasting_s) // DAY).astype(np.int64)
    begins = found["days"] & today > 0
    is_of_it = begins | (rotated(found["days"], last) & today > 0)
    found, back = found[is_of_it], (last * ~begins)[is_of_it]
    found["days"], found["date"] = rotated(today + 0 * back, -back), on.toordinal() - back
    return found, is_whole


def _about_on(traffic: Traffic, weekday: int) -> Traffic:
    """Only the runs that hold anything on one day."""
    first, last = _days_held(traffic)
    about = np.zeros_like(traffic.days)
    for later in range(first.min(initial=0), last.max(initial=0) + 1):
        about |= ((first <= later) & (later <= last)) << (weekday - later) % 7
    return replace(traffic, days=traffic.days & about)


def conflicts_by_dates(
    traffic: Traffic, at_most: NDArray[np.void], find: _Finder, in_stations: Sequence[int]
) -> _Found:
    """Those of every week; then each of the others once, with the first date that shows it.

    `at_most` are those that there would be if all trains ran in every week.
    """
    is_weekly = np.array([each.is_weekly for each in traffic.dates.tolist()])
    weekly, is_whole = find(replace(traffic, days=traffic.days * is_weekly))
    parts, earliest = [weekly[:0]], earliest_day(traffic)
    for first, week in telling_weeks(traffic):
        found, is_all = find(week)
        own, is_whole = [found.copy()], is_whole and is_all
        # Of those in a train's way in a station, a week names only the first to leave.
        for day in range(7 * bool(np.isin(found["kind"], in_stations).any())):
            found = find(_about_on(week, day))[0]
            own.append(found[np.isin(found["kind"], in_stations) & (found["days"] >> day & 1 > 0)])
            own[-1]["days"] = 1 << day
        found = np.concatenate(own)
        days = rotated(found["days"], -weekday_of(first + earliest))
        found["date"] = first and first + earliest + np.log2(days & -days).astype(np.int64)
        parts.append(found)
    found = np.concatenate(parts)
    found = found[np.argsort(found["date"], kind="stable")]
    every = np.concatenate((weekly, found, at_most))
    named = np.stack([every[each] for each in ("kind", "earlier", "later", "place")], axis=1)
    numbers = np.unique(named, axis=0, return_inverse=True)[1].ravel()
    of_weekly, of_dated, of_most = np.split(numbers, [len(weekly), len(weekly) + len(found)])
    usual, days = np.zeros((2, len(every)), np.int64)
    np.bitwise_or.at(usual, of_weekly, weekly["days"])
    np.bitwise_or.at(days, of_dated, found["days"])
    np.bitwise_or.at(days, of_most, at_most["days"])
    days[np.setdiff1d(of_dated, of_most)] = EVERY_DAY
    found["days"], is_new = days[of_dated], found["days"] & ~usual[of_dated] > 0
    found = found[is_new][np.unique(of_dated[is_new], return_index=True)[1]]
    found = np.concatenate((weekly, found))
    return found[np.argsort(found["time_s"], kind="stable")], is_whole


def telling_weeks(
    traffic: Traffic, more_days: int = 0, weekday: int | None = None
) -> Iterator[tuple[int, Traffic]]:
    """The traffic of some weeks in order of time, each with its first day, as weekly traffic.

    Whichever trains are ever about together, are so in one of them. A week's last days are left
    empty, so that no train seems to run on into its first. So are those `more_days` apart,
    and those of a `weekday` are so on that day.
    """
    distinct = {dates: nth for nth, dates in enumerate(dict.fromkeys(traffic.dates.tolist()))}
    rows = np.array([distinct[each] for each in traffic.dates.tolist()], np.int64)
    reach = _days_reached(traffic) + more_days
    if 2 * reach >= 7:  # trains that take most of a week are taken to run in every week
        yield 0, traffic
        return
    telling = tuple(distinct) if weekday is None else (*distinct, Dates.weekly(1 << weekday))
    for first in _first_days(telling, reach):
        days = np.array([each.week_from(first, 7 - reach) for each in distinct], np.int64)
        yield first, replace(traffic, days=days[rows])


def _days_held(traffic: Traffic) -> tuple[Ints, Ints]:
    """For each row the first and the last day on which it holds anything, from its own."""
    occupancy = traffic.occupancy
    held = np.concatenate((occupancy.blocked, occupancy.present, occupancy.throat), axis=2)
    first, last = (
        np.nan_to_num(end.reduce(held, axis=(1, 2)) // DAY).astype(np.int64)
        for end in (np.fmin, np.fmax)
    )
    return first, last


def earliest_day(traffic: Traffic) -> int:
    """Below 0 if any train holds track on a day before its own."""
    return int(_days_held(traffic)[0].min(initial=0))


def _days_reached(traffic: Traffic) -> int:
    """By how many days the dates of two trains that meet can differ."""
    first, last = _days_held(traffic)
    return int(last.max(initial=0) - first.min(initial=0))


@lru_cache(maxsize=64)
def _first_days(many: tuple[Dates, ...], reach: int) -> list[int]:
    span = span_of(many)
    first, length = span.start - _MARGIN, len(span) + 2 * _MARGIN
    kinds = day_kinds(many, first, length)
    runs = [tuple(kinds[day : day + reach + 1]) for day in range(length - reach)]
    firsts, seen = [], set[tuple[int, ...]]()
    for day, run in enumerate(runs):
        if run not in seen:
            firsts.append(first + day)
            seen.update(runs[day : day + 7 - 2 * reach])
    return firsts


def day_kinds(many: tuple[Dates, ...], first: int, length: int) -> list[int]:
    """For some days in a row a number each, the same for those that are in the same sets."""
    numbers: dict[bytes, int] = {}
    by_day = np.packbits(_by_day(many, first, length), axis=1)
    return [numbers.setdefault(day.tobytes(), len(numbers)) for day in by_day]


def kinds_of_day(many: Sequence[Dates]) -> NDArray[np.bool_]:
    """A row for each kind of day that there ever is, with a column for each set: whether in it."""
    span = span_of(many)
    return np.unique(_by_day(many, span.start - 7, len(span) + 14), axis=0) > 0


def _by_day(many: Sequence[Dates], first: int, length: int) -> NDArray[np.uint8]:
    size = (length + 7) // 8
    packed = b"".join(each.window(first, length).to_bytes(size, "little") for each in many)
    bits = np.frombuffer(packed, np.uint8).reshape(len(many), size)
    return np.unpackbits(bits, axis=1, count=length, bitorder="little").T
