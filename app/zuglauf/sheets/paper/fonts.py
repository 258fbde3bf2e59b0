"""The shipped typeface, measured free of any screen."""

import threading
from functools import cache, lru_cache

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

from zuglauf.common.files import resource

MM_PER_POINT = 25.4 / 72
UNITS_PER_MM = 100  # pages are painted in hundredths of a millimetre
FONT_FILES = {False: "NotoSans-Regular.ttf", True: "NotoSans-Bold.ttf"}  # by boldness
_MEASURING_PIXELS = 1000
_LEAST_PT = 0.5


@cache
def family() -> str:
    ids = [
        QFontDatabase.addApplicationFontFromData(resource("fonts", name).read_bytes())
        for name in FONT_FILES.values()
    ]
    return QFontDatabase.applicationFontFamilies(ids[0])[0]


class _Made(threading.local):
    """The fonts that one thread has made, as Qt's may not be shared between threads."""

    def __init__(self) -> None:
        self.fonts: dict[tuple[int, bool], QFont] = {}


_made = _Made()


def _font(pixels: int, *, bold: bool) -> QFont:
    if (pixels, bold) in _made.fonts:
        return _made.fonts[pixels, bold]
    _made.fonts[pixels, bold] = font = QFont(family())
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    font.setFeature(QFont.Tag("liga"), 0)  # a ligature would hide its letters from a search
    return font


def font(size_pt: float, *, bold: bool) -> QFont:
    return _font(round(size_pt * MM_PER_POINT * UNITS_PER_MM), bold=bold)


@lru_cache(maxsize=50_000)
def _width_em(text: str, *, bold: bool) -> float:
    return (
        QFontMetricsF(_font(_MEASURING_PIXELS, bold=bold)).horizontalAdvance(text)
        / _MEASURING_PIXELS
    )


def width_mm(text: str, size_pt: float, *, bold: bool = False) -> float:
    return _width_em(text, bold=bold) * size_pt * MM_PER_POINT


def leading_mm(size_pt: float) -> float:
    return 1.3 * size_pt * MM_PER_POINT


def wrap(text: str, room_mm: float, size_pt: float, *, bold: bool = False) -> list[str]:
    """Break a text into lines that each fit. A word is broken only if it is too long by itself."""
    if "\n" in text:
        return [
            line for part in text.split("\n") for line in wrap(part, room_mm, size_pt, bold=bold)
        ]
    room_mm += 1e-6
    if width_mm(text, size_pt, bold=bold) <= room_mm:
        return [text]
    return list(_broken(text, room_mm, size_pt, bold=bold))


@lru_cache(maxsize=20_000)  # every page of a sheet has the same names in the same room
def _broken(text: str, room_mm: float, size_pt: float, *, bold: bool) -> tuple[str, ...]:
    lines = [""]
    for word in text.split(" "):
        if width_mm(longer := f"{lines[-1]} {word}".strip(), size_pt, bold=bold) <= room_mm:
            lines[-1] = longer
            continue
        lines += [""] * bool(lines[-1])
        for letter in word:
            if lines[-1] and width_mm(lines[-1] + letter, size_pt, bold=bold) > room_mm:
                lines.append("")
            lines[-1] += letter
    return tuple(lines)


def fitting_size(text: str, room_mm: float, size_pt: float, *, bold: bool = False) -> float:
    """The size, no more than this one, at which the text fits on one line."""
    return min(size_pt, room_mm / max(width_mm(text, 1, bold=bold), 1e-9))


def fitted(
    text: str, room_mm: float, most_lines: int, size_pt: float, *, bold: bool = False
) -> tuple[list[str], float]:
    """The text wrapped, and set smaller if it would take more lines than these."""
    while (
        len(lines := wrap(text, room_mm, size_pt, bold=bold)) > most_lines and size_pt > _LEAST_PT
    ):
        size_pt *= 0.95
    return lines, size_pt


@lru_cache(maxsize=1000)
def balanced(text: str, count: int, size_pt: float, *, bold: bool = False) -> list[str]:
    """The text in at most this many lines, as short as whole words allow."""
    room_mm = max(width_mm(word, size_pt, bold=bold) for word in text.replace("\n", " ").split(" "))
    count = max(count, text.count("\n") + 1)
    while len(lines := wrap(text, room_mm, size_pt, bold=bold)) > count:
        room_mm += 0.1 * size_pt
    return lines
