"""The search for the fewest loops or block posts. Each placing is tried by the planner."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.solving.mending.survey.reaches import Reach, Work
from zuglauf.core.solving.mending.survey.spacing import (
    at_least,
    cheapest,
    evenest,
    farthest,
    may_do,
    nearest,
)
from zuglauf.core.solving.mending.trials import Trials, needed
from zuglauf.core.solving.mending.works import Site, site_at
from zuglauf.core.solving.planner import Outcome
from zuglauf.model.project import Project

_SHIFTS = (0.5, 0.25, 0.75, 0.0, 1.0, 0.375, 0.625, 0.125, 0.875)
_SINGLE_PLACES, _WORTH_SHIFTING_M = 41, 250.0
_Placing = list[list[int] | None]  # for each reach


class Tried(NamedTuple):
    """Some new places, the project that has them, and a timetable on it."""

    sites: tuple[Site, ...]
    project: Project
    outcome: Outcome

    @property
    def cost(self) -> tuple[int, int]:
        return len(self.sites), sum(not each.station_id for each in self.sites)


class Divider:
    """Tries places along some reaches, and keeps those that work."""

    def __init__(
        self,
        reaches: Sequence[Reach],
        tolerance_s: float,
        trials: Trials,
        build: Callable[[Sequence[Site]], Project],
    ) -> None:
        self._reaches, self._tolerance_s = reaches, tolerance_s
        self._trials, self._build = trials, build
        self._tried: dict[frozenset[Site], Tried | None] = {}
        self._bounds = [at_least(each, tolerance_s) for each in reaches]

    @property
    def least(self) -> float:
        """How many are needed for certain, given that there is no timetable without any."""
        return max(sum(self._bounds), 1)

    @property
    def fewest(self) -> float:
        return min((len(each.sites) for each in self._tried.values() if each), default=math.inf)

    @property
    def is_done(self) -> bool:
        return self.fewest <= self.least or self._trials.is_over

    def works(self, sites: Iterable[Site]) -> bool:
        own = tuple(sorted(set(sites)))
        if (key := frozenset(own)) not in self._tried:
            if len(own) < self.least or self._trials.is_over:
                return False
            if not all(may_do(each, own, self._tolerance_s) for each in self._reaches):
                return False
            outcome = self._trials.works(project := self._build(own))
            self._tried[key] = Tried(own, project, outcome) if outcome else None
        return self._tried[key] is not None

    def thin_out(self, sites: Sequence[Site]) -> bool:
        """Whether some places work. Then as many of them as can be are left out, the last first."""
        if not self.works(sites):
            return False
        self.works(needed(list(dict.fromkeys(sites)), self.works))
        return True

    def by_the_clock(self, rounds: int = 1) -> None:
        """Tries as many places as the running times ask for, and then more and more."""
        if (counts := self._counts()) is None:
            return
        for _ in range(rounds):
            even = [
                evenest(reach, count, self._tolerance_s)
                for reach, count in zip(self._reaches, counts, strict=True)
            ]
            found = [each for each in even if each]
            if sum(counts) >= self.fewest or self._trials.is_over or not found:
                return
            if sum(counts):
                self._try_placings([each[0] for each in found], [each[1] for each in found])
            counts[min(range(len(found)), key=lambda nth: found[nth][1])] += 1

    def spread(self, times: int = 1) -> list[Site]:
        """Even places: as many as the running times ask for, or sections so many times shorter."""
        placing: _Placing = []
        for reach, count in zip(self._reaches, self._counts() or (), strict=False):
            sections = int((reach.works == Work.NOTHING).sum()) - 1
            more = (times - 1) * (count + sections)
            even = evenest(reach, count + more, self._tolerance_s)
            placing.append(even[0] if even else [])
        return self._sites(placing)

    def one_anywhere(self, likely: Sequence[Site]) -> None:
        """Tries single places all along, those nearest to some likely ones first."""
        sites = list[Site]()
        for reach in self._reaches:
            along_m = np.linspace(reach.positions_m[0], reach.positions_m[-1], _SINGLE_PLACES)
            places = {nearest(reach, at_m) for at_m in along_m.tolist()}
            places.update(np.flatnonzero(reach.works == Work.REBUILDING).tolist())
            at_m = (reach.positions_m[each] for each in places if each is not None)
            sites += [site_at(reach.line, float(each)) for each in sorted(at_m)]

        def away_m(site: Site) -> float:
            near = (each for each in likely if each.line_id == site.line_id)
            return min((abs(each.position_m - site.position_m) for each in near), default=math.inf)

        any(self.works([site]) for site in sorted(sites, key=away_m))

    def best(self) -> Tried | None:
        """Of the fewest, those with the fewest on open line; of those the best timetable."""
        found = [each for each in self._tried.values() if each]
        if not found:
            return None
        least = min(each.cost for each in found)
        rivals = [
            each._replace(outcome=self._trials.bettered(each.project, each.outcome))
            for nth, each in enumerate(each for each in found if each.cost == least)
            if not (nth and self._trials.is_over)
        ]
        return min(rivals, key=lambda each: self._trials.rank(each.outcome))

    def _counts(self) -> list[int] | None:
        walks = [farthest(reach, -self._tolerance_s) for reach in self._reaches]
        return None if None in walks else [len(each or ()) for each in walks]

    def _try_placings(self, even: list[list[int]], spares_s: list[float]) -> None:
        def all_cheapest(spare_s: float, lean: int = 0) -> _Placing:
            return [
                cheapest(reach, min(spare_s, most_s), given, lean=lean) if given else []
                for reach, given, most_s in zip(self._reaches, even, spares_s, strict=True)
            ]

        # The tighter the sections between two crossings, the less the trains wait.
        for spare_s in (1.0, self._tolerance_s, 4 * self._tolerance_s):
            if found := self.works(self._sites(all_cheapest(spare_s))):
                break
        found |= self.works(self._sites(list(even)))
        if found and len(self._reaches) == 1:
            return
        back, on = (all_cheapest(self._tolerance_s, lean) for lean in (-1, 1))
        if found:  # each reach was placed without regard to crossings in the next
            self.works(self._sites(back))
            self.works(self._sites(on))
        else:
            any(self.works(self._sites(each)) for each in self._between(back, on))

    def _between(self, back: _Placing, on: _Placing) -> Iterator[_Placing]:
        """Fixed minutes may want the same number of places somewhere else."""
        apart_m = [
            abs(reach.positions_m[b] - reach.positions_m[a])
            for reach, firsts, lasts in zip(self._reaches, back, on, strict=True)
            for a, b in zip(firsts or (), lasts or (), strict=False)
        ]
        for share in _SHIFTS[: 1 + int(max(apart_m, default=0) / _WORTH_SHIFTING_M)]:
            placing: _Placing = []
            for reach, firsts, lasts in zip(self._reaches, back, on, strict=True):
                at_m = reach.positions_m
                pairs = zip(firsts or (), lasts or (), strict=False)
                places = (nearest(reach, at_m[a] + share * (at_m[b] - at_m[a])) for a, b in pairs)
                placing.append([each for each in places if each is not None])
            yield placing

    def _sites(self, placing: _Placing) -> list[Site]:
        return [
            site_at(reach.line, float(reach.positions_m[place]))
            for reach, places in zip(self._reaches, placing, strict=False)
            for place in places or ()
        ]
