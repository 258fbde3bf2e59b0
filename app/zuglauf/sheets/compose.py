"""Any sheet as numbered pages, and the book that binds several."""

from collections.abc import Callable, Iterator

from zuglauf.common.i18n import tr, translating
from zuglauf.common.progress import Progress, no_progress
from zuglauf.core.analysis import Analysis
from zuglauf.model.sheet_settings import SheetKind, SheetSettings
from zuglauf.sheets.frame import MARGIN_MM, number_pages
from zuglauf.sheets.graph import graph_sheets
from zuglauf.sheets.job import SHEET_NAMES, Job, NothingToPrintError, Sheet
from zuglauf.sheets.loads import load_sheets
from zuglauf.sheets.page import THICK_MM, Align, Box, Page, Text
from zuglauf.sheets.profile import profile_sheets
from zuglauf.sheets.public import public_sheets
from zuglauf.sheets.station import station_sheets
from zuglauf.sheets.table import Cell, Column, Flow, Row
from zuglauf.sheets.translation import lookup_for
from zuglauf.sheets.working import working_sheets
from zuglauf.sheets.worksheet import worksheet_sheets

CHAPTERS: dict[SheetKind, Callable[[Job], Iterator[Sheet]]] = {
    SheetKind.PROFILE: profile_sheets,
    SheetKind.GRAPH: graph_sheets,
    SheetKind.WORKING: working_sheets,
    SheetKind.WORKSHEET: worksheet_sheets,
    SheetKind.STATION: station_sheets,
    SheetKind.PUBLIC: public_sheets,
    SheetKind.LOADS: load_sheets,
}


def compose(
    analysis: Analysis, line_id: str, settings: SheetSettings, progress: Progress = no_progress
) -> list[Page]:
    job = Job(analysis, analysis.project.line(line_id), settings, progress)
    with translating(lookup_for(settings.language)):
        if settings.sheet == SheetKind.BOOK:
            return _book(job)
        pages = []
        for _, own in CHAPTERS[settings.sheet](job):
            number_pages(own)  # each may be handed to someone else
            pages += own
        return pages


def _book(job: Job) -> list[Page]:
    chapters: dict[SheetKind, list[Sheet]] = {}
    lacking = NothingToPrintError(tr("No sheet is chosen for the book."))
    for kind in (each for each in CHAPTERS if each in job.settings.chapters):
        try:
            chapters[kind] = list(CHAPTERS[kind](job))
        except NothingToPrintError as error:
            lacking = error
    if not chapters or (not job.chosen and job.line.is_blank):
        raise lacking
    contents = _contents(job, chapters, 2 + len(_contents(job, chapters, 1000)))
    pages = [
        _cover(job),
        *contents,
        *(p for sheets in chapters.values() for _, own in sheets for p in own),
    ]
    number_pages(pages, first=1)
    return pages


def _cover(job: Job) -> Page:
    page = Page(*job.size_mm(wide=False))
    box = Box(MARGIN_MM, MARGIN_MM, page.width_mm - MARGIN_MM, page.height_mm - MARGIN_MM)
    page.frame(box, 0.8)
    page.frame(Box(box.left + 2, box.top + 2, box.right - 2, box.bottom - 2))
    middle, y, scale = (
        page.width_mm / 2,
        0.2 * page.height_mm,
        min(page.width_mm, page.height_mm / 1.3) / 210,
    )

    def write(text: str, size_pt: float, bold: bool = False) -> float:
        return page.paragraph(
            Text(middle, y, text, size_pt * scale, bold, Align.CENTRE), box.width - 24
        )

    y = write(job.railway, 16) + 14 * scale
    y = write(tr(SHEET_NAMES[SheetKind.BOOK]), 36, True) + 6 * scale
    page.rule((middle - 30 * scale, y), (middle + 30 * scale, y), THICK_MM)
    y += 7 * scale
    y = max(write(job.line.name, 20) + 10, 0.7 * page.height_mm)
    write("\n".join(job.imprint()), 12)
    return page


def _contents(job: Job, chapters: dict[SheetKind, list[Sheet]], number: int) -> list[Page]:
    """`number` is that of the first page behind them."""
    rows = []
    for kind, sheets in chapters.items():
        for index, (name, pages) in enumerate(sheets):
            rows.append(
                Row(
                    [Cell("" if index else tr(SHEET_NAMES[kind]), bold=True), name, str(number)],
                    ruled=not index,
                )
            )
            number += len(pages)
    flow = Flow(job.frame(SheetKind.BOOK, tr("Contents")))
    flow.table(
        [Column(tr("Sheet"), Align.LEFT), Column("", Align.LEFT, wraps=True), Column(tr("Page"))],
        rows,
    )
    return flow.pages
