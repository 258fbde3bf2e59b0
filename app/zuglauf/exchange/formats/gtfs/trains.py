"""Trips as trains, with their categories, numbers, links and connections."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark
from zuglauf.common.units import DAY
from zuglauf.exchange.formats.gtfs.archive import row_of
from zuglauf.exchange.formats.gtfs.calendars import Calendars
from zuglauf.exchange.formats.gtfs.links import Ties, Turn
from zuglauf.exchange.formats.gtfs.network.lines import Railway
from zuglauf.exchange.formats.gtfs.network.patterns import Pattern
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.stops import Stop
from zuglauf.exchange.formats.gtfs.trips import Route, Trip
from zuglauf.model.operation.calendar import CalendarUse
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.support.checks import free_name, new_id
from zuglauf.model.train import Call, Category, StopKind, Train

_CHANGING_ENDS_S, _RUNNING_ROUND_S = 240, 720  # the usual reversing times
_RENUMBERED = mark("Trips of one number run on the same date, so these were renamed: {names}.")
_MUST_STOP = mark("These trains have to reverse, so they stop where the file has no stop: {names}.")
_QUICK_TURN = mark("With no stock to go by, the file's stand is the reversing time of: {names}.")
_BLANK = mark("Where a stop has no time, it follows from those before and after: {names}.")


class Timetable:
    """Makes the trains of a feed on its railway."""

    def __init__(
        self, railway: Railway, stops: dict[str, Stop], calendars: Calendars, remarks: Remarks
    ) -> None:
        self._railway, self._calendars, self._remarks = railway, calendars, remarks
        self.categories: dict[str, Category] = {}
        self._taken = defaultdict[str, int](int)  # the dates on which each number is
        self._call = lru_cache(maxsize=None)(Call)  # most recur, on other days
        self._tracks = {
            key: stop.platform
            for key, stop in stops.items()
            if any(t.name == stop.platform for t in railway.station_tracks.get(stop.place, ()))
        }

    def trains(self, trips: Sequence[Trip], ties: Ties) -> tuple[Train, ...]:
        ids = {trip: new_id() for trip in trips}
        patterns = {trip: pattern for pattern in self._railway.runs for trip in pattern.trips}
        courses = {pattern: self._railway.course(pattern) for pattern in self._railway.runs}
        paths = {p: self._railway.network.path_of(c.traversals) for p, c in courses.items()}
        links, connections = defaultdict(list), defaultdict[Trip, dict[Connection, None]](dict)
        for turn in ties.turns.values():
            links[turn.before].append(Link(ids[turn.after], _least_s(turn), turn.put_away))
        for before, nth, after, least_s in ties.changes:
            pattern = patterns[before]
            visit = courses[pattern].visits[self._railway.runs[pattern].calls[nth]]
            connections[before][Connection(visit, ids[after], least_s)] = None
        trains = []
        for trip in trips:
            pattern, later = patterns[trip], trip.leaves_s // DAY
            course = courses[pattern]
            with at_place(row_of("trips.txt", trip.row)):
                calls = self._calls(trip, pattern, course.visits, later * DAY)
                reversing_s = self._reversed(trip, pattern, calls, course.visits, course.turns)
                calendar = self._calendars.calendar(trip.service_id, trip.days)
                train = Train(
                    self._number(trip, trip.days << later),
                    paths[pattern].line_id,
                    self._category(trip.route).id,
                    tuple([calls[at] for at in sorted(calls)]),
                    id=ids[trip],
                    changes=paths[pattern].changes,
                    reversing_s=reversing_s,
                    calendar=CalendarUse(calendar.id, later),
                    forms=tuple(links[trip]),
                    connections=tuple(connections[trip]),
                )
            trains.append(train)
        return tuple(trains)

    def _calls(
        self, trip: Trip, pattern: Pattern, visits: Sequence[str], midnight_s: int
    ) -> dict[int, Call]:
        """By their places on the run. A stand at either end is a dwell there."""
        calls, last = {}, len(visits) - 1
        for at, call in zip(self._railway.runs[pattern].calls, trip.calls, strict=True):
            arrival_s = departure_s = dwell_s = None
            if call.arrival_s is None or call.departure_s is None:
                self._remarks.note(_BLANK, trip.number)
                dwell_s = 0
            else:
                arrival_s = call.arrival_s - midnight_s if at else None
                departure_s = call.departure_s - midnight_s if at < last else None
                if at in (0, last):
                    dwell_s = call.departure_s - call.arrival_s or None
            calls[at] = self._call(
                visits[at],
                arrival_s=arrival_s,
                departure_s=departure_s,
                dwell_s=dwell_s,
                track=self._tracks.get(call.stop_id),
                kind=call.kind,
            )
        return calls

    def _reversed(
        self,
        trip: Trip,
        pattern: Pattern,
        calls: dict[int, Call],
        visits: Sequence[str],
        turns: Sequence[int],
    ) -> int | None:
        """Have the train stop wherever it reverses. Returns its reversing time, if short."""
        stands_s = [_RUNNING_ROUND_S]
        for at in turns:
            if at not in calls:
                calls[at] = Call(visits[at], dwell_s=0, kind=StopKind.OPERATING)
                name = self._railway.runs[pattern].places[at].name
                self._remarks.loss(_MUST_STOP, f"{trip.number} ({name})")
            stands_s.append((calls[at].departure_s or 0) - (calls[at].arrival_s or 0))
        if min(stands_s) == _RUNNING_ROUND_S:
            return None
        self._remarks.loss(_QUICK_TURN, trip.number)
        return min(stands_s)

    def _number(self, trip: Trip, dates: int) -> str:
        """Trains may share a number if they share no date."""
        number, tried = trip.number, set[str]()
        while self._taken[number] & dates:
            tried.add(number)
            number = free_name(trip.number, tried) if len(tried) < 10 else _by_id(trip, tried)
        if tried:
            self._remarks.note(_RENUMBERED, number)
        self._taken[number] |= dates
        return number

    def _category(self, route: Route) -> Category:
        if route.name not in self.categories:
            is_visible = re.fullmatch("(?i)(?!f{6})[0-9a-f]{6}", route.colour)
            colour = f"#{route.colour.lower()}" if is_visible else Category.colour
            self.categories[route.name] = Category(route.name, colour, dwell_s=0)
        return self.categories[route.name]


def _by_id(trip: Trip, taken: set[str]) -> str:
    """For feeds that give a whole route's trips one name."""
    return free_name(f"{trip.number[:100]} [{trip.row}]", taken)


def _least_s(turn: Turn) -> int | None:
    """A least turnround that the feed keeps, whatever stock the train is given."""
    return None if turn.stand_s >= _RUNNING_ROUND_S else min(turn.stand_s, _CHANGING_ENDS_S)
