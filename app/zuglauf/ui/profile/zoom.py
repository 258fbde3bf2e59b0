"""Which part of the profile is in view: zoom, pan and the scale of the heights."""

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent

from zuglauf.common.i18n import tr
from zuglauf.model.scan import Scan
from zuglauf.ui.document import Document
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.profile.painting.section import scan_image
from zuglauf.ui.widgets.drawing.canvas import Canvas, Modifier
from zuglauf.ui.widgets.drawing.lanes import Lane

_NARROWEST_M, _WIDEST_M = 20.0, 30_000_000.0
_LEAST_HEIGHT_RANGE_M = 20.0


class ZoomingCanvas(Canvas):
    """Lanes that zoom and pan together along the line, while the section's heights follow."""

    view_changed = Signal()
    section: Lane  # the lane of the heights, which a subclass adds

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Profile"))
        self.scene_now = Scene(document, document.line)
        self.exaggeration: float | None = None  # None: heights fill the lane

    @staticmethod
    def _extent_m(scene: Scene) -> tuple[float, float]:
        ends = [
            curve[0][end] for curve in (scene.profile, scene.ground) if curve for end in (0, -1)
        ]
        return float(min(ends)), float(max(ends))

    def _shows_all(self, scene: Scene) -> bool:
        (start_m, end_m), scale = self._extent_m(scene), self.section.mapping
        return scale.left <= start_m and end_m <= scale.right

    def fit(self) -> None:
        self.exaggeration = None
        self.zoom_to(*self._extent_m(self.scene_now), margin=0.02)

    def zoom_to(self, start_m: float, end_m: float, margin: float = 0.25) -> None:
        room_m = (end_m - start_m) * margin or 1000
        self.set_span(start_m - room_m, end_m + room_m)

    def show_scan(self, scan: Scan) -> None:
        """Show a whole scan, with the heights held so that it stays in view while it is traced."""
        size = scan_image(scan.image).size()
        a, b, c, d, e, f = scan.placement()
        corners = [(u, v) for u in (0, size.width()) for v in (0, size.height())]
        xs, ys = [a * u + c * v + e for u, v in corners], [b * u + d * v + f for u, v in corners]
        self.set_span(min(xs), max(xs))
        self.section.show_range(ys=(min(ys), max(ys)))
        self.set_exaggeration(self.shown_exaggeration())

    def bring_into_view(self, position_m: float) -> None:
        scale = self.section.mapping
        if not scale.left <= position_m <= scale.right:
            self.centre_on(position_m)

    def make_room_for(self, height_m: float) -> None:
        scale = self.section.mapping
        edge_m = 12 * scale.y_per_pixel
        low_m, high_m = min(scale.bottom, height_m - edge_m), max(scale.top, height_m + edge_m)
        if self.exaggeration:
            self.pan(0, low_m - scale.bottom + high_m - scale.top)
        else:
            self.section.show_range(ys=(low_m, high_m))

    def centre_on(self, position_m: float) -> None:
        scale = self.section.mapping
        self.pan(position_m - (scale.left + scale.right) / 2, 0)
        self._fit_heights(recentre=True)

    def set_span(self, left_m: float, right_m: float) -> None:
        for lane in self.lanes[:-1]:
            lane.show_range(xs=(left_m, right_m))
        self._fit_heights()

    def pan(self, along_m: float, up_m: float) -> None:
        scale = self.section.mapping
        if self.exaggeration:
            self.section.show_range(ys=(scale.bottom + up_m, scale.top + up_m))
        self.set_span(scale.left + along_m, scale.right + along_m)

    def zoom(self, factor: float, about_m: float | None = None) -> None:
        scale = self.section.mapping
        about_m = (scale.left + scale.right) / 2 if about_m is None else about_m
        width_m = scale.right - scale.left
        factor = min(max(width_m * factor, _NARROWEST_M), _WIDEST_M) / width_m
        self.set_span(
            *(about_m + (end_m - about_m) * factor for end_m in (scale.left, scale.right))
        )

    def shown_exaggeration(self) -> float:
        return self.section.mapping.x_per_pixel / self.section.mapping.y_per_pixel

    def set_exaggeration(self, exaggeration: float | None) -> None:
        self.exaggeration = exaggeration and min(max(exaggeration, 0.1), 5000)
        self._fit_heights()

    def _heights_in_view(self) -> tuple[float, float] | None:
        scene, scale = self.scene_now, self.section.mapping
        curves = (curve for curve in (scene.profile, scene.ground, scene.ghost) if curve)
        heights = np.concatenate([scale.cropped(*curve)[1] for curve in curves])
        return (float(heights.min()), float(heights.max())) if len(heights) else None

    def keep_in_view(self) -> None:
        """Fit the heights again, but only if they must be, so that an edit does not jolt them."""
        scale, heights = self.section.mapping, self._heights_in_view()
        edge_m = 6 * scale.y_per_pixel
        if heights and not scale.bottom + edge_m <= heights[0] <= heights[1] <= scale.top - edge_m:
            self._fit_heights()

    def _fit_heights(self, *, recentre: bool = False) -> None:
        scale = self.section.mapping
        low_m, high_m = self._heights_in_view() or (scale.bottom, scale.top)
        if self.exaggeration:
            range_m = scale.x_per_pixel * scale.height / self.exaggeration
            low_m, high_m = (low_m, high_m) if recentre else (scale.bottom, scale.top)
        elif self._heights_in_view():
            # A level line still leaves room to draw a gradient on it.
            room_m = min((scale.right - scale.left) / 150, 5 * _LEAST_HEIGHT_RANGE_M)
            range_m = max(1.3 * (high_m - low_m), room_m, _LEAST_HEIGHT_RANGE_M / 4)
        else:
            range_m = high_m - low_m
        middle_m = (low_m + high_m) / 2
        self.section.show_range(ys=(middle_m - range_m / 2, middle_m + range_m / 2))
        self.view_changed.emit()
        self.redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        pointer = self.pointer_at(event.position(), event.modifiers(), self.section)
        if pointer is None or self.drag:
            return
        notches, sideways = event.angleDelta().y() / 120, event.angleDelta().x() / 120
        if pointer.holds(Modifier.ControlModifier):
            self.set_exaggeration(self.shown_exaggeration() * 1.25**notches)
        elif pointer.holds(Modifier.ShiftModifier) or abs(sideways) > abs(notches):
            self.pan(-80 * (notches or sideways) * self.section.mapping.x_per_pixel, 0)
        else:
            self.zoom(0.8**notches, pointer.x)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event and len(self.axes) > 2:
            self.ci.layout.activate()
            self._fit_heights()
