"""Making, choosing and deleting links in the train graph."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QMenu

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.operation.workings import working_of
from zuglauf.core.support.arrays import Ints
from zuglauf.model.edits.operation import links
from zuglauf.model.operation.links import Link
from zuglauf.ui.document import Document
from zuglauf.ui.graph.hooks import Hook, Ties, paint_bows, paint_hooks
from zuglauf.ui.graph.painting import paint_paths
from zuglauf.ui.graph.paths import Paths
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable import linking
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pointer
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.scale import Room, pen
from zuglauf.ui.widgets.look import theme, tinted

_BESIDE_PX, _GRIP_PX = 14, 5.5


def _away_px(point: QPointF, pointer: Pointer) -> float:
    return QLineF(point, QPointF(pointer.px, pointer.py)).length()


class LinkLayer:
    """The links of a graph. One of them may be chosen, while its arriving train is selected."""

    def __init__(self, document: Document, paths: Callable[[], Paths | None]) -> None:
        self._document, self._paths = document, paths
        self._ties: Ties | None = None
        self.chosen: tuple[str, str] | None = None
        self.hovered: Hook | None = None
        for signal in (document.selected, document.changed):
            signal.connect(self.let_go)

    def let_go(self) -> None:
        self.chosen = self.hovered = None

    @property
    def ties(self) -> Ties | None:
        """None if nothing is tied, so that there is nothing to work out."""
        analysis, paths, old = self._document.analysis, self._paths(), self._ties
        if not (analysis and paths and (analysis.workings.links or analysis.workings.connections)):
            self._ties = None
        elif not (old and old.analysis is analysis and old.paths is paths):
            self._ties = Ties(analysis, self._document.selection.line_id, paths)
        return self._ties

    def grips(self) -> list[QPointF]:
        """The handles beside the end of the selected train, if it is the only one."""
        paths, timed_train = self._paths(), self._document.timed_train
        if not (paths and timed_train) or self._document.selection.train_ids[1:]:
            return []
        ends = (
            h.point for h in paths.handles(timed_train) if h.station == timed_train.schedule.last
        )
        return [point + QPointF(_BESIDE_PX, 0) for point in ends]

    def grip_at(self, pointer: Pointer) -> QPointF | None:
        return next((at for at in self.grips() if _away_px(at, pointer) <= _GRIP_PX + 1), None)

    def hook_at(self, pointer: Pointer) -> Hook | None:
        """A train that is right under the mouse comes first."""
        if (ties := self.ties) is None or not ties.hooks:
            return None
        hook = min(ties.hooks, key=lambda each: each.away_px(pointer.px, pointer.py))
        is_near = hook.away_px(pointer.px, pointer.py) <= 3
        is_near = is_near and all(each in self._document.project.by_id for each in hook.ids)
        return hook if is_near and ties.paths.nearest(pointer.px, pointer.py, 2) is None else None

    def hover(self, pointer: Pointer | None) -> bool:
        """Follow the mouse, and say whether it is on a link or on the handle that makes one."""
        is_grip = pointer is not None and self.grip_at(pointer) is not None
        self.hovered = self.hook_at(pointer) if pointer and not is_grip else None
        return is_grip or self.hovered is not None

    def press(self, pointer: Pointer) -> Drag | None:
        paths = self._paths()
        if paths and self._document.is_current and (grip := self.grip_at(pointer)):
            return _Linking(self._document, paths, grip)
        if hook := self.hook_at(pointer):
            self._choose(hook)
            return Drag()
        return None

    def _choose(self, hook: Hook) -> None:
        document, (arriving_id, leaving_id) = self._document, hook.ids
        is_hidden = arriving_id in document.hidden_ids()
        document.select(Subject(Part.TRAIN), (leaving_id if is_hidden else arriving_id,))
        self.chosen = hook.ids

    def delete_chosen(self) -> None:
        if self.chosen:
            with self._document.reporting():
                linking.delete_link(self._document, *self.chosen)

    def fill_menu(self, hook: Hook, menu: QMenu) -> None:
        document, working = self._document, hook.working
        self._choose(hook)

        def switch() -> None:
            with document.reporting():
                link = replace(working.link, put_away=not working.is_put_away)
                linking.put_link(document, hook.ids[0], link)

        menu.addAction(tr("Delete link"), self.delete_chosen)
        if working.station.has_sidings:
            put_away = menu.addAction(tr("Put away in the sidings"), switch)
            put_away.setCheckable(True)
            put_away.setChecked(working.is_put_away)

    def explain(self, pointer: Pointer) -> str:
        if self.grip_at(pointer):
            return tr("Drag to the train that this one forms. Shift couples or divides.")
        hook, analysis = self.hook_at(pointer), self._document.analysis
        return linking.link_text(analysis.project, hook.working) if hook and analysis else ""

    def paint_others(self, painter: QPainter, but: tuple[str, ...]) -> None:
        if ties := self.ties:
            selected = set(but)
            paint_hooks(
                painter, ties.paths, (h for h in ties.hooks if selected.isdisjoint(h.ids)), 1.2
            )

    def paint_selected(self, painter: QPainter, room: Room, moving: tuple[str, ...]) -> None:
        """`moving` are the selected trains, and any that a drag takes along."""
        colours, ids = theme(), self._document.selection.train_ids
        if ties := self.ties:
            paths, selected = ties.paths, set(moving)
            own = [hook for hook in ties.hooks if not selected.isdisjoint(hook.ids)]
            if self.hovered and any(hook is self.hovered for hook in ties.hooks):
                paint_hooks(painter, paths, [self.hovered], 5, tinted(colours.accent, 0.3))
            chosen = (hook for hook in own if hook.ids == self.chosen)
            paint_hooks(painter, paths, chosen, 7, tinted(colours.selected, 0.55))
            paint_hooks(painter, paths, own, 2)
            if len(ids) == 1:
                paint_bows(painter, ties, ids[0], room)

    def paint_grips(self, painter: QPainter) -> None:
        colours = theme()
        for at in self.grips():
            painter.setPen(pen(colours.accent, 1.3))
            painter.setBrush(colours.paper)
            painter.drawEllipse(at, _GRIP_PX, _GRIP_PX)
            painter.drawPolyline([at + QPointF(*by) for by in ((-1.2, -3), (2, 0), (-1.2, 3))])


class _Linking(Drag):
    """A drag from the end of the selected train to the train that it is to form."""

    def __init__(self, document: Document, paths: Paths, grip: QPointF) -> None:
        train, analysis = document.train, document.analysis
        assert train is not None
        assert analysis is not None
        self._document, self._analysis, self._paths, self._train = document, analysis, paths, train
        self._from, self._to, self._also = grip, grip, False
        self._target: int | None = None
        self._starts = [
            (handle.point, path)
            for other in links.starting_where_it_ends(document.project, train)
            if not links.dates_held(document.project, train, other).is_empty
            for path in paths.of_trains((other.id,)).tolist()
            for handle in paths.handles_on(path, analysis.timed_trains[other.id])
            if handle.station == 0
        ]

    def _link(self) -> Link | None:
        if self._target is None:
            return None
        to_id = self._paths.result.traffic.train_ids[self._paths.shown[0][self._target]]
        return next((each for each in self._train.forms if each.train_id == to_id), Link(to_id))

    def move(self, pointer: Pointer) -> None:
        self._to, self._also = (
            QPointF(pointer.px, pointer.py),
            pointer.holds(Modifier.ShiftModifier),
        )
        away_px, path = min(((_away_px(at, pointer), p) for at, p in self._starts), default=(99, 0))
        lit = self._paths.nearest(pointer.px, pointer.py, 8, self._lit)
        self._target = path if away_px <= 8 else lit
        if self._target is None and _away_px(self._from, pointer) > _GRIP_PX + 1:
            self._target = self._paths.nearest(pointer.px, pointer.py, 6)
        self.readout = self._outcome_text()

    @property
    def _lit(self) -> Ints:
        return np.array([path for _, path in self._starts], np.int64)

    def _outcome_text(self) -> str:
        project, timed = self._analysis.project, self._analysis.timed_trains
        if (link := self._link()) is None:
            return self._hint()
        try:
            linking.check_wanted(project, self._train, link)
        except ZuglaufError as error:
            return str(error)
        working = working_of(project, timed[self._train.id], timed[link.train_id], link)
        return linking.link_text(project, working) + f"\n{tr('Other links stay.')}" * self._also

    def _hint(self) -> str:
        if self._starts:
            return tr("Drag to the train that this one forms. Shift couples or divides.")
        project = self._analysis.project
        station = links.station_at(project, links.destination_of(project, self._train))
        return tr("No train in view starts at {station}.", station=station.name)

    def click(self) -> None:
        self._document.told.emit(self._hint())

    def drop(self) -> None:
        if link := self._link():
            linking.put_link(self._document, self._train.id, link, also=self._also)

    def draw(self, painter: QPainter, lane: Lane) -> None:
        colours = theme()
        paint_paths(painter, self._paths, self._lit, 6, tinted(colours.good, 0.35))
        if self._target is not None:
            colour = colours.good if self._target in self._lit else colours.error
            paint_paths(painter, self._paths, np.array([self._target]), 3, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(colours.good, 1.5))
        painter.setBrush(colours.paper)
        for at, _ in self._starts:
            painter.drawEllipse(at, 4, 4)
        painter.setPen(pen(colours.accent, 1.6, Qt.PenStyle.DashLine))
        painter.drawLine(self._from, self._to)
