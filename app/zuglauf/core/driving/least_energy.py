"""The run that takes a given time with the least energy.

That is energy from the supply for a train that recovers, and else the work at the rim.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_fixed
from zuglauf.core.driving.course import Course, course_of, joined_grid
from zuglauf.core.running.motion.tables import DISTANCE, TIME, Arrays, TrackSteps
from zuglauf.core.running.run import DynamicRun, Effort, Leg, MassModel
from zuglauf.core.support.arrays import Floats

_ON_TIME_S = 0.05
_LEAST_RESERVE_S = 0.02  # with none at all, the search would have no room to move in
_SHORTEST_SECTION_M = 0.01
_SHORTEST_PIECE_M = 1e-3
_MOST_CLOSINGS = 3
_FIRST_EARLY_S, _MOST_DOUBLINGS = 0.25, 16
_ROUGH_HALVINGS, _FINE_HALVINGS = 7, 40


class TooShortError(ZuglaufError):
    """A time that not even the shortest run keeps."""

    def __init__(self, time_s: float, shortest_s: float) -> None:
        super().__init__(
            tr(
                "{time} s is too short: the shortest running time is {shortest} s.",
                time=format_fixed(time_s),
                shortest=format_fixed(math.ceil(shortest_s * 10 - 1e-6) / 10),
            )
        )


def run_in_time(
    track: TrackSteps,
    leg: Leg,
    time_s: float,
    mass_model: MassModel = MassModel.STRIP,
    speeds_ms: tuple[float, float] = (0.0, 0.0),
) -> DynamicRun:
    """The run over a leg in this time. A train that stalls gets its shortest run."""
    return runs_in_time([course_of(track, leg, mass_model, speeds_ms)], time_s)[0]


def runs_in_time(courses: Sequence[Course], time_s: float) -> tuple[DynamicRun, ...]:
    """A run for each leg from stop to stop, which share this time by one price."""
    shortest = tuple(course.shortest for course in courses)
    shortest_s = sum(run.duration_s for run in shortest)
    if shortest_s < math.inf and time_s < shortest_s - _ON_TIME_S:
        raise TooShortError(time_s, shortest_s)
    if time_s < shortest_s + _ON_TIME_S:
        return shortest
    return _runs(tuple(courses), (float(time_s),))


def run_to_marks(
    track: TrackSteps, leg: Leg, marks_m: Sequence[float], times_s: Sequence[float]
) -> DynamicRun:
    """The run that passes each of `marks_m`, the leg's ends among them, at its time.

    `times_s` run in step with the marks, and count from any origin. Where a time cannot be kept the
    train runs flat out, and it makes up for that as soon as it can. It passes a mark early only
    where it has no room to lose the time.
    """
    kept = [0]
    for index in range(1, len(marks_m) - 1):
        room_m = min(marks_m[index] - marks_m[kept[-1]], marks_m[-1] - marks_m[index])
        kept += [index] if room_m > _SHORTEST_SECTION_M else []
    course = course_of(track, leg, marks_m=[float(marks_m[index]) for index in kept[1:]])
    if course.shortest.stall:
        return course.shortest
    due_s = tuple(float(times_s[index] - times_s[0]) for index in (*kept[1:], -1))
    return _runs((course,), due_s)[0]


@lru_cache(maxsize=512)
def _runs(courses: tuple[Course, ...], due_s: tuple[float, ...]) -> tuple[DynamicRun, ...]:
    """`due_s` are the times at the ends of the sections, counted from the start."""
    from zuglauf.core.driving.optimum.cells import SECTION
    from zuglauf.core.driving.optimum.pieces import trace_of

    shortest = tuple(course.shortest for course in courses)
    if any(each.leg[-1].end_m - each.leg[0].start_m < _SHORTEST_SECTION_M for each in courses):
        return shortest
    grid = joined_grid(courses)
    ends = grid[0][:, SECTION].searchsorted(np.arange(len(due_s)), "right")
    least_s = _section_times_s(grid[0], grid[1]) + _LEAST_RESERVE_S
    if np.all(np.array(due_s) <= least_s.cumsum()):
        return shortest
    wanted_s, on_time = _nearest_times(grid, _feasible(np.array(due_s), least_s))
    aims_s, heads = wanted_s, on_time
    # Placing the changes of regime within their cells shifts the time a little. Aim off for that.
    for closing in range(_MOST_CLOSINGS):
        if closing:
            heads = _heads(grid, np.diff(aims_s, prepend=0))
        trace, rows, costs = trace_of(grid, heads, _SHORTEST_PIECE_M)
        late_s = trace[rows[ends].astype(int), TIME] - wanted_s
        if np.abs(late_s).max() < _ON_TIME_S:
            return _leg_by_leg(courses, trace, rows, costs)
        aims_s = _feasible(aims_s - late_s, least_s)
    # At a crawl it shifts it by much. The time then matters more than the very place.
    return _leg_by_leg(courses, *trace_of(grid, on_time, math.inf))


def _feasible(due_s: Floats, least_s: Floats) -> Floats:
    """Passing times, each put off as far as its section's least time demands."""
    earliest_s = least_s.cumsum()
    passing_s: Floats = earliest_s + np.maximum.accumulate((due_s - earliest_s).clip(min=0))
    return passing_s


def _nearest_times(grid: Arrays, passing_s: Floats) -> tuple[Floats, Floats]:
    """Passing times that can be used up, and the heads for them.

    A section may have too little room to lose its time and regain the speed that the next one
    needs. Its mark is then passed early, and the next section has that much more.
    """
    for doubling in range(_MOST_DOUBLINGS):
        allowed_s = np.diff(passing_s, prepend=0)
        heads = _heads(grid, allowed_s)
        unused_s = np.append((allowed_s - _section_times_s(grid[0], heads))[:-1], 0)
        if unused_s.max() < _ON_TIME_S:
            break
        passing_s = passing_s - unused_s.clip(0, _FIRST_EARLY_S * 2**doubling)
    return passing_s, heads


def _heads(grid: Arrays, allowed_s: Floats) -> Floats:
    from zuglauf.core.driving.optimum.barrier import best_heads
    from zuglauf.core.driving.optimum.capping import capped_heads

    heads, steps = best_heads(grid, allowed_s, capped_heads(grid, allowed_s, _ROUGH_HALVINGS))
    if not steps:
        return capped_heads(grid, allowed_s, _FINE_HALVINGS)
    cells, _, *tables = grid
    if np.all(_section_times_s(cells, heads) > allowed_s - _ON_TIME_S / 2):
        return heads
    # Time has no price where it is cheapest to be early. The brakes must then use it up.
    return capped_heads((cells, heads, *tables), allowed_s, _FINE_HALVINGS)


def _section_times_s(cells: Floats, heads: Floats) -> Floats:
    from zuglauf.core.driving.optimum.cells import LENGTH, SECTION

    speeds_ms = np.sqrt(2 * heads)
    times_s = 2 * cells[:, LENGTH] / (speeds_ms[:-1] + speeds_ms[1:])
    return np.asarray(np.bincount(cells[:, SECTION].astype(int), times_s), float)


def _leg_by_leg(
    courses: Sequence[Course], trace: Floats, rows: Floats, costs: Floats
) -> tuple[DynamicRun, ...]:
    runs, node, left = [], 0, iter(costs.tolist())
    for course in courses:
        leg, end = course.leg, node + len(course.grid[0])
        own = trace[int(rows[node]) : int(rows[end]) + 1].copy()
        own[:, TIME] -= own[0, TIME]
        own[0], own[-1, DISTANCE] = course.shortest.trace[0], leg[-1].end_m
        efforts = tuple(Effort(stage.makeup, *next(left, (0.0, 0.0))) for stage in leg)
        runs.append(DynamicRun(own, efforts, None))
        node = end
    return tuple(runs)
