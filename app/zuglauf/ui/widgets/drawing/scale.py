"""From a view's values to its pixels, and labels that keep out of each other's way."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from zuglauf.common.notation import format_number
from zuglauf.common.steps import multiples, round_step
from zuglauf.core.support.arrays import Floats
from zuglauf.ui.widgets.look import theme


@dataclass(frozen=True)
class Scale:
    """Maps the values that a lane shows to its pixels, and back."""

    left: float
    right: float
    bottom: float
    top: float
    width: float
    height: float

    @property
    def x_per_pixel(self) -> float:
        return (self.right - self.left) / self.width

    @property
    def y_per_pixel(self) -> float:
        return (self.top - self.bottom) / self.height

    def px(self, x: float) -> float:
        return (x - self.left) / self.x_per_pixel

    def py(self, y: float) -> float:
        return (self.top - y) / self.y_per_pixel

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.px(x), self.py(y))

    def x(self, px: float) -> float:
        return self.left + px * self.x_per_pixel

    def y(self, py: float) -> float:
        return self.top - py * self.y_per_pixel

    def polygon(self, xs: Floats, ys: Floats) -> QPolygonF:
        if not len(xs):
            return QPolygonF()
        polygon: QPolygonF = pg.functions.create_qpolygonf(len(xs))
        pixels = pg.functions.ndarray_from_qpolygonf(polygon)
        pixels[:, 0] = (xs - self.left) / self.x_per_pixel
        pixels[:, 1] = (self.top - ys) / self.y_per_pixel
        return polygon

    def cropped(self, xs: Floats, ys: Floats) -> tuple[Floats, Floats]:
        """The part of a curve with rising xs that is in view, cut at the view's edges."""
        xs, ys = curve_between(xs, ys, self.left, self.right)
        if len(xs) > 4 * self.width:  # more points than anyone could see
            keep = np.r_[True, np.diff((xs * 2 / self.x_per_pixel).astype(int)) > 0]
            keep[-1] = True
            return xs[keep], ys[keep]
        return xs, ys

    def span(self, start: float, end: float) -> QRectF:
        """The full height between two xs, cut just outside the view."""
        left, right = max(self.px(start), -5), min(self.px(end), self.width + 5)
        return QRectF(left, 0, right - left, self.height)


def curve_between(xs: Floats, ys: Floats, left: float, right: float) -> tuple[Floats, Floats]:
    left, right = max(left, xs[0]), min(right, xs[-1])
    if right <= left:
        return xs[:0], ys[:0]
    under = slice(xs.searchsorted(left, "right") - 1, xs.searchsorted(right) + 1)
    cut = xs[under].astype(float)
    cut[0], cut[-1] = left, right
    return cut, np.interp(cut, xs[under], ys[under])


@lru_cache(maxsize=64)
def value_ticks(
    scale: float, low: float, high: float, pixels: float, gap: int = 32
) -> list[tuple[float, str]]:
    """Round figures in a unit of this `scale`, clear of the lane's edges."""
    step, margin = round_step((high - low) / scale * gap / pixels), 7 * (high - low) / pixels
    figures = multiples(step, (low + margin) / scale, (high - margin) / scale)
    return [(figure * scale, format_number(figure, 3)) for figure in figures]


def pen(colour: QColor, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    """A pen of this colour and width. It is shared: do not change it."""
    return _pen(colour.rgba(), width, style)


@lru_cache(maxsize=512)
def _pen(rgba: int, width: float, style: Qt.PenStyle) -> QPen:
    colour = QColor.fromRgba(rgba)
    return QPen(colour, width, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.BevelJoin)


def draw_rules(painter: QPainter, scale: Scale, ticks: Iterable[tuple[float, str]]) -> None:
    """Draw grid lines across the lane."""
    colour, width = theme().grid, math.ceil(scale.width)
    for value, _ in ticks:
        painter.fillRect(0, round(scale.py(value)), width, 1, colour)


def draw_curve(painter: QPainter, polygon: QPolygonF, colour: QColor, width: int = 2) -> None:
    """Draw a curve; a long one as hairlines side by side, as Qt strokes a wide pen slowly."""
    if polygon.size() < 60:
        painter.setPen(pen(colour, width))
        painter.drawPolyline(polygon)
        return
    painter.setPen(pen(colour))
    reach = (width - 1) / 2
    for dx, dy in ((-reach, -reach), (reach, reach), (-reach, reach), (reach, -reach)):
        painter.drawPolyline(polygon.translated(dx * 0.8, dy * 0.8))


def draw_fitting(painter: QPainter, box: QRectF, texts: Iterable[str]) -> None:
    """The first of these texts that fits the box, if any does."""
    if box.width() > 9:
        metrics = painter.fontMetrics()
        fitting = (text for text in texts if metrics.horizontalAdvance(text) + 5 <= box.width())
        if text := next(fitting, ""):
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


class Room:
    """The places that labels have taken."""

    def __init__(self) -> None:
        self._taken: list[QRectF] = []

    def copy(self) -> "Room":
        other = Room()
        other._taken = self._taken[:]
        return other

    def take(self, box: QRectF) -> bool:
        if any(map(box.intersects, self._taken)):
            return False
        self._taken.append(box)
        return True
