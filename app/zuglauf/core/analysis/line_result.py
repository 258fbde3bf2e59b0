"""What is known along one line, corridor or trunk."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import starmap

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.arrays import Ints
from zuglauf.core.support.problems import OF_THE_ALIGNMENT, Finding, Kind, Problem, Severity
from zuglauf.core.traffic.conflicts import Conflicts
from zuglauf.core.traffic.ledger import OPEN, Ledger
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line, Part


@dataclass(frozen=True, eq=False)
class LineResult:
    """A line worked out: its trains with their times, their conflicts, its design problems."""

    timed_trains: Sequence[TimedTrain]  # one for each row of the traffic; see also `running`
    traffic: Traffic
    every_conflict: Conflicts  # accepted or not
    is_whole: bool  # false where there are too many conflicts to list them all
    every_design: Sequence[Problem]  # each by its own stored line
    ledger: Ledger
    on: date | None = None  # then only the conflicts and findings of that date count

    @property
    def line(self) -> Line:
        return self.traffic.layout.line

    def counts(self, timed_train: TimedTrain) -> bool:
        """Whether a train's findings are told: not on a date on which it does not run."""
        if self.on is None or (row := self.traffic.row_of.get(timed_train.train.id)) is None:
            return True
        return timed_train.runs_on(self.traffic.dates[row], self.on)

    @cached_property
    def running(self) -> list[TimedTrain]:
        """The trains that run over any of the line, each once."""
        traffic = self.traffic
        rows = np.flatnonzero(traffic.runs_along & traffic.is_first_row)
        return [self.timed_trains[row] for row in rows.tolist()]

    @cached_property
    def starting_rows(self) -> list[int]:
        """The rows of the trains that start on the line. Their findings are told here."""
        own = {part.line.id for part in self.line.parts}
        rows = np.flatnonzero(self.traffic.runs_along & (self.traffic.runs[:, 0] == 0)).tolist()
        if not self.traffic.layout.forks:
            return list(rows)
        return [row for row in rows if self.timed_trains[row].train.line_id in own]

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
        if not self.counts(timed_train):
            return ()
        findings = timed_train.pattern.findings
        if not self.ledger.names(timed_train.train.id):
            return findings
        return [each for each in findings if self.ledger.of_finding(timed_train, each) == OPEN]

    @cached_property
    def on_profile(self) -> list[Problem]:
        """One problem of each kind and place, of those that the alignment has a part in.

        Their positions are on this line's axis.
        """
        places: dict[tuple[Kind, float], tuple[TimedTrain, Finding]] = {}
        apart = self.ledger.names  # a train with acceptances does not stand for its pattern
        told = [t for t in self.timed_trains[::-1] if t.pattern.findings and self.counts(t)]
        alike = {t.train.id if apart(t.train.id) else t.pattern: t for t in told}
        for timed_train in alike.values():
            for finding in self.open_findings(timed_train):
                if finding.kind in OF_THE_ALIGNMENT:
                    places[finding.kind, finding.position_m] = timed_train, finding
        return [
            replace(problem, position_m=position_m)
            for problem in (*starmap(finding_problem, places.values()), *self.design)
            if (position_m := self.line.position_of(problem.line_id, problem.position_m))
            is not None
        ]

    @cached_property
    def in_conflict(self) -> list[bool]:
        """For each row, whether its train has a conflict here."""
        owners = self.traffic.owners
        rows = np.concatenate((self.conflicts["earlier"], self.conflicts["later"]))
        flags: list[bool] = (np.bincount(owners[rows], minlength=len(owners)) > 0)[owners].tolist()
        return flags


def not_all_listed(result: LineResult) -> Problem:
    line = result.line
    message = tr(
        "{line} has too many conflicts to list them all. Each train that has any is named.",
        line=line.name,
    )
    own, position_m = line.locate(line.start_m)
    return Problem(Kind.UNCHECKED, Severity.WARNING, own.id, (), position_m, message)


def finding_part(journey: Journey, finding: Finding) -> Part:
    """The piece of line that a finding lies on. One of a stretch lies where that ends."""
    line, since = journey.directed.line, finding.since_index
    since_m = finding.position_m if since is None else journey.stations[since].position_m
    return line.part_at(finding.position_m, behind=since_m < finding.position_m)


def finding_problem(timed_train: TimedTrain, finding: Finding) -> Problem:
    train = timed_train.train
    part = finding_part(timed_train.schedule.journey, finding)
    return Problem(
        finding.kind,
        finding.severity,
        part.line.id,
        (train.id,),
        part.own_m(finding.position_m),
        tr("Train {train} {cause}", train=train.number, cause=finding.cause()),
        timed_train.departure_s(max(finding.station_index - 1, 0)),
    )
