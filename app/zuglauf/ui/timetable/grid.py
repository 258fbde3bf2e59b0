"""The timetable grid: it behaves like a spreadsheet."""

from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import (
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
    QCheckBox,
    QComboBox,
    QLineEdit,
    QMenu,
    QSizePolicy,
    QStyle,
    QStyledItemDelegate,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.cells import pasted_rows
from zuglauf.model import edit_trains
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable import commands
from zuglauf.ui.timetable.grid_headers import StationHeader, TrainHeader
from zuglauf.ui.timetable.grid_model import GridModel
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tinted, tooltip
from zuglauf.ui.widgets.setting import DayChoice, lay_out
from zuglauf.ui.widgets.text_table import CopyingTable, Index

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Delegate(QStyledItemDelegate):
    """Paints a cell in one go; asking the model role by role is too slow during a drag."""

    def __init__(self, grid: "Grid") -> None:
        super().__init__(grid)
        self._grid = grid
        self._fonts: dict[tuple[bool, bool], QFont] = {}

    @reporting_errors()
    def paint(self, painter: QPainter, option: Any, index: Index) -> None:
        model, colours, box, column = self._grid.timetable, theme(), option.rect, index.column()
        cell = model.cell(index.row(), column)
        painter.fillRect(box, colours.paper)  # over the style's own, opaque, selection
        if cell.shade is not None:
            painter.fillRect(box, tinted(cell.shade, 0.14))
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, tinted(colours.accent, 0.22))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(colours.accent)
            painter.drawRect(box.adjusted(0, 0, -1, -1))
        if column % model.width == model.width - 1:
            painter.fillRect(box.right() + 1, box.top(), 1, box.height() + 1, colours.faint)
        if cell.text:
            if (font := self._fonts.get((cell.bold, cell.italic))) is None:
                font = self._fonts[cell.bold, cell.italic] = QFont(self._grid.font())
                font.setBold(cell.bold)
                font.setItalic(cell.italic)
            painter.setFont(font)
            painter.setPen(colours.ink if cell.colour is None else cell.colour)
            painter.drawText(box.adjusted(1, 0, -4, 0), _RIGHT, cell.text)

    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():  # looking at a time pins nothing
            model.setData(index, editor.text())


class Grid(CopyingTable):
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
        self.setCornerButtonEnabled(False)
        bold = QFont(self.font())
        bold.setBold(True)
        self.horizontalHeader().setDefaultSectionSize(
            QFontMetrics(bold).horizontalAdvance("00:00:00") + 22
        )
        self.selectionModel().selectionChanged.connect(self._tell_selection)
        self.pressed.connect(self._tell_selection)  # the cell may be selected here already
        document.located.connect(self._point_out)

    def show_trains(self, trains: list[Train], width: int) -> None:
        model, current = self.timetable, self.currentIndex()
        place = (
            (current.row(), model.train_at(current.column()).id, current.column() % model.width)
            if current.isValid()
            else None
        )
        self._following = True
        if (
            model.refresh(trains, width)
            and place
            and (column := model.column_of(place[1])) is not None
        ):
            self.setCurrentIndex(
                model.index(min(place[0], model.rowCount() - 1), column + place[2] % width)
            )
        self._follow_selection()
        self._following = False
        self.stations.fit()
        for view in (self, self.horizontalHeader(), self.stations):
            view.viewport().update()

    def _selected_ids(self) -> tuple[str, ...]:
        """The current train first."""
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
        """A train whose every time is selected keeps its first pin."""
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
                        train, line, station.id, not train.call_at(station.id).stop
                    )
            self._document.edit_trains(tr("Change stops"), *changed.values())

    def paste(self) -> None:
        with self._document.reporting():
            block, chosen = (
                pasted_rows(QGuiApplication.clipboard().text(), heads=False),
                self._chosen_cells(),
            )
            if not (block and chosen):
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


class TimetablePanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.grid = Grid(document)
        self.direction, self.day, self.order = QComboBox(), DayChoice(), QCheckBox(tr("By time"))
        self.direction.setAccessibleName(tr("Both directions"))
        self.direction.addItems([tr("Both directions"), tr("Outward only"), tr("Return only")])
        self.details = QCheckBox(tr("Dwell and track"))
        self.verdict = plain_label()
        self.verdict.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.verdict.setContentsMargins(6, 2, 6, 2)
        lay_out(
            self,
            [self.direction, self.day, self.order, self.details, None],
            self.grid,
            self.verdict,
        )
        # Edits show at once, so that the grid never holds a train that is gone.
        for signal in (
            document.changed,
            document.selected,
            self.direction.activated,
            self.day.activated,
            self.order.toggled,
            self.details.toggled,
        ):
            signal.connect(self._refresh)
        Live(self, self._refresh, document.analysed)
        self._refresh()

    def _trains(self) -> list[Train]:
        project, day, way = self._document.project, self.day.day, self.direction.currentIndex()
        trains = list(project.trains_on(self._document.line.id))
        if day is not None:
            trains = [train for train in trains if train.days >> day & 1]
        if way:
            trains = [train for train in trains if project.runs_reversed(train) == (way == 2)]
        return (
            sorted(trains, key=lambda train: train.anchor_s) if self.order.isChecked() else trains
        )

    def _refresh(self) -> None:
        self.grid.show_trains(self._trains(), 4 if self.details.isChecked() else 2)
        document, analysis = self._document, self._document.analysis
        errors = []
        if analysis and not document.is_stale:
            errors = analysis.errors_of(document.working.train.id, 3) if document.working else []
            errors = errors or analysis.problems[: min(analysis.problems.error_count, 1)]
        self.verdict.setText(errors[0].message if errors else "")
        self.verdict.setVisible(bool(errors))
        self.verdict.setToolTip(tooltip("\n".join(problem.message for problem in errors)))
        colour_label(self.verdict, theme().error)
