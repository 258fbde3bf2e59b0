"""Crossings and overtakings, as they follow from the times."""

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.traffic.occupancy import Traffic, rotated


class Encounter(Enum):
    """What a train does with another in a station."""

    CROSSES = auto()
    OVERTAKES = auto()
    IS_OVERTAKEN = auto()


class Meeting(NamedTuple):
    """A train's encounter with one other train in a station."""

    encounter: Encounter
    other_id: str
    days: int  # of this train, on which it happens


def meetings_of(traffic: Traffic, train_id: str) -> dict[str, list[Meeting]]:
    """The trains that this one crosses, overtakes or is overtaken by, by station.

    Opposing trains cross only where a single track begins or ends.
    """
    row, layout, times = traffic.row_of[train_id], traffic.layout, traffic.occupancy.times
    at_single = np.zeros(len(layout.line.stations), bool)
    at_single[layout.ends[np.array(layout.singles, np.int64).ravel()]] = True
    arrives, leaves = times[row]
    # Each other train on the day that brings it nearest to this one.
    days_on = np.round(((arrives + leaves) - times.sum(axis=1)) / (2 * DAY))
    other_arrives, other_leaves = times[:, 0] + days_on * DAY, times[:, 1] + days_on * DAY
    together = (other_arrives <= leaves) & (arrives <= other_leaves) & layout.has_tracks
    found: dict[str, list[Meeting]] = {}
    for other, place in sorted(
        zip(*np.nonzero(together), strict=True), key=lambda at: other_arrives[at]
    ):
        days = int(traffic.days[row] & rotated(traffic.days[other], -int(days_on[other, place])))
        came_s, went_s = (
            other_arrives[other, place] - arrives[place],
            other_leaves[other, place] - leaves[place],
        )
        if traffic.reverse[other] != traffic.reverse[row]:
            encounter = Encounter.CROSSES if at_single[place] else None
        elif came_s * went_s < 0:
            encounter = Encounter.OVERTAKES if came_s < 0 else Encounter.IS_OVERTAKEN
        else:
            encounter = None
        if encounter and days:
            meeting = Meeting(encounter, traffic.train_ids[other], days)
            found.setdefault(layout.line.stations[place].id, []).append(meeting)
    return found
