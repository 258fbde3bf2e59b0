"""The rows of the Problems panel: groups, and under the opened ones what they hold."""

from bisect import bisect_right
from collections.abc import Collection, Sequence

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.core.planning.group_words import describe, with_remark
from zuglauf.core.planning.problem_groups import Group, Level
from zuglauf.core.support.problems import Severity
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.look import theme

_INDENT = "\N{EM SPACE}"


class ProblemRows:
    """Finds each row's group without listing the members, of which there may be very many."""

    def __init__(self, groups: Sequence[Group] = (), opened: Collection[object] = ()) -> None:
        self._opened = opened
        self._starts: list[int] = []
        self._runs: list[tuple[Group, int, bool]] = []  # with depth, and whether of its members
        self._count = 0
        for group in groups:
            self._add(group, 0)

    def __len__(self) -> int:
        return self._count

    def is_open(self, group: Group) -> bool:
        return bool(self._opened) and len(group) > 1 and group.key in self._opened

    def _add(self, group: Group, depth: int) -> None:
        self._append(group, depth, members=False)
        if self.is_open(group) and group.level == Level.CAUSE:
            for part in group.by_place:
                self._add(part, depth + 1)
        elif self.is_open(group):
            self._append(group, depth + 1, members=True)

    def _append(self, group: Group, depth: int, *, members: bool) -> None:
        self._starts.append(self._count)
        self._runs.append((group, depth, members))
        self._count += len(group) if members else 1

    def at(self, row: int) -> tuple[Group, int]:
        """A row's group, and how deep it lies in others."""
        run = bisect_right(self._starts, row) - 1
        group, depth, members = self._runs[run]
        return group.member(row - self._starts[run]) if members else group, depth

    def cells(self, row: int) -> list[Cell]:
        (group, depth), colours = self.at(row), theme()
        severity, message, faint = group.cause.severity, describe(group), None
        if group.remark is not None:
            faint, message = colours.faint, with_remark(message, group.remark)
            state = Cell(tr("Accepted"), colour=faint, left=True)
        elif severity == Severity.ERROR:
            state = Cell(tr("Error"), colour=colours.error, left=True, icon=severity)
        else:
            state = Cell(tr("Warning"), colour=colours.warning, left=True, icon=severity)
        project, place, time, handle = group.source.project, "", "", ""
        if group.level == Level.CAUSE:
            lines = [project.line(span.line_id) for span in group.spans]
        else:
            lines = [project.line(group.worst.line_id)]
            place = lines[0].place(group.worst.position_m)
        if len(group) > 1:
            handle = f"{'▾' if self.is_open(group) else '▸'} {len(group)}"
        elif group.worst.time_s is not None:
            time = format_time(group.worst.time_s, seconds=False)
        names = [line.name for line in lines if project.lines[1:]]
        return [
            Cell(_INDENT * depth + handle, left=True),
            state,
            Cell(", ".join(filter(None, [*names, place])), colour=faint),
            Cell(time, colour=faint),
            Cell(_INDENT * depth + message, message, colour=faint, left=True),
        ]
