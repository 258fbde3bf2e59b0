"""Painting the trains of a graph, their blocking times and their conflicts."""

import math
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPainterPath, QTransform

from zuglauf.common.notation import format_time
from zuglauf.common.steps import multiples
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.support.arrays import Ints
from zuglauf.core.traffic.conflicts import conflict_span_m
from zuglauf.model.line import Line
from zuglauf.model.station import StationKind
from zuglauf.ui.graph.paths import Handle, Paths
from zuglauf.ui.widgets.drawing.lanes import Ticks, small_font
from zuglauf.ui.widgets.drawing.scale import Room, Scale, pen
from zuglauf.ui.widgets.look import icon, theme, tinted

_MOST_SMOOTH, _MOST_LABELS, _MOST_STAIRS, _MOST_CONFLICTS = 60, 150, 150, 150


def time_ticks(low_s: float, high_s: float, pixels: float, gap: int = 62) -> Ticks:
    least_s = (high_s - low_s) * gap / pixels
    step_s = next(
        (m * MINUTE for m in (1, 2, 5, 10, 15, 30, 60, 120, 180) if m * MINUTE >= least_s), 6 * HOUR
    )
    return [(time_s, format_time(time_s)) for time_s in multiples(step_s, low_s, high_s)]


def paint_ruling(painter: QPainter, scale: Scale, line: Line) -> None:
    colours = theme()
    for time_s, _ in time_ticks(scale.left, scale.right, scale.width, 18):
        painter.setPen(pen(tinted(colours.faint, 0.5) if time_s % HOUR == 0 else colours.grid))
        x = round(scale.px(time_s)) + 0.5
        painter.drawLine(QLineF(x, 0, x, scale.height))
    crowded = (
        sum(0 < scale.py(s.position_m) < scale.height for s in line.stations) > scale.height / 16
    )
    for station in line.stations:
        major = station.kind == StationKind.STATION
        painter.setPen(
            pen(
                tinted(colours.faint, 0.2 if crowded else 0.6),
                1,
                Qt.PenStyle.SolidLine if major else Qt.PenStyle.DotLine,
            )
        )
        y = round(scale.py(station.position_m)) + 0.5
        painter.drawLine(QLineF(0, y, scale.width, y))


def paint_paths(
    painter: QPainter, paths: Paths, which: Ints, width: float, colour: QColor | None = None
) -> None:
    (xs, ys), rows, timed_trains = paths.pixels, paths.shown[0], paths.result.timed_trains
    smooth = len(which) <= _MOST_SMOOTH
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(which) <= 6 * _MOST_SMOOTH)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    groups: dict[str, list[int]] = {}
    along = paths.result.traffic.runs_along[rows[which]].tolist()
    for path, runs in zip(which.tolist(), along, strict=True):
        key = timed_trains[rows[path]].train.category_id if runs else ""
        groups.setdefault(key, []).append(path)
    for group in groups.values():
        # A NaN at the end of each train parts it from the next.
        x = np.pad(xs[group], ((0, 0), (0, 1)), constant_values=np.nan).ravel()
        y = np.tile(np.append(ys, np.nan), len(group))
        painter.setPen(
            pen(paths.colour(group[0]) if colour is None else colour, width if smooth else 1)
        )
        painter.drawPath(pg.arrayToQPath(x, y, connect="finite"))


def paint_trains(
    painter: QPainter, paths: Paths, train_ids: tuple[str, ...], selected: tuple[str, ...]
) -> Room:
    """Paint trains with their numbers, the selected ones bold. Returns what the numbers took."""
    if not train_ids:
        return Room()
    which, chosen = paths.of_trains(train_ids), set(selected)
    is_bold = np.isin(which, paths.of_trains(tuple(each for each in train_ids if each in chosen)))
    paint_paths(painter, paths, which[~is_bold], 1.4)
    paint_paths(painter, paths, which[is_bold], 2.6)
    return paint_numbers(painter, paths, which)


def paint_handles(painter: QPainter, handles: list[Handle]) -> None:
    colours = theme()
    painter.setPen(pen(colours.ink))
    for handle in handles:
        painter.setBrush(colours.ink if handle.pinned else colours.paper)
        painter.drawEllipse(handle.point, 3, 3)


def paint_numbers(
    painter: QPainter, paths: Paths, which: Ints, clear_of: Ints | None = None
) -> Room:
    """Write each train's number along its longest run in view that has room.

    Room is left for the numbers of `clear_of`. Returns what the numbers have taken.
    """
    (xs, ys), scale, room = paths.pixels, paths.scale, Room()
    ascent, base = painter.fontMetrics().ascent(), painter.transform()
    reserved, own = (
        each[:: len(each) // _MOST_LABELS + 1].tolist()
        for each in (which[:0] if clear_of is None else clear_of, which)
    )
    xs, within = xs[reserved + own], QRectF(0, 0, scale.width, scale.height)
    middles_x, middles_y = (xs[:, 1:] + xs[:, :-1]) / 2, (ys[1:] + ys[:-1]) / 2
    seen = (middles_x > 0) & (middles_x < scale.width) & (middles_y > 0)
    seen &= middles_y < scale.height
    across, down = np.diff(xs), np.diff(ys)
    longest = np.argsort(-down * seen)[:, :4].tolist()
    angles = np.arctan(down / np.where(across == 0, 1e-9, across))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for nth, (path, count) in enumerate(zip(reserved + own, seen.sum(1).tolist(), strict=True)):
        outline, width = _outline(paths.result.timed_trains[paths.shown[0][path]].train.number)
        for run in longest[nth][:count]:
            turn = QTransform.fromTranslate(middles_x.item(nth, run), middles_y.item(run))
            turn.rotateRadians(angles.item(nth, run))
            box = turn.mapRect(QRectF(-width / 2, -ascent, width, ascent - 2))
            if within.contains(box) and room.take(box):
                if nth >= len(reserved):
                    painter.setTransform(turn * base)
                    painter.fillPath(outline, paths.colour(path))
                break
    painter.setTransform(base)
    return room


@lru_cache(maxsize=4 * _MOST_LABELS)
def _outline(number: str) -> tuple[QPainterPath, int]:
    """A number and its width. As text, Qt would make its glyphs anew for every angle."""
    outline, width = QPainterPath(), QFontMetrics(small_font()).horizontalAdvance(number)
    outline.addText(-width / 2, -3, small_font(), number)
    return outline, width


def paint_stairs(painter: QPainter, paths: Paths, which: Ints) -> None:
    traffic, scale, (rows, moved_s) = paths.result.traffic, paths.scale, paths.shown
    edges = [
        scale.py(position_m)
        for position_m in traffic.layout.positions_m[traffic.layout.ends].tolist()
    ]
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, on=False)
    for path in which[:_MOST_STAIRS].tolist():
        painter.setPen(pen(tinted(paths.colour(path), 0.4)))
        painter.setBrush(tinted(paths.colour(path), 0.13))
        starts, ends = (traffic.occupancy.blocked[rows[path]] + moved_s[path]).tolist()
        painter.drawRects(
            [
                QRectF(
                    QPointF(scale.px(start), edges[block]), QPointF(scale.px(end), edges[block + 1])
                )
                for block, (start, end) in enumerate(zip(starts, ends, strict=True))
                if start < end
            ]
        )


class ConflictBox(NamedTuple):
    """Where a conflict is marked."""

    nth: int  # among the line's conflicts
    edges: tuple[float, float, float, float]  # left, top, right and bottom

    @property
    def rect(self) -> QRectF:
        left, top, right, bottom = self.edges
        return QRectF(left, top, right - left, bottom - top)


def conflict_boxes(paths: Paths, among: NDArray[np.bool_] | None = None) -> list[ConflictBox]:
    """The boxes of the conflicts in view, or of some of them."""
    conflicts, scale, boxes = paths.result.conflicts, paths.scale, []
    traffic, s_per_pixel = paths.result.traffic, scale.x_per_pixel

    @cache
    def top_and_bottom(kind: int, place: int) -> tuple[float, float]:
        first_m, last_m = conflict_span_m(traffic, kind, place)
        return scale.py(first_m) - 3, scale.py(last_m) + 3

    for days_on in range(math.floor(scale.left / DAY), math.ceil(scale.right / DAY)):
        starts = conflicts["time_s"] + (days_on * DAY - scale.left)
        ends = starts + np.minimum(conflicts["overlap_s"], conflicts["lead_s"])
        seen = (starts < scale.right - scale.left) & (ends > 0)
        if among is not None:
            seen &= among
        if paths.day is not None:
            seen &= conflicts["days"] >> (paths.day + days_on) % 7 & 1 > 0
        if paths.hidden:
            seen &= paths.passing[conflicts["earlier"]] | paths.passing[conflicts["later"]]
        (indices,) = seen.nonzero()
        indices = indices[:: len(indices) // _MOST_CONFLICTS + 1]
        columns = (
            c[indices].tolist() for c in (starts, ends, conflicts["kind"], conflicts["place"])
        )
        for nth, start, end, kind, place in zip(indices.tolist(), *columns, strict=True):
            top, bottom = top_and_bottom(kind, place)
            edges = start / s_per_pixel - 2, top, end / s_per_pixel + 2, bottom
            boxes.append(ConflictBox(nth, edges))
    return boxes


def paint_conflicts(painter: QPainter, boxes: Iterable[ConflictBox], room: Room) -> None:
    """Mark conflicts, each with a sign where that has `room`."""
    colour = theme().error
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, on=False)
    painter.setPen(pen(colour, 1, Qt.PenStyle.DashLine))
    painter.setBrush(tinted(colour, 0.2))
    for box in (each.rect for each in boxes):
        painter.drawRect(box)
        if room.take(sign := QRectF(box.right() + 1, box.center().y() - 8, 16, 16)):
            icon("error", colour).paint(painter, sign.toRect())
