"""The block sections that the tables are worked in, and the one speed limit of each."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import cycle, pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from zuglauf.common.units import KMH
from zuglauf.core.support.arrays import Steps
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.sections import rule_changes, ruling_between
from zuglauf.model.line import Line
from zuglauf.model.station import Station
from zuglauf.model.support.keys import all_but
from zuglauf.model.tabular import TabularRules

# Geibel: a lowest limit that is this high may always stand for the whole block section.
_HIGH_ENOUGH_FLAT_MS, _HIGH_ENOUGH_HILLY_MS = 75 * KMH, 65 * KMH
_HILLY_FROM_PERMILLE = 10.0
_FASTEST_OF_HIS_DAY_MS = 100 * KMH
_figures = all_but(TabularRules, "own_sections", "borders", "block_limits")

Place = tuple[Station, Station, float, float]  # the first fields of a `Block`
_Item = TypeVar("_Item")


class Block(NamedTuple):
    """A block section with the one speed limit that the tables give it, by position.

    A long one comes in several parts, with the same two stations.
    """

    first: Station
    last: Station
    start_m: float
    end_m: float
    limit_ms: float
    is_proposed: bool
    ruling_permille: float  # rising or falling


class Unhashed(tuple[_Item, ...]):
    """For the key of a small cache: the same objects are much sooner compared than hashed."""

    def __hash__(self) -> int:
        return len(self)


class _Cutting(NamedTuple):
    """The rules by which a block section is divided and given its limit."""

    longest_m: float
    allowance: float
    against_trunk: bool


def blocks_of(forward: DirectedLine, backward: DirectedLine) -> list[Block]:
    line, ends = forward.line, Unhashed(_ends(forward.line))
    limits = forward.limit.combined(backward.limit.mirrored(), np.minimum).merged()
    own_limits = {limit.station_id: limit.speed_ms for limit in line.tabular.block_limits}
    if len(laid := line.parts) > 1:
        laid = tuple(line.part_at((a.position_m + b.position_m) / 2) for a, b in pairwise(ends))
    cuttings = tuple(
        _Cutting(on.line.tabular.longest_block_m, on.line.tabular.limit_allowance, on.against_trunk)
        for on in laid
    )
    parts = _divided(ends, cuttings, (limits.edges.tobytes(), limits.values.tobytes()))
    rulings = ruling_between(forward, (ends[0].position_m, *[part[3] for part, _, _ in parts]))
    blocks = []
    for (part, flat_ms, hilly_ms), ruling in zip(parts, map(max, rulings), strict=True):
        own_ms = own_limits.get(part[0].id)
        proposed_ms = hilly_ms if ruling > _HILLY_FROM_PERMILLE else flat_ms
        blocks.append(Block(*part, own_ms or proposed_ms, own_ms is None, ruling))
    return blocks


def _ends(line: Line) -> Sequence[Station]:
    """The places with signals, and any halt at which the figures for the tables change."""
    changes = rule_changes(line, lambda own: (_figures(own.tabular), own.curve_formula))
    if not changes:
        return line.block_ends
    ids = {each.id for each in line.block_ends}
    return [each for i, each in enumerate(line.stations) if each.id in ids or i in changes]


@lru_cache(maxsize=8)
def _divided(
    ends: Sequence[Station], cuttings: tuple[_Cutting, ...], frozen: tuple[bytes, bytes]
) -> list[tuple[Place, float, float]]:
    """The parts, each with the limit proposed for it if flat and if hilly. Few edits change them.

    A single cutting holds for all.
    """
    limits, parts = Steps(np.frombuffer(frozen[0]), np.frombuffer(frozen[1])), []
    for (first, last), (longest_m, allowance, against_trunk) in zip(
        pairwise(ends), cycle(cuttings)
    ):
        start_m, end_m = first.position_m, last.position_m
        if against_trunk:  # halved as its own trains have it
            halved_m = [-m for m in _parts(limits.mirrored(), -end_m, -start_m, longest_m)[::-1]]
        else:
            halved_m = _parts(limits, start_m, end_m, longest_m)
        for span_m in pairwise(halved_m):
            proposed = partial(proposed_limit_ms, limits.pieces(*span_m), allowance=allowance)
            parts.append(((first, last, *span_m), proposed(hilly=False), proposed(hilly=True)))
    return parts


def _parts(limits: Steps, start_m: float, end_m: float, longest_m: float) -> list[float]:
    """The borders of a block section's parts.

    It is halved until short enough, at the greatest change of limit near the middle if any.
    """
    if end_m - start_m <= longest_m + 1e-6:
        return [start_m, end_m]
    quarter_m = (end_m - start_m) / 4
    edges, speeds = limits.between(start_m + quarter_m, end_m - quarter_m)
    middle_m = (
        edges[np.abs(np.diff(1 / speeds)).argmax()] if len(edges) else start_m + 2 * quarter_m
    )
    middle_m = start_m + round(round(float(middle_m) - start_m, 6), -1)
    return _parts(limits, start_m, middle_m, longest_m)[:-1] + _parts(
        limits, middle_m, end_m, longest_m
    )


def proposed_limit_ms(
    pieces: list[tuple[float, float, float]], *, hilly: bool, allowance: float
) -> float:
    """The lowest of the limits that delays a fast train by no more than the allowance.

    Whatever is lower still stays a local limit.
    """
    speeds = sorted({speed for _, _, speed in pieces})
    high_enough_ms = _HIGH_ENOUGH_HILLY_MS if hilly else _HIGH_ENOUGH_FLAT_MS
    if speeds[0] >= high_enough_ms - 1e-9 and speeds[-1] <= _FASTEST_OF_HIS_DAY_MS + 1e-9:
        return speeds[0]

    def time_s(cap_ms: float) -> float:
        return sum((end - start) / min(speed, cap_ms) for start, end, speed in pieces)

    allowed_s = time_s(math.inf) * (1 + allowance) + 1e-9
    return next(speed for speed in speeds if time_s(speed) <= allowed_s)
