"""What the grid's heads share. They stay in view, and keep their pictures."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import (
    QColor,
    QPainter,
    QPixmap,
)
from PySide6.QtWidgets import QHeaderView, QWidget

from zuglauf.ui.timetable.grid.model import GridModel
from zuglauf.ui.widgets.cell_table import LEFT, RIGHT
from zuglauf.ui.widgets.look import theme

_Part = TypeVar("_Part")


def write_line(
    painter: QPainter, box: QRect, left: str, right: str = "", right_colour: QColor | None = None
) -> None:
    """Write a line of a head. The text on the left gives way to that on the right."""
    metrics = painter.fontMetrics()
    right_px = max(box.width() // 2, box.width() - metrics.horizontalAdvance(left) - 5)
    right = metrics.elidedText(right, Qt.TextElideMode.ElideRight, right_px)
    room = box.width() - metrics.horizontalAdvance(right) - 5 * bool(right)
    painter.drawText(box, LEFT, metrics.elidedText(left, Qt.TextElideMode.ElideMiddle, room))
    if right_colour is not None:
        painter.setPen(right_colour)
    painter.drawText(box, RIGHT, right)


class PictureHeader(QHeaderView):
    """A row or column of heads, each a picture that is made anew only when it has changed."""

    def __init__(self, side: Qt.Orientation, model: GridModel, parent: QWidget) -> None:
        super().__init__(side, parent)
        self._model = model
        self._pictures: dict[object, QPixmap] = {}
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def paint_parts(
        self, parts: Iterable[tuple[QRect, _Part]], paint: Callable[[QPainter, QRect, _Part], None]
    ) -> None:
        old, self._pictures, ratio = self._pictures, {}, self.devicePixelRatioF()
        with QPainter(self.viewport()) as painter:
            for box, part in parts:
                key = (part, box.width(), box.height(), ratio, theme().dark)
                if (picture := old.get(key)) is None:
                    picture = QPixmap(box.size() * ratio)
                    picture.setDevicePixelRatio(ratio)
                    picture.fill(self.palette().window().color())
                    with QPainter(picture) as still:
                        still.setFont(self.font())
                        paint(still, QRect(QPoint(), box.size()), part)
                self._pictures[key] = picture
                painter.drawPixmap(box.topLeft(), picture)
