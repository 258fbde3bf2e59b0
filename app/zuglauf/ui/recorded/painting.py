"""The selected train's recorded runs over its speed curve, with their key."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from zuglauf.common.i18n import tr
from zuglauf.core.recorded.curve import curves_along, top_speed_ms
from zuglauf.model.edits.operation.recordings import recordings_of
from zuglauf.model.traction.recording import Recording
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.widgets.look import theme, tinted
from zuglauf.ui.widgets.scale import Scale, pen

_SAMPLE_PX, _WIDEST_NAME_PX = 18, 200


def _shown(scene: Scene) -> list[Recording]:
    project = scene.document.project
    if not project.recordings or not (timed_train := scene.timed_train):
        return []
    return recordings_of(project, timed_train.train.id)


def _colour(nth: int) -> QColor:
    return theme().series(nth) if nth else theme().ink


def recorded_top_ms(scene: Scene) -> float:
    return max(map(top_speed_ms, _shown(scene)), default=0.0)


def paint_recorded(painter: QPainter, scale: Scale, scene: Scene) -> None:
    if not (recordings := _shown(scene)) or not (timed_train := scene.timed_train):
        return
    for nth, recording in enumerate(recordings):
        painter.setPen(pen(_colour(nth)))
        for overlay in scene.overlays:
            for curve in curves_along(recording, timed_train.schedule.journey, overlay):
                painter.drawPolyline(scale.polygon(*scale.cropped(*curve)))
    _paint_key(painter, scale, recordings)


def _paint_key(painter: QPainter, scale: Scale, recordings: list[Recording]) -> None:
    """Along the foot of the lane, where curves only come down at stops."""
    metrics = painter.fontMetrics()
    left, top = 0.25 * scale.width, scale.height - metrics.height() - 1
    for nth, recording in enumerate(recordings):
        text = tr("Recorded: {name}", name=recording.name)
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, _WIDEST_NAME_PX)
        box = QRectF(left, top, _SAMPLE_PX + metrics.horizontalAdvance(text) + 10, metrics.height())
        if box.right() > scale.width:
            return
        painter.fillRect(box, tinted(theme().paper, 0.85))
        painter.setPen(pen(_colour(nth)))
        middle = box.center().y()
        painter.drawLine(QPointF(left + 2, middle), QPointF(left + _SAMPLE_PX, middle))
        painter.drawText(box.adjusted(_SAMPLE_PX, 0, 0, 0), Qt.AlignmentFlag.AlignCenter, text)
        left = box.right() + 4
