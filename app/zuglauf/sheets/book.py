"""The cover and the contents page that bind sheets into a book."""

from collections.abc import Mapping, Sequence

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SHEET_NAMES, SheetKind
from zuglauf.model.station import StationKind
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.paper.fonts import fitted, leading_mm, width_mm, wrap
from zuglauf.sheets.paper.frame import NOT_FIT, Frame, number_pages
from zuglauf.sheets.paper.page import (
    GREY,
    HAIR_MM,
    PALE,
    THICK_MM,
    Align,
    Box,
    Page,
    Stroke,
    Text,
)
from zuglauf.sheets.paper.table import Flow
from zuglauf.sheets.scope import OF_THE_LINE

_ENTRY_PT, _INDENT_MM, _NUMBER_MM = 9.0, 5.0, 12.0


def bound(jobs: Sequence[Job], chapters: Mapping[SheetKind, Sequence[Sheet]]) -> list[Page]:
    job = jobs[0]
    chosen = list({each.train.id: each for one in jobs for each in one.chosen}.values())
    trains = chosen if set(chapters) - {*OF_THE_LINE, SheetKind.LOADS} else []
    frame = job.frame(SheetKind.BOOK, tr("Contents"), trains=trains)
    contents = _contents(frame, chapters, 2 + len(_contents(frame, chapters, 0)))
    sheets = (page for each in chapters.values() for _, own in each for page in own)
    pages = [_cover(job, unfit=bool(frame.warnings)), *contents, *sheets]
    number_pages(pages, first=1)
    return pages


def _cover(job: Job, *, unfit: bool) -> Page:
    page = Page(*job.paper(SheetKind.BOOK, wide=False))
    page.frame(page.area, 0.9)
    page.frame(box := page.area.inset(1.8))
    middle, scale = box.left + box.width / 2, min(box.width / 178, box.height / 230)

    def write(
        text: str, share: float, size_pt: float, most_lines: int, *, bold: bool = False
    ) -> None:
        """Centred on this share of the way down."""
        lines, size = fitted(text, box.width - 24, most_lines, size_pt * scale, bold=bold)
        y = box.top + share * box.height - len(lines) * leading_mm(size) / 2
        page.lines(Text(middle, y, "", size, bold, Align.CENTRE), lines)

    write(job.railway, 0.13, 15, 3)
    write(tr(SHEET_NAMES[SheetKind.BOOK]), 0.27, 40, 1, bold=True)
    y = box.top + 0.335 * box.height
    page.rule((middle - 30 * scale, y), (middle + 30 * scale, y), THICK_MM)
    write(" · ".join(line.name for line in job.among or [job.line]), 0.42, 20, 3)
    for share, text in zip((0.53, 0.59), job.imprint(), strict=False):
        write(text, share, 12, 2)
    if unfit:
        write(tr(NOT_FIT), 0.67, 14, 2, bold=True)
    _skyline(page, box._replace(top=box.top + 0.72 * box.height), job.line)
    return page


def _skyline(page: Page, box: Box, line: Line) -> None:
    """The line's profile, with its stations, as the cover's ornament."""
    positions, heights = line.corners
    xs = np.interp(positions, positions[[0, -1]], (box.left, box.right))
    share = (heights - heights.min()) / max(float(np.ptp(heights)), 50)
    ys = box.bottom - box.height * (0.3 + 0.6 * share)
    rail = list(zip(xs.tolist(), ys.tolist(), strict=True))
    page.strokes.append(Stroke([(box.left, box.bottom), *rail, box[2:]], fill=PALE))
    for station in line.stations[1:-1]:
        if station.kind == StationKind.STATION:
            x, y = (float(np.interp(station.position_m, positions, each)) for each in (xs, ys))
            page.rule((x, y), (x, box.bottom), HAIR_MM, GREY)
    page.strokes.append(Stroke(rail, THICK_MM))


def _contents(
    frame: Frame, chapters: Mapping[SheetKind, Sequence[Sheet]], number: int
) -> list[Page]:
    """The pages of contents. `number` is that of the first page behind them."""
    flow = Flow(frame)
    for kind, sheets in chapters.items():
        flow.go_to(flow.room.top + 2.5)
        flow.need(20)
        heading = Text(flow.room.left, flow.room.top, tr(SHEET_NAMES[kind]), 10.5, bold=True)
        flow.go_to(flow.page.paragraph(heading, flow.room.width) + 0.8)
        for name, pages in sheets:
            _entry(flow, name, number)
            number += len(pages)
    return flow.pages


def _entry(flow: Flow, name: str, number: int) -> None:
    lines = wrap(name, flow.room.width - _INDENT_MM - _NUMBER_MM - 4, _ENTRY_PT)
    flow.need(len(lines) * leading_mm(_ENTRY_PT))
    page, left, right = flow.page, flow.room.left + _INDENT_MM, flow.room.right
    flow.go_to(page.lines(Text(left, flow.room.top, "", _ENTRY_PT), lines) + 0.7)
    figure = Text(right, page.texts[-1].y, str(number), _ENTRY_PT, align=Align.RIGHT)
    ends = (right - figure.width - 2, left + width_mm(lines[-1], _ENTRY_PT) + 2)
    page.strokes.append(Stroke([(x, figure.y) for x in ends], 0.25, GREY, (0.25, 1.2)))
    page.texts.append(figure)
