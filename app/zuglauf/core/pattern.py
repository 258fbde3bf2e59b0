"""Trains that are alike are worked out once, as a pattern."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.occupancy import Layout, Occupancy, Passage, Traffic, occupancies
from zuglauf.core.problems import Finding
from zuglauf.core.schedule import Schedule
from zuglauf.core.slot_loads import SlotLoad, least
from zuglauf.model.train import Train


@dataclass(frozen=True, eq=False)
class Pattern:
    schedule: Schedule
    slots: tuple[SlotLoad, ...]
    findings: tuple[Finding, ...]
    passage: Passage
    progress: Floats  # as its passage takes it

    @cached_property
    def station_index(self) -> dict[str, int]:
        return {station.id: i for i, station in enumerate(self.schedule.journey.stations)}

    @cached_property
    def least_slot(self) -> SlotLoad | None:
        return least(self.slots)


class Working(NamedTuple):
    """One train with its booked times, in seconds from the midnight of its day."""

    train: Train
    pattern: Pattern

    @property
    def schedule(self) -> Schedule:
        return self.pattern.schedule

    @property
    def duration_s(self) -> int | None:
        booking = self.schedule.booking
        leaves, arrives = booking.departures_s[0], booking.arrivals_s[-1]
        return None if leaves is None or arrives is None else arrives - leaves

    def arrival_s(self, index: int) -> int | None:
        """None at the origin, where the train passes, and where it cannot be known."""
        if index == 0 or not self.schedule.journey.calls[index].stop:
            return None
        return self._absolute(self.schedule.booking.arrivals_s[index])

    def departure_s(self, index: int) -> int | None:
        """The departure or passing time. None at the destination, and where unknown."""
        if index == len(self.schedule.gaps):
            return None
        return self._absolute(self.schedule.booking.departures_s[index])

    def _absolute(self, after_anchor_s: int | None) -> int | None:
        return None if after_anchor_s is None else self.train.anchor_s + after_anchor_s


def traffic_of(layout: Layout, workings: Sequence[Working]) -> Traffic:
    numbers: dict[Pattern, int] = {}
    rows = np.array([numbers.setdefault(each.pattern, len(numbers)) for each in workings], np.int64)
    anchors = np.array([each.train.anchor_s for each in workings], float)[:, None, None]
    passages, stations = [pattern.passage for pattern in numbers], len(layout.line.stations)
    *timed, standing_m = occupancies(layout, passages, [pattern.progress for pattern in numbers])
    return Traffic(
        layout,
        [each.train.id for each in workings],
        np.array([each.train.days for each in workings], np.int64),
        np.array([pattern.schedule.journey.route.reverse for pattern in numbers], bool)[rows],
        np.array([passage.tracks for passage in passages], np.int64).reshape(-1, stations)[rows],
        Occupancy._make((*(each[rows] + anchors for each in timed), standing_m[rows])),
    )
