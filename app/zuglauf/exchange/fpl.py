"""Linear timetables of FPLedit and jTrainGraph: stations, and trains with their times pinned."""

from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import KM, KMH
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.limits import parse_figure
from zuglauf.exchange.line_table import STATION_KINDS
from zuglauf.exchange.markup import Tag
from zuglauf.exchange.survey import check_limit, spans, stretches
from zuglauf.exchange.timetables import ListedCall, ListedTrain, some_of
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.checks import check_position, printable_name
from zuglauf.model.line import (
    GradientPoint,
    Line,
    SpeedLimit,
    Station,
    StationKind,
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
    tags = list(root.find("stations/sta"))
    line = _line(printable_name(root.get("name") or fallback_name), tags)
    imported.lines.append(replace(line, limits=_limits(root, tags, line, imported.notes)))
    imported.notes.append(tr("The file has no gradients, so the line is level."))
    lost = []
    for tag in (each for each in root.find("trains/*") if each.name in ("ti", "ta")):
        if train := _train(tag, line):
            imported.trains.append(train)
        else:
            lost.append(tag.get("name") or "?")
    if lost:
        note = tr("Trains without two times or a day were left out: {names}.", names=some_of(lost))
        imported.notes.append(note)
    if any(tag.get("fpl-tfz") or tag.get("fpl-last") for tag in root.find("trains/*")):
        imported.notes.append(
            tr("The rolling stock was left out, so the trains have no locomotives.")
        )
    if any(tag.get("dTi") or tag.get("dTa") for tag in tags):
        imported.notes.append(tr("The stations' default tracks were left out."))
    if root.first("transitions/*") or root.first("trains/*/t/shMove"):
        imported.notes.append(tr("Shunting moves and the links between trains were left out."))
    return imported


def _line(name: str, tags: list[Tag]) -> Line:
    """A station may have one chainage towards the station before it and another onwards."""
    if len(tags) < 2:
        raise ZuglaufError(tr("A line needs at least two stations."))
    sides_m = [(_chainage_m(tag, "kml"), _chainage_m(tag, "kmr")) for tag in tags]
    sense = -1 if sides_m[1][0] < sides_m[0][1] else 1
    positions_m = [0.0]
    for tag, (before, here) in zip(tags[1:], pairwise(sides_m), strict=True):
        if (run_m := sense * (here[0] - before[1])) <= 0:
            raise tag.error(tr("The chainage must rise throughout, or fall."))
        positions_m.append(round(positions_m[-1] + run_m, 6))
    end_m, placed = positions_m[-1], list(zip(positions_m, tags, strict=True))
    doubled = spans([(at_m, tag.number("tr", 1) > 1) for at_m, tag in placed], end_m)
    jumps = (
        Jump(at_m, ahead)
        for at_m, (back, ahead) in zip(positions_m[1:-1], sides_m[1:-1], strict=True)
        if back != ahead
    )
    return Line(
        name,
        (GradientPoint(0, 0), GradientPoint(end_m, 0)),
        tuple(_station(tag, at_m) for at_m, tag in placed),
        double_track=tuple(Stretch(start, end) for start, end, double in doubled if double),
        chainage=Chainage(sides_m[0][1], sense < 0, tuple(jumps)),
    )


def _chainage_m(tag: Tag, side: str) -> float:
    return tag.checked("km" if tag.get("km") and not tag.get(side) else side, check_position, KM)


def _station(tag: Tag, at_m: float) -> Station:
    names = dict.fromkeys(printable_name(track.get("name")) for track in tag.find("track"))
    kind = STATION_KINDS.get(tag.get("fpl-tp").lower(), StationKind.STATION)
    with at_place(tag):
        tracks = tuple(map(StationTrack, names)) or numbered_tracks(2)
        return Station(tag.get("name"), at_m, kind, tracks)


def _limits(root: Tag, tags: list[Tag], line: Line, notes: list[str]) -> tuple[SpeedLimit, ...]:
    """Those at the stations, and at the points between them. FPLedit takes any text for one."""
    placed = [(station.position_m, tag) for station, tag in zip(line.stations, tags, strict=True)]
    for point in root.find("bfpl_attrs//p"):
        chainage_m = _chainage_m(point, "kmr")
        with at_place(point):
            placed.append((max(line.chainage.position_of(chainage_m), 0), point))
    speeds = []
    for at_m, tag in sorted(placed, key=lambda each: each[0]):
        if not (text := tag.get("fpl-vmax")):
            continue
        try:
            check_limit(speed_ms := parse_figure(text.removesuffix("km/h")) * KMH)
        except ZuglaufError:
            what = f"{tag}: fpl-vmax “{text[:40]}”"
            notes.append(tr("{what} was left out.", what=what))
        else:
            speeds.append((at_m, speed_ms))
    return stretches(speeds, line.end_m, SpeedLimit)


def _train(tag: Tag, line: Line) -> ListedTrain | None:
    """None if it has no two timed stations, or runs on no day."""
    entries = list(tag.find("t"))
    if entries and len(entries) != len(line.stations):
        raise tag.error(tr("{count} values were expected here.", count=len(line.stations)))
    days = tag.weekdays("d") if tag.get("d") else EVERY_DAY
    calls = list(map(_call, entries, line.stations))
    timed = [index for index, call in enumerate(calls) if call.is_timed]
    if len(timed) < 2 or not days:
        return None
    calls = calls[timed[0] : timed[-1] + 1]
    # The return direction lists its times in the order of the stations too.
    calls = calls[::-1] if tag.name == "ta" else calls
    return ListedTrain(printable_name(tag.get("name")), str(tag), calls, days=days)


def _call(entry: Tag, station: Station) -> ListedCall:
    """A departure alone is a passing time."""
    with at_place(entry):
        arrival_s, departure_s = (parse_time(entry.get(k)) if entry.get(k) else None for k in "ad")
    return ListedCall(
        (station.name,),
        str(entry),
        arrival_s,
        departure_s,
        stop=arrival_s is not None,
        track=entry.get("at") or entry.get("dt") or None,
        station_id=station.id,
    )
