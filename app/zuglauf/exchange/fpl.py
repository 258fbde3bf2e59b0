"""Linear timetables of FPLedit and jTrainGraph: stations, and trains with their times pinned."""

import re
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_time
from zuglauf.common.units import KM, KMH
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.markup import Tag
from zuglauf.exchange.survey import spans, stretches
from zuglauf.exchange.timetables import ListedCall, ListedTrain
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.checks import printable_name
from zuglauf.model.line import (
    GradientPoint,
    Line,
    SpeedLimit,
    Station,
    StationTrack,
    Stretch,
    numbered_tracks,
)


def read_fpl(root: Tag, fallback_name: str) -> Imported:
    if root.number("version", 0) >= 100 or root.first("trains/tr"):
        raise ZuglaufError(
            tr("This is a network timetable. Export one line of it as a linear timetable.")
        )
    imported = Imported()
    line = _line(printable_name(root.get("name") or fallback_name), list(root.find("stations/sta")))
    imported.lines.append(line)
    imported.notes.append(tr("The file has no gradients, so the line is level."))
    for tag in (each for each in root.find("trains/*") if each.name in ("ti", "ta")):
        if train := _train(tag, line):
            imported.trains.append(train)
        else:
            imported.notes.append(tr("{what} was left out.", what=tag))
    if root.first("trains/*[@fpl-tfz]"):
        imported.notes.append(
            tr("The rolling stock was left out, so the trains have no locomotives.")
        )
    if root.first("transitions/*") or root.first("trains/*/t/shMove"):
        imported.notes.append(tr("Shunting moves and the links between trains were left out."))
    return imported


def _line(name: str, tags: list[Tag]) -> Line:
    """A station may have one chainage towards the station before it and another onwards."""
    if len(tags) < 2:
        raise ZuglaufError(tr("A line needs at least two stations."))
    sides_m = [
        [
            KM * tag.number("km" if tag.get("km") and not tag.get(key) else key)
            for key in ("kml", "kmr")
        ]
        for tag in tags
    ]
    sense = -1 if sides_m[1][0] < sides_m[0][1] else 1
    positions_m = [0.0]
    for tag, (before, here) in zip(tags[1:], pairwise(sides_m), strict=True):
        if (run_m := sense * (here[0] - before[1])) <= 0:
            raise tag.error(tr("The chainage must rise throughout, or fall."))
        positions_m.append(round(positions_m[-1] + run_m, 6))
    stations = []
    for tag, at_m in zip(tags, positions_m, strict=True):
        names = dict.fromkeys(printable_name(track.get("name")) for track in tag.find("track"))
        with at_place(tag):
            stations.append(
                Station(
                    tag.get("name"),
                    at_m,
                    tracks=tuple(map(StationTrack, names)) or numbered_tracks(2),
                )
            )
    end_m, placed = positions_m[-1], list(zip(positions_m, tags, strict=True))
    speeds = [
        (at_m, float(speed) * KMH)
        for at_m, tag in placed
        if re.fullmatch(r"[1-9]\d{0,2}", speed := tag.get("fpl-vmax"))
    ]
    doubled = spans([(at_m, tag.number("tr", 1) > 1) for at_m, tag in placed], end_m)
    jumps = (
        Jump(at_m, ahead)
        for at_m, (back, ahead) in zip(positions_m[1:-1], sides_m[1:-1], strict=True)
        if back != ahead
    )
    return Line(
        name,
        (GradientPoint(0, 0), GradientPoint(end_m, 0)),
        tuple(stations),
        limits=stretches(speeds, end_m, SpeedLimit),
        double_track=tuple(Stretch(start, end) for start, end, double in doubled if double),
        chainage=Chainage(sides_m[0][1], sense < 0, tuple(jumps)),
    )


def _train(tag: Tag, line: Line) -> ListedTrain | None:
    """None if it has no two timed stations, or runs on no day."""
    times = list(tag.find("t"))
    if len(times) != len(line.stations):
        raise tag.error(tr("{count} values were expected here.", count=len(line.stations)))
    if not re.fullmatch("[01]{7}", days := tag.get("d") or "1111111"):
        raise tag.error(tr("Days are seven digits, 0 or 1, from Monday on."))
    calls = []
    for entry, station in zip(times, line.stations, strict=True):
        if entry.get("a") or entry.get("d"):
            with at_place(entry):
                arrival_s, departure_s = (
                    parse_time(entry.get(key)) if entry.get(key) else None for key in "ad"
                )
            track = entry.get("at") or entry.get("dt") or None
            calls.append(
                ListedCall(
                    (station.name,),
                    str(entry),
                    arrival_s,
                    departure_s,
                    arrival_s is not None,
                    track=track,
                    station_id=station.id,
                )
            )
    if len(calls) < 2 or "1" not in days:
        return None
    # The return direction lists its times in the order of the stations too.
    calls = calls[::-1] if tag.name == "ta" else calls
    return ListedTrain(
        printable_name(tag.get("name")), str(tag), calls, days=int(days[::-1], 2), of_a_network=True
    )
