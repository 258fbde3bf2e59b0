"""All the problems of a line as columns of figures, so that very many are quick to sort."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from zuglauf.core.analysis import Analysis
from zuglauf.core.analysis.line_result import (
    LineResult,
    finding_part,
    finding_problem,
    not_all_listed,
)
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.planning.spots import Cause, Spot, spot_of
from zuglauf.core.support.arrays import Ints
from zuglauf.core.support.problems import Finding, Problem, Severity
from zuglauf.core.traffic.conflict_dates import conflict_dates
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import CONFLICT_KINDS
from zuglauf.core.traffic.ledger import (
    OPEN,
    conflict_ends,
    conflict_extents_s,
    conflict_place,
    design_place,
    finding_place,
    with_dates,
)
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.line import Line

NO_TRAIN = -1


class ProblemList:
    """A trunk's problems, open and accepted: conflicts, findings, its own, particular trains'."""

    def __init__(self, analysis: Analysis, result: LineResult) -> None:
        self.project, self.line = analysis.project, result.line
        self.result = result
        self.spots: list[Spot] = []
        self._numbers: dict[object, int] = {}
        self._findings: list[tuple[int, Finding]] = []
        self._design = [*[not_all_listed(result)] * (not result.is_whole), *result.every_design]
        conflicts, ledger = result.every_conflict, result.ledger
        conflict_spots, spots, entries = self._conflict_spots(), list[int](), list[int]()
        alike = defaultdict[PatternResult, list[int]](list)
        line_ids = {part.line.id for part in self.line.parts}
        for row in np.flatnonzero(result.traffic.is_first_row).tolist():
            pattern = result.timed_trains[row].pattern
            if pattern.findings and result.counts(result.timed_trains[row]):
                alike[pattern].append(row)
        for pattern, rows in alike.items():
            for finding in pattern.findings:
                if finding_part(pattern.schedule.journey, finding).line.id not in line_ids:
                    continue
                spots += [self._finding_spot(pattern, finding)] * len(rows)
                entries += [ledger.of_finding(result.timed_trains[row], finding) for row in rows]
                self._findings += [(row, finding) for row in rows]
        for problem in self._design:
            cause = Cause(problem.severity, problem.kind, is_conflict=False)
            line = self.project.line(problem.line_id)
            spots.append(self._spot(cause, line, problem.position_m, problem.position_m))
            entries.append(ledger.of_design(problem))
        rows = [row for row, _ in self._findings] + [NO_TRAIN] * len(self._design)
        extents = [f.extent for _, f in self._findings] + [p.extent for p in self._design]

        self._particular = [e for e in analysis.train_problems.every if e.line_id in line_ids]
        others = list(rows)
        for each in self._particular:
            cause = Cause(each.severity, each.kind, is_conflict=False, is_particular=True)
            line, row_of = self.project.line(each.line_id), result.traffic.row_of
            spots.append(self._spot(cause, line, each.position_m, each.position_m))
            entries.append(each.entry_in(ledger))
            extents.append(each.extent)
            rows.append(row_of.get(each.train_ids[0], NO_TRAIN))
            others.append(row_of.get(each.train_ids[-1], rows[-1]))

        def column(of_conflicts: Ints, others: list[int]) -> Ints:
            return np.concatenate((of_conflicts, np.array(others, np.int64)))

        self.spot, self.entry = column(conflict_spots, spots), column(result.cover, entries)
        self.rows = column(conflicts["earlier"], rows), column(conflicts["later"], others)
        self.extent = np.concatenate((conflict_extents_s(conflicts), extents))

    def _spot(self, cause: Cause, axis: Line, one_m: float, other_m: float) -> int:
        if (asked := (cause, id(axis), one_m, other_m)) not in self._numbers:
            spot = spot_of(cause, self.line, axis, one_m, other_m)
            number = self._numbers.setdefault((cause, spot.spans), len(self.spots))
            self.spots += [spot] * (number == len(self.spots))
            self._numbers[asked] = number
        return self._numbers[asked]

    def _finding_spot(self, pattern: PatternResult, finding: Finding) -> int:
        cause, since = Cause(finding.severity, finding.kind, is_conflict=False), finding.since_index
        stations = pattern.schedule.journey.stations
        since_m = finding.position_m if since is None else stations[since].position_m
        return self._spot(
            cause, pattern.schedule.journey.directed.line, since_m, finding.position_m
        )

    def _conflict_spots(self) -> Ints:
        conflicts, count = self.result.every_conflict, len(CONFLICT_KINDS)
        codes = conflicts["place"] * count + conflicts["kind"]
        numbers = np.bincount(codes)
        for code in np.flatnonzero(numbers).tolist():
            place, kind = divmod(code, count)
            first, last = conflict_ends(self.result.traffic, kind, place)
            cause = Cause(Severity.ERROR, CONFLICT_KINDS[kind], is_conflict=True)
            numbers[code] = self._spot(cause, self.line, first.position_m, last.position_m)
        spots: Ints = numbers.take(codes)
        return spots

    def _source(self, index: int) -> np.void | tuple[TimedTrain, Finding] | Problem | TrainProblem:
        conflicts = self.result.every_conflict
        if index < len(conflicts):
            conflict: np.void = conflicts[index]
            return conflict
        if (index := index - len(conflicts)) < len(self._findings):
            row, finding = self._findings[index]
            return self.result.timed_trains[row], finding
        if (index := index - len(self._findings)) < len(self._design):
            return self._design[index]
        return self._particular[index - len(self._design)]

    def remark(self, index: int) -> str | None:
        entry = self.entry[index]
        return None if entry == OPEN else self.result.ledger.entries[entry].remark

    def problem(self, index: int) -> Problem:
        source = self._source(index)
        if isinstance(source, TrainProblem):
            source = source.worded(self.project)
        elif isinstance(source, tuple):
            source = finding_problem(*source)
        elif not isinstance(source, Problem):
            source = as_problem(self.project, self.result.traffic, source)
        return replace(source, remark=self.remark(index))

    def acceptance(self, index: int, remark: str) -> Acceptance:
        """What would accept a problem as it is now."""
        source, traffic = self._source(index), self.result.traffic
        spot = self.spots[self.spot[index]]
        ids: tuple[str, ...] = ()
        if isinstance(source, TrainProblem):
            place, ids = source.accepted_as, source.train_ids
        elif isinstance(source, tuple):
            place, ids = finding_place(*source), (source[0].train.id,)
        elif isinstance(source, Problem):
            place = design_place(source)
        else:
            kind, earlier, later, at, *_ = source.item()
            place = with_dates(
                conflict_place(traffic, kind, at), conflict_dates(traffic, source).dates
            )
            ids = traffic.train_ids[earlier], traffic.train_ids[later]
        extent = float(np.clip(self.extent[index], -1e12, 1e12))
        return Acceptance(spot.cause.kind.value, spot.spans[0].line_id, place, ids, extent, remark)
