"""What a slot's times ask of a train: how fast it must run, and how heavy it may be."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache, partial
from itertools import chain, pairwise

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.derived import derived
from zuglauf.core.tabular.figures.columns import SLOT
from zuglauf.core.tabular.heaviest import TabledSlot, slot_layout
from zuglauf.core.tabular.part_run import part_run_s
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.loads import GOODS_SPEEDS_MS

_ANY_TIME_S = 1e9
NOISE_S, LEAST_TIME_S = 1e-6, 1e-3  # a booked time is taken as so much longer, and as no less

_Figures = tuple[float, ...]


def booked_s(schedule: Schedule) -> list[_Figures]:
    """For each leg, the times from each of its marks to the next."""
    booked = schedule.booked_times
    return between_marks_s(schedule.journey, booked.arrivals_s, booked.departures_s)


def between_marks_s(
    journey: Journey, arrivals_s: Sequence[float | None], departures_s: Sequence[float | None]
) -> list[_Figures]:
    """`booked_s` from the times at each station, of which only those at marks are read."""
    legs = []
    for marks, _ in journey.timed_legs:
        times_s: _Figures = ()
        for here, ahead in pairwise(marks):
            left_s, due_s = departures_s[here], arrivals_s[ahead]
            # Where a stall leaves no booked time, getting there at all is the limit.
            time_s = _ANY_TIME_S if left_s is None or due_s is None else due_s - left_s
            times_s += (time_s + NOISE_S if time_s > 0 else LEAST_TIME_S,)
        legs.append(times_s)
    return legs


class SlotTimes:
    """A schedule's booked times, set against a journey that is to keep them."""

    def __init__(
        self, schedule: Schedule, journey: Journey, run_cache: RunCache, *, keep_margin: bool
    ) -> None:
        self._schedule, self.journey, self._run_cache = schedule, journey, run_cache
        self._keep_margin = keep_margin
        self.booked_s = self.allowed_s = booked_s(schedule)  # allowed: to the dynamic run
        legs = [marks for marks, _ in journey.timed_legs]
        roundings_s = [math.inf] * len(legs)  # without the margin, only the shortest time counts
        margins = schedule.running.margins
        self._added_s = margins.added_s if margins else ()
        if keep_margin:
            roundings_s = list(map(self._rounding_s, legs, self.booked_s))
            eased = 1 + schedule.category.margin
            self.allowed_s = [
                tuple(min(time_s, (time_s + rounding_s) / eased) for time_s in times_s)
                for times_s, rounding_s in zip(self.booked_s, roundings_s, strict=True)
            ]
            if margins:
                self.allowed_s = list(map(self._beside_margins, legs, self.booked_s, roundings_s))
        self._legs = list(zip(legs, self.booked_s, roundings_s, strict=True))

    def _beside_margins(
        self, marks: Sequence[int], times_s: _Figures, rounding_s: float
    ) -> _Figures:
        """What a leg's times leave for the run, when the minutes that are added are kept too."""
        eased = 1 + self._schedule.category.margin
        return tuple(
            max(min(time_s, (time_s + rounding_s - sum(self._added_s[first:last])) / eased), 1e-3)
            for (first, last), time_s in zip(pairwise(marks), times_s, strict=True)
        )

    @property
    def is_tabular(self) -> bool:
        return self._schedule.worksheet is not None

    @cached_property
    def _is_by_own_tables(self) -> bool:
        """Whether the tables book all of it, for the very train, which the run gets through."""
        journey, schedule = self.journey, self._schedule
        is_own = journey is schedule.journey and not journey.reference_makeups
        return is_own and all(journey.by_tables) and not schedule.stall

    @cached_property
    def _as_timed(self) -> TabledSlot:
        return self._tabled(self.journey.as_timed)

    @cached_property
    def _with_own_engine(self) -> TabledSlot:
        return self._tabled(self.journey) if self.journey.reference_makeups else self._as_timed

    def _tabled(self, train: Journey) -> TabledSlot:
        by_tables, eased = self.journey.by_tables, 1 + self._schedule.category.margin
        slot = np.zeros((len(by_tables), len(SLOT)))
        slot[:, SLOT.added_s] = self._added_s or 0
        if False in by_tables:
            slot[:, SLOT.eased] = [0 if tabled else eased for tabled in by_tables]
        legs, span_ends, slot[:, SLOT.is_pinned] = slot_layout(train.plan)
        slot[span_ends, SLOT.booked_s] = list(chain.from_iterable(self.booked_s))
        slot[:, SLOT.rounding_s] = np.take([rounding_s for *_, rounding_s in self._legs], legs)
        return TabledSlot(train, slot, self._run_cache, partial(part_run_s, self.journey))

    def may_be_late(self) -> bool:
        """Unless the tables book all of a train's own schedule, and it keeps that at its load."""
        return not self._is_by_own_tables or any(self._as_timed.late_s)

    def are_kept(self) -> bool:
        """Whether a tabular schedule's own train keeps them, and every lighter one its pins."""
        schedule = self._schedule
        if self._is_by_own_tables:
            in_time = not self.may_be_late()
        else:
            is_own = not self.journey.reference_makeups
            in_time = not schedule.stall and all(
                _keeps(schedule.least_s, marks, times_s)
                and _keeps(schedule.wanted_s, marks, times_s, rounding_s)
                and (is_own or _keeps(schedule.dynamic_s, marks, allowed_s))
                for (marks, times_s, rounding_s), allowed_s in zip(
                    self._legs, self.allowed_s, strict=True
                )
            )
        return in_time and not any(late_s > 0 for late_s in self._as_timed.lighter_late_s)

    def are_run(self) -> bool:
        """Whether its own dynamic run surely keeps them."""
        run_s = self._schedule.least_s
        return all(
            sum(run_s[first:last]) <= time_s - 1e-7
            for (marks, _, _), times_s in zip(self._legs, self.allowed_s, strict=True)
            for (first, last), time_s in zip(pairwise(marks), times_s, strict=True)
        )

    def _rounding_s(self, marks: Sequence[int], times_s: _Figures) -> float:
        """What rounding may take from a leg's margin: a step, or more if it has done so."""
        schedule, most_s = self._schedule, float(self._schedule.step_s)
        for (first, last), time_s in zip(pairwise(marks), times_s, strict=True):
            if not any(a < last and first < b for a, b in schedule.booked_times.hurried):
                most_s = max(most_s, sum(schedule.wanted_s[first:last]) - time_s + 1e-6)
        return most_s

    def heaviest_kg(self, ceilings_kg: Sequence[float], *, up_to_own: bool) -> list[float]:
        """For each leg, by its lines' methods. Negative where the engines alone are too slow.

        The tables are not searched beyond the ceilings, which with `up_to_own` are its own load.
        """
        journey, run_cache = self.journey, self._run_cache
        if not self.is_tabular:
            return run_cache.heaviest_kg(journey, self.allowed_s)
        if up_to_own and self._is_by_own_tables:
            return self._as_timed.heaviest_kg(ceilings_kg)
        # The tables may have a train get through where the dynamic run stalls.
        at_leisure_s = [(_ANY_TIME_S,) * len(times_s) for times_s in self.booked_s]
        loads_kg = list(map(min, run_cache.heaviest_kg(journey, at_leisure_s), ceilings_kg))
        by_run_kg = run_cache.heaviest_kg(journey, self.allowed_s)  # also the tables' first guess
        if journey.reference_makeups:
            # The times are the reference engine's. The train's own may keep them by either method.
            own_kg = self._with_own_engine.heaviest_kg(loads_kg, by_run_kg)
            loads_kg = np.fmax(own_kg, by_run_kg).tolist()
        legs = zip(self._as_timed.heaviest_kg(loads_kg, by_run_kg), by_run_kg, strict=True)
        return [run_kg if math.isnan(tabled_kg) else tabled_kg for tabled_kg, run_kg in legs]

    def at_most_kg(self, loads_kg: Sequence[float]) -> list[float]:
        """Each leg's load if the tables allow it, or else a lighter one that they do.

        It is NaN where they book nothing, and for a load that is NaN.
        """
        return self._as_timed.at_most_kg(loads_kg)

    def is_too_slow(self, leg: int) -> bool:
        """Whether it would be late on a leg even if it ran at its top speed all the way."""
        gaps = zip(self.journey.lengths_m, self.journey.makeups, strict=True)
        flat_out_s = [length_m / makeup.top_speed_ms for length_m, makeup in gaps]
        return not _keeps(flat_out_s, self._legs[leg][0], self.allowed_s[leg])

    def late_s(self, leg: int) -> float:
        """By how much the train, loaded as it is, misses a leg's times."""
        journey, marks = self.journey, self.journey.timed_legs[leg][0]
        is_known = self.is_tabular and journey is self._schedule.journey
        gaps_s = self._schedule.dynamic_s if is_known else self._run_cache.gaps_s(journey)
        spans = zip(pairwise(marks), self.allowed_s[leg], strict=True)
        lates_s = [sum(gaps_s[first:last]) - time_s for (first, last), time_s in spans]
        if math.isnan(sum(lates_s)):
            return math.inf
        late_s = max(lates_s)
        if is_tabled := self.is_tabular and any(journey.by_tables[marks[0] : marks[-1]]):
            late_s = max(self._as_timed.late_s[leg], min(self._with_own_engine.late_s[leg], late_s))
            late_s = late_s or self._as_timed.lighter_late_s[leg]
        if not (self._keep_margin or (is_tabled and journey.reference_makeups)):
            # Between pins that are too close, rounding may put more than all that on one leg.
            shorts_s = [
                each.needed_s - each.given_s
                for each in self._schedule.booked_times.shortfalls
                if each.first < marks[-1] and marks[0] < each.last
            ]
            late_s = min(late_s, max(shorts_s, default=math.inf))
        return late_s


def _keeps(
    gaps_s: Sequence[float], marks: Sequence[int], times_s: _Figures, grace_s: float = 0
) -> bool:
    spans = zip(pairwise(marks), times_s, strict=True)
    return all(sum(gaps_s[first:last]) - grace_s - time_s <= 0 for (first, last), time_s in spans)


def goods_speeds_ms(journey: Journey, legs_s: Sequence[_Figures]) -> _Figures:
    """From each station to the next, the lowest goods speed at which `booked_s` can be kept."""
    speeds_ms: list[float] = []
    limits, places_m = _limits(journey.directed), journey.places_m
    for (marks, _), times_s in zip(journey.timed_legs, legs_s, strict=True):
        for (first, last), time_s in zip(pairwise(marks), times_s, strict=True):
            speed_ms = _steady_ms(limits, places_m[first], places_m[last], time_s)
            speeds_ms += [speed_ms] * (last - first)
    return tuple(speeds_ms)


@derived
def _limits(directed: DirectedLine) -> tuple[bytes, bytes]:
    """Its speed limits as a key, which outlives an edit that leaves them as they are."""
    edges, limits = directed.limit
    return np.asarray(edges, float).tobytes(), np.asarray(limits, float).tobytes()


@lru_cache(maxsize=8192)
def _steady_ms(limits: tuple[bytes, bytes], start_m: float, end_m: float, time_s: float) -> float:
    """The lowest goods speed that keeps a time, run at the line's limit where that is lower."""
    pieces = Steps(np.frombuffer(limits[0]), np.frombuffer(limits[1])).pieces(start_m, end_m)
    for speed_ms in GOODS_SPEEDS_MS:
        if sum([(end - start) / min(limit, speed_ms) for start, end, limit in pieces]) <= time_s:
            return speed_ms
    return math.inf
