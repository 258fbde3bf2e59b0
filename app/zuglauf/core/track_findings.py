"""Where a train finds no track for itself, whatever other trains do."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from zuglauf.common.i18n import mark, tr
from zuglauf.core.journey import Journey
from zuglauf.core.problems import Finding, Kind, Severity
from zuglauf.core.schedule import Schedule
from zuglauf.model.line import Line, Station


def track_findings(journey: Journey) -> Iterator[Finding]:
    for index, (station, call) in enumerate(zip(journey.stations, journey.calls, strict=True)):
        if call.track is not None and call.track not in (each.name for each in station.tracks):
            cause = partial(
                tr,
                mark("is booked on track {track}, which {station} does not have."),
                track=call.track,
                station=station.name,
            )
            yield Finding(Kind.UNKNOWN_TRACK, Severity.ERROR, station.position_m, index, cause)
    for index, room_m in journey.loops if journey.makeups else ():
        length_m = max(each.length_m for each in journey.makeups[max(index - 1, 0) : index + 1])
        if length_m > room_m + 1e-6:
            station = journey.stations[index]
            cause = partial(_describe_length, journey.route.line, station, length_m, room_m)
            yield Finding(Kind.TOO_LONG, Severity.ERROR, station.position_m, index, cause)


def untimed_findings(schedule: Schedule) -> Iterator[Finding]:
    """Where a train has no times it holds no track, so that “no conflict” would say nothing."""
    journey, booking = schedule.journey, schedule.booking
    if journey.as_timed.makeups:
        return
    gaps = zip(booking.departures_s, booking.arrivals_s[1:], strict=False)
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
            yield Finding(Kind.UNCHECKED, Severity.WARNING, first.position_m, indices[0] + 1, cause)


def _describe_length(line: Line, station: Station, length_m: float, room_m: float) -> str:
    length = line.measures.length.rounded(0)
    return tr(
        "is {length} long, but its track at {station} holds only {room}.",
        length=length.text(math.ceil(length_m)),
        station=station.name,
        room=length.text(room_m),
    )
