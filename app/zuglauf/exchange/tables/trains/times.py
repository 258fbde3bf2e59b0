"""The times in a table, where a cell's meaning may depend on the cells around it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_duration, parse_time, parse_time_or_pass
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.exchange.syntax.cells import Cell
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.table import FILLERS, Row, Table

_DATE = re.compile(r"^\d{1,4}[-./]\d\d?[-./]\d{2,4}[ T]+")
_DAY_PART = re.compile(r"([01]|\d{5})[.,]\d{3,}")  # with a date, the days since 1900 are in front
_MINUTES = re.compile(r"(?P<mark>[:./]?) ?(?P<minutes>[0-5]?\d)(?P<rest> ?[½¼¾]|[.,]\d)?")
_BAR = re.compile("[|¦│┃↓↑]")
_DOTS = re.compile(r"[.·…\s]+")
_SURE_HOUR_S, _SURE_MINUTES_S = 2 * HOUR, 6 * HOUR  # steps, were a whole number an hour


class Time(NamedTuple):
    """What a cell says of a time: when, if at all, and whether the train passes."""

    seconds: int | None = None
    passes: bool = False


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def is_bar(cell: Cell) -> bool:
    return bool(_BAR.fullmatch(str(cell)))


def is_void(cell: Cell) -> bool:
    """Whether a cell is empty, or filled with dots or a dash to lead the eye."""
    return isinstance(cell, str) and (cell.lower() in FILLERS or bool(_DOTS.fullmatch(cell)))


def is_clock(cell: Cell) -> bool:
    """Whether a cell is hours and minutes with a mark between them, or a part of a day."""
    text = _DATE.sub("", text_of(cell))
    if text.isdigit() or not text[:1].isdigit():
        return False
    if isinstance(cell, float) or _DAY_PART.fullmatch(text):
        return True
    with suppress(ZuglaufError):
        parse_time(text)
        return True
    return False


def may_be_time(cell: Cell) -> bool:
    text = text_of(cell)
    return bool(re.fullmatch(r"\d{1,4}", text) or _MINUTES.fullmatch(text)) or is_clock(cell)


def _is_whole(cell: Cell) -> bool:
    return isinstance(cell, float) and cell.is_integer()


def _steps(runs: Sequence[Sequence[Cell]]) -> Iterator[tuple[int, int, Cell, Cell]]:
    """Each typed number as hours and minutes, after the one before it in its train."""
    for run in runs:
        before: tuple[int, Cell] | None = None
        for cell in run:
            with suppress(ZuglaufError):
                time_s = parse_time(f"{cell:.2f}" if isinstance(cell, float) else cell)
                if before:
                    yield before[0], time_s, before[1], cell
                before = time_s, cell


class TimeReader:
    """Reads the times of one table.

    A bare number is a part of a day, a typed 8.05 or 0805, or minutes. All the times tell which.
    `runs` are the cells of each train, in running order.
    """

    def __init__(self, runs: Sequence[Sequence[Cell]], notes: list[str]) -> None:
        cells = [cell for run in runs for cell in run]
        numbers = [cell for cell in cells if isinstance(cell, float)]
        self._in_day_parts = any(_DAY_PART.fullmatch(str(cell)) for cell in cells)
        self._in_four_digits = any(each >= 100 and each.is_integer() for each in numbers)
        self._with_point = any(2 <= each < 48 and each % 1 for each in numbers) or (
            any(2 <= each < 48 for each in numbers) and not any(map(is_clock, cells))
        )
        self._whole_is_minutes: bool | None = True
        if self._with_point and not (self._in_day_parts or self._in_four_digits):
            self._whole_is_minutes = self._judge_whole_numbers(runs, numbers, notes)

    @staticmethod
    def _judge_whole_numbers(
        runs: Sequence[Sequence[Cell]], numbers: list[float], notes: list[str]
    ) -> bool | None:
        """Tell what whole numbers mean.

        A workbook keeps both 15.00 and a bare 15 as the number 15. None: it cannot be told.
        """
        if any(each >= 48 for each in numbers):
            return True
        steps = list(_steps(runs))
        wholes = [step for step in steps if _is_whole(step[3])]
        if not wholes or any(a // HOUR == b // HOUR and b % HOUR for a, b, _, _ in steps):
            return False  # it writes an hour out again
        longest_s = max((b - a) % DAY for a, b, _, _ in wholes)
        in_a_row = any(_is_whole(before) for _, _, before, _ in wholes)
        if longest_s > _SURE_MINUTES_S:
            notes.append(Loss(tr("Whole numbers among the times were read as minutes.")))
            return True
        if longest_s > _SURE_HOUR_S and in_a_row:
            return None
        notes.append(Loss(tr("Whole numbers among the times were read as full hours.")))
        return False

    def read(self, cell: Cell, before_s: int | None) -> Time:
        """Read a cell's time.

        `before_s` is the train's last time, whose hour goes with bare minutes.
        """
        if is_void(cell) or is_bar(cell):
            return Time(None, is_bar(cell))
        text = text_of(cell)
        if self._in_day_parts and re.fullmatch(r"([01]|\d{5})([.,]\d+)?", text):
            days = float(text.replace(",", "."))
            return Time(round((days if days < 2 else days % 1) * DAY))
        minutes = _MINUTES.fullmatch(text)
        if minutes and before_s is not None and self._is_minutes(cell, before_s):
            rest = (minutes["rest"] or "").replace(".", ",")
            past_s = parse_time(f"0:{minutes['minutes']:0>2}{rest}")
            return Time(before_s + (past_s - before_s) % HOUR, minutes["mark"] == "/")
        if not isinstance(cell, float) or cell != round(cell, 2):
            return Time(*parse_time_or_pass(_DATE.sub("", text)))
        if self._in_four_digits and cell.is_integer():
            return Time(parse_time(f"{cell:04.0f}"))
        if not self._with_point and not 2 <= cell < 48:
            raise ZuglaufError(
                tr("“{text}” may be a time or a part of a day. Write it like 0:30.", text=text)
            )
        return Time(parse_time(f"{cell:.2f}"))

    def _is_minutes(self, cell: Cell, before_s: int) -> bool:
        if isinstance(cell, str):  # 6.1 is a time that lost its nought, unless 6 is no near hour
            hours = re.fullmatch(r"(\d+)[.,]\d", cell)
            return not hours or (int(hours[1]) - before_s // HOUR) % 24 > _SURE_MINUTES_S // HOUR
        if not cell.is_integer():
            return False
        if self._in_four_digits:  # 0015 is kept as 15
            return (round(cell) * MINUTE - before_s) % DAY > _SURE_MINUTES_S
        if self._whole_is_minutes is None:
            raise ZuglaufError(
                tr("“{text}” may be an hour or minutes. Write it like 6:15.", text=text_of(cell))
            )
        return self._whole_is_minutes


def dwells(table: Table) -> dict[int, int | None]:
    """The dwells, by row number.

    A spreadsheet makes 01:30:00 of a typed 1:30, which means 90 seconds.
    """
    found = (re.fullmatch(r"(\d\d):(\d\d):(\d\d)", row.text("dwell_min")) for row in table.rows)
    clocks = [[int(part) for part in each.groups()] for each in found if each]
    is_shifted = not any(seconds for _, _, seconds in clocks) and (
        any(hours for hours, _, _ in clocks) or all(m in (0, 15, 20, 30, 45) for _, m, _ in clocks)
    )
    shifted: list[Row] = []

    def read(row: Row) -> int | None:
        if is_shifted and re.fullmatch(r"(?!00:00)\d\d:\d\d:00", row.text("dwell_min")):
            shifted.append(row)
            return row.read("dwell_min", lambda text: parse_duration(text.removesuffix(":00")))
        return row.read("dwell_min", parse_duration)

    by_row = {row.number: read(row) for row in table.rows}
    if shifted:
        note = tr(
            "{place}: Dwells like “{text}” were read as minutes and seconds: {seconds} s.",
            place=shifted[0].place("dwell_min"),
            text=shifted[0].text("dwell_min"),
            seconds=by_row[shifted[0].number],
        )
        table.notes.append(Loss(note))
    return by_row
