"""The upper lanes: station names, and the section with its ground."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetrics,
    QImage,
    QPainter,
    QPixmap,
    QPolygonF,
    QTransform,
)

from zuglauf.core.design.earthwork import open_stretches
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.scan import Scan
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.profile.painting.junctions import paint_junctions
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.profile.painting.vertical_curves import paint_vertical_curves
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.drawing.canvas import draw_note
from zuglauf.ui.widgets.drawing.lanes import small_font
from zuglauf.ui.widgets.drawing.scale import (
    Room,
    Scale,
    curve_between,
    draw_curve,
    draw_rules,
    pen,
    value_ticks,
)
from zuglauf.ui.widgets.look import icon, theme, tinted

_DASH = Qt.PenStyle.DashLine
STATION_LINES = {
    StationKind.STATION: Qt.PenStyle.SolidLine,
    StationKind.HALT: _DASH,
    StationKind.BLOCK_POST: Qt.PenStyle.DotLine,
}
_EDGE_M = 1e-4
_MOST_MARKS, _MARK_PX = 40, 24
_WIDEST_NAME_PX = 280


def emphasised(level: int, plain: QColor) -> QColor:
    return (plain, theme().accent, theme().selected)[level]


class Name(NamedTuple):
    """A station's name as it is written above the section."""

    station: Station
    text: str
    font: QFont
    box: QRectF


def placed_names(scale: Scale, scene: Scene) -> list[Name]:
    """The names that there is room for, those of note first."""
    room, names = Room(), []
    visible = [s for s in scene.line.stations if scale.left <= s.position_m <= scale.right]
    levels = {s.id: scene.emphasis(Subject(Part.STATION, s.id)) for s in visible}
    ends = (scene.line.stations[0], scene.line.stations[-1])
    for station in sorted(
        visible, key=lambda s: (-levels[s.id], s not in ends, s.kind != StationKind.STATION)
    ):
        font = small_font()
        font.setBold(station.kind == StationKind.STATION)
        font.setItalic(station.kind == StationKind.BLOCK_POST)
        metrics = QFontMetrics(font)
        text = metrics.elidedText(station.name, Qt.TextElideMode.ElideRight, _WIDEST_NAME_PX)
        width = metrics.horizontalAdvance(text) + 8
        left = min(max(scale.px(station.position_m) - width / 2, 0), scale.width - width)
        if room.take(box := QRectF(left, 0, width, scale.height)):
            names.append(Name(station, text, font, box))
    return names


def paint_names(painter: QPainter, scale: Scale, scene: Scene) -> None:
    for station, text, font, box in placed_names(scale, scene):
        plain = theme().ink if station.kind == StationKind.STATION else theme().faint
        painter.setFont(font)
        painter.setPen(emphasised(scene.emphasis(Subject(Part.STATION, station.id)), plain))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def paint_stations(painter: QPainter, scale: Scale, scene: Scene) -> None:
    """Paint the stations' lines, which run down through the lanes."""
    marked = {s.id: level for s, level in scene.emphases() if s.part == Part.STATION}
    marked = {} if scene.is_led else marked
    lines: dict[tuple[StationKind, int], list[QLineF]] = {}
    for station in scene.line.stations:
        if scale.left <= station.position_m <= scale.right:
            x, look = scale.px(station.position_m) // 1 + 0.5, marked.get(station.id, 0)
            lines.setdefault((station.kind, look), []).append(QLineF(x, 0, x, scale.height))
    between_pixels = painter.device().devicePixelRatioF() % 1 > 0  # else smoothing is only slower
    for (kind, level), alike in lines.items():
        colour = emphasised(level, tinted(theme().faint, 0.7))
        painter.setPen(pen(colour, 2 if level else 1, STATION_LINES[kind]))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, level > 0 or between_pixels)
        painter.drawLines(alike)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def paint_section(painter: QPainter, scale: Scale, scene: Scene) -> None:
    colours, line = theme(), scene.line
    for scan in line.scans:
        _paint_scan(painter, scale, scan)
    unit = line.measures.length
    draw_rules(painter, scale, value_ticks(unit.scale, scale.bottom, scale.top, scale.height))
    xs, ys = scale.cropped(*scene.rail)
    if scene.ground:
        _paint_ground(painter, scale, scene)
    elif len(xs) and not line.scans:
        _fill(painter, scale, xs, ys, np.full(len(xs), scale.bottom), tinted(colours.accent, 0.07))
    paint_stations(painter, scale, scene)
    if scene.ghost:
        painter.setPen(pen(colours.faint, 1.3, _DASH))
        painter.drawPolyline(scale.polygon(*scale.cropped(*scene.ghost)))
    _paint_structures(painter, scale, scene)
    paint_vertical_curves(painter, scale, scene)
    _paint_rail(painter, scale, scene, xs, ys)
    for subject in () if scene.is_led else (scene.hovered, scene.document.subject):
        if subject and subject.part == Part.GRADIENT and subject.index + 1 < len(line.profile):
            ends = (each[subject.index : subject.index + 2] for each in scene.profile)
            colour = emphasised(scene.emphasis(subject), colours.ink)
            draw_curve(painter, scale.polygon(*scale.cropped(*ends)), colour, 3)
    _paint_points(painter, scale, scene)
    _paint_posts(painter, scale, scene)
    if scene.document.project.junctions:
        paint_junctions(painter, scale, scene)
    _paint_problems(painter, scale, scene)


def _paint_rail(painter: QPainter, scale: Scale, scene: Scene, xs: Floats, ys: Floats) -> None:
    """Beside points that are in hand it is only a trace, as they may be further on by now."""
    held, places_m = scene.selected_points(), scene.profile[0]
    if not (scene.is_led and held and len(xs)):
        draw_curve(painter, scale.polygon(xs, ys), theme().ink)
        return
    from_m, to_m = places_m[[max(min(held) - 1, 0), min(max(held) + 1, len(places_m) - 1)]]
    for ends_m in ((scale.left, from_m), (to_m, scale.right)):
        draw_curve(painter, scale.polygon(*curve_between(xs, ys, *ends_m)), theme().ink)
    painter.setPen(pen(tinted(theme().faint, 0.6)))
    painter.drawPolyline(scale.polygon(*curve_between(xs, ys, from_m, to_m)))


@lru_cache(maxsize=4)
def scan_image(image: bytes) -> QImage:
    return QImage.fromData(image)


@lru_cache(maxsize=4)
def _negative(image: bytes) -> QImage:
    negative = scan_image(image).copy()
    negative.invertPixels()
    return negative


def scan_transform(scan: Scan, scale: Scale) -> QTransform:
    """The transform from a scan's pixels to the lane's."""
    across, down = 1 / scale.x_per_pixel, 1 / scale.y_per_pixel
    to_lane = QTransform(across, 0, 0, -down, -scale.left * across, scale.top * down)
    return QTransform(*scan.placement()) * to_lane


def _paint_scan(painter: QPainter, scale: Scale, scan: Scan) -> None:
    painter.save()
    painter.setOpacity(0.6)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setTransform(scan_transform(scan, scale), combine=True)
    painter.drawImage(0, 0, (_negative if theme().dark else scan_image)(scan.image))
    painter.restore()


def _fill(
    painter: QPainter, scale: Scale, xs: Floats, upper: Floats, lower: Floats, fill: QColor | QBrush
) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, on=False)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(fill)
    outline = np.concatenate((xs, xs[::-1])), np.concatenate((upper, lower[::-1]))
    painter.drawPolygon(scale.polygon(*outline))
    painter.restore()


def _thinned(scale: Scale, xs: Floats, ys: Floats) -> tuple[Floats, Floats]:
    """A terrain's ground has several points to a pixel, of which one will do."""
    if len(xs) <= scale.width:
        return xs, ys
    kept = np.diff(xs // scale.x_per_pixel, prepend=-np.inf) > 0
    kept[-1] = True
    return xs[kept], ys[kept]


def _paint_ground(painter: QPainter, scale: Scale, scene: Scene) -> None:
    assert scene.ground is not None
    colours = theme()
    xs, ys = _thinned(scale, *scale.cropped(*scene.ground))
    if not len(xs):
        return
    _fill(painter, scale, xs, ys, np.full(len(xs), scale.bottom), tinted(colours.earth, 0.1))
    # Cuttings are hatched and embankments solid, so that colour is not the only cue.
    hatching = QBrush(tinted(colours.error, 0.75), Qt.BrushStyle.BDiagPattern)
    # One polygon for all the open stretches, with no thickness in tunnels and on bridges.
    ends_m = np.array(list(open_stretches(scene.line)), float).ravel()
    edges_m = np.concatenate((xs, scene.rail[0], ends_m - _EDGE_M, ends_m + _EDGE_M))
    both = np.unique(edges_m.clip(xs[0], xs[-1]))
    rail, is_open = np.interp(both, *scene.rail), ends_m.searchsorted(both, "right") % 2 == 1
    ground = np.where(is_open, np.interp(both, xs, ys), rail)
    _fill(painter, scale, both, np.maximum(ground, rail), rail, hatching)
    _fill(painter, scale, both, rail, np.minimum(ground, rail), tinted(colours.good, 0.35))
    painter.setPen(pen(colours.earth))
    painter.drawPolyline(scale.polygon(xs, ys))


def _paint_structures(painter: QPainter, scale: Scale, scene: Scene) -> None:
    clip = painter.clipBoundingRect()
    from_m, to_m = scale.x(clip.left() - _MARK_PX), scale.x(clip.right() + _MARK_PX)
    from_m, to_m = max(from_m, scale.left), min(to_m, scale.right)
    for stretches, lift, width in ((scene.line.tunnels, 0, 9), (scene.line.bridges, 4, 4)):
        painter.setPen(pen(tinted(theme().faint, 0.45), width))
        for stretch in stretches:
            if stretch.start_m < to_m and stretch.end_m > from_m:
                ends = max(stretch.start_m, scale.left), min(stretch.end_m, scale.right)
                polygon = scale.polygon(*curve_between(*scene.rail, *ends))
                painter.drawPolyline(polygon.translated(0, lift))


def _paint_points(painter: QPainter, scale: Scale, scene: Scene) -> None:
    xs = scene.profile[0]
    selected, hovered = set(scene.selected_points()), scene.hovered
    is_near = hovered and hovered.part == Part.POINTS and not scene.is_led
    near = set(hovered.indices) if hovered and is_near else set()
    first, last = int(xs.searchsorted(scale.left)), int(xs.searchsorted(scale.right, "right"))
    crowded = (last - first) * 9 > scale.width  # then only those of note are drawn
    noted = [index for index in near | selected if first <= index < last]
    plain = [] if crowded else [index for index in range(first, last) if index not in noted]
    for index in plain if scene.is_led else (*plain, *noted):
        point = scene.line.profile[index]
        level = 2 if index in selected else int(index in near)
        paint_point(
            painter, scale.point(point.position_m, point.elevation_m), level, fixed=point.fixed
        )


def paint_point(painter: QPainter, at: QPointF, level: int, *, fixed: bool) -> None:
    colours, ratio = theme(), painter.device().devicePixelRatioF()
    colour = emphasised(level, colours.ink)
    fill, radius = (colour, 4.5) if level else (colours.paper, 3.2)
    look = _PointLook(colour.rgba(), fill.rgba(), radius, fixed)
    # To a quarter of a pixel, or the points would seem to lie beside the line.
    (x, right), (y, down) = (divmod(round(4 * ratio * each), 4) for each in (at.x(), at.y()))
    mark = _point_mark(look, right / 4, down / 4, ratio)
    middle = mark.width() // 2
    painter.drawPixmap(QPointF((x - middle) / ratio, (y - middle) / ratio), mark)


class _PointLook(NamedTuple):
    edge: int  # colours are RGBA
    fill: int
    radius: float
    square: bool


@lru_cache(maxsize=512)
def _point_mark(look: _PointLook, right: float, down: float, ratio: float) -> QPixmap:
    """A picture of a gradient point, which is far quicker to copy than to draw.

    `right` and `down` are off its middle pixel.
    """
    edge, fill, radius, square = look
    middle = math.ceil((radius + 2) * ratio)
    mark = QPixmap(2 * middle, 2 * middle)
    mark.setDevicePixelRatio(ratio)
    mark.fill(Qt.GlobalColor.transparent)
    box = QRectF(0, 0, 2 * radius, 2 * radius)
    box.moveCenter(QPointF(middle + right, middle + down) / ratio)
    with QPainter(mark) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(QColor.fromRgba(edge), 1.3))
        painter.setBrush(QColor.fromRgba(fill))
        (painter.drawRect if square else painter.drawEllipse)(box)
    return mark


def _paint_posts(painter: QPainter, scale: Scale, scene: Scene) -> None:
    """Timing points and jumps in the chainage, along the lane's foot."""
    painter.setPen(pen(theme().faint))
    painter.setBrush(theme().faint)
    foot = scale.height
    for point in scene.line.timing_points:
        x = scale.px(point.position_m)
        painter.drawPolygon(
            QPolygonF([QPointF(x - 3, foot), QPointF(x + 3, foot), QPointF(x, foot - 6)])
        )
    for jump in scene.line.chainage.jumps:
        x = scale.px(jump.position_m)
        for dx in (-2, 2):
            painter.drawLine(QLineF(x + dx - 3, foot, x + dx + 3, foot - 12))


def marks_by(part: QRectF, scale: Scale, scene: Scene) -> tuple[object, object]:
    """All that the marks of problems depend on but the line: well within a part, and elsewhere."""
    from_m, to_m = scale.x(part.left() + _MARK_PX), scale.x(part.right() - _MARK_PX)
    visible = [p for p in scene.problems if scale.left <= p.position_m <= scale.right]
    marks = [(problem.position_m, problem.severity) for problem in visible[:_MOST_MARKS]]
    far = [each for each in marks if not from_m < each[0] < to_m]
    # The note of a stall is wide, and gives way to the points in hand.
    notes = [(problem, id(scene)) for problem in visible if problem.kind == Kind.STALL]
    return marks, (scene.document.looks_stale, far, notes)


def _paint_problems(painter: QPainter, scale: Scale, scene: Scene) -> None:
    colours, room, line = theme(), Room(), scene.line
    painter.setOpacity(0.35 if scene.document.looks_stale else 1)
    visible = [p for p in scene.problems if scale.left <= p.position_m <= scale.right]
    chosen = (line.profile[i] for i in scene.selected_points()[:2] if i < len(line.profile))
    in_hand = [scale.point(point.position_m, point.elevation_m) for point in chosen]
    for problem in visible[:_MOST_MARKS]:
        at = scale.point(problem.position_m, line.elevation_m(problem.position_m))
        at.setX(min(max(at.x(), 8), scale.width - 8))
        colour = colours.error if problem.severity == Severity.ERROR else colours.warning
        stall = problem.kind == Kind.STALL
        box = QRectF(
            at.x() - 8, min(max(at.y() - (8 if stall else 22), 0), scale.height - 16), 16, 16
        )
        if not room.take(box):
            continue
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours.paper)
        painter.drawEllipse(box.adjusted(2, 2, -2, -2))
        icon(problem.severity, colour).paint(painter, box.toRect())
        if stall:
            text = problem.message.partition(": ")[0]
            size = painter.fontMetrics().size(0, text)
            note = QRectF(0, 0, size.width() + 12, size.height() + 4)
            note.moveLeft(min(max(at.x() - note.width() / 2, 1), scale.width - note.width() - 1))
            tops = [box.top() - note.height() - 3, box.bottom() + 3]
            # Clear of the points in hand, and in a drag of the readout above them.
            for top in tops[1:] if scene.document.is_dragging else tops:
                note.moveTop(top)
                near = note.adjusted(-6, -6, 6, 6)
                fits = 0 < top < scale.height - note.height()
                if fits and not any(map(near.contains, in_hand)) and room.take(note):
                    draw_note(painter, note, text, colour)
                    break
    painter.setOpacity(1)
