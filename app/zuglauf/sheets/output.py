"""Painting pages: on a screen, a printer or into a file."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QSizeF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import replacing
from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress, no_progress
from zuglauf.sheets.fonts import UNITS_PER_MM, font
from zuglauf.sheets.page import Page, Stroke, Text


def paint_page(painter: QPainter, page: Page, dots_per_mm: float) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(dots_per_mm / UNITS_PER_MM, dots_per_mm / UNITS_PER_MM)
    style = None
    for stroke in page.strokes:
        if stroke[1:] != style:
            style = stroke[1:]
            _use(painter, stroke)
        polygon = QPolygonF([QPointF(x * UNITS_PER_MM, y * UNITS_PER_MM) for x, y in stroke.points])
        if stroke.fill:
            painter.drawPolygon(polygon)
        else:
            painter.drawPolyline(polygon)
    look = None
    for text in page.texts:
        if (text.size_pt, text.bold, text.colour) != look:
            look = (text.size_pt, text.bold, text.colour)
            painter.setFont(font(text.size_pt, text.bold))
            painter.setPen(QColor(text.colour))
        _draw_text(painter, text)
    painter.restore()


def _use(painter: QPainter, stroke: Stroke) -> None:
    pen = QPen(QColor(stroke.colour), stroke.width_mm * UNITS_PER_MM)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if stroke.dashes_mm:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([dash / stroke.width_mm for dash in stroke.dashes_mm])
    painter.setPen(pen if stroke.width_mm else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(QBrush(QColor(stroke.fill)) if stroke.fill else QBrush())


def _draw_text(painter: QPainter, text: Text) -> None:
    anchor = QPointF(text.x * UNITS_PER_MM, text.y * UNITS_PER_MM)
    start = QPointF(-text.align * text.width * UNITS_PER_MM, 0)
    if not text.angle:
        painter.drawText(anchor + start, text.text)
        return
    painter.save()
    painter.translate(anchor)
    painter.rotate(-text.angle)
    painter.drawText(start, text.text)
    painter.restore()


def page_layout(page: Page) -> QPageLayout:
    short, long = sorted((page.width_mm, page.height_mm))
    upright = page.height_mm == long
    return QPageLayout(
        QPageSize(QSizeF(short, long), QPageSize.Unit.Millimeter),
        QPageLayout.Orientation.Portrait if upright else QPageLayout.Orientation.Landscape,
        QMarginsF(),
    )


def print_pages(
    pages: Sequence[Page], device: QPagedPaintDevice, progress: Progress = no_progress
) -> None:
    """At true size, from the paper's corner."""
    painter = QPainter()
    try:
        for number, page in enumerate(pages):
            progress(number, len(pages))
            layout = page_layout(page)
            layout.setMode(QPageLayout.Mode.FullPageMode)
            device.setPageLayout(layout)
            if not (device.newPage() if number else painter.begin(device)):
                raise ZuglaufError(tr("The printer did not take the page."))
            paint_page(painter, page, device.logicalDpiX() / 25.4)
    finally:
        if painter.isActive():
            painter.end()


def write_pdf(
    pages: Sequence[Page], path: Path, title: str, progress: Progress = no_progress
) -> None:
    # Into memory first: Qt does not report a failed write to a file.
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(round(25.4 * UNITS_PER_MM))
    writer.setTitle(title)
    writer.setCreator("Zuglauf")
    print_pages(pages, writer, progress)
    with replacing(path) as draft:
        draft.write_bytes(buffer.data().data())
