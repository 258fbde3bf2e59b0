"""All of a station's trains, in order of time."""

from collections.abc import Iterator
from functools import cache

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_days
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.traffic.illumination import Illumination
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.edits.trains import rotate_days
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import Station, StationKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import meeting_remarks, shows_seconds, time_cells


def station_sheets(job: Job) -> Iterator[Sheet]:
    line, timed_trains = job.line, job.timed_trains()
    stations = [each for each in line.stations if each.id == job.settings.station_id]
    stations = stations or [each for each in line.stations if each.kind != StationKind.BLOCK_POST]
    stations = [
        s for s in stations if any(s.id in each.pattern.station_index for each in timed_trains)
    ]
    if not stations:
        raise NothingToPrintError(tr("None of the chosen trains comes to this station."))
    tables = _Tables(job)
    for number, station in enumerate(stations):
        job.progress(number, len(stations))
        here = [each for each in timed_trains if station.id in each.pattern.station_index]
        details = [f"{line.name} · {line.place(station.position_m)}"]
        flow = Flow(job.frame(SheetKind.STATION, station.name, details, here))
        flow.table(tables.at(station, here))
        yield station.name, flow.pages


class _Tables:
    def __init__(self, job: Job) -> None:
        self._job, self._seconds = job, shows_seconds(job.chosen)
        self._meetings = cache(job.analysis.meetings_of)
        self._illumination = Illumination(job.result.traffic)

    def at(self, station: Station, timed_trains: list[TimedTrain]) -> Table:
        timed = sorted(
            (self._row(station, each) for each in timed_trains), key=lambda each: each[0]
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
        if station.kind == StationKind.STATION and any(
            each.train.call_at(station.id).track is None for each in timed_trains
        ):
            notes.append(tr("A track in brackets is not booked; it is the first that is free."))
        return Table(columns, rows, 8.5, notes=notes)

    def _row(self, station: Station, timed_train: TimedTrain) -> tuple[int, list[Cell | str]]:
        """A train's row, with its time of day."""
        journey, train = timed_train.schedule.journey, timed_train.train
        index = timed_train.pattern.station_index[station.id]
        times = (timed_train.arrival_s(index), timed_train.departure_s(index), train.anchor_s)
        time_s, stop = next(each for each in times if each is not None), journey.calls[index].stop
        met = self._meetings(train.id).get(station.id, [])
        remarks = [] if stop else [tr("passes")]
        remarks += meeting_remarks(self._job.analysis.project, timed_train, met, time_s)
        ends = index == len(journey.lengths_m)
        return time_s % DAY, [
            *time_cells(timed_train, index, seconds=self._seconds, first_s=time_s),
            Cell(train.number, bold=True),
            journey.stations[0].name if index else Cell(tr("begins here"), faint=True),
            Cell(tr("ends here"), faint=True) if ends else journey.stations[-1].name,
            journey.calls[index].track or self._free_track(station, timed_train),
            format_days(rotate_days(train.days, time_s // DAY)),
            "; ".join(remarks),
        ]

    def _free_track(self, station: Station, timed_train: TimedTrain) -> str:
        if station.kind != StationKind.STATION:
            return "–"
        tracks = self._illumination.tracks_at(self._job.line.station_index[station.id])
        track = tracks[self._job.result.traffic.row_of[timed_train.train.id]]
        return f"({station.tracks[track].name})" if track >= 0 else ""
