"""From a train whose calls lie on any line, corridor or way, to the train that is stored."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from zuglauf.model.line import Line
from zuglauf.model.network.path import Change, visit_id, visited
from zuglauf.model.train import Train


def routed(train: Train, line: Line) -> Train:
    """The train with the path that its calls have on `line`, and its visits counted anew.

    The result lies on `Project.way`, which need not be `line` any more.
    """
    origin, destination = (line.station_index[train.calls[end].station_id] for end in (0, -1))
    sense = 1 if origin < destination else -1
    low, high = sorted((origin, destination))
    first, *others = [p for p in line.parts if p.first < high and low < p.last][::sense]
    changes = tuple(
        Change(visited(line.stations[p.first if sense > 0 else p.last].id), p.line.id)
        for p in others
    )
    if (train.line_id, train.changes) != (first.line.id, changes):
        train = replace(train, line_id=first.line.id, changes=changes)
    seen, names = Counter[str](), {}
    for station in line.stations[low : high + 1][::sense] if line.parts[1:] else ():
        seen[station_id := visited(station.id)] += 1
        if (visit := visit_id(station_id, seen[station_id])) != station.id:
            names[station.id] = visit
    return with_visits_renamed(train, names) if names else train


def with_visits_renamed(train: Train, names: Mapping[str, str]) -> Train:
    """The train, with other ids for stations in its calls, helpers and all else that has any."""

    def named(visit: str) -> str:
        return names.get(visit, visit)

    helpers = (
        replace(h, from_station_id=named(h.from_station_id), to_station_id=named(h.to_station_id))
        for h in train.assistance
    )
    supplements = (replace(s, station_id=named(s.station_id)) for s in train.timing.supplements)
    connections = (replace(c, station_id=named(c.station_id)) for c in train.connections)
    return replace(
        train,
        connections=tuple(connections),
        calls=tuple(replace(call, station_id=named(call.station_id)) for call in train.calls),
        assistance=tuple(helpers),
        timing=replace(train.timing, supplements=tuple(supplements)),
    )
