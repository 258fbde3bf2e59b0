"""A track of railML 2 as a line: gradients, radii, speeds, stations, tunnels and bridges."""

from collections.abc import Callable
from dataclasses import replace

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import KMH
from zuglauf.exchange.markup import Tag
from zuglauf.exchange.survey import (
    curve_formula_for,
    profile_from_gradients,
    signed_curve,
    stretches,
)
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


def ocp_names(ocp: Tag) -> tuple[str, ...]:
    """Every way in which an operation control point may be known."""
    names = [ocp.get(key) for key in ("name", "description", "code", "abbrevation")]
    names += (each.get("entry") for each in ocp.find("designator"))
    return tuple(dict.fromkeys(filter(None, [*names, ocp.get("id")]))) or ("?",)


def track_ends(track: Tag) -> tuple[Tag, Tag]:
    begin, end = (track.first(f"trackTopology/{name}") for name in ("trackBegin", "trackEnd"))
    if begin is None or end is None:
        raise track.error(tr("“{key}” is missing.", key="trackBegin / trackEnd"))
    return begin, end


def read_track(name: str, track: Tag, ocps: dict[str, Tag], notes: list[str]) -> Line:
    begin, end = track_ends(track)
    zero_m = begin.number("pos", 0)
    end_m = end.number("pos") - zero_m

    def changes(
        kind: str, value: Callable[[Tag], float | None], ways: tuple[str, ...]
    ) -> list[tuple[float, float | None]]:
        tags = (
            tag
            for tag in track.find(f"trackElements/{kind}s/{kind}")
            if (tag.get("dir") or "both") in ways
        )
        placed = [(min(max(tag.number("pos") - zero_m, 0), end_m), value(tag)) for tag in tags]
        return sorted(placed, key=lambda change: change[0])

    def both_ways(
        kind: str, value: Callable[[Tag], float | None]
    ) -> list[tuple[float, float | None]]:
        """A change for the way down holds towards the track's beginning, and has its sign turned."""
        down = changes(kind, value, ("down",))
        turned = [
            (at_m, each and -each)
            for at_m, (_, each) in zip([0, *(m for m, _ in down)], down, strict=False)
        ]
        return changes(kind, value, ("up", "both", "unknown", "none")) or turned

    def speed(tag: Tag) -> float | None:
        return (
            None
            if tag.get("vMax") == "end" or tag.number("vMax") >= _NO_LIMIT_KMH
            else tag.number("vMax") * KMH
        )

    gradients = [
        (at_m, slope or 0)
        for at_m, slope in both_ways("gradientChange", lambda tag: tag.number("slope"))
    ]
    radii = both_ways("radiusChange", lambda tag: tag.number("radius") or None)
    up, down = (
        changes("speedChange", speed, ("up", "both", "unknown")),
        changes("speedChange", speed, ("down",)),
    )
    down_from = [
        (at_m, each) for at_m, (_, each) in zip([0, *(m for m, _ in down)], down, strict=False)
    ]
    with at_place(track):
        curves = stretches(
            [(m, r if r and abs(r) < 1e6 else None) for m, r in radii], end_m, signed_curve
        )
        forward, reverse = (
            stretches(_lowest(up), end_m, SpeedLimit),
            stretches(_lowest(down_from), down[-1][0] if down else 0, SpeedLimit),
        )
        alike = not reverse or forward == reverse
        line = Line(
            name,
            profile_from_gradients(gradients, 0, end_m),
            stations_with_ends(_stations(track, ocps, zero_m, end_m, notes), 0, end_m),
            curves=curves,
            limits=forward if alike else (),
            forward_limits=() if alike else forward,
            reverse_limits=() if alike else reverse,
            chainage=_chainage(track, begin, end, zero_m, end_m),
            curve_formula=curve_formula_for(curves, notes),
        )
        # The schema really does spell it "brigde".
        for path, band, make in (
            ("tunnels/*", Band.TUNNELS, Tunnel),
            ("bridges/*", Band.BRIDGES, Stretch),
        ):
            for tag in track.find(f"trackElements/{path}"):
                if (length_m := tag.number("length", 0)) > 0:
                    line = paint(
                        line,
                        band,
                        make(tag.number("pos") - zero_m, tag.number("pos") - zero_m + length_m),
                    )
    if track.first("ocsElements/*") or track.first("trackTopology/connections/*"):
        notes.append(tr("Signals, switches and the other tracks were left out."))
    return line


def _lowest(changes: list[tuple[float, float | None]]) -> list[tuple[float, float | None]]:
    """Several speed profiles may each give a limit at one place."""
    return sorted(changes, key=lambda change: (change[0], -(change[1] or float("inf"))))


def _stations(
    track: Tag, ocps: dict[str, Tag], zero_m: float, end_m: float, notes: list[str]
) -> list[Station]:
    stations: dict[float, Station] = {}
    for tag in track.find("trackTopology//*[@ocpRef]"):
        ocp = ocps.get(tag.get("ocpRef"))
        name = printable_name(ocp_names(ocp)[0] if ocp else tag.get("name") or tag.get("ocpRef"))
        if tag.name == "macroscopicNode":
            at_m = 0 if tag.element in track_ends(track)[0].element else end_m
        else:
            at_m = min(max(tag.number("pos") - zero_m, 0), end_m)
        operation = ocp.first("propOperational") if ocp else None
        station = Station(
            name,
            at_m,
            _KINDS.get(operation.get("operationalType") if operation else "", StationKind.STATION),
        )
        if (
            all(each.name != name for each in stations.values())
            and stations.setdefault(at_m, station) is not station
        ):
            notes.append(tr("{what} was left out.", what=name))
    return list(stations.values())


def _chainage(track: Tag, begin: Tag, end: Tag, zero_m: float, end_m: float) -> Chainage:
    origin_m = begin.number("absPos", 0)
    tags = [
        tag
        for tag in track.find("trackTopology/mileageChanges/mileageChange")
        if 0 < tag.number("pos") - zero_m < end_m
    ]
    next_m = tags[0].number("absPosIn", origin_m) if tags else end.number("absPos", origin_m)
    jumps = {tag.number("pos") - zero_m: tag.number("absPos") for tag in tags}
    return replace(
        Chainage(origin_m, next_m < origin_m),
        jumps=tuple(Jump(*each) for each in sorted(jumps.items())),
    )
