"""What every sheet has round its body: heading, warnings and page numbers."""

from collections.abc import Sequence
from dataclasses import dataclass

from zuglauf.common.i18n import mark, tr
from zuglauf.sheets.paper.fields import Field, set_fields
from zuglauf.sheets.paper.fonts import fitted, leading_mm, width_mm
from zuglauf.sheets.paper.page import BLACK, GREY, THICK_MM, WHITE, Align, Box, Page, Text

MOST_WARNINGS = 3
NOT_FIT = mark("Not fit for use: this timetable has errors")
_TITLE_PT, _FOOT_PT = 15.0, 7.0


@dataclass(frozen=True)
class Frame:
    """The paper and the heading that all pages of one sheet share."""

    paper: tuple[float, float, float]  # width, height and zoom
    railway: str
    kind: str  # "Working timetable"
    title: str
    details: Sequence[str] = ()
    warnings: Sequence[str] = ()
    imprint: str = ""
    badge: str = ""  # a train's number
    fields: Sequence[Field] = ()
    notes: Sequence[str] = ()  # on problems that have been accepted

    def new_page(self, *, continued: bool = False) -> tuple[Page, Box]:
        """A page with its heading, and the room that is left on it."""
        page = Page(*self.paper)
        left, top, right, bottom = area = page.area
        kind = Text(right, top, self.kind, 9, bold=True, align=Align.RIGHT)
        lines, size = fitted(self.railway, area.width - kind.width - 6, 2, 9)
        y = max(page.lines(Text(left, top, "", size), lines), top + leading_mm(9)) + 0.8
        page.paragraph(kind, area.width)
        page.rule((left, y), (right, y), 1.4 * THICK_MM)
        page.rule((left, y + 0.8), (right, y + 0.8), 0.15)
        y = self._title(page, area._replace(top=y + 3))
        if not continued:
            if self.fields:
                y = set_fields(page, self.fields, area._replace(top=y + 2)) + 1
            for detail in self.details:
                lines, size = fitted(detail, area.width, 3, 9)
                y = page.lines(Text(left, y, "", size), lines)
            for note in self.notes:
                y = page.paragraph(Text(left, y + 0.5, note, 7.5), area.width)
        if self.warnings:
            y = self._warn(page, area._replace(top=y + 2), [] if continued else self.warnings)
        number_mm = width_mm(_page_number(8888, 8888), _FOOT_PT) + 5
        lines, size = fitted(self.imprint, area.width - number_mm, 2, _FOOT_PT)
        bottom -= len(lines) * leading_mm(size)
        page.lines(Text(left, bottom, "", size, colour=GREY), lines)
        return page, Box(left, y + 2.5, right, bottom - 2.5)

    def _title(self, page: Page, room: Box) -> float:
        left, top, bottom = room.left, room.top, room.top
        if self.badge:
            lines, size = fitted(self.badge, 0.4 * room.width, 2, _TITLE_PT, bold=True)
            left += max(width_mm(line, size, bold=True) for line in lines) + 5
            label = Text(room.left + 2.5, top + 0.6, "", size, bold=True, colour=WHITE)
            bottom = page.lines(label, lines) + 0.6
            page.frame(Box(room.left, top, left, bottom), 0, BLACK)
            left, top = left + 3.5, top + 0.6
        lines, size = fitted(self.title, room.right - left, 1, _TITLE_PT, bold=True)
        if size < 12:
            lines, size = fitted(self.title, room.right - left, 3, 12, bold=True)
        top += max(leading_mm(_TITLE_PT) - len(lines) * leading_mm(size), 0) / 2
        return max(bottom, page.lines(Text(left, top, "", size, bold=True), lines))

    def _warn(self, page: Page, room: Box, warnings: Sequence[str]) -> float:
        x, width = room.left + 4.5, room.width - 6.5
        y = page.paragraph(Text(x, room.top + 0.9, tr(NOT_FIT), 9, bold=True), width)
        more = [tr("There are more errors than these.")] * (len(warnings) > MOST_WARNINGS)
        for warning in (*warnings[:MOST_WARNINGS], *more):
            lines, size = fitted(warning, width, 3, 7.5)
            y = page.lines(Text(x, y, "", size), lines)
        page.frame(room._replace(bottom=y + 1), THICK_MM)
        page.frame(room._replace(right=room.left + 2.2, bottom=y + 1), 0, BLACK)
        return y + 1


def _page_number(number: int, count: int) -> str:
    return tr("Page {number} of {count}", number=number, count=count)


def number_pages(pages: Sequence[Page], first: int = 0) -> None:
    """Number the pages. Those before `first` are counted, but show no number."""
    for number, page in enumerate(pages[first:], first + 1):
        y = page.area.bottom - leading_mm(_FOOT_PT)
        label = Text(page.area.right, y, "", _FOOT_PT, align=Align.RIGHT)
        page.lines(label, [_page_number(number, len(pages))])
