"""Latitudes and longitudes, in decimal degrees or in degrees, minutes and seconds."""

import re

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation.figures import format_number, plain

_FIGURE = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEOW+-])? ?(?P<degrees>{_FIGURE}) ?[°º]?"
    rf"(?:(?<=[°º :]) ?(?P<minutes>{_FIGURE}) ?['′’]?"
    rf"(?:(?<=['′’ :]) ?(?P<seconds>{_FIGURE}) ?(?:[\"″”]|'')?)?)? ?(?P<after>[NSEOW])?"
)
_LATITUDE, _LONGITUDE = "NS", "EOW"  # O is east in German


def _angle(text: str, letters: str) -> float | None:
    found = _ANGLE.fullmatch(text.strip().replace(":", " "))
    if not found or (found["before"] and found["after"]):
        return None
    side = found["before"] or found["after"] or "+"
    parts = [part for part in found.group("degrees", "minutes", "seconds") if part]
    figures = [float(part.replace(",", ".")) for part in parts]
    if side not in f"{letters}+-" or not all(map(str.isdecimal, parts[:-1])):
        return None
    if max(figures[1:], default=0) >= 60:
        return None
    degrees = sum(figure / 60**nth for nth, figure in enumerate(figures))
    return -degrees if side in "SW-" else degrees


def _pairs(text: str) -> set[tuple[float, float]]:
    """Every way to read a text as a latitude and a longitude. Only letters may reverse them."""
    found = set()
    for gap in re.finditer(r" ?[;/] ?|, ?| ", text):
        one, other = text[: gap.start()], text[gap.end() :]
        if gap[0] in (",", " ") and not all(
            re.search(r"[.°ºNSEOW]|\d,\d", p) for p in (one, other)
        ):
            continue  # 52,5 is a decimal, and 52 30 has minutes
        orders = [(one, other), (other, one)][: 1 + bool(re.search("[NS]", other))]
        for north, east in orders:
            latitude, longitude = _angle(north, _LATITUDE), _angle(east, _LONGITUDE)
            if latitude is not None and longitude is not None:
                found.add((latitude, longitude))
    return found


def parse_coordinates(text: str, *, longitude: bool = False) -> dict[str, float]:
    """Read a latitude, or with `longitude` that, or else a pair of both. They come by name."""
    written = plain(text).upper().strip("()")
    if (degrees := _angle(written, _LONGITUDE if longitude else _LATITUDE)) is not None:
        return {"longitude" if longitude else "latitude": degrees}
    if len(pairs := _pairs(written)) == 1:
        return dict(zip(("latitude", "longitude"), pairs.pop(), strict=True))
    raise ZuglaufError(
        tr(
            "“{text}” is not a coordinate. Write {decimal} or {minutes}, or a pair: 52.52, 13.405.",
            text=text.strip()[:40],
            decimal="13.405" if longitude else "52.52",
            minutes="13° 24.3′ E" if longitude else "52° 31.2′ N",
        )
    )


def format_coordinate(degrees: float) -> str:
    return format_number(degrees, 6)
