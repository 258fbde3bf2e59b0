"""Linear timetables of FPLedit and jTrainGraph: the line, and what of the file is left out."""

import re
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KM
from zuglauf.exchange.formats.fpl.speeds import with_limits
from zuglauf.exchange.formats.fpl.trains import read_trains
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.posts import Count, chainage_of
from zuglauf.exchange.merging.survey import spans
from zuglauf.exchange.syntax.markup import Tag, unknown_children
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.tables.line.columns import STATION_KINDS
from zuglauf.model.checks import check_position, printable_name
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.station import Station, StationKind, StationTrack, numbered_tracks

_CHILDREN = {
    "stations": "sta",
    "sta": "track",
    "trains": "ti ta",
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
    if root.number("version", 0) >= 100 or root.first("trains/tr"):
        raise ZuglaufError(
            tr("This is a network timetable. Export one line of it as a linear timetable.")
        )
    imported, tags = Imported(), list(root.find("stations/sta"))
    counts, end_m = _counts(tags)
    positions_m = [*(count.position_m for count in counts), end_m]
    placed = list(zip(positions_m, tags, strict=True))
    doubled = spans([(at_m, tag.number("tr", 1) > 1) for at_m, tag in placed], end_m)
    line = Line(
        printable_name(root.get("name") or fallback_name),
        (GradientPoint(0, 0), GradientPoint(end_m, 0)),
        tuple(_station(tag, at_m) for at_m, tag in placed),
        double_track=tuple(Stretch(start, end) for start, end, double in doubled if double),
        chainage=chainage_of(counts, end_m, imported.notes),
    )
    imported.notes.append(Loss(tr("The file has no gradients, so the line is level.")))
    placed += _points(root, counts, end_m, imported.notes)
    imported.lines.append(with_limits(line, placed, imported.notes))
    imported.trains = read_trains(root, line, imported.notes)
    _note_left_out(root, tags, imported.notes)
    return imported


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
    root: Tag, counts: list[Count], end_m: float, notes: list[str]
) -> list[tuple[float, Tag]]:
    """Those between the stations at which the speed changes, with their positions."""
    placed, ends_m = [], [*(count.position_m for count in counts[1:]), end_m]
    for point in (each for each in root.find("bfpl_attrs//p") if each.get("fpl-vmax")):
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


def _note_left_out(root: Tag, tags: list[Tag], notes: list[str]) -> None:
    marked = (*tags, *root.find("bfpl_attrs//p"))
    unread = list(unknown_children(root, {**_CHILDREN, root.name: _SECTIONS}))
    keys = (key for element in root.element.iter() for key in element.attrib)
    unread += (key[:40] for key in keys if _UNKNOWN_KEY.match(key))
    for sentence, names in (
        (_STEEP, [tag.get("name") or "?" for tag in marked if tag.get("fpl-wl") not in ("", "0")]),
        (_MANY_TRACKS, [tag.get("name") for tag in tags[:-1] if tag.number("tr", 1) > 2]),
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
    if root.first("transitions/*") or root.first("trains/*/t/shMove"):
        notes.append(tr("Shunting moves and the links between trains were left out."))
