"""Which trains hold a place at the same time of day. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.compiling import compiled, inner

_TOUCH_S = 1e-3  # blocking times that only touch do not conflict
# The columns of a span. Its times are folded into one day.
_ROW, _PLACE, _START, _END, _DAYS, _FOLD = range(6)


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
            moved = days[row] << fold % 7
            spans[count, _ROW], spans[count, _PLACE] = row, place
            spans[count, _START], spans[count, _END] = start - fold * DAY, end - fold * DAY
            spans[count, _DAYS], spans[count, _FOLD] = (moved | moved >> 7) & 0b111_1111, fold
            count += 1
    return count


@inner
def _sort(spans: Floats, count: int, order: Ints, spare: Ints) -> None:
    """By start; of those that come together the first listed is the earlier.

    A merge sort of our own, as numba's takes seconds to compile.
    """
    for index in range(count):
        order[index] = index
    run = 1
    while run < count:
        for low in range(0, count, 2 * run):
            middle, high = min(low + run, count), min(low + 2 * run, count)
            left, right = low, middle
            for index in range(low, high):
                if right == high or (
                    left < middle and spans[order[left], _START] <= spans[order[right], _START]
                ):
                    spare[index], left = order[left], left + 1
                else:
                    spare[index], right = order[right], right + 1
        for index in range(count):
            order[index] = spare[index]
        run *= 2


@inner
def _hinder(one: Floats, later: Floats, lanes: Ints) -> bool:
    """A pair is counted on the day on which it begins."""
    row, other = int(one[_ROW]), int(later[_ROW])
    same_day = int(one[_DAYS]) & int(later[_DAYS]) != 0
    return bool(later[_START] >= 0 and row != other and lanes[row] == lanes[other] and same_day)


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
            for second in range(first + 1, count):
                one, later = spans[order[first]], spans[order[second]]
                if later[_START] >= one[_END] - _TOUCH_S:
                    break
                if not _hinder(one, later, lanes):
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
