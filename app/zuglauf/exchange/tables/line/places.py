"""Where each row of a line's table lies: by chainage, by miles and chains, or by lengths."""

import re
from bisect import bisect_left
from itertools import accumulate, pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import number_or_none, parse_chainage, parse_mileage, parse_number
from zuglauf.common.units import CHAIN, FOOT, KM, MILE
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.heads import is_figure
from zuglauf.exchange.tables.line.evidence import (
    MILES,
    POINT_CHAINS,
    is_british,
    may_be_lengths,
    may_be_point_chains,
    names_previous,
)
from zuglauf.exchange.tables.line.sections import is_bare_total, placed_at_ends, take_named_total
from zuglauf.exchange.tables.table import Row, Table
from zuglauf.exchange.workbooks.sheet import is_spread
from zuglauf.model.chainage import Chainage
from zuglauf.model.support.checks import check_position

Placed = list[tuple[float, Row]]
_PLUS_FORM = re.compile(r"(?:km ?)?([-−]?)(\d{1,6}(?:[.,]\d)?) ?\+ ?((\d{1,3})(?:[.,]\d+)?)", re.I)
_LONG_LINE_M = 100 * KM  # from here on, figures without a unit may well be metres


def is_imperial(table: Table) -> bool:
    key = next((key for key in ("km", "length_m") if key in table), "to_km")
    return is_british(table.layout, [row.text(key) for row in table.rows])


def place_rows(table: Table) -> tuple[Chainage, Placed, float]:
    """The chainage, each row with its position, and where the line ends."""
    total = take_named_total(table)
    if "km" not in table and "length_m" in table:
        return _place_by_lengths(table, total)
    if (
        "km" not in table
        and "to_km" in table
        and ("chains" not in table or _chains_key(table, "to_km"))
    ):
        return _place_by_ends(table)
    key = "chains" if "chains" in table and "km" not in table else "km"
    table.require(key)
    marks_m: list[float] = []
    for row in table.rows:
        marks_m.append(_chainage_m(row, key, marks_m[-1] if marks_m else None))
    ends_m = [_distance_m(row, "to_km") for row in table.rows]
    last_m = next((end for end in (*ends_m[-1:], *marks_m[-1:]) if end is not None), 0)
    chainage = Chainage(marks_m[0], descending=last_m < marks_m[0]) if marks_m else Chainage(0)
    positions_m = [round(chainage.position_of(mark_m), 6) for mark_m in (*marks_m, last_m)]
    placed = list(zip(positions_m, table.rows, strict=False))
    if not (end_m := _end_by_lengths(table, placed, positions_m[-1])):
        raise ZuglaufError(tr("A line needs rows for two different places at least."))
    for index, (row, (here_m, ahead_m)) in enumerate(
        zip(table.rows, pairwise(positions_m), strict=True)
    ):
        following = table.rows[min(index + 1, len(table.rows) - 1)]
        if ahead_m < here_m:
            raise following.error(key, tr("The chainage must rise throughout, or fall."))
        if (until := ends_m[index]) is not None and abs(chainage.at(ahead_m) - until) > 1e-3:
            raise row.error("to_km", tr("The next row does not begin where this one ends."))
    if key == "km":
        _note_doubts(table, end_m)
    return chainage, placed, end_m


def _has_gradient(row: Row) -> bool:
    return bool(row.text("gradient_permille") or row.text("fall_permille"))


def _place_by_ends(table: Table) -> tuple[Chainage, Placed, float]:
    """Place rows that say only where they end.

    A first one without a gradient gives the beginning.
    """
    marks_m: list[float] = []
    for row in table.rows:
        marks_m.append(_chainage_m(row, "to_km", marks_m[-1] if marks_m else None))
    chainage = Chainage(0)
    if marks_m and not _has_gradient(table.rows[0]):
        chainage = Chainage(marks_m[0], descending=marks_m[-1] < marks_m[0])
    elif marks_m:
        doubt = tr(
            "The line was taken to begin at 0. To begin elsewhere, put a row with only that "
            "chainage first."
        )
        table.notes.append(Loss(doubt))
    ends_m = [round(chainage.position_of(mark_m), 6) for mark_m in marks_m]
    placed = placed_at_ends(table.rows, ends_m)
    if _chains_key(table, "to_km") is None:
        table.note_unit("to_km", table.unit("to_km"))
    return chainage, placed, ends_m[-1]


def _place_from_previous(table: Table, ends_m: list[float]) -> Placed:
    """Place rows by their distances from the row before.

    Gradients lead up to their rows if the last row has one, or the first has a distance.
    """
    if ends_m[0] or (_has_gradient(table.rows[-1]) and not _has_gradient(table.rows[0])):
        placed = placed_at_ends(table.rows, ends_m)
        doubt = tr(
            "Column {column} was read as the distance from the row before, "
            "and each gradient as ending in its row.",
            column=table.head("length_m"),
        )
    else:
        placed = list(zip(ends_m, table.rows, strict=True))
        doubt = tr(
            "Column {column} was read as the distance from the row before, "
            "and each gradient as beginning in its row.",
            column=table.head("length_m"),
        )
    table.notes.append(Loss(doubt))
    return placed


def _note_doubts(table: Table, end_m: float) -> None:
    unit, head = table.unit("km"), table.head("km")
    if unit in MILES and _chains_key(table, "km") is None:
        texts = [row.text(key) for row in table.rows for key in ("km", "to_km")]
        if unit not in POINT_CHAINS and may_be_point_chains(texts):
            doubt = tr(
                "Column {column} was read as decimal miles. "
                "If 1.40 means 1 mile 40 chains, head it “m.ch”.",
                column=head,
            )
            table.notes.append(Loss(doubt))
        elif unit in POINT_CHAINS and not table.names_unit("km") and table.heads:
            doubt = tr(
                "Column {column} was read as miles and chains, so 1.40 is 1 mile 40 chains. "
                "If that is wrong, put [mi] or [km] in its head.",
                column=head,
            )
            table.notes.append(Loss(doubt))
        elif "mile" not in head.lower():
            table.note_unit("km", "mi")
    elif unit == "km":
        in_english = any(" in " in row.text("gradient_permille") for row in table.rows)
        if end_m >= _LONG_LINE_M or in_english or is_imperial(table):
            table.note_unit("km", "km")
    is_open = _has_gradient(table.rows[-1]) and "to_km" not in table and "length_m" not in table
    if is_open and may_be_lengths(head) and _chainage_m(table.rows[0], "km"):
        doubt = tr(
            "Column {column} was read as chainage. If it holds lengths, head it “Length”.",
            column=head,
        )
        table.notes.append(Loss(doubt))


def _length_m(row: Row) -> float | None:
    if is_spread(row.written("length_m")):
        return 0.0
    if (length_m := _distance_m(row, "length_m", 0.0)) is not None and length_m < 0:
        raise row.error("length_m", tr("A length cannot be negative."))
    return length_m


def _note_length_unit(table: Table) -> None:
    if _chains_key(table, "length_m") is None:
        table.note_unit("length_m", table.unit("length_m"))


def _place_by_lengths(table: Table, total: Row | None) -> tuple[Chainage, Placed, float]:
    """Place each row where the one before it ends. One without a gradient may have no length."""
    head, lengths_m = table.head("length_m"), list[float]()
    from_previous = names_previous(head) or (
        may_be_lengths(head) and not any(map(_length_m, table.rows[:1]))
    )
    for row in table.rows:
        is_needed = bool(lengths_m) if from_previous else _has_gradient(row)
        if (length_m := _length_m(row)) is None and is_needed:
            raise row.error("length_m", tr("The length is missing."))
        lengths_m.append(length_m or 0.0)
    if total:
        _check_total(total, sum(lengths_m))
    elif lengths_m:
        is_place = from_previous and table.rows[-1].text("station")
        if not (is_place or table.rows[-1].text("elevation_m")) and is_bare_total(
            table.rows[-1], lengths_m
        ):
            lengths_m[-1] = 0.0
    *starts_m, end_m = (round(at_m, 6) for at_m in accumulate(lengths_m, initial=0.0))
    if not end_m:
        raise ZuglaufError(tr("A line needs rows for two different places at least."))
    with at_place(table.rows[-1].place("length_m")):
        check_position(end_m)
    _note_length_unit(table)
    if "to_km" in table:
        table.leave_out(table.layout.columns["to_km"][0])
    if from_previous:
        return Chainage(0), _place_from_previous(table, [*starts_m[1:], end_m]), end_m
    if may_be_lengths(head):
        doubt = tr(
            "Column {column} was read as the length of each gradient. "
            "If it holds places, head it “Chainage”.",
            column=head,
        )
        table.notes.append(Loss(doubt))
    if lengths_m[-1] and (table.rows[-1].text("station") or table.rows[-1].text("elevation_m")):
        doubt = tr("Stations and heights were placed where the length of their row begins.")
        table.notes.append(Loss(doubt))
    return Chainage(0), list(zip(starts_m, table.rows, strict=True)), end_m


def _check_total(total: Row, sum_m: float) -> None:
    if is_figure(total.cell("length_m")) and abs((_length_m(total) or 0) - sum_m) > 1e-3 * sum_m:
        doubt = tr("This total is not the sum of the lengths above it.")
        total.table.notes.append(Loss(f"{total.place('length_m')}: {doubt}"))


def _end_by_lengths(table: Table, placed: Placed, end_m: float) -> float:
    """Where the line ends.

    Beside a chainage, lengths say where the last gradient ends, if they are the gradients'.
    """
    if "length_m" not in table:
        return end_m
    if names_previous(table.head("length_m")):
        table.leave_out(table.layout.columns["length_m"][0])
        return end_m
    try:
        lengths = [(at_m, _length_m(row), row) for at_m, row in placed]
    except ZuglaufError:
        lengths = []
    reaches = [(m, round(m + length_m, 6), row) for m, length_m, row in lengths if length_m]
    places_m = [*(at_m for at_m, _ in placed), end_m]
    # A chainage in hectometres or whole chains is rounded, where a length is not.
    steps = (s for s in (100, CHAIN, 10) if all(abs(m / s - round(m / s)) < 1e-6 for m in places_m))
    step_m = next(steps, 1)

    def meets_a_row(start_m: float, reach_m: float) -> bool:
        index = bisect_left(places_m, max(reach_m - step_m, start_m + 1e-6))
        return index < len(places_m) and places_m[index] <= reach_m + step_m

    inner = reaches[:-1] if reaches and reaches[-1][1] > end_m else reaches
    if not reaches or not all(meets_a_row(start_m, reach_m) for start_m, reach_m, _ in inner):
        table.leave_out(table.layout.columns["length_m"][0])
        return end_m
    _, reach_m, row = reaches[-1]
    is_last = row is placed[-1][1] and not row.text("to_km")
    if reach_m <= end_m + (0 if is_last else step_m):
        return end_m
    if not _has_gradient(row) or row.text("to_km"):
        table.leave_out(table.layout.columns["length_m"][0])
        return end_m
    if not inner:
        _note_length_unit(table)
    return reach_m


def _chainage_m(row: Row, key: str, before_m: float | None = None) -> float:
    """A row's chainage. Miles beside chains need only be written where they change."""
    miles_m = None if before_m is None or before_m < 0 else (before_m + 1e-3) // MILE * MILE
    if (value := _distance_m(row, key, miles_m)) is None:
        raise row.error(key, tr("The chainage is missing."))
    return value


def _chains_key(table: Table, key: str) -> str | None:
    """The column with the chains or yards that go with these miles: the one after them."""
    columns = table.layout.columns
    if key == "chains" or key not in columns or "chains" not in columns:
        return None
    for chains, usual in (("chains", "km"), ("to_chains", "to_km")):
        if chains in columns:
            before = (k for k in ("km", "to_km", "length_m") if k in columns)
            owner = next((k for k in before if columns[k][0] + 1 == columns[chains][0]), usual)
            if owner == key:
                return chains
    return None


def _distance_m(row: Row, key: str, miles_m: float | None = None) -> float | None:
    """A cell's distance. `miles_m` holds where only chains are given."""
    value = _cell_m(row, key) if row.text(key) else None
    chains = _chains_key(row.table, key)
    if chains and (rest_m := row.quantity(chains)) is not None:
        whole_m = miles_m if value is None else value
        if whole_m is None:
            raise row.error(key, tr("The chainage is missing."))
        if not 0 <= rest_m < MILE - 1e-6 or abs(whole_m / MILE - round(whole_m / MILE)) > 1e-9:
            raise row.error(chains, tr("Write whole miles, and fewer than 80 chains."))
        value = whole_m - rest_m if row.text(key).startswith(("-", "−")) else whole_m + rest_m
    if value is None:
        return None
    with at_place(row.place(key)):
        check_position(value)
    return round(value, 6)


def _cell_m(row: Row, key: str) -> float | None:
    text, unit = row.text(key), row.table.unit(key)
    if split := _PLUS_FORM.fullmatch(text):
        return _plus_form_m(row, key, split)
    if unit in POINT_CHAINS and (split := re.fullmatch(r"\+?(-?\d+)([.,:/-])(\d+)", text)):
        digits = split[3].ljust(2, "0") if split[2] in ".," else split[3].zfill(2)
        if int(digits[:2]) >= 80:
            raise row.error(key, tr("Write whole miles, and fewer than 80 chains."))
        return row.read(key, lambda _: parse_mileage(f"{split[1]} {digits[:2]}.{digits[2:]}0"))
    if number_or_none(text) is None:
        if unit in MILES:
            return row.read(key, parse_mileage)
        if text.lower().startswith("km") or (unit == "km" and not text.endswith(" m")):
            return row.read(key, parse_chainage)
    return row.quantity(key, small=unit in ("km", *MILES))


def _plus_form_m(row: Row, key: str, split: re.Match[str]) -> float | None:
    """Read a chainage that is written with a plus.

    12+345 and 12,3+45 are kilometres and metres. In feet, 12+34 counts hundreds.
    """
    whole, rest, digits = parse_number(split[2]), parse_number(split[3]), len(split[4])
    if row.table.unit(key) in ("ft", "feet") and digits == 2:
        return (-1 if split[1] else 1) * (100 * whole + rest) * FOOT
    if digits < 3 and split[2].isdigit() and (whole or rest):
        raise row.error(
            key, tr("Write three digits of metres, as in 12+045, or put [ft] in the head.")
        )
    return (-1 if split[1] else 1) * (whole * KM + rest)
