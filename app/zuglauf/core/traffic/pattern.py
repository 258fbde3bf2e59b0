"""Trains that are alike are worked out once, as a pattern."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.running.journey import CallingPlan
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.deferred import Deferred
from zuglauf.core.support.problems import Finding
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_loads import SlotLoad, least
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.occupancy import Passages, Traffic
from zuglauf.core.traffic.passage import HeadTimes, Passage
from zuglauf.model.operation.dates import Dates
from zuglauf.model.train import Category, Train


class PatternResult:
    """All that holds for the trains of one `Train.pattern`, whatever their time of day.

    It is not to be changed. In a drag, to read the `schedule` of every train takes too long.
    """

    def __init__(
        self,
        schedule: Schedule,
        slots: Sequence[SlotLoad],
        findings: tuple[Finding, ...],
        passage: Passage,
        head_times: HeadTimes,
    ) -> None:
        self.schedule, self.slots, self.findings = schedule, slots, findings
        self.passage, self.head_times = passage, head_times

    @property
    def plan(self) -> CallingPlan:
        return self.passage.plan

    @property
    def category(self) -> Category:
        return self.schedule.category

    @property
    def station_index(self) -> dict[str, int]:
        return self.plan.itinerary.station_index

    @property
    def has_slots_ready(self) -> bool:
        """Whether its slot loads are known. If not, reading them sets off a search."""
        return not isinstance(self.slots, Deferred) or self.slots.is_ready

    @cached_property
    def least_slot(self) -> SlotLoad | None:
        return least(self.slots)


class TimedTrain(NamedTuple):
    """One train with its booked times, in seconds from the midnight of its day."""

    train: Train
    pattern: PatternResult

    @property
    def schedule(self) -> Schedule:
        return self.pattern.schedule

    @property
    def duration_s(self) -> int | None:
        booked_times = self.schedule.booked_times
        leaves, arrives = booked_times.departures_s[0], booked_times.arrivals_s[-1]
        return None if leaves is None or arrives is None else arrives - leaves

    def arrival_s(self, index: int) -> int | None:
        """The arrival. None at the origin, where the train passes, and where it is not known."""
        if index == 0 or not self.schedule.journey.calls[index].stop:
            return None
        return self._absolute(self.schedule.booked_times.arrivals_s[index])

    def departure_s(self, index: int) -> int | None:
        """The departure or passing time. None at the destination, and where unknown."""
        if index == self.schedule.last:
            return None
        return self._absolute(self.schedule.booked_times.departures_s[index])

    @property
    def days_about(self) -> range:
        """The days on which it is under way, counted from that of its first pin."""
        booked = self.schedule.booked_times
        known_s = [each for each in booked.departures_s + booked.arrivals_s if each is not None]
        first_s, last_s = (self.train.anchor_s + end(known_s, default=0) for end in (min, max))
        return range(first_s // DAY, last_s // DAY + 1)

    def starts_on(self, dates: Dates, day: date) -> bool:
        """Whether it leaves its origin on a date, if it runs by these dates."""
        return bool(dates.window(day.toordinal() - self.days_about[0], 1))

    def runs_on(self, dates: Dates, day: date) -> bool:
        about = self.days_about
        return bool(dates.window(day.toordinal() - about[-1], len(about)))

    def _absolute(self, after_anchor_s: int | None) -> int | None:
        return None if after_anchor_s is None else self.train.anchor_s + after_anchor_s


class LineTrains:
    """A line's trains, and which of them are alike."""

    def __init__(self, trains: tuple[Train, ...] = (), dates: Sequence[Dates] = ()) -> None:
        self.trains, self.alike = trains, {train.pattern: train for train in trains}
        numbers = {key: number for number, key in enumerate(self.alike)}
        self._rows = np.array([numbers[train.pattern] for train in trains], np.int64)
        self._ids = [train.id for train in trains]
        weekdays = {each: each.weekdays for each in set(dates)}
        self._days = np.array([weekdays[each] for each in dates], np.int64)
        self._dates = np.fromiter(dates, object, len(dates))
        self._is_dated = not all(each.is_weekly for each in weekdays)
        self._anchors_s = np.array([train.anchor_s for train in trains], float)
        self._passages: Passages | None = None
        self._head_times: tuple[Sequence[PatternResult], Floats] | None = None

    def succeed(self, before: "LineTrains") -> None:
        """Keep the arrays of the patterns, which hold while trains are only shifted."""
        self._head_times = before._head_times
        if np.array_equal(self._rows, before._rows):
            self._passages = before._passages

    def timed_trains(self, patterns: Sequence[PatternResult]) -> list[TimedTrain]:
        """Each train with its pattern. Here and below, those are in the order of `alike`."""
        own = map(patterns.__getitem__, self._rows.tolist())
        return list(map(partial(tuple.__new__, TimedTrain), zip(self.trains, own, strict=True)))

    def dating(self, traffic: Traffic) -> Traffic:
        """The traffic of the same trains, with these dates."""
        return replace(traffic, days=self._days, dates=self._dates, is_dated=self._is_dated)

    def traffic(
        self, layout: Layout, patterns: Sequence[PatternResult], head_times: Floats | None = None
    ) -> Traffic:
        """`head_times` are the patterns' `HeadTimes.figures`, if they are at hand as one array."""
        own, rows = [pattern.passage for pattern in patterns], self._rows
        if self._passages is None or not own or self._passages.each != own:
            self._passages = Passages(layout, own, rows)
        if head_times is None and self._head_times and self._head_times[0] == patterns:
            head_times = self._head_times[1]
        elif head_times is None:
            head_times = np.array([each.head_times.figures for each in patterns], float)
        self._head_times = patterns, head_times
        passages = self._passages
        occupancy = passages.occupancy(head_times, self._anchors_s)
        usable = np.empty((len(rows), 0), object)
        if layout.limited:
            usable = np.array([each.head_times.usable for each in patterns], object)
            usable = usable.reshape(len(patterns), len(layout.limited))[rows]
        ids, days = self._ids, self._days
        return Traffic(
            layout,
            ids,
            days,
            passages.reverse,
            passages.tracks,
            occupancy,
            passages.moves,
            passages.runs,
            usable,
            self._dates,
            self._is_dated,
        )
