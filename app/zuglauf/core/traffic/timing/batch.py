"""Many patterns timed together, as arrays, while only the alignment under them changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import count, repeat
from typing import NamedTuple

import numpy as np

from zuglauf.core.findings.train import all_findings
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.running.together import LegsTogether, can_run_together
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.deferred import Deferred
from zuglauf.core.support.problems import Finding
from zuglauf.core.timetable.margins import Margins, margins_of
from zuglauf.core.timetable.running_times import RunningTimes
from zuglauf.core.timetable.schedule import Schedule, events_of
from zuglauf.core.timetable.slot_loads import SlotLoad, slot_loads
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.traffic.passage import HeadTimes, Passage, Usable
from zuglauf.core.traffic.pattern import PatternResult
from zuglauf.core.traffic.timing.carried_findings import Basis, CarriedFindings
from zuglauf.model.project import Project
from zuglauf.model.train import Category


class Member(NamedTuple):
    """What a batch takes of a pattern. Only the journey's directed line goes out of date."""

    journey: Journey
    category: Category
    passage: Passage


def can_be_batched(journey: Journey) -> bool:
    """Whether its times follow from its shortest run alone, if it is not driven economically."""
    return True not in journey.by_tables and can_run_together(journey)


@dataclass(frozen=True, eq=False)
class _Timed:
    """What a batch has found on one alignment, a row for each member."""

    project: Project
    run_cache: RunCache
    members: Sequence[Member]
    margins: Sequence[Margins | None]
    basis: Basis
    wanted_s: Floats
    least_s: Floats
    head_times: Floats
    usable: Sequence[Usable]
    findings: list[tuple[Finding, ...] | None]  # as far as they are known


class _Batched(PatternResult):
    """A member's result. Most are never looked at, so its objects are made when they are read."""

    def __init__(self, timed: _Timed, row: int, passage: Passage) -> None:
        self._timed, self._row, self.passage = timed, row, passage

    @cached_property
    def schedule(self) -> Schedule:  # type: ignore[override]
        timed, row, plan = self._timed, self._row, self.passage.plan
        journey = Journey(timed.basis.directed[self.passage.reverse], plan)
        gaps = slice(len(plan.calls) - 1)
        running = RunningTimes(
            plan.itinerary,
            journey.directed.line,
            plan.turnouts,
            Deferred(len(journey.legs), partial(timed.run_cache.runs_later, journey)),
            timed.wanted_s[row, gaps].tolist(),
            timed.least_s[row, gaps].tolist(),
            margins=timed.margins[row],
        )
        return Schedule(journey, running, timed.members[row].category, timed.project.time_step_s)

    @cached_property
    def slots(self) -> Sequence[SlotLoad]:  # type: ignore[override]
        timed = self._timed
        found = partial(slot_loads, self.schedule, keep_margin=timed.project.slot_keeps_margin)
        if timed.basis.is_sound[self._row]:  # its search is put off, so it need not wait its turn
            return found(run_cache=timed.run_cache)
        return timed.run_cache.for_findings(lambda spare: found(run_cache=spare))

    @property
    def findings(self) -> tuple[Finding, ...]:  # type: ignore[override]
        known = self._timed.findings
        if (own := known[self._row]) is None:
            own = known[self._row] = all_findings(self._timed.project, self.schedule, self.slots)
        return own

    @property
    def head_times(self) -> HeadTimes:  # type: ignore[override]
        return HeadTimes((), self._timed.head_times[self._row], self._timed.usable[self._row])


class Retimed(NamedTuple):
    """A batch's results, in the order of its members."""

    patterns: Sequence[PatternResult]
    head_times: Floats
    failed: list[int]  # the members that may stall, whose results are void


class Batch:
    """Gives its members the very results that each would get alone. For one thread at a time."""

    def __init__(self, members: Sequence[Member], width: int) -> None:
        """`width` is the number of the line's stations."""
        self._members, self._width = members, width
        journeys, categories, passages = zip(*members, strict=True)
        self._lay_out(journeys, passages)
        self._margins = list(map(margins_of, journeys, categories))
        self._eased = np.array([[1 + category.margin] for category in categories])
        self._added_s = np.zeros((len(members), width - 1))
        for added_s, margins in zip(self._added_s, self._margins, strict=True):
            if margins:
                added_s[: len(margins.added_s)] = margins.added_s
        tables = [
            (*events_of(journey.plan, category.dwell_s).tables, passage.marks)
            for journey, category, passage in members
        ]
        self._events = tuple(map(np.concatenate, zip(*tables, strict=True)))
        self._firsts = np.cumsum([(0,) * 4, *(tuple(map(len, own)) for own in tables)], axis=0)
        self.senses = {passage.reverse for passage in passages}
        self._carried = CarriedFindings(journeys, categories)
        self._passages = passages
        self._last: _Timed | None = None

    def _lay_out(self, journeys: Sequence[Journey], passages: Sequence[Passage]) -> None:
        """The places that are timed: each row's stations, and then those of its passage."""
        width, rows = self._width, np.arange(len(journeys))[:, None]
        stations_m, starts = np.empty((len(rows), width)), np.zeros((len(rows), width - 1), bool)
        self._is_mark = np.zeros((len(rows), 2, width), bool)
        for row, (journey, passage) in enumerate(zip(journeys, passages, strict=True)):
            stations_m[row] = journey.places_m[-1]
            stations_m[row, : len(journey.stations)] = journey.distances_m
            starts[row, journey.stops[:-1]] = self._is_mark[row, :, passage.marks] = True
        gaps = np.array([passage.gaps for passage in passages])
        places_m = np.array([passage.even[4 * width : 6 * width] for passage in passages])
        legs = starts.cumsum(axis=1) - 1
        self._legs = LegsTogether(
            journeys, np.hstack((legs, legs[rows, gaps])), np.hstack((stations_m[:, 1:], places_m))
        )
        self._starts, self._lengths_m = starts, np.diff(stations_m)
        self._gaps = rows * (width - 1) + gaps

    def retimed(
        self, project: Project, directed: Mapping[bool, DirectedLine], run_cache: RunCache
    ) -> Retimed:
        from zuglauf.core.traffic.timing.booking import book_each

        least_s, figures = self._running(directed)
        is_timed = ~np.isnan(least_s.sum(axis=1))
        wanted_s = least_s * self._eased + self._added_s
        in_time = book_each(
            (wanted_s, least_s, self._lengths_m),
            self._events,
            self._firsts,
            float(project.time_step_s),
            project.slot_keeps_margin,
            figures,
        )
        marked_s = np.where(
            self._is_mark.reshape(len(figures), -1), figures[:, : 2 * self._width], 0
        )
        basis = self._carried.basis(directed, is_timed & (in_time > 0), marked_s)
        found: list[tuple[Finding, ...] | None] = [None] * len(figures)
        if last := self._last:
            holding = self._carried.hold(last.basis, basis).tolist()
            found = [
                own if holds else None for own, holds in zip(last.findings, holding, strict=True)
            ]
        times = wanted_s, least_s, figures, self._usable_on(directed)
        self._last = _Timed(project, run_cache, self._members, self._margins, basis, *times, found)
        patterns = list(map(_Batched, repeat(self._last), count(), self._passages))
        return Retimed(patterns, figures, np.flatnonzero(~is_timed).tolist())

    def _running(self, directed: Mapping[bool, DirectedLine]) -> tuple[Floats, Floats]:
        """The least times from station to station, and `HeadTimes.figures` but for the booked."""
        times_s, width = self._legs.times_s(directed), self._width
        reached_s = times_s[:, : width - 1]
        left_s = np.where(self._starts, 0.0, np.roll(reached_s, 1, axis=1))
        figures = np.empty((len(times_s), 4, 2 * width))
        figures[:, 1], figures[:, 3] = left_s.take(self._gaps), reached_s.take(self._gaps)
        figures[:, 2] = times_s[:, width - 1 :]
        return reached_s - left_s, figures.reshape(len(times_s), -1)

    def _usable_on(self, directed: Mapping[bool, DirectedLine]) -> Sequence[Usable]:
        """Of the alignment, only the speed limits have a part in them."""
        last = self._last
        if last and all(
            own.limit is last.basis.directed[way].limit for way, own in directed.items()
        ):
            return last.usable
        return [passage.usable(directed[passage.reverse]) for passage in self._passages]
