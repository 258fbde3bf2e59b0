"""Places and distances along a line, in kilometres or in miles and chains."""

import math
import re

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import localised, tr
from zuglauf.common.notation.amounts import amount_or_none
from zuglauf.common.notation.figures import number_or_none, parse_number, plain
from zuglauf.common.units import KM, MILE

_KM_PLUS_M = re.compile(r"(-?)(\d{1,6}) ?\+ ?(\d{1,3}(?:[.,]\d+)?)")
_HECTOMETRES_PLUS_M = re.compile(r"(-?)(\d{1,6}[.,]\d) ?\+ ?(\d{1,2}(?:[.,]\d+)?)")
_MILES_SPACE_CHAINS = re.compile(r"(-?\d{1,6}) (\d\d?(?:[.,]\d+)?) ?(?:ch)?")
_MILES_M_CHAINS = re.compile(r"(-?\d{1,6}) ?m ?(\d\d?(?:[.,]\d+)?)")
_BARE_M = re.compile(r"[+-]?([\d.,' ½¼¾]+?)( ?)m")


def _miles_or_metres(text: str, figure: str) -> ZuglaufError:
    return ZuglaufError(
        tr(
            "“{text}” may be miles or metres. Write {figure} mi or {figure} metres.",
            text=text.strip()[:40],
            figure=figure[:40],
        )
    )


def _metres(written: str, unit_m: float) -> float | None:
    """A length in any unit, or in `unit_m` if it names none."""
    figure = number_or_none(written, small=unit_m >= KM)
    metres = amount_or_none(written, "length", small_in=KM) if figure is None else figure * unit_m
    return metres if metres is not None and math.isfinite(metres) else None


def parse_chainage(text: str) -> float:
    """Read 12.345 (kilometres), 12+345, 12,3+45, 12345 m or 7m 54ch as metres."""
    written = plain(text).lower()
    figures = written.removeprefix("km").removesuffix("km").strip()
    if split := _KM_PLUS_M.fullmatch(figures) or _HECTOMETRES_PLUS_M.fullmatch(figures):
        whole = parse_number(split[2]) * KM + parse_number(split[3].replace(",", "."), small=True)
        return round(-whole if split[1] else whole, 6)
    if (
        (bare := _BARE_M.fullmatch(written))
        and not bare[2]
        and re.fullmatch(r"[1-9]\d{0,2}[½¼¾]?", bare[1])
    ):
        raise _miles_or_metres(text, bare[1])  # just as a milepost is written
    metres = _metres(f"{figures} km" if written.startswith("km") else written, KM)
    if metres is None:
        raise ZuglaufError(
            tr("“{text}” is not a chainage. Write 12.345 or 12+345.", text=text.strip()[:40])
        )
    return round(metres, 6)


def parse_mileage(text: str) -> float:
    """Read 7m 54ch, 7 54, 7.675 (miles), 7m 1188yd or km 12.352 as metres. Here 7m is miles."""
    written = plain(text).lower()
    if written.startswith("km") or "+" in written[1:]:
        return parse_chainage(text)
    if split := _MILES_SPACE_CHAINS.fullmatch(written) or _MILES_M_CHAINS.fullmatch(written):
        written = f"{split[1]} mi {split[2]} ch"
    elif bare := _BARE_M.fullmatch(written):
        if bare[2] and parse_number(bare[1]) >= 100:
            raise _miles_or_metres(text, bare[1])
        written += "i"
    if (metres := _metres(written.removeprefix("mp").strip(), MILE)) is None:
        raise ZuglaufError(
            tr("“{text}” is not a mileage. Write 7m 54ch or 7.675.", text=text.strip()[:40])
        )
    return metres


def parse_distance(text: str, unit_m: float = 1.0, *, imperial: bool = False) -> float:
    """Read a length of line, such as 800 m, 1.2 km, 25ch or 1m 25ch; a bare figure is in `unit_m`.

    A bare m is refused where it may well be miles: on an imperial line, and below ten.
    """
    written = plain(text).lower()
    bare = _BARE_M.fullmatch(written)
    if bare and (figure := parse_number(bare[1])) and (imperial or figure < 10):
        raise _miles_or_metres(text, bare[1])
    if (metres := _metres(written, unit_m)) is None:
        raise ZuglaufError(
            tr("“{text}” is not a length. Write 800 m, 1.2 km or 1m 25ch.", text=text.strip()[:40])
        )
    return metres


def format_km(chainage_m: float) -> str:
    return localised(f"{chainage_m / KM:z.3f}")
