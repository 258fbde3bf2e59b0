"""Pulling at full effort, by an adaptive Runge–Kutta pair (Bogacki–Shampine 3(2)).

A step lands on its goal, or on the allowed speed if it meets that first.
"""

import math

from zuglauf.core.running.motion.forces import (
    NEAR_MS,
    Forces,
    Goal,
    Point,
    Traction,
    allowed_at,
    effort_at,
    point_at,
    resisting_at,
)
from zuglauf.core.running.motion.regimes import CRAWL_MS
from zuglauf.core.support.compiling import inlined, inner

FIRST_STEP_S = 1.0
_LONGEST_STEP_S = 12.0
_TOLERANCE = 1e-5  # the share by which one step may miss the speed, counted as 1 m/s more
_LANDING_S = 0.01  # a step that ends this near its goal is carried there in a straight line


@inlined
def limited(point: Point, most: float) -> Point:
    """The point with an acceleration of no more than `most`."""
    return Point(point.x, point.v, point.effort_n, min(point.a, most))


@inlined
def pull(
    traction: Traction, forces: Forces, here: Point, goal: Goal, dt: float, most: float
) -> tuple[Point, float, float]:
    """A step of at most `dt` seconds: its end, its duration, and the `dt` for the next.

    The acceleration is never above `most`, to which `here` must be `limited` already.
    """
    x, v, _, a = here
    while True:
        h = min(dt, 2 * (goal.x - x) / (v + math.sqrt(max(v * v + 2 * a * (goal.x - x), 0.0))))
        if h * a < CRAWL_MS / 2 - v and a < 0:
            h = (v - CRAWL_MS / 2) / -a
        v2 = v + h / 2 * a
        a2 = min(point_at(forces, x + h / 2 * v, v2, effort_at(traction, v2)).a, most)
        v3 = v + 0.75 * h * a2
        a3 = min(point_at(forces, x + 0.75 * h * v2, v3, effort_at(traction, v3)).a, most)
        x1 = x + h / 9 * (2 * v + 3 * v2 + 4 * v3)
        v1 = v + h / 9 * (2 * a + 3 * a2 + 4 * a3)
        there = limited(point_at(forces, x1, v1, effort_at(traction, v1)), most)
        a1 = there.a
        error = h / (72 * _TOLERANCE * (v + 1)) * abs(-5 * a + 6 * a2 + 8 * a3 - 9 * a1)
        if error > 1 or v1 <= 0:
            dt = h * min(max(0.2, 0.8 / math.sqrt(error)), 0.8)
            continue
        if error < 0.2 and h > dt / 2:
            dt = min(dt * (3.0 if error < 0.01 else 1.4), _LONGEST_STEP_S)
        miss_s = (goal.x - x1) / v1
        if abs(miss_s) < min(_LANDING_S, h / 100) and v1 + a1 * miss_s <= goal.v:  # aimed well
            return Point(goal.x, v1 + a1 * miss_s, there.effort_n, a1), h + miss_s, dt
        if not (x1 > goal.x - 1e-6 or v1 > allowed_at(goal, x1)):
            return there, h, dt
        share = _first_event(here, there, h, goal)
        if share != 0.0:
            x1, v1 = _hermite((x, v), (x1, v1), h, share), _hermite((v, a), (v1, a1), h, share)
            x1 = goal.x if x1 > goal.x - 1e-6 else x1
            v1 = min(v1, allowed_at(goal, x1))
            return limited(point_at(forces, x1, v1, effort_at(traction, v1)), most), h * share, dt
        dt = h / 2


@inlined
def pulling_cost(
    traction: Traction, forces: Forces, step: tuple[Point, Point], h: float, most: float
) -> tuple[float, float]:
    """A step's work at the rim, by Simpson's rule on the power, and its distance under power."""
    here, there = step
    midway = _hermite((here.v, here.a), (there.v, there.a), h, 0.5)
    first_n, middle_n, last_n = here.effort_n, effort_at(traction, midway), there.effort_n
    if most < math.inf:
        x = _hermite((here.x, here.v), (there.x, there.v), h, 0.5)
        first_n = min(first_n, _needed_n(forces, here.x, here.v, most))
        middle_n = min(middle_n, _needed_n(forces, x, midway, most))
        last_n = min(last_n, _needed_n(forces, there.x, there.v, most))
    power = 4 * middle_n * midway
    return h * (first_n * here.v + power + last_n * there.v) / 6, there.x - here.x


@inner
def _needed_n(forces: Forces, x: float, v: float, a: float) -> float:
    """The effort that gives this acceleration; none where the brakes have to keep it down."""
    return max(resisting_at(forces, x, v) + forces.inertia_kg * a, 0.0)


@inlined
def lacking_n(traction: Traction, forces: Forces, here: Point) -> float:
    """The force that a crawling train lacks to go on; negative if it has some to spare."""
    crawling = resisting_at(forces, here.x, CRAWL_MS) - effort_at(traction, CRAWL_MS)
    return max(crawling, resisting_at(forces, here.x, here.v) - here.effort_n)


@inner
def _hermite(start: tuple[float, float], end: tuple[float, float], h: float, s: float) -> float:
    """A quantity at the share `s` of a step, from its value and slope at either end."""
    (y0, slope0), (y1, slope1) = start, end
    bend = (1 - 2 * s) * (y1 - y0) + (s - 1) * h * slope0 + s * h * slope1
    return y0 + s * (y1 - y0) + s * (s - 1) * bend


@inner
def _first_event(here: Point, there: Point, h: float, goal: Goal) -> float:
    """The share of a step that lies before the goal or the allowed speed; 0 to try a shorter."""
    x0, v0 = (here.x, here.v), (here.v, here.a)
    x1, v1 = (there.x, there.v), (there.v, there.a)
    share = 1.0
    if there.x > goal.x:
        share = (goal.x - here.x) / (there.x - here.x)
        for _ in range(20):  # Newton's method
            miss = _hermite(x0, x1, h, share) - goal.x
            if abs(miss) < 1e-7:
                break
            share = min(max(share - miss / (h * _hermite(v0, v1, h, share)), 1e-12), 1.0)
    low, high = 0.0, share
    for attempt in range(24):  # bisection, after one look at the step's end
        middle = high if attempt == 0 else (low + high) / 2
        if _hermite(v0, v1, h, middle) <= allowed_at(goal, _hermite(x0, x1, h, middle)):
            if attempt == 0:
                break
            low = middle
        elif here.v >= allowed_at(goal, here.x) - NEAR_MS:  # it left that speed and is back already
            return 0.0 if h > 0.01 else share
        else:
            high = middle
    return high
