"""A proposed timetable, drawn over the greyed present one."""

from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.ui.calendars.restriction_painting import paint_restrictions
from zuglauf.ui.document import Document
from zuglauf.ui.graph import painting
from zuglauf.ui.graph.paths import Paths
from zuglauf.ui.preview import Preview
from zuglauf.ui.widgets.drawing.scale import Room, Scale, pen
from zuglauf.ui.widgets.look import theme, tinted


def preview_paths(document: Document, scale: Scale) -> Paths | None:
    """The proposal's trains in view."""
    preview = document.preview
    result = preview.analysis.lines.get(document.line.id) if preview else None
    return Paths(result, scale, document.filter.day) if result and result.timed_trains else None


def paint_preview(
    painter: QPainter, scale: Scale, document: Document, present: Paths | None, *, stairs: bool
) -> None:
    """Paint the whole plot: trains as they are in grey, as proposed in colour, changed in bold."""
    preview, colours = document.preview, theme()
    assert preview is not None
    painting.paint_ruling(painter, scale, document.line)
    paint_restrictions(painter, scale, document)
    if present:
        grey = tinted(colours.faint, 0.45)
        painting.paint_paths(painter, present, np.arange(len(present.shown[0])), 1.2, grey)
    if paths := preview_paths(document, scale):
        every, changed = np.arange(len(paths.shown[0])), paths.of_trains(preview.changed_ids)
        others = np.setdiff1d(every, changed)
        painting.paint_stairs(painter, paths, every[: len(every) * stairs])
        painting.paint_conflicts(painter, painting.conflict_boxes(paths), Room())
        painting.paint_paths(painter, paths, others, 1.2)
        painting.paint_paths(painter, paths, changed, 2.2)
        painting.paint_numbers(painter, paths, np.concatenate((changed, others)))
        _paint_works(painter, scale, document.line, paths.result.traffic.layout.line)
    _paint_caption(painter, scale, preview)


def _paint_works(painter: QPainter, scale: Scale, present: Line, proposed: Line) -> None:
    """Mark the stations that the proposal adds or alters, and the sections that it doubles."""
    for one, other in pairwise(proposed.stations):
        middle_m = (one.position_m + other.position_m) / 2
        was, now = (
            any(each.start_m < middle_m < each.end_m for each in line.double_track)
            for line in (present, proposed)
        )
        if now and not was:
            top, bottom = scale.py(one.position_m), scale.py(other.position_m)
            painter.fillRect(QRectF(0, top, scale.width, bottom - top), tinted(theme().accent, 0.1))
    before = set(present.stations)
    for station in proposed.stations:
        if station not in before:
            y = scale.py(station.position_m)
            painter.setPen(pen(theme().accent, 1.5, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(0, y, scale.width, y))
            _paint_tag(painter, QPointF(4, y), station.name, scale.width / 2)


def _paint_caption(painter: QPainter, scale: Scale, preview: Preview) -> None:
    text = preview.caption or tr("Preview, not yet applied")
    _paint_tag(painter, QPointF(4, painter.fontMetrics().height() / 2 + 3), text, scale.width - 20)


def _paint_tag(painter: QPainter, left: QPointF, text: str, widest: float) -> None:
    metrics = painter.fontMetrics()
    text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, round(widest))
    width, height = metrics.horizontalAdvance(text) + 12, metrics.height() + 2
    box = QRectF(left.x(), left.y() - height / 2, width, height)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme().accent)
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(theme().paper)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def explain_preview(document: Document, scale: Scale, px: float, py: float) -> list[str]:
    """The number of the proposed train at a point."""
    paths = preview_paths(document, scale)
    if paths is None or (path := paths.nearest(px, py, 6)) is None:
        return []
    return [paths.result.timed_trains[paths.shown[0][path]].train.number]
