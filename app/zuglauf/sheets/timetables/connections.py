"""The rows of a public timetable that show connecting trains."""

from collections.abc import Iterator, Sequence

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.operation.workings import Interchange
from zuglauf.sheets.job import Job
from zuglauf.sheets.operation import dates_at
from zuglauf.sheets.paper.columns import Cell
from zuglauf.sheets.paper.page import PALE
from zuglauf.sheets.paper.table import Row, Rule
from zuglauf.sheets.portions import TrainPortion, leaves_s
from zuglauf.sheets.timetables.footnotes import Footnotes
from zuglauf.sheets.timetables.published import marked, public_times, served_by


def connection_rows(
    job: Job, place: int, trains: Sequence[TrainPortion], footnotes: Footnotes, *, onward: bool
) -> Iterator[Row]:
    """Two rows for each place that connections at a station lead to, or come from."""
    cells: dict[tuple[str, str], dict[int, list[Cell]]] = {}
    for column, shown in enumerate(trains):
        for change, index in _changes_at(job, shown, place, onward=onward):
            other = change.leaving if onward else change.arriving
            far = served_by(other)[-1 if onward else 0]
            leaves, arrives = (index, far) if onward else (far, index)
            own = dates_at(job.analysis.project, shown.timed_train)
            first_s = leaves_s(shown.timed_train)
            dates = change.dates.later(first_s // DAY + (0 if onward else change.days_on))
            if job.analysis.on and not dates.has(job.analysis.on):
                continue
            sign = "" if dates == own else footnotes.of_dates(dates)
            first_s -= change.days_on * DAY * (1 if onward else -1)
            pair = public_times(other, leaves, first_s)[1], public_times(other, arrives, first_s)[0]
            names = other.schedule.journey.stations
            cells.setdefault((names[leaves].name, names[arrives].name), {}).setdefault(
                column, [marked(pair[0]._replace(bold=False), sign), pair[1]]
            )
    for (first, last), by_column in cells.items():
        words = (first, tr("change at {station}", station=last))
        words = (tr("change at {station}", station=first), last) if onward else words
        for nth, (name, word) in enumerate(zip(words, (tr("dep"), tr("arr")), strict=True)):
            times = (by_column.get(column, [Cell()] * 2)[nth] for column in range(len(trains)))
            row = [Cell(), Cell(name), Cell(word, faint=True), *times]
            shaded = [cell._replace(fill=PALE) for cell in row]
            yield Row(shaded, Rule.NONE if nth else Rule.FAINT, keeps_next=not (nth and onward))


def _changes_at(
    job: Job, shown: TrainPortion, place: int, *, onward: bool
) -> Iterator[tuple[Interchange, int]]:
    """A train's connections that can be made, each with the station's index on the other train."""
    workings, train_id = job.analysis.workings, shown.timed_train.train.id
    for each in (workings.connections_from if onward else workings.connections_to)(train_id):
        here, there = (each.station_index, each.leaving_index)[:: 1 if onward else -1]
        other = each.leaving if onward else each.arriving
        is_made = each.wait_s is not None and each.wait_s >= each.connection.least_s
        if is_made and there is not None and here == shown.portion.index_at(place):
            served = served_by(other)
            if there in (served[:-1] if onward else served[1:]) and not each.dates.is_empty:
                yield each, there
