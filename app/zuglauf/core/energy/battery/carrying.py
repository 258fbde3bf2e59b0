"""Carrying the depth of charge from train to train, on every date and round every ring."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import NamedTuple

from zuglauf.core.energy.battery.discharge import Swing
from zuglauf.model.operation.dates import ALWAYS, Dates, span_of, weekday_of
from zuglauf.model.traction.drive import Battery

_SAME_J = 1e-3
_SETTLING_DAYS = 28  # after the last listed date, before the weeks count as alike again
_Node = tuple[int, int]  # a day of the period, and a turn


class Turn(NamedTuple):
    """A train, on the dates on which it sets out. Turns come in their order through the day."""

    dates: Dates
    swing: Swing


class Handover(NamedTuple):
    """Stock that goes from one turn to another: a later one, or one so many `days` later."""

    before: int
    after: int
    days: int
    dates: Dates  # of the later one
    taken_j: float  # out of the battery meanwhile


class Carried(NamedTuple):
    """A turn's depths at its start, each with its dates."""

    starts_j: Mapping[float, Dates]
    daily_loss_j: float = 0.0  # of the ring that it is in, if that never recovers


class _Stock:
    def __init__(
        self, turns: Sequence[Turn], handovers: Sequence[Handover], battery: Battery
    ) -> None:
        self.turns, self.handovers, self.empty_j = turns, handovers, battery.capacity_j
        self.usable_j = battery.capacity_j * (1 - battery.reserve)
        self.into: list[list[Handover]] = [[] for _ in turns]
        for each in handovers:
            self.into[each.after].append(each)

    def handed_j(self, handover: Handover, start_j: float, empty_j: float) -> float:
        """The depth that it brings, given that at which the turn before began."""
        end_j = min(self.turns[handover.before].swing.after(start_j), empty_j)
        return min(max(end_j + handover.taken_j, 0.0), empty_j)


class _Weeks:
    """The depths when one week follows another for ever: before the listed dates, or after."""

    def __init__(self, stock: _Stock, *, after: bool) -> None:
        def days(dates: Dates) -> int:
            return dates.after if after else dates.before

        every = {days(each.dates) for each in stock.turns}
        every |= {days(each.dates) for each in stock.handovers}
        self._stock, self._period = stock, 1 if every <= {0, ALWAYS.before} else 7
        self._into = {
            (day, nth): [each for each in stock.into[nth] if days(each.dates) >> day & 1]
            for day in range(self._period)
            for nth, turn in enumerate(stock.turns)
            if days(turn.dates) >> day & 1
        }
        self._seeds_j: dict[_Node, float] = {}
        self._starts_j: dict[_Node, float] = {}
        self.rings: dict[int, tuple[float, float]] = {}  # by turn: its start, and the daily loss
        losses_j: dict[_Node, float] = {}
        while ring := self._settle(math.inf):
            losses_j |= dict.fromkeys((node for node, _ in ring), self._cut(ring))
        if max(self._starts_j.values(), default=0) or losses_j:
            self._settle(stock.empty_j)
        for node, loss_j in losses_j.items():
            own = self._starts_j[node], loss_j
            self.rings[node[1]] = max(own, self.rings.get(node[1], own))

    def on(self, weekday: int) -> tuple[float | None, ...]:
        """Each turn's depth at its start, or None if it does not run."""
        day = weekday % self._period
        return tuple(self._starts_j.get((day, nth)) for nth in range(len(self._stock.turns)))

    def _source(self, node: _Node, handover: Handover) -> _Node:
        return (node[0] - handover.days) % self._period, handover.before

    def _settle(self, empty_j: float) -> list[tuple[_Node, Handover]]:
        """Go through the period from full until nothing changes, or a ring is seen to lose."""
        stock, changed = self._stock, True
        self._starts_j = starts_j = dict.fromkeys(self._into, 0.0) | self._seeds_j
        causes: dict[_Node, Handover] = {}  # where a depth follows from that of the turn before
        while changed:
            changed = False
            for node, handovers in self._into.items():
                for each in handovers:
                    before_j = starts_j[self._source(node, each)]
                    depth_j = stock.handed_j(each, before_j, empty_j)
                    if depth_j > starts_j[node] + _SAME_J:
                        starts_j[node], causes[node], changed = depth_j, each, True
                        swing = stock.turns[each.before].swing
                        if before_j + swing.net_j < swing.end_j:  # it was full on the way
                            del causes[node]
            if changed and empty_j == math.inf and (ring := self._ring_in(causes)):
                return ring
        return []

    def _ring_in(self, causes: Mapping[_Node, Handover]) -> list[tuple[_Node, Handover]]:
        """Its turns in running order from the earliest, each with the handover that leads to it."""
        seen: set[_Node] = set()
        for node in causes:
            path = []
            while node in causes and node not in seen:
                seen.add(node)
                path.append(node)
                node = self._source(node, causes[node])
            if node in path:
                ring = path[path.index(node) :][::-1]
                first = ring.index(min(ring))
                return [(each, causes[each]) for each in ring[first:] + ring[:first]]
        return []

    def _cut(self, ring: Sequence[tuple[_Node, Handover]]) -> float:
        """Open a ring, to show the first round in which it falls short. Gives its daily loss."""
        (first, closing), usable_j = ring[0], self._stock.usable_j + _SAME_J
        steps = []
        for _, each in (*ring[1:], ring[0]):
            stand = Swing(each.taken_j, -math.inf, max(each.taken_j, 0.0), 0.0)
            steps += [self._stock.turns[each.before].swing, stand]
        lap, seed_j = reduce(Swing.then, steps), 0.0
        if lap.deepest_j <= usable_j:
            laps = math.floor((usable_j - lap.peak_j - lap.end_j) / lap.net_j) + 1
            seed_j = lap.end_j + max(laps, 0) * lap.net_j
        self._into[first].remove(closing)
        self._seeds_j[first] = max(min(seed_j, self._stock.empty_j), self._seeds_j.get(first, 0))
        return lap.net_j / sum(each.days for _, each in ring)


def _listed(stock: _Stock, before: _Weeks, days: range) -> dict[tuple[float | None, ...], int]:
    """The depths at which the turns start on one day, each with a bit for every such day."""
    every = {each.dates for each in stock.turns} | {each.dates for each in stock.handovers}
    windows = {dates: dates.window(days.start, len(days)) for dates in every}
    overnight = [each for each in stock.handovers if each.days]
    back = max((each.days for each in overnight), default=0)
    history = [before.on(weekday_of(day)) for day in range(days.start - back, days.start)]
    known: dict[object, tuple[float | None, ...]] = {}
    found = defaultdict[tuple[float | None, ...], int](int)
    for day in range(len(days)):
        holding = frozenset(dates for dates, bits in windows.items() if bits >> day & 1)
        key = holding, tuple(history[-each.days][each.before] for each in overnight)
        if key not in known:
            today: list[float | None] = []
            for turn, into in zip(stock.turns, stock.into, strict=True):
                brought_j = (
                    stock.handed_j(
                        e, (history[-e.days] if e.days else today)[e.before] or 0.0, stock.empty_j
                    )
                    for e in into
                    if e.dates in holding
                )
                today.append(max(brought_j, default=0.0) if turn.dates in holding else None)
            known[key] = tuple(today)
        history.append(known[key])
        found[known[key]] |= 1 << day
    return found


def carried(
    turns: Sequence[Turn], handovers: Sequence[Handover], battery: Battery
) -> list[Carried]:
    """How deep each turn begins. Without a handover it is full; of several, the deepest counts."""
    if not handovers:
        return [Carried({0.0: turn.dates}) for turn in turns]
    stock = _Stock(turns, handovers, battery)
    span = span_of([*(each.dates for each in turns), *(each.dates for each in handovers)])
    is_dated = not all(each.dates.is_weekly for each in turns)
    before = after = _Weeks(stock, after=False)
    days, listed = range(0), {}
    if is_dated:
        after, days = _Weeks(stock, after=True), range(span.start, span.stop + _SETTLING_DAYS)
        listed = _listed(stock, before, days)
    parts = [
        (each.on(d), side, 1 << d) for side, each in enumerate((before, after)) for d in range(7)
    ]
    parts += [(starts_j, 2, bits) for starts_j, bits in listed.items()]
    found = []
    for nth, turn in enumerate(turns):
        if ring := after.rings.get(nth) or before.rings.get(nth):
            found.append(Carried({ring[0]: turn.dates}, ring[1]))
            continue
        cases = defaultdict[float, list[int]](lambda: [0, 0, 0])
        for starts_j, side, bits in parts:
            if (start_j := starts_j[nth]) is not None:
                cases[start_j][side] |= bits
        dated = {j: Dates(a, b, days.start, len(days), bits) for j, (a, b, bits) in cases.items()}
        found.append(Carried({start_j: dates.both(ALWAYS) for start_j, dates in dated.items()}))
    return found
