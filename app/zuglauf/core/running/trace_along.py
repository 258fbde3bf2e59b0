"""A train's run as it lies along a line or corridor that is not its own way."""

from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.support.arrays import Floats
from zuglauf.model.line import Line
from zuglauf.model.network.course import Portion


class Overlay(NamedTuple):
    """Turns the distances of one portion of a journey into positions on a line, and back."""

    start_m: float  # distances
    end_m: float
    shift_m: float  # the position at which distance 0 would lie
    reverse: bool

    def distance_m(self, position_m: float) -> float:
        return self.shift_m - position_m if self.reverse else position_m - self.shift_m

    def positions_m(self, distances_m: Floats) -> Floats:
        return self.shift_m - distances_m if self.reverse else self.shift_m + distances_m

    def covers(self, position_m: float) -> bool:
        return self.start_m <= self.distance_m(position_m) <= self.end_m

    def speeds(self, run: DynamicRun) -> tuple[Floats, Floats]:
        """Its part of a run: positions in rising order, and the speed at each."""
        xs, speeds = run.distances_m, run.speeds_ms
        if self.start_m > xs[0] or self.end_m < xs[-1]:
            ends_m = [m for m in (self.start_m, min(self.end_m, xs[-1])) if self.start_m <= xs[-1]]
            inside = (self.start_m < xs) & (xs < self.end_m)
            xs = np.r_[ends_m[:1], xs[inside], ends_m[1:]]
            at_ends = [run.speed_at(each) for each in ends_m]
            speeds = np.r_[at_ends[:1], speeds[inside], at_ends[1:]]
        order = slice(None, None, -1 if self.reverse else 1)
        return self.positions_m(xs)[order], speeds[order]


def overlay_of(journey: Journey, portion: Portion, line: Line) -> Overlay:
    start_m, end_m = journey.places_m[portion.first], journey.places_m[portion.last]
    position_m = line.stations[portion.start].position_m
    shift_m = position_m + start_m if portion.reverse else position_m - start_m
    return Overlay(start_m, end_m, shift_m, portion.reverse)


def line_and_chainage_m(journey: Journey, index: int) -> tuple[Line, float]:
    """The stored line by which a train comes to a station, or leaves its origin; and the post."""
    behind = (index > 0) != journey.directed.reverse
    part = journey.directed.line.part_at(
        position_m := journey.stations[index].position_m, behind=behind
    )
    return part.line, part.line.chainage.at(part.own_m(position_m))
