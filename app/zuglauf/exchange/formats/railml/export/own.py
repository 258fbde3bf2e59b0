"""Zuglauf's own attributes in a railML file, which hold what the schema has no place for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from zuglauf.common.errors import at_place
from zuglauf.common.units import KMH
from zuglauf.exchange.formats.railml.omissions import OWN, Losses
from zuglauf.exchange.formats.railml.topology import Piece, is_true, ocps_of
from zuglauf.exchange.formats.railml.track import read_run, stations_on
from zuglauf.exchange.merging.details import links_in, with_line_details
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.syntax.limits import parse_figure
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.line import Line, Stretch
from zuglauf.model.station import Station, numbered_tracks

NO_LIMIT_KMH = 600  # railML cannot say that a limit ends with none to follow
DIGITS = {"slope": 3, "vMax": 1}  # that the schema allows


def is_exported(runs: Mapping[str, Sequence[Piece]]) -> bool:
    return bool(runs) and all(not r[1:] and r[0].track.get(f"{OWN}height") for r in runs.values())


def read_exported(root: Tag, runs: Mapping[str, Sequence[Piece]]) -> Imported:
    """Each track as the line that it was, with its junctions."""
    for key, digits in DIGITS.items():
        for tag in root.find(f".//*[@{OWN}{key}]"):
            if abs(tag.number(key) - tag.number(OWN + key)) < 10**-digits:  # or it was edited
                tag.element.set(key, tag.get(OWN + key))
    imported, ocps = Imported(is_exported=True), ocps_of(root)
    for name, run in runs.items():
        line = read_run(name, run, root, imported.notes, losses := Losses(), alone=False)
        track, keys = run[0].track, stations_on(run, ocps, Losses())
        at = {station.position_m: ocps.get(key) for key, station in keys.items()}
        stations = tuple(_furnished(each, at.get(each.position_m)) for each in line.stations)
        with at_place(track):
            line = _restored(replace(line, stations=stations), track)
            if links := links_in(track.get(f"{OWN}details")):
                imported.links[line.id] = links
        imported.lines.append(line)
        imported.surveyed.add(line.id)
        imported.notes += losses.notes(line)
    return imported


def _furnished(station: Station, ocp: Tag | None) -> Station:
    if ocp is None:
        return station
    with at_place(ocp):
        return replace(
            station,
            tracks=numbered_tracks(int(ocp.number(f"{OWN}tracks", 2))),
            sidings=is_true(ocp, f"{OWN}sidings") if ocp.get(f"{OWN}sidings") else None,
            charger_w=ocp.number(f"{OWN}chargerWatts", 0) or None,
        )


def _restored(line: Line, track: Tag) -> Line:
    height_m = track.number(f"{OWN}height")
    ends_m = list(map(parse_figure, track.get(f"{OWN}doubleTrack").split()))
    limits = (
        tuple(each for each in limits if each.speed_ms < NO_LIMIT_KMH * KMH - 1e-6)
        for limits in (line.limits, line.forward_limits, line.reverse_limits)
    )
    line = replace(
        line,
        profile=tuple(replace(p, elevation_m=p.elevation_m + height_m) for p in line.profile),
        double_track=tuple(map(Stretch, ends_m[::2], ends_m[1::2])),
        limits=next(limits),
        forward_limits=next(limits),
        reverse_limits=next(limits),
    )
    return with_line_details(line, track.get(f"{OWN}details"))
