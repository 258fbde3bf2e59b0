"""Trains as a table: a row a call, in running order."""

import re
from collections.abc import Callable
from itertools import zip_longest

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    EVERY_DAY,
    parse_days,
    parse_duration,
    parse_number,
    parse_time,
    parse_yes,
)
from zuglauf.common.units import DAY
from zuglauf.exchange.line_table import STATION_HEADS
from zuglauf.exchange.notes import Loss
from zuglauf.exchange.table import Column, Row, Table, heads
from zuglauf.exchange.timetables import ListedCall, ListedTrain
from zuglauf.exchange.vehicle_tables import LOAD_HEADS, LOAD_UNITS
from zuglauf.model.train import Load

TRAIN_COLUMNS = (
    Column("train", heads("train trainnumber trainno number zug zugnummer zugnr")),
    Column("category", heads("category gattung zuggattung")),
    Column("locomotive", heads("locomotive loco engine lok lokomotive triebfahrzeug tfz")),
    Column("load_t", LOAD_HEADS, LOAD_UNITS),
    Column("days", heads("days verkehrstage tage")),
    Column("station", tuple(head for head in STATION_HEADS if head != "stop")),
    Column("arrival", heads("arrival arrivaltime arr ankunft ankunftszeit an")),
    Column("departure", heads("departure departuretime dep abfahrt abfahrtszeit ab")),
    Column("stop", heads("stop stops halt haelt")),
    Column("dwell_min", heads("dwell aufenthalt haltezeit"), {"min": 1.0}),
    Column("track", heads("track gleis")),
    Column("pinned", heads("pinned")),
    Column(
        "brake_percent",
        heads("brakepercent brakepercentage bremshundertstel bremsprozent bremsprozente brh"),
        {"percent": 1.0},
        needs_unit=heads("brake brakes braked bremse bremsen gebremst"),
    ),
    Column("details", heads("details")),
)
PINNED = {
    "both": (True, True),
    "arrival": (True, False),
    "departure": (False, True),
    "none": (False, False),
}
_OWN_KEYS = ("category", "locomotive", "days", "details")
_GERMAN_DAYS = {
    "täglich": "daily",
    "tgl.": "daily",
    "tgl": "daily",
    "di": "tu",
    "mi": "we",
    "do": "th",
    "so": "su",
}
_DATE = re.compile(r"^\d{1,4}[-./]\d\d?[-./]\d{2,4}[ T]+")


_TIME_KEYS = ("arrival", "departure")
_DAY_PART = re.compile(r"([01]|\d{5})[.,]\d{3,}")  # with a date, the days since 1900 are in front


def _time_reader(table: Table) -> Callable[[Row, str], int | None]:
    """A bare number is a part of a day, or a typed 8.05 or 0805. All the times tell which."""
    cells = [row.cell(key) for row in table.rows for key in _TIME_KEYS]
    numbers = [cell for cell in cells if isinstance(cell, float)]
    in_day_parts = any(_DAY_PART.fullmatch(str(cell)) for cell in cells)
    in_four_digits = any(each >= 100 and each.is_integer() for each in numbers)
    with_point = any(2 <= each < 48 for each in numbers)

    def read(row: Row, key: str) -> int | None:
        def parse(text: str) -> int:
            if in_day_parts and re.fullmatch(r"([01]|\d{5})([.,]\d+)?", text):
                days = float(text.replace(",", "."))
                return round((days if days < 2 else days % 1) * DAY)
            if not isinstance(cell := row.cell(key), float) or cell != round(cell, 2):
                return parse_time(_DATE.sub("", text).removesuffix("Uhr"))
            if in_four_digits and cell.is_integer():
                return parse_time(f"{cell:04.0f}")
            if not with_point:
                raise ZuglaufError(
                    tr("“{text}” may be a time or a part of a day. Write it like 0:30.", text=text)
                )
            return parse_time(f"{cell:.2f}")

        return None if row.cell(key) == "|" else row.read(key, parse)

    return read


def _label(row: Row, key: str) -> str:
    """A program that took the column for figures writes 101 as 101.0."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", row.text(key))


def _days(text: str) -> int:
    if re.fullmatch("[01]{7}", text) and "1" in text:
        return int(text[::-1], 2)
    return parse_days(
        re.sub(r"[^\W\d]+\.?", lambda word: _GERMAN_DAYS.get(word[0], word[0]), text.casefold())
    )


def _pinned(text: str) -> tuple[bool, bool]:
    if text.lower() not in PINNED:
        raise ZuglaufError(tr("It must be one of: {choices}.", choices=", ".join(PINNED)))
    return PINNED[text.lower()]


def _brake_percent(row: Row, before: float | None) -> float | None:
    """An empty cell leaves it as it was."""
    if row.text("brake_percent").casefold() in ("none", "keine"):
        return None
    percent = row.quantity(
        "brake_percent", lambda text: parse_number(text.removesuffix("%").strip()), small=True
    )
    with at_place(row.place("brake_percent")):
        return before if percent is None else Load(brake_percent=percent).brake_percent


def read_trains_table(table: Table) -> list[ListedTrain]:
    """A train's own cells are on its first row. A later load or percentage holds from there."""
    table.require("train")
    table.require("station")
    table.require("arrival", "departure")
    if not table.rows:
        raise ZuglaufError(tr("The table has no rows below its heads."))
    time_of = _time_reader(table)
    return [_train(rows, time_of) for rows in _rows_by_train(table)]


def _rows_by_train(table: Table) -> list[list[Row]]:
    trains: list[list[Row]] = []
    called: dict[str, int] = {}  # and in which order
    for row, following in zip_longest(table.rows, table.rows[1:]):
        number, station = row.text("train"), row.text("station")
        if not station or not (number or trains):
            raise row.error("train" if station else "station", tr("A name cannot be empty."))
        is_other = not trains or number not in ("", trains[-1][0].text("train"))
        if is_other or (number and _begins_anew(trains[-1], called, row, following)):
            trains.append([])
            called.clear()
        trains[-1].append(row)
        called.setdefault(station, len(called))
    return trains


def _begins_anew(rows: list[Row], called: dict[str, int], row: Row, following: Row | None) -> bool:
    """Whether a row with the same number is another train's.

    To come to a station again is no sign: it may have turned back, or two may share the name.
    """
    first, before, station = rows[0], rows[-1], row.text("station")
    if before.text("departure") and row.text("arrival") and station != before.text("station"):
        return False
    is_halfway = _is_departure_row(before, row) and not (
        following and following.text("station") in called
    )
    for key in _OWN_KEYS if station in called and not is_halfway else ("category",):
        own, firsts = row.text(key).casefold(), first.text(key).casefold()
        if own and ((firsts and not before.text(key)) or (own != firsts and station in called)):
            return True
    if (
        station not in called
        or station == before.text("station")
        or following is None
        or following.text("train") not in ("", row.text("train"))
        or (before.text("arrival") and before.text("departure"))
        or (row.text("arrival") and not row.text("departure"))
        or (first.text("category") and not row.text("category"))
    ):
        return False
    runs_again = not called[station] or called.get(following.text("station"), -1) > called[station]
    if not runs_again or called[before.text("station")] < len(called) - 1:  # it is on its way back
        return False
    if before.text("departure"):
        note = tr(
            "{place}: Train {number} was taken to begin anew here, not to have run back.",
            place=row.place(),
            number=row.text("train"),
        )
        row.table.notes.append(Loss(note))
    return True


def _is_departure_row(before: Row, row: Row) -> bool:
    """Printed timetables give a station one row for the arrival and one for the departure."""
    same = before.text("station") == row.text("station")
    return same and not before.text("departure") and not row.text("arrival")


def _train(rows: list[Row], time_of: Callable[[Row, str], int | None]) -> ListedTrain:
    first = rows[0]
    load_kg = first.quantity("load_t")
    train = ListedTrain(
        _label(first, "train"),
        first.place(),
        category=first.text("category"),
        locomotive=first.text("locomotive"),
        load_kg=load_kg,
        days=first.read("days", _days) or EVERY_DAY,
        details=first.text("details"),
        lists_brakes="brake_percent" in first.table,
    )
    percent = None
    for index, row in enumerate(rows):
        for key in _OWN_KEYS:
            if row.text(key).casefold() not in ("", first.text(key).casefold()):
                raise row.error(key, tr("A train keeps what its first row says here."))
        changed_kg, stops = row.quantity("load_t"), row.read("stop", parse_yes)
        percent = _brake_percent(row, percent)
        passes = "|" in (row.text("arrival"), row.text("departure"))
        call = ListedCall(
            (row.text("station"),),
            row.place("station"),
            time_of(row, "arrival"),
            time_of(row, "departure"),
            stop=not passes if stops is None else stops,
            pinned=row.read("pinned", _pinned) or PINNED["both"],
            dwell_s=row.read("dwell_min", parse_duration),
            track=_label(row, "track") or None,
            load_kg=None if changed_kg == load_kg else changed_kg,
            brake_percent=percent,
        )
        if index and _is_departure_row(rows[index - 1], row):
            call = train.calls.pop().joined(call)
        train.calls.append(call)
        load_kg = load_kg if changed_kg is None else changed_kg
    return train
