"""The timetable grid: it behaves like a spreadsheet."""

from typing import Any

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QObject, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import (
    QLineEdit,
    QMenu,
    QStyledItemDelegate,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.clipboard import pasted_rows
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable import commands
from zuglauf.ui.timetable.grid_headers import StationHeader, TrainHeader
from zuglauf.ui.timetable.grid_model import GridModel
from zuglauf.ui.widgets.cell_table import Cell, CellTable, Index, sections_in_view
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme


class _Delegate(QStyledItemDelegate):
    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():  # looking at a time pins nothing
            model.setData(index, editor.text())


class Grid(CellTable):
    """The table in which the trains' times are selected, typed, copied and pasted."""

    menu_wanted = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._following = document, False
        self.timetable = GridModel(document, self)
        self.setAccessibleName(tr("Timetable"))
        self.setHorizontalHeader(TrainHeader(self.timetable, self))
        self.stations = StationHeader(self.timetable, self)
        self.setVerticalHeader(self.stations)
        self.setModel(self.timetable)
        self.setItemDelegate(_Delegate(self))
        self.setAcceptDrops(True)
        self.horizontalHeader().viewport().setAcceptDrops(True)
        self.horizontalHeader().viewport().installEventFilter(self)
        self.setCornerButtonEnabled(False)
        bold = QFont(self.font())
        bold.setBold(True)
        self.horizontalHeader().setDefaultSectionSize(
            QFontMetrics(bold).horizontalAdvance("00:00:00 +1") + 12
        )
        self.selectionModel().selectionChanged.connect(self._tell_selection)
        self.pressed.connect(self._tell_selection)  # the cell may be selected here already
        document.located.connect(self._point_out)

    def cell(self, row: int, column: int) -> Cell:
        return self.timetable.cell(row, column)

    def rule_after(self, column: int) -> QColor:
        return theme().grid if (column + 1) % self.timetable.width else theme().faint

    def show_trains(self, trains: list[Train], width: int) -> None:
        model, current = self.timetable, self.currentIndex()
        place = (
            (current.row(), model.train_at(current.column()).id, current.column() % model.width)
            if current.isValid()
            else None
        )
        self._following = True
        reshaped = model.refresh(trains, width)
        if reshaped and place and (column := model.column_of(place[1])) is not None:
            self.setCurrentIndex(
                model.index(min(place[0], model.rowCount() - 1), column + place[2] % width)
            )
        self._follow_selection()
        self._following = False
        if self.stations.fit():
            self.updateGeometries()
        if reshaped or not self._document.is_dragging:
            self.viewport().update()
        else:
            self._update_changed()
        self.horizontalHeader().viewport().update()

    def _update_changed(self) -> None:
        """Repaint only the times that changed: in most of a drag's steps they are few."""
        port, side = self.viewport(), self.verticalHeader()
        rows = [row for row, _, _ in sections_in_view(side, port.height())]
        for column, left, width in sections_in_view(self.horizontalHeader(), port.width()):
            if changed := self.timetable.changed_rows(column, rows):
                top, last = (side.sectionViewportPosition(changed[end]) for end in (0, -1))
                port.update(left, top, width, last - top + side.defaultSectionSize())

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
        return tuple(model.trains[number].id for number in numbers)

    def _tell_selection(self) -> None:
        if not self._following and (ids := self._selected_ids()):
            ranges = self.selectionModel().selection().toList()
            one_row = len(ranges) == 1 and ranges[0].height() == 1
            station_id = self.timetable.stations[ranges[0].top()].id if one_row else ""
            self._document.select(Subject(Part.TRAIN, station_id), ids)

    def _follow_selection(self) -> None:
        model, wanted = self.timetable, self._document.selection.train_ids
        columns = [column for each in wanted if (column := model.column_of(each)) is not None]
        if {model.train_at(column).id for column in columns} == set(self._selected_ids()):
            return
        chosen, flags = QItemSelection(), QItemSelectionModel.SelectionFlag
        row = max(self.currentIndex().row(), 0)
        for column in columns:
            chosen.select(model.index(row, column + 1), model.index(row, column + 1))
        for column in columns[:1]:
            self.selectionModel().setCurrentIndex(model.index(row, column + 1), flags.NoUpdate)
            self.scrollTo(model.index(row, column + model.width - 1))
            self.scrollTo(model.index(row, column))
        self.selectionModel().select(chosen, flags.ClearAndSelect)

    def _point_out(self, place: Place) -> None:
        model, train = self.timetable, self._document.train
        if place.spans_m and train and (column := model.column_of(train.id)) is not None:
            away_m = [abs(station.position_m - place.middle_m) for station in model.stations]
            self._following = True
            self.setCurrentIndex(model.index(away_m.index(min(away_m)), column + 1))
            self._follow_selection()
            self._following = False

    def _chosen_cells(self) -> list[tuple[int, int]]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def release(self) -> None:
        """Release the selected pins. A train whose every time is selected keeps its first."""
        model = self.timetable
        cells = [
            (row, column, "")
            for row, column in self._chosen_cells()
            if model.cell(row, column).text
        ]
        pins: dict[str, list[tuple[int, int, str]]] = {}
        for cell in cells:
            if cell[1] % model.width < 2 and model.cell(*cell[:2]).bold:
                pins.setdefault(model.train_at(cell[1]).id, []).append(cell)
        for train_id, chosen in pins.items():
            train = self._document.project.train(train_id)
            if len(cells) > 1 and len(chosen) >= sum(len(call.pins) for call in train.calls):
                cells.remove(chosen[-1 if self._document.project.runs_reversed(train) else 0])
        with self._document.reporting():
            model.enter(cells, tr("Release times"))

    def toggle_stop(self) -> None:
        model, line, changed = self.timetable, self._document.line, dict[str, Train]()
        with self._document.reporting():
            for row, number in sorted(
                {(row, column // model.width) for row, column in self._chosen_cells()}
            ):
                train = changed.get(model.trains[number].id) or self._document.project.train(
                    model.trains[number].id
                )
                station = model.stations[row]
                if (
                    station in self._document.project.stations_of(train)[1:-1]
                    or len(self.selectedIndexes()) == 1
                ):
                    changed[train.id] = edit_trains.set_stop(
                        train, line, station.id, stop=not train.call_at(station.id).stop
                    )
            self._document.edit_trains(tr("Change stops"), *changed.values())

    def paste(self) -> None:
        with self._document.reporting():
            block, chosen = (
                pasted_rows(QGuiApplication.clipboard().text(), heads=False),
                self._chosen_cells(),
            )
            if not (block and chosen) or self._paste_whole(block):
                return
            top, left = chosen[0]
            entries = [
                (top + r, left + c, text)
                for r, row in enumerate(block)
                for c, text in enumerate(row)
            ]
            if len(entries) == 1:
                entries = [(row, column, entries[0][2]) for row, column in chosen]
            if any(
                r >= self.timetable.rowCount() or c >= self.timetable.columnCount()
                for r, c, _ in entries
            ):
                raise ZuglaufError(tr("What was pasted does not fit into the grid from here."))
            self.timetable.enter(entries, tr("Paste"))

    def _paste_whole(self, block: list[list[str]]) -> bool:
        """Take a paste of the whole timetable.

        If it is this table with its heads. Only cells that differ are entered, and so pinned.
        """
        model = self.timetable
        heads = [model.headerData(c, Qt.Orientation.Horizontal) for c in range(model.columnCount())]
        names = [station.name for station in model.stations]
        if [block[0], ["".join(row[:1]) for row in block[1:]]] != [
            [" ".join(text.split()) for text in texts] for texts in (["", *heads], names)
        ]:
            return False
        entries = [
            (r, c, text)
            for r, row in enumerate(block[1:])
            for c, text in enumerate(row[1 : len(heads) + 1])
            if text != " ".join(model.cell(r, c).text.split())
        ]
        if entries:
            model.enter(entries, tr("Paste"))
        return True

    def fill_menu(self, menu: QMenu) -> None:
        super().fill_menu(menu)
        menu.addAction(tr("Paste"), self.paste)
        menu.addAction(tr("Release times"), self.release)
        menu.addAction(tr("Stop or pass"), self.toggle_stop)
        menu.addSeparator()
        self.menu_wanted.emit(menu)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.release()
        elif event.key() == Qt.Key.Key_Space and not event.modifiers():
            self.toggle_stop()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache and (
            train := self._document.train
        ):
            # Enter goes on to the train's next station.
            current = self.currentIndex()
            onward = current.siblingAtRow(
                current.row() + (-1 if self._document.project.runs_reversed(train) else 1)
            )
            if onward.isValid():
                self.setCurrentIndex(onward)

    @reporting_errors()
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.timetable.trains:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme().faint)
                hint = tr("No trains here. Choose Trains › New train, or drop a locomotive here.")
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, hint)

    # A vehicle dropped on a train is given to it; dropped beside the trains, it makes a new one.

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Let the trains' heads take a dropped vehicle, as their cells do."""
        if isinstance(event, QDragMoveEvent):
            self.dragMoveEvent(event)
        elif isinstance(event, QDropEvent):
            self.dropEvent(event)
        else:
            return super().eventFilter(watched, event)
        return True

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasFormat(commands.VEHICLE_MIME))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        event.setAccepted(event.mimeData().hasFormat(commands.VEHICLE_MIME))

    def dropEvent(self, event: QDropEvent) -> None:
        vehicle_id = bytes(event.mimeData().data(commands.VEHICLE_MIME).data()).decode(
            errors="replace"
        )
        if (vehicle := self._document.vehicle(vehicle_id)) is None:
            return
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        with self._document.reporting():
            if (column := self.columnAt(round(event.position().x()))) < 0:
                commands.add_train(self._document, locomotive=vehicle)
            else:
                commands.assign(self._document, vehicle, [self.timetable.train_at(column)])
