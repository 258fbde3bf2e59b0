"""Where a train finds no track for itself, whatever other trains do."""

import math
from collections.abc import Iterator
from functools import partial

from zuglauf.common.i18n import mark, tr
from zuglauf.core.running.access.track_words import bar_text
from zuglauf.core.running.access.usable_tracks import Bar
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
    yield from _unusable(journey)
    for index, room_m in journey.plan.loops if journey.makeups else ():
        length_m = max(each.length_m for each in journey.makeups[max(index - 1, 0) : index + 1])
        if length_m > room_m + 1e-6:
            station = journey.stations[index]
            cause = partial(_describe_length, journey.directed.line, station, length_m, room_m)
            yield Finding(
                Kind.TOO_LONG, Severity.ERROR, station.position_m, index, cause, length_m - room_m
            )


def _unusable(journey: Journey) -> Iterator[Finding]:
    for station_id, access in journey.itinerary.access.items():
        if (index := journey.station_index.get(station_id)) is None:
            continue
        station, call = journey.stations[index], journey.calls[index]
        usable = access.stopping if call.stop else access.passing
        bars = {track.name: bar for track, bar in zip(station.tracks, usable.bars, strict=True)}
        if usable.is_none:
            cause = partial(_describe_none, station, for_platform=Bar.PLATFORM in usable.bars)
        elif call.track is not None and (bar := bars.get(call.track)):
            cause = partial(_describe_booking, station, call.track, bar)
        else:
            continue
        about = "" if usable.is_none else call.track or ""
        yield Finding(
            Kind.UNUSABLE_TRACK, Severity.ERROR, station.position_m, index, cause, 0, about
        )


def _describe_none(station: Station, *, for_platform: bool) -> str:
    if for_platform:
        return tr(
            "stops at {station}, but can reach no track with a platform.", station=station.name
        )
    return tr("finds no track at {station} for its direction and line.", station=station.name)


def _describe_booking(station: Station, track: str, bar: Bar) -> str:
    return tr(
        "is booked on a track at {station} that it may not use. {reason}",
        station=station.name,
        reason=bar_text(bar, track),
    )


def _describe_length(line: Line, station: Station, length_m: float, room_m: float) -> str:
    length = line.measures.length.rounded(0)
    return tr(
        "is {length} long, but its track at {station} holds only {room}.",
        length=length.text(math.ceil(length_m)),
        station=station.name,
        room=length.text(room_m),
    )
