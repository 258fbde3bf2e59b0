"""A feed's routes on rails, and their trips with all their times."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY
from zuglauf.exchange.formats.gtfs.archive import (
    Feed,
    check_count,
    check_new,
    figure,
    known,
    row_of,
    unreadable,
    whole,
)
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.syntax.limits import MAX_ROWS
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.support.checks import printable_name
from zuglauf.model.train import StopKind

_MODES = {
    **dict.fromkeys((0, 5, *range(900, 1000)), "tram"),
    **dict.fromkeys((1, *range(400, 405), *range(500, 700)), "metro"),
    **dict.fromkeys((2, *range(100, 200), *range(300, 400)), "rail"),
}
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d))?")
_OTHER_MODES = mark("Routes that are not rail, metro or tram were left out: {names}.")
_NO_DAY = mark("The trips of services that have no day were left out: {names}.")
_NEXT_DAY = mark("A time earlier than the one before it was taken as the next day's: {names}.")
_ONE_WAY = mark("Stops only to pick up or to set down became ordinary stops: {names}.")
_HEADWAY = mark("These trips have only a headway, and were given exact times by it: {names}.")
TOO_SHORT = mark("Trips that do not call at two stations were left out: {names}.")


class Route(NamedTuple):
    """What a feed's trips are grouped and named by."""

    name: str
    colour: str
    mode: str  # empty if it is not on rails
    agency_id: str


class StopTime(NamedTuple):
    """A trip's call. It has both of its times, or neither."""

    sequence: int
    row: int
    stop_id: str
    arrival_s: int | None
    departure_s: int | None
    kind: StopKind
    distance: float | None  # in any unit
    is_one_way: bool


@dataclass(eq=False)
class Trip:
    """One run. Its times count from the midnight of its service days, and may pass 24:00."""

    id: str
    number: str
    route: Route
    service_id: str
    days: int
    block_id: str
    shape_id: str
    row: int
    calls: list[StopTime] = field(default_factory=list)

    @property
    def leaves_s(self) -> int:
        return self.calls[0].departure_s or 0

    @property
    def arrives_s(self) -> int:
        return self.calls[-1].arrival_s or 0


def read_trips(feed: Feed, days: dict[str, int], remarks: Remarks) -> list[Trip]:
    """The trips on rails that run on any of `days`, which are by service."""
    routes, trips = _routes(feed, remarks), dict[str, Trip | None]()

    def take(
        row: int, key: str, route_id: str, service: str, name: str, block: str, shape: str
    ) -> None:
        check_new(trips, "trip_id", key)
        route, trips[key] = known(routes, "route_id", route_id, "routes.txt"), None
        if route.mode and known(days, "service_id", service, "calendar.txt, calendar_dates.txt"):
            number = printable_name(name or key)
            trips[key] = Trip(key, number, route, service, days[service], block, shape, row)
        elif route.mode:
            remarks.note(_NO_DAY, service)

    feed.read("trips.txt", "trip_id route_id service_id", "trip_short_name block_id shape_id", take)
    _read_calls(feed, trips)
    for trip in filter(None, trips.values()):
        if trip.calls[1:]:
            _put_in_order(trip, remarks)
        else:
            remarks.loss(TOO_SHORT, trip.number)
            trips[trip.id] = None
    return _repeated(feed, trips, remarks)


def _routes(feed: Feed, remarks: Remarks) -> dict[str, Route]:
    routes: dict[str, Route] = {}

    def take(_: int, key: str, kind: str, short: str, long: str, colour: str, agency: str) -> None:
        check_new(routes, "route_id", key)
        name, mode = printable_name(short or long or key), _MODES.get(whole("route_type", kind), "")
        routes[key] = Route(name, colour, mode, agency)
        if not mode:
            remarks.note(_OTHER_MODES, name)

    optional = "route_short_name route_long_name route_color agency_id"
    feed.read("routes.txt", "route_id route_type", optional, take)
    if routes and not any(route.mode for route in routes.values()):
        names = some_of(route.name for route in routes.values())
        cause = tr("None of its routes is rail, metro or tram: {names}.", names=names)
        raise ZuglaufError(f"routes.txt: {cause}")
    return routes


@lru_cache(maxsize=8192)
def _time(column: str, text: str) -> int:
    clock = _CLOCK.fullmatch(text)
    if not clock or int(clock[1]) >= 168:
        raise unreadable(column, text)
    return 3600 * int(clock[1]) + 60 * int(clock[2]) + int(clock[3] or 0)


@lru_cache(maxsize=64)
def _use(pickup: str, drop_off: str) -> tuple[StopKind, bool]:
    """The kind of a stop, and whether passengers may only board or only alight."""
    uses = {whole("pickup_type", pickup or "0", 3), whole("drop_off_type", drop_off or "0", 3)}
    if uses == {1}:
        return StopKind.OPERATING, False
    return StopKind.PUBLIC if 0 in uses and max(uses) < 2 else StopKind.REQUEST, 1 in uses


def _read_calls(feed: Feed, trips: dict[str, Trip | None]) -> None:
    count = 0

    def take(row: int, key: str, *cells: str) -> None:
        nonlocal count
        if trip := known(trips, "trip_id", key, "trips.txt"):
            stop_id, sequence, arrival, departure, pickup, drop_off, distance = cells
            check_count(count := count + 1)
            arrival_s = _time("arrival_time", arrival) if arrival else None
            departure_s = _time("departure_time", departure) if departure else arrival_s
            kind, is_one_way = _use(pickup, drop_off)
            call = StopTime(
                whole("stop_sequence", sequence),
                row,
                stop_id,
                departure_s if arrival_s is None else arrival_s,
                departure_s,
                kind,
                figure("shape_dist_traveled", distance) if distance else None,
                is_one_way,
            )
            trip.calls.append(call)

    needed = "trip_id stop_id stop_sequence arrival_time departure_time"
    feed.read("stop_times.txt", needed, "pickup_type drop_off_type shape_dist_traveled", take)


def _refusal(call: StopTime, cause: str) -> ZuglaufError:
    return ZuglaufError(f"{row_of('stop_times.txt', call.row)}: {cause}")


def _put_in_order(trip: Trip, remarks: Remarks) -> None:
    calls = trip.calls
    calls.sort()
    for before, call in pairwise(calls):
        if before.sequence == call.sequence:
            key = str(call.sequence)
            raise _refusal(
                call, tr("{column} “{key}” is there twice.", column="stop_sequence", key=key)
            )
    for call in (calls[0], calls[-1]):
        if call.arrival_s is None:
            raise _refusal(call, tr("A trip needs a time at its first and its last stop."))
    if any(call.is_one_way for call in calls[1:-1]):
        remarks.note(_ONE_WAY, trip.number)
    latest_s = 0
    for nth, call in enumerate(calls):
        if call.arrival_s is None or call.departure_s is None:
            continue
        if latest_s <= call.arrival_s <= call.departure_s:
            latest_s = call.departure_s
            continue
        times_s = []
        for time_s in (call.arrival_s, call.departure_s):
            later_s = time_s + DAY if time_s < latest_s - DAY // 2 else time_s
            if later_s < latest_s:
                raise _refusal(call, tr("This time is earlier than the one before it."))
            times_s.append(latest_s := later_s)
        calls[nth] = call._replace(arrival_s=times_s[0], departure_s=times_s[1])
        remarks.loss(_NEXT_DAY, trip.number)


def _repeated(feed: Feed, trips: dict[str, Trip | None], remarks: Remarks) -> list[Trip]:
    """The trips, those in frequencies.txt once for each departure."""
    starts: dict[str, set[int]] = {}
    count = sum(len(trip.calls) for trip in trips.values() if trip)

    def take(_row: int, key: str, start: str, end: str, headway: str, exact: str) -> None:
        nonlocal count
        if trip := known(trips, "trip_id", key, "trips.txt"):
            if not (every_s := whole("headway_secs", headway)):
                raise unreadable("headway_secs", headway)
            start_s, end_s = _time("start_time", start), _time("end_time", end)
            if end_s < start_s:
                raise ZuglaufError(tr("This time is earlier than the one before it."))
            times_s = range(start_s, max(end_s, start_s + 1), every_s)
            if (count := count + len(times_s) * len(trip.calls)) > MAX_ROWS:
                raise ZuglaufError(tr("The trips have more than {count} calls.", count=MAX_ROWS))
            starts.setdefault(key, set()).update(times_s)
            if exact != "1":
                remarks.loss(_HEADWAY, trip.number)

    feed.read("frequencies.txt", "trip_id start_time end_time headway_secs", "exact_times", take)
    found = []
    for trip in filter(None, trips.values()):
        found += [
            replace(
                trip,
                number=printable_name(f"{trip.number}/{nth}"),
                block_id="",  # the feed does not say which of them a unit works
                calls=[_later(call, start_s - trip.leaves_s) for call in trip.calls],
            )
            for nth, start_s in enumerate(sorted(starts.get(trip.id, ())), 1)
        ] or [trip]
    return found


def _later(call: StopTime, by_s: int) -> StopTime:
    if call.arrival_s is None or call.departure_s is None:
        return call
    return call._replace(arrival_s=call.arrival_s + by_s, departure_s=call.departure_s + by_s)
