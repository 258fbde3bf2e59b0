"""The running-time calculation, on Geibel's form III or IV."""

from collections.abc import Iterator
from functools import cache

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.page import PALE, Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table
from zuglauf.sheets.particulars import title_of, train_frame
from zuglauf.sheets.worksheet.rows import (
    Style,
    basis_text,
    dynamic_text,
    form_name,
    form_rows,
    heads_of,
)


def worksheet_sheets(job: Job) -> Iterator[Sheet]:
    timed_trains = [each for each in job.own_trains() if each.schedule.journey.as_timed.makeups]
    if not timed_trains:
        raise NothingToPrintError(tr("A worksheet needs a train with a locomotive."))
    worked = cache(_worked)
    for number, timed_train in enumerate(timed_trains):
        job.progress(number, len(timed_trains))
        basis, table = worked(timed_train.schedule)
        flow = Flow(train_frame(job, SheetKind.WORKSHEET, timed_train, [basis], wide=True))
        flow.table(table)
        yield title_of(timed_train), flow.pages


def _worked(schedule: Schedule) -> tuple[str, Table]:
    worksheet = Worksheet(schedule.journey.as_timed)
    measures = measures_in_use()
    heads = heads_of(worksheet, measures)
    columns = [Column(heads[0][1], Align.LEFT, wraps=True, share=4)] + [
        Column(head, group=group, ruled=group != heads[index][0], even=bool(group))
        for index, (group, head) in enumerate(heads[1:])
    ]
    formed = list(form_rows(worksheet, measures, nil_supplements=False))
    rows = [
        Row(
            [
                Cell(
                    e.text,
                    e.governs or row.style in (Style.BLOCK, Style.SUM),
                    PALE if e.governs else None,
                )
                for e in row.entries
            ],
            Rule.HEAVY if row.style == Style.BLOCK or row is formed[-1] else Rule.FAINT,
            # A block section stays on one page, if one can hold it.
            keeps_next=row.style != Style.SUM or row is formed[-2],
        )
        for row in formed
    ]
    note = tr(
        "f is the unit time 60/V in min/{unit}; the largest, shaded, governs. "
        "• lies behind a crest; (–) is falling.",
        unit=measures.distance.unit,
    )
    table = Table(columns, rows, 8, notes=[note], spacing=0.9)
    basis = f"{form_name(worksheet)}. {basis_text(worksheet, measures)}"
    return f"{basis} {dynamic_text(worksheet)}".strip(), table
