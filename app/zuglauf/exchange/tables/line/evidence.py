"""What a line's cells tell where its heads leave a doubt: miles, lengths, and marks of slope.

The answer is a layout, so that the import dialog shows it and the user can overrule it.
"""

import re
from collections.abc import Sequence
from itertools import pairwise, product

from zuglauf.common.notation import gradient_sense, number_or_none
from zuglauf.exchange.syntax.cells import Cell, Cells
from zuglauf.exchange.syntax.words import plain
from zuglauf.exchange.tables.heads import Layout, counts_columns, heads, is_figure

ONE_IN_N = ("1n", "1x", "1")
POINT_CHAINS = heads("mch mich mileschains milesandchains milesch")  # 5.79 is 5 miles 79 chains
MILES = (*heads("mi mile miles mls"), *POINT_CHAINS)
_BRITISH = (*MILES, *heads("ch chain chains chs chns c yd yds yards"))
_MARKS = {**dict.fromkeys(heads("+ s st u /"), 1), **dict.fromkeys(heads("- − – g d \\"), -1)}
_MOST_ROWS_BY_CHANCE = 6  # more lengths than these hardly ever come in the order of their size
_DEFAULTS = {"km": "km", "to_km": "km", "speed_kmh": "kmh"} | dict.fromkeys(
    ("gradient_permille", "fall_permille"), "permille"
)
_NAMED = re.compile(r"km|kph|kilomet|met(re|er)|p(er|ro) ?mil|\bm\b")
_TOTAL = re.compile(
    r"(grand )?totals?( length| distance)?|sum|(gesamt)?summe|(ins)?gesamt|gesamtlaenge|zusammen|σ"
)
FROM_PREVIOUS = (
    *heads("stationsabstand bahnhofsabstand zwischenentfernung intermediatedistance"),
    *heads("distancebetweenstations"),
    *map(
        "".join,
        product(
            ("distancefrom", "distfrom", "from"),
            heads("previous prev last preceding"),
            ("", "station", "stop"),
        ),
    ),
    *map(
        "".join,
        product(
            heads("entfernung abstand"),
            heads("vom zum vonder zur"),
            heads("vorigen vorherigen letzten"),
            ("", *heads("bahnhof bf halt station betriebsstelle")),
        ),
    ),
)


def names_total(cells: Sequence[Cell]) -> bool:
    return any(_TOTAL.fullmatch(plain(str(cell)[:80])) for cell in cells)


def names_previous(head: str) -> bool:
    """Whether its distances are each from the row before."""
    return plain(head).replace(" ", "").startswith(FROM_PREVIOUS)


def names_fall(head: str) -> bool:
    words = plain(head)
    return bool(re.search("gefae?ll|fall|descend", words)) and not re.search("steig|ris", words)


def split_mark(text: str) -> tuple[str, str]:
    """Part a mark of slope from a remark that follows it: “falling; 10 mph”."""
    mark, *rest = re.split(r" ?[;,] ?| (?=\()| [-–] ", text, maxsplit=1)
    is_remark = rest and mark and gradient_sense(rest[0]) is None
    return (mark, rest[0]) if is_remark else (text, "")


def mark_sense(text: str) -> int | None:
    """1, -1 or 0 for what a column of its own says about a gradient."""
    mark, _ = split_mark(text)
    return _MARKS.get(mark.lower().removesuffix("."), gradient_sense(mark))


def may_be_lengths(head: str) -> bool:
    words = plain(head)
    return bool(re.match("distan|entfernung", words)) and not re.search("from|von", words)


def may_be_point_chains(texts: Sequence[str]) -> bool:
    """Whether figures may be miles and chains with a point between them.

    They have two decimals that stay below 80, and are not merely the quarters of mileposts.
    """
    parts = [found[1] for text in texts if (found := re.fullmatch(r"[-+]?\d+[.,](\d+)", text))]
    if not any(len(part) == 2 for part in parts) or any(len(part) > 2 for part in parts):
        return False
    chains = [int(part.ljust(2, "0")) for part in parts]
    return max(chains) < 80 and any(each % 25 for each in chains)


def _counts_chains(texts: Sequence[str]) -> bool:
    return bool(re.search(r"\d ?(ch|yd|yard|mi)", "\n".join(texts).lower()))


def is_british(layout: Layout, places: Sequence[str]) -> bool:
    """Whether a line is measured in miles, chains or yards. `places` are its cells of that kind."""
    units = {key: unit for key, (_, unit) in layout.columns.items()}
    unit = units.get("km") or units.get("length_m") or units.get("chains") or units.get("to_km")
    in_feet = unit in ("ft", "feet") and units.get("speed_kmh") == "mph"
    return unit in _BRITISH or in_feet or _counts_chains(places)


class _Evidence:
    def __init__(self, cells: Cells, layout: Layout, labels: Sequence[str]) -> None:
        self.labels, self.columns = labels, dict(layout.columns)
        self._texts: dict[int, list[str]] = {}
        self.layout = Layout(layout.head_row, self.columns)
        self.rows = [row for row in cells.rows[layout.head_row + 1 :] if any(map(is_figure, row))]
        if self.rows and len(self.rows[0]) > 2 and counts_columns(self.rows[0]):
            del self.rows[0]
        if self.rows and "details" not in self.columns and names_total(self.rows[-1]):
            del self.rows[-1]

    def at(self, index: int) -> list[str]:
        if index not in self._texts:
            cells = (row[index] if index < len(row) else "" for row in self.rows)
            self._texts[index] = [c[:80] if isinstance(c, str) else f"{c:.15g}" for c in cells]
        return self._texts[index]

    def texts(self, key: str) -> list[str]:
        return self.at(self.columns[key][0]) if key in self.columns else [""] * len(self.rows)

    def figures(self, key: str) -> list[float]:
        return [v for text in self.texts(key) if text and (v := number_or_none(text)) is not None]

    def label(self, key: str) -> str:
        return self.labels[self.columns[key][0]] if key in self.columns else ""

    def unit(self, key: str) -> str:
        return self.columns.get(key, (0, ""))[1]

    def is_bare(self, key: str) -> bool:
        return self.unit(key) == _DEFAULTS.get(key, "m") and not _NAMED.search(
            plain(self.label(key))
        )

    def guess(self, key: str, unit: str) -> None:
        if self.is_bare(key):
            self.columns[key] = self.columns[key][0], unit

    def settle_slopes(self) -> None:
        columns, gradient = self.columns, "gradient_permille"
        for key in (f"{gradient} again", "fall_permille"):
            if self.unit(key) in ("m", "ft", "feet"):  # a difference in height
                del columns[key]
        if any(map(is_figure, self.texts("rise_or_fall"))):
            index, _ = columns.pop("rise_or_fall")
            columns.setdefault(gradient, (index, "permille"))
        pairs = zip(self.texts(gradient), self.texts("fall_permille"), strict=True)
        is_rise = re.search(r"steig|ris|\bup|ascend", plain(self.label(gradient)))
        if not is_rise and any(re.search("[1-9]", b) and re.search("[1-9]", a) for a, b in pairs):
            columns.pop("fall_permille")  # such as the speeds of the down line
        has_heights = {"elevation_m", "ground_m"} & columns.keys()
        if gradient not in columns and not has_heights and names_fall(self.label("fall_permille")):
            self._settle_lone_falls()
        elif gradient not in columns:
            columns.pop("fall_permille", None)  # heights tell more than what may be any gradient
            columns.pop("rise_or_fall", None)
        elif "fall_permille" in columns:
            self.guess("fall_permille", self.unit(gradient))
            self.guess(gradient, self.unit("fall_permille"))
        else:
            self._find_marks()

    def _settle_lone_falls(self) -> None:
        """Settle what a column of falls means.

        With signs or marks, a lone “Gefälle” is any gradient. Without, all of it falls.
        """
        columns, gradient = self.columns, "gradient_permille"
        columns[gradient] = columns.pop("fall_permille")
        self._find_marks()
        texts = self.texts(gradient)
        is_signed = any(re.match(r"[-+−–] ?[.,]?\d", text) for text in texts)
        rises = any(gradient_sense(word) == 1 for text in texts for word in text.split())
        if not (is_signed or rises or "rise_or_fall" in columns):
            columns["fall_permille"] = columns.pop(gradient)

    def _find_marks(self) -> None:
        """Find the column that marks rises and falls.

        Far from the gradient, letters and “up” may as well be about something else.
        """
        taken = {index for index, _ in self.columns.values()}
        near = [self.columns["gradient_permille"][0] + step for step in (1, -1, 2, -2)]
        for index in (*near, *range(len(self.labels))):
            if index < 0 or index in taken or "rise_or_fall" in self.columns:
                continue
            marks = self.at(index)
            is_plain = index in near or any(
                len(split_mark(m)[0]) > 4 and mark_sense(m) for m in marks
            )
            if is_plain and self._marks_slopes(marks):
                self.columns["rise_or_fall"] = index, ""

    def _marks_slopes(self, marks: list[str]) -> bool:
        """Whether a column marks the slopes.

        Every slope has a mark and no sign. R and L alone are a curve's, and dashes nothing.
        """
        gradients = zip(self.texts("gradient_permille"), marks, strict=True)
        slopes = [(text, mark) for text, mark in gradients if re.search("[1-9]", text)]
        telling = {split_mark(mark)[0].lower() for _, mark in slopes} - {"r", "-", "–"}
        return bool(telling) and all(mark_sense(m) and t[0] not in "-−" for t, m in slopes)

    def settle_lengths(self) -> None:
        """Tell lengths from places.

        A “Distance” may be lengths: then none is 0, and the last row has its own gradient.
        """
        others = {"to_km", "length_m", "details"} & self.columns.keys()
        if others or not may_be_lengths(self.label("km")):
            return
        if self._parts_stations():
            self._take_for_lengths()
            return
        if "elevation_m" in self.columns:
            return
        pairs = zip(self.texts("gradient_permille"), self.texts("fall_permille"), strict=True)
        gradients = [rise.strip("-–") + " " + fall.strip("-–") for rise, fall in pairs]
        values = self.figures("km")
        if len(values) != len(gradients) or not values or min(values) <= 0 or gradients[-1] == " ":
            return
        if len({b > a for a, b in pairwise(values) if a != b}) < 2 and len(set(values)) > 1:
            closes = self.texts("station")[-1] or gradients[-1].strip() in (
                "0",
                gradients[-2].strip(),
            )
            if closes or len(values) > _MOST_ROWS_BY_CHANCE or 2 * min(values) > max(values):
                return
        self._take_for_lengths()

    def _parts_stations(self) -> bool:
        """Whether the figures are distances between stations.

        Then there is a station in each row, the first at nothing, and the figures are in no order.
        """
        texts, values = self.texts("km"), self.figures("km")
        if not values or min(values) < 0 or re.search("[1-9]", texts[0]):
            return False
        return all(self.texts("station")) and any(b < a for a, b in pairwise(values))

    def _take_for_lengths(self) -> None:
        unit = "m" if self.is_bare("km") else self.unit("km")
        self.columns["length_m"] = self.columns.pop("km")[0], unit

    def settle_units(self) -> None:
        if "km" in self.columns and not self.is_bare("km") and self.unit("km") not in MILES:
            for key in ("chains", "to_chains"):  # those of miles that gave way to kilometres
                self.columns.pop(key, None)
        places = self.texts("km") + self.texts("to_km")
        in_mph = self.unit("speed_kmh") == "mph" or "mph" in "".join(self.texts("speed_kmh"))
        in_miles = (
            in_mph
            or "chains" in self.columns
            or self.unit("to_km") in MILES
            or re.search(r"mile|\bmp\b", plain(self.label("km")))
            or _counts_chains(places)
        )
        if in_miles and not re.search(r"\d ?\+|km", "\n".join(places)):
            is_pointed = "chains" not in self.columns and may_be_point_chains(places)
            self.guess("km" if "km" in self.columns else "to_km", "mch" if is_pointed else "mi")
        if self.unit("km") in MILES:
            self.guess("to_km", self.unit("km"))
        if (lengths := self.figures("length_m")) and max(lengths) < 20:
            self.guess("length_m", "mi" if in_miles else "km")
        elif in_miles:
            self.guess("length_m", "yd")
        if is_british(self.layout, places + self.texts("length_m")):
            self.guess("speed_kmh", "mph")
            for key in ("elevation_m", "ground_m", "radius_m"):
                self.guess(key, "ft")
            texts = self.texts("gradient_permille") + self.texts("fall_permille")
            runs = [int(found[1]) for t in texts if (found := re.match(r"-?([1-9]\d*)", t))]
            if runs and min(runs) >= 30:
                self.guess("gradient_permille", "1n")
                self.guess("fall_permille", "1n")


def settled(cells: Cells, layout: Layout, labels: Sequence[str]) -> Layout:
    evidence = _Evidence(cells, layout, labels)
    evidence.settle_slopes()
    evidence.settle_lengths()
    evidence.settle_units()
    return evidence.layout
