"""Which trains a graph has in view, and where their lines and times lie on the screen."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from zuglauf.common.units import DAY
from zuglauf.core.analysis import LineResult
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.occupancy import rotated
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.ui.widgets.drawing.scale import Scale
from zuglauf.ui.widgets.look import theme


class Handle(NamedTuple):
    """One of a train's times, which can be dragged."""

    point: QPointF
    station: int  # its index in the train's journey
    arrival: bool
    pinned: bool


@dataclass(frozen=True, eq=False)
class Paths:
    """The trains in view: a path each time that a portion appears, which may be on two days.

    A train that only touches the line is among them if it has a conflict there.
    """

    result: LineResult
    scale: Scale
    day: int | None
    hidden: frozenset[str] = frozenset()
    reverse: bool | None = None  # of a train that runs both ways, only this direction

    @cached_property
    def passing(self) -> NDArray[np.bool_]:
        """For each row of the traffic, whether the filter shows it."""
        traffic = self.result.traffic
        passing = np.ones(len(traffic.days), bool)
        passing[[traffic.row_of[each] for each in self.hidden if each in traffic.row_of]] = False
        return passing[traffic.owners]

    @cached_property
    def _unwanted(self) -> NDArray[np.bool_]:
        """For each row of the traffic, whether it is left out though its train is not."""
        traffic = self.result.traffic
        unwanted = ~traffic.runs_along
        if unwanted.any():
            unwanted &= ~np.array(self.result.in_conflict)
        if self.reverse is not None:
            wanted = traffic.runs_along & (traffic.reverse == self.reverse)
            unwanted |= ~wanted & np.isin(traffic.owners, traffic.owners[wanted])
        return unwanted

    @cached_property
    def shown(self) -> tuple[Ints, Floats]:
        """Rows of the traffic, and by how many seconds each is moved."""
        traffic, scale = self.result.traffic, self.scale
        times = traffic.occupancy.times.reshape(len(traffic.days), -1)
        first, last = np.fmin.reduce(times, axis=1), np.fmax.reduce(times, axis=1)
        days_on = np.arange(
            math.floor((scale.left - last.max(initial=0)) / DAY), math.ceil(scale.right / DAY) + 1
        )
        seen = (first[:, None] + days_on * DAY < scale.right) & (
            last[:, None] + days_on * DAY > scale.left
        )
        if self.day is not None:
            seen &= rotated(traffic.days[:, None], -days_on) >> self.day & 1 > 0
        if self.hidden:
            seen &= self.passing[:, None]
        if traffic.layout.forks or self.reverse is not None or not traffic.runs_along.all():
            seen &= ~self._unwanted[:, None]
        rows, columns = np.nonzero(seen)
        return rows, days_on[columns] * float(DAY)

    @cached_property
    def pixels(self) -> tuple[Floats, Floats]:
        """Two points a station in the line's order: x for each path, and y for all."""
        traffic, scale, (rows, moved_s) = self.result.traffic, self.scale, self.shown
        times = traffic.occupancy.times[rows]
        times = np.where(traffic.reverse[rows, None, None], times[:, ::-1], times)
        xs = times.transpose(0, 2, 1).reshape(len(rows), 2 * times.shape[2]) + moved_s[:, None]
        ys = np.repeat(traffic.layout.positions_m, 2)
        return (xs - scale.left) / scale.x_per_pixel, (scale.top - ys) / scale.y_per_pixel

    def of_trains(self, train_ids: tuple[str, ...]) -> Ints:
        traffic = self.result.traffic
        rows = [traffic.row_of.get(each, -1) for each in train_ids]
        return np.flatnonzero(np.isin(traffic.owners[self.shown[0]], rows))

    def conflicts_of(self, train_ids: tuple[str, ...]) -> NDArray[np.bool_]:
        """For each conflict, whether one of these trains is in it."""
        traffic, conflicts = self.result.traffic, self.result.conflicts
        is_own = np.zeros(len(traffic.days), bool)
        is_own[[traffic.row_of[each] for each in train_ids if each in traffic.row_of]] = True
        is_own = is_own[traffic.owners]
        either: NDArray[np.bool_] = is_own[conflicts["earlier"]] | is_own[conflicts["later"]]
        return either

    def handles(self, timed_train: TimedTrain) -> list[Handle]:
        """A train's times on each of its paths."""
        own = self.of_trains((timed_train.train.id,)).tolist()
        return [handle for path in own for handle in self.handles_on(path, timed_train)]

    def handles_on(self, path: int, timed_train: TimedTrain) -> list[Handle]:
        traffic, calls, found = self.result.traffic, timed_train.schedule.journey.calls, []
        portion, moved_s = traffic.portion(self.shown[0][path]), self.shown[1][path]
        for index in range(portion.first, portion.last + 1):
            position_m = traffic.layout.positions_m.item(portion.place_of(index))
            for arrival, time_s, pin_s in (
                (False, timed_train.departure_s(index), calls[index].departure_s),
                (True, timed_train.arrival_s(index), calls[index].arrival_s),
            ):
                if time_s is not None:
                    point = self.scale.point(time_s + moved_s, position_m)
                    found.append(Handle(point, index, arrival, pin_s is not None))
        return found

    def nearest(self, px: float, py: float, reach: float, among: Ints | None = None) -> int | None:
        xs, ys = self.pixels
        xs = xs if among is None else xs[among]
        dx, dy = np.diff(xs), np.diff(ys)
        along = ((px - xs[:, :-1]) * dx + (py - ys[:-1]) * dy) / np.maximum(dx**2 + dy**2, 1e-9)
        along = along.clip(0, 1)
        away = np.fmin.reduce(
            np.hypot(xs[:, :-1] + along * dx - px, ys[:-1] + along * dy - py),
            axis=1,
            initial=np.inf,
        )
        if not len(away) or away.min() > reach:
            return None
        return int(away.argmin() if among is None else among[away.argmin()])

    def colour(self, path: int) -> QColor:
        row = self.shown[0][path]
        if not self.result.traffic.runs_along[row]:
            return theme().faint
        return theme().legible(self.result.timed_trains[row].pattern.category.colour)
