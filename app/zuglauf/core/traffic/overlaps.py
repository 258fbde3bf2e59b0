"""Which trains hold a place at the same time of day. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.compiling import compiled, inner
from zuglauf.core.traffic.occupancy import TOUCH_S, rotated

# The columns of a span. Its times are folded into one day.
_COLUMNS = 6
_ROW, _PLACE, _START, _END, _DAYS, _FOLD = range(_COLUMNS)
_ENTERS, _LEAVES = range(2)  # of an interval
_EARLIER, _LATER = range(2)  # of a pair
_ON_DAYS, _IN_THE_WAY = range(2)  # of a stay that is turned away

_rotated = inner(rotated)


@inner
def _days_touched(start: float, end: float) -> int:
    """How many days an interval reaches into; none where the train does not come."""
    return math.floor(end / DAY) - math.floor(start / DAY) + 1 if end > start else 0


@inner
def _gather(intervals: Floats, days: Ints, place: int, spans: Floats) -> int:
    """Lists a place's spans. One that lasts over midnight is there again on each following day."""
    count = 0
    for row in range(len(days)):
        start, end = intervals[row, _ENTERS, place], intervals[row, _LEAVES, place]
        for nth in range(_days_touched(start, end)):
            fold = math.floor(start / DAY) + nth
            spans[count, _ROW], spans[count, _PLACE] = row, place
            spans[count, _START], spans[count, _END] = start - fold * DAY, end - fold * DAY
            spans[count, _DAYS], spans[count, _FOLD] = _rotated(days[row], fold), fold
            count += 1
    return count


@inner
def _sort(spans: Floats, count: int, order: Ints, ends: Ints) -> None:
    """Orders the spans by start; of those that come together the first listed stays first.

    They are dealt into as many parts of the day, which leaves few to change places.
    """
    per_s = count / (DAY + 1)
    for part in range(count):
        ends[part] = 0
    for index in range(count):
        ends[int(max(spans[index, _START], 0) * per_s)] += 1
    for part in range(1, count):
        ends[part] += ends[part - 1]
    for index in range(count - 1, -1, -1):
        part = int(max(spans[index, _START], 0) * per_s)
        ends[part] -= 1
        order[ends[part]] = index
    for place in range(1, count):
        index = order[place]
        while place and spans[order[place - 1], _START] > spans[index, _START]:
            order[place] = order[place - 1]
            place -= 1
        order[place] = index


@inner
def _most_spans(intervals: Floats) -> int:
    most = 0
    for place in range(intervals.shape[2]):
        count = 0
        for row in range(intervals.shape[0]):
            count += _days_touched(intervals[row, _ENTERS, place], intervals[row, _LEAVES, place])
        most = max(most, count)
    return most


@inner
def _hinder(spans: Floats, one: int, later: int, lanes: Ints, head_on: bool) -> bool:  # noqa: FBT001 (numba)
    """Whether two spans that overlap are in each other's way, on the day on which that begins."""
    same_day = int(spans[one, _DAYS]) & int(spans[later, _DAYS]) != 0
    same_lane = lanes[int(spans[one, _ROW])] == lanes[int(spans[later, _ROW])]
    return bool(spans[later, _START] >= 0 and same_lane != head_on and same_day)


@inner
def _keep(spans: Floats, span: int, number: int, kept: Floats) -> None:
    for column in range(_COLUMNS * (number < kept.shape[1])):
        kept[column, number] = spans[span, column]


@compiled
def overlaps(
    intervals: Floats,
    days: Ints,
    lanes: Ints,
    head_on: bool,  # noqa: FBT001 (numba)
    most: int,
    kept: Floats,
    pairs: Ints,
) -> tuple[int, int]:
    """Fills `kept` with the spans that overlap another, and `pairs` with their indices.

    A pair is left out if both its spans are in `most` pairs already. Returns how many there are of
    each, and stops early once that is more than there is room for.
    """
    size = _most_spans(intervals)
    spans, scratch = np.empty((size, _COLUMNS)), np.empty((3, size), np.int64)
    order, numbers, paired = scratch[0], scratch[1], scratch[2]
    kept_count = pair_count = 0
    for place in range(intervals.shape[2]):
        count = _gather(intervals, days, place, spans)
        _sort(spans, count, order, numbers)
        for index in range(count):
            paired[index] = 0
        for first in range(count):
            closes = spans[order[first], _END] - TOUCH_S
            for second in range(first + 1, count):
                if spans[order[second], _START] >= closes:
                    break
                if paired[first] >= most and paired[second] >= most:
                    continue
                if not _hinder(spans, order[first], order[second], lanes, head_on):
                    continue
                for index in (first, second):
                    if not paired[index]:
                        _keep(spans, order[index], kept_count, kept)
                        numbers[index], kept_count = kept_count, kept_count + 1
                    paired[index] += 1
                if pair_count == pairs.shape[1]:
                    return kept_count, pair_count + 1
                pairs[_EARLIER, pair_count] = numbers[first]
                pairs[_LATER, pair_count] = numbers[second]
                pair_count += 1
    return kept_count, pair_count


@inner
def _days_full(spans: Floats, there: Ints, count: int, days: int, room: int) -> int:
    """Of these days, the ones on which so many of the spans are there."""
    full = 0
    for day in range(7 * (count >= room)):
        present = 0
        for index in range(count * (days >> day & 1)):
            present += int(spans[there[index], _DAYS]) >> day & 1
            if present == room:
                full |= 1 << day
                break
    return full


@compiled
def crowding(
    intervals: Floats, days: Ints, tracks: Ints, rooms: Ints, kept: Floats, turned_away: Ints
) -> int:
    """Fills `kept` with the stays in stations that overlap another, and returns their number.

    For each, `turned_away` has the days on which it finds all tracks or its booked one taken, and
    the stay that is the first to make room. If the number is more than fits, call it again.
    """
    size = _most_spans(intervals)
    spans, scratch = np.empty((size, _COLUMNS)), np.empty((3, size), np.int64)
    order, numbers, there = scratch[0], scratch[1], scratch[2]
    kept_count = 0
    for place in range(intervals.shape[2]):
        count, present = _gather(intervals, days, place, spans), 0
        _sort(spans, count, order, numbers)
        for index in range(count):
            numbers[index] = -1
        for index in range(count):
            span, staying = order[index], 0
            for nth in range(present):
                if spans[there[nth], _END] - TOUCH_S > spans[span, _START]:
                    there[staying], staying = there[nth], staying + 1
            there[staying], present = span, staying + 1
            if not staying or spans[span, _START] < 0:
                continue
            own_days, track = int(spans[span, _DAYS]), tracks[int(spans[span, _ROW]), place]
            full = _days_full(spans, there, staying, own_days, rooms[place])
            in_the_way, bad_days = -1, 0
            for nth in range(present):
                other = there[nth]
                if numbers[other] < 0:
                    _keep(spans, other, kept_count, kept)
                    numbers[other], kept_count = kept_count, kept_count + 1
                clash = track >= 0 and tracks[int(spans[other, _ROW]), place] == track
                shared = int(spans[other, _DAYS]) & (own_days if clash else full)
                sooner = in_the_way < 0 or spans[other, _END] < spans[in_the_way, _END]
                if other != span and shared and sooner:
                    in_the_way, bad_days = other, shared
            if bad_days and kept_count <= kept.shape[1]:
                turned_away[_ON_DAYS, numbers[span]] = bad_days
                turned_away[_IN_THE_WAY, numbers[span]] = numbers[in_the_way]
    return kept_count
