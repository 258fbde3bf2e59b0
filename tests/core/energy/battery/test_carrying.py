import random
from datetime import date

import pytest

from zuglauf.common.units import KWH
from zuglauf.core.energy.battery.carrying import Handover, Turn, carried
from zuglauf.core.energy.battery.discharge import Swing
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.traction.drive import Battery

BATTERY, FIRST = Battery(100 * KWH, 0), date(2027, 1, 1).toordinal()


def generated(dice):
    def dates():
        listed = Dates.of(date.fromordinal(FIRST + n) for n in dice.sample(range(20), 12))
        weekly = Dates.weekly(dice.randint(1, 127))
        return dice.choice((ALWAYS, ALWAYS, ALWAYS, weekly, listed, ALWAYS.without(listed)))

    turns, handovers = [], []
    for _ in range(count := dice.randint(1, 5)):
        steps_j = [dice.randint(-15, 20) * KWH for _ in range(2)]
        one, other = (Swing(j, max(j, 0), max(j, 0), max(j, 0)) for j in steps_j)
        turns.append(Turn(dates(), one.then(other)))
    for _ in range(dice.randint(1, 7)):
        a, b = dice.randrange(count), dice.randrange(count)
        days = int(b <= a)
        holds = turns[a].dates.later(days).both(turns[b].dates)
        handovers.append(Handover(a, b, days, holds, dice.randint(-20, 5) * KWH))
    return turns, handovers


def day_by_day(turns, handovers):
    starts_j = {}
    for day in range(FIRST - 100, FIRST + 45):
        for nth in (n for n, turn in enumerate(turns) if turn.dates.window(day, 1)):
            starts_j[day, nth] = 0
            for before, after, days, _, taken_j in handovers:
                if after == nth and (day - days, before) in starts_j:
                    end_j = min(turns[before].swing.after(starts_j[day - days, before]), 100 * KWH)
                    starts_j[day, nth] = max(starts_j[day, nth], min(end_j + taken_j, 100 * KWH))
    return {key: depth_j for key, depth_j in starts_j.items() if key[0] > FIRST - 20}


@pytest.mark.parametrize("seed", range(3))
def test_against_going_through_every_date(seed):
    dice, rings = random.Random(seed), 0
    for _ in range(60):
        turns, handovers = generated(dice)
        found = carried(turns, handovers, BATTERY)
        if any(each.daily_loss_j for each in found):
            rings += 1
            deepest = (t.swing.deepest(max(e.starts_j)) for t, e in zip(turns, found, strict=True))
            assert max(deepest) > 80 * KWH
            continue
        for (day, nth), depth_j in day_by_day(turns, handovers).items():
            assert [j for j, dates in found[nth].starts_j.items() if dates.window(day, 1)] == [
                depth_j
            ]
    assert 0 < rings < 40
