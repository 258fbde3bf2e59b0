"""A project's trains, indexed and checked once for all the edits that leave them as they are."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.network.course import Course, Portion
from zuglauf.model.network.path import Path
from zuglauf.model.network.topology import Network
from zuglauf.model.operation.calendar import Calendar
from zuglauf.model.operation.dates import Dates
from zuglauf.model.train import Train


class Inventory(NamedTuple):
    """The ids that a train may name. Trains are checked against this and nothing else."""

    network: Network
    categories: frozenset[str]
    locomotives: frozenset[str]
    wagons: frozenset[str]
    calendars: tuple[Calendar, ...]


class TrainIndex(tuple[Train, ...]):
    """A tuple of trains that can be looked up. Nothing that it keeps depends on the project."""

    _fits: Inventory | None = None  # the latest that they were found to fit
    _fitted_but: tuple[Inventory | None, frozenset[str]] = None, frozenset()  # all but these did
    _sorted: "SortedTrains | None" = None

    @classmethod
    def after(
        cls, before: tuple[Train, ...], trains: Iterable[Train], changed: Iterable[Train]
    ) -> "TrainIndex":
        """The `trains` that an edit has made, of which only the changed ones need a check."""
        index = cls(trains)
        if isinstance(before, cls):
            index._fitted_but = before._fits, frozenset(train.id for train in changed)
        return index

    @cached_property
    def by_id(self) -> dict[str, Train]:
        return {train.id: train for train in self}

    def sorted_on(self, network: Network) -> "SortedTrains":
        if (known := self._sorted) is None or known.network is not network:
            known = self._sorted = SortedTrains(tuple(self), network)
        return known

    def check_against(self, inventory: Inventory) -> None:
        """Refuses a train that names what is not there, or calls out of running order."""
        if inventory != self._fits:
            fitted, changed = self._fitted_but
            trains = [t for t in self if t.id in changed] if inventory == fitted else self
            # Backwards, so that a refusal names the first of the trains that are alike.
            for train in {train.references: train for train in reversed(trains)}.values():
                _check_references(train, inventory)
                _check_running_order(train, inventory.network)
            _check_dates(trains, inventory.calendars)
            self._fits = inventory


class SortedTrains:
    """Trains by where they run in one network."""

    def __init__(self, trains: tuple[Train, ...], network: Network) -> None:
        self._trains, self.network = trains, network
        self._along: dict[Course, tuple[Train, ...]] = {}

    @cached_property
    def by_way(self) -> dict[Course, tuple[Train, ...]]:
        found = defaultdict[Course, list[Train]](list)
        ways = {path: way_of(self.network, path) for path in {t.path for t in self._trains}}
        for train in self._trains:
            found[ways[train.path]].append(train)
        return {way: tuple(trains) for way, trains in found.items()}

    def along(self, course: Course) -> tuple[Train, ...]:
        """Those that run over any of a course, and do not just touch it."""
        if course not in self._along:
            paths = {
                path
                for path in {train.path for train in self._trains}
                if any(not each.touches_only for each in portions_of(self.network, path, course))
            }
            self._along[course] = tuple(train for train in self._trains if train.path in paths)
        return self._along[course]


def way_of(network: Network, path: Path) -> Course:
    """The way of a path that is known to have one."""
    way = network.way(path)
    assert way is not None
    return way


def portions_of(network: Network, path: Path, along: Course) -> tuple[Portion, ...]:
    run = network.exactly(path)
    return network.portions(run, along) if run else ()


def missing_part() -> ZuglaufError:
    return ZuglaufError(tr("A train refers to something that is not in the project."))


def dates_by(calendars: Mapping[str, Calendar], train: Train) -> Dates:
    weekly = Dates.weekly(train.days)
    if train.calendar is None:
        return weekly
    if (calendar := calendars.get(train.calendar.calendar_id)) is None:
        raise missing_part()
    return calendar.dates.later(train.calendar.later).both(weekly)


def _check_dates(trains: Iterable[Train], calendars: Iterable[Calendar]) -> None:
    by_id = {each.id: each for each in calendars}
    for train in {(t.calendar, t.days): t for t in trains if t.calendar}.values():
        if dates_by(by_id, train).is_empty:
            raise ZuglaufError(
                tr(
                    "Train {train} would never run: its calendar has none of its weekdays.",
                    train=train.number,
                )
            )


def _check_references(train: Train, inventory: Inventory) -> None:
    helpers = (helper.locomotive_id for helper in train.assistance)
    engines = {*filter(None, (train.locomotive_id, train.timing.reference_id)), *helpers}
    if not (
        train.line_id in inventory.network.stations
        and train.category_id in inventory.categories
        and engines <= inventory.locomotives
        and train.wagon_ids <= inventory.wagons
    ):
        raise missing_part()


def _check_running_order(train: Train, network: Network) -> None:
    run = network.exactly(train.path)
    order = [run.index.get(visit, -1) for visit in train.station_ids] if run else [-1]
    if not run or order != sorted(order) or (order[0], order[-1]) != (0, len(run.visits) - 1):
        raise ZuglaufError(
            tr(
                "Train {train} must call at stations of its lines, in running order.",
                train=train.number,
            )
        )
    stations = way_of(network, train.path).index
    for helper in train.assistance:
        if helper.from_station_id not in stations or helper.to_station_id not in stations:
            raise ZuglaufError(tr("A pilot or banker's station is not on the line."))
