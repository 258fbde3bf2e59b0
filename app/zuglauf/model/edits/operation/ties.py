"""Links and connections alike: whether they can hold, and how they repeat with a service."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from zuglauf.model.edits.operation.links import destination_of, leaving_from, node_of, origin_of
from zuglauf.model.edits.operation.members import is_regular, members_by_service, service_of
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.project import Project
from zuglauf.model.train import Train

Tie = Link | Connection


def ties_of(train: Train) -> tuple[Tie, ...]:
    return train.forms + train.connections


def with_ties(train: Train, ties: Iterable[Tie]) -> Train:
    ties = list(ties)
    forms = tuple(tie for tie in ties if isinstance(tie, Link))
    connections = tuple(tie for tie in ties if isinstance(tie, Connection))
    return replace(train, forms=forms, connections=connections)


def can_hold(project: Project, train: Train, tie: Tie) -> bool:
    """Whether the other train is there, and leaves from where this one ends or stops."""
    other = project.by_id.get(tie.train_id)
    if not isinstance(other, Train) or other.id == train.id:
        return False
    if isinstance(tie, Link):
        return destination_of(project, train) == origin_of(project, other)
    sets_down = any(call.stop and call.station_id == tie.station_id for call in train.calls[1:])
    node = node_of(project, train, tie.station_id) if sets_down else None
    return bool(node and leaving_from(project, other, node))


class _Rule(NamedTuple):
    """A tie as all the trains of a service may have it. It names the other service."""

    tie: Tie
    later_s: int  # how much further into its service the other train is


class _Repeating:
    def __init__(self, project: Project) -> None:
        self.project, self.members = project, members_by_service(project)
        self.changed = dict[str, Train]()
        self._formed = Counter(link.train_id for t in project.trains for link in t.forms)

    def regular(self) -> Iterator[list[Train]]:
        return (list(filter(is_regular, each.values())) for each in self.members.values())

    def _into_s(self, train: Train) -> int:
        service = service_of(self.project, train)
        return train.member.nth * service.every_s if service and train.member else 0

    def rules(self, train: Train, ties: Iterable[Tie]) -> list[_Rule]:
        found = []
        for tie in ties:
            other = self.project.by_id.get(tie.train_id)
            if isinstance(other, Train) and (service := service_of(self.project, other)):
                later_s = self._into_s(other) - self._into_s(train)
                found.append(_Rule(replace(tie, train_id=service.id), later_s))
        return found

    def tie(self, train: Train, rule: _Rule) -> Tie | None:
        service = self.project.service(rule.tie.train_id)
        nth, rest_s = divmod(self._into_s(train) + rule.later_s, service.every_s)
        other = None if rest_s else self.members[service.id].get(nth)
        return None if other is None else replace(rule.tie, train_id=other.id)

    def remove(self, train: Train, rule: _Rule) -> None:
        train, tie = self.changed.get(train.id, train), self.tie(train, rule)
        if tie is None or tie not in ties_of(train):
            return
        self.changed[train.id] = with_ties(train, (e for e in ties_of(train) if e != tie))
        self._formed[tie.train_id] -= isinstance(tie, Link)

    def add(self, train: Train, rule: _Rule, like: Train) -> None:
        """Give it the tie, unless that would couple or divide where the train `like` does not."""
        train, tie = self.changed.get(train.id, train), self.tie(train, rule)
        if tie is None or not can_hold(self.project, train, tie):
            return
        if any(replace(each, least_s=0) == replace(tie, least_s=0) for each in ties_of(train)):
            return
        if isinstance(tie, Link):
            its = self.tie(like, rule)
            assert its is not None
            shared = self.rules(like, like.forms)
            if sum(each in shared for each in self.rules(train, train.forms)) < len(train.forms):
                return
            if self._formed[tie.train_id] >= self._formed[its.train_id]:
                return
            self._formed[tie.train_id] += 1
        self.changed[train.id] = with_ties(train, (*ties_of(train), tie))


def repeated_ties(before: Project, after: Project) -> list[Train]:
    """The trains that follow, where an edit has changed the ties of some of their service alike."""
    edited = {
        new.id: old
        for new in after.trains
        if is_regular(new)
        and isinstance(old := before.by_id.get(new.id), Train)
        and ties_of(old) != ties_of(new)
    }
    if not edited:
        return []
    repeating, changes = _Repeating(after), []
    irregular = _irregular_ends(before, after)
    for trains in repeating.regular():
        ways = {}
        for lead in (t for t in trains if t.id in edited and t.id not in irregular):
            # A link that only made way for an irregular one stays with the other trains.
            kept = [e for e in ties_of(edited[lead.id]) if e.train_id not in irregular.values()]
            was, now = (set(repeating.rules(lead, ties)) for ties in (kept, ties_of(lead)))
            if was != now:
                ways[frozenset(was - now), frozenset(now - was)] = lead
        # A new link takes its train from another of the service, which thus only loses one.
        leading = [way for way in ways if way[1]] or list(ways)
        if len(leading) == 1:
            gone = frozenset[_Rule]().union(*(way[0] for way in ways))
            changes += [(train, gone, leading[0][1], ways[leading[0]]) for train in trains]
    # All go before any comes, because a train may pass from one of them to another.
    for train, gone, _, _ in changes:
        for rule in gone:
            repeating.remove(train, rule)
    for train, _, new, lead in changes:
        for rule in repeating.rules(lead, ties_of(lead)):
            if rule in new:
                repeating.add(train, rule, lead)
    return list(repeating.changed.values())


def _irregular_ends(before: Project, after: Project) -> dict[str, str]:
    """The new links that cannot repeat, as the train that each forms by the one that forms it."""
    found = {}
    for train in (train for train in after.trains if train.forms):
        old = before.by_id.get(train.id)
        had = [link.train_id for link in old.forms] if isinstance(old, Train) else []
        for other in (after.by_id.get(e.train_id) for e in train.forms if e.train_id not in had):
            if isinstance(other, Train) and not (is_regular(train) and other.member):
                found[train.id] = other.id
    return found


def with_usual_ties(project: Project, fresh: Container[str]) -> Project:
    """Tie trains that are new in their services, to and fro, as most of the others are tied."""
    repeating = _Repeating(project)
    for trains in repeating.regular():
        old = [train for train in trains if train.id not in fresh]
        held = [(rule, train) for train in old for rule in repeating.rules(train, ties_of(train))]
        likes = dict(held)
        for rule, count in Counter(rule for rule, _ in held).items():
            pairs = [(train, tie) for train in trains if (tie := repeating.tie(train, rule))]
            new = [train for train, tie in pairs if train.id in fresh or tie.train_id in fresh]
            if 2 * count > len(pairs) - len(new):
                for train in new:
                    repeating.add(train, rule, likes[rule])
    return put_trains(project, *repeating.changed.values())
