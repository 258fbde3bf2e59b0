"""Trains as a table: a row a call, in running order."""

import re

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, parse_days, parse_duration, parse_time, parse_yes
from zuglauf.common.units import DAY
from zuglauf.exchange.line_table import STATION_HEADS, heads
from zuglauf.exchange.table import Column, Row, Table
from zuglauf.exchange.timetables import ListedCall, ListedTrain
from zuglauf.exchange.vehicle_tables import LOAD_HEADS, LOAD_UNITS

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
    Column("details", heads("details")),
)
PINNED = {
    "both": (True, True),
    "arrival": (True, False),
    "departure": (False, True),
    "none": (False, False),
}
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


def _time(row: Row, key: str) -> int | None:
    """A spreadsheet's number is a part of a day if under 1, and else what was typed: 8.05 or 805."""
    cell = row.cell(key)
    if isinstance(cell, float):
        if 0 <= cell < 1 or (cell < 2 and cell != round(cell, 2)):
            return round(cell * DAY)
        with at_place(row.place(key)):
            return parse_time(
                f"{cell:.0f}"
                if cell >= 100 and cell.is_integer()
                else f"{cell:.2f}"
                if cell == round(cell, 2)
                else f"{cell}"
            )
    if re.fullmatch(r"0[.,]\d{4,}", cell):
        return round(float(cell.replace(",", ".")) * DAY)
    return (
        None
        if cell == "|"
        else row.read(key, lambda text: parse_time(_DATE.sub("", text).removesuffix("Uhr")))
    )


def _days(text: str) -> int:
    return parse_days(
        re.sub(r"[^\W\d]+\.?", lambda word: _GERMAN_DAYS.get(word[0], word[0]), text.casefold())
    )


def _pinned(text: str) -> tuple[bool, bool]:
    if text.lower() not in PINNED:
        raise ZuglaufError(tr("It must be one of: {choices}.", choices=", ".join(PINNED)))
    return PINNED[text.lower()]


def read_trains_table(table: Table) -> list[ListedTrain]:
    """A train's own cells are on its first row. A later load is a change of load there."""
    table.require("train")
    table.require("station")
    table.require("arrival", "departure")
    trains: list[ListedTrain] = []
    load_kg = None
    for row in table.rows:
        number, station = row.text("train"), row.text("station")
        if not station or not (number or trains):
            raise row.error("station" if not station else "train", tr("A name cannot be empty."))
        again = (
            bool(trains)
            and bool(number)
            and any(call.names[0] == station for call in trains[-1].calls)
        )
        changed_kg = row.quantity("load_t")
        if not trains or again or number not in ("", trains[-1].number):
            days = row.read("days", _days) or EVERY_DAY
            load_kg = changed_kg
            trains.append(
                ListedTrain(
                    number,
                    row.place(),
                    [],
                    row.text("category"),
                    row.text("locomotive"),
                    load_kg,
                    days,
                    row.text("details"),
                )
            )
        elif row.text("locomotive") not in ("", trains[-1].locomotive):
            raise row.error("locomotive", tr("A train keeps the locomotive of its first row."))
        stops = row.read("stop", parse_yes)
        trains[-1].calls.append(
            ListedCall(
                (station,),
                row.place("station"),
                _time(row, "arrival"),
                _time(row, "departure"),
                stop=row.text("arrival") != "|" if stops is None else stops,
                pinned=row.read("pinned", _pinned) or PINNED["both"],
                dwell_s=row.read("dwell_min", parse_duration),
                track=row.text("track") or None,
                load_kg=None if changed_kg == load_kg else changed_kg,
            )
        )
        load_kg = load_kg if changed_kg is None else changed_kg
    if not trains:
        raise ZuglaufError(tr("The table has no rows below its heads."))
    return trains
