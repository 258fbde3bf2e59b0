"""Curing a conflict by holding one of its trains at a station."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.units import MINUTE
from zuglauf.core.analysis import Analyser, Analysis
from zuglauf.core.support.problems import Kind, Problem, Severity
from zuglauf.core.traffic.conflicts import CONFLICT_KINDS, STATION_FULL, TOO_LONG
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.model.edits.trains import shift, with_calls
from zuglauf.model.station import StationKind
from zuglauf.model.train import Train

_ATTEMPTS = 10
_STATIONS_TRIED = 3  # the nearest before the conflict; after them, the origin


class Remedy(NamedTuple):
    """A change to one train that would end a conflict."""

    train: Train  # as it would be
    station: str
    minutes: int

    @property
    def label(self) -> str:
        return tr(
            "Hold {train} at {station} for {minutes} min",
            train=self.train.number,
            station=self.station,
            minutes=self.minutes,
        )


def held(timed_train: TimedTrain, index: int, delay_s: int, lost_s: int = 0) -> Train:
    """Leaving a station later, and stopping there if it did not. Later pins move as well."""
    train, journey = timed_train.train, timed_train.schedule.journey
    leaves_s = timed_train.departure_s(index)
    assert leaves_s is not None
    if index == 0:
        return shift(train, delay_s)
    before = [c for c in train.calls if timed_train.pattern.station_index[c.station_id] < index]
    if not any(call.pins for call in before):
        before[0] = replace(before[0], departure_s=timed_train.departure_s(0))
    here = train.call_at(journey.stations[index].id)
    here = replace(
        here, stop=True, departure_s=leaves_s + delay_s, dwell_s=here.dwell_s if here.stop else 0
    )
    beyond = (c for c in train.calls if timed_train.pattern.station_index[c.station_id] > index)
    return with_calls(train, [*before, here, *(call.moved(delay_s + lost_s) for call in beyond)])


def remedies(analysis: Analysis, problem: Problem) -> list[Remedy]:
    """For either train, the shortest hold that parts the two. The shorter comes first."""
    if problem.kind not in CONFLICT_KINDS or len(set(problem.train_ids)) < 2:
        return []
    analyser, found = Analyser(analysis), list[Remedy]()
    for train_id in problem.train_ids:
        timed_train = analysis.timed_trains[train_id]
        journey = timed_train.schedule.journey
        places = [
            index
            for index, station in enumerate(journey.stations[:-1])
            if index == 0
            or (
                journey.distances_m[index] < journey.directed.distance_m(problem.position_m)
                and station.kind == StationKind.STATION
            )
        ]
        tries = (
            _hold(analysis, analyser, problem, timed_train, i)
            for i in (*places[:0:-1][:_STATIONS_TRIED], 0)
        )
        found += filter(None, [next(filter(None, tries), None)])
    return sorted(found, key=lambda remedy: remedy.minutes)


def _faults(pattern: PatternResult) -> set[Kind]:
    """The faults that a hold must not add. Even a tolerated time that is too short counts."""
    errors = {finding.kind for finding in pattern.findings if finding.severity == Severity.ERROR}
    return errors | ({Kind.TIME_TOO_SHORT} if pattern.schedule.booked_times.shortfalls else set())


def _hold(
    analysis: Analysis, analyser: Analyser, problem: Problem, timed_train: TimedTrain, index: int
) -> Remedy | None:
    project, journey = replace(analysis.project, accepted=()), timed_train.schedule.journey
    if timed_train.departure_s(index) is None:
        return None
    # A station fills with all the trains in it, so those stay in the trial too.
    stays, crowded = tuple[Train, ...](), -1
    if problem.kind in (Kind.STATION_FULL, Kind.TOO_LONG):
        stays, layout = (
            project.trains_on(problem.line_id),
            analysis.lines[problem.line_id].traffic.layout,
        )
        crowded = int(layout.positions_m.searchsorted(problem.position_m))
    others = {
        t.id: t
        for t in (*stays, *map(project.train, problem.train_ids))
        if t.id != timed_train.train.id
    }
    (other_id,) = set(problem.train_ids) - {timed_train.train.id}
    had = _faults(timed_train.pattern)
    minutes, lost_s, waited_s = 1, 0, list[float]()
    for _ in range(_ATTEMPTS):
        train = held(timed_train, index, minutes * MINUTE, lost_s)
        trial = analyser.analyse(replace(project, trains=(train, *others.values())))
        pattern, result = trial.timed_trains[train.id].pattern, trial.lines[problem.line_id]
        if new := _faults(pattern) - had:
            shortfalls = pattern.schedule.booked_times.shortfalls
            if Kind.TIME_TOO_SHORT not in new:
                return None
            # The added stop takes time that later pins did not allow for.
            lost_s += MINUTE * math.ceil(max(s.needed_s - s.given_s for s in shortfalls) / MINUTE)
            minutes += any(shortfall.last == index for shortfall in shortfalls)
            continue
        other, left = result.traffic.row_of[other_id], result.every_conflict
        comes_second, comes_first = left["later"] == 0, left["earlier"] == 0
        # It is no cure to find the same station full of other trains.
        there = np.isin(left["kind"], (STATION_FULL, TOO_LONG)) & (left["place"] == crowded)
        waits_s = [
            *left["overlap_s"][comes_second & (there | (left["earlier"] == other))],
            *left["lead_s"][comes_first & (there | (left["later"] == other))],
        ]
        if not waits_s:
            return Remedy(train, journey.stations[index].name, minutes)
        if waits_s == waited_s:  # they are in each other's way before this station already
            return None
        minutes, waited_s = minutes + math.ceil(max(waits_s) / MINUTE), waits_s
    return None
