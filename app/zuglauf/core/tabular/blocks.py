"""The block sections that the tables are worked in, and the one speed limit of each."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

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


def blocks_of(forward: DirectedLine, backward: DirectedLine) -> list[Block]:
    line = forward.line
    limits = forward.limit.combined(backward.limit.mirrored(), np.minimum).merged()
    own_limits = {limit.station_id: limit.speed_ms for limit in line.tabular.block_limits}
    parts, allowances, laid = [], [], line.parts
    for first, last in pairwise(_ends(line)):
        start_m, end_m = first.position_m, last.position_m
        on = laid[0] if len(laid) == 1 else line.part_at((start_m + end_m) / 2)
        rules = on.line.tabular
        if on.against_trunk:  # halved as its own trains have it
            halved_m = [
                -m for m in _parts(limits.mirrored(), -end_m, -start_m, rules.longest_block_m)[::-1]
            ]
        else:
            halved_m = _parts(limits, start_m, end_m, rules.longest_block_m)
        parts += [(first, last, *span_m) for span_m in pairwise(halved_m)]
        allowances += [rules.limit_allowance] * (len(halved_m) - 1)
    borders_m = (parts[0][2], *(end_m for _, _, _, end_m in parts))
    frozen = limits.edges.tobytes(), limits.values.tobytes()
    blocks = []
    for part, ruling, (flat_ms, hilly_ms) in zip(
        parts,
        map(max, ruling_between(forward, borders_m)),
        _proposals_ms(frozen, borders_m, tuple(allowances)),
        strict=True,
    ):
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
def _proposals_ms(
    frozen: tuple[bytes, bytes], borders_m: tuple[float, ...], allowances: tuple[float, ...]
) -> list[tuple[float, float]]:
    """The limit proposed for each block section if flat and if hilly. Few edits change them."""
    limits = Steps(np.frombuffer(frozen[0]), np.frombuffer(frozen[1]))
    within = (limits.pieces(*span_m) for span_m in pairwise(borders_m))
    return [
        (
            proposed_limit_ms(pieces, hilly=False, allowance=allowance),
            proposed_limit_ms(pieces, hilly=True, allowance=allowance),
        )
        for pieces, allowance in zip(within, allowances, strict=True)
    ]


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
