"""Trains that share stock at a station: two that are linked, or more that couple or divide."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.core.operation.workings import Working
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates


class Party(NamedTuple):
    """A train as it ends or starts, some days after those of its formation."""

    timed_train: TimedTrain
    arrives: bool
    days_on: int = 0

    @property
    def station_index(self) -> int:
        return self.timed_train.schedule.last * self.arrives

    @property
    def time_s(self) -> int:
        timed_train = self.timed_train
        own_s = (
            timed_train.arrival_s(self.station_index)
            if self.arrives
            else timed_train.departure_s(0)
        )
        assert own_s is not None
        return own_s + self.days_on * DAY

    @property
    def length_m(self) -> float:
        makeups = self.timed_train.schedule.journey.makeups
        return makeups[-self.arrives].length_m if makeups else 0.0

    @property
    def key(self) -> tuple[str, bool]:
        return self.timed_train.train.id, self.arrives


class Formation(NamedTuple):
    """Parties in order of time, and the dates of the first on which just these are together."""

    parties: tuple[Party, ...]
    dates: Dates


def _sides(link: Working) -> tuple[tuple[str, bool], tuple[str, bool]]:
    return (link.arriving.train.id, True), (link.leaving.train.id, False)


def tangles(links: Sequence[Working]) -> Iterator[tuple[Working, ...]]:
    """The links in sets that have no train's origin or destination in common."""
    by_side = defaultdict[tuple[str, bool], list[int]](list)
    sides = list(map(_sides, links))
    for nth, (one, other) in enumerate(sides):
        by_side[one].append(nth)
        by_side[other].append(nth)
    seen = set[int]()
    for first in range(len(links)):
        if first not in seen:
            seen.add(first)
            found = [first]
            for nth in found:
                one, other = sides[nth]
                for each in by_side.pop(one, []) + by_side.pop(other, []):
                    if each not in seen:
                        seen.add(each)
                        found.append(each)
            yield tuple([links[nth] for nth in found])


def _days(tangle: Sequence[Working]) -> dict[tuple[str, bool], int]:
    """For each side, the days from the first link's. Each link adjoins one before it."""
    days = {_sides(tangle[0])[0]: 0}
    for link in tangle:
        one, other = _sides(link)
        if one in days:
            days.setdefault(other, days[one] + link.days_on)
        else:
            days[one] = days[other] - link.days_on
    return days


def formations(tangle: Sequence[Working]) -> list[Formation]:
    """Who is together on which dates. All these links have times."""
    days, spells = _days(tangle), [(ALWAYS, list[Working]())]
    for link in tangle:
        holds = link.dates.later(-days[_sides(link)[0]])
        spells = [
            (part, links)
            for dates, held in spells
            for part, links in ((dates.both(holds), [*held, link]), (dates.without(holds), held))
            if not part.is_empty
        ]
    found: dict[tuple[Party, ...], Dates] = {}
    for dates, held in spells:
        for links in tangles(held):
            parties = {
                side: Party(timed_train, side[1], days[side])
                for link in links
                for side, timed_train in zip(_sides(link), link[:2], strict=True)
            }
            ordered = sorted(parties.values(), key=lambda e: (e.time_s, not e.arrives, e.key))
            since = ordered[0].days_on
            key = tuple(each._replace(days_on=each.days_on - since) for each in ordered)
            found[key] = found.get(key, NEVER).either(dates.later(since))
    return [Formation(*each) for each in found.items()]
