"""A whole project worked out, reusing whatever an edit did not touch."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import overload

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.design.checks import design_problems
from zuglauf.core.support.arrays import Ints
from zuglauf.core.support.problems import OF_THE_ALIGNMENT, Finding, Kind, Problem, Severity
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import Conflicts, find_conflicts
from zuglauf.core.traffic.ledger import OPEN, Ledger
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import LineTrains, TimedTrain
from zuglauf.core.traffic.pattern_cache import PatternCache
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.line import Line
from zuglauf.model.project import Project


@dataclass(frozen=True, eq=False)
class LineResult:
    """One line worked out: its trains with their times, their conflicts, its design problems."""

    timed_trains: Sequence[TimedTrain]  # in the order of the traffic's rows
    traffic: Traffic
    every_conflict: Conflicts  # accepted or not
    is_whole: bool  # false where there are too many conflicts to list them all
    every_design: Sequence[Problem]
    ledger: Ledger

    @cached_property
    def cover(self) -> Ints:
        """For every conflict, the ledger's entry that accepts it."""
        if not self.is_whole:  # those that are listed stand for others that nobody has seen
            return np.full(len(self.every_conflict), OPEN)
        return self.ledger.of_conflicts(self.traffic, self.every_conflict)

    @cached_property
    def conflicts(self) -> Conflicts:
        """Those that are not accepted."""
        every = self.every_conflict
        return every[self.cover == OPEN] if self.ledger.entries else every

    @cached_property
    def design(self) -> list[Problem]:
        """The line's own problems that are not accepted."""
        return [each for each in self.every_design if self.ledger.of_design(each) == OPEN]

    def open_findings(self, timed_train: TimedTrain) -> Sequence[Finding]:
        """A train's findings that are not accepted."""
        findings = timed_train.pattern.findings
        if not self.ledger.names(timed_train.train.id):
            return findings
        return [each for each in findings if self.ledger.of_finding(timed_train, each) == OPEN]

    @cached_property
    def on_profile(self) -> list[Problem]:
        """One problem of each kind and place, of those that the alignment has a part in."""
        places: dict[tuple[Kind, float], Problem] = {}
        apart = self.ledger.names  # a train with acceptances does not stand for its pattern
        alike = {t.train.id if apart(t.train.id) else t.pattern: t for t in self.timed_trains[::-1]}
        for timed_train in alike.values():
            for finding in self.open_findings(timed_train):
                if finding.kind in OF_THE_ALIGNMENT:
                    places[finding.kind, finding.position_m] = finding_problem(timed_train, finding)
        return [*places.values(), *self.design]

    @cached_property
    def in_conflict(self) -> list[bool]:
        """For each row, whether its train has a conflict."""
        rows = np.concatenate((self.conflicts["earlier"], self.conflicts["later"]))
        flags: list[bool] = (np.bincount(rows, minlength=len(self.timed_trains)) > 0).tolist()
        return flags


class Problems(Sequence[Problem]):
    """A project's open problems, errors first. There may be very many: each is worded on demand."""

    def __init__(self, project: Project, results: Sequence[LineResult]) -> None:
        self._project, self._results = project, results
        own = [
            (timed_train, finding)
            for result in results
            for timed_train in result.timed_trains
            if timed_train.pattern.findings
            for finding in result.open_findings(timed_train)
        ]
        self._errors = [each for each in own if each[1].severity == Severity.ERROR]
        self._warnings = [each for each in own if each[1].severity != Severity.ERROR]
        self._design = [not_all_listed(result) for result in results if not result.is_whole]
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
            return finding_problem(*self._errors[index])
        index -= len(self._errors)
        for result in self._results:
            if index < len(result.conflicts):
                return as_problem(self._project, result.traffic, result.conflicts[index])
            index -= len(result.conflicts)
        if index < len(self._warnings):
            return finding_problem(*self._warnings[index])
        return self._design[index - len(self._warnings)]


@dataclass(frozen=True, eq=False)
class Analysis:
    """A project with all its results, which is what the views show."""

    project: Project
    lines: dict[str, LineResult]
    timed_trains: dict[str, TimedTrain]  # by train
    problems: Problems

    def open_findings(self, train_id: str) -> Sequence[Finding]:
        timed_train = self.timed_trains[train_id]
        return self.lines[timed_train.train.line_id].open_findings(timed_train)

    def errors_of(self, train_id: str, most: int | None = None) -> list[Problem]:
        timed_train = self.timed_trains[train_id]
        result = self.lines[timed_train.train.line_id]
        row, conflicts = result.traffic.row_of[train_id], result.conflicts
        own = [
            finding_problem(timed_train, f)
            for f in result.open_findings(timed_train)
            if f.severity == Severity.ERROR
        ]
        met = conflicts[(conflicts["earlier"] == row) | (conflicts["later"] == row)][:most]
        return (own + [as_problem(self.project, result.traffic, each) for each in met])[:most]

    def has_error(self, train_id: str) -> bool:
        timed_train = self.timed_trains[train_id]
        result = self.lines[timed_train.train.line_id]
        own = any(
            finding.severity == Severity.ERROR for finding in result.open_findings(timed_train)
        )
        return own or result.in_conflict[result.traffic.row_of[train_id]]


class _LineAnalyser:
    """Works out one line again and again."""

    def __init__(self, line: Line) -> None:
        self._patterns, self._line_trains = PatternCache(line), LineTrains(())
        self._result: LineResult | None = None
        self._accepted: tuple[Acceptance, ...] = ()
        self._ledger = Ledger(line.id)

    def adopt(self, project: Project, result: LineResult) -> None:
        self._result, self._accepted, self._ledger = result, project.accepted, result.ledger
        self._line_trains = LineTrains(project.trains_on(self._patterns.layout.line.id))
        self._patterns.adopt(project, result.timed_trains)

    def result(self, project: Project, line: Line) -> LineResult:
        cache, line_trains = self._patterns, self._line_trains
        if not cache.follow(project, line):
            self._result = None
        if project.accepted is not self._accepted:
            self._accepted, self._ledger = project.accepted, Ledger(line.id, project.accepted)
            self._result = self._result and replace(self._result, ledger=self._ledger)
        trains = project.trains_on(line.id)
        if trains is not line_trains.trains and trains != line_trains.trains:
            line_trains = LineTrains(trains)
        if self._result and line_trains is self._line_trains:
            return self._result
        patterns = cache.patterns(project, line_trains.alike)
        traffic = line_trains.traffic(cache.layout, patterns)
        design = (
            self._result.every_design
            if self._result
            else list(design_problems(cache.directed(reverse=False)))
        )
        result = LineResult(
            line_trains.timed_trains(patterns),
            traffic,
            *find_conflicts(traffic),
            design,
            self._ledger,
        )
        self._line_trains, self._result = line_trains, result
        return result


class Analyser:
    """Analyses one project after another. For one thread at a time."""

    def __init__(self, known: Analysis | None = None) -> None:
        """Starts from a `known` analysis, which edits of its trains need not work out again."""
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
        timed_trains: dict[str, TimedTrain] = {}
        for result in lines.values():
            timed_trains.update(zip(result.traffic.train_ids, result.timed_trains, strict=True))
        return Analysis(project, lines, timed_trains, Problems(project, list(lines.values())))


def analyse(project: Project) -> Analysis:
    return Analyser().analyse(project)


def not_all_listed(result: LineResult) -> Problem:
    line = result.traffic.layout.line
    message = tr(
        "{line} has too many conflicts to list them all. Each train that has any is named.",
        line=line.name,
    )
    return Problem(Kind.UNCHECKED, Severity.WARNING, line.id, (), line.start_m, message)


def finding_problem(timed_train: TimedTrain, finding: Finding) -> Problem:
    train = timed_train.train
    return Problem(
        finding.kind,
        finding.severity,
        train.line_id,
        (train.id,),
        finding.position_m,
        tr("Train {train} {cause}", train=train.number, cause=finding.cause()),
        timed_train.departure_s(max(finding.station_index - 1, 0)),
    )
