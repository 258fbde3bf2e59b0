"""Who forms whom, and who connects with whom, with their times and dates.

Times count from the midnight of the arriving train's day, and dates are that train's.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.core.running.reversing import reversing_s
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.network.path import visited
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.project import Project
from zuglauf.model.station import Station


class Working(NamedTuple):
    """A link between two timed trains."""

    arriving: TimedTrain
    leaving: TimedTrain
    link: Link
    station: Station  # where the arriving train ends, as its way has it
    arrives_s: int | None  # None where a train has no times
    leaves_s: int | None
    days_on: int  # from the arriving train's day to the leaving one's
    least_s: int
    dates: Dates  # on which it holds
    meets: bool  # whether the leaving train starts at that station

    @property
    def stands_s(self) -> int | None:
        """The turnround as booked. It is negative if the one leaves before the other has come."""
        return _between(self.arrives_s, self.leaves_s)

    @property
    def is_put_away(self) -> bool:
        return self.link.put_away and self.station.has_sidings


class Interchange(NamedTuple):
    """A connection between two timed trains."""

    arriving: TimedTrain
    leaving: TimedTrain
    connection: Connection
    station: Station
    station_index: int  # among the stations of the arriving train's journey
    leaving_index: int | None  # None if the other does not stop there and go on
    arrives_s: int | None  # None if it does not arrive there, or has no times
    leaves_s: int | None  # the nearest to the arrival: before it, if the connection is missed
    days_on: int
    dates: Dates  # on which both run

    @property
    def wait_s(self) -> int | None:
        return _between(self.arrives_s, self.leaves_s)


def _between(from_s: int | None, until_s: int | None) -> int | None:
    return None if from_s is None or until_s is None else until_s - from_s


def node_at(project: Project, timed_train: TimedTrain, index: int) -> tuple[str, str]:
    """A station of a train's journey, the same from whichever line it is reached."""
    journey = timed_train.schedule.journey
    line = journey.line_beyond(min(index, timed_train.schedule.last - 1))
    return project.network.node(line.id, visited(journey.stations[index].id))


def _days_on(leaves_s: int, since_s: int) -> int:
    """By how many days a departure must be moved to be the first from some time on."""
    return -((leaves_s - since_s) // DAY)


def _shared(project: Project, arriving: TimedTrain, leaving: TimedTrain, days_on: int) -> Dates:
    return project.dates_of(arriving.train).both(project.dates_of(leaving.train).later(-days_on))


def working_of(project: Project, arriving: TimedTrain, leaving: TimedTrain, link: Link) -> Working:
    last = arriving.schedule.last
    arrives_s, leaves_s = arriving.arrival_s(last), leaving.departure_s(0)
    left_s = arriving.departure_s(0)
    since_s = arriving.train.anchor_s if left_s is None else left_s
    if arrives_s is not None and arrives_s - since_s >= DAY:  # it outlasts the other's interval
        since_s = arrives_s - DAY // 2
    days_on = _days_on(leaving.train.anchor_s if leaves_s is None else leaves_s, since_s)
    return Working(
        arriving,
        leaving,
        link,
        arriving.schedule.journey.stations[last],
        arrives_s,
        None if leaves_s is None else leaves_s + days_on * DAY,
        days_on,
        reversing_s(project, arriving.train) if link.least_s is None else link.least_s,
        _shared(project, arriving, leaving, days_on),
        node_at(project, arriving, last) == node_at(project, leaving, 0),
    )


def interchange_of(
    project: Project, arriving: TimedTrain, leaving: TimedTrain, connection: Connection
) -> Interchange | None:
    """None if the arriving train no longer comes to that station."""
    index = arriving.pattern.station_index.get(connection.station_id)
    if index is None:
        return None
    station, arrives_s = arriving.schedule.journey.stations[index], arriving.arrival_s(index)
    journey, node = leaving.schedule.journey, node_at(project, arriving, index)
    about_s = arriving.train.anchor_s if arrives_s is None else arrives_s
    options = []
    for stop in journey.stops[:-1]:
        if (
            visited(journey.stations[stop].id) == node[1]
            and node_at(project, leaving, stop) == node
        ):
            leaves_s = leaving.departure_s(stop)
            near_s = leaving.train.anchor_s if leaves_s is None else leaves_s
            days_on = _days_on(near_s, about_s - DAY // 2)
            wait_s = near_s + days_on * DAY - about_s
            due_s = None if leaves_s is None else about_s + wait_s
            options.append(((wait_s < connection.least_s, abs(wait_s)), stop, due_s, days_on))
    _, at, due_s, days_on = min(options) if options else (None, None, None, 0)
    dates = _shared(project, arriving, leaving, days_on)
    return Interchange(
        arriving, leaving, connection, station, index, at, arrives_s, due_s, days_on, dates
    )


class Workings:
    """All the links and connections of a project, to be looked up by either train."""

    def __init__(
        self,
        project: Project,
        timed_trains: Mapping[str, TimedTrain],
        before: "Workings | None" = None,
    ) -> None:
        """What was worked out `before` is kept for trains that have not changed."""
        self._basis = project.calendars, project.locomotives, project.network
        tied = [each for each in project.trains if each.forms or each.connections]
        known = before._known if before and tied and before._basis == self._basis else {}
        self._known: dict[tuple[str, object], Working | Interchange] = {}
        self.links: list[Working] = []
        self.connections: list[Interchange] = []
        for train in tied:
            one, ties = timed_trains[train.id], list[Link | Connection](train.forms)
            for tie in dict.fromkeys([*ties, *train.connections]):
                if (other := timed_trains.get(tie.train_id)) is None:
                    continue
                found = known.get((train.id, tie))
                if found is None or (found.arriving, found.leaving) != (one, other):
                    if isinstance(tie, Link):
                        found = working_of(project, one, other, tie)
                    elif (found := interchange_of(project, one, other, tie)) is None:
                        continue
                self._known[train.id, tie] = found
                if isinstance(found, Working):
                    self.links.append(found)
                else:
                    self.connections.append(found)

    @cached_property
    def _by_train(self) -> Mapping[str, Sequence[Working | Interchange]]:
        found = defaultdict[str, list[Working | Interchange]](list)
        for each in self._known.values():
            for train_id in {each.arriving.train.id, each.leaving.train.id}:
                found[train_id].append(each)
        return dict(found)

    def _links_of(self, train_id: str) -> Iterator[Working]:
        return (each for each in self._by_train.get(train_id, ()) if isinstance(each, Working))

    def _connections_of(self, train_id: str) -> Iterator[Interchange]:
        return (each for each in self._by_train.get(train_id, ()) if isinstance(each, Interchange))

    def forms(self, train_id: str) -> list[Working]:
        """The links to the trains that this one forms."""
        return [each for each in self._links_of(train_id) if each.arriving.train.id == train_id]

    def formed_by(self, train_id: str) -> list[Working]:
        return [each for each in self._links_of(train_id) if each.leaving.train.id == train_id]

    def connections_from(self, train_id: str) -> list[Interchange]:
        """Where passengers change from this train."""
        return [e for e in self._connections_of(train_id) if e.arriving.train.id == train_id]

    def connections_to(self, train_id: str) -> list[Interchange]:
        return [e for e in self._connections_of(train_id) if e.leaving.train.id == train_id]

    def tied_to(self, train_id: str) -> set[str]:
        """The trains that have a link or a connection with this one, either way."""
        ties = self._by_train.get(train_id, ())
        return {one.train.id for each in ties for one in (each.arriving, each.leaving)} - {train_id}
