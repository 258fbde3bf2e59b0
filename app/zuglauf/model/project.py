"""A project: lines, its own copies of the vehicles it uses, and trains."""

from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.model.checks import check_name, check_range
from zuglauf.model.line import Line, Station
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.train import Category, Train
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon

_Part = TypeVar("_Part")


@dataclass(frozen=True)
class Project:
    name: str
    lines: tuple[Line, ...]
    categories: tuple[Category, ...]
    locomotives: tuple[Locomotive, ...] = ()
    wagons: tuple[Wagon, ...] = ()
    trains: tuple[Train, ...] = ()
    time_step_s: int = 6
    slot_keeps_margin: bool = False  # slot loads leave the category's margin untouched
    sheets: SheetSettings = field(default_factory=SheetSettings)
    tolerance_s: float = 0.0  # a booked time that is too short by no more is only a warning

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The timetable's step"), self.time_step_s, 1, 60, "s")
        check_range(mark("The tolerance"), self.tolerance_s, 0, 600, "s")
        if not self.lines or not self.categories:
            raise ZuglaufError(tr("A project needs at least one line and one train category."))
        count = len(self.lines + self.categories + self.vehicles + self.trains)
        if len(self.by_id) < count:
            raise ZuglaufError(tr("Two parts of the project have the same id."))
        # Backwards, so that a refusal names the first of the trains that are alike.
        for train in {train.references: train for train in reversed(self.trains)}.values():
            self._check_references(train)
            self._check_route(train)

    @property
    def vehicles(self) -> tuple[Vehicle, ...]:
        return self.locomotives + self.wagons

    @cached_property
    def by_id(self) -> dict[str, Line | Category | Vehicle | Train]:
        return {
            part.id: part for part in self.lines + self.categories + self.vehicles + self.trains
        }

    def line(self, line_id: str) -> Line:
        return self._part(line_id, Line)

    def category(self, category_id: str) -> Category:
        return self._part(category_id, Category)

    def locomotive(self, locomotive_id: str) -> Locomotive:
        return self._part(locomotive_id, Locomotive)

    def wagon(self, wagon_id: str) -> Wagon:
        return self._part(wagon_id, Wagon)

    def train(self, train_id: str) -> Train:
        return self._part(train_id, Train)

    def with_altered(self, line: Line) -> "Project":
        """For one of its lines that keeps its stations, so that no train need be checked again."""
        if self.line(line.id).station_index != line.station_index:
            raise ValueError("the line's stations have changed")
        altered = copy(self)
        lines = tuple(line if each.id == line.id else each for each in self.lines)
        vars(altered).update(lines=lines, by_id=self.by_id | {line.id: line})
        return altered

    def trains_on(self, line_id: str) -> tuple[Train, ...]:
        return tuple(train for train in self.trains if train.line_id == line_id)

    def runs_reversed(self, train: Train) -> bool:
        """Whether the train runs against the order of its line's stations."""
        index = self.line(train.line_id).station_index
        return index[train.calls[0].station_id] > index[train.calls[-1].station_id]

    def stations_of(self, train: Train) -> tuple[Station, ...]:
        """Every station that the train calls at or passes, in running order."""
        line = self.line(train.line_id)
        first, last = (line.station_index[train.calls[end].station_id] for end in (0, -1))
        stations = line.stations[min(first, last) : max(first, last) + 1]
        return stations if first < last else stations[::-1]

    def _part(self, part_id: str, kind: type[_Part]) -> _Part:
        part = self.by_id.get(part_id)
        if not isinstance(part, kind):
            raise ZuglaufError(tr("A train refers to something that is not in the project."))
        return part

    def _check_references(self, train: Train) -> None:
        line = self.line(train.line_id)
        self.category(train.category_id)
        for locomotive_id in filter(None, (train.locomotive_id, train.timing.reference_id)):
            self.locomotive(locomotive_id)
        for wagon_id in train.wagon_ids:
            self.wagon(wagon_id)
        for helper in train.assistance:
            self.locomotive(helper.locomotive_id)
            if not {helper.from_station_id, helper.to_station_id} <= line.station_index.keys():
                raise ZuglaufError(tr("An assisting engine's station is not on the line."))

    def _check_route(self, train: Train) -> None:
        index = self.line(train.line_id).station_index
        order = [index.get(station_id, -1) for station_id in train.station_ids]
        if -1 in order or order not in (sorted(order), sorted(order, reverse=True)):
            raise ZuglaufError(
                tr(
                    "Train {train} must call at stations of its line, in running order.",
                    train=train.number,
                )
            )
