"""Where a train cannot be braked as the rules ask."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby, pairwise

from zuglauf.common.i18n import tr
from zuglauf.core.findings.applying import has_brake_figures
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.line_loads import Braking, braking_on, journey_braking
from zuglauf.core.support.derived import derived
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.track.brakes import BrakeNeed, Footing, last_column_ms, most_percent, section_need
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.track.sections import Section, brake_sections, steepest_fall_m
from zuglauf.model.line import Line

_Words = Callable[[Braking, Line, dict[str, str]], str]


def brake_findings(journey: Journey) -> Iterator[Finding]:
    journey = journey if journey.makeups else journey.as_timed
    if _holds_all_along(journey):
        return
    doubtful = []
    for braking in journey_braking(journey) if journey.makeups else _by_times_alone(journey):
        if not braking.holds:
            yield _finding(journey, braking, Severity.ERROR, _too_weak)
        elif braking.need.footing == Footing.NO_RULE:
            yield _finding(journey, braking, Severity.WARNING, _no_rule)
        elif braking.is_doubtful:
            doubtful.append(braking)
    if doubtful and has_brake_figures(journey):  # one percentage settles them all
        worst = max(doubtful, key=lambda braking: braking.need.percent)
        yield _finding(journey, worst, Severity.WARNING, _unproven)


def _holds_all_along(journey: Journey) -> bool:
    """Whether its brakes hold everywhere, within the table. Most do, and it is quick to tell."""
    directed = journey.directed.plain
    for makeup in journey.itinerary.makeups_run:
        if not brakes_hold(directed, makeup.load.brake_percent, makeup.top_speed_ms):
            return False
    return bool(journey.makeups)


@derived
def brakes_hold(directed: DirectedLine, percent: float | None, top_speed_ms: float) -> bool:
    """Whether such brakes surely hold on the whole line."""
    for nth, line in enumerate(directed.lines):
        has, speed_ms = percent, 0.0
        if has is None:  # then nothing slows it
            has, speed_ms = (
                most_percent(line.brakes),
                min(top_speed_ms, last_column_ms(line.brakes)),
            )
        need = _greatest_need(directed, nth, speed_ms)
        if need.percent > has or need.footing == Footing.NO_RULE:
            return False
    return True


def _greatest_need(directed: DirectedLine, nth: int, speed_ms: float) -> BrakeNeed:
    """What the worst of all sections would need by the rules of its `nth` line."""
    rise, fall, limit_ms = _extremes(directed)
    return section_need(directed.lines[nth].brakes, min(speed_ms, limit_ms), rise, fall)


@derived
def _extremes(directed: DirectedLine) -> tuple[float, float, float]:
    """Its steepest ruling rise and fall, and its highest limit."""
    *_, rises, falls = zip(*brake_sections(directed), strict=True)
    return max(rises), max(falls), max(directed.limit.values.tolist())


def _by_times_alone(journey: Journey) -> Iterator[Braking]:
    """The braking of a train with no locomotive, at the speeds that its pins imply."""
    directed, percents = journey.directed, journey.itinerary.entered_brakes
    for section in brake_sections(directed):
        for first, last in journey.spans_within(section.start_m, section.end_m):
            for percent, run in groupby(range(first, last), percents.__getitem__):
                gaps = list(run)
                start, end = gaps[0], gaps[-1] + 1
                part = section._replace(first=journey.stations[start], last=journey.stations[end])
                speed_ms = _booked_speed_ms(journey, start, end)
                yield _at_booked_speed(directed, part, speed_ms, percent)


def _at_booked_speed(
    directed: DirectedLine, section: Section, speed_ms: float, percent: float | None
) -> Braking:
    """Its braking on one section. Weak brakes cannot slow a train that has only its times."""
    braking = braking_on(directed, section, speed_ms, None)
    if percent is None:
        return braking
    rules = directed.line_over(section.start_m, section.end_m).brakes
    gradients = section.rise_permille, section.fall_permille
    judged_ms = min(braking.speed_ms, last_column_ms(rules, max(gradients)))
    holds = section_need(rules, judged_ms, *gradients).percent <= percent + 1e-9
    return braking._replace(percent=percent, allowed_ms=math.inf if holds else None)


def _booked_speed_ms(journey: Journey, first: int, last: int) -> float:
    """The highest mean speed from one pinned time to the next; 0 if there are no two."""
    pins = [
        (journey.places_m[index], time_s)
        for index in range(first, last + 1)
        for time_s in journey.calls[index].pins
    ]
    speeds = ((to_m - m) / (to_s - s) for (m, s), (to_m, to_s) in pairwise(pins) if to_s > s)
    return max(speeds, default=0)


def _finding(journey: Journey, braking: Braking, severity: Severity, words: _Words) -> Finding:
    position_m = steepest_fall_m(journey.directed, braking.section)
    ahead = journey.station_index[braking.section.first.id] + 1
    cause = partial(_describe, words, braking, journey.directed.line, position_m)
    lacking = braking.need.percent - (braking.percent or 0)
    return Finding(Kind.BRAKES, severity, position_m, ahead, cause, lacking, severity)


def _describe(words: _Words, braking: Braking, line: Line, position_m: float) -> str:
    section = braking.section
    fields = {
        "steepness": line.measures.gradient.text(max(section.fall_permille, section.rise_permille)),
        "place": line.place(position_m),
        "speed": line.measures.speed.rounded(0).text(braking.speed_ms),
        "needs": str(braking.need.percent),
    }
    return words(braking, line.line_at(position_m), fields)


def _too_weak(braking: Braking, line: Line, fields: dict[str, str]) -> str:
    if braking.percent is None:
        return tr(
            "cannot be held on {steepness} near {place}: at {speed}, {needs} % must be braked, "
            "and a train that gives no brake percentage is taken to have at most {most} %.",
            most=math.floor(most_percent(line.brakes)),
            **fields,
        )
    return tr(
        "cannot be held on {steepness} near {place}: {has} % is braked, but {needs} % must be.",
        has=math.floor(braking.percent + 1e-9),
        **fields,
    )


def _no_rule(_braking: Braking, _line: Line, fields: dict[str, str]) -> str:
    return tr("meets {steepness} near {place}, for which the brake table has no rule.", **fields)


def _unproven(_braking: Braking, _line: Line, fields: dict[str, str]) -> str:
    return tr(
        "gives no brake percentage, but needs {needs} % for {speed} on {steepness} near {place}, "
        "which only modern brakes reach.",
        **fields,
    )
