"""Lines as railML tracks, and their stations as operation control points."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import TypeVar
from xml.etree.ElementTree import Element

from zuglauf.common.units import KMH
from zuglauf.exchange.formats.railml.export.elements import Value, add, figure, group
from zuglauf.exchange.formats.railml.export.own import NO_LIMIT_KMH
from zuglauf.exchange.merging.details import line_details
from zuglauf.exchange.merging.network.links import links_of
from zuglauf.exchange.merging.survey import spans
from zuglauf.model.chainage import Chainage
from zuglauf.model.edits.alignment import starting_at_zero
from zuglauf.model.line import Line, SpeedLimit, Stretch
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind

_Stretch = TypeVar("_Stretch", bound=Stretch)
_TYPES = {
    StationKind.STATION: "station",
    StationKind.HALT: "stoppingPoint",
    StationKind.BLOCK_POST: "blockPost",
}


def add_infrastructure(root: Element, project: Project, lines: Sequence[Line]) -> dict[Node, str]:
    """Add a track for each line. Returns the ids of the stations."""
    whole = add(root, "infrastructure", id="infrastructure", name=project.name)
    tracks, groups, ocps = (
        add(whole, n) for n in ("tracks", "trackGroups", "operationControlPoints")
    )
    ids: dict[Node, str] = {}
    for nth, stored in enumerate(lines, 1):
        line, refs = starting_at_zero(stored), []
        for station in line.stations:
            if (node := project.network.node(line.id, station.id)) not in ids:
                ids[node] = f"ocp{len(ids) + 1}"
                _add_ocp(ocps, ids[node], station)
            refs.append(ids[node])
        # What the schema has a place for is not said twice.
        rest = replace(
            line,
            forward_limits=(),
            reverse_limits=(),
            bridges=(),
            speed_ms=None,
            chainage=Chainage(),
        )
        ends_m = (figure(m) for each in line.double_track for m in (each.start_m, each.end_m))
        track = add(
            tracks,
            "track",
            id=f"track{nth}",
            name=line.name,
            type="mainTrack",
            own_height=float(line.profile[0].elevation_m),
            own_doubleTrack=" ".join(ends_m),
            own_details=line_details(rest, links_of(project, stored)),
        )
        _fill_track(track, line, refs)
        add(add(groups, "line", id=f"line{nth}", name=line.name), "trackRef", ref=f"track{nth}")
    return ids


def _add_ocp(ocps: Element, key: str, station: Station) -> None:
    sidings = None if station.sidings is None else str(station.sidings).lower()
    ocp = add(
        ocps,
        "ocp",
        id=key,
        name=station.name,
        own_tracks=len(station.tracks),
        own_sidings=sidings,
        own_chargerWatts=station.charger_w,
    )
    add(ocp, "propOperational", operationalType=_TYPES[station.kind])
    if station.latitude is not None and station.longitude is not None:
        coord = f"{figure(station.latitude, 9)} {figure(station.longitude, 9)}"
        add(ocp, "geoCoord", coord=coord, epsgCode="urn:ogc:def:crs:EPSG::4326")


def _fill_track(track: Element, line: Line, ocp_ids: Sequence[str]) -> None:
    serials = count(1)

    def place(parent: Element, tag: str, at_m: float, **more: Value) -> Element:
        key = f"{track.get('id')}_{next(serials)}"
        return add(parent, tag, id=key, pos=float(at_m), absPos=line.chainage.at(at_m), **more)

    topology, elements = add(track, "trackTopology"), add(track, "trackElements")
    for tag, at_m in (("trackBegin", 0.0), ("trackEnd", line.end_m)):
        end = place(topology, tag, at_m)
        add(end, "openEnd", id=f"{end.get('id')}_end")
    sense = "falling" if line.chainage.descending else "raising"
    for jump in (each for each in line.chainage.jumps if 0 < each.position_m < line.end_m):
        behind_m = line.chainage.at(jump.position_m - 1e-9)
        kind = "missing" if line.chainage.sense * (jump.ahead_m - behind_m) > 0 else "overlapping"
        changes = group(topology, "mileageChanges")
        place(changes, "mileageChange", jump.position_m, absDir=sense, absPosIn=behind_m, type=kind)
    for station, key in zip(line.stations, ocp_ids, strict=True):
        place(group(topology, "crossSections"), "crossSection", station.position_m, ocpRef=key)
    for at_m, way, speed_kmh in sorted(_speed_changes(line)):
        place(group(elements, "speedChanges"), "speedChange", at_m, dir=way, vMax=speed_kmh)
    for nth, point in enumerate(line.profile[:-1]):
        slope = line.gradient_permille(nth)
        place(group(elements, "gradientChanges"), "gradientChange", point.position_m, slope=slope)
    radii = _steps(line.curves, lambda each: -each.radius_m if each.left_hand else each.radius_m)
    for at_m, _, radius_m in spans(radii, line.end_m) if line.curves else ():
        place(group(elements, "radiusChanges"), "radiusChange", at_m, radius=radius_m)
    # The schema spells a bridge so.
    for path, tag, stretches in (
        ("tunnels", "tunnel", line.tunnels),
        ("bridges", "brigde", line.bridges),
    ):
        for each in stretches:
            start_m, end_m = max(each.start_m, 0), min(each.end_m, line.end_m)
            if start_m < end_m:
                place(group(elements, path), tag, start_m, length=float(end_m - start_m))
    if line.electrified or line.wires_stated:
        for at_m, _, is_live in spans(_steps(line.electrified, lambda _: 1), line.end_m):
            changes, kind = (
                group(elements, "electrificationChanges"),
                "overhead" if is_live else "none",
            )
            place(changes, "electrificationChange", at_m, type=kind)


def _steps(
    stretches: Sequence[_Stretch], value: Callable[[_Stretch], float]
) -> list[tuple[float, float]]:
    """Where a value changes. It is nought between the stretches."""
    ends = (end for e in stretches for end in ((e.start_m, value(e)), (e.end_m, 0.0)))
    return [(0.0, 0.0), *((max(at_m, 0.0), held) for at_m, held in ends)]


def _speed_changes(line: Line) -> Iterator[tuple[float, str, float]]:
    """The lower of the limits for both directions and for one, or else the line speed."""
    if not (line.speed_ms or line.limits or line.forward_limits or line.reverse_limits):
        return
    for way, own in (("up", line.forward_limits), ("down", line.reverse_limits)):
        limits: tuple[SpeedLimit, ...] = line.limits + own
        changes = []
        for at_m in sorted({0.0, *(max(m, 0.0) for e in limits for m in (e.start_m, e.end_m))}):
            given = (each.speed_ms for each in limits if each.start_m <= at_m < each.end_m)
            changes.append((at_m, min(given, default=line.speed_ms or NO_LIMIT_KMH * KMH)))
        for start_m, end_m, speed_ms in spans(changes, line.end_m):
            yield start_m if way == "up" else end_m, way, speed_ms / KMH
