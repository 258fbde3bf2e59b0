"""The grid's heads, which stay in view: each train's particulars, and each station's."""

from typing import Any

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPolygonF
from PySide6.QtWidgets import QHeaderView, QToolTip, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.measures import WHOLE_TONNES
from zuglauf.common.notation import EVERY_DAY, format_days, format_minutes
from zuglauf.core.findings import slot_text
from zuglauf.model.line import StationKind
from zuglauf.model.train import Train
from zuglauf.ui.timetable.grid_model import GridModel, field_names
from zuglauf.ui.widgets.canvas import small_font
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import icon, theme, tinted, tooltip

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def _write(painter: QPainter, box: QRect, left: str, right: str = "") -> None:
    """The text on the left gives way to that on the right."""
    metrics = painter.fontMetrics()
    right = metrics.elidedText(right, Qt.TextElideMode.ElideRight, box.width() * 2 // 3)
    room = box.width() - metrics.horizontalAdvance(right) - 5 * bool(right)
    painter.drawText(box, _LEFT, metrics.elidedText(left, Qt.TextElideMode.ElideMiddle, room))
    painter.drawText(box, _RIGHT, right)


class TrainHeader(QHeaderView):
    def __init__(self, model: GridModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self._model = model
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def _row_height(self) -> int:
        return self.fontMetrics().height() - 2

    def sizeHint(self) -> QSize:
        return QSize(100, 4 * self._row_height() + 8)

    def particulars(self, train: Train) -> tuple[str, str, str, str]:
        """Locomotive and load; journey time and slot load."""
        document, working = self._model.document, self._model.working(train)
        engine = document.vehicle(train.locomotive_id or "")
        name, load, duration, slot = engine.name if engine else tr("no locomotive"), "", "", ""
        if working and not document.is_stale:
            if makeups := working.schedule.journey.makeups:
                load = WHOLE_TONNES.text(makeups[0].load.mass_kg)
            if working.duration_s is not None:
                duration = f"{format_minutes(working.duration_s)} min"
            if least := working.pattern.least_slot:
                slot = f"≤ {slot_text(least.slot_load_kg)}"
        return name, load, duration, slot

    @reporting_errors()
    def paintSection(self, painter: QPainter, rect: QRect, column: int) -> None:
        model, colours, row = self._model, theme(), self._row_height()
        document, train, part = model.document, model.train_at(column), column % model.width
        whole = QRect(
            rect.left() - part * rect.width(), rect.top(), model.width * rect.width(), rect.height()
        )
        colour = colours.legible(document.project.category(train.category_id).colour)
        painter.save()
        painter.setClipRect(rect)
        painter.fillRect(rect, self.palette().window())
        if train.id in document.selection.train_ids:
            painter.fillRect(rect, tinted(colours.accent, 0.2))
        painter.fillRect(whole.adjusted(0, 0, -1, 3 - whole.height()), colour)
        painter.setPen(tinted(colours.faint, 0.6))
        painter.drawLine(whole.topRight(), whole.bottomRight())
        painter.drawLine(whole.bottomLeft(), whole.bottomRight())
        line = QRect(whole.left() + 5, whole.top() + 5, whole.width() - 10, row)
        self._paint_title(painter, line, train, colour)
        painter.setFont(small_font())
        name, load, duration, slot = self.particulars(train)
        painter.setPen(colours.ink)
        _write(painter, line.translated(0, row), name, load)
        painter.setPen(colours.faint)
        _write(painter, line.translated(0, 2 * row), duration, slot)
        painter.drawText(
            QRect(rect.left(), line.top() + 3 * row, rect.width() - 5, row),
            _RIGHT,
            field_names()[part],
        )
        painter.restore()

    def _paint_title(self, painter: QPainter, line: QRect, train: Train, colour: QColor) -> None:
        document = self._model.document
        x, y = line.left() + 4, line.center().y() + 1
        down = -4 if document.project.runs_reversed(train) else 4
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            QPolygonF([QPointF(x - 4, y - down), QPointF(x + 4, y - down), QPointF(x, y + down)])
        )
        line = line.adjusted(13, 0, 0, 0)
        if (
            (analysis := document.analysis)
            and train.id in analysis.workings
            and analysis.has_error(train.id)
        ):
            icon("error", theme().error).paint(painter, QRect(line.right() - 15, y - 8, 16, 16))
            line.setRight(line.right() - 18)
        font = QFont(self.font())
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(colour)
        _write(
            painter, line, train.number, "" if train.days == EVERY_DAY else format_days(train.days)
        )

    def viewportEvent(self, event: Any) -> bool:
        if event.type() != QEvent.Type.ToolTip or (column := self.logicalIndexAt(event.pos())) < 0:
            return super().viewportEvent(event)
        train, analysis = self._model.train_at(column), self._model.document.analysis
        name, load, duration, _ = self.particulars(train)
        texts = [f"{train.number}, {format_days(train.days)}", f"{name}  {load}", duration]
        if analysis and (working := self._model.working(train)):
            if least := working.pattern.least_slot:
                texts.append(
                    tr(
                        "Slot load {load} with {spare} % spare, set by {reason}.",
                        load=slot_text(least.slot_load_kg),
                        spare=round(100 * least.spare),
                        reason=least.governed_by(working.schedule.journey.stations),
                    )
                )
            texts += (problem.message for problem in analysis.errors_of(train.id, 5))
        QToolTip.showText(event.globalPos(), tooltip("\n".join(filter(None, texts))), self)
        return True


class StationHeader(QHeaderView):
    def __init__(self, model: GridModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, parent)
        self._model = model
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(10)
        self.setDefaultSectionSize(self.fontMetrics().height() + 3)

    def fit(self) -> None:
        line, metrics = self._model.document.line, self.fontMetrics()
        names = max(metrics.horizontalAdvance(station.name) for station in line.stations)
        posts = max(metrics.horizontalAdvance(line.post(m)) for m in (line.start_m, line.end_m))
        self.setFixedWidth(min(round(names * 1.12), 26 * metrics.averageCharWidth()) + posts + 26)

    @reporting_errors()
    def paintSection(self, painter: QPainter, rect: QRect, row: int) -> None:
        station, colours = self._model.stations[row], theme()
        painter.save()
        painter.fillRect(rect, self.palette().window())
        painter.setPen(tinted(colours.faint, 0.3))
        painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        painter.drawLine(rect.topRight(), rect.bottomRight())
        box, post = rect.adjusted(6, 0, -6, 0), self._model.document.line.post(station.position_m)
        painter.setFont(font := QFont(self.font()))
        painter.setPen(colours.faint)
        painter.drawText(box, _RIGHT, post)
        box.setRight(box.right() - painter.fontMetrics().horizontalAdvance(post) - 4)
        font.setBold(station.kind == StationKind.STATION)
        font.setItalic(station.kind == StationKind.BLOCK_POST)
        painter.setFont(font)
        painter.setPen(colours.ink)
        _write(painter, box, station.name)
        painter.restore()
