"""A chart of a few curves, with a legend."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QWheelEvent

from zuglauf.common.measures import Quantity
from zuglauf.common.steps import round_step
from zuglauf.core.support.arrays import Floats
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.drawing.canvas import Canvas
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, Ticks, small_font
from zuglauf.ui.widgets.drawing.scale import Room, Scale, pen, value_ticks
from zuglauf.ui.widgets.look import theme, tinted

_ROW_PX, _HEADROOM_PX = 24, 9  # the least between two figures, and above the last


class Series(NamedTuple):
    """One curve of a chart, and how it is drawn."""

    xs: Floats
    ys: Floats
    colour: QColor
    width: float = 1.8
    style: Qt.PenStyle = Qt.PenStyle.SolidLine
    label: str = ""  # written along the curve
    legend: str = ""  # or in the corner


class Chart(Canvas):
    """Draws a few `Series` on a pair of axes."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self.series: Sequence[Series] = ()
        self.units = (Quantity(), Quantity())
        self.plot = Lane(self.paint_chart)
        self.lanes = [self.plot]
        self.axes = [
            Axis(side, self.plot, partial(self._ticks, i))
            for i, side in enumerate(("bottom", "left"))
        ]
        metrics = QFontMetrics(small_font())
        self.axes[0].setHeight(metrics.height() + 5)
        self._top_to_label: float | None = None
        self._digits = 0
        self._make_room_for(0)
        self.ci.addItem(self.axes[1], 0, 0)
        self.ci.addItem(self.plot, 0, 1)
        self.ci.addItem(self.axes[0], 1, 1)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumSize(120, 90)
        self.plot.geometryChanged.connect(self._label_to_the_top)
        self.restyle()

    def show_series(
        self,
        series: Sequence[Series],
        units: tuple[Quantity, Quantity],
        right: float,
        top: float,
        bottom: float = 0,
        *,
        left: float = 0,
        round_top: bool = False,
    ) -> None:
        """Show these curves. With `round_top` the axis goes on to a figure at or above `top`."""
        self.series, self.units = series, units
        if not self.drag:
            self.plot.show_range((left, right), (bottom, top))
            self._make_room_for(max(top, -10 * bottom))  # a digit more, for the sign
            self._top_to_label = top if round_top else None
            self._label_to_the_top()
        for axis in self.axes:
            axis.redraw()
        self.redraw()

    def _make_room_for(self, top: float) -> None:
        """An axis silently leaves out the figures that are too wide for it."""
        digits = max(len(self.units[1].rounded(0).figure(top)), 4)
        if digits != self._digits:
            self._digits = digits
            self.axes[1].setWidth(QFontMetrics(small_font()).horizontalAdvance("0" * digits) + 12)

    def _label_to_the_top(self) -> None:
        if (least := self._top_to_label) is None:
            return
        pixels, unit = max(self.plot.mapping.height, 3 * _ROW_PX), self.units[1].scale
        step, top = 0.0, least
        while (wider := unit * round_step(top / unit * _ROW_PX / pixels)) > step:
            step = wider  # a longer axis may have wider steps
            top = math.ceil(least / step) * step / (1 - _HEADROOM_PX / pixels)
        self._make_room_for(top)
        self.plot.show_range(ys=(0, top))

    def _ticks(self, axis: int, low: float, high: float, pixels: float) -> Ticks:
        return value_ticks(self.units[axis].scale, low, high, pixels, _ROW_PX if axis else 26)

    def paint_chart(self, painter: QPainter, scale: Scale) -> None:
        colours, room, metrics = theme(), Room(), painter.fontMetrics()
        painter.setPen(pen(colours.grid))
        for x, _ in self._ticks(0, scale.left, scale.right, scale.width):
            painter.drawLine(QLineF(scale.px(x), 0, scale.px(x), scale.height))
        for y, _ in self._ticks(1, scale.bottom, scale.top, scale.height):
            painter.drawLine(QLineF(0, scale.py(y), scale.width, scale.py(y)))
        for each in self.series:
            painter.setPen(pen(each.colour, each.width, each.style))
            painter.drawPolyline(
                scale.polygon(each.xs, np.minimum(each.ys, 3 * scale.top - 2 * scale.bottom))
            )

        def write(text: str, at: QPointF, colour: QColor, *, right: bool = False) -> bool:
            text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, int(scale.width) - 34)
            box = QRectF(at.x(), at.y(), metrics.horizontalAdvance(text) + 4, metrics.height() - 2)
            box.translate(-box.width() * right, 0)
            if not QRectF(0, 0, scale.width, scale.height).contains(box) or not room.take(box):
                return False
            painter.fillRect(box, tinted(colours.paper, 0.75))
            painter.setPen(colour)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
            return True

        write(self.units[1].unit, QPointF(1, 0), colours.faint)
        write(
            self.units[0].unit,
            QPointF(scale.width, scale.height - metrics.height()),
            colours.faint,
            right=True,
        )
        for row, each in enumerate(each for each in self.series if each.legend):
            write(
                each.legend,
                QPointF(scale.width, row * (metrics.height() - 2)),
                each.colour,
                right=True,
            )
        for each in (each for each in self.series if each.label and len(each.xs)):
            for share in (0.02, 0.15, 0.3, 0.45, 0.6, 0.75, 0.85):
                x = each.xs[0] + share * (each.xs[-1] - each.xs[0])
                at = scale.point(x, min(float(np.interp(x, each.xs, each.ys)), 3 * scale.top))
                if write(each.label, at - QPointF(0, metrics.height() - 1), each.colour):
                    break

    def readout(self) -> str:
        if self.pointer is None:
            return ""
        figures = zip(self.units, (self.pointer.x, self.pointer.y), strict=True)
        return super().readout() or "  ".join(
            unit.rounded(0).text(value) for unit, value in figures
        )

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
