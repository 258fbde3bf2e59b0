"""The runs that a leg's supplements are found from. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.core.running.motion.leg_kernel import run_stages, time_at
from zuglauf.core.running.motion.segments import Track, count_up_to
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import NO, compiled, compiled_long, inner


@compiled
def _lower(edges: Floats, values: Floats, others: Floats, theirs: Floats) -> tuple[Floats, Floats]:
    """Of two quantities in steps."""
    joint, lower = np.empty(len(edges) + len(others)), np.empty(len(values) + len(others))
    own = other = count = 0
    while True:
        lower[count] = min(values[own], theirs[other])
        own_edge = edges[own] if own < len(edges) else math.inf
        other_edge = others[other] if other < len(others) else math.inf
        if own_edge == other_edge == math.inf:
            return joint[:count], lower[: count + 1]
        joint[count] = min(own_edge, other_edge)
        own, other = own + (own_edge <= other_edge), other + (other_edge <= own_edge)
        count += 1


@inner
def _speed_at(trace: Floats, x: float) -> float:
    left = max(count_up_to(trace[:, 0], x) - 1, 0)
    if left == len(trace) - 1:
        return float(trace[left, 1])
    share = (x - trace[left, 0]) / (trace[left + 1, 0] - trace[left, 0])
    return math.sqrt((1 - share) * trace[left, 1] ** 2 + share * trace[left + 1, 1] ** 2)


@inner
def _duration(run: tuple[Floats, Floats, float, float]) -> float:
    return float(run[0][-1, 2]) if math.isnan(run[3]) else math.inf


@compiled_long
def losses_s(
    track: Track,
    steady_edges: Floats,
    steady: Floats,
    borders: Floats,
    caps: Floats,
    stages: Floats,
    speeds: Floats,
    efforts: Floats,
    load_kg: float,
    entry_speed: float,
) -> Floats:
    """By starting, by stopping, and by the local limits from each border to the next.

    The train is a point, and never faster than `steady`. Each of `caps` holds between two borders.
    """
    edges, limits = _lower(track[4], track[5], borders[1:-1], caps)
    edges, limits = _lower(edges, limits, steady_edges, steady)
    limited = (track[0], track[1], track[2], track[3], edges, limits)
    passing = run_stages(limited, stages, speeds, efforts, load_kg, NO, NO, entry_speed, math.inf)
    starting = run_stages(limited, stages, speeds, efforts, load_kg, NO, NO, 0.0, math.inf)
    stopping = run_stages(limited, stages, speeds, efforts, load_kg, NO, NO, 0.0, 0.0)
    losses = np.empty(2 + len(caps))
    losses[0] = _duration(starting) - _duration(passing)
    losses[1] = _duration(stopping) - _duration(starting)

    free = (track[0], track[1], track[2], track[3], steady_edges, steady.copy())
    unlimited = run_stages(free, stages, speeds, efforts, load_kg, NO, NO, entry_speed, math.inf)[0]
    parts, stage, stalled = stages.copy(), 0, not math.isnan(passing[3])
    for index in range(len(caps)):
        start, end = borders[index], borders[index + 1]
        while stages[stage, 1] <= start:
            stage += 1
        parts[stage, 0], parts[stage, 1] = start, end
        for step in range(len(steady)):
            free[5][step] = min(steady[step], caps[index])
        enters, leaves = _speed_at(unlimited, start), _speed_at(unlimited, end)
        part = parts[stage : stage + 1]
        through = run_stages(free, part, speeds, efforts, load_kg, NO, NO, enters, leaves)
        taken = time_at(passing[0], end, stalled) - time_at(passing[0], start, stalled)
        losses[2 + index] = taken - _duration(through)
    return losses
