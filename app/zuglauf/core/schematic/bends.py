"""The shape of a track between two stations of the plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise, product

STUB = 0.35  # a line leaves a junction straight for so long, which shows by which end
_SLANT = 0.7  # the width of a slant, for each row that it crosses
_CORNER = 0.3
_CLEAR = 0.2  # of a station on another line


def bend(
    start: complex, heading: int, end: complex, end_heading: int, stations: Iterable[complex] = ()
) -> list[complex]:
    """From a junction to a station, leaving each to the right, 1, or to the left, -1.

    Where it has to cross other rows, it does so between their stations.
    """
    low, high = sorted((start.imag, end.imag))
    near = [p for p in stations if low < p.imag < high]

    def clearance(track: list[complex]) -> float:
        return min([_CLEAR, *(distance(each, track) for each in near)])

    shapes = list(_shapes(start, heading, end, end_heading))
    return next((s for s in shapes if clearance(s) == _CLEAR), None) or max(shapes, key=clearance)


def _shapes(
    start: complex, heading: int, end: complex, end_heading: int
) -> Iterator[list[complex]]:
    """The ways to draw it, the best first."""
    ahead, down = heading * (end - start).real, (end - start).imag * 1j
    if heading == end_heading:
        corner, back = _CORNER * (1j if down.imag > 0 else -1j), heading * _CORNER
        for more in (0, 0.1, 0.2, -0.1):
            top = start + heading * (max(ahead, 0) + STUB + _CORNER + more)
            yield [start, top - back, top + corner, top + down - corner, top + down - back, end]
    elif not down:
        yield [start, end]
    else:
        widest = min(_SLANT * abs(down), max(ahead - 2 * STUB, 0))
        for width, stub in product((widest, widest / 2, 0), (STUB, 0.5, 0.25, 0.75)):
            if stub == STUB or stub + width + 0.2 < ahead:
                yield [start, start + heading * stub, start + heading * (stub + width) + down, end]


def piece(track: Sequence[complex], start: float, end: float) -> list[complex]:
    """A track between two shares of its length."""
    lengths = [0.0, *accumulate(abs(b - a) for a, b in pairwise(track))]
    shares = [each / (lengths[-1] or 1) for each in lengths]

    def at(share: float) -> complex:
        for (low, high), (a, b) in zip(pairwise(shares), pairwise(track), strict=True):
            if low < high and share <= high:
                return a + (b - a) * (share - low) / (high - low)
        return track[-1]

    within = (point for point, share in zip(track, shares, strict=True) if start < share < end)
    return [at(start), *within, at(end)]


def distance(point: complex, track: Sequence[complex]) -> float:
    """How far a point is from a track."""

    def from_straight(a: complex, b: complex) -> float:
        share = ((point - a) / (b - a)).real if a != b else 0.0
        return abs(a + (b - a) * min(max(share, 0), 1) - point)

    return min(from_straight(a, b) for a, b in pairwise(track))
