"""Accepting problems with a remark, and withdrawing that."""

from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.planning.problem_groups import Group
from zuglauf.core.support.problems import Kind
from zuglauf.core.traffic.ledger import OPEN, place_and_days, subject_of, with_days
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
    for index in group.members.tolist():
        one = source.acceptance(index, remark.strip())
        if twin := new.get(subject_of(one)):  # the same two trains, on other days
            (place, days), (_, more) = place_and_days(one), place_and_days(twin)
            extent = max(one.extent, twin.extent)
            one = replace(one, place=with_days(place, days | more), extent=extent)
        new[subject_of(one)] = one
    kept = (each for each in source.project.accepted if subject_of(each) not in new)
    return replace(source.project, accepted=(*kept, *new.values()))


def withdraw(group: Group) -> Project:
    """The group's project, with its problems open again."""
    source = group.source
    numbers = set(source.entry[group.members].tolist()) - {OPEN}
    gone = {subject_of(source.result.ledger.entries[number]) for number in numbers}
    kept = (each for each in source.project.accepted if subject_of(each) not in gone)
    return replace(source.project, accepted=tuple(kept))
