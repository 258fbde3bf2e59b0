"""Which trains hold a place at the same time of day. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.compiling import compiled, inner
from zuglauf.core.occupancy import rotated

_TOUCH_S = 1e-3  # blocking times that only touch do not conflict
# The columns of a span. Its times are folded into one day.
_ROW, _PLACE, _START, _END, _DAYS, _FOLD = range(6)

_rotated = inner(rotated)


@inner
def _days_touched(start: float, end: float) -> int:
    """None where the train does not come."""
    return math.floor(end / DAY) - math.floor(start / DAY) + 1 if end > start else 0


@inner
def _gather(intervals: Floats, days: Ints, place: int, spans: Floats) -> int:
    """One that lasts over midnight is there again on each following day."""
    count = 0
    for row in range(len(days)):
        start, end = intervals[row, 0, place], intervals[row, 1, place]
        for nth in range(_days_touched(start, end)):
            fold = math.floor(start / DAY) + nth
            spans[count, _ROW], spans[count, _PLACE] = row, place
            spans[count, _START], spans[count, _END] = start - fold * DAY, end - fold * DAY
            spans[count, _DAYS], spans[count, _FOLD] = _rotated(days[row], fold), fold
            count += 1
    return count


@inner
def _sort(spans: Floats, count: int, order: Ints, ends: Ints) -> None:
    """By start; of those that come together the first listed stays first.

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
def _hinder(spans: Floats, one: int, later: int, lanes: Ints) -> bool:
    """A pair is counted on the day on which it begins."""
    row, other = int(spans[one, _ROW]), int(spans[later, _ROW])
    same_day = int(spans[one, _DAYS]) & int(spans[later, _DAYS]) != 0
    same_lane = lanes[row] == lanes[other]
    return bool(spans[later, _START] >= 0 and row != other and same_lane and same_day)


@compiled
def overlaps(
    intervals: Floats, days: Ints, lanes: Ints, kept: Floats, pairs: Ints
) -> tuple[int, int]:
    """Fills `kept` with the spans that overlap another, and `pairs` with their indices.

    Returns how many there are of each. If that is more than there was room for, call it again.
    """
    most = 0
    for place in range(intervals.shape[2]):
        count = 0
        for row in range(len(days)):
            count += _days_touched(intervals[row, 0, place], intervals[row, 1, place])
        most = max(most, count)
    spans, scratch = np.empty((most, 6)), np.empty((2, most), np.int64)
    order, numbers = scratch[0], scratch[1]
    kept_count = pair_count = 0
    for place in range(intervals.shape[2]):
        count = _gather(intervals, days, place, spans)
        _sort(spans, count, order, numbers)
        for index in range(count):
            numbers[index] = -1
        for first in range(count):
            closes = spans[order[first], _END] - _TOUCH_S
            for second in range(first + 1, count):
                if spans[order[second], _START] >= closes:
                    break
                if not _hinder(spans, order[first], order[second], lanes):
                    continue
                for index in (first, second):
                    if numbers[index] < 0:
                        numbers[index], kept_count = kept_count, kept_count + 1
                        for column in range(6 * (kept_count <= kept.shape[1])):
                            kept[column, numbers[index]] = spans[order[index], column]
                if pair_count < pairs.shape[1]:
                    pairs[0, pair_count], pairs[1, pair_count] = numbers[first], numbers[second]
                pair_count += 1
    return kept_count, pair_count
