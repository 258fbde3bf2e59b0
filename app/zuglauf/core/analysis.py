"""A whole project worked out, reusing whatever an edit did not touch."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.core.findings import findings
from zuglauf.core.journey import journey_of
from zuglauf.core.problems import Finding, Problem, Severity
from zuglauf.core.route import Route, route_of
from zuglauf.core.schedule import Runner, Schedule, schedule_of
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train


@dataclass(frozen=True, eq=False)
class Pattern:
    """What trains that are alike have in common."""

    schedule: Schedule
    findings: tuple[Finding, ...]

    @cached_property
    def station_index(self) -> dict[str, int]:
        return {station.id: i for i, station in enumerate(self.schedule.journey.stations)}


class Working(NamedTuple):
    """One train with its booked times, in seconds from the midnight of its day."""

    train: Train
    pattern: Pattern

    @property
    def schedule(self) -> Schedule:
        return self.pattern.schedule

    def arrival_s(self, index: int) -> int | None:
        """None at the origin, where the train passes, and where it cannot be known."""
        if index == 0 or not self.schedule.journey.calls[index].stop:
            return None
        return self._absolute(self.schedule.booking.arrivals_s[index])

    def departure_s(self, index: int) -> int | None:
        """The departure or passing time. None at the destination, and where unknown."""
        if index == len(self.schedule.gaps):
            return None
        return self._absolute(self.schedule.booking.departures_s[index])

    def _absolute(self, after_anchor_s: int | None) -> int | None:
        return None if after_anchor_s is None else self.train.anchor_s + after_anchor_s


@dataclass(frozen=True, eq=False)
class Analysis:
    project: Project
    workings: dict[str, Working]  # by train
    problems: tuple[Problem, ...]

    @cached_property
    def problems_by_train(self) -> dict[str, list[Problem]]:
        by_train: dict[str, list[Problem]] = {}
        for problem in self.problems:
            for train_id in problem.train_ids:
                by_train.setdefault(train_id, []).append(problem)
        return by_train

    def errors_of(self, train_id: str) -> list[Problem]:
        problems = self.problems_by_train.get(train_id, [])
        return [problem for problem in problems if problem.severity == Severity.ERROR]


@dataclass
class _LineMemory:
    line: Line
    routes: dict[bool, Route] = field(default_factory=dict)
    context: object = None
    patterns: dict[str, Pattern] = field(default_factory=dict)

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
        workings: dict[str, Working] = {}
        problems: list[Problem] = []
        for memory in self._lines.values():
            on_line = self._workings(project, memory)
            workings.update((working.train.id, working) for working in on_line)
            problems += (_problem(w, each) for w in on_line for each in w.pattern.findings)
        problems.sort(key=lambda problem: problem.severity != Severity.ERROR)
        return Analysis(project, workings, tuple(problems))

    def _memory_of(self, line: Line) -> _LineMemory:
        memory = self._lines.get(line.id)
        return memory if memory and memory.line is line else _LineMemory(line)

    def _workings(self, project: Project, memory: _LineMemory) -> list[Working]:
        context = (project.categories, project.vehicles, project.time_step_s)
        known = memory.patterns if context == memory.context else {}
        patterns: dict[str, Pattern] = {}
        workings = []
        for train in project.trains_on(memory.line.id):
            pattern = patterns.get(train.pattern) or known.get(train.pattern)
            pattern = patterns[train.pattern] = pattern or self._pattern(project, train, memory)
            workings.append(Working(train, pattern))
        memory.context, memory.patterns = context, patterns
        return workings

    def _pattern(self, project: Project, train: Train, memory: _LineMemory) -> Pattern:
        journey = journey_of(project, train, memory.route(project.runs_reversed(train)))
        category = project.category(train.category_id)
        schedule = schedule_of(journey, category, project.time_step_s, self._runner)
        return Pattern(schedule, tuple(findings(schedule)))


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
        tr("Train {train} {cause}", train=train.number, cause=finding.cause),
        working.departure_s(max(finding.station_index - 1, 0)),
    )
