"""Where a train's vehicles do not suit the line: by their gauge, or by their axle load."""

from collections.abc import Iterator
from functools import partial

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures
from zuglauf.core.running.journey import Journey
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.vehicles.axle_loads import axle_load_kg, permitted_axle_load_kg
from zuglauf.model.vehicles import Vehicle

_SAME_GAUGE_M = 0.011  # 750 and 760 mm, or 1520 and 1524, run on each other's track
_INSIDE_M = 1e-6


def vehicle_findings(journey: Journey) -> Iterator[Finding]:
    """Each is told where the train comes onto track of that gauge, or of that axle load."""
    gauges = journey.by_line(lambda line: line.gauge_m)
    bearings = [run for run in journey.by_line(permitted_axle_load_kg) if run[2] is not None]
    for vehicle in journey.itinerary.vehicles:
        for first, last, gauge_m in gauges:
            own_m = vehicle.gauge_m or gauge_m
            off_m = abs(own_m - gauge_m)
            if off_m > _SAME_GAUGE_M and _ways_aboard(journey, vehicle, first, last):
                measures = journey.line_beyond(first).measures
                cause = partial(_wrong_gauge, vehicle.name, own_m, gauge_m, measures)
                position_m = _entry_m(journey, first)
                yield Finding(
                    Kind.GAUGE, Severity.ERROR, position_m, first, cause, off_m, vehicle.id
                )
        for first, last, permitted_kg in bearings:
            aboard = _ways_aboard(journey, vehicle, first, last)
            load_kg = axle_load_kg(vehicle, loaded=any(aboard))
            if aboard and permitted_kg and (over_kg := load_kg - permitted_kg) > 1e-6:
                measures = journey.line_beyond(first).measures
                cause = partial(_heavy_axles, vehicle.name, load_kg, permitted_kg, measures)
                position_m = _entry_m(journey, first)
                yield Finding(
                    Kind.AXLE_LOAD, Severity.ERROR, position_m, first, cause, over_kg, vehicle.id
                )


def _ways_aboard(journey: Journey, vehicle: Vehicle, first: int, last: int) -> set[bool]:
    """Whether it runs loaded between two stations, or empty, or both. Neither if it is absent."""
    itinerary = journey.itinerary
    if last - first == len(itinerary.loads):
        return {vehicle.id in itinerary.loaded_ids}
    teams = {makeup.engines for makeup in itinerary.makeups[first:last]}
    if any(each.id == vehicle.id for team in teams for each in team.locomotives):
        return {False}
    groups = (group for load in itinerary.loads[first:last] for group in load.wagons)
    return {group.loaded for group in groups if group.wagon_id == vehicle.id}


def _entry_m(journey: Journey, index: int) -> float:
    """A station's position, as one on the line that the train leaves it by."""
    position_m = journey.stations[index].position_m
    is_on_it = journey.directed.line.line_at(position_m) is journey.line_beyond(index)
    return position_m if is_on_it else position_m - _INSIDE_M


def _wrong_gauge(name: str, own_m: float, gauge_m: float, measures: Measures) -> str:
    return tr(
        "has {name}, built for {own}, on a line of {gauge} gauge.",
        name=vehicle_text(name),
        own=measures.gauge.text(own_m),
        gauge=measures.gauge.text(gauge_m),
    )


def _heavy_axles(name: str, load_kg: float, permitted_kg: float, measures: Measures) -> str:
    return tr(
        "has {name} with {load} an axle, where the line bears {permitted}.",
        name=vehicle_text(name),
        load=measures.mass.text(load_kg),
        permitted=measures.mass.text(permitted_kg),
    )
