"""The lanes of a canvas, which we paint ourselves, and their axes."""

from collections.abc import Callable
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QApplication, QGraphicsWidget, QSizePolicy

from zuglauf.ui.widgets.drawing.scale import Scale, pen
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme

Ticks = list[tuple[float, str]]
Range = tuple[float, float]


def small_font() -> QFont:
    font = QApplication.font()
    font.setPointSizeF(font.pointSizeF() * 0.9)
    return font


def _ordered(ends: Range, before: Range) -> Range:
    """Lowest first. Ends that coincide become the middle of a range as long as that `before`."""
    low, high = sorted(map(float, ends))
    if high - low > 1e-12 * abs(high):
        return low, high
    half = max((before[1] - before[0]) / 2, 1e-12 * abs(high))
    return low - half, high + half


class Lane(QGraphicsWidget):
    """A box of a canvas that shows a range of values, and is painted by one function, in pixels.

    pyqtgraph's ViewBox takes several times as long to make, and a window has dozens.
    """

    range_changed = Signal()

    def __init__(self, draw: Callable[[QPainter, Scale], None], *, downwards: bool = False) -> None:
        super().__init__()
        self._draw, self._downwards = draw, downwards
        self.xs: Range = 0.0, 1.0
        self.ys: Range = 0.0, 1.0
        self._shows: object = None
        self._is_changed = True
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setZValue(-1)  # below the axes

    def show_range(self, xs: Range | None = None, ys: Range | None = None) -> None:
        """Show the values between these ends. What is not given stays."""
        shown = _ordered(xs or self.xs, self.xs), _ordered(ys or self.ys, self.ys)
        if shown != (self.xs, self.ys):
            self.xs, self.ys = shown
            self.update()
            self.range_changed.emit()

    @property
    def mapping(self) -> Scale:
        size = self.size()
        bottom, top = self.ys[:: -1 if self._downwards else 1]
        return Scale(*self.xs, bottom, top, max(size.width(), 1), max(size.height(), 1))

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
        self._lane, self._ticks = lane, ticks
        self._labels: dict[float, str] = {}
        super().__init__(side, maxTickLength=4)
        self.enableAutoSIPrefix(enable=False)  # or each new range would typeset an empty title
        self.setStyle(tickFont=small_font(), hideOverlappingLabels=True, textFillLimits=[(0, 2)])
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)
        lane.range_changed.connect(self._follow_lane)
        self._follow_lane()

    def _follow_lane(self) -> None:
        scale = self._lane.mapping
        is_across = self.orientation in ("top", "bottom")
        ends = [scale.left, scale.right] if is_across else [scale.bottom, scale.top]
        if ends != self.range:
            self.setRange(*ends)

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
