"""Problems gathered by cause and place, so that a busy line's fit on one screen."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.analysis import Analysis
from zuglauf.core.planning.problem_list import NO_TRAIN, ProblemList
from zuglauf.core.planning.spots import Cause, LineSpan, Spot
from zuglauf.core.support.arrays import Ints
from zuglauf.core.support.problems import Problem, Severity
from zuglauf.core.traffic.ledger import OPEN
from zuglauf.model.line import Line

MOST_GROUPS = 6  # that a small screen shows; beyond them, the places of one cause are gathered too
Sieve = Callable[[ProblemList], NDArray[np.bool_]]  # which problems of a line are wanted


class Level(IntEnum):
    """How much the members of a group have in common."""

    CAUSE = 0
    PLACE = 1
    PROBLEM = 2


@dataclass(frozen=True, eq=False)
class Group:
    """Problems of one trunk and cause, all open or all accepted with one remark; or just one."""

    source: ProblemList
    members: Ints  # indices into the source

    def __len__(self) -> int:
        return len(self.members)

    @cached_property
    def spots(self) -> list[Spot]:
        numbers = np.flatnonzero(np.bincount(self.source.spot[self.members]))
        return [self.source.spots[number] for number in numbers.tolist()]

    @property
    def level(self) -> Level:
        if len(self) == 1:
            return Level.PROBLEM
        return Level.PLACE if len(self.spots) == 1 else Level.CAUSE

    @property
    def cause(self) -> Cause:
        return self.source.spots[int(self.source.spot[self.members[0]])].cause

    @property
    def remark(self) -> str | None:
        return self.source.remark(self.members[0])

    @property
    def key(self) -> tuple[object, ...]:
        """What a group of several is known by from one edit to the next."""
        place = self.spots[0] if self.level == Level.PLACE else None
        return self.source.line.id, self.cause, self.remark, place

    @property
    def spans(self) -> list[LineSpan]:
        """Where they are: from the first to the last on each stored line."""
        by_line: dict[str, list[float]] = {}
        for span in (span for spot in self.spots for span in spot.spans):
            by_line.setdefault(span.line_id, []).extend(span[1:])
        return [LineSpan(line_id, min(ends), max(ends)) for line_id, ends in by_line.items()]

    def span_on(self, line: Line) -> tuple[float, float] | None:
        """What of that lies on a line or a corridor, by that one's positions."""
        ends_m = list[float]()
        for part in line.parts:
            low_m, high_m = part.own_span_m
            for line_id, start_m, end_m in self.spans:
                if line_id == part.line.id and start_m <= high_m and low_m <= end_m:
                    ends_m += map(part.joined_m, (max(start_m, low_m), min(end_m, high_m)))
        return (min(ends_m), max(ends_m)) if ends_m else None

    @property
    def span_m(self) -> tuple[float, float]:
        """The same on their trunk."""
        return min(each.start_m for each in self.spots), max(each.end_m for each in self.spots)

    @property
    def extents(self) -> tuple[float, float]:
        """How bad the least and the worst of them are."""
        extents = self.source.extent[self.members]
        return float(extents.min()), float(extents.max())

    @cached_property
    def worst(self) -> Problem:
        return self.source.problem(self.members[self.source.extent[self.members].argmax()])

    @cached_property
    def train_ids(self) -> tuple[str, ...]:
        ids = self.source.result.traffic.train_ids
        named = np.zeros(len(ids) + 1, bool)
        for rows in self.source.rows:
            named[rows[self.members]] = True
        return tuple(dict.fromkeys(ids[row] for row in np.flatnonzero(named[:NO_TRAIN]).tolist()))

    def only(self, wanted: NDArray[np.bool_]) -> "Group":
        """Those of them that a sieve has let through, which may be none."""
        return Group(self.source, self.members[wanted[self.members]])

    def member(self, nth: int) -> "Group":
        return Group(self.source, self.members[nth : nth + 1])

    def problems(self) -> Iterator[Problem]:
        return map(self.source.problem, self.members.tolist())

    @cached_property
    def by_place(self) -> list["Group"]:
        """A group for each place, in the order of the line."""
        parts = _split(self.members, self.source.spot[self.members])
        groups = [Group(self.source, part) for part in parts]
        return sorted(
            groups, key=lambda group: self.source.spots[self.source.spot[group.members[0]]]
        )


def _split(members: Ints, labels: Ints) -> list[Ints]:
    if not len(members):
        return []
    counts = np.bincount(labels - labels.min())
    # Numpy sorts short integers by counting, which is many times quicker.
    short = (labels - labels.min()).astype(np.min_scalar_type(len(counts)))
    return np.split(members[short.argsort(kind="stable")], counts[counts > 0].cumsum()[:-1])


def of_trains(train_ids: Collection[str], *, and_the_line: bool = False) -> Sieve:
    """The problems that concern any of these trains, and perhaps those that concern no train."""

    def sieve(source: ProblemList) -> NDArray[np.bool_]:
        ids = source.result.traffic.train_ids
        wanted = np.array([*(each in train_ids for each in ids), and_the_line], bool)
        either: NDArray[np.bool_] = wanted[source.rows[0]] | wanted[source.rows[1]]
        return either

    return sieve


def by_cause(source: ProblemList, sieve: Sieve | None = None) -> list[Group]:
    """A line's problems, a group for each cause and remark."""
    members = np.flatnonzero(sieve(source)) if sieve else np.arange(len(source.spot))
    causes = sorted({spot.cause for spot in source.spots})
    of_spot = np.array([causes.index(spot.cause) for spot in source.spots], np.int64)
    remarks = source.result.ledger.same_remark[source.entry[members]] - OPEN
    labels = remarks * len(causes) + of_spot[source.spot[members]]
    return [Group(source, part) for part in _split(members, labels)]


def grouped(analysis: Analysis, sieve: Sieve | None = None) -> list[Group]:
    """A project's problems: errors, warnings, then the accepted ones.

    There is a group for each cause and place. If those are too many, the causes with the most
    places get one group each, which opens to its places.
    """
    lists = (ProblemList(analysis, result) for result in analysis.trunks.values())
    causes = [group for source in lists for group in by_cause(source, sieve)]
    causes.sort(key=lambda g: (g.remark is not None, g.cause.severity != Severity.ERROR))
    count, gathered = sum(len(group.spots) for group in causes), set[Group]()
    for group in sorted(causes, key=lambda each: (each.remark is None, -len(each.spots))):
        if count > MOST_GROUPS:
            gathered.add(group)
            count -= len(group.spots) - 1
    return [part for g in causes for part in ([g] if g in gathered else g.by_place)]


def accepted_groups(analysis: Analysis, line_id: str | None = None) -> list[Group]:
    """The accepted problems, a group for each trunk, cause and remark.

    Those of a line or a corridor lie on it, or concern a train that runs over it.
    """
    results = analysis.trunks.values() if analysis.project.accepted else ()
    groups = (g for result in results for g in by_cause(ProblemList(analysis, result)))
    accepted = [group for group in groups if group.remark is not None]
    if line_id is None or not accepted:
        return accepted
    line_ids = analysis.project.course(line_id).line_ids
    of_its_trains = of_trains({train.id for train in analysis.project.trains_on(line_id)})

    def its_own(group: Group) -> Group:
        source = group.source
        is_on = [any(span.line_id in line_ids for span in spot.spans) for spot in source.spots]
        return group.only(np.array(is_on)[source.spot] | of_its_trains(source))

    return [group for group in map(its_own, accepted) if len(group)]
