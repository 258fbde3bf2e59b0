"""Finding the heads of a table, which may take up to three rows, and the units they give."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from zuglauf.common.notation import find_unit, unit_sizes
from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.syntax.words import plain

Language = Literal["en", "de"]
_HEAD_ROWS = 50  # how far down the heads may stand
_FIGURE = re.compile(r"(km ?)?[-+−]?[.,]?\d.*", re.IGNORECASE)
_RATIO_UNIT = re.compile(r"1 ?(:|in|/) ?[nx.…]*|0/00", re.IGNORECASE)
_COLUMN_NUMBER = re.compile(r"[(\[]?(\d{1,3})[a-d]?(?:\.0?|[)\]])?")
# What a lower row of heads may hold, besides units and anything in brackets.
_SUBHEADS = ("von", "bis", "from", "to", "an", "ab", "arr", "dep", "hhmm", "hhmmss", "uhr")
_WORDS: dict[Language, re.Pattern[str]] = {
    "de": re.compile(
        r"bahnhof|stelle|zug|ankunft|abfahrt|tage\b|gleis|gattung|neigung|steigung|gefaelle|hoehe"
        r"|geschw|laenge|gelaende|merkung|brems|aufenthalt|\b(an|ab|von|bis|ort|lok|tfz|last)\b"
    ),
    "en": re.compile(
        r"train|arriv|depart|days|track|categor|loco|load|speed|chain|mile|height|elevation|length"
        r"|distance|remark|dwell|\b(arr|dep|from|to|gradient|number|engine)\b"
    ),
}


@dataclass(frozen=True)
class Column:
    """A column that a table may have, and how it is recognised.

    `heads` are its names, as `plain` leaves them. The first unit holds unless one is given.
    """

    key: str
    heads: tuple[str, ...]
    units: Mapping[str, float] = field(default_factory=dict)
    needs_unit: tuple[str, ...] = ()  # heads that mean this column only with one of its units
    is_name: bool = False  # its cells may be any text, even “-” or “# 1”
    implies: Mapping[str, str] = field(default_factory=dict)  # part of a head → the unit it gives
    yielding: tuple[str, ...] = ()  # heads that give way to a column with another of its heads
    second: str = ""  # the key of a second column with such a head
    # Corrects a layout by what the cells hold, given the labels of all columns.
    settle: Callable[[Cells, "Layout", Sequence[str]], "Layout"] | None = None

    @cached_property
    def all_heads(self) -> frozenset[str]:
        return frozenset(self.heads + self.needs_unit)


@dataclass(frozen=True)
class Layout:
    """Where a table stands among the cells."""

    head_row: int  # index; -1 if the cells begin with data
    columns: Mapping[str, tuple[int, str]]  # key → index and unit


def heads(names: str) -> tuple[str, ...]:
    return tuple(names.split())


@lru_cache(4096)
def _words(head: str) -> tuple[str, ...]:
    return tuple(plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]|[A-Z]$)", " ", head)).split())


@lru_cache
def _spellings(usual: str) -> dict[str, float]:
    """The units that cells may have beside this one, as `plain` leaves them, in its terms."""
    unit = find_unit(usual)
    sizes = unit_sizes(unit.dimension) if unit else {}
    return {plain(name).replace(" ", ""): size / sizes[usual] for name, size in sizes.items()}


def _own_spelling(unit: str, column: Column) -> str:
    """A unit as the column spells it.

    A column lists each of its units once at least; any spelling of a cell means the same.
    """
    usual, scale = next(iter(column.units.items()), ("", 1.0))
    if not unit or unit in column.units or not (size := _spellings(usual).get(unit)):
        return unit
    same = (name for name, each in column.units.items() if math.isclose(each, size * scale))
    return next(same, unit)


def names_unit(head: str, column: Column) -> bool:
    words = _words(head)
    joined = ("".join(words[start:]) for start in range(len(words)))
    implied = any(part in "".join(words) for part in column.implies)
    return implied or any(_own_spelling(w, column) in column.units for w in (*words, *joined))


def match_head(head: str, columns: Sequence[Column]) -> tuple[Column, str] | None:
    """The column that a head names, and the unit it gives: one the column may not know."""
    if not re.search(r"[^\W\d]", head):
        return None
    words = _words(head)
    stranger = None
    for size in range(len(words), 0, -1):
        name = "".join(words[:size])
        for column in columns:
            if name not in column.all_heads:
                continue
            written = "".join(dict.fromkeys(word for word in words[size:] if word != "in"))
            unit = _own_spelling(written, column)
            if unit in column.units:
                return column, unit
            if name in column.heads and not unit:
                implied = (each for part, each in column.implies.items() if part in name)
                return column, next(implied, next(iter(column.units), ""))
            bracketed = re.fullmatch(r"(.+?)\s*[(\[](.+)[)\]]\W*", head)
            if name in column.heads and bracketed and name == plain(bracketed[1]).replace(" ", ""):
                stranger = column, unit if column.units else ""
    return stranger


def is_figure(cell: Cell) -> bool:
    """Whether a cell is a number, chainage or time, as data has and heads have not."""
    text = str(cell)[:80]
    return bool(_FIGURE.fullmatch(text)) and not _RATIO_UNIT.fullmatch(text)


def counts_columns(row: Sequence[Cell]) -> bool:
    """Whether a row is 1, 2, 3 and so on, as forms print beneath their heads.

    A merged cell repeats its number.
    """
    found = [_COLUMN_NUMBER.fullmatch(str(cell)) for cell in row if cell != ""]
    numbers = [number for number, _ in groupby(int(each[1]) if each else 0 for each in found)]
    enough = len(numbers) >= (2 if len(numbers) == len(found) else 4)
    return enough and numbers == list(range(1, len(numbers) + 1))


def language_of(labels: Sequence[str]) -> Language | None:
    """The language of most heads. Many, such as “Station”, belong to both."""
    german, english = (sum(bool(w.search(plain(x))) for x in labels) for w in _WORDS.values())
    return None if german == english else "de" if german > english else "en"


class Heads(NamedTuple):
    """The heads of a table as they were read, and the columns that were recognised in them."""

    depth: int  # how many rows they take
    labels: list[str]  # of every column, as messages name it
    found: dict[str, tuple[int, str]]

    @property
    def known(self) -> int:
        return sum(not key.endswith(" again") for key in self.found)


def _is_sure(match: tuple[Column, str] | None) -> bool:
    return match is not None and (not match[0].units or match[1] in match[0].units)


def _match_stack(
    parts: list[str], columns: Sequence[Column], *, spans: bool
) -> tuple[Column, str] | None:
    """What the parts of one head name, from the top down. The top one may span several columns."""
    if len(parts) < 2:
        return match_head(parts[0], columns) if parts else None
    top, *rest = parts
    rest = [part.strip("[]()") if part[0] in "[(" else part for part in rest]
    for words in ([top, *rest], [rest[0], top, *rest[1:]]):
        if _is_sure(joined := match_head(" ".join(words), columns)):
            return joined
    upper, lower = match_head(top, columns), _match_stack(parts[1:], columns, spans=False)
    if upper is None:
        return lower
    if lower and lower[0] == upper[0]:  # the same head in two languages
        return lower if upper[1] == next(iter(upper[0].units), "") else upper
    if lower and (spans or plain(rest[0]) in _SUBHEADS):
        return lower
    if not upper[0].units or plain(" ".join(rest)) in ("", *_SUBHEADS):
        return upper
    if rest[1:] and (above := _match_stack(parts[:-1], columns, spans=spans)):
        upper = above
    return upper[0], plain(rest[-1] if _is_sure(upper) else top)  # refused, unless it is a unit


def _head_texts(row: list[Cell], width: int) -> list[str]:
    """A row's texts, with one more at the end. Before chains or yards, an M is miles."""
    texts = [str(cell)[:80] for cell in row] + [""] * (width + 1 - len(row))
    for index, following in enumerate(texts[1:]):
        if re.search(r"\b(c|chn?s?|chains?|yds?|yards?)\W*$", following, re.IGNORECASE):
            texts[index] = re.sub(r"\b[mM](?=\W*$)", "miles", texts[index])
    return texts


def _stacked(cells: Cells, row_index: int, depth: int, columns: Sequence[Column]) -> Heads:
    rows = cells.rows[row_index + 1 - depth : row_index + 1]
    rows = [row for row in rows if depth == 1 or not counts_columns(row)] or [[]]
    width = max(map(len, rows))
    texts = [_head_texts(row, width) for row in rows]
    labels, matches, merged = [], [], ""
    for index in range(width):
        parts = list(dict.fromkeys(row[index] for row in texts if row[index]))
        top, beside = texts[0][index], texts[0][index + 1]
        spans = top in (merged, beside) or (not beside and any(row[index + 1] for row in texts))
        match = _match_stack(parts, columns, spans=spans)
        # Beneath an unknown head, km may be the unit of something else.
        is_weak = bool(top and parts[1:]) and not (
            match_head(top, columns) or match_head(" ".join(parts), columns)
        )
        if parts and merged and not top:  # a head that spans several columns stands in the first
            shared = _match_stack([merged, *parts], columns, spans=True)
            if shared and shared != match and _is_sure(shared) and shared[0].units:
                parts, match, is_weak = [merged, *parts], shared, True
        if depth == 1 and _heads_chainage(cells, row_index, index):
            match = match_head(f"{top} [m]", columns) or match
        merged = top or merged
        labels.append(_label(parts))
        if match:
            is_weak = is_weak or _words(labels[-1])[0] in match[0].yielding
            matches.append((is_weak, index, *match))
    found: dict[str, tuple[int, str]] = {}
    for is_weak, index, column, unit in sorted(matches, key=lambda each: each[:2]):
        key = column.second if column.key in found and column.second else column.key
        if key not in found:
            found[key] = index, unit
        elif not is_weak:  # A second column for the same thing is kept, so that it can be refused.
            found[f"{column.key} again"] = index, unit
    return Heads(depth, labels, found)


def _label(parts: list[str]) -> str:
    label = parts[0] if parts else ""
    for part in parts[1:]:
        label = label[:-1] + part if label.endswith("-") else f"{label} [{part.strip('[]()')}]"
    return label


def _may_continue(row: list[Cell], above: Heads, columns: Sequence[Column]) -> bool:
    """Whether a row without figures is more of the heads, and not a name whose data is missing."""
    names = {above.found[c.key][0] for c in columns if c.is_name and c.key in above.found}
    known = {*_SUBHEADS, *(unit for column in columns for unit in column.units)}
    filled = {index: str(cell)[:80] for index, cell in enumerate(row) if cell != ""}
    return names.isdisjoint(filled) or any(
        text[0] in "[("
        or (index not in names and plain(text).replace(" ", "") in known)
        or (index not in names and match_head(text, columns))
        for index, text in filled.items()
    )


def read_heads(cells: Cells, row_index: int, columns: Sequence[Column]) -> Heads:
    """The heads that end in this row."""
    best = _stacked(cells, row_index, 1, columns)
    for top in range(row_index - 1, max(row_index - 3, -1), -1):
        lower = cells.rows[top + 1]
        is_numbers = top + 1 < row_index and counts_columns(lower)
        if not is_numbers and (any(map(is_figure, lower)) or not any(map(plain, map(str, lower)))):
            break
        above = _stacked(cells, top, 1, columns)
        if str(lower[0]).startswith("# ") or not (
            is_numbers or _may_continue(lower, above, columns)
        ):
            break
        stack = _stacked(cells, row_index, row_index + 1 - top, columns)
        if stack.known > best.known or (stack.known == best.known and above.known > 1):
            best = stack
    return best


def find_layout(cells: Cells, columns: Sequence[Column]) -> Layout:
    """The row in which most heads are known, and the columns they name."""
    best, known = Layout(-1, {}), 0
    labels: list[str] = []
    for row_index, row in enumerate(cells.rows[:_HEAD_ROWS]):
        beneath = (row[index] for index, _ in best.columns.values() if row[index:])
        if known > 1 and any(map(is_figure, beneath)):
            continue  # data, whatever its names are
        each = read_heads(cells, row_index, columns)
        continues = row_index - each.depth < best.head_row
        if each.known > known or (each.found and continues):
            best, known, labels = Layout(row_index, each.found), each.known, each.labels
    for column in columns:
        if column.settle and best.columns:
            best = column.settle(cells, best, labels)
    return best


def _heads_chainage(cells: Cells, row_index: int, index: int) -> bool:
    """Whether this head means the chainage.

    To surveyors a bare “Station” is the chainage, as cells like 1+200 beneath it show.
    """
    head, *below = (
        row[index] if row[index:] else "" for row in cells.rows[row_index : row_index + 4]
    )
    plus_forms = (re.fullmatch(r"-?\d+\+\d{3}[.,\d]*", str(cell)) for cell in below)
    return str(head).casefold() == "station" and any(plus_forms)
