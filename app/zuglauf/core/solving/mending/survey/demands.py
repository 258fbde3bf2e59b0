"""What regular services ask of a section together, whatever their minutes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np

from zuglauf.core.solving.mending.survey.paces import Pace
from zuglauf.core.support.arrays import Floats
from zuglauf.core.traffic.layout import Layout
from zuglauf.model.project import Project

# Whether forward and reverse trains stop at a signal. Where they cross, one of them has to.
MODES = ((True, True), (False, True), (True, False), (False, False))
CROSSING_MODES = slice(0, 3)


@dataclass(frozen=True, eq=False)
class Demand:
    """Services whose trains must all have a section to themselves, once in each `period_s`."""

    paces: tuple[Pace, ...]
    counts: tuple[int, ...]  # the trains of each in a period
    period_s: int
    buffer_s: int
    start_m: float
    end_m: float

    @property
    def allowed_s(self) -> float:
        """The mean blocking time that a train may have."""
        return self.period_s / sum(self.counts) - self.buffer_s

    @property
    def is_crossing(self) -> bool:
        """Whether it is of two opposing services, which no signal on the open line can part."""
        return len(self.paces) == 2 and self.is_two_way

    @property
    def is_two_way(self) -> bool:
        return len({pace.reverse for pace in self.paces}) == 2

    def shared_s(self, position_m: float) -> float:
        """For how long all its services are running at a place."""
        due_s = [(pace.wish, pace.due_s(position_m)) for pace in self.paces]
        return min(w.until_s + s for w, s in due_s) - max(w.from_s + s for w, s in due_s)

    def binds(self, start_m: float, end_m: float) -> bool:
        """Whether its services run together there for so long that the pattern must repeat."""
        intervals_s = [pace.wish.every_s for pace in self.paces]
        lasting_s = math.lcm(*intervals_s) + max(intervals_s) * (len(self.paces) > 1)
        ends_m = max(start_m, self.start_m), min(end_m, self.end_m)
        return min(map(self.shared_s, ends_m)) >= lasting_s

    def clocks(self, layout: Layout, positions_m: Floats) -> tuple[Floats, Floats]:
        """By mode and place: a section from a to b takes a train `closing[b] − opening[a]`."""
        at_m = positions_m.clip(self.start_m, self.end_m)
        opening, closing = np.zeros((2, len(MODES), len(at_m)))
        for pace, count in zip(self.paces, self.counts, strict=True):
            share = count / sum(self.counts)
            for stopping in (False, True):
                modes = [mode[pace.reverse] == stopping for mode in MODES]
                begins_s = share * pace.begins_s(layout, at_m, stopping=stopping)
                ends_s = share * pace.ends_s(layout, at_m, stopping=stopping)
                opening[modes] += -ends_s if pace.reverse else begins_s
                closing[modes] += -begins_s if pace.reverse else ends_s
        # Where the services part they need not cross, and beyond it they ask nothing.
        before, beyond = at_m <= self.start_m, at_m >= self.end_m
        opening[:, before] = closing[:, before] = opening[:, before].max(axis=0)
        opening[:, beyond] = closing[:, beyond] = closing[:, beyond].min(axis=0)
        return opening, closing


def demands_on(
    project: Project, paces: Sequence[Pace], start_m: float, end_m: float
) -> Iterator[Demand]:
    """Those on a stretch: of each service, of each two, and of all that share a part of it."""
    groups = [group for size in (1, 2) for group in combinations(paces, size)]
    for low_m, high_m in pairwise(sorted({m for pace in paces for m in pace.span_m})):
        there = [p for p in paces if p.span_m[0] < (low_m + high_m) / 2 < p.span_m[1]]
        groups += [tuple(p for p in there if p.reverse == reverse) for reverse in (False, True)]
        groups.append(tuple(there))
    for group in filter(None, dict.fromkeys(groups)):
        low_m = max(start_m, *(pace.span_m[0] for pace in group))
        high_m = min(end_m, *(pace.span_m[1] for pace in group))
        if low_m >= high_m or not _share_a_day(project, group):
            continue
        intervals_s = [pace.wish.every_s for pace in group]
        counts: tuple[int, ...]
        if len(group) == 2:  # their trains come at every multiple of this from each other
            period_s, counts = math.gcd(*intervals_s), (1, 1)
        else:
            period_s = math.lcm(*intervals_s)
            counts = tuple(period_s // each for each in intervals_s)
        demand = Demand(group, counts, period_s, project.study.least_buffer_s, low_m, high_m)
        if max(map(demand.shared_s, (low_m, (low_m + high_m) / 2, high_m))) > 0:
            yield demand


def _share_a_day(project: Project, paces: Sequence[Pace]) -> bool:
    dates = {project.dates_of(pace.train) for pace in paces}
    if sum(not each.is_weekly for each in dates) > 1:
        return False  # whether they meet is for the planner to find
    return bool(np.bitwise_and.reduce([each.weekdays for each in dates]))
