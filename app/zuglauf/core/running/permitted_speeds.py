"""The speeds that a driver must keep to, place by place."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import brakes_of
from zuglauf.core.support.arrays import Steps
from zuglauf.core.track.brakes import speed_limits


class Permitted(NamedTuple):
    """The speed allowed between two distances of a directed line."""

    start_m: float
    end_m: float
    speed_ms: float
    under_tail: bool = False  # the head is beyond this limit; at `end_m` the tail is too


def permitted_speeds(journey: Journey) -> Iterator[Permitted]:
    """The speeds allowed along a journey, in order.

    Its top speed, brakes and turnouts count too, and so does a limit that it starts on.
    """
    directed = journey.directed
    if not journey.makeups:
        ends_m = journey.places_m[0], journey.places_m[-1]
        yield from (Permitted(*piece) for piece in directed.limit.pieces(*ends_m))
    for leg in journey.legs:
        limits = speed_limits(directed.at(leg[0].start_m), brakes_of(leg))
        length_m = max(stage.makeup.length_m for stage in leg)
        held = _held_by_tail(limits, leg[0].start_m, leg[-1].end_m, length_m)
        for first_m, last_m, makeup in leg:
            for start_m, end_m, limit_ms in held.pieces(first_m, last_m):
                speed_ms = min(limit_ms, makeup.top_speed_ms)
                at_head_ms = min(limits.value_at(start_m), makeup.top_speed_ms)
                yield Permitted(start_m, end_m, speed_ms, speed_ms < at_head_ms)


def _held_by_tail(limits: Steps, start_m: float, end_m: float, length_m: float) -> Steps:
    """The limits as a starting train must keep them.

    Each limit under a starting train lasts a train's length longer, as does any that ends
    meanwhile: the place where it ends could not be shown.
    """
    held, until_m = limits, start_m
    pieces = limits.pieces(start_m - length_m, end_m)
    for (_, edge_m, speed_ms), (_, _, next_ms) in pairwise(pieces):
        if edge_m > until_m:
            break
        if next_ms > speed_ms:
            until_m = edge_m + length_m
            longer = Steps(np.array([edge_m, until_m]), np.array([np.inf, speed_ms, np.inf]))
            held = held.combined(longer, np.minimum)
    return held
