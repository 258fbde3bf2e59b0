"""Where a train's conditions cannot be met, or its times leave something of them out."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import mark, tr
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import Stage
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.vehicles.braking import LEAST_BRAKING_MS2
from zuglauf.core.vehicles.makeup import USUAL_CONDITIONS, Makeup
from zuglauf.core.vehicles.words.conditions import motors_fault

_TABLES_LEAVE_OUT = mark(
    "is timed by the tables as if it had a live wire all the way. "
    "From {station} it has less effort than that."
)


def condition_findings(journey: Journey) -> Iterator[Finding]:
    if journey.itinerary.supply:
        yield from _untabled_supply(journey)
    if not journey.makeups or (team := journey.makeups[0].engines).conditions == USUAL_CONDITIONS:
        return
    fault = partial(motors_fault, team.locomotives[0], team.units, team.conditions.motors_out)
    if fault():
        origin_m = journey.stations[0].position_m
        yield Finding(Kind.UNCHECKED, Severity.ERROR, origin_m, 0, fault, 0, "motors")
    if team.conditions.brakes_by_percentage:
        yield from _no_percentage(journey)
    yield from _weak_brakes(journey)


def _untabled_supply(journey: Journey) -> Iterator[Finding]:
    itinerary = journey.as_timed.itinerary
    for gap, by_tables in enumerate(journey.by_tables):
        if by_tables and itinerary.leg(gap, gap + 1) != itinerary.supplied_leg(gap, gap + 1):
            station = journey.stations[gap]
            cause = partial(tr, _TABLES_LEAVE_OUT, station=station.name)
            yield Finding(
                Kind.UNCHECKED, Severity.WARNING, station.position_m, gap + 1, cause, 0, "supply"
            )
            return


def _no_percentage(journey: Journey) -> Iterator[Finding]:
    for gap, makeup in enumerate(journey.makeups):
        if makeup.by_gradient is None or makeup.by_gradient.percent is None:
            position_m, cause = journey.stations[gap].position_m, partial(_unstated, makeup)
            yield Finding(Kind.BRAKES, Severity.WARNING, position_m, gap, cause, 0, "percentage")
            return


def _unstated(makeup: Makeup) -> str:
    silent = [each.name for each in makeup.engines.locomotives if each.brake_percent is None]
    if silent:
        return tr(
            "is to brake by its brake percentage, but {name} states none. "
            "It is timed at its set braking rate.",
            name=vehicle_text(silent[0]),
        )
    return tr(
        "is to brake by its brake percentage, but none is given for its load. "
        "It is timed at its set braking rate."
    )


def _weak_brakes(journey: Journey) -> Iterator[Finding]:
    """The fall on which its brakes do least, if that is next to nothing."""
    from zuglauf.core.running.motion.leg_kernel import body_of

    found = []
    for first, last in journey.spans_within(-np.inf, np.inf):
        stage = Stage(journey.places_m[first], journey.places_m[last], journey.makeups[first])
        if (makeup := stage.makeup).by_gradient:
            rise, at_m = _least_rise(journey.directed.at(stage.start_m).rise, stage)
            body = body_of(np.array(makeup.figures, float), float(makeup.load.mass_kg), strip=True)
            rate_ms2 = body.brakes_ms2 + body.weight_n * rise / (1000 * body.inertia_kg)
            found.append((rate_ms2, at_m, rise))
    if found and min(found)[0] < LEAST_BRAKING_MS2:
        rate_ms2, at_m, rise = min(found)
        ahead = int(journey.distances_m.searchsorted(at_m))
        position_m = journey.directed.position_m(at_m)
        cause = partial(_too_weak, journey, position_m, rise)
        lack_ms2 = LEAST_BRAKING_MS2 - rate_ms2
        yield Finding(Kind.BRAKES, Severity.ERROR, position_m, ahead, cause, lack_ms2, "rate")


def _least_rise(rise: Steps, stage: Stage) -> tuple[float, float]:
    """The least mean rise under the train, and where its head first meets that."""
    start_m, end_m, length_m = stage.start_m, stage.end_m, stage.makeup.length_m
    edges, rises = rise.between(start_m - length_m, end_m)
    xs = np.concatenate(([start_m - length_m], edges, [end_m]))
    gained = np.concatenate(([0], np.cumsum(rises * np.diff(xs))))
    heads = np.unique(np.clip(np.concatenate((xs, xs + length_m)), start_m, end_m))
    means = (np.interp(heads, xs, gained) - np.interp(heads - length_m, xs, gained)) / length_m
    least = int(means.round(6).argmin())
    return float(means[least]), float(heads[least])


def _too_weak(journey: Journey, position_m: float, rise_permille: float) -> str:
    line = journey.directed.line
    return tr(
        "cannot be stopped by service braking on {gradient} at {place}. Its times assume {rate}.",
        gradient=line.measures.gradient.text(rise_permille),
        place=line.place(position_m),
        rate=line.measures.deceleration.text(LEAST_BRAKING_MS2),
    )
