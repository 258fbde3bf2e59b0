"""The train graph: time across and the line down. Trains and their times can be dragged."""

from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QResizeEvent,
)

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.common.units import HOUR, MINUTE
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.readings.capacity import SectionLoad, all_loads
from zuglauf.model.network.side_lines import SideLine, side_lines
from zuglauf.model.station import Station
from zuglauf.ui.calendars.restriction_painting import paint_restrictions, restrictions_under
from zuglauf.ui.delays.question import LateQuestion
from zuglauf.ui.document import Document
from zuglauf.ui.graph import margins, painting
from zuglauf.ui.graph.backdrop import PALE, Backdrop
from zuglauf.ui.graph.buffer_layer import BufferLayer
from zuglauf.ui.graph.delay_layer import DelayLayer
from zuglauf.ui.graph.drags import MoveInTime, MoveTime, ShiftTrains
from zuglauf.ui.graph.link_layer import LinkLayer
from zuglauf.ui.graph.paths import Handle, Paths
from zuglauf.ui.graph.preview_layer import explain_preview, paint_preview
from zuglauf.ui.graph.stubs import paint_stubs
from zuglauf.ui.graph.time_canvas import TimeCanvas
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable import clipboard, commands
from zuglauf.ui.timetable.menus import fill_station_menu, pop_up
from zuglauf.ui.timetable.portions import end_names, junction_text
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pan, Pointer
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, small_font
from zuglauf.ui.widgets.drawing.scale import Room, Scale, pen
from zuglauf.ui.widgets.look import theme, tinted

_FIRST_VIEW_S = 8 * HOUR  # a whole day is too dense to read on a screen


class TrainGraph(TimeCanvas):
    """The canvas on which a line's trains are drawn against time, selected and dragged."""

    menu_wanted = Signal(object)
    let_go = Signal()  # a drag has ended, and what stood still for it is to be refreshed

    def __init__(self, document: Document, question: LateQuestion) -> None:
        super().__init__(document, tr("Train graph"))
        self.day: int | None = None
        self._hidden: frozenset[str] = frozenset()
        self.loads: list[SectionLoad] = []
        self._fitted_for = self._followed = ""
        self._paths: Paths | None = None
        self._hovered: int | None = None
        self._side_lines: dict[int, tuple[SideLine, ...]] = {}
        self.links = LinkLayer(document, lambda: self.paths)
        self.backdrop = Backdrop(document, self.links)
        self.buffers = BufferLayer(document)
        self.delays = DelayLayer(document, question)
        self.names = names = Lane(
            lambda p, s: margins.paint_names(p, s, document.line, self._side_lines), downwards=True
        )
        profile = Lane(lambda p, s: margins.paint_profile(p, s, document.line), downwards=True)
        self.plot = Lane(self._paint, downwards=True)
        self.heat = Lane(self._paint_loads, downwards=True)
        self.lanes, self.axes = (
            [names, profile, self.plot, self.heat],
            [Axis("bottom", self.plot, painting.time_ticks)],
        )
        metrics, heads = QFontMetrics(small_font()), Lane(margins.paint_load_heads)
        for column, lane in enumerate(self.lanes):
            self.ci.addItem(lane, 0, column)
        for lane, width in (
            (profile, 44),
            (self.heat, 24 * margins.HOUR_PX + margins.DAY_PX + 8),
        ):
            lane.setMinimumWidth(width)
            lane.setMaximumWidth(width)
        self.axes[0].setHeight(metrics.height() + 6)
        heads.setMaximumSize(self.heat.maximumWidth(), metrics.height() + 6)
        self.ci.layout.setColumnStretchFactor(2, 1)
        self.ci.addItem(self.axes[0], 1, 2)
        self.ci.addItem(heads, 1, 3)
        self.ci.setContentsMargins(0, 2, 2, 0)
        self.setAcceptDrops(True)
        self._fit_names()
        self.restyle()
        document.located.connect(self.point_out)
        document.changed.connect(lambda: self.point_out(Place()))
        document.replaced.connect(lambda: setattr(self, "_fitted_for", ""))

    @property
    def paths(self) -> Paths | None:
        result, old = self.document.result, self._paths
        basis = self.plot.mapping, self.day, self._hidden, self.document.filter.reverse
        if result is None or not result.timed_trains:
            self._paths = None
        elif not (
            old and old.result is result and (old.scale, old.day, old.hidden, old.reverse) == basis
        ):
            self._paths, self._hovered = Paths(result, *basis), None
        return self._paths

    @property
    def loads_are_old(self) -> bool:
        """The sections' loads wait for the end of a drag."""
        return self.lead.is_on or self.document.looks_stale

    def refresh(self) -> None:
        result, line = self.document.result, self.document.line
        if not self.drag:
            # The graph of a day also has the trains that set out on its eve.
            self._hidden = self.document.hidden_ids(any_day=True)
            self._side_lines = side_lines(self.document.project, line.id)
            self.backdrop.has_stubs = bool(self._side_lines)
            self._fit_names()
            preview = self.document.preview
            loaded = (preview.analysis.lines.get(line.id) if preview else None) or result
            self.loads = all_loads(loaded.traffic, self.day) if loaded else []
            if analysis := self.document.analysis:
                self.leave_room(for_links=bool(analysis.workings.links))
        ends = [line.stations[end].position_m for end in (0, -1)]
        extent = f"{line.id} {ends} {bool(result and result.traffic.runs_along.any())}"
        if result and extent != self._fitted_for:
            self._fitted_for = extent
            self.fit(_FIRST_VIEW_S)
            self.point_out(self._marked)
        self._follow_selection()
        if times_s := self.delays.refresh(self._hidden):
            self._set_view(times_s, self._whole_line_m())
        self.redraw()

    def mark_changes(self) -> None:
        """The margins keep their pictures while trains are hovered over, chosen or panned."""
        names, profile, _, heat = self.lanes
        for lane in (names, profile):
            lane.still_while((self.document.line, self._side_lines, theme()))
        heat.still_while((self.loads, self.loads_are_old, theme()))

    def _fit_names(self) -> None:
        margins.fit_names(self.names, self.document.line, self.width(), self._side_lines)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if self.lanes:  # pyqtgraph calls this before there are any
            self._fit_names()
        super().resizeEvent(event)

    def _follow_selection(self) -> None:
        """Bring a train that was selected elsewhere into view."""
        train, paths, scale = self.document.train, self.paths, self.plot.mapping
        if train and paths and train.id != self._followed and self.document.timed_train:
            self._followed = train.id
            traffic = paths.result.traffic
            row = traffic.row_of.get(train.id)
            if row is not None and not len(paths.of_trains((train.id,))):
                portion, time_s = traffic.portion(row), train.anchor_s
                if portion.first:  # it joins the line later
                    time_s = self.document.timed_train.departure_s(portion.first) or time_s
                self.pan(time_s - (scale.left + scale.right) / 2, 0)

    def _paint_loads(self, painter: QPainter, scale: Scale) -> None:
        painter.setOpacity(PALE if self.loads_are_old else 1)
        margins.paint_loads(painter, scale, self.loads)

    def _paint(self, painter: QPainter, scale: Scale) -> None:
        colours, paths = theme(), self.paths
        if self.document.preview:
            paint_preview(painter, scale, self.document, paths, stairs=self.backdrop.stairs)
            return
        if paths is None:
            painting.paint_ruling(painter, scale, self.document.line)
            paint_restrictions(painter, scale, self.document)
            return
        drag = self.drag if isinstance(self.drag, MoveInTime) else None
        moving = drag.moving if drag and self.lead.is_on else self.document.selection.train_ids
        signs = self.backdrop.paint(painter, paths, moving, are_in_hand=drag is not None)
        painter.setOpacity(PALE if self.document.looks_stale else 1)
        if self.backdrop.stairs:
            painting.paint_stairs(painter, paths, paths.of_trains(moving))
        own = painting.conflict_boxes(paths, paths.conflicts_of(moving))
        painting.paint_conflicts(painter, own, signs)
        led = drag.led if drag and self.lead.is_on else ()  # which are painted over this
        room = self._paint_chosen(painter, paths, tuple(e for e in moving if e not in led))
        if self._side_lines:
            chosen = paths.of_trains(moving)
            paint_stubs(painter, paths, chosen, room)
            if self._hovered is not None and self._hovered not in chosen:
                paint_stubs(painter, paths, np.array([self._hovered]), room)
        self.links.paint_selected(painter, room, moving)
        if not self.lead.is_on:
            self.links.paint_grips(painter)
        self.delays.paint(painter, scale, self.devicePixelRatioF())
        self.buffers.paint(painter, paths, room)
        if self.drag:
            self.drag.draw(painter, self.plot)
        painting.paint_handles(painter, [] if led else self._handles())
        if self._marked.spans_m and self._marked.time_s is not None:
            painter.setPen(pen(colours.selected, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(scale.point(self._marked.time_s, self._marked.middle_m), 15, 15)

    def _paint_chosen(self, painter: QPainter, paths: Paths, train_ids: tuple[str, ...]) -> Room:
        if self._hovered is not None and not self.lead.is_on:
            glow = tinted(theme().accent, 0.3)
            painting.paint_paths(painter, paths, np.array([self._hovered]), 5, glow)
        return painting.paint_trains(painter, paths, train_ids, self.document.selection.train_ids)

    def _handles(self) -> list[Handle]:
        """The times of the selected train, if it is the only one."""
        paths, timed_train = self.paths, self.document.timed_train
        if paths is None or timed_train is None or len(self.document.selection.train_ids) > 1:
            return []
        return paths.handles(timed_train)

    def _handle_at(self, pointer: Pointer) -> Handle | None:
        mouse = QPointF(pointer.px, pointer.py)
        away = {QLineF(each.point, mouse).length(): each for each in reversed(self._handles())}
        return away[min(away)] if away and min(away) <= 6 else None

    def _station_at(self, pointer: Pointer) -> Station:
        scale = self.names.mapping
        return margins.station_at(scale, self.document.line, pointer.py, self._side_lines)

    def _path_at(self, pointer: Pointer | None) -> int | None:
        paths = self.paths
        return (
            paths.nearest(pointer.px, pointer.py, 6)
            if paths and pointer and pointer.lane is self.plot and not self.document.preview
            else None
        )

    def _train_at(self, pointer: Pointer | None) -> str | None:
        path, paths = self._path_at(pointer), self.paths
        found = (
            None
            if path is None or paths is None
            else paths.result.traffic.train_ids[paths.shown[0][path]]
        )
        return found if found in self.document.project.by_id else None

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        document, self._marked = self.document, Place()
        if pointer.lane is not self.plot or button == Qt.MouseButton.RightButton:
            return None
        if document.preview:  # what is in colour is not there to be edited
            return Pan(pointer, self.pan)
        left = button == Qt.MouseButton.LeftButton
        self.links.let_go()
        if left and document.is_current and self.paths and (handle := self._handle_at(pointer)):
            return MoveTime(document, pointer, self.paths, handle)
        if left and (linking := self.links.press(pointer)):
            return linking
        if (
            not left
            or (paths := self.paths) is None
            or (train_id := self._train_at(pointer)) is None
        ):
            return Pan(pointer, self.pan)
        chosen = document.selection.train_ids
        if pointer.holds(Modifier.ControlModifier) or pointer.holds(Modifier.ShiftModifier):
            chosen = (
                tuple(each for each in chosen if each != train_id)
                if train_id in chosen
                else (train_id, *chosen)
            )
        elif train_id not in chosen:
            chosen = (train_id,)
        document.select(Subject(Part.TRAIN), chosen)
        return ShiftTrains(document, pointer, paths)

    def drag_ended(self) -> None:
        self.backdrop.let_go()
        self.let_go.emit()

    def hover(self, pointer: Pointer | None) -> None:
        is_link = self.links.hover(pointer if pointer and pointer.lane is self.plot else None)
        self._hovered, shapes = None if is_link else self._path_at(pointer), Qt.CursorShape
        shape = shapes.ArrowCursor if self._hovered is None else shapes.SizeHorCursor
        self.viewport().setCursor(shapes.PointingHandCursor if is_link else shape)

    def explain(self, pointer: Pointer) -> str:
        document, paths = self.document, self.paths
        if pointer.lane is self.heat:
            return margins.explain_load(self.heat.mapping, self.loads, pointer.px, pointer.py)
        if pointer.lane is self.names:
            station = self._station_at(pointer)
            others = self._side_lines.get(document.line.station_index[station.id])
            return junction_text(station.name, others) if others else ""
        if pointer.lane is self.plot and document.preview:
            return "".join(explain_preview(document, self.plot.mapping, pointer.px, pointer.py))
        if pointer.lane is not self.plot or paths is None or document.analysis is None:
            return ""
        if of_link := self.links.explain(pointer):
            return of_link
        texts = [f"{format_time(pointer.x, seconds=False)}  {document.line.place(pointer.y)}"]
        if train_id := self._train_at(pointer):
            train = document.project.train(train_id)
            ends = " – ".join(end_names(document.project, train)) if self._side_lines else ""
            texts.append(f"{train.number}  {ends}".strip())
        texts += self.delays.explain(paths.scale, pointer.px, pointer.py)
        texts += restrictions_under(paths.scale, document, pointer.px, pointer.py)
        texts += self.buffers.explain(paths, pointer.px, pointer.py)
        own = paths.conflicts_of(document.selection.train_ids)
        under = [
            box.nth
            for among in (own, ~own)
            for box in painting.conflict_boxes(paths, among)
            if box.rect.adjusted(0, 0, 16, 0).contains(pointer.px, pointer.py)
        ]
        describe = partial(as_problem, document.analysis.project, paths.result.traffic)
        return "\n".join(
            texts + [describe(paths.result.conflicts[index]).message for index in under[:4]]
        )

    def cut(self) -> None:
        with self.document.reporting():
            clipboard.cut_trains(self.document)

    def copy(self) -> None:
        clipboard.copy_trains(self.document)

    def paste(self) -> None:
        with self.document.reporting():
            clipboard.paste_trains(self.document)

    def selectAll(self) -> None:
        self.document.select_all_trains()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        commands_by_key = {keys.Cut: self.cut, keys.Copy: self.copy, keys.Paste: self.paste}
        for key, run in (*commands_by_key.items(), (keys.SelectAll, self.selectAll)):
            if event.matches(key) and not self.drag:
                run()
                return
        step = {Qt.Key.Key_Left.value: -1, Qt.Key.Key_Right.value: 1}.get(event.key())
        with self.document.reporting():
            if self.drag or not (step or event.key() == Qt.Key.Key_Delete):
                super().keyPressEvent(event)
            elif step:
                commands.shift(
                    self.document,
                    step * MINUTE * (10 if event.modifiers() & Modifier.ShiftModifier else 1),
                )
            elif self.links.chosen:
                self.links.delete_chosen()
            else:
                commands.delete(self.document)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        pointer = self.pointer_at(QPointF(event.pos()), Modifier.NoModifier)
        if pointer and pointer.lane is self.names:
            station = self._station_at(pointer)
            pop_up(self, event.globalPos(), partial(fill_station_menu, self.document, station))
            return
        if pointer and pointer.lane is self.plot and (hook := self.links.hook_at(pointer)):
            pop_up(self, event.globalPos(), partial(self.links.fill_menu, hook))
            return
        train_id = self._train_at(pointer)
        if train_id and train_id not in self.document.selection.train_ids:
            self.document.select(Subject(Part.TRAIN), (train_id,))
        pop_up(self, event.globalPos(), self.menu_wanted.emit)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasFormat(commands.VEHICLE_MIME))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        self._hovered = self._path_at(self.pointer_at(event.position(), Modifier.NoModifier))
        event.setAccepted(self._hovered is not None)
        self.redraw()

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        self._hovered = None
        self.redraw()

    def dropEvent(self, event: QDropEvent) -> None:
        train_id = self._train_at(self.pointer_at(event.position(), Modifier.NoModifier))
        if train_id and (vehicle := commands.dragged_vehicle(self.document, event.mimeData())):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            with self.document.reporting():
                commands.drop_on(self.document, vehicle, train_id)
