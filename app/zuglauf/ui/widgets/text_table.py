"""A table of text that copies to a spreadsheet and, if it can be edited, pastes from one."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QHeaderView, QMenu, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed
from zuglauf.exchange.syntax.clipboard import block_for
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.widgets.cell_table import NO_PARENT, Cell, CellTable, Index, Role
from zuglauf.ui.widgets.look import theme, tooltip
from zuglauf.ui.widgets.row_order import order_as_typed, renumbered
from zuglauf.ui.worker import Worker

TextRows = list[list[str]]
Table = tuple[Sequence[str], Sequence[Sequence[Cell | str]]]  # heads and rows
_ROWS_MEASURED = 20


class UnfinishedRowError(Exception):
    """From a list's `commit`: its new row needs more cells. The message says which."""


class LazyRows(Sequence[Sequence[Cell]]):
    """Rows that are only worked out when they come into view."""

    def __init__(self, count: int, row: Callable[[int], Sequence[Cell]]) -> None:
        self._count, self._row = count, lru_cache(200)(row)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: Any) -> Any:
        return self._row(range(self._count)[index])


class _Model(QAbstractTableModel):
    def __init__(self, table: "TextTable") -> None:
        super().__init__(table)
        self._table = table
        self.heads: Sequence[str] = ()
        self.rows: Sequence[Sequence[Cell | str]] = ()

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.heads)

    def cell(self, row: int, column: int) -> Cell:
        cell = self.rows[row][column]
        return cell if isinstance(cell, Cell) else Cell(cell)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        return self.cell(index.row(), index.column()).data(role)

    def headerData(self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        return self.heads[section] if side == Qt.Orientation.Horizontal else section + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        editable = index.isValid() and self._table.can_edit(index.row(), index.column())
        return flags | Qt.ItemFlag.ItemIsEditable if editable else flags

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if str(value) != self.cell(index.row(), index.column()).text:
            self._table.enter(index.row(), index.column(), [[str(value)]])
        return True


class TextTable(CellTable):
    """A table of text to read and copy. Subclasses open cells to editing."""

    shown = Signal()  # rows that were worked out

    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._worker: Worker | None = None
        self._held: Callable[[], None] = lambda: None
        self._working_out = Job(self, lambda: self._held(), Urgency.IN_A_LONG_PAUSE)
        self._is_fitted = False
        self._refit = Job(self, self._fit_columns_now, Urgency.IN_A_PAUSE)  # measuring is slow
        self.table = _Model(self)
        self.setModel(self.table)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.verticalScrollBar().valueChanged.connect(self.fit_columns)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultSectionSize(30)

    def cell(self, row: int, column: int) -> Cell:
        return self.table.cell(row, column)

    def work_out(self, make: Callable[[], Table], *, stale: bool = False) -> None:
        """Show what `make` returns. It runs in a thread, and the old rows are grey if it lags."""
        if self._worker is None:
            self._worker = Worker(self)
            self._worker.finished.connect(self._show_made)
            self.show_rows([tr("Calculating…")], [])
            self.fit_columns()
        self._held = partial(self._worker.request, lambda: (make(), stale))
        if self._working_out.put_off():
            self.show_changes(stale=True)
        else:
            self._held()

    def _show_made(self, made: tuple[Table, bool]) -> None:
        (heads, rows), stale = made
        self.show_rows(
            heads,
            rows,
            stale=stale
            or self._working_out.is_waiting
            or bool(self._worker and self._worker.is_behind),
        )
        self.fit_columns()
        self.shown.emit()

    def show_rows(
        self, heads: Sequence[str], rows: Sequence[Sequence[Cell | str]], *, stale: bool = False
    ) -> None:
        """Show these rows. Selection and scrolling stay while the columns do."""
        model = self.table
        before, after = len(model.rows), len(rows)
        if self.state() == self.State.EditingState and len(heads) == len(model.heads):
            model.heads = heads  # an entry has changed their units, and the typing goes on
            self.horizontalHeader().viewport().update()
        if heads != model.heads:
            model.beginResetModel()
            model.heads, model.rows, self._is_fitted = heads, rows, False
            model.endResetModel()
        elif after > before:
            model.beginInsertRows(NO_PARENT, before, after - 1)
            model.rows = rows
            model.endInsertRows()
        elif after < before:
            model.beginRemoveRows(NO_PARENT, after, before - 1)
            model.rows = rows
            model.endRemoveRows()
            self.viewport().update()
        else:
            model.rows = rows
        self.show_changes(stale=stale)

    def fit_columns(self) -> None:
        """Widen the columns for the rows in view. They never shrink: that would be restless."""
        if self._is_fitted:
            self._refit.request()
        else:
            self._fit_columns_now()

    def _fit_columns_now(self) -> None:
        self._is_fitted = bool(self.table.rows)
        header, first = self.horizontalHeader(), max(self.rowAt(0), 0)
        in_view = self.viewport().height() // self.verticalHeader().defaultSectionSize() + 2
        rows = range(first, min(first + max(in_view, _ROWS_MEASURED), len(self.table.rows)))
        for column, head in enumerate(self.table.heads):
            cells = [*map(Cell, head.split("\n")), *(self.cell(row, column) for row in rows)]
            unlike = {(cell.text, cell.bold, cell.icon): cell for cell in cells}
            wanted = max(map(self.width_of, unlike.values())) + 10
            if header.sectionSize(column) < wanted:
                header.resizeSection(column, wanted)

    def texts(self) -> TextRows:
        model = self.table
        columns = range(len(model.heads))
        return [
            [model.cell(row, column).text for column in columns] for row in range(len(model.rows))
        ]

    def can_edit(self, row: int, column: int) -> bool:
        return False

    def enter(self, row: int, column: int, block: TextRows) -> None:
        raise NotImplementedError


class ListTable(TextTable):
    """A list of things, a row each, with an empty row at the end for a new one.

    A list that sorts itself is shown as it was typed until the keyboard leaves the table.
    """

    refused = Signal(str)  # empty once an entry is accepted
    waiting = Signal()  # `lack` has changed

    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(name, parent)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setTabKeyNavigation(True)
        self._commit: Callable[[TextRows], None] | None = None
        self._rows: TextRows = []  # as shown
        self._listed: TextRows = []  # in the list's own order
        self._order: list[int] = []  # where each row shown is listed, if that differs
        self._typed: TextRows | None = None  # handed over, and yet to come back
        self.lack = ""  # why the new row has not been taken yet
        self._draft: list[str] = []
        self._required = 0
        self._has_names = False  # in its first column
        self._was_refused = False
        self.refused.connect(lambda cause: setattr(self, "_was_refused", bool(cause)))
        self.typed_columns: Sequence[int] = ()  # Enter leads through these, row after row
        # Gets the first look at a paste, and whether all is selected. True if it took it.
        self.take_paste: Callable[[str, bool], bool] = lambda text, whole: False
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._sort_if_left)

    def cell(self, row: int, column: int) -> Cell:
        cell = super().cell(row, column)
        if self.lack and row == len(self._rows):
            text = cell.text or "?" * (column < self._required)
            cell = Cell(text, self.lack, italic=True, shade=theme().warning)
        return cell._replace(left=True) if self._has_names and column == 0 else cell

    def show_list(
        self,
        heads: Sequence[str],
        rows: TextRows,
        commit: Callable[[TextRows], None] | None,
        required: int | None = None,
    ) -> None:
        """Show a list. A new row goes to `commit` once its first `required` cells are filled."""
        if heads != self.table.heads or rows != self._listed:
            typed, self._typed = self._typed, None
            self._order = order_as_typed(typed, rows) if typed and self._has_keyboard else []
            if typed is None or len(heads) != len(self._draft):
                self._draft = [""] * len(heads)
                self._say_lack("")
        self._listed, rows = rows, [rows[place] for place in self._order] or rows
        self._rows, self._commit, self._required = rows, commit, required or len(heads)
        self._has_names = any(row[0][:1].isalpha() for row in rows[:_ROWS_MEASURED])
        self.show_rows(heads, [*rows, self._draft] if commit else rows)
        # Names need more room than figures do.
        named = any(len(row[0]) > 12 for row in rows[:_ROWS_MEASURED])
        header = self.horizontalHeader()
        for column in range(1, len(heads)):
            tight = named and self.width() < 130 * len(heads)
            header.setSectionResizeMode(
                column, header.ResizeMode.Fixed if tight else header.ResizeMode.Stretch
            )
            if tight:
                header.resizeSection(column, self.width_of(Cell(heads[column])) + 2)

    @property
    def _has_keyboard(self) -> bool:
        focus = self.window().focusWidget()
        return focus is self or (focus is not None and self.isAncestorOf(focus))

    def _sort_if_left(self) -> None:
        if self._order and not self._has_keyboard and self.state() != self.State.EditingState:
            row, column = self.currentIndex().row(), self.currentIndex().column()
            order, self._order = self._order, []
            self.show_list(self.table.heads, self._listed, self._commit, self._required)
            if 0 <= row < len(order):
                self.setCurrentIndex(self.table.index(order[row], column))

    def start_afresh(self) -> None:
        """Forget what was being typed, before another list is shown."""
        self._order, self._typed = [], None
        self._keep_draft([""] * len(self._draft), "")

    def fit_columns(self) -> None:
        """Do nothing: the columns share the table's width."""

    def can_edit(self, row: int, column: int) -> bool:
        return self._commit is not None

    def enter(self, row: int, column: int, block: TextRows) -> None:
        width = len(self.table.heads)
        if any(any(line[width - column :]) for line in block):
            self.refused.emit(tr("What was pasted has more columns than the table."))
            return
        rows = self.texts()
        rows += [[""] * width for _ in range(row + len(block) - len(rows))]
        for target, line in zip(rows[row:], block, strict=False):
            target[column : column + len(line)] = line[: width - column]
        if len(block) == 1 and row == len(self._rows) and not all(rows[-1][: self._required]):
            needed = zip(self.table.heads[: self._required], rows[-1], strict=False)
            missing = ", ".join(head for head, text in needed if not text)
            self.refused.emit("")
            self._keep_draft(rows[-1], tr("The new row still needs: {cells}.", cells=missing))
            return
        with_new = row + len(block) > len(self._rows)
        self._hand_over(rows if with_new else rows[:-1], in_place=True, hold=len(block) == 1)

    def _keep_draft(self, row: list[str], lack: str) -> None:
        self._draft[:] = row
        self._say_lack(lack if any(row) else "")
        self.viewport().update()

    def _say_lack(self, lack: str) -> None:
        if lack != self.lack:
            self.lack = lack
            self.setToolTip(tooltip(lack) if lack else "")
            self.waiting.emit()

    def commitData(self, editor: QWidget) -> None:
        self.refused.emit("")  # also when the old text is typed again
        super().commitData(editor)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Move on to the next cell, unless the entry was refused and has to be typed again."""
        refused, self._was_refused = self._was_refused, False
        row, column = self.currentIndex().row(), self.currentIndex().column()
        super().closeEditor(editor, hint.NoHint if refused else hint)
        if hint == hint.SubmitModelCache and self.typed_columns and not refused:
            ahead = [(row, each) for each in self.typed_columns if each > column]
            index = self.table.index(*(ahead[0] if ahead else (row + 1, self.typed_columns[0])))
            if not index.isValid():
                index = self.table.index(len(self._rows), self.typed_columns[0])
            self.setCurrentIndex(index)
        self._sort_if_left()

    def paste(self) -> None:
        text, chosen, heads = (
            QGuiApplication.clipboard().text(),
            self.selectedIndexes(),
            self.table.heads,
        )
        whole = len(chosen) == len(self.table.rows) * len(heads)
        column = min((index.column() for index in chosen), default=0)
        try:
            if self._commit is None or self.take_paste(text, whole):
                return
            block, column = block_for(text, heads, self._rows, column)
        except ZuglaufError as error:
            self.refused.emit(str(error))
            return
        if block and whole:
            width, rows = len(heads), ([""] * column + line for line in block)
            self._hand_over([(line + [""] * width)[: max(width, len(line))] for line in rows])
        elif block:
            self.enter(
                min((index.row() for index in chosen), default=len(self._rows)), column, block
            )

    def delete_rows(self) -> None:
        gone = {index.row() for index in self.selectedIndexes()}
        if len(self._rows) in gone:
            self._keep_draft([""] * len(self._draft), "")
        rows = [[] if number in gone else row for number, row in enumerate(self._rows)]
        self._hand_over(rows, in_place=True, hold=True)

    def _hand_over(self, rows: TextRows, *, in_place: bool = False, hold: bool = False) -> None:
        """Commit rows. `in_place`: they stand for those shown. `hold`: they are to stay there."""
        if self._commit is None:
            return
        with_new, order = len(rows) > len(self._rows), self._order if in_place else []
        self._typed = [row for row in rows if any(row)] if hold else None
        rows = [row for _, row in sorted(zip(order, rows, strict=False))] + rows[len(order) :]
        try:
            if any(len(row) > len(self.table.heads) for row in rows):
                raise ZuglaufError(tr("What was pasted has more columns than the table."))
            # Figures are shown rounded, so the same rows must not be read again.
            if (filled := [row for row in rows if any(row)]) != self._listed:
                with as_typed():
                    self._commit(filled)
            else:
                self._typed = None
            if with_new:
                self._keep_draft([""] * len(self._draft), "")
            self.refused.emit("")
        except UnfinishedRowError as lack:
            self._typed = None
            self.refused.emit("")
            self._keep_draft(rows[-1], str(lack))
        except ZuglaufError as error:
            self._typed = None
            self.refused.emit(renumbered(str(error), order))
        self.viewport().update()

    def fill_menu(self, menu: QMenu) -> None:
        super().fill_menu(menu)
        if self._commit:
            menu.addAction(tr("Paste"), self.paste)
            menu.addAction(tr("Delete rows"), self.delete_rows)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.key() == Qt.Key.Key_Delete:
            self.delete_rows()
        elif event.key() == Qt.Key.Key_Escape:
            self._keep_draft([""] * len(self._draft), "")
            self.refused.emit("")
            event.ignore()
        else:
            super().keyPressEvent(event)
