"""The plan as a picture: its frame, and all that is painted in it. It edits nothing."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QPainter, QWheelEvent

from zuglauf.common.i18n import tr
from zuglauf.model.land.plan import Plan
from zuglauf.ui.document import Document
from zuglauf.ui.plan import margins
from zuglauf.ui.plan.backdrop import Backdrop, Wanted
from zuglauf.ui.plan.frame import Frame, qpoint
from zuglauf.ui.plan.painting import Sketcher
from zuglauf.ui.plan.scene import Scene
from zuglauf.ui.profile.commands import selected_span
from zuglauf.ui.selection import Part, Place
from zuglauf.ui.widgets.drawing.canvas import Canvas
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.scale import Scale
from zuglauf.ui.widgets.look import theme, tinted

_MARGIN_PX = 36


class PlanCanvas(Canvas):
    """Shows the current line from above, and keeps up with the document while it can be seen."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Plan"))
        self.lane = Lane(self._paint)
        self.lanes.append(self.lane)
        self.ci.setContentsMargins(0, 0, 0, 0)
        self.ci.addItem(self.lane, 0, 0)
        self.setMinimumSize(320, 120)
        self.backdrop = Backdrop(self)
        self.backdrop.renewed.connect(self.redraw)
        self.shows_maps = True
        self.cursor_m: float | None = None
        self.previews: Sequence[Plan] = ()
        self._chosen: int | None = None
        self._marked = Place()
        self._scene = Scene(document.project, document.line)
        self._frame_now, self._is_fitted = Frame(), True
        self._fit_due = True
        self._figures: tuple[Scene | None, list[str]] = None, []
        self._remarks: tuple[Scene | None, list[str]] = None, []
        self.restyle()
        document.replaced.connect(self._start_afresh)
        for signal in (document.changed, document.selected):
            signal.connect(self._follow)
        document.analysed.connect(self.redraw)
        document.located.connect(self.point_out)

    @property
    def scene_now(self) -> Scene:
        old, project, line = self._scene, self.document.project, self.document.line
        if project is not old.project or line is not old.line:
            self._scene = new = Scene(project, line)
            is_other = line.id != old.line.id and not self._is_in_view(new)
            if is_other or (new.crs, new.site_corners) != (old.crs, old.site_corners):
                self._fit_due = True
            elif not (new.has_site or line.plan) and self._is_fitted:
                self._fit_due = True  # a plan from curves turns as they are edited
        return self._scene

    def _is_in_view(self, scene: Scene) -> bool:
        if not (scene.crs or scene.has_site):
            return scene.line.plan is not None and self.hasFocus()  # it has just been drawn here
        frame = self._frame_now
        pixels = [z for r in scene.routes for z in frame.pixels(r.plan.elements.start).tolist()]
        return not pixels or any(map(frame.shows, pixels))

    @property
    def frame(self) -> Frame:
        scene, size = self.scene_now, self.lane.size()
        frame = replace(self._frame_now, width=max(size.width(), 1), height=max(size.height(), 1))
        if self._fit_due or (self._is_fitted and frame != self._frame_now):
            frame, self._fit_due, self._is_fitted = self._fitted(scene, frame), False, True
        self._frame_now = frame
        return frame

    def _fitted(self, scene: Scene, frame: Frame) -> Frame:
        points = [route.outline(5) for route in scene.routes]
        points += [plan.elements.points(plan.elements.outline_m(5)) for plan in self.previews]
        if not points and scene.site_corners:
            return frame.around(np.array(scene.site_corners), 0)
        points = points or [route.outline(5) for route in scene.others] or [np.array([0, 1e4 + 0j])]
        return frame.around(np.concatenate(points), _MARGIN_PX)

    def show_frame(self, frame: Frame) -> None:
        self._frame_now, self._is_fitted, self._fit_due = frame, False, False
        self.redraw()

    def fit(self) -> None:
        self._fit_due = True
        self.redraw()

    def show_site(self) -> None:
        """Show the whole terrain."""
        if corners := self.scene_now.site_corners:
            self.show_frame(self.frame.around(np.array(corners), 0))

    def zoom(self, factor: float, about: complex | None = None) -> None:
        self.show_frame(self.frame.zoomed(factor, self.frame.centre if about is None else about))

    def pan(self, pixels: complex) -> None:
        frame = self.frame
        self.show_frame(replace(frame, centre=frame.centre + pixels.conjugate() * frame.pixel_m))

    def bring_into_view(self, point: complex) -> None:
        if not self.frame.shows(self.frame.pixel(point)):
            self.show_frame(replace(self.frame, centre=point))

    def pixel_at(self, point: complex) -> QPointF:
        return qpoint(self.frame.pixel(point))

    def show_cursor(self, position_m: float | None) -> None:
        if position_m != self.cursor_m:
            self.cursor_m = position_m
            self.redraw()

    def preview(self, plans: Sequence[Plan], chosen: int | None = None) -> None:
        """Show numbered routes that are not the project's. One of them may stand out."""
        self.previews, self._chosen = plans, chosen
        self.redraw()

    def _start_afresh(self) -> None:
        self.drag, self.previews = None, ()
        self.fit()

    def _follow(self) -> None:
        self._marked = Place()
        if self.isVisible():
            self.redraw_with_results()

    def point_out(self, place: Place) -> None:
        self._marked = place
        if place.spans_m and self.isVisible():
            if (point := self.scene_now.point_at(place.middle_m)) is not None:
                self.bring_into_view(point)
            self.redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.drag:
            at = self.frame.point(complex(event.position().x(), event.position().y()))
            self.zoom(0.8 ** (event.angleDelta().y() / 120), at)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange and self.lanes:
            self.restyle()
        return super().event(event)

    def figures(self) -> list[str]:
        """The texts of the readout in the corner."""
        scene = self.scene_now
        if self._figures[0] is not scene:
            self._figures = scene, margins.figures(scene) if scene.routes else []
        return self._figures[1] and self._figures[1] + margins.running_time(self.document)

    def remarks(self) -> list[str]:
        scene = self.scene_now
        if self._remarks[0] is not scene and not self.document.is_dragging:
            self._remarks = scene, margins.remarks(scene)
        return [*filter(None, [self.backdrop.fault]), *self._remarks[1]]

    def paint_tools(self, sketcher: Sketcher) -> None:
        """What an editor adds over the routes."""

    def refusal(self) -> str:
        """Why the move under way is not followed."""
        return ""

    def _paint(self, painter: QPainter, _: Scale) -> None:
        scene, frame, measures = self.scene_now, self.frame, self.document.line.measures
        maps, ratio = scene.maps if self.shows_maps else (), self.devicePixelRatioF()
        wanted = Wanted(frame, scene.project.terrain, maps, measures.length, theme().dark, ratio)
        self.backdrop.paint(painter, wanted)
        sketcher = Sketcher(painter, frame)
        refusal = self.refusal()
        notes = [
            (text, margins.note_box(sketcher, text, corner), colour)
            for text, corner, colour in (
                ("\n".join(self.figures()), Qt.Corner.TopLeftCorner, theme().ink),
                (
                    refusal or "\n".join(self.remarks()),
                    Qt.Corner.BottomRightCorner,
                    theme().error if refusal else theme().warning,
                ),
            )
            if text
        ]
        for _text, box, _colour in notes:
            sketcher.room.take(box)
        self._paint_routes(sketcher, scene)
        sketcher.write_labels()
        margins.paint_scale(sketcher, measures, self.backdrop.step_m)
        margins.paint_north(sketcher, scene.crs)
        margins.paint_inset(sketcher, scene)
        for note in notes:
            margins.paint_note(sketcher, *note)

    def _paint_routes(self, sketcher: Sketcher, scene: Scene) -> None:
        subject, frame = self.document.subject, sketcher.frame
        for nth, mark in enumerate(scene.project.waymarks if scene.has_site else ()):
            sketcher.waymark(mark, chosen=subject.part == Part.WAYMARK and subject.index == nth)
        for route in scene.others:
            sketcher.other(route)
        spans_m = [*self._marked.spans_m]
        if subject.part != Part.STATION and (span_m := selected_span(self.document)):
            spans_m.append(span_m)
        for route in scene.routes:
            for span_m in spans_m:
                low_m, high_m = sorted(map(route.part.own_m, span_m))
                sketcher.span(route, (low_m, high_m))
            sketcher.route(route)
        for nth, plan in enumerate(self.previews):
            colour = theme().series(nth)
            points = sketcher.plan(plan, colour, 4 if nth == self._chosen else 2)
            at = frame.pixel(points[len(points) * (nth + 1) // (len(self.previews) + 1)])
            sketcher.label(str(nth + 1), at, (6, -6, 6j, -6j), colour, bold=True)
        for route in scene.routes:
            sketcher.stations(route, subject)
        self.paint_tools(sketcher)
        chosen = subject.index if subject.part == Part.INTERSECTION and scene.plan else None
        for route in scene.routes:
            sketcher.posts(route)
            sketcher.radii(route.part.line, route.plan, chosen)
        for route in scene.others:
            sketcher.name(route)
        if self.cursor_m is not None and (point := scene.point_at(self.cursor_m)) is not None:
            sketcher.dot(frame.pixel(point), 7, theme().accent, tinted(theme().accent, 0.35))
