"""What every sheet has round its body: heading, warnings and page numbers."""

from collections.abc import Sequence
from dataclasses import dataclass

from zuglauf.common.i18n import tr
from zuglauf.sheets.page import GREY, THICK_MM, Align, Box, Page, Text

MARGIN_MM = 14.0
_FOOT_MM, _PAGE_NUMBER_MM = 4.0, 34.0
MOST_WARNINGS = 3


@dataclass(frozen=True)
class Frame:
    size_mm: tuple[float, float]
    railway: str
    kind: str  # "Working timetable"
    title: str
    details: Sequence[str] = ()
    warnings: Sequence[str] = ()
    imprint: str = ""

    def new_page(self) -> tuple[Page, Box]:
        """A page with its heading, and the room that is left on it."""
        page = Page(*self.size_mm)
        left, right = MARGIN_MM, page.width_mm - MARGIN_MM
        width = right - left
        kind = Text(right, MARGIN_MM - 3, self.kind, 9, True, Align.RIGHT)
        page.paragraph(kind, width)
        y = page.paragraph(Text(left, MARGIN_MM - 3, self.railway, 9), width - kind.width - 6) + 1
        page.rule((left, y), (right, y), THICK_MM)
        y = page.paragraph(Text(left, y + 2, self.title, 16, True), width) + 0.5
        for detail in self.details:
            y = page.paragraph(Text(left, y, detail, 9), width)
        foot = Text(left, page.height_mm - MARGIN_MM - 2, self.imprint, 7, colour=GREY)
        page.paragraph(foot, width - _PAGE_NUMBER_MM)
        if self.warnings:
            y = self._warn(page, Box(left, y + 2.5, right, 0))
        return page, Box(left, y + 3.5, right, page.height_mm - MARGIN_MM - _FOOT_MM)

    def _warn(self, page: Page, room: Box) -> float:
        x, width = room.left + 2.5, room.width - 5
        heading = tr("Not fit for use: this timetable has errors")
        y = page.paragraph(Text(x, room.top + 1.2, heading, 9, True), width)
        lines = list(self.warnings[:MOST_WARNINGS])
        if len(self.warnings) > len(lines):
            lines.append(tr("There are more errors than these."))
        for line in lines:
            y = page.paragraph(Text(x, y, line, 8), width)
        page.frame(room._replace(bottom=y + 1.4), THICK_MM)
        return y + 1.4


def number_pages(pages: Sequence[Page], first: int = 0) -> None:
    """Those before `first` are counted, but show no number."""
    for number, page in enumerate(pages[first:], first + 1):
        y = page.height_mm - MARGIN_MM + 1
        label = tr("Page {number} of {count}", number=number, count=len(pages))
        page.texts.append(Text(page.width_mm - MARGIN_MM, y, label, 7.5, align=Align.RIGHT))
