"""Whose findings an edit of the alignment cannot have changed.

This lists all that `findings` takes from the alignment, for a train that is in time. A new finding
that depends on gradients, curves or limits has to be ruled out here too.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.findings.brakes import brakes_hold
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.cache import Cache
from zuglauf.core.timetable.restarts import starts_on, steepest_permille
from zuglauf.core.timetable.slots.standing import load_sections
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.train import Category

Flags = NDArray[np.bool_]


class Basis(NamedTuple):
    """What the trains' findings rest on, after one edit."""

    directed: Mapping[bool, DirectedLine]
    is_sound: Flags  # it is in time, its brakes hold, and it can start anywhere
    marked_s: Floats  # its booked times at stops and pins


class CarriedFindings:
    """Judges some patterns, a row each, on one alignment after another."""

    def __init__(self, journeys: Sequence[Journey], categories: Sequence[Category]) -> None:
        self._itineraries = [journey.itinerary for journey in journeys]
        self._reverse = np.array([journey.directed.reverse for journey in journeys])
        self._can_be_carried = np.array([_can_be_carried(journey) for journey in journeys])
        # Their axle limits follow from their booked times.
        self._old_goods = np.array(
            [
                c.goods and j.itinerary.by_old_rules
                for j, c in zip(journeys, categories, strict=True)
            ]
        )
        self._by_section = self._old_goods | [_counts_sections(each) for each in journeys]
        kinds: dict[tuple[bool, frozenset[tuple[float | None, float]]], int] = {}
        self._braked = np.array([kinds.setdefault(_brakes(j), len(kinds)) for j in journeys])
        self._brakes = list(kinds)
        self._starting: Cache[Flags] = Cache(64)

    def basis(
        self, directed: Mapping[bool, DirectedLine], in_time: Flags, marked_s: Floats
    ) -> Basis:
        hold = [all(brakes_hold(directed[way], *e) for e in own) for way, own in self._brakes]
        is_sound = in_time & self._can_be_carried & np.array(hold)[self._braked]
        for reverse, own in directed.items():
            is_sound &= self._start_on(steepest_permille(own), reverse=reverse)
        return Basis(directed, is_sound, marked_s)

    def _start_on(self, permille: int, *, reverse: bool) -> Flags:
        def starting() -> Flags:
            trains = zip(self._itineraries, self._reverse.tolist(), strict=True)
            return np.array([way != reverse or starts_on(each, permille) for each, way in trains])

        return self._starting.get((permille, reverse), starting)

    def hold(self, old: Basis, new: Basis) -> Flags:
        """For each row, whether its findings on the old basis are those on the new one."""
        is_retimed = (old.marked_s != new.marked_s).any(axis=1)
        holding: Flags = old.is_sound & new.is_sound & ~(self._old_goods & is_retimed)
        for reverse, now in new.directed.items():
            was, is_own = old.directed[reverse], self._reverse == reverse
            by_section = is_own & self._by_section
            if by_section.any() and load_sections(now) != load_sections(was):
                holding &= ~by_section
            elif now.limit is not was.limit:
                holding &= ~(is_own & self._old_goods)
        return holding


def _can_be_carried(journey: Journey) -> bool:
    """Not where every gradient counts: for the couplers, or for the braking rate."""
    by_gradient = any(makeup.by_gradient for makeup in journey.itinerary.makeups_run)
    return not (by_gradient or any(line.coupler_limit_n for line in journey.directed.lines))


def _counts_sections(journey: Journey) -> bool:
    """Whether it can be too heavy for a weight section, although it is in time and can start."""
    return journey.by_tables[0] or any(line.max_axles for line in journey.directed.lines)


def _brakes(journey: Journey) -> tuple[bool, frozenset[tuple[float | None, float]]]:
    own = frozenset((m.load.brake_percent, m.top_speed_ms) for m in journey.itinerary.makeups_run)
    return journey.directed.reverse, own
