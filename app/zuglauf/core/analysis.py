"""A whole project worked out, reusing whatever an edit did not touch."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import overload

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.conflict_words import as_problem
from zuglauf.core.conflicts import Conflicts, find_conflicts
from zuglauf.core.design_checks import design_problems
from zuglauf.core.findings import findings
from zuglauf.core.journey import journey_of
from zuglauf.core.occupancy import Layout, Traffic, layout_of, occupancy_of
from zuglauf.core.pattern import Pattern, Working, traffic_of
from zuglauf.core.problems import OF_THE_ALIGNMENT, Finding, Kind, Problem, Severity
from zuglauf.core.route import Route, route_of
from zuglauf.core.runner import Runner
from zuglauf.core.schedule import schedule_of
from zuglauf.core.slot_loads import slot_loads
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train


@dataclass(frozen=True, eq=False)
class LineResult:
    workings: Sequence[Working]  # in the order of the traffic's rows
    traffic: Traffic
    conflicts: Conflicts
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
        own = [(w, f) for result in results for w in result.workings for f in w.pattern.findings]
        self._errors = [each for each in own if each[1].severity == Severity.ERROR]
        self._warnings = [each for each in own if each[1].severity != Severity.ERROR]
        self._design = [problem for result in results for problem in result.design]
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


@dataclass
class _LineMemory:
    line: Line
    layout: Layout
    routes: dict[bool, Route] = field(default_factory=dict)
    context: object = None
    patterns: dict[str, Pattern] = field(default_factory=dict)
    trains: tuple[Train, ...] = ()
    result: LineResult | None = None

    def route(self, reverse: bool) -> Route:
        if reverse not in self.routes:
            self.routes[reverse] = route_of(self.line, reverse)
        return self.routes[reverse]


class Analyser:
    """Analyses one project after another. For one thread at a time."""

    def __init__(self) -> None:
        self._runner = Runner()
        self._lines: dict[str, _LineMemory] = {}

    def analyse(self, project: Project) -> Analysis:
        self._lines = {line.id: self._memory_of(line) for line in project.lines}
        lines = {key: self._result(project, memory) for key, memory in self._lines.items()}
        workings = {each.train.id: each for result in lines.values() for each in result.workings}
        return Analysis(project, lines, workings, Problems(project, list(lines.values())))

    def _memory_of(self, line: Line) -> _LineMemory:
        memory = self._lines.get(line.id)
        return memory if memory and memory.line is line else _LineMemory(line, layout_of(line))

    def _result(self, project: Project, memory: _LineMemory) -> LineResult:
        context = (
            project.categories,
            project.vehicles,
            project.time_step_s,
            project.slot_keeps_margin,
        )
        trains = project.trains_on(memory.line.id)
        if memory.result and (context, trains) == (memory.context, memory.trains):
            return memory.result
        known = memory.patterns if context == memory.context else {}
        patterns: dict[str, Pattern] = {}
        workings = []
        for train in trains:
            pattern = patterns.get(train.pattern) or known.get(train.pattern)
            pattern = patterns[train.pattern] = pattern or self._pattern(project, train, memory)
            workings.append(Working(train, pattern))
        traffic = traffic_of(memory.layout, workings)
        design = (
            list(design_problems(memory.route(False)))
            if memory.result is None
            else memory.result.design
        )
        memory.context, memory.patterns, memory.trains = context, patterns, trains
        memory.result = LineResult(workings, traffic, find_conflicts(traffic), design)
        return memory.result

    def _pattern(self, project: Project, train: Train, memory: _LineMemory) -> Pattern:
        journey = journey_of(project, train, memory.route(project.runs_reversed(train)))
        category = project.category(train.category_id)
        schedule = schedule_of(journey, category, project.time_step_s, self._runner)
        slots = slot_loads(schedule, project.slot_keeps_margin, self._runner)
        return Pattern(
            schedule, slots, tuple(findings(schedule, slots)), occupancy_of(schedule, memory.layout)
        )


def analyse(project: Project) -> Analysis:
    return Analyser().analyse(project)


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
