"""Booked times: running times and dwells fitted between the pins, and rounded to the step."""

import math
from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple, cast

from zuglauf.model.train import Call


class Gap(NamedTuple):
    """The time between two events of a train: a run to the next station, or a dwell."""

    wanted_s: float  # NaN where it is not known
    least_s: float
    is_run: bool
    length_m: float = 0.0


_PlainGap = tuple[float, float, bool, float]  # far quicker to make, and there are many
_END: _PlainGap = (math.nan, math.nan, False, 0.0)  # closes the last leg


@dataclass(frozen=True)
class Shortfall:
    """Two pins, at stations `first` and `last`, that leave less time than the train needs."""

    first: int
    last: int
    given_s: float
    needed_s: float
    turn: int | None = None  # the station where it reverses, if the time lacks for that


@dataclass(frozen=True)
class BookedTimes:
    """A train's times at each station, in seconds after its first pin. None where unknown.

    A train that passes has the same arrival and departure. So has each end of the run.
    """

    arrivals_s: tuple[int | None, ...]
    departures_s: tuple[int | None, ...]
    shortfalls: tuple[Shortfall, ...]
    hurried: tuple[tuple[int, int], ...]  # from and to which stations pins cut into the margin


class Events:
    """A train's events in order: every departure or passing, and the arrival at every stop."""

    def __init__(
        self, calls: Sequence[Call], dwell_s: int, turns: Collection[int] = (), reversing_s: int = 0
    ) -> None:
        """`dwell_s` is for stops that name none. At `turns` no pin excuses `reversing_s`."""
        self.reversing: list[int] = []  # the gaps whose least is the reversing time
        self.pinned = [] if calls[0].departure_s is None else [(0, calls[0].departure_s)]
        self.reached, self.left = [0], [0]  # the events of each station
        self.dwells: list[Gap] = []
        self.order: list[int] = []  # of the gaps, counted through the runs and then the dwells
        for index, call in enumerate(calls[1:]):
            self.order.append(index)
            self.reached.append(len(self.order))
            if call.arrival_s is not None:
                self.pinned.append((len(self.order), call.arrival_s))
            if call.stop and index < len(calls) - 2:
                own_s = dwell_s if call.dwell_s is None else call.dwell_s
                least_s = 0 if len(call.pins) == 2 else own_s
                if index + 1 in turns and reversing_s >= max(least_s, 1):
                    own_s, least_s = max(own_s, reversing_s), reversing_s
                    self.reversing.append(len(self.order))
                self.order.append(len(calls) - 1 + len(self.dwells))
                self.dwells.append(Gap(own_s, least_s, is_run=False))
            self.left.append(len(self.order))
            if call.departure_s is not None:
                self.pinned.append((len(self.order), call.departure_s))


def book(events: Events, runs: Iterable[_PlainGap], step_s: int) -> BookedTimes:
    """Fits a train's dwells and `runs`, which lie between its calls, to its pins."""
    gaps = list(map([*runs, *events.dwells].__getitem__, events.order))
    pinned, left = events.pinned, events.left
    first, anchor_s = pinned[0]
    times: list[float] = (
        [-time for time in _rounded(gaps[:first][::-1], step_s)[::-1]] + [0] if first else [0]
    )
    shortfalls, hurried = [], []
    for (start, start_s), (end, end_s) in pairwise(pinned):
        between, given_s = list(map(Gap._make, gaps[start:end])), end_s - start_s
        stations = bisect_left(left, start), bisect_left(left, end)
        needed_s = sum(gap.least_s for gap in between)
        turn = (
            max((gap for gap in events.reversing if start <= gap < end), default=None)
            if events.reversing
            else None
        )
        if turn is not None and math.isnan(needed_s):
            needed_s = sum(gap.least_s for gap in between if not gap.is_run)
        if turn is not None and 1e-6 < needed_s - given_s <= gaps[turn][1]:
            # It can run in that time, so the stand is cut short and no run.
            shortfalls.append(Shortfall(*stations, given_s, needed_s, bisect_left(left, turn + 1)))
            stands_s = math.floor(gaps[turn][1] - (needed_s - given_s) + 1e-6)
            between[turn - start] = Gap(stands_s, 0, is_run=False)
        elif given_s < 0 or needed_s > given_s + 1e-6:
            shortfalls.append(
                Shortfall(*stations, given_s, 0 if math.isnan(needed_s) else needed_s)
            )
        free = _rounded(between, step_s)
        if free[-1] <= given_s and not between[-1].is_run:
            fitted = [*free[:-1], given_s]  # early for a pinned departure: it waits there
        elif free[-1] == given_s:
            fitted = free
        else:
            fitted = _fitted(between, given_s, step_s, reverses=turn is not None)
            hurried += [stations] * (free[-1] > given_s)
        times += [start_s - anchor_s + time for time in fitted]
    last, last_s = pinned[-1]
    times += _rounded(gaps[last:], step_s, last_s - anchor_s)

    known = [None if math.isnan(t) else t for t in times] if math.isnan(sum(times)) else times
    time_of = cast(list[int | None], known).__getitem__
    return BookedTimes(
        tuple(map(time_of, events.reached)),
        tuple(map(time_of, left)),
        tuple(shortfalls),
        tuple(hurried),
    )


def keepable(
    booked_times: BookedTimes, calls: Sequence[Call], least_s: Sequence[float]
) -> list[bool]:
    """For each call, whether its booked times can be pinned without making one too short.

    A passing time is only rounded, so it may be a little earlier or later than the train can pass.
    """
    flags, reach_s = [True] * len(calls), [0, *accumulate(least_s)]

    def is_short(first: int, last: int) -> bool:
        leaves_s, arrives_s = booked_times.departures_s[first], booked_times.arrivals_s[last]
        if leaves_s is None or arrives_s is None:
            return False
        return reach_s[last] - reach_s[first] > arrives_s - leaves_s + 1e-6

    inner = (index for index, call in enumerate(calls[1:-1], 1) if call.stop or call.pins)
    for first, last in pairwise([0, *inner, len(calls) - 1]):
        kept = first
        for index in range(first + 1, last):
            flags[index] = not (is_short(kept, index) or is_short(index, last))
            kept = index if flags[index] else kept
    return flags


def _rounded(gaps: Sequence[_PlainGap], step_s: int, from_s: int = 0) -> list[float]:
    """The running total in whole seconds: each leg in whole steps, and none under its least.

    A leg is the runs from one stop, or one end of `gaps`, to the next.
    """
    times: list[float] = []
    ahead_s, booked_s = 0.0, from_s  # by how much the exact time is ahead of the booked one
    reached_s: list[float] = []  # each station of the leg so far, from the leg's start
    leg_s = leg_least_s = 0.0
    for wanted_s, least_s, is_run, _ in (*gaps, _END):
        if is_run and wanted_s == wanted_s:  # not NaN
            leg_s += wanted_s
            leg_least_s += least_s
            reached_s.append(leg_s)
            continue
        if reached_s:
            taken_s = step_s * int((ahead_s + leg_s) / step_s + 0.5)
            if taken_s < leg_least_s:
                taken_s = _up_to_step(leg_least_s, step_s)
            if len(reached_s) > 1:
                times += _passes(reached_s, ahead_s, booked_s, taken_s, step_s)
            ahead_s += leg_s - taken_s
            booked_s += taken_s
            times.append(booked_s)
            reached_s, leg_s, leg_least_s = [], 0.0, 0.0
        if wanted_s != wanted_s:
            break
        taken_s = int(wanted_s + 0.5)
        ahead_s += wanted_s - taken_s
        booked_s += taken_s
        times.append(booked_s)
    return times + [math.nan] * (len(gaps) - len(times))


def _passes(
    reached_s: Sequence[float], ahead_s: float, from_s: float, taken_s: float, step_s: int
) -> list[float]:
    """The passing times of a leg, which are only rounded. `reached_s` includes the leg's end."""
    pace = 1.0
    if abs(ahead_s) > step_s / 2:
        # The leg does not start at its rounded exact time, so the train follows its booked one.
        ahead_s, pace = 0.0, taken_s / (reached_s[-1] or 1)
    return [
        from_s + min(step_s * int((ahead_s + pace * time_s) / step_s + 0.5), taken_s)
        for time_s in reached_s[:-1]
    ]


def _up_to_step(time_s: float, step_s: int) -> int:
    return step_s * math.ceil(time_s / step_s - 1e-9)


def _fitted(gaps: Sequence[Gap], given_s: int, step_s: int, *, reverses: bool) -> list[float]:
    """The running total from one pin to the next, which it meets exactly."""
    dwells_s = sum(gap.wanted_s for gap in gaps if not gap.is_run)
    runs = [gap for gap in gaps if gap.is_run]
    if not runs:
        return [given_s]
    if any(math.isnan(run.wanted_s) for run in runs):
        # No physics to go by: an even speed between the pins.
        pace = 1 / sum(run.length_m for run in runs)
        pace *= max(given_s - dwells_s, 1 if reverses else given_s / 2)
        gaps = [Gap(g.length_m * pace, 0, is_run=True) if g.is_run else g for g in gaps]
        return _scaled(gaps, given_s, step_s)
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
    """Rounded times that end on the pin with no leg or dwell under its least, if there are such."""
    times = [0, *_rounded(gaps, step_s)[:-1], given_s]
    exact_s = [0, *accumulate(gap.wanted_s for gap in gaps)]
    borders = [0, *(i for i in range(1, len(gaps)) if not gaps[i - 1].is_run & gaps[i].is_run)]
    spans = list(pairwise([*borders, len(gaps)]))
    has_stops = sum(gaps[start].is_run for start, _ in spans) > 1
    for start, end in reversed(spans):
        least_s = sum(gap.least_s for gap in gaps[start:end])
        least_s = _up_to_step(least_s, step_s if has_stops and gaps[start].is_run else 1)
        times[start] = from_s = min(times[start], times[end] - least_s)
        reached_s = [time_s - exact_s[start] for time_s in exact_s[start + 1 : end + 1]]
        times[start + 1 : end] = _passes(
            reached_s, exact_s[start] - from_s, from_s, times[end] - from_s, step_s
        )
    return times[1:] if times[0] >= 0 else None


def _scaled(gaps: Sequence[Gap], given_s: int, step_s: int) -> list[float]:
    total_s = sum(gap.wanted_s for gap in gaps) or 1
    scaled = [Gap(gap.wanted_s * max(given_s, 0) / total_s, 0, gap.is_run) for gap in gaps]
    return [*(min(time, given_s) for time in _rounded(scaled, step_s)[:-1]), given_s]
