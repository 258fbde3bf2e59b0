"""The times of many trains' legs, kept up to date over edits in a few compiled calls."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.motion.tables import ENTRY, PIECE_M, StageTable, TrackSteps
from zuglauf.core.running.run import Stage, brakes_of, track_steps
from zuglauf.core.running.track_changes import NOWHERE, TrackChanges
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.two_cores import HALVES, in_halves
from zuglauf.core.track.brakes import Brakes
from zuglauf.core.track.directed_line import DirectedLine, Turnout
from zuglauf.core.vehicles.makeup import STAGE

_WORTH_A_THREAD = 200  # stages


class _TrackKind(NamedTuple):
    """What decides how a train finds the track of a line."""

    reverse: bool
    turnouts: tuple[Turnout, ...]
    brakes: Brakes
    stint_m: float  # where it last set out or reversed, if its way has reversals


class LegsTogether:
    """When the heads of some trains pass some places, each counted from the start of its leg.

    Each has a locomotive. It keeps no traces. For one thread at a time.
    """

    def __init__(self, journeys: Sequence[Journey], legs: Ints, places_m: Floats) -> None:
        """The places have a row for each journey, and `legs` says on which of its legs each is."""
        every = [leg for journey in journeys for leg in journey.legs]
        stages = [stage for leg in every for stage in leg]
        table, spans = _stage_table(stages), np.array([0, *accumulate(map(len, every))])
        firsts = np.array([0, *accumulate(len(journey.legs) for journey in journeys)])
        on_leg, at_m = (legs + firsts[:-1, None]).ravel(), places_m.ravel()
        numbers, lasts = spans[on_leg], spans[on_leg + 1] - 1  # of the stages that they are on
        while (is_beyond := (numbers < lasts) & (at_m > table.rows[numbers, STAGE.end_m])).any():
            numbers += is_beyond
        order = np.lexsort((at_m, numbers))
        self._places = np.argsort(order).reshape(places_m.shape)
        loads_kg = np.array([leg[0].makeup.load.mass_kg for leg in every], float)
        self._stages = *table, loads_kg.repeat(np.diff(spans)), at_m[order]
        stretches = np.floor(table.rows[:, [STAGE.start_m, STAGE.end_m]] / PIECE_M).astype(np.int64)
        entries = np.append(0, np.cumsum(stretches[:, 1] - stretches[:, 0] + 2))
        places = numbers[order].searchsorted(np.arange(len(stages) + 1))
        self._parts = np.column_stack((entries[:-1], entries[1:], places[:-1], places[1:]))
        self._known = np.zeros((entries[-1], len(ENTRY))), np.zeros(places_m.size)
        self._known[0][:, ENTRY.start_m] = math.nan
        by_kind = defaultdict[_TrackKind, list[int]](list)
        for journey, first in zip(journeys, firsts.tolist(), strict=False):
            sense = journey.directed.reverse, journey.directed.turnouts
            stints_m = [each.start_m for each in journey.directed.stints]
            for number, leg in enumerate(journey.legs, first):
                stint_m = max((m for m in stints_m if m <= leg[0].start_m), default=-math.inf)
                by_kind[_TrackKind(*sense, brakes_of(leg), stint_m)].append(number)
        of_legs = np.column_stack((spans[:-1], spans[1:]))
        self._by_kind = {
            kind: [of_legs[own[half::HALVES]] for half in range(HALVES)]
            for kind, own in by_kind.items()
        }
        self._tracks: dict[_TrackKind, TrackSteps] = {}
        self._changes = TrackChanges()

    def times_s(self, directed: Mapping[bool, DirectedLine]) -> Floats:
        """On the journeys' line, with this alignment. They are NaN on a leg that stalls."""
        from zuglauf.core.running.motion.resuming import resume_legs

        tracks, changes_m = {}, {}
        for kind in self._by_kind:
            own = directed[kind.reverse].with_turnouts(kind.turnouts).at(kind.stint_m)
            tracks[kind], old = track_steps(own, kind.brakes), self._tracks.get(kind)
            changes_m[kind] = self._changes.between(old, tracks[kind]) if old else NOWHERE

        def resume(half: int) -> None:
            for kind, legs in self._by_kind.items():
                track, change_m = tracks[kind][:], changes_m[kind]
                resume_legs(track, change_m, legs[half], self._stages, self._parts, self._known)

        in_halves(resume, at_once=len(self._parts) >= _WORTH_A_THREAD)
        self._tracks = tracks
        return self._known[1].take(self._places)


def _stage_table(stages: Sequence[Stage]) -> StageTable:
    """A row for each stage. Those of one team share its effort table."""
    numbers = {makeup: nth for nth, makeup in enumerate({each.makeup: None for each in stages})}
    own = np.array([numbers[stage.makeup] for stage in stages])
    rows = np.array([makeup.figures for makeup in numbers], float)[own]
    rows[:, [STAGE.start_m, STAGE.end_m]] = [stage[:2] for stage in stages]
    efforts = {makeup.engines: makeup.engines.effort for makeup in numbers}
    sizes = (len(effort.speeds_ms) for effort in efforts.values())
    spans = dict(zip(efforts, pairwise(accumulate(sizes, initial=0)), strict=True))
    points = np.array([spans[makeup.engines] for makeup in numbers])
    rows[:, [STAGE.first_point, STAGE.end_point]] = points[own]
    return StageTable(rows, *map(np.concatenate, zip(*efforts.values(), strict=True)))
