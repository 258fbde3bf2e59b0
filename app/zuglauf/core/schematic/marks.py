"""The open problems of a network, gathered at their places on the plan."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from zuglauf.core.analysis import Analysis
from zuglauf.core.planning.problem_groups import Group, by_cause
from zuglauf.core.planning.problem_list import ProblemList
from zuglauf.core.schematic.plan import Plan
from zuglauf.core.support.problems import Severity


class Mark(NamedTuple):
    """The errors, or the warnings, at a station or between two."""

    point: complex
    severity: Severity
    groups: list[Group]

    @property
    def problem_count(self) -> int:
        return sum(map(len, self.groups))


def open_groups(analysis: Analysis) -> Iterator[Group]:
    """A group for each cause and place."""
    for result in analysis.trunks.values():
        for group in by_cause(ProblemList(analysis, result)):
            yield from group.by_place if group.remark is None else ()


def marks_on(plan: Plan, groups: list[Group]) -> list[Mark]:
    """The marks of groups that have one place each, errors first."""
    lines = {line.id: line for line in plan.project.network_lines}
    found = defaultdict[tuple[complex, Severity], list[Group]](list)
    for group in groups:
        line_id, start_m, end_m = max(group.spans, key=lambda span: span.end_m - span.start_m)
        if line_id in lines:
            point = plan.point_at(lines[line_id], (start_m + end_m) / 2)
            found[point, group.cause.severity].append(group)
    marks = (Mark(*key, alike) for key, alike in found.items())
    return sorted(marks, key=lambda mark: mark.severity != Severity.ERROR)
