"""Finding the parts of a timetable that is a matrix: stations one way, and trains the other."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.syntax.limits import check_extent
from zuglauf.exchange.tables.table import Column, heads, match_head
from zuglauf.exchange.tables.trains.operation import TRAIN_OPERATION_KEYS
from zuglauf.exchange.tables.trains.reader import TRAIN_COLUMNS
from zuglauf.exchange.tables.trains.times import is_bar, is_clock, is_void, may_be_time, text_of

_MARK = (
    r"(?:(an|ank|ankunft|arr|arrive|arrival|a)|(ab|abf|abfahrt|dep|depart|departure|d)"
    r"|(pass|passes|passing|[Dd]urchf|[Dd]urchfahrt|durch))\.?"
)
_MARK_ALONE = re.compile(_MARK, re.IGNORECASE)
# Beside a name only in small letters, or “Block A” would be an arrival.
_MARK_AFTER = re.compile(rf"(?P<name>.+?),? \(?{_MARK}\)?")
_MARK_BEFORE = re.compile(r"(?:(an|arr)|(ab|dep))\.? (?P<name>.+)")
_TRAIN_NUMBER = re.compile(r"(?!\d+[.,]\d+$).*\d.*")
DITTO = ("", '"', "„", "”", "“", "〃", "do.", "dto.")
_LABELS = (
    Column("train", heads("nr no trainid headcode reportingnumber trains zuege")),
    Column("station", heads("stations bahnhoefe location")),
    Column("days", heads("daysrun daysofoperation runs verkehrt")),
    Column("track", heads("platform plat bahnsteig")),
    Column("km", heads("km kilometer kilometre chainage miles mileage mch distance entfernung")),
    *TRAIN_COLUMNS,
)
TRAIN_KEYS = (
    "category",
    "locomotive",
    "load_t",
    "days",
    "brake_percent",
    "note",
    *TRAIN_OPERATION_KEYS,
)
_LONGEST_HEAD = 12  # a longer text that stands alone is a title
_EMPTY: Cell = ""


class Spot(NamedTuple):
    """A cell and where it stands in the file, counted from 1."""

    cell: Cell
    row: int
    column: int

    @property
    def text(self) -> str:
        return text_of(self.cell)

    @property
    def place(self) -> str:
        return tr("row {row}, column {column}", row=self.row, column=self.column)


Strip = list[Spot]  # a row; or a column, where the stations run across


@dataclass
class Place:
    """A station, with a strip of times or one each for arrival and departure."""

    name: Spot
    strips: list[Strip]
    marks: list[str]  # "arrival", "departure", "pass" or "" for each
    tracks: Strip | None = None


@dataclass
class Block:
    """Trains that share their heads and their list of stations."""

    labels: set[int]  # the places in a strip that belong to no train
    station_at: int
    heads: list[Strip] = field(default_factory=list)  # without a label of their own
    given: dict[str, tuple[Strip, str]] = field(default_factory=dict)  # with the unit, by key
    sides: Strip | None = None  # “arr” and “dep” beneath the numbers
    places: list[Place] = field(default_factory=list)
    strangers: list[tuple[Strip, Spot]] = field(default_factory=list)  # not understood; its label

    @property
    def numbers(self) -> Strip | None:
        if "train" in self.given:
            return self.given["train"][0]
        return max(self.heads, key=self._numbered, default=None)

    def _numbered(self, strip: Strip) -> int:
        return len({spot.text for spot in self.own(strip) if re.search(r"\d", spot.text)})

    def own(self, strip: Strip) -> list[Spot]:
        """The trains' cells that hold something."""
        return [s for i, s in enumerate(strip) if i not in self.labels and not is_void(s.cell)]


def mark_of(cell: Cell) -> str:
    found = _MARK_ALONE.fullmatch(str(cell))
    return "" if not found else "arrival" if found[1] else "departure" if found[2] else "pass"


def label_of(cell: Cell) -> tuple[str, str]:
    """The key and unit that a label names, if any."""
    found = match_head(str(cell)[:80], _LABELS)
    return (found[0].key, found[1]) if found else ("", "")


def find_blocks(cells: Cells) -> list[Block]:
    """A matrix's blocks: stations down, or across if numbers and names look more like it."""
    width = max(map(len, cells.rows), default=0)
    check_extent(width * len(cells.rows), 0)
    rows = [
        [Spot(cell, number, i) for i, cell in enumerate(row + [_EMPTY] * (width - len(row)), 1)]
        for number, row in enumerate(cells.rows, 1)
        if not (row and str(row[0]).startswith("# ") and not any(map(is_clock, row)))
    ]
    rows = [row for row in rows if not all(re.fullmatch(":?---+:?|", s.text) for s in row)]
    down = _blocks(rows)
    across = [
        block
        for part in _parts(rows)
        for block in _blocks([list(column) for column in zip(*part, strict=True)])
    ]
    return max(down, across, key=_likeness)


def _likeness(blocks: list[Block]) -> float:
    """How well the names suit this way of reading.

    Trains have figures in their names, and stations seldom have.
    """
    numbers = [s.text for b in blocks for s in b.own(b.numbers or [])]
    names = [place.name.text for block in blocks for place in block.places]
    if not numbers or len(names) < 2:
        return -9

    def share(holds: Callable[[str], object], texts: list[str]) -> float:
        return sum(bool(holds(text)) for text in texts) / len(texts)

    return (
        share(_TRAIN_NUMBER.fullmatch, numbers)
        - share(re.compile(r"\d").search, names) / 2
        - 2 * share(is_clock, numbers + names)
        - 2 * share(lambda name: name.islower() and mark_of(name), names)
        + any("train" in block.given for block in blocks)
        + sum(key in blocks[0].given for key in TRAIN_KEYS) / 4
    )


def _parts(rows: list[Strip]) -> Iterator[list[Strip]]:
    """With a row a train: the tables that stand under each other, without their titles."""
    part: list[Strip] = []
    has_times = False
    for row in rows:
        filled = [spot.cell for spot in row if spot.cell != ""]
        if len(set(filled)) < 2:
            continue
        words = {c for c in filled if not (may_be_time(c) or is_void(c) or is_bar(c) or mark_of(c))}
        is_head = label_of(filled[0])[0] in ("train", "station", "km") or (
            not row[0].text and len(words) > 1 and not any(map(may_be_time, filled))
        )
        if has_times and is_head:
            yield part
            part, has_times = [], False
        part.append(row)
        has_times = has_times or (not is_head and any(map(may_be_time, filled)))
    if part:
        yield part


def _label_places(strips: list[Strip]) -> tuple[int, list[int], set[int]] | None:
    """Where in a strip the station stands, where “arr” and “dep”, and all that is no train's."""
    names: Counter[int] = Counter()
    marks: Counter[int] = Counter()
    times: Counter[int] = Counter()
    headed: dict[int, str] = {}
    for strip in strips:
        filled = [(i, spot.cell) for i, spot in enumerate(strip) if not is_void(spot.cell)]
        timed = [i for i, cell in filled if may_be_time(cell) or is_bar(cell)]
        has_clock = any(is_clock(cell) for _, cell in filled)
        for index, cell in filled:
            if not has_clock and (key := label_of(cell)[0]) in ("station", "km"):
                headed.setdefault(index, key)
            elif index in timed:
                times[index] += 1
            elif timed:
                # “A” and “D” may be stations.
                (marks if mark_of(cell) and cell not in ("A", "D") else names)[index] += 1
    stations = [i for i, key in headed.items() if key == "station" and names[i] + times[i]]
    if not (found := stations or sorted(names, key=lambda i: (times[i] - names[i], i))):
        return None
    at = min(found) if stations else found[0]
    sides = [i for i in marks if i != at and marks[i] > times[i] / 2]
    again = {i for i in names if names[i] > 1 and all(s[i].cell == s[at].cell for s in strips[-2:])}
    return at, sorted(sides, key=lambda i: (abs(i - at), i)), {at, *sides, *headed, *again}


def _blocks(strips: list[Strip]) -> list[Block]:
    if not (found := _label_places(strips)):
        return []
    at, sides, labels = found
    blocks = [Block(labels, at)]
    leading: list[str] = []  # what the first block has above its stations
    for strip in strips:
        block = blocks[-1]
        own = [spot.cell for spot in block.own(strip)]
        label = next((strip[i] for i in (at, *sorted(labels)) if strip[i].text), strip[at])
        mark = next(filter(None, (mark_of(strip[i].cell) for i in sides)), "")
        key, unit = label_of(label.cell)
        is_alone = len({spot.cell for spot in strip} - {""}) < 2
        if is_alone and not (mark or any(map(may_be_time, own))) and _is_title(block, strip):
            continue
        if key in block.given and key not in ("train", *leading[:1]):
            key = ""  # a station of that name
        is_timed = bool(mark) or any(_is_surely_timed(cell, key) for cell in own)
        if not is_timed and not (key or mark) and any(map(may_be_time, own)):
            # Bare figures: times, unless they are the numbers at the head of a block.
            is_timed = bool(strip[at].text) or _follows(block, strip)
            is_timed = is_timed and bool(block.heads or "train" in block.given)
        is_timed = is_timed and (bool(mark) or key not in TRAIN_OPERATION_KEYS)
        if is_timed or (block.places and strip[at].text and not (own or key)):
            _add_times(block, strip, mark)
        elif key == "track" and block.places:
            block.places[-1].tracks = strip
        elif own:
            is_head = key in ("train", "station", "km") or not label.text
            if block.places and (is_head or key in leading):
                blocks.append(block := Block(labels, at))
            if len(blocks) == 1 and not block.places and key:
                leading.append(key)
            if all(map(mark_of, own)) and (is_head or key in ("arrival", "departure")):
                block.sides = strip
            elif key in ("train", *TRAIN_KEYS) and key not in block.given:
                block.given[key] = strip, unit
            elif is_head or not (block.numbers or block.places or key):
                block.heads.append(strip)
            elif block.places and not key:
                _add_times(block, strip, mark)  # reading them says what is wrong
            else:
                block.strangers.append((strip, label))
    for block in blocks:
        block.places = list(_joined(block.places))
    return [block for block in blocks if block.places]


def _is_surely_timed(cell: Cell, key: str) -> bool:
    if key == "load_t" and re.fullmatch(r"[1-9][\d.,]*", str(cell)):
        return False
    return is_bar(cell) or is_clock(cell) or bool(re.fullmatch(r"0\d+", str(cell)))


def _is_title(block: Block, strip: Strip) -> bool:
    """Whether a strip with one text is a title.

    Above the trains' times alone it may be a number or days.
    """
    own = block.own(strip)
    return not own or bool(strip[block.station_at].text) or len(own[0].text) > _LONGEST_HEAD


def _follows(block: Block, strip: Strip) -> bool:
    """Whether a strip without a name is the second of the station just before it."""
    if not block.places or block.places[-1].marks != ["arrival"]:
        return False
    before = block.places[-1].strips[-1][0]
    return strip[0].row + strip[0].column == before.row + before.column + 1


def _add_times(block: Block, strip: Strip, mark: str) -> None:
    name = strip[block.station_at]
    found = _MARK_AFTER.fullmatch(name.text) or _MARK_BEFORE.fullmatch(name.text)
    if found and not mark:
        mark = mark_of(next(word for word in found.groups() if word and word != found["name"]))
        name = name._replace(cell=found["name"])
    elif not mark and name.text.islower() and block.places and (mark := mark_of(name.cell)):
        name = name._replace(cell="")
    if name.text in DITTO and block.places:
        name = name._replace(cell=block.places[-1].name.cell)
    block.places.append(Place(name, [strip], [mark]))


def _joined(places: list[Place]) -> Iterator[Place]:
    """The places, with neighbours of one name as one station, unless both have the same mark."""
    for _, group in groupby(places, key=lambda place: place.name.cell):
        first, *others = group
        for other in others:
            marks = first.marks + other.marks
            is_repeated = other.marks[0] and other.marks[0] in first.marks
            if len(marks) - marks.count("pass") > 2 or is_repeated:
                yield first
                first = other
            else:
                first.strips += other.strips
                first.marks += other.marks
                first.tracks = other.tracks or first.tracks
        yield first
