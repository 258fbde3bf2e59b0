"""What stands beside the train graph: names and profile on the left, section load on the right."""

from collections.abc import Container, Iterator

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPolygonF

from zuglauf.common.i18n import tr
from zuglauf.core.traffic.readings.capacity import SectionLoad, bottleneck
from zuglauf.model.line import Line
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.widgets.drawing.lanes import Lane, small_font
from zuglauf.ui.widgets.drawing.scale import Room, Scale, pen
from zuglauf.ui.widgets.look import icon, theme, tinted

HOUR_PX, DAY_PX = 4, 42  # the heat strip: a narrow column an hour, then the whole day
_FORK_PX, _POINTS_PX = 14, 12


def fit_names(lane: Lane, line: Line, room_px: int, junctions: Container[int] = ()) -> None:
    """Give the stations' names the width that they need, or as much as the graph can spare."""
    font = small_font()
    font.setBold(True)
    metrics = QFontMetrics(font)
    longest_px = max(
        metrics.horizontalAdvance(station.name) + _FORK_PX * (place in junctions)
        for place, station in enumerate(line.stations)
    )
    width = min(longest_px + 10, max(16 * metrics.averageCharWidth(), room_px // 3))
    if width != lane.maximumWidth():
        lane.setMinimumWidth(width)
        lane.setMaximumWidth(width)


def _named(scale: Scale, line: Line, junctions: Container[int]) -> Iterator[tuple[Station, QRectF]]:
    """The stations whose names have room, each with its box."""
    room, height = Room(), QFontMetrics(small_font()).height() - 3
    ends = (line.stations[0], line.stations[-1])
    for station in sorted(
        line.stations,
        key=lambda s: (
            s not in ends,
            line.station_index[s.id] not in junctions,
            s.kind != StationKind.STATION,
        ),
    ):
        y = scale.py(station.position_m)
        top = min(max(y - height / 2, 0), scale.height - height)
        if 0 <= y <= scale.height and room.take(box := QRectF(0, top, scale.width - 4, height)):
            yield station, box


def station_at(scale: Scale, line: Line, y: float, junctions: Container[int] = ()) -> Station:
    """The station whose name stands at this height, or else the nearest."""
    under = (
        station for station, box in _named(scale, line, junctions) if box.top() <= y <= box.bottom()
    )
    return next(under, None) or min(line.stations, key=lambda s: abs(scale.py(s.position_m) - y))


def paint_names(
    painter: QPainter, scale: Scale, line: Line, junctions: Container[int] = ()
) -> None:
    """`junctions` are the indices of the stations that are marked as such."""
    font = painter.font()
    for station, box in _named(scale, line, junctions):
        if line.station_index[station.id] in junctions:
            box = box.adjusted(0, 0, -_FORK_PX, 0)
            sign = QRectF(box.right() + 1, box.center().y() - 8, 16, 16)
            icon("fork", theme().accent).paint(painter, sign.toRect())
        major = station.kind == StationKind.STATION
        font.setBold(major)
        painter.setFont(font)
        painter.setPen(theme().ink if major else theme().faint)
        name = painter.fontMetrics().elidedText(
            station.name, Qt.TextElideMode.ElideRight, int(box.width()) - 2
        )
        painter.drawText(
            box.adjusted(0, -3, 0, 3),
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
            name,
        )


def paint_profile(painter: QPainter, scale: Scale, line: Line) -> None:
    """Paint the profile on its side, with a bar beside it where the track is double."""
    heights = line.corners.heights_m
    xs = 3 + (scale.width - 12) * (heights - heights.min()) / max(float(np.ptp(heights)), 10)
    outline = [
        QPointF(x, scale.py(p.position_m)) for x, p in zip(xs.tolist(), line.profile, strict=True)
    ]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(tinted(theme().accent, 0.12))
    painter.drawPolygon(
        QPolygonF([QPointF(0, outline[0].y()), *outline, QPointF(0, outline[-1].y())])
    )
    painter.setPen(pen(theme().faint))
    painter.drawPolyline(QPolygonF(outline))
    for x, stretches in (
        (scale.width - 1.5, [(line.start_m, line.end_m)]),
        (scale.width - 4.5, [(s.start_m, s.end_m) for s in line.double_track]),
    ):
        for start_m, end_m in stretches:
            painter.drawLine(QPointF(x, scale.py(start_m)), QPointF(x, scale.py(end_m)))
    if line.parts[1:]:
        _paint_line_names(painter, scale, line)


def _paint_line_names(painter: QPainter, scale: Scale, line: Line) -> None:
    """Along a corridor, write each line's name beside its part, and rule it off from the last."""
    for part in line.parts:
        top, bottom = max(scale.py(part.start_m), 0), min(scale.py(part.end_m), scale.height)
        painter.setPen(pen(theme().accent))
        if part.first and top > 0:
            painter.drawLine(QPointF(0, top), QPointF(scale.width, top))
        if bottom - top > 30:
            metrics, length = painter.fontMetrics(), int(bottom - top)
            name = metrics.elidedText(part.line.name, Qt.TextElideMode.ElideRight, length - 6)
            painter.save()
            painter.translate(1, bottom)
            painter.rotate(-90)
            box = QRectF(0, 0, length, metrics.height())
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)
            painter.restore()


def _heat(share: float) -> QColor:
    """The colour of a section's load: darker as well as redder as it rises."""
    return QColor.fromHsvF(0.14 * (1 - min(share, 1)), 0.85, 0.95, min(share, 1) ** 0.7)


def _band(scale: Scale, load: SectionLoad) -> tuple[float, float]:
    """A load's top and bottom. A junction's points have no length, and lie over the sections."""
    reach = _POINTS_PX / 2 * load.is_junction
    return scale.py(load.first.position_m) - reach, scale.py(load.last.position_m) + reach


def paint_loads(painter: QPainter, scale: Scale, loads: list[SectionLoad]) -> None:
    colours, room, worst = theme(), Room(), bottleneck(loads) if loads else None
    labels = []  # written last, as one may reach over its neighbours
    for load in sorted(loads, key=lambda each: (each.is_junction, -each.share)):
        top, bottom = _band(scale, load)
        if load.is_junction:
            painter.fillRect(QRectF(6, top, 24 * HOUR_PX + DAY_PX, bottom - top), colours.paper)
        for hour, share in enumerate(load.hourly):
            painter.fillRect(QRectF(6 + hour * HOUR_PX, top, HOUR_PX, bottom - top), _heat(share))
        day = QRectF(8 + 24 * HOUR_PX, top, DAY_PX - 3, bottom - top)
        painter.fillRect(day, tinted(_heat(load.share), 0.6 * _heat(load.share).alphaF()))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(pen(colours.grid))
        painter.drawRect(QRectF(6, top, 24 * HOUR_PX, bottom - top))
        is_worst = load is worst and load.share > 0
        painter.setPen(pen(colours.ink if is_worst else colours.grid))
        painter.drawRect(day)
        label = QRectF(day.left(), day.center().y() - 7, day.width(), 14)
        labels.append((load.share, label, is_worst, f"{round(100 * load.share)} %"))
    font = painter.font()
    painter.setPen(colours.ink)
    for _, label, is_worst, text in sorted(labels, key=lambda each: -each[0]):
        if not room.take(label):
            continue
        font.setBold(is_worst)
        painter.setFont(font)
        painter.drawText(label.adjusted(-4, -3, 4, 3), Qt.AlignmentFlag.AlignCenter, text)


def paint_load_heads(painter: QPainter, scale: Scale) -> None:
    painter.setPen(theme().faint)
    for hour in (0, 6, 12, 18):
        painter.drawText(
            QRectF(5 + hour * HOUR_PX, 0, 24, scale.height),
            Qt.AlignmentFlag.AlignVCenter,
            str(hour),
        )
    painter.drawText(
        QRectF(4 + 24 * HOUR_PX, 0, DAY_PX + 4, scale.height),
        Qt.AlignmentFlag.AlignCenter,
        tr("day"),
    )


def load_text(load: SectionLoad) -> str:
    text = tr(
        "{section}: {day} % of the day, {peak} % from {hour}:00",
        section=load.name,
        day=round(100 * load.share),
        peak=round(100 * max(load.hourly)),
        hour=load.peak_hour,
    )
    return f"{text} ({tr('Busiest day')}: {load.day_text})" if load.day_text else text


def explain_load(scale: Scale, loads: list[SectionLoad], px: float, py: float) -> str:
    """The tooltip of a place in the heat strip."""
    for load in sorted(loads, key=lambda each: not each.is_junction):
        top, bottom = _band(scale, load)
        if top <= py <= bottom:
            hour = int((px - 6) // HOUR_PX)
            here = [f"{hour}:00  {round(100 * load.hourly[hour])} %"] if 0 <= hour < 24 else []
            basis = (
                tr("The blocking times of {count} moves, pushed together.", count=load.trains)
                if load.is_junction
                else tr("The blocking times of {count} trains, pushed together.", count=load.trains)
            )
            return "\n".join([*here, load_text(load), basis])
    return ""
