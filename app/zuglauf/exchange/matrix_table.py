"""A timetable as a matrix, which is laid out anew with a row a call and then read like that."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, parse_days
from zuglauf.common.units import DAY, HOUR
from zuglauf.exchange.cells import Cell, Cells
from zuglauf.exchange.matrix_layout import (
    LONGEST_HEAD,
    TRAIN_KEYS,
    Block,
    Place,
    Spot,
    Strip,
    find_blocks,
    label_of,
    mark_of,
)
from zuglauf.exchange.notes import Loss
from zuglauf.exchange.table import Layout, Row, Table
from zuglauf.exchange.table_heads import language_of
from zuglauf.exchange.table_times import TimeReader, is_bar, is_clock, is_void, may_be_time, text_of
from zuglauf.exchange.timetables import ListedTrain, some_of
from zuglauf.exchange.trains_table import TRAIN_COLUMNS, read_trains

_KEYS = ("train", "station", "arrival", "departure", "track", *TRAIN_KEYS)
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


class _Listing(Table):
    """The calls in rows, whose messages name the cells of the matrix."""

    def __init__(self, calls: list[_Call], units: dict[str, str], like: Cells, notes: list[str]):
        keys = [key for key in _KEYS if any(key in call for call in calls)]
        usual = {column.key: next(iter(column.units), "") for column in TRAIN_COLUMNS}
        layout = Layout(-1, {key: (i, units.get(key, usual[key])) for i, key in enumerate(keys)})
        self._calls, self._keys = calls, keys
        super().__init__(replace(like, rows=[]), TRAIN_COLUMNS, layout, notes)
        self.rows = [
            Row(self, number, [call[key].cell if key in call else "" for key in keys])
            for number, call in enumerate(calls)
        ]

    def place(self, row_number: int, index: int) -> str:
        call = self._calls[row_number]
        return call.get(self._keys[index], call["station"]).place


def is_matrix(cells: Cells, *, beyond_doubt: bool) -> bool:
    """Whether there are trains with numbers, and times at two stations.

    It is beyond doubt where the numbers are labelled, and arrivals and departures marked.
    """
    for block in find_blocks(replace(cells, rows=cells.rows[:_ROWS_TO_TELL])):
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
    trains = [train for block in find_blocks(cells) for train in _read_block(block, cells, notes)]
    if not trains:
        raise ZuglaufError(
            tr(
                "No timetable was found. A matrix has train numbers along one edge, "
                "stations along the other, and times between them."
            )
        )
    if any(train.days == EVERY_DAY for train in trains) and (titles := list(_day_titles(cells))):
        note = tr(
            "A title's days were left out: {names}. Give the trains a row “Days”.",
            names=some_of(titles),
        )
        notes.append(Loss(note))
    return trains


def _day_titles(cells: Cells) -> Iterator[str]:
    """A title like “Mondays to Fridays” does not say which of the trains below it speaks of."""
    for row in cells.rows:
        if len(texts := {str(cell) for cell in row} - {""}) == 1:
            (text,) = texts
            is_title = row[0] != "" or len(text) > LONGEST_HEAD
            if is_title and _days_in(text) not in (0, EVERY_DAY):
                yield text


def _read_block(block: Block, cells: Cells, notes: list[str]) -> list[ListedTrain]:
    given = dict(block.given)
    left_out = [spot.text for spot in block.strangers]
    for strip in (each for each in block.heads if each is not block.numbers):
        own = block.own(strip)
        if "days" not in given and all(_days_in(spot.text) for spot in own):
            given["days"] = strip, ""
        elif not all(mark_of(spot.cell) for spot in own):
            left_out += [spot.text for spot in own]
    runs = []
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
        elif number.text:
            left_out.append(number.text)
    if left_out:
        notes.append(Loss(tr("{what} was left out.", what=some_of(f"“{x}”" for x in left_out))))
    units = {key: unit for key, (_, unit) in given.items() if unit}
    table = _Listing([call for run in runs for call in run], units, cells, notes)
    table.language = language_of(list(_labels(block)))
    rows = iter(table.rows)
    return read_trains(table, [[next(rows) for _ in run] for run in runs])


def _has_clock(visits: list[_Visit]) -> bool:
    return any(is_clock(spot.cell) for visit in visits for spot, _ in visit.times)


def _is_distance(visits: list[_Visit]) -> bool:
    """Kilometres without a head begin at nought, or have figures that no time has."""
    texts = [spot.text for visit in visits for spot, _ in visit.times]
    is_odd = (re.fullmatch(r"0([.,]0*)?|\d+[.,](\d|[6-9]\d|\d{3})", text) for text in texts)
    return all(re.fullmatch(r"[\d.,]+", text) for text in texts) and any(is_odd)


def _labels(block: Block) -> Iterator[str]:
    """The words that tell the table's language: not the stations' names."""
    strips = [*block.heads, *(strip for strip, _ in block.given.values())]
    yield from (strip[index].text for strip in strips for index in block.labels)
    yield from (spot.text for spot in block.sides or ())
    for strip in (strip for place in block.places for strip in place.strips):
        yield from {strip[i].text for i in block.labels if mark_of(strip[i].cell)}


def _days_in(text: str) -> int:
    """0 if it names none in either language."""
    for language in ("en", "de"):
        with suppress(ZuglaufError):
            return parse_days(text, language)
    return 0


def _trains(block: Block) -> Iterator[tuple[Spot, list[int]]]:
    """Each number, and where its times stand: in one place, or in two beneath “arr” and “dep”."""
    first = block.places[0].strips[0]
    numbers: Strip = block.numbers or [spot._replace(cell="") for spot in first]
    sides = [mark_of(spot.cell) for spot in block.sides or ()]
    taken = set(block.labels)
    for index, number in enumerate(numbers):
        if index in taken:
            continue
        columns = [index]
        if set(sides[index : index + 2]) == {"arrival", "departure"} and index + 1 not in taken:
            beside = numbers[index + 1]
            if not number.text or beside.text in ("", number.text):
                columns.append(index + 1)
                number = number if number.text else beside
        taken.update(columns)
        yield number, columns


def _visits(block: Block, columns: list[int]) -> list[_Visit]:
    sides = [mark_of(block.sides[index].cell) if block.sides else "" for index in columns]
    return [
        _Visit(
            place,
            [
                (strip[index], side or mark)
                for strip, mark in zip(place.strips, place.marks, strict=True)
                for index, side in zip(columns, sides, strict=True)
            ],
            place.tracks[columns[0]] if place.tracks else None,
        )
        for place in block.places
    ]


def _call(visit: _Visit, *, mirrored: bool) -> _Call:
    """To a train that is read upwards, the lower of a station's two rows may be the arrival."""
    name, times = visit.place.name, visit.times
    call = {"station": name} | ({"track": visit.track} if visit.track and times else {})
    if len(times) > 2:
        raise ZuglaufError(f"{times[2][0].place}: {tr('A call has no more than two times.')}")
    if not times:
        return call | {"departure": visit.spots[0][0]._replace(cell="|")}
    marks = [mark for _, mark in visit.spots]
    if len(marks) == 2 and set(marks) != {"arrival", "departure"}:
        marks = ["arrival", "departure"]
    if mirrored and len(visit.place.strips) == 2:
        marks.reverse()
    for (spot, _), mark in zip(visit.spots, marks, strict=True):
        if not is_void(spot.cell):
            call[mark or "departure"] = spot
    return call


def _cells(calls: list[_Call]) -> list[Cell]:
    return [call[key].cell for call in calls for key in ("arrival", "departure") if key in call]


def _steps_s(cells: Sequence[Cell]) -> list[int]:
    """From each time to the next. One that cannot be read counts as two days."""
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
    """A train runs the way in which its times make the shorter journey."""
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
