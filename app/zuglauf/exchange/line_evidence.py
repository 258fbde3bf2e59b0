"""What a line's cells tell where its heads leave a doubt: miles, lengths, and marks of slope.

The answer is a layout, so that the import dialog shows it and the user can overrule it.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from zuglauf.common.notation import gradient_sense, number_or_none
from zuglauf.exchange.cells import Cells
from zuglauf.exchange.table_heads import Layout, counts_columns, heads, is_figure, plain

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


def mark_sense(mark: str) -> int | None:
    """1, -1 or 0 for what a column of its own says about a gradient."""
    return _MARKS.get(mark.lower().removesuffix("."), gradient_sense(mark))


def may_be_lengths(head: str) -> bool:
    words = plain(head)
    return bool(re.match("distan|entfernung", words)) and not re.search("from|von", words)


def may_be_point_chains(texts: Sequence[str]) -> bool:
    """Two decimals that stay below 80, and not merely the quarters of mileposts."""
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
    unit = units.get("km") or units.get("length_m") or units.get("chains")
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
        if gradient not in columns:
            columns.pop("fall_permille", None)  # alone, Gefälle may mean any gradient
            columns.pop("rise_or_fall", None)
        elif "fall_permille" in columns:
            self.guess("fall_permille", self.unit(gradient))
            self.guess(gradient, self.unit("fall_permille"))
        elif "rise_or_fall" not in columns:
            taken = {index for index, _ in columns.values()}
            near = (columns[gradient][0] + step for step in (1, -1, 2, -2))
            for index in (each for each in near if each >= 0 and each not in taken):
                if self._marks_slopes(self.at(index)):
                    columns.setdefault("rise_or_fall", (index, ""))

    def _marks_slopes(self, marks: list[str]) -> bool:
        """Every slope has a mark and no sign. R and L alone are a curve's, and dashes nothing."""
        gradients = zip(self.texts("gradient_permille"), marks, strict=True)
        slopes = [(text, mark) for text, mark in gradients if re.search("[1-9]", text)]
        telling = {mark.lower() for _, mark in slopes} - {"r", "-", "–"}
        return bool(telling) and all(mark_sense(m) and t[0] not in "-−" for t, m in slopes)

    def settle_lengths(self) -> None:
        """A “Distance” may be lengths: then none is 0, and the last row has its own gradient."""
        others = {"to_km", "length_m", "elevation_m", "details"} & self.columns.keys()
        if others or not may_be_lengths(self.label("km")):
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
            self.guess("km", "mch" if is_pointed else "mi")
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
