"""A recording's legs beside the computed ones."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import format_number
from zuglauf.core.recorded.fitting import CLEARLY, ENOUGH, Stops
from zuglauf.core.recorded.motion import Halt, Motion, motion_of
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.model.traction.recording import Recording

_NO_HALT = Halt(math.nan, math.nan, math.nan)
_MOST_NAMED = 8


class LegComparison(NamedTuple):
    """One leg as recorded and as computed. NaN for what is not known. Dwells are at its end."""

    origin: str
    destination: str
    length_m: float
    recorded_m: float
    recorded_s: float
    shortest_s: float
    booked_s: float
    driven_s: float
    recorded_dwell_s: float
    booked_dwell_s: float
    recorded_top_ms: float
    driven_top_ms: float
    halts: int  # on the way, as at signals
    halted_s: float  # which are part of `recorded_s`
    has_gap: bool

    @property
    def differences_s(self) -> tuple[float, ...]:
        """How much longer the real train took than the shortest, booked and driven time."""
        return tuple(self.recorded_s - e for e in (self.shortest_s, self.booked_s, self.driven_s))


class Comparison(NamedTuple):
    """Every leg of the train, and what there is to doubt."""

    legs: list[LegComparison]
    warnings: list[str]

    @property
    def total(self) -> LegComparison | None:
        """The legs that were recorded, together."""
        if not (legs := [leg for leg in self.legs if math.isfinite(leg.recorded_s)]):
            return None

        def summed(name: str) -> float:
            return float(sum(getattr(leg, name) for leg in legs))

        dwelt = [leg for leg in legs if math.isfinite(leg.recorded_dwell_s + leg.booked_dwell_s)]
        return LegComparison(
            legs[0].origin,
            legs[-1].destination,
            summed("length_m"),
            summed("recorded_m"),
            summed("recorded_s"),
            summed("shortest_s"),
            summed("booked_s"),
            summed("driven_s"),
            sum(leg.recorded_dwell_s for leg in dwelt) if dwelt else math.nan,
            sum(leg.booked_dwell_s for leg in dwelt) if dwelt else math.nan,
            float(np.max([leg.recorded_top_ms for leg in legs])),
            float(np.max([leg.driven_top_ms for leg in legs])),
            sum(leg.halts for leg in legs),
            summed("halted_s"),
            any(leg.has_gap for leg in legs),
        )


def compare(recording: Recording, schedule: Schedule) -> Comparison:
    journey, motion = schedule.journey, motion_of(recording)
    stops = Stops.of(journey)
    found = stops.halts_at(motion, recording.shift_m, recording.scale)
    legs = [
        _leg(motion, recording.scale, schedule, nth, *halts)
        for nth, halts in enumerate(pairwise(found))
    ]
    warnings = list(_doubts(recording, stops, legs))
    seen = motion.covers((stops.places_m - recording.shift_m) / recording.scale)
    names = [journey.stations[index].name for index in journey.stops]
    if passed := [n for n, halt, ok in zip(names, found, seen, strict=True) if halt is None and ok]:
        stations = few(passed, _MOST_NAMED)
        warnings.append(tr("The recording has no stop at: {stations}.", stations=stations))
    if halted := [f"{leg.origin} – {leg.destination}" for leg in legs if leg.halts]:
        where = few(halted, _MOST_NAMED)
        warnings.append(tr("Recorded times include stops on the way: {legs}.", legs=where))
    return Comparison(legs, warnings)


def _time_and_top(runs: Sequence[DynamicRun], nth: int) -> tuple[float, float]:
    if nth >= len(runs) or runs[nth].stall:
        return math.nan, math.nan
    return runs[nth].duration_s, float(runs[nth].speeds_ms.max())


def _leg(
    motion: Motion, scale: float, schedule: Schedule, nth: int, left: int | None, came: int | None
) -> LegComparison:
    journey, (arrivals_s, departures_s) = schedule.journey, schedule.times_s
    first, last = journey.stops[nth : nth + 2]
    start, end = (_NO_HALT if each is None else motion.halts[each] for each in (left, came))
    recorded_s = end.arrival_s - start.departure_s
    is_timed = math.isfinite(recorded_s) and left is not None and came is not None
    between = motion.halts[(left or 0) + 1 : came] if is_timed else []
    inside = (start.departure_s <= motion.times_s) & (motion.times_s <= end.arrival_s)
    has_top = inside.any() and (motion.has_speeds or not motion.is_sparse)
    driven_s, driven_top_ms = _time_and_top(schedule.driven, nth)
    goes_on = last < schedule.last
    return LegComparison(
        journey.stations[first].name,
        journey.stations[last].name,
        journey.places_m[last] - journey.places_m[first],
        scale * (end.distance_m - start.distance_m),
        recorded_s,
        _time_and_top(schedule.runs, nth)[0],
        float(arrivals_s[last] - departures_s[first]),
        driven_s,
        end.departure_s - end.arrival_s if goes_on else math.nan,
        float(departures_s[last] - arrivals_s[last]) if goes_on else math.nan,
        motion.speed_factor(scale) * float(motion.steady_ms[inside].max()) if has_top else math.nan,
        driven_top_ms,
        len(between),
        float(np.nansum([halt.departure_s - halt.arrival_s for halt in between])),
        bool((motion.gaps & inside[1:]).any()),
    )


def _doubts(recording: Recording, stops: Stops, legs: list[LegComparison]) -> Iterator[str]:
    """Why the recording may not lie where it belongs, or its times may be rough."""
    motion = motion_of(recording)
    own, best = stops.judged(motion, recording.shift_m, recording.scale), stops.best_fit(motion)
    other = stops.mirrored().best_fit(motion)
    if not any(math.isfinite(leg.recorded_s) for leg in legs):
        yield tr("The recording covers no leg from stop to stop. Check the train and the shift.")
    if other.matched >= ENOUGH and other.score > max(own.score, best.score) + CLEARLY:
        yield tr("Its stops are those of the other direction. Choose a train that runs that way.")
    elif best.matched > max(own.matched, 1) and best.score > own.score + CLEARLY:
        yield tr("Another shift or scale fits its stops better.")
    elif own.matched > 1 and (
        own.matched < ENOUGH or best.has_rival or other.score > own.score - CLEARLY
    ):
        yield tr("Its stops alone do not prove its place and direction. Check the speed curve.")
    if motion.is_sparse:
        yield tr(
            "Its points are about {time} s apart, so stops may be missed or roughly timed.",
            time=format_number(motion.step_s, 0),
        )
