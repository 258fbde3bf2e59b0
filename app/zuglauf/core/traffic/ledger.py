"""Which problems the engineer has accepted, and the terms that name them."""

import re
from collections.abc import Iterable

import numpy as np

from zuglauf.common.notation import EVERY_DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.problems import Finding, Problem
from zuglauf.core.traffic import conflicts as kinds
from zuglauf.core.traffic.conflict_dates import conflict_dates
from zuglauf.core.traffic.conflicts import CONFLICT_KINDS, Conflicts, conflict_places
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.station import Station

OPEN = -1  # in place of the number of an acceptance
_SAME = 1e-3  # extents that differ by less are the same, but for rounding
_ON_DAYS = " on "
_DATES = re.compile(r"([0-7]?[0-9a-f]\.){2}([0-9a-f]{1,5}\.){2}[0-9a-f]+")  # its fields


def finding_place(timed_train: TimedTrain, finding: Finding) -> str:
    """Where a finding is: by stations if it can be, since those outlast a change of length."""
    journey = timed_train.schedule.journey
    here = next((s.id for s in journey.stations if s.position_m == finding.position_m), None)
    since = "" if finding.since_index is None else journey.stations[finding.since_index].id
    _, own_m = journey.directed.line.locate(finding.position_m)
    return f"{since}>{here or round(own_m)} {finding.about}".strip()


def design_place(problem: Problem) -> str:
    return str(round(problem.position_m))


def conflict_ends(traffic: Traffic, kind: int, place: int) -> tuple[Station, Station]:
    layout = traffic.layout
    first, last = conflict_places(layout, kind, place)
    return layout.line.stations[first], layout.line.stations[last]


def conflict_place(traffic: Traffic, kind: int, place: int, sense: int = 1) -> str:
    return "-".join(station.id for station in conflict_ends(traffic, kind, place)[::sense])


def with_dates(place: str, dates: Dates) -> str:
    if dates.is_weekly:
        return place if dates.before == EVERY_DAY else f"{place}{_ON_DAYS}{dates.before}"
    return f"{place}{_ON_DAYS}{'.'.join(f'{figure:x}' for figure in dates)}"


def place_and_dates(acceptance: Acceptance) -> tuple[str, Dates]:
    """Its place, and the dates that it holds for: a conflict on further ones is a worse one."""
    place, _, days = acceptance.place.rpartition(_ON_DAYS)
    if len(acceptance.train_ids) == 2 and place:
        if days.isdecimal():
            return place, Dates.weekly(int(days[:3]) & EVERY_DAY)
        if _DATES.fullmatch(days):
            return place, Dates(*(int(figure, 16) for figure in days.split(".")))
    return acceptance.place, ALWAYS


def conflict_extents_s(conflicts: Conflicts) -> Floats:
    """By how much two trains are in each other's way."""
    either_s = np.minimum(conflicts["overlap_s"], conflicts["lead_s"])
    return np.where(conflicts["kind"] == kinds.HEADWAY, conflicts["overlap_s"], either_s)


def subject_of(acceptance: Acceptance) -> tuple[str, str, tuple[str, ...]]:
    """What an acceptance is of. A newer one of the same takes its place."""
    place, _ = place_and_dates(acceptance)
    line_id = "" if acceptance.train_ids else acceptance.line_id  # trains say where they run
    return acceptance.kind, f"{line_id} {place}".strip(), tuple(sorted(acceptance.train_ids))


class Ledger:
    """A project's acceptances, ready to be held against its problems after every edit."""

    def __init__(self, accepted: Iterable[Acceptance] = ()) -> None:
        own = {subject_of(each): each for each in accepted}
        self.entries = list(own.values())
        self._numbers = {subject: number for number, subject in enumerate(own)}
        self._alone = {ids[0] for _, _, ids in own if len(ids) == 1}
        remarks: dict[str, int] = {}
        # For each entry the first with the same remark; then OPEN, so that it maps to itself.
        firsts = [remarks.setdefault(each.remark, n) for n, each in enumerate(self.entries)]
        self.same_remark = np.array([*firsts, OPEN], np.int64)
        self._places: dict[tuple[str, str], int] = {}
        self._trains: dict[str, int] = {}
        pairs = [
            (
                self._places.setdefault((kind, place), len(self._places)),
                *(self._trains.setdefault(each, len(self._trains)) for each in ids),
                number,
            )
            for (kind, place, ids), number in self._numbers.items()
            if len(ids) == 2
        ]
        places, one, other, numbers = np.array(pairs, np.int64).reshape(-1, 4).T
        codes = self._code(places, one, other)
        self._codes, self._pair_numbers = np.sort(codes), numbers[codes.argsort()]
        self._extents = np.array([each.extent for each in self.entries], float)
        self._dates = [place_and_dates(each)[1] for each in self.entries]
        self._not_always = np.array([ALWAYS.without(d).weekdays for d in self._dates], np.int64)

    def names(self, train_id: str) -> bool:
        """Whether any finding of this train may be accepted."""
        return train_id in self._alone

    def of_finding(self, timed_train: TimedTrain, finding: Finding) -> int:
        """The number of the entry that covers a finding, or OPEN. So for the others below."""
        if not self.names(train_id := timed_train.train.id):
            return OPEN
        place = finding_place(timed_train, finding)
        return self._covering(finding.kind, place, (train_id,), finding.extent)

    def of_design(self, problem: Problem) -> int:
        place = f"{problem.line_id} {design_place(problem)}"
        return self._covering(problem.kind, place, (), problem.extent)

    def of_trains(
        self, kind: str, place: str, train_ids: tuple[str, ...], extent: float, dates: Dates
    ) -> int:
        number = self._covering(kind, place, tuple(sorted(train_ids)), extent)
        return number if number != OPEN and dates.without(self._dates[number]).is_empty else OPEN

    def of_conflicts(self, traffic: Traffic, conflicts: Conflicts) -> Ints:
        if not (len(self._codes) and len(conflicts)):
            return np.full(len(conflicts), OPEN)
        numbers = self._of_conflicts(traffic, conflicts, 1)
        if (numbers == OPEN).any():  # joining or cutting may have turned its trunk round
            numbers = np.where(numbers == OPEN, self._of_conflicts(traffic, conflicts, -1), numbers)
        return numbers

    def _of_conflicts(self, traffic: Traffic, conflicts: Conflicts, sense: int) -> Ints:
        count = len(CONFLICT_KINDS)
        spots = conflicts["place"] * count + conflicts["kind"]
        known = np.full(spots.max() + 1, -1)
        for spot in np.flatnonzero(np.bincount(spots)).tolist():
            place, kind = divmod(spot, count)
            named = CONFLICT_KINDS[kind], conflict_place(traffic, kind, place, sense)
            known[spot] = self._places.get(named, -1)
        if known.max() < 0:
            return np.full(len(conflicts), OPEN)
        trains = np.array([self._trains.get(each, -1) for each in traffic.train_ids])
        places, one, other = known[spots], trains[conflicts["earlier"]], trains[conflicts["later"]]
        codes = self._code(places, one, other)
        at = np.minimum(self._codes.searchsorted(codes), len(self._codes) - 1)
        numbers = self._pair_numbers[at]
        covered = (self._codes[at] == codes) & (places >= 0) & (one >= 0) & (other >= 0)
        covered &= conflict_extents_s(conflicts) <= self._extents[numbers] + _SAME
        in_doubt = covered & (conflicts["days"] & self._not_always[numbers] != 0)
        covered &= ~in_doubt
        for nth in np.flatnonzero(in_doubt & (conflicts["date"] != 0)).tolist():
            dates = conflict_dates(traffic, conflicts[nth]).dates
            covered[nth] = dates.without(self._dates[numbers[nth]]).is_empty
        return np.where(covered, numbers, OPEN)

    def _code(self, places: Ints, one: Ints, other: Ints) -> Ints:
        count = len(self._trains)
        codes: Ints = (places * count + np.minimum(one, other)) * count + np.maximum(one, other)
        return codes

    def _covering(self, kind: str, place: str, train_ids: tuple[str, ...], extent: float) -> int:
        number = self._numbers.get((kind, place, train_ids), OPEN)
        return number if number != OPEN and extent <= self._extents[number] + _SAME else OPEN
