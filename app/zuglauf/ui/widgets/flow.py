"""A row of controls that shrinks, and then wraps, rather than ask for more width."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QLayout, QLayoutItem, QSizePolicy, QSpacerItem, QWidget

_GAP_PX = 6
_LEGIBLE_PX = 90  # a text field would shrink to a few letters


def _least_px(item: QLayoutItem) -> int:
    return max(item.minimumSize().width(), min(item.sizeHint().width(), _LEGIBLE_PX))


class FlowLayout(QLayout):
    """Lays controls out as a QHBoxLayout does, and goes on in the next row when one is full."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._items: list[QLayoutItem] = []
        self._stretched: set[QWidget] = set()
        self.setContentsMargins(0, 0, 0, 0)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def addWidget(self, widget: QWidget, stretch: int = 0) -> None:
        super().addWidget(widget)
        if stretch:
            self._stretched.add(widget)

    def addStretch(self, _stretch: int = 0) -> None:
        self.addItem(QSpacerItem(0, 0, QSizePolicy.Policy.Expanding))

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        margins = self.contentsMargins()
        rows = self._rows(width - margins.left() - margins.right())
        heights = sum(max(item.sizeHint().height() for item in row) + _GAP_PX for row in rows)
        return max(heights - _GAP_PX, 0) + margins.top() + margins.bottom()

    def minimumSize(self) -> QSize:
        size = QSize(0, 0)
        for item in self._items:
            size = size.expandedTo(item.minimumSize())
        return size.grownBy(self.contentsMargins())

    def sizeHint(self) -> QSize:
        width = sum(item.sizeHint().width() + _GAP_PX for item in self._items)
        return self.minimumSize().expandedTo(QSize(width, 0))

    def setGeometry(self, rect: QRect) -> None:
        super().setGeometry(rect)
        room = rect.marginsRemoved(self.contentsMargins())
        top = room.top()
        for row in self._rows(room.width()):
            left, height = room.left(), max(item.sizeHint().height() for item in row)
            for item, width in zip(row, self._widths(row, room.width()), strict=True):
                item.setGeometry(QRect(left, top, width, height))
                left += width + _GAP_PX
            top += height + _GAP_PX

    def _rows(self, width: int) -> list[list[QLayoutItem]]:
        rows: list[list[QLayoutItem]] = []
        free = 0
        for item in self._items:
            if item.widget() and item.isEmpty():
                continue
            least = _least_px(item)
            if not rows or (least and least > free):
                rows.append([])
                free = width
            rows[-1].append(item)
            free -= least + _GAP_PX
        return rows

    def _widths(self, row: list[QLayoutItem], width: int) -> list[int]:
        """Each gets its least, then what it would like. The rest goes to those that stretch."""
        widths = [min(_least_px(item), width) for item in row]
        free = max(width - sum(widths) - _GAP_PX * (len(row) - 1), 0)
        for index, item in enumerate(row):
            more = min(max(item.sizeHint().width() - widths[index], 0), free)
            widths[index] += more
            free -= more
        stretching = [
            index
            for index, item in enumerate(row)
            if item.widget() in self._stretched
            or item.expandingDirections() & Qt.Orientation.Horizontal
            or (item.widget() and not item.sizeHint().width())
        ]
        for index in stretching:
            widths[index] += free // len(stretching)
        return widths
