"""The trains of a graph: their lines, numbers and minutes."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, cycle, pairwise
from statistics import fmean
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import MINUTE
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.train import Category
from zuglauf.sheets.paper.clipping import clipped
from zuglauf.sheets.paper.labels import Labels
from zuglauf.sheets.paper.page import WHITE, Align, Box, Page, Point, Stroke, Text

# Categories differ by line as well as by colour, to be told apart in black and white.
_Look = tuple[float, tuple[float, ...]]  # width and dashes
_FAST, _OTHERS = (0.6, ()), ((0.3, ()), (0.3, (4.0, 0.6, 0.5, 0.6)), (0.55, (4.0, 0.6, 0.5, 0.6)))
_GOODS = ((0.3, (1.8, 0.7)), (0.55, (2.4, 0.9)), (0.4, (0.5, 0.6)))
_NUMBER_PT, _END_PT, _MINUTE_PT, _CELL_MM = 6.0, 5.2, 4.6, 0.4


class Path(NamedTuple):
    """One train on one day: a point for each arrival and departure, in running order."""

    timed_train: TimedTrain
    points: list[Point]
    times_s: list[int]
    ends: tuple[str, str] = ("", "")  # where from and where to, if it joins or leaves the line
    name: str = ""  # its number, and its days unless it runs daily


def line_styles(timed_trains: Sequence[TimedTrain]) -> dict[Category, Stroke]:
    """How each category's lines are drawn.

    Goods trains are dashed. Of the other categories, the fastest is the heaviest.
    """
    paces: dict[Category, list[float]] = {}
    for each in timed_trains:
        pace = (each.duration_s or math.inf) / sum(each.schedule.journey.lengths_m)
        paces.setdefault(each.schedule.category, []).append(pace)
    categories = sorted(paces, key=lambda each: (each.goods, fmean(paces[each])))
    several = sum(not each.goods for each in categories) > 1
    others: Iterator[_Look] = cycle([_FAST] * several + [*_OTHERS])
    goods: Iterator[_Look] = cycle(_GOODS)
    return {
        category: Stroke([], width, _dark_enough(category.colour), dashes)
        for category in categories
        for width, dashes in [next(goods if category.goods else others)]
    }


def _dark_enough(colour: str) -> str:
    """A colour, darkened if it would vanish on a printer without colour."""
    parts = bytes.fromhex(colour[1:])
    grey = 0.3 * parts[0] + 0.59 * parts[1] + 0.11 * parts[2]
    return "#" + bytes(round(each * 125 / max(grey, 125)) for each in parts).hex()


def draw_trains(
    page: Page, box: Box, paths: Sequence[Path], styles: dict[Category, Stroke], *, minutes: bool
) -> int:
    """Draw the trains' lines with their labels.

    Returns how many of them had no room for their number.
    """
    shown = [(path, points) for path in paths if (points := clipped(path.points, box))]
    thinning = min(max(box.width / max(len(shown), 1) / 3, 0.65), 1)
    for path, points in shown:
        style = styles[path.timed_train.schedule.category]
        page.strokes.append(style._replace(points=points, width_mm=thinning * style.width_mm))
    labels, ink, lacking = Labels(page, box), _Ink(box, [points for _, points in shown]), 0
    # Those with the least choice come first.
    for path, points in sorted(shown, key=lambda each: abs(each[1][-1][1] - each[1][0][1])):
        places = sorted(_along(points, path.name), key=ink.under)
        # A stub at the page's edge has its number on the next page.
        is_stub = _lengths(points)[-1] < min(20, _lengths(path.points)[-1] - 0.1)
        lacking += not (labels.place(places, backed=True) or is_stub)
    for path, _ in shown:
        for end, text in zip((0, -1), path.ends, strict=True):
            x, y = path.points[end]
            if text and box.left <= x <= box.right and box.top - 0.01 <= y <= box.bottom + 0.01:
                ring = [
                    (x + 0.6 * z.real, y + 0.6 * z.imag) for z in (1j ** (n / 3) for n in range(12))
                ]
                colour = styles[path.timed_train.schedule.category].colour
                page.strokes.append(Stroke(ring, 0.25, colour, fill=WHITE))
                labels.place(sorted(_round(x, y, text, joins=not end), key=ink.under), backed=True)
    for path, _ in shown if minutes else ():
        for choices in _minutes(path):
            labels.place(each for each in choices if not ink.under(each))
    return lacking


class _Ink:
    """Where the trains' lines are, on a fine grid."""

    def __init__(self, box: Box, lines: Sequence[Sequence[Point]]) -> None:
        self._corner = np.array(box[:2])
        self._cells = np.zeros(
            (int(box.width / _CELL_MM) + 2, int(box.height / _CELL_MM) + 2), bool
        )
        along, across = np.meshgrid(np.linspace(0, 1, 24), np.linspace(0.1, 0.9, 3))
        self._samples = np.stack((along.ravel(), across.ravel()), axis=1)
        for points in lines:
            lengths = _lengths(points)
            every = np.arange(0, lengths[-1], _CELL_MM / 2)
            places = np.stack([np.interp(every, lengths, each) for each in np.array(points).T], 1)
            self._cells[tuple(((places - self._corner) / _CELL_MM).astype(int).T)] = True

    def under(self, text: Text) -> int:
        """How much of it a label would cover."""
        first, second, _, last = np.array(text.corners)
        places = first - self._corner + self._samples @ (second - first, last - first)
        cells = np.ravel_multi_index(
            tuple((places / _CELL_MM).astype(int).T), self._cells.shape, "clip"
        )
        return int(self._cells.ravel()[cells].sum())


def _lengths(points: Sequence[Point]) -> list[float]:
    return list(accumulate((math.dist(*pair) for pair in pairwise(points)), initial=0.0))


def _along(points: Sequence[Point], name: str) -> Iterator[Text]:
    """Places for a train's number beside its line, beginning near its start."""
    lengths, (xs, ys) = _lengths(points), zip(*points, strict=True)
    label = Text(0, 0, name, _NUMBER_PT, bold=True, align=Align.CENTRE)
    span = min(label.width + 3, lengths[-1])
    clear = min(2.5, (lengths[-1] - span) / 2)  # of the minutes at either end
    starts = np.linspace(clear, lengths[-1] - span - clear, min(math.ceil(lengths[-1] / 4), 24))
    ends = (np.interp(starts + ahead, lengths, each) for ahead in (0, span) for each in (xs, ys))
    for x0, y0, x1, y1 in zip(*(each.tolist() for each in ends), strict=True):
        angle = math.atan2(y0 - y1, x1 - x0)
        for lift in (1.1, -2.3):
            x, y = (x0 + x1) / 2 - lift * math.sin(angle), (y0 + y1) / 2 - lift * math.cos(angle)
            yield label._replace(x=x, y=y, angle=math.degrees(angle))


def _round(x: float, y: float, text: str, *, joins: bool) -> Iterator[Text]:
    """Places for where a train comes from or goes to, first on the side away from its line."""
    for side in (-1, 1) if joins else (1, -1):
        for down in (-1.0, 2.4, -3.2, 4.6):
            yield Text(x + side * 1.2, y + down, text, _END_PT, align=Align((1 - side) / 2))


def _minutes(path: Path) -> Iterator[list[Text]]:
    """The minute of each departure, passing and arrival, in the acute angle at the station."""
    events = list(zip(path.points, path.times_s, strict=True))
    for index, (start, end) in enumerate(pairwise(events)):
        if start[0][1] == end[0][1]:
            continue
        (x0, y0), (x1, y1) = start[0], end[0]
        stops = index + 3 >= len(events) or events[index + 2][1] != end[1]
        for ((x, y), time_s), side in ((start, 1), (end, -1))[: 1 + stops]:
            below = (y1 > y0) == (side > 0)
            label = Text(x, y + (1.7 if below else -0.6), f"{time_s // MINUTE % 60:02}", _MINUTE_PT)
            clear = 0.5 + min(1.9 * (x1 - x0) / abs(y1 - y0), 4)
            yield [
                label._replace(x=x + side * clear, align=Align((1 - side) / 2)),
                label._replace(x=x - side * 0.5, align=Align((1 + side) / 2)),
            ]
