"""Work, braking and the wire along a whole journey, stops included, vehicle by vehicle."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.energy.rim import RimWork, rim_work
from zuglauf.core.energy.steam import work_shares, working_shares
from zuglauf.core.running.run import DynamicRun, Leg, MassModel, Stage, track_under
from zuglauf.core.running.wires import SupplySpans, supply_spans
from zuglauf.core.support.arrays import Flags, Floats, Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.core.vehicles.efficiencies import recovers
from zuglauf.model.vehicles import Locomotive


class EngineFlow(NamedTuple):
    """One locomotive's or unit's part in each step of a journey."""

    locomotive: Locomotive
    aboard: Flags  # it is in the train
    work_j: Floats  # at the rim
    braking_j: Floats  # of its electric brake, at the rim, whether or not anything takes it


@dataclass(frozen=True, eq=False)
class Flows:
    """A journey in short steps, of which each dwell is one.

    `distances_m` and `times_s` are of the steps' ends, so they are longer by one than the rest.
    """

    distances_m: Floats
    times_s: Floats  # as booked, from the departure
    live: Flags  # under a live wire, as drawn
    neutral: Flags  # in a neutral section
    stops: Ints  # for a dwell, the index of its station in the journey; else -1
    work_j: Floats  # at the rim
    all_braking_j: Floats  # of every brake
    engines: tuple[EngineFlow, ...]  # the train's own units first, one by one

    @cached_property
    def durations_s(self) -> Floats:
        return np.diff(self.times_s)

    @property
    def braking_j(self) -> Floats:
        """The work of the electric brakes."""
        return sum((each.braking_j for each in self.engines), np.zeros(len(self.work_j)))


@derived
def flows_of(schedule: Schedule) -> Flows | None:
    """Those of a train as it is driven. None without a locomotive, or if it stalls."""
    if not schedule.runs or schedule.stall:
        return None
    journey, (arrivals_s, departures_s) = schedule.journey, schedule.times_s
    stops = journey.stops
    return flows_along(
        journey.directed,
        journey.legs,
        schedule.driven,
        supply=journey.itinerary.supply,
        booked_s=[arrivals_s[last] - departures_s[first] for first, last in pairwise(stops)],
        dwells=[(stop, departures_s[stop] - arrivals_s[stop]) for stop in stops[1:-1]],
    )


def flows_along(
    directed: DirectedLine,
    legs: Sequence[Leg],
    runs: Sequence[DynamicRun],
    mass_model: MassModel = MassModel.STRIP,
    *,
    supply: SupplySpans = (),
    booked_s: Sequence[float] = (),
    dwells: Sequence[tuple[int, float]] = (),
) -> Flows:
    """Those of a run for each leg. A leg whose time is not booked takes that of its run.

    `dwells` lie between the legs: a station's index, and how long the train stands there.
    `supply` is that by which the legs were cut into stages.
    """
    overhead = supply_spans(directed)
    edges_m = np.array([span[0] for span in overhead], float)
    pieces, stops, stages = list[RimWork](), list[Ints](), list[Stage]()
    for index, (leg, run) in enumerate(zip(legs, runs, strict=True)):
        if index and dwells:
            stop, dwell_s = dwells[index - 1]
            lasts_s, none = np.array([dwell_s if dwell_s > 0 else 0.0]), np.zeros(1)
            at_m = np.full(2, leg[0].start_m)
            pieces.append(RimWork(at_m, np.array([len(stages)]), lasts_s, none, none))
            stops.append(np.array([stop]))
        own = rim_work(track_under(directed, leg), leg, run, mass_model, edges_m)
        pieces.append(own._replace(stages=own.stages + len(stages)))
        stops.append(np.full(len(own.stages), -1))
        stages += leg
    distances_m = np.concatenate([pieces[0].distances_m[:1], *(e.distances_m[1:] for e in pieces)])
    _, *columns = zip(*pieces, strict=True)
    whole = RimWork(distances_m, *map(np.concatenate, columns))
    taken_s = [piece.durations_s for piece in pieces]
    for index, run in enumerate(runs):
        time_s = booked_s[index] if booked_s and booked_s[index] > 0 else run.duration_s
        place = 2 * index if dwells else index
        taken_s[place] = taken_s[place] * (time_s / taken_s[place].sum())
    middles_m = (distances_m[:-1] + distances_m[1:]) / 2
    return Flows(
        distances_m,
        np.r_[0, np.concatenate(taken_s).cumsum()],
        under(overhead, Supply.LIVE, middles_m),
        under(overhead, Supply.NEUTRAL, middles_m),
        np.concatenate(stops),
        whole.traction_j,
        whole.braking_j,
        _engine_flows(whole, stages, supply),
    )


def under(overhead: SupplySpans, supply: Supply, distances_m: Floats) -> Flags:
    """Which distances have this supply. Both ends of a span count."""
    edges_m = np.array([span[:2] for span in overhead if span[2] == supply], float).ravel()
    sides = edges_m.searchsorted(distances_m, "left"), edges_m.searchsorted(distances_m, "right")
    inside: Flags = (sides[0] % 2 == 1) | (sides[1] % 2 == 1)
    return inside


def _engine_flows(
    whole: RimWork, stages: Sequence[Stage], supply: SupplySpans
) -> tuple[EngineFlow, ...]:
    # For each vehicle and stage: its share of the work, and that of its motors which work.
    shares: dict[tuple[str, int], tuple[Locomotive, Floats]] = {}
    for index, (start_m, end_m, makeup) in enumerate(stages):
        here = next((s for a, b, s in supply if a <= (start_m + end_m) / 2 < b), Supply.LIVE)
        ids, working = [e.id for e in makeup.engines.locomotives], working_shares(makeup.engines)
        for place, (locomotive, share) in enumerate(work_shares(makeup, here)):
            key = locomotive.id, ids[:place].count(locomotive.id)
            _, own = shares.setdefault(key, (locomotive, np.zeros((2, len(stages)))))
            own[:, index] = share, working[place]
    team = [(locomotive, own[0, whole.stages]) for locomotive, own in shares.values()]
    most_j = [_most_braking_j(each, whole) * own[1, whole.stages] for each, own in shares.values()]
    # Electric brakes come first, and each is used to the same share of what it can do.
    together_j = np.sum(most_j, axis=0)
    used = np.minimum(whole.braking_j, together_j) / np.where(together_j > 0, together_j, 1)
    return tuple(
        EngineFlow(locomotive, share > 0, share * whole.traction_j, used * own_j)
        for (locomotive, share), own_j in zip(team, most_j, strict=True)
    )


def _most_braking_j(locomotive: Locomotive, whole: RimWork) -> Floats:
    most_j = np.full(len(whole.stages), math.inf if recovers(locomotive) else 0.0)
    if (force_n := locomotive.drive.electric_brake_n) is not None:
        most_j = np.minimum(most_j, force_n * np.diff(whole.distances_m))
    if (power_w := locomotive.drive.electric_brake_w) is not None:
        most_j = np.minimum(most_j, power_w * whole.durations_s)
    return most_j
