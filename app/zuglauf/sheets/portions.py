"""The trains of a line's sheets: each as far as it runs along that line."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from zuglauf.common.i18n import tr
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
    origin: int  # where it is said to come from, among the stations of its journey
    destination: int

    @property
    def comes_from(self) -> Station | None:
        """Where the train comes from, if that lies before this portion."""
        stations = self.timed_train.schedule.journey.stations
        return stations[self.origin] if self.origin < self.portion.first else None

    @property
    def goes_to(self) -> Station | None:
        stations = self.timed_train.schedule.journey.stations
        return stations[self.destination] if self.destination > self.portion.last else None

    @property
    def ends(self) -> tuple[str, str]:
        """The same in words, which are empty where the portion itself shows it."""
        origin, destination = self.comes_from, self.goes_to
        return (
            tr("from {station}", station=origin.name) if origin else "",
            tr("to {station}", station=destination.name) if destination else "",
        )


def train_portions(timed_train: TimedTrain, by_row: Mapping[int, Portion]) -> list[TrainPortion]:
    """A train's portions of one line.

    Between two of them it goes to the place where it turns back, and comes from there.
    """
    turns, last = timed_train.schedule.journey.itinerary.turns, timed_train.schedule.last
    rows = sorted(by_row, key=by_row.__getitem__)
    origins, destinations = [0], []
    for left, rejoined in pairwise(map(by_row.__getitem__, rows)):
        between = [index for index in turns if left.last <= index <= rejoined.first]
        on_the_spot = left.last == rejoined.first  # then the neighbouring column tells the rest
        destinations.append(next((i for i in between if on_the_spot or i > left.last), last))
        origins.append(next((i for i in between[::-1] if on_the_spot or i < rejoined.first), 0))
    ends = zip(rows, origins, [*destinations, last], strict=True)
    return [TrainPortion(timed_train, by_row[row], row, *both) for row, *both in ends]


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
