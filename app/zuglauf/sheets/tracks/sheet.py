"""The station track chart: time across, a station's tracks down, and a bar for each train."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.core.analysis.track_chart import Placed, TrackChart
from zuglauf.core.traffic.stations.track_choice import NO_TRACK
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import StationKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.operation import (
    days_label,
)
from zuglauf.sheets.paper.fonts import fitted, fitting_size, leading_mm, width_mm
from zuglauf.sheets.paper.frame import Frame
from zuglauf.sheets.paper.key import set_key
from zuglauf.sheets.paper.page import (
    BLACK,
    GREY,
    THICK_MM,
    THIN_MM,
    WHITE,
    Box,
    Page,
    Stroke,
    Text,
)
from zuglauf.sheets.time_window import HOURS_MM, rule_times, span_text, tiles_s

_NAME_PT, _NOTE_PT, _LABEL_PT = 8.0, 6.0, 6.0
_LANE_MM, _BAR_MM, _LEAST_BAR_MM, _MOST_SPARE_MM = 6.0, 1.8, 0.7, 10.0
_BOOKED, _GIVEN = Stroke([], THIN_MM, fill=BLACK), Stroke([], THIN_MM, fill=WHITE)
_FAULT = "×"


def track_sheets(job: Job) -> Iterator[Sheet]:
    line, settings = job.line, job.settings
    stations = [each for each in job.stations() if each.kind == StationKind.STATION]
    if not stations:
        raise NothingToPrintError(tr("A halt or block post has no tracks to chart."))
    hidden = {each.train.id for each in job.result.timed_trains if not job.is_chosen(each)}
    charts = [TrackChart(job.analysis, line.id, each.id) for each in stations]
    shown = {chart: [use for use in chart.uses if use.train_id not in hidden] for chart in charts}
    if not (charts := [chart for chart in charts if shown[chart]]):
        job.timed_trains()  # which says so if there are none at all
        raise NothingToPrintError(tr("None of the chosen trains comes to this station."))
    for number, chart in enumerate(charts):
        job.progress(number, len(charts))
        station, uses = chart.station, shown[chart]
        trains = list({use.train_id: use.timed_train for use in uses}.values())
        frame = job.frame(SheetKind.TRACKS, station.name, ["…"], trains, wide=True)
        times_s = min(use.start_s for use in uses), max(use.end_s for use in uses)
        pages = []
        for tile_s in tiles_s(settings, *times_s):
            details = [line.name, line.place(station.position_m), span_text(settings.day, *tile_s)]
            if len(uses) < len(chart.uses):
                details.append(tr("Not all trains are shown."))
            own = replace(frame, details=[" · ".join(details)])
            pages += _Tile(job, chart, own, tile_s).pages(hidden)
        yield station.name, pages


class _Strip(NamedTuple):
    """A track's lanes, or as many of them as one page takes."""

    track: int
    lanes: range
    placed: Sequence[Placed]
    height_mm: float


class _Tile:
    """One part of the day at one station. Tracks that find no room go on to further pages."""

    def __init__(self, job: Job, chart: TrackChart, frame: Frame, tile_s: tuple[int, int]) -> None:
        self._chart, self._frame, self._day = chart, frame, job.settings.day
        self._project = job.analysis.project
        self._from_s, self._until_s = tile_s
        self._room = room = self._new_page()[1]
        heads = {NO_TRACK: (tr("No track"), list[str]())}
        heads |= {n: (t.name, chart.track_notes(n)) for n, t in enumerate(chart.station.tracks)}
        widths_mm = [width_mm(name, _NAME_PT, bold=True) for name, _ in heads.values()]
        widths_mm += [width_mm(note, _NOTE_PT) for _, notes in heads.values() for note in notes]
        names_mm = min(max(widths_mm) + 0.1, 0.16 * room.width)
        self._left = room.left + names_mm + 3
        self._heads = {
            track: [
                fitted(name, names_mm, 2, _NAME_PT, bold=True),
                *(fitted(note, names_mm, 2, _NOTE_PT) for note in notes),
            ]
            for track, (name, notes) in heads.items()
        }

    def _new_page(self) -> tuple[Page, Box]:
        page, room = self._frame.new_page()
        key = [
            (_BOOKED, tr("booked on this track")),
            (_GIVEN, tr("(number): not booked; a free track that it may use")),
            (Stroke([], 0.7), tr("slim strip: passes")),
        ]
        bottom = set_key(page, key, room) - leading_mm(_NOTE_PT)
        note = tr(
            "A strip lasts from setting the train's route until its release. {sign} marks a "
            "conflict, or a track that does not suit the train.",
            sign=_FAULT,
        )
        size = fitting_size(note, room.width, _NOTE_PT)
        page.lines(Text(room.left, bottom, "", size), [note])
        return page, room._replace(top=room.top + HOURS_MM, bottom=bottom - HOURS_MM - 1)

    def _x(self, time_s: float) -> float:
        share = (time_s - self._from_s) / (self._until_s - self._from_s)
        return self._left + (self._room.right - self._left) * min(max(share, 0), 1)

    def _label(self, placed: Placed) -> Text:
        use = placed.use
        parts = [_FAULT] * placed.has_error + [use.label]
        if self._day is None and (
            days := days_label(self._project, use.timed_train, max(use.start_s, 0))
        ):
            parts.append(days)
        text, room_mm = " ".join(parts), self._room.right - self._left - 2
        return Text(0, 0, text, fitting_size(text, room_mm, _LABEL_PT, bold=True), bold=True)

    def _label_span(self, placed: Placed) -> tuple[float, float]:
        """Where a train's number begins and ends. At the right edge it begins before its bar."""
        width = self._label(placed).width
        left = max(min(self._x(placed.start_s), self._room.right - width - 1), self._left + 0.6)
        return left, left + width

    def _label_s(self, placed: Placed) -> tuple[float, float]:
        left, right = (x - self._left for x in self._label_span(placed))
        mm_s = (self._until_s - self._from_s) / (self._room.right - self._left)
        return self._from_s + left * mm_s, self._from_s + (right + 1.2) * mm_s

    def _head_mm(self, track: int) -> float:
        return sum(len(lines) * leading_mm(size) for lines, size in self._heads[track])

    def pages(self, hidden: Container[str]) -> list[Page]:
        window_s, room_mm = (self._from_s, self._until_s), self._room.height
        most, groups = max(int((room_mm - 1) // _LANE_MM), 1), [list[_Strip]()]
        for row in self._chart.rows(window_s, self._day, self._label_s, hidden=hidden):
            for first in range(0, row.lanes, most):
                lanes = range(first, min(first + most, row.lanes))
                height_mm = max(len(lanes) * _LANE_MM, self._head_mm(row.track)) + 1
                if groups[-1] and sum(s.height_mm for s in groups[-1]) + height_mm > room_mm:
                    groups.append([])
                placed = [each for each in row.placed if each.lane in lanes]
                groups[-1].append(_Strip(row.track, lanes, placed, height_mm))
        return [self._page(strips) for strips in groups]

    def _page(self, strips: Sequence[_Strip]) -> Page:
        page, room = self._new_page()
        needed_mm = sum(strip.height_mm for strip in strips)
        spare_mm = min(max(room.height - needed_mm, 0) / len(strips), _MOST_SPARE_MM)
        box = Box(self._left, room.top, room.right, room.top + needed_mm + spare_mm * len(strips))
        around = Box(box.left - 6, box.top - HOURS_MM, box.right, box.bottom + HOURS_MM)
        rule_times(page, box, around, self._from_s, self._until_s)
        top = box.top
        for strip in strips:
            height_mm = strip.height_mm + spare_mm
            page.rule((room.left, top), (box.right, top), THIN_MM, GREY)
            y = top + (height_mm - self._head_mm(strip.track)) / 2
            for nth, (lines, size) in enumerate(self._heads[strip.track]):
                y = page.lines(Text(room.left, y, "", size, bold=not nth), lines)
            y = top + (height_mm - len(strip.lanes) * _LANE_MM) / 2
            for placed in strip.placed:
                self._draw(page, placed, y + strip.lanes.index(placed.lane) * _LANE_MM)
            top += height_mm
        page.rule((room.left, top), (box.right, top), THIN_MM, GREY)
        page.frame(box, THICK_MM)
        return page

    def _draw(self, page: Page, placed: Placed, top: float) -> None:
        """A train's number and, if there is room, where it comes from and goes to; then its bar."""
        use, (left, right) = placed.use, self._label_span(placed)
        number = self._label(placed)._replace(x=left, y=top + 2.3)
        route = Text(right + 1, number.y, use.route, _LABEL_PT)
        fits = route.x + route.width + 1.2 <= self._x(placed.free_until_s)
        for text in (number, route)[: 1 + fits]:
            page.strokes.append(Stroke(text.corners, 0, fill=WHITE))
            page.texts.append(text)
        start, slimmer = self._x(placed.start_s), 0 if use.stops else 0.3 * _BAR_MM
        end = max(self._x(placed.end_s), start + _LEAST_BAR_MM)
        bar = Box(start, top + 3.1 + slimmer, end, top + 3.1 + _BAR_MM - slimmer)
        page.strokes.append((_BOOKED if use.is_booked else _GIVEN)._replace(points=bar.corners))
