"""A project with all its results."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import overload

import numpy as np

from zuglauf.core.analysis.along import ResultsAlong
from zuglauf.core.analysis.batteries.charges import Charges
from zuglauf.core.analysis.line_result import LineResult, finding_problem, not_all_listed
from zuglauf.core.operation.standing import Standing
from zuglauf.core.operation.train_problems import TrainProblems
from zuglauf.core.operation.workings import Workings
from zuglauf.core.support.problems import Finding, Problem, Severity
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.projection import TimedTraffic
from zuglauf.core.traffic.readings.meetings import Encounter, Meeting, meetings_along
from zuglauf.model.network.course import Course
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project


class Problems(Sequence[Problem]):
    """A project's open problems, errors first. There may be very many: each is worded on demand."""

    def __init__(
        self, project: Project, results: Sequence[LineResult], of_trains: TrainProblems
    ) -> None:
        self._project, self._results, self._of_trains = project, results, of_trains
        own = [
            (timed_train, finding)
            for result in results
            for timed_train in map(result.timed_trains.__getitem__, result.starting_rows)
            if timed_train.pattern.findings
            for finding in result.open_findings(timed_train)
        ]
        self._errors = [each for each in own if each[1].severity == Severity.ERROR]
        self._warnings = [each for each in own if each[1].severity != Severity.ERROR]
        self._design = [not_all_listed(result) for result in results if not result.is_whole]
        self._design += [problem for result in results for problem in result.design]
        self.error_count = len(self._errors) + sum(len(result.conflicts) for result in results)
        self.error_count += len(of_trains.errors)

    def __len__(self) -> int:
        warnings = len(self._warnings) + len(self._of_trains.warnings)
        return self.error_count + warnings + len(self._design)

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
        for some in (self._of_trains.errors, self._of_trains.warnings):
            if index < len(some):
                return some[index].worded(self._project)
            index -= len(some)
        if index < len(self._warnings):
            return finding_problem(*self._warnings[index])
        return self._design[index - len(self._warnings)]


@dataclass(frozen=True, eq=False)
class Analysis:
    """A project with all its results, which is what the views show."""

    project: Project
    ways: dict[Course, TimedTraffic]  # each train on its own way; every trunk is among them
    trunks: dict[Course, LineResult]  # each conflict is in one of these
    timed_trains: dict[str, TimedTrain]  # by train
    standing: Standing
    train_problems: TrainProblems  # they are among the `problems`
    charges: Charges
    # If it is of one date, all traffic goes by the week, and that date's weekday stands for it.
    # Its problems are those of that date alone.
    on: date | None = None

    @cached_property
    def problems(self) -> Problems:
        return Problems(self.project, list(self.trunks.values()), self.train_problems)

    @cached_property
    def lines(self) -> Mapping[str, LineResult]:
        """The results along each line and corridor, by its id."""
        return ResultsAlong(self.project, self.ways, self.trunks, self.standing.stands)

    @property
    def workings(self) -> Workings:
        return self.standing.workings

    @cached_property
    def starting(self) -> list[TimedTrain]:
        """The trains that leave their origin on its date, in the project's order; or all."""
        return self._on_its_date(TimedTrain.starts_on)

    @cached_property
    def running(self) -> list[TimedTrain]:
        """Those, and the ones that are still under way from an earlier date."""
        return self._on_its_date(TimedTrain.runs_on)

    def _on_its_date(self, test: Callable[[TimedTrain, Dates, date], bool]) -> list[TimedTrain]:
        project, on = self.project, self.on
        every = (self.timed_trains[train.id] for train in project.trains)
        return [t for t in every if on is None or test(t, project.dates_of(t.train), on)]

    def trunk_of(self, line_id: str) -> LineResult:
        return self.trunks[self.project.network.trunk_of[line_id]]

    def trunks_with(self, train_id: str) -> list[LineResult]:
        """The results of the trunks that a train runs over or touches."""
        network, path = self.project.network, self.timed_trains[train_id].train.path
        met = (self.trunks[trunk] for trunk in network.trunks_met(network.exactly(path)))
        return [result for result in met if train_id in result.traffic.row_of]

    def meetings_of(self, train_id: str) -> dict[str, list[Meeting]]:
        """The trains that one crosses, overtakes or is overtaken by, by the id of its visit.

        Of one date, those of that date's run, each as if it happened whenever the train runs.
        """
        timed_train = self.timed_trains[train_id]
        stations = timed_train.schedule.journey.stations
        dates = self.project.dates_of(timed_train.train)
        starts = self.on and timed_train.starts_on(dates, self.on)
        is_of_it = TimedTrain.starts_on if starts else TimedTrain.runs_on
        found: dict[tuple[float, str, str], Meeting] = {}
        for traffic in (result.traffic for result in self.trunks_with(train_id)):
            for row in np.flatnonzero(traffic.owners == traffic.row_of[train_id]).tolist():
                for time_s, place, meeting in meetings_along(traffic, row):
                    index = traffic.portion(row).index_at(place)
                    if self.on:
                        if not is_of_it(timed_train, meeting.dates, self.on):
                            continue
                        meeting = meeting._replace(
                            days=dates.weekdays, dated=None if dates.is_weekly else dates
                        )
                    if index is not None:  # else only its tail is there
                        key = time_s, stations[index].id, meeting.other_id
                        if key not in found or meeting.encounter == Encounter.CROSSES:
                            found[key] = meeting
        by_visit: dict[str, list[Meeting]] = {}
        for key in sorted(found, key=lambda each: each[0]):
            by_visit.setdefault(key[1], []).append(found[key])
        return by_visit

    def open_findings(self, train_id: str) -> Sequence[Finding]:
        timed_train = self.timed_trains[train_id]
        return self.trunk_of(timed_train.train.line_id).open_findings(timed_train)

    def errors_of(self, train_id: str, most: int | None = None) -> list[Problem]:
        errors = [
            finding_problem(self.timed_trains[train_id], finding)
            for finding in self.open_findings(train_id)
            if finding.severity == Severity.ERROR
        ]
        errors += [e.worded(self.project) for e in self.train_problems.errors_of(train_id)[:most]]
        for result in self.trunks_with(train_id):
            traffic, conflicts = result.traffic, result.conflicts
            is_own = traffic.owners == traffic.row_of[train_id]
            met = conflicts[is_own[conflicts["earlier"]] | is_own[conflicts["later"]]][:most]
            errors += [as_problem(self.project, traffic, each) for each in met]
        return errors[:most]

    def has_error(self, train_id: str) -> bool:
        own = any(finding.severity == Severity.ERROR for finding in self.open_findings(train_id))
        own = own or bool(self.train_problems.errors_of(train_id))
        return own or any(
            result.in_conflict[result.traffic.row_of[train_id]]
            for result in self.trunks_with(train_id)
        )
