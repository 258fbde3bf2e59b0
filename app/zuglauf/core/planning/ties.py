"""What a change to one train does to its links and connections."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.analysis import Analyser, Analysis
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.operation.workings import Workings
from zuglauf.core.support.problems import Kind
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.edits.project import put_trains
from zuglauf.model.train import Train

_ATTEMPTS = 8
_HALF_A_DAY_S = DAY // 2
_OF_TIES = Kind.TURNROUND, Kind.CONNECTION


def broken_ties(before: Analysis, after: Analysis, train_id: str) -> list[TrainProblem]:
    """The problems of a train's links and connections that are new, or worse."""

    def own(analysis: Analysis) -> dict[object, TrainProblem]:
        every = analysis.train_problems.every
        named = (each for each in every if each.kind in _OF_TIES and train_id in each.train_ids)
        return {(each.kind, each.place, each.train_ids): each for each in named}

    had = own(before)
    return [e for key, e in own(after).items() if key not in had or e.extent > had[key].extent]


def _postponed(before: Analysis, after: Analysis, train_id: str) -> str | None:
    """A link that only seems to hold, because its other train is now that of another day."""
    for side in (Workings.forms, Workings.formed_by):
        for old, new in zip(*(side(e.workings, train_id) for e in (before, after)), strict=False):
            if (new.stands_s or 0) - (old.stands_s or 0) > _HALF_A_DAY_S:
                return tr(
                    "{a} would form {b} only on the next day.",
                    a=new.arriving.train.number,
                    b=new.leaving.train.number,
                )
    return None


def tie_warning(before: Analysis, after: Analysis, train_id: str) -> str | None:
    """What a change breaks, if anything, in a sentence."""
    broken = broken_ties(before, after, train_id)
    return broken[0].words() if broken else _postponed(before, after, train_id)


def slot_with_ties(
    analysis: Analysis, like: Train, after_s: int, find: Callable[[int], Train | None]
) -> Train | None:
    """The first slot for a train itself that waits for its stock and its passengers.

    One that is too late for the trains after it, or leaves it no track to stand on, is refused.
    """
    analyser, reason = Analyser(analysis), None
    for _ in range(_ATTEMPTS):
        if (found := find(after_s)) is None:
            return None
        found = replace(
            found, id=like.id, forms=like.forms, connections=like.connections, member=like.member
        )
        if not analysis.workings.tied_to(like.id):
            return found
        trial = analyser.analyse(put_trains(analysis.project, found))
        if (reason := tie_warning(analysis, trial, like.id) or _clash(analysis, trial)) is None:
            return found
        if (wait_s := _too_early_s(analysis, trial, like.id)) <= 0:
            break
        leaves_s = trial.timed_trains[like.id].departure_s(0) or 0
        after_s += (leaves_s - after_s) % DAY + math.ceil(wait_s)
    raise ZuglaufError(
        tr(
            "The next free slot does not keep the links and connections of {train}. {cause}",
            train=like.number,
            cause=reason,
        )
    )


def _too_early_s(before: Analysis, after: Analysis, train_id: str) -> float:
    short_s = [e.extent for e in broken_ties(before, after, train_id) if e.train_ids[1] == train_id]
    for old, new in zip(*(e.workings.formed_by(train_id) for e in (before, after)), strict=False):
        if (new.stands_s or 0) - (old.stands_s or 0) > _HALF_A_DAY_S:
            short_s.append(new.least_s + DAY - (new.stands_s or 0))
    return max(short_s, default=0)


def _clash(before: Analysis, after: Analysis) -> str | None:
    """A conflict between trains that had none, as when stock now stands for longer."""

    def pairs(analysis: Analysis) -> Iterator[tuple[frozenset[str], Traffic, np.void]]:
        for result in analysis.trunks.values():
            ids = result.traffic.train_ids
            for each in result.conflicts:
                yield frozenset((ids[each["earlier"]], ids[each["later"]])), result.traffic, each

    had = {pair for pair, _, _ in pairs(before)}
    new = (
        as_problem(after.project, on, each) for pair, on, each in pairs(after) if pair not in had
    )
    return next((each.message for each in new), None)
