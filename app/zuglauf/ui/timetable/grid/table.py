"""The timetable grid: it behaves like a spreadsheet."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import (
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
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
from zuglauf.exchange.syntax.clipboard import as_clipboard_text, pasted_rows
from zuglauf.model.edits.times import pins_of
from zuglauf.model.train import StopKind
from zuglauf.ui.document import Document
from zuglauf.ui.timetable import clipboard, commands
from zuglauf.ui.timetable.grid.cells import Field
from zuglauf.ui.timetable.grid.entries import Entering
from zuglauf.ui.timetable.grid.view import GridView
from zuglauf.ui.timetable.stop_kinds import KEYS, SIGNS, kind_names
from zuglauf.ui.widgets.cell_table import Index
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme

# Letters that act at once. S opens the cell, since "stop" may be typed in full.
_KIND_KEYS = {KEYS[kind]: kind for kind in (StopKind.REQUEST, StopKind.OPERATING)}


class _Delegate(QStyledItemDelegate):
    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():  # looking at a time pins nothing
            model.setData(index, editor.text())


class Grid(GridView):
    """The table in which the trains' times are typed, copied and pasted."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setAccessibleName(tr("Timetable"))
        self.setItemDelegate(_Delegate(self))
        self.setAcceptDrops(True)
        self.heads.viewport().setAcceptDrops(True)
        self.heads.viewport().installEventFilter(self)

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
        # Where a train turns back, one pin shows in two of its groups.
        pins: dict[str, dict[tuple[str | None, int], list[tuple[int, int, str]]]] = {}
        for cell in cells:
            if (field := cell[1] % model.width) < 2 and model.cell(*cell[:2]).bold:
                of_train = pins.setdefault(model.train_at(cell[1]).id, {})
                of_train.setdefault((model.visit_at(*cell[:2]), field), []).append(cell)
        several = len(cells) > 1
        for train_id, chosen in pins.items():
            own = pins_of(self._document.project.train(train_id))
            if several and len(chosen) >= len(own):
                first = next(iter(own))
                kept = chosen.get((first.station_id, int(not first.arrival)), [])
                cells = [cell for cell in cells if cell not in kept]
        with self._document.reporting():
            model.enter(cells, tr("Release times"))

    def toggle_stop(self) -> None:
        model, cells = self.timetable, self._chosen_cells()
        entering = Entering(self._document.project, self._document.line)
        with self._document.reporting():
            for row, number in sorted({(row, column // model.width) for row, column in cells}):
                entering.toggle_stop(model.groups[number], row, only_between=len(cells) > 1)
            self._document.edit_trains(tr("Change stops"), *entering.changed.values())

    def set_kind(self, kind: StopKind) -> None:
        """One chosen place becomes a stop of this kind. Of several, those that are stops do."""
        model = self.timetable
        places = sorted({(row, column // model.width) for row, column in self._chosen_cells()})
        entering = Entering(self._document.project, self._document.line)
        with self._document.reporting():
            for row, number in places:
                entering.set_kind(model.groups[number], row, kind, only_stops=len(places) > 1)
            self._document.edit_trains(tr("Change stops"), *entering.changed.values())

    def copy(self) -> None:
        """Copy the cells and, if whole trains are selected, the trains with them."""
        if self.has_whole_trains:
            clipboard.copy_trains(self._document, self._whole_trains_text())
        else:
            super().copy()

    def cut(self) -> None:
        """Cut whole trains, or else copy the cells and release their times."""
        if self.has_whole_trains:
            with self._document.reporting():
                clipboard.cut_trains(self._document, self._whole_trains_text())
        elif self.selectionModel().hasSelection():
            super().copy()
            self.release()

    def _whole_trains_text(self) -> str:
        model, chosen = self.timetable, set(self._selected_ids())
        columns = [c for c in range(model.columnCount()) if model.train_at(c).id in chosen]
        rows = range(model.rowCount())
        return as_clipboard_text([[model.cell(row, c).text for c in columns] for row in rows])

    def paste(self) -> None:
        if clipboard.has_trains():
            with self._document.reporting():
                clipboard.paste_trains(self._document)
            self._select_whole(self._document.selection.train_ids)
        else:
            self.paste_cells()

    def paste_cells(self) -> None:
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
        if clipboard.has_trains():
            menu.addAction(tr("Paste only the times"), self.paste_cells)
        menu.addAction(tr("Release times"), self.release)
        menu.addAction(tr("Stop or pass"), self.toggle_stop)
        kinds = menu.addMenu(tr("Kind of stop"))
        for kind, name in kind_names().items():
            key = KEYS[kind] * (KEYS[kind] in _KIND_KEYS)
            kinds.addAction(f"{name}  {SIGNS[kind]}\t{key}", partial(self.set_kind, kind))
        menu.addSeparator()
        self.menu_wanted.emit(menu)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.matches(QKeySequence.StandardKey.Cut):
            self.cut()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.release()
        elif event.key() == Qt.Key.Key_Space and not event.modifiers():
            self.toggle_stop()
        elif self._is_on_a_time() and (kind := _KIND_KEYS.get(event.text().upper())):
            self.set_kind(kind)
        else:
            super().keyPressEvent(event)

    def _is_on_a_time(self) -> bool:
        """Elsewhere a letter may begin a track's name."""
        current = self.currentIndex()
        return current.isValid() and current.column() % self.timetable.width < Field.DWELL

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        current = self.currentIndex()
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache and current.isValid():
            # Enter goes on to the train's next station.
            sense = self.timetable.group_at(current.column()).shown.sense
            onward = current.siblingAtRow(current.row() + sense)
            if onward.isValid():
                self.setCurrentIndex(onward)

    @reporting_errors()
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.timetable.groups:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme().faint)
                hint = tr("No trains here. Choose Trains › New train, or drop a locomotive here.")
                if self._document.project.trains_on(self._document.line.id):
                    hint = tr("No train fits the filter.")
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
        if (vehicle := commands.dragged_vehicle(self._document, event.mimeData())) is None:
            return
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        with self._document.reporting():
            if (column := self.columnAt(round(event.position().x()))) < 0:
                commands.add_train(self._document, locomotive=vehicle)
            else:
                commands.drop_on(self._document, vehicle, self.timetable.train_at(column).id)
