"""The working timetable in columns: all trains of a direction side by side."""

import math
from collections.abc import Iterator, Sequence

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.readings.meetings import Encounter
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.station import StationKind
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.junctions import signpost
from zuglauf.sheets.operation import (
    calendar_key,
    days_text,
    formed_by_text,
    forms_text,
    train_notes,
)
from zuglauf.sheets.paper.columns import Cell
from zuglauf.sheets.paper.table import Flow
from zuglauf.sheets.particulars import (
    allowance_key,
    assistance_texts,
    call_remarks,
    day_notes,
    engine_text,
    met_trains,
    shows_seconds,
    time_cells,
)
from zuglauf.sheets.portions import TrainPortion, in_order, trains_of
from zuglauf.sheets.timetables.column_grid import (
    PASSES,
    Entry,
    Grid,
    Place,
    TrainColumn,
    set_grids,
    trains_across,
)
from zuglauf.sheets.ways import reverses_at

_SIGNS = {Encounter.CROSSES: "×", Encounter.OVERTAKES: ">", Encounter.IS_OVERTAKEN: "<"}
_UNTIMED_STOP = "•"


def column_sheets(job: Job) -> Iterator[Sheet]:
    timed_trains, line = job.timed_trains(), job.line
    flow = Flow(job.frame(SheetKind.COLUMNS, line.name, trains=timed_trains))
    seconds, grids, done = shows_seconds(timed_trains), list[Grid](), 0
    portions = job.portions()
    for reverse in (False, True):
        if not (trains := in_order(line, portions, reverse=reverse)):
            continue
        order, columns = range(len(line.stations))[:: -1 if reverse else 1], []
        for each in trains:
            job.progress(done := done + 1, len(portions))
            columns.append(_column(job, each, order, seconds=seconds))
        places = [_place(job, place, reverse=reverse) for place in order]
        heading = tr("Towards {station}", station=places[_reached(columns).stop - 1].name.text)
        count = math.ceil(len(trains) / trains_across(places, columns, flow.room.width))
        for number in range(count):
            some = slice(number * len(trains) // count, (number + 1) * len(trains) // count)
            rows, shown = _reached(columns[some]), trains_of(trains[some])
            grids.append(
                Grid(
                    heading,
                    tr("Table {number} of {count}", number=number + 1, count=count) * (count > 1),
                    line.measures.distance.unit,
                    places[rows],
                    [each._replace(entries=each.entries[rows]) for each in columns[some]],
                    [_key(shown, columns[some]), *_footnotes(job, shown)],
                )
            )
    set_grids(flow, grids, job.progress)
    yield line.name, flow.pages


def _reached(columns: Sequence[TrainColumn]) -> slice:
    """The stations from the first to the last that any of these trains reaches."""
    rows = [row for each in columns for row, entry in enumerate(each.entries) if entry]
    return slice(min(rows), max(rows) + 1)


def _place(job: Job, place: int, *, reverse: bool) -> Place:
    station = job.line.stations[place]
    sign = signpost(job.analysis.project, job.line, place, reverse=reverse)
    name = Cell(
        station.name,
        bold=station.kind == StationKind.STATION,
        faint=station.kind == StationKind.BLOCK_POST,
        remark="\n".join(sign.remarks),
    )
    return Place(job.line.measures.chainage(sign.chainage_m), name)


def _particulars(job: Job, shown: TrainPortion) -> dict[str, str]:
    """What stands below a train's number. A train without a locomotive has no load to speak of."""
    timed_train = shown.timed_train
    makeup = next(iter(timed_train.schedule.journey.makeups[shown.portion.first :]), None)
    load_kg = makeup.load.mass_kg if makeup else 0
    return {
        tr("Comes from"): shown.comes_from.name if shown.comes_from else "",
        tr("Goes to"): shown.goes_to.name if shown.goes_to else "",
        tr("Category"): tr("empty run")
        if timed_train.train.empty
        else timed_train.schedule.category.name,
        tr("Days"): days_text(job.analysis.project, timed_train),
        tr("Locomotive"): engine_text(timed_train, makeup) if makeup else "",
        tr("Load"): measures_in_use().mass.rounded(0).text(load_kg) if load_kg else "",
        tr("Stock from"): formed_by_text(job.analysis, timed_train),
        tr("Forms"): forms_text(job.analysis, timed_train),
    }


def _column(job: Job, shown: TrainPortion, places: Sequence[int], *, seconds: bool) -> TrainColumn:
    timed_train = shown.timed_train
    journey = timed_train.schedule.journey
    meetings = job.analysis.meetings_of(timed_train.train.id)
    entries: list[Entry | None] = []
    for place in places:
        if (index := shown.portion.index_at(place)) is None:
            entries.append(None)
            continue
        stops, ends = journey.calls[index].stop, index == timed_train.schedule.last
        arrival, departure = time_cells(timed_train, index, seconds=seconds)
        if arrival == departure:
            arrival = Cell()
        if stops and not arrival.text and not departure.text:
            untimed = Cell(_UNTIMED_STOP, bold=True)
            arrival, departure = (untimed, Cell()) if ends else (Cell(), untimed)
        met = meetings.get(journey.stations[index].id, [])
        remarks = [
            f"{sign} {name}"
            for kind, sign in _SIGNS.items()
            for name in met_trains(job, timed_train, met, kind)
        ]
        remarks += call_remarks(timed_train, index)
        remarks += [tr("reverses")] * reverses_at(journey, index)
        entries.append(Entry(arrival, departure, not stops, remarks))
    return TrainColumn(timed_train.train.number, _particulars(job, shown), entries)


def _key(trains: Sequence[TimedTrain], columns: Sequence[TrainColumn]) -> str:
    """The meaning of each sign that these columns use."""
    entries = [entry for column in columns for entry in column.entries if entry]
    used = {remark[0] for entry in entries for remark in entry.remarks}
    times = [cell for entry in entries for cell in (entry.arrival, entry.departure)]
    used |= {cell.text for cell in times}
    used |= {PASSES for entry in entries if entry.passes}
    meanings = {
        PASSES: tr("does not stop"),
        _UNTIMED_STOP: tr("stops, at a time that is not known"),
        _SIGNS[Encounter.CROSSES]: tr("crosses"),
        _SIGNS[Encounter.OVERTAKES]: tr("overtakes"),
        _SIGNS[Encounter.IS_OVERTAKEN]: tr("is overtaken by"),
    }
    parts = [tr("Stops are in bold")]
    parts += [f"{sign} {meaning}" for sign, meaning in meanings.items() if sign in used]
    if any(cell.tail.startswith(":") for cell in times):
        parts.append(tr("Seconds are in smaller figures"))
    return "  ·  ".join([*parts, *day_notes(trains), *allowance_key(trains)])


def _footnotes(job: Job, trains: Sequence[TimedTrain]) -> list[str]:
    return calendar_key(job.analysis.project, trains) + [
        f"{each.train.number} · {text}"
        for each in trains
        for text in (*assistance_texts(job.analysis.project, each), *train_notes(each))
    ]
