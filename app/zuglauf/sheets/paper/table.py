"""A ruled table over as many pages as it needs: heads and notes repeat, and rows never split."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from zuglauf.sheets.paper.columns import REMARK_SIZE, Cell, Column, Columns
from zuglauf.sheets.paper.fonts import fitted, leading_mm, width_mm, wrap
from zuglauf.sheets.paper.frame import Frame
from zuglauf.sheets.paper.page import (
    BLACK,
    GREY,
    HAIR_MM,
    LIGHT,
    THICK_MM,
    THIN_MM,
    WHITE,
    Align,
    Box,
    Page,
    Text,
    baseline_mm,
)

_NOTE_PT, _HEADING_PT = 7.0, 10.5
_TIGHTEST = 0.6  # spacing
_ACROSS = 0.9  # of the body's size


class Rule(Enum):
    """The line above a row."""

    NONE = (0, WHITE)
    FAINT = (HAIR_MM, LIGHT)
    HEAVY = (1.25 * THIN_MM, BLACK)


class Row(NamedTuple):
    """A printed table's row, which is never split between pages."""

    cells: Sequence[Cell | str]
    rule: Rule = Rule.FAINT
    keeps_next: bool = False  # it is never the last of a page
    across: str = ""  # a line of type over all columns, in the place of cells


class Table(NamedTuple):
    """What a printed table says, before it is measured and set."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    size_pt: float = 9  # at most
    heading: str = ""
    notes: Sequence[str] = ()
    spacing: float = 1.3  # round a row's text, in paddings; a little less if that saves a page


def hanging(cell: Cell) -> Cell:
    """A cell whose closing bracket or star hangs beyond the column's figures."""
    text = cell.text.rstrip(")*")
    return cell._replace(text=text, tail=cell.text[len(text) :])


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
        page, self.room = self.frame.new_page(continued=bool(self.pages))
        self._whole = self.room
        self.pages.append(page)

    def need(self, height_mm: float) -> None:
        if height_mm > self.room.height and self.room != self._whole:
            self.turn()

    def go_to(self, y: float) -> None:
        self.room = self.room._replace(top=y)

    def table(self, table: Table) -> None:
        """Set a table. One that a page could hold is not divided between two."""
        laid = _Laid(table, self.room)
        while laid.least_mm > self._whole.height and laid.columns.size > 2:
            laid = _Laid(table._replace(size_pt=0.9 * laid.columns.size), self.room)
        whole = laid.tightest_mm <= self._whole.height
        self.need(laid.tightest_mm if whole else laid.least_mm + 30)
        laid.tighten_for(self.room.height)
        first = 0
        while (first := laid.set(self, first)) < len(table.rows):
            self.turn()


class _Laid:
    """A table measured for a width."""

    def __init__(self, table: Table, room: Box) -> None:
        self._table = table
        blank = [Cell()] * len(table.columns)
        self._cells = [
            [c if isinstance(c, Cell) else Cell(c) for c in row.cells or blank]
            for row in table.rows
        ]
        self.columns = columns = Columns(table.columns, self._cells, table.size_pt, room)
        self._lines = [list(map(self._wrapped, range(len(row)), row)) for row in self._cells]
        self._heights = [
            max(
                len(lines) * leading_mm(columns.size)
                + len(remarks) * leading_mm(REMARK_SIZE * columns.size)
                for lines, remarks in row
            )
            for row in self._lines
        ]
        inner_mm = room.width - 2 * columns.padding
        self._across = {
            number: wrap(row.across, inner_mm, _ACROSS * columns.size, bold=True)
            for number, row in enumerate(table.rows)
            if row.across
        }
        for number, lines in self._across.items():
            self._heights[number] = len(lines) * leading_mm(_ACROSS * columns.size)
        self._spacing = table.spacing * columns.padding
        self._notes = [line for note in table.notes for line in wrap(note, room.width, _NOTE_PT)]
        self._notes_mm = 1.5 + len(self._notes) * leading_mm(_NOTE_PT)
        self._head_mm = self._open(Page(0, 0), room._replace(top=0))[1]

    def _wrapped(self, index: int, cell: Cell) -> tuple[list[str], list[str]]:
        if not self._table.columns[index].wraps:
            return [cell.text], []
        room, size = self.columns.inner(index, index), self.columns.size
        remarks = wrap(cell.remark, room, REMARK_SIZE * size) if cell.remark else []
        return wrap(cell.text, room, size, bold=cell.bold), remarks

    @property
    def least_mm(self) -> float:
        """The height that the worst page needs."""
        tallest = max(self._heights, default=0) + self._spacing
        return self._head_mm + 2 * tallest + self._notes_mm

    @property
    def tightest_mm(self) -> float:
        """The height of all of it, with its rows as close as they may be."""
        rows_mm = sum(self._heights) + len(self._heights) * _TIGHTEST * self.columns.padding
        return self._head_mm + rows_mm + self._notes_mm + 0.01

    def tighten_for(self, room_mm: float) -> None:
        if (spare_mm := room_mm - self.tightest_mm) >= 0:
            widest = _TIGHTEST * self.columns.padding + spare_mm / len(self._heights)
            self._spacing = min(self._spacing, widest)

    def _open(self, page: Page, room: Box) -> tuple[float, float]:
        """Set the heading and the heads. Returns where the heads begin and end."""
        top = room.top
        if self._table.heading:
            lines, size = fitted(self._table.heading, room.width, 2, _HEADING_PT, bold=True)
            top = page.lines(Text(room.left, top, "", size, bold=True), lines) + 1
        return top, self.columns.heads(page, top)

    def _end_of_page(self, first: int, room_mm: float) -> int:
        end = first
        while (
            end < len(self._heights)
            and (room_mm := room_mm - self._heights[end] - self._spacing) >= 0
        ):
            end += 1
        kept = end
        while first < kept < len(self._heights) and self._table.rows[kept - 1].keeps_next:
            kept -= 1
        return kept if kept > first else max(end, first + 1)

    def set(self, flow: Flow, first: int) -> int:
        """Set as many rows from this one on as the page holds. Returns the next."""
        page, edges = flow.page, self.columns.edges
        top, body = self._open(page, flow.room)
        end = self._end_of_page(first, flow.room.bottom - body - self._notes_mm)
        tops = [body]
        for number in range(first, end):
            tops.append(tops[-1] + self._heights[number] + self._spacing)
            self._row(page, number, *tops[-2:])
        for row, y in zip(self._table.rows[first + 1 : end], tops[1:], strict=False):
            if row.rule != Rule.NONE:
                page.rule((edges[0], y), (edges[-1], y), *row.rule.value)
        breaks = [tops[n - first : n - first + 2] for n in self._across if first <= n < end]
        ends = [body, *(y for pair in breaks for y in pair), tops[-1]]
        for index, x in enumerate(edges[:-1]):
            for upper, lower in zip(ends[::2], ends[1::2], strict=True):
                page.rule((x, upper), (x, lower), self.columns.rule_mm(index))
        for _, y in breaks:
            page.rule((edges[0], y), (edges[-1], y), *Rule.HEAVY.value)
        page.rule((edges[0], body), (edges[-1], body), 0.7 * THICK_MM)
        page.frame(Box(edges[0], top, edges[-1], tops[-1]), THICK_MM)
        flow.go_to(page.lines(Text(edges[0], tops[-1] + 1.5, "", _NOTE_PT), self._notes) + 5)
        return end

    def _row(self, page: Page, number: int, top: float, bottom: float) -> None:
        columns, edges, size = self.columns, self.columns.edges, self.columns.size
        if number in self._across:
            at = edges[0] + columns.padding, top + self._spacing / 2
            page.lines(Text(*at, "", _ACROSS * size, bold=True), self._across[number])
        for index, cell in enumerate(self._cells[number]):
            if cell.fill:
                page.frame(Box(edges[index], top, edges[index + 1], bottom), 0, cell.fill)
            if not cell.text:
                continue
            align, (lines, remarks) = self._table.columns[index].align, self._lines[number][index]
            x = edges[index] + columns.padding
            x += align * (columns.inner(index, index) - columns.tails[index])
            y = top + self._spacing / 2
            colour = WHITE if cell.fill == BLACK else GREY if cell.faint else BLACK
            for line in lines:
                base = y + baseline_mm(size)
                page.texts.append(Text(x, base, line, size, cell.bold, align, 0, colour))
                y += leading_mm(size)
            if cell.tail:
                small = cell.tail_size * size
                x += (1 - align) * width_mm(lines[-1], size, bold=cell.bold)
                page.texts.append(Text(x, base, cell.tail, small, cell.bold, Align.LEFT, 0, colour))
            if remarks:
                page.lines(Text(x, y, "", REMARK_SIZE * size, align=align), remarks)
