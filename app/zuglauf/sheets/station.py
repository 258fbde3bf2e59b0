"""All of a station's trains, in order of time."""

from collections.abc import Iterator
from functools import cache, partial

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_days
from zuglauf.common.units import DAY
from zuglauf.core.meetings import meetings_of
from zuglauf.model.edit_trains import rotate_days
from zuglauf.model.line import StationKind
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.page import Align
from zuglauf.sheets.particulars import clock, meeting_remarks
from zuglauf.sheets.table import Cell, Column, Flow, Row


def station_sheets(job: Job) -> Iterator[Sheet]:
    line, project, workings = job.line, job.analysis.project, job.workings()
    stations = [each for each in line.stations if each.id == job.settings.station_id]
    stations = stations or [each for each in line.stations if each.kind != StationKind.BLOCK_POST]
    stations = [s for s in stations if any(s.id in each.pattern.station_index for each in workings)]
    if not stations:
        raise NothingToPrintError(tr("No train is chosen."))
    meetings, seconds = cache(partial(meetings_of, job.result.traffic)), job.shows_seconds(workings)
    columns = [
        Column(tr("Arrival")),
        Column(tr("Departure")),
        Column(tr("Train"), Align.LEFT, wraps=True, ruled=True, grows=False),
        Column(tr("From"), Align.LEFT, wraps=True),
        Column(tr("To"), Align.LEFT, wraps=True),
        Column(tr("Track"), Align.CENTRE, wraps=True, ruled=True, grows=False),
        Column(tr("Days"), Align.LEFT, wraps=True, grows=False),
        Column(tr("Remarks"), Align.LEFT, wraps=True),
    ]
    for number, station in enumerate(stations):
        job.progress(number, len(stations))
        here = [each for each in workings if station.id in each.pattern.station_index]
        timed = []
        for working in here:
            journey, index = working.schedule.journey, working.pattern.station_index[station.id]
            call, times = (
                journey.calls[index],
                (working.arrival_s(index), working.departure_s(index)),
            )
            time_s = next((each for each in times if each is not None), working.train.anchor_s)
            remarks = [] if call.stop else [tr("passes")]
            remarks += meeting_remarks(
                project, working, meetings(working.train.id).get(station.id, [])
            )
            cells: list[Cell | str] = [
                *(Cell(clock(each, seconds), call.stop, call.stop) for each in times),
                Cell(working.train.number, bold=True),
                journey.stations[0].name if index else tr("begins here"),
                journey.stations[-1].name if index < len(journey.lengths_m) else tr("ends here"),
                call.track or "",
                format_days(rotate_days(working.train.days, time_s // DAY)),
                "; ".join(remarks),
            ]
            timed.append((time_s % DAY, cells))
        timed.sort(key=lambda each: each[0])
        rows = [
            Row(cells, ruled=i > 0 and time_s // 3600 != timed[i - 1][0] // 3600)
            for i, (time_s, cells) in enumerate(timed)
        ]
        flow = Flow(
            job.frame(
                SheetKind.STATION,
                station.name,
                [f"{line.name} · {line.place(station.position_m)}"],
                here,
            )
        )
        flow.table(columns, rows)
        flow.note(tr("The days are those on which the train is here."))
        yield station.name, flow.pages
