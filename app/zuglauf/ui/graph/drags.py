"""Dragging trains, or one of a train's times, in the train graph."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPixmap

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_day_time, format_minutes, format_time
from zuglauf.common.units import MINUTE
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.operation.members import edited_with
from zuglauf.model.edits.project import put_trains
from zuglauf.model.project import Project
from zuglauf.ui.document import Document
from zuglauf.ui.graph import painting
from zuglauf.ui.graph.paths import Handle, Paths
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pointer
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.scale import pen
from zuglauf.ui.widgets.drawing.still import picture_of
from zuglauf.ui.widgets.look import theme, tinted

_BEYOND_PX = 200  # a picture of trains in hand reaches this far past the view, and serves as long
_MARGIN_PX = 24  # for numbers and handles


class MoveInTime(Drag):
    """A drag along the time axis: by whole minutes, or with Alt by the timetable's step.

    The selected trains take their services along, unless Shift is pressed on the way.
    """

    leads = True

    def __init__(self, document: Document, start: Pointer, paths: Paths, label: str) -> None:
        self._document, self._project, self._start = document, document.project, start
        self._paths, self.label = paths, label
        self._edited = tuple(each.id for each in edited_with(self._project, *document.trains))
        self._selected = document.selection.train_ids
        self.moving = tuple(dict.fromkeys((*self._selected, *self._edited)))
        self._by_s, self._alone = 0, False

    @property
    def led(self) -> tuple[str, ...]:
        """Those of the `moving` trains that it paints itself."""
        return ()

    def _moved(self) -> Project:
        raise NotImplementedError

    def _text(self) -> str:
        raise NotImplementedError

    def lead(self, pointer: Pointer) -> bool:
        before = self._by_s, self._alone
        step_s = self._project.time_step_s if pointer.holds(Modifier.AltModifier) else MINUTE
        self._by_s = by_s = step_s * round((pointer.x - self._start.x) / step_s)
        shift = Modifier.ShiftModifier  # held from the start, it only adds to the selection
        self._alone = pointer.holds(shift) and not self._start.holds(shift)
        self.readout = f"{self._text()}  ({'+' * (by_s >= 0)}{format_minutes(by_s)} min)"
        if len(self._edited) > len(self._document.selection.train_ids):
            whole = tr("all {count} trains (Shift: alone)", count=len(self._edited))
            self.readout += f"  {tr('alone') if self._alone else whole}"
        return before != (self._by_s, self._alone)

    def move(self, pointer: Pointer) -> None:
        self.lead(pointer)
        self._document.drag(self._moved(), alone=self._alone)


class _Held(NamedTuple):
    """A picture of trains in hand, as they were when they had been moved by `by_s`."""

    train_ids: tuple[str, ...]
    by_s: int
    left: int
    picture: QPixmap


class ShiftTrains(MoveInTime):
    """Moves the selected trains in time."""

    def __init__(self, document: Document, start: Pointer, paths: Paths) -> None:
        super().__init__(document, start, paths, tr("Shift trains"))
        self._trains, self._timed_train = document.trains, document.timed_train
        self._held: _Held | None = None

    def _moved(self) -> Project:
        shifted = (edit_trains.shift(train, self._by_s) for train in self._trains)
        return put_trains(self._project, *shifted)

    def _text(self) -> str:
        return "".join(
            f"{train.number}  {format_time(train.anchor_s + self._by_s)}"
            for train in self._trains[:1]
        )

    @property
    def led(self) -> tuple[str, ...]:
        return self._selected if self._alone else self.moving

    def reach(self, lane: Lane) -> QRectF:
        left, picture = self._placed(lane)
        return QRectF(QPointF(left, 0), picture.deviceIndependentSize()).intersected(lane.rect())

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        left, picture = self._placed(lane)
        painter.drawPixmap(QPointF(left, 0), picture)

    def _placed(self, lane: Lane) -> tuple[float, QPixmap]:
        """The picture of the trains in hand, and where its left edge is now."""
        held, s_per_pixel = self._held, self._paths.scale.x_per_pixel
        is_near = held and abs(self._by_s - held.by_s) <= _BEYOND_PX * s_per_pixel
        if not (held and is_near and held.train_ids == self.led):
            held = self._held = self._pictured(lane.scene().views()[0].devicePixelRatioF())
        return held.left + (self._by_s - held.by_s) / s_per_pixel, held.picture

    def _pictured(self, ratio: float) -> _Held:
        # The trains as they were, in a wider view that has moved the other way.
        scale = self._paths.scale
        beyond_s = _BEYOND_PX * scale.x_per_pixel
        left_s, right_s = scale.left - self._by_s - beyond_s, scale.right - self._by_s + beyond_s
        wide = replace(scale, left=left_s, right=right_s, width=scale.width + 2 * _BEYOND_PX)
        paths = replace(self._paths, scale=wide)
        xs = paths.pixels[0][paths.of_trains(self.led)].clip(0, wide.width)
        left = math.floor(np.fmin.reduce(xs, None, initial=wide.width)) - _MARGIN_PX
        right = math.ceil(np.fmax.reduce(xs, None, initial=left)) + _MARGIN_PX

        def draw(painter: QPainter) -> None:
            painter.translate(-left, 0)
            painting.paint_trains(painter, paths, self.led, self._selected)
            if self._timed_train and len(self._selected) == 1:
                painting.paint_handles(painter, paths.handles(self._timed_train))

        picture = picture_of(right - left, scale.height, ratio, tinted(theme().paper, 0), draw)
        return _Held(self.led, self._by_s, left - _BEYOND_PX, picture)


class MoveTime(MoveInTime):
    """Pins one of the selected train's times."""

    def __init__(self, document: Document, start: Pointer, paths: Paths, handle: Handle) -> None:
        timed_train, index = document.timed_train, handle.station
        assert timed_train is not None
        super().__init__(document, start, paths, tr("Change timetable"))
        self._timed_train, self._handle = timed_train, handle
        self._station = timed_train.schedule.journey.stations[index]
        from_s = timed_train.arrival_s(index) if handle.arrival else timed_train.departure_s(index)
        self._from_s = from_s or 0
        document.select(Subject(Part.TRAIN, self._station.id))

    def _moved(self) -> Project:
        train, time_s = self._timed_train.train, self._from_s + self._by_s
        way, arrival = self._project.way(train), self._handle.arrival
        pinned = edit_trains.pin(train, way, self._station.id, time_s, arrival=arrival)
        return put_trains(self._project, pinned)

    def _text(self) -> str:
        time_s = self._from_s + self._by_s
        leaves_s = (self._timed_train.departure_s(0) or 0) if self._handle.station else time_s
        return f"{self._station.name}  {format_day_time(time_s, leaves_s)}"

    def _ends(self) -> tuple[QPointF, QPointF]:
        was = self._handle.point
        return was, was + QPointF(self._by_s / self._paths.scale.x_per_pixel, 0)

    def reach(self, lane: Lane) -> QRectF:
        return QRectF(*self._ends()).normalized().adjusted(-6, -6, 6, 6)

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        was, now = self._ends()
        painter.setPen(pen(theme().selected))
        painter.drawLine(was, now)
        painter.setBrush(theme().selected)
        painter.drawEllipse(now, 4.5, 4.5)
