"""Dragging things on the profile. Each drag works from the line as it was when it began."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits import line as edit_line
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import MAX_GRADIENT_PERMILLE, Band, GradientPoint, Line, Stretch
from zuglauf.model.vertical_curves import vertical_curves
from zuglauf.ui.profile.bands import BAND_KINDS, bands_in_lane
from zuglauf.ui.profile.gestures.readouts import point_text, slope_text
from zuglauf.ui.profile.gestures.snapping import snap_height, snap_position
from zuglauf.ui.profile.painting.in_hand import (
    paint_points_in_hand,
    paint_station_in_hand,
    paint_stretch_in_hand,
)
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pointer
from zuglauf.ui.widgets.drawing.lanes import Lane
from zuglauf.ui.widgets.drawing.scale import pen
from zuglauf.ui.widgets.look import theme, tinted

_STICKY_PX = 5  # a drag that is meant to go straight up leaves the chainage alone
_MARKS_PX = 26  # a problem's mark, and one beside it that it may leave no room for


class LineDrag(Drag):
    """A drag that edits the line, each move starting from the line as it was at the press."""

    leads = True

    def __init__(self, scene: Scene, start: Pointer, line: Line | None = None) -> None:
        self.scene, self.start, self.document = scene, start, scene.document
        self.project, self.line = self.document.project, line or scene.line

    def show(self, line: Line, subject: Subject | None = None) -> None:
        self.document.drag(put_line(self.project, line), subject)

    def along_m(self, pointer: Pointer, from_m: float, *magnets_m: float) -> float:
        if abs(pointer.px - self.start.px) < _STICKY_PX:
            return 0.0
        wanted_m = from_m + pointer.x - self.start.x
        return snap_position(self.scene, pointer, wanted_m, *magnets_m) - from_m


def _between_m(line: Line, indices: set[int]) -> tuple[float, float] | None:
    """The points beside those that move, if the section looks the same beyond them."""
    before, after = min(indices) - 1, max(indices) + 1
    if before < 0 or after == len(line.profile) or vertical_curves(line):
        return None
    if any(line.profile[each].vertical_radius_m for each in range(before, after + 1)):
        return None
    return line.profile[before].position_m, line.profile[after].position_m


class MovePoints(LineDrag):
    """Moves the selected gradient points.

    Shift keeps to one axis. Ctrl holds the gradient before the points, or with Shift the one after.
    `lead` is the point that snaps.
    """

    def __init__(
        self, scene: Scene, start: Pointer, subject: Subject, lead: int, line: Line | None = None
    ) -> None:
        super().__init__(scene, start, line)
        self.subject, self._held, self.is_new = subject, lead, line is not None
        whole = subject.part == Part.GRADIENT
        self.on_click = subject if whole else Subject(Part.POINTS, indices=(lead,))
        self.indices = {subject.index, subject.index + 1} if whole else set(subject.indices)
        self.label = tr("Move gradient") if whole else tr("Move gradient point")
        self._before, self._by_m = Scene(self.document, self.line), (0.0, 0.0)
        self._room_m = edit_line.room_to_move(self.line, self.indices)
        self._pointer: Pointer | None = None
        self._between_m = _between_m(self.line, self.indices)
        if self.is_new:
            self.label = tr("Add gradient point")
            self.show(self.line, subject)

    def lead(self, pointer: Pointer) -> bool:
        if pointer == self._pointer:  # the edit of a move that has been shown
            return False
        self._pointer, before, self._by_m = pointer, self._by_m, self._offset_m(pointer)
        line, first, last = self.line, min(self.indices), max(self.indices)
        texts = [point_text(line, self._point(self._held))]
        if first:
            texts.append(f"‹ {slope_text(line, self._point(first - 1), self._point(first))}")
        if last + 1 < len(line.profile):
            texts.append(f"› {slope_text(line, self._point(last), self._point(last + 1))}")
        self.readout = "\n".join(texts)
        return self._by_m != before

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        paint_points_in_hand(painter, lane.mapping, self._before, self.indices, self._by_m)

    def reach(self, lane: Lane) -> QRectF:
        if self._between_m is None:
            return super().reach(lane)
        span = lane.mapping.span(*self._between_m)
        return span.adjusted(-_MARKS_PX, 0, _MARKS_PX, 0).intersected(lane.rect())

    def move(self, pointer: Pointer) -> None:
        self.lead(pointer)
        self.show(edit_line.move_points(self.line, self.indices, *self._by_m), self.subject)

    def _point(self, index: int) -> GradientPoint:
        point, (along_m, up_m) = self.line.profile[index], self._by_m
        if index not in self.indices:
            return point
        return GradientPoint(point.position_m + along_m, point.elevation_m + up_m)

    def _offset_m(self, pointer: Pointer) -> tuple[float, float]:
        line, point, (back_m, ahead_m) = self.line, self.line.profile[self._held], self._room_m
        along_m = min(max(self.along_m(pointer, point.position_m), back_m), ahead_m)
        shift, control = (
            pointer.holds(key) for key in (Modifier.ShiftModifier, Modifier.ControlModifier)
        )
        sideways = abs(pointer.px - self.start.px) > abs(pointer.py - self.start.py)
        if control:
            held = max(self.indices) if shift else min(self.indices) - 1
            up_m = along_m * line.gradient_permille(min(max(held, 0), len(line.profile) - 2)) / 1000
        elif shift and sideways:
            up_m = 0.0
        else:
            along_m = 0.0 if shift else along_m
            beside = (i for i in (self._held - 1, self._held + 1) if i not in self.indices)
            neighbours = (line.profile[i] for i in beside if 0 <= i < len(line.profile))
            x, y = point.position_m + along_m, point.elevation_m + pointer.y - self.start.y
            up_m = snap_height(self.scene, pointer, x, y, *neighbours) - point.elevation_m
        return along_m, self._within_reach(along_m, up_m)

    def _within_reach(self, along_m: float, up_m: float) -> float:
        """As much of `up_m` as leaves no gradient steeper than a line may have."""
        profile = self.line.profile
        for index in self.indices:
            for other in {index - 1, index + 1} - self.indices - {-1, len(profile)}:
                run_m = abs(profile[index].position_m + along_m - profile[other].position_m)
                reach_m = run_m * MAX_GRADIENT_PERMILLE / 1000
                level_m = profile[other].elevation_m - profile[index].elevation_m
                up_m = min(max(up_m, level_m - reach_m), level_m + reach_m)
        return up_m

    def click(self) -> None:
        if self.is_new:
            self.document.finish_drag(self.label)
        else:
            self.document.select(self.on_click)


class MoveStation(LineDrag):
    """Moves a station along the line."""

    def __init__(
        self, scene: Scene, start: Pointer, station_id: str, lanes: tuple[Lane, ...]
    ) -> None:
        super().__init__(scene, start)
        self.station, self.label = self.line.station(station_id), tr("Move station")
        self.lead_lanes, self._position_m = lanes, self.station.position_m

    def lead(self, pointer: Pointer) -> bool:
        line, from_m, before_m = self.line, self.station.position_m, self._position_m
        position_m = min(max(from_m + self.along_m(pointer, from_m), line.start_m), line.end_m)
        if all(abs(s.position_m - position_m) >= 1 for s in line.stations if s is not self.station):
            self._position_m = position_m
            self.readout = f"{self.station.name}   {line.place(position_m)}"
        return self._position_m != before_m

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        paint_station_in_hand(painter, lane.mapping, self.station.kind, self._position_m)

    def move(self, pointer: Pointer) -> None:
        self.lead(pointer)
        moved = replace(self.station, position_m=self._position_m)
        self.show(edit_line.put_station(self.line, moved))


class Grip(NamedTuple):
    """Where a stretch is held: which one of its band, and at which end (0 or 1) if at either."""

    stretch: int
    end: int | None


class ShapeStretch(LineDrag):
    """Moves a stretch, or one end of it, or draws a new one from where the drag began."""

    def __init__(
        self,
        scene: Scene,
        start: Pointer,
        band: Band,
        grip: Grip | None = None,
        made: Callable[[], None] | None = None,
    ) -> None:
        super().__init__(scene, start)
        index, end = grip or (None, None)
        self.band, self.end, self.made = band, end, made
        self.old = None if index is None else self.line.band(band)[index]
        self._stretch: Stretch | None = None
        name = tr(BAND_KINDS[band].name)
        self.label = (
            tr("Add: {what}", what=name) if index is None else tr("Change: {what}", what=name)
        )
        if index is not None:
            self.line = edit_line.remove_stretch(self.line, band, index)
        others = (each for lane in bands_in_lane(band) for each in self.line.band(lane))
        self.magnets = [end_m for each in others for end_m in (each.start_m, each.end_m)]
        self.magnets += (station.position_m for station in self.line.stations)

    def _ends(self, pointer: Pointer) -> list[float]:
        line, old = self.line, self.old
        if old is None:
            return [snap_position(self.scene, p, p.x, *self.magnets) for p in (self.start, pointer)]
        ends = [old.start_m, old.end_m]
        along_m = self.along_m(pointer, ends[self.end or 0], *self.magnets)
        if self.end is None:
            along_m = min(max(along_m, line.start_m - old.start_m), line.end_m - old.end_m)
        return [m + along_m * (self.end in (None, which)) for which, m in enumerate(ends)]

    def lead(self, pointer: Pointer) -> bool:
        line, before = self.line, self._stretch
        start_m, end_m = sorted(min(max(m, line.start_m), line.end_m) for m in self._ends(pointer))
        if end_m - start_m < 1:
            return False
        stretch: Stretch = self.old or BAND_KINDS[self.band].make(start_m, end_m, line.measures)
        try:
            self._stretch = edit_line.with_ends(stretch, start_m, end_m)
        except ZuglaufError:
            return False  # too short for its minutes
        length = line.measures.length.rounded(0).text(end_m - start_m)
        self.readout = f"{line.place(start_m)} – {line.post(end_m)}   {length}"
        return self._stretch != before

    def draw_lead(self, painter: QPainter, lane: Lane) -> None:
        if self._stretch:
            paint_stretch_in_hand(painter, lane.mapping, self.band, self._stretch)

    def move(self, pointer: Pointer) -> None:
        self.lead(pointer)
        if stretch := self._stretch:
            painted = edit_line.paint(self.line, self.band, stretch)
            self.show(painted, stretch_subject(painted, self.band, stretch))

    def click(self) -> None:
        if self.old is None:
            self.document.select(Subject())
            self.document.told.emit(tr("Drag along the line to draw a stretch."))

    def drop(self) -> None:
        if self.made and self.document.project is not self.project:
            self.made()


def stretch_subject(line: Line, band: Band, stretch: Stretch) -> Subject:
    return Subject(Part.STRETCH, indices=(line.band(band).index(stretch),), band=band)


class Lasso(Drag):
    """Selects the gradient points in a box."""

    def __init__(self, scene: Scene, start: Pointer) -> None:
        self.scene, self.start, self.box = scene, start, QRectF()

    def move(self, pointer: Pointer) -> None:
        corners = (QPointF(each.px, each.py) for each in (self.start, pointer))
        self.box = QRectF(*corners).normalized()
        scale = pointer.lane.mapping
        inside = tuple(
            index
            for index, point in enumerate(self.scene.line.profile)
            if self.box.contains(scale.point(point.position_m, point.elevation_m))
        )
        self.scene.document.select(Subject(Part.POINTS, indices=inside))

    def draw(self, painter: QPainter, lane: Lane) -> None:
        if lane is self.start.lane:
            painter.setPen(pen(theme().accent, 1, Qt.PenStyle.DashLine))
            painter.setBrush(tinted(theme().accent, 0.1))
            painter.drawRect(self.box)


class Follow(Drag):
    """Calls back with the mouse's x, from the press on."""

    def __init__(self, start: Pointer, follow: Callable[[float], None]) -> None:
        self._follow = follow
        follow(start.x)

    def move(self, pointer: Pointer) -> None:
        self._follow(pointer.x)
