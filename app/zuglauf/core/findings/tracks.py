"""Where a train finds no track for itself, whatever other trains do."""

import math
from collections.abc import Iterator
from functools import partial

from zuglauf.common.i18n import mark, tr
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.model.line import Line
from zuglauf.model.station import Station


def track_findings(journey: Journey) -> Iterator[Finding]:
    for index, (station, call) in enumerate(zip(journey.stations, journey.calls, strict=True)):
        if call.track is not None and call.track not in (each.name for each in station.tracks):
            cause = partial(
                tr,
                mark("is booked on track {track}, which {station} does not have."),
                track=call.track,
                station=station.name,
            )
            yield Finding(
                Kind.UNKNOWN_TRACK, Severity.ERROR, station.position_m, index, cause, 0, call.track
            )
    for index, room_m in journey.plan.loops if journey.makeups else ():
        length_m = max(each.length_m for each in journey.makeups[max(index - 1, 0) : index + 1])
        if length_m > room_m + 1e-6:
            station = journey.stations[index]
            cause = partial(_describe_length, journey.directed.line, station, length_m, room_m)
            yield Finding(
                Kind.TOO_LONG, Severity.ERROR, station.position_m, index, cause, length_m - room_m
            )


def _describe_length(line: Line, station: Station, length_m: float, room_m: float) -> str:
    length = line.measures.length.rounded(0)
    return tr(
        "is {length} long, but its track at {station} holds only {room}.",
        length=length.text(math.ceil(length_m)),
        station=station.name,
        room=length.text(room_m),
    )
