"""A batch's members that the tables book: their times, and whose findings an edit has left alone.

Beyond what `carried_findings` lists, their findings take from the alignment the tables' answers,
the times between pins that are too short, and the times that the dynamic run does not keep.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.tabular.figures.columns import SLOT
from zuglauf.core.tabular.heaviest import slot_layout
from zuglauf.core.tabular.together import TablesTogether
from zuglauf.core.timetable.slots.standing import KnownSlots
from zuglauf.core.timetable.slots.times import LEAST_TIME_S, NOISE_S
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.project import Project


class Booked(NamedTuple):
    """A batch's times on one alignment, a row for each member."""

    wanted_s: Floats
    dynamic_s: Floats
    short_s: Floats  # for each gap between pins that are too close, the time needed; else 0
    marked_s: Floats  # the arrivals, and then the departures, at stops and pins


class _Judged(NamedTuple):
    """What findings rest on beside the answers: those of all trains, and of the overloaded."""

    late_s: Floats
    slot_s: Floats


class TabledRows:
    """For one thread at a time. Its RunCache must be that of the members' findings."""

    def __init__(self, journeys: Sequence[Journey], added_s: Floats) -> None:
        """Of all the batch's members: the journeys, and the allowances in each gap."""
        self.rows: Ints = np.flatnonzero([journey.by_tables[0] for journey in journeys])
        own, gaps = [journeys[row] for row in self.rows.tolist()], added_s.shape[1]
        self._tables = TablesTogether(own, gaps)
        self._slots = np.zeros((len(own), gaps, len(SLOT)))
        self._slots[:, :, SLOT.added_s] = added_s[self.rows]
        spans = []
        for nth, journey in enumerate(own):
            _, span_ends, is_pinned = slot_layout(journey.plan)
            self._slots[nth, : len(is_pinned), SLOT.is_pinned] = is_pinned
            spans += [(nth, *span) for span in pairwise([0, *(span_ends + 1).tolist()])]
        self._spans = np.array(spans).T
        self._is_gap = np.arange(gaps) < np.array([[len(each.makeups)] for each in own])
        self._judged: _Judged | None = None

    def times_s(self, directed: Mapping[bool, DirectedLine], run_cache: RunCache) -> Floats:
        """The scheduled and the shortest times of its rows."""
        return self._tables.times_s(directed, run_cache)

    def hold(
        self, project: Project, booked: Booked, may_hold: Flags, known: Sequence[KnownSlots | None]
    ) -> tuple[Flags, Flags]:
        """For each of its rows, whether the findings, and what is `known`, are still right.

        That is for each member what its slot loads were put off with before the edit. Where they
        could not be put off, they rest on the dynamic run's search too.
        """
        wanted_s, dynamic_s, short_s, marked_s = (each[self.rows] for each in booked)
        (own, first, last), gaps = self._spans, wanted_s.shape[1]
        times_s = marked_s[own, last] - marked_s[own, gaps + 1 + first]
        times_s = np.where(times_s > 0, times_s + NOISE_S, LEAST_TIME_S)
        self._slots[own, last - 1, SLOT.booked_s] = times_s
        rounding_s = project.time_step_s if project.slot_keeps_margin else math.inf
        self._slots[self._is_gap, SLOT.rounding_s] = rounding_s

        runs_s = np.add.reduceat(dynamic_s.ravel(), own * gaps + first)
        is_slow = (runs_s > times_s) & (short_s[own, first] == 0)
        slow_s = np.zeros((len(self.rows), 2, gaps))
        slow_s[own, 0, first], slow_s[own, 1, first] = runs_s * is_slow, times_s * is_slow
        # What rounding may take from the margin can be more than a step, and follows the times.
        now = _Judged(
            np.hstack((short_s, slow_s[:, 0], slow_s[:, 1])),
            np.hstack((marked_s, short_s, wanted_s * project.slot_keeps_margin)),
        )
        was, self._judged = self._judged or now, now
        slots = [known[row] for row in self.rows.tolist()]
        too_heavy = np.array([each is not None and each.too_heavy for each in slots])
        may_hold = may_hold & np.array([each is not None for each in slots])
        may_hold &= ~too_heavy | (was.slot_s == now.slot_s).all(axis=1)
        slots_hold = self._tables.answers_hold(self._slots, may_hold)
        return slots_hold & (was.late_s == now.late_s).all(axis=1), slots_hold
