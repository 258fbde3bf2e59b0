"""The heads above the grid, with each train's particulars."""

import re
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPolygonF,
)
from PySide6.QtWidgets import QToolTip, QWidget

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_number
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.findings.applying import has_slot_load
from zuglauf.core.findings.train import slot_text
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.edits.operation.members import edited_with, is_regular, service_of
from zuglauf.model.operation.date_words import dates_text, days_of
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.timetable.grid.cells import field_names, first_midnight_s
from zuglauf.ui.timetable.grid.columns import Group
from zuglauf.ui.timetable.grid.headers import PictureHeader, write_line
from zuglauf.ui.timetable.grid.model import GridModel
from zuglauf.ui.widgets.cell_table import RIGHT, sections_in_view
from zuglauf.ui.widgets.drawing.lanes import small_font
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import icon, theme, tinted, tooltip

_MARK_PX = 15
_SOUGHT = "≤ …"


def _service_text(project: Project, train: Train) -> str:
    if (service := service_of(project, train)) is None:
        return ""
    if not is_regular(train):
        return tr("It differs from its service, and is edited alone.")
    return tr(
        "Every {interval} min. Edited with its service: {count} trains.",
        interval=format_number(service.every_s / MINUTE, 2),
        count=len(edited_with(project, train)),
    )


def _shorter(name: str) -> str:
    """Shorten a name: a remark in brackets goes first, then the maker, so that the class stays."""
    bare = re.sub(r" \(.*\)", "", name)
    return bare if bare != name else name.partition(" ")[2]


class _Heading(NamedTuple):
    """All that a train's head shows."""

    number: str
    days: str
    reverse: bool
    colour: str
    selected: bool
    has_error: bool
    particulars: tuple[str, str, str, str]
    ends: tuple[str, str]  # where it is from and bound, if it runs beyond its columns
    differs: bool | None  # from its service, if it is of one
    pale: tuple[bool, bool] = False, False  # journey time and slot load, if they lag behind a drag


class TrainHeader(PictureHeader):
    """The heads above the grid, with each train's particulars."""

    column_pressed = Signal(int, object)  # with the modifier keys

    def __init__(self, model: GridModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, model, parent)
        self._swept = 0
        self._shown: dict[int, tuple[object, _Heading]] = {}  # by group, with what it is of
        model.document.slot_search.found.connect(self.show_changes)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Take a press on a train's head, which stands for all its columns."""
        column = self.logicalIndexAt(event.position().toPoint())
        if column >= 0 and event.button() == Qt.MouseButton.LeftButton:
            self._swept = column // self._model.width
            self.column_pressed.emit(column, event.modifiers())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        column = self.logicalIndexAt(event.position().toPoint())
        nth = column // self._model.width
        if event.buttons() & Qt.MouseButton.LeftButton and column >= 0 and nth != self._swept:
            self._swept = nth
            self.column_pressed.emit(column, Qt.KeyboardModifier.ShiftModifier)

    def fit(self, room_px: int) -> None:
        """Widen the columns for long numbers and, where all trains still fit, for long names."""
        model, font = self._model, QFont(self.font())
        font.setBold(True)
        bold, small = QFontMetrics(font), QFontMetrics(small_font())
        least_px = (bold.horizontalAdvance("00:00:00 +1") + 12) * model.width
        trains = model.trains
        if model.has_reversals:  # their sign shares a cell with a time
            least_px = max(least_px, (bold.horizontalAdvance("00:00:00") + 28) * model.width)
        titles = {
            (len(train.number), train.days, train.calendar): train for train in trains
        }.values()
        title_px = 46 + max(
            (bold.horizontalAdvance(f"{t.number} {self._days(t)}") for t in titles), default=0
        )
        title_px += _MARK_PX * any(train.member for train in trains)
        engines = map(model.document.vehicle, {t.locomotive_id or "" for t in trains})
        name_px = 10 + max(
            (
                small.horizontalAdvance(f"{vehicle_text(e.name)} +1  0000 tons")
                for e in engines
                if e
            ),
            default=0,
        )
        spare_px = room_px // max(len(trains), 1) - model.width
        train_px = max(least_px, min(title_px, 2 * least_px), min(max(name_px, title_px), spare_px))
        if (column_px := -(-train_px // model.width)) != self.defaultSectionSize():
            self.setDefaultSectionSize(column_px)

    def _days_on(self, train: Train) -> int:
        """From the day of its first pin to that on which it sets out."""
        return first_midnight_s(train, self._model.timed_train(train)) // DAY

    def _days(self, train: Train) -> str:
        return days_of(self._model.document.project, train, self._days_on(train))

    def _row_height(self) -> int:
        return self.fontMetrics().height() - 2

    def _row_count(self) -> int:
        return 4 + self._model.has_ends

    def sizeHint(self) -> QSize:
        return QSize(100, self._row_count() * self._row_height() + 8)

    def particulars(self, train: Train) -> tuple[str, str, str, str]:
        """Locomotive and load; journey time and slot load."""
        document, timed_train = self._model.document, self._model.timed_train(train)
        engine = document.vehicle(train.locomotive_id or "")
        name = vehicle_text(engine.name) if engine else tr("no locomotive")
        name += f" +{len(train.assistance)}" * bool(train.assistance)
        load = ""
        if timed_train and not document.is_stale and has_slot_load(timed_train.schedule.journey):
            mass_kg = timed_train.schedule.journey.makeups[0].load.mass_kg
            load = document.line.measures.mass.rounded(0).text(mass_kg)
        return name, load, *self._figures(timed_train, hauls=bool(load))

    def _figures(self, timed_train: TimedTrain | None, *, hauls: bool) -> tuple[str, str]:
        """Journey time and slot load."""
        document, duration, slot = self._model.document, "", ""
        if timed_train and not document.is_stale:
            if (duration_s := timed_train.duration_s) is not None:
                duration = f"{format_minutes(duration_s)} min"
            if hauls and not document.slot_search.has_found(timed_train):
                slot = _SOUGHT
            elif hauls and (least := timed_train.pattern.least_slot):
                slot = f"≤ {slot_text(least.slot_load_kg)}"
        return duration, slot

    def _has_error(self, train: Train) -> bool:
        analysis = self._model.document.analysis
        return bool(analysis and train.id in analysis.timed_trains and analysis.has_error(train.id))

    def _basis(self, group: Group) -> object:
        """While this holds in a drag, only a head's results change."""
        document = self._model.document
        return group, self._days_on(group.train), document.selection.train_ids, document.is_stale

    def _heading(self, group: Group) -> _Heading:
        document, train = self._model.document, group.train
        return _Heading(
            train.number,
            self._days(train),
            group.shown.portion.reverse,
            document.project.category(train.category_id).colour,
            train.id in document.selection.train_ids,
            self._has_error(train),
            self.particulars(train),
            self._model.ends_text(group),
            train.member.differs if train.member else None,
        )

    def _followed(self, train: Train, old: _Heading) -> _Heading:
        """A head with a drag's newest results. Its slot load stays, pale, until there is one."""
        name, load, _, old_slot = old.particulars
        duration, slot = self._figures(self._model.timed_train(train), hauls=bool(load))
        is_sought, lags = slot == _SOUGHT, self._model.document.looks_stale
        return old._replace(
            has_error=self._has_error(train),
            particulars=(name, load, duration, old_slot if is_sought else slot),
            pale=(lags, lags or is_sought),
        )

    def _boxes(self) -> dict[int, QRect]:
        """Those of the groups in view."""
        parts, height = self._model.width, self.height()
        return {
            column // parts: QRect(left - column % parts * width, 0, parts * width, height)
            for column, left, width in sections_in_view(self, self.width())
        }

    def show_changes(self) -> None:
        """Show the heads as they now are. In a drag, they are painted only if they differ."""
        before, self._shown = self._shown, {}
        if not (self._model.document.is_dragging and self.isVisible()):
            self.viewport().update()
            return
        for nth, box in self._boxes().items():
            group, (was, old) = self._model.groups[nth], before.get(nth, (None, None))
            basis = self._basis(group)
            heading = old if old and basis == was else self._heading(group)
            self._shown[nth] = basis, self._followed(group.train, heading)
            if self._shown[nth][1] != old:
                self.viewport().update(box)

    @reporting_errors()
    def paintEvent(self, event: QPaintEvent) -> None:
        boxes = self._boxes()
        for nth in boxes.keys() - self._shown.keys():
            group = self._model.groups[nth]
            self._shown[nth] = self._basis(group), self._heading(group)
        self.paint_parts(((box, self._shown[n][1]) for n, box in boxes.items()), self._paint_train)

    def _paint_train(self, painter: QPainter, box: QRect, heading: _Heading) -> None:
        colours, row, parts = theme(), self._row_height(), self._model.width
        colour = colours.legible(heading.colour)
        if heading.selected:
            painter.fillRect(box, tinted(colours.accent, 0.2))
        painter.fillRect(0, 0, box.width() - 1, 3, colour)
        painter.setPen(tinted(colours.faint, 0.6))
        painter.drawLine(box.topRight(), box.bottomRight())
        painter.drawLine(box.bottomLeft(), box.bottomRight())
        line = QRect(5, 5, box.width() - 10, row)
        self._paint_title(painter, line, heading, colour)
        painter.setFont(small_font())
        name, load, duration, slot = heading.particulars
        painter.setPen(colours.ink)
        advance = painter.fontMetrics().horizontalAdvance
        if advance(f"{name}  {load}") > line.width() >= advance(f"{duration}  {load} {slot}"):
            load, slot = "", f"{load} {slot}"  # the name gets the whole line
        while (
            " " in name
            and painter.fontMetrics().horizontalAdvance(f"{name}  {load}") > line.width()
        ):
            name = _shorter(name)
        write_line(painter, line.translated(0, row), name, load)
        left, right = (tinted(colours.faint, 0.45 if pale else 1) for pale in heading.pale)
        painter.setPen(left)
        write_line(painter, line.translated(0, 2 * row), duration, slot, right)
        painter.setPen(colours.faint)
        top = 5 + (self._row_count() - 1) * row
        for part, name in enumerate(field_names()[:parts], 1):
            painter.drawText(QRect(0, top, part * box.width() // parts - 5, row), RIGHT, name)
        if any(heading.ends):
            painter.setPen(colours.accent)
            write_line(painter, line.translated(0, 3 * row), *heading.ends)

    def _paint_title(
        self, painter: QPainter, line: QRect, heading: _Heading, colour: QColor
    ) -> None:
        x, y, down = line.left() + 4, line.center().y() + 1, -4 if heading.reverse else 4
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            QPolygonF([QPointF(x - 4, y - down), QPointF(x + 4, y - down), QPointF(x, y + down)])
        )
        line = line.adjusted(13, 0, 0, 0)
        if heading.has_error:
            icon("error", theme().error).paint(painter, QRect(line.right() - 15, y - 8, 16, 16))
            line.setRight(line.right() - 18)
        if heading.differs is not None:
            mark = icon("alone" if heading.differs else "service", colour)
            mark.paint(painter, QRect(line.left() - 2, y - 8, 16, 16))
            line.setLeft(line.left() + _MARK_PX)
        font = QFont(self.font())
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(colour)
        write_line(
            painter,
            line,
            heading.number,
            heading.days,
        )

    def viewportEvent(self, event: Any) -> bool:
        if event.type() != QEvent.Type.ToolTip or (column := self.logicalIndexAt(event.pos())) < 0:
            return super().viewportEvent(event)
        train, analysis = self._model.train_at(column), self._model.document.analysis
        name, load, duration, _ = self.particulars(train)
        project = self._model.document.project
        dates = dates_text(project.dates_of(train).later(self._days_on(train)), project.calendars)
        texts = [f"{train.number}, {dates}", f"{name}  {load}", duration]
        texts.append(" ".join(filter(None, self._model.ends_text(self._model.group_at(column)))))
        texts.append(_service_text(project, train))
        if analysis and (timed_train := self._model.timed_train(train)):
            ready = (
                has_slot_load(timed_train.schedule.journey) and timed_train.pattern.has_slots_ready
            )
            if ready and (least := timed_train.pattern.least_slot):
                texts.append(
                    tr(
                        "Slot load {load} with {spare} % spare, set by {reason}.",
                        load=slot_text(least.slot_load_kg),
                        spare=round(100 * least.spare),
                        reason=least.governed_by(timed_train.schedule.journey.stations),
                    )
                )
            texts += (problem.message for problem in analysis.errors_of(train.id, 5))
        QToolTip.showText(event.globalPos(), tooltip("\n".join(filter(None, texts))), self)
        return True
