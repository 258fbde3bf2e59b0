"""The links and connections of listed trains, made once all files' trains are in the project."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.merging.listed import ListedLink, ListedTrain
from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.edits.operation.links import (
    check_link,
    dates_held,
    destination_of,
    leaving_from,
    linked,
    node_of,
    origin_of,
    station_at,
)
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_NO_LINK = mark("Links that do not lead from one train's end to the next were left out: {names}.")
_NO_CONNECTION = mark("Connections to trains that do not leave from there were left out: {names}.")
_NO_DAY = mark("These links never hold, as their trains share no day: {names}.")
_UNITS = mark("Trains that couple or divide got more units: {names}.")
_LONGEST_NUMBER = 9  # in words and the gaps between them


class Arrival(NamedTuple):
    """A listed train that has come into the project."""

    train_id: str
    listed: ListedTrain
    connections: Sequence[tuple[str, ListedLink]]  # each with its visit


def with_ties(project: Project, arrivals: Sequence[Arrival], notes: list[str]) -> Project:
    """The project with the links and connections of one file's trains."""
    if not any(each.listed.forms or each.connections for each in arrivals):
        return project
    finder = _Finder(project, arrivals)
    links = [
        (arrival.train_id, link)
        for arrival in arrivals
        for listed in arrival.listed.forms
        for link in finder.links(project.train(arrival.train_id), listed)
    ]
    connections = {e.train_id: tuple(finder.connections(e)) for e in arrivals if e.connections}
    exported = {each.train_id for each in arrivals if each.listed.details}
    trains = []
    for old, new in zip(project.trains, linked(project, links, also=True).trains, strict=True):
        if old.units != new.units and old.id in exported:
            new = replace(new, units=old.units)
        elif old.units != new.units:
            finder.note(_UNITS, new.number)
        trains.append(replace(new, connections=made) if (made := connections.get(new.id)) else new)
    notes += (Loss(tr(sentence, names=some_of(names))) for sentence, names in finder.notes.items())
    return replace(project, trains=tuple(trains))


class _Finder:
    """Finds the trains that a file names: its own first, and then the project's."""

    def __init__(self, project: Project, arrivals: Sequence[Arrival]) -> None:
        self._project, self._own = project, {each.train_id for each in arrivals}
        self.notes: dict[str, list[str]] = {}
        self._by_key: dict[str, list[Train]] = {}
        self._by_number: dict[str, list[Train]] = {}
        for train_id, listed, _ in arrivals:
            self._by_key.setdefault(listed.key or listed.number, []).append(project.train(train_id))
        for train in project.trains:
            self._by_number.setdefault(clean(train.number), []).append(train)

    def note(self, sentence: str, name: str) -> None:
        self.notes.setdefault(sentence, []).append(name)

    def links(self, train: Train, listed: ListedLink) -> list[Link]:
        if not listed.by_key:
            with at_place(listed.place):
                numbers = _numbers_in(listed.train, self._by_number)
                return [link for each in numbers for link in self._numbered(train, each, listed)]
        named = self._by_key.get(listed.train, [])
        end = station_at(self._project, destination_of(self._project, train))
        there = self._starting_there(train, named) if listed.station in ("", end.name) else []
        if not there:
            self.note(_NO_LINK, f"{train.number} → {named[0].number if named else '?'}")
        with at_place(listed.place):
            return [
                Link(each.id, listed.least_s, listed.put_away and end.has_sidings)
                for each in (self._sharing_a_day(train, there) if there[1:] else there)
            ]

    def _numbered(self, train: Train, number: str, listed: ListedLink) -> list[Link]:
        if not (named := self._by_number.get(number)):
            raise ZuglaufError(tr("There is no train {train}.", train=number[:40]))
        if not (there := self._starting_there(train, named)):
            other = train if train in named else named[0]
            check_link(self._project, train, Link(other.id))  # which says why
        sharing = self._sharing_a_day(train, there)
        if not sharing:
            self.note(_NO_DAY, f"{train.number} → {number}")
        formed = [each for each in sharing if each.id in self._own] or sharing or there[:1]
        return [Link(each.id, listed.least_s) for each in formed]

    def _starting_there(self, train: Train, others: Iterable[Train]) -> list[Train]:
        end = destination_of(self._project, train)
        return [t for t in others if t.id != train.id and origin_of(self._project, t) == end]

    def _sharing_a_day(self, train: Train, others: Iterable[Train]) -> list[Train]:
        return [each for each in others if not dates_held(self._project, train, each).is_empty]

    def connections(self, arrival: Arrival) -> Iterable[Connection]:
        project, made = self._project, dict[tuple[str, str], Connection]()
        train = project.train(arrival.train_id)
        for visit, listed in arrival.connections:
            node, named = node_of(project, train, visit), self._by_key.get(listed.train, [])
            others = [
                t for t in named if node and t is not train and leaving_from(project, t, node)
            ]
            if not others:
                self.note(_NO_CONNECTION, f"{train.number} → {named[0].number if named else '?'}")
            least_s = Connection.least_s if listed.least_s is None else listed.least_s
            with at_place(listed.place):
                made |= {(visit, t.id): Connection(visit, t.id, least_s) for t in others}
        return made.values()


def _numbers_in(text: str, known: Container[str]) -> Iterator[str]:
    """The numbers in a cell. One that is known may have spaces or commas of its own."""
    words = re.split(r"([,;\s]+)", text.strip(",; "))
    while words:
        sizes = range(min(len(words), _LONGEST_NUMBER), 0, -2)
        size = next((n for n in sizes if "".join(words[:n]) in known), 0)
        if not size:  # so that a refusal names the whole of “RE 7”
            size = 3 if words[1:2] == [" "] and words[0].isalpha() else 1
        yield "".join(words[:size])
        del words[: size + 1]
