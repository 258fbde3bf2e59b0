"""A batch's members that the tables book: their times, and whose findings an edit has left alone.

Beyond what `carried_findings` lists, their findings take from the alignment the tables' answers,
the times between pins that are too short, and the times that the dynamic run does not keep.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.tabular.figures.columns import SLOT
from zuglauf.core.tabular.heaviest import slot_layout
from zuglauf.core.tabular.together import TablesTogether
from zuglauf.core.timetable.booked_times import Shortfall
from zuglauf.core.timetable.slots.standing import KnownSlots
from zuglauf.core.timetable.slots.times import LEAST_TIME_S, NOISE_S
from zuglauf.model.project import Project


class Booked(NamedTuple):
    """A batch's times on one alignment, a row for each member."""

    wanted_s: Floats
    dynamic_s: Floats
    short_s: Floats  # for each gap between pins that are too close, the time needed; else 0
    marked_s: Floats  # the arrivals, and then the departures, at stops and pins


class Held(NamedTuple):
    """What an edit has left of the findings on a batch's tabular rows."""

    slots: Flags  # whether what was known of the slot loads is still right
    findings: Flags  # the same, but for the times that the dynamic run does not keep
    slow_runs: dict[int, list[Shortfall]]  # those by member, where they are all that has changed


class TabledRows:
    """For one thread at a time. Its RunCache must be that of the members' findings."""

    def __init__(self, journeys: Sequence[Journey], added_s: Floats) -> None:
        """Of all the batch's members: the journeys, and the allowances in each gap."""
        self.rows: Ints = np.flatnonzero([journey.by_tables[0] for journey in journeys])
        own, gaps = [journeys[row] for row in self.rows.tolist()], added_s.shape[1]
        self.tables = TablesTogether(own, gaps)
        self._slots = np.zeros((len(own), gaps, len(SLOT)))
        self._slots[:, :, SLOT.added_s] = added_s[self.rows]
        spans = []
        for nth, journey in enumerate(own):
            _, span_ends, is_pinned = slot_layout(journey.plan)
            self._slots[nth, : len(is_pinned), SLOT.is_pinned] = is_pinned
            spans += [(nth, *span) for span in pairwise([0, *(span_ends + 1).tolist()])]
        self._spans = np.array(spans).T
        self._is_gap = np.arange(gaps) < np.array([[len(each.makeups)] for each in own])
        self._last: tuple[Booked, Floats] | None = None  # with the runs that were too slow

    def hold(
        self, project: Project, booked: Booked, may_hold: Flags, known: Sequence[KnownSlots | None]
    ) -> Held:
        """`known` is for each member what its slot loads were put off with before the edit.

        Where they could not be put off, they rest on the dynamic run's search too.
        """
        now = Booked._make(each[self.rows] for each in booked)
        wanted_s, dynamic_s, short_s, marked_s = now
        (own, first, last), gaps = self._spans, wanted_s.shape[1]
        times_s = marked_s[own, last] - marked_s[own, gaps + 1 + first]
        times_s = np.where(times_s > 0, times_s + NOISE_S, LEAST_TIME_S)
        self._slots[own, last - 1, SLOT.booked_s] = times_s
        rounding_s = project.time_step_s if project.slot_keeps_margin else math.inf
        self._slots[self._is_gap, SLOT.rounding_s] = rounding_s

        runs_s = np.add.reduceat(dynamic_s.ravel(), own * gaps + first)
        is_slow = (runs_s > times_s) & (short_s[own, first] == 0)
        slow_s = np.where(is_slow, (runs_s, times_s), 0)
        (was, was_slow_s), self._last = self._last or (now, slow_s), (now, slow_s)

        slots = [known[row] for row in self.rows.tolist()]
        may_hold = may_hold & np.array([each is not None for each in slots])
        is_as_short = (was.short_s == short_s).all(axis=1)
        is_as_booked = (was.marked_s == marked_s).all(axis=1)
        if project.slot_keeps_margin:  # what rounding may take from it follows the times
            is_as_booked &= (was.wanted_s == wanted_s).all(axis=1)
        for nth in np.flatnonzero(~(is_as_short & is_as_booked)).tolist():
            if (each := slots[nth]) and each.too_heavy:
                # The times tell whether it is the top speed that allows no load.
                by_times = project.slot_keeps_margin or min(s.bound for s in each.slots).load_kg < 0
                may_hold[nth] &= is_as_short[nth] and not by_times
        slots_hold = self.tables.answers_hold(self._slots, may_hold)

        holding = slots_hold & is_as_short
        is_renewed = np.zeros_like(holding)
        is_renewed[own[(was_slow_s != slow_s).any(axis=0)]] = True
        is_renewed &= holding
        slow_runs: dict[int, list[Shortfall]] = {row: [] for row in self.rows[is_renewed].tolist()}
        for span in np.flatnonzero(is_renewed[own] & is_slow).tolist():
            nth, start, end = self._spans[:, span].tolist()
            run_s = sum(dynamic_s[nth, start:end].tolist())
            slow_runs[self.rows.item(nth)].append(Shortfall(start, end, times_s.item(span), run_s))
        return Held(slots_hold, holding, slow_runs)
