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
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.problems import OF_THE_ALIGNMENT, Finding, Kind, Problem, Severity
from zuglauf.core.timetable.schedule import schedule_of
from zuglauf.core.timetable.slot_loads import slot_loads
from zuglauf.core.track.directed_line import DirectedLine, directed_line
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import Conflicts, find_conflicts
from zuglauf.core.traffic.occupancy import Passage, Traffic, layout_of
from zuglauf.core.traffic.pattern import LineTrains, PatternResult, TimedTrain
from zuglauf.model.line import Band, Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_FIELDS = {each.name for each in fields(Line)} - {"profile", "ground"}
_beside_profile = attrgetter(*_FIELDS)
# The alignment may change under a journey and its passage, and leave them as they are.
_beside_alignment = attrgetter(*_FIELDS - set(Band), Band.DOUBLE_TRACK)


@dataclass(frozen=True, eq=False)
class LineResult:
    timed_trains: Sequence[TimedTrain]  # in the order of the traffic's rows
    traffic: Traffic
    conflicts: Conflicts
    is_whole: bool  # false where there are too many conflicts to list them all
    design: Sequence[Problem]

    @cached_property
    def on_profile(self) -> list[Problem]:
        """One problem of each kind and place, of those that the alignment has a part in."""
        places: dict[tuple[Kind, float], Problem] = {}
        for timed_train in {each.pattern: each for each in reversed(self.timed_trains)}.values():
            for finding in timed_train.pattern.findings:
                if finding.kind in OF_THE_ALIGNMENT:
                    places[finding.kind, finding.position_m] = _problem(timed_train, finding)
        return [*places.values(), *self.design]

    @cached_property
    def in_conflict(self) -> list[bool]:
        """For each row."""
        rows = np.concatenate((self.conflicts["earlier"], self.conflicts["later"]))
        flags: list[bool] = (np.bincount(rows, minlength=len(self.timed_trains)) > 0).tolist()
        return flags


class Problems(Sequence[Problem]):
    """Errors first. Each is put into words only when it is asked for: there may be very many."""

    def __init__(self, project: Project, results: Sequence[LineResult]) -> None:
        self._project, self._results = project, results
        faulty = [w for result in results for w in result.timed_trains if w.pattern.findings]
        own = [
            (timed_train, finding)
            for timed_train in faulty
            for finding in timed_train.pattern.findings
        ]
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
    timed_trains: dict[str, TimedTrain]  # by train
    problems: Problems

    def errors_of(self, train_id: str, most: int | None = None) -> list[Problem]:
        timed_train = self.timed_trains[train_id]
        result = self.lines[timed_train.train.line_id]
        row, conflicts = result.traffic.row_of[train_id], result.conflicts
        own = [
            _problem(timed_train, f)
            for f in timed_train.pattern.findings
            if f.severity == Severity.ERROR
        ]
        met = conflicts[(conflicts["earlier"] == row) | (conflicts["later"] == row)][:most]
        return (own + [as_problem(self.project, result.traffic, each) for each in met])[:most]

    def has_error(self, train_id: str) -> bool:
        timed_train = self.timed_trains[train_id]
        result = self.lines[timed_train.train.line_id]
        own = any(finding.severity == Severity.ERROR for finding in timed_train.pattern.findings)
        return own or result.in_conflict[result.traffic.row_of[train_id]]


class _LineAnalyser:
    """Works out one line again and again."""

    def __init__(self, line: Line) -> None:
        self._line, self._layout, self._run_cache = line, layout_of(line), RunCache()
        self._directed: dict[bool, DirectedLine] = {}
        self._context: object = None
        self._patterns: dict[str, PatternResult] = {}
        self._line_trains = LineTrains(())
        self._result: LineResult | None = None

    def adopt(self, project: Project, result: LineResult) -> None:
        self._context, self._result = _context_of(project), result
        self._line_trains = LineTrains(tuple(each.train for each in result.timed_trains))
        self._patterns = {each.train.pattern: each.pattern for each in result.timed_trains}

    def result(self, project: Project, line: Line) -> LineResult:
        if line is not self._line:
            if _beside_alignment(line) == _beside_alignment(self._line):
                self._layout = self._layout.on(line)
            else:
                self._layout, self._patterns = layout_of(line), {}
            like = self._directed if _beside_profile(line) == _beside_profile(self._line) else {}
            self._directed = {
                way: directed_line(line, reverse=way, like=directed)
                for way, directed in like.items()
            }
            self._line, self._result = line, None
        context = _context_of(project)
        if context != self._context:
            self._context, self._patterns, self._result = context, {}, None
        line_trains = self._line_trains
        if (
            project.trains != line_trains.trains
            and (trains := project.trains_on(line.id)) != line_trains.trains
        ):
            line_trains = LineTrains(trains)
        if self._result and line_trains is self._line_trains:
            return self._result
        by_key = self._patterns_of(project, line_trains.alike)
        patterns = [by_key[key] for key in line_trains.alike]
        traffic = line_trains.traffic(self._layout, patterns)
        design = (
            self._result.design
            if self._result
            else list(design_problems(self._directed_line(reverse=False)))
        )
        result = LineResult(
            line_trains.timed_trains(patterns), traffic, *find_conflicts(traffic), design
        )
        self._patterns, self._line_trains, self._result = by_key, line_trains, result
        return result

    def _directed_line(self, *, reverse: bool) -> DirectedLine:
        if reverse not in self._directed:
            self._directed[reverse] = directed_line(self._line, reverse=reverse)
        return self._directed[reverse]

    def _journey(self, project: Project, train: Train) -> tuple[Journey, Passage]:
        if known := self._patterns.get(train.pattern):
            journey = known.schedule.journey
            return journey.on(self._directed_line(reverse=journey.directed.reverse)), known.passage
        journey = journey_of(
            project, train, self._directed_line(reverse=project.runs_reversed(train))
        )
        return journey, Passage(journey, self._layout)

    def _patterns_of(self, project: Project, alike: dict[str, Train]) -> dict[str, PatternResult]:
        patterns = {
            key: known
            for key in alike
            if (known := self._patterns.get(key))
            and known.schedule.journey.directed.line is self._line
        }
        # One step for all of them, and then the next: the processor's caches favour that.
        new, run_cache = (
            [train for key, train in alike.items() if key not in patterns],
            self._run_cache,
        )
        laid_out = [self._journey(project, train) for train in new]
        before = [self._patterns.get(train.pattern) for train in new]
        schedules = [
            schedule_of(
                journey,
                project.category(train.category_id),
                project.time_step_s,
                run_cache,
                old.schedule if old else None,
            )
            for train, (journey, _), old in zip(new, laid_out, before, strict=True)
        ]
        slots = [
            slot_loads(each, keep_margin=project.slot_keeps_margin, run_cache=run_cache)
            for each in schedules
        ]
        found = [
            (
                *findings(schedule, slot, project.tolerance_s),
                *engineless_findings(schedule, project.tolerance_s),
            )
            for schedule, slot in zip(schedules, slots, strict=True)
        ]
        for nth, (train, (_, passage), old) in enumerate(zip(new, laid_out, before, strict=True)):
            head_times = passage.head_times(schedules[nth], old.head_times if old else None)
            patterns[train.pattern] = PatternResult(
                schedules[nth], slots[nth], found[nth], passage, head_times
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
        timed_trains: dict[str, TimedTrain] = {}
        for result in lines.values():
            timed_trains.update(zip(result.traffic.train_ids, result.timed_trains, strict=True))
        return Analysis(project, lines, timed_trains, Problems(project, list(lines.values())))


def analyse(project: Project) -> Analysis:
    return Analyser().analyse(project)


def _not_all_listed(result: LineResult) -> Problem:
    line = result.traffic.layout.line
    message = tr(
        "{line} has too many conflicts to list them all. Each train that has any is named.",
        line=line.name,
    )
    return Problem(Kind.UNCHECKED, Severity.WARNING, line.id, (), line.start_m, message)


def _problem(timed_train: TimedTrain, finding: Finding) -> Problem:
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
