"""The work that traction and brakes do at the rim along one leg, from the run's own speeds."""

from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.regimes import COASTING
from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.running.run import DynamicRun, Leg, MassModel, stage_table
from zuglauf.core.support.arrays import Floats, Ints, Steps
from zuglauf.core.support.derived import derived

_LONGEST_STEP_M = 50.0
_NEAR_M = 1e-6


class RimWork(NamedTuple):
    """A leg in short steps. There is one distance more than there are steps."""

    distances_m: Floats
    stages: Ints  # the index of each step's stage
    durations_s: Floats
    traction_j: Floats
    braking_j: Floats  # of all brakes together


def rim_work(
    track: TrackSteps, leg: Leg, run: DynamicRun, mass_model: MassModel, cuts_m: Floats
) -> RimWork:
    """What each step's resistance, height and speed gained take or give. Steps end at `cuts_m`.

    It is kept with the run, which many trains share and which has only one track and leg.
    """
    cuts_m = cuts_m[(leg[0].start_m < cuts_m) & (cuts_m < leg[-1].end_m)]
    known, key = _known(run), cuts_m.tobytes()
    if key not in known:
        known[key] = _rim_work(track, leg, run, mass_model, cuts_m)
    return known[key]


@derived
def _known(_run: DynamicRun) -> dict[bytes, RimWork]:
    return {}


def _rim_work(
    track: TrackSteps, leg: Leg, run: DynamicRun, mass_model: MassModel, cuts_m: Floats
) -> RimWork:
    from zuglauf.core.running.motion.leg_kernel import body_of

    load_kg, strip = float(leg[0].makeup.load.mass_kg), mass_model == MassModel.STRIP
    bodies = [body_of(row, load_kg, strip) for row in stage_table(leg).rows]
    ends_m = np.array([stage.end_m for stage in leg], float)
    edges_m = np.r_[track.rise_edges, track.air_edges]
    tails_m = [edges_m + spread_m for spread_m in {body.spread_m for body in bodies}]
    xs = _steps_m(run.distances_m, np.concatenate((cuts_m, ends_m, edges_m, *tails_m)))
    middles_m, lengths_m = (xs[:-1] + xs[1:]) / 2, np.diff(xs)
    stages = ends_m.searchsorted(middles_m).clip(max=len(leg) - 1)
    squares = np.interp(xs, run.distances_m, run.speeds_ms**2)
    v0, v1 = np.sqrt(squares[:-1]), np.sqrt(squares[1:])
    # Means over the distance, at the even acceleration that a trace has between its points.
    mean_square = (squares[:-1] + squares[1:]) / 2
    mean_ms = 2 / 3 * (2 * mean_square + v0 * v1) / (v0 + v1)
    rise, air = Steps(track.rise_edges, track.rises), Steps(track.air_edges, track.airs)
    net_j, swing_j = np.empty(len(lengths_m)), np.zeros(len(lengths_m))
    for index, body in enumerate(bodies):
        own = stages == index
        at_m = middles_m[own]
        force_n = body.constant_n + body.linear_n * mean_ms[own]
        force_n += body.square_n * _under_train(air, at_m, body.spread_m) * mean_square[own]
        force_n += body.weight_n / 1000 * _under_train(rise, at_m, body.spread_m)
        net_j[own] = force_n * lengths_m[own] + body.inertia_kg / 2 * np.diff(squares)[own]
        if body.spread_m:
            per_m = np.abs(rise.at(at_m) - rise.at(at_m - body.spread_m)) / body.spread_m
            swing_j[own] = body.weight_n / 1000 * per_m * lengths_m[own] ** 2
    # As the train comes onto another gradient, one step may have both traction and braking.
    both_j = (swing_j / 2 - np.abs(net_j)).clip(min=0) ** 2 / (2 * swing_j.clip(min=1e-9))
    regimes = run.regimes[run.distances_m.searchsorted(middles_m)]
    traction_j = np.where(regimes == COASTING, 0, net_j.clip(min=0) + both_j)
    braking_j = np.where(regimes == COASTING, 0, (-net_j).clip(min=0) + both_j)
    # The run knows its work more finely than its trace tells. This only spreads it.
    if (total_j := traction_j.sum()) > 0:
        traction_j *= sum(effort.work_j for effort in run.efforts) / total_j
    return RimWork(xs, stages, 2 * lengths_m / (v0 + v1), traction_j, braking_j)


def _steps_m(trace_m: Floats, cuts_m: Floats) -> Floats:
    start_m, end_m = trace_m[0], trace_m[-1]
    xs = np.unique(np.r_[trace_m, cuts_m, np.arange(start_m, end_m, _LONGEST_STEP_M)])
    xs = xs[(start_m + _NEAR_M < xs) & (xs < end_m - _NEAR_M)]
    return np.concatenate(([start_m], xs[np.diff(xs, prepend=start_m) > _NEAR_M], [end_m]))


def _under_train(steps: Steps, heads_m: Floats, spread_m: float) -> Floats:
    """The mean of a quantity under a train, with its head at each of some rising distances."""
    if not (spread_m and len(steps.edges) and len(heads_m)):
        return steps.at(heads_m)
    first_m, last_m = heads_m[0] - spread_m, heads_m[-1]
    edges, values = steps.between(first_m, last_m)
    borders_m = np.r_[first_m, edges, last_m]
    sums = np.r_[0, np.cumsum(values * np.diff(borders_m))]
    head, tail = (np.interp(at_m, borders_m, sums) for at_m in (heads_m, heads_m - spread_m))
    means: Floats = (head - tail) / spread_m
    return means
