"""The profile's lanes on one distance axis: layout and painting. It edits nothing."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QFontMetrics, QPainter

from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures
from zuglauf.model.line import Band
from zuglauf.model.rules import SpeedRule
from zuglauf.sheets.wording import chainage_marks
from zuglauf.ui.calendars.restriction_painting import paint_lane
from zuglauf.ui.document import Document
from zuglauf.ui.profile.bands import bands_in_lane, wires_matter
from zuglauf.ui.profile.painting import bands as paint_bands
from zuglauf.ui.profile.painting import calculation
from zuglauf.ui.profile.painting import section as paint_profile
from zuglauf.ui.profile.painting.charge import (
    CHARGE_RANGE,
    charge_ticks,
    paint_charge,
    shown_charge,
)
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.profile.painting.speed import paint_speed, top_speed_ms
from zuglauf.ui.profile.zoom import ZoomingCanvas
from zuglauf.ui.recorded.painting import paint_recorded, recorded_top_ms
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.selection import Place
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, Ticks, small_font
from zuglauf.ui.widgets.drawing.scale import Scale, pen, value_ticks
from zuglauf.ui.widgets.drawing.still import LanePart
from zuglauf.ui.widgets.guard import reporting_errors
from zuglauf.ui.widgets.look import theme, tinted

_LONG_LINE_M = 20_000
# On a line with more points, the calculation sections wait for a pause in a drag.
_QUICKLY_PREPARED_POINTS = 100
Painting = Callable[[QPainter, Scale, Scene], None]


def _paint_speeds(painter: QPainter, scale: Scale, scene: Scene) -> None:
    paint_speed(painter, scale, scene)
    paint_recorded(painter, scale, scene)


class _Painted(NamedTuple):
    """What the lanes under a thing in hand were last painted from."""

    scene: Scene
    results: object
    near_marks: object  # of problems, within its reach
    far_marks: object


class ProfileView(ZoomingCanvas):
    """Shows the current line as a stack of lanes, and keeps them up with the document."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._companions: dict[Lane, Lane | Axis] = {}
        self._heights: dict[Lane, int] = {}
        self._captions: list[Lane] = []
        self.cursor_m: float | None = None  # where the mouse is in the plan
        self._is_compact = False
        self._painted: _Painted | None = None
        self._prepared = self.scene_now  # whose calculation sections are shown
        self._preparing = Job(self, self._prepare_now, Urgency.IN_A_PAUSE)
        row = QFontMetrics(small_font()).height()
        self._caption_width = QFontMetrics(small_font()).horizontalAdvance("M" * 7) + 4

        self.names = self.add_lane(
            paint_profile.paint_names, lambda: self._measures.length.unit, row + 2
        )
        self.section = self.add_lane(paint_profile.paint_section, None)
        self.gradients = self.add_lane(paint_bands.paint_gradients, lambda: tr("Gradient"), row + 3)
        self.calculation: dict[Lane, bool] = {}  # whether each is for the return direction
        for reverse, caption in ((False, tr("Outward ›")), (True, tr("‹ Return"))):
            painting = partial(self._paint_pieces, reverse=reverse)
            self.calculation[self.add_lane(painting, partial(str, caption), row + 2)] = reverse
        self.bands: dict[Lane, Band] = {}
        for band, caption, height in (
            (Band.CURVES, tr("Curves"), row + 3),
            (Band.TUNNELS, tr("Tunnels"), row - 1),
            (Band.BRIDGES, tr("Bridges"), row - 1),
            (Band.DOUBLE_TRACK, tr("Double"), row - 1),
            (Band.ELECTRIFIED, tr("Wire"), row + 3),
            (Band.LIMITS, tr("Limits"), row + 7),
            (Band.ALLOWANCES, tr("Allow."), row + 3),
        ):
            painting = partial(paint_bands.paint_band, lane=band)
            self.bands[self.add_lane(painting, partial(str, caption), height)] = band
        self.restrictions = self.add_lane(
            lambda painter, scale, scene: paint_lane(painter, scale, scene.line),
            lambda: tr("Works"),
            row + 4,
        )
        self.speed = self.add_lane(_paint_speeds, None)
        self.ci.layout.setRowStretchFactor(self.lanes.index(self.section), 5)
        self.ci.layout.setRowStretchFactor(len(self.lanes) - 1, 2)
        self.speed.setMaximumHeight(170)
        self.charge = self.add_lane(paint_charge, None)
        self.charge.show_range(ys=CHARGE_RANGE)
        self._heights[self.charge] = 5 * row
        self.show_lane(self.charge, shown=False)
        self._add_foot(row)
        self.setMinimumWidth(320)
        self.show_calculation(shown=False)
        self.restyle()

        document.replaced.connect(self._start_afresh)
        for signal in (document.changed, document.selected):
            signal.connect(self.refresh)
        document.analysed.connect(lambda: self.refresh(at_once=True))
        document.located.connect(self.point_out)
        for signal in (document.changed, document.selected):
            signal.connect(lambda: setattr(self.scene_now, "marked", Place()))
        self._start_afresh()

    @property
    def _measures(self) -> Measures:
        return self.scene_now.line.measures

    def mark_changes(self) -> None:
        """Lanes that an edit has not touched keep their pictures."""
        scene, line, subject = self.scene_now, self.scene_now.line, self.document.subject
        scene.is_led = self.lead.is_on
        for lane in self._captions:
            lane.still_while((line.imperial, theme().dark))
        view = (self.section.xs, line.imperial, theme().dark, subject, scene.hovered)
        self.names.still_while((view, line.stations, self.document.project.junctions))
        restrictions = [each for part in line.parts for each in part.line.restrictions]
        if bool(restrictions) != self.restrictions.isVisible():
            self.show_lane(self.restrictions, shown=bool(restrictions))
        self.restrictions.still_while((view, line if restrictions else None))
        rules = {part.line.design.speed_rule for part in line.parts}
        for lane, band in self.bands.items():
            if band != Band.LIMITS or rules == {SpeedRule.NONE}:
                stretches = [line.band(each) for each in bands_in_lane(band)]
                chargers = line.stations if band == Band.ELECTRIFIED else ()
                lane.still_while((view, stretches, chargers, line.start_m, line.end_m))
            else:
                lane.still_while(object())
        if (has_charge := shown_charge(scene) is not None) != self.charge.isVisible():
            self.show_lane(self.charge, shown=has_charge)
        self.overview.still_while((view, self.document.is_dragging or line.profile))
        is_quick = len(line.profile) <= _QUICKLY_PREPARED_POINTS
        if self._prepared is not scene and (is_quick or not self._preparing.put_off()):
            self._prepared = scene
        for lane in self.calculation:
            lane.still_while((view, self._prepared.line, self._prepared is scene))

    def changed_parts(self) -> list[LanePart]:
        """Some lanes follow the edit, and others its results."""
        parts, scene, document = dict(super().changed_parts()), self.scene_now, self.document
        is_in_section = self.drag and self.pointer and self.pointer.lane is self.section
        reach = (
            self.drag.reach(self.section) if self.drag and is_in_section else parts[self.section]
        )
        near, far = paint_profile.marks_by(reach, self.section.mapping, scene)
        results = document.analysis, document.looks_stale
        was, self._painted = self._painted, _Painted(scene, results, near, far)
        if was is None:
            return list(parts.items())
        if far == was.far_marks:
            parts[self.section] = reach
            if scene is was.scene and near == was.near_marks:
                del parts[self.section]
        unchanged = [self.gradients] if scene is was.scene else []
        unchanged += [self.speed, self.charge] if results == was.results else []
        return [(lane, part) for lane, part in parts.items() if lane not in unchanged]

    def _prepare_now(self) -> None:
        self._prepared = self.scene_now
        self.redraw()

    def _paint_pieces(
        self, painter: QPainter, scale: Scale, scene: Scene, *, reverse: bool
    ) -> None:
        painter.setOpacity(1 if self._prepared is scene else 0.4)
        calculation.paint_pieces(painter, scale, self._prepared, reverse=reverse)

    @reporting_errors()
    def drawForeground(self, painter: QPainter, area: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        across = self.scene_now.marked.spans_m or (self.pointer and not self.drag)
        across = across or self.cursor_m is not None
        for lane in filter(Lane.isVisible, self.lanes[:-1]) if across else [self.section]:
            scale = lane.mapping
            painter.save()
            painter.translate(lane.scenePos())
            painter.setClipRect(QRectF(0, 0, scale.width, scale.height))
            self._paint_cursors(painter, scale, lane)
            self.overlay(painter, lane)
            painter.restore()
        super().drawForeground(painter, area)

    def overlay(self, painter: QPainter, lane: Lane) -> None:
        if self.drag:
            self.drag.draw(painter, lane)

    def add_lane(
        self, painting: Painting, caption: Callable[[], str] | None, height: int = 0
    ) -> Lane:
        """Add a lane at the foot. Without a caption it gets an axis, and grows with the window."""

        lane = Lane(lambda painter, scale: painting(painter, scale, self.scene_now))
        companion: Lane | Axis
        if caption:
            companion = Lane(
                lambda painter, scale: paint_bands.paint_caption(painter, scale, caption())
            )
            self._captions.append(companion)
            self._heights[lane] = height
        else:
            companion = Axis("left", lane, partial(self._value_ticks, lane))
            self.axes.append(companion)
            companion.setWidth(self._caption_width)
        companion.setMinimumWidth(self._caption_width)
        companion.setMaximumWidth(self._caption_width)
        # Not through pyqtgraph, which would lay all lanes out anew for each.
        self.ci.layout.addItem(companion, len(self.lanes), 0)
        self.ci.layout.addItem(lane, len(self.lanes), 1)
        self.lanes.append(lane)
        self._companions[lane] = companion
        self.show_lane(lane, shown=True)
        return lane

    def _add_foot(self, row: int) -> None:
        axis = Axis(
            "bottom",
            self.speed,
            lambda low, high, pixels: chainage_marks(
                self.scene_now.line, low, high, (high - low) * 75 / pixels
            ),
        )
        axis.setHeight(row + 6)
        self.axes.append(axis)
        unit = Lane(lambda p, s: paint_bands.paint_caption(p, s, self._measures.distance.unit))
        unit.setMaximumSize(self._caption_width, row + 6)
        self._captions.append(unit)
        self.ci.layout.addItem(unit, len(self.lanes), 0)
        self.ci.layout.addItem(axis, len(self.lanes), 1)
        self.overview = Lane(
            lambda p, s: paint_bands.paint_overview(p, s, self.scene_now, self.section.mapping)
        )
        self.ci.layout.addItem(self.overview, len(self.lanes) + 1, 1)
        self._heights[self.overview] = row
        self.lanes.append(self.overview)

    def show_lane(self, lane: Lane, *, shown: bool) -> None:
        for item in (lane, self._companions.get(lane, lane)):
            item.setVisible(shown)
            if lane in self._heights:
                item.setMinimumHeight(self._heights[lane] * shown)
                item.setMaximumHeight(self._heights[lane] * shown)

    def show_calculation(self, *, shown: bool) -> None:
        for lane in self.calculation:
            self.show_lane(lane, shown=shown)
        self.setMinimumHeight((16 + 3 * shown) * QFontMetrics(small_font()).height())

    def _value_ticks(self, lane: Lane, low: float, high: float, pixels: float) -> Ticks:
        if lane is self.section:
            return value_ticks(self._measures.length.scale, low, high, pixels)
        if lane is self.charge:
            return charge_ticks()
        speed = self._measures.speed
        ticks = value_ticks(speed.scale, low, high, pixels, 12)
        return ticks[:-1] + [(value, f"{speed.unit} {label}") for value, label in ticks[-1:]]

    def _paint_cursors(self, painter: QPainter, scale: Scale, lane: Lane) -> None:
        if lane is self.names:
            return
        for start_m, end_m in self.scene_now.marked.spans_m:
            grow = 4 if start_m == end_m else 0
            box = scale.span(start_m, end_m).adjusted(-grow, 0, grow, 0)
            if box.width() > 0:
                painter.fillRect(box, tinted(theme().selected, 0.35 if grow else 0.16))
        if self.cursor_m is not None:
            painter.setPen(pen(theme().accent))
            x = round(scale.px(self.cursor_m)) + 0.5
            painter.drawLine(QLineF(x, 0, x, scale.height))
        if self.pointer and not self.drag and self.pointer.lane is not self.overview:
            painter.setPen(pen(tinted(theme().accent, 0.45)))
            x, y = round(self.pointer.px) + 0.5, round(self.pointer.py) + 0.5
            painter.drawLine(QLineF(x, 0, x, scale.height))
            if lane is self.section is self.pointer.lane:
                painter.drawLine(QLineF(0, y, scale.width, y))

    def _start_afresh(self) -> None:
        self.drag, self.exaggeration = None, None
        self.scene_now = Scene(self.document, self.document.line)
        for axis in self.axes:
            axis.redraw()
        self.fit()
        self.refresh()

    def refresh(self, *, at_once: bool = False) -> None:
        old, line = self.scene_now, self.document.line
        if line is not old.line:
            self.scene_now = Scene(self.document, line)
            related = (
                line.id == old.line.id
                or line.id == old.line.ghost_id
                or old.line.id == line.ghost_id
            )
            self.lead.prepare_ahead()
            if not self.document.is_dragging:
                grown = self._extent_m(old) != self._extent_m(self.scene_now)
                if not related or (grown and (old.line.is_blank or self._shows_all(old))):
                    self.fit()
                self.keep_in_view()
            if (line.chainage, line.imperial) != (old.line.chainage, old.line.imperial):
                for axis in self.axes:
                    axis.redraw()
        scene = self.scene_now
        if not self.document.is_dragging:
            self._show_bands_that_apply()
            is_long = line.end_m - line.start_m >= _LONG_LINE_M
            self.show_lane(self.overview, shown=is_long and not self._is_compact)
            top_ms = max(top_speed_ms(scene), 1.05 * recorded_top_ms(scene))
            self.speed.show_range(ys=(0, top_ms))
            heights = scene.profile[1]
            self.overview.show_range(
                (line.start_m, line.end_m), (heights.min() - 5, heights.max() + 5)
            )
        if at_once:
            self.redraw()
        else:
            self.redraw_with_results()

    def _show_bands_that_apply(self) -> None:
        applying = {
            Band.ELECTRIFIED: wires_matter(self.document.project),
            Band.ALLOWANCES: bool(self.scene_now.line.allowances),
        }
        if self._is_compact:
            line = self.scene_now.line
            applying = {b: any(map(line.band, bands_in_lane(b))) for b in self.bands.values()}
            applying[Band.CURVES] = True
        for lane, band in self.bands.items():
            if (shown := applying.get(band, True)) != lane.isVisible():
                self.show_lane(lane, shown=shown)
                self.ci.layout.activate()  # a field may open on it at once

    def set_compact(self, *, compact: bool) -> None:
        """Leave out the empty bands and the overview, as under the plan, or bring them back."""
        if compact != self._is_compact:
            self._is_compact = compact
            self.refresh(at_once=True)

    def show_cursor(self, position_m: float | None) -> None:
        if position_m != self.cursor_m:
            self.cursor_m = position_m
            self.redraw()

    def point_out(self, place: Place) -> None:
        self.scene_now.marked = place
        if place.spans_m:
            self.bring_into_view(place.middle_m)
        self.redraw()

    def drag_ended(self) -> None:
        self._painted = None
        self.keep_in_view()
        self.refresh()
