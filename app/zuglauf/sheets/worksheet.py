"""The running-time calculation, on Geibel's form III or IV."""

from collections.abc import Iterator

from zuglauf.common.i18n import tr
from zuglauf.core.tabular.worksheet import worksheet_of
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.page import Align
from zuglauf.sheets.particulars import details_of, title_of
from zuglauf.sheets.table import Cell, Column, Flow, Row
from zuglauf.sheets.worksheet_rows import Style, basis_text, form_name, form_rows, heads_of


def worksheet_sheets(job: Job) -> Iterator[Sheet]:
    workings = [each for each in job.workings() if each.schedule.journey.as_timed.makeups]
    if not workings:
        raise NothingToPrintError(tr("A worksheet needs a train with a locomotive."))
    for number, working in enumerate(workings):
        job.progress(number, len(workings))
        worksheet = worksheet_of(working.schedule.journey.as_timed)
        heads = heads_of(worksheet)
        columns = [Column(heads[0][1], Align.LEFT, wraps=True)] + [
            Column(head, group=group, ruled=group != heads[index][0])
            for index, (group, head) in enumerate(heads[1:])
        ]
        rows = [
            Row(
                [
                    Cell(e.text, e.governs or row.style in (Style.BLOCK, Style.SUM), e.governs)
                    for e in row.entries
                ],
                ruled=row.style == Style.BLOCK,
                keeps_next=row.style == Style.BLOCK,
            )
            for row in form_rows(worksheet, nil_supplements=False)
        ]
        details = [
            *details_of(job.analysis.project, working),
            f"{form_name(worksheet)}. {basis_text(worksheet)}",
        ]
        flow = Flow(
            job.frame(SheetKind.WORKSHEET, title_of(working), details, [working], wide=True)
        )
        flow.table(columns, rows, 8)
        flow.note(
            tr(
                "f is the unit time 60/V in min/{unit}; the largest, shaded, governs. "
                "• lies behind a crest; (–) is falling.",
                unit=job.line.measures.distance.unit,
            )
        )
        yield title_of(working), flow.pages
