"""Why no timetable exists, in a planner's words."""

import math

from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.common.notation import format_minutes, format_minutes_up
from zuglauf.common.progress import Progress, no_progress
from zuglauf.common.units import HOUR, MINUTE
from zuglauf.core.solving.mending.culprits import Condition, Sort, contradiction
from zuglauf.core.solving.mending.survey.demands import Demand
from zuglauf.core.solving.mending.survey.reaches import Overload, Survey, overloads
from zuglauf.core.solving.mending.survey.spacing import at_least
from zuglauf.core.solving.mending.trials import Trials, wished
from zuglauf.model.operation.study import Planning
from zuglauf.model.project import Project

_MOST_NAMED = 8
_INTERVALS = {
    15 * MINUTE: mark("quarter-hourly trains"),
    30 * MINUTE: mark("half-hourly trains"),
    HOUR: mark("hourly trains"),
    2 * HOUR: mark("two-hourly trains"),
}


def reasons(project: Project, planning: Planning, progress: Progress = no_progress) -> list[str]:
    """What keeps the wanted services from being planned. Empty if nothing does."""
    trials = Trials(planning, progress)
    if not wished(project, planning):
        return []
    survey = Survey(project, planning)
    if not _too_long(survey, survey.tolerance_s):
        outcome = trials.as_it_is(project)
        if outcome and outcome.feasible:
            return []
        if trials.late:
            return [tr("The time ran out before a timetable was found or ruled out.")]
    if over := _too_long(survey, 0):
        return [*map(_overload_words, over), *_about(survey, over)]
    found = contradiction(survey, trials)
    told = [_contradiction_words(found)]
    if trials.late or trials.is_over:
        told.append(tr("The time ran out, so some of these may have no part in it."))
    if trials.undecided > trials.late:
        told.append(tr("Not every timetable could be tried, so nothing is proved."))
    return told


def _too_long(survey: Survey, tolerance_s: float) -> list[Overload]:
    """The sections, and those blocks that are not the same as one of them."""
    found = {
        (id(reach.layout), each.start_m, each.end_m): each
        for reach in survey.singles
        for each in overloads(reach, tolerance_s)
    }
    for reach in survey.blocks:
        for each in overloads(reach, tolerance_s):
            found.setdefault((id(reach.layout), each.start_m, each.end_m), each)
    return list(found.values())


def _overload_words(overload: Overload) -> str:
    demand = overload.demand
    fields = {
        "section": overload.name,
        "takes": format_minutes_up(overload.takes_s),
        "trains": _trains_words(demand),
        "allowed": format_minutes(6 * math.floor(max(demand.allowed_s, 0) / 6)),
    }
    if demand.is_two_way:
        words = tr("{section} takes {takes} min, and {trains} allow {allowed}.", **fields)
    else:
        words = tr("The block {section} takes {takes} min, and {trains} allow {allowed}.", **fields)
    gain = tr(
        "Each train would have to gain {minutes} min.", minutes=format_minutes_up(overload.excess_s)
    )
    return f"{words} {gain}"


def _trains_words(demand: Demand) -> str:
    intervals_s = sorted({pace.wish.every_s for pace in demand.paces})
    if len(intervals_s) == 1 and (len(demand.paces) == 1 or demand.is_crossing):
        if intervals_s[0] in _INTERVALS:
            return tr(_INTERVALS[intervals_s[0]])
        return tr("trains every {interval} min", interval=format_minutes(intervals_s[0]))
    return tr(
        "the services {trains} (every {interval} min)",
        trains=few([pace.train.number for pace in demand.paces], _MOST_NAMED),
        interval=" / ".join(map(format_minutes, intervals_s)),
    )


def _about(survey: Survey, over: list[Overload]) -> list[str]:
    told = [tr("These are blocking times, as the mean of the trains that share the section.")]
    if buffer_s := survey.project.study.least_buffer_s:
        told[0] += " " + tr(
            "The least buffer of {minutes} min is taken from what they allow.",
            minutes=format_minutes(buffer_s),
        )
    for reach in dict.fromkeys(each.reach for each in over if each.reach.is_for_crossing):
        if math.isinf(at_least(reach, survey.tolerance_s)):
            told.append(
                tr(
                    "Loops cannot mend {line}: the places where one is allowed, clear of tunnels, "
                    "bridges and steep gradients, lie too far apart.",
                    line=reach.line.name,
                )
            )
    return told


def _contradiction_words(found: list[Condition]) -> str:
    words = tr(
        "No timetable has all of these together: {conditions}.",
        conditions="; ".join(each.words for each in found),
    )
    sorts = [each.sort for each in found]
    if {Sort.SINGLE, Sort.TRACKS}.intersection(sorts):
        return words
    if sorts.count(Sort.WISH) + sorts.count(Sort.TRAIN) == 1 and sorts.count(Sort.MINUTE) > 1:
        return f"{words} {tr('Its running times and dwells do not fit those minutes.')}"
    return f"{words} {tr('Double track or more station tracks would not change that.')}"
