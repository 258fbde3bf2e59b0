"""Where new wire can go, and the shortest row of such pieces that is enough."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise

from zuglauf.core.energy.battery.discharge import Wire
from zuglauf.model.line import Line

PIECE_M = 100.0
Enough = Callable[[int, int], bool]  # of the pieces from the first number to before the second


def bare_pieces(trunk: Line) -> list[Wire]:
    """What has neither wire nor a neutral section, cut at every `PIECE_M`, in the trunk's order."""
    pieces = list[Wire]()
    for part in trunk.parts:
        line, (low_m, high_m) = part.line, part.own_span_m
        taken = line.electrified + line.neutral_sections
        cuts_m = {
            n * PIECE_M for n in range(math.ceil(low_m / PIECE_M), int(high_m // PIECE_M) + 1)
        }
        cuts_m.update((low_m, high_m), *((each.start_m, each.end_m) for each in taken))
        own = [
            Wire(line.id, a, b)
            for a, b in pairwise(sorted(m for m in cuts_m if low_m <= m <= high_m))
            if not any(each.start_m <= a < each.end_m for each in taken)
        ]
        pieces += own[:: part.sense]
    return pieces


def merged(pieces: Sequence[Wire]) -> tuple[Wire, ...]:
    """Pieces that adjoin, as one."""
    wires = list[Wire]()
    for piece in sorted(pieces):
        if wires and (wires[-1].line_id, wires[-1].end_m) == piece[:2]:
            piece = Wire(piece.line_id, wires.pop().start_m, piece.end_m)
        wires.append(piece)
    return tuple(wires)


def shortest_row(count: int, enough: Enough) -> tuple[int, int] | None:
    """The fewest pieces in a row that are enough, given that more never do harm."""
    best, most, firsts = None, count, [(0, count - 1)] * bool(count)
    while firsts and most:
        # One trial rules out every row that begins within a range, and is shorter than the best.
        low, high = firsts.pop()
        if not enough(low, end := min(high + most, count)):
            continue
        if low < high:
            middle = (low + high) // 2
            firsts += [(middle + 1, high), (low, middle)]
        else:
            best = low, _least_end(low, end, enough)
            most = best[1] - low - 1
    return best


def _least_end(first: int, end: int, enough: Enough) -> int:
    if end - first == 1 or not enough(first, end - 1):
        return end
    return bisect_left(range(end - 1), True, first + 1, key=lambda each: enough(first, each))


def fitted(row: tuple[int, int], count: int, enough: Enough) -> tuple[int, int] | None:
    """A row that was only estimated: lengthened until it is enough, and trimmed at both ends."""
    (first, end), more = row, 1
    while not enough(first, end):
        if (first, end) == (0, count):
            return None
        first, end, more = max(first - more, 0), min(end + more, count), 2 * more
    end = _least_end(first, end, enough)
    return end - _least_end(0, end - first, lambda _, length: enough(end - length, end)), end
