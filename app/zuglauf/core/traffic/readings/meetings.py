"""Crossings and overtakings, as they follow from the times."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.operation.dates import Dates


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
    dated: Dates | None = None  # unless it does so in every week

    @property
    def dates(self) -> Dates:
        """Those of this train's first pin, on which it happens."""
        return self.dated or Dates.weekly(self.days)


@derived
def _sides(traffic: Traffic) -> tuple[Ints, Ints]:
    """For each row and station, the side that it comes from and the side that it leaves by.

    Towards the earlier stations is -1, and towards the later 1. At a junction, 0 is neither.
    """
    width, rows = len(traffic.layout.positions_m), np.arange(len(traffic.days))
    goes = np.repeat(np.where(traffic.reverse, -1, 1)[:, None], width, axis=1)
    comes, (starts, ends) = -goes, traffic.places_at_ends
    is_fork = np.isin(np.arange(width), [fork.place for fork in traffic.layout.forks])
    comes[rows, starts] *= ~is_fork[starts]
    goes[rows, ends] *= ~is_fork[ends]
    firsts, lasts = traffic.runs[:, :2].T.tolist()
    beginning = set(zip(traffic.train_ids, firsts, strict=True))
    turns = [each in beginning for each in zip(traffic.train_ids, lasts, strict=True)]
    back = np.flatnonzero(np.array(turns, bool) & traffic.runs_along)
    goes[back, ends[back]] = comes[back, ends[back]]
    return comes, goes


def meetings_along(traffic: Traffic, row: int) -> Iterator[tuple[float, int, Meeting]]:
    """Whom a row's train crosses, overtakes or is overtaken by: when that comes, and where.

    Two cross where one leaves by the single track that the other came by. One overtakes where it
    comes later and leaves sooner by the same line.
    """
    layout, times, (comes, goes) = traffic.layout, traffic.occupancy.times, _sides(traffic)
    gaps = layout.blocks_beyond(np.arange(len(layout.positions_m) - 1))
    is_single = [False, *(not layout.double[block] for block in gaps.tolist()), False]
    stays = ~np.isnan(traffic.occupancy.present[:, 0])
    arrives, leaves = times[row]
    # Each other train on the day that brings it nearest to this one.
    days_on = np.round(((arrives + leaves) - times.sum(axis=1)) / (2 * DAY))
    other_arrives, other_leaves = times[:, 0] + days_on * DAY, times[:, 1] + days_on * DAY
    together = (other_arrives <= leaves) & (arrives <= other_leaves) & stays & stays[row]
    together[traffic.owners == traffic.owners[row]] = False
    for other, place in np.argwhere(together).tolist():
        dates = traffic.dates[row].both(traffic.dates[other].later(int(-days_on[other, place])))
        came_s = other_arrives[other, place] - arrives[place]
        went_s = other_leaves[other, place] - leaves[place]
        both = (row, other), (other, row)
        shared = [goes[one, place] for one, two in both if goes[one, place] == comes[two, place]]
        if any(side and is_single[place + int(side > 0)] for side in shared):
            encounter = Encounter.CROSSES
        elif came_s * went_s < 0 and goes[row, place] == goes[other, place] != 0:
            encounter = Encounter.OVERTAKES if came_s < 0 else Encounter.IS_OVERTAKEN
        else:
            continue
        if not dates.is_empty:
            dated = None if dates.is_weekly else dates
            meeting = Meeting(encounter, traffic.train_ids[other], dates.weekdays, dated)
            yield float(other_arrives[other, place]), place, meeting
