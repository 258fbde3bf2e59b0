"""How hard a train brakes: at a set rate, or as its brake percentage and the rail allow."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from zuglauf.common.units import G
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.vehicles import Locomotive

# A train that its brakes give less than this is timed at it, and is a problem.
LEAST_BRAKING_MS2 = 0.05
# The ETCS conversion begins at the first, and counts no more than the second for service braking.
_LEAST_PERCENT, _MOST_PERCENT = 30.0, 135.0
_SERVICE_SHARE = 2 / 3  # of a full application: our estimate


class BrakingRates(NamedTuple):
    """On a gradient, the rate is the lower of `most_ms2` and `brakes_ms2` with gravity's part."""

    most_ms2: float
    brakes_ms2: float = math.inf  # infinite where the driver can make up for any gradient
    percent: float | None = None  # of the whole train, if the rate follows from it

    @property
    def level_ms2(self) -> float:
        return min(self.most_ms2, max(self.brakes_ms2, LEAST_BRAKING_MS2))


def service_rate_ms2(percent: float) -> float:
    """The everyday braking rate on the level that goes with a brake percentage."""
    counted = min(max(percent, _LEAST_PERCENT), _MOST_PERCENT)
    return _SERVICE_SHARE * (0.0075 * counted + 0.076) * min(percent / _LEAST_PERCENT, 1)


def train_percent(
    team: Sequence[Locomotive], load_kg: float, load_percent: float | None
) -> float | None:
    """The brake percentage of engines and load together; None if any part does not state its own.

    What is entered for a train with no load holds for engines that state none.
    """
    otherwise = None if load_kg else load_percent
    parts = [(e.mass_kg, otherwise if e.brake_percent is None else e.brake_percent) for e in team]
    parts += [(load_kg, load_percent)] * (load_kg > 0)
    braked = [mass_kg * percent for mass_kg, percent in parts if percent is not None]
    return sum(braked) / sum(kg for kg, _ in parts) if len(braked) == len(parts) else None


def braking_rates(
    team: Sequence[Locomotive], set_ms2: float, conditions: Conditions, percent: float | None
) -> BrakingRates:
    """A train's rates. Without a `percent` it keeps its set rate, whatever the conditions ask."""
    most_ms2 = min(each.drive.max_braking_ms2 or math.inf for each in team)
    rail_ms2 = (conditions.adhesion or math.inf) * G
    if conditions.brakes_by_percentage and percent is not None:
        return BrakingRates(most_ms2, min(service_rate_ms2(percent), rail_ms2), percent)
    return BrakingRates(min(set_ms2, most_ms2), rail_ms2)
