"""Pure edits of regular services. `as_one` makes their trains follow any other edit."""

from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.common.units import DAY
from zuglauf.model.edits.operation.members import (
    MOST_NAMED,
    Changed,
    in_place_of,
    is_regular,
    laid_at,
    members_by_service,
    model_among,
    numbers_of,
    service_of,
    time_of,
)
from zuglauf.model.edits.operation.ties import with_usual_ties
from zuglauf.model.edits.project import put_trains, remove_trains, upsert, without
from zuglauf.model.edits.trains import next_number, on_its_own
from zuglauf.model.operation.links import Member, Service
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_PASSED = mark("Numbers that other trains have were passed over: {trains}.")
_RENUMBERED = mark("Numbered anew: {trains}.")
_REMOVED = mark("No longer in the service, and deleted: {trains}.")
_RELEASED = mark("No longer in the service, but kept because they differ: {trains}.")


def spanning(service: Service, from_s: int, until_s: int) -> Service:
    """The service between two times of day. An earlier end is that of the next day."""
    from_s %= DAY
    return replace(service, from_s=from_s, until_s=from_s + (until_s - from_s) % DAY)


def make_service(
    project: Project,
    train_id: str,
    every_s: int,
    until_s: int,
    *,
    from_s: int | None = None,
    first_number: str | None = None,
    number_step: int = 2,
) -> Changed:
    """Repeat a train, by default from its own time and number. Times are first pinned times."""
    train = project.train(train_id)
    if service_of(project, train):
        raise ZuglaufError(
            tr(
                "Train {train} is already of a service. Its figures are in Properties.",
                train=train.number,
            )
        )
    single = Service(train.number, train.anchor_s, train.anchor_s, every_s, number_step)
    service = spanning(single, train.anchor_s if from_s is None else from_s, until_s)
    if service.count < 2:
        raise ZuglaufError(tr("There is no time for a second train before the service ends."))
    project = replace(project, services=(*project.services, single))
    project = put_trains(project, replace(train, member=Member(single.id, 0)))
    return change_service(project, replace(service, first_number=first_number or train.number))


def change_service(project: Project, new: Service) -> Changed:
    """Give a service other figures. A train whose time is still one of its times stays itself.

    A new beginning between two of the old times moves the service. Its `dropped` is worked out.
    """
    old, members = project.service(new.id), members_by_service(project)[new.id]
    begins_s, moved_s = _beginning(old, new)

    def place(nth: int) -> int | None:
        now, rest_s = divmod(time_of(old, nth) + moved_s - begins_s, new.every_s)
        return now if not rest_s and 0 <= now < new.count else None

    model = model_among(members)
    staying = {now: train for nth, train in members.items() if (now := place(nth)) is not None}
    dropped = {now for nth in old.dropped if (now := place(nth)) is not None} - staying.keys()
    if not staying:
        dropped = set() if len(dropped) == new.count else dropped
        staying = {min(set(range(new.count)) - dropped): model} if is_regular(model) else {}
    ids = {train.id for train in staying.values()}
    leaving = [train for train in members.values() if train.id not in ids]
    released = [replace(train, member=None) for train in leaving if not is_regular(train)]
    removed = list(filter(is_regular, leaving))
    project = remove_trains(put_trains(project, *released), *(train.id for train in removed))
    numbers, passed = _numbers(project, old, new, staying, dropped)
    trains = []
    for nth, number in numbers.items():
        train, was = laid_at(model, old, begins_s + nth * new.every_s), staying.get(nth)
        differs = was is not None and not is_regular(was)
        member = Member(new.id, nth, differs)
        train = in_place_of(
            was if was and differs else train, was or on_its_own(model, "0"), member
        )
        trains.append(replace(train, number=number))
    new = replace(new, dropped=tuple(sorted(dropped)))
    project = put_trains(replace(project, services=upsert(project.services, new)), *trains)
    renumbered = [
        f"{t.number} → {numbers[n]}" for n, t in staying.items() if t.number != numbers[n]
    ]
    told = (
        (_REMOVED, [train.number for train in removed]),
        (_RELEASED, [train.number for train in released]),
        (_PASSED, passed),
        (_RENUMBERED, renumbered),
    )
    notes = [tr("Trains in the service: {count}.", count=len(trains))]
    notes += [tr(text, trains=few(names, MOST_NAMED)) for text, names in told if names]
    return Changed(with_usual_ties(project, {train.id for train in trains} - ids), notes)


def _beginning(old: Service, new: Service) -> tuple[int, int]:
    """When it now begins, on the day that has most in common with before; how far trains move."""

    def common_s(begins_s: int) -> int:
        ends_s = begins_s + new.until_s - new.from_s
        return max(min(ends_s, old.until_s) - max(begins_s, old.from_s), -1)

    begins_s = max((new.from_s, new.from_s - DAY, new.from_s + DAY), key=common_s)
    by_s, half_s = begins_s - old.from_s, old.every_s // 2
    return begins_s, by_s % new.every_s and (by_s + half_s) % old.every_s - half_s


def _numbers(
    project: Project, old: Service, new: Service, staying: dict[int, Train], dropped: set[int]
) -> tuple[dict[int, str], list[str]]:
    """The number of each train that runs, by its place, and those that were passed over."""
    own = {train.id for train in staying.values()}
    taken = {train.number for train in project.trains if train.id not in own}
    if new.first_number != old.first_number and new.first_number in taken:
        raise ZuglaufError(tr("There is already a train {train}.", train=new.first_number))
    is_same_rule = (old.first_number, old.number_step) == (new.first_number, new.number_step)
    kept = {
        nth: train.number
        for nth, train in staying.items()
        if not new.number_step or (is_same_rule and train.member and train.member.nth == nth)
    }
    if old.first_number != new.first_number:
        kept.pop(0, None)
    by_rule, passed = numbers_of(new, taken)
    taken.update(kept.values())
    numbers = {}
    for nth, number in enumerate(by_rule):
        if nth not in dropped:
            free = next_number(number, taken) if number in taken else number
            numbers[nth] = kept.get(nth, free)
            taken.add(numbers[nth])
    return numbers, passed if len(kept) < len(numbers) else []


def in_order(project: Project) -> Project:
    """Each service with the places that have no train as dropped. One with no train is gone."""
    members = members_by_service(project)
    services = tuple(
        replace(each, dropped=tuple(n for n in range(each.count) if n not in members[each.id]))
        for each in project.services
        if members[each.id]
    )
    return project if services == project.services else replace(project, services=services)


def drop(project: Project, *train_ids: str) -> Project:
    """Delete trains. Their places in their services stay, to be restored."""
    return in_order(remove_trains(project, *train_ids))


def restore(project: Project, service_id: str, *places: int) -> Project:
    """Have dropped trains run again, like the others."""
    service, members = project.service(service_id), members_by_service(project)[service_id]
    taken, model = {train.number for train in project.trains}, model_among(members)
    numbers, _ = numbers_of(service, taken - {train.number for train in members.values()})
    trains = []
    for nth in (nth for nth in places if nth in service.dropped):
        taken.add(number := next_number(numbers[nth], taken, 0))
        train = on_its_own(laid_at(model, service, time_of(service, nth)), number)
        trains.append(replace(train, member=Member(service_id, nth)))
    return with_usual_ties(in_order(put_trains(project, *trains)), {train.id for train in trains})


def differing(train: Train) -> Train:
    """The train, no longer edited with its service."""
    return replace(train, member=train.member and replace(train.member, differs=True))


def bring_into_line(project: Project, train_id: str) -> Project:
    """Make a train that differs like the others again, at its time in the service."""
    train = project.train(train_id)
    if (service := service_of(project, train)) is None or train.member is None:
        return project
    model = model_among(members_by_service(project)[service.id])
    like = laid_at(
        model if is_regular(model) else train, service, time_of(service, train.member.nth)
    )
    return put_trains(project, in_place_of(like, train, replace(train.member, differs=False)))


def dissolve(project: Project, service_id: str) -> Project:
    """Leave the trains of a service as they are, each on its own."""
    trains = (replace(t, member=None) for t in members_by_service(project)[service_id].values())
    return replace(put_trains(project, *trains), services=without(project.services, service_id))
