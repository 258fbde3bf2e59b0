"""The shape of a track between two stations of the plan."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

STUB = 0.35  # a line leaves a junction straight for so long, which shows by which end
_SLANT = 0.7  # the width of a slant, for each row that it crosses
_CORNER = 0.3


def bend(start: complex, heading: int, end: complex, end_heading: int) -> list[complex]:
    """From a junction to a station, leaving each to the right, 1, or to the left, -1."""
    ahead, down = heading * (end - start).real, (end - start).imag
    if heading == end_heading:
        turn = max(ahead, 0) + STUB + _CORNER
        corner = _CORNER * (1j if down > 0 else -1j)
        top, bottom = start + heading * turn, start + heading * turn + down * 1j
        back = heading * _CORNER
        return [start, top - back, top + corner, bottom - corner, bottom - back, end]
    if not down:
        return [start, end]
    width = min(_SLANT * abs(down), max(ahead - 2 * STUB, 0))
    return [start, start + heading * STUB, start + heading * (STUB + width) + down * 1j, end]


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
