"""The trains of a service: which they are, what they are called, and what they have in common."""

import re
from collections import defaultdict
from collections.abc import Container, Mapping
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.model.edits.trains import nearest_day, next_number, shift
from zuglauf.model.operation.calendar import CalendarUse
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.operation.links import Member, Service
from zuglauf.model.project import Project
from zuglauf.model.train import Train

MOST_NAMED = 5
_COUNTED = re.compile(r"(.*?)(\d{1,9})(\D*)")


class Changed(NamedTuple):
    """A project after an edit of its services, and what to tell the user of it."""

    project: Project
    notes: list[str]


class Likeness(NamedTuple):
    """What the trains of a service share, told of its first."""

    kind: tuple[str, bool, str]
    from_s: int
    days: int
    calendar: CalendarUse | None


def likeness(train: Train, after_s: int = 0) -> Likeness:
    """Of a train that runs so long after the first."""
    later, from_s = divmod(train.anchor_s - after_s, DAY)
    use = train.calendar and replace(train.calendar, later=train.calendar.later + later)
    kind = train.pattern, train.empty, train.note
    return Likeness(kind, from_s, rotate_days(train.days, later), use)


def members_by_service(project: Project) -> dict[str, dict[int, Train]]:
    """Each service's trains by their places in it, in that order."""
    found = defaultdict[str, dict[int, Train]](dict)
    for train in project.trains:
        if train.member:
            found[train.member.service_id].setdefault(train.member.nth, train)
    return {each.id: dict(sorted(found[each.id].items())) for each in project.services}


def service_of(project: Project, train: Train) -> Service | None:
    service = project.by_id.get(train.member.service_id) if train.member else None
    return service if isinstance(service, Service) else None


def is_regular(train: Train) -> bool:
    """Whether it is of a service and follows its edits."""
    return train.member is not None and not train.member.differs


def edited_with(project: Project, *trains: Train) -> list[Train]:
    """These trains, and all that follow an edit of them."""
    ids = {train.member.service_id for train in trains if train.member and is_regular(train)}
    others = (t for t in project.trains if t.member and t.member.service_id in ids)
    found = (*trains, *filter(is_regular, others if ids else ()))
    return list({train.id: train for train in found}.values())


def model_among(members: Mapping[int, Train]) -> Train:
    """The train that further ones are made like."""
    return min(members.values(), key=lambda train: not is_regular(train))


def time_of(service: Service, nth: int) -> int:
    """The first pinned time of one of its trains, from the midnight before the first."""
    return service.from_s + nth * service.every_s


def laid_at(model: Train, service: Service, time_s: int) -> Train:
    """One of a service's trains, moved to a time that is counted like `time_of`."""
    assert model.member is not None
    return shift(model, time_s - nearest_day(model.anchor_s, time_of(service, model.member.nth)))


def in_place_of(new: Train, old: Train, member: Member | None) -> Train:
    """The new train with what is the old one's own: id, number, links and connections."""
    return replace(
        new,
        id=old.id,
        number=old.number,
        forms=old.forms,
        connections=old.connections,
        member=member,
    )


def count_in(number: str) -> int | None:
    """The figure in a train's number that is counted on."""
    parts = _COUNTED.fullmatch(number)
    return int(parts[2]) if parts else None


def counted_on(number: str, by: int) -> str:
    """A number so much higher. One that has no figure, or too small a one, stays."""
    parts = _COUNTED.fullmatch(number)
    if parts is None or int(parts[2]) + by < 0:
        return number
    width = len(parts[2]) if parts[2].startswith("0") else 1
    return f"{parts[1]}{int(parts[2]) + by:0{width}}{parts[3]}"


def numbers_of(service: Service, taken: Container[str]) -> tuple[list[str], list[str]]:
    """A number for each place in a service, and those that were passed over as taken."""
    numbers, passed, number = list[str](), list[str](), service.first_number
    met = set[str]()
    while len(numbers) < service.count:
        (passed if number in taken else numbers).append(number)
        met.add(number)
        if count_in(service.first_number) is None:
            number = next_number(service.first_number, met)
        else:
            number = counted_on(number, service.number_step or 2)
    return numbers, passed
