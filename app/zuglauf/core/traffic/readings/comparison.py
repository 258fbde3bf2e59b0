"""The figures by which the working of a line is compared with that of its variants."""

import math
from collections.abc import Sequence
from datetime import date
from statistics import fmean
from typing import NamedTuple

from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.readings.capacity import SectionLoad, all_loads, bottleneck
from zuglauf.model.network.course import Portion
from zuglauf.model.station import StationKind


class JourneyTime(NamedTuple):
    """The mean times of a category's trains over the longest run that they make on it one way."""

    ends: tuple[str, str]
    trains: int
    booked_s: float | None  # with stops; None if one of them never arrives
    shortest_s: float | None  # without; None also if one has no locomotive


class Operation(NamedTuple):
    """What a line has for its traffic, and how its own trains fare on it."""

    places: dict[StationKind, int]
    loops: int  # stations between the ends with more than one track
    trains: int
    bottleneck: SectionLoad | None  # None without traffic
    peak_hour_share: float | None
    journeys: dict[tuple[str, bool], JourneyTime]  # by category, and whether in reverse


def operation_of(
    traffic: Traffic, timed_trains: Sequence[TimedTrain], on: date | None = None
) -> Operation:
    """From a line's traffic and the train of each row. Each counts with its part on the line.

    `on` is the date that the traffic was worked out for, if any.
    """
    stations = traffic.layout.line.stations
    loads = all_loads(traffic, on.weekday() if on else None) if timed_trains else []
    alike: dict[tuple[str, bool], list[tuple[TimedTrain, Portion]]] = {}
    rows = [
        row
        for row, each in enumerate(timed_trains)
        if on is None or each.starts_on(traffic.dates[row], on)
    ]
    for row, each in ((row, timed_trains[row]) for row in rows):
        if not (portion := traffic.portion(row)).touches_only:
            alike.setdefault((each.train.category_id, portion.reverse), []).append((each, portion))
    return Operation(
        {kind: sum(each.kind == kind for each in stations) for kind in StationKind},
        sum(each.kind == StationKind.STATION and len(each.tracks) > 1 for each in stations[1:-1]),
        int((traffic.runs_along & traffic.is_first_row)[rows].sum()),
        bottleneck(loads) if loads else None,
        max((max(each.hourly) for each in loads), default=None),
        {key: _journey_time(trains) for key, trains in alike.items()},
    )


def _journey_time(runs: Sequence[tuple[TimedTrain, Portion]]) -> JourneyTime:
    def ends(timed_train: TimedTrain, portion: Portion) -> tuple[str, str]:
        stations = timed_train.schedule.journey.stations
        return stations[portion.first].name, stations[portion.last].name

    def length_m(run: tuple[TimedTrain, Portion]) -> float:
        return sum(run[0].schedule.journey.lengths_m[run[1].first : run[1].last])

    longest, booked_s, shortest_s = ends(*max(runs, key=length_m)), [], []
    for each, (first, last, *_) in (run for run in runs if ends(*run) == longest):
        times = each.schedule.booked_times
        leaves_s, arrives_s = times.departures_s[first], times.arrivals_s[last]
        booked_s.append(None if leaves_s is None or arrives_s is None else arrives_s - leaves_s)
        least_s = each.schedule.least_s[first:last]
        shortest_s.append(sum(least_s) if each.train.locomotive_id else None)
    return JourneyTime(longest, len(booked_s), _mean(booked_s), _mean(shortest_s))


def _mean(times_s: Sequence[float | None]) -> float | None:
    known_s = [each for each in times_s if each is not None and math.isfinite(each)]
    return fmean(known_s) if len(known_s) == len(times_s) else None
