"""A line held against its own design rules."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.problems import Kind, Problem, Severity
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.distant_signal import (
    BRAKING_MS2,
    stopping_distance_m,
    too_fast_stretch,
)
from zuglauf.model.land.ground import ground_doubts
from zuglauf.model.land.terrain import Terrain
from zuglauf.model.line import Line
from zuglauf.model.station import Station, StationKind
from zuglauf.model.support.arrays import floats

_USUAL_STATION_M = 200.0  # where no track has a length
SLACK_PERMILLE = 0.05  # gradients are given to a tenth


def station_span_m(line: Line, station: Station) -> tuple[float, float]:
    """The stretch that a station takes up: its longest track, centred on it."""
    length_m = max(track.length_m or 0 for track in station.tracks) or _USUAL_STATION_M
    start_m, end_m = station.position_m - length_m / 2, station.position_m + length_m / 2
    return max(start_m, line.start_m), min(end_m, line.end_m)


def design_problems(directed: DirectedLine) -> Iterator[Problem]:
    """Where a line breaks its design rules. `directed` must be its outward direction."""
    line = directed.line
    for check in (_ruling_gradient, _stations, _radii, _vertical_curves, _distant_signal):
        for kind, position_m, cause, extent in check(directed):
            message = f"{line.place(position_m)}: {cause}"
            yield Problem(kind, Severity.WARNING, line.id, (), position_m, message, extent=extent)


def ground_problems(line: Line, terrain: Terrain | None) -> Iterator[Problem]:
    """Where the ground line, on which the earthwork rests, is not the terrain's own."""
    if doubts := ground_doubts(line, terrain):
        yield Problem(Kind.GROUND, Severity.WARNING, line.id, (), line.start_m, " ".join(doubts))


_Found = Iterator[tuple[Kind, float, str, float]]  # the last is by how much


def _ruling_gradient(directed: DirectedLine) -> _Found:
    line = directed.line
    if (ruling := line.design.ruling_permille) is None:
        return
    curves = [
        curve_resistance_permille(curve.radius_m, line.curve_formula) for curve in line.curves
    ]
    steepness = Steps(directed.gradient.edges, np.abs(directed.gradient.values))
    steepness = steepness.combined(Steps.of_stretches(line.curves, curves, 0), np.add)
    edges_m, values = steepness.between(line.start_m, line.end_m)
    borders_m = [line.start_m, *edges_m.tolist(), line.end_m]
    too_steep = (values > ruling + SLACK_PERMILLE).nonzero()[0].tolist()
    for _, run in groupby(enumerate(too_steep), lambda each: each[1] - each[0]):  # neighbours
        worst = max((index for _, index in run), key=values.item)
        permille, middle_m = values.item(worst), (borders_m[worst] + borders_m[worst + 1]) / 2
        cause = tr(
            "{steepness}, curve resistance included, is steeper than the ruling {ruling}.",
            steepness=line.measures.gradient.text_beyond(permille, ruling),
            ruling=line.measures.exact_gradient.text(ruling),
        )
        yield Kind.RULING_GRADIENT, middle_m, cause, permille - ruling


def _stations(directed: DirectedLine) -> _Found:
    line = directed.line
    if (allowed := line.design.station_permille) is None:
        return
    stations = [each for each in line.stations if each.kind == StationKind.STATION]
    under = directed.gradient.values_within(station_span_m(line, each) for each in stations)
    for station, gradients in zip(stations, under, strict=True):
        steepest = max(map(abs, gradients))
        if steepest > allowed + SLACK_PERMILLE:
            cause = tr(
                "{station} lies on {steepness}, where stations may have {allowed}.",
                station=station.name,
                steepness=line.measures.gradient.text_beyond(steepest, allowed),
                allowed=line.measures.exact_gradient.text(allowed),
            )
            yield Kind.STATION_GRADIENT, station.position_m, cause, steepest - allowed


def _radii(directed: DirectedLine) -> _Found:
    line = directed.line
    if not (least_m := line.design.least_radius_m):
        return
    length = line.measures.length.rounded(0)
    for curve in (each for each in line.curves if each.radius_m < least_m - 1e-6):
        cause = tr(
            "A radius of {radius} is less than the smallest allowed, {least}.",
            radius=length.text_beyond(curve.radius_m, least_m),
            least=length.text_beyond(least_m, curve.radius_m),
        )
        yield Kind.RADIUS, (curve.start_m + curve.end_m) / 2, cause, least_m - curve.radius_m


def _distant_signal(directed: DirectedLine) -> _Found:
    """Distant signals too near for a stop. A line has one distance, so one warning at most."""
    line = directed.line
    if fastest := too_fast_stretch(line):
        length = line.measures.length.rounded(0)
        cause = tr(
            "The distant signals stand {distance} ahead, but a stop from {speed} takes {needed}, "
            "at an assumed {braking} on any gradient.",
            distance=length.text(line.signalling.distant_signal_m),
            speed=line.measures.speed.rounded(0).text(fastest.speed_ms),
            needed=length.text(stopping_distance_m(fastest.speed_ms)),
            braking=line.measures.deceleration.rounded(1).text(BRAKING_MS2),
        )
        middle_m = (max(fastest.start_m, line.start_m) + min(fastest.end_m, line.end_m)) / 2
        lacking_m = stopping_distance_m(fastest.speed_ms) - line.signalling.distant_signal_m
        yield Kind.DISTANT_SIGNAL, middle_m, cause, lacking_m


def _vertical_curves(directed: DirectedLine) -> _Found:
    """Vertical curves that are too sharp, or lack the R·Δs/2 that they need on either side."""
    line, usual_m = directed.line, directed.line.design.vertical_radius_m or 0
    if not any(radii := [point.vertical_radius_m or usual_m for point in line.profile[1:-1]]):
        return
    radii_m, length = floats(radii), line.measures.length.rounded(0)
    changes = np.abs(np.diff(directed.gradient.values))
    for index in np.flatnonzero((radii_m < usual_m - 1e-6) & (changes > SLACK_PERMILLE)).tolist():
        radius_m = float(radii_m[index])
        cause = tr(
            "A vertical radius of {radius} is less than the smallest allowed, {least}.",
            radius=length.text_beyond(radius_m, usual_m),
            least=length.text_beyond(usual_m, radius_m),
        )
        yield Kind.VERTICAL_CURVE, line.profile[index + 1].position_m, cause, usual_m - radius_m
    tangents_m = np.concatenate(([0], radii_m * changes / 2000, [0]))
    needed_m, there_m = tangents_m[:-1] + tangents_m[1:], np.diff(directed.distances_m)
    for index in np.flatnonzero(needed_m > there_m + 0.01).tolist():
        cause = tr(
            "This gradient is {length} long, but the vertical curves at its ends need {needed}.",
            length=length.text(there_m[index]),
            needed=length.text(needed_m[index]),
        )
        middle_m = float(directed.distances_m[index : index + 2].mean())
        yield Kind.VERTICAL_CURVE, middle_m, cause, float(needed_m[index] - there_m[index])
