"""Labels on a drawing, placed so that none covers another."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise, product

from zuglauf.sheets.paper.page import WHITE, Box, Page, Point, Stroke, Text

_CELL_MM, _GAP_MM = 8.0, 0.25


def _overlap(one: Sequence[Point], other: Sequence[Point]) -> bool:
    """Whether two rectangles, turned any way, come too close."""
    for corners in (one, other):
        for (x0, y0), (x1, y1) in (corners[:2], corners[1:3]):
            length = ((x1 - x0) ** 2 + (y1 - y0) ** 2) ** 0.5 or 1
            a, b = (
                [(x * (x1 - x0) + y * (y1 - y0)) / length for x, y in each] for each in (one, other)
            )
            if max(a) + _GAP_MM <= min(b) or max(b) + _GAP_MM <= min(a):
                return False
    return True


class Labels:
    """The labels of one drawing, each of which keeps clear of those before it."""

    def __init__(self, page: Page, within: Box) -> None:
        self._page, self._within = page, within
        self._taken: dict[tuple[int, ...], list[list[Point]]] = defaultdict(list)

    def place(self, choices: Iterable[Text], *, backed: bool = False) -> bool:
        """Set the first of these that has room, on white if it is `backed`.

        Returns whether one had.
        """
        left, top, right, bottom = self._within
        for text in choices:
            corners = text.corners
            xs, ys = zip(*corners, strict=True)
            if min(xs) < left or max(xs) > right or min(ys) < top or max(ys) > bottom:
                continue
            spans = (
                range(int((min(v) - _GAP_MM) // _CELL_MM), int((max(v) + _GAP_MM) // _CELL_MM) + 1)
                for v in (xs, ys)
            )
            cells = list(product(*spans))
            if not any(_overlap(corners, other) for cell in cells for other in self._taken[cell]):
                for cell in cells:
                    self._taken[cell].append(corners)
                self._page.texts.append(text)
                if backed:
                    self._page.strokes.append(Stroke(corners, 0.3, WHITE, fill=WHITE))
                return True
        return False


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """The middles of things in a row: as near as may be to those wanted, and within two bounds."""
    offsets = [0.0]
    for one, other in pairwise(sizes):
        offsets.append(offsets[-1] + (one + other) / 2)
    # Things that touch move together, to the mean of where they want to be.
    clusters: list[tuple[float, int]] = []
    for place, offset in zip(wanted, offsets, strict=True):
        mean, count = place - offset, 1
        while clusters and clusters[-1][0] > mean:
            before, more = clusters.pop()
            mean, count = (mean * count + before * more) / (count + more), count + more
        clusters.append((mean, count))
    least, most = low + sizes[0] / 2, high - sizes[-1] / 2 - offsets[-1]
    starts = (min(max(mean, least), most) for mean, count in clusters for _ in range(count))
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]
