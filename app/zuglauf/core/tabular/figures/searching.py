"""The heaviest load with which the tables keep a leg's times.

A search reads only the trials that have been made. At the first that it lacks it notes the load,
and its answer is void: it is begun again once that has been tried.
"""

import math
from typing import NamedTuple

from zuglauf.common.units import TONNE
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner
from zuglauf.core.tabular.figures.columns import (
    FIRST_SUPPLEMENT,
    HEAVIEST,
    LATE,
    LATE_S,
    LIGHTER_LATE,
    SPARE_S,
    TENTH_S,
    TRIED_KG,
)
from zuglauf.core.tabular.figures.filling import rounded_up

_PRECISION, _FINEST_KG = 0.003, 10.0
_CLEARLY_MORE = 1.01  # a load so much heavier than the answer is known to be late
_NEAR = 0.3  # of the train's mass: within that, no supplement is taken to rise and fall again


class TriedLeg(NamedTuple):
    """A leg in its slot, and what is known of it at other loads."""

    trials: Floats  # the first row stands in for one that lacks, and has its load; else NaN
    spans: Floats  # room for the loads between which a late one is still to be sought
    supplements: int  # how many it has
    own_kg: float
    engines_kg: float
    is_pinned: bool


@inner
def lacks_trial(leg: TriedLeg) -> bool:
    return not math.isnan(leg.trials[0, TRIED_KG])


@inner
def _tried(leg: TriedLeg, load_kg: float) -> int:
    for row in range(len(leg.trials) - 1, 0, -1):
        if leg.trials[row, TRIED_KG] == load_kg:
            return row
    if not lacks_trial(leg):
        leg.trials[0, TRIED_KG] = load_kg
    return 0


@inner
def _late_s(leg: TriedLeg, load_kg: float) -> float:
    return float(leg.trials[_tried(leg, load_kg), LATE_S])


@inner
def _rung(load_kg: float) -> int:
    """The rung at or below a load. Trials keep to one ladder, to be met again after an edit."""
    return math.floor(math.log1p(load_kg / TONNE) / _PRECISION + 1e-9)


@inner
def _rung_kg(rung: int) -> float:
    return TONNE * math.expm1(rung * _PRECISION)


@inner
def _will_be_late(leg: TriedLeg, low: Floats, high: Floats, load_kg: float) -> bool:
    """A forecast from two trials. Losses are interpolated first, and rounded afterwards."""
    share = (load_kg - low[TRIED_KG]) / (high[TRIED_KG] - low[TRIED_KG])
    lows_s = highs_s = lost_s = 0.0
    for at in range(FIRST_SUPPLEMENT + leg.supplements, FIRST_SUPPLEMENT + 2 * leg.supplements):
        lows_s, highs_s = lows_s + rounded_up(low[at]), highs_s + rounded_up(high[at])
        lost_s += rounded_up(low[at] + share * (high[at] - low[at]))
    low_s, high_s = low[LATE_S] - lows_s, high[LATE_S] - highs_s
    return bool(low_s + share * (high_s - low_s) + lost_s > 0)


@inner
def _between(leg: TriedLeg, low_kg: float, high_kg: float) -> float:
    """Closes in on the heaviest load, from one that is in time and one that is not."""
    attempt = 0
    while not lacks_trial(leg):
        first, end = _rung(low_kg) + 1, _rung(high_kg - 1) + 1
        if first >= end:
            break
        attempt, rung, high = attempt + 1, (first + end) >> 1, leg.trials[_tried(leg, high_kg)]
        if high[LATE_S] < math.inf and (attempt < 5 or attempt % 2 == 0):
            low, rung, beyond = leg.trials[_tried(leg, low_kg)], first, end
            while rung < beyond:
                middle = (rung + beyond) >> 1
                if _will_be_late(leg, low, high, _rung_kg(middle)):
                    beyond = middle
                else:
                    rung = middle + 1
        load_kg = _rung_kg(min(rung, end - 1))
        if _late_s(leg, load_kg) > 0:
            high_kg = load_kg
        else:
            low_kg = load_kg
    return low_kg


@inner
def _below(leg: TriedLeg, late_kg: float) -> float:
    return _between(leg, 0.0, late_kg) if _late_s(leg, 0.0) <= 0 else -1.0


@inner
def _above(leg: TriedLeg, low_kg: float, ceiling_kg: float, aim_kg: float) -> float:
    if aim_kg <= low_kg:
        aim_kg = low_kg + (low_kg + leg.engines_kg) / 10
    while low_kg < ceiling_kg and not lacks_trial(leg):
        high_kg = min(_rung_kg(_rung(aim_kg) + 1), ceiling_kg)
        if _late_s(leg, high_kg) > 0:
            low_kg = _between(leg, low_kg, high_kg)
            high_kg = _CLEARLY_MORE * low_kg
            if not low_kg < high_kg <= ceiling_kg or _late_s(leg, high_kg) > 0:
                break
        # Where a line through the two trials is on time, if they give a hint.
        high_s = _late_s(leg, high_kg)
        slope = (high_s - _late_s(leg, low_kg)) / (high_kg - low_kg)
        aim_kg = high_kg - high_s / slope if 0 < slope < math.inf else math.inf
        aim_kg = min(aim_kg, 2 * high_kg + leg.engines_kg)
        low_kg, aim_kg = high_kg, max(aim_kg, _CLEARLY_MORE * high_kg)
    return low_kg


@inner
def _late_between(leg: TriedLeg, low_kg: float, high_kg: float) -> float:
    """A load whose shortest time is late, although that of the heavier `high_kg` is not; or NaN.

    Running times grow with the load. But a slower train loses less by a stop or a limit, and so a
    rounded supplement can drop by a whole tenth of a minute at once.
    """
    trials, spans, waiting = leg.trials, leg.spans, 1
    spans[0, 0], spans[0, 1] = low_kg, high_kg
    while waiting and not lacks_trial(leg):
        waiting -= 1
        low_kg, high_kg = spans[waiting, 0], spans[waiting, 1]
        high = trials[_tried(leg, high_kg)]
        if high[SPARE_S] >= TENTH_S * leg.supplements or high_kg - low_kg <= _FINEST_KG:
            continue
        near_kg = max(high_kg - _NEAR * (high_kg + leg.engines_kg), 0.0)
        near_kg = max(low_kg, _rung_kg(_rung(near_kg)))
        near, more_s = trials[_tried(leg, near_kg)], 0.0
        if near[SPARE_S] < 0:
            return near_kg
        spans[waiting, 1] = near_kg
        waiting += 1
        for at in range(FIRST_SUPPLEMENT, FIRST_SUPPLEMENT + leg.supplements):
            more_s += max(near[at] - high[at], 0.0)
        if more_s > high[SPARE_S]:
            middle_kg = (near_kg + high_kg) / 2
            if trials[_tried(leg, middle_kg), SPARE_S] < 0:
                return float(middle_kg)
            spans[waiting, 0], spans[waiting, 1] = middle_kg, high_kg
            spans[waiting + 1, 0], spans[waiting + 1, 1] = near_kg, middle_kg
            waiting += 2
    return math.nan


@inner
def answer(leg: TriedLeg, question: float, load_kg: float, guess_kg: float) -> float:
    """The answer to a question about a load. A negative one says that no load will do.

    LATE: by how much it misses the times; 0 if it keeps them.
    LIGHTER_LATE: by how much a lighter train misses pins that it keeps; 0 if none does.
    HEAVIEST: the heaviest up to it that was tried and is in time, or -1.
    AT_MOST: it or a lighter one, such that the lighter trains keep the times as well.
    """
    if load_kg < 0:
        return load_kg
    if question == LATE:
        return max(_late_s(leg, load_kg), 0.0)
    if question == LIGHTER_LATE:
        if not leg.is_pinned or _late_s(leg, load_kg) > 0:
            return 0.0
        late_kg = _late_between(leg, 0.0, load_kg)
        return 0.0 if math.isnan(late_kg) else _late_s(leg, late_kg)
    if question == HEAVIEST or _late_s(leg, load_kg) > 0:
        from_kg = min(leg.own_kg, load_kg)
        if _late_s(leg, from_kg) > 0:
            load_kg = _below(leg, from_kg)
        else:
            load_kg = _above(leg, from_kg, load_kg, guess_kg)
    # Without pins a train lighter than its own would have other times, and so proves nothing.
    from_kg = 0.0 if leg.is_pinned or load_kg < leg.own_kg else leg.own_kg
    while question != HEAVIEST and load_kg > from_kg and not lacks_trial(leg):
        late_kg = _late_between(leg, from_kg, load_kg)
        if math.isnan(late_kg):
            break
        load_kg = _between(leg, from_kg, late_kg) if from_kg else _below(leg, late_kg)
    return load_kg
