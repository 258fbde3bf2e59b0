"""A table view that paints its own cells, and copies them to a spreadsheet."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QStaticText,
)
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QMenu, QTableView, QWidget

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.clipboard import as_clipboard_text
from zuglauf.ui.scheduler import scheduler
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import icon, theme, tinted, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
NO_PARENT = QModelIndex()
LEFT = (Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter).value
RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value
_PADDING_PX, _ICON_PX, _CORNER_PX = 4, 18, 6
_SetText = tuple[QStaticText, int, int]  # with its width and height


class Cell(NamedTuple):
    """What one cell of a table shows, and how."""

    text: str = ""
    tip: str = ""
    bold: bool = False
    italic: bool = False
    colour: QColor | None = None
    shade: QColor | None = None
    left: bool = False
    icon: str = ""
    sign: str = ""  # stands before the text, and is not edited or copied with it
    noted: bool = False  # a corner says that its tooltip has a note

    def data(self, role: int) -> Any:
        if role in (Role.DisplayRole, Role.EditRole):
            return self.text
        return tooltip(self.tip) if role == Role.ToolTipRole else None


def sections_in_view(header: QHeaderView, length: int) -> list[tuple[int, int, int]]:
    """A header's rows or columns in view: index, first pixel and size of each."""
    first, last = header.logicalIndexAt(0), header.logicalIndexAt(length)
    indices = range(first, header.count() if last < 0 else last + 1) if first >= 0 else ()
    return [(i, header.sectionViewportPosition(i), header.sectionSize(i)) for i in indices]


class CellTable(QTableView):
    """A table that paints whole `Cell`s itself.

    Qt would ask the model for each cell role by role, which is too slow during a drag.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.stale = False
        # Before rows are copied, it fills in what they still wait for. False gives up the copy.
        self.complete: Callable[[Sequence[int]], bool] = lambda rows: True
        self._compared: dict[int, list[tuple[int, Cell]]] = {}  # by column, at a drag's last step
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self._fonts: dict[tuple[bool, bool], tuple[QFont, QFontMetrics]] = {}
        self._set = lru_cache(maxsize=1024)(self._set_anew)  # setting costs more than painting

    def cell(self, row: int, column: int) -> Cell:
        raise NotImplementedError

    def is_as_before(self, column: int) -> bool:
        """In a drag, whether a column is known not to have changed with the last step."""
        return False

    def show_changes(self, *, stale: bool) -> None:
        """Show the cells as they now are. In a drag, only those that differ are painted."""
        port, before, self._compared = self.viewport(), self._compared, {}
        was_stale, self.stale = self.stale, stale
        if stale != was_stale or not (scheduler().is_dragging and self.isVisible()):
            port.update()
            return
        rows = sections_in_view(self.verticalHeader(), port.height())
        for column, left, width in sections_in_view(self.horizontalHeader(), port.width()):
            if self.is_as_before(column):
                self._compared[column] = before.get(column, [])
                continue
            now = self._compared[column] = [(row, self.cell(row, column)) for row, _, _ in rows]
            if now == (old := before.get(column, [])):
                continue
            if changed := [place for place, cell in zip(rows, now, strict=True) if cell not in old]:
                top, (_, last, height) = changed[0][1], changed[-1]
                port.update(left, top, width, last + height - top)

    def _font_of(self, cell: Cell) -> tuple[QFont, QFontMetrics]:
        if (look := (cell.bold, cell.italic)) not in self._fonts:
            font = QFont(self.font())
            font.setBold(cell.bold)
            font.setItalic(cell.italic)
            self._fonts[look] = font, QFontMetrics(font)
        return self._fonts[look]

    def width_of(self, cell: Cell) -> int:
        text_px = self._font_of(cell)[1].horizontalAdvance(cell.text)
        return text_px + 2 * _PADDING_PX + _ICON_PX * bool(cell.icon) + 1

    @reporting_errors()
    def paintEvent(self, event: QPaintEvent) -> None:
        port, colours = self.viewport(), theme()
        rows = sections_in_view(self.verticalHeader(), port.height())
        dirty = event.region()
        columns = [
            (column, left, width, part.top(), part.bottom())
            for column, left, width in sections_in_view(self.horizontalHeader(), port.width())
            if (part := dirty.intersected(QRect(left, 0, width, port.height())).boundingRect())
        ]
        with QPainter(port) as painter:
            if rows and columns:
                self._paint_selection(painter)
                for column, left, width, from_px, to_px in columns:
                    cells = (
                        (self.cell(row, column), top, height)
                        for row, top, height in rows
                        if from_px - height < top <= to_px
                    )
                    self._paint_column(painter, cells, left, width)
                right, bottom = sum(columns[-1][1:3]), sum(rows[-1][1:])
                for _, top, height in rows:
                    painter.fillRect(0, top + height - 1, right, 1, colours.grid)
                for column, left, width, _, _ in columns:
                    painter.fillRect(left + width - 1, 0, 1, bottom, self.rule_after(column))
            if self.hasFocus() and self.currentIndex().isValid():
                painter.setPen(colours.accent)
                painter.drawRect(self.visualRect(self.currentIndex()).adjusted(0, 0, -1, -1))

    def rule_after(self, column: int) -> QColor:
        return theme().grid

    def _paint_selection(self, painter: QPainter) -> None:
        model = self.model()
        for part in self.selectionModel().selection().toList():
            corners = ((part.top(), part.left()), (part.bottom(), part.right()))
            first, last = (self.visualRect(model.index(*corner)) for corner in corners)
            painter.fillRect(
                first.united(last) & self.viewport().rect(), tinted(theme().accent, 0.22)
            )

    def _paint_column(
        self, painter: QPainter, cells: Iterable[tuple[Cell, int, int]], left: int, width: int
    ) -> None:
        """Paint one column's cells, each of which comes with its top and its height."""
        colours, look, pen = theme(), None, None
        for cell, top, height in cells:
            if cell.shade is not None:
                painter.fillRect(left, top, width - 1, height - 1, tinted(cell.shade, 0.16))
            if cell.noted:
                right = left + width - 1
                for row in range(_CORNER_PX):
                    painter.fillRect(
                        right - _CORNER_PX + row, top + row, _CORNER_PX - row, 1, colours.selected
                    )
            if not cell.text:
                continue
            start, room = left + _PADDING_PX, width - 1 - 2 * _PADDING_PX
            colour = colours.ink if cell.colour is None else cell.colour
            colour = colours.faint if self.stale else colour
            if cell.icon:
                icon(cell.icon, colour).paint(painter, start, top + height // 2 - 8, 16, 16)
                start, room = start + _ICON_PX, room - _ICON_PX
            if look != (look := (cell.bold, cell.italic)):
                painter.setFont(self._font_of(cell)[0])
            if colour is not pen:
                painter.setPen(pen := colour)
            sign, sign_px, _ = self._set(cell.sign, look, room) if cell.sign else (None, 0, 0)
            text, text_px, line_px = self._set(cell.text, look, room - sign_px)
            x = start + sign_px if cell.left else start + room - text_px
            y = top + (height - line_px + 1) // 2
            painter.drawStaticText(x, y, text)
            if sign is not None:
                painter.drawStaticText(x - sign_px - 2, y, sign)

    def _set_anew(self, text: str, style: tuple[bool, bool], room: int) -> _SetText:
        bold, italic = style
        font, metrics = self._font_of(Cell(bold=bold, italic=italic))
        made = QStaticText(line := " ".join(text.splitlines()))
        made.setTextFormat(Qt.TextFormat.PlainText)
        made.prepare(font=font)
        if made.size().width() > room + 1:
            made.setText(metrics.elidedText(line, Qt.TextElideMode.ElideRight, room + 1))
            made.prepare(font=font)
        return made, round(made.size().width()), metrics.height()

    def copy(self) -> None:
        chosen = self.selectedIndexes()
        self._copy(
            sorted({i.row() for i in chosen}), sorted({i.column() for i in chosen}), heads=False
        )

    def copy_all(self) -> None:
        self._copy(range(self.model().rowCount()), range(self.model().columnCount()), heads=True)

    def _copy(self, rows: Sequence[int], columns: Sequence[int], *, heads: bool) -> None:
        if not self.complete(rows):
            return
        model = self.model()
        cells = {r: [model.index(r, c).data() or "" for c in columns] for r in rows}
        lines = list(cells.values())
        if heads:
            lines.insert(0, [model.headerData(c, Qt.Orientation.Horizontal) for c in columns])
            if not self.verticalHeader().isHidden():
                names = ["", *(model.headerData(r, Qt.Orientation.Vertical) for r in cells)]
                lines = [[name, *line] for name, line in zip(names, lines, strict=True)]
        QGuiApplication.clipboard().setText(as_clipboard_text(lines))

    def fill_menu(self, menu: QMenu) -> None:
        menu.addAction(tr("Copy"), self.copy)
        menu.addAction(tr("Copy whole table"), self.copy_all)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.fill_menu(menu)
        menu.popup(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)
