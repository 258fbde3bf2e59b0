"""The train graph that an import would give. The new trains are the heavy lines."""

from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QResizeEvent, QWheelEvent

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.analysis import LineResult, analyse
from zuglauf.model.line import Line
from zuglauf.ui.document import Document
from zuglauf.ui.graph import margins, painting
from zuglauf.ui.graph.paths import Paths
from zuglauf.ui.importing.outcome import Outcome
from zuglauf.ui.widgets.drawing.canvas import Canvas
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, small_font
from zuglauf.ui.widgets.drawing.scale import Scale
from zuglauf.ui.widgets.look import theme
from zuglauf.ui.worker import Worker


def _calculated(outcome: Outcome) -> tuple[Outcome, LineResult]:
    project = replace(outcome.project, trains=tuple(outcome.project.trains_on(outcome.line_id)))
    return outcome, analyse(project).lines[outcome.line_id]


class GraphPreview(Canvas):
    """A small train graph of the line as it would be after the import."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Train graph"))
        self.result: LineResult | None = None
        self._outcome: Outcome | None = None
        self._line: Line = document.line
        self.worker = Worker(self)
        self.worker.finished.connect(self._take)
        self._names = names = Lane(
            lambda p, s: margins.paint_names(p, s, self._line), downwards=True
        )
        self.plot = Lane(self._paint, downwards=True)
        self.lanes, self.axes = [names, self.plot], [Axis("bottom", self.plot, painting.time_ticks)]
        metrics = QFontMetrics(small_font())
        self.axes[0].setHeight(metrics.height() + 6)
        self.ci.addItem(names, 0, 0)
        self.ci.addItem(self.plot, 0, 1)
        self.ci.addItem(self.axes[0], 1, 1)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumSize(240, 90)
        self.restyle()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if self.lanes:  # pyqtgraph calls this before there are any
            margins.fit_names(self._names, self._line, self.width())
        super().resizeEvent(event)

    def show_outcome(self, outcome: Outcome) -> None:
        """Show the stations at once, and the trains when their times are worked out."""
        self._outcome, self.result = outcome, None
        self._line = outcome.project.line(outcome.line_id)
        margins.fit_names(self._names, self._line, self.width())
        self.worker.request(partial(_calculated, outcome))
        self._fit(0, DAY)

    def _take(self, calculated: tuple[Outcome, LineResult]) -> None:
        outcome, result = calculated
        if outcome is self._outcome:
            self.result, traffic = result, result.traffic
            rows = [traffic.row_of[each] for each in outcome.train_ids if each in traffic.row_of]
            times = traffic.occupancy.times[rows]
            times = times[np.isfinite(times)]
            if times.size and np.ptp(times) < DAY:
                room_s = 5 * MINUTE + 0.04 * np.ptp(times)
                self._fit(times.min() - room_s, max(times.max() + room_s, times.min() + HOUR / 2))
            self.redraw()

    def _fit(self, first_s: float, last_s: float) -> None:
        first_m, last_m = (self._line.stations[end].position_m for end in (0, -1))
        room_m = 0.08 * (last_m - first_m)
        for lane in self.lanes:
            lane.show_range(ys=(first_m - room_m, last_m + room_m))
        self.plot.show_range(xs=(first_s, last_s))
        self.axes[0].redraw()
        self.redraw()

    def _paint(self, painter: QPainter, scale: Scale) -> None:
        painting.paint_ruling(painter, scale, self._line)
        if self.result is None or self._outcome is None:
            painter.setPen(theme().ink)
            box = QRectF(0, 0, scale.width, scale.height)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, tr("Calculating…"))
        elif self.result.timed_trains:
            paths = Paths(self.result, scale, None)
            new = paths.of_trains(self._outcome.train_ids)
            old = np.setdiff1d(np.arange(len(paths.shown[0])), new)
            painting.paint_paths(painter, paths, old, 1, theme().faint)
            painting.paint_paths(painter, paths, new, 2)
            painting.paint_numbers(painter, paths, new)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
