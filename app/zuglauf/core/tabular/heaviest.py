"""The heaviest load with which the tables keep a leg's times."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import pairwise

from zuglauf.core.cache import Cache
from zuglauf.core.journey import Journey
from zuglauf.core.route import Route
from zuglauf.core.tabular.preparation import PreparedBlock, prepare
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import stage_parts, worksheet_of

_VARIANTS = Variant.SCHEDULED, Variant.SHORTEST
_PRECISION, _FINEST_KG = 0.003, 10.0
_CLEARLY_MORE = 1.01  # a load so much heavier than the answer is known to be late
_KEPT = 200  # trial loads, and answers, for each stretch

_Figures = tuple[float, ...]
_Gaps = tuple[Sequence[float], Sequence[float]]  # scheduled, and shortest


def late_on_leg_s(
    gaps: _Gaps, marks: Sequence[int], booked_s: _Figures, rounding_s: float
) -> float:
    """On the tightest span. The scheduled time may exceed the booked one by `rounding_s`."""
    worst_s = -math.inf
    for (first, last), time_s in zip(pairwise(marks), booked_s, strict=True):
        scheduled_s, shortest_s = sum(gaps[0][first:last]), sum(gaps[1][first:last])
        if math.isnan(scheduled_s + shortest_s):
            return math.inf
        worst_s = max(worst_s, shortest_s - time_s, scheduled_s - rounding_s - time_s)
    return worst_s


class Trials:
    """One load of a train, tried at other masses on a stretch that the tables time on its own."""

    def __init__(self, blocks: Sequence[PreparedBlock]) -> None:
        self._blocks = blocks  # held, so that their ids cannot go to others
        self.gaps: Cache[_Gaps] = Cache(_KEPT)
        self.answers_kg: Cache[float] = Cache(_KEPT)


class TabledLeg:
    """A leg in its slot. What is found out about it holds until the line under it changes."""

    def __init__(
        self,
        journey: Journey,
        marks: Sequence[int],
        booked_s: _Figures,
        rounding_s: float,
        known: Cache[Trials],
    ) -> None:
        self._journey, self._load = journey, journey.makeups[marks[0]].load
        self._first, self._last = first, last = _stretch(journey, marks[0], marks[-1])
        self._slot = tuple(mark - first for mark in marks), booked_s, rounding_s
        if (key := ("stretch", first, last)) not in journey.memo:
            stops = tuple(call.stop for call in journey.calls[first : last + 1])
            ids = tuple(station.id for station in journey.stations[first : last + 1])
            places_m = tuple(journey.places_m[first : last + 1])
            journey.memo[key] = journey.leg(first, last), (stops, ids, places_m, journey.timing)
        stages, calls = journey.memo[key]
        route, hand_braked = journey.route, journey.timing.hand_braked
        parts = [part for stage in stages for part in stage_parts(route, stage, hand_braked)]
        blocks = tuple([(id(block), *caps_ms.values()) for block, _, caps_ms in parts])
        line = _beside_blocks(route, stages[0].start_m, stages[-1].end_m)
        self._trials = known.get(
            (stages, calls, self._load, blocks, line), lambda: Trials([part[0] for part in parts])
        )

    def late_s(self, load_kg: float) -> float:
        return late_on_leg_s(
            self._trials.gaps.get(load_kg, lambda: self._timed(load_kg)), *self._slot
        )

    def heaviest_kg(self, ceiling_kg: float) -> float:
        """A load that has been tried, or -1 if the engines alone are too slow."""
        if ceiling_kg < 0:
            return ceiling_kg
        return self._trials.answers_kg.get(
            (self._slot, ceiling_kg), lambda: self._search(ceiling_kg)
        )

    def _timed(self, load_kg: float) -> _Gaps:
        part = self._journey.part(self._first, self._journey.calls[self._first : self._last + 1])
        tried = {m: m.varied(load_kg) for m in set(part.makeups) if m.load == self._load}
        makeups = tuple(tried.get(makeup, makeup) for makeup in part.makeups)
        gaps_s = worksheet_of(replace(part, makeups=makeups), _VARIANTS).gaps_s
        return gaps_s[Variant.SCHEDULED], gaps_s[Variant.SHORTEST]

    def _search(self, ceiling_kg: float) -> float:
        own_kg = min(float(self._load.mass_kg), ceiling_kg)
        if self.late_s(own_kg) > 0:
            return self._between(0.0, own_kg) if self.late_s(0.0) <= 0 else -1.0
        low_kg, stride = own_kg, 0.25
        engines_kg = self._journey.makeups[self._first].engines.mass_kg
        while low_kg < ceiling_kg:
            high_kg = min(low_kg + stride * (low_kg + engines_kg), ceiling_kg)
            if self.late_s(high_kg) > 0:
                low_kg = self._between(low_kg, high_kg)
                # Supplements go by tenths of a minute, so a heavier train can be the quicker.
                high_kg = _CLEARLY_MORE * low_kg
                if not low_kg < high_kg <= ceiling_kg or self.late_s(high_kg) > 0:
                    break
            low_kg, stride = high_kg, min(2 * stride, 1)
        return low_kg

    def _between(self, low_kg: float, high_kg: float) -> float:
        """From a load that is in time and one that is not, by false position (Illinois)."""
        early_s, over_s, was_late = self.late_s(low_kg), self.late_s(high_kg), None
        while high_kg - low_kg > (close_kg := max(_PRECISION * low_kg, _FINEST_KG)):
            share = early_s / (early_s - over_s) if over_s < math.inf and early_s < -0.01 else 0.5
            load_kg = low_kg + share * (high_kg - low_kg)
            load_kg = min(max(load_kg, low_kg + close_kg / 2), high_kg - close_kg / 2)
            if (time_s := self.late_s(load_kg)) > 0:
                high_kg, over_s, early_s = load_kg, time_s, early_s / (2 if was_late else 1)
            else:
                low_kg, early_s, over_s = load_kg, time_s, over_s / (2 if was_late is False else 1)
            was_late = time_s > 0
        return low_kg


def _stretch(journey: Journey, first: int, last: int) -> tuple[int, int]:
    """The stops round a leg that share neither a block section nor a crest with what is beyond."""
    route, stops, places_m = journey.route, journey.stops, journey.places_m
    if "block starts" not in route.memo:
        route.memo["block starts"] = {b.start_m: b.pieces[0].behind_crest for b in prepare(route)}
    behind_crest: dict[float, bool] = route.memo["block starts"]
    while first > 0 and behind_crest.get(places_m[first], True):
        first = stops[bisect_left(stops, first) - 1]
    while last < stops[-1] and places_m[last] not in behind_crest:
        last = stops[bisect_right(stops, last)]
    return first, last


def _beside_blocks(route: Route, start_m: float, end_m: float) -> Hashable:
    """What else the tables take from the line."""
    if (key := ("beside blocks", start_m, end_m)) not in route.memo:
        steps = (each.between(start_m - 1, end_m + 1) for each in (route.limit, route.air))
        figures = tuple(array.tobytes() for each in steps for array in each)
        route.memo[key] = route.reverse, route.line.tabular.scheduled_effort, figures
    found: Hashable = route.memo[key]
    return found
