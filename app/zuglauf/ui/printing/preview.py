"""Pages on the screen, painted just as they are printed."""

from bisect import bisect_right
from itertools import accumulate

from PySide6.QtCore import QPoint, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from zuglauf.common.i18n import tr
from zuglauf.sheets.paper.output import paint_page
from zuglauf.sheets.paper.page import Page
from zuglauf.ui.widgets.guard import reporting_errors

_GAP_PX = 12
_DESK = QColor("#565c66")
_LARGEST_FITTED_PX_PER_MM = 4.0


class Preview(QAbstractScrollArea):
    """Shows a sheet's pages, to scroll and zoom."""

    turned = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.pages: list[Page] = []
        self.message = ""  # in the place of pages
        self._zoom, self._px_per_mm, self._tops = 1.0, 1.0, [_GAP_PX]
        self.verticalScrollBar().valueChanged.connect(self.turned)

    @property
    def page_number(self) -> int:
        middle = self.verticalScrollBar().value() + self.viewport().height() // 3
        return min(max(bisect_right(self._tops, middle), 1), len(self.pages))

    def show_pages(self, pages: list[Page], message: str = "") -> None:
        self.pages, self.message = pages, message
        self._lay_out()
        self.turned.emit()

    def zoom(self, factor: float | None) -> None:
        """Set the zoom. None fits the pages' width."""
        self._zoom = min(max(self._zoom * factor, 0.25), 16) if factor else 1.0
        bars = (self.horizontalScrollBar(), self.verticalScrollBar())
        shares = [(b.value() + b.pageStep() / 2) / (b.maximum() + b.pageStep()) for b in bars]
        self._lay_out()
        for bar, share in zip(bars, shares, strict=True):
            bar.setValue(round(share * (bar.maximum() + bar.pageStep()) - bar.pageStep() / 2))

    def _lay_out(self) -> None:
        room = self.viewport().size()
        widest_mm = max((page.width_mm for page in self.pages), default=210)
        fitted = min(max(room.width() - 2 * _GAP_PX, 50) / widest_mm, _LARGEST_FITTED_PX_PER_MM)
        self._px_per_mm = scale = fitted * self._zoom
        heights = (round(page.height_mm * scale) + _GAP_PX for page in self.pages)
        self._tops = list(accumulate(heights, initial=_GAP_PX))
        for bar, whole, seen in (
            (self.horizontalScrollBar(), int(widest_mm * scale) + 2 * _GAP_PX, room.width()),
            (self.verticalScrollBar(), self._tops[-1], room.height()),
        ):
            bar.setRange(0, max(whole - seen, 0))
            bar.setPageStep(max(seen, 1))
            bar.setSingleStep(40)
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1.25 ** (event.angleDelta().y() / 120))
        else:
            super().wheelEvent(event)

    @reporting_errors()
    def paintEvent(self, event: QPaintEvent) -> None:
        room, scale = self.viewport().rect(), self._px_per_mm
        across, down = self.horizontalScrollBar(), self.verticalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(room, _DESK)
            painter.setPen(QColor("white"))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(room.adjusted(40, 0, -40, 0), flags, self.message)
            for page, top in zip(self.pages, self._tops, strict=False):
                paper = QRectF(0, 0, page.width_mm * scale, page.height_mm * scale)
                if -paper.height() < top - down < room.height():
                    left = (room.width() + across.maximum() - paper.width()) / 2 - across.value()
                    painter.save()
                    painter.translate(QPoint(round(left), top - down))
                    painter.fillRect(paper, QColor("white"))
                    paint_page(painter, page, scale)
                    painter.restore()
