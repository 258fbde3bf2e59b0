"""Quantities as the user sees and types them, in metric or imperial units."""

import re
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_km, format_number, parse_chainage, parse_number
from zuglauf.common.units import CHAIN, FOOT, KM, KMH, KN, MILE, MM, MPH, PERCENT, TONNE

_MILES_AND_CHAINS = re.compile(r"(-?)(?:(\d{1,6})\s*(?:mi|m|\s)\s*)?(\d+(?:[.,]\d+)?)\s*(ch)?")


class Quantity(NamedTuple):
    unit: str = ""
    scale: float = 1.0  # one such unit in SI
    decimals: int = 3

    def figure(self, value: float) -> str:
        return format_number(value / self.scale, self.decimals)

    def text(self, value: float) -> str:
        return f"{self.figure(value)} {self.unit}".strip()

    def parse(self, text: str) -> float:
        return parse_number(text.strip().removesuffix(self.unit)) * self.scale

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
        """An estimate, so to the nearest hundred."""
        figure = f"{round(volume_m3 / self.volume.scale, -2):,.0f}".replace(",", "\u202f")
        return f"{figure} {self.volume.unit}"

    def place(self, chainage_m: float) -> str:
        return self.chainage(chainage_m) if self.imperial else f"km {format_km(chainage_m)}"

    def parse_chainage(self, text: str) -> float:
        """In imperial units 7m 54ch, 7 54 and 7.675 (miles) are the same place."""
        if not self.imperial:
            return parse_chainage(text)
        found = _MILES_AND_CHAINS.fullmatch(text.strip().lower())
        if found and (found[2] or found[4]):
            metres = int(found[2] or 0) * MILE + parse_number(found[3]) * CHAIN
            return -metres if found[1] else metres
        try:
            return parse_number(text.strip().removesuffix("mi").removesuffix("m")) * MILE
        except ZuglaufError:
            raise ZuglaufError(
                tr("“{text}” is not a mileage. Write 7m 54ch or 7.675.", text=text.strip()[:40])
            ) from None


METRIC = Measures(
    Quantity("km", KM), Quantity("m", 1, 2), Quantity("km/h", KMH, 1), Quantity("m³", 1, 0), False
)
IMPERIAL = Measures(
    Quantity("mi", MILE),
    Quantity("ft", FOOT, 2),
    Quantity("mph", MPH, 1),
    Quantity("yd³", (3 * FOOT) ** 3, 0),
    True,
)
