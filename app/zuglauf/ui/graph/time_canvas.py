"""Moving about in the train graph: fitting, panning, zooming and going to a place."""

import numpy as np
from PySide6.QtGui import (
    QWheelEvent,
)

from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.ui.selection import Place
from zuglauf.ui.widgets.drawing.canvas import Canvas, Modifier
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.still import LanePart

_ROOM, _ROOM_FOR_LINKS = 0.035, 0.075  # beyond each end of the line, as a share of it


class TimeCanvas(Canvas):
    """A canvas with time across its plot, and the line down all its lanes."""

    plot: Lane
    _room = _ROOM
    _marked = Place()

    def fit(self, longest_s: float = DAY) -> None:
        result = self.document.result
        first_s, last_s = 6.0 * HOUR, 12.0 * HOUR
        if result and result.running:
            times = result.traffic.occupancy.times[result.traffic.runs_along]
            first_s, last_s = (
                float(np.nanmin(times)) - 15 * MINUTE,
                float(np.nanmax(times)) + 15 * MINUTE,
            )
        first_s, last_s = (
            (0, DAY) if last_s - first_s > DAY else (first_s, max(last_s, first_s + 2 * HOUR))
        )
        last_s = min(last_s, first_s + longest_s)
        self._set_view((first_s, last_s), self._whole_line_m())

    def changed_parts(self) -> list[LanePart]:
        """The margins stand still while a train is in hand."""
        return [(self.plot, self.plot.rect())]

    def _whole_line_m(self) -> tuple[float, float]:
        first_m, last_m = (self.document.line.stations[end].position_m for end in (0, -1))
        room_m = (last_m - first_m) * self._room
        return first_m - room_m, last_m + room_m

    def leave_room(self, *, for_links: bool) -> None:
        """Links at a terminus are drawn beyond the line's end."""
        scale, old, (top_m, bottom_m) = self.plot.mapping, self._room, self._whole_line_m()
        self._room = _ROOM_FOR_LINKS if for_links else _ROOM
        if old != self._room and scale.bottom - scale.top > bottom_m - top_m - 1:
            self._set_view((scale.left, scale.right), self._whole_line_m())

    def _set_view(self, times_s: tuple[float, float], positions_m: tuple[float, float]) -> None:
        self.plot.show_range(xs=times_s)
        for lane in self.lanes:
            lane.show_range(ys=positions_m)
        self.redraw()

    def pan(self, by_s: float, by_m: float) -> None:
        scale, stations = self.plot.mapping, self.document.line.stations
        room_m = (scale.bottom - scale.top) * (self._room + 0.005)
        up_m, down_m = (
            stations[0].position_m - room_m - scale.top,
            stations[-1].position_m + room_m - scale.bottom,
        )
        by_m = min(max(by_m, min(up_m, 0)), max(down_m, 0))
        by_s = min(max(by_s, -DAY - scale.left), 3 * DAY - scale.right)
        self._set_view(
            (scale.left + by_s, scale.right + by_s), (scale.top + by_m, scale.bottom + by_m)
        )

    def point_out(self, place: Place) -> None:
        self._marked, scale = place, self.plot.mapping
        if place.spans_m and place.time_s is not None:
            away_s = (
                0
                if scale.left < place.time_s < scale.right
                else place.time_s - (scale.left + scale.right) / 2
            )
            self.pan(away_s, place.middle_m - (scale.top + scale.bottom) / 2)

    def zoom(self, factor: float, about_s: float | None = None) -> None:
        scale = self.plot.mapping
        about_s = (scale.left + scale.right) / 2 if about_s is None else about_s
        factor = min(max((scale.right - scale.left) * factor, 5 * MINUTE), 2 * DAY) / (
            scale.right - scale.left
        )
        left_s, right_s = (
            about_s + (each - about_s) * factor for each in (scale.left, scale.right)
        )
        self._set_view((left_s, right_s), (scale.top, scale.bottom))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if (
            self.drag
            or (pointer := self.pointer_at(event.position(), event.modifiers(), self.plot)) is None
        ):
            return
        scale, notches, sideways = (
            self.plot.mapping,
            event.angleDelta().y() / 120,
            event.angleDelta().x() / 120,
        )
        if pointer.holds(Modifier.ControlModifier):
            top_m, bottom_m = (
                pointer.y + (each - pointer.y) * 0.8**notches for each in (scale.top, scale.bottom)
            )
            if (
                100
                < bottom_m - top_m
                < 1.5 * (self.document.line.end_m - self.document.line.start_m)
            ):
                self._set_view((scale.left, scale.right), (top_m, bottom_m))
        elif pointer.holds(Modifier.ShiftModifier) or abs(sideways) > abs(notches):
            self.pan(-80 * (notches or sideways) * scale.x_per_pixel, 0)
        else:
            self.zoom(0.8**notches, pointer.x)
