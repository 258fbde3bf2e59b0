"""Plain numbers, answers and lists."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, localised, tr
from zuglauf.common.notation.doubt import is_doubtful, settled

FRACTIONS = "½¼¾⅛⅜⅝⅞⅓⅔"
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?")
_GROUP_GAP = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_MIXED_MARKS = re.compile(r"[+-]?\d{1,3}(?:([.,])\d{3})+(?!\1)[.,]\d*")
_MILLIONS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+")
_FRACTION = re.compile(
    rf"([+-]?)(?:(\d{{0,9}})\s*([{FRACTIONS}])|(\d{{1,9}}) (\d\d?)/(2|4|8|16|32))"
)


def plain(text: str) -> str:
    """The text with one kind of dash and one kind of space."""
    return " ".join(re.sub("[−–—‑]", "-", text).split())


def _fraction(text: str) -> float | None:
    found = _FRACTION.fullmatch(text)
    if not found:
        return None
    part = unicodedata.numeric(found[3]) if found[3] else int(found[5]) / int(found[6])
    value = int(found[2] or found[4] or 0) + part
    return None if part >= 1 else -value if found[1] == "-" else value


def number_or_none(text: str, *, small: bool = False) -> float | None:
    """Read a number or give None, for grammars that word their own refusal.

    Only a doubtful figure raises.
    """
    digits = _GROUP_GAP.sub("", plain(text))
    if (value := _fraction(digits)) is not None:
        return value
    if grouped := _MIXED_MARKS.fullmatch(digits) or _MILLIONS.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    digits = settled(digits, small=small).replace(",", ".")
    return value if _NUMBER.fullmatch(digits) and math.isfinite(value := float(digits)) else None


def parse_number(text: str, *, small: bool = False) -> float:
    """Read 12.5, 12,5 or 12½, and grouped digits where the grouping is beyond doubt.

    1,200 and 1.200 are decimals, except within `as_typed`. Even there a `small` figure, of a kind
    that is shown with three decimals, is never taken for thousands.
    """
    if (value := number_or_none(text, small=small)) is None:
        raise ZuglaufError(tr("“{text}” is not a number.", text=text.strip()[:40]))
    return value


def parse_count(text: str) -> int:
    value = parse_number(text)
    if not value.is_integer():
        raise ZuglaufError(tr("“{text}” is not a whole number.", text=text.strip()[:40]))
    return int(value)


def parse_scale(text: str) -> int:
    """Read 1:25000, 1 : 25,000 or 25.000. A scale has no decimals, so a mark only groups."""
    figure = re.sub(r"^1 ?(?::|in) ?", "", plain(text))
    return parse_count(re.sub("[.,]", "", figure) if is_doubtful(figure) else figure)


def parse_yes(text: str) -> bool:
    answer = text.strip().casefold()
    if answer in ("yes", "y", "1", "true", "x", "ja", "j", tr("yes").casefold()):
        return True
    if answer in ("no", "n", "0", "false", "nein", tr("no").casefold()):
        return False
    raise ZuglaufError(tr("It must be one of: {choices}.", choices=f"{tr('yes')}, {tr('no')}"))


def _list_parts(text: str) -> list[str]:
    if ";" in text:
        return text.split(";")
    if ", " in text and re.search(r"[^\d\s.,:+-]", text):
        return text.split(", ")
    # A space parts two values only before a figure, and not within 1 in 80.
    parts = re.split(r"(?<![:/])(?<!\bin)(?<!\bzu),? (?=[+-]?\.?\d)", text)
    is_decimal = in_german() and text.count(",") == 1 and ", " not in text
    return parts if len(parts) > 1 or is_decimal else text.split(",")


def parse_list(parse: Callable[[str], float], text: str) -> list[float]:
    """Read a list that is parted by semicolons, or else by commas or spaces.

    Semicolons leave commas free for decimals. In German a lone comma is one, too.
    """
    values = [parse(part) for part in _list_parts(plain(text)) if part.strip()]
    if len(values) > 100:
        raise ZuglaufError(tr("A list may have at most 100 values."))
    if any(abs(value) > 1000 for value in values):
        raise ZuglaufError(tr("No value may be more than 1000."))
    return values


def format_number(value: float, decimals: int = 1) -> str:
    """Write a number with at most this many decimals, without trailing zeros."""
    text = f"{value:z.{decimals}f}"
    return localised(text.rstrip("0").rstrip(".")) if "." in text else text


def format_fixed(value: float, decimals: int = 1, *, signed: bool = False) -> str:
    """Write a number with just this many decimals, for a column. If `signed`, a plus is shown."""
    return localised(f"{value:{'+' if signed else ''}z.{decimals}f}")


def format_significant(value: float, digits: int = 6) -> str:
    """Write a number of any size with at most this many significant digits."""
    return localised(f"{value:z.{digits}g}")


def format_list(figures: Iterable[str]) -> str:
    """Join figures so that `parse_list` reads them back, and no comma is taken for a decimal."""
    return ("; " if in_german() else ", ").join(figures)


def format_beyond(value: float, *limits: float, digits: int = 6) -> str:
    """A refused figure, with as many digits as it takes to tell it from the limits."""
    for count in range(digits, 18):
        text = f"{value:.{count}g}"
        shown = float(text)
        if all(shown != limit and (shown < limit) == (value < limit) for limit in limits):
            return f"{shown:.0f}" if "e+" in text and abs(shown) < 1e9 else localised(text)
    return format_significant(value, digits)
