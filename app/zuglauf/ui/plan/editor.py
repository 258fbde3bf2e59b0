"""The plan as a drawing tool: what the mouse and the keys do."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QMenu

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.land import drawn
from zuglauf.model.land.plan import Plan
from zuglauf.model.land.setting_out import plan_of
from zuglauf.ui.document import Document
from zuglauf.ui.plan import commands, margins
from zuglauf.ui.plan.drags import (
    REACH_PX,
    Grip,
    Handle,
    NewWaymark,
    Reshape,
    Slide,
    handle_at,
    pixel_under,
    plan_handles,
)
from zuglauf.ui.plan.painting import Sketcher
from zuglauf.ui.plan.pen import Pen
from zuglauf.ui.plan.scene import nearest
from zuglauf.ui.plan.tools import HINTS, PlanTool
from zuglauf.ui.plan.view import PlanCanvas
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pointer
from zuglauf.ui.widgets.inline_entry import InlineEntry
from zuglauf.ui.widgets.look import theme, tinted

Key, Cursor = Qt.Key, Qt.CursorShape
_ARROWS: dict[int, complex] = {
    Key.Key_Left: -1,
    Key.Key_Right: 1,
    Key.Key_Up: 1j,
    Key.Key_Down: -1j,
}
_CURSOR_REACH_PX = 30


@dataclass
class _Picking:
    prompts: Sequence[str]
    done: Callable[[list[complex]], None]
    shape: Callable[[list[complex]], Plan] | None  # what the points would give
    points: list[complex] = field(default_factory=list)


class PlanEditor(PlanCanvas):
    """Turns the mouse and the keys into edits of the route."""

    pointed = Signal(str)  # the values under the mouse
    cursor_moved = Signal(object)  # to a position on the line, or None
    tool_changed = Signal(object)

    def __init__(self, document: Document) -> None:
        self.tool, self.pen = PlanTool.SELECT, Pen(document)
        self._picking: _Picking | None = None
        self._hovered: Handle | None = None
        super().__init__(document)
        self.entry = InlineEntry(self, document)
        document.replaced.connect(partial(self.set_tool, PlanTool.SELECT))

    @property
    def hint(self) -> str:
        picking = self._picking
        return picking.prompts[len(picking.points)] if picking else tr(HINTS[self.tool])

    def set_tool(self, tool: PlanTool) -> None:
        self.tool, self._picking, self._hovered = tool, None, None
        self.pen.lift()
        self.tool_changed.emit(tool)
        self.redraw()

    def pick_points(
        self,
        prompts: Sequence[str],
        done: Callable[[list[complex]], None],
        shape: Callable[[list[complex]], Plan] | None = None,
    ) -> None:
        """Have the user click once for each prompt. After Escape, `done` is not called."""
        self.set_tool(PlanTool.SELECT)
        self._picking = _Picking(prompts, done, shape)
        self.pointed.emit("")
        self.setFocus()

    def stop_picking(self, done: Callable[[list[complex]], None]) -> None:
        """Ask for no more points, if it is `done` that waits for them."""
        if self._picking and self._picking.done == done:
            self.set_tool(PlanTool.SELECT)

    def place_line(self) -> None:
        document, plan = self.document, plan_of(self.document.line)
        self.pick_points(
            [tr("Click where the line begins."), tr("Click in the direction of its end.")],
            lambda points: commands.place_line(document, *points),
            lambda points: drawn.laid(plan, plan.crs, *points),
        )

    def remarks(self) -> list[str]:
        if self._picking:
            return [self.hint]
        return [] if self.tool == PlanTool.DRAW and self.scene_now.is_blank else super().remarks()

    def refusal(self) -> str:
        return self.drag.refusal if isinstance(self.drag, Reshape) else ""

    def _under(self, pointer: Pointer) -> complex:
        return self.frame.point(pixel_under(pointer))

    def _snapped(self, pointer: Pointer) -> complex:
        """The point under the mouse, or without Alt a station or a route's end that is near."""
        scene, at = self.scene_now, self._under(pointer)
        routes = [] if pointer.holds(Modifier.AltModifier) else scene.routes + scene.others
        places = [point for _, point in scene.places(routes)]
        places += [route.plan.points[end].at for route in routes for end in (0, -1)]
        best = min(places, key=lambda each: abs(each - at), default=at)
        return best if abs(best - at) <= REACH_PX * self.frame.pixel_m else at

    def _handle_at(self, pointer: Pointer) -> Handle | None:
        if self.tool != PlanTool.SELECT or self._picking:
            return None
        return handle_at(self.scene_now, self.frame, self.document.subject, pixel_under(pointer))

    def _station_at(self, pointer: Pointer) -> str:
        scene, at, reach_m = self.scene_now, self._under(pointer), REACH_PX * self.frame.pixel_m
        near = (each for each, point in scene.places(scene.routes) if abs(point - at) <= reach_m)
        return next((each for each in near if each in scene.line.station_index), "")

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        document, scene, frame = self.document, self.scene_now, self.frame
        self.show_frame(frame)  # it must not fit itself anew under the mouse
        if button != Qt.MouseButton.LeftButton:
            is_middle = button == Qt.MouseButton.MiddleButton
            return Slide(pointer, self.pan, lambda: None) if is_middle else None
        if self._picking:
            return Slide(pointer, self.pan, partial(self._pick, self._snapped(pointer)))
        if self.tool == PlanTool.DRAW:
            place = partial(self.pen.place, scene, frame, self._snapped(pointer))
            return Slide(pointer, self.pan, place)
        if self.tool != PlanTool.SELECT:
            return NewWaymark(document, frame, pointer, avoided=self.tool == PlanTool.AROUND)
        handle = self._handle_at(pointer)
        if handle is None or (handle.grip == Grip.INSERT and self._station_at(pointer)):
            return Slide(pointer, self.pan, partial(self._select, pointer))
        drag = Reshape(document, scene, frame, handle, pointer)
        self._show_cursors(None)
        if handle.grip != Grip.INSERT:
            document.select(handle.subject)
        return drag

    def _pick(self, point: complex) -> None:
        if picking := self._picking:
            picking.points.append(point)
            if len(picking.points) == len(picking.prompts):
                self.set_tool(PlanTool.SELECT)
                picking.done(picking.points)
            self.pointed.emit("")

    def _select(self, pointer: Pointer) -> None:
        """A station, the point of a curve, another line, or else nothing."""
        scene, at, reach_m = self.scene_now, self._under(pointer), REACH_PX * self.frame.pixel_m
        subject, line_id = Subject(), None
        if station_id := self._station_at(pointer):
            subject = Subject(Part.STATION, station_id)
        elif near := nearest(scene.routes, at, reach_m):
            bends = near[0].plan.bends
            nth = int(bends.end_m[:-1].searchsorted(near[1]))
            if scene.plan and bends.start_m[nth] <= near[1]:
                subject = commands.corner(nth)
        elif near := nearest(scene.others, at, reach_m):
            line_id = near[0].part.line.id
        self.document.select(subject, line_id=line_id)

    def _insertion(self, pointer: Pointer) -> Callable[[], None] | None:
        """What puts a new point where the mouse is, if that is on the route."""
        scene, at = self.scene_now, self._under(pointer)
        position_m = scene.position_near(at, REACH_PX * self.frame.pixel_m)
        if scene.plan is None or position_m is None:
            return None
        middles_m = (scene.plan.bends.start_m + scene.plan.bends.end_m) / 2
        nth = int(middles_m[1:-1].searchsorted(position_m)) + 1
        return partial(commands.insert_point, self.document, nth, at)

    def double_click(self, pointer: Pointer) -> bool:
        if self.tool == PlanTool.DRAW:
            self.set_tool(PlanTool.SELECT)
        elif self.tool != PlanTool.SELECT or self._picking:
            return False
        elif (handle := self._handle_at(pointer)) and handle.grip != Grip.INSERT:
            self.type_radius()
        elif insert := self._insertion(pointer):
            insert()
        return True

    def type_radius(self) -> None:
        """Open a field on the selected point's curve."""
        document, plan, length = (
            self.document,
            self.scene_now.plan,
            self.document.line.measures.length,
        )
        nth = document.subject.index if document.subject.part == Part.INTERSECTION else 0
        if plan and 0 < nth < len(plan.points) - 1:
            point = plan.points[nth]
            self.bring_into_view(point.at)
            self.entry.open(
                self.pixel_at(point.at),
                length.figure(point.radius_m),
                lambda t: commands.put_point(document, replace(point, radius_m=length.parse(t))),
            )

    def _show_cursors(self, position_m: float | None) -> None:
        self.show_cursor(position_m)
        self.cursor_moved.emit(position_m)

    def hover(self, pointer: Pointer | None) -> None:
        self._hovered, position_m, values = pointer and self._handle_at(pointer), None, []
        if pointer:
            at = self._under(pointer)
            position_m = self.scene_now.position_near(at, _CURSOR_REACH_PX * self.frame.pixel_m)
            values = margins.values_at(self.scene_now, at, position_m)
        self._show_cursors(position_m)
        is_aiming = self.tool != PlanTool.SELECT or self._picking
        cursor = Cursor.CrossCursor if is_aiming else Cursor.ArrowCursor
        self.viewport().setCursor(Cursor.SizeAllCursor if self._hovered else cursor)
        self.pointed.emit("  ·  ".join(values))

    def wheelEvent(self, event: QWheelEvent) -> None:
        super().wheelEvent(event)
        self.entry.dismiss()  # its point has moved from under it

    def readout(self) -> str:
        if self.tool == PlanTool.DRAW and self.pointer and not self.drag:
            return self.pen.readout(self.scene_now, self._under(self.pointer))
        return super().readout()

    def paint_tools(self, sketcher: Sketcher) -> None:
        scene, frame = self.scene_now, sketcher.frame
        at = self._under(self.pointer) if self.pointer else None
        if picking := self._picking:
            if picking.shape and at is not None and len(picking.prompts) - len(picking.points) == 1:
                with suppress(ZuglaufError):
                    sketcher.plan(picking.shape([*picking.points, at]), theme().selected, 2)
            for point in picking.points:
                sketcher.dot(frame.pixel(point), 5, theme().paper, theme().selected)
        elif self.tool == PlanTool.DRAW:
            self.pen.paint(sketcher, scene, at)
        elif self.tool == PlanTool.SELECT and scene.plan:
            self._paint_handles(sketcher, scene.plan)

    def _paint_handles(self, sketcher: Sketcher, plan: Plan) -> None:
        subject, drag = self.document.subject, self.drag
        chosen = subject.index if subject.part == Part.INTERSECTION else None
        sketcher.stroke(plan.corners, (tinted(theme().ink, 0.4), 1))
        handles = plan_handles(plan, sketcher.frame, subject)
        corners = [each.pixel for each in handles if each.grip == Grip.CORNER]
        sketcher.corners(corners, theme().accent, filled=False)
        for handle in handles:
            is_hovered = self._hovered is not None and handle[:2] == self._hovered[:2]
            if handle.grip == Grip.CORNER:
                if is_hovered or handle.nth == chosen:
                    colour = theme().selected if handle.nth == chosen else theme().accent
                    sketcher.corners([handle.pixel], colour, filled=True)
            elif handle.grip == Grip.RADIUS:
                sketcher.dot(handle.pixel, 4.5, theme().paper, theme().selected)
            elif self.pointer and not drag and abs(pixel_under(self.pointer) - handle.pixel) < 90:
                sketcher.plus(handle.pixel, theme().accent if is_hovered else theme().faint)
        if isinstance(drag, Reshape) and drag.refusal and drag.handle.grip == Grip.CORNER:
            nth = drag.handle.nth
            tried = np.r_[plan.corners[:nth][-1:], drag.at, plan.corners[nth + 1 :][:1]]
            sketcher.dashes(tried, theme().error, 1.5)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        with self.document.reporting():
            if self.drag or not self._key(event):
                super().keyPressEvent(event)

    def _key(self, event: QKeyEvent) -> bool:
        document, key = self.document, event.key()
        is_busy = self.tool != PlanTool.SELECT or self._picking is not None
        is_enter = key in (Key.Key_Return, Key.Key_Enter, Key.Key_F2)
        if is_busy and (is_enter or key == Key.Key_Escape):
            self.set_tool(PlanTool.SELECT)
        elif key == Key.Key_Escape:
            document.select(Subject())
        elif is_enter:
            self.type_radius()
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            commands.delete_selected(document)
        elif key in _ARROWS and commands.is_in_plan(document.subject):
            size_m = 10 if event.modifiers() & Modifier.ShiftModifier else 1
            commands.nudge(document, size_m * _ARROWS[key])
        elif key in _ARROWS:
            self.pan(60 * _ARROWS[key].conjugate())
        elif key in (Key.Key_PageUp, Key.Key_PageDown) and (plan := self.scene_now.plan):
            step = 1 if key == Key.Key_PageDown else -1
            is_corner = document.subject.part == Part.INTERSECTION
            nth = (document.subject.index + step if is_corner else min(step, 0)) % len(plan.points)
            document.select(commands.corner(nth))
            self.bring_into_view(plan.points[nth].at)
        else:
            return False
        return True

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        pointer = self.pointer_at(event.pos().toPointF(), event.modifiers())
        if pointer is None or self.drag:
            return
        menu, document = QMenu(self), self.document
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def add(title: str, run: Callable[[], None]) -> None:
            def guarded() -> None:
                with document.reporting():
                    run()

            menu.addAction(title).triggered.connect(guarded)

        if (handle := self._handle_at(pointer)) and handle.grip != Grip.INSERT:
            document.select(handle.subject)
            add(tr("Delete"), partial(commands.delete_selected, document))
        elif insert := self._insertion(pointer):
            add(tr("Insert intersection point"), insert)
        menu.addSeparator()
        menu.addActions(self.actions())
        menu.popup(event.globalPos())
