"""Pictures that are kept, so that a frame costs only what has changed."""

import math
from collections.abc import Callable, Sequence

from PySide6.QtCore import QPoint, QRect, QRectF
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion
from PySide6.QtWidgets import QGraphicsView

from zuglauf.ui.widgets.drawing.lanes import Lane, small_font
from zuglauf.ui.widgets.look import theme

LanePart = tuple[Lane, QRectF]  # in the lane's pixels


def picture_of(
    width: float, height: float, ratio: float, ground: QColor, draw: Callable[[QPainter], None]
) -> QPixmap:
    """Paint a layer of a lane by itself."""
    picture = QPixmap(round(width * ratio), round(height * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(ground)
    with QPainter(picture) as painter:
        painter.setFont(small_font())
        draw(painter)
    return picture


class Still:
    """The picture of a whole canvas, in which parts of lanes can be painted anew.

    That goes past Qt's scene, whose visit to every item costs as much as the painting.
    """

    def __init__(self, view: QGraphicsView, main: Lane) -> None:
        self._view, self._main, self._layout = view, main, object()
        self.picture = QPixmap()

    def renew(self, parts: Sequence[LanePart]) -> QRegion:
        """Paint these parts, or everything if the main lane has moved. Says what it painted."""
        port, main, to_port = self._view.viewport(), self._main, self._view.viewportTransform()
        whole, ratio = port.rect(), port.devicePixelRatioF()
        if (layout := (whole, ratio, theme(), main.geometry(), main.mapping)) != self._layout:
            self._layout, self.picture = layout, QPixmap(whole.size() * ratio)
            self.picture.setDevicePixelRatio(ratio)
            with QPainter(self.picture) as painter:
                QGraphicsView.render(self._view, painter, QRectF(whole), whole)
            return QRegion(whole)
        painted = QRegion()
        with QPainter(self.picture) as painter:
            for lane, part in parts:
                placing = lane.deviceTransform(to_port)
                box = _within(placing.mapRect(part))
                painted += box
                painter.setClipRect(box)
                painter.fillRect(box, theme().paper)
                painter.setTransform(placing)
                lane.paint(painter)
                painter.resetTransform()
            painter.setClipRegion(painted)
            painter.setTransform(to_port)
            self._view.drawForeground(painter, QRectF(whole))
        return painted


def _within(box: QRectF) -> QRect:
    """Its whole pixels: a lane shares the others with its neighbour."""
    first = QPoint(math.ceil(box.left()), math.ceil(box.top()))
    return QRect(first, QPoint(math.floor(box.right()) - 1, math.floor(box.bottom()) - 1))
