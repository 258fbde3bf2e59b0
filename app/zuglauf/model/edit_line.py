"""Pure edits of a line."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from zuglauf.common.i18n import tr
from zuglauf.model.line import Band, GradientPoint, Line, Station, Stretch


def add_point(line: Line, point: GradientPoint) -> Line:
    """A point beyond an end makes the line longer."""
    profile = sorted((*line.profile, point), key=lambda each: each.position_m)
    return replace(line, profile=tuple(profile))


def move_point(line: Line, index: int, point: GradientPoint) -> Line:
    return _with_ends_moved(line, (*line.profile[:index], point, *line.profile[index + 1 :]))


def remove_point(line: Line, index: int) -> Line:
    profile = line.profile[:index] + line.profile[index + 1 :]
    return _with_ends_moved(line, profile)


def set_gradient(line: Line, index: int, gradient_permille: float) -> Line:
    """Tilt one gradient. All beyond it rises or sinks, and so keeps its own gradients."""
    run_m = line.profile[index + 1].position_m - line.profile[index].position_m
    lift_m = (gradient_permille - line.gradient_permille(index)) / 1000 * run_m
    beyond = (replace(p, elevation_m=p.elevation_m + lift_m) for p in line.profile[index + 1 :])
    return replace(line, profile=(*line.profile[: index + 1], *beyond))


def _with_ends_moved(line: Line, profile: tuple[GradientPoint, ...]) -> Line:
    """A station that stands at an end of the line stays at that end."""
    ends = {line.start_m: profile[0].position_m, line.end_m: profile[-1].position_m}
    stations = tuple(
        replace(station, position_m=ends[station.position_m])
        if station.position_m in ends
        else station
        for station in line.stations
    )
    return replace(line, profile=profile, stations=stations)


def put_station(line: Line, station: Station) -> Line:
    others = [other for other in line.stations if other.id != station.id]
    return replace(line, stations=_in_order([*others, station]))


def remove_station(line: Line, station_id: str) -> Line:
    return replace(line, stations=tuple(s for s in line.stations if s.id != station_id))


def stations_with_ends(
    stations: Iterable[Station], start_m: float, end_m: float
) -> tuple[Station, ...]:
    """The stations in order; if there are too few to run a train, one more at each bare end."""
    found = list(stations)
    if len(found) < 2:
        taken = {station.position_m for station in found}
        ends = (Station(tr("Start"), start_m), Station(tr("End"), end_m))
        found += [end for end in ends if end.position_m not in taken]
    return _in_order(found)


def _in_order(stations: Iterable[Station]) -> tuple[Station, ...]:
    return tuple(sorted(stations, key=lambda station: station.position_m))


def paint(line: Line, band: Band, stretch: Stretch) -> Line:
    """Lay a stretch into a band, cutting back whatever it covers."""
    kept = [stretch]
    for old in line.band(band):
        if old.start_m < stretch.start_m:
            kept.append(replace(old, end_m=min(old.end_m, stretch.start_m)))
        if old.end_m > stretch.end_m:
            kept.append(replace(old, start_m=max(old.start_m, stretch.end_m)))
    return _with_band(line, band, kept)


def remove_stretch(line: Line, band: Band, index: int) -> Line:
    stretches = line.band(band)
    return _with_band(line, band, stretches[:index] + stretches[index + 1 :])


def change_stretch(line: Line, band: Band, index: int, stretch: Stretch) -> Line:
    return paint(remove_stretch(line, band, index), band, stretch)


def _with_band(line: Line, band: Band, stretches: Iterable[Stretch]) -> Line:
    change: dict[str, Any] = {band.value: tuple(sorted(stretches, key=lambda each: each.start_m))}
    return replace(line, **change)
