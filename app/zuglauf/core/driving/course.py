"""A leg made ready for economical driving: all that is the same for any time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from zuglauf.core.running.motion.tables import Arrays, TrackSteps
from zuglauf.core.running.run import DynamicRun, Leg, MassModel, run_over, stage_table
from zuglauf.core.support.arrays import Floats, Steps
from zuglauf.core.vehicles.efficiencies import efficiency, recovers, recovery_efficiency
from zuglauf.core.vehicles.makeup import Engines

_FEWEST_CELLS = 64
_LONGEST_CELL_M = 80.0
_SHORTEST_CELL_M = 1e-3
# Were all of it recovered, pulling and braking in turn would cost no more than holding.
_MOST_RECOVERED = 0.99


@dataclass(frozen=True, eq=False)
class Course:
    """A leg on its track. `marks_m` lie within it, and part it into sections with own times."""

    track: TrackSteps
    leg: Leg
    mass_model: MassModel
    speeds_ms: tuple[float, float]
    marks_m: tuple[float, ...]

    @cached_property
    def shortest(self) -> DynamicRun:
        return run_over(self.track, self.leg, self.mass_model, self.speeds_ms)

    @cached_property
    def grid(self) -> Arrays:
        """A `Grid`, as a plain tuple. Not for a train that stalls."""
        from zuglauf.core.driving.optimum.cells import LENGTH, SECTION, START, cut_cells

        table = stage_table(self.leg)
        brakes = np.array([_electric_brake(stage.makeup.engines) for stage in self.leg])
        load = float(self.leg[0].makeup.load.mass_kg), self.mass_model == MassModel.STRIP
        cells, ceilings = cut_cells(self.track[:], table[:], brakes, load, self._envelope())
        cells[:, SECTION] = np.searchsorted(self.marks_m, cells[:, START] + cells[:, LENGTH] / 2)
        return cells, ceilings, table.speeds, table.efforts

    def _envelope(self) -> tuple[Floats, Floats, Floats, Floats]:
        """The shortest run has a point wherever the line or the train changes: so have cells."""
        run = self.shortest
        xs = np.union1d(run.distances_m, self.marks_m)
        heads = np.interp(xs, run.distances_m, run.speeds_ms**2 / 2)
        apart = np.flatnonzero(np.diff(xs, prepend=-math.inf) > _SHORTEST_CELL_M)
        xs, heads = np.append(xs[apart[:-1]], xs[-1]), np.minimum.reduceat(heads, apart)
        regimes = run.regimes[run.distances_m.searchsorted((xs[:-1] + xs[1:]) / 2)]
        cell_m = min((xs[-1] - xs[0]) / _FEWEST_CELLS, _LONGEST_CELL_M)
        return xs, heads, regimes, np.ceil(np.diff(xs) / cell_m)


def course_of(
    track: TrackSteps,
    leg: Leg,
    mass_model: MassModel = MassModel.STRIP,
    speeds_ms: tuple[float, float] = (0.0, 0.0),
    marks_m: Sequence[float] = (),
) -> Course:
    """The same object for as long as the track under this leg stays the same."""
    start_m = leg[0].start_m - max(stage.makeup.length_m for stage in leg) - 1
    quantities = (Steps(*track[first : first + 2]) for first in range(0, len(track), 2))
    under = (part for steps in quantities for part in steps.between(start_m, leg[-1].end_m + 1))
    key = tuple(part.tobytes() for part in under)
    return _course(key, leg, mass_model, speeds_ms, tuple(marks_m))


@lru_cache(maxsize=256)
def _course(
    track: tuple[bytes, ...],
    leg: Leg,
    mass_model: MassModel,
    speeds_ms: tuple[float, float],
    marks_m: tuple[float, ...],
) -> Course:
    steps = TrackSteps(*(np.frombuffer(part).copy() for part in track))
    return Course(steps, leg, mass_model, speeds_ms, marks_m)


def _electric_brake(engines: Engines) -> tuple[float, float, float]:
    """The work that a joule of electric braking pays for, and that brake's force and power."""
    team = [each for each in engines.locomotives if recovers(each)]
    if not team or engines.is_powerless:
        return 0.0, 0.0, 0.0
    share = sum(efficiency(each) * recovery_efficiency(each) for each in team) / len(team)
    limits = ((each.drive.electric_brake_n, each.drive.electric_brake_w) for each in team)
    force_n, power_w = (
        sum(math.inf if limit is None else limit for limit in own)
        for own in zip(*limits, strict=True)
    )
    return min(share, _MOST_RECOVERED), float(force_n), float(power_w)


def joined_grid(courses: Sequence[Course]) -> Arrays:
    """The grid of legs that follow one another, with stops between and one time for them all."""
    from zuglauf.core.driving.optimum.cells import END_POINT, FIRST_POINT, OF_STAGE

    if len(courses) == 1:
        return courses[0].grid
    cells, ceilings, speeds, efforts = zip(*(course.grid for course in courses), strict=True)
    moved, points, stages = [own.copy() for own in cells], 0, 0
    for own, own_speeds, course in zip(moved, speeds, courses, strict=True):
        own[:, [FIRST_POINT, END_POINT, OF_STAGE]] += points, points, stages
        points, stages = points + len(own_speeds), stages + len(course.leg)
    nodes = [ceilings[0][:1], *(own[1:] for own in ceilings)]
    return tuple(np.concatenate(parts) for parts in (moved, nodes, speeds, efforts))
