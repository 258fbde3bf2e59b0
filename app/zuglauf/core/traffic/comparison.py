"""The figures by which the working of a line is compared with that of its variants."""

import math
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from zuglauf.core.traffic.capacity import SectionLoad, bottleneck, section_loads
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.station import StationKind


class JourneyTime(NamedTuple):
    """The mean times of a category's trains over the longest run that they make one way."""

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


def operation_of(traffic: Traffic, timed_trains: Sequence[TimedTrain]) -> Operation:
    stations = traffic.layout.line.stations
    loads = section_loads(traffic) if timed_trains else []
    alike: dict[tuple[str, bool], list[TimedTrain]] = {}
    for each in timed_trains:
        key = each.train.category_id, each.schedule.journey.directed.reverse
        alike.setdefault(key, []).append(each)
    return Operation(
        {kind: sum(each.kind == kind for each in stations) for kind in StationKind},
        sum(each.kind == StationKind.STATION and len(each.tracks) > 1 for each in stations[1:-1]),
        len(timed_trains),
        bottleneck(loads) if loads else None,
        max((max(each.hourly) for each in loads), default=None),
        {key: _journey_time(trains) for key, trains in alike.items()},
    )


def _journey_time(trains: Sequence[TimedTrain]) -> JourneyTime:
    def ends(timed_train: TimedTrain) -> tuple[str, str]:
        stations = timed_train.schedule.journey.stations
        return stations[0].name, stations[-1].name

    longest = ends(max(trains, key=lambda each: sum(each.schedule.journey.lengths_m)))
    trains = [each for each in trains if ends(each) == longest]
    shortest_s = [
        sum(each.schedule.least_s) if each.train.locomotive_id else None for each in trains
    ]
    return JourneyTime(
        longest, len(trains), _mean([each.duration_s for each in trains]), _mean(shortest_s)
    )


def _mean(times_s: Sequence[float | None]) -> float | None:
    known_s = [each for each in times_s if each is not None and math.isfinite(each)]
    return fmean(known_s) if len(known_s) == len(times_s) else None
