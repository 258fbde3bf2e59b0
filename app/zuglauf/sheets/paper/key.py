"""The key below a drawing."""

from collections.abc import Sequence

from zuglauf.sheets.paper.fonts import fitting_size
from zuglauf.sheets.paper.page import Box, Page, Stroke, Text

_SIZE_PT, _ROW_MM, _SAMPLE_MM = 6.5, 3.6, 8.0


def set_key(page: Page, entries: Sequence[tuple[Stroke, str]], room: Box) -> float:
    """Set the key along the bottom of this room, each name beside its line or fill.

    Returns its top.
    """
    x, rows, placed, lead = room.left, 1, [], _SAMPLE_MM + 1.5
    for sample, name in entries:
        label = Text(0, 0, name, fitting_size(name, room.width - lead, _SIZE_PT))
        if x > room.left and x + lead + label.width > room.right:
            x, rows = room.left, rows + 1
        placed.append((x, rows, sample, label))
        x += lead + label.width + 5
    top = room.bottom - rows * _ROW_MM * bool(entries)
    for x, row, sample, label in placed:
        y = top + row * _ROW_MM - 0.7
        page.texts.append(label._replace(x=x + lead, y=y))
        line = [(x, y - 0.8), (x + _SAMPLE_MM, y - 0.8)]
        area = Box(x, y - 1.9, x + _SAMPLE_MM, y + 0.3).corners
        page.strokes.append(sample._replace(points=area if sample.fill else line))
    return top
