"""Short cells of a train's way, and the forces that it has and meets on each."""

import math
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.motion.forces import Traction, effort_at
from zuglauf.core.running.motion.leg_kernel import body_of
from zuglauf.core.running.motion.regimes import COASTING, PULLING
from zuglauf.core.running.motion.segments import braking_on, under_train
from zuglauf.core.running.motion.tables import Arrays, StageTable, TrackSteps
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled, inner
from zuglauf.core.vehicles.makeup import STAGE

CELL_COLUMNS = 16
START, LENGTH, OF_STAGE, SECTION, FIRST_POINT, END_POINT, INERTIA = range(7)
CONSTANT, LINEAR, SQUARE = range(7, 10)  # the resistance, the rise included
EXTRA_EFFORT, MOST_GAIN, MOST_LOSS = range(10, 13)
RECOVERY, BRAKE_FORCE, BRAKE_POWER = range(13, CELL_COLUMNS)  # of the electric brake

_NEAR_MS2 = 1e-5
_ANY_GAIN_MS2 = 20.0  # stands for no limit


class Grid(NamedTuple):
    """Cells in a row. The first and last node, and any with a ceiling of 0, are at that ceiling."""

    cells: Floats
    ceilings: Floats  # the shortest run's head at each node
    speeds: Floats  # the stages' effort tables, end to end
    efforts: Floats


@inner
def is_fixed(ceilings: Floats, node: int) -> bool:
    return node == 0 or node == len(ceilings) - 1 or bool(ceilings[node] == 0)


@inner
def resistance(cells: Floats, i: int, v0: float, v1: float) -> float:
    square = cells[i, SQUARE] * (v0 * v0 + v1 * v1)
    return float(cells[i, CONSTANT] + (cells[i, LINEAR] * (v0 + v1) + square) / 2)


@inner
def full_effort(grid: Grid, i: int, v: float) -> float:
    cells = grid.cells
    first, end = int(cells[i, FIRST_POINT]), int(cells[i, END_POINT])
    per_ms = 1 / (grid.speeds[end - 1] - grid.speeds[end - 2])
    effort_n = effort_at(Traction(grid.speeds[first:end], grid.efforts[first:end], per_ms), v)
    return float(effort_n / cells[i, INERTIA] + cells[i, EXTRA_EFFORT])


@inner
def electric_brake(cells: Floats, i: int, v: float) -> float:
    return float(min(cells[i, BRAKE_FORCE], cells[i, BRAKE_POWER] / v))


@inner
def pulling_gain(grid: Grid, i: int, head0: float, head1: float) -> float:
    """The acceleration at full effort, on a cell with these heads at its ends."""
    against = resistance(grid.cells, i, math.sqrt(2 * head0), math.sqrt(2 * head1))
    spare = full_effort(grid, i, math.sqrt(head0 + head1)) - against
    return float(min(spare, grid.cells[i, MOST_GAIN]))


@inner
def add_up_times(cells: Floats, heads: Floats, times: Floats) -> None:
    """Put each section's running time into `times`."""
    for section in range(len(times)):
        times[section] = 0.0
    v0 = math.sqrt(2 * heads[0])
    for i in range(len(cells)):
        v1 = math.sqrt(2 * heads[i + 1])
        times[int(cells[i, SECTION])] += 2 * cells[i, LENGTH] / (v0 + v1)
        v0 = v1


@compiled
def cut_cells(
    track_steps: Arrays,
    stage_table: Arrays,
    electric_brakes: Floats,
    load: tuple[float, bool],
    envelope: Arrays,
) -> tuple[Floats, Floats]:
    """The cells and ceilings under a shortest run.

    `envelope` has that run's distances and heads, and for each step its regime and how many cells
    it makes. `electric_brakes` has each stage's share recovered, force and power.
    """
    track, stages = TrackSteps(*track_steps), StageTable(*stage_table)
    (load_kg, strip), (xs, heads, regimes, parts) = load, envelope
    count = 0
    for step in range(len(parts)):
        count += int(parts[step])
    cells, ceilings = np.zeros((count, CELL_COLUMNS)), np.zeros(count + 1)
    grid, i, stage = Grid(cells, ceilings, stages.speeds, stages.efforts), 0, 0
    ceilings[0] = heads[0]
    for step in range(len(parts)):
        span_m, first = xs[step + 1] - xs[step], i
        while stage < len(stages.rows) - 1:
            if stages.rows[stage, STAGE.end_m] > xs[step] + span_m / 2:
                break
            stage += 1
        row, length_m = stages.rows[stage], span_m / parts[step]
        body = body_of(row, load_kg, strip)
        for part in range(int(parts[step])):
            middle_m, per_kg = xs[step] + (part + 0.5) * length_m, 1 / body.inertia_kg
            rise = under_train(track.rise_edges, track.rises, middle_m, body.spread_m)
            air = under_train(track.air_edges, track.airs, middle_m, body.spread_m)
            cell = cells[i]
            cell[START], cell[LENGTH], cell[OF_STAGE] = xs[step] + part * length_m, length_m, stage
            cell[FIRST_POINT], cell[END_POINT] = row[STAGE.first_point], row[STAGE.end_point]
            cell[INERTIA], cell[RECOVERY] = body.inertia_kg, electric_brakes[stage, 0]
            cell[CONSTANT] = (body.constant_n + body.weight_n * rise / 1000) * per_kg
            cell[LINEAR], cell[SQUARE] = body.linear_n * per_kg, body.square_n * air * per_kg
            cell[MOST_GAIN] = min(body.max_acceleration_ms2, _ANY_GAIN_MS2)
            cell[MOST_LOSS] = braking_on(body, rise)
            cell[BRAKE_FORCE] = min(electric_brakes[stage, 1] * per_kg, _ANY_GAIN_MS2)
            cell[BRAKE_POWER] = electric_brakes[stage, 2] * per_kg
            i += 1
        _lay_ceilings(grid, first, i, heads[step + 1], regimes[step])
    return cells, ceilings


@inner
def _lay_ceilings(grid: Grid, first: int, end: int, head1: float, regime: float) -> None:
    """Along one step of the shortest run, which the cells' limits must then just allow.

    The two integrate differently, so a cell's effort is corrected by what they differ.
    """
    cells, ceilings, head0 = grid.cells, grid.ceilings, grid.ceilings[first]
    bend, pulls = 0.0, regime in (PULLING, COASTING)  # it coasts only where it has no power
    if pulls:
        fading = pulling_gain(grid, first, head0, head0) - pulling_gain(grid, end - 1, head1, head1)
        bend = fading * cells[first, LENGTH] * (end - first) / 2
        bend = max(-abs(head1 - head0), min(bend, abs(head1 - head0)))  # so it overshoots no end
    for i in range(first, end):
        share = (i + 1 - first) / (end - first)
        ceilings[i + 1] = head0 * (1 - share) + head1 * share + bend * share * (1 - share)
        gain = (ceilings[i + 1] - ceilings[i]) / cells[i, LENGTH]
        against = resistance(cells, i, math.sqrt(2 * ceilings[i]), math.sqrt(2 * ceilings[i + 1]))
        effort = full_effort(grid, i, math.sqrt(ceilings[i] + ceilings[i + 1]))
        is_limited, lacking = gain > cells[i, MOST_GAIN] - _NEAR_MS2, gain + against - effort
        if effort == 0 and (lacking > 0 or pulls) and not is_limited:
            cells[i, CONSTANT] -= lacking
        elif lacking > 0 or (pulls and not is_limited):
            cells[i, EXTRA_EFFORT] = lacking
        if is_limited:
            cells[i, MOST_GAIN] = gain
        cells[i, MOST_LOSS] = max(cells[i, MOST_LOSS], -gain, against)
