"""The public timetable: stations by trains, to the minute, with footnotes for days."""

import math
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_days, format_time
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.pattern import Working
from zuglauf.model.edit_trains import rotate_days
from zuglauf.model.line import Station, StationKind
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.fonts import leading_mm
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.page import Align
from zuglauf.sheets.table import Cell, Column, Flow, Row

_NAMES_MM, _TRAIN_MM = 62.0, 12.5
_LONG_STOP_S = 2 * MINUTE  # from here on a station gets a row for arrivals


def _leaves_s(working: Working) -> int:
    leaves_s = working.departure_s(0)
    return working.train.anchor_s if leaves_s is None else leaves_s


def _days(working: Working) -> int:
    return rotate_days(working.train.days, _leaves_s(working) // DAY)


def public_sheets(job: Job) -> Iterator[Sheet]:
    """Goods trains are left out, unless there are no others."""
    workings = [
        each for each in job.workings() if not each.schedule.category.goods
    ] or job.workings()
    patterns = dict.fromkeys(_days(each) for each in workings if _days(each) != EVERY_DAY)
    notes = {days: ascii_lowercase[n % 26] * (n // 26 + 1) for n, days in enumerate(patterns)}
    flow = Flow(job.frame(SheetKind.PUBLIC, job.line.name, trains=workings))
    across = max(int((flow.room.width - _NAMES_MM) / _TRAIN_MM), 1)
    for reverse in (False, True):
        trains = [each for each in workings if each.schedule.journey.route.reverse == reverse]
        stations = [s for s in job.line.stations[:: -1 if reverse else 1] if _is_public(s, trains)]
        trains.sort(key=lambda each: _leaves_s(each) % DAY)
        tables = math.ceil(len(trains) / across)
        for number in range(tables):
            job.progress(number, tables)
            some = trains[number * len(trains) // tables : (number + 1) * len(trains) // tables]
            columns = [
                Column(job.line.measures.distance.unit),
                Column(tr("Train"), Align.LEFT, wraps=True),
                Column("", Align.LEFT),
            ]
            columns += [
                Column(
                    each.train.number + f"\n{notes.get(_days(each), '')}".rstrip(),
                    Align.CENTRE,
                    ruled=not index,
                )
                for index, each in enumerate(some)
            ]
            rows = [row for station in stations for row in _rows(job, station, some)]
            flow.need(min(30 + len(rows) * 1.55 * leading_mm(8.5), 0.7 * flow.page.height_mm))
            flow.note(f"{stations[0].name} – {stations[-1].name}", 10.5, bold=True)
            flow.advance(1)
            flow.table(columns, rows, 8.5)
            used = dict.fromkeys(days for each in some if (days := _days(each)) in notes)
            legend = [f"{notes[days]}: {format_days(days)}" for days in used]
            legend += [f"|: {tr('does not stop')}"] * any(
                cell == "|" for row in rows for cell in row.cells
            )
            flow.note("   ·   ".join(legend))
            flow.advance(3)
    yield job.line.name, flow.pages


def _is_public(station: Station, trains: Sequence[Working]) -> bool:
    stops = any(each.train.call_at(station.id).stop for each in trains)
    passed = any(station.id in each.pattern.station_index for each in trains)
    return stops or (passed and station.kind != StationKind.BLOCK_POST)


def _rows(job: Job, station: Station, trains: Sequence[Working]) -> Iterator[Row]:
    """No passenger is late by these: departures are rounded down and arrivals up."""
    arrivals, departures, waits = list[Cell | str](), list[Cell | str](), False
    for working in trains:
        index = working.pattern.station_index.get(station.id)
        if index is None or not working.schedule.journey.calls[index].stop:
            for cells in (arrivals, departures):
                cells.append("" if index is None else "|")
            continue
        arrival_s, departure_s = working.arrival_s(index), working.departure_s(index)
        due_s = None if arrival_s is None else MINUTE * math.ceil(arrival_s / MINUTE)
        if due_s is not None and departure_s is not None:
            waits |= departure_s - (arrival_s or 0) >= _LONG_STOP_S
            due_s = min(due_s, departure_s)
        waits |= index == len(working.schedule.gaps)
        arrivals.append("" if due_s is None else format_time(due_s, seconds=False))
        departures.append(
            "" if departure_s is None else Cell(format_time(departure_s, seconds=False), bold=True)
        )
    line = job.line
    post = (
        line.post(station.position_m)
        if line.imperial
        else f"{line.chainage.at(station.position_m) / 1000:z.1f}"
    )
    name = Cell(station.name, bold=station.kind == StationKind.STATION)
    leaves = any(cell != "" for cell in departures)
    if waits:
        yield Row([post, name, tr("arr"), *arrivals], keeps_next=leaves)
    if leaves or not waits:
        yield Row(
            ["", "", tr("dep"), *departures] if waits else [post, name, tr("dep"), *departures]
        )
