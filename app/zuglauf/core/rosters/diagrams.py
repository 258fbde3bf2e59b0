"""A roster as it is shown: what each unit does, and what that comes to."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.units import HOUR
from zuglauf.core.energy.assumptions import TURNROUNDS
from zuglauf.core.energy.use import Use, standing_use, total_of
from zuglauf.core.rosters.spans import Span
from zuglauf.core.rosters.trips import Duty, Join
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.settings import RosterRules
from zuglauf.model.project import Project

_LONGEST_TURN_S = 3 * HOUR  # a unit that waits longer is stabled, as TURNROUNDS says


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
    """What one unit's duties come to."""

    distance_m: float
    empty_m: float
    running_s: int  # from each departure to its arrival
    use: Use | None  # None if a train has no run


def totals_of(steps: Sequence[Step]) -> Totals:
    trips = [step.duty.trip for step in steps]
    return Totals(
        sum(trip.length_m for trip in trips),
        sum(trip.length_m for trip in trips if trip.train.empty),
        sum(trip.arrives_s - trip.leaves_s for trip in trips),
        total_of(_uses(steps)) if all(trip.used for trip in trips) else None,
    )


def _uses(steps: Iterable[Step]) -> Iterator[Use]:
    """Coupled units share what their train uses equally. Each waits on its own."""
    for (trip, _), turn, _ in steps:
        if used := trip.used:
            yield used if trip.train.units == 1 else used.times(1 / trip.train.units)
            if turn and trip.schedule.journey.makeups[0].engines.locomotives[0].drive.auxiliaries_w:
                wait_s = turn.wait_s if 0 < turn.wait_s <= _LONGEST_TURN_S else 0
                yield standing_use(trip.project, trip.schedule, wait_s).assuming(TURNROUNDS)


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
        return totals_of(self.steps)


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

    @cached_property
    def use(self) -> Use:
        """What all its units use, but for trains that have no run."""
        return total_of(_uses(self.steps))

    @property
    def steps(self) -> list[Step]:
        return [step for diagram in self.diagrams for step in diagram.steps]
