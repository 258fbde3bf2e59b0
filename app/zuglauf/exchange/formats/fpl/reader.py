"""Timetables of FPLedit and jTrainGraph: the lines, and what of the file is left out."""

import re
from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KM
from zuglauf.exchange.formats.fpl.routes import Route, is_network, plan_of, routes_of
from zuglauf.exchange.formats.fpl.speeds import with_limits
from zuglauf.exchange.formats.fpl.trains import read_trains
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.network.meetings import Meeting
from zuglauf.exchange.merging.posts import Count, chainage_of
from zuglauf.exchange.merging.survey import spans
from zuglauf.exchange.syntax.markup import Tag, unknown_children
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.tables.line.columns import STATION_KINDS
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.station import Station, StationKind, StationTrack, numbered_tracks
from zuglauf.model.support.checks import check_position, free_name, new_id, printable_name

_CHILDREN = {
    "stations": "sta",
    "sta": "track",
    "trains": "ti ta tr",
    "tr": "t tl",
    "ti": "t tl",
    "ta": "t tl",
    "t": "shMove",
    "bfpl_attrs": "p points css",
    "points": "p",
}
_SECTIONS = "stations trains transitions vehicles bfpl_attrs afpl_attrs kfpl_attrs"
_UNKNOWN_KEY = re.compile("fpl-(?!(id|rt|pos|cd|tp|rq|wl|vmax|dir|tfz|mbr|last|tr|zlm)$)")
_STEEP = mark("The marks for steep gradients were left out: {names}.")
_MANY_TRACKS = mark("More than two tracks were taken as double track, from: {names}.")
_OTHER_KINDS = mark("Places of these kinds were taken as stations: {names}.")
_STOCK = mark("The rolling stock was left out, so the trains have no locomotives.")


def read_fpl(root: Tag, fallback_name: str) -> Imported:
    imported, name = Imported(), root.get("name") or fallback_name
    imported.notes.append(Loss(tr("The file has no gradients, so the line is level.")))
    if is_network(root):
        routes = routes_of(root)
        stations = _read_network(root, routes, name, imported)
    else:
        routes = [Route(list(root.find("stations/sta")), list(root.find("bfpl_attrs//p")))]
        imported.lines.append(_line(name, routes[0], imported.notes))
        stations = list(zip(imported.lines[0].stations, routes[0].stations, strict=True))
    imported.trains = read_trains(root, stations, imported.notes)
    _note_left_out(root, routes, imported.notes)
    imported.notes[:] = dict.fromkeys(imported.notes)
    return imported


def _line(name: str, route: Route, notes: list[str]) -> Line:
    counts, end_m = _counts(route.stations)
    positions_m = [*(count.position_m for count in counts), end_m]
    placed = list(zip(positions_m, route.stations, strict=True))
    doubled = spans([(at_m, tag.number("tr", 1) > 1) for at_m, tag in placed], end_m)
    line = Line(
        printable_name(name),
        (GradientPoint(0, 0), GradientPoint(end_m, 0)),
        tuple(_station(tag, at_m) for at_m, tag in placed),
        double_track=tuple(Stretch(start, end) for start, end, double in doubled if double),
        chainage=chainage_of(counts, end_m, notes),
    )
    return with_limits(line, placed + _points(route.points, counts, end_m, notes), notes)


def _read_network(
    root: Tag, routes: list[Route], name: str, imported: Imported
) -> list[tuple[Station, Tag]]:
    """Add a line for each route, which meets the others at the stations that they share."""
    ids = {tag.get("fpl-id"): new_id() for tag in root.find("stations/sta")}
    whole = [route for route in routes if route.stations[1:]]
    if not whole:
        raise ZuglaufError(tr("A line needs at least two stations."))
    stations: dict[str, tuple[Station, Tag]] = {}
    meetings: dict[str, Meeting] = {}
    for route in whole:
        ends = " – ".join(route.stations[end].get("name") for end in (0, -1))
        own = free_name(
            printable_name(ends if whole[1:] else name), {e.name for e in imported.lines}
        )
        line = _line(own, route, imported.notes)
        for station, tag in zip(line.stations, route.stations, strict=True):
            key = tag.get("fpl-id")
            stations[key] = replace(station, id=ids[key]), tag
            meetings.setdefault(key, Meeting({})).stations[line.id] = ids[key]
        shared = tuple(stations[tag.get("fpl-id")][0] for tag in route.stations)
        imported.lines.append(replace(line, stations=shared))
    imported.meetings = [each for each in meetings.values() if len(each.stations) > 1]
    imported.plan = plan_of(root, imported.lines, ids)
    lone = (t for r in routes if r not in whole for t in (*r.stations, *r.points))
    if lost := some_of(str(t) for t in lone if t.get("fpl-id") not in stations or t.name == "p"):
        imported.notes.append(Loss(tr("{what} is not on the line, and was left out.", what=lost)))
    return list(stations.values())


def _chainage_m(tag: Tag, side: str) -> float:
    given = next((key for key in (side, "km", "kml", "kmr") if tag.get(key)), side)
    return tag.checked(given, check_position, KM)


def _counts(tags: list[Tag]) -> tuple[list[Count], float]:
    """From each station to the next, and the line's length.

    A station may have one chainage towards the station before it and another onwards.
    """
    if len(tags) < 2:
        raise ZuglaufError(tr("A line needs at least two stations."))
    counts, at_m = list[Count](), 0.0
    for tag, ahead in pairwise(tags):
        onward_m = _chainage_m(tag, "kmr")
        run_m = _chainage_m(ahead, "kml") - onward_m
        turns = bool(counts) and run_m * counts[-1].sense < 0
        # It can turn where it begins anew. Anywhere else a figure is mistyped.
        if not run_m or (turns and onward_m and onward_m == _chainage_m(tag, "kml")):
            raise ahead.error(tr("The chainage must rise throughout, or fall."))
        counts.append(Count(at_m, onward_m, 1 if run_m > 0 else -1))
        at_m = round(at_m + abs(run_m), 6)
    return counts, at_m


def _station(tag: Tag, at_m: float) -> Station:
    names = dict.fromkeys(printable_name(track.get("name")) for track in tag.find("track"))
    kind = STATION_KINDS.get(tag.get("fpl-tp").lower(), StationKind.STATION)
    with at_place(tag):
        tracks = tuple(map(StationTrack, names)) or numbered_tracks(2)
        return Station(tag.get("name"), at_m, kind, tracks)


def _points(
    points: list[Tag], counts: list[Count], end_m: float, notes: list[str]
) -> list[tuple[float, Tag]]:
    """Those between the stations at which the speed changes, with their positions."""
    placed, ends_m = [], [*(count.position_m for count in counts[1:]), end_m]
    for point in (each for each in points if each.get("fpl-vmax")):
        chainage_m, found_m = _chainage_m(point, "kmr"), set()
        for count, until_m in zip(counts, ends_m, strict=True):
            at_m = round(count.position_m + count.sense * (chainage_m - count.chainage_m), 6)
            found_m |= {at_m} if count.position_m <= at_m <= until_m else set()
        if not found_m:
            notes.append(Loss(tr("{what} is not on the line, and was left out.", what=point)))
            continue
        if len(found_m) > 1:
            note = tr("{what}: its chainage occurs twice; the first place was taken.", what=point)
            notes.append(Loss(note))
        placed.append((min(found_m), point))
    return placed


def _note_left_out(root: Tag, routes: list[Route], notes: list[str]) -> None:
    tags = [tag for route in routes for tag in route.stations]
    marked = (*tags, *(tag for route in routes for tag in route.points))
    onward = [tag for route in routes for tag in route.stations[:-1]]
    unread = list(unknown_children(root, {**_CHILDREN, root.name: _SECTIONS}))
    keys = (key for element in root.element.iter() for key in element.attrib)
    unread += (key[:40] for key in keys if _UNKNOWN_KEY.match(key))
    for sentence, names in (
        (_STEEP, [tag.get("name") or "?" for tag in marked if tag.get("fpl-wl") not in ("", "0")]),
        (_MANY_TRACKS, [tag.get("name") for tag in onward if tag.number("tr", 1) > 2]),
        (mark("These parts of the file were not read: {names}."), unread),
    ):
        if names:
            notes.append(Loss(tr(sentence, names=some_of(names))))
    stock = ("fpl-tfz", "fpl-last", "fpl-mbr")
    if root.first("vehicles/*") or any(t.get(key) for t in root.find("trains/*") for key in stock):
        notes.append(Loss(tr(_STOCK)))
    if kinds := [kind for tag in tags if (kind := tag.get("fpl-tp")).lower() not in STATION_KINDS]:
        notes.append(tr(_OTHER_KINDS, names=some_of(kinds)))
    if any(tag.get("dTi") or tag.get("dTa") for tag in tags):
        notes.append(tr("The stations' default tracks were left out."))
    if root.first("trains/*/t/shMove"):
        notes.append(tr("Shunting moves were left out."))
