"""The train graph: time across, the line down, on one page or tiled over several."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY, HOUR
from zuglauf.model.line import Line
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import Station, StationKind
from zuglauf.sheets.graph.lines import Path, draw_trains, line_styles
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.junctions import signpost
from zuglauf.sheets.operation import (
    calendar_key,
    days_label,
)
from zuglauf.sheets.paper.fonts import fitted, leading_mm, width_mm, wrap
from zuglauf.sheets.paper.key import set_key
from zuglauf.sheets.paper.labels import spread
from zuglauf.sheets.paper.page import (
    GREY,
    HAIR_MM,
    PALE,
    THICK_MM,
    THIN_MM,
    Align,
    Box,
    Page,
    Stroke,
    Text,
)
from zuglauf.sheets.time_window import HOURS_MM, rule_times, span_text, tiles_s

_NAME_PT, _POST_PT, _PROFILE_MM = 7.0, 6.0, 11.0
_DOUBLE_TRACK = Stroke([], 0, fill=GREY)


def _tiles_s(job: Job) -> list[tuple[int, int]]:
    times = job.result.traffic.occupancy.times[[each.row for each in job.portions()]]
    if np.isnan(times).all():  # all have stalled before they come here
        return tiles_s(job.settings, 0, DAY)
    return tiles_s(job.settings, np.nanmin(times), np.nanmax(times))


def graph_sheets(job: Job) -> Iterator[Sheet]:
    line, settings, tiles = job.line, job.settings, _tiles_s(job)
    frame = job.frame(SheetKind.GRAPH, line.name, ["…"], job.timed_trains(), wide=True)
    if not job.analysis.on:
        frame = replace(
            frame, notes=[*frame.notes, *calendar_key(job.analysis.project, job.chosen)]
        )
    drawing = GraphDrawing(job, frame.new_page()[1])
    strips = drawing.strips
    pages = list[Page]()
    for stations in strips:
        for start_s, end_s in tiles:
            job.progress(len(pages), len(strips) * settings.tiles)
            detail = span_text(settings.day, start_s, end_s)
            page, room = replace(frame, details=[detail]).new_page()
            heading = page.texts[next(i for i, t in enumerate(page.texts) if t.text == detail)]
            if lacking := drawing.draw(page, room, stations, start_s, end_s):
                note = tr("Numbers left out for lack of room: {count}", count=lacking)
                _, size = fitted(note, room.width - heading.width - 6, 1, _NAME_PT)
                page.texts.append(Text(room.right, heading.y, note, size, align=Align.RIGHT))
            pages.append(page)
    yield line.name, pages


class GraphDrawing:
    """A job's graph with its key, in strips of the line that each fit a box of this size."""

    def __init__(self, job: Job, room: Box) -> None:
        self._job, self._names = job, _Names(job, room.width)
        self._styles = line_styles(job.chosen)
        self._key = [(style, category.name) for category, style in self._styles.items()]
        self._key += [(_DOUBLE_TRACK, tr("double track"))] * bool(job.line.double_track)
        self._around_mm = room.bottom - set_key(Page(0, 0), self._key, room) + 2 * HOURS_MM
        self.strips = self._names.strips(room.height - self._around_mm)

    def least_mm(self, stations: Sequence[Station]) -> float:
        """The height that a strip needs."""
        return sum(self._names.heights(stations)) + self._around_mm

    def draw(
        self, page: Page, room: Box, stations: Sequence[Station], from_s: int, until_s: int
    ) -> int:
        """Draw a strip. Returns how many trains had no room for their number."""
        room = room._replace(bottom=set_key(page, self._key, room))
        graph = _Graph(self._job.line, page, room, self._names, _Tile(stations, from_s, until_s))
        paths, hour_mm = list(graph.paths(self._job)), graph.box.width * HOUR / (until_s - from_s)
        return draw_trains(page, graph.box, paths, self._styles, minutes=hour_mm >= 20)


class _Names:
    """The stations' names and chainages, down the left side of each page."""

    def __init__(self, job: Job, page_mm: float) -> None:
        self._line = line = job.line
        signs = {
            each.id: signpost(job.analysis.project, line, place)
            for place, each in enumerate(line.stations)
        }
        self._posts = {key: line.measures.chainage(each.chainage_m) for key, each in signs.items()}
        longest_mm = max(width_mm(each.name, _NAME_PT, bold=True) for each in line.stations)
        remarks_mm = (width_mm(text, _POST_PT) for each in signs.values() for text in each.remarks)
        names_mm = min(max([longest_mm, *remarks_mm]), 0.16 * page_mm)
        posts_mm = max(width_mm(each, _POST_PT) for each in self._posts.values())
        self._remarks = {
            key: [part for text in each.remarks for part in wrap(text, names_mm + 0.01, _POST_PT)]
            for key, each in signs.items()
        }
        self.width_mm = names_mm + posts_mm + 7
        self._set = {
            each.id: fitted(each.name, names_mm, 3, _NAME_PT, bold=each.kind == StationKind.STATION)
            for each in line.stations
        }

    def heights(self, stations: Sequence[Station]) -> list[float]:
        return [
            max(len(lines) * leading_mm(size), leading_mm(_POST_PT))
            + len(self._remarks[station.id]) * leading_mm(_POST_PT)
            for station in stations
            for lines, size in [self._set[station.id]]
        ]

    def strips(self, room_mm: float) -> list[Sequence[Station]]:
        """The line in as few parts as leave room for the names. Each ends where the next begins."""
        stations, gaps = self._line.stations, len(self._line.stations) - 1
        for count in range(1, gaps + 1):
            cuts = pairwise(strip * gaps // count for strip in range(count + 1))
            strips: list[Sequence[Station]] = [stations[first : last + 1] for first, last in cuts]
            if all(sum(self.heights(each)) <= room_mm for each in strips):
                return strips
        raise ZuglaufError(tr("The train graph does not fit this paper. Choose a larger one."))

    def draw(self, page: Page, box: Box, stations: Sequence[Station], ys: Sequence[float]) -> None:
        heights = self.heights(stations)
        middles = spread(ys, heights, box.top - 3, box.bottom + 3)
        for station, y, middle, height in zip(stations, ys, middles, heights, strict=True):
            (lines, size), major = self._set[station.id], station.kind == StationKind.STATION
            below = page.lines(Text(box.left, middle - height / 2, "", size, major), lines)
            page.lines(Text(box.left, below, "", _POST_PT), remarks := self._remarks[station.id])
            post, level = self._posts[station.id], middle - len(remarks) * leading_mm(_POST_PT) / 2
            page.texts.append(Text(box.right - 5, level + 0.8, post, _POST_PT, align=Align.RIGHT))
            page.rule((box.right - 4.2, level), (box.right, y), HAIR_MM)


class _Tile(NamedTuple):
    """The part of the line and of the day that one page shows."""

    stations: Sequence[Station]
    from_s: int
    until_s: int


class _Graph:
    """One page's grid."""

    def __init__(self, line: Line, page: Page, room: Box, names: _Names, tile: _Tile) -> None:
        stations, self._from_s, self._until_s = tile
        self._line, self._page, self._stations = line, page, stations
        self._first_m, self._last_m = stations[0].position_m, stations[-1].position_m
        foot = room.left + names.width_mm
        self.box = box = Box(
            foot + _PROFILE_MM, room.top + HOURS_MM, room.right, room.bottom - HOURS_MM
        )
        rule_times(page, box, room._replace(left=foot), self._from_s, self._until_s)
        self._profile(foot)
        ys = [self._y(station.position_m) for station in stations]
        for station, y in zip(stations, ys, strict=True):
            look = (
                (0.15, GREY, ())
                if station.kind == StationKind.STATION
                else (HAIR_MM, GREY, (1.5, 1))
            )
            page.strokes.append(Stroke([(foot, y), (box.right, y)], *look))
        names.draw(page, box._replace(left=room.left, right=foot), stations, ys)
        page.frame(box, THICK_MM)

    def _x(self, time_s: float) -> float:
        share = (time_s - self._from_s) / (self._until_s - self._from_s)
        return self.box.left + self.box.width * share

    def _y(self, position_m: float) -> float:
        share = (position_m - self._first_m) / (self._last_m - self._first_m)
        return self.box.top + self.box.height * share

    def _profile(self, foot: float) -> None:
        """Draw the profile, to one scale on every page, with a bar beside the double track."""
        line, box, first, last = self._line, self.box, self._first_m, self._last_m
        positions, heights = line.corners
        across = foot + 1 + (_PROFILE_MM - 4) * (heights - heights.min()) / max(np.ptp(heights), 10)
        places = np.unique(np.clip(positions, first, last))
        xs = np.interp(places, positions, across).tolist()
        outline = list(zip(xs, map(self._y, places.tolist()), strict=True))
        self._page.strokes += [
            Stroke([(foot, box.top), *outline, (foot, box.bottom)], 0, fill=PALE),
            Stroke(outline, THIN_MM),
        ]
        for stretch in line.double_track:
            if (start_m := max(stretch.start_m, first)) < (end_m := min(stretch.end_m, last)):
                bar = Box(box.left - 1.8, self._y(start_m), box.left - 0.8, self._y(end_m))
                self._page.strokes.append(_DOUBLE_TRACK._replace(points=bar.corners))

    def paths(self, job: Job) -> Iterator[Path]:
        """Each portion of a train, on each day that brings it into the window."""
        day = job.settings.day
        for shown in job.portions():
            timed_train, portion = shown.timed_train, shown.portion
            booked = timed_train.schedule.booked_times
            events = [
                (timed_train.train.anchor_s + time_s, self._y(station.position_m))
                for index in range(portion.first, portion.last + 1)
                for station in [self._line.stations[portion.place_of(index)]]
                for time_s in (booked.arrivals_s[index], booked.departures_s[index])
                if time_s is not None
            ]
            if not events:
                continue
            times_s, ends = [time_s for time_s, _ in events], shown.ends
            if booked.arrivals_s[portion.last] is None:
                ends = ends[0], ""  # it does not get as far as the junction
            days = "" if job.analysis.on else days_label(job.analysis.project, timed_train)
            name = timed_train.train.number + f" ({days})" * bool(days)
            first = math.ceil((self._from_s - max(times_s)) / DAY)
            for days_on in range(first, (self._until_s - min(times_s)) // DAY + 1):
                if (
                    day is None
                    or rotate_days(int(job.result.traffic.days[shown.row]), -days_on) >> day & 1
                ):
                    points = [(self._x(time_s + days_on * DAY), y) for time_s, y in events]
                    yield Path(timed_train, points, times_s, ends, name)
