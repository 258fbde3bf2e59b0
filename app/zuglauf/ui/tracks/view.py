"""The canvas of the station track chart."""

import math

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.analysis.track_chart import ChartRow, Placed, TrackChart, TrackUse
from zuglauf.core.traffic.stations.track_choice import NO_TRACK
from zuglauf.model.operation.date_words import days_of
from zuglauf.ui.document import Document
from zuglauf.ui.graph.painting import time_ticks
from zuglauf.ui.graph.time_canvas import TimeCanvas
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.tracks import booking, painting
from zuglauf.ui.tracks.painting import Strip
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pan, Pointer
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, small_font
from zuglauf.ui.widgets.drawing.scale import Scale
from zuglauf.ui.widgets.look import theme

_FIRST_VIEW_S = 4 * HOUR
_MOST_LANES = 3  # that a track is given for the sake of labels
_STEPS = {
    Qt.Key.Key_Left.value: (-1, 0),
    Qt.Key.Key_Right.value: (1, 0),
    Qt.Key.Key_Up.value: (0, -1),
    Qt.Key.Key_Down.value: (0, 1),
}


class TrackView(TimeCanvas):
    """One station's tracks against time. Its trains are selected, and dragged to other tracks."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Station tracks"))
        self.chart: TrackChart | None = None
        self.scroll_bar = QScrollBar(Qt.Orientation.Vertical)
        self.scroll_bar.setSingleStep(20)
        self._hidden: frozenset[str] = frozenset()
        self._rows: tuple[object, list[ChartRow]] = None, []
        self._is_fitted = False
        self._followed: object = None
        self.names = Lane(self._paint_heads, downwards=True)
        self.plot = Lane(self._paint, downwards=True)
        self.lanes, self.axes = [self.names, self.plot], [Axis("bottom", self.plot, time_ticks)]
        for column, lane in enumerate(self.lanes):
            self.ci.addItem(lane, 0, column)
        self.axes[0].setHeight(QFontMetrics(small_font()).height() + 6)
        self.ci.addItem(self.axes[0], 1, 1)
        self.ci.layout.setColumnStretchFactor(1, 1)
        self.restyle()
        self.scroll_bar.valueChanged.connect(self.redraw)
        self.plot.geometryChanged.connect(self._fit_scroll_bar)
        document.located.connect(self.point_out)
        document.replaced.connect(lambda: setattr(self, "_is_fitted", False))

    def show_chart(self, chart: TrackChart | None) -> None:
        self.chart, self._hidden = chart, self.document.hidden_ids(any_day=True)
        self._fit_names()
        if not self._is_fitted:
            self.fit(_FIRST_VIEW_S)
            self._is_fitted = bool(chart and chart.uses)
        self._follow_selection()
        self._fit_scroll_bar()
        self.redraw()

    @property
    def strips(self) -> list[Strip]:
        """The rows as they now lie in the view."""
        chart, scale, day = self.chart, self.plot.mapping, self.document.filter.day
        if chart is None:
            return []
        # Whole days are laid out, so that no train changes its lane while the view is panned.
        window_s = DAY * math.floor(scale.left / DAY), DAY * math.ceil(scale.right / DAY)
        key = chart, window_s, round(scale.x_per_pixel, 6), day, self._hidden
        if key != self._rows[0]:
            metrics, pixel_s = QFontMetrics(small_font()), scale.x_per_pixel

            def label_s(each: Placed) -> tuple[float, float]:
                bar_px = (each.end_s - each.start_s) / pixel_s
                reach_px = painting.label_end_px(each, bar_px, metrics)
                return each.start_s, each.start_s + reach_px * pixel_s

            rows = chart.rows(window_s, day, label_s, hidden=self._hidden, most_lanes=_MOST_LANES)
            self._rows = key, rows
        strips = painting.strips_of(chart, self._rows[1], scale.height)
        return [each._replace(top=each.top - self.scroll_bar.value()) for each in strips]

    @property
    def chosen(self) -> list[TrackUse]:
        """The selected trains' uses. Of a train that comes twice, the visit that is meant."""
        ids, subject = self.document.selection.train_ids, self.document.subject
        uses = [use for use in self.chart.uses if use.train_id in ids] if self.chart else []
        meant = [use for use in uses if use.visit == subject.id] if len(ids) == 1 else []
        return meant or sorted(uses, key=lambda use: ids.index(use.train_id))

    # Moving about.

    def fit(self, longest_s: float = DAY) -> None:
        first_s, last_s = 6.0 * HOUR, 12.0 * HOUR
        if self.chart and (uses := self.chart.uses):
            first_s = min(use.start_s for use in uses) - 15 * MINUTE
            last_s = max(max(use.end_s for use in uses) + 30 * MINUTE, first_s + HOUR)
        if last_s - first_s > DAY:
            first_s, last_s = (0, DAY) if longest_s >= DAY else (6 * HOUR, DAY)
        self._set_view((first_s, min(last_s, first_s + longest_s)), (0, 1))

    def _set_view(self, times_s: tuple[float, float], positions_m: tuple[float, float]) -> None:
        self.plot.show_range(xs=times_s)
        self._fit_scroll_bar()
        self.redraw()

    def pan(self, by_s: float, by_m: float) -> None:
        """Here the second figure is a share of the view's height."""
        self.scroll_bar.setValue(self.scroll_bar.value() + round(by_m * self.plot.mapping.height))
        super().pan(by_s, 0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        over = self.pointer_at(event.position(), event.modifiers())
        if over and (self.drag or over.lane is self.names or over.holds(Modifier.ControlModifier)):
            self.pan(0, -event.angleDelta().y() / 1200)
        else:
            super().wheelEvent(event)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if self.lanes:  # pyqtgraph calls this before there are any
            self._fit_names()
        super().resizeEvent(event)

    def _fit_names(self) -> None:
        chart, font = self.chart, small_font()
        font.setBold(True)
        tracks = range(booking.ANY, len(chart.station.tracks)) if chart else ()
        texts = [text for track in tracks if chart for text in painting.heads(chart, track)]
        longest_px = max(map(QFontMetrics(font).horizontalAdvance, texts), default=0)
        width = min(longest_px + 14, max(self.width() // 4, 80))
        if width != self.names.maximumWidth():
            self.names.setMinimumWidth(width)
            self.names.setMaximumWidth(width)

    def _fit_scroll_bar(self) -> None:
        room_px = int(self.plot.mapping.height)
        beyond_px = max(math.ceil(sum(each.height for each in self.strips)) - room_px, 0)
        self.scroll_bar.setRange(0, beyond_px)
        self.scroll_bar.setPageStep(room_px)
        self.scroll_bar.setEnabled(beyond_px > 0)

    def point_out(self, place: Place) -> None:
        scale = self.plot.mapping
        if place.time_s is not None and not scale.left < place.time_s < scale.right:
            self.pan(place.time_s - (scale.left + scale.right) / 2, 0)

    def _follow_selection(self) -> None:
        """Bring a train that was selected elsewhere, or has changed tracks, into view."""
        use, scale = next(iter(self.chosen), None), self.plot.mapping
        if use is None or self._followed == (followed := (use.train_id, use.visit, use.track)):
            return
        self._followed = followed
        if (use.end_s - scale.left) % DAY > scale.right - scale.left + use.end_s - use.start_s:
            self.pan(use.start_s - (scale.left + scale.right) / 2, 0)
        self._fit_scroll_bar()
        for strip in (each for each in self.strips if each.row.track == use.track):
            below_px = max(strip.top + strip.height - scale.height, 0)
            self.pan(0, min(below_px, strip.top) / scale.height)

    # Painting.

    def _paint_heads(self, painter: QPainter, scale: Scale) -> None:
        if self.chart:
            painting.paint_heads(painter, scale, self.chart, self.strips)

    def _paint(self, painter: QPainter, scale: Scale) -> None:
        if not (strips := self.strips):
            if self.document.result:
                painter.setPen(theme().faint)
                text = tr("This line has no station with tracks.")
                painter.drawText(
                    scale.span(scale.left, scale.right), Qt.AlignmentFlag.AlignCenter, text
                )
            return
        painting.paint_ruling(painter, scale, strips)
        painter.setOpacity(0.4 if self.document.looks_stale else 1)
        chosen = set(self.chosen)
        for strip in strips:
            painting.paint_bars(painter, scale, strip, chosen)
        if isinstance(self.drag, booking.MoveToTrack):
            painting.paint_drag(painter, scale, strips, self.drag)

    # The mouse and the keys.

    def _strip_at(self, pointer: Pointer) -> Strip | None:
        return next((s for s in self.strips if s.top <= pointer.py < s.top + s.height), None)

    def _row_under(self, pointer: Pointer) -> int | None:
        """For a drag, which scrolls the rows when it goes above or below them."""
        height = self.plot.mapping.height
        if beyond_px := min(pointer.py, 0) + max(pointer.py - height, 0):
            self.pan(0, beyond_px / height / 2)
            return None
        strip = self._strip_at(pointer)
        return strip.row.track if strip else None

    def _placed_at(self, pointer: Pointer | None) -> Placed | None:
        """The bar under the mouse, or else the one whose number is."""
        if not (pointer and pointer.lane is self.plot and (strip := self._strip_at(pointer))):
            return None
        scale, metrics, near = self.plot.mapping, QFontMetrics(small_font()), []
        for placed in strip.in_view(scale):
            box = strip.box(placed, scale)
            reach_px = painting.label_end_px(placed, box.width(), metrics) + 2
            in_lane = abs(pointer.py - box.center().y()) <= strip.lane_px / 2
            if in_lane and -3 <= pointer.px - box.left() <= reach_px:
                near.append((max(box.left() - pointer.px, pointer.px - box.right(), 0), placed))
        return min(near, key=lambda each: each[0])[1] if near else None

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        document, chart = self.document, self.chart
        if chart is None or button == Qt.MouseButton.RightButton:
            return None
        if pointer.lane is self.names:
            if (strip := self._strip_at(pointer)) and strip.row.track >= 0:
                document.select(Subject(Part.STATION, chart.station.id, (strip.row.track,)))
            return None
        placed = self._placed_at(pointer) if button == Qt.MouseButton.LeftButton else None
        if placed is None or placed.use.train_id not in document.project.by_id:
            return Pan(pointer, self.pan)
        use, ids = placed.use, document.selection.train_ids
        if pointer.holds(Modifier.ControlModifier) or pointer.holds(Modifier.ShiftModifier):
            others = tuple(each for each in ids if each != use.train_id)
            self._select(use, others if use.train_id in ids else (use.train_id, *ids))
            return None
        self._select(use, (use.train_id,))
        if not document.is_current:  # the chart may show tracks or calls that are gone
            return None
        return booking.MoveToTrack(document, chart, placed, self._row_under)

    def _select(self, use: TrackUse, train_ids: tuple[str, ...]) -> None:
        self.document.select(Subject(Part.TRAIN, use.visit), train_ids)

    def hover(self, pointer: Pointer | None) -> None:
        shapes = Qt.CursorShape
        self.viewport().setCursor(
            shapes.SizeVerCursor if self._placed_at(pointer) else shapes.ArrowCursor
        )

    def explain(self, pointer: Pointer) -> str:
        chart, strip = self.chart, self._strip_at(pointer)
        if chart is None or strip is None:
            return ""
        if pointer.lane is self.names:
            return "\n".join(filter(None, painting.heads(chart, strip.row.track)))
        if (placed := self._placed_at(pointer)) is None:
            return format_time(pointer.x, seconds=False)
        use, timed_train = placed.use, placed.use.timed_train
        both = timed_train.arrival_s(use.index), timed_train.departure_s(use.index)
        times_s = [time_s for time_s in both if time_s is not None]
        when = [" – ".join(map(format_time, times_s)), *[tr("passes")] * (not use.stops)]
        if times_s and (days := days_of(chart.project, timed_train.train, times_s[0] // DAY)):
            when.append(days)
        state = tr("Booked on this track.") if use.is_booked else tr("Not booked on a track.")
        if use.track == NO_TRACK:
            state = tr("No one track is free for it on all its days.")
        texts = f"{timed_train.train.number}  {use.route}", ", ".join(when), state
        return "\n".join([*texts, *chart.errors(use)[:4]])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        document, key = self.document, event.key()
        edits = key in (Qt.Key.Key_Delete, Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if self.drag or self.chart is None or not (edits or key in _STEPS):
            super().keyPressEvent(event)
            return
        if not document.is_current:  # a key that is pressed quickly goes on from the last one
            whole, station_id = document.current_analysis(), self.chart.station.id
            analysis = document.analysis or whole
            if document.result is None or station_id not in document.line.station_index:
                return
            self.show_chart(TrackChart(analysis, document.selection.line_id, station_id))
        (along, across), chosen = _STEPS.get(key, (0, 0)), self.chosen
        with document.reporting():
            if along:
                self._select_next(along)
            elif chosen and across:
                booking.book_next(document, self.chart, chosen[0], across)
            elif chosen and key == Qt.Key.Key_Delete:
                booking.release(document, chosen)
            elif chosen and chosen[0].track != NO_TRACK:
                booking.book(document, self.chart, chosen[0], chosen[0].track)

    def _select_next(self, step: int) -> None:
        placed = sorted((p for s in self.strips for p in s.row.placed), key=lambda p: p.start_s)
        uses, now = list(dict.fromkeys(each.use for each in placed)), self.chosen[:1]
        if now and now[0] in uses:
            use = uses[(uses.index(now[0]) + step) % len(uses)]
        elif placed:
            use = next((p for p in placed if p.end_s > self.plot.mapping.left), placed[0]).use
        else:
            return
        self._select(use, (use.train_id,))
