"""Typing closures and temporary limits: as rows of Line tables, or one in a form."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    format_date,
    format_days,
    parse_date,
    parse_days,
    parse_time,
    parse_yes,
)
from zuglauf.common.units import DAY
from zuglauf.model.edits.line import with_restrictions
from zuglauf.model.line import Line
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.operation.calendar import Period
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.operation.restriction_times import clock_text, shown_along
from zuglauf.model.station import Direction
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.forms.dialog import Question, ValuesDialog
from zuglauf.ui.widgets.forms.fields import Listing, head, listing

_USUAL_LENGTH_M = 1000
_Value = TypeVar("_Value")


def date_cell(day: date | None) -> str:
    return format_date(day) if day else ""


def parse_period(first: str, last: str) -> Period:
    """An empty text leaves that end open."""
    return Period(*(parse_date(text) if text.strip() else None for text in (first, last)))


def _heads(line: Line) -> list[str]:
    distance = line.measures.distance
    return [
        *(tr("Name"), head(tr("From"), distance), head(tr("To"), distance)),
        head(tr("Speed"), line.measures.speed),
        *(tr("First date"), tr("Last date"), tr("Days"), tr("Begins at"), tr("Ends at")),
        *(tr("Continuous"), tr("Direction")),
    ]


def _directions() -> dict[Direction | None, str]:
    return {None: tr("both"), Direction.FORWARD: tr("Outward"), Direction.REVERSE: tr("Return")}


def _cells(line: Line, each: Restriction) -> list[str]:
    return [
        *(each.name, line.post(each.start_m), line.post(each.end_m)),
        tr("closed") if each.speed_ms is None else line.measures.speed.figure(each.speed_ms),
        *(date_cell(each.period.start), date_cell(each.period.end), format_days(each.days)),
        *(clock_text(each.from_s), clock_text(each.until_s)),
        tr("yes") if each.continuous else tr("no"),
        _directions()[each.direction],
    ]


def _direction(text: str) -> Direction | None:
    for direction, name in _directions().items():
        if text.casefold() in (name.casefold(), direction or ""):
            return direction
    raise ZuglaufError(
        tr("It must be one of: {choices}.", choices=", ".join(_directions().values()))
    )


def _parse(line: Line, row: Sequence[str], old: Restriction | None) -> Restriction:
    texts, heads = [cell.strip() for cell in row], _heads(line)
    shown = _cells(line, old) if old else []

    def read(column: int, parse: Callable[[str], _Value]) -> _Value:
        with at_place(heads[column]):
            return parse(texts[column])

    def place_m(column: int, old_m: float) -> float:
        """A figure that was left alone keeps its finer value."""
        if old and texts[column] == shown[column]:
            return old_m
        return read(column, lambda text: line.parse_place(text, old_m))

    start_m, end_m = sorted(
        (place_m(1, old.start_m if old else 0), place_m(2, old.end_m if old else 0))
    )
    if texts[3].casefold() in ("", "0", "closed", tr("closed").casefold()):
        speed_ms = None
    elif old and texts[3] == shown[3]:
        speed_ms = old.speed_ms
    else:
        speed_ms = read(3, line.measures.speed.parse)
    return Restriction(
        texts[0],
        start_m,
        end_m,
        speed_ms,
        parse_period(texts[4], texts[5]),
        read(6, parse_days),
        read(7, parse_time) if texts[7] else 0,
        read(8, parse_time) if texts[8] else DAY,
        bool(texts[9] and read(9, parse_yes)),
        read(10, _direction),
    )


def restriction_listing(line: Line, put: Callable[[Line], None]) -> Listing:
    """A corridor shows those of its lines, and refuses to change them."""
    return listing(
        "",
        _heads(line),
        shown_along(line) if isinstance(line, JoinedLine) else line.restrictions,
        lambda each: _cells(line, each),
        lambda row, old: _parse(line, row, old),
        lambda new: put(with_restrictions(line, new)),
        required=3,
    )


def ask_restriction(
    parent: QWidget, document: Document, at_m: float, old: Restriction | None = None
) -> None:
    """The form for a new one that begins at a place, or for an old one."""
    line, title = document.line, tr("Closure or temporary limit")
    start_m = max(min(at_m, line.end_m - _USUAL_LENGTH_M), line.start_m)
    end_m, on = min(start_m + _USUAL_LENGTH_M, line.end_m), document.filter.on
    shown = old or Restriction(tr("Engineering work"), start_m, end_m, period=Period(on, on))

    def apply(*answers: str | bool) -> None:
        *texts, continuous, outward, back = answers
        if not (outward or back):
            raise ZuglaufError(tr("It must hold in one direction at least."))
        way = None if outward and back else Direction.FORWARD if outward else Direction.REVERSE
        new = _parse(line, [*map(str, texts), "", ""], old)
        new = replace(new, continuous=bool(continuous), direction=way)
        others = [each for each in document.line.restrictions if each is not old]
        document.edit_line(title, with_restrictions(document.line, [*others, new]))

    typed = zip(_heads(line)[:-2], _cells(line, shown), strict=False)
    questions: list[Question] = [
        *((label, text, str) for label, text in typed),
        (tr("Without a break from the first date to the last"), shown.continuous),
        (tr("Outward"), shown.direction != Direction.REVERSE),
        (tr("Return"), shown.direction != Direction.FORWARD),
    ]
    about = tr("Without a speed the stretch is closed. A date that is left empty sets no bound.")
    ValuesDialog(parent, title, about, questions, apply)
