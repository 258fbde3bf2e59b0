"""Accepting problems with a remark, and withdrawing that."""

from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.planning.problem_groups import Group
from zuglauf.core.support.problems import Kind
from zuglauf.core.traffic.ledger import OPEN, place_and_dates, subject_of, with_dates
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.project import Project


def accept(group: Group, remark: str) -> Project:
    """The group's project, with each of its problems accepted as it is now."""
    source, cause = group.source, group.cause
    of_the_list = cause.kind == Kind.UNCHECKED and not group.train_ids
    if not source.result.is_whole and (cause.is_conflict or of_the_list):
        raise ZuglaufError(
            tr("Conflicts cannot be accepted while there are too many to list them all.")
        )
    new: dict[object, Acceptance] = {}
    before = {subject_of(each): each for each in source.project.accepted}
    for index in group.members.tolist():
        one = source.acceptance(index, remark.strip())
        if twin := new.get(subject_of(one)):  # the same two trains, on other days
            one = _with_dates_of(one, twin)
        # While one date is shown, what was accepted for the others stays so.
        elif source.result.on and (old := before.get(subject_of(one))) and old.extent >= one.extent:
            one = _with_dates_of(one, old)
        new[subject_of(one)] = one
    kept = (each for each in source.project.accepted if subject_of(each) not in new)
    return replace(source.project, accepted=(*kept, *new.values()))


def _with_dates_of(one: Acceptance, other: Acceptance) -> Acceptance:
    (place, dates), (_, more) = place_and_dates(one), place_and_dates(other)
    extent = max(one.extent, other.extent)
    return replace(one, place=with_dates(place, dates.either(more)), extent=extent)


def withdraw(group: Group) -> Project:
    """The group's project, with its problems open again."""
    source = group.source
    numbers = set(source.entry[group.members].tolist()) - {OPEN}
    gone = {subject_of(source.result.ledger.entries[number]) for number in numbers}
    kept = (each for each in source.project.accepted if subject_of(each) not in gone)
    return replace(source.project, accepted=tuple(kept))
