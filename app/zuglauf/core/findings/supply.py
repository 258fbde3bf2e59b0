"""Where an electric train has no supply: off the wire, or at a stand in a neutral section."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.wires import SupplySpans, supply_spans
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.line import Line
from zuglauf.model.vehicles import Power

_INSIDE_M = 1e-6  # puts a place at a junction on the line that the train leaves it by
_NEAR_M = 1e-3


def supply_findings(journey: Journey) -> Iterator[Finding]:
    """Only for a project that says where its wires are."""
    electric = {makeup: _electric_in(makeup) for makeup in set(journey.makeups)}
    if not any(electric.values()):
        return
    spans = supply_spans(journey.directed)
    bare, last = _bare(spans), 0
    for needs_wire, gaps in groupby(journey.makeups, lambda makeup: bool(electric[makeup])):
        first, last = last, last + len(list(gaps))
        for start_m, end_m in bare if needs_wire else ():
            start_m = max(start_m, journey.places_m[first])
            length_m = min(end_m, journey.places_m[last]) - start_m
            if length_m > _NEAR_M:
                ahead = bisect_right(journey.places_m, start_m + _INSIDE_M)
                position_m = _place_m(journey, start_m)
                name = electric[journey.makeups[ahead - 1]][0]
                cause = partial(_off_wire, journey.directed.line, name, position_m, length_m)
                yield Finding(Kind.NO_SUPPLY, Severity.ERROR, position_m, ahead, cause, length_m)
    neutral = [(a, b) for a, b, supply in spans if supply == Supply.NEUTRAL]
    for index in journey.stops if neutral else ():
        makeup, station = journey.makeups[min(index, last - 1)], journey.stations[index]
        is_all_electric = len(electric[makeup]) == len(makeup.engines.locomotives)
        if is_all_electric and any(a <= journey.places_m[index] < b for a, b in neutral):
            cause = partial(_in_neutral, station.name)
            yield Finding(
                Kind.NO_SUPPLY, Severity.ERROR, station.position_m, index, cause, 0, "neutral"
            )


def _electric_in(makeup: Makeup) -> list[str]:
    return [each.name for each in makeup.engines.locomotives if each.power == Power.ELECTRIC]


def _bare(spans: SupplySpans) -> list[tuple[float, float]]:
    """The stretches without a wire. A neutral section drawn within one does not part it."""
    found = []
    for _, run in groupby(spans, lambda span: span[2] == Supply.LIVE):
        if own := [span for span in run if span[2] == Supply.NONE]:
            found.append((own[0][0], own[-1][1]))
    return found


def _place_m(journey: Journey, distance_m: float) -> float:
    line, position_m = journey.directed.line, journey.directed.position_m(distance_m)
    inside_m = journey.directed.position_m(distance_m + _INSIDE_M)
    return position_m if line.line_at(position_m) is line.line_at(inside_m) else inside_m


def _off_wire(line: Line, name: str, position_m: float, length_m: float) -> str:
    return tr(
        "has no wire for {length} from {place}, and {name} needs one.",
        length=line.measures.distance.text(length_m),
        place=line.place(position_m),
        name=vehicle_text(name),
    )


def _in_neutral(station: str) -> str:
    return tr("stops in a neutral section at {station}, where it has no supply.", station=station)
