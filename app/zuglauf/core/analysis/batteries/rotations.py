"""Which battery trains hand their stock to which: by links, and by guess where there are none."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from zuglauf.common.units import DAY, HOUR
from zuglauf.core.energy.battery.carrying import Carried, Handover, Turn, carried
from zuglauf.core.energy.battery.discharge import AS_BUILT, Discharge, Works, discharge_of
from zuglauf.core.operation.first_out import Event, waits
from zuglauf.core.operation.workings import Workings, node_at
from zuglauf.core.running.reversing import reversing_s
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project

LONGEST_GUESS_S = 4 * HOUR  # stock that waits longer may have been to a depot
_known = lru_cache(maxsize=512)(carried)


class BatteryTrain(NamedTuple):
    """A train with a battery and times. Those and its dates count from the day it sets out."""

    timed_train: TimedTrain
    discharge: Discharge
    later: int  # days from that of its first pin
    leaves_s: int
    arrives_s: int
    dates: Dates

    @property
    def id(self) -> str:
        return self.timed_train.train.id


class Stay(NamedTuple):
    """Stock between two trains, of which the second sets out so many `days` later."""

    arriving: BatteryTrain
    leaving: BatteryTrain
    days: int
    dates: Dates  # of the arriving one
    is_put_away: bool = False

    @property
    def stands_s(self) -> int:
        return max(self.leaving.leaves_s + self.days * DAY - self.arriving.arrives_s, 0)

    def taken_j(self, works: Works) -> float:
        discharge, last = self.arriving.discharge, self.arriving.timed_train.schedule.last
        return discharge.standing_w(last, works, switched_off=self.is_put_away) * self.stands_s


class Rotation(NamedTuple):
    """Trains whose charge depends on one another, in their order through the day."""

    trains: Sequence[BatteryTrain]
    stays: Sequence[Stay]

    def carried(self, works: Works = AS_BUILT) -> list[Carried]:
        order = {each.id: nth for nth, each in enumerate(self.trains)}
        swings = {one: one.swing(works) for one in {each.discharge for each in self.trains}}
        turns = tuple(Turn(each.dates, swings[each.discharge]) for each in self.trains)
        handovers = tuple(
            Handover(
                order[each.arriving.id],
                order[each.leaving.id],
                each.days,
                each.dates.later(each.days),
                each.taken_j(works),
            )
            for each in self.stays
        )
        battery = self.trains[0].discharge.battery
        return (_known if works == AS_BUILT else carried)(turns, handovers, battery)

    def holds(self, works: Works) -> bool:
        """Whether all keep their reserve with these works, if they run as they do without."""
        swings = {one: one.swing(works) for one in {each.discharge for each in self.trains}}
        if any(swing.deepest_j > one.usable_j for one, swing in swings.items()):
            return False
        return all(
            swings[train.discharge].deepest(max(starts_j, default=0)) <= train.discharge.usable_j
            for train, (starts_j, _) in zip(self.trains, self.carried(works), strict=True)
        )


def battery_trains(project: Project, timed_trains: Iterable[TimedTrain]) -> dict[str, BatteryTrain]:
    """By id, in their order through the day."""
    found = []
    for each in timed_trains:
        if discharge := discharge_of(each.schedule):
            leaves_s, takes_s, dates = (
                each.departure_s(0),
                each.duration_s,
                project.dates_of(each[0]),
            )
            if leaves_s is not None and takes_s is not None and not dates.is_empty:
                later, time_s = divmod(leaves_s, DAY)
                dates = dates.later(later)
                found.append(BatteryTrain(each, discharge, later, time_s, time_s + takes_s, dates))
    return {each.id: each for each in sorted(found, key=lambda each: (each.leaves_s, each.id))}


def linked_stays(trains: Mapping[str, BatteryTrain], workings: Workings) -> Iterator[Stay]:
    for link in workings.links:
        one, other = trains.get(link.arriving.train.id), trains.get(link.leaving.train.id)
        if one and other and link.meets and one.discharge.unit.id == other.discharge.unit.id:
            days = link.days_on + other.later - one.later
            if (days, other.leaves_s) > (0, one.leaves_s) and not link.dates.is_empty:
                yield Stay(one, other, days, link.dates.later(one.later), link.is_put_away)


class _End(NamedTuple):
    time_s: int  # when it leaves, or could leave again
    leaves: bool
    train: BatteryTrain
    dates: Dates


def guessed_stays(
    project: Project, trains: Mapping[str, BatteryTrain], linked: Iterable[Stay]
) -> Iterator[Stay]:
    """Where trains of one kind end and begin without a link: first in, first out."""
    free = {(key, leaves): each.dates for key, each in trains.items() for leaves in (False, True)}
    for one, other, days, dates, _ in linked:
        free[one.id, False] = free[one.id, False].without(dates)
        free[other.id, True] = free[other.id, True].without(dates.later(days))
    places = defaultdict[object, list[_End]](list)
    for (key, leaves), dates in free.items():
        if not dates.is_empty:
            each, timed_train = trains[key], trains[key].timed_train
            node = node_at(project, timed_train, 0 if leaves else timed_train.schedule.last)
            time_s = (
                each.leaves_s if leaves else each.arrives_s + reversing_s(project, timed_train[0])
            )
            places[node, each.discharge.unit.id].append(_End(time_s, leaves, each, dates))
    for ends in places.values():
        if len({each.leaves for each in ends}) < 2:
            continue
        ends.sort(key=lambda each: (each.time_s % DAY, each.leaves))
        events = tuple(Event(not e.leaves, e.dates.later(e.time_s // DAY)) for e in ends)
        for wait, dates in waits(events).items():
            come, gone = ends[wait.arrival], ends[wait.departure]
            later = come.time_s // DAY
            stay = Stay(come.train, gone.train, later + wait.days_on, dates.later(-later))
            if wait.is_taken and stay.stands_s <= LONGEST_GUESS_S:
                yield stay


def rotations(trains: Mapping[str, BatteryTrain], stays: Sequence[Stay]) -> list[Rotation]:
    """The trains in sets that no stay joins."""
    near = defaultdict[str, list[str]](list)
    for each in stays:
        near[each.arriving.id].append(each.leaving.id)
        near[each.leaving.id].append(each.arriving.id)
    head_of: dict[str, str] = {}
    found: dict[str, tuple[list[BatteryTrain], list[Stay]]] = {}
    for key, train in trains.items():
        reached = [key]
        for one in reached:
            if one not in head_of:
                head_of[one] = key
                reached += near[one]
        found.setdefault(head_of[key], ([], []))[0].append(train)
    for each in stays:
        found[head_of[each.arriving.id]][1].append(each)
    return [Rotation(*each) for each in found.values()]
