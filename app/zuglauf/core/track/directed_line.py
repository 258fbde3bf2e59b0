"""A line as a train meets it in one direction."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from zuglauf.core.support.arrays import Floats, Steps, changed_span
from zuglauf.core.track.limits import NO_LIMIT, curve_limits, entered_limits, fall_limits, spliced
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.line import Line
from zuglauf.model.network.joined_line import JoinedLine

_STRAIGHT, _OPEN_AIR = Steps.constant(0), Steps.constant(1)


class Turnout(NamedTuple):
    """Turnouts between two distances, and the speed that they allow one train."""

    start_m: float
    end_m: float
    speed_ms: float


class Stint(NamedTuple):
    """From one reversal to the next, and the track as a train finds it that runs only so far."""

    start_m: float
    end_m: float
    directed: "DirectedLine"


@dataclass
class _Opposite:
    """The other direction once it is asked for; until then, that of the line before an edit."""

    known: "DirectedLine | None" = None
    before: "DirectedLine | None" = None


@dataclass(frozen=True, eq=False)
class DirectedLine:
    """A line's gradients, curves and limits in one direction, as arrays to calculate with.

    Its distances always grow as the train goes: in reverse they are positions negated. Behind
    a reversal they show the way that the train came, not what is under its tail: that is `at`.
    """

    line: Line
    reverse: bool
    distances_m: Floats  # of the gradient points
    heights_m: Floats
    gradient: Steps  # ‰
    curves: Steps  # their resistance, ‰
    rise: Steps  # the two together
    air: Steps  # the factor on the V² term
    limit: Steps  # m/s
    limit_causes: tuple[Steps, Steps, Steps]  # entered, by curves and by falls; these by position
    _opposite: _Opposite = field(repr=False)
    stints: tuple[Stint, ...] = field(default=(), repr=False)  # none unless it has turns
    turnouts: tuple[Turnout, ...] = ()  # one train's, which `limit` then includes
    _plain: "DirectedLine | None" = field(default=None, repr=False)

    @property
    def plain(self) -> "DirectedLine":
        """As it is for all trains: without the turnouts of any."""
        return self._plain or self

    def at(self, distance_m: float) -> "DirectedLine":
        """The track of a train that sets out from here, until it next reverses."""
        for stint in self.stints[:0:-1]:
            if stint.start_m <= distance_m:
                return stint.directed
        return self.stints[0].directed if self.stints else self

    def with_turnouts(self, turnouts: tuple[Turnout, ...]) -> "DirectedLine":
        """The plain line with these limits too. Equal ones are one object while they are used."""
        plain = self.plain
        if not turnouts:
            return plain
        if (slowed := plain._slowed.get(turnouts)) is None:
            limit = plain.limit
            for start_m, end_m, speed_ms in turnouts:
                own = Steps(
                    np.array([start_m, end_m], float), np.array([math.inf, speed_ms, math.inf])
                )
                limit = limit.combined(own, np.minimum)
            stints = tuple(
                Stint(a, b, each.with_turnouts(tuple(t for t in turnouts if a <= t.start_m < b)))
                for a, b, each in plain.stints
            )
            slowed = plain._slowed[turnouts] = replace(
                plain, limit=limit.merged(), stints=stints, turnouts=turnouts, _plain=plain
            )
        return slowed

    @cached_property
    def _slowed(self) -> "WeakValueDictionary[tuple[Turnout, ...], DirectedLine]":
        return WeakValueDictionary()

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        """The stored line of each of its parts."""
        return tuple(part.line for part in self.line.parts)

    def line_over(self, start_m: float, end_m: float) -> Line:
        """The stored line whose rules hold between two distances."""
        return self.line.line_at(self.position_m((start_m + end_m) / 2))

    @property
    def opposite(self) -> "DirectedLine":
        """The same line in the other direction."""
        other = self._opposite
        if other.known is None:
            other.known = directed_line(self.line, reverse=not self.reverse, like=other.before)
            other.before = None
        return other.known

    def distance_m(self, position_m: float) -> float:
        return -position_m if self.reverse else position_m

    def position_m(self, distance_m: float) -> float:
        return self.distance_m(distance_m)


class _Profile(NamedTuple):
    """A line's gradient points as arrays, by position."""

    positions: Floats
    heights: Floats
    gradient: Steps


def directed_line(line: Line, *, reverse: bool, like: DirectedLine | None = None) -> DirectedLine:
    """Lays a line out in one direction.

    `like` saves work: it is the same direction of a line that differs only in its profile.
    """
    return _laid_out(line, _profile_of(line), like, reverse=reverse)


def with_new_profile(like: Mapping[bool, DirectedLine], line: Line) -> dict[bool, DirectedLine]:
    """These directions, by `reverse`, of a line that differs from theirs only in its profile."""
    if not like:
        return {}
    profile = _profile_of(line)
    return {way: _laid_out(line, profile, old, reverse=way) for way, old in like.items()}


def _profile_of(line: Line) -> _Profile:
    positions, heights = line.corners
    # Rounding makes a gradient the same figure when only the height of both ends has changed.
    rises = 1000.0 * (heights[1:] - heights[:-1]) / (positions[1:] - positions[:-1])
    return _Profile(positions, heights, Steps(positions[1:-1], rises.round(8)))


def _laid_out(
    line: Line, profile: _Profile, like: DirectedLine | None, *, reverse: bool
) -> DirectedLine:
    positions, heights, gradient = profile
    if stints := _stints(line, reverse=reverse):
        by_position = [(-b if reverse else a, each.limit_causes[2]) for a, b, each in stints]
        falls = spliced(by_position[:: -1 if reverse else 1])
    else:
        falls = fall_limits(line, positions, gradient.values, reverse=reverse)

    start_m, end_m = line.start_m, line.end_m

    def as_met(steps: Steps) -> Steps:
        # What holds at an end of the line goes on beyond it, under the tail of a starting train.
        steps = steps.between(start_m, end_m)
        return steps.mirrored() if reverse else steps

    if like and (like.line.start_m, like.line.end_m) == (start_m, end_m):
        curves, air, causes = like.curves, like.air, (*like.limit_causes[:2], falls)
    else:
        like = None
        curves = as_met(_curve_resistances(line)) if line.curves else _STRAIGHT
        air = as_met(_air_factors(line)) if line.tunnels else _OPEN_AIR
        causes = entered_limits(line, reverse=reverse), curve_limits(line), falls
    if like and changed_span(like.limit_causes[2], falls) is None:
        limit = like.limit
    else:
        limit = causes[0]
        for by_rule in causes[1:]:
            limit = limit if by_rule is NO_LIMIT else limit.combined(by_rule, np.minimum)
        limit = as_met(limit).merged()
    if reverse:
        positions, heights = -positions[::-1], heights[::-1].copy()
        gradient = Steps(positions[1:-1], -gradient.values[::-1])
    rise = gradient.combined(curves, np.add)
    opposite = _Opposite(before=like._opposite.known if like else None)
    return DirectedLine(
        line, reverse, positions, heights, gradient, curves, rise, air, limit, causes, opposite,
        stints,
    )  # fmt: skip


def _curve_resistances(line: Line) -> Steps:
    resistances = [
        curve_resistance_permille(each.radius_m, line.line_at(each.start_m).curve_formula)
        for each in line.curves
    ]
    return Steps.of_stretches(line.curves, resistances, 0)


def _air_factors(line: Line) -> Steps:
    return Steps.of_stretches(line.tunnels, [each.air_factor for each in line.tunnels], 1)


def _stints(line: Line, *, reverse: bool) -> tuple[Stint, ...]:
    if not (isinstance(line, JoinedLine) and line.stints):
        return ()
    sense = -1 if reverse else 1
    ends_m = [sense * line.stations[index].position_m for index in (0, *line.turns, -1)]
    return tuple(
        Stint(*span_m, directed_line(own, reverse=reverse))
        for span_m, own in zip(pairwise(ends_m[::sense]), line.stints[::sense], strict=True)
    )
