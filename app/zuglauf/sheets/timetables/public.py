"""The public timetable: stations by trains, to the minute, with footnotes for days."""

import math
from collections.abc import Iterator, Sequence
from statistics import median
from string import ascii_lowercase

from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_days
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import Station, StationKind
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.paper.columns import PADDING, Cell, Column
from zuglauf.sheets.paper.fonts import width_mm
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import day_key, days_of, leaves_s, time_cell

_SIZE_PT, _LONGEST_NAME_MM, _LONGEST_NUMBER_MM = 8.0, 48.0, 20.0
_LONG_STOP_S = 2 * MINUTE  # from here on a station gets a row for arrivals
_PASSES = Cell("|", faint=True)


def public_sheets(job: Job) -> Iterator[Sheet]:
    """The pages of the public timetable. Goods trains are left out, unless there are no others."""
    timed_trains = [each for each in job.timed_trains() if not each.schedule.category.goods]
    timed_trains = timed_trains or job.timed_trains()
    patterns = dict.fromkeys(days_of(each) for each in timed_trains if days_of(each) != EVERY_DAY)
    letters = {days: ascii_lowercase[n % 26] * (n // 26 + 1) for n, days in enumerate(patterns)}
    flow, done = Flow(job.frame(SheetKind.PUBLIC, job.line.name, trains=timed_trains)), 0
    for reverse in (False, True):
        trains = in_order(
            [w for w in timed_trains if w.schedule.journey.directed.reverse == reverse]
        )
        stations = job.line.stations[:: -1 if reverse else 1]
        count = math.ceil(len(trains) / _across(job.line, trains, flow.room.width))
        for number in range(count):
            job.progress(done, len(timed_trains))
            some = trains[number * len(trains) // count : (number + 1) * len(trains) // count]
            flow.table(_table(job.line, stations, some, letters))
            done += len(some)
    yield job.line.name, flow.pages


def in_order(trains: list[TimedTrain]) -> list[TimedTrain]:
    """The trains as they follow each other.

    One that begins on the way is traced back at the usual pace.
    """
    journeys = {each.train.id: each.schedule.journey for each in trains}
    paces = [(w.duration_s or 0) / sum(journeys[w.train.id].lengths_m) for w in trains]
    pace = median(paces or [0])
    return sorted(
        trains, key=lambda w: leaves_s(w) % DAY - pace * journeys[w.train.id].distances_m[0]
    )


def _across(line: Line, trains: Sequence[TimedTrain], room_mm: float) -> int:
    """How many trains a table has room for."""

    def widest(texts: list[str], most_mm: float = math.inf) -> float:
        width = max(width_mm(text, _SIZE_PT, bold=True) for text in texts)
        return min(width, most_mm) + 2 * PADDING * _SIZE_PT

    room_mm -= widest([station.name for station in line.stations], _LONGEST_NAME_MM)
    room_mm -= widest([_post(line, station) for station in line.stations])
    room_mm -= widest([tr("arr"), tr("dep")])
    # An arrival in the last minute of the day is rounded up into the next.
    later = any(leaves_s(each) % DAY + (each.duration_s or 0) > DAY - MINUTE for each in trains)
    texts = ["00:00 +1" if later else "00:00", *(each.train.number for each in trains)]
    train_mm = widest(texts, _LONGEST_NUMBER_MM)
    return max(int(room_mm / train_mm), 1)


def _post(line: Line, station: Station) -> str:
    if line.imperial:
        return line.post(station.position_m)
    return line.measures.distance.rounded(1).fixed(line.chainage.at(station.position_m))


def _table(
    line: Line, stations: Sequence[Station], trains: Sequence[TimedTrain], letters: dict[int, str]
) -> Table:
    stops = {call.station_id for each in trains for call in each.train.calls if call.stop}
    stations = [each for each in stations if each.id in stops]
    notes = [f"{letters[d]} = {format_days(d)}" for d in letters if d in map(days_of, trains)]
    columns = [
        Column(line.measures.distance.unit, share=0),
        Column(tr("Station"), Align.LEFT, wraps=True, number=tr("Days") * bool(notes), share=3),
        Column("", Align.LEFT, share=0),
    ]
    for index, each in enumerate(trains):
        column = Column(each.train.number, Align.CENTRE, ruled=not index, even=True, bold=True)
        columns.append(column._replace(number=letters.get(days_of(each), "")))
    rows = [row for station in stations for row in _rows(line, station, trains)]
    if any(_PASSES in row.cells for row in rows):
        notes.append(f"{_PASSES.text} = {tr('does not stop')}")
    if any(cell.tail for row in rows for cell in row.cells if isinstance(cell, Cell)):
        notes.append(day_key())
    heading = tr("Towards {station}", station=stations[-1].name)
    return Table(columns, rows, _SIZE_PT, heading, ["  ·  ".join(notes)] * bool(notes))


def _rows(line: Line, station: Station, trains: Sequence[TimedTrain]) -> Iterator[Row]:
    """The rows of times.

    So that no passenger is late, departures are rounded down and arrivals up.
    """
    arrivals, departures, waits = list[Cell](), list[Cell](), False
    for timed_train in trains:
        index = timed_train.pattern.station_index.get(station.id)
        if index is None or not timed_train.schedule.journey.calls[index].stop:
            for cells in (arrivals, departures):
                cells.append(Cell() if index is None else _PASSES)
            continue
        arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
        due_s = None if arrival_s is None else MINUTE * math.ceil(arrival_s / MINUTE)
        if due_s is not None and departure_s is not None:
            waits |= departure_s - (arrival_s or 0) >= _LONG_STOP_S
            due_s = min(due_s, departure_s)
        waits |= index == timed_train.schedule.last
        for cells, time_s in ((arrivals, due_s), (departures, departure_s)):
            cells.append(
                time_cell(time_s, leaves_s(timed_train), seconds=False, bold=cells is departures)
            )
    place: list[Cell | str] = [
        _post(line, station),
        Cell(station.name, bold=station.kind == StationKind.STATION),
    ]
    arr, dep = (Cell(text, faint=True) for text in (tr("arr"), tr("dep")))
    leaves = any(cell.text and cell != _PASSES for cell in departures)
    if not waits:
        yield Row([*place, dep, *departures])
        return
    yield Row([*place, arr, *arrivals], keeps_next=leaves)
    if leaves:
        yield Row(["", "", dep, *departures], Rule.NONE)
