"""Finding room for the plan's labels, clear of its tracks and of each other."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from PySide6.QtCore import QRectF

_CELL_PX = 2


class Ground:
    """Which pixels of the plan are taken. A point is a complex number."""

    def __init__(self, width: float, height: float) -> None:
        self._whole = QRectF(0, 0, width, height)
        self._taken = np.zeros((int(height / _CELL_PX) + 1, int(width / _CELL_PX) + 1), bool)

    def cover(self, box: QRectF) -> None:
        self._taken[_cells(box)] = True

    def cover_track(self, track: Sequence[complex]) -> None:
        rows, columns = self._taken.shape
        corners = np.array(track) / _CELL_PX
        along = np.concatenate(([0], np.abs(np.diff(corners)).cumsum()))
        cells = np.interp(
            np.linspace(0, along[-1], min(int(along[-1]) + 2, 20_000)), along, corners
        )
        xs, ys = cells.real.astype(int), cells.imag.astype(int)
        inside = (xs >= 0) & (xs < columns) & (ys >= 0) & (ys < rows)
        self._taken[ys[inside], xs[inside]] = True

    def take(self, boxes: Iterable[QRectF]) -> QRectF | None:
        """Take the first of these boxes that is free and wholly in view."""
        for box in boxes:
            if self._whole.contains(box) and not self._taken[_cells(box)].any():
                self.cover(box)
                return box
        return None


def around(point: complex, width: float, height: float, gap: float) -> Iterator[QRectF]:
    """Places for a label, best first: above and below, off centre, and beside."""
    x, y = point.real, point.imag
    for left in (x - width / 2, x - width + gap, x - gap):
        yield QRectF(left, y - gap - height, width, height)
        yield QRectF(left, y + gap, width, height)
    for left in (x + 2 * gap, x - 2 * gap - width):
        yield QRectF(left, y - height / 2, width, height)


def _cells(box: QRectF) -> tuple[slice, slice]:
    top, bottom, left, right = (
        max(math.floor(each / _CELL_PX), 0)
        for each in (box.top(), box.bottom(), box.left(), box.right())
    )
    return slice(top, bottom), slice(left, right)
