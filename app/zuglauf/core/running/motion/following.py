"""Holding the limit and braking: the regimes that follow the allowed speed, in closed form."""

from zuglauf.core.running.motion.forces import (
    Forces,
    Goal,
    Point,
    Traction,
    allowed_at,
    effort_at,
    point_at,
    resisting_at,
)
from zuglauf.core.support.compiling import inlined

_BRAKING_STEP_MS = 1.0


@inlined
def hold(forces: Forces, here: Point, goal: Goal) -> Point:
    """At the limit, all the way to the goal."""
    return point_at(forces, goal.x, here.v, here.effort_n)


@inlined
def brake(traction: Traction, forces: Forces, here: Point, goal: Goal) -> Point:
    """A step down the braking curve."""
    v = max(here.v - _BRAKING_STEP_MS, goal.v)
    x = goal.x - (v * v - goal.v * goal.v) * (0.5 / -goal.rate)
    return point_at(forces, x, v, effort_at(traction, v))


@inlined
def cut_short(traction: Traction, forces: Forces, here: Point, there: Point, goal: Goal) -> Point:
    """Where on a step the effort ceases to be enough for the allowed speed."""
    x = here.x + (there.x - here.x) * (here.a - goal.rate) / (here.a - there.a)
    v = allowed_at(goal, x)
    return point_at(forces, x, v, effort_at(traction, v))


@inlined
def following_cost(forces: Forces, here: Point, there: Point, goal: Goal) -> tuple[float, float]:
    """A step's work at the rim and its distance under power."""
    pull = resisting_at(forces, here.x, here.v) + forces.inertia_kg * goal.rate
    pull1 = resisting_at(forces, there.x, there.v) + forces.inertia_kg * goal.rate
    if max(pull, pull1) > 0:
        share = min(1.0, max(pull, pull1) / max(abs(pull - pull1), 1e-300))
        powered = share * (there.x - here.x)
        return powered * (max(pull, 0.0) + max(pull1, 0.0)) / 2, powered
    return 0.0, 0.0
