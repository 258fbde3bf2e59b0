"""Tractive effort of several locomotives, over the resistance of a train on chosen gradients."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.core.vehicles.available_effort import Supply, available_effort, own_power_w
from zuglauf.core.vehicles.loads import usual_makeup
from zuglauf.core.vehicles.particulars import electric_brake_n
from zuglauf.core.vehicles.traction import documented_range_ms, effort_table
from zuglauf.core.vehicles.words.wagons import usual_wagons_text
from zuglauf.model.vehicles import EffortCurve, Locomotive
from zuglauf.ui.catalogue import commands
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.drawing.canvas import Drag, Pointer
from zuglauf.ui.widgets.drawing.chart import Chart, Series
from zuglauf.ui.widgets.drawing.scale import Scale, pen
from zuglauf.ui.widgets.look import theme, tooltip


def _resistance_tip(locomotive: Locomotive) -> str:
    return tr(
        "The grey lines are the resistance of the train, for {wagons}.",
        wagons=usual_wagons_text(locomotive),
    )


def _further_curves(locomotive: Locomotive) -> Iterator[Series]:
    """Its electric brake, and the effort that it has left away from the wire."""
    speeds, colours = np.linspace(0, locomotive.top_speed_ms, 120), theme()
    if own_power_w(locomotive, Supply.NONE):
        efforts = np.interp(speeds, *available_effort(locomotive, None, 1, Supply.NONE))
        style = Qt.PenStyle.DashDotLine
        yield Series(speeds, efforts, colours.series(1), 1.4, style, legend=tr("Off the wire"))
    if (brake := electric_brake_n(locomotive, speeds)) is not None:
        style = Qt.PenStyle.DotLine
        yield Series(speeds, brake, colours.series(2), 1.6, style, legend=tr("Electric brake"))


class EffortPlot(Chart):
    """Plots tractive effort against speed, and lets the points of a curve be dragged."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Tractive effort"))
        self.locomotives: Sequence[Locomotive] = ()
        self._resisting: tuple[Sequence[float], float] = ((), 0)

    def show_locomotives(
        self, locomotives: Sequence[Locomotive], gradients: Sequence[float], load_kg: float
    ) -> None:
        """Plot these locomotives. The resistance lines are those of the first with this load."""
        self.locomotives, self._resisting = locomotives, (gradients, load_kg)
        colours, series, measures = theme(), list[Series](), self.document.line.measures
        right = max((each.top_speed_ms for each in locomotives), default=30) * 1.05
        for first in locomotives[:1]:
            speeds, makeup = np.linspace(0, right, 30), usual_makeup(first)
            series += (
                Series(
                    speeds,
                    makeup.resisting_n(speeds, rise, load_kg),
                    colours.faint,
                    1,
                    label=measures.gradient.text(rise),
                )
                for rise in gradients
            )
        self.setToolTip(tooltip(_resistance_tip(locomotives[0])) if locomotives else "")
        top = 1e4
        for index, locomotive in enumerate(locomotives):
            table, colour = effort_table(locomotive), colours.series(index)
            speeds = np.linspace(0, locomotive.top_speed_ms, 120)
            low_ms, high_ms = documented_range_ms(locomotive)
            sure = np.unique(
                np.clip(np.r_[speeds, table.speeds_ms], low_ms, min(high_ms, speeds[-1]))
            )
            series.append(
                Series(speeds, np.interp(speeds, *table), colour, 1.4, Qt.PenStyle.DashLine)
            )
            series.append(
                Series(
                    sure, np.interp(sure, *table), colour, 2, legend=vehicle_text(locomotive.name)
                )
            )
            top = max(top, float(table.efforts_n.max()))
        if len(locomotives) == 1:  # among several, they would be taken for another's
            series += _further_curves(locomotives[0])
            top = max(top, locomotives[0].drive.electric_brake_n or 0)
        headroom = 1.1 + 0.14 * min(sum(bool(each.legend) for each in series), 4)  # for the legend
        self.show_series(series, (measures.speed, measures.force), right, top * headroom)

    def preview(self, locomotive: Locomotive) -> None:
        self.show_locomotives([locomotive, *self.locomotives[1:]], *self._resisting)

    def _points(self) -> tuple[tuple[float, float], ...]:
        """The points that can be dragged."""
        for first in self.locomotives[:1]:
            editable = commands.home_of(self.document, first) != commands.Home.SHIPPED
            if editable and isinstance(first.traction, EffortCurve):
                return first.traction.points
        return ()

    def _point_at(self, pointer: Pointer) -> int | None:
        scale = pointer.lane.mapping
        away = [
            abs(scale.px(v) - pointer.px) + abs(scale.py(f) - pointer.py) for v, f in self._points()
        ]
        return int(np.argmin(away)) if away and min(away) <= 9 else None

    def paint_chart(self, painter: QPainter, scale: Scale) -> None:
        super().paint_chart(painter, scale)
        painter.setPen(pen(theme().series(0)))
        painter.setBrush(theme().paper)
        points = self._points()
        if 7 * len(points) > scale.width:  # crowded, so only the one under the mouse
            near = self._point_at(self.pointer) if self.pointer else None
            points = () if near is None else points[near : near + 1]
        for point in points:
            painter.drawEllipse(scale.point(*point), 2.6, 2.6)

    def hover(self, pointer: Pointer | None) -> None:
        near = pointer is not None and self._point_at(pointer) is not None
        self.viewport().setCursor(
            Qt.CursorShape.SizeAllCursor if near else Qt.CursorShape.ArrowCursor
        )

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        index = self._point_at(pointer)
        return None if index is None else _MovePoint(self, self._points(), index)

    def drag_ended(self) -> None:
        for first in self.locomotives[:1]:
            if isinstance(saved := self.document.vehicle(first.id), Locomotive):
                self.preview(saved)


class _MovePoint(Drag):
    def __init__(
        self, plot: EffortPlot, points: tuple[tuple[float, float], ...], index: int
    ) -> None:
        self._plot, self._points, self._index = plot, points, index

    def move(self, pointer: Pointer) -> None:
        plot, points, index = self._plot, list(self._points), self._index
        (speed, force), locomotive = plot.units, plot.locomotives[0]
        low_ms = points[index - 1][0] + 0.01 if index else 0
        high_ms = points[index + 1][0] - 0.01 if index + 1 < len(points) else np.inf
        speed_ms = min(max(round(pointer.x / speed.scale) * speed.scale, low_ms), high_ms)
        step_n = force.scale * (100 if plot.document.line.measures.imperial else 1)
        points[index] = (speed_ms, max(round(pointer.y / step_n) * step_n, 0))
        assert isinstance(locomotive.traction, EffortCurve)
        plot.preview(
            replace(locomotive, traction=replace(locomotive.traction, points=tuple(points)))
        )
        self.readout = f"{speed.text(speed_ms)}  {force.text(points[index][1])}"

    def drop(self) -> None:
        commands.put(self._plot.document, self._plot.locomotives[0])
