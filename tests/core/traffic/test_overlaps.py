import random
from itertools import product

import numpy as np
import pytest

from zuglauf.common.units import DAY
from zuglauf.core.traffic.conflicts import HEADWAY, overlapping


def by_the_calendar(intervals, days, lanes):
    """Every train on every day of three weeks against every other, as a place and two rows."""
    found = set()
    for place in range(intervals.shape[2]):
        held = [
            (day * DAY + intervals[row, 0, place], row, day * DAY + intervals[row, 1, place])
            for row, day in product(range(len(days)), range(21))
            if days[row] >> day % 7 & 1 and not np.isnan(intervals[row, 0, place])
        ]
        for (start, row, end), (later, other, _) in product(held, held):
            if start < later < end and lanes[row] == lanes[other]:
                found.add((place, *sorted((row, other))))
    return found


def pairs_of(intervals, days, lanes, *, thinned=False):
    pairs = []
    for place in range(intervals.shape[2]):
        found = overlapping((intervals[:, :, [place]], days, lanes > 0), HEADWAY, thinned=thinned)
        pairs += [(place, *sorted(rows)) for rows in found[["earlier", "later"]].tolist()]
    return pairs


@pytest.mark.parametrize("seed", range(25))
def test_the_pairs_are_those_that_meet_on_some_day_of_the_week(seed):
    dice = random.Random(seed)
    count, about_s = dice.randint(0, 9), dice.choice((0, DAY - 900, dice.randrange(DAY)))
    intervals = np.full((count, 2, 3), np.nan)
    for row, place in product(range(count), range(3)):
        if dice.random() < 0.85:
            start_s = about_s + dice.uniform(-1500, 1500) + DAY * dice.choice((0, 0, 0, 1))
            intervals[row, :, place] = start_s, start_s + dice.choice((200, 900, 1.3 * DAY))
    days = np.array([dice.choice((127, dice.randint(1, 127))) for _ in range(count)], np.int64)
    lanes = np.array([dice.randrange(2) for _ in range(count)], np.int64)
    assert set(pairs_of(intervals, days, lanes)) == by_the_calendar(intervals, days, lanes)


def test_of_trains_that_come_together_each_meets_all_that_are_listed_after_it():
    count = 100
    intervals = np.tile([[600.0], [900.0]], (count, 1, 1))
    found = overlapping((intervals, np.full(count, 127), np.zeros(count, bool)), HEADWAY)
    expected = [(row, other) for row in range(count) for other in range(row + 1, count)]
    assert found[["earlier", "later"]].tolist() == expected


def test_a_pair_is_told_once_where_it_overlaps_longest():
    intervals = np.array([[[0, 100, 200], [110, 260, 330]], [[100, 200, 300], [210, 310, 410]]])
    found = overlapping((1.0 * intervals, np.full(2, 127), np.zeros(2, bool)), HEADWAY)
    assert found[["place", "time_s", "overlap_s", "lead_s"]].tolist() == [(1, 200, 60, 210)]


def test_of_very_many_pairs_each_train_keeps_some():
    intervals = np.tile([[600.0], [900.0]], (100, 1, 1))
    pairs = pairs_of(intervals, np.full(100, 127), np.zeros(100), thinned=True)
    assert len(pairs) == 99
    assert {row for _, *rows in pairs for row in rows} == set(range(100))
