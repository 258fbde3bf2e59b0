"""The timetable as a table: a row a station, and a few columns for each portion of a train."""

import math
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_number
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.network.side_lines import SideLine, side_lines
from zuglauf.model.station import Station
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.grid.cells import Field, TrainCells, field_names, mark_cell
from zuglauf.ui.timetable.grid.columns import Group
from zuglauf.ui.timetable.grid.entries import Entering, Entry
from zuglauf.ui.timetable.portions import junction_text
from zuglauf.ui.timetable.stop_kinds import explanation
from zuglauf.ui.widgets.cell_table import NO_PARENT, Cell, Index, Role
from zuglauf.ui.widgets.look import tooltip


class GridModel(QAbstractTableModel):
    """The grid's cells: the document's trains and stations, with the newest results' times."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.line_id = document, ""
        self.groups: list[Group] = []
        self.stations: Sequence[Station] = ()
        self.side_lines: dict[int, tuple[SideLine, ...]] = {}  # by row
        self.width = 2  # columns a group
        self.has_through_trains = self.has_reversals = self._has_links = False
        self._project = document.project  # that the groups are of
        self._columns: dict[str, list[int]] = {}
        self._cells: dict[int, TrainCells] = {}  # of the groups that have been looked at
        self._before: dict[int, TrainCells] = {}

    @property
    def trains(self) -> list[Train]:
        """The train of each group."""
        return [group.train for group in self.groups]

    def would_reshape(self, groups: list[Group], width: int) -> bool:
        """Whether rows or columns would change, and not only their content."""
        line = self.document.line
        same_rows = line.stations is self.stations or line.station_ids == tuple(
            station.id for station in self.stations
        )
        same_groups = len(groups) == len(self.groups) and all(
            new is old or new.key == old.key for new, old in zip(groups, self.groups, strict=True)
        )
        return not (same_rows and same_groups and width == self.width)

    def refresh(self, groups: list[Group], width: int, *, reshaped: bool) -> None:
        project, line = self.document.project, self.document.line
        if reshaped:
            self.beginResetModel()
            self._columns = {}
            for index, group in enumerate(groups):
                self._columns.setdefault(group.train.id, []).append(index * width)
        if groups is not self.groups:
            portions = {shown for _, shown in groups}
            self.has_through_trains = any(each.joins or each.leaves for each in portions)
            self._has_links = any(train.forms for train, _ in groups)
            self.has_reversals = any(each.turns for each in portions)
        self.groups, self.stations, self.width = groups, line.stations, width
        self._project, self.line_id = project, line.id
        self.side_lines = side_lines(project, line.id)
        self._before, self._cells = {} if reshaped else self._cells, {}
        if reshaped:
            self.endResetModel()

    def columns_of(self, train_id: str) -> Sequence[int]:
        """The first column of each of a train's groups."""
        return self._columns.get(train_id, ())

    def column_of(self, train_id: str, nth: int | None = None) -> int | None:
        """The first column of a train's `nth` portion if that is shown, or else of its first."""
        columns = self.columns_of(train_id)
        wanted = (column for column in columns if self.group_at(column).shown.nth == nth)
        return next(wanted, columns[0] if columns else None)

    def group_at(self, column: int) -> Group:
        return self.groups[column // self.width]

    def train_at(self, column: int) -> Train:
        return self.group_at(column).train

    def visit_at(self, row: int, column: int) -> str | None:
        """What the column's train calls the row's station. None where its portion does not come."""
        return self.group_at(column).shown.visits.get(row)

    def ends_text(self, group: Group) -> tuple[str, str]:
        """Where it is from, and where it is bound or else the trains that it forms."""
        project, (origin, onward) = self._project, group.ends_text(self._project)
        formed = [
            project.train(e.train_id).number
            for e in group.train.forms
            if e.train_id in project.by_id
        ]
        if formed and not onward:
            onward = tr("forms {trains}", trains=", ".join(formed))
        return origin, onward

    @property
    def has_ends(self) -> bool:
        """Whether the heads need a line for `ends_text`."""
        return self.has_through_trains or self._has_links

    def timed_train(self, train: Train) -> TimedTrain | None:
        analysis = self.document.analysis
        return analysis.timed_trains.get(train.id) if analysis else None

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.stations)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.groups) * self.width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() else Qt.ItemFlag.NoItemFlags

    def headerData(self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.ToolTipRole and side == Qt.Orientation.Vertical:
            return tooltip(self._about_station(section)) or None
        if role != Role.DisplayRole:
            return None
        if side == Qt.Orientation.Vertical:
            return self.stations[section].name
        return f"{self.train_at(section).number} {field_names()[section % self.width]}"

    def _about_station(self, row: int) -> str:
        """At a junction its other lines, and on a corridor the chainage of each line there."""
        station, parts = self.stations[row], self._project.line(self.line_id).parts
        texts = [
            tr(
                "{place} of {line}",
                place=p.line.place(p.own_m(station.position_m)),
                line=p.line.name,
            )
            for p in parts
            if parts[1:] and p.first <= row <= p.last
        ]
        if row in self.side_lines:
            texts.append(junction_text(station.name, self.side_lines[row]))
        return "\n".join(dict.fromkeys(texts))

    def is_as_before(self, column: int) -> bool:
        """In a drag, whether the last refresh has left a column's train and its results alone."""
        nth = column // self.width
        if (before := self._before.get(nth)) and before.hold_for(
            self.document, self.groups[nth].train
        ):
            self._cells[nth] = before
            return True
        return False

    def _cells_of(self, nth: int) -> TrainCells:
        if nth not in self._cells:
            train = self.groups[nth].train
            self._cells[nth] = TrainCells(self.document, train, self._before.get(nth))
        return self._cells[nth]

    def cell(self, row: int, column: int) -> Cell:
        nth, field = divmod(column, self.width)
        group = self.groups[nth]
        if (visit := group.shown.visits.get(row)) is None:
            mark = group.mark_at(self._project, row) if self.has_through_trains else ""
            return mark_cell(mark, field)
        cell = self._cells_of(nth).at(visit, field)
        return cell._replace(icon="reversal") if not field and visit in group.shown.turns else cell

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        if role == Role.ToolTipRole:
            column = index.column()
            return tooltip(
                self._explain(index.row(), self.group_at(column), Field(column % self.width))
            )
        return self.cell(index.row(), index.column()).data(role)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        with self.document.reporting():
            self.enter([(index.row(), index.column(), str(value))], tr("Change timetable"))
        return True

    def _explain(self, row: int, group: Group, field: Field) -> str:
        train, visit = group.train, group.shown.visits.get(row)
        if visit is None:
            why = group.elsewhere_text(self._project, row)
            return why or tr("Type a time to extend the train to here.")
        timed_train = self.timed_train(train)
        if timed_train is None or (index := timed_train.pattern.station_index.get(visit)) is None:
            return ""
        schedule, call = timed_train.schedule, train.call_at(visit)
        stops = schedule.journey.calls[index].stop
        texts = [
            f"{train.number} {each.cause()}"
            for each in timed_train.pattern.findings
            if each.station_index == index
        ]
        texts += filter(None, (explanation(call.kind) * call.stop, call.note))
        if visit in group.shown.turns:
            texts.append(tr("It reverses here."))
        if {Field.ARRIVAL: call.arrival_s, Field.DEPARTURE: call.departure_s}.get(
            field
        ) is not None:
            texts.append(tr("Pinned. Delete releases it."))
        if field == Field.ARRIVAL or (field == Field.DEPARTURE and not stops):
            left_s, due_s = (
                schedule.booked_times.departures_s[index - 1],
                schedule.booked_times.arrivals_s[index],
            )
            least_s = schedule.least_s[index - 1]
            if index and left_s is not None and due_s is not None and math.isfinite(least_s):
                by_table = schedule.journey.by_tables[index - 1]
                texts.append(
                    tr(
                        "{time} min from {station}. The shortest time is {least} min; {basis}.",
                        time=format_minutes(due_s - left_s),
                        station=schedule.journey.stations[index - 1].name,
                        least=format_minutes(least_s),
                        basis=tr("see the worksheet")
                        if by_table
                        else tr(
                            "the margin is {margin} %",
                            margin=format_number(100 * schedule.category.margin, 4),
                        ),
                    )
                )
                margins = schedule.running.margins
                if margins and (added_s := margins.added_s[index - 1]):
                    more = tr("{time} min more are allowed.", time=format_minutes(added_s))
                    texts.append(more)
        elif field != Field.TRACK and 0 < index < schedule.last and visit not in group.shown.turns:
            dwell_s = schedule.category.dwell_s if call.dwell_s is None else call.dwell_s
            texts.append(tr("It stops for at least {time} min.", time=format_minutes(dwell_s)))
        return "\n".join(
            [*texts, tr("Type a time to pin it. Space switches between stop and pass.")]
        )

    def enter(self, entries: Sequence[tuple[int, int, str]], label: str) -> None:
        """Enter cells, each by row, column and text, as one undo step or not at all."""
        entering = Entering(self.document.project, self.document.line)
        entering.enter(
            [
                Entry(self.group_at(column), row, Field(column % self.width), text.strip())
                for row, column, text in entries
                # The marks of a through train are copied with its times, and are none.
                if self.visit_at(row, column) or text != self.cell(row, column).text
            ]
        )
        self.document.edit_trains(label, *entering.changed.values())


_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
