"""A project's trains, indexed and checked once for all the edits that leave them as they are."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.train import Train


class Inventory(NamedTuple):
    """The ids that a train may name. Trains are checked against this and nothing else."""

    lines: Mapping[str, Mapping[str, int]]  # with the order of each one's stations
    categories: frozenset[str]
    locomotives: frozenset[str]
    wagons: frozenset[str]


class TrainIndex(tuple[Train, ...]):
    """A tuple of trains that can be looked up. Nothing that it keeps depends on the project."""

    _fits: Inventory | None = None  # the latest that they were found to fit

    @cached_property
    def by_id(self) -> dict[str, Train]:
        return {train.id: train for train in self}

    @cached_property
    def by_line(self) -> dict[str, tuple[Train, ...]]:
        found = defaultdict[str, list[Train]](list)
        for train in self:
            found[train.line_id].append(train)
        return {line_id: tuple(trains) for line_id, trains in found.items()}

    def check_against(self, inventory: Inventory) -> None:
        """Refuses a train that names what is not there, or calls out of running order."""
        if inventory != self._fits:
            # Backwards, so that a refusal names the first of the trains that are alike.
            for train in {train.references: train for train in reversed(self)}.values():
                _check_references(train, inventory)
                _check_running_order(train, inventory.lines[train.line_id])
            self._fits = inventory


def missing_part() -> ZuglaufError:
    return ZuglaufError(tr("A train refers to something that is not in the project."))


def _check_references(train: Train, inventory: Inventory) -> None:
    helpers = (helper.locomotive_id for helper in train.assistance)
    engines = {*filter(None, (train.locomotive_id, train.timing.reference_id)), *helpers}
    if not (
        train.line_id in inventory.lines
        and train.category_id in inventory.categories
        and engines <= inventory.locomotives
        and train.wagon_ids <= inventory.wagons
    ):
        raise missing_part()
    stations = inventory.lines[train.line_id]
    for helper in train.assistance:
        if helper.from_station_id not in stations or helper.to_station_id not in stations:
            raise ZuglaufError(tr("An assisting engine's station is not on the line."))


def _check_running_order(train: Train, station_index: Mapping[str, int]) -> None:
    order = [station_index.get(station_id, -1) for station_id in train.station_ids]
    if -1 in order or order not in (sorted(order), sorted(order, reverse=True)):
        raise ZuglaufError(
            tr(
                "Train {train} must call at stations of its line, in running order.",
                train=train.number,
            )
        )
