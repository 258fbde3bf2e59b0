"""The trains of all of a station's lines, in order of time."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.readings.illumination import Illumination
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import Station, StationKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.operation import (
    calendar_key,
    dates_at,
    days_text,
    link_remarks,
    stop_remarks,
)
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import meeting_remarks, shows_seconds, time_cells
from zuglauf.sheets.posts import parts_at, place_text
from zuglauf.sheets.ways import again_remark, parts_round, reverses_at


class _Visit(NamedTuple):
    """One time that a train comes to a station."""

    timed_train: TimedTrain
    nth: int  # among the stations of its journey
    row: int  # of the traffic, which has its stay

    @property
    def time_s(self) -> int:
        own = self.timed_train
        times_s = own.arrival_s(self.nth), own.departure_s(self.nth), own.train.anchor_s
        return next(each for each in times_s if each is not None)


class _Site(NamedTuple):
    """A station on the first of its lines, so that it is the same from whichever it is named."""

    line: Line
    station: Station
    lines: list[Line]


def station_sheets(job: Job) -> Iterator[Sheet]:
    tables, sites = _Tables(job), [_site(job, station) for station in job.stations()]
    visited = [(site, visits) for site in sites if (visits := tables.visits(site))]
    if not visited:
        job.timed_trains()  # which says so if there are none at all
        raise NothingToPrintError(tr("None of the chosen trains comes to this station."))
    for number, (site, visits) in enumerate(visited):
        job.progress(number, len(visited))
        station = site.station
        details = [
            f"{on.name} · {place_text(on, on.station(station.id).position_m)}" for on in site.lines
        ]
        here = list({each.timed_train.train.id: each.timed_train for each in visits}.values())
        flow = Flow(job.frame(SheetKind.STATION, station.name, details, here))
        flow.table(tables.at(site, visits))
        yield station.name, flow.pages


def _site(job: Job, station: Station) -> _Site:
    project = job.analysis.project
    part, _ = parts_at(job.line, job.line.station_index[station.id])
    junction = project.network.junction_at(part.line.id, station.id)
    lines = [project.line(each.line_id) for each in junction.lines] if junction else [part.line]
    return _Site(lines[0], lines[0].station(station.id), lines)


class _Tables:
    def __init__(self, job: Job) -> None:
        self._job, lines = job, job.analysis.lines
        self._meetings = cache(job.analysis.meetings_of)
        self._illumination = cache(lambda line_id: Illumination(lines[line_id].traffic))
        self._seconds = cache(
            lambda line_id: shows_seconds(list(filter(job.is_chosen, lines[line_id].running)))
        )

    def visits(self, site: _Site) -> list[_Visit]:
        result, place = (
            self._job.analysis.lines[site.line.id],
            site.line.station_index[site.station.id],
        )
        found: dict[tuple[str, int], _Visit] = {}
        for row, timed_train in enumerate(result.timed_trains):
            nth = result.traffic.portion(row).index_at(place)
            if nth is not None and self._job.is_chosen(timed_train):
                # A train that turns back has two rows here, and only one of them has its stay.
                stays = not math.isnan(result.traffic.occupancy.present[row, 0, place])
                if stays or (timed_train.train.id, nth) not in found:
                    found[timed_train.train.id, nth] = _Visit(timed_train, nth, row)
        project, on = self._job.analysis.project, self._job.analysis.on
        return [
            each
            for each in found.values()
            if on is None or dates_at(project, each.timed_train, each.time_s).has(on)
        ]

    def at(self, site: _Site, visits: list[_Visit]) -> Table:
        seconds = any(self._seconds(line.id) for line in site.lines)
        timed = sorted(
            (self._row(site, each, seconds=seconds) for each in visits), key=lambda each: each[0]
        )
        hours = [time_s // HOUR for time_s, _ in timed]
        rows = [
            Row(cells, Rule.FAINT if hours[number] == hours[number - 1] else Rule.HEAVY)
            for number, (_, cells) in enumerate(timed)
        ]
        columns = [
            Column(tr("Arrival")),
            Column(tr("Departure")),
            Column(tr("Train"), Align.LEFT, wraps=True, ruled=True),
            Column(tr("Comes from"), Align.LEFT, wraps=True, share=2),
            Column(tr("Goes to"), Align.LEFT, wraps=True, share=2),
            Column(tr("Track"), Align.CENTRE, wraps=True, ruled=True, share=0),
            Column(tr("Days"), Align.LEFT, wraps=True),
            Column(tr("Remarks"), Align.LEFT, wraps=True, share=4),
        ]
        notes = [tr("Stops are in bold. The days are those on which the train is here.")]
        if any("+" in cell.tail for row in rows for cell in row.cells if isinstance(cell, Cell)):
            notes.append(
                tr("+1 = on the day after the train arrives, +2 = two days after, and so on")
            )
        if site.station.kind == StationKind.STATION and any(
            each.timed_train.schedule.journey.calls[each.nth].track is None for each in visits
        ):
            notes.append(tr("A track in brackets is not booked; it is the first that is free."))
        notes += calendar_key(self._job.analysis.project, [each.timed_train for each in visits])
        return Table(columns, rows, 8.5, notes=notes)

    def _row(self, site: _Site, visit: _Visit, *, seconds: bool) -> tuple[int, list[Cell | str]]:
        """A visit's row, with its time of day."""
        timed_train, index, project = visit.timed_train, visit.nth, self._job.analysis.project
        journey, train = timed_train.schedule.journey, timed_train.train
        time_s, stop = visit.time_s, journey.calls[index].stop
        met = self._meetings(train.id).get(journey.stations[index].id, [])
        remarks = stop_remarks(timed_train, index) if stop else [tr("passes")]
        remarks += again_remark(journey, index) + [tr("reverses")] * reverses_at(journey, index)
        remarks += meeting_remarks(self._job, timed_train, met, time_s)
        remarks += link_remarks(self._job.analysis, timed_train, index)
        remarks += filter(None, (tr("empty run") * train.empty, journey.calls[index].note))
        # With only two ways out, origin and destination tell which a train takes.
        forks = len(project.network.arms(site.line.id, site.station.id)) > 2
        came, goes = (
            Cell(station.name, remark=tr("by {line}", line=part.line.name) * forks)
            for station, part in zip(
                (journey.stations[0], journey.stations[-1]),
                parts_round(journey, index),
                strict=True,
            )
        )
        return time_s % DAY, [
            *time_cells(timed_train, index, seconds=seconds, first_s=time_s),
            Cell(train.number, bold=True),
            came if index else Cell(tr("begins here"), faint=True),
            Cell(tr("ends here"), faint=True) if index == len(journey.lengths_m) else goes,
            journey.calls[index].track or self._free_track(site, visit),
            days_text(project, timed_train, time_s),
            "; ".join(remarks),
        ]

    def _free_track(self, site: _Site, visit: _Visit) -> str:
        line, station, _ = site
        if station.kind != StationKind.STATION:
            return "–"
        track = self._illumination(line.id).tracks_at(line.station_index[station.id])[visit.row]
        return f"({station.tracks[track].name})" if track >= 0 else ""
