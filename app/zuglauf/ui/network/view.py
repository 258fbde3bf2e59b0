"""The canvas of the network plan."""

from dataclasses import replace

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QMenu

from zuglauf.common.i18n import tr
from zuglauf.core.planning.group_words import describe
from zuglauf.core.planning.problem_groups import Group
from zuglauf.core.schematic.bends import distance
from zuglauf.core.schematic.marks import Mark, marks_on, open_groups
from zuglauf.core.schematic.plan import Plan, plan_of
from zuglauf.model.edits.network.placing import place_station
from zuglauf.model.network.topology import Node
from zuglauf.ui import showing
from zuglauf.ui.document import Document
from zuglauf.ui.network.painting import Picture, Scene, pixel
from zuglauf.ui.network.words import station_summary
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.selection import Subject, selected_node
from zuglauf.ui.widgets.drawing.canvas import Canvas, Drag, Modifier, Pan, Pointer
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.scale import Scale
from zuglauf.ui.widgets.live import Live

_GRID = 0.25  # that a dragged station keeps to, in steps between stations
_REACH_PX = 9
_MARGIN_PX = 70 + 48j  # for the labels
_LARGEST_FIT_PX = 150 + 105j  # a step between stations, and between rows
_LEAST_PX, _MOST_PX = 2, 600
_MOST_EXPLAINED = 6
_ARROWS: dict[int, complex] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: -1j,
    Qt.Key.Key_Down: 1j,
}


class _MoveStation(Drag):
    """Moves a station on the plan alone, so that nothing is calculated until it is dropped."""

    def __init__(self, view: "PlanView", node: Node, start: Pointer) -> None:
        self._view, self._node, self._start = view, node, start
        self._plan = view.scene_now.plan
        self._to = self._plan.points[node]
        self._onto: Node | None = None

    def move(self, pointer: Pointer) -> None:
        view, project = self._view, self._plan.project
        to = self._plan.points[self._node] + complex(
            pointer.x - self._start.x, pointer.y - self._start.y
        )
        grid = 1e-3 if pointer.holds(Modifier.AltModifier) else _GRID
        self._to = complex(round(to.real / grid), round(to.imag / grid)) * grid
        view.show_moved({self._node: self._to})
        own = {arm.line_id for arm in project.network.arms(*self._node)}
        onto = view.station_at(pointer, but=self._node)
        is_other = onto and own.isdisjoint(arm.line_id for arm in project.network.arms(*onto))
        self._onto, self.readout = onto if is_other else None, ""
        if self._onto:
            name = project.line(self._onto[0]).station(self._onto[1]).name
            self.readout = tr("Join with {station}", station=name)

    def click(self) -> None:
        adds = self._start.holds(Modifier.ShiftModifier | Modifier.ControlModifier)
        self._view.choose(self._node, as_second=adds)

    def drop(self) -> None:
        if self._onto:
            self._view.join_wanted.emit(self._onto, self._node)
        else:
            self._view.place(self._node, self._to)


class PlanView(Canvas):
    """Shows the plan, and lets its stations be chosen, moved and dropped on each other."""

    menu_wanted = Signal(QMenu)
    join_wanted = Signal(object, object)  # two stations
    refreshed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Network schematic"))
        self.lane = Lane(self._draw, downwards=True)
        self.lanes.append(self.lane)
        self.addItem(self.lane)
        self.ci.setContentsMargins(0, 0, 0, 0)
        self.picture: Picture | None = None
        self._scene: Scene | None = None
        self._plan: Plan | None = None  # the scene's, unless a station is being dragged
        self._second: Node | None = None
        self._groups: tuple[object, list[Group]] = None, []  # with the analysis that they are of
        self._centre, self._step_px, self._is_fitted = 0j, _LARGEST_FIT_PX, True
        signals = document.changed, document.selected, document.analysed
        self.live = Live(self, self._refresh, *signals, urgency=Urgency.AFTER_DRAG)
        document.changed.connect(self._fade_marks)
        document.selected.connect(self._forget_second)
        document.replaced.connect(self._start_anew)
        self.lane.geometryChanged.connect(self._frame_view)

    @property
    def scene_now(self) -> Scene:
        if self._scene is None or self._scene.plan.project is not self.document.project:
            self.live.now()
        assert self._scene is not None
        return self._scene

    @property
    def chosen(self) -> tuple[Node, ...]:
        """The selected station, and a second if one was added to it."""
        project = self.document.project
        first, network = selected_node(project, self.document.selection), project.network
        nodes = (each for each in (first, self._second) if first and each)
        drawn = {line.id: line.station_index for line in project.network_lines}
        there = (network.node(*each) for each in nodes if each[1] in drawn.get(each[0], ()))
        return tuple(dict.fromkeys(there))

    def choose(self, node: Node, *, as_second: bool = False) -> None:
        if as_second and self.chosen:
            self._second = node
        else:
            self._second = None
            showing.show_station(self.document, node)
        self.live.now()

    def place(self, node: Node, to: complex) -> None:
        self._is_fitted = False  # or the station would slip from under the mouse
        moved = place_station(self.document.project, node, to.real, to.imag)
        self.document.edit(tr("Move on the schematic"), moved)

    def show_moved(self, moving: dict[Node, complex]) -> None:
        plan = plan_of(self.document.project, moving)
        self._scene = replace(self.scene_now, plan=plan, marks=marks_on(plan, self._groups[1]))
        self._repaint()

    def drag_ended(self) -> None:
        self.live.now()

    def _fade_marks(self) -> None:
        """The problems are counted again only after a drag, and are grey until then."""
        if self.document.is_dragging and self._scene and not self._scene.is_stale:
            self._scene = replace(self._scene, is_stale=True)
            self._repaint()

    def _forget_second(self) -> None:
        self._second = None

    def _start_anew(self) -> None:
        self._scene, self._groups, self._is_fitted = None, (None, []), True

    def _refresh(self) -> None:
        document, project = self.document, self.document.project
        if self.drag and self._scene and self._scene.plan.project is project:
            return
        if document.analysis and document.analysis is not self._groups[0]:
            self._groups = document.analysis, list(open_groups(document.analysis))
        before = self._plan
        plan = self._plan = before if before and before.project is project else plan_of(project)
        self._is_fitted |= bool(before and before.project.network is not project.network)
        self._scene = Scene(
            plan,
            project.course(document.selection.line_id),
            project.network.exactly(document.train.path) if document.train else None,
            self.chosen,
            marks_on(plan, self._groups[1]),
            document.is_stale,
        )
        self.restyle()
        self._frame_view()
        self.refreshed.emit()

    def _draw(self, painter: QPainter, scale: Scale) -> None:
        if self._scene:
            self.picture = Picture(painter, scale, self._scene)

    def _repaint(self) -> None:
        self.lane.still_while(object())

    # What is in view.

    def fit(self) -> None:
        self._is_fitted = True
        self._frame_view()

    def zoom(self, factor: float, about: complex | None = None) -> None:
        """Show so many times as much, keeping a point where it is."""
        step_px = self._step_px.real
        factor = step_px / min(max(step_px / factor, _LEAST_PX), _MOST_PX)
        about = self._centre if about is None else about
        self._centre = about + (self._centre - about) * factor
        self._step_px, self._is_fitted = self._step_px / factor, False
        self._frame_view()

    def centre_on(self, node: Node) -> None:
        """Bring a station into view, if it is not."""
        point, scale = self.scene_now.plan.points.get(node), self.lane.mapping
        if point is not None and not (
            scale.left < point.real < scale.right and scale.top < point.imag < scale.bottom
        ):
            self._shift((point - self._centre).real, (point - self._centre).imag)

    def _shift(self, x: float, y: float) -> None:
        self._centre, self._is_fitted = self._centre + complex(x, y), False
        self._frame_view()

    def _frame_view(self) -> None:
        width, height = self.lane.mapping.width, self.lane.mapping.height
        if self._is_fitted and self._scene:
            points = [point for track in self._scene.plan.tracks.values() for point in track]
            xs, ys = [each.real for each in points], [each.imag for each in points]
            self._centre = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
            across = max(width - 2 * _MARGIN_PX.real, width / 2) / max(max(xs) - min(xs), 1)
            down = max(height - 2 * _MARGIN_PX.imag, height / 2) / max(max(ys) - min(ys), 1)
            across, down = min(across, _LARGEST_FIT_PX.real), min(down, _LARGEST_FIT_PX.imag)
            self._step_px = complex(min(across, 4 * down), min(down, 3 * across))
        half = complex(width / self._step_px.real, height / self._step_px.imag) / 2
        low, high = self._centre - half, self._centre + half
        self.lane.show_range((low.real, high.real), (low.imag, high.imag))
        self._repaint()

    # What is under the mouse.

    def station_at(self, pointer: Pointer, but: Node | None = None) -> Node | None:
        at, scale = complex(pointer.px, pointer.py), self.lane.mapping
        points = self.scene_now.plan.points.items()
        far_px, node = min((abs(pixel(scale, p) - at), node) for node, p in points if node != but)
        return node if far_px <= _REACH_PX + 2 else None

    def _thing_at(self, pointer: Pointer) -> Node | Mark | str | None:
        """A station, a mark or a line's id."""
        if node := self.station_at(pointer):
            return node
        plan, scale, at = self.scene_now.plan, self.lane.mapping, complex(pointer.px, pointer.py)
        if self.picture and self.picture.plan.project is plan.project:
            for box, thing in (*self.picture.marks, *self.picture.labels):
                if box.contains(pointer.px, pointer.py):
                    return thing
        far_px, line_id = min(
            (distance(at, [pixel(scale, point) for point in track]), gap.line_id)
            for gap, track in plan.tracks.items()
        )
        return line_id if far_px <= _REACH_PX else None

    def _select(self, thing: Node | Mark | str | None) -> None:
        if isinstance(thing, Mark):
            if thing.groups[0].source.project is self.document.project:
                showing.show_problems(self.document, max(thing.groups, key=len))
        elif isinstance(thing, tuple):
            self.choose(thing)
        else:
            self.document.select(Subject(), line_id=thing)

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        if button == Qt.MouseButton.MiddleButton:
            return Pan(pointer, self._shift)
        if button != Qt.MouseButton.LeftButton:
            return None
        thing = self._thing_at(pointer)
        if isinstance(thing, tuple) and not isinstance(thing, Mark):
            return _MoveStation(self, thing, pointer)
        return Pan(pointer, self._shift, lambda: self._select(thing))

    def explain(self, pointer: Pointer) -> str:
        thing, project = self._thing_at(pointer), self.document.project
        if isinstance(thing, Mark):
            told = [describe(group) for group in thing.groups[:_MOST_EXPLAINED]]
            return "\n".join(told + ["…"] * (len(thing.groups) > _MOST_EXPLAINED))
        if isinstance(thing, tuple):
            return station_summary(project, thing)
        return project.line(thing).name if thing else ""

    def wheelEvent(self, event: QWheelEvent) -> None:
        pointer = self.pointer_at(event.position(), event.modifiers())
        if pointer and not self.drag:
            self.zoom(0.8 ** (event.angleDelta().y() / 120), complex(pointer.x, pointer.y))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way, points = _ARROWS.get(event.key()), self.scene_now.plan.points
        if way is None or self.drag:
            super().keyPressEvent(event)
        elif self.chosen and (node := self.chosen[0]) in points:
            steps = 4 if event.modifiers() & Modifier.ShiftModifier else 1
            with self.document.reporting():
                self.place(node, points[node] + way * steps * _GRID)
            self.centre_on(node)
        else:
            self._shift(way.real, way.imag)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        pointer = self.pointer_at(QPointF(event.pos()), Modifier.NoModifier) if by_mouse else None
        if pointer and (thing := self._thing_at(pointer)) and thing not in self.chosen:
            self._select(thing)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.menu_wanted.emit(menu)
        menu.popup(event.globalPos())
