"""Labels on a drawing, placed so that none covers another."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product

from zuglauf.sheets.fonts import width_mm
from zuglauf.sheets.page import Box, Page, Point, Text

_CELL_MM, _GAP_MM = 8.0, 0.25


def overlap(one: Sequence[Point], other: Sequence[Point], gap_mm: float = 0) -> bool:
    """Whether two rectangles, turned any way, come closer than the gap."""
    for corners in (one, other):
        for (x0, y0), (x1, y1) in (corners[:2], corners[1:3]):
            length = ((x1 - x0) ** 2 + (y1 - y0) ** 2) ** 0.5 or 1
            a, b = (
                [(x * (x1 - x0) + y * (y1 - y0)) / length for x, y in each] for each in (one, other)
            )
            if max(a) + gap_mm <= min(b) or max(b) + gap_mm <= min(a):
                return False
    return True


class Labels:
    def __init__(self, page: Page, within: Box) -> None:
        self._page, self._within = page, within
        self._taken: dict[tuple[int, ...], list[list[Point]]] = defaultdict(list)

    def place(self, *choices: Text) -> bool:
        """The first of these that has room. Whether one had."""
        return self.place_first(choices)

    def place_first(self, choices: Iterable[Text]) -> bool:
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
            if not any(
                overlap(corners, other, _GAP_MM) for cell in cells for other in self._taken[cell]
            ):
                for cell in cells:
                    self._taken[cell].append(corners)
                self._page.texts.append(text)
                return True
        return False


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Rising places, pushed apart to at least `gap` and kept between two bounds."""
    places: list[float] = []
    for place in wanted:
        places.append(max(place, places[-1] + gap if places else low))
    for index in range(len(places) - 1, -1, -1):
        places[index] = high = min(places[index], high)
        high -= gap
    return places


def fitting_size(text: str, room_mm: float, size_pt: float, bold: bool = False) -> float:
    return min(size_pt, room_mm / max(width_mm(text, 1, bold), 1e-9))
