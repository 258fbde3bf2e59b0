"""The gradients and heights of a line's table, and the profile that they make."""

import math
import re
from dataclasses import replace

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import gradient_sense, number_or_none, parse_gradient, parse_number
from zuglauf.exchange.merging.survey import check_gradient, profile_from_gradients
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.line.evidence import ONE_IN_N, mark_sense, names_fall, split_mark
from zuglauf.exchange.tables.line.places import Placed
from zuglauf.exchange.tables.table import Row, Table
from zuglauf.model.edits.line import stations_with_ends
from zuglauf.model.line import GradientPoint, Line

_RISE, _FALL, _MARK = "gradient_permille", "fall_permille", "rise_or_fall"
_FIGURE = re.compile(r"\d[\d.,]*")
_OWN_UNIT = re.compile(r"[:%‰/]|\d ?(in|zu) ?\d|mille")


def gradient_of(row: Row, key: str = _RISE) -> float | None:
    """One cell's gradient. Its own unit, and a word such as “falling”, hold against the column."""
    if not (text := row.text(key).lower()):
        return None
    unit = row.table.unit(key)
    if clock := re.fullmatch(r"01:(\d\d):00", text):  # what a spreadsheet makes of a typed 1:40
        permille = row.read(key, lambda _: parse_gradient(f"1:{clock[1]}"))
    elif number_or_none(text) is not None:
        permille = row.quantity(key, small=unit not in ONE_IN_N)
        if permille and unit in ONE_IN_N:
            permille = 1000 / permille
    elif _OWN_UNIT.search(text):
        permille = row.read(key, parse_gradient)
    else:  # 100 R, or 1.2 down, in the unit of the column
        percent = row.table.columns[key].units[unit] == 10
        form = r"1 in \g<0>" if unit in ONE_IN_N else r"\g<0> %" if percent else r"\g<0> ‰"
        is_bare = unit == "permille" and not row.table.names_unit(key)
        permille = row.read(key, lambda t: parse_gradient(t if is_bare else _FIGURE.sub(form, t)))
    with at_place(row.place(key)):
        check_gradient(permille)
    return permille


def _rise_or_fall(row: Row) -> float | None:
    """A row's gradient, where rises and falls have a column each.

    The fall may have its minus or not.
    """
    rise, fall = gradient_of(row), gradient_of(row, _FALL)
    if rise and fall:
        raise row.error(_FALL, tr("A row cannot both rise and fall."))
    if fall and any(gradient_sense(word) == 1 for word in row.text(_FALL).split()):
        raise row.error(_FALL, tr("A row cannot both rise and fall."))
    if fall is None:
        return rise
    return -abs(fall) if fall else rise or 0.0


def _marked(
    row: Row, permille: float | None, before: float, senses: dict[str, int]
) -> float | None:
    """A gradient, signed by its mark. `senses` has what each mark of this table means."""
    mark = str(row.written(_MARK))
    sense = senses.get(mark)
    if permille is None:
        if sense and row.text(_MARK) and sense * before <= 0:
            raise row.error(_RISE, tr("A height or a gradient is needed here."))
        return 0.0 if sense == 0 else None
    if not permille or (permille < 0 and not row.text(_MARK)):
        return permille
    if sense is None:
        raise row.error(_MARK, tr("Say whether it rises or falls: R or F, up or down, + or -."))
    if sense == 0 or (permille < 0 < sense):
        text = f"{row.text(_RISE)} {mark}"[:40]
        raise row.error(_MARK, tr("In “{text}” the figure contradicts the word.", text=text))
    return sense * abs(permille)


def _senses(table: Table) -> dict[str, int]:
    """What each mark of slope means in this table.

    Beside F, a dash is no minus. Where only falls are marked, the rest rises.
    """
    marks = {str(row.written(_MARK)) for row in table.rows}
    senses = {mark: sense for mark in marks if (sense := mark_sense(mark)) is not None}
    if any(sense < 0 and mark not in "-−–" for mark, sense in senses.items()):
        senses = {mark: sense for mark, sense in senses.items() if mark not in "-−–"}
    return senses if 1 in senses.values() else {"": 1, **senses}


def _gradients(table: Table, placed: Placed, end_m: float) -> list[tuple[float, float]]:
    gradients: list[tuple[float, float]] = []
    senses, dashed = _senses(table) if _MARK in table else {}, []
    for at_m, row in placed:
        permille = _rise_or_fall(row) if _FALL in table else gradient_of(row)
        if _MARK in table:
            permille = _marked(row, permille, gradients[-1][1] if gradients else 0, senses)
        if permille is None and row.written(_RISE) and row.written(_FALL) and at_m < end_m:
            dashed.append(row)
        if permille is not None:
            gradients.append((at_m, permille))
    if dashed:
        doubt = tr("With neither rise nor fall the gradient stays as it was. Write 0 for level.")
        table.notes.append(Loss(f"{dashed[0].place()}: {doubt}"))
    return gradients


def _note_doubts(table: Table) -> None:
    keys = [key for key in (_RISE, _FALL) if key in table]
    if keys == [_FALL]:
        doubt = tr(
            "Column {column} was read as falling throughout. If it rises, head it “Gradient”.",
            column=table.head(_FALL),
        )
        table.notes.append(Loss(doubt))
    elif _MARK in table:
        remarks = [(row, row.text(_MARK)) for row in table.rows]
        unread = [
            (row, text if mark_sense(text) is None else split_mark(text)[1])
            for row, text in remarks
        ]
        table.note_remarks(table.layout.columns[_MARK][0], unread)
    elif keys == [_RISE] and names_fall(table.head(_RISE)):
        doubt = tr(
            "Column {column} was read as a gradient: a minus falls, and no sign rises.",
            column=table.head(_RISE),
        )
        table.notes.append(Loss(doubt))
    if not any(map(table.names_unit, keys)):
        for key in keys:
            unit = table.unit(key)
            if unit in ("permille", "1n"):
                table.note_unit(key, "‰" if unit == "permille" else "1:n")
    # A spreadsheet takes a typed 1:80 for one hour and eighty minutes, and shows 0.0972222.
    for key in (key for key in keys if table.unit(key) == "permille"):
        for row in (row for row in table.rows if re.fullmatch(r"0[.,]\d{7,}", row.text(key))):
            run = parse_number(row.text(key)) * 1440 - 60
            if run >= 60 and abs(run - round(run)) < 2e-4:
                doubt = tr("A spreadsheet may have made this figure of 1:{run}.", run=round(run))
                table.notes.append(Loss(f"{row.place(key)}: {doubt}"))


def heights(placed: Placed, key: str) -> tuple[GradientPoint, ...]:
    points: list[GradientPoint] = []
    for at_m, row in placed:
        if (height_m := row.quantity(key)) is not None:
            with at_place(row.place(key)):
                point = GradientPoint(at_m, height_m)
            if not points or points[-1].position_m != at_m:
                points.append(point)
            elif points[-1] != point:
                raise row.error(key, tr("The row before gives this place another height."))
    return tuple(points)


def read_profile(table: Table, placed: Placed, end_m: float) -> tuple[GradientPoint, ...]:
    """The profile that the rows give.

    Heights hold if they reach from end to end. Else gradients do, hung on the first height.
    """
    gradients, points = _gradients(table, placed, end_m), heights(placed, "elevation_m")
    _note_doubts(table)
    whole = bool(points) and (points[0].position_m, points[-1].position_m) == (0, end_m)
    if not gradients:
        if not whole:
            row = placed[-1 if points and points[0].position_m == 0 else 0][1]
            raise row.error("elevation_m", tr("A height or a gradient is needed here."))
        return points
    if gradients[0][0] > 0 and not whole:
        table.notes.append(Loss(tr("The first row gives no gradient, so the line begins level.")))
    graded = Line(
        "-", profile_from_gradients(gradients, 0, end_m), stations_with_ends((), 0, end_m)
    )
    lifts_m = [point.elevation_m - graded.elevation_m(point.position_m) for point in points] or [0]
    if not math.isclose(min(lifts_m), max(lifts_m), abs_tol=0.05):
        disagreement = (
            tr("Heights and gradients disagree; the heights were used.")
            if whole
            else tr("Heights and gradients disagree; the gradients were used.")
        )
        table.notes.append(Loss(disagreement))
    covered = {point.position_m for point in points} >= {p.position_m for p in graded.profile}
    if whole and (covered or max(lifts_m) - min(lifts_m) > 0.05):
        return points
    return tuple(replace(p, elevation_m=p.elevation_m + lifts_m[0]) for p in graded.profile)
