"""The public timetable: stations by trains, to the minute, with footnotes for days."""

import math
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_days
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import StationKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.junctions import Signpost, signpost
from zuglauf.sheets.paper.columns import PADDING, Cell, Column
from zuglauf.sheets.paper.fonts import width_mm
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import day_key, days_of, time_cell
from zuglauf.sheets.portions import TrainPortion, in_order, leaves_s, trains_of

_SIZE_PT, _LONGEST_NAME_MM, _LONGEST_NUMBER_MM = 8.0, 48.0, 20.0
_LONG_STOP_S = 2 * MINUTE  # from here on a station gets a row for arrivals
_PASSES = Cell("|", faint=True)


def public_sheets(job: Job) -> Iterator[Sheet]:
    """The pages of the public timetable. Goods trains are left out, unless there are no others."""
    calling = list(filter(_stops_along, job.portions()))
    portions = [each for each in calling if not each.timed_train.schedule.category.goods] or calling
    if not portions:
        raise NothingToPrintError(tr("None of the chosen trains stops on this line."))
    timed_trains = trains_of(portions)
    patterns = dict.fromkeys(days_of(each) for each in timed_trains if days_of(each) != EVERY_DAY)
    letters = {days: ascii_lowercase[n % 26] * (n // 26 + 1) for n, days in enumerate(patterns)}
    flow, done = Flow(job.frame(SheetKind.PUBLIC, job.line.name, trains=timed_trains)), 0
    for reverse in (False, True):
        trains = in_order(job.line, portions, reverse=reverse)
        places = range(len(job.line.stations))[:: -1 if reverse else 1]
        signs = {p: signpost(job.analysis.project, job.line, p, reverse=reverse) for p in places}
        count = math.ceil(len(trains) / _across(job.line, signs, trains, flow.room.width))
        for number in range(count):
            job.progress(done, len(portions))
            some = trains[number * len(trains) // count : (number + 1) * len(trains) // count]
            flow.table(_table(job.line, signs, some, letters))
            done += len(some)
    yield job.line.name, flow.pages


def _stops_along(shown: TrainPortion) -> list[int]:
    """The places on the line at which it stops."""
    portion, stops = shown.portion, shown.timed_train.schedule.journey.stops
    return [portion.place_of(index) for index in stops if portion.first <= index <= portion.last]


def _across(
    line: Line, signs: dict[int, Signpost], portions: Sequence[TrainPortion], room_mm: float
) -> int:
    """How many trains a table has room for."""

    def widest(texts: list[str], most_mm: float = math.inf) -> float:
        width = max(width_mm(text, _SIZE_PT, bold=True) for text in texts)
        return min(width, most_mm) + 2 * PADDING * _SIZE_PT

    trains = trains_of(portions)
    names = [station.name for station in line.stations]
    names += [name for each in portions for name in each.ends if name]
    room_mm -= widest(names, _LONGEST_NAME_MM)
    room_mm -= widest([_post(line, sign) for sign in signs.values()])
    room_mm -= widest([tr("arr"), tr("dep")])
    # An arrival in the last minute of the day is rounded up into the next.
    later = any(leaves_s(each) % DAY + (each.duration_s or 0) > DAY - MINUTE for each in trains)
    texts = ["00:00 +1" if later else "00:00", *(each.train.number for each in trains)]
    train_mm = widest(texts, _LONGEST_NUMBER_MM)
    return max(int(room_mm / train_mm), 1)


def _post(line: Line, sign: Signpost) -> str:
    if line.imperial:
        return line.measures.chainage(sign.chainage_m)
    return line.measures.distance.rounded(1).fixed(sign.chainage_m)


def _table(
    line: Line, signs: dict[int, Signpost], trains: Sequence[TrainPortion], letters: dict[int, str]
) -> Table:
    wanted = {place for each in trains for place in _stops_along(each)}
    wanted |= {each.portion.place_of(end) for each in trains for end in each.portion[:2]}
    wanted |= {p for p, sign in signs.items() if sign.onward and min(wanted) < p < max(wanted)}
    places, days = [p for p in signs if p in wanted], [days_of(each.timed_train) for each in trains]
    notes = [f"{letters[d]} = {format_days(d)}" for d in letters if d in days]
    columns = [
        Column(line.measures.distance.unit, share=0),
        Column(tr("Station"), Align.LEFT, wraps=True, number=tr("Days") * bool(notes), share=3),
        Column("", Align.LEFT, share=0),
    ]
    for index, each in enumerate(trains):
        number = each.timed_train.train.number
        column = Column(number, Align.CENTRE, ruled=not index, even=True, bold=True)
        columns.append(column._replace(number=letters.get(days[index], "")))
    rows = list(_rows_beyond(trains, arriving=False))
    own = [row for place in places for row in _rows(line, place, signs[place], trains)]
    for more in (own, list(_rows_beyond(trains, arriving=True))):
        rows += [more[0]._replace(rule=Rule.HEAVY), *more[1:]] if rows and more else more
    if any(_PASSES in row.cells for row in rows):
        notes.append(f"{_PASSES.text} = {tr('does not stop')}")
    if any(cell.tail for row in rows for cell in row.cells if isinstance(cell, Cell)):
        notes.append(day_key())
    heading = tr("Towards {station}", station=line.stations[places[-1]].name)
    return Table(columns, rows, _SIZE_PT, heading, ["  ·  ".join(notes)] * bool(notes))


def _rows_beyond(trains: Sequence[TrainPortion], *, arriving: bool) -> Iterator[Row]:
    """A row for each origin, or each destination, that lies beyond the columns."""
    names = [each.ends[arriving] for each in trains]
    for name in filter(None, dict.fromkeys(names)):
        cells = [
            _times(each.timed_train, each.destination if arriving else each.origin)[not arriving]
            if own == name
            else Cell()
            for own, each in zip(names, trains, strict=True)
        ]
        word = Cell(tr("arr") if arriving else tr("dep"), faint=True)
        yield Row(["", name, word, *(cell._replace(bold=False) for cell in cells)])


def _times(timed_train: TimedTrain, index: int) -> list[Cell]:
    """So that no passenger is late, departures are rounded down and arrivals up."""
    arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
    due_s = None if arrival_s is None else MINUTE * math.ceil(arrival_s / MINUTE)
    if due_s is not None and departure_s is not None:
        due_s = min(due_s, departure_s)
    return [
        time_cell(time_s, leaves_s(timed_train), seconds=False, bold=bold)
        for time_s, bold in ((due_s, False), (departure_s, True))
    ]


def _rows(line: Line, place: int, sign: Signpost, trains: Sequence[TrainPortion]) -> Iterator[Row]:
    """A station's rows of times."""
    arrivals, departures, waits = list[Cell](), list[Cell](), False
    for timed_train, portion, *_ in trains:
        index = portion.index_at(place)
        if index is None or not timed_train.schedule.journey.calls[index].stop:
            arrival = departure = Cell() if index is None else _PASSES
        else:
            arrival, departure = _times(timed_train, index)
            arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
            if arrival_s is not None and departure_s is not None:
                waits |= departure_s - arrival_s >= _LONG_STOP_S
            waits |= index == portion.last
        arrivals.append(arrival)
        departures.append(departure)
    station, remark = line.stations[place], "\n".join(sign.remarks)
    name = Cell(station.name, bold=station.kind == StationKind.STATION, remark=remark)
    arr, dep = (Cell(text, faint=True) for text in (tr("arr"), tr("dep")))
    leaves = any(cell.text and cell != _PASSES for cell in departures)
    if not waits:
        yield Row([_post(line, sign), name, dep, *departures])
        return
    yield Row([_post(line, sign), name, arr, *arrivals], keeps_next=leaves)
    if leaves:
        yield Row(["", "", dep, *departures], Rule.NONE)
