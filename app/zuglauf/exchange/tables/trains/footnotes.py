"""Marks beside the times of a matrix: request stops, and footnotes that bear on no figure."""

import re
from dataclasses import replace

from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.tables.remarks import bears_on_figures
from zuglauf.exchange.tables.trains.stated_days import speaks_of_days
from zuglauf.exchange.tables.trains.times import is_clock, may_be_time

_MARK = r"[a-zA-Z×*†‡§]"
_BESIDE = re.compile(rf"({_MARK})? ?(\d[\d:.,½¼¾]*) ?({_MARK})?")
_LEGEND = re.compile(rf"({_MARK})(?: ?[=:)–—-] ?| )(\w.{{7,400}})")
_REQUEST_MARKS = ("x", "X", "×")
_REQUEST = re.compile(
    r"((the )?trains? )?((stops?|calls?) )?(only )?(on |by |upon )?request( stop| only)?\.?"
    r"|(zug )?(h[aä]lt )?(nur )?((bei |nach )?bedarf(shalt)?|auf verlangen)\.?",
    re.IGNORECASE,
)
# A footnote may also say that a time is no departure, or that a train does not always run or stop.
_DOUBTFUL = re.compile(
    r"\d|\b(arr|dep|pass(es|ing)?\b|stop|call|run|not\b|only|except|until|from|summer|winter|season"
    r"|school|earlier|later|ank|abf|durchf|h[aä]lt|verkehrt|nicht|nur|außer|bis|vom|ab\b|sommer"
    r"|saison|ferien|früher|später|a\.?m\b|p\.?m\b)",
    re.IGNORECASE,
)


class Marked(str):
    """A time without the mark that stood beside it, and what that means."""

    on_request = False
    note = ""


def with_marks_read(cells: Cells) -> Cells:
    """The cells without the marks that are understood, and without the rows that explain those."""
    legend: dict[str, tuple[int, str]] = {}
    for index, row in enumerate(cells.rows):
        filled = list(dict.fromkeys(str(cell) for cell in row if cell != ""))
        is_text = 0 < len(filled) < 3 and not any(may_be_time(cell[:40]) for cell in filled)
        if is_text and (found := _LEGEND.fullmatch(" ".join(filled))):
            own = legend.setdefault(found[1], (index, found[2]))
            legend[found[1]] = own if own[1] == found[2] else (index, "0")  # it means two things
    used = set[int]()

    def read(cell: Cell, *, among_times: bool) -> Cell:
        if among_times and cell in _REQUEST_MARKS:
            time, sign = "", str(cell)
        elif isinstance(cell, str) and (found := _BESIDE.fullmatch(cell)):
            time, sign = found[2], (found[1] or "") + (found[3] or "")
        else:
            return cell
        if len(sign) != 1 or (time and not is_clock(time)):
            return cell
        marked, (index, text) = Marked(time), legend.get(sign, (-1, ""))
        if _REQUEST.fullmatch(text) or (sign in _REQUEST_MARKS and not text):
            marked.on_request = True
        elif time and text and only_describes(text):
            marked.note = text
        else:
            return cell
        used.add(index)
        return marked

    rows = []
    for nth, row in enumerate(cells.rows):
        has_mark = any(cell in _REQUEST_MARKS for cell in row)
        among_times = has_mark and _lies_among_times(cells.rows, nth)
        rows.append([read(cell, among_times=among_times) for cell in row])
    return replace(cells, rows=[[] if index in used else row for index, row in enumerate(rows)])


def _lies_among_times(rows: list[list[Cell]], nth: int) -> bool:
    """Whether a row has times, or some stand closely above it and below."""
    above, below = rows[max(nth - 3, 0) : nth + 1], rows[nth : nth + 4]
    return all(any(is_clock(cell) for row in near for cell in row) for near in (above, below))


def only_describes(text: str) -> bool:
    """Whether a note surely says nothing of days, stops or times."""
    return not (bears_on_figures(text) or speaks_of_days(text) or _DOUBTFUL.search(text))
