"""Booked times: running times and dwells fitted between the pins, and rounded to the step."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from zuglauf.model.train import Call


class Gap(NamedTuple):
    """The time between two events of a train: a run to the next station, or a dwell."""

    wanted_s: float  # NaN where it is not known
    least_s: float
    is_run: bool
    length_m: float = 0.0


@dataclass(frozen=True)
class Shortfall:
    """Two pins, at stations `first` and `last`, that leave less time than the train needs."""

    first: int
    last: int
    given_s: float
    needed_s: float


@dataclass(frozen=True)
class Booking:
    """Seconds after the train's first pin, a station each. None where it cannot be known.

    A train that passes has the same arrival and departure. So has each end of the run.
    """

    arrivals_s: tuple[int | None, ...]
    departures_s: tuple[int | None, ...]
    shortfalls: tuple[Shortfall, ...]


def book(calls: Sequence[Call], runs: Sequence[Gap], dwell_s: int, step_s: int) -> Booking:
    """`runs` lie between the calls; `dwell_s` is for stops that name none."""
    # The events, in order: every departure or passing, and the arrival at every stop.
    pins: list[int | None] = [calls[0].departure_s]
    owners, gaps = [0], list[Gap]()
    for index, (call, run) in enumerate(zip(calls[1:], runs, strict=True), 1):
        gaps.append(run)
        pins.append(call.arrival_s if call.stop else call.departure_s)
        owners.append(index)
        if call.stop and index < len(runs):
            dwell = dwell_s if call.dwell_s is None else call.dwell_s
            gaps.append(Gap(dwell, 0 if len(call.pins) == 2 else dwell, is_run=False))
            pins.append(call.departure_s)
            owners.append(index)

    pinned = [(event, pin) for event, pin in enumerate(pins) if pin is not None]
    (first, anchor_s), (last, last_s) = pinned[0], pinned[-1]
    times: list[float] = [math.nan] * len(pins)
    times[: first + 1] = [-time for time in _rounded(gaps[:first][::-1], step_s)[::-1]] + [0]
    times[last + 1 :] = [last_s - anchor_s + time for time in _rounded(gaps[last:], step_s)]
    shortfalls = []
    for (start, start_s), (end, end_s) in pairwise(pinned):
        between, given_s = gaps[start:end], end_s - start_s
        needed_s = sum(gap.least_s for gap in between)
        if given_s < 0 or needed_s > given_s + 1e-6:
            needed_s = 0 if math.isnan(needed_s) else needed_s
            shortfalls.append(Shortfall(owners[start], owners[end], given_s, needed_s))
        fitted = _fitted(between, given_s, step_s)
        times[start + 1 : end + 1] = [start_s - anchor_s + time for time in fitted]

    known = [None if math.isnan(time) else round(time) for time in times]
    departures = dict(zip(owners, known, strict=True))
    arrivals = dict(zip(reversed(owners), reversed(known), strict=True))
    return Booking(
        tuple(arrivals[index] for index in range(len(calls))),
        tuple(departures.values()),
        tuple(shortfalls),
    )


def _rounded(gaps: Sequence[Gap], step_s: int) -> list[float]:
    """The running total, each to the nearest step but no gap shorter than its least."""
    times: list[float] = []
    exact_s = booked_s = 0.0
    for gap in gaps:
        exact_s += gap.wanted_s
        if math.isnan(exact_s):
            booked_s = math.nan
        elif gap.is_run:
            nearest_s = booked_s + step_s * math.floor((exact_s - booked_s) / step_s + 0.5)
            booked_s = max(nearest_s, booked_s + _up_to_step(gap.least_s, step_s))
        else:
            booked_s += gap.wanted_s
        times.append(booked_s)
    return times


def _up_to_step(time_s: float, step_s: int) -> int:
    return step_s * math.ceil(time_s / step_s - 1e-9)


def _fitted(gaps: Sequence[Gap], given_s: int, step_s: int) -> list[float]:
    """The running total from one pin to the next, which it meets exactly."""
    dwells_s = sum(gap.wanted_s for gap in gaps if not gap.is_run)
    runs = [gap for gap in gaps if gap.is_run]
    if not runs:
        return [given_s]
    if any(math.isnan(run.wanted_s) for run in runs):
        # No physics to go by: an even speed between the pins.
        pace = 1 / sum(run.length_m for run in runs)
        pace *= max(given_s - dwells_s, given_s / 2)
        gaps = [Gap(g.length_m * pace, 0, True) if g.is_run else g for g in gaps]
        return _scaled(gaps, given_s, step_s)
    free = _rounded(gaps, step_s)
    if free[-1] <= given_s and not gaps[-1].is_run:
        return [*free[:-1], given_s]  # early for a pinned departure: it waits there
    wanted_s, least_s = sum(run.wanted_s for run in runs), sum(run.least_s for run in runs)
    running_s = given_s - dwells_s
    if running_s < least_s:
        return _scaled([gap._replace(least_s=0) for gap in gaps], given_s, step_s)

    def fitted_s(run: Gap) -> float:
        if running_s >= wanted_s:
            return run.wanted_s * running_s / wanted_s
        margin_kept = (running_s - least_s) / (wanted_s - least_s)
        return run.least_s + margin_kept * (run.wanted_s - run.least_s)

    gaps = [gap._replace(wanted_s=fitted_s(gap)) if gap.is_run else gap for gap in gaps]
    # Where the pins leave no room for rounding, whole seconds have to do.
    for step in (step_s, 1):
        times = _ending_at(gaps, given_s, step)
        if times is not None:
            return times
    return _scaled([gap._replace(least_s=0) for gap in gaps], given_s, 1)


def _ending_at(gaps: Sequence[Gap], given_s: int, step_s: int) -> list[float] | None:
    """Rounded times that end on the pin with no gap under its least, if there are such."""
    times = [0.0, *_rounded(gaps, step_s)[:-1], given_s]
    for index in range(len(gaps) - 1, -1, -1):
        gap = gaps[index]
        least_s = _up_to_step(gap.least_s, step_s) if gap.is_run else gap.least_s
        times[index] = min(times[index], times[index + 1] - least_s)
    return times[1:] if times[0] >= 0 else None


def _scaled(gaps: Sequence[Gap], given_s: int, step_s: int) -> list[float]:
    total_s = sum(gap.wanted_s for gap in gaps) or 1
    scaled = [Gap(gap.wanted_s * max(given_s, 0) / total_s, 0, gap.is_run) for gap in gaps]
    return [*(min(time, given_s) for time in _rounded(scaled, step_s)[:-1]), given_s]
