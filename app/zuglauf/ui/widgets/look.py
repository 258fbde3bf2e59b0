"""Colours and icons that follow the system's light or dark theme, and text that stays text."""

import html
from dataclasses import dataclass
from functools import cache, lru_cache

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QLabel

from zuglauf.common.files import resource


@dataclass(frozen=True)
class Theme:
    """The colours of the light or the dark theme, named for what they mean."""

    dark: bool
    paper: QColor
    ink: QColor
    faint: QColor
    grid: QColor
    accent: QColor
    selected: QColor
    error: QColor
    warning: QColor
    good: QColor
    earth: QColor

    def legible(self, colour: str) -> QColor:
        """A user's colour, made light or dark enough to read on the paper."""
        chosen = QColor(colour)
        lightness = chosen.lightnessF()
        lightness = max(lightness, 0.66) if self.dark else min(lightness, 0.48)
        return QColor.fromHslF(max(chosen.hslHueF(), 0), chosen.hslSaturationF(), lightness)

    def series(self, index: int) -> QColor:
        return self.legible(_SERIES[index % len(_SERIES)])


_SERIES = ("#2563b0", "#c4551a", "#2e7d4f", "#8a44a8", "#b8336a", "#15808d", "#8a6d1a")
_LIGHT = "#ffffff #1d232b #626c78 #e2e6eb #2563b0 #d9730d #c62828 #a36400 #2e7d4f #94713f"
_DARK = "#1c1f24 #e4e7eb #9aa3ae #343a42 #6ea8f0 #ffa94d #ff7b72 #e3b341 #6cc68f #c2a06c"


@cache
def theme_for(*, dark: bool) -> Theme:
    return Theme(dark, *map(QColor, (_DARK if dark else _LIGHT).split()))


_current = theme_for(dark=False)


def theme() -> Theme:
    return _current


def set_theme(*, dark: bool) -> Theme:
    global _current
    _current = theme_for(dark=dark)
    return _current


def tinted(colour: QColor, opacity: float) -> QColor:
    """A colour made translucent. It is shared, as Qt's constructors are slow: do not change it."""
    return _tinted(colour.rgba(), opacity)


@lru_cache(maxsize=512)
def _tinted(rgba: int, opacity: float) -> QColor:
    clear = QColor.fromRgba(rgba)
    clear.setAlphaF(opacity)
    return clear


def icon(name: str, colour: QColor | None = None) -> QIcon:
    return _icon(name, (colour or theme().ink).name())


@cache
def _icon(name: str, colour: str) -> QIcon:
    svg = resource("icons", f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode())
    renderer, made = QSvgRenderer(QByteArray(svg)), QIcon()
    for size in (16, 18, 32, 36, 54):
        for mode, opacity in ((QIcon.Mode.Normal, 1.0), (QIcon.Mode.Disabled, 0.3)):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter)
            made.addPixmap(pixmap, mode)
    return made


def tooltip(text: str) -> str:
    """A tooltip that shows a text as it is.

    Qt guesses whether a tooltip is HTML, so it is always made so, with the text escaped.
    """
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def colour_label(label: QLabel, colour: QColor | None) -> None:
    if label.property("colour") == colour:  # a new palette has the window laid out again
        return
    label.setProperty("colour", colour)
    palette = QPalette()
    if colour is not None:
        palette.setColor(QPalette.ColorRole.WindowText, colour)
    label.setPalette(palette)
