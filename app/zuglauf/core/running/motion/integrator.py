"""The equation of motion over a table of segments, compiled with numba.

It follows limit and braking curves in closed form, and runs under full effort with an adaptive
Runge–Kutta pair (Bogacki–Shampine 3(2)) that lands on every segment's end.
"""

import math

from zuglauf.core.running.motion.regimes import (
    BRAKING,
    CRAWL_MS,
    HOLDING,
    LEAST_ACCELERATION_MS2,
    PULLING,
)
from zuglauf.core.running.motion.segments import (
    AIR,
    AIR_SLOPE,
    END,
    END_SPEED,
    LIMIT,
    NEAR_M,
    RISE,
    RISE_SLOPE,
    START,
    Body,
    count_up_to,
)
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner

_TOLERANCE = 1e-5  # the share by which one step may miss the speed, counted as 1 m/s more
_LONGEST_STEP_S = 12.0
_BRAKING_STEP_MS = 1.0
_LANDING_S = 0.01  # a step that ends this near its goal is carried there in a straight line

TRACE_COLUMNS = 4  # distance, speed, time, and the regime that led there


@inner
def _effort(speeds: Floats, efforts: Floats, pieces_per_ms: float, v: float) -> float:
    last = len(speeds) - 2
    # Most tables are evenly spaced, which saves the search.
    left = max(min(last - int((speeds[last + 1] - v) * pieces_per_ms), last), 0)
    if not speeds[left] <= v <= speeds[left + 1]:
        left = min(max(count_up_to(speeds, v), 1) - 1, last)
        v = min(max(v, speeds[left]), speeds[left + 1])
    slope = (efforts[left + 1] - efforts[left]) / (speeds[left + 1] - speeds[left])
    return float(efforts[left] + slope * (v - speeds[left]))


@inner
def _resisting(forces: tuple[float, ...], x: float, v: float) -> float:
    start, constant, constant_slope, linear, square, square_slope = forces
    along = x - start
    return constant + constant_slope * along + (linear + (square + square_slope * along) * v) * v


@inner
def _allowed(goal_speed: float, rate: float, distance: float) -> float:
    """The speed from which a constant `rate` leads to `goal_speed` in that distance."""
    if rate == 0.0:
        return goal_speed
    return math.sqrt(goal_speed * goal_speed - 2 * rate * max(distance, 0.0))


@inner
def _hermite(y0: float, slope0: float, y1: float, slope1: float, h: float, s: float) -> float:
    bend = (1 - 2 * s) * (y1 - y0) + (s - 1) * h * slope0 + s * h * slope1
    return y0 + s * (y1 - y0) + s * (s - 1) * bend


@inner
def _first_event(
    step: tuple[float, ...], goal: float, goal_speed: float, rate: float, bound: bool
) -> float:
    """The share of a step that lies before the goal or the allowed speed; 0 to try a shorter."""
    x, v, a, x1, v1, a1, h = step
    share = 1.0
    if x1 > goal:
        share = (goal - x) / (x1 - x)
        for _ in range(20):  # Newton's method
            miss = _hermite(x, v, x1, v1, h, share) - goal
            if abs(miss) < 1e-7:
                break
            share = min(max(share - miss / (h * _hermite(v, a, v1, a1, h, share)), 1e-12), 1.0)
    low, high = 0.0, share
    for attempt in range(24):  # bisection, after one look at the step's end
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


@inner
def integrate(
    table: Floats,
    body: Body,
    speeds: Floats,
    efforts: Floats,
    trace: Floats,
    count: int,
    costed: bool,
) -> tuple[int, float, float, float, float]:
    """Run on as fast as allowed from the last of the trace's `count` points.

    Returns the new count (0 if the trace is too short), the work at the rim and the distance run
    under power (if `costed`) and, if the train stalled where the trace ends, the rise there and
    the force it lacked (else NaN).
    """
    inertia, braking = body.inertia_kg, body.braking_ms2
    per_kg, climbing, per_braking = 1 / inertia, body.weight_n / 1000, 0.5 / braking
    pieces_per_ms = 1 / (speeds[-1] - speeds[-2])
    x, v, t = trace[count - 1, 0], trace[count - 1, 1], trace[count - 1, 2]
    work, powered, dt = 0.0, 0.0, 1.0
    force = _effort(speeds, efforts, pieces_per_ms, v)

    for row in range(len(table)):
        start, end = table[row, START], table[row, END]
        limit, end_speed = table[row, LIMIT], table[row, END_SPEED]
        forces = (
            start,
            body.constant_n + climbing * table[row, RISE],
            climbing * table[row, RISE_SLOPE],
            body.linear_n,
            body.square_n * table[row, AIR],
            body.square_n * table[row, AIR_SLOPE],
        )
        brake_from = end - (limit * limit - end_speed * end_speed) * per_braking
        falls_short = False  # effort has just ceased to hold the limit or the braking curve
        while x < end - NEAR_M:
            brakes = x >= brake_from - NEAR_M
            goal, rate = (end, -braking) if brakes else (brake_from, 0.0)
            goal_speed = end_speed if brakes else limit
            allowed = _allowed(goal_speed, rate, goal - x)
            bound = v >= allowed - 1e-9
            v = min(v, allowed)
            resisting = _resisting(forces, x, v)
            a = (force - resisting) * per_kg

            if bound and a >= rate and not falls_short:
                x1, v1, force1 = goal, v, force
                if brakes:
                    v1 = max(v - _BRAKING_STEP_MS, end_speed)
                    x1 = goal - (v1 * v1 - end_speed * end_speed) * per_braking
                    force1 = _effort(speeds, efforts, pieces_per_ms, v1)
                a1 = (force1 - _resisting(forces, x1, v1)) * per_kg
                if a1 < rate:
                    falls_short = True
                    x1 = x + (x1 - x) * (a - rate) / (a - a1)
                    v1 = _allowed(goal_speed, rate, goal - x1)
                    force1 = _effort(speeds, efforts, pieces_per_ms, v1)
                if costed:
                    pull = resisting + inertia * rate
                    pull1 = _resisting(forces, x1, v1) + inertia * rate
                    if max(pull, pull1) > 0:
                        share = min(1.0, max(pull, pull1) / max(abs(pull - pull1), 1e-300))
                        powered += share * (x1 - x)
                        work += share * (x1 - x) * (max(pull, 0.0) + max(pull1, 0.0)) / 2
                t += 2 * (x1 - x) / (v + v1)
                regime = BRAKING if brakes else HOLDING
            else:
                if v <= CRAWL_MS:
                    lack = _resisting(forces, x, CRAWL_MS)
                    lack -= _effort(speeds, efforts, pieces_per_ms, CRAWL_MS)
                    lack = max(lack, resisting - force)
                    if lack > -LEAST_ACCELERATION_MS2 * inertia:
                        rise = table[row, RISE] + table[row, RISE_SLOPE] * (x - start)
                        trace[count - 1, 1] = 0.0
                        return count, work, powered, rise, max(lack, 0.0)
                h = min(dt, 2 * (goal - x) / (v + math.sqrt(max(v * v + 2 * a * (goal - x), 0.0))))
                if h * a < CRAWL_MS / 2 - v and a < 0:
                    h = (v - CRAWL_MS / 2) / -a
                v2 = v + h / 2 * a
                a2 = _effort(speeds, efforts, pieces_per_ms, v2)
                a2 = (a2 - _resisting(forces, x + h / 2 * v, v2)) * per_kg
                v3 = v + 0.75 * h * a2
                a3 = _effort(speeds, efforts, pieces_per_ms, v3)
                a3 = (a3 - _resisting(forces, x + 0.75 * h * v2, v3)) * per_kg
                x1 = x + h / 9 * (2 * v + 3 * v2 + 4 * v3)
                v1 = v + h / 9 * (2 * a + 3 * a2 + 4 * a3)
                force1 = _effort(speeds, efforts, pieces_per_ms, v1)
                a1 = (force1 - _resisting(forces, x1, v1)) * per_kg
                error = h / (72 * _TOLERANCE * (v + 1)) * abs(-5 * a + 6 * a2 + 8 * a3 - 9 * a1)
                if error > 1 or v1 <= 0:
                    dt = h * min(max(0.2, 0.8 / math.sqrt(error)), 0.8)
                    continue
                if error < 0.2 and h > dt / 2:
                    dt = min(dt * (3.0 if error < 0.01 else 1.4), _LONGEST_STEP_S)
                miss_s = (goal - x1) / v1
                if abs(miss_s) < min(_LANDING_S, h / 100) and v1 + a1 * miss_s <= goal_speed:
                    x1, v1, h = goal, v1 + a1 * miss_s, h + miss_s  # it was aimed well
                elif x1 > goal - 1e-6 or v1 > _allowed(goal_speed, rate, goal - x1):
                    share = _first_event((x, v, a, x1, v1, a1, h), goal, goal_speed, rate, bound)
                    if share == 0.0:
                        dt = h / 2
                        continue
                    x1, v1 = _hermite(x, v, x1, v1, h, share), _hermite(v, a, v1, a1, h, share)
                    x1, h = goal if x1 > goal - 1e-6 else x1, h * share
                    v1 = min(v1, _allowed(goal_speed, rate, goal - x1))
                    force1 = _effort(speeds, efforts, pieces_per_ms, v1)
                    a1 = (force1 - _resisting(forces, x1, v1)) * per_kg
                if costed:  # Simpson's rule on the power
                    midway = _hermite(v, a, v1, a1, h, 0.5)
                    power = 4 * _effort(speeds, efforts, pieces_per_ms, midway) * midway
                    work += h * (force * v + power + force1 * v1) / 6
                    powered += x1 - x
                t += h
                regime, falls_short = PULLING, False

            if x1 > x:
                if count == len(trace):
                    return 0, work, powered, math.nan, math.nan
                count += 1
                trace[count - 1, 3] = regime
            x, v, force = x1, v1, force1
            trace[count - 1, 0], trace[count - 1, 1], trace[count - 1, 2] = x, v, t
        x, v = end, min(v, end_speed)
        trace[count - 1, 0], trace[count - 1, 1] = x, v
    return count, work, powered, math.nan, math.nan
