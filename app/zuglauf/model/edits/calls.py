"""Making whole categories of trains call at stations."""

from collections.abc import Collection
from typing import NamedTuple

from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import set_stop
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.model.train import Category, Train

_STOPPING_SHARE = 0.75  # of the places on their way, at which stopping trains call


class Passing(NamedTuple):
    """The trains of one category that run through some stations without a stop."""

    category: Category
    trains: tuple[Train, ...]
    stopping: bool  # whether they call nearly everywhere else


def _passed(train: Train, line: Line, station_ids: Collection[str]) -> list[str]:
    index = line.station_index
    low, high = sorted(index[train.calls[end].station_id] for end in (0, -1))
    return [s for s in station_ids if low < index[s] < high and not train.call_at(s).stop]


def passing_trains(project: Project, line: Line, station_ids: Collection[str]) -> list[Passing]:
    found = []
    for category in project.categories:
        own = (t for t in project.trains_on(line.id) if t.category_id == category.id)
        if trains := tuple(train for train in own if _passed(train, line, station_ids)):
            stops = [
                train.call_at(station.id).stop
                for train in trains
                for station in project.stations_of(train)[1:-1]
                if station.kind != StationKind.BLOCK_POST and station.id not in station_ids
            ]
            stopping = not category.goods and sum(stops) >= _STOPPING_SHARE * len(stops)
            found.append(Passing(category, trains, stopping))
    return found


def with_stops(
    project: Project, trains: Collection[Train], station_ids: Collection[str]
) -> Project:
    """Let trains stop at those of the stations that they pass. Their pins stay."""
    changed = []
    for train in trains:
        line, stopping = project.line(train.line_id), train
        for station_id in _passed(train, line, station_ids):
            stopping = set_stop(stopping, line, station_id, stop=True)
        changed.append(stopping)
    return put_trains(project, *changed)
