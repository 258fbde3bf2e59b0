"""The heaviest load that keeps a time, and that can be started. Compiled, so import it late."""

import math

import numpy as np

from zuglauf.core.running.motion.leg_kernel import body_of, run_stages, time_at
from zuglauf.core.running.motion.regimes import CRAWL_MS, LEAST_ACCELERATION_MS2
from zuglauf.core.running.motion.segments import count_up_to, under_train
from zuglauf.core.running.motion.tables import (
    ALLOWED_SPEED,
    ENTRY_SPEED,
    EXIT_SPEED,
    FIRST_PIECE,
    HEADING,
    LAST_USED,
    LOAD,
    SPEED,
    TAKEN,
    TIME,
    Arrays,
    SlotTimes,
    StageTable,
    TrackSteps,
)
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import NO, YES, compiled, compiled_long, inner
from zuglauf.core.vehicles.makeup import STAGE

_PRECISION = 0.003  # of a load that is searched for
_FINEST_KG = 10.0
_PIECES_ERROR = 2e-5  # the share by which a leg in pieces may come out quicker than as a whole


@inner
def _lateness(trace: Floats, stalled: bool, slot: SlotTimes) -> float:  # noqa: FBT001 (numba)
    """By what share the tightest span between two marks is late; negative if all are early."""
    if stalled:
        return math.inf
    worst, (marks, allowed) = -math.inf, slot
    for index in range(len(allowed)):
        taken = time_at(trace, marks[index + 1], stalled) - time_at(trace, marks[index], stalled)
        worst = max(worst, taken / allowed[index] - 1)
    return worst


@inner
def _on_time_at(loads: tuple[float, float, float], lates: tuple[float, float, float]) -> float:
    """The load at which a parabola through three trials is on time, or a line through two."""
    slope = (lates[0] - lates[1]) / (loads[0] - loads[1])
    bend = (slope - (lates[1] - lates[2]) / (loads[1] - loads[2])) / (loads[0] - loads[2])
    tangent = slope + bend * (loads[0] - loads[1])
    radicand = tangent * tangent - 4 * bend * lates[0]
    if radicand > 0:
        slope = (tangent + math.sqrt(radicand)) / 2
    return loads[0] - lates[0] / slope


@inner
def _highest_speed(track: TrackSteps, x: float, stop: float, braking: float) -> float:
    """The most from which a train with its head at x can brake for the limits and stop ahead."""
    edges, limits = track.limit_edges, track.limits
    square = 2 * braking * (stop - x)
    for index in range(count_up_to(edges, x - 1e-6), len(edges)):
        needed = 2 * braking * (edges[index] - x)
        if needed >= square:
            break
        square = min(square, needed + limits[index + 1] * limits[index + 1])
    return math.sqrt(square)


@inner
def _kept_for(load_kg: float, trials: Floats) -> int:
    """The trial that had this load, or else the one that was used longest ago."""
    oldest, found, newest = 0, -1, 0.0
    for index in range(len(trials)):
        found = index if trials[index, HEADING, LOAD] == load_kg else found
        oldest = (
            index
            if trials[index, HEADING, LAST_USED] < trials[oldest, HEADING, LAST_USED]
            else oldest
        )
        newest = max(newest, trials[index, HEADING, LAST_USED])
    found = oldest if found < 0 else found
    trials[found, HEADING, LOAD], trials[found, HEADING, LAST_USED] = load_kg, newest + 1
    return found


@compiled
def _in_pieces_s(track: TrackSteps, stages: StageTable, load_kg: float, pieces: Floats) -> float:
    """The time of a leg of one stage, run in pieces of equal length; infinite if it stalls.

    A piece that has the load and the speeds at its ends that it had before is not run again.
    """
    rows = stages.rows
    part, start, end = rows.copy(), rows[0, STAGE.start_m], rows[0, STAGE.end_m]
    piece = StageTable(part, stages.speeds, stages.efforts)
    speed, taken = 0.0, 0.0
    for index in range(len(pieces)):
        known = pieces[index]
        part[0, STAGE.start_m] = start + (end - start) * (index / len(pieces))
        part[0, STAGE.end_m] = end - (end - start) * (1 - (index + 1) / len(pieces))
        allowed = _highest_speed(
            track, part[0, STAGE.end_m], end, body_of(part[0], load_kg, YES).braking_ms2
        )
        if known[LOAD] != load_kg or known[ENTRY_SPEED] != speed or known[ALLOWED_SPEED] != allowed:
            trace, _, _, missing = run_stages(
                track[:], piece[:], load_kg, YES, NO, (speed, allowed)
            )
            if not math.isnan(missing):
                return math.inf
            known[LOAD], known[ENTRY_SPEED], known[ALLOWED_SPEED] = load_kg, speed, allowed
            known[TAKEN], known[EXIT_SPEED] = trace[-1, TIME], trace[-1, SPEED]
        taken, speed = taken + known[TAKEN], known[EXIT_SPEED]
    return taken


@compiled_long
def heaviest_in_time(
    track_steps: Arrays,
    stage_table: Arrays,
    slot_times: Arrays,
    known_run: tuple[Floats, bool, float],
    ceiling_kg: float,
    trials: Floats,
) -> tuple[float, float]:
    """The heaviest load that takes no longer than allowed from each mark to the next.

    It sets out from `known_run`: a trace, whether it stalled, and its load. The answer is a load
    that has been tried, or -1 if even the engines alone are too slow. With it comes the heaviest
    of all that were tried.

    A leg of one stage and two marks is tried in pieces if `trials` has room for them.
    """
    track, stages = TrackSteps(*track_steps), StageTable(*stage_table)
    slot, (trace, stalled, load_kg) = SlotTimes(*slot_times), known_run
    low, low_late, high, most = -1.0, 0.0, math.inf, load_kg
    loads = lates = (math.nan, math.nan, math.nan)  # of the last trials, the newest first
    late, in_pieces = _lateness(trace, stalled, slot), trials.shape[1] > FIRST_PIECE
    for attempt in range(80):
        whole, to_spare = load_kg + stages.rows[0, STAGE.engines_kg], math.inf
        if late > 0:
            high = load_kg
        else:
            if low >= 0 and load_kg - low < whole / 3 and late > low_late:
                # Time grows ever faster with the load, so a line from below errs on the far side.
                to_spare = late * (low - load_kg) / (late - low_late)
            low, low_late = load_kg, late
        close = max(_PRECISION * low, _FINEST_KG)
        if low >= ceiling_kg or high == 0 or (low >= 0 and min(high - low, to_spare) <= close):
            break
        if late < math.inf:
            loads, lates = (load_kg, loads[0], loads[1]), (late, lates[0], lates[1])
        aim = _on_time_at(loads, lates) * (1 - _PRECISION / 6)
        if in_pieces:  # round figures are met again after a small change
            grain = 0.04 if attempt == 1 else _PRECISION / 2
            aim = math.exp(grain * np.floor(math.log(aim) / grain))
        if low < 0:
            load_kg = 0.0 if attempt else load_kg * 0.7
        elif high == math.inf:
            aim = aim if aim > low - close else low + (1 if attempt else 0.25) * whole
            load_kg = min(max(aim, low + close / 2), low + 2 * whole, ceiling_kg)
        elif late == math.inf or attempt > 9 or not low - close < aim < high:
            load_kg = (low + high) / 2
        else:
            load_kg = min(max(aim, low + close / 2), high - close / 2)
        most = max(most, load_kg)
        if in_pieces:
            kept = trials[_kept_for(load_kg, trials), FIRST_PIECE:]
            taken = _in_pieces_s(track, stages, load_kg, kept)
            late = taken * (1 + _PIECES_ERROR) / slot.allowed_s[0] - 1
        else:
            trace, _, _, missing = run_stages(track[:], stages[:], load_kg, YES, NO, (0.0, 0.0))
            late = _lateness(trace, not math.isnan(missing), slot)
    return low, most


@compiled
def heaviest_to_start(
    rise_edges: Floats,
    rises: Floats,
    stage: Floats,
    resting_n: float,
    crawling_n: float,
    ceiling_kg: float,
    places: Floats,
) -> Floats:
    """For each place, the heaviest load that can be started with the head there."""
    loads = np.empty(len(places))
    for index in range(len(places)):
        low, high, load_kg = 0.0, ceiling_kg, ceiling_kg
        while load_kg == high > low or high - low > _FINEST_KG:
            body = body_of(stage, load_kg, YES)
            rise = under_train(rise_edges, rises, places[index], body.spread_m)
            needed = body.constant_n + body.weight_n * rise / 1000
            needed += LEAST_ACCELERATION_MS2 * body.inertia_kg
            crawling = needed + (body.linear_n + body.square_n * CRAWL_MS) * CRAWL_MS
            if needed < resting_n and crawling < crawling_n:
                low = load_kg
            else:
                high = load_kg
            # Halved on a grid, so that the answer is the same under any ceiling.
            grain = _FINEST_KG * 2.0 ** np.floor(math.log2(max(high - low, 1.0) / _FINEST_KG))
            load_kg = low + (grain if low + grain < high else grain / 2)
        loads[index] = low
    return loads
