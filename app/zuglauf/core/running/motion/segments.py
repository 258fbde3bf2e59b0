"""A train's way cut into segments, on which the limit is constant and the rise under it linear.

They are laid out in pieces, each from nothing, so that no rounding reaches from one into the next.
"""

import math
from typing import NamedTuple

from zuglauf.core.running.motion.tables import PIECE_M, TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner
from zuglauf.core.vehicles.braking import LEAST_BRAKING_MS2

NEAR_M = 1e-7

# The columns of the segment table. The end speed is the highest from which the train can brake.
SEGMENT_COLUMNS = 9
START, END, RISE, RISE_SLOPE, AIR, AIR_SLOPE, LIMIT, END_SPEED, BRAKE_RATE = range(SEGMENT_COLUMNS)


class Body(NamedTuple):
    """The train at one load. All fields are floats, so that one compiled version serves."""

    inertia_kg: float
    weight_n: float
    constant_n: float
    linear_n: float
    square_n: float
    length_m: float
    spread_m: float  # over which its mass is spread: its length, or 0 for a point
    top_speed_ms: float
    braking_ms2: float  # on the level
    most_braking_ms2: float
    brakes_ms2: float  # without gravity's part; infinite if the rate is the same on any gradient
    max_acceleration_ms2: float


@inner
def braking_on(body: Body, rise: float) -> float:
    """The train's braking rate with this rise under it."""
    rate = body.brakes_ms2 + body.weight_n * rise / (1000 * body.inertia_kg)
    return min(body.most_braking_ms2, max(rate, LEAST_BRAKING_MS2))


@inner
def count_up_to(edges: Floats, x: float) -> int:
    low, high = 0, len(edges)
    while low < high:
        middle = (low + high) >> 1
        if edges[middle] <= x:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def under_train(edges: Floats, values: Floats, x: float, spread: float) -> float:
    """The mean value under a train whose head is at x."""
    index, front, total = count_up_to(edges, x + NEAR_M), x, 0.0
    if spread == 0.0:
        return float(values[index])
    while index > 0 and edges[index - 1] > x - spread:
        total += values[index] * (front - edges[index - 1])
        index -= 1
        front = edges[index]
    return float(total + values[index] * (front - (x - spread))) / spread


@inner
def most_segments(track: TrackSteps, start: float, end: float, length: float) -> int:
    count = 1
    for edges in (track.rise_edges, track.air_edges, track.limit_edges):
        count += 2 * (count_up_to(edges, end) - count_up_to(edges, start - length))
    return count


@inner
def _ends(edges: Floats, x: float, length: float) -> tuple[int, int]:
    """The steps that the head and the tail are on."""
    return count_up_to(edges, x + NEAR_M), count_up_to(edges, x - length + NEAR_M)


@inner
def _moved_on(
    edges: Floats, head: int, tail: int, x: float, length: float
) -> tuple[int, int, float]:
    """Their steps with the head moved on to x, and where either end next meets an edge."""
    while head < len(edges) and edges[head] <= x + NEAR_M:
        head += 1
    while tail < len(edges) and edges[tail] + length <= x + NEAR_M:
        tail += 1
    ahead = edges[head] if head < len(edges) else math.inf
    return head, tail, min(ahead, edges[tail] + length) if tail < len(edges) else ahead


@inner
def piece_end(rise_edges: Floats, start: float, leg_end: float) -> float:
    """At the first change of the rise in a further stretch. A segment ends there anyway."""
    index = count_up_to(
        rise_edges, max((math.floor(start / PIECE_M) + 1) * PIECE_M, start + NEAR_M)
    )
    is_on_leg = index < len(rise_edges) and rise_edges[index] < leg_end - NEAR_M
    return float(rise_edges[index]) if is_on_leg else leg_end


@inner
def cut(
    track: TrackSteps, body: Body, span: tuple[float, float], end_speed: float, table: Floats
) -> tuple[int, float]:
    """Fill the table. Returns its rows, and the highest speed at its start that allows braking."""
    count, (x, end) = 0, span
    while x < end:
        ahead = piece_end(track.rise_edges, x, end)
        count += lay_piece(track, body, (x, ahead), table[count:])
        x = ahead
    return count, math.sqrt(brake_back(table[:count], body, end_speed * end_speed))


@inner
def lay_piece(track: TrackSteps, body: Body, span: tuple[float, float], table: Floats) -> int:
    """Fill the table with one piece, but for its braking. Returns its rows."""
    rise_edges, rises, air_edges, airs, limit_edges, limits = track
    start, end = span
    spread, length = body.spread_m, body.length_m
    per_metre = 1 / spread if spread else 0.0
    rise_head, rise_tail = _ends(rise_edges, start, spread)
    air_head, air_tail = _ends(air_edges, start, spread)
    limit_head, limit_tail = _ends(limit_edges, start, length)
    rise = under_train(rise_edges, rises, start, spread)
    air = under_train(air_edges, airs, start, spread)
    count, x, air_until, limit_until, limit = 0, start, start, start, 0.0
    while x < end:
        rise_head, rise_tail, ahead = _moved_on(rise_edges, rise_head, rise_tail, x, spread)
        if air_until <= x + NEAR_M:
            air_head, air_tail, air_until = _moved_on(air_edges, air_head, air_tail, x, spread)
            air = airs[air_head] if air_head == air_tail else air
        if limit_until <= x + NEAR_M:
            limit_head, limit_tail, limit_until = _moved_on(
                limit_edges, limit_head, limit_tail, x, length
            )
            limit = body.top_speed_ms
            for index in range(limit_tail, limit_head + 1):
                limit = min(limit, limits[index])
        ahead = min(ahead, air_until, limit_until)
        ahead = end if ahead > end - NEAR_M else ahead
        rise = rises[rise_head] if rise_head == rise_tail else rise
        rise_slope = (rises[rise_head] - rises[rise_tail]) * per_metre
        air_slope = (airs[air_head] - airs[air_tail]) * per_metre
        table[count, START], table[count, END], table[count, LIMIT] = x, ahead, limit
        table[count, RISE], table[count, RISE_SLOPE] = rise, rise_slope
        table[count, AIR], table[count, AIR_SLOPE] = air, air_slope
        rise += rise_slope * (ahead - x)
        air += air_slope * (ahead - x)
        count, x = count + 1, ahead
    return count


@inner
def brake_back(table: Floats, body: Body, square: float) -> float:
    """Fill in the braking, from the square of the speed allowed at the end to that at the start."""
    for row in range(len(table) - 1, -1, -1):
        limit = table[row, LIMIT]
        table[row, END_SPEED] = limit if square >= limit * limit else math.sqrt(square)
        run_m, rate = table[row, END] - table[row, START], body.braking_ms2
        if body.brakes_ms2 < math.inf:
            rate = braking_on(body, table[row, RISE] + table[row, RISE_SLOPE] * run_m / 2)
        table[row, BRAKE_RATE] = rate
        square += 2 * rate * run_m
        square = min(square, limit * limit)
    return square
