"""A service is edited as one: what an edit did to some of its trains is done to the others."""

from collections import defaultdict
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.model.edits.network.following import source_id
from zuglauf.model.edits.operation.gathering import gather
from zuglauf.model.edits.operation.members import (
    MOST_NAMED,
    Changed,
    Likeness,
    in_place_of,
    is_regular,
    likeness,
    members_by_service,
    service_of,
)
from zuglauf.model.edits.operation.services import differing, in_order
from zuglauf.model.edits.operation.ties import repeated_ties
from zuglauf.model.edits.project import put_trains, upsert
from zuglauf.model.edits.trains import shift
from zuglauf.model.operation.links import Service
from zuglauf.model.project import Project
from zuglauf.model.support.keys import all_but
from zuglauf.model.train import Train

_shared = all_but(Train, "id", "number", "forms", "connections", "member")


def as_one(before: Project, after: Project, *, alone: bool = False) -> Changed:
    """`after`, with its services regular again.

    With `alone` no train follows: those that were changed differ, and no link is repeated.
    """
    if before.trains is after.trains or not (after.services or any(t.member for t in after.trains)):
        return Changed(after, [])
    is_of_trains = before.services == after.services
    after = _without_copies(before, after)
    following, members = _Following(before, alone=alone), members_by_service(after)
    services = tuple(
        following.see_to(each, members[each.id]) if before.by_id.get(each.id) == each else each
        for each in after.services
    )
    if following.trains or services != after.services:
        after = replace(after, services=services, trains=upsert(after.trains, *following.trains))
    followed, apart = following.followed, following.apart
    if is_of_trains and not alone and (tied := repeated_ties(before, after)):
        after = put_trains(after, *tied)
        followed.update(train.id for train in tied)
    notes = []
    if followed:
        notes.append(tr("Other trains of the service that followed: {count}.", count=len(followed)))
    if apart:
        names = few(apart, MOST_NAMED)
        notes.append(tr("Changed alone, and now unlike their service: {trains}.", trains=names))
    if is_of_trains and (dropped := _dropped(before, after)):
        names = few(dropped, MOST_NAMED)
        notes.append(
            tr("Dropped from their service, to restore in Properties: {trains}.", trains=names)
        )
    return Changed(in_order(after), notes)


def _dropped(before: Project, after: Project) -> list[str]:
    gone = [train for train in before.trains if train.member and train.id not in after.by_id]
    left = members_by_service(after) if gone else {}
    return [train.number for train in gone if train.member and left.get(train.member.service_id)]


def _without_copies(before: Project, after: Project) -> Project:
    """A copy of a member is on its own. The pieces cut off a service make one of their own."""

    def is_copy(train: Train) -> bool:
        service = service_of(after, train)
        return not service or (
            train.id not in before.by_id and before.by_id.get(service.id) == service
        )

    copies = [replace(t, member=None) for t in after.trains if t.member and is_copy(t)]
    after = put_trains(after, *copies) if copies else after
    if before.network is after.network:
        return after
    sources = {t.id: before.by_id.get(source_id(t.id)) for t in after.trains}
    cut = {new_id for new_id, old in sources.items() if isinstance(old, Train) and old.member}
    return gather(after, cut - before.by_id.keys()).project


class _Following:
    def __init__(self, before: Project, *, alone: bool) -> None:
        self._before, self._alone = before, alone
        self.trains = list[Train]()
        self.followed = set[str]()
        self.apart = list[str]()

    def _was_edited(self, train: Train) -> bool:
        old = self._before.by_id.get(train.id)
        is_other = old is not train and isinstance(old, Train) and _shared(old) != _shared(train)
        return is_other and isinstance(old, Train) and old.member == train.member

    def see_to(self, service: Service, members: dict[int, Train]) -> Service:
        """Make a service's trains alike again, and give it with the times that they now have."""
        regular = {nth: train for nth, train in members.items() if is_regular(train)}
        ways = defaultdict[Likeness, list[int]](list)
        for nth, train in regular.items():
            if self._was_edited(train):
                ways[likeness(train, nth * service.every_s)].append(nth)
        if not ways:
            return service
        edited = [nth for places in ways.values() for nth in places]
        # The same days, given to trains on both sides of midnight, are meant for the service.
        given = {(regular[nth].days, regular[nth].calendar) for nth in edited}
        is_one_way = len(ways) == 1 or len(given) == len({(w.kind, w.from_s) for w in ways}) == 1
        if is_one_way and not self._alone:
            like, leads = next(iter(ways.items()))
            self._follow(service, regular, leads)
        elif len(edited) == len(regular):
            like, leads = max(ways.items(), key=lambda way: len(way[1]))
            self._set_apart([regular[nth] for nth in edited if nth not in leads])
        else:
            self._set_apart([regular[nth] for nth in edited])
            return service
        until_s = service.until_s + like.from_s - service.from_s
        return replace(service, from_s=like.from_s, until_s=until_s)

    def _follow(self, service: Service, regular: dict[int, Train], leads: list[int]) -> None:
        for nth in regular.keys() - leads:
            like, old = shift(regular[leads[0]], (nth - leads[0]) * service.every_s), regular[nth]
            self.trains.append(in_place_of(like, old, old.member).keyed_like(regular[leads[0]]))
            self.followed.add(old.id)

    def _set_apart(self, trains: list[Train]) -> None:
        self.trains += map(differing, trains)
        self.apart += (train.number for train in trains)
