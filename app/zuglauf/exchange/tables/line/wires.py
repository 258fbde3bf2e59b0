"""The column of a line's table that says where the wire is."""

import re
from itertools import dropwhile

from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_yes
from zuglauf.exchange.merging.survey import spans
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.line.places import Placed
from zuglauf.exchange.tables.table import Row, Table
from zuglauf.model.line import Stretch

_KEY, _DASHES = "electrified", ("-", "–", "—")
_NONE = re.compile(r"none|keine?|ohne|falsch|diesel|(not |non-?|un|nicht )ele[ck]tri\w+|0 ?k?v")
_SYSTEM = re.compile(
    r".*\d ?k?v(?![a-z]{3}).*|ac|dc|oh?le|overhead|catenary|(third|3rd|conductor) rail|wahr"
    r"|oberleitung|fahrleitung|fahrdraht|stromschiene|electrified|elektrifiziert"
)


def wires_in(table: Table, placed: Placed, end_m: float) -> tuple[Stretch, ...]:
    """The electrified stretches. What a cell says holds until another says otherwise."""
    if _KEY not in table:
        return ()
    said = [(at_m, row, row.read(_KEY, _is_electrified)) for at_m, row in placed]
    if all(answer is not False for _, _, answer in said):
        if not any(_has_dash_elsewhere(row) for row in table.rows):  # so a dash is meant
            said = [(m, row, False if row.written(_KEY) in _DASHES else a) for m, row, a in said]
        _doubt_empty_cells(table, [each for each in said if each[0] < end_m])
    changes = [(at_m, answer) for at_m, _, answer in said if answer is not None]
    return tuple(Stretch(start, end) for start, end, is_live in spans(changes, end_m) if is_live)


def _is_electrified(text: str) -> bool:
    """Yes or no, or the name of a system, such as 15 kV."""
    words = text.strip().casefold()
    return not _NONE.fullmatch(words) and (bool(_SYSTEM.fullmatch(words)) or parse_yes(text))


def _has_dash_elsewhere(row: Row) -> bool:
    keys = row.table.layout.columns.keys() - {_KEY, "rise_or_fall"}
    return any(row.written(key) in _DASHES for key in keys)


def _doubt_empty_cells(table: Table, said: list[tuple[float, Row, bool | None]]) -> None:
    """Whoever marks row after row, and never says no, may mean no by an empty cell."""
    marked_m = {at_m for at_m, _, answer in said if answer is not None}
    onward = dropwhile(lambda each: not each[2], said)
    empty = next((row for at_m, row, _ in onward if at_m not in marked_m), None)
    if empty and len(marked_m) > 1 and all(answer is not False for _, _, answer in said):
        doubt = tr("The wire was taken to go on through empty cells. Write “no” where it ends.")
        table.notes.append(Loss(f"{empty.place(_KEY)}: {doubt}"))
