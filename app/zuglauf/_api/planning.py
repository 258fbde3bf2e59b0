"""A timetable without conflicts for regular services, or why there is none."""

import dataclasses
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from zuglauf._api.arguments import find_trains, given, whole
from zuglauf._api.projects import Project, for_scripts
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.options import option, options_as_keywords
from zuglauf.core.solving.asking.inquiry import brought_home, inquiry_of
from zuglauf.core.solving.asking.kinds import superseded, wish_between
from zuglauf.core.solving.asking.words import is_proved_none
from zuglauf.core.solving.mending import Mending, MendingKind
from zuglauf.core.solving.planner import Outcome
from zuglauf.model import project as model
from zuglauf.model.operation.study import Planning, Study
from zuglauf.model.train import Train


@dataclass(frozen=True, kw_only=True)
class ServicePlan:
    """The planner's answer. With no `project` and no `timed_out`, it is proved that none exists."""

    project: Project | None = field(repr=False, compare=False)
    optimal: bool
    timed_out: bool
    added_s: int | None  # to the journeys of all its trains together
    reasons: tuple[str, ...]  # why no timetable exists on the lines as they were
    proposals: tuple[str, ...]  # what would mend that, or the loops that were added
    assumptions: tuple[str, ...]


class Answer(NamedTuple):
    outcome: Outcome
    reasons: list[str]
    proposals: list[Mending]
    taken: Mending | None  # the loops with which the outcome was found
    notes: list[str]


@options_as_keywords()
def plan_services(
    project: Project,
    *,
    like: Sequence[str],
    every_s: int,
    from_s: int,
    until_s: int,
    line: str | None = None,
    replace: bool = False,
    add_loops: bool = False,
    time_limit_s: int | None = None,
) -> ServicePlan:
    """Make each of the trains `like` a service that leaves at an interval between two times.

    With `replace`, the old trains of the same kinds that leave in these hours are deleted.
    """
    stored, choice = project._model, list[str]()
    trains = templates(stored, [like] if isinstance(like, str) else like, line, choice)
    wishes = (wish_between(t.id, whole(every_s), whole(from_s), whole(until_s)) for t in trains)
    planning = Planning(tuple(wishes), **given(time_limit_s=time_limit_s))
    study = dataclasses.replace(stored.study, planning=planning)
    outcome, reasons, proposals, taken, notes = answer_to(
        stored, study, replacing=replace, adding_loops=add_loops
    )
    planned = outcome.project
    return ServicePlan(
        project=for_scripts(brought_home(planned, stored), project.notes) if planned else None,
        optimal=outcome.optimal and (taken is None or taken.proved),
        timed_out=outcome.timed_out,
        added_s=outcome.added_s if outcome.feasible else None,
        reasons=tuple(reasons),
        proposals=tuple(each.words for each in proposals),
        assumptions=(*choice, *notes),
    )


def templates(
    project: model.Project, like: Iterable[str], line: str | None, notes: list[str]
) -> list[Train]:
    """The trains that services are to be like."""
    numbers = [each.strip() for each in like]
    if not (numbers and all(numbers)):
        raise ZuglaufError(tr("A name cannot be empty."))
    trains = find_trains(project, numbers, line, notes)
    for train in trains:
        if trains.count(train) > 1:
            raise ZuglaufError(tr("Train {train} is named twice.", train=train.number))
    return trains


def answer_to(
    project: model.Project, study: Study, *, replacing: bool, adding_loops: bool
) -> Answer:
    """Plan the study's services. Where no timetable exists, find why, and what would mend it."""
    inquiry = inquiry_of(project, study, replacing=replacing)
    outcome, notes = inquiry.answer(), inquiry.notes
    reasons, proposals, taken = list[str](), list[Mending](), None
    if is_proved_none(outcome):
        reasons = inquiry.reasons()
        if adding_loops:
            taken = next(iter(inquiry.proposals(kinds=[MendingKind.LOOPS])), None)
        others = (kind for kind in MendingKind if kind != MendingKind.LOOPS or not adding_loops)
        proposals = [taken] if taken else inquiry.proposals(kinds=others)
    if taken:
        outcome = taken.outcome
        notes += taken.notes
    if old := superseded(inquiry.project, inquiry.planning.wishes):
        kept = tr(
            "Old trains of these kinds stay: {count}. {option} deletes them.",
            count=len(old),
            option=option("replace"),
        )
        notes.append(kept)
    return Answer(outcome, reasons, proposals, taken, list(dict.fromkeys((*notes, *outcome.notes))))
