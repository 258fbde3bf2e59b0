"""A ruled table over as many pages as it needs: heads repeat, and rows never split."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby
from typing import NamedTuple

from zuglauf.sheets.fonts import leading_mm, width_mm, wrap
from zuglauf.sheets.frame import Frame
from zuglauf.sheets.page import (
    BLACK,
    GREY,
    HAIR_MM,
    PALE,
    THICK_MM,
    THIN_MM,
    Align,
    Box,
    Page,
    Text,
)

_HEAD_SIZE = 0.82  # of the body's
_WRAPPED_EM = 8  # the narrowest that a wrapping column gets


class Column(NamedTuple):
    head: str
    align: Align = Align.RIGHT
    wraps: bool = False  # it gives way when room is short, and takes what is spare
    group: str = ""  # a head over this column and its neighbours of the same group
    number: str = ""
    upright: bool = False  # the head is turned, to keep the column narrow
    ruled: bool = False  # a heavier line on its left
    grows: bool = True  # if it wraps


class Cell(NamedTuple):
    text: str = ""
    bold: bool = False
    shaded: bool = False
    faint: bool = False


class Row(NamedTuple):
    cells: Sequence[Cell | str]
    ruled: bool = False  # a heavier line above
    keeps_next: bool = False  # it is never the last of a page


@dataclass
class Flow:
    """Pages being filled from the top down."""

    frame: Frame
    pages: list[Page] = field(default_factory=list)
    room: Box = field(init=False)

    def __post_init__(self) -> None:
        self.turn()

    @property
    def page(self) -> Page:
        return self.pages[-1]

    def turn(self) -> None:
        page, self.room = self.frame.new_page()
        self._top = self.room.top
        self.pages.append(page)

    def need(self, height_mm: float) -> None:
        if height_mm > self.room.height and self.room.top > self._top:
            self.turn()

    def advance(self, height_mm: float) -> None:
        self.room = self.room._replace(top=self.room.top + height_mm)

    def note(self, text: str, size_pt: float = 7.5, *, bold: bool = False) -> None:
        for line in wrap(text, self.room.width, size_pt, bold):
            self.need(leading_mm(size_pt))
            self.page.paragraph(Text(*self.room[:2], line, size_pt, bold), self.room.width)
            self.advance(leading_mm(size_pt))

    def table(self, columns: Sequence[Column], rows: Sequence[Row], size_pt: float = 9) -> None:
        _Table(columns, rows, size_pt, self.room).set(self)
        self.advance(2.5)


class _Table:
    def __init__(
        self, columns: Sequence[Column], rows: Sequence[Row], size_pt: float, room: Box
    ) -> None:
        self.columns, self.rows = columns, rows
        self.cells = [[c if isinstance(c, Cell) else Cell(c) for c in row.cells] for row in rows]
        # Widths go with the type's size, so they are found for 1 pt.
        least, wanted = zip(*map(self._widths, range(len(columns))), strict=True)
        self.size: float = min(size_pt, room.width / sum(least))
        self.head_size: float = self.size * _HEAD_SIZE
        self.padding: float = self.size * 0.14
        widths = [self.size * each for each in least]
        wishes = [self.size * (more - less) for less, more in zip(least, wanted, strict=True)]
        granted = min(1, (room.width - sum(widths)) / (sum(wishes) or 1))
        widths = [width + granted * wish for width, wish in zip(widths, wishes, strict=True)]
        shares = [4.0 if column.wraps and column.grows else 1.0 for column in columns]
        spare = (room.width - sum(widths)) / sum(shares)
        widths = [width + spare * share for width, share in zip(widths, shares, strict=True)]
        self.edges: list[float] = list(accumulate(widths, initial=room.left))

    def _widths(self, index: int) -> tuple[float, float]:
        """The least and the unwrapped width of a column at 1 pt."""
        column = self.columns[index]
        texts = {(t, row[index].bold) for row in self.cells for t in row[index].text.split("\n")}
        body = max((width_mm(text, 1, bold) for text, bold in texts), default=0)
        if column.upright:
            head = leading_mm(_HEAD_SIZE) * len(column.head.split("\n"))
        else:
            head = max((width_mm(w, _HEAD_SIZE) for w in column.head.split()), default=0)
        if column.group:
            span = sum(other.group == column.group for other in self.columns)
            head = max(head, *(width_mm(w, _HEAD_SIZE, True) / span for w in column.group.split()))
        narrowest = _WRAPPED_EM * width_mm("M", 1)
        head = min(head, narrowest)
        least = min(body, narrowest) if column.wraps else body
        return max(least, head) + 0.28, max(body, head) + 0.28

    def _inner(self, first: int, last: int) -> float:
        return self.edges[last + 1] - self.edges[first] - 2 * self.padding

    def set(self, flow: Flow) -> None:
        leading = leading_mm(self.size)
        lines = [
            [wrap(c.text, self._inner(i, i), self.size, c.bold) for i, c in enumerate(cells)]
            for cells in self.cells
        ]
        heights = [leading * max(map(len, row)) + 1.5 * self.padding for row in lines]
        head_mm = self._heads(Page(0, 0), 0)
        flow.need(head_mm + sum(heights[:2]))
        top = flow.room.top
        flow.advance(self._heads(flow.page, top) - top)
        following = [*heights[1:], 0]
        for row, cells, texts, height, next_mm in zip(
            self.rows, self.cells, lines, heights, following, strict=True
        ):
            if height + next_mm * row.keeps_next > flow.room.height:
                self._close(flow.page, top, head_mm, flow.room.top)
                flow.turn()
                top = flow.room.top
                flow.advance(self._heads(flow.page, top) - top)
            y = flow.room.top
            for index, (cell, text) in enumerate(zip(cells, texts, strict=True)):
                self._cell(flow.page, index, cell, text, y, height)
            weight = (THIN_MM * 1.5, BLACK) if row.ruled else (HAIR_MM, GREY)
            flow.page.rule((self.edges[0], y), (self.edges[-1], y), *weight)
            flow.advance(height)
        self._close(flow.page, top, head_mm, flow.room.top)

    def _cell(
        self, page: Page, index: int, cell: Cell, lines: list[str], y: float, height: float
    ) -> None:
        left, right = self.edges[index : index + 2]
        if cell.shaded:
            page.frame(Box(left, y + 0.15, right, y + height), 0, PALE)
        if cell.text:
            align = self.columns[index].align
            x = left + self.padding + align * self._inner(index, index)
            first = Text(x, y + 0.75 * self.padding, "\n".join(lines), self.size, cell.bold, align)
            page.paragraph(first._replace(colour=GREY if cell.faint else BLACK), right - left)

    def _centred(self, page: Page, first: int, last: int, y: float, text: str, bold: bool) -> float:
        x = (self.edges[first] + self.edges[last + 1]) / 2
        label = Text(x, y + self.padding / 2, text, self.head_size, bold, Align.CENTRE)
        return page.paragraph(label, self._inner(first, last)) + self.padding / 2

    def _heads(self, page: Page, top: float) -> float:
        """Returns where the heads end."""
        groups = [
            (name, list(run))
            for name, run in groupby(range(len(self.columns)), lambda i: self.columns[i].group)
        ]
        ends = [
            self._centred(page, run[0], run[-1], top, name, True) for name, run in groups if name
        ]
        y = bottom = max(ends, default=top)
        for index, column in enumerate(self.columns):
            if column.upright:
                length = max(width_mm(line, self.head_size) for line in column.head.split("\n"))
                bottom = max(bottom, (y if column.group else top) + length + 2 * self.padding)
            else:
                bottom = max(bottom, self._centred(page, index, index, y, column.head, False))
        for index, column in enumerate(self.columns):
            if column.upright:
                self._upright(page, index, bottom - self.padding)
        for name, run in groups:
            if name:
                page.rule((self.edges[run[0]], y), (self.edges[run[-1] + 1], y), HAIR_MM)
            for index in run:
                start = y if name and index != run[0] else top
                x = self.edges[index]
                page.rule((x, start), (x, bottom), self._rule_mm(index))
        if any(column.number for column in self.columns):
            page.rule((self.edges[0], bottom), (self.edges[-1], bottom), HAIR_MM)
            y = bottom
            for index, column in enumerate(self.columns):
                bottom = self._centred(page, index, index, y, column.number, False)
                page.rule((self.edges[index], y), (self.edges[index], bottom), self._rule_mm(index))
        return bottom

    def _upright(self, page: Page, index: int, y: float) -> None:
        lines, leading = self.columns[index].head.split("\n"), leading_mm(self.head_size)
        x = (self.edges[index] + self.edges[index + 1] - leading * len(lines)) / 2
        for number, line in enumerate(lines):
            page.texts.append(
                Text(x + leading * (number + 0.76), y, line, self.head_size, angle=90)
            )

    def _rule_mm(self, index: int) -> float:
        return THICK_MM * 0.8 if self.columns[index].ruled else HAIR_MM * 1.3

    def _close(self, page: Page, top: float, head_mm: float, bottom: float) -> None:
        left, right, body = self.edges[0], self.edges[-1], top + head_mm
        for index, x in enumerate(self.edges[:-1]):
            page.rule((x, body), (x, bottom), self._rule_mm(index))
        page.rule((left, body), (right, body), THICK_MM * 0.8)
        page.frame(Box(left, top, right, bottom), THICK_MM)
