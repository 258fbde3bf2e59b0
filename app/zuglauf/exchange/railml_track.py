"""A run of railML 2 tracks as a line: gradients, radii, speeds, stations, tunnels and bridges."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH
from zuglauf.exchange.markup import Tag
from zuglauf.exchange.railml_topology import Piece, by_id, ocp_names, ocps_of
from zuglauf.exchange.survey import (
    STRAIGHT_FROM_M,
    check_gradient,
    check_limit,
    curve_formula_for,
    profile_from_gradients,
    signed_curve,
    stretches,
)
from zuglauf.exchange.timetables import some_of
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.checks import printable_name
from zuglauf.model.edit_line import paint, stations_with_ends
from zuglauf.model.line import Band, Line, SpeedLimit, Station, StationKind, Stretch, Tunnel

_KINDS = {
    "stoppingPoint": StationKind.HALT,
    "blockPost": StationKind.BLOCK_POST,
    "blockSignal": StationKind.BLOCK_POST,
}
_NO_LIMIT_KMH = 999
_LEAST_JUMP_M = 1.5  # files round `pos` and `absPos` to the metre, each on its own

Changes = list[tuple[float, float | None]]  # each value holds from its position upwards


def read_run(name: str, run: Sequence[Piece], root: Tag, notes: list[str]) -> Line:
    end_m = run[-1].end_m
    slopes = _either_way(run, "gradientChange")
    gradients = [(m, sign * tag.checked("slope", check_gradient)) for m, sign, tag in slopes]
    radii = [(m, _radius(tag, sign)) for m, sign, tag in _either_way(run, "radiusChange")]
    forward, reverse = _limits(run, root, notes)
    alike = forward == reverse or not (forward and reverse)
    if not gradients:
        notes.append(tr("The file has no gradients, so the line is level."))
    stations, chainage = _stations(run, root, notes), _chainage(run)
    with at_place(run[0].track):
        curves = stretches(radii, end_m, signed_curve)
        line = Line(
            name,
            profile_from_gradients(gradients, 0, end_m),
            stations_with_ends(stations, 0, end_m),
            curves=curves,
            limits=(forward or reverse) if alike else (),
            forward_limits=() if alike else forward,
            reverse_limits=() if alike else reverse,
            chainage=chainage,
            curve_formula=curve_formula_for(curves, notes),
        )
    # Any name, as the schema spells a bridge "brigde" and some programs do not.
    for path, band, make in (("tunnels", Band.TUNNELS, Tunnel), ("bridges", Band.BRIDGES, Stretch)):
        for at_m, tag in _placed(run, f"trackElements/{path}/*"):
            if (until_m := min(at_m + tag.number("length", 0), end_m)) > at_m:
                line = paint(line, band, make(at_m, until_m))
            else:
                notes.append(tr("{what} was left out.", what=tag))
    if any(_placed(run, "ocsElements/*/*[@pos]")) or any(_placed(run, "*/connections/*")):
        notes.append(tr("Signals, switches and the other tracks were left out."))
    return line


def _placed(run: Sequence[Piece], path: str) -> list[tuple[float, Tag]]:
    found = ((piece.position_m(tag), tag) for piece in run for tag in piece.track.find(path))
    return sorted(found, key=lambda each: each[0])


def _downwards(placed: list[tuple[float, Tag]]) -> Iterator[tuple[float, Tag]]:
    """A change for the way down holds towards the beginning, as far as the next one."""
    return zip([0.0, *(at_m for at_m, _ in placed)], (tag for _, tag in placed), strict=False)


def _either_way(run: Sequence[Piece], kind: str) -> Iterator[tuple[float, int, Tag]]:
    """From where each holds, and the sign that its value has on the way up."""
    for piece in run:
        placed = _placed([piece], f"trackElements/{kind}s/{kind}")
        if up := [(at_m, 1, tag) for at_m, tag in placed if tag.get("dir") != "down"]:
            yield from up
        else:
            yield from ((max(at_m, piece.start_m), -1, tag) for at_m, tag in _downwards(placed))


def _radius(tag: Tag, sign: int) -> float | None:
    if not 0 < abs(tag.number("radius")) < STRAIGHT_FROM_M:
        return None
    return tag.checked("radius", lambda radius_m: signed_curve(0, 1, radius_m), sign)


def _limits(
    run: Sequence[Piece], root: Tag, notes: list[str]
) -> tuple[tuple[SpeedLimit, ...], tuple[SpeedLimit, ...]]:
    """Up and down. Where several speed profiles lie side by side, the lowest holds."""
    profiles, groups = by_id(root, ".//speedProfile"), by_id(root, ".//infraAttributes")

    def speed(tag: Tag) -> float | None:
        # Before 2.2 the speeds stand, by train category, in the group that a change refers to.
        group = groups.get(tag.get("profileRef"))
        given = [tag, *(group.find("speeds/speed") if group else ())]
        limiting = (t for t in given if t.get("vMax") != "end" and t.number("vMax") < _NO_LIMIT_KMH)
        return min((each.checked("vMax", check_limit, KMH) for each in limiting), default=None)

    by_profile: dict[tuple[str, ...], list[tuple[float, Tag]]] = {}
    for at_m, tag in _placed(run, "trackElements/speedChanges/speedChange"):
        profile = tag.get("profileRef") if tag.get("profileRef") in profiles else ""
        key = (profile, tag.get("trainCategory"), tag.get("etcsTrainCategory"))
        by_profile.setdefault(key, []).append((at_m, tag))
    if len(by_profile) > 1:
        notes.append(tr("Of several speed profiles, the lowest limit was taken everywhere."))
    ups: list[Changes] = []
    downs: list[Changes] = []
    for placed in by_profile.values():
        up = [(at_m, speed(tag)) for at_m, tag in placed if tag.get("dir") != "down"]
        ups.append(up)
        if down := [each for each in placed if each[1].get("dir") == "down"]:
            downs.append([*((m, speed(tag)) for m, tag in _downwards(down)), (down[-1][0], None)])
        if any(tag.get("dir") not in ("up", "down") for _, tag in placed):
            downs.append(up)
    return _lowest(ups, run[-1].end_m), _lowest(downs, run[-1].end_m)


def _lowest(profiles: list[Changes], end_m: float) -> tuple[SpeedLimit, ...]:
    def at(position_m: float) -> float | None:
        passed = ((each, bisect_right(each, position_m, key=lambda c: c[0])) for each in profiles)
        speeds = (changes[count - 1][1] for changes, count in passed if count)
        return min(filter(None, speeds), default=None)

    positions_m = sorted({at_m for changes in profiles for at_m, _ in changes})
    return stretches([(at_m, at(at_m)) for at_m in positions_m], end_m, SpeedLimit)


def _stations(run: Sequence[Piece], root: Tag, notes: list[str]) -> list[Station]:
    """At a cross-section or an end of a track; failing those, at a stop post or a platform."""
    placed = _placed(run, "trackTopology/crossSections/*[@ocpRef]")
    for piece in run:
        for at_m, end in ((piece.start_m, piece.begin), (piece.end_m, piece.end)):
            placed += ((at_m, node) for node in end.find("*[@ocpRef]"))
    placed += _placed(run, "ocsElements/stopPosts/*[@ocpRef]")
    for at_m, edge in _placed(run, "trackElements/platformEdges/*[@ocpRef]"):
        placed.append((min(at_m + max(edge.number("length", 0), 0) / 2, run[-1].end_m), edge))
    ocps, stations, found = ocps_of(root), dict[float, Station](), dict[str, str]()
    for at_m, tag in placed:
        ocp = ocps.get(key := tag.get("ocpRef"))
        if key not in found:
            found[key] = ocp_names(ocp)[0] if ocp else printable_name(tag.get("name") or key)
            operation = ocp.first("propOperational") if ocp else None
            kind = _KINDS.get(operation.get("operationalType") if operation else "")
            stations.setdefault(at_m, Station(found[key], at_m, kind or StationKind.STATION))
    taken = {station.name for station in stations.values()}
    names = (*found.values(), *(ocp_names(ocp)[0] for ocp in ocps.values()))
    if lost := some_of(name for name in names if name not in taken):
        notes.append(
            tr("Stations with no place of their own on it were left out: {names}.", names=lost)
        )
    return list(stations.values())


def _chainage(run: Sequence[Piece]) -> Chainage:
    first = run[0]
    origin_m = first.begin.number("absPos", first.begin.number("pos", 0))
    changes = _placed(run, "trackTopology/mileageChanges/mileageChange")
    changes = [(at_m, tag) for at_m, tag in changes if 0 < at_m < run[-1].end_m]
    if changes and changes[0][0] < first.end_m:
        ahead_m = changes[0][1].number("absPosIn", origin_m)
    else:
        ahead_m = first.end.number("absPos", origin_m)
    with at_place(first.begin):
        chainage = Chainage(origin_m, descending=ahead_m < origin_m)
    joints = [(each.start_m, each.begin) for each in run[1:] if each.begin.get("absPos")]
    for at_m, tag in sorted(dict(joints + changes).items()):
        posted_m = tag.number("absPos")
        if abs(posted_m - chainage.at(at_m)) >= _LEAST_JUMP_M:
            with at_place(tag):
                chainage = replace(chainage, jumps=(*chainage.jumps, Jump(at_m, posted_m)))
    return chainage
