"""A feed's stops, and the stations that they make."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark
from zuglauf.exchange.formats.gtfs.archive import Feed, check_new, figure, known, row_of
from zuglauf.exchange.formats.gtfs.blocks import successions
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.trips import TOO_SHORT, Trip
from zuglauf.model.support.checks import check_range, new_id, printable_name

Point = tuple[float, float, float]  # metres from the earth's centre
_EQUATOR_M, _ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669437999014  # WGS 84
_NAMESAKES_M = 400.0  # platforms of one name
_OPPOSITE_M = 50.0  # platforms of one route, whatever their names
_TURNING_M = 300.0  # where a block's trip ends, and where its next begins
_AS_ONE = mark("Stops that lie close together were taken as one station: {names}.")
_CALLS_AS_ONE = mark("Calls that follow each other at one station became one: {names}.")


@dataclass(eq=False)
class Place:
    """A station, before it lies on any line."""

    name: str
    latitude: float
    longitude: float
    point: Point
    id: str = field(default_factory=new_id)


class Stop(NamedTuple):
    """Where trips call: a platform of a place."""

    place: Place
    point: Point
    platform: str


class _Row(NamedTuple):
    row: int
    name: str
    latitude: str
    longitude: str
    parent_id: str
    platform: str


def point_at(latitude: float, longitude: float) -> Point:
    check_range(mark("The latitude"), latitude, -90, 90, "°")
    check_range(mark("The longitude"), longitude, -180, 180, "°")
    north, east = math.radians(latitude), math.radians(longitude)
    radius_m = _EQUATOR_M / math.sqrt(1 - _ECCENTRICITY_SQUARED * math.sin(north) ** 2)
    ring_m, up_m = radius_m * math.cos(north), radius_m * math.sin(north)
    return ring_m * math.cos(east), ring_m * math.sin(east), up_m * (1 - _ECCENTRICITY_SQUARED)


def read_stops(feed: Feed, trips: Sequence[Trip], remarks: Remarks) -> dict[str, Stop]:
    """The stops that these trips call at, and their parent stations, by id."""
    rows: dict[str, _Row] = {}

    def take(row: int, key: str, *cells: str) -> None:
        check_new(rows, "stop_id", key)
        rows[key] = _Row(row, *cells)

    optional = "parent_station platform_code"
    feed.read("stops.txt", "stop_id stop_name stop_lat stop_lon", optional, take)
    stops: dict[str, Stop] = {}
    for key, row in {call.stop_id: call.row for trip in trips for call in trip.calls}.items():
        with at_place(row_of("stop_times.txt", row)):
            own = known(rows, "stop_id", key, "stops.txt")
        with at_place(row_of("stops.txt", own.row)):
            parent = known(rows, "parent_station", own.parent_id or key, "stops.txt")
        if (own.parent_id or key) not in stops:
            place = _place(own.parent_id or key, parent if parent.latitude else own)
            stops[own.parent_id or key] = Stop(place, place.point, "")
        place = stops[own.parent_id or key].place
        point = _place(key, own).point if own.latitude else place.point
        stops[key] = Stop(place, point, own.platform and printable_name(own.platform))
    stated = {stops[each.parent_id].place for each in rows.values() if each.parent_id in stops}
    merged = _merged(stops, stated, trips, remarks)
    return {key: stop._replace(place=merged[stop.place]) for key, stop in stops.items()}


def _place(key: str, row: _Row) -> Place:
    with at_place(row_of("stops.txt", row.row)):
        degrees = figure("stop_lat", row.latitude), figure("stop_lon", row.longitude)
        return Place(printable_name(row.name or key), *degrees, point_at(*degrees))


def _merged(
    stops: dict[str, Stop], stated: set[Place], trips: Sequence[Trip], remarks: Remarks
) -> dict[Place, Place]:
    """What each place is part of. Those that one trip calls at both stay apart."""
    groups = {stop.place: [stop.place] for stop in stops.values()}
    patterns: dict[Place, set[int]] = {place: set() for place in groups}
    routes: dict[Place, set[object]] = {place: set() for place in groups}
    ways = dict.fromkeys((t.route, tuple(call.stop_id for call in t.calls)) for t in trips)
    for nth, (route, keys) in enumerate(ways):
        for key in keys:
            patterns[stops[key].place].add(nth)
            routes[stops[key].place].add(route)
    pairs = [
        (one, other)
        for one, other, apart_m in _neighbours(list(groups))
        if not {one, other} <= stated
        and (
            one.name.casefold() == other.name.casefold()
            or (
                apart_m <= _OPPOSITE_M
                and routes[one] & routes[other]
                and patterns[one].isdisjoint(patterns[other])
            )
        )
    ]
    for before, after, _ in successions(trips):
        one, other = stops[before.calls[-1].stop_id].place, stops[after.calls[0].stop_id].place
        is_near = math.dist(one.point, other.point) <= _TURNING_M
        pairs += [(one, other)] * (is_near and patterns[one].isdisjoint(patterns[other]))
    for one, other in pairs:
        if groups[one] is not groups[other]:
            both = groups[one] + groups[other]
            groups.update(dict.fromkeys(both, both))
            if one.name.casefold() != other.name.casefold():
                remarks.note(_AS_ONE, f"{one.name} = {other.name}")
    return {place: next((p for p in of if p in stated), of[0]) for place, of in groups.items()}


def _neighbours(places: list[Place]) -> Iterator[tuple[Place, Place, float]]:
    """Pairs that are near enough to be one, with their distance."""
    order = sorted(range(len(places)), key=lambda nth: places[nth].point)
    for at, nth in enumerate(order):
        for ahead in range(at + 1, len(order)):
            one, other = (places[each] for each in sorted((nth, order[ahead])))
            if abs(one.point[0] - other.point[0]) > _NAMESAKES_M:
                break
            if (apart_m := math.dist(one.point, other.point)) <= _NAMESAKES_M:
                yield one, other, apart_m


def between_places(trips: Sequence[Trip], stops: dict[str, Stop], remarks: Remarks) -> list[Trip]:
    """The trips that lead anywhere, each with one call for each stay at a place."""
    for trip in trips:
        calls = trip.calls[:1]
        for call in trip.calls[1:]:
            if stops[call.stop_id].place is not stops[calls[-1].stop_id].place:
                calls.append(call)
                continue
            remarks.loss(_CALLS_AS_ONE, f"{trip.number} ({stops[call.stop_id].place.name})")
            if calls[-1].arrival_s is None:
                calls[-1] = call
            elif call.departure_s is not None:
                calls[-1] = calls[-1]._replace(departure_s=call.departure_s)
        trip.calls = calls
        if not calls[1:]:
            remarks.loss(TOO_SHORT, trip.number)
    return [trip for trip in trips if trip.calls[1:]]
