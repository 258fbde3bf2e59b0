"""What can be said of a train that has times but no locomotive."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby, pairwise

import numpy as np

from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import format_minutes, format_minutes_up
from zuglauf.common.units import KMH
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.timetable.schedule import Schedule

_FASTEST_MS = 600 * KMH  # of any train, where the line sets no limit


def engineless_findings(schedule: Schedule, tolerance_s: float) -> Iterator[Finding]:
    if not schedule.journey.as_timed.makeups:
        yield from _faster_than_allowed(schedule.journey, tolerance_s)
        yield from _untimed(schedule)
    elif schedule.worksheet and not (schedule.runs or all(schedule.journey.by_tables)):
        yield from _untimed(schedule)  # a reference engine times it only on tabular lines


def _faster_than_allowed(journey: Journey, tolerance_s: float) -> Iterator[Finding]:
    """Times that no engine could keep, even running at the line's limits all the way."""
    start_m, end_m = journey.places_m[0], journey.places_m[-1]
    edges_m, limits_ms = journey.directed.limit.between(start_m, end_m)
    edges_m = np.r_[start_m, edges_m, end_m]
    taken_s = np.r_[0, np.cumsum(np.diff(edges_m) / np.minimum(limits_ms, _FASTEST_MS))]
    soonest_s = np.interp(journey.distances_m, edges_m, taken_s).tolist()
    pinned = [(index, call.pins) for index, call in enumerate(journey.calls) if call.pins]
    for (first, left), (last, due) in pairwise(pinned):
        given_s, needed_s = due[0] - left[-1], soonest_s[last] - soonest_s[first]
        if 0 <= given_s < needed_s - 1e-6:
            cause = partial(
                tr,
                mark(
                    "has {given} min from {first} to {last}, "
                    "but the line's speed limits alone need {needed} min."
                ),
                first=journey.stations[first].name,
                last=journey.stations[last].name,
                given=format_minutes(given_s),
                needed=format_minutes_up(needed_s),
            )
            severity = Severity.ERROR if needed_s - given_s > tolerance_s else Severity.WARNING
            position_m = journey.stations[last].position_m
            yield Finding(
                Kind.TIME_TOO_SHORT,
                severity,
                position_m,
                last,
                cause,
                needed_s - given_s,
                "limits",
                first,
            )


def _untimed(schedule: Schedule) -> Iterator[Finding]:
    """Stretches without times. There it holds no track, and “no conflict” would say nothing."""
    journey, booked_times = schedule.journey, schedule.booked_times
    gaps = zip(booked_times.departures_s, booked_times.arrivals_s[1:], strict=False)
    for untimed, run in groupby(enumerate(gaps), lambda gap: None in gap[1]):
        if untimed:
            indices = [index for index, _ in run]
            first, last = journey.stations[indices[0]], journey.stations[indices[-1] + 1]
            cause = partial(
                tr,
                mark(
                    "has no locomotive and no times from {first} to {last}, "
                    "so conflicts there are not found."
                ),
                first=first.name,
                last=last.name,
            )
            yield Finding(
                Kind.UNCHECKED,
                Severity.WARNING,
                first.position_m,
                indices[0] + 1,
                cause,
                abs(last.position_m - first.position_m),
            )
