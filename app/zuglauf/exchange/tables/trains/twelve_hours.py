"""Telling a timetable on the twelve-hour clock, whose afternoon would be read as the night."""

import re
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import HOUR
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.table import Row

_PAST_NOON_S = 8 * HOUR  # going back so far is going on by no more than four hours
_OUT_OF_ORDER_S = 3 * HOUR
_SMALL_HOURS_S = 5 * HOUR


class Reading(NamedTuple):
    """A time as it was read, and its cell."""

    seconds: int
    row: Row
    key: str

    @property
    def text(self) -> str:
        return self.row.text(self.key)

    @property
    def shows_full_day(self) -> bool:
        """Whether it leaves no doubt of the half of the day, as 0.15, 13.00, 06.00 or “am”.

        A workbook adds the nought to 06:00:00 by itself.
        """
        hour = self.seconds // HOUR
        if (bare := re.fullmatch(r"\D?(\d\d?)\D?", self.text)) and int(bare[1]) != hour:
            return False  # minutes
        is_marked = re.search(r"^0\d[.:/]?\d\d(?!:00)|[ap]\.?m", self.text, re.IGNORECASE)
        return not 1 <= hour <= 12 or bool(is_marked)


def check_clock(runs: list[list[Reading]], notes: list[str], *, is_matrix: bool) -> None:
    """Refuse signs of the twelve-hour clock, and warn where the trains may just be out of order.

    A matrix has its trains in the order of the day, and may have had one turned round.
    """
    if any(reading.shows_full_day for run in runs for reading in run):
        return
    for here, ahead in (pair for run in runs for pair in pairwise(run)):
        back_s = here.seconds - ahead.seconds
        if (abs(back_s) if is_matrix else back_s) >= _PAST_NOON_S:
            raise ZuglaufError(_doubt(ahead if back_s > 0 else here))
    starts = [run[0] for run in runs if run]
    fallen = [b for a, b in pairwise(starts) if a.seconds - b.seconds > _OUT_OF_ORDER_S]
    if at_night := [start for start in fallen if start.seconds < _SMALL_HOURS_S]:
        if is_matrix:
            raise ZuglaufError(_doubt(at_night[0]))
        notes.append(Loss(_doubt(at_night[0])))
        return
    latest: dict[str, int] = {}  # by origin: the other direction begins the day anew
    for start in starts:
        origin = start.row.text("station")
        if latest.get(origin, 0) - start.seconds > _OUT_OF_ORDER_S:
            notes.append(Loss(_doubt(start)))
            return
        latest[origin] = start.seconds


def _doubt(reading: Reading) -> str:
    cause = tr(
        "“{text}” may be on the twelve-hour clock. Times count from 0 to 24: "
        "write 13:20 for the afternoon, and 1:20 am for the night.",
        text=reading.text,
    )
    return f"{reading.row.place(reading.key)}: {cause}"
