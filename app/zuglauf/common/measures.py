"""Quantities as the user sees and types them, in metric or imperial units."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    amount_or_none,
    find_unit,
    format_fixed,
    format_km,
    format_number,
    format_one_in,
    is_round_ratio,
    number_or_none,
    parse_chainage,
    parse_distance,
    parse_gradient,
    parse_mileage,
    parse_number,
    parse_one_in,
    split_terms,
)
from zuglauf.common.units import (
    AT,
    CHAIN,
    FOOT,
    GALLON,
    HOUR,
    HP,
    INCH,
    KM,
    KMH,
    KN,
    KW,
    KWH,
    LONG_TON,
    MILE,
    MM,
    MPH,
    PERCENT,
    POUND,
    PS,
    PSI,
    TONNE,
    YARD,
    G,
)


class Quantity(NamedTuple):
    """How one kind of figure is shown and typed: its unit, that unit's size, and its decimals."""

    unit: str = ""
    scale: float = 1.0  # one such unit in SI
    decimals: int = 3

    def figure(self, value: float) -> str:
        return format_number(value / self.scale, self.decimals)

    def fixed(self, value: float) -> str:
        """The figure with all its decimals, for a column."""
        return format_fixed(value / self.scale, self.decimals)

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


class Gradient(Quantity):
    """Gradients in per mille, or, without a unit, as 1 in n.

    With three decimals it is for typing: what it shows reads back, and a gradient that is round
    only as a ratio is shown as one on any line.
    """

    __slots__ = ()

    def _as_ratio(self, permille: float) -> bool:
        return not self.unit or (self.decimals >= 3 and is_round_ratio(permille))

    def figure(self, value: float) -> str:
        if self._as_ratio(value):
            return format_one_in(value, 0 if self.decimals < 2 else 2)
        return super().figure(value)

    def fixed(self, value: float) -> str:
        return self.figure(value) if self._as_ratio(value) else super().fixed(value)

    def text(self, value: float) -> str:
        return self.figure(value) if self._as_ratio(value) else super().text(value)

    def parse_figure(self, text: str) -> float:
        return parse_gradient(text) if self.unit else parse_one_in(text)


TONNES = Quantity("t", TONNE, 1)
WHOLE_TONNES = TONNES.rounded(0)
KILONEWTONS = Quantity("kN", KN, 1)
PERMILLE = Quantity("‰", 1, 1)
MILLIMETRES = Quantity("mm", MM, 1)
SECONDS = Quantity("s", 1, 1)
SHARE = Quantity("%", PERCENT, 1)
BRAKE_PERCENT = Quantity("%", 1, 1)
DECELERATION = Quantity("m/s²")


# For each metric unit the imperial one, its size in the metric one, and the decimals that it gains.
_FELLOWS = {
    "km": ("mi", MILE / KM, 0),
    "m": ("ft", FOOT, 0),
    "mm": ("in", INCH / MM, 2),
    "km/h": ("mph", MPH / KMH, 0),
    "m/s²": ("ft/s²", FOOT, 0),
    "m²": ("sq ft", FOOT**2, -1),
    "cm²": ("sq in", (100 * INCH) ** 2, 0),
    "m³": ("yd³", YARD**3, 0),
    "t": ("tons", LONG_TON / TONNE, 0),
    "kg": ("lb", POUND, 0),
    "kN": ("lbf", POUND * G / KN, -2),
    "kW": ("hp", HP / KW, 0),
    "PS": ("hp", HP / PS, 0),
    "at": ("psi", PSI / AT, -1),
    "bar": ("psi", PSI / 1e5, -1),
    "t/m": ("tons/ft", LONG_TON / TONNE / FOOT, 1),
    "kg/m": ("lb/yd", POUND / YARD, -1),
    "kg/h": ("lb/h", POUND, 0),
    "kg/kg": ("lb/lb", 1, 0),
    "kg/PSh": ("lb/hph", POUND * PS / HP, 0),
    "kg/m²h": ("lb/ft²h", POUND / FOOT**2, -1),
    "kg/cm³": ("lb/in³", POUND / (100 * INCH) ** 3, -2),
}


class Measures(NamedTuple):
    """The units in which a line, and what runs on it, is shown and typed."""

    distance: Quantity  # along a line
    length: Quantity  # of trains, tracks and radii; heights too
    speed: Quantity
    volume: Quantity
    mass: Quantity
    force: Quantity
    power: Quantity
    work: Quantity
    pressure: Quantity
    small_length: Quantity  # of wheels and cylinders
    gauge: Quantity
    area: Quantity
    coal: Quantity
    water: Quantity  # from its mass
    deceleration: Quantity
    gradient: Quantity  # to read
    exact_gradient: Quantity  # to edit
    imperial: bool

    def like(self, metric: Quantity) -> Quantity:
        """What stands for a metric quantity in these measures: itself, or its imperial fellow."""
        if not self.imperial or metric.unit not in _FELLOWS:
            return metric
        unit, size, more_decimals = _FELLOWS[metric.unit]
        return Quantity(unit, metric.scale * size, max(metric.decimals + more_decimals, 0))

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
    mass=TONNES,
    force=KILONEWTONS,
    power=Quantity("kW", KW, 0),
    work=Quantity("kWh", KWH, 0),
    pressure=Quantity("bar", 1e5, 2),
    small_length=MILLIMETRES,
    gauge=MILLIMETRES,
    area=Quantity("m²"),
    coal=Quantity("kg", 1, 0),
    water=Quantity("m³", TONNE, 1),
    deceleration=DECELERATION,
    gradient=Gradient("‰", 1, 1),
    exact_gradient=Gradient("‰", 1, 3),
    imperial=False,
)
IMPERIAL = Measures(
    Quantity("mi", MILE),
    Quantity("ft", FOOT, 2),
    Quantity("mph", MPH, 1),
    Quantity("yd³", (3 * FOOT) ** 3, 0),
    mass=Quantity("tons", LONG_TON, 2),
    force=Quantity("lbf", POUND * G, 0),
    power=Quantity("hp", HP, 0),
    work=Quantity("hp·h", HP * HOUR, 0),
    pressure=Quantity("psi", PSI, 1),
    small_length=Quantity("in", INCH, 3),
    gauge=Quantity("in", INCH, 3),
    area=Quantity("sq ft", FOOT**2, 2),
    coal=Quantity("lb", POUND, 0),
    water=Quantity("gal", GALLON * TONNE, 0),
    deceleration=Quantity("ft/s²", FOOT),
    gradient=Gradient("", 1, 1),
    exact_gradient=Gradient("", 1, 3),
    imperial=True,
)

_usual = METRIC
_for_now: ContextVar[Measures | None] = ContextVar("measures", default=None)


def install_measures(measures: Measures) -> None:
    """Set the measures of the line on show, for the window."""
    global _usual
    _usual = measures


@contextmanager
def measuring(measures: Measures) -> Iterator[None]:
    """Use other measures in this thread only: a sheet need not be of the line on show."""
    token = _for_now.set(measures)
    try:
        yield
    finally:
        _for_now.reset(token)


def measures_in_use() -> Measures:
    """The measures for words that have no line at hand, such as a vehicle's refusal."""
    return _for_now.get() or _usual
