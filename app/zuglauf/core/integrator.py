"""The equation of motion, compiled with numba. Import it late: numba takes a while to load.

The way is cut into segments on which the limit is constant and the rise under the train is
linear. A backward pass finds the braking curves. The forward pass follows limit and braking
curves in closed form, and runs under full effort with an adaptive Runge–Kutta pair
(Bogacki–Shampine 3(2)) that lands on every segment's end.
"""

import math
from typing import NamedTuple

import numpy as np

from zuglauf.core.arrays import Floats
from zuglauf.core.compiling import compiled
from zuglauf.core.regimes import BRAKING, CRAWL_MS, HOLDING, LEAST_ACCELERATION_MS2, PULLING

_NEAR_M = 1e-7
_TOLERANCE_MS = 2e-5  # error in speed allowed in one step
_LONGEST_STEP_S = 12.0
_BRAKING_STEP_MS = 1.0


class Body(NamedTuple):
    """The train. All fields are floats, so that one compiled version serves."""

    inertia_kg: float
    weight_n: float
    constant_n: float
    linear_n: float
    square_n: float
    length_m: float
    spread_m: float  # over which its mass is spread: its length, or 0 for a point
    top_speed_ms: float
    braking_ms2: float


Track = tuple[Floats, ...]  # edges and values of the rise, the air factor and the limit

# Columns of the segment table, and of the trace.
_START, _END, _RISE, _RISE_SLOPE, _AIR, _AIR_SLOPE, _LIMIT, _END_SPEED = range(8)
_TRACE_COLUMNS = 4  # distance, speed, time, and the regime that led there


@compiled
def count_up_to(edges: Floats, x: float) -> int:
    low, high = 0, len(edges)
    while low < high:
        middle = (low + high) // 2
        if edges[middle] <= x:
            low = middle + 1
        else:
            high = middle
    return low


@compiled
def _next_edge(edges: Floats, x: float, length: float) -> float:
    """Where the head or the tail next meets an edge."""
    head, tail = count_up_to(edges, x + _NEAR_M), count_up_to(edges, x - length + _NEAR_M)
    ahead = edges[head] if head < len(edges) else math.inf
    return float(min(ahead, edges[tail] + length) if tail < len(edges) else ahead)


@compiled
def under_train(
    edges: Floats, values: Floats, x: float, spread: float, back: float
) -> tuple[float, float]:
    """The mean value under the train `back` metres before x, and its change per metre."""
    head = count_up_to(edges, x)
    if spread == 0.0:
        return values[head], 0.0
    index, front, total = head, x, 0.0
    while index > 0 and edges[index - 1] > x - spread:
        total += values[index] * (front - edges[index - 1])
        index -= 1
        front = edges[index]
    total += values[index] * (front - (x - spread))
    slope = (values[head] - values[index]) / spread
    return total / spread - slope * back, slope


@compiled
def segments(
    track: Track,
    body: Body,
    start: float,
    end: float,
    end_speed: float,
) -> tuple[Floats, float]:
    """The segment table, and the highest speed at `start` from which the train can brake."""
    rise_edges, rises, air_edges, airs, limit_edges, limits = track
    table = np.empty((2 * (len(rises) + len(airs) + len(limits)), 8))
    count, x = 0, start
    while x < end:
        ahead = min(
            _next_edge(rise_edges, x, body.spread_m),
            _next_edge(air_edges, x, body.spread_m),
            _next_edge(limit_edges, x, body.length_m),
        )
        ahead = end if ahead > end - _NEAR_M else ahead
        half = (ahead - x) / 2
        row = table[count]
        row[_START], row[_END] = x, ahead
        row[_RISE], row[_RISE_SLOPE] = under_train(rise_edges, rises, x + half, body.spread_m, half)
        row[_AIR], row[_AIR_SLOPE] = under_train(air_edges, airs, x + half, body.spread_m, half)
        limit = body.top_speed_ms
        tail = count_up_to(limit_edges, x + half - body.length_m)
        for index in range(tail, count_up_to(limit_edges, x + half) + 1):
            limit = min(limit, limits[index])
        row[_LIMIT] = limit
        count, x = count + 1, ahead
    speed = end_speed
    for index in range(count - 1, -1, -1):
        row = table[index]
        row[_END_SPEED] = speed = min(speed, row[_LIMIT])
        braking = math.sqrt(speed**2 + 2 * body.braking_ms2 * (row[_END] - row[_START]))
        speed = min(row[_LIMIT], braking)
    return table[:count], speed


@compiled
def integrate(
    table: Floats, body: Body, speeds: Floats, efforts: Floats, v: float
) -> tuple[Floats, float, float, float, float]:
    """Run as fast as allowed from speed v.

    Returns the trace, the work at the rim, the distance run under power and, if the train
    stalled where the trace ends, the rise there and the force it lacked (else NaN).
    """
    inertia, braking = body.inertia_kg, body.braking_ms2
    trace = np.empty((256 + 4 * len(table), _TRACE_COLUMNS))
    x, t, work, powered, dt = table[0, _START], 0.0, 0.0, 0.0, 1.0
    trace[0, 0], trace[0, 1], trace[0, 2], trace[0, 3] = x, v, t, PULLING
    count = 1

    def effort(v: float) -> float:
        left = min(max(count_up_to(speeds, v), 1), len(speeds) - 1) - 1
        share = min(max((v - speeds[left]) / (speeds[left + 1] - speeds[left]), 0.0), 1.0)
        return float(efforts[left] + share * (efforts[left + 1] - efforts[left]))

    for index in range(len(table)):
        row = table[index]
        start, end, limit, end_speed = row[_START], row[_END], row[_LIMIT], row[_END_SPEED]
        brake_from = end - (limit**2 - end_speed**2) / (2 * braking)
        falls_short = False  # effort has just ceased to hold the limit or the braking curve
        while x < end - _NEAR_M:
            brakes = x >= brake_from - _NEAR_M
            goal, rate = (end, -braking) if brakes else (brake_from, 0.0)
            goal_speed = end_speed if brakes else limit
            allowed = _allowed(goal_speed, rate, goal - x)
            bound = v >= allowed - 1e-9
            v = min(v, allowed)
            force, resisting = effort(v), _resisting(row, body, x, v)
            a = (force - resisting) / inertia

            if bound and a >= rate and not falls_short:
                v1 = max(v - _BRAKING_STEP_MS, end_speed) if brakes else v
                x1 = goal - (v1**2 - end_speed**2) / (2 * braking) if brakes else goal
                a1 = (effort(v1) - _resisting(row, body, x1, v1)) / inertia
                if a1 < rate:
                    falls_short = True
                    x1 = x + (x1 - x) * (a - rate) / (a - a1)
                    v1 = _allowed(goal_speed, rate, goal - x1)
                pull = resisting + inertia * rate
                pull1 = _resisting(row, body, x1, v1) + inertia * rate
                if max(pull, pull1) > 0:
                    share = min(1.0, max(pull, pull1) / max(abs(pull - pull1), 1e-300))
                    powered += share * (x1 - x)
                    work += share * (x1 - x) * (max(pull, 0.0) + max(pull1, 0.0)) / 2
                t += 2 * (x1 - x) / (v + v1)
                regime = BRAKING if brakes else HOLDING
            else:
                if v <= CRAWL_MS:
                    lack = _resisting(row, body, x, CRAWL_MS) - effort(CRAWL_MS)
                    lack = max(lack, resisting - force)
                    if lack > -LEAST_ACCELERATION_MS2 * inertia:
                        rise = row[_RISE] + row[_RISE_SLOPE] * (x - start)
                        trace[count - 1, 1] = 0.0
                        return trace[:count], work, powered, rise, max(lack, 0.0)
                h = min(dt, 1.2 * 2 * (goal - x) / (v + _allowed(v, -max(a, 0.0), goal - x)))
                if a < 0:
                    h = min(h, (v - CRAWL_MS / 2) / -a)
                v2 = v + h / 2 * a
                force2 = effort(v2)
                a2 = (force2 - _resisting(row, body, x + h / 2 * v, v2)) / inertia
                v3 = v + 0.75 * h * a2
                force3 = effort(v3)
                a3 = (force3 - _resisting(row, body, x + 0.75 * h * v2, v3)) / inertia
                x1 = x + h * (2 * v + 3 * v2 + 4 * v3) / 9
                v1 = v + h * (2 * a + 3 * a2 + 4 * a3) / 9
                a1 = (effort(v1) - _resisting(row, body, x1, v1)) / inertia
                error = abs(h * (-5 * a + 6 * a2 + 8 * a3 - 9 * a1) / 72) / _TOLERANCE_MS
                if error > 1 or v1 <= 0:
                    dt = h * min(max(0.2, 0.8 / math.sqrt(error)), 0.8)
                    continue
                if error < 0.2 and h > dt / 2:
                    dt = min(dt * (3.0 if error < 0.01 else 1.4), _LONGEST_STEP_S)
                share = _first_event(x, v, a, x1, v1, a1, h, goal, goal_speed, rate, bound)
                if share == 0.0:
                    dt = h / 2
                    continue
                x1, v1 = _hermite(x, v, x1, v1, h, share), _hermite(v, a, v1, a1, h, share)
                x1 = goal if x1 > goal - 1e-6 else x1
                v1 = min(v1, _allowed(goal_speed, rate, goal - x1))
                midway = _hermite(v, a, v1, a1, h * share, 0.5)
                # Simpson's rule on the power.
                work += h * share * (force * v + 4 * effort(midway) * midway + effort(v1) * v1) / 6
                powered += x1 - x
                t += h * share
                regime, falls_short = PULLING, False

            if x1 > x:
                if count == len(trace):
                    trace = np.concatenate((trace, trace))
                count += 1
                trace[count - 1, 3] = regime
            x, v = x1, v1
            trace[count - 1, 0], trace[count - 1, 1], trace[count - 1, 2] = x, v, t
        x, v = end, min(v, end_speed)
        trace[count - 1, 0], trace[count - 1, 1] = x, v
    return trace[:count], work, powered, math.nan, math.nan


@compiled
def _resisting(row: Floats, body: Body, x: float, v: float) -> float:
    along = x - row[_START]
    square = body.square_n * (row[_AIR] + row[_AIR_SLOPE] * along)
    climbing = body.weight_n * (row[_RISE] + row[_RISE_SLOPE] * along) / 1000
    return float(body.constant_n + (body.linear_n + square * v) * v + climbing)


@compiled
def _allowed(goal_speed: float, rate: float, distance: float) -> float:
    """The speed from which a constant `rate` leads to `goal_speed` in that distance."""
    return math.sqrt(goal_speed**2 - 2 * rate * max(distance, 0.0))


@compiled
def _hermite(y0: float, slope0: float, y1: float, slope1: float, h: float, s: float) -> float:
    bend = (1 - 2 * s) * (y1 - y0) + (s - 1) * h * slope0 + s * h * slope1
    return y0 + s * (y1 - y0) + s * (s - 1) * bend


@compiled
def _first_event(
    x: float,
    v: float,
    a: float,
    x1: float,
    v1: float,
    a1: float,
    h: float,
    goal: float,
    goal_speed: float,
    rate: float,
    bound: bool,
) -> float:
    """The share of a step that lies before the goal or the allowed speed; 0 to try a shorter."""
    share = 1.0
    if x1 > goal:
        share = (goal - x) / (x1 - x)
        for _ in range(20):  # Newton's method
            miss = _hermite(x, v, x1, v1, h, share) - goal
            if abs(miss) < 1e-7:
                break
            share = min(max(share - miss / (h * _hermite(v, a, v1, a1, h, share)), 1e-12), 1.0)
    low, high = 0.0, share
    for attempt in range(40):  # bisection, after one look at the step's end
        middle = high if attempt == 0 else (low + high) / 2
        allowed = _allowed(goal_speed, rate, goal - _hermite(x, v, x1, v1, h, middle))
        if _hermite(v, a, v1, a1, h, middle) <= allowed:
            if attempt == 0:
                break
            low = middle
        elif bound:  # it left the allowed speed and is back already
            return 0.0 if h > 0.01 else share
        else:
            high = middle
    return high
