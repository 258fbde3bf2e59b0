"""The dates on which a conflict happens."""

from datetime import date
from functools import reduce
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats
from zuglauf.core.traffic.conflicts import JUNCTION, OPPOSING, STATION_FULL, TOO_LONG
from zuglauf.core.traffic.occupancy import TOUCH_S, Traffic
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates


class ConflictDates(NamedTuple):
    """Where tracks cannot be shared out among three trains or more, it may be on fewer."""

    dates: Dates
    is_exact: bool = True


def conflict_dates(traffic: Traffic, conflict: np.void) -> ConflictDates:
    kind, earlier, later, place, time_s, _, _, days, ordinal = conflict.item()
    if not ordinal:
        return ConflictDates(Dates.weekly(days))
    day = date.fromordinal(ordinal)
    if not traffic.is_dated:  # the analysis is of one date
        return ConflictDates(Dates.of([day]))
    held = _held(traffic, kind, place)

    def there(row: int) -> Dates:
        dates: Dates = traffic.dates[row]
        return dates.later(_days_on(held[row], traffic.occupancy.times[row], time_s))

    shared = there(earlier).both(there(later))
    if kind not in (STATION_FULL, TOO_LONG):
        return ConflictDates(shared)
    if traffic.tracks[earlier, place] == traffic.tracks[later, place] >= 0:
        return ConflictDates(shared)
    is_there = (time_s + TOUCH_S - held[:, 0]) % DAY < held[:, 1] - held[:, 0]
    is_there[[earlier, later]] = False
    room = int(traffic.layout.track_counts[place])
    at_least = [ALWAYS] + [NEVER] * (room - 1)  # the dates with so many others there
    for dates in map(there, np.flatnonzero(is_there).tolist()):
        at_least[1:] = map(Dates.either, at_least[1:], [each.both(dates) for each in at_least])
    if (full := shared.both(at_least[-1])).has(day):
        return ConflictDates(full)
    lasting_s = (held[:, 1] - held[:, 0])[:, None]
    apart_s = held[:, :1] - held[[earlier, later], 0]
    meets = (apart_s % DAY < lasting_s[[earlier, later]].T) | (-apart_s % DAY < lasting_s)
    meets[[earlier, later]] = False
    thirds = [there(row) for row in np.flatnonzero(meets.any(axis=1)).tolist()]
    fewer = shared.both(reduce(Dates.either, thirds, NEVER))
    return ConflictDates(fewer if fewer.has(day) else shared, is_exact=not thirds)


def _held(traffic: Traffic, kind: int, place: int) -> Floats:
    """From and until when each row holds the place of a conflict."""
    occupancy = traffic.occupancy
    if kind == JUNCTION:
        return occupancy.times[:, :, place]
    if kind in (STATION_FULL, TOO_LONG):
        return occupancy.present[:, :, place]
    return (occupancy.single if kind == OPPOSING else occupancy.blocked)[:, :, place]


def _days_on(held: Floats, times: Floats, time_s: float) -> int:
    """On which day, from its own, a train is at a place at about this time of day."""
    middle_s = np.nanmean(times) if np.isnan(held).any() else held.mean()
    return round((float(middle_s) - time_s) / DAY)
