"""Quantities as the user sees and types them, in metric or imperial units."""

import re
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    amount_or_none,
    find_unit,
    format_km,
    format_number,
    number_or_none,
    parse_chainage,
    parse_distance,
    parse_gradient,
    parse_mileage,
    parse_number,
    split_terms,
)
from zuglauf.common.units import CHAIN, FOOT, KM, KMH, KN, MILE, MM, MPH, PERCENT, TONNE


class Quantity(NamedTuple):
    """How one kind of figure is shown and typed: its unit, that unit's size, and its decimals."""

    unit: str = ""
    scale: float = 1.0  # one such unit in SI
    decimals: int = 3

    def figure(self, value: float) -> str:
        return format_number(value / self.scale, self.decimals)

    def text(self, value: float) -> str:
        return f"{self.figure(value)} {self.unit}".strip()

    def text_beyond(self, value: float, limit: float) -> str:
        """A figure with enough decimals to tell it from a limit that it breaks."""
        finer = (self.rounded(decimals) for decimals in range(self.decimals, 9))
        return next((q for q in finer if q.figure(value) != q.figure(limit)), self).text(value)

    def parse(self, text: str) -> float:
        """Read a figure in this unit, or in any other of its dimension that is written after it."""
        return self.parse_figure(text) * self.scale

    def parse_figure(self, text: str) -> float:
        """As `parse`, but the answer is in this unit and not in SI."""
        if self.unit == "‰":
            return parse_gradient(text)
        small = self.decimals >= 3  # then 1.234 is shown, and must read back in every locale
        if (
            figure := number_or_none(text.strip().removesuffix(self.unit), small=small)
        ) is not None:
            return figure
        if own := find_unit(self.unit):
            # Among feet, 1m is as likely a mile as a metre.
            doubtful = own.size == FOOT and re.fullmatch(r"\dm", text.strip())
            if own.dimension == "length" and (own.size >= KM or doubtful):
                return parse_distance(text, imperial=own.size != KM) / own.size
            amount = amount_or_none(text, own.dimension, small_in=own.size if small else None)
            if amount is not None:
                return amount / own.size
        if self.unit and any(unit for _, unit in split_terms(text)[1]):
            raise ZuglaufError(
                tr(
                    "“{text}” cannot be converted to {unit}.",
                    text=text.strip()[:40],
                    unit=self.unit,
                )
            )
        return parse_number(text, small=small)

    def rounded(self, decimals: int) -> "Quantity":
        return self._replace(decimals=decimals)


TONNES = Quantity("t", TONNE, 1)
WHOLE_TONNES = TONNES.rounded(0)
KILONEWTONS = Quantity("kN", KN, 1)
PERMILLE = Quantity("‰", 1, 1)
MILLIMETRES = Quantity("mm", MM, 1)
SECONDS = Quantity("s", 1, 1)
SHARE = Quantity("%", PERCENT, 1)
BRAKE_PERCENT = Quantity("%", 1, 1)
DECELERATION = Quantity("m/s²")


class Measures(NamedTuple):
    """The units in which a line's places, lengths and speeds are shown and typed."""

    distance: Quantity  # along a line
    length: Quantity  # of trains, tracks and radii; heights too
    speed: Quantity
    volume: Quantity
    imperial: bool

    def chainage(self, chainage_m: float) -> str:
        if not self.imperial:
            return format_km(chainage_m)
        miles, hundredths = divmod(round(100 * abs(chainage_m) / CHAIN), 8000)
        sign = "-" if chainage_m < 0 and (miles or hundredths) else ""
        return f"{sign}{miles}m {format_number(hundredths / 100, 2)}ch"

    def volume_text(self, volume_m3: float) -> str:
        """A volume to the nearest hundred, as it is only an estimate."""
        figure = f"{round(volume_m3 / self.volume.scale, -2):,.0f}".replace(",", "\u202f")
        return f"{figure} {self.volume.unit}"

    def place(self, chainage_m: float) -> str:
        return self.chainage(chainage_m) if self.imperial else f"km {format_km(chainage_m)}"

    def parse_chainage(self, text: str) -> float:
        """Read a chainage. In imperial units 7m 54ch, 7 54 and 7.675 (miles) are the same place."""
        return parse_mileage(text) if self.imperial else parse_chainage(text)

    def parse_distance(self, text: str) -> float:
        """Read a length of line, in which 1m is never taken for the wrong one of mile and metre."""
        return parse_distance(text, self.length.scale, imperial=self.imperial)


METRIC = Measures(
    Quantity("km", KM),
    Quantity("m", 1, 2),
    Quantity("km/h", KMH, 1),
    Quantity("m³", 1, 0),
    imperial=False,
)
IMPERIAL = Measures(
    Quantity("mi", MILE),
    Quantity("ft", FOOT, 2),
    Quantity("mph", MPH, 1),
    Quantity("yd³", (3 * FOOT) ** 3, 0),
    imperial=True,
)
