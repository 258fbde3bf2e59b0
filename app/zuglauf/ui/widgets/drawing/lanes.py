"""The lanes of a canvas, which we paint ourselves, and their axes."""

from collections.abc import Callable
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QApplication, QGraphicsWidget

from zuglauf.ui.widgets.drawing.scale import Scale, pen
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme

Ticks = list[tuple[float, str]]


def small_font() -> QFont:
    font = QApplication.font()
    font.setPointSizeF(font.pointSizeF() * 0.9)
    return font


class Lane(pg.ViewBox):
    """A view box whose content is one function of a painter, in pixels."""

    # Qt asks for it at every turn, and its own needs no call into Python.
    boundingRect = QGraphicsWidget.boundingRect

    def __init__(self, draw: Callable[[QPainter, Scale], None], *, downwards: bool = False) -> None:
        super().__init__(enableMouse=False, enableMenu=False, defaultPadding=0, invertY=downwards)
        self._draw, self._downwards = draw, downwards
        self._shows: object = None
        self._is_changed = True
        self.setRange(xRange=(0, 1), yRange=(0, 1))
        for unused in self.childItems():  # Qt would visit them for every frame
            unused.hide()

    def prepareForPaint(self) -> None:
        """Skip pyqtgraph's preparation: a lane holds no items that would need its transform."""

    @property
    def mapping(self) -> Scale:
        ((left, right), (low, high)), size = self.viewRange(), self.size()
        bottom, top = (high, low) if self._downwards else (low, high)
        return Scale(left, right, bottom, top, max(size.width(), 1), max(size.height(), 1))

    def still_while(self, shows: object) -> None:
        """Let Qt keep the lane's picture until this is given something else."""
        if shows != self._shows:
            self._shows, self._is_changed = shows, True
            self.setCacheMode(self.CacheMode.DeviceCoordinateCache)
            self.update()

    def take_change(self) -> bool:
        """Whether it may look different since this was last asked."""
        was_changed, self._is_changed = self._is_changed, self._shows is None
        return was_changed

    def paint(self, painter: QPainter, *_: Any) -> None:
        scale = self.mapping
        painter.save()
        painter.setClipRect(QRectF(0, 0, scale.width, scale.height), Qt.ClipOperation.IntersectClip)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(small_font())
        with reporting_errors():
            self._draw(painter, scale)
        painter.restore()


class Axis(pg.AxisItem):
    """An axis whose ticks come from a function of its range and its length in pixels."""

    def __init__(
        self, side: str, lane: Lane, ticks: Callable[[float, float, float], Ticks]
    ) -> None:
        self._ticks = ticks
        self._labels: dict[float, str] = {}
        super().__init__(side, linkView=lane, maxTickLength=4)
        self.enableAutoSIPrefix(enable=False)  # or each new range would typeset an empty title
        self.setStyle(tickFont=small_font(), hideOverlappingLabels=True, textFillLimits=[(0, 2)])
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        with reporting_errors():
            self._labels = dict(self._ticks(min(low, high), max(low, high), max(size, 1)))
        return [(1.0, list(self._labels))]

    def tickStrings(self, values: list[float], *_: Any) -> list[str]:
        return [self._labels.get(value, "") for value in values]

    def restyle(self) -> None:
        self.setPen(pen(theme().faint))
        self.setTextPen(pen(theme().faint))

    def redraw(self) -> None:
        self.picture = None
        self.update()
