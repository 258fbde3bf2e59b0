"""Mending sections that take too long without dividing them: double track, or more speed."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes
from zuglauf.common.units import KMH, MINUTE
from zuglauf.core.solving.mending.proposal import Mending, MendingKind, changed_lines
from zuglauf.core.solving.mending.survey.reaches import Overload, Reach, Survey, Work, section_name
from zuglauf.core.solving.mending.trials import Trials, needed, wished
from zuglauf.core.solving.mending.works import (
    pieces_of,
    site_at,
    with_double_track,
    with_posts,
    with_speed,
)
from zuglauf.core.solving.planner import Outcome
from zuglauf.core.timetable.retiming import Timer
from zuglauf.core.track.limits import entered_limits
from zuglauf.model.line import Line
from zuglauf.model.operation.study import Planning
from zuglauf.model.project import Project

_SPARES_S = (2, 15, MINUTE, 3 * MINUTE)  # what is tried, beyond what the running times ask for
_ROUND_M, _CLEAR_M = 50.0, 100.0
_SPEED_STEP = 5  # in the line's own unit
_TOP_SPEED_MS = 400 * KMH


class _Span(NamedTuple):
    line: Line  # a trunk
    start_m: float
    end_m: float

    @property
    def length_m(self) -> float:
        return self.end_m - self.start_m


def least_double_track(survey: Survey, trials: Trials, over: Sequence[Overload]) -> Mending | None:
    """From one end of each overloaded section as far as it takes; or else whole blocks."""
    project = survey.project
    for spare_s in _SPARES_S if over else ():
        spans = [_to_be_doubled(each, spare_s) for each in over]
        if outcome := trials.works(changed := _doubled(project, spans)):
            break
    else:
        if (found := _whole_blocks(survey, trials)) is None:
            return None
        spans, outcome = found
        changed = _doubled(project, spans)
    words = tr(
        "{length} of double track: {places}.",
        length=spans[0].line.measures.distance.rounded(2).text(sum(s.length_m for s in spans)),
        places="; ".join(section_name(*span) for span in spans),
    )
    notes = [tr("It is the least that was found to work, and not proved the least.")]
    if sum(
        len(a.stations) - len(b.stations) for a, b in zip(changed.lines, project.lines, strict=True)
    ):
        notes.append(tr("Where it ends on the open line, a new block post guards the points."))
    outcome, lines = trials.bettered(changed, outcome), changed_lines(project, changed)
    return Mending(MendingKind.DOUBLE_TRACK, words, changed, outcome, lines, notes=tuple(notes))


def _whole_blocks(survey: Survey, trials: Trials) -> tuple[list[_Span], Outcome] | None:
    blocks = [span for reach in survey.singles for span in _blocks_of(reach)]
    working = list[tuple[list[_Span], Outcome]]()

    def suffice(some: list[_Span]) -> bool:
        if not trials.is_over and (found := trials.works(_doubled(survey.project, some))):
            working.append((some, found))
            return True
        return False

    if blocks and suffice(blocks):
        needed(sorted(blocks, key=lambda each: each.length_m), suffice)
    return min(working, key=lambda each: sum(span.length_m for span in each[0]), default=None)


def _blocks_of(reach: Reach) -> list[_Span]:
    ends_m = reach.layout.positions_m[reach.layout.ends]
    ends_m = ends_m[(ends_m >= reach.positions_m[0]) & (ends_m <= reach.positions_m[-1])]
    return [_Span(reach.line, *each) for each in pairwise(ends_m.tolist())]


def _to_be_doubled(overload: Overload, spare_s: float) -> _Span:
    reach, line = overload.reach, overload.reach.line
    ends_m = reach.positions_m[reach.works == Work.NOTHING]
    start_m = float(ends_m[ends_m <= overload.start_m][-1])
    end_m = float(ends_m[ends_m >= overload.end_m][0])
    at_m = _ROUND_M * np.arange(np.ceil(start_m / _ROUND_M), end_m / _ROUND_M)
    at_m = at_m[np.abs(at_m[:, None] - reach.layout.positions_m).min(axis=1) >= _CLEAR_M]
    at_m = np.concatenate(([start_m], at_m, [end_m]))
    from_start, from_end = np.ones((2, len(at_m)), bool)
    for demand in reach.demands:
        opening, closing = demand.clocks(reach.layout, at_m)
        # Both stop at the station that stays an end, and neither where the double track ends.
        from_start &= closing[0, -1] - opening[3] <= demand.allowed_s - spare_s
        from_end &= closing[3] - opening[0, 0] <= demand.allowed_s - spare_s
    spans = [_Span(line, start_m, end_m)]
    spans += [_Span(line, start_m, each) for each in at_m[1:][from_start[1:]][:1].tolist()]
    spans += [_Span(line, each, end_m) for each in at_m[:-1][from_end[:-1]][-1:].tolist()]
    return min(spans, key=lambda each: each.length_m)


def _doubled(project: Project, spans: Sequence[_Span]) -> Project:
    ends = (site_at(line, at_m) for line, *ends_m in spans for at_m in ends_m)
    project = with_posts(project, [site for site in ends if not site.station_id])
    return with_double_track(project, [piece for span in spans for piece in pieces_of(*span)])


def least_speed(survey: Survey, trials: Trials, over: Sequence[Overload]) -> Mending | None:
    """Higher limits on the overloaded sections, if the trains can gain enough by them."""
    project, planning = survey.project, trials.planning
    for spare_s in _SPARES_S if over else ():
        changed, told = project, []
        for overload in over:
            if (found := _speed_for(project, planning, overload, spare_s)) is None:
                return None
            speed_ms, gained_s = found
            line = overload.reach.line
            changed = with_speed(
                changed, pieces_of(line, overload.start_m, overload.end_m), speed_ms
            )
            told.append(
                tr(
                    "Gain {minutes} min on {section}, by raising its limits to {speed}.",
                    minutes=format_minutes(gained_s),
                    section=overload.name,
                    speed=line.measures.speed.rounded(0).text(speed_ms),
                )
            )
        if outcome := trials.works(changed):
            note = tr(
                "Only the entered limits are raised. Whether the track and the signals allow "
                "that speed is for you to judge."
            )
            outcome, lines = trials.bettered(changed, outcome), changed_lines(project, changed)
            return Mending(
                MendingKind.FASTER, " ".join(told), changed, outcome, lines, notes=(note,)
            )
    return None


def _speed_for(
    project: Project, planning: Planning, overload: Overload, spare_s: float
) -> tuple[float, float] | None:
    """The lowest round speed that gains what a section lacks, and what it gains for a train."""
    line, demand = overload.reach.line, overload.demand
    pieces = pieces_of(line, overload.start_m, overload.end_m)
    step_ms = _SPEED_STEP * line.measures.speed.scale

    def running_s(on: Project) -> float:
        timer, trains = Timer(on), {train.id: train for _, train in wished(on, planning)}
        own_s = [sum(timer.times(trains[p.train.id]).schedule.wanted_s) for p in demand.paces]
        return float(np.average(own_s, weights=demand.counts))

    before_s = running_s(project)

    def gained_s(steps: int) -> float:
        return before_s - running_s(with_speed(project, pieces, steps * step_ms))

    slowest_ms = min(
        speed_ms
        for reverse in (False, True)
        for *_, speed_ms in entered_limits(line, reverse=reverse).pieces(
            overload.start_m, overload.end_m
        )
    )
    wanted_s, high = overload.excess_s + spare_s, int(_TOP_SPEED_MS / step_ms)
    if slowest_ms >= _TOP_SPEED_MS or not gained_s(high) >= wanted_s:
        return None
    low = int(slowest_ms / step_ms)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if gained_s(middle) >= wanted_s else (middle, high)
    return high * step_ms, gained_s(high)
