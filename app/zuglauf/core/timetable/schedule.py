"""The times of one pattern of train, whatever its time of day."""

from collections.abc import Sequence
from functools import cached_property

from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.run import DynamicRun, Stall, joined
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.timetable.booked_times import Events, book
from zuglauf.core.timetable.driven_legs import driven_leg, gaps_of, with_passing_times
from zuglauf.core.timetable.running_times import RunningTimes
from zuglauf.model.train import Category


class Schedule:
    """Running times booked between a journey's pins and rounded to a step. Not to be changed."""

    def __init__(
        self,
        journey: Journey,
        running: RunningTimes,
        category: Category,
        step_s: int,
        *,
        economical: bool = False,
    ) -> None:
        self.journey, self.running, self.category, self.step_s = journey, running, category, step_s
        self.runs: Sequence[DynamicRun] = running.runs
        self.wanted_s: Sequence[float] = running.wanted_s
        self.least_s: Sequence[float] = running.least_s
        self.worksheet: Worksheet | None = running.worksheet
        self.dynamic_s: tuple[float, ...] = running.dynamic_s
        events, lengths_m = events_of(journey.plan, category.dwell_s), journey.itinerary.lengths_m
        self.booked_times = book(events, running.wanted_s, running.least_s, lengths_m, step_s)
        self.economical = economical
        self.stall: Stall | None = running.stall  # of the dynamic run
        # From each station to the next, the times that the booked ones are shared out by.
        self.paced_s: Sequence[float] = running.wanted_s
        if economical and self.runs and not self.stall:
            self._pass_as_driven()

    def _pass_as_driven(self) -> None:
        """Lets the passing times that are not pinned follow the run. The others decide it."""
        journey, paced_s = self.journey, list(self.wanted_s)
        for nth, (marks, _) in enumerate(journey.timed_legs):
            first, last, shortest = marks[0], marks[-1], self.runs[nth]
            if last - first < len(marks):
                continue
            if (run := driven_leg(journey, nth, shortest, self.booked_times)) is not shortest:
                paced_s[first:last] = gaps_of(run, journey.places_m[first : last + 1])
                self.booked_times = with_passing_times(
                    self.booked_times, marks, paced_s, self.step_s
                )
        self.paced_s = paced_s

    @property
    def run(self) -> DynamicRun | None:
        """The whole dynamic run, if it has a locomotive."""
        return self.running.run

    @property
    def driven(self) -> Sequence[DynamicRun]:
        """Each leg as it is driven: in its booked time with the least energy, or else `runs`."""
        return self._driven if self.economical and not self.stall else self.runs

    @cached_property
    def _driven(self) -> tuple[DynamicRun, ...]:
        legs = enumerate(self.runs)
        return tuple([driven_leg(self.journey, *leg, self.booked_times) for leg in legs])

    @property
    def driven_run(self) -> DynamicRun | None:
        """The whole run as it is driven, if it has a locomotive."""
        return self._driven_run if self.is_eased else self.run

    @cached_property
    def _driven_run(self) -> DynamicRun:
        return joined(self.driven)

    @property
    def is_eased(self) -> bool:
        """Whether any leg is driven otherwise than in the shortest time."""
        return self.economical and self.driven != self.runs

    @property
    def last(self) -> int:
        """The index of its destination."""
        return len(self.least_s)

    @property
    def times_s(self) -> tuple[Floats, Floats]:
        """Arrivals and departures as arrays, NaN where unknown."""
        figures = self.booked_times.figures
        return figures[0], figures[1]


@derived
def events_of(plan: CallingPlan, dwell_s: int) -> Events:
    return Events(plan.calls, dwell_s, plan.itinerary.turns, plan.itinerary.reversing_s)
