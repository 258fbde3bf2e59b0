"""Many patterns timed together, as arrays, while only the alignment under them changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import count, repeat
from typing import NamedTuple, TypeVar

import numpy as np

from zuglauf.core.findings.train import all_findings, with_slow_runs
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.running.together import LegsTogether
from zuglauf.core.support.arrays import Flags, Floats
from zuglauf.core.support.deferred import Deferred
from zuglauf.core.support.problems import Finding
from zuglauf.core.support.two_cores import HALVES, in_halves
from zuglauf.core.tabular.rows import FOR_BOOKING
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.timetable.margins import Margins, margins_of
from zuglauf.core.timetable.running_times import RunningTimes
from zuglauf.core.timetable.schedule import Schedule, events_of
from zuglauf.core.timetable.slot_loads import SlotLoad
from zuglauf.core.timetable.slots.search import known_of, put_off, slot_loads
from zuglauf.core.timetable.slots.standing import KnownSlots
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.traffic.passage import HeadTimes, Passage, Usable
from zuglauf.core.traffic.pattern import PatternResult
from zuglauf.core.traffic.timing.carried_findings import Basis, CarriedFindings
from zuglauf.core.traffic.timing.tabled_rows import Booked, TabledRows
from zuglauf.model.project import Project
from zuglauf.model.train import Category

_WORTH_A_THREAD = 100  # members

_Known = TypeVar("_Known")


class Member(NamedTuple):
    """What a batch takes of a pattern. Only the journey's directed line goes out of date."""

    journey: Journey
    category: Category
    passage: Passage


def can_be_batched(journey: Journey) -> bool:
    """Whether one method times it, for its own engine. It must not be driven economically."""
    methods, legs = set(journey.by_tables), journey.legs
    if methods == {True}:
        is_plain = not (journey.reference_makeups or journey.directed.stints)
        return is_plain and {len(leg) for leg in legs} == {1}
    return methods == {False} and bool(legs)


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
    dynamic_s: Floats
    head_times: Floats
    usable: Sequence[Usable]
    findings: list[tuple[Finding, ...] | None]  # as far as they are known
    slots: list[KnownSlots | None]  # for a tabular train, what its slot loads were put off with


class _Batched(PatternResult):
    """A member's result. Most are never looked at, so its objects are made when they are read."""

    def __init__(self, timed: _Timed, row: int, passage: Passage) -> None:
        self._timed, self._row, self.passage = timed, row, passage

    @property
    def category(self) -> Category:
        return self._timed.members[self._row].category

    @cached_property
    def schedule(self) -> Schedule:  # type: ignore[override]
        timed, row, plan = self._timed, self._row, self.passage.plan
        journey = Journey(timed.basis.directed[self.passage.reverse], plan)
        gaps, by_tables = slice(len(plan.calls) - 1), journey.by_tables[0]
        running = RunningTimes(
            plan.itinerary,
            journey.directed.line,
            plan.turnouts,
            Deferred(len(journey.legs), partial(timed.run_cache.runs_later, journey)),
            timed.wanted_s[row, gaps].tolist(),
            timed.least_s[row, gaps].tolist(),
            Worksheet(journey, FOR_BOOKING, may_stall=False) if by_tables else None,
            tuple(timed.dynamic_s[row, gaps].tolist()) if by_tables else (),
            timed.margins[row],
        )
        return Schedule(journey, running, self.category, timed.project.time_step_s)

    @cached_property
    def slots(self) -> Sequence[SlotLoad]:  # type: ignore[override]
        timed, row, schedule = self._timed, self._row, self.schedule
        keep_margin, run_cache = timed.project.slot_keeps_margin, timed.run_cache
        if known := timed.slots[row]:
            return put_off(schedule, known, keep_margin=keep_margin, run_cache=run_cache)
        found = partial(slot_loads, schedule, keep_margin=keep_margin)
        if timed.basis.is_sound[row] and not schedule.worksheet:
            return found(run_cache=run_cache)  # its search is put off, so it need not wait its turn
        slots = run_cache.for_findings(lambda spare: found(run_cache=spare))
        timed.slots[row] = known_of(slots) if schedule.worksheet else None
        return slots

    @property
    def has_slots_ready(self) -> bool:
        return "slots" in vars(self) and super().has_slots_ready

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
        self._tabled: TabledRows | None = None
        if any(journey.by_tables[0] for journey in journeys):
            self._tabled = TabledRows(journeys, self._added_s)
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
        if self._tabled is None:
            return self._retimed(project, directed, run_cache, run_cache)
        # The tables' sheets are kept where findings are made, which any thread may ask for.
        return run_cache.for_findings(partial(self._retimed, project, directed, run_cache))

    def _retimed(
        self,
        project: Project,
        directed: Mapping[bool, DirectedLine],
        run_cache: RunCache,
        for_tables: RunCache,
    ) -> Retimed:
        dynamic_s, figures = self._running(directed)
        wanted_s, least_s, tabled = dynamic_s * self._eased, dynamic_s.copy(), self._tabled
        if tabled:
            wanted_s[tabled.rows], least_s[tabled.rows] = tabled.tables.times_s(
                directed, for_tables
            )
        wanted_s += self._added_s
        is_timed = ~np.isnan((wanted_s + dynamic_s).sum(axis=1))
        in_time, short_s = self._book(project, wanted_s, least_s, figures)
        if tabled:  # their lateness is judged apart
            in_time[tabled.rows] = True
        marked_s = np.where(
            self._is_mark.reshape(len(figures), -1), figures[:, : 2 * self._width], 0
        )
        basis = self._carried.basis(directed, is_timed & in_time, marked_s)
        booked = Booked(wanted_s, dynamic_s, short_s, marked_s)
        known = self._carried_over(project, basis, booked)
        times = wanted_s, least_s, dynamic_s, figures, self._usable_on(directed)
        self._last = _Timed(project, run_cache, self._members, self._margins, basis, *times, *known)
        patterns = list(map(_Batched, repeat(self._last), count(), self._passages))
        return Retimed(patterns, figures, np.flatnonzero(~is_timed).tolist())

    def _book(
        self, project: Project, wanted_s: Floats, least_s: Floats, figures: Floats
    ) -> tuple[Flags, Floats]:
        """Adds the booked times to `figures`. Returns who is in time, and `Booked.short_s`."""
        from zuglauf.core.traffic.timing.booking import book_each

        in_time, short_s = np.zeros(len(figures), bool), np.zeros_like(least_s)

        def book(half: int) -> None:
            first, end = (nth * len(figures) // HALVES for nth in (half, half + 1))
            in_time[first:end] = book_each(
                (wanted_s[first:end], least_s[first:end], self._lengths_m[first:end]),
                self._events,
                self._firsts[first : end + 1],
                float(project.time_step_s),
                project.slot_keeps_margin,
                figures[first:end],
                short_s[first:end],
            )

        in_halves(book, at_once=len(figures) >= _WORTH_A_THREAD)
        return in_time, short_s

    def _carried_over(
        self, project: Project, basis: Basis, booked: Booked
    ) -> tuple[list[tuple[Finding, ...] | None], list[KnownSlots | None]]:
        """The findings, and what is known of slot loads, that the edit cannot have changed."""
        last, nothing = self._last, [None] * len(self._members)
        findings, slots = (last.findings, last.slots) if last else (nothing, nothing)
        holding = self._carried.hold(last.basis, basis) if last else np.zeros(len(nothing), bool)
        if not (tabled := self._tabled):
            return _where(holding, findings), list(nothing)
        slots_hold, rows = np.zeros_like(holding), tabled.rows
        slots_hold[rows], holding[rows], slow_runs = tabled.hold(
            project, booked, holding[rows], slots
        )
        findings = _where(holding, findings)
        for row, slow in slow_runs.items():
            if (found := findings[row]) is not None:
                findings[row] = with_slow_runs(found, self._members[row].journey, slow)
        return findings, _where(slots_hold, slots)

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


def _where(holding: Flags, known: Sequence[_Known | None]) -> list[_Known | None]:
    return [own if holds else None for own, holds in zip(known, holding.tolist(), strict=True)]
