"""What the tables say of a train in its slot: how late it is, and how heavy it may be."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.tabular.binder import binder_of
from zuglauf.core.tabular.figures.columns import (
    ASKED,
    AT_MOST,
    HEAVIEST,
    LATE,
    LIGHTER_LATE,
    TURNS,
    new_inquiries,
)

_ONLY = np.zeros(1, np.int64)


class SlotLayout(NamedTuple):
    """Where a plan's legs and marks lie among its gaps."""

    legs: Ints  # of each gap
    span_ends: Ints  # the gaps that end at a stop or a pin
    is_pinned: list[bool]  # for each gap, whether its leg has pins at both ends


@derived
def slot_layout(plan: CallingPlan) -> SlotLayout:
    calls, marks = plan.calls, [own for own, _ in plan.timed_legs]
    legs = [leg for leg, own in enumerate(marks) for _ in range(own[0], own[-1])]
    return SlotLayout(
        np.array(legs),
        np.array([mark - 1 for own in marks for mark in own[1:]]),
        [bool(calls[marks[leg][0]].pins and calls[marks[leg][-1]].pins) for leg in legs],
    )


class TabledSlot:
    """A journey in its slot, to be timed by the tables at other loads.

    Each answer is a list by legs, NaN for those that the tables book nothing of. The questions stay
    open in the binder until the journey's plan is next asked about, so that `TablesTogether` can
    tell whether an edit changes an answer.
    """

    def __init__(
        self,
        journey: Journey,
        slot: Floats,
        run_cache: RunCache,
        dynamic_run: Callable[[int, float], Sequence[float]],
    ) -> None:
        """`slot` has the columns of `SLOT`. `dynamic_run` is as `Binder.answer` takes it."""
        self._binder = binder_of(journey, run_cache)
        plan, legs = journey.plan, len(journey.timed_legs)
        if plan not in self._binder.inquiries:
            self._binder.inquiries[plan] = new_inquiries(
                [self._binder.row_of(journey)], len(slot), legs
            )
        self._inquiries, self._dynamic_run, self._turn = (
            self._binder.inquiries[plan],
            dynamic_run,
            0,
        )
        self._inquiries.slots[0, : len(slot)], self._inquiries.asked_at[0] = (
            slot,
            self._binder.clock,
        )
        self._asked = self._inquiries.asked[0, :legs]
        self._asked[:, :, ASKED.is_open] = False
        self._own_kg = [float(plan.carried[first].mass_kg) for first in journey.stops[:-1]]
        self._untabled = np.zeros(legs)
        if not all(by_tables := journey.by_tables):
            for leg, (marks, _) in enumerate(journey.timed_legs):
                if not all(own := by_tables[marks[0] : marks[-1]]):
                    self._asked[leg, :, ASKED.answered_at] = 0  # the binder knows no dynamic run
                    self._untabled[leg] = 0 if any(own) else math.nan

    @cached_property
    def late_s(self) -> list[float]:
        """By how much it misses its times, loaded as it is; 0 where it keeps them."""
        return self._ask(LATE, self._own_kg)

    @cached_property
    def lighter_late_s(self) -> list[float]:
        """By how much a lighter train misses pins that this one keeps; 0 where none does."""
        return self._ask(LIGHTER_LATE, self._own_kg)

    def heaviest_kg(
        self, ceilings_kg: Sequence[float], guesses_kg: Sequence[float] = (0.0,)
    ) -> list[float]:
        """The heaviest load that was tried and is in time; -1 if the engines alone are too slow."""
        return self._ask(HEAVIEST, ceilings_kg, guesses_kg)

    def at_most_kg(self, loads_kg: Sequence[float]) -> list[float]:
        """These loads or lighter ones, such that the lighter trains keep the times as well."""
        return self._ask(AT_MOST, loads_kg)

    def _ask(
        self, question: int, loads_kg: Sequence[float], guesses_kg: Sequence[float] = (0.0,)
    ) -> list[float]:
        asked = self._asked[:, min(self._turn, TURNS - 1)]
        now = np.empty((len(asked), ASKED.answer))
        now[:, ASKED.question], now[:, ASKED.guess_kg] = question, guesses_kg
        now[:, ASKED.load_kg] = self._untabled + loads_kg
        asked[(asked[:, : ASKED.answer] != now).any(axis=1), ASKED.answer :] = math.nan, 0, 0
        asked[:, : ASKED.answer], asked[:, ASKED.is_open] = now, True
        self._turn += 1
        self._binder.answer(self._inquiries, _ONLY, self._dynamic_run)
        answers: list[float] = asked[:, ASKED.answer].tolist()
        return answers
