"""The train graph: time across, the line down, on one page or tiled over several."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import WEEKDAYS, format_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.pattern import Working
from zuglauf.model.edit_trains import rotate_days
from zuglauf.model.line import Line, Station, StationKind
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.fonts import width_mm
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.labels import Labels, fitting_size, spread
from zuglauf.sheets.page import (
    BLACK,
    GREY,
    HAIR_MM,
    PALE,
    THICK_MM,
    THIN_MM,
    Align,
    Box,
    Page,
    Point,
    Stroke,
    Text,
)

_NAME_PT, _NAME_MM, _PROFILE_MM = 7.0, 3.1, 12.0
# Categories differ by line as well as by colour, to be told apart in black and white.
_LINES = (
    (0.35, ()),
    (0.65, ()),
    (0.35, (2.0, 0.8)),
    (0.5, (0.6, 0.6)),
    (0.35, (3.0, 0.7, 0.5, 0.7)),
    (0.65, (3.0, 1.0)),
)


def _window_s(job: Job) -> tuple[int, int]:
    rows = [job.result.traffic.row_of[each.train.id] for each in job.workings()]
    times = job.result.traffic.occupancy.times[rows]
    first, last = (
        HOUR * math.floor(np.nanmin(times) / HOUR),
        HOUR * math.ceil(np.nanmax(times) / HOUR),
    )
    first, last = (0, DAY) if last - first >= DAY or first < 0 else (first, max(last, first + HOUR))
    from_s = first if job.settings.from_s is None else job.settings.from_s
    until_s = last if job.settings.until_s is None else job.settings.until_s
    return from_s, from_s + ((until_s - from_s) % DAY or DAY)


def graph_sheets(job: Job) -> Iterator[Sheet]:
    line, settings, (from_s, until_s) = job.line, job.settings, _window_s(job)
    frame = job.frame(SheetKind.GRAPH, line.name, ["…"], job.workings(), wide=True)
    down = int((frame.new_page()[1].height - 14) / _NAME_MM)
    if down < 2:
        raise ZuglaufError(
            tr("The line does not fit this paper at these scales. Choose smaller ones.")
        )
    strips = math.ceil((len(line.stations) - 1) / (down - 1))
    cuts = [strip * (len(line.stations) - 1) // strips for strip in range(strips + 1)]
    tile_s, pages = MINUTE * math.ceil((until_s - from_s) / settings.tiles / MINUTE), list[Page]()
    for first, last in pairwise(cuts):
        for start_s in range(from_s, until_s, tile_s):
            job.progress(len(pages), strips * settings.tiles)
            day = tr("All days") if settings.day is None else tr(WEEKDAYS[settings.day])
            times = " – ".join(
                format_time(each, seconds=False) for each in (start_s, start_s + tile_s)
            )
            page, room = replace(frame, details=[f"{day} · {times}"]).new_page()
            _Graph(
                job, page, room, line.stations[first : last + 1], start_s, start_s + tile_s
            ).draw()
            pages.append(page)
    yield line.name, pages


def _clipped(points: Sequence[Point], box: Box) -> Iterator[tuple[Point, Point]]:
    """The parts of a line's segments that lie in a box."""
    for (x0, y0), (x1, y1) in pairwise(points):
        low, high = 0.0, 1.0
        for start, change, least, most in (
            (x0, x1 - x0, box.left, box.right),
            (y0, y1 - y0, box.top, box.bottom),
        ):
            if change:
                near, far = sorted(((least - start) / change, (most - start) / change))
                low, high = max(low, near), min(high, far)
            elif not least - 1e-6 <= start <= most + 1e-6:
                high = -1
        if low < high and (x0, y0) != (x1, y1):
            yield (
                (x0 + low * (x1 - x0), y0 + low * (y1 - y0)),
                (x0 + high * (x1 - x0), y0 + high * (y1 - y0)),
            )


class _Graph:
    def __init__(
        self,
        job: Job,
        page: Page,
        room: Box,
        stations: Sequence[Station],
        from_s: int,
        until_s: int,
    ) -> None:
        self.job, self.page, self.room, self.stations = job, page, room, stations
        self.line: Line = job.line
        self.from_s, self.until_s = from_s, until_s
        self.names_mm = min(
            max(width_mm(each.name, _NAME_PT, True) for each in stations), 0.22 * room.width
        )
        self.posts_mm = max(width_mm(self.line.post(each.position_m), 6) for each in stations)
        left = room.left + self.names_mm + self.posts_mm + 8 + _PROFILE_MM
        self.box = Box(left, room.top + 4, room.right - 2, room.bottom - 10)

    def x(self, time_s: float) -> float:
        return self.box.left + self.box.width * (time_s - self.from_s) / (
            self.until_s - self.from_s
        )

    def y(self, position_m: float) -> float:
        first, last = self.stations[0].position_m, self.stations[-1].position_m
        return self.box.top + self.box.height * (position_m - first) / (last - first)

    def draw(self) -> None:
        self._times()
        self._stations()
        self.page.frame(self.box, THICK_MM)
        categories = self.job.analysis.project.categories
        styles = {
            c.id: Stroke([], _LINES[i % len(_LINES)][0], c.colour, _LINES[i % len(_LINES)][1])
            for i, c in enumerate(categories)
        }
        labels, drawn = Labels(self.page, self.box), []
        for working in self.job.workings():
            for points, times in self._paths(working):
                if segments := list(_clipped(points, self.box)):
                    self.page.strokes.append(
                        styles[working.train.category_id]._replace(
                            points=[segments[0][0], *(end for _, end in segments)]
                        )
                    )
                    labels.place_first(_along(segments, working.train.number))
                    drawn.append((points, times))
        for points, times in (
            drawn if self.box.width / (self.until_s - self.from_s) * HOUR >= 20 else ()
        ):
            _minutes(labels, points, times)
        key, x = Labels(self.page, self.room), self.box.left
        for category in (
            c for c in categories if any(w.train.category_id == c.id for w in self.job.chosen)
        ):
            name = Text(x + 12, self.room.bottom - 1, category.name, 7)
            if key.place(name):
                self.page.strokes.append(
                    styles[category.id]._replace(points=[(x, name.y - 0.9), (x + 10, name.y - 0.9)])
                )
                x += name.width + 18

    def _times(self) -> None:
        box, labels = self.box, Labels(self.page, self.room)
        minute_mm = box.width / (self.until_s - self.from_s) * MINUTE
        fine, named = (
            next((m for m in (1, 5, 10, 30, 60, 120) if m * minute_mm >= mm), 240)
            for mm in (1.6, 10)
        )
        for minute in range(
            fine * math.ceil(self.from_s / MINUTE / fine), self.until_s // MINUTE + 1, fine
        ):
            x, hour = self.x(minute * MINUTE), minute % 60 == 0
            self.page.rule(
                (x, box.top),
                (x, box.bottom),
                THIN_MM if hour else HAIR_MM,
                GREY if hour else "#b8b8b8",
            )
            for y in (box.top - 1.3, box.bottom + 3.2) if minute % named == 0 else ():
                label = Text(x, y, format_time(minute * MINUTE), 7, hour, Align.CENTRE)
                labels.place(label, label._replace(x=self.room.right, align=Align.RIGHT))

    def _stations(self) -> None:
        page, line, box, left = self.page, self.line, self.box, self.room.left
        first, last = self.stations[0].position_m, self.stations[-1].position_m
        places = sorted(
            {first, last, *(p.position_m for p in line.profile if first < p.position_m < last)}
        )
        heights = np.array([line.elevation_m(each) for each in places])
        foot = box.left - _PROFILE_MM
        across = (
            foot
            + 1
            + (_PROFILE_MM - 3) * (heights - heights.min()) / max(float(np.ptp(heights)), 10)
        )
        outline = list(zip(across.tolist(), map(self.y, places), strict=True))
        page.strokes += [
            Stroke([(foot, box.top), *outline, (foot, box.bottom)], 0, fill=PALE),
            Stroke(outline),
        ]
        for stretch in line.double_track:
            ends = [
                self.y(min(max(each, first), last)) for each in (stretch.start_m, stretch.end_m)
            ]
            page.rule(
                (box.right + 1.2, ends[0]),
                (box.right + 1.2, ends[1]),
                THICK_MM * (ends[0] < ends[1]),
            )
        wanted = [self.y(station.position_m) for station in self.stations]
        for station, y, at in zip(
            self.stations, wanted, spread(wanted, _NAME_MM, box.top, box.bottom), strict=True
        ):
            major = station.kind == StationKind.STATION
            page.strokes.append(
                Stroke(
                    [(foot, y), (box.right, y)],
                    THIN_MM if major else HAIR_MM,
                    GREY,
                    () if major else (1.5, 1),
                )
            )
            page.rule((foot - 3.5, at), (foot, y), HAIR_MM)
            page.texts.append(
                Text(
                    left,
                    at + 0.85,
                    station.name,
                    fitting_size(station.name, self.names_mm, _NAME_PT, major),
                    major,
                )
            )
            page.texts.append(
                Text(foot - 4.5, at + 0.85, line.post(station.position_m), 6, align=Align.RIGHT)
            )

    def _paths(self, working: Working) -> Iterator[tuple[list[Point], list[float]]]:
        """The train on each day that brings it into the window."""
        schedule, day = working.schedule, self.job.settings.day
        events = [
            (working.train.anchor_s + time_s, self.y(station.position_m))
            for station, *times in zip(
                schedule.journey.stations,
                schedule.booking.arrivals_s,
                schedule.booking.departures_s,
                strict=True,
            )
            for time_s in times
            if time_s is not None
        ]
        for days_on in range(
            math.ceil((self.from_s - events[-1][0]) / DAY), (self.until_s - events[0][0]) // DAY + 1
        ):
            if day is None or rotate_days(working.train.days, -days_on) >> day & 1:
                yield (
                    [(self.x(time_s + days_on * DAY), y) for time_s, y in events],
                    [time_s for time_s, _ in events],
                )


def _along(segments: Sequence[tuple[Point, Point]], number: str) -> Iterator[Text]:
    """Places for a train's number, on its longest runs first."""
    for share in (0.5, 0.25, 0.75):
        for (x0, y0), (x1, y1) in sorted(segments, key=lambda s: -abs(s[1][1] - s[0][1]))[:12]:
            angle = math.atan2(y0 - y1, x1 - x0)
            x, y = (
                x0 + share * (x1 - x0) - 0.9 * math.sin(angle),
                y0 + share * (y1 - y0) - 0.9 * math.cos(angle),
            )
            yield Text(x, y, number, 6.5, True, Align.CENTRE, math.degrees(angle))


def _minutes(labels: Labels, points: Sequence[Point], times: Sequence[float]) -> None:
    """The minute of each arrival and departure, in the acute angle with the station's line."""
    down = points[-1][1] > points[0][1]
    for index, ((x, y), time_s) in enumerate(zip(points, times, strict=True)):
        leaves = index % 2 == 1
        passes = times[index - 1 if leaves else min(index + 1, len(times) - 1)] == time_s
        if (leaves and index < len(times) - 1) or (
            not leaves and index and (not passes or index == len(times) - 2)
        ):
            figure = f"{int(time_s // MINUTE % 60):02}"
            align = Align.LEFT if leaves else Align.RIGHT
            labels.place(
                Text(
                    x + (1.3 if leaves else -1.3),
                    y + (1.9 if leaves == down else -0.6),
                    figure,
                    4.8,
                    align=align,
                    colour=BLACK,
                )
            )
