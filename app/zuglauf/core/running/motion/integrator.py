"""The equation of motion over a table of segments: which regime takes each step.

A regime is a function that gives the end of a step, and one that gives its cost. A further one,
such as coasting, needs these, a number in `regimes`, and a branch in `integrate`.
"""

import math
from typing import NamedTuple

from zuglauf.core.running.motion.following import brake, cut_short, following_cost, hold
from zuglauf.core.running.motion.forces import (
    NEAR_MS,
    Forces,
    Goal,
    Traction,
    allowed_at,
    point_at,
)
from zuglauf.core.running.motion.pulling import lacking_n, limited, pull, pulling_cost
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
    BRAKE_RATE,
    END,
    END_SPEED,
    LIMIT,
    NEAR_M,
    RISE,
    RISE_SLOPE,
    START,
    Body,
)
from zuglauf.core.running.motion.tables import DISTANCE, REGIME, SPEED, TIME
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import inner

EXACT_UP_TO_S = 65536.0


class Recording(NamedTuple):
    """Where a run is written down, and whether its work is wanted too."""

    trace: Floats
    points: int  # that it has so far
    costed: bool


@inner
def on_grid(time_s: float) -> float:
    """To 15 ps. Such times add up without rounding, in any order, up to `EXACT_UP_TO_S`."""
    return (time_s + 1.5 * EXACT_UP_TO_S) - 1.5 * EXACT_UP_TO_S


@inner
def integrate(
    table: Floats, body: Body, traction: Traction, recording: Recording, pace: tuple[float, float]
) -> tuple[int, float, float, float, float, tuple[float, float]]:
    """Run on as fast as allowed from the last point of the trace, with this step and effort.

    Returns the new count of points (0 if the trace is too short), the work at the rim and the
    distance run under power (if costed) and, if the train stalled where the trace ends, the rise
    there and the force it lacked (else NaN). Last comes the `pace` to go on with.
    """
    trace, count, costed = recording
    climbing, most = body.weight_n / 1000, body.max_acceleration_ms2
    x, v, t = trace[count - 1, DISTANCE], trace[count - 1, SPEED], trace[count - 1, TIME]
    work, powered, (dt, effort_n) = 0.0, 0.0, pace

    for row in range(len(table)):
        start, end = table[row, START], table[row, END]
        limit, end_speed = table[row, LIMIT], table[row, END_SPEED]
        forces = Forces(
            start_m=start,
            constant_n=body.constant_n + climbing * table[row, RISE],
            constant_slope=climbing * table[row, RISE_SLOPE],
            linear_n=body.linear_n,
            square_n=body.square_n * table[row, AIR],
            square_slope=body.square_n * table[row, AIR_SLOPE],
            inertia_kg=body.inertia_kg,
            per_kg=1 / body.inertia_kg,
        )
        rate = table[row, BRAKE_RATE]
        brake_from = end - (limit * limit - end_speed * end_speed) * (0.5 / rate)
        falls_short = False  # effort has just ceased to hold the limit or the braking curve
        while x < end - NEAR_M:
            brakes = x >= brake_from - NEAR_M
            goal = Goal(end, end_speed, -rate) if brakes else Goal(brake_from, limit, 0.0)
            allowed = allowed_at(goal, x)
            here = point_at(forces, x, min(v, allowed), effort_n)

            if v >= allowed - NEAR_MS and here.a >= goal.rate and not falls_short:
                if brakes:
                    regime, there = BRAKING, brake(traction, forces, here, goal)
                else:
                    regime, there = HOLDING, hold(forces, here, goal)
                if there.a < goal.rate:
                    falls_short, there = True, cut_short(traction, forces, here, there, goal)
                h = 2 * (there.x - x) / (here.v + there.v)
                work_j, powered_m = (
                    following_cost(forces, here, there, goal) if costed else (0.0, 0.0)
                )
            else:
                if here.v <= CRAWL_MS:
                    lack = lacking_n(traction, forces, here)
                    if lack > -LEAST_ACCELERATION_MS2 * body.inertia_kg:
                        rise = table[row, RISE] + table[row, RISE_SLOPE] * (x - start)
                        trace[count - 1, SPEED] = 0.0
                        return count, work, powered, rise, max(lack, 0.0), pace
                regime, falls_short = PULLING, False
                here = limited(here, most)
                there, h, dt = pull(traction, forces, here, goal, dt, most)
                work_j, powered_m = (
                    pulling_cost(traction, forces, (here, there), h, most) if costed else (0.0, 0.0)
                )

            if there.x > x:
                if count == len(trace):
                    return 0, work, powered, math.nan, math.nan, pace
                t += on_grid(h)
                trace[count, DISTANCE], trace[count, SPEED] = there.x, there.v
                trace[count, TIME], trace[count, REGIME] = t, regime
                count += 1
            x, v, effort_n = there.x, there.v, there.effort_n
            work, powered = work + work_j, powered + powered_m
        x, v = end, min(v, end_speed)
        trace[count - 1, DISTANCE], trace[count - 1, SPEED] = x, v
    return count, work, powered, math.nan, math.nan, (dt, effort_n)
