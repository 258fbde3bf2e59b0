"""Trains as their stock sees them: of which kind, from where to where, and when."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.units import DAY
from zuglauf.core.energy.use import Use, use_of
from zuglauf.core.running.reversing import reversing_s
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.model.network.topology import Node
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Train


@dataclass(eq=False)
class Trip:
    """A train from end to end. Its times and dates are those of the day on which it sets out."""

    project: Project
    train: Train
    schedule: Schedule
    kind_id: str  # of its locomotive or, without one, of its category
    origin: Node
    destination: Node
    leaves_s: int
    arrives_s: int
    turnround_s: int  # the least after it, where no link says otherwise
    dates: Dates

    @property
    def ends(self) -> tuple[Station, Station]:
        stations = self.schedule.journey.stations
        return stations[0], stations[-1]

    @cached_property
    def free_s(self) -> int:
        """When its stock can leave again."""
        return max(self.arrives_s + self.turnround_s, self.leaves_s + 1)

    @property
    def length_m(self) -> float:
        places_m = self.schedule.journey.places_m
        return abs(places_m[-1] - places_m[0])

    @property
    def used(self) -> Use | None:
        """What the whole train uses, if it has a run that arrives."""
        return use_of(self.project, self.schedule)

    def days_until(self, formed: "Trip") -> int:
        """Whether a link to another trip means that of the same day, 0, or of the next, 1."""
        return int(formed.leaves_s < self.leaves_s)

    def dates_with(self, formed: "Trip") -> Dates:
        """Those of its dates on which a link to another trip holds."""
        return self.dates.both(formed.dates.later(-self.days_until(formed)))


class Duty(NamedTuple):
    """A trip on one day, counted from a span's first. So are its times."""

    trip: Trip
    day: int

    @property
    def leaves_s(self) -> int:
        return self.trip.leaves_s + self.day * DAY

    @property
    def arrives_s(self) -> int:
        return self.trip.arrives_s + self.day * DAY

    @property
    def free_s(self) -> int:
        return self.trip.free_s + self.day * DAY


class Join(NamedTuple):
    """Units go from one duty to another, perhaps by an empty run."""

    before: Duty
    after: Duty
    empty: Duty | None = None


def trip_of(
    project: Project, train: Train, schedule: Schedule, turnround_s: int | None
) -> Trip | None:
    """None if it is not known when the train leaves or arrives."""
    leaves_s, arrives_s = (
        schedule.booked_times.departures_s[0],
        schedule.booked_times.arrivals_s[-1],
    )
    if leaves_s is None or arrives_s is None:
        return None
    later, time_s = divmod(train.anchor_s + leaves_s, DAY)
    run = project.network.exactly(train.path)
    assert run is not None
    nodes, dates = project.network.nodes(run), project.dates_of(train)
    return Trip(
        project,
        train,
        schedule,
        train.locomotive_id or train.category_id,
        nodes[0],
        nodes[-1],
        time_s,
        time_s + arrives_s - leaves_s,
        reversing_s(project, train) if turnround_s is None else turnround_s,
        dates.later(later) if later else dates,
    )


def kind_name(project: Project, trip: Trip) -> str:
    if trip.train.locomotive_id:
        return vehicle_text(project.locomotive(trip.kind_id).name)
    return project.category(trip.kind_id).name
