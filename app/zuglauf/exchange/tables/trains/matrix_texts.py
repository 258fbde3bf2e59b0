"""The texts of a matrix that are neither heads nor calls: titles, footnotes and remarks."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from zuglauf.exchange.syntax.cells import Cells
from zuglauf.exchange.tables.trains.matrix_layout import (
    DITTO,
    Block,
    Spot,
    Strip,
    label_of,
    mark_of,
)
from zuglauf.exchange.tables.trains.stated_days import speaks_of_days
from zuglauf.exchange.tables.trains.times import is_bar, is_void, may_be_time

_DIRECTION = re.compile(r"(up|down)( trains)?|(gegen|hin|rück)richtung|(hin|rück)fahrt", re.I)
_LONGEST_NAME = 4  # words


class SpareTexts(NamedTuple):
    """The texts of a matrix that no call accounts for, sorted by what they may mean."""

    titles: list[list[str]]  # those that speak of days, above each block
    names: list[str]  # stations without times, or remarks: only the line can tell
    others: list[str]


def spare_texts(cells: Cells, blocks: list[Block]) -> SpareTexts:
    read = {spot[1:] for block in blocks for spot in _read_spots(block)}
    extents = [[spot.row for strip in _strips(block) for spot in strip] for block in blocks]
    spans = [(min(rows), max(rows)) for rows in extents]
    found = SpareTexts([[] for _ in blocks], [], [])
    headings: set[str] = set()  # above everything, and perhaps again on every page
    for number, row in enumerate(cells.rows, 1):
        spots = (Spot(cell, number, column) for column, cell in enumerate(row, 1))
        spare = [spot for spot in spots if spot[1:] not in read and _is_text(spot)]
        if not spare or spare[0].text.startswith("# "):
            continue
        text = " ".join(dict.fromkeys(spot.text for spot in spare))
        below = next((i for i, (_, last) in enumerate(spans) if number <= last), None)
        if below is not None and number <= spans[below][0] and speaks_of_days(text):
            is_over_all = spare[0].column - 1 <= max(blocks[below].labels)
            (found.titles[below] if is_over_all else found.others).append(text)
        elif below == 0 and number <= spans[0][0]:
            headings.add(text)
        elif text in headings or _DIRECTION.fullmatch(text):
            continue
        elif all(any(_may_be_station(spot, block) for block in blocks) for spot in spare):
            found.names.extend(spot.text for spot in spare)
        else:
            found.others.append(text)
    return found


def _may_be_station(spot: Spot, block: Block) -> bool:
    name, strip = block.places[0].name, block.places[0].strips[0]
    is_down = strip[0].row == strip[-1].row
    in_line = spot.column == name.column if is_down else spot.row == name.row
    return in_line and len(spot.text.split()) <= _LONGEST_NAME and not speaks_of_days(spot.text)


def _is_text(spot: Spot) -> bool:
    """Whether a cell says something, unlike a rule, a filler or a station's kilometre."""
    is_plain = re.fullmatch(r"[-:]*|\d+([.,]\d+)?", spot.text) or spot.text in DITTO
    return not (is_plain or is_void(spot.cell) or is_bar(spot.cell))


def _strips(block: Block) -> Iterator[Strip]:
    yield from block.heads
    yield from (strip for strip, _ in block.given.values())
    yield from (strip for strip, _ in block.strangers)
    yield block.sides or []
    for place in block.places:
        yield from (*place.strips, place.tracks or [])


def _read_spots(block: Block) -> Iterator[Spot]:
    """The trains' cells, the labels that are understood, and those that are warned of already."""
    timed = [
        index
        for index, place in enumerate(block.places)
        if any(place.marks) or any(map(block.own, place.strips))
    ]
    served = block.places[timed[0] : timed[-1] + 1] if timed else []
    names = {place.name.text for place in served}
    yield from (label for _, label in block.strangers)
    for place in block.places:
        yield from (s[block.station_at] for s in place.strips if place.name.text in names)
    for strip in _strips(block):
        for index, spot in enumerate(strip):
            is_known = index not in block.labels or spot.text in names or mark_of(spot.cell)
            is_figure = may_be_time(spot.cell) or not any(map(str.isalpha, spot.text))
            if is_known or is_figure or label_of(spot.cell)[0]:
                yield spot
