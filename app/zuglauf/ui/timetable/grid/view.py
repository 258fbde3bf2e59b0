"""The grid's columns and its selection, which follows the document's and never slips."""

from functools import partial

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QStyledItemDelegate, QWidget

from zuglauf.common.units import DAY
from zuglauf.model.edits.trains import nearest_day
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable.grid.columns import Group, group_in
from zuglauf.ui.timetable.grid.model import GridModel
from zuglauf.ui.timetable.grid.selection import Spot, blocks_of, selection_of, whole_trains
from zuglauf.ui.timetable.grid.station_header import StationHeader
from zuglauf.ui.timetable.grid.train_header import TrainHeader
from zuglauf.ui.timetable.menus import fill_station_menu, pop_up
from zuglauf.ui.widgets.cell_table import Cell, CellTable
from zuglauf.ui.widgets.look import theme

_Flag, _Modifier = QItemSelectionModel.SelectionFlag, Qt.KeyboardModifier


class GridView(CellTable):
    """Shows trains and lets them be selected. `Grid` adds the edits."""

    menu_wanted = Signal(object)
    at_rest = Signal()  # the columns, which were held still, may now change

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._following = document, False
        self._is_pressed, self._is_behind, self._first_head = False, False, ""
        self._is_leaving = False  # a cell's editor, perhaps for the next cell's
        self.timetable = GridModel(document, self)
        self.heads = TrainHeader(self.timetable, self)
        self.stations = StationHeader(self.timetable, self)
        self.setHorizontalHeader(self.heads)
        self.setVerticalHeader(self.stations)
        self.setModel(self.timetable)
        self.setCornerButtonEnabled(False)
        self.heads.column_pressed.connect(self._choose_by_head)
        for header, offer in ((self.heads, self._head_menu), (self.stations, self._station_menu)):
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            header.customContextMenuRequested.connect(offer)
        self.selectionModel().selectionChanged.connect(self._tell_selection)
        self.pressed.connect(self._tell_selection)  # the cell may be selected here already
        document.located.connect(self._point_out)

    def cell(self, row: int, column: int) -> Cell:
        return self.timetable.cell(row, column)

    def is_as_before(self, column: int) -> bool:
        return self.timetable.is_as_before(column)

    def rule_after(self, column: int) -> QColor:
        return theme().grid if (column + 1) % self.timetable.width else theme().faint

    def show_groups(self, groups: list[Group], width: int) -> None:
        model, document = self.timetable, self._document
        busy = self._is_pressed or self._is_leaving or self.state() == self.State.EditingState
        self._is_behind = busy
        if busy:  # no column moves from under the mouse, or from under what is being typed
            groups = self._standing() or groups
        self._following = True
        had_ends = model.has_ends  # then the heads have one more line
        if reshaped := model.would_reshape(groups, width):
            self._reshape(groups, width)
        else:
            model.refresh(groups, width, reshaped=False)
        if not (busy or document.is_dragging):
            self.heads.fit(self.viewport().width())
        self._follow_selection()
        self._following = False
        if self.stations.fit(self.width()) or reshaped or had_ends != model.has_ends:
            self.updateGeometries()
        self.show_changes(stale=document.freshness.is_lagging)
        self.heads.show_changes()

    def _standing(self) -> list[Group]:
        """The groups that are shown, as they are now. None of them, if any is gone."""
        model, project, line_id = self.timetable, self._document.project, self._document.line.id
        if model.line_id != line_id or any(t.id not in project.by_id for t in model.trains):
            return []
        keys = (group.key for group in model.groups)
        now = [group_in(project, project.train(each), line_id, nth) for each, nth in keys]
        return [] if None in now else list(filter(None, now))

    def _reshape(self, groups: list[Group], width: int) -> None:
        """Change the columns. The same cells stay selected, and the current one stays in view."""
        model, current = self.timetable, self.currentIndex()
        spot = Spot.at(model, current.row(), current.column()) if current.isValid() else None
        left_px = self.columnViewportPosition(current.column())
        blocks = blocks_of(model, self.selectionModel().selection())
        model.refresh(groups, width, reshaped=True)
        self.updateGeometries()
        self.selectionModel().select(selection_of(model, blocks), _Flag.ClearAndSelect)
        if spot and (now := spot.find_in(model)).isValid():
            self.selectionModel().setCurrentIndex(now, _Flag.NoUpdate)
            if 0 <= left_px < self.viewport().width():
                bar = self.horizontalScrollBar()
                bar.setValue(self.heads.sectionPosition(now.column()) - left_px)

    def _catch_up(self) -> None:
        def now() -> None:
            self._is_leaving = False
            if self._is_behind:
                self.at_rest.emit()

        QTimer.singleShot(0, self, now)  # later, as Qt may be half way through a click

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        self._is_leaving = True
        super().closeEditor(editor, hint)
        self._catch_up()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._is_pressed = event.button() == Qt.MouseButton.LeftButton
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._is_pressed = False
        self._catch_up()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._is_pressed = False  # the release may never come
        self._catch_up()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stations.fit(self.width())
        self.heads.fit(self.viewport().width())
        super().resizeEvent(event)

    def _selected_ids(self) -> tuple[str, ...]:
        """The ids of the trains with selected cells, the current train first."""
        model, current = self.timetable, self.currentIndex()
        ranges = self.selectionModel().selection().toList()
        numbers = sorted(
            {
                n
                for r in ranges
                for n in range(r.left() // model.width, r.right() // model.width + 1)
            }
        )
        numbers.sort(key=lambda number: number != current.column() // model.width)
        return tuple(dict.fromkeys(model.groups[number].train.id for number in numbers))

    def _tell_selection(self) -> None:
        if not self._following and (ids := self._selected_ids()):
            ranges = self.selectionModel().selection().toList()
            one_row = len(ranges) == 1 and ranges[0].height() == 1
            visit = self._visit_meant(ranges[0].top(), ids[0]) if one_row else ""
            self._document.select(Subject(Part.TRAIN, visit), ids)

    def _visit_meant(self, row: int, train_id: str) -> str:
        model, document = self.timetable, self._document
        current = model.group_at(max(self.currentIndex().column(), 0))
        column = model.column_of(train_id, current.shown.nth) or 0
        is_on_its_way = document.project.way(model.train_at(column)) is document.line
        return model.visit_at(row, column) or model.stations[row].id * is_on_its_way

    def _follow_selection(self) -> None:
        model, wanted = self.timetable, self._document.selection.train_ids
        columns = [column for each in wanted if (column := model.column_of(each)) is not None]
        if {model.train_at(column).id for column in columns} == set(self._selected_ids()):
            return
        chosen = QItemSelection()
        row = max(self.currentIndex().row(), 0)
        for column in columns:
            chosen.select(model.index(row, column + 1), model.index(row, column + 1))
        for column in columns[:1]:
            self.selectionModel().setCurrentIndex(model.index(row, column + 1), _Flag.NoUpdate)
            self.scrollTo(model.index(row, column + model.width - 1))
            self.scrollTo(model.index(row, column))
        self.selectionModel().select(chosen, _Flag.ClearAndSelect)

    def _point_out(self, place: Place) -> None:
        model, train = self.timetable, self._document.train
        if place.spans_m and train and (columns := model.columns_of(train.id)):
            away_m = [abs(station.position_m - place.middle_m) for station in model.stations]
            row = away_m.index(min(away_m))
            column = min(columns, key=lambda each: self._away_s(row, each, place.time_s))
            self._following = True
            self.setCurrentIndex(model.index(row, column + 1))
            self._follow_selection()
            self._following = False

    def _away_s(self, row: int, column: int, time_s: float | None) -> float:
        """How far from a time of day a column's train is at a row's station."""
        group = self.timetable.group_at(column)
        index, timed_train = (
            group.shown.portion.index_at(row),
            self.timetable.timed_train(group.train),
        )
        if index is None or timed_train is None or index > timed_train.schedule.last:
            return DAY
        there_s = timed_train.departure_s(index) or timed_train.arrival_s(index) or 0
        return 0 if time_s is None else abs(nearest_day(round(time_s), there_s) - there_s)

    def selectAll(self) -> None:
        self._document.select_all_trains()
        self._select_whole(self._document.selection.train_ids)

    @property
    def has_whole_trains(self) -> bool:
        """Whether trains are selected from top to bottom, as a click on a head does it."""
        model, chosen = self.timetable, self.selectionModel().selection()
        cells = sum(part.width() * part.height() for part in chosen.toList())
        groups = sum(len(model.columns_of(each)) for each in self._selected_ids())
        return cells >= groups * model.width * model.rowCount() > 0

    def _select_whole(self, train_ids: tuple[str, ...]) -> None:
        self._following = True
        self.selectionModel().select(whole_trains(self.timetable, train_ids), _Flag.ClearAndSelect)
        self._following = False
        self._document.select(Subject(Part.TRAIN), train_ids)

    def _choose_by_head(self, column: int, modifiers: Qt.KeyboardModifier) -> None:
        model, chosen = self.timetable, self._document.selection.train_ids
        train_id = model.train_at(column).id
        first = model.column_of(
            self._first_head if self._first_head in chosen else "".join(chosen[:1])
        )
        if modifiers & _Modifier.ShiftModifier and first is not None:
            low, high = sorted((first // model.width, column // model.width))
            self._first_head = model.train_at(first).id
            chosen = tuple(dict.fromkeys((train_id, *(t.id for t in model.trains[low : high + 1]))))
        elif modifiers & _Modifier.ControlModifier:
            others = tuple(each for each in chosen if each != train_id)
            self._first_head, chosen = (
                train_id,
                others if train_id in chosen else (train_id, *others),
            )
        else:
            self._first_head, chosen = train_id, (train_id,)
        nth = model.group_at(column).shown.nth
        if chosen and (lead := model.column_of(chosen[0], nth)) is not None:
            current = model.index(max(self.rowAt(0), 0), lead + column % model.width)
            self.selectionModel().setCurrentIndex(current, _Flag.NoUpdate)
        self._select_whole(chosen)

    def _head_menu(self, at: QPoint) -> None:
        if (column := self.heads.logicalIndexAt(at)) >= 0:
            chosen, train_id = (
                self._document.selection.train_ids,
                self.timetable.train_at(column).id,
            )
            if train_id in chosen:
                self._select_whole(chosen)
            else:
                self._choose_by_head(column, _Modifier.NoModifier)
        pop_up(self, self.heads.viewport().mapToGlobal(at), self.menu_wanted.emit)

    def _station_menu(self, at: QPoint) -> None:
        if (row := self.stations.logicalIndexAt(at)) >= 0:
            fill = partial(fill_station_menu, self._document, self.timetable.stations[row])
            pop_up(self, self.stations.viewport().mapToGlobal(at), fill)
