"""A train's speed over the profile, in running order, where its timetable leaves room."""

import math
from itertools import groupby

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import format_significant
from zuglauf.common.steps import multiples, round_step
from zuglauf.core.driving.advice import coasting_spans
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.support.arrays import Floats
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.model.line import Line
from zuglauf.sheets.paper.key import set_key
from zuglauf.sheets.paper.labels import Labels
from zuglauf.sheets.paper.page import (
    GREY,
    HAIR_MM,
    LIGHT,
    PALE,
    THIN_MM,
    Align,
    Box,
    Page,
    Stroke,
    Text,
)
from zuglauf.sheets.posts import SHIFT_WORTH_TELLING_M
from zuglauf.sheets.ways import is_through, parts_round, post_of
from zuglauf.sheets.wording import chainage_marks

LEAST_CHART_MM, _MOST_MM, _SIZE_PT = 42.0, 110.0, 6.0
_FEW_STATIONS = 4  # too few to tell the way by, so round chainages are added
_SPEED, _LIMIT = Stroke([], 0.4), Stroke([], THIN_MM, GREY, (1.2, 0.6))
_SHORTEST, _COASTING = Stroke([], HAIR_MM, GREY), Stroke([], 1.3, LIGHT)
_PROFILE = Stroke([], THIN_MM, fill=PALE)


class RunCharts:
    """Draws trains' speed charts. Trains that are alike share one drawing."""

    def __init__(self) -> None:
        self._drawn: dict[tuple[Schedule, Box], Page] = {}

    def draw(self, page: Page, room: Box, schedule: Schedule) -> None:
        if (run := schedule.driven_run) is None or run.stall or room.height < LEAST_CHART_MM:
            return
        room = room._replace(bottom=room.top + min(room.height, _MOST_MM))
        if (schedule, room) not in self._drawn:
            self._drawn[schedule, room] = _Chart(schedule, run, room).page
        page.strokes += self._drawn[schedule, room].strokes
        page.texts += self._drawn[schedule, room].texts


def _speeds_at(run: DynamicRun, distances_m: Floats) -> Floats:
    return np.sqrt(np.interp(distances_m, run.distances_m, run.speeds_ms**2))


class _Chart:
    def __init__(self, schedule: Schedule, run: DynamicRun, room: Box) -> None:
        self.page, self._journey = Page(0, 0), schedule.journey
        self._measures = measures_in_use()
        self._ends_m = float(self._journey.distances_m[0]), float(self._journey.distances_m[-1])
        parts = [parts_round(self._journey, gap)[1] for gap in range(schedule.last)]
        shifted = any(abs(part.lift_m) >= SHIFT_WORTH_TELLING_M for part in parts)
        runs, key = [(_SPEED, run)], [(_SPEED, tr("speed at the shortest running time"))]
        if schedule.is_eased and schedule.run:
            runs.insert(0, (_SHORTEST, schedule.run))
            key = [
                (_SPEED, tr("speed as driven")),
                (_COASTING, tr("coasting")),
                (_SHORTEST, key[0][1]),
            ]
        key += [
            (_LIMIT, tr("permitted speed")),
            (_PROFILE, tr("profile, heights shifted to meet") if shifted else tr("profile")),
        ]
        bottom = set_key(self.page, key, room._replace(left=room.left + 9)) - 4.5
        self._box = box = Box(room.left + 9, room.top + 4, room.right, bottom)
        self._labels, divide = Labels(self.page, room), box.top + 0.64 * box.height
        self._heights(box._replace(top=divide))
        self._stations()
        if is_through(self._journey):
            self._lines([part.line for part in parts], divide)
        self._speeds(box._replace(bottom=divide), runs)
        self.page.rule((box.left, divide), (box.right, divide))
        self.page.frame(box, 0.3)

    def _x(self, distances_m: Floats) -> list[float]:
        xs: list[float] = np.interp(distances_m, self._ends_m, self._box[::2]).tolist()
        return xs

    def _axis(self, box: Box, unit: str, low: float, high: float) -> None:
        """Draw an axis from `low` at the bottom to `high` at the top."""
        self._labels.place(
            [Text(box.left - 1, box.top + 2.2, unit, _SIZE_PT, bold=True, align=Align.RIGHT)]
        )
        for figure in multiples(round_step(4.5 * (high - low) / box.height), low, high):
            y = box.bottom - box.height * (figure - low) / (high - low)
            self.page.rule((box.left, y), (box.right, y), HAIR_MM, LIGHT)
            label = Text(
                box.left - 1, y + 0.7, format_significant(figure), _SIZE_PT, align=Align.RIGHT
            )
            self._labels.place([label])

    def _speeds(self, box: Box, runs: list[tuple[Stroke, DynamicRun]]) -> None:
        speed, pieces = self._measures.speed, np.array(list(permitted_speeds(self._journey)))
        top_ms = 1.18 * float(pieces[:, 2].max())
        self._axis(box, speed.unit, 0, top_ms / speed.scale)
        # A point every third of a millimetre is enough, but each stop must reach the ground.
        stops_m = self._journey.distances_m[list(self._journey.stops)]
        every_m = np.union1d(np.linspace(*self._ends_m, math.ceil(3 * box.width)), stops_m)
        driven = runs[-1][1]
        coasts = [
            (_COASTING, np.r_[start_m, every_m[(start_m < every_m) & (every_m < end_m)], end_m])
            for start_m, end_m in coasting_spans(driven)
        ]
        for style, distances_m, speeds_ms in (
            *((style, along_m, _speeds_at(driven, along_m)) for style, along_m in coasts),
            (_LIMIT, pieces[:, :2].ravel(), pieces[:, 2].repeat(2)),
            *((style, every_m, _speeds_at(run, every_m)) for style, run in runs),
        ):
            ys = (box.bottom - box.height * speeds_ms / top_ms).tolist()
            points = list(zip(self._x(distances_m), ys, strict=True))
            self.page.strokes.append(style._replace(points=points))

    def _heights(self, box: Box) -> None:
        directed, length = self._journey.directed, self._measures.length
        distances_m = np.unique(np.clip(directed.distances_m, *self._ends_m))
        heights = np.interp(distances_m, directed.distances_m, directed.heights_m) / length.scale
        span = max(float(np.ptp(heights)), 20)
        low, high = heights.min() - 0.2 * span, heights.min() + 1.25 * span
        ys = np.interp(heights, (low, high), (box.bottom, box.top)).tolist()
        outline = [(box.left, box.bottom), *zip(self._x(distances_m), ys, strict=True), box[2:]]
        self.page.strokes.append(_PROFILE._replace(points=outline))
        self._axis(box, length.unit, low, high)

    def _stations(self) -> None:
        """Mark stations by name above and chainage below.

        First come the ends and then the stops, as far as they fit.
        """
        journey, box, xs = self._journey, self._box, self._x(self._journey.distances_m)
        last = len(xs) - 1
        for index in dict.fromkeys((0, last, *journey.stops, *range(last))):
            x, station, stop = xs[index], journey.stations[index], journey.calls[index].stop
            self.page.rule(
                (x, box.top - 0.8), (x, box.bottom + 0.8), HAIR_MM, GREY if stop else LIGHT
            )
            align = {0: Align.LEFT, last: Align.RIGHT}.get(index, Align.CENTRE)
            post = post_of(journey, index)
            # The spaces keep neighbours apart.
            before, after = " " * (index > 0), " " * (index < last)
            name = Text(x, box.top - 1.6, before + station.name + after, _SIZE_PT, stop, align)
            if self._labels.place([name]):
                self._labels.place([Text(x, box.bottom + 3, post, _SIZE_PT, align=align)])
        if len(xs) <= _FEW_STATIONS:
            self._chainage()

    def _lines(self, under: list[Line], top: float) -> None:
        """Name each line over its part of the profile."""
        xs, first = self._x(self._journey.distances_m), 0
        for name, gaps in groupby(line.name for line in under):
            last = first + len(list(gaps))
            self.page.rule((xs[first], top), (xs[first], self._box.bottom), THIN_MM)
            label = Text(xs[first] + 1, top + 2.6, name, _SIZE_PT, bold=True)
            self._labels.place([label] * (label.width + 2 < xs[last] - xs[first]), backed=True)
            first = last

    def _chainage(self) -> None:
        directed, box = self._journey.directed, self._box
        low_m, high_m = sorted(map(directed.position_m, self._ends_m))
        apart_m = (high_m - low_m) / 12
        for position_m, text in chainage_marks(
            directed.line, low_m, high_m, apart_m, self._measures
        ):
            (x,) = self._x(np.array([directed.distance_m(position_m)]))
            if self._labels.place([Text(x, box.bottom + 3, text, _SIZE_PT, align=Align.CENTRE)]):
                self.page.rule((x, box.bottom), (x, box.bottom + 0.8), HAIR_MM)
