"""Whose findings an edit of the alignment cannot have changed.

This lists all that `findings` takes from the alignment, for a train that is in time. A new finding
that depends on gradients, curves or limits has to be ruled out here too.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.findings.brakes import brakes_hold
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.arrays import Flags, Floats
from zuglauf.core.timetable.restarts import starts_everywhere, starts_on, steepest_permille
from zuglauf.core.timetable.slots.search import starts_with_room
from zuglauf.core.timetable.slots.standing import load_sections
from zuglauf.core.timetable.slots.times import between_marks_s, goods_speeds_ms
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.train import Category


class Basis(NamedTuple):
    """What the trains' findings rest on, after one edit."""

    directed: Mapping[bool, DirectedLine]
    is_sound: Flags  # it is in time, its brakes hold, and it can start anywhere
    marked_s: Floats  # its booked times at stops and pins


class CarriedFindings:
    """Judges some patterns, a row each, on one alignment after another."""

    def __init__(self, journeys: Sequence[Journey], categories: Sequence[Category]) -> None:
        self._plans = [journey.plan for journey in journeys]
        self._is_dynamic = np.array([not journey.by_tables[0] for journey in journeys])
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
        # The steepest rise on which each is known to start, and the least on which it does not.
        self._starts_up_to, self._fails_from = np.full((2, len(journeys)), [[0], [math.inf]])

    def basis(
        self, directed: Mapping[bool, DirectedLine], in_time: Flags, marked_s: Floats
    ) -> Basis:
        hold = [all(brakes_hold(directed[way], *e) for e in own) for way, own in self._brakes]
        is_sound = in_time & self._can_be_carried & np.array(hold)[self._braked]
        for reverse, own in directed.items():
            starts = self._start_on(steepest_permille(own), reverse=reverse)
            # The steepest place is seldom a station. The tables' search wants more to spare.
            in_doubt = np.flatnonzero(is_sound & ~starts).tolist()
            is_sound &= starts
            for row in in_doubt:
                can_start = starts_everywhere if self._is_dynamic[row] else starts_with_room
                is_sound[row] = can_start(Journey(own, self._plans[row]))
        return Basis(directed, is_sound, marked_s)

    def _start_on(self, permille: int, *, reverse: bool) -> Flags:
        """True also for those of the other direction."""
        is_own = self._reverse == reverse
        is_open = is_own & (self._starts_up_to < permille) & (permille < self._fails_from)
        for row in np.flatnonzero(is_open).tolist():
            for tried in (2 * permille, permille):  # most can, and need not be asked again
                if tried < self._fails_from[row]:
                    if starts_on(self._plans[row].itinerary, tried):
                        self._starts_up_to[row] = tried
                        break
                    self._fails_from[row] = tried
        starts: Flags = ~is_own | (permille <= self._starts_up_to)
        return starts

    def hold(self, old: Basis, new: Basis) -> Flags:
        """For each row, whether its findings on the old basis are those on the new one."""
        holding: Flags = old.is_sound & new.is_sound
        for reverse, now in new.directed.items():
            was, is_own = old.directed[reverse], self._reverse == reverse
            by_section = is_own & self._by_section
            if by_section.any() and load_sections(now) != load_sections(was):
                holding &= ~by_section
            elif now.limit is not was.limit:
                holding &= ~(is_own & self._old_goods)
        is_retimed = (old.marked_s != new.marked_s).any(axis=1)
        for row in np.flatnonzero(holding & self._old_goods & is_retimed).tolist():
            holding[row] = self._goods_speeds_ms(old, row) == self._goods_speeds_ms(new, row)
        return holding

    def _goods_speeds_ms(self, basis: Basis, row: int) -> Sequence[float]:
        journey = Journey(basis.directed[self._reverse.item(row)], self._plans[row])
        times_s = basis.marked_s[row].reshape(2, -1).tolist()
        return goods_speeds_ms(journey, between_marks_s(journey, *times_s))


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
