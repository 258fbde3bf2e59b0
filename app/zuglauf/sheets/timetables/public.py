"""The public timetable: stations by trains, to the minute, with footnotes and connections."""

import math
from collections.abc import Iterator, Sequence

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY, MINUTE
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import StationKind
from zuglauf.model.train import StopKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.junctions import Signpost, signpost
from zuglauf.sheets.paper.columns import PADDING, Cell, Column
from zuglauf.sheets.paper.fonts import width_mm
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import day_key
from zuglauf.sheets.portions import TrainPortion, in_order, leaves_s, trains_of
from zuglauf.sheets.timetables.connections import connection_rows
from zuglauf.sheets.timetables.footnotes import Footnotes
from zuglauf.sheets.timetables.published import is_published, marked, public_times, served_by

_SIZE_PT, _LONGEST_NAME_MM, _LONGEST_NUMBER_MM = 8.0, 48.0, 20.0
_LONG_STOP_S = 2 * MINUTE  # from here on a station gets a row for arrivals
_SHORT_NOTE = 40  # letters; with a longer one, each has a line of its own
_PASSES = Cell("|", faint=True)


def public_sheets(job: Job) -> Iterator[Sheet]:
    """The pages of the public timetable. Goods trains are left out, unless there are no others."""
    calling = [e for e in job.portions() if _stops_along(e) and not e.timed_train.train.empty]
    portions = [each for each in calling if not each.timed_train.schedule.category.goods] or calling
    if not portions:
        raise NothingToPrintError(tr("None of the chosen trains stops on this line."))
    timed_trains = trains_of(portions)
    footnotes = Footnotes(job, timed_trains)
    flow, done = Flow(job.frame(SheetKind.PUBLIC, job.line.name, trains=timed_trains)), 0
    for reverse in (False, True):
        trains = in_order(job.line, portions, reverse=reverse)
        places = range(len(job.line.stations))[:: -1 if reverse else 1]
        signs = {p: signpost(job.analysis.project, job.line, p, reverse=reverse) for p in places}
        count = math.ceil(len(trains) / _across(job.line, signs, trains, flow.room.width))
        for number in range(count):
            job.progress(done, len(portions))
            some = trains[number * len(trains) // count : (number + 1) * len(trains) // count]
            flow.table(_table(job, signs, some, footnotes))
            done += len(some)
    yield job.line.name, flow.pages


def _stops_along(shown: TrainPortion) -> list[int]:
    """The places on the line at which it stops for passengers."""
    portion, calls = shown.portion, shown.timed_train.schedule.journey.calls
    along = range(portion.first, portion.last + 1)
    return [portion.place_of(index) for index in along if is_published(calls[index])]


def _ends_along(shown: TrainPortion) -> list[int]:
    """Where it comes onto the line and leaves it, unless that is before or after its service."""
    portion, served = shown.portion, served_by(shown.timed_train)
    return [portion.place_of(end) for end in portion[:2] if end in served]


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
    calls = [call for each in trains for call in each.train.calls]
    signs_text = " ×" * any(c.kind == StopKind.REQUEST for c in calls) + " 9)" * any(
        c.note for c in calls
    )
    texts = ["00:00" + " +1" * later + signs_text, *(each.train.number for each in trains)]
    train_mm = widest(texts, _LONGEST_NUMBER_MM)
    return max(int(room_mm / train_mm), 1)


def _post(line: Line, sign: Signpost) -> str:
    if line.imperial:
        return line.measures.chainage(sign.chainage_m)
    return line.measures.distance.rounded(1).fixed(sign.chainage_m)


def _table(
    job: Job, signs: dict[int, Signpost], trains: Sequence[TrainPortion], footnotes: Footnotes
) -> Table:
    line = job.line
    wanted = {place for each in trains for place in _stops_along(each)}
    wanted |= {place for each in trains for place in _ends_along(each)}
    wanted |= {p for p, sign in signs.items() if sign.onward and min(wanted) < p < max(wanted)}
    places = [p for p in signs if p in wanted]
    marks = [footnotes.of_train(each.timed_train) for each in trains]
    has_notes = any(each.timed_train.train.note for each in trains)
    label = tr("Notes") if has_notes else tr("Days") * any(marks)
    columns = [
        Column(line.measures.distance.unit, share=0),
        Column(tr("Station"), Align.LEFT, wraps=True, number=label, share=3),
        Column("", Align.LEFT, share=0),
    ]
    for index, each in enumerate(trains):
        number = each.timed_train.train.number
        column = Column(number, Align.CENTRE, ruled=not index, even=True, bold=True)
        columns.append(column._replace(number=marks[index]))
    rows = list(_rows_beyond(trains, arriving=False))
    own = list[Row]()
    for place in places:
        own += connection_rows(job, place, trains, footnotes, onward=False)
        own += _rows(line, place, signs[place], trains, footnotes)
        own += connection_rows(job, place, trains, footnotes, onward=True)
    for more in (own, list(_rows_beyond(trains, arriving=True))):
        rows += [more[0]._replace(rule=Rule.HEAVY), *more[1:]] if rows and more else more
    notes = footnotes.key()
    if any(_PASSES in row.cells for row in rows):
        notes.append(f"{_PASSES.text} = {tr('does not stop')}")
    if any("+" in cell.tail for row in rows for cell in row.cells if isinstance(cell, Cell)):
        notes.append(day_key())
    heading = tr("Towards {station}", station=line.stations[places[-1]].name)
    is_long = any(len(note) > _SHORT_NOTE for note in notes)
    return Table(
        columns, rows, _SIZE_PT, heading, notes if is_long else ["  ·  ".join(notes)] * bool(notes)
    )


def _as_published(shown: TrainPortion) -> TrainPortion:
    """For passengers a train begins and ends at its first and last published stops."""
    served = served_by(shown.timed_train)
    return shown._replace(
        origin=max(shown.origin, served[0]), destination=min(shown.destination, served[-1])
    )


def _rows_beyond(trains: Sequence[TrainPortion], *, arriving: bool) -> Iterator[Row]:
    """A row for each origin, or each destination, that lies beyond the columns."""
    trains = [_as_published(each) for each in trains]
    names = [each.ends[arriving] for each in trains]
    for name in filter(None, dict.fromkeys(names)):
        cells = [
            public_times(each.timed_train, each.destination if arriving else each.origin)[
                not arriving
            ]
            if own == name
            else Cell()
            for own, each in zip(names, trains, strict=True)
        ]
        word = Cell(tr("arr") if arriving else tr("dep"), faint=True)
        yield Row(["", name, word, *(cell._replace(bold=False) for cell in cells)])


def _rows(
    line: Line, place: int, sign: Signpost, trains: Sequence[TrainPortion], footnotes: Footnotes
) -> Iterator[Row]:
    """A station's rows of times."""
    arrivals, departures, waits = list[Cell](), list[Cell](), False
    for timed_train, portion, *_ in trains:
        index, served = portion.index_at(place), served_by(timed_train)
        if index is None or index not in served:
            arrival = departure = Cell()
        elif not is_published(call := timed_train.schedule.journey.calls[index]):
            arrival = departure = _PASSES
        else:
            arrival, departure = public_times(timed_train, index)
            arrival = Cell() if index == served[0] else arrival
            departure = Cell() if index == served[-1] else departure
            signs = footnotes.of_call(call)
            if departure.text:
                departure = marked(departure, signs)
            else:
                arrival = marked(arrival, signs)
            arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
            if arrival_s is not None and departure_s is not None:
                waits |= departure_s - arrival_s >= _LONG_STOP_S
            waits |= index in (portion.last, served[-1])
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
