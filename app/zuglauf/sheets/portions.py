"""The trains of a line's sheets: each as far as it runs along that line."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.network.course import Portion
from zuglauf.model.station import Station


class TrainPortion(NamedTuple):
    """A column or a path. A train that leaves the line and comes back, or turns, has several."""

    timed_train: TimedTrain
    portion: Portion
    row: int  # in the line's traffic

    @property
    def comes_from(self) -> Station | None:
        """The train's origin, if that lies before this portion."""
        return self.timed_train.schedule.journey.stations[0] if self.portion.first else None

    @property
    def goes_to(self) -> Station | None:
        schedule = self.timed_train.schedule
        return schedule.journey.stations[-1] if self.portion.last < schedule.last else None


def leaves_s(timed_train: TimedTrain) -> int:
    """When a train sets out, or else its first known time. The sheets count its days from this."""
    time_s = timed_train.departure_s(0)
    return timed_train.train.anchor_s if time_s is None else time_s


def in_order(line: Line, portions: Sequence[TrainPortion], *, reverse: bool) -> list[TrainPortion]:
    """Those of one direction, as they follow each other.

    One that begins on the way is traced back at the usual pace.
    """
    own = [each for each in portions if each.portion.reverse == reverse]
    trains = [each.timed_train for each in own]
    pace = median([(t.duration_s or 0) / sum(t.schedule.journey.lengths_m) for t in trains] or [0])

    def traced_back_s(each: TrainPortion) -> float:
        time_s = each.timed_train.departure_s(each.portion.first)
        time_s = leaves_s(each.timed_train) if time_s is None else time_s
        position_m = line.stations[each.portion.start].position_m
        return time_s % DAY - pace * (-position_m if reverse else position_m)

    return sorted(own, key=traced_back_s)


def trains_of(portions: Sequence[TrainPortion]) -> list[TimedTrain]:
    return list({each.timed_train.train.id: each.timed_train for each in portions}.values())
