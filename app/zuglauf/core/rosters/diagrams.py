"""A roster as it is shown: what each unit does, and what that comes to."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from zuglauf.core.rosters.spans import Span
from zuglauf.core.rosters.trips import Duty, Join
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.settings import RosterRules
from zuglauf.model.project import Project


class Turn(NamedTuple):
    """A unit's wait between two duties."""

    wait_s: int
    least_s: int
    is_given: bool  # as a link

    @property
    def is_short(self) -> bool:
        return self.wait_s < self.least_s


class Step(NamedTuple):
    """A duty in a diagram, with the wait before it if it follows another."""

    duty: Duty
    turn: Turn | None
    is_proposed: bool = False  # an empty run that is not yet a train of the project


class Totals(NamedTuple):
    """What one unit's duties come to. Work and coal are None where a train has no run."""

    distance_m: float
    empty_m: float
    running_s: int  # from each departure to its arrival
    work_j: float | None  # at the rim
    coal_kg: float | None


def totals_of(duties: Iterable[Duty]) -> Totals:
    """Coupled units share what their train uses equally."""
    trips = [duty.trip for duty in duties]
    shares = [(used, trip.train.units) for trip in trips if (used := trip.used)]
    is_known = len(shares) == len(trips)
    return Totals(
        sum(trip.length_m for trip in trips),
        sum(trip.length_m for trip in trips if trip.train.empty),
        sum(trip.arrives_s - trip.leaves_s for trip in trips),
        sum(used.work_j / units for used, units in shares) if is_known else None,
        sum(used.coal_kg / units for used, units in shares) if is_known else None,
    )


@dataclass(frozen=True, eq=False)
class Diagram:
    """What one unit does in a day or a week."""

    number: int
    kind_id: str
    kind: str  # its name
    steps: tuple[Step, ...]
    comes_off: Duty | None  # a train of the day before, which it is still on or is linked from

    @property
    def duties(self) -> list[Duty]:
        """Those that are trains of the project."""
        return [step.duty for step in self.steps if not step.is_proposed]

    @cached_property
    def totals(self) -> Totals:
        return totals_of(step.duty for step in self.steps)


@dataclass(frozen=True, eq=False)
class Roster:
    """The diagrams of a day or a week, kind by kind."""

    project: Project
    rules: RosterRules
    span: Span
    dates: Dates  # those with the same trains as its first day
    is_dated: bool  # its span is of real dates, and does not only stand for weekdays
    is_busiest: bool  # it was chosen from several as needing most
    diagrams: tuple[Diagram, ...]
    proposed: tuple[Join, ...]  # those into the next day or week too
    untimed: tuple[str, ...]  # the numbers of trains that are left out, for want of times
    passed_over: tuple[Join, ...]  # links that no unit can follow
    varies: bool = False  # others of its `dates` need another number, for what runs overnight

    @property
    def units(self) -> int:
        return len(self.diagrams)

    @property
    def steps(self) -> list[Step]:
        return [step for diagram in self.diagrams for step in diagram.steps]
