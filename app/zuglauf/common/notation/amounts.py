"""Figures with a written unit, such as 60 mph, 4 ft 8½ in or 1m 25ch."""

import math
import re
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.notation.figures import FRACTIONS, number_or_none, plain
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
    MINUTE,
    MM,
    MPH,
    POUND,
    PS,
    PSI,
    TONNE,
    YARD,
    G,
)


class Unit(NamedTuple):
    """A unit that may be written after a figure: what it measures, and its size in SI."""

    dimension: str
    size: float  # in SI


def _powers(power: int, *words: str) -> dict[str, float]:
    lengths = {"m": 1, "cm": 0.01, "mm": MM, "dm": 0.1, "ft": FOOT, "in": INCH, "yd": YARD}
    return {
        " ".join((f"{name}{power}", *(word + name for word in words))): size**power
        for name, size in lengths.items()
    }


# Spelled as `_key` leaves them. A bare "ton" or "gallon" is the British one, and old
# texts give forces in kg and lb.
_SIZES: dict[str, dict[str, float]] = {
    "length": {
        "m metre metres meter meters": 1,
        "km kilometre kilometres kilometer kilometers": KM,
        "cm": 0.01,
        "mm": MM,
        "mi ml mile miles meile meilen": MILE,
        "ch chn chs chain chains c": CHAIN,
        "yd yds yard yards y": YARD,
        "ft foot feet fuß '": FOOT,
        'in ins inch inches zoll "': INCH,
    },
    "area": {**_powers(2, "sq"), "qm": 1},
    "volume": {
        **_powers(3, "cu"),
        "cbm": 1,
        "l litre litres liter liters": 0.001,
        "gal gals gallon gallons impgal ukgal": GALLON,
        "usgal usgallon usgallons": 231 * INCH**3,
    },
    "mass": {
        "kg": 1,
        "t tonne tonnes tonnen": TONNE,
        "ton tons longton longtons": LONG_TON,
        "shortton shorttons uston ustons": 2000 * POUND,
        "cwt": 112 * POUND,
        "lb lbs pound pounds": POUND,
    },
    "force": {
        "n": 1,
        "dan": 10,
        "kn": KN,
        "kp kgf kg": G,
        "mp tf": TONNE * G,
        "lbf lb lbs": POUND * G,
        "tonf": LONG_TON * G,
    },
    "power": {"w": 1, "kw": KW, "mw": 1000 * KW, "ps": PS, "hp bhp ihp": HP},
    "pressure": {
        "pa": 1,
        "kpa": 1e3,
        "mpa n/mm2": 1e6,
        "bar": 1e5,
        "at atü kp/cm2 kg/cm2 kgf/cm2": AT,
        "atm": 101_325,
        "psi lbf/in2 lb/in2 lb/sqin lbf/sqin": PSI,
    },
    "speed": {"m/s": 1, "km/h kmh kph": KMH, "mph mi/h": MPH, "ft/s": FOOT},
    "acceleration": {
        "m/s2": 1,
        "cm/s2": 0.01,
        "ft/s2": FOOT,
        "mph/s": MPH,
        "km/h/s": KMH,
        "%g": G / 100,
    },
    "time": {
        "s sec secs second seconds sek sekunde sekunden": 1,
        "min mins minute minutes minuten": MINUTE,
        "h hr hrs hour hours std stunde stunden": HOUR,
    },
    "energy": {"kwh": KWH, "mwh": 1000 * KWH, "kj": 1e3, "mj": 1e6},
    "mass per length": {
        "t/m": TONNE,
        "kg/m": 1,
        "ton/ft tons/ft": LONG_TON / FOOT,
        "lb/ft": POUND / FOOT,
        "lb/yd lbs/yd": POUND / YARD,
    },
    "specific coal": {"kg/psh": 1, "kg/kwh": PS / KW, "lb/hph lb/ihph": POUND * PS / HP},
    "coal per hour": {"kg/h": 1, "lb/h": POUND},
    "bedding": {"kg/cm3": 1, "lb/in3": POUND / (100 * INCH) ** 3},
    "firing rate": {"kg/m2h kg/m2/h": 1, "lb/ft2h lb/ft2/h lb/sqft/h": POUND / FOOT**2},
}
_UNITS = {
    dimension: {name: size for names, size in sizes.items() for name in names.split()}
    for dimension, sizes in _SIZES.items()
}
_DIGITS = r"[.,]?\d(?:[\d.,]|[ ']\d{3}(?!\d))*(?:e[+-]?\d+)?"
_FIGURE = rf"\d+ \d\d?/\d\d?|{_DIGITS}(?: ?[{FRACTIONS}])?|[{FRACTIONS}]"
_TERM = re.compile(rf"((?>{_FIGURE})) ?((?:[^\d{FRACTIONS},+-]|(?<=[a-z^])[23]$)*)(?:- ?)?")
_PRIMES = str.maketrans("′’″”“", '\'\'"""')
# Which unit a last figure without one has: 7mi 54, 4' 8.
_NEXT = {MILE: "ch", FOOT: "in"}


def _key(unit: str) -> str:
    return (
        re.sub(r"[\s.^]", "", unit.lower().translate(_PRIMES)).replace("²", "2").replace("³", "3")
    )


def find_unit(name: str, dimension: str | None = None) -> Unit | None:
    """The unit of this name, if there is one, and of this dimension if one is given."""
    key = _key(name)
    found = (Unit(kind, sizes[key]) for kind, sizes in _UNITS.items() if key in sizes)
    return next((unit for unit in found if dimension in (None, unit.dimension)), None)


def unit_sizes(dimension: str) -> dict[str, float]:
    """Every spelling of every unit of this dimension, with its size in SI."""
    return dict(_UNITS[dimension])


def split_terms(text: str) -> tuple[int, list[tuple[str, str]]]:
    """The sign, and each figure with the unit after it. No terms if the text is anything else."""
    written = plain(text).lower().translate(_PRIMES).replace("''", '"')
    sign, rest = -1 if written.startswith("-") else 1, re.sub(r"^[+-] ?", "", written)
    terms, at = [], 0
    while len(rest) < 100 and (term := _TERM.match(rest, at)):
        terms.append((term[1], _key(term[2])))
        at = term.end()
    return sign, terms if at == len(rest) and not rest.endswith("-") else []


def amount_or_none(text: str, dimension: str, *, small_in: float | None = None) -> float | None:
    """The amount in SI, if the text has units and all are of this dimension.

    A figure in a unit at least as large as `small_in` is `small` to `parse_number`.
    """
    sign, terms = split_terms(text)
    units, names = _UNITS[dimension], [name for _, name in terms]
    if dimension == "length" and len(terms) > 1:
        if names[0] == "m" and units.get(names[1]) in (CHAIN, YARD):
            names[0] = "mi"
        names[-1] = names[-1] or _NEXT.get(units.get(names[-2], 0), "")
    if not terms or any(name not in units for name in names):
        return None
    sizes = [units[name] for name in names]
    parts = []
    for (figure, _), size in zip(terms, sizes, strict=True):
        value = number_or_none(figure, small=small_in is not None and size >= small_in)
        if value is None:
            return None
        parts.append(value * size)
    # Each further term is in a smaller unit, and less than one of the unit before it.
    steps = zip(pairwise(sizes), parts[1:], strict=True)
    if any(size >= before or part > before * (1 + 1e-9) for (before, size), part in steps):
        return None
    return sign * total if math.isfinite(total := sum(parts)) else None
