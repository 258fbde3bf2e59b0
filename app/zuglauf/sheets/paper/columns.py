"""A table's columns: how wide they are, and their heads."""

from collections.abc import Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from zuglauf.sheets.paper.fonts import balanced, leading_mm, width_mm, wrap
from zuglauf.sheets.paper.page import HAIR_MM, PALE, THICK_MM, Align, Box, Page, Text

# These are in millimetres for type of 1 pt, since everything in a table goes with its size.
PADDING = 0.15
_WRAPPED = 3.2  # the narrowest that a column of names gets
_UPRIGHT = 2.0  # a turned head that is longer takes two lines
_HEAD_SIZE, REMARK_SIZE = 0.8, 0.78  # of the body's
_RATHER_THAN_WRAP = 0.88  # the type shrinks this far before names take two lines


class Column(NamedTuple):
    """A printed table's column: its head, and how its cells are set."""

    head: str
    align: Align = Align.RIGHT
    wraps: bool = False  # it gives way when room is short
    group: str = ""  # a head over this column and its neighbours of the same group
    number: str = ""  # or a footnote's letter, in a row below the heads
    upright: bool = False  # the head is turned, to keep the column narrow
    ruled: bool = False  # a heavier line on its left
    share: float = 1  # of the room that is spare
    even: bool = False  # as wide as the others that are
    bold: bool = False  # its head


class Cell(NamedTuple):
    """A printed table's cell: its text, and how that is stressed."""

    text: str = ""
    bold: bool = False
    fill: str | None = None  # on black the text is white
    faint: bool = False
    tail: str = ""  # hangs out to the right, so that the figures before it stay in line
    tail_size: float = 1.0
    remark: str = ""  # smaller, on a line below

    @property
    def tail_width(self) -> float:
        return width_mm(self.tail, self.tail_size, bold=self.bold) if self.tail else 0.0


class Columns:
    """A table's columns, fitted to a width.

    The type is set smaller where they would not fit otherwise.
    """

    def __init__(
        self, columns: Sequence[Column], rows: Sequence[Sequence[Cell]], size_pt: float, room: Box
    ) -> None:
        self._columns = columns
        bodies = [{row[index] for row in rows} for index in range(len(columns))]
        tails = [max((cell.tail_width for cell in body), default=0) for body in bodies]
        least, wanted = (
            self._evened(each)
            for each in zip(*map(self._widths, columns, bodies, tails), strict=True)
        )
        unwrapped_pt = max(room.width / sum(wanted), _RATHER_THAN_WRAP * size_pt)
        self.size: float = min(size_pt, unwrapped_pt, room.width / sum(least))
        self.padding, self._head_size = self.size * PADDING, self.size * _HEAD_SIZE
        self.tails = [self.size * each for each in tails]
        widths = [self.size * each for each in least]
        wishes = [self.size * (more - less) for less, more in zip(least, wanted, strict=True)]
        granted = min(1, (room.width - sum(widths)) / (sum(wishes) or 1))
        widths = [width + granted * wish for width, wish in zip(widths, wishes, strict=True)]
        spare = (room.width - sum(widths)) / sum(column.share for column in columns)
        widths = [width + spare * each.share for width, each in zip(widths, columns, strict=True)]
        self.edges: list[float] = list(accumulate(widths, initial=room.left))

    def _evened(self, widths: Sequence[float]) -> list[float]:
        pairs = list(zip(self._columns, widths, strict=True))
        widest = max((width for column, width in pairs if column.even), default=0)
        return [widest if column.even else width for column, width in pairs]

    def _widths(self, column: Column, cells: set[Cell], tail: float) -> tuple[float, float]:
        """The least and the unwrapped width of a column at 1 pt."""
        body = tail + max(
            (width_mm(line, 1, bold=cell.bold) for cell in cells for line in cell.text.split("\n")),
            default=0,
        )
        remarks = max(
            (width_mm(line, REMARK_SIZE) for c in cells for line in c.remark.splitlines()),
            default=0,
        )
        lines = self._head_lines(column)
        if column.upright:
            head = leading_mm(_HEAD_SIZE) * len(lines)
        else:
            head = max(width_mm(line, self._size_of(column), bold=column.bold) for line in lines)
        if column.group:
            span = sum(other.group == column.group for other in self._columns)
            words = balanced(column.group, 2, _HEAD_SIZE, bold=True)
            head = max(head, *(width_mm(each, _HEAD_SIZE, bold=True) / span for each in words))
        head = min(head, _WRAPPED)
        least = min(body, _WRAPPED) if column.wraps else body
        return max(least, head) + 2 * PADDING, max(body, head, remarks) + 2 * PADDING

    @staticmethod
    def _size_of(column: Column) -> float:
        return 0.92 if column.bold else _HEAD_SIZE

    @staticmethod
    def _head_lines(column: Column) -> list[str]:
        """A head, broken into lines.

        A train's number, which is bold, stays on one line if it can.
        """
        short = column.upright and width_mm(column.head, _HEAD_SIZE) <= _UPRIGHT
        return balanced(column.head, 1 if short or column.bold else 2, _HEAD_SIZE, bold=column.bold)

    def inner(self, first: int, last: int) -> float:
        return self.edges[last + 1] - self.edges[first] - 2 * self.padding

    def rule_mm(self, index: int) -> float:
        return THICK_MM * 0.7 if self._columns[index].ruled else HAIR_MM

    def heads(self, page: Page, top: float) -> float:
        """Set the heads. Returns where they end."""
        columns, edges = self._columns, self.edges
        runs = [list(run) for _, run in groupby(range(len(columns)), lambda i: columns[i].group)]
        groups = {
            (run[0], run[-1]): wrap(name, self.inner(run[0], run[-1]), self._head_size, bold=True)
            for run in runs
            if (name := columns[run[0]].group)
        }
        below = top + max(
            (self._height(each, self._head_size) for each in groups.values()), default=0
        )
        tops = [below if column.group else top for column in columns]
        heads = [self._head(index) for index in range(len(columns))]
        bottom = max(y + height for y, (_, height) in zip(tops, heads, strict=True))
        numbered = any(column.number for column in columns)
        end = bottom + numbered * (leading_mm(self._head_size) + 0.3)
        page.frame(Box(edges[0], top, edges[-1], end), 0, PALE)
        for (first, last), lines in groups.items():
            box = Box(edges[first], top, edges[last + 1], below)
            _centre(page, box, lines, self._head_size, bold=True)
            page.rule((box.left, below), (box.right, below), HAIR_MM)
        for index, (column, (lines, _)) in enumerate(zip(columns, heads, strict=True)):
            box = Box(edges[index], tops[index], edges[index + 1], bottom)
            if column.upright:
                self._upright(page, box, lines)
            else:
                _centre(page, box, lines, self.size * self._size_of(column), bold=column.bold)
            box = box._replace(top=bottom, bottom=end)
            _centre(page, box, [column.number], self._head_size, bold=column.bold)
            within = index and column.group == columns[index - 1].group
            page.rule(
                (box.left, tops[index] if within else top), (box.left, end), self.rule_mm(index)
            )
        if numbered:
            page.rule((edges[0], bottom), (edges[-1], bottom), HAIR_MM)
        return end

    def _height(self, lines: Sequence[str], size_pt: float) -> float:
        return len(lines) * leading_mm(size_pt) + 1.3 * self.padding

    def _head(self, index: int) -> tuple[list[str], float]:
        column = self._columns[index]
        if column.upright:
            lines = self._head_lines(column)
            return lines, max(width_mm(each, self._head_size) for each in lines) + 2 * self.padding
        size = self.size * self._size_of(column)
        lines = wrap(column.head, self.inner(index, index), size, bold=column.bold)
        return lines, self._height(lines, size)

    def _upright(self, page: Page, box: Box, lines: Sequence[str]) -> None:
        leading = leading_mm(self._head_size)
        x, y = box.left + (box.width - leading * len(lines)) / 2, box.bottom - self.padding
        for number, line in enumerate(lines):
            page.texts.append(
                Text(x + leading * (number + 0.74), y, line, self._head_size, angle=90)
            )


def _centre(page: Page, box: Box, lines: Sequence[str], size_pt: float, *, bold: bool) -> None:
    y = box.top + (box.height - len(lines) * leading_mm(size_pt)) / 2
    page.lines(Text(box.left + box.width / 2, y, "", size_pt, bold, Align.CENTRE), lines)
