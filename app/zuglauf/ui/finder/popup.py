"""The box in which one types what to find."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.i18n import tr
from zuglauf.ui.finder.finds import Find, matching
from zuglauf.ui.widgets.look import plain_label

_STEPS: dict[int, int] = {
    Qt.Key.Key_Up: -1,
    Qt.Key.Key_Down: 1,
    Qt.Key.Key_PageUp: -10,
    Qt.Key.Key_PageDown: 10,
}
_MOST_LISTED = 200


class Finder(QFrame):
    """Lies over the window, and lists what matches as one types. Enter chooses, Escape leaves."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setAutoFillBackground(True)
        self.setFrameShape(QFrame.Shape.Box)
        self._finds: list[Find] = []
        self.listed: list[Find] = []
        self._came_from: QWidget | None = None
        self.entry = QLineEdit(placeholderText=tr("Find a train, a station or a command"))
        self.entry.setAccessibleName(self.entry.placeholderText())
        self.list = QTreeWidget(columnCount=3)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setFocusProxy(self.entry)
        self.hint = plain_label()
        layout = QVBoxLayout(self)
        for widget in (self.entry, self.list, self.hint):
            layout.addWidget(widget)
        self.entry.textChanged.connect(self._list)
        self.entry.installEventFilter(self)
        self.list.itemClicked.connect(self._choose)
        self.hide()

    def open(self, finds: Iterable[Find]) -> None:
        if self.isHidden():
            self._came_from = self.window().focusWidget()
        self._finds = list(finds)
        room, metrics = self.window().size(), self.fontMetrics()
        width = min(metrics.horizontalAdvance("n" * 95), room.width())
        height = min(22 * metrics.height(), room.height() * 2 // 3)
        self.setGeometry((room.width() - width) // 2, 4 * metrics.height(), width, height)
        self.list.setColumnWidth(0, width * 2 // 5)
        self.entry.clear()
        self._list()
        self.show()
        self.raise_()
        self.entry.setFocus()

    def _list(self) -> None:
        found = matching(self._finds, self.entry.text())
        self.listed = found[:_MOST_LISTED]
        self.list.clear()
        for find in self.listed:
            item = QTreeWidgetItem(self.list, [find.name, find.kind, find.about])
            item.setDisabled(not find.applies)
        self._step(0)
        if not found:
            self.hint.setText(tr("Nothing has this name."))
        elif not found[0].applies:
            self.hint.setText(tr("A grey command does not apply to what is selected."))
        elif len(found) > _MOST_LISTED:
            self.hint.setText(tr("Only the first are listed. Type more of the name."))
        else:
            self.hint.setText(tr("Enter chooses, Escape closes."))

    def _step(self, rows: int) -> None:
        last = sum(find.applies for find in self.listed) - 1
        row = min(max(self.list.currentIndex().row() + rows, 0), last)
        self.list.setCurrentIndex(self.list.model().index(row, 0))

    def _leave(self) -> None:
        if self._came_from in self.window().findChildren(QWidget) and self._came_from:
            self._came_from.setFocus()
        self.hide()

    def _choose(self) -> None:
        if (row := self.list.currentIndex().row()) >= 0:
            self._leave()
            self.listed[row].choose()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut and not QApplication.activePopupWidget():
            self.hide()
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        key = event.key()
        if key in _STEPS:
            self._step(_STEPS[key])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose()
        elif key == Qt.Key.Key_Escape:
            self._leave()
        else:
            return False
        return True
