"""A train's working timetable."""

import math

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_days, format_minutes, format_number, format_time
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.analysis import Analysis, Working
from zuglauf.sheets.frame import Frame
from zuglauf.sheets.page import Align, Page
from zuglauf.sheets.table import Cell, Column, Flow, Row

A4_MM = (210.0, 297.0)


def working_sheet(analysis: Analysis, train_id: str) -> list[Page]:
    working = analysis.workings[train_id]
    journey, train = working.schedule.journey, working.train
    details = [f"{working.schedule.category.name} · {format_days(train.days)}"]
    if journey.makeups:
        makeup = journey.makeups[0]
        details.append(
            tr(
                "{locomotive} · load {load} t · top speed {speed} km/h",
                locomotive=makeup.engines.locomotives[0].name,
                load=format_number(makeup.load.mass_kg / TONNE, 0),
                speed=format_number(makeup.top_speed_ms / KMH, 0),
            )
        )
    title = f"{train.number}   {journey.stations[0].name} – {journey.stations[-1].name}"
    warnings = [problem.message for problem in analysis.errors_of(train_id)]
    flow = Flow(
        Frame(A4_MM, analysis.project.name, tr("Working timetable"), title, details, warnings)
    )
    columns = [
        Column("km"),
        Column(tr("Station"), Align.LEFT, wraps=True),
        Column(tr("Arrival"), ruled=True),
        Column(tr("Dwell min")),
        Column(tr("Departure")),
        Column(tr("Running time min"), ruled=True),
        Column(tr("Shortest min")),
    ]
    flow.table(columns, [_row(working, index) for index in range(len(journey.stations))])
    return flow.pages


def _row(working: Working, index: int) -> Row:
    schedule = working.schedule
    station, stop = schedule.journey.stations[index], schedule.journey.calls[index].stop
    arrival, departure = working.arrival_s(index), working.departure_s(index)
    running = shortest = dwell = ""
    if index:
        left, reached = schedule.booking.departures_s[index - 1], schedule.booking.arrivals_s[index]
        running = "" if left is None or reached is None else format_minutes(reached - left)
        least_s = schedule.gaps[index - 1].least_s
        shortest = "" if math.isnan(least_s) else format_minutes(least_s)
    if arrival is not None and departure is not None:
        dwell = format_minutes(departure - arrival)
    arrives, leaves = (
        Cell("" if time is None else format_time(time, seconds=True), bold=stop)
        for time in (arrival, departure)
    )
    km = schedule.journey.route.line.post(station.position_m)
    return Row([km, Cell(station.name, bold=stop), arrives, dwell, leaves, running, shortest])
