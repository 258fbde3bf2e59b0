"""A project: lines, its own copies of the vehicles it uses, and trains."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.checks import check_name, check_range
from zuglauf.model.line import Line, Station
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.train import Category, Train
from zuglauf.model.train_index import Inventory, TrainIndex, missing_part
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon

_Part = TypeVar("_Part")


@dataclass(frozen=True)
class Project:
    """All that one file holds. Its trains name only what is in it."""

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
    accepted: tuple[Acceptance, ...] = ()
    # The axle limits of 1904 and the brake table of 1901 hold for modern trains too. That is how
    # projects were worked out before they could say so; a new one has it off.
    old_rules_for_all: bool = True

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The timetable's step"), self.time_step_s, 1, 60, "s")
        check_range(mark("The tolerance"), self.tolerance_s, 0, 600, "s")
        if not self.lines or not self.categories:
            raise ZuglaufError(tr("A project needs at least one line and one train category."))
        # A project made from this one with the same trains is handed their index with them.
        object.__setattr__(self, "trains", self._train_index)
        if len(self.by_id) < len(self.lines + self.categories + self.vehicles) + len(self.trains):
            raise ZuglaufError(tr("Two parts of the project have the same id."))
        inventory = Inventory(
            {line.id: line.station_index for line in self.lines},
            frozenset([each.id for each in self.categories]),
            frozenset([each.id for each in self.locomotives]),
            frozenset([each.id for each in self.wagons]),
        )
        self._train_index.check_against(inventory)

    @property
    def _train_index(self) -> TrainIndex:
        return self.trains if isinstance(self.trains, TrainIndex) else TrainIndex(self.trains)

    @property
    def vehicles(self) -> tuple[Vehicle, ...]:
        return self.locomotives + self.wagons

    @cached_property
    def by_id(self) -> dict[str, Line | Category | Vehicle | Train]:
        parts = self.lines + self.categories + self.vehicles
        return {part.id: part for part in parts} | self._train_index.by_id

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

    def trains_on(self, line_id: str) -> tuple[Train, ...]:
        return self._train_index.by_line.get(line_id, ())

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
            raise missing_part()
        return part
