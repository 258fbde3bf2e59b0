"""A whole project worked out, reusing whatever an edit did not touch."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from operator import attrgetter
from typing import overload

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.design.checks import design_problems
from zuglauf.core.findings.engineless import engineless_findings
from zuglauf.core.findings.train import findings
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.run_cache import Runner
from zuglauf.core.support.problems import OF_THE_ALIGNMENT, Finding, Kind, Problem, Severity
from zuglauf.core.timetable.schedule import schedule_of
from zuglauf.core.timetable.slot_loads import slot_loads
from zuglauf.core.track.directed_line import Route, route_of
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import Conflicts, find_conflicts
from zuglauf.core.traffic.occupancy import Passage, Traffic, layout_of
from zuglauf.core.traffic.pattern import Pattern, Roster, Working
from zuglauf.model.line import Band, Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_FIELDS = {each.name for each in fields(Line)} - {"profile", "ground"}
_beside_profile = attrgetter(*_FIELDS)
# The alignment may change under a journey and its passage, and leave them as they are.
_beside_alignment = attrgetter(*_FIELDS - set(Band), Band.DOUBLE_TRACK)


@dataclass(frozen=True, eq=False)
class LineResult:
    workings: Sequence[Working]  # in the order of the traffic's rows
    traffic: Traffic
    conflicts: Conflicts
    is_whole: bool  # false where there are too many conflicts to list them all
    design: Sequence[Problem]

    @cached_property
    def on_profile(self) -> list[Problem]:
        """One problem of each kind and place, of those that the alignment has a part in."""
        places: dict[tuple[Kind, float], Problem] = {}
        for working in {each.pattern: each for each in reversed(self.workings)}.values():
            for finding in working.pattern.findings:
                if finding.kind in OF_THE_ALIGNMENT:
                    places[finding.kind, finding.position_m] = _problem(working, finding)
        return [*places.values(), *self.design]

    @cached_property
    def in_conflict(self) -> list[bool]:
        """For each row."""
        rows = np.concatenate((self.conflicts["earlier"], self.conflicts["later"]))
        flags: list[bool] = (np.bincount(rows, minlength=len(self.workings)) > 0).tolist()
        return flags


class Problems(Sequence[Problem]):
    """Errors first. Each is put into words only when it is asked for: there may be very many."""

    def __init__(self, project: Project, results: Sequence[LineResult]) -> None:
        self._project, self._results = project, results
        faulty = [w for result in results for w in result.workings if w.pattern.findings]
        own = [(working, finding) for working in faulty for finding in working.pattern.findings]
        self._errors = [each for each in own if each[1].severity == Severity.ERROR]
        self._warnings = [each for each in own if each[1].severity != Severity.ERROR]
        self._design = [_not_all_listed(result) for result in results if not result.is_whole]
        self._design += [problem for result in results for problem in result.design]
        self.error_count = len(self._errors) + sum(len(result.conflicts) for result in results)

    def __len__(self) -> int:
        return self.error_count + len(self._warnings) + len(self._design)

    @overload
    def __getitem__(self, index: int) -> Problem: ...
    @overload
    def __getitem__(self, index: slice) -> list[Problem]: ...
    def __getitem__(self, index: int | slice) -> Problem | list[Problem]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        index = range(len(self))[index]
        if index < len(self._errors):
            return _problem(*self._errors[index])
        index -= len(self._errors)
        for result in self._results:
            if index < len(result.conflicts):
                return as_problem(self._project, result.traffic, result.conflicts[index])
            index -= len(result.conflicts)
        if index < len(self._warnings):
            return _problem(*self._warnings[index])
        return self._design[index - len(self._warnings)]


@dataclass(frozen=True, eq=False)
class Analysis:
    project: Project
    lines: dict[str, LineResult]
    workings: dict[str, Working]  # by train
    problems: Problems

    def errors_of(self, train_id: str, most: int | None = None) -> list[Problem]:
        working = self.workings[train_id]
        result = self.lines[working.train.line_id]
        row, conflicts = result.traffic.row_of[train_id], result.conflicts
        own = [
            _problem(working, f) for f in working.pattern.findings if f.severity == Severity.ERROR
        ]
        met = conflicts[(conflicts["earlier"] == row) | (conflicts["later"] == row)][:most]
        return (own + [as_problem(self.project, result.traffic, each) for each in met])[:most]

    def has_error(self, train_id: str) -> bool:
        working = self.workings[train_id]
        result = self.lines[working.train.line_id]
        own = any(finding.severity == Severity.ERROR for finding in working.pattern.findings)
        return own or result.in_conflict[result.traffic.row_of[train_id]]


class _LineAnalyser:
    """Works out one line again and again."""

    def __init__(self, line: Line) -> None:
        self._line, self._layout, self._runner = line, layout_of(line), Runner()
        self._routes: dict[bool, Route] = {}
        self._context: object = None
        self._patterns: dict[str, Pattern] = {}
        self._roster = Roster(())
        self._result: LineResult | None = None

    def adopt(self, project: Project, result: LineResult) -> None:
        self._context, self._result = _context_of(project), result
        self._roster = Roster(tuple(each.train for each in result.workings))
        self._patterns = {each.train.pattern: each.pattern for each in result.workings}

    def result(self, project: Project, line: Line) -> LineResult:
        if line is not self._line:
            if _beside_alignment(line) == _beside_alignment(self._line):
                self._layout = self._layout.on(line)
            else:
                self._layout, self._patterns = layout_of(line), {}
            like = self._routes if _beside_profile(line) == _beside_profile(self._line) else {}
            self._routes = {way: route_of(line, way, route) for way, route in like.items()}
            self._line, self._result = line, None
        context = _context_of(project)
        if context != self._context:
            self._context, self._patterns, self._result = context, {}, None
        roster = self._roster
        if (
            project.trains != roster.trains
            and (trains := project.trains_on(line.id)) != roster.trains
        ):
            roster = Roster(trains)
        if self._result and roster is self._roster:
            return self._result
        by_key = self._patterns_of(project, roster.alike)
        patterns = [by_key[key] for key in roster.alike]
        traffic = roster.traffic(self._layout, patterns)
        design = self._result.design if self._result else list(design_problems(self._route(False)))
        result = LineResult(roster.workings(patterns), traffic, *find_conflicts(traffic), design)
        self._patterns, self._roster, self._result = by_key, roster, result
        return result

    def _route(self, reverse: bool) -> Route:
        if reverse not in self._routes:
            self._routes[reverse] = route_of(self._line, reverse)
        return self._routes[reverse]

    def _journey(self, project: Project, train: Train) -> tuple[Journey, Passage]:
        if known := self._patterns.get(train.pattern):
            journey = known.schedule.journey
            return journey.on(self._route(journey.route.reverse)), known.passage
        journey = journey_of(project, train, self._route(project.runs_reversed(train)))
        return journey, Passage(journey, self._layout)

    def _patterns_of(self, project: Project, alike: dict[str, Train]) -> dict[str, Pattern]:
        patterns = {
            key: known
            for key in alike
            if (known := self._patterns.get(key))
            and known.schedule.journey.route.line is self._line
        }
        # One step for all of them, and then the next: the processor's caches favour that.
        new, runner = [train for key, train in alike.items() if key not in patterns], self._runner
        laid_out = [self._journey(project, train) for train in new]
        before = [self._patterns.get(train.pattern) for train in new]
        schedules = [
            schedule_of(
                journey,
                project.category(train.category_id),
                project.time_step_s,
                runner,
                old.schedule if old else None,
            )
            for train, (journey, _), old in zip(new, laid_out, before, strict=True)
        ]
        slots = [slot_loads(each, project.slot_keeps_margin, runner) for each in schedules]
        found = [
            (
                *findings(schedule, slot, project.tolerance_s),
                *engineless_findings(schedule, project.tolerance_s),
            )
            for schedule, slot in zip(schedules, slots, strict=True)
        ]
        for nth, (train, (_, passage), old) in enumerate(zip(new, laid_out, before, strict=True)):
            progress = passage.progress(schedules[nth], old.progress if old else None)
            patterns[train.pattern] = Pattern(
                schedules[nth], slots[nth], found[nth], passage, progress
            )
        return patterns


def _context_of(project: Project) -> object:
    """All that a pattern depends on beyond its line and its train."""
    settings = project.time_step_s, project.slot_keeps_margin, project.tolerance_s
    return project.categories, project.vehicles, settings


class Analyser:
    """Analyses one project after another. For one thread at a time."""

    def __init__(self, known: Analysis | None = None) -> None:
        """What is `known` need not be worked out again for edits of its trains."""
        self._lines: dict[str, _LineAnalyser] = {}
        if known is not None:
            for line in known.project.lines:
                self._lines[line.id] = _LineAnalyser(line)
                self._lines[line.id].adopt(known.project, known.lines[line.id])

    def analyse(self, project: Project) -> Analysis:
        self._lines = {
            line.id: self._lines.get(line.id) or _LineAnalyser(line) for line in project.lines
        }
        lines = {line.id: self._lines[line.id].result(project, line) for line in project.lines}
        workings: dict[str, Working] = {}
        for result in lines.values():
            workings.update(zip(result.traffic.train_ids, result.workings, strict=True))
        return Analysis(project, lines, workings, Problems(project, list(lines.values())))


def analyse(project: Project) -> Analysis:
    return Analyser().analyse(project)


def _not_all_listed(result: LineResult) -> Problem:
    line = result.traffic.layout.line
    message = tr(
        "{line} has too many conflicts to list them all. Each train that has any is named.",
        line=line.name,
    )
    return Problem(Kind.UNCHECKED, Severity.WARNING, line.id, (), line.start_m, message)


def _problem(working: Working, finding: Finding) -> Problem:
    train = working.train
    return Problem(
        finding.kind,
        finding.severity,
        train.line_id,
        (train.id,),
        finding.position_m,
        tr("Train {train} {cause}", train=train.number, cause=finding.cause()),
        working.departure_s(max(finding.station_index - 1, 0)),
    )
