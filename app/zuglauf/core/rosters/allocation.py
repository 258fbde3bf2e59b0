"""Sharing out one span's duties of one kind among the fewest units."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.core.rosters.diagrams import Step, Turn
from zuglauf.core.rosters.empty_runs import EmptyRuns
from zuglauf.core.rosters.matching import Slot, matched
from zuglauf.core.rosters.trips import Duty, Join, Trip
from zuglauf.model.network.topology import Node

Links = Mapping[Trip, Sequence[tuple[Trip, int]]]  # what each forms, with the least turnround


class Chain(NamedTuple):
    """One unit's steps, and the train of the day before that it comes off."""

    comes_off: Duty | None
    steps: list[Step]


class Allocation:
    """Each unit of each duty is a seat, and the seats that one unit takes in turn are a chain.

    `duties` are in order of departure, and reach beyond the span's `days` on both sides.
    """

    def __init__(
        self, duties: Sequence[Duty], days: int, links: Links, empty_runs: EmptyRuns | None
    ) -> None:
        self._days, self._empty_runs = days, empty_runs
        self._runs = partial(empty_runs.between, duties[0].trip.kind_id) if empty_runs else None
        self._seats = seats = [duty for duty in duties for _ in range(duty.trip.train.units)]
        self._own = [seat for seat, duty in enumerate(seats) if 0 <= duty.day < days]
        self._next: dict[int, int] = {}
        self._least_s: dict[int, int] = {}  # before each seat that a link leads to
        self.passed_over: list[Join] = []
        self._follow(links)
        linked = [a for a, b in self._next.items() if seats[a].day < 0 <= seats[b].day < days]
        overnight = self._still_out()
        free = [
            Slot(seats[seat].free_s, seat, seats[seat].trip.destination)
            for seat in (*overnight, *self._own)
            if seat not in self._next
        ]
        wanted = [
            Slot(seats[seat].leaves_s, seat, seats[seat].trip.origin)
            for seat in self._own
            if seat not in self._least_s
        ]
        taken = matched(free, wanted, self._runs)
        self._next.update({before: after for after, before in taken.items()})
        self._firsts = [*linked, *overnight, *(s.nth for s in wanted if s.nth not in taken)]

    @property
    def units(self) -> int:
        return len(self._firsts)

    def _follow(self, links: Links) -> None:
        if not links:
            return
        arriving = defaultdict[Duty, list[int]](list)
        for seat, duty in enumerate(self._seats):
            arriving[duty].append(seat)
        leaving = {duty: list(seats) for duty, seats in arriving.items()}
        given = [
            (duty, after, least_s)
            for duty in arriving
            for formed, least_s in links.get(duty.trip, ())
            if (after := Duty(formed, duty.day + duty.trip.days_until(formed))) in leaving
        ]

        def pass_on(before: Duty, after: Duty, least_s: int) -> bool:
            if not (arriving[before] and leaving[after]):
                return False
            seat = self._next[arriving[before].pop()] = leaving[after].pop()
            self._least_s[seat] = least_s
            return True

        # Each link gets one unit before any gets a second.
        for before, after, least_s in given:
            if not pass_on(before, after, least_s) and 0 <= before.day < self._days:
                self.passed_over.append(Join(before, after))
        for link in given:
            while pass_on(*link):
                pass

    def _still_out(self) -> list[int]:
        """The seats that are not yet free when the span begins, and whose units it needs.

        Where more units arrive than leave, the last to arrive are not needed again.
        """
        late, seats = defaultdict[Node, list[int]](list), self._seats
        for seat, duty in enumerate(seats):
            if duty.day < 0 < duty.free_s and seat not in self._next:
                late[duty.trip.destination].append(seat)
        if not late:
            return []
        leave = Counter(seats[seat].trip.origin for seat in self._own)
        arrive = Counter(seats[seat].trip.destination for seat in self._own)
        needed = []
        for station in (each for each in late if leave[each]):
            count = max(len(late[station]) - max(arrive[station] - leave[station], 0), 0)
            needed += sorted(late[station], key=lambda seat: seats[seat].free_s)[:count]
        return needed

    def chains(self) -> tuple[list[Chain], list[Join]]:
        """What each unit does, and the joins that are not given, once for each unit."""
        chains, joins, lasts = [], list[Join](), []
        for seat in self._firsts:
            first = self._seats[seat]
            steps = [Step(first, None)] if first.day >= 0 else []
            while (after := self._next.get(seat)) is not None:
                before, duty = self._seats[seat], self._seats[after]
                if duty.day >= self._days:
                    break
                if after in self._least_s:
                    wait_s = duty.leaves_s - before.arrives_s
                    steps.append(Step(duty, Turn(wait_s, self._least_s[after], is_given=True)))
                else:
                    joins.append(join := self._join(before, duty))
                    steps += _steps(join)
                seat = after
            chains.append(Chain(first if first.day < 0 else None, steps))
            lasts.append(seat)
        for chain, join in list(self._closing(chains, lasts)):
            joins.append(join)
            chain.steps.extend(_steps(join)[:-1])
        return chains, joins

    def _join(self, before: Duty, after: Duty) -> Join:
        if self._empty_runs is None or before.trip.destination == after.trip.origin:
            return Join(before, after)
        return Join(before, after, self._empty_runs.after(before, after.trip.origin))

    def _closing(self, chains: list[Chain], lasts: list[int]) -> Iterator[tuple[Chain, Join]]:
        """How the units get from the ends of their chains to the starts, if the span repeats."""
        carried = Counter(Duty(c[0].trip, c[0].day + self._days) for c in chains if c[0])
        free, wanted, firsts = [], [], dict[int, Duty]()
        for nth, (chain, seat) in enumerate(zip(chains, lasts, strict=True)):
            last = self._seats[seat]
            if carried[last] > 0:
                carried[last] -= 1
            elif seat not in self._next:
                free.append(Slot(last.free_s, nth, last.trip.destination))
            if not chain.comes_off:
                first = firsts[nth] = chain.steps[0].duty
                wanted.append(Slot(first.leaves_s + self._days * DAY, nth, first.trip.origin))
        for start, end in matched(free, wanted, self._runs).items():
            again = Duty(firsts[start].trip, firsts[start].day + self._days)
            yield chains[end], self._join(self._seats[lasts[end]], again)


def _steps(join: Join) -> list[Step]:
    def turn(before: Duty, after: Duty) -> Turn:
        return Turn(after.leaves_s - before.arrives_s, before.trip.turnround_s, is_given=False)

    before, after, empty = join
    if empty is None:
        return [Step(after, turn(before, after))]
    return [Step(empty, turn(before, empty), is_proposed=True), Step(after, turn(empty, after))]
