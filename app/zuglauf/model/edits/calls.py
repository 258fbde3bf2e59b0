"""Making whole categories of trains call at stations."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from zuglauf.model.edits.network.carrying import run_of
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import set_stop
from zuglauf.model.line import Line
from zuglauf.model.network.path import visited
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.model.train import Category, Train

_STOPPING_SHARE = 0.75  # of the places on their way, at which stopping trains call


class Passing(NamedTuple):
    """The trains of one category that run through some stations without a stop."""

    category: Category
    trains: tuple[Train, ...]
    stopping: bool  # whether they call nearly everywhere else


def _passed(project: Project, train: Train, station_ids: Collection[str]) -> list[str]:
    """The visits at which a train runs through any of these stations."""
    visits = run_of(project.network, train.path).visits[1:-1]
    return [v for v in visits if visited(v) in station_ids and not train.call_at(v).stop]


def is_stopping(project: Project, trains: Sequence[Train], but_for: Collection[str] = ()) -> bool:
    """Whether trains of one category call nearly everywhere, leaving some stations aside."""
    stops = [
        train.call_at(station.id).stop
        for train in trains
        for station in project.stations_of(train)[1:-1]
        if station.kind != StationKind.BLOCK_POST and visited(station.id) not in but_for
    ]
    goods = project.category(trains[0].category_id).goods
    return not goods and sum(stops) >= _STOPPING_SHARE * len(stops)


def passing_trains(project: Project, line: Line, station_ids: Collection[str]) -> list[Passing]:
    """Those of a line or corridor and, at a junction, those of its other lines."""
    junctions = (j for j in project.junctions if j.station_id in station_ids)
    own_ids = {part.line.id for part in line.parts}
    line_ids = own_ids.union(*(j.line_ids for j in junctions if j.line_ids & own_ids))
    near = [train for train in project.trains if not line_ids.isdisjoint(train.path.line_ids)]
    found = []
    for category in project.categories:
        own = (train for train in near if train.category_id == category.id)
        if trains := tuple(train for train in own if _passed(project, train, station_ids)):
            found.append(Passing(category, trains, is_stopping(project, trains, station_ids)))
    return found


def with_stops(
    project: Project, trains: Collection[Train], station_ids: Collection[str]
) -> Project:
    """Let trains stop at those of the stations that they pass. Their pins stay."""
    changed = []
    for train in trains:
        line, stopping = project.way(train), train
        for visit in _passed(project, train, station_ids):
            stopping = set_stop(stopping, line, visit, stop=True)
        changed.append(stopping)
    return put_trains(project, *changed)
