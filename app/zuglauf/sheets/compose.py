"""Any sheet, or a book of several, as numbered pages."""

from collections.abc import Callable, Iterator

from zuglauf.common.i18n import tr, translating
from zuglauf.common.measures import measuring
from zuglauf.common.progress import Progress, no_progress
from zuglauf.core.analysis import Analysis
from zuglauf.model.sheet_settings import SheetKind, SheetSettings
from zuglauf.sheets.book import bound
from zuglauf.sheets.graph.sheet import graph_sheets
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.loads.sheet import load_sheets
from zuglauf.sheets.paper.frame import number_pages
from zuglauf.sheets.paper.page import Page
from zuglauf.sheets.profile.sheet import profile_sheets
from zuglauf.sheets.timetables.columns import column_sheets
from zuglauf.sheets.timetables.public import public_sheets
from zuglauf.sheets.timetables.station import station_sheets
from zuglauf.sheets.timetables.working import working_sheets
from zuglauf.sheets.translation import lookup_for
from zuglauf.sheets.worksheet.sheet import worksheet_sheets

CHAPTERS: dict[SheetKind, Callable[[Job], Iterator[Sheet]]] = {
    SheetKind.PROFILE: profile_sheets,
    SheetKind.GRAPH: graph_sheets,
    SheetKind.WORKING: working_sheets,
    SheetKind.COLUMNS: column_sheets,
    SheetKind.WORKSHEET: worksheet_sheets,
    SheetKind.STATION: station_sheets,
    SheetKind.PUBLIC: public_sheets,
    SheetKind.LOADS: load_sheets,
}


def compose(
    analysis: Analysis, line_id: str, settings: SheetSettings, progress: Progress = no_progress
) -> list[Page]:
    job = Job(analysis, analysis.project.line(line_id), settings, progress)
    with translating(lookup_for(settings.language)), measuring(job.line.measures):
        if settings.sheet == SheetKind.BOOK:
            return bound(job, _chapters(job))
        pages = []
        for _, own in CHAPTERS[settings.sheet](job):
            number_pages(own)  # each may be handed to someone else
            pages += own
        return pages


def _chapters(job: Job) -> dict[SheetKind, list[Sheet]]:
    chapters: dict[SheetKind, list[Sheet]] = {}
    lacking = NothingToPrintError(tr("No sheet is chosen for the book."))
    for kind in (each for each in CHAPTERS if each in job.settings.chapters):
        try:
            chapters[kind] = list(CHAPTERS[kind](job))
        except NothingToPrintError as error:
            lacking = error
    if not chapters:
        raise lacking
    return chapters
