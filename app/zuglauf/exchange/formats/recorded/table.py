"""A recorded run as a table: a time in each row, with distance, chainage, speed or position."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    number_or_none,
    parse_chainage,
    parse_coordinates,
    parse_mileage,
)
from zuglauf.common.units import DAY, FOOT, HOUR, KM, KMH, MILE, MINUTE, MPH, YARD
from zuglauf.exchange.formats.recorded.clock import lacks_a_part, parse_moment
from zuglauf.exchange.formats.recorded.samples import Samples
from zuglauf.exchange.syntax.cells import Cells
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.table import Column, Layout, Row, Table, find_layout, heads
from zuglauf.model.traction.run_log import Series

_LENGTHS = {"m": 1, "km": KM, "mi": MILE, "miles": MILE, "ft": FOOT, "yd": YARD}
_CLOCKS = dict.fromkeys(heads("hhmmss hmmss hhmm hmm mmss mss utc gmt local iso uhr"), 1.0)
_COLUMNS = (
    Column(
        "time",
        heads(
            "time t timestamp datetime clock timeofday gpstime utc zeit uhrzeit zeitstempel "
            "zeitpunkt datumzeit datumuhrzeit elapsed elapsedtime seconds secs sekunden fahrzeit"
        ),
        {"s": 1, "ms": 0.001, "min": MINUTE, "h": HOUR} | _CLOCKS,
        yielding=heads("elapsed seconds secs sekunden fahrzeit"),
    ),
    Column(
        "distance",
        heads("distance dist odometer totaldistance weg wegstrecke strecke distanz entfernung"),
        _LENGTHS,
        needs_unit=heads("s x position"),
    ),
    Column(
        "chainage",
        heads("chainage km kilometre kilometer kilometrierung streckenkm mileage milepost miles"),
        {"km": KM} | _LENGTHS,
        implies={"mile": "mi"},
    ),
    Column(
        "speed",
        heads("speed v velocity gpsspeed geschwindigkeit geschw vist tempo kmh mph"),
        {"kmh": KMH, "ms": 1, "mps": 1, "mph": MPH},
        implies={"mph": "mph", "kmh": "kmh"},
    ),
    Column("latitude", heads("latitude lat latitudedeg latdeg breite breitengrad")),
    Column("longitude", heads("longitude lon lng long longitudedeg londeg laenge laengengrad")),
)
_EPOCH_IN_MS = 1e11
_SHORTEST_IN_METRES = 500


def table_samples(tables: dict[str, Cells], notes: list[str]) -> Samples:
    table = Table(*_chosen(tables, notes), left_out := list[str]())
    notes += [str(note) for note in left_out]  # no losses: loggers write many other columns
    table.require("time")
    table.require("distance", "chainage", "speed", "latitude")
    if "latitude" in table:
        table.require("longitude")
    if len(table.rows) < 2:
        raise ZuglaufError(tr("It has no two points with different times."))
    times_s = _times(table, notes)
    factors: tuple[float, ...] = (1.0,)
    if "speed" in table and not table.names_unit("speed"):
        if any(key in table for key in ("distance", "chainage", "latitude")):
            factors = (1.0, 1 / KMH, MPH / KMH)
        else:
            _note_unit(table, "speed", "km/h", notes)
    return Samples(
        times_s,
        _distances(table, notes),
        _series(table, "chainage", _chainage),
        _series(table, "speed", lambda row: row.quantity("speed", small=True)),
        _series(table, "latitude", partial(_degrees, "latitude", 90)),
        _series(table, "longitude", partial(_degrees, "longitude", 180)),
        lambda index: table.rows[index].place("time"),
        factors,
    )


def _chosen(tables: dict[str, Cells], notes: list[str]) -> tuple[Cells, tuple[Column, ...], Layout]:
    """The sheet with the most known heads."""
    if not tables:
        raise ZuglaufError(tr("The file is empty."))
    layouts = {name: find_layout(cells, _COLUMNS) for name, cells in tables.items()}
    name = max(layouts, key=lambda each: len(layouts[each].columns))
    if sum(not cells.is_empty for cells in tables.values()) > 1:
        notes.append(Loss(tr("Only the sheet “{name}” was read.", name=name)))
    return tables[name], _COLUMNS, layouts[name]


def _series(table: Table, key: str, read: Callable[[Row], float | None]) -> Series:
    if key not in table:
        return np.full(len(table.rows), math.nan)
    return np.array([None if r.text(key).lower() == "nan" else read(r) for r in table.rows], float)


def _note_unit(table: Table, key: str, unit: str, notes: list[str]) -> None:
    guess = tr(
        "Column {column} names no unit; {unit} was taken.", column=table.head(key), unit=unit
    )
    notes.append(Loss(guess))


def _span(values: Series) -> float:
    known = values[np.isfinite(values)]
    return float(np.ptp(known)) if len(known) else 0.0


def _distances(table: Table, notes: list[str]) -> Series:
    small = "distance" in table and _LENGTHS[table.unit("distance")] >= KM
    distances_m = _series(table, "distance", lambda row: row.quantity("distance", small=small))
    in_cells = any(row.text("distance")[-1:].isalpha() for row in table.rows[:5])
    if "distance" not in table or table.names_unit("distance") or in_cells:
        return distances_m
    in_km = _span(distances_m) < _SHORTEST_IN_METRES
    _note_unit(table, "distance", "km" if in_km else "m", notes)
    return distances_m * (KM if in_km else 1)


def _times(table: Table, notes: list[str]) -> Series:
    texts = [text for row in table.rows if (text := row.text("time"))]
    unit = table.unit("time")
    if unit not in _CLOCKS or unit in ("utc", "gmt"):
        first = texts[0].removesuffix(unit) if texts else "0"
        if (figure := number_or_none(first)) is not None:
            return _counted_times(table, figure, notes)
    in_minutes = unit in ("mmss", "mss", "min")
    if any(map(lacks_a_part, texts)) and not table.names_unit("time"):
        in_minutes = lacks_a_part(texts[0]) and not texts[0].strip("0:.,")  # a stopwatch
        if all(map(lacks_a_part, texts)):
            _note_unit(table, "time", "mm:ss" if in_minutes else "hh:mm", notes)
    parse = partial(parse_moment, in_minutes=in_minutes)
    return _series(table, "time", lambda row: row.read("time", parse))


def _counted_times(table: Table, first: float, notes: list[str]) -> Series:
    """Times that are plain figures: elapsed, since 1970, or a spreadsheet's days."""
    if first > _EPOCH_IN_MS:
        return _series(table, "time", lambda row: row.read("time", _milliseconds))
    small = table.unit("time") in ("min", "h")
    times_s = _series(table, "time", lambda row: row.quantity("time", small=small))
    if table.names_unit("time"):
        return times_s
    in_days = _span(times_s) < 2
    _note_unit(table, "time", "d" if in_days else "s", notes)
    return times_s * (DAY if in_days else 1)


def _milliseconds(text: str) -> float:
    figure = number_or_none(text)
    return parse_moment(text) if figure is None else min(abs(figure), 1e15) / 1000


def _chainage(row: Row) -> float | None:
    if number_or_none(row.text("chainage"), small=True) is not None:
        return row.quantity("chainage", small=_LENGTHS[row.table.unit("chainage")] >= KM)
    is_imperial = _LENGTHS[row.table.unit("chainage")] == MILE
    return row.read("chainage", parse_mileage if is_imperial else parse_chainage)


def _degrees(key: str, most: int, row: Row) -> float | None:
    def parse(text: str) -> float:
        degrees = number_or_none(text, small=True)
        if degrees is None:
            degrees = parse_coordinates(text, longitude=key == "longitude")[key]
        if abs(degrees) > most:
            raise ZuglaufError(tr("It must lie within {most}° of zero.", most=most))
        return degrees

    return row.read(key, parse)
