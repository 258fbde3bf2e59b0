"""The proposals of each kind, for services that cannot be planned."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress, no_progress
from zuglauf.core.solving.mending.dividing import Divider
from zuglauf.core.solving.mending.loops import fewest_loops, fewest_posts, post_words
from zuglauf.core.solving.mending.proposal import Mending, MendingKind, changed_lines
from zuglauf.core.solving.mending.sections import least_double_track, least_speed
from zuglauf.core.solving.mending.survey.reaches import Survey, overloads
from zuglauf.core.solving.mending.trials import Trials, wished
from zuglauf.core.solving.mending.works import Site, with_posts
from zuglauf.model.operation.study import Planning
from zuglauf.model.project import Project

_FIRST_SHARE = 0.6  # of the time that is left, for each search but the last


def mendings(
    project: Project,
    planning: Planning,
    progress: Progress = no_progress,
    *,
    kinds: Collection[MendingKind] = tuple(MendingKind),
) -> list[Mending]:
    """Of each kind, the least change that was found to work within the planning's time limit.

    None where the services can be planned as it is.
    """
    trials = Trials(planning, progress)
    if not wished(project, planning):
        return []
    survey = Survey(project, planning)
    too_long = (overloads(r, survey.tolerance_s) for r in survey.singles + survey.blocks)
    is_hopeless = any(over for over in too_long if over and over[0].reach.is_exact)
    if not is_hopeless:
        if (outcome := trials.as_it_is(project)) and outcome.feasible:
            return []
        is_hopeless = not trials.undecided
    found = _of_each_kind(survey, trials, kinds)
    if not found and MendingKind.BLOCK_POSTS in kinds:
        found = _beside_posts(survey, trials, kinds)
    # No "fewest" holds while a timetable may yet exist without any change.
    return found if is_hopeless else [_unproved(each) for each in found]


def _unproved(mending: Mending) -> Mending:
    doubt = tr("It is not proved that the line would not do as it is.")
    words = mending.words.removesuffix(tr("Fewer will not do.")).strip()
    return replace(mending, words=f"{words} {doubt}", proved=False)


def _of_each_kind(survey: Survey, trials: Trials, kinds: Collection[MendingKind]) -> list[Mending]:
    single = [each for reach in survey.singles for each in overloads(reach)]
    blocks = [each for reach in survey.blocks for each in overloads(reach)]
    two_way = [each for each in single if each.demand.is_two_way]
    searches: dict[MendingKind, Callable[[], Mending | None]] = {
        MendingKind.LOOPS: partial(fewest_loops, survey, trials),
        MendingKind.BLOCK_POSTS: partial(fewest_posts, survey, trials),
        MendingKind.DOUBLE_TRACK: partial(least_double_track, survey, trials, two_way),
        MendingKind.FASTER: partial(least_speed, survey, trials, single or blocks),
    }
    if any(each.demand.is_crossing and each.excess_s > survey.tolerance_s for each in single):
        del searches[MendingKind.BLOCK_POSTS]
    wanted, found = [search for kind, search in searches.items() if kind in kinds], []
    for search in wanted:
        trials.allow(1 if search is wanted[-1] else _FIRST_SHARE)
        found.append(search())
    return [each for each in found if each]


def _beside_posts(survey: Survey, trials: Trials, kinds: Collection[MendingKind]) -> list[Mending]:
    """Where the blocks of the double track are too long as well, each proposal includes posts."""
    project = survey.project
    divider = Divider(survey.doubles, survey.tolerance_s, trials, partial(with_posts, project))
    posts: list[Site] = divider.spread()
    if not posts:
        return []
    others = [kind for kind in kinds if kind != MendingKind.BLOCK_POSTS]
    return [
        replace(
            each,
            words=f"{post_words(project, posts)} {each.words}",
            line_ids=changed_lines(project, each.project),
        )
        for each in _of_each_kind(
            Survey(with_posts(project, posts), trials.planning), trials, others
        )
    ]
