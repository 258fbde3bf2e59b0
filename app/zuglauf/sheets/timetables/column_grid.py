"""Setting a table of stations by trains, whose heads have several rows and repeat on each page."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress
from zuglauf.sheets.paper.columns import PADDING, Cell
from zuglauf.sheets.paper.fonts import fitted, fitting_size, leading_mm, width_mm, wrap
from zuglauf.sheets.paper.page import (
    BLACK,
    GREY,
    HAIR_MM,
    LIGHT,
    PALE,
    THICK_MM,
    THIN_MM,
    Align,
    Box,
    Page,
    Text,
    baseline_mm,
)
from zuglauf.sheets.paper.table import Flow

PASSES = "|"
_SIZE_PT, _LARGEST_PT, _NOTE_PT, _HEADING_PT = 8.0, 9.5, 7.0, 10.5
_SMALL = 0.78  # of the body's size: particulars and remarks
# These are in millimetres for type of 1 pt.
_LONGEST_NAME, _LONGEST_HEAD, _WIDEST_TRAIN = 5.5, 2.3, 4.4
_AIR, _LEAST_AIR = 0.2, 0.06  # round a station's lines
_BAR = 0.14  # the room for the mark before a passing time


class Place(NamedTuple):
    """A station at the side of the table."""

    post: str
    name: Cell


class Entry(NamedTuple):
    """What one train does at one station."""

    arrival: Cell
    departure: Cell  # or the passing time
    passes: bool
    remarks: Sequence[str]


class TrainColumn(NamedTuple):
    """One train: its head, and an entry for each place that it reaches."""

    number: str
    particulars: Mapping[str, str]  # by their labels
    entries: Sequence[Entry | None]


class Grid(NamedTuple):
    """What one table says, before it is measured and set."""

    heading: str
    part: str
    unit: str
    places: Sequence[Place]
    trains: Sequence[TrainColumn]
    notes: Sequence[str]


def trains_across(places: Sequence[Place], trains: Sequence[TrainColumn], room_mm: float) -> int:
    """How many trains a table has room for."""
    return max(int((room_mm / _SIZE_PT - sum(_side_widths(places))) / _train_width(trains)), 1)


def set_grids(flow: Flow, grids: Sequence[Grid], progress: Progress) -> None:
    """Set tables in one size of type. One that a page could hold is not divided between two."""
    whole_mm = flow.frame.new_page(continued=True)[1].height
    widest = max(
        sum(_side_widths(grid.places)) + len(grid.trains) * _train_width(grid.trains)
        for grid in grids
    )
    size = min(flow.room.width / widest, _LARGEST_PT)
    # Larger type is for the few trains that fit on one page with it.
    if size > _SIZE_PT and (
        len(grids) > 2
        or sum(_Laid(grid, flow.room, size).tightest_mm + 12 for grid in grids) > flow.room.height
    ):
        size = _SIZE_PT
    for number, grid in enumerate(grids):
        progress(number, len(grids))
        laid = _Laid(grid, flow.room, size)
        while laid.least_mm > (whole_mm if number else flow.room.height) and laid.size > 1:
            laid = _Laid(grid, flow.room, 0.9 * laid.size)
        flow.need(laid.tightest_mm if laid.tightest_mm <= whole_mm else laid.least_mm + 30)
        laid.tighten_for(flow.room.height)
        first = 0
        while (first := laid.set(flow, first)) < len(grid.places):
            flow.turn()


def _side_widths(places: Sequence[Place]) -> list[float]:
    """Of chainage, name, and the words for arrival and departure, at 1 pt."""
    post = max(width_mm(each.post, 1) for each in places)
    name = max(width_mm(each.name.text, 1, bold=each.name.bold) for each in places)
    name = max(name, width_mm(tr("Locomotive"), _SMALL))
    if remarks := [line for each in places for line in each.name.remark.splitlines()]:
        name = max(name, *(width_mm(each, _SMALL) for each in (*remarks, tr("Comes from"))))
    word = max(width_mm(each, _SMALL) for each in (tr("arr"), tr("dep")))
    return [post + 2 * PADDING, min(name, _LONGEST_NAME) + 2 * PADDING, word + PADDING]


def _time_width(trains: Sequence[TrainColumn]) -> float:
    cells = {cell for each in trains for entry in each.entries if entry for cell in entry[:2]}
    return width_mm("00:00", 1, bold=True) + max(cell.tail_width for cell in cells)


def _train_width(trains: Sequence[TrainColumn]) -> float:
    """A column's least width at 1 pt. Its head should not have to break a word."""
    words = {word for each in trains for text in each.particulars.values() for word in text.split()}
    heads = [width_mm(each.number, 1, bold=True) for each in trains]
    heads += [width_mm(word, _SMALL) for word in words]
    return max(_time_width(trains) + _BAR, min(max(heads), _LONGEST_HEAD)) + 2 * PADDING


class _Block(NamedTuple):
    """A text as it is set in a cell."""

    lines: Sequence[str]
    size: float

    @property
    def height(self) -> float:
        return len(self.lines) * leading_mm(self.size)


class _Laid:
    """A table measured for a width and a size of type."""

    def __init__(self, grid: Grid, room: Box, size: float) -> None:
        self._grid, self.size, self._pad = grid, size, size * PADDING
        post, name, word = (size * each for each in _side_widths(grid.places))
        count = len(grid.trains)
        train = min((room.width - post - name - word) / count, size * _WIDEST_TRAIN)
        name = room.width - post - word - count * train
        self._edges = list(accumulate([post, name, word, *[train] * count], initial=room.left))
        self._inner, self._time_mm = train - self._pad, size * _time_width(grid.trains)
        self._heads = self._head_rows()
        self._names = [
            wrap(each.name.text, name - 2 * self._pad, size, bold=each.name.bold)
            for each in grid.places
        ]
        self._asides = [
            _Block(
                wrap(remark, name - 2 * self._pad, _SMALL * size) if remark else [], _SMALL * size
            )
            for remark in (each.name.remark for each in grid.places)
        ]
        self._rows = list(zip(*(each.entries for each in grid.trains), strict=True))
        self._words = list(map(self._words_of, self._rows))
        self._remarks = [list(map(self._remarks_of, row)) for row in self._rows]
        self._heights = [
            max(
                len(names) * leading_mm(size) + aside.height,
                len(words) * leading_mm(size)
                + max(sum(block.height for block in blocks) for blocks in remarks),
            )
            for names, aside, words, remarks in zip(
                self._names, self._asides, self._words, self._remarks, strict=True
            )
        ]
        self._air, self._note_pt = size * _AIR, min(_NOTE_PT, size)
        self._notes = [line for n in grid.notes for line in wrap(n, room.width, self._note_pt)]
        self._notes_mm = 1.5 + len(self._notes) * leading_mm(self._note_pt)
        self._fixed_mm = self._open(Page(0, 0), 0)[1] + self._notes_mm + 0.01
        self.least_mm = self._fixed_mm + max(self._heights) + self._air
        self.tightest_mm = self._fixed_mm + sum(self._heights) + len(self._rows) * size * _LEAST_AIR

    def _head_rows(self) -> list[tuple[str, list[_Block]]]:
        """Each row of the heads with its label. One that no train has anything for is left out."""
        trains, inner, small = self._grid.trains, self._inner, _SMALL * self.size
        numbers = [_Block(*fitted(each.number, inner, 6, self.size, bold=True)) for each in trains]
        rows = [(tr("Train"), numbers)]
        for label in trains[0].particulars:
            if any(texts := [each.particulars[label] for each in trains]):
                rows.append((label, [_Block(*fitted(t or "–", inner, 5, small)) for t in texts]))
        return rows

    @staticmethod
    def _words_of(row: Sequence[Entry | None]) -> list[str]:
        """Which lines of times a station has: arrivals only where some train shows one."""
        arrives = any(entry.arrival.text for entry in row if entry)
        leaves = any(entry.departure.text or entry.passes for entry in row if entry)
        return [tr("arr")] * arrives + [tr("dep")] * (leaves or not arrives)

    def _remarks_of(self, entry: Entry | None) -> list[_Block]:
        """A remark is set a little smaller rather than on two lines."""
        blocks, small = [], _SMALL * self.size
        for text in entry.remarks if entry else ():
            size = max(fitting_size(text, self._inner, small), 0.85 * small)
            blocks.append(_Block(*fitted(text, self._inner, 5, size)))
        return blocks

    def tighten_for(self, room_mm: float) -> None:
        if room_mm >= self.tightest_mm:
            spare_mm = room_mm - self._fixed_mm - sum(self._heights)
            self._air = min(self._air, spare_mm / len(self._heights))

    def _open(self, page: Page, top: float) -> tuple[float, float]:
        """Set the heading and the heads. Returns where the heads begin and end."""
        grid, edges, small = self._grid, self._edges, _SMALL * self.size
        part = Text(edges[-1], top, grid.part, self._note_pt, align=Align.RIGHT)
        room_mm = edges[-1] - edges[0] - part.width - 4
        lines, size = fitted(grid.heading, room_mm, 2, min(_HEADING_PT, 2 * self.size), bold=True)
        if grid.part:
            page.texts.append(part._replace(y=top + baseline_mm(size)))
        y = top = page.lines(Text(edges[0], top, "", size, bold=True), lines) + 1
        for number, (label, blocks) in enumerate(self._heads):
            bold = number == 0
            height = max(block.height for block in blocks) + self._pad * (1.4 if bold else 0.6)
            if bold:
                page.frame(Box(edges[0], y, edges[-1], y + height), 0, PALE)
            else:
                page.rule((edges[1], y), (edges[-1], y), HAIR_MM, LIGHT)
            middle = y + (height - leading_mm(small)) / 2
            page.lines(Text(edges[3] - self._pad, middle, "", small, bold, Align.RIGHT), [label])
            for left, right, block in zip(edges[3:], edges[4:], blocks, strict=False):
                at = ((left + right) / 2, y + (height - block.height) / 2)
                page.lines(Text(*at, "", block.size, bold, Align.CENTRE), block.lines)
            y += height
        page.lines(Text(edges[1] - self._pad, middle, "", small, align=Align.RIGHT), [grid.unit])
        return top, y

    def set(self, flow: Flow, first: int) -> int:
        """Set as many stations from this one on as the page holds. Returns the next."""
        page, edges = flow.page, self._edges
        top, body = self._open(page, flow.room.top)
        tops, end = [body], first
        for height in self._heights[first:]:
            bottom = tops[-1] + height + self._air
            if end > first and bottom + self._notes_mm > flow.room.bottom:
                break
            self._station(page, end, tops[-1] + self._air / 2)
            tops.append(bottom)
            end += 1
        for y in tops[1:-1]:
            page.rule((edges[0], y), (edges[-1], y), HAIR_MM, LIGHT)
        for x in (edges[1], *edges[4:-1]):
            page.rule((x, top), (x, tops[-1]), THIN_MM if x > edges[1] else HAIR_MM)
        page.rule((edges[3], top), (edges[3], tops[-1]), 0.7 * THICK_MM)
        page.rule((edges[0], body), (edges[-1], body), 0.7 * THICK_MM)
        page.frame(Box(edges[0], top, edges[-1], tops[-1]), THICK_MM)
        flow.go_to(page.lines(Text(edges[0], tops[-1] + 1.5, "", self._note_pt), self._notes) + 5)
        return end

    def _station(self, page: Page, index: int, top: float) -> None:
        edges, size, pad, words = self._edges, self.size, self._pad, self._words[index]
        post, name = self._grid.places[index]
        colour = GREY if name.faint else BLACK
        page.lines(Text(edges[1] - pad, top, "", size, align=Align.RIGHT, colour=colour), [post])
        below = page.lines(
            Text(edges[1] + pad, top, "", size, name.bold, colour=colour), self._names[index]
        )
        page.lines(Text(edges[1] + pad, below, "", _SMALL * size), self._asides[index].lines)
        bases = [top + baseline_mm(size) + line * leading_mm(size) for line in range(len(words))]
        for y, word in zip(bases, words, strict=True):
            page.texts.append(
                Text(edges[3] - pad, y, word, _SMALL * size, align=Align.RIGHT, colour=GREY)
            )
        for column, entry in enumerate(self._rows[index]):
            if entry is None:
                continue
            middle = (edges[3 + column] + edges[4 + column]) / 2
            x = middle - (self._time_mm - size * _BAR) / 2
            self._time(page, x, bases[0], entry.arrival)
            self._time(page, x, bases[-1], entry.departure)
            if entry.passes:
                bar = x - size * _BAR * 0.7 if entry.departure.text else middle
                page.texts.append(Text(bar, bases[-1], PASSES, 0.9 * size, align=Align.CENTRE))
            y = top + len(words) * leading_mm(size)
            for block in self._remarks[index][column]:
                y = page.lines(Text(middle, y, "", block.size, align=Align.CENTRE), block.lines)

    def _time(self, page: Page, x: float, y: float, cell: Cell) -> None:
        """Hours and minutes stand in line down the column, and their tail hangs to the right."""
        if cell.text:
            width = width_mm("00:00", self.size, bold=True)
            text = Text(x + width / 2, y, cell.text, self.size, cell.bold, Align.CENTRE)
            page.texts.append(text)
            if cell.tail:
                small = cell.tail_size * self.size
                page.texts.append(Text(text.x + text.width / 2, y, cell.tail, small, cell.bold))
