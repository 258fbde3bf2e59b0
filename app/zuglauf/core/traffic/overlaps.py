"""Which trains hold a place at the same time of day. Compiled, so import it late."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.support.compiling import compiled_long, inlined, inner
from zuglauf.core.traffic.occupancy import TOUCH_S, rotated

_Table = tuple[Floats, Ints]  # conflicts, a row each: the same memory as times and as whole numbers

# The columns of a span, which is a time for which a train holds a place, folded into one day.
_SPAN_COLUMNS = 6
_ROW, _START, _END, _DAYS, _HEAD_IN, _HEAD_OUT = range(_SPAN_COLUMNS)
# Those of a conflict, which are the fields of `conflicts.CONFLICT`.
_COLUMNS = 9
_KIND, _EARLIER, _LATER, _PLACE, _TIME, _OVERLAP, _LEAD, _ON_DAYS, _DATE = range(_COLUMNS)
_ENTERS, _LEAVES = range(2)  # of an interval
_PAIR, _NEXT = range(2)  # of a link in a chain of pairs
_CHAINS_A_TRAIN = 16

_rotated: Callable[..., Any] = inlined(rotated)


@inner
def _most_spans(intervals: Floats) -> int:
    """More than any one place has."""
    longest_s = 0.0
    for row in range(intervals.shape[0]):
        for place in range(intervals.shape[2]):
            lasting_s = intervals[row, _LEAVES, place] - intervals[row, _ENTERS, place]
            if lasting_s > longest_s:
                longest_s = lasting_s
    return len(intervals) * (int(longest_s / DAY) + 3)


@inlined
def _add_spans(
    interval: tuple[float, float],
    head_s: tuple[float, float],
    train: tuple[int, int],
    spans: Floats,
    count: int,
) -> int:
    """Lists an interval of a row on its days, and again on each day that it lasts into."""
    (start, end), (row, days) = interval, train
    if end > start:  # else it does not come
        first = last = 0
        if start < 0 or end >= DAY:
            first, last = math.floor(start / DAY), math.floor(end / DAY)
        for fold in range(first, last + 1):
            back_s = fold * DAY
            spans[count, _ROW], spans[count, _DAYS] = row, _rotated(days, fold) if fold else days
            spans[count, _START], spans[count, _END] = start - back_s, end - back_s
            spans[count, _HEAD_IN], spans[count, _HEAD_OUT] = head_s[0] - back_s, head_s[1] - back_s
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


@inlined
def _note(
    spans: Floats, pair: tuple[int, int], what: tuple[int, int, int], into: _Table, at: int
) -> None:
    """Writes down the conflict of two spans, of a kind, at a place and on some days."""
    (one, later), (found, whole) = pair, into
    whole[at, _KIND], whole[at, _PLACE], whole[at, _ON_DAYS] = what
    whole[at, _EARLIER], whole[at, _LATER] = int(spans[one, _ROW]), int(spans[later, _ROW])
    found[at, _TIME], whole[at, _DATE] = spans[later, _START], 0
    found[at, _OVERLAP] = spans[one, _END] - spans[later, _START]
    found[at, _LEAD] = spans[later, _END] - spans[one, _START]


def rank(pair: Ints, kind: Ints, overlap_s: Floats) -> Floats:
    """Orders conflicts by pair, and those of one pair from the gravest down."""
    ranks: Floats = (pair * 8 + kind) * 8192.0 - np.minimum(overlap_s, 8191.0)
    return ranks


_rank: Callable[..., Any] = inlined(rank)


@inlined
def _entry_of(pair: int, chains: Ints, links: Ints, count: int) -> int:
    """The number of a pair among those that are known, or `count` as it is added to them."""
    chain = (pair * 2654435761 >> 12) & (len(chains) - 1)  # Knuth's multiplicative hash
    at = chains[chain]
    while at >= 0:
        if links[at, _PAIR] == pair:
            return int(at)
        at = links[at, _NEXT]
    links[count, _PAIR], links[count, _NEXT], chains[chain] = pair, chains[chain], count
    return count


@compiled_long
def gravest(
    held: tuple[Floats, Ints, Flags],
    passing: tuple[Floats, Ints],
    kinds: tuple[int, int],
    head_on: bool,  # noqa: FBT001 (numba)
    thinned: bool,  # noqa: FBT001 (numba)
    most: int,
) -> tuple[Floats, Ints, bool]:
    """The gravest conflict of each pair of rows, a number for that pair, and whether that is all.

    `held` has each row's intervals, days and direction. Trains meet those of their own direction,
    or with `head_on` those of the other. `passing` has their times, and `Layout.passing` or
    nothing: the second of `kinds` is for two that then change places. It gives up after `most`
    overlaps. If `thinned`, one is left out where both its spans are in others already.
    """
    (intervals, days, reverse), (times, columns), rows = held, passing, len(held[1])
    size, room = _most_spans(intervals), min(most, rows * (rows + 1) // 2)
    spans, scratch = np.empty((size, _SPAN_COLUMNS)), np.empty((2, size), np.int64)
    found, ranks, links = np.empty((room, _COLUMNS)), np.empty(room), np.empty((room, 2), np.int64)
    chains = np.empty(1 << int(math.log2(_CHAINS_A_TRAIN * rows + 1)), np.int64)
    for chain in range(len(chains)):
        chains[chain] = -1
    order, paired, known, ways = scratch[0], scratch[1], 0, 2 - head_on
    table = found, found.view(np.int64)
    for sweep in range(ways * intervals.shape[2]):
        place, way, count = sweep // ways, sweep % ways, 0
        for row in range(rows):
            if head_on or reverse[row] == way:
                head_s = 0.0, 0.0
                if len(columns):
                    head_s = times[row, columns[way, 0, place]], times[row, columns[way, 1, place]]
                interval = intervals[row, _ENTERS, place], intervals[row, _LEAVES, place]
                count = _add_spans(interval, head_s, (row, days[row]), spans, count)
        _sort(spans, count, order, paired)
        for index in range(count):
            paired[index] = 0
        for first in range(count):
            one = order[first]
            row, closes_s = int(spans[one, _ROW]), spans[one, _END] - TOUCH_S
            for second in range(first + 1, count):
                later = order[second]
                if spans[later, _START] >= closes_s:
                    break
                if thinned and paired[first] and paired[second]:
                    continue
                other = int(spans[later, _ROW])
                shared = int(spans[one, _DAYS]) & int(spans[later, _DAYS])
                # It counts on the day on which it begins.
                if spans[later, _START] < 0 or not shared:
                    continue
                if head_on and reverse[row] == reverse[other]:
                    continue
                if not most:
                    return found[:known], links[:known, _PAIR], False
                most, paired[first], paired[second] = most - 1, 1, 1
                behind_s = spans[later, _HEAD_IN] - spans[one, _HEAD_IN]
                swap = behind_s * (spans[later, _HEAD_OUT] - spans[one, _HEAD_OUT]) < 0
                kind = kinds[1] if swap else kinds[0]
                pair = min(row, other) * rows + max(row, other)
                own_rank = _rank(pair, kind, spans[one, _END] - spans[later, _START])
                at = _entry_of(pair, chains, links, known)
                if at == known or own_rank < ranks[at]:
                    _note(spans, (one, later), (kind, place, shared), table, at)
                    ranks[at], known = own_rank, max(known, at + 1)
    return found[:known], links[:known, _PAIR], True


@inlined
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


@compiled_long
def crowding(
    held: tuple[Floats, Ints, Ints, Floats], stations: tuple[Ints, Floats], kind: int, room: int
) -> tuple[Floats, int, Flags, Flags]:
    """The arrivals that find all tracks or their booked one taken, each with the stay that is the
    first to make room; and their number, which may be more than there is `room` for.

    Then, by station and row, the stays that overlap another; and the stations where any of those
    is booked on a track or is too long for one. `held` has each row's stays, days, tracks and
    lengths, and `stations` the number of their tracks and the length of the shortest.
    """
    (intervals, days, tracks, lengths_m), (rooms, shortest_m) = held, stations
    meets, is_choosy = np.zeros((len(rooms), len(days)), np.bool_), np.zeros(len(rooms), np.bool_)
    found = np.empty((room, _COLUMNS))
    table = found, found.view(np.int64)
    size, known = _most_spans(intervals), 0
    spans, scratch = np.empty((size, _SPAN_COLUMNS)), np.empty((2, size), np.int64)
    order, there = scratch[0], scratch[1]
    for place in range(intervals.shape[2]):
        count = present = 0
        for row in range(len(days)):
            interval = intervals[row, _ENTERS, place], intervals[row, _LEAVES, place]
            count = _add_spans(interval, interval, (row, days[row]), spans, count)
        _sort(spans, count, order, there)
        for index in range(count):
            span, staying = order[index], 0
            for nth in range(present):
                there[staying] = there[nth]
                staying += spans[there[nth], _END] - TOUCH_S > spans[span, _START]
            there[staying], present = span, staying + 1
            if not staying or spans[span, _START] < 0:
                continue
            for nth in range(present):
                meets[place, int(spans[there[nth], _ROW])] = True
            own_days, track = int(spans[span, _DAYS]), tracks[int(spans[span, _ROW]), place]
            full = _days_full(spans, there, staying, own_days, rooms[place])
            in_the_way, bad_days = -1, 0
            for nth in range(staying if full or track >= 0 else 0):
                other = there[nth]
                clash = track >= 0 and tracks[int(spans[other, _ROW]), place] == track
                shared = int(spans[other, _DAYS]) & (own_days if clash else full)
                if shared and (in_the_way < 0 or spans[other, _END] < spans[in_the_way, _END]):
                    in_the_way, bad_days = other, shared
            if bad_days and known < room:
                _note(spans, (in_the_way, span), (kind, place, bad_days), table, known)
            known += bad_days != 0
    for row in range(len(days)):
        for place in range(len(rooms)):
            if tracks[row, place] >= 0 or lengths_m[row, place] > shortest_m[place]:
                is_choosy[place] |= meets[place, row]
    return found[:known], known, meets, is_choosy
