"""A pyqtgraph canvas of lanes that we paint ourselves, with drags that Escape can cancel."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QFontMetrics,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QRegion,
)
from PySide6.QtWidgets import QToolTip

from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency, scheduler
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, small_font
from zuglauf.ui.widgets.drawing.lead import Lead, Led
from zuglauf.ui.widgets.drawing.scale import pen
from zuglauf.ui.widgets.drawing.still import LanePart
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme, tinted, tooltip

Modifier = Qt.KeyboardModifier


class Pointer(NamedTuple):
    """The mouse, in the pixels and values of one lane."""

    lane: Lane
    px: float
    py: float
    x: float
    y: float
    modifiers: Qt.KeyboardModifier

    def holds(self, modifier: Qt.KeyboardModifier) -> bool:
        return bool(self.modifiers & modifier)


class Drag:
    """What happens between pressing a mouse button and letting it go."""

    label = ""  # of the undo step, if it edits
    readout = ""
    leads = False  # it shows each move at once, and its edit follows as often as it can
    lead_lanes: tuple[Lane, ...] = ()  # that show it, if not just the one where it began

    def lead(self, pointer: Pointer) -> bool:
        """Take a move without editing, and say whether it calls for an edit. It has to be quick."""
        return True

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        """Paint what is in hand, in the pixels of a lane."""

    def reach(self, lane: Lane) -> QRectF:
        """The part of a lane that `draw_lead` paints on."""
        whole: QRectF = lane.rect()
        return whole

    def move(self, pointer: Pointer) -> None:
        """Called once the mouse has gone further than a shaky click would."""

    def click(self) -> None:
        """The mouse was let go without having moved."""

    def drop(self) -> None:
        """The mouse was let go after moving."""

    def draw(self, painter: QPainter, lane: Lane) -> None:
        pass


class Pan(Drag):
    """A drag that moves the view, and may do something else if it is only a click."""

    def __init__(
        self,
        start: Pointer,
        shift: Callable[[float, float], None],
        click: Callable[[], None] | None = None,
    ) -> None:
        self._last, self._shift, self._click = start, shift, click

    def move(self, pointer: Pointer) -> None:
        scale, last, self._last = pointer.lane.mapping, self._last, pointer
        self._shift(
            (last.px - pointer.px) * scale.x_per_pixel, (pointer.py - last.py) * scale.y_per_pixel
        )

    def click(self) -> None:
        if self._click:
            self._click()


class Canvas(pg.GraphicsLayoutWidget):
    """The base of the drawn views: it holds lanes, and makes `Drag`s of the mouse's events."""

    def __init__(self, document: Document, name: str) -> None:
        self.drag: Drag | None = None
        self.pointer: Pointer | None = None
        self.lanes: list[Lane] = []
        self.axes: list[Axis] = []
        super().__init__()
        self.setAcceptDrops(False)  # else Qt complains of each locomotive that is dragged across
        self.document = document
        self._pressed: Pointer | None = None
        self._held: tuple[QPointF, Qt.KeyboardModifier] | None = None  # a move not yet followed
        self._moved = False
        self._frame = Job(self, self.redraw, Urgency.WITH_RESULTS)
        painting = self.mark_changes, self.changed_parts, self._in_hand, self.readout
        self.lead = Lead(self, Led(self._follow_if_free, *painting))
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.ci.setContentsMargins(0, 2, 10, 0)
        self.ci.setSpacing(0)

    # What a canvas fills in.

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        return None

    def hover(self, pointer: Pointer | None) -> None:
        pass

    def double_click(self, pointer: Pointer) -> bool:
        """Take a double click, and say whether it was used. If not, it counts as another press."""
        return False

    def explain(self, pointer: Pointer) -> str:
        return ""

    def readout(self) -> str:
        return self.drag.readout if self.drag else ""

    def drag_ended(self) -> None:
        pass

    def mark_changes(self) -> None:
        """Called before it is painted anew, for lanes that keep their pictures."""

    def changed_parts(self) -> list[LanePart]:
        """What has to be painted anew under the thing in hand."""
        changed = (lane for lane in self.lanes if lane.take_change() and lane.isVisible())
        return [(lane, lane.rect()) for lane in changed]

    # What it gets.

    def restyle(self) -> None:
        self.setBackground(theme().paper)
        for axis in self.axes:
            axis.restyle()
        self.redraw()

    def redraw(self) -> None:
        self._frame.cancel()
        self.lead.redraw()

    def redraw_with_results(self) -> None:
        """Redraw, but in a drag wait a moment for the results: one frame is quicker than two."""
        if self.document.is_current or self.document.is_stale:
            self.redraw()
        else:
            self._frame.request()

    def pointer_at(
        self, position: QPointF, modifiers: Qt.KeyboardModifier, lane: Lane | None = None
    ) -> Pointer | None:
        """The mouse in `lane`, even if it is outside it; or else in the lane that is there."""
        scene = self.viewportTransform().inverted()[0].map(position)
        under = (
            each
            for each in self.lanes
            if each.isVisible() and each.geometry().contains(scene - self.ci.pos())
        )
        if (lane := lane or next(under, None)) is None:
            return None
        local, scale = lane.mapFromScene(scene), lane.mapping
        return Pointer(
            lane, local.x(), local.y(), scale.x(local.x()), scale.y(local.y()), modifiers
        )

    def pixel_of(self, lane: Lane, x: float, y: float) -> QPointF:
        pixel: QPointF = self.viewportTransform().map(lane.mapToScene(lane.mapping.point(x, y)))
        return pixel

    def cancel_drag(self) -> None:
        self.drag = None
        self.lead.end()
        self.document.cancel_drag()
        scheduler().let_go()
        self.drag_ended()
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus()
        if self.drag:
            self.cancel_drag()
        elif pointer := self.pointer_at(event.position(), event.modifiers()):
            self.pointer, self._pressed, self._moved = pointer, pointer, False
            with self.document.reporting():
                self.drag = self.press(pointer, event.button())
                scheduler().is_holding = self.drag is not None and self.drag.leads

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        pointer = self.pointer_at(event.position(), event.modifiers())
        with self.document.reporting():
            left = event.button() == Qt.MouseButton.LeftButton
            if not (pointer and left and self.double_click(pointer)):
                self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        held = event.position(), event.modifiers()
        if self.drag and self.lead.is_on and self._pressed:
            self.pointer = self.pointer_at(*held, self._pressed.lane)
            if self.drag.lead(self.pointer or self._pressed):
                self._held = held
                self.document.freshness.overtaken()
                self.document.slot_search.wait_for_gap()
            self.lead.show_move(may_edit=self._held is not None and not self._frame.is_waiting)
        else:
            self._held = held
            self._follow_if_free()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.drag:
            self.lead.end()
        if self.lead.is_on and self.drag and self._pressed:
            with QPainter(self.viewport()) as painter, reporting_errors():
                if self.lead.paint(painter, event.region()):
                    self._draw_lead(painter, self.drag, self._pressed.lane)
            return
        super().paintEvent(event)
        if self._held and not self._frame.is_waiting:
            QTimer.singleShot(0, self, self._follow_mouse)

    def _draw_lead(self, painter: QPainter, drag: Drag, lane: Lane) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(small_font())
        for each in drag.lead_lanes or (lane,):
            painter.setTransform(each.deviceTransform(self.viewportTransform()))
            painter.setClipRect(each.rect())
            drag.draw_lead(painter, each)
        painter.restore()
        self._draw_readout(painter)

    def _in_hand(self) -> QRegion:
        region, to_port = QRegion(), self.viewportTransform()
        if self.drag and self._pressed:
            for lane in self.drag.lead_lanes or (self._pressed.lane,):
                reach = lane.deviceTransform(to_port).mapRect(self.drag.reach(lane))
                region += reach.toAlignedRect()
        if self.pointer and (text := self.readout()):
            region += self._readout_box(self.pointer, text).toAlignedRect().adjusted(-1, -1, 1, 1)
        return region

    def _follow_if_free(self) -> None:
        if not self._frame.is_waiting:  # or it would only slow the results that are on their way
            self._follow_mouse()

    def _follow_mouse(self) -> None:
        held, self._held = self._held, None
        if held is None:
            return
        start = self._pressed if self.drag else None
        pointer = self.pointer_at(*held, start and start.lane)
        self.pointer = self.pointer if self.lead.is_on else pointer
        if self.drag and start and pointer:
            self._moved |= abs(pointer.px - start.px) + abs(pointer.py - start.py) >= 4
            if self._moved:
                if self.drag.leads and not self.lead.is_on:
                    self.drag.lead(pointer)
                    self.lead.begin(start.lane)
                self.lead.edited()
                with self.document.reporting():
                    self.drag.move(pointer)
        else:
            self.hover(self.pointer)
        self.redraw_with_results()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._follow_mouse()
        drag, self.drag = self.drag, None
        self.lead.end()
        if drag is None:
            return
        with self.document.reporting():
            if self._moved:
                self.document.finish_drag(drag.label)
                drag.drop()
            else:
                drag.click()
        scheduler().let_go()
        self.drag_ended()
        self.redraw()

    def leaveEvent(self, event: QEvent) -> None:
        if not self.drag:
            self.pointer = None
            self.hover(None)
            self.redraw()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.drag:
            self.cancel_drag()
        else:
            event.ignore()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.drag:
            event.accept()  # no undo or delete from under a drag
            return True
        if event.type() == QEvent.Type.PaletteChange and self.axes:
            self.restyle()
        return bool(super().event(event))

    def viewportEvent(self, event: Any) -> bool:
        if event.type() != QEvent.Type.ToolTip:
            return bool(super().viewportEvent(event))
        pointer = self.pointer_at(QPointF(event.pos()), Modifier.NoModifier)
        QToolTip.showText(
            event.globalPos(), tooltip(self.explain(pointer)) if pointer else "", self
        )
        return True

    @reporting_errors()
    def drawForeground(self, painter: QPainter, area: QRectF) -> None:
        if not self.lead.is_on:
            self._draw_readout(painter)

    def _draw_readout(self, painter: QPainter) -> None:
        if self.pointer and (text := self.readout()):
            painter.setFont(small_font())
            draw_note(painter, self._readout_box(self.pointer, text), text, theme().ink)

    def _readout_box(self, pointer: Pointer, text: str) -> QRectF:
        at = pointer.lane.mapToScene(QPointF(pointer.px, pointer.py))
        width, height = _size_of(text)
        box = QRectF(at.x() + 16, at.y() - height - 16, width + 12, height + 6)
        if box.right() > self.width():
            box.moveRight(min(at.x() - 16, self.width()))
        box.moveLeft(max(box.left(), 0))
        box.moveTop(min(max(box.top(), 0), self.height() - box.height()))
        return box


@lru_cache(maxsize=1)
def _size_of(text: str) -> tuple[int, int]:
    metrics, rows = QFontMetrics(small_font()), text.split("\n")
    return max(map(metrics.horizontalAdvance, rows)), len(rows) * metrics.lineSpacing()


def draw_note(painter: QPainter, box: QRectF, text: str, colour: QColor) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(pen(tinted(colour, 0.55)))
    painter.setBrush(tinted(theme().paper, 0.93))
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(colour)
    # Row by row, which spares Qt the laying out of a paragraph.
    metrics, rows = painter.fontMetrics(), text.split("\n")
    x, step = round(box.left()) + 6, metrics.lineSpacing()
    y = round(box.center().y() - len(rows) * step / 2) + metrics.ascent()
    for nth, row in enumerate(rows):
        painter.drawText(x, y + nth * step, row)
