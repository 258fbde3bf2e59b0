"""A timetable as a matrix, which is laid out anew with a row a call and then read like that."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_days
from zuglauf.common.units import DAY, HOUR
from zuglauf.exchange.merging.listed import ListedTrain
from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.tables.heads import Language, language_of
from zuglauf.exchange.tables.table import Layout, Row, Table
from zuglauf.exchange.tables.trains.footnotes import Marked, with_marks_read
from zuglauf.exchange.tables.trains.matrix_layout import (
    TRAIN_KEYS,
    Block,
    Place,
    Spot,
    Strip,
    find_blocks,
    label_of,
    mark_of,
)
from zuglauf.exchange.tables.trains.matrix_texts import spare_texts
from zuglauf.exchange.tables.trains.reader import LIST_COLUMNS, TIME_KEYS, read_trains
from zuglauf.exchange.tables.trains.stated_days import note_unread, take_days_from_titles
from zuglauf.exchange.tables.trains.times import (
    TimeReader,
    is_bar,
    is_clock,
    is_void,
    may_be_time,
    text_of,
)
from zuglauf.exchange.tables.trains.twelve_hours import Reading, check_clock

_KEYS = (
    "train",
    "station",
    "arrival",
    "departure",
    "pass",
    "track",
    "stop",
    "call_note",
    *TRAIN_KEYS,
)
_Call = dict[str, Spot]
_ROWS_TO_TELL = 200
_DOUBTFUL_STEP_S = 6 * HOUR


class _Visit(NamedTuple):
    """A train's cells at a station, as they stand, each with the mark that goes with it."""

    place: Place
    spots: list[tuple[Spot, str]]
    track: Spot | None

    @property
    def times(self) -> list[tuple[Spot, str]]:
        return [each for each in self.spots if not (is_void(each[0].cell) or is_bar(each[0].cell))]

    @property
    def is_blank(self) -> bool:
        cells = (spot.cell for spot, _ in self.spots)
        return not self.times and not any(is_bar(c) or isinstance(c, Marked) for c in cells)


class _Listing(Table):
    """The calls in rows, whose messages name the cells of the matrix. Row 0 has the labels."""

    def __init__(self, calls: list[_Call], labels: _Call, like: Cells, notes: list[str]):
        units = {key: unit for key, spot in labels.items() if (unit := label_of(spot.cell)[1])}
        keys = [key for key in _KEYS if any(key in call for call in calls)]
        usual = {column.key: next(iter(column.units), "") for column in LIST_COLUMNS}
        layout = Layout(-1, {key: (i, units.get(key, usual[key])) for i, key in enumerate(keys)})
        self._calls, self._keys = [(calls[0] if calls else {}) | labels, *calls], keys
        super().__init__(replace(like, rows=[]), LIST_COLUMNS, layout, notes)
        self.rows = [
            Row(self, number, [call[key].cell if key in call else "" for key in keys])
            for number, call in enumerate(calls, 1)
        ]

    def place(self, row_number: int, index: int) -> str:
        call = self._calls[row_number]
        return call.get(self._keys[index], call["station"]).place


def is_matrix(cells: Cells, *, beyond_doubt: bool) -> bool:
    """Whether there are trains with numbers, and times at two stations.

    It is beyond doubt where the numbers are labelled, and arrivals and departures marked.
    """
    for block in find_blocks(with_marks_read(replace(cells, rows=cells.rows[:_ROWS_TO_TELL]))):
        is_marked = block.sides or any(any(place.marks) for place in block.places)
        if beyond_doubt and not ("train" in block.given and is_marked):
            continue
        if all(label_of(place.name.cell)[0] for place in block.places):  # they are a list's heads
            continue
        for number, columns in _trains(block):
            times = [s.cell for v in _visits(block, columns) for s, _ in v.times]
            is_train = "train" in block.given or re.search(r"\d", number.text)
            has_colon = any(":" in str(cell) and is_clock(cell) for cell in times)
            is_numbered = number.text and not is_clock(number.cell) and (is_train or has_colon)
            if is_numbered and len(times) > 1 and any(map(_is_full_time, times)):
                return True
    return False


def read_matrix(cells: Cells, notes: list[str]) -> list[ListedTrain]:
    cells = with_marks_read(cells)
    blocks = find_blocks(cells)
    titles, names, unread = spare_texts(cells, blocks)
    trains: list[ListedTrain] = []
    runs: list[list[Reading]] = []
    above: list[str] = []
    for block, own in zip(blocks, titles, strict=True):
        listed = _read_block(block, cells, notes, runs)
        above = own or above  # a title holds until the next
        take_days_from_titles(listed, [cells.title, *above], _language(block), notes)
        trains += listed
    check_clock(runs, notes, is_matrix=True)
    note_unread(unread, notes)
    if not trains:
        raise ZuglaufError(
            tr(
                "No timetable was found. A matrix has train numbers along one edge, "
                "stations along the other, and times between them."
            )
        )
    trains[0].unread = names
    return trains


def _read_block(
    block: Block, cells: Cells, notes: list[str], readings: list[list[Reading]]
) -> list[ListedTrain]:
    given = dict(block.given)
    left_out = [s.text for strip, label in block.strangers for s in (*block.own(strip), label)]
    for strip in (each for each in block.heads if each is not block.numbers):
        own = block.own(strip)
        if "days" not in given and all(_days_in(spot.text) for spot in own):
            given["days"] = strip, ""
        elif not all(mark_of(spot.cell) for spot in own):
            left_out += [spot.text for spot in own]
    runs, blanks = [], []
    for number, columns in _trains(block):
        visits = _visits(block, columns)
        timed = [index for index, visit in enumerate(visits) if visit.times]
        if not number.text and _has_clock(visits):
            if _is_distance(visits):
                continue
            raise ZuglaufError(f"{number.place}: {tr('These times have no train number.')}")
        has_figures = any(may_be_time(spot.cell) for visit in visits for spot, _ in visit.times)
        if number.text and has_figures and (len(timed) > 1 or _has_clock(visits)):
            calls = _in_running_order(visits[timed[0] : timed[-1] + 1], number, notes)
            calls[0]["train"] = number
            for key in given.keys() & TRAIN_KEYS:
                spots = [given[key][0][i] for i in columns if not is_void(given[key][0][i].cell)]
                calls[0].update({key: spots[0]} if spots else {})
            runs.append(calls)
            blanks.append({visit.place.name.place for visit in visits if visit.is_blank})
        elif number.text:
            left_out.append(number.text)
    if left_out:
        notes.append(Loss(tr("{what} was left out.", what=some_of(f"“{x}”" for x in left_out))))
    labels = {
        key: strip[index]
        for key, (strip, _) in given.items()
        for index in block.labels
        if label_of(strip[index].cell)[0] == key
    }
    table = _Listing([call for run in runs for call in run], labels, cells, notes)
    table.language = _language(block)
    rows = iter(table.rows)
    trains = read_trains(table, [[next(rows) for _ in run] for run in runs], readings)
    for train, places in zip(trains, blanks, strict=True):
        train.in_matrix = True
        for call in train.calls:
            call.is_blank = call.place in places and not call.is_timed
    return trains


def _has_clock(visits: list[_Visit]) -> bool:
    return any(is_clock(spot.cell) for visit in visits for spot, _ in visit.times)


def _is_distance(visits: list[_Visit]) -> bool:
    """Whether the cells are distances and no train's times.

    Kilometres without a head begin at nought, or have figures that no time has.
    """
    texts = [spot.text for visit in visits for spot, _ in visit.times]
    is_odd = (re.fullmatch(r"0([.,]0*)?|\d+[.,](\d|[6-9]\d|\d{3})", text) for text in texts)
    return all(re.fullmatch(r"[\d.,]+", text) for text in texts) and any(is_odd)


def _language(block: Block) -> Language | None:
    return language_of(list(_labels(block)))


def _labels(block: Block) -> Iterator[str]:
    """The words that tell the table's language: not the stations' names."""
    strips = [*block.heads, *(strip for strip, _ in block.given.values())]
    yield from (strip[index].text for strip in strips for index in block.labels)
    yield from (spot.text for spot in block.sides or ())
    for strip in (strip for place in block.places for strip in place.strips):
        yield from {strip[i].text for i in block.labels if mark_of(strip[i].cell)}


def _days_in(text: str) -> int:
    """The days that a text names in either language, or else 0."""
    for language in ("en", "de"):
        with suppress(ZuglaufError):
            return parse_days(text, language)
    return 0


def _trains(block: Block) -> Iterator[tuple[Spot, list[int]]]:
    """Each number, and where its times stand: in one place, or beneath “arr”, “pass” and “dep”."""
    first = block.places[0].strips[0]
    numbers: Strip = block.numbers or [spot._replace(cell="") for spot in first]
    sides = [mark_of(spot.cell) for spot in block.sides or ()]
    taken = set(block.labels)
    for index, number in enumerate(numbers):
        if index in taken:
            continue
        columns = [index]
        for ahead in range(index + 1, min(index + 3, len(sides))):
            marks, beside = sides[index : ahead + 1], numbers[ahead]
            is_other = number.text and beside.text not in ("", number.text)
            if ahead in taken or is_other or len(set(marks) - {""}) < len(marks):
                break
            columns.append(ahead)
            number = number if number.text else beside
        taken.update(columns)
        yield number, columns


def _visits(block: Block, columns: list[int]) -> list[_Visit]:
    sides = [mark_of(block.sides[index].cell) if block.sides else "" for index in columns]
    return [
        _Visit(
            place,
            [
                (strip[index], mark if mark == "pass" else side or mark)
                for strip, mark in zip(place.strips, place.marks, strict=True)
                for index, side in zip(columns, sides, strict=True)
            ],
            place.tracks[columns[0]] if place.tracks else None,
        )
        for place in block.places
    ]


def _call(visit: _Visit, *, mirrored: bool) -> _Call:
    """A train's visit as a call.

    To a train that is read upwards, the lower of a station's two rows may be the arrival.
    """
    name, times = visit.place.name, visit.times
    call = {"station": name} | ({"track": visit.track} if visit.track and times else {})
    for spot, _ in visit.spots:
        if isinstance(spot.cell, Marked) and spot.cell.on_request:
            call["stop"] = spot._replace(cell="request")
        elif isinstance(spot.cell, Marked):
            call["call_note"] = spot._replace(cell=spot.cell.note)
    if not times:
        return call | {"departure": visit.spots[0][0]._replace(cell="|")}
    if passes := [spot for spot, mark in times if mark == "pass"]:
        call["pass"] = passes[0]
    if len(times) > 2 and len(passes) != 1:
        raise ZuglaufError(f"{times[2][0].place}: {tr('A call has no more than two times.')}")
    spots = [each for each in visit.spots if each[1] != "pass"]
    marks = [mark for _, mark in spots]
    if len(marks) == 2 and set(marks) != {"arrival", "departure"}:
        marks = ["arrival", "departure"]
    if mirrored and len(visit.place.marks) - visit.place.marks.count("pass") == 2:
        marks.reverse()
    for (spot, _), mark in zip(spots, marks, strict=True):
        if not is_void(spot.cell):
            call[mark or "departure"] = spot
    return call


def _cells(calls: list[_Call]) -> list[Cell]:
    return [call[key].cell for call in calls for key in TIME_KEYS if key in call]


def _steps_s(cells: Sequence[Cell]) -> list[int]:
    """The steps from each time to the next. One that cannot be read counts as two days."""
    reader = TimeReader([cells], [])
    times: list[int] = []
    unread = []
    for cell in cells:
        try:
            time_s = reader.read(cell, times[-1] if times else None).seconds
            times += [] if time_s is None else [time_s]
        except ZuglaufError:
            unread.append(2 * DAY)
    return unread + [(ahead - here) % DAY for here, ahead in pairwise(times)]


def _is_full_time(cell: Cell) -> bool:
    return is_clock(cell) or bool(re.fullmatch(r"[0-2]?\d[0-5]\d", text_of(cell)))


def _in_running_order(visits: list[_Visit], number: Spot, notes: list[str]) -> list[_Call]:
    """A train's visits, in the direction in which its times make the shorter journey."""
    down = [_call(visit, mirrored=False) for visit in visits]
    mirrored = [_call(visit, mirrored=True) for visit in reversed(visits)]
    ways = [down, mirrored, down[::-1]]
    if "arrival" in down[0] and "departure" not in down[0] and "departure" in down[-1]:
        ways = [down[::-1], down, [_call(visit, mirrored=True) for visit in visits]]
    calls = min(ways, key=lambda way: sum(_steps_s(_cells(way))))
    if any(_DOUBTFUL_STEP_S < step_s < DAY for step_s in _steps_s(_cells(calls))):
        note = tr(
            "Train {number} was taken to run from {origin} to {destination}. Check its times.",
            number=number.text,
            origin=calls[0]["station"].text,
            destination=calls[-1]["station"].text,
        )
        notes.append(Loss(note))
    return calls
