"""Many journeys' tabular times and answers, kept up to date over edits in a few compiled calls."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.support.two_cores import in_halves
from zuglauf.core.tabular.binder import HANDS, Binder, binder_key, binder_of, hand_of
from zuglauf.core.tabular.figures.columns import ASKED, Inquiries, new_inquiries
from zuglauf.core.tabular.preparation import outline_once
from zuglauf.core.tabular.rows import FOR_BOOKING
from zuglauf.core.track.directed_line import DirectedLine

_WORTH_A_THREAD = 40  # journeys
_TRIALS_A_TRAIN = 4  # whose sheets are kept, on the mean


class _Group:
    """The journeys that share a binder."""

    def __init__(
        self, binder: Binder, members: Ints, journeys: Sequence[Journey], gaps: int
    ) -> None:
        self.binder, self.members, self.replayed_at = binder, members, -1
        rows = [binder.row_of(journey) for journey in journeys]
        self.inquiries = new_inquiries(rows, gaps, max(len(each.timed_legs) for each in journeys))
        for nth, journey in enumerate(journeys):
            own: list[Any] = [table[nth : nth + 1] for table in self.inquiries[:-1]]
            binder.inquiries[journey.plan] = Inquiries._make([*own, self.inquiries.runs])
        hands = np.array(list(map(hand_of, rows)))
        self.by_hand = [np.flatnonzero(hands == hand) for hand in range(HANDS)]
        binder.keep_trials(_TRIALS_A_TRAIN * len(rows) // HANDS)


class TablesTogether:
    """Journeys that the tables book from end to end, for their own engines.

    It must always be given the same RunCache: that with which their slot loads are sought.
    """

    def __init__(self, journeys: Sequence[Journey], gaps: int) -> None:
        """`gaps` is the width of the tables, at least that of any journey."""
        self._journeys, self._gaps = journeys, gaps
        by_binder = defaultdict[Hashable, list[int]](list)
        for nth, journey in enumerate(journeys):
            by_binder[binder_key(journey)].append(nth)
        self._by_binder = list(by_binder.values())
        self._groups: dict[int, _Group] = {}

    def times_s(self, directed: Mapping[bool, DirectedLine], run_cache: RunCache) -> Floats:
        """From each station to the next, by variant and journey. A stall gives NaN."""
        if len(directed) > 1:
            outline_once(directed[False], directed[True])
        for nth, members in enumerate(self._by_binder):
            first = self._journeys[members[0]]
            binder = binder_of(Journey(directed[first.directed.reverse], first.plan), run_cache)
            if nth not in self._groups or self._groups[nth].binder is not binder:
                own = [self._journeys[each] for each in members]
                self._groups[nth] = _Group(binder, np.array(members), own, self._gaps)
        self._by_hands(lambda group, own: group.binder.fill(group.inquiries.trains[own]))
        times_s = np.zeros((len(self._journeys), len(FOR_BOOKING), self._gaps))
        for group in self._groups.values():
            own_s = group.binder.gaps_s[group.inquiries.trains, :, : self._gaps]
            times_s[group.members, :, : own_s.shape[2]] = own_s
        return times_s.swapaxes(0, 1)

    def answers_hold(self, slots: Floats, of_interest: Flags) -> Flags:
        """Whether all that was asked of a `TabledSlot` before the edit has the same answers now.

        The `slots` are on the line of the latest `times_s`. Where the answers hold, the questions
        count as asked on that line too.
        """
        holding, is_open = np.zeros((2, len(slots)), bool)
        for group in self._groups.values():
            inquiries, members = group.inquiries, group.members
            inquiries.slots[:], inquiries.changed[:] = slots[members], 0
            is_open[members] = inquiries.asked_at == group.replayed_at
            # The last turn is used over and over by one that asks more than is remembered.
            holding[members] = inquiries.asked[:, 0, -1, ASKED.is_open] == 0
        holding &= is_open & of_interest

        def answer(group: _Group, own: Ints) -> None:
            # The others will ask much the same again, and are answered sooner on two cores.
            if len(which := own[is_open[group.members[own]]]):
                group.binder.answer(group.inquiries, which)

        self._by_hands(answer)
        for group in self._groups.values():
            holding[group.members] &= group.inquiries.changed == 0
            group.replayed_at = group.binder.clock
            group.inquiries.asked_at[:] = np.where(holding[group.members], group.replayed_at, 0)
        return holding

    def _by_hands(self, work: Callable[[_Group, Ints], object]) -> None:
        def work_off(hand: int) -> None:
            for group in self._groups.values():
                if len(own := group.by_hand[hand]):
                    work(group, own)

        in_halves(work_off, at_once=len(self._journeys) >= _WORTH_A_THREAD)
