"""One train's charge along its run, and where it falls short."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.analysis.batteries.rotations import BatteryTrain, Rotation
from zuglauf.core.energy.battery.carrying import Carried
from zuglauf.core.support.arrays import Floats
from zuglauf.model.line import Line
from zuglauf.model.operation.dates import NEVER, Dates


class Shortfall(NamedTuple):
    """Where and when a train's charge falls below the reserve."""

    distance_m: float
    line: Line  # a stored one, and a position on it
    position_m: float
    time_s: float  # from the midnight of the train's day
    lacking_j: float  # for each unit, where its charge is lowest


@dataclass(frozen=True, eq=False)
class Charge:
    """The charge of a train's emptiest unit: on one date if it runs then, or else on its worst."""

    train: BatteryTrain
    rotation: Rotation
    carried: Carried
    on: date | None
    is_guess: bool = False

    @cached_property
    def start_depth_j(self) -> float:
        cases, on = self.carried.starts_j, self.on
        for back in range(self.train.arrives_s // DAY + 1) if on else ():
            for depth_j, dates in cases.items():
                if on and dates.later(back).has(on):
                    return depth_j
        return max(cases)

    @property
    def start(self) -> float:
        """As a share of the capacity, like the next three. Below 0, the battery has run out."""
        return 1 - self.start_depth_j / self.train.discharge.battery.capacity_j

    @property
    def lowest(self) -> float:
        return float(self.shares.min())

    @property
    def end(self) -> float:
        return float(self.shares[-1])

    @cached_property
    def shares(self) -> Floats:
        """At each of `distances_m`."""
        discharge = self.train.discharge
        return 1 - discharge.depths_j(self.start_depth_j) / discharge.battery.capacity_j

    @property
    def distances_m(self) -> Floats:
        return self.train.discharge.flows.distances_m

    @property
    def reserve(self) -> float:
        return self.train.discharge.battery.reserve

    @property
    def comes_from(self) -> list[BatteryTrain]:
        """The trains that bring its stock."""
        stays = (each for each in self.rotation.stays if each.leaving is self.train)
        return list({each.arriving.id: each.arriving for each in stays}.values())

    @property
    def short_dates(self) -> Dates:
        """Those of the train's dates on which it falls short."""
        short = (dates for j, dates in self.carried.starts_j.items() if self._lacking_j(j) > 0)
        return reduce(Dates.either, short, NEVER).later(-self.train.later)

    def _lacking_j(self, start_j: float) -> float:
        return self.train.discharge.swing().deepest(start_j) - self.train.discharge.usable_j

    @cached_property
    def shortfall(self) -> Shortfall | None:
        if (lacking_j := self._lacking_j(self.start_depth_j)) <= 0:
            return None
        discharge, shares = self.train.discharge, self.shares
        below = int(np.argmax(shares <= max(self.reserve, shares.min())))
        step = [below, max(below - 1, 0)]
        distance_m, after_s = (
            float(np.interp(self.reserve, shares[step], each[step]))
            for each in (self.distances_m, discharge.flows.times_s)
        )
        directed = discharge.journey.directed
        line, position_m = directed.line.locate(directed.position_m(distance_m))
        time_s = self.train.later * DAY + self.train.leaves_s + after_s
        return Shortfall(distance_m, line, position_m + 0.0, time_s, lacking_j)
