"""Trains as a table: a row a call, in running order."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    EVERY_DAY,
    parse_days,
    parse_number,
    parse_yes,
)
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.line.columns import STATION_HEADS
from zuglauf.exchange.tables.table import Column, Row, Table, heads
from zuglauf.exchange.tables.trains.operation import (
    DATE_KEYS,
    NO_WEEKDAYS,
    OPERATION_COLUMNS,
    note_in,
    parse_stop,
    read_operation,
    warn_of_notes,
)
from zuglauf.exchange.tables.trains.stated_days import (
    language_for,
    take_days_from_number,
    take_days_from_titles,
)
from zuglauf.exchange.tables.trains.times import (
    Time,
    TimeReader,
    dwells,
    is_bar,
    is_clock,
    is_void,
    text_of,
)
from zuglauf.exchange.tables.trains.twelve_hours import Reading, check_clock
from zuglauf.exchange.tables.vehicles import LOAD_HEADS, LOAD_UNITS
from zuglauf.model.train import Load, StopKind

TRAIN_COLUMNS = (
    Column("train", heads("train trainnumber trainno number zug zugnummer zugnr"), is_name=True),
    Column("category", heads("category gattung zuggattung"), is_name=True),
    Column(
        "locomotive", heads("locomotive loco engine lok lokomotive triebfahrzeug tfz"), is_name=True
    ),
    Column("load_t", LOAD_HEADS, LOAD_UNITS),
    Column("days", heads("days verkehrstage tage")),
    Column("station", tuple(head for head in STATION_HEADS if head != "stop"), is_name=True),
    Column("arrival", heads("arrival arrivaltime arr ankunft ankunftszeit an")),
    Column("departure", heads("departure departuretime dep abfahrt abfahrtszeit ab")),
    Column("stop", heads("stop stops halt haelt")),
    Column("dwell_min", heads("dwell aufenthalt haltezeit"), {"min": 1.0}),
    Column("track", heads("track gleis"), is_name=True),
    Column("pinned", heads("pinned")),
    Column(
        "brake_percent",
        heads("brakepercent brakepercentage bremshundertstel bremsprozent bremsprozente brh"),
        {"percent": 1.0},
        needs_unit=heads("brake brakes braked bremse bremsen gebremst"),
    ),
    *OPERATION_COLUMNS,
    Column("details", heads("details")),
)
# An export has no column for it: it says “no” under “stop”.
LIST_COLUMNS = (*TRAIN_COLUMNS, Column("pass", heads("pass passes passing durchfahrt durchf")))
PINNED = {
    "both": (True, True),
    "arrival": (True, False),
    "departure": (False, True),
    "none": (False, False),
}
_OWN_KEYS = ("category", "locomotive", "days", "details")
TIME_KEYS = ("arrival", "pass", "departure")
_NAME_KEYS = ("train", "category", "locomotive", "track", "calendar", "next", "note", "call_note")


def _is_exported(table: Table) -> bool:
    return "pinned" in table and "details" in table


def _label(row: Row, key: str) -> str:
    """A cell as a number or name.

    A program that took the column for figures writes 101 as 101.0.
    """
    text = row.text(key)
    return text if _is_exported(row.table) else re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def _days(row: Row) -> int:
    text = row.text("days")
    if text.casefold() in NO_WEEKDAYS:
        return 0
    if not (language := language_for(text, row.table.language)):
        cause = tr("“{text}” may mean Saturdays only or Sunday. Write Sa or Su.", text=text[:40])
        raise row.error("days", cause)
    return row.read("days", lambda text: parse_days(text, language)) or EVERY_DAY


def _pinned(text: str) -> tuple[bool, bool]:
    if text.lower() not in PINNED:
        raise ZuglaufError(tr("It must be one of: {choices}.", choices=", ".join(PINNED)))
    return PINNED[text.lower()]


def _brake_percent(row: Row, before: float | None) -> float | None:
    """The brake percentage from this row on. An empty cell leaves it as it was."""
    if row.text("brake_percent").casefold() in ("none", "keine"):
        return None
    percent = row.quantity(
        "brake_percent", lambda text: parse_number(text.removesuffix("%").strip()), small=True
    )
    with at_place(row.place("brake_percent")):
        return before if percent is None else Load(brake_percent=percent).brake_percent


def read_trains_table(table: Table) -> list[ListedTrain]:
    """Read a table with a row a call.

    A train's own cells are on its first row. A later load or percentage holds from there.
    """
    table.require("train")
    table.require("station")
    table.require("arrival", "departure")
    if not table.rows:
        raise ZuglaufError(tr("The table has no rows below its heads."))
    if not _is_exported(table):
        table.rows = [_without_fillers(row) for row in table.rows if not _is_comment(row)]
    readings: list[list[Reading]] = []
    trains = read_trains(table, _rows_by_train(table), readings)
    check_clock(readings, table.notes, is_matrix=False)
    if not _is_exported(table):
        above = table.cells.rows[: max(table.layout.head_row, 0)]
        titles = [" ".join(dict.fromkeys(text_of(c) for c in row if c != "")) for row in above]
        take_days_from_titles(trains, [table.cells.title, *titles], table.language, table.notes)
    return trains


def read_trains(
    table: Table, trains: list[list[Row]], readings: list[list[Reading]]
) -> list[ListedTrain]:
    """The listed trains, from the rows of each in running order. Adds their times to `readings`."""
    runs = [[row.cell(key) for row in rows for key in TIME_KEYS] for rows in trains]
    reader, dwells_s = TimeReader(runs, table.notes), dwells(table)
    timed = [(rows, list(_times(rows, reader))) for rows in trains]
    listed = [_train(rows, times, dwells_s) for rows, times in timed]
    if not _is_exported(table):
        readings += [list(_readings(*each)) for each in timed]
        for train in (each for each in listed if not each.states_days):
            take_days_from_number(train, table.language, table.notes)
    for train, rows in zip(listed, trains, strict=True):
        read_operation(train, rows)
    if "note" in table and not _is_exported(table):
        warn_of_notes(table)
    return listed


def _readings(rows: list[Row], times: list[tuple[Time, Time]]) -> Iterator[Reading]:
    for row, pair in zip(rows, times, strict=True):
        for key, time in zip(("arrival", "departure"), pair, strict=True):
            if time.seconds is not None:
                yield Reading(time.seconds, row, key if row.text(key) else "pass")


def _is_comment(row: Row) -> bool:
    return str(row.cells[0]).startswith("# ") and not any(
        is_clock(row.cell(key)) for key in TIME_KEYS
    )


def _without_fillers(row: Row) -> Row:
    """Empty the cells that hold only a filler.

    People write a dash for nothing. Only our own export means it as a name, or a station.
    """
    at = {index for key, (index, _) in row.table.layout.columns.items() if key in _NAME_KEYS}
    return replace(
        row, cells=["" if i in at and is_void(c) else c for i, c in enumerate(row.cells)]
    )


def _times(rows: list[Row], reader: TimeReader) -> Iterator[tuple[Time, Time]]:
    before_s = None

    def read(row: Row, key: str) -> Time:
        nonlocal before_s
        time = row.read(key, lambda _: reader.read(row.cell(key), before_s)) or Time()
        before_s = before_s if time.seconds is None else time.seconds
        return time

    for row in rows:
        arrival, departure = read(row, "arrival"), read(row, "departure")
        if is_void(row.cell("pass")):
            yield arrival, departure
        elif not re.search(r"\d", row.text("pass")):  # a tick
            passes = is_bar(row.cell("pass")) or bool(row.read("pass", parse_yes))
            yield arrival, departure._replace(passes=passes or departure.passes)
        elif arrival.seconds is None and departure.seconds is None:
            yield arrival, read(row, "pass")._replace(passes=True)
        else:
            raise row.error("pass", tr("A train that passes has no arrival or departure here."))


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
    if _has(before, "departure") and _has(row, "arrival") and station != before.text("station"):
        return False
    is_halfway = _is_departure_row(before, row) and not (
        following and following.text("station") in called
    )
    for key in (*_OWN_KEYS, *DATE_KEYS) if station in called and not is_halfway else ("category",):
        own, firsts = row.text(key).casefold(), first.text(key).casefold()
        if own and ((firsts and not before.text(key)) or (own != firsts and station in called)):
            return True
    if (
        station not in called
        or station == before.text("station")
        or following is None
        or following.text("train") not in ("", row.text("train"))
        or (_has(before, "arrival") and _has(before, "departure"))
        or (_has(row, "arrival") and not _has(row, "departure"))
        or (first.text("category") and not row.text("category"))
    ):
        return False
    runs_again = not called[station] or called.get(following.text("station"), -1) > called[station]
    if not runs_again or called[before.text("station")] < len(called) - 1:  # it is on its way back
        return False
    # Another train would name its locomotive too, and then only the same way again speaks for one.
    loses_locomotive = first.text("locomotive") and not row.text("locomotive")
    if loses_locomotive and not (_has(row, "departure") and following.text("station") in called):
        return False
    if loses_locomotive or _has(before, "departure"):
        note = tr(
            "{place}: Train {number} was taken to begin anew here, not to have run back.",
            place=row.place(),
            number=row.text("train"),
        )
        row.table.notes.append(Loss(note))
    return True


def _has(row: Row, key: str) -> bool:
    return not is_void(row.cell(key)) or is_clock(row.cell("pass"))


def _is_departure_row(before: Row, row: Row) -> bool:
    """Whether a row only adds the departure to the one before it.

    Printed timetables give a station one row for the arrival and one for the departure.
    """
    same = before.text("station") == row.text("station")
    return same and not _has(before, "departure") and not _has(row, "arrival")


def _train(
    rows: list[Row], times: list[tuple[Time, Time]], dwells_s: dict[int, int | None]
) -> ListedTrain:
    first = rows[0]
    load_kg = first.quantity("load_t")
    train = ListedTrain(
        _label(first, "train"),
        first.place("train" if first.table.layout.head_row < 0 else None),
        category=first.text("category"),
        locomotive=first.text("locomotive"),
        load_kg=load_kg,
        days=_days(first),
        details=first.text("details"),
        states_days=bool(first.text("days")),
        lists_brakes="brake_percent" in first.table,
    )
    percent = None
    for index, (row, (arrival, departure)) in enumerate(zip(rows, times, strict=True)):
        for key in _OWN_KEYS:
            if row.text(key).casefold() not in ("", first.text(key).casefold()):
                raise row.error(key, tr("A train keeps what its first row says here."))
        changed_kg = row.quantity("load_t")
        stops, kind = row.read("stop", parse_stop) or (None, StopKind.PUBLIC)
        # The first row's note is the train's, and some tables repeat that in every row.
        is_own = row.text("note") != first.text("note") or (index and _is_exported(row.table))
        notes = (note_in(row, "note") if is_own else "", note_in(row, "call_note"))
        percent = _brake_percent(row, percent)
        passes = arrival.passes or departure.passes
        call = ListedCall(
            (row.text("station"),),
            row.place("station"),
            arrival.seconds,
            departure.seconds,
            stop=not passes if stops is None else stops,
            pinned=row.read("pinned", _pinned) or PINNED["both"],
            dwell_s=dwells_s[row.number],
            track=_label(row, "track") or None,
            load_kg=None if changed_kg == load_kg else changed_kg,
            brake_percent=percent,
            kind=kind,
            note=" ".join(filter(None, notes)),
        )
        if index and _is_departure_row(rows[index - 1], row):
            call = train.calls.pop().joined(call)
        train.calls.append(call)
        load_kg = load_kg if changed_kg is None else changed_kg
    return train
