"""A row of boxed, captioned fields: a drawing's title block, or a train's particulars."""

from collections.abc import Sequence
from typing import NamedTuple

from zuglauf.sheets.paper.fonts import fitted, leading_mm, width_mm
from zuglauf.sheets.paper.page import GREY, HAIR_MM, THICK_MM, Box, Page, Text

_CAPTION_PT, _VALUE_PT, _PADDING_MM = 6.0, 9.0, 1.4


class Field(NamedTuple):
    """One box of the row: a value under its caption."""

    caption: str
    value: str


def _widths(fields: Sequence[Field], room_mm: float) -> list[float]:
    """The fields' widths. Where room is short, it is the widest that give way."""
    widths = [
        2 * _PADDING_MM + max(width_mm(caption, _CAPTION_PT), width_mm(value, _VALUE_PT, bold=True))
        for caption, value in fields
    ]
    while sum(widths) > room_mm:
        widest = 0.97 * max(widths)
        widths = [min(each, widest) for each in widths]
    return [each + (room_mm - sum(widths)) / len(widths) for each in widths]


def set_fields(page: Page, fields: Sequence[Field], room: Box) -> float:
    """Set the fields across the top of this room. Returns where they end."""
    widths, left, bottom = _widths(fields, room.width), room.left, room.top
    for (caption, value), width in zip(fields, widths, strict=True):
        x, y, inner = left + _PADDING_MM, room.top + 0.7, width - 2 * _PADDING_MM
        lines, size = fitted(caption, inner, 1, _CAPTION_PT)
        page.lines(Text(x, y, "", size, colour=GREY), lines)
        lines, size = fitted(value, inner, 1, _VALUE_PT, bold=True)
        if size < 7:
            lines, size = fitted(value, inner, 3, 7, bold=True)
        y += leading_mm(_CAPTION_PT) + max(leading_mm(_VALUE_PT) - len(lines) * leading_mm(size), 0)
        bottom = max(bottom, page.lines(Text(x, y, "", size, bold=True), lines) + 0.7)
        left += width
    for width in widths[:0:-1]:
        left -= width
        page.rule((left, room.top), (left, bottom), HAIR_MM)
    page.frame(room._replace(bottom=bottom), 0.7 * THICK_MM)
    return bottom


def fields_height_mm(fields: Sequence[Field], room_mm: float) -> float:
    return set_fields(Page(0, 0), fields, Box(0, 0, room_mm, 0))
