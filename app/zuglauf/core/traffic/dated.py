"""Trains that run by calendars, as a few weeks that between them hold every kind of day."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.operation.dates import Dates, span_of

_MARGIN = 14  # days on either side of all listed dates, in which each weekday shows


def telling_weeks(traffic: Traffic) -> Iterator[tuple[int, Traffic]]:
    """The traffic of some weeks in order of time, each with its first day, as weekly traffic.

    Whichever trains are ever about together, are so in one of them. A week's last days are left
    empty, so that no train seems to run on into its first.
    """
    distinct = {dates: nth for nth, dates in enumerate(dict.fromkeys(traffic.dates.tolist()))}
    rows = np.array([distinct[each] for each in traffic.dates.tolist()], np.int64)
    reach = _days_reached(traffic)
    if 2 * reach >= 7:  # trains that take most of a week are taken to run in every week
        yield 0, traffic
        return
    for first in _first_days(tuple(distinct), reach):
        days = np.array([each.week_from(first, 7 - reach) for each in distinct], np.int64)
        yield first, replace(traffic, days=days[rows])


def _days_reached(traffic: Traffic) -> int:
    """By how many days the dates of two trains that meet can differ."""
    held = traffic.occupancy.blocked, traffic.occupancy.present
    earliest_s = min(np.fmin.reduce(each, axis=None, initial=0) for each in held)
    latest_s = max(np.fmax.reduce(each, axis=None, initial=0) for each in held)
    return int(latest_s // DAY - earliest_s // DAY)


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
    size = (length + 7) // 8
    packed = b"".join(each.window(first, length).to_bytes(size, "little") for each in many)
    bits = np.frombuffer(packed, np.uint8).reshape(len(many), size)
    by_day = np.packbits(np.unpackbits(bits, axis=1, count=length, bitorder="little").T, axis=1)
    numbers: dict[bytes, int] = {}
    return [numbers.setdefault(day.tobytes(), len(numbers)) for day in by_day]
