"""Pure edits of what ties trains together: links of their stock, connections of passengers."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.carrying import run_of
from zuglauf.model.network.topology import Node
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Train


def origin_of(project: Project, train: Train) -> Node:
    return project.network.node(train.line_id, train.path.origin_id)


def destination_of(project: Project, train: Train) -> Node:
    return project.network.node(train.path.line_ids[-1], train.path.destination_id)


def station_at(project: Project, node: Node) -> Station:
    return project.line(node[0]).station(node[1])


def starting_where_it_ends(project: Project, train: Train) -> list[Train]:
    """The trains that this one could form."""
    end = destination_of(project, train)
    return [t for t in project.trains if t.id != train.id and origin_of(project, t) == end]


def formers_of(project: Project, train_id: str) -> list[Train]:
    return [t for t in project.trains if any(each.train_id == train_id for each in t.forms)]


def link(
    project: Project,
    from_id: str,
    to_id: str,
    *,
    least_s: int | None = None,
    put_away: bool = False,
    also: bool = False,
) -> Project:
    """One train forms another, in the place of links of either that hold on the same dates.

    With `also` those stay, and the train that divides or is coupled gets units enough. A link that
    is there already only takes the new figures.
    """
    return linked(project, [(from_id, Link(to_id, least_s, put_away))], also=also)


def linked(project: Project, links: Iterable[tuple[str, Link]], *, also: bool = False) -> Project:
    """As `link`, for many in turn. Each comes with the id of the train that it leads from."""
    ties = _Ties(project)
    for from_id, new in links:
        check_link(project, project.train(from_id), new)
        ties.add(from_id, new, also=also)
        ties.refuse_ring(from_id, new.train_id)
    return ties.outcome()


def unlink(project: Project, from_id: str, to_id: str | None = None) -> Project:
    """Take away one link of a train, or all. Units that were only there to couple go with it."""
    ties = _Ties(project)
    for each in project.train(from_id).forms:
        if to_id in (None, each.train_id):
            ties.drop(from_id, each.train_id)
    return ties.outcome()


def check_link(project: Project, train: Train, new: Link) -> None:
    """Refuse a link that cannot be, with the reason."""
    formed = project.train(new.train_id)
    if formed.id == train.id:
        raise ZuglaufError(tr("Train {train} cannot form itself.", train=train.number))
    end, start = destination_of(project, train), origin_of(project, formed)
    if end != start:
        here, there = (station_at(project, node).name for node in (end, start))
        if here == there:
            here, there = (f"{here} ({project.line(node[0]).name})" for node in (end, start))
        raise ZuglaufError(
            tr(
                "Train {train} cannot form {other}: it ends at {here}, and {other} starts at "
                "{there}.",
                train=train.number,
                other=formed.number,
                here=here,
                there=there,
            )
        )
    if new.put_away and not (station := station_at(project, end)).has_sidings:
        raise ZuglaufError(
            tr(
                "Train {train} cannot be put away: {station} has no sidings.",
                train=train.number,
                station=station.name,
            )
        )


def dates_held(project: Project, train: Train, formed: Train) -> Dates:
    """The dates of a train on which it would form another, going by their first pinned times."""
    return project.dates_of(train).both(project.dates_of(formed).later(-_days_on(train, formed)))


def _days_on(train: Train, formed: Train) -> int:
    return int(formed.anchor_s < train.anchor_s)


class _Ties:
    """A project's links from both ends, while they are being changed."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._forms = defaultdict[str, dict[str, Link]](dict)
        self._formers = defaultdict[str, list[str]](list)
        self._units: dict[str, int] = {}
        self._touched = set[str]()
        for train in project.trains:
            for each in train.forms:
                if isinstance(project.by_id.get(each.train_id), Train):
                    self._forms[train.id][each.train_id] = each
                    self._formers[each.train_id].append(train.id)

    def add(self, from_id: str, new: Link, *, also: bool) -> None:
        to_id = new.train_id
        is_new = to_id not in self._forms[from_id]
        self._forms[from_id][to_id] = new
        self._touched.add(from_id)
        if not is_new:
            return
        self._formers[to_id].append(from_id)
        for train_id, other_id, onward in ((from_id, to_id, True), (to_id, from_id, False)):
            if also:
                needed = self._shared_units(train_id, onward=onward)
                self._units[train_id] = max(self._units_of(train_id), needed)
            elif len(held := self._held(train_id, onward=onward)) > 1:
                dates = held.pop(other_id)
                for rival in (r for r in held if not held[r].both(dates).is_empty):
                    self.drop(*((train_id, rival) if onward else (rival, train_id)))

    def refuse_ring(self, from_id: str, to_id: str) -> None:
        """Links that lead back to a train on the same day would have it wait for itself."""
        project, start = self._project, self._project.train(from_id)
        if (leaves_s := start.calls[0].departure_s) is None:
            return
        # Only among trains that all leave together: any other ring takes in a night.
        ahead, seen = [(to_id, project.dates_of(start))], set[tuple[str, Dates]]()
        while ahead:
            train_id, dates = ahead.pop()
            train = project.train(train_id)
            if train.calls[0].departure_s != leaves_s:
                continue
            dates = dates.both(project.dates_of(train))
            if dates.is_empty or (train_id, dates) in seen:
                continue
            if train_id == from_id:
                raise ZuglaufError(
                    tr(
                        "Train {train} cannot form {other}: they leave at the same time, and the "
                        "links would lead straight back to {train}.",
                        train=start.number,
                        other=project.train(to_id).number,
                    )
                )
            seen.add((train_id, dates))
            ahead += [(each, dates) for each in self._forms[train_id]]

    def drop(self, from_id: str, to_id: str) -> None:
        self._touched.add(from_id)
        if to_id not in self._forms[from_id]:
            return
        ends = (from_id, True), (to_id, False)
        before = [self._shared_units(train_id, onward=onward) for train_id, onward in ends]
        del self._forms[from_id][to_id]
        self._formers[to_id].remove(from_id)
        for (train_id, onward), units in zip(ends, before, strict=True):
            if units == self._units_of(train_id):
                self._units[train_id] = max(
                    self._most_units(train_id, onward=onward)[0],
                    self._shared_units(train_id, onward=not onward),
                    1,
                )

    def outcome(self) -> Project:
        def changed(train: Train) -> Train:
            forms, units = tuple(self._forms[train.id].values()), self._units_of(train.id)
            is_same = (forms, units) == (train.forms, train.units)
            return train if is_same else replace(train, forms=forms, units=units)

        touched = self._touched | self._units.keys()
        trains = tuple(changed(t) if t.id in touched else t for t in self._project.trains)
        return replace(self._project, trains=trains)

    def _units_of(self, train_id: str) -> int:
        return self._units.get(train_id) or self._project.train(train_id).units

    def _held(self, train_id: str, *, onward: bool) -> dict[str, Dates]:
        """The trains that it forms, or that form it, each with those of its own dates."""
        project, own = self._project, self._project.train(train_id)
        if onward:
            return {i: dates_held(project, own, project.train(i)) for i in self._forms[train_id]}
        formers = map(project.train, self._formers[train_id])
        return {t.id: dates_held(project, t, own).later(_days_on(t, own)) for t in formers}

    def _most_units(self, train_id: str, *, onward: bool) -> tuple[int, bool]:
        """The most units that its links at one end have on a date, and whether two ever meet."""
        totals, shares = [(ALWAYS, 0)], False
        for other_id, dates in self._held(train_id, onward=onward).items():
            # Of a train that is itself coupled or divided there, one unit is sure to be ours.
            theirs = self._held(other_id, onward=not onward)
            ours = theirs.pop(train_id)
            is_whole = all(ours.both(each).is_empty for each in theirs.values())
            units = self._units_of(other_id) if is_whole else 1
            shares |= any(total and not on.both(dates).is_empty for on, total in totals)
            parts = [(on.both(dates), total + units) for on, total in totals]
            parts += [(on.without(dates), total) for on, total in totals]
            totals = [part for part in parts if not part[0].is_empty]
        return max(total for _, total in totals), shares

    def _shared_units(self, train_id: str, *, onward: bool) -> int:
        """The units that it needs to divide, or has once coupled. 0 if it does neither there."""
        if len((self._forms if onward else self._formers)[train_id]) < 2:
            return 0
        units, shares = self._most_units(train_id, onward=onward)
        return units if shares else 0


def stops_at(project: Project, train: Train, node: Node) -> list[str]:
    """The visits at which a train stops at a station."""
    run = run_of(project.network, train.path)
    places = zip(run.visits, project.network.nodes(run), strict=True)
    return [visit for visit, at in places if at == node and train.call_at(visit).stop]


def node_of(project: Project, train: Train, visit: str) -> Node | None:
    """The station of one of a train's visits. None if it does not come there."""
    run = run_of(project.network, train.path)
    return project.network.nodes(run)[run.index[visit]] if visit in run.index else None


def leaving_from(project: Project, train: Train, node: Node) -> list[str]:
    """The visits at which passengers can board a train at a station."""
    return [v for v in stops_at(project, train, node) if v != train.calls[-1].station_id]


def connect(
    project: Project, from_id: str, station_id: str, to_id: str, *, least_s: int = 180
) -> Project:
    """Passengers change from one train to another. `station_id` is that of the first's call."""
    train, other = project.train(from_id), project.train(to_id)
    node = node_of(project, train, station_id)
    if from_id == to_id:
        raise ZuglaufError(tr("Train {train} cannot connect with itself.", train=train.number))
    if node is None:
        raise ZuglaufError(tr("Train {train} does not come to that station.", train=train.number))
    name = station_at(project, node).name
    if not train.call_at(station_id).stop or station_id == train.calls[0].station_id:
        raise ZuglaufError(
            tr("Train {train} sets nobody down at {station}.", train=train.number, station=name)
        )
    if not leaving_from(project, other, node):
        raise ZuglaufError(
            tr("Train {train} takes nobody up at {station}.", train=other.number, station=name)
        )
    connections = {(each.station_id, each.train_id): each for each in train.connections}
    connections[station_id, to_id] = Connection(station_id, to_id, least_s)
    return _with_train(project, replace(train, connections=tuple(connections.values())))


def disconnect(project: Project, from_id: str, station_id: str, to_id: str) -> Project:
    train = project.train(from_id)
    kept = (c for c in train.connections if (c.station_id, c.train_id) != (station_id, to_id))
    return _with_train(project, replace(train, connections=tuple(kept)))


def _with_train(project: Project, train: Train) -> Project:
    return replace(project, trains=tuple(train if t.id == train.id else t for t in project.trains))


def untied_from(train: Train, gone: Container[str]) -> Train:
    """The train without its links and connections to some others."""
    if not (train.forms or train.connections):
        return train
    forms = tuple(each for each in train.forms if each.train_id not in gone)
    connections = tuple(each for each in train.connections if each.train_id not in gone)
    is_same = (forms, connections) == (train.forms, train.connections)
    return train if is_same else replace(train, forms=forms, connections=connections)


def tied_among(train: Train, copies: Mapping[str, str]) -> Train:
    """A copy tied to the copies of those that its original is tied to, given by the originals."""
    forms = (replace(e, train_id=copies[e.train_id]) for e in train.forms if e.train_id in copies)
    connections = (
        replace(e, train_id=copies[e.train_id]) for e in train.connections if e.train_id in copies
    )
    return replace(train, forms=tuple(forms), connections=tuple(connections))
