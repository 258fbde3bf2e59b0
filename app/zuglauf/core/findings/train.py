"""What can be wrong with one train on its own."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter

from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import SHARE, Measures, measures_in_use
from zuglauf.common.notation import format_minutes, format_minutes_up
from zuglauf.common.units import KN
from zuglauf.core.findings.brakes import brake_findings
from zuglauf.core.findings.conditions import condition_findings
from zuglauf.core.findings.engineless import engineless_findings
from zuglauf.core.findings.supply import supply_findings
from zuglauf.core.findings.tracks import track_findings
from zuglauf.core.findings.vehicles import vehicle_findings
from zuglauf.core.running.journey import CallingPlan, Journey
from zuglauf.core.running.run import Stall
from zuglauf.core.running.wires import is_neutral
from zuglauf.core.support.derived import derived
from zuglauf.core.support.latest import Latest
from zuglauf.core.support.problems import Finding, Kind, Severity
from zuglauf.core.timetable.booked_times import Shortfall
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_loads import Reason, SlotLoad, pilot_stretches
from zuglauf.core.timetable.slots.search import with_excesses
from zuglauf.core.timetable.slots.times import booked_s
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind

_ERROR, _WARNING = Severity.ERROR, Severity.WARNING
_DYNAMIC = "dynamic"  # what a time is about that only the dynamic run does not keep


def all_findings(
    project: Project, schedule: Schedule, slots: Sequence[SlotLoad]
) -> tuple[Finding, ...]:
    return (
        *findings(schedule, slots, project.tolerance_s),
        *engineless_findings(schedule, project.tolerance_s),
        *(supply_findings(schedule.journey) if project.knows_wires else ()),
    )


def with_slow_runs(
    found: Sequence[Finding], journey: Journey, slow: Sequence[Shortfall]
) -> tuple[Finding, ...]:
    """`all_findings` after an edit that has changed only which times the dynamic run misses."""
    kept = [each for each in found if (each.kind, each.about) != (Kind.TIME_TOO_SHORT, _DYNAMIC)]
    renewed = *kept, *(_slow_run(journey, each) for each in slow)
    return tuple(sorted(renewed, key=lambda each: each.kind == Kind.NO_SUPPLY))


def findings(
    schedule: Schedule, slots: Sequence[SlotLoad], tolerance_s: float = 0
) -> Iterator[Finding]:
    """What is wrong with a schedule: causes first, and then what follows from them."""
    journey = schedule.journey
    yield from brake_findings(journey)
    yield from condition_findings(journey)

    def station_beyond(stall: Stall) -> int:
        return bisect_right(journey.places_m, stall.distance_m)

    # The one that ends the booked times; between the same two stations, the dynamic run's.
    stalls = filter(
        None, (schedule.stall, schedule.worksheet.stall if schedule.worksheet else None)
    )
    if stall := min(stalls, key=station_beyond, default=None):
        ahead = station_beyond(stall)
        position_m = journey.directed.position_m(stall.distance_m)
        yield Finding(
            Kind.STALL,
            _ERROR,
            position_m,
            ahead,
            partial(describe_stall, journey.directed, stall),
            stall.missing_n,
        )
    # The alignment has no part in these, and a plan outlives no other change of its line.
    yield from _unfit(journey.plan).get(
        (),
        lambda: [*vehicle_findings(journey), *track_findings(journey), *_open_line_turns(journey)],
    )
    for shortfall in schedule.booked_times.shortfalls:
        severity = _WARNING if _is_tolerated(shortfall, tolerance_s) else _ERROR
        short_s = shortfall.needed_s - shortfall.given_s
        if (turn := shortfall.turn) is not None:
            station = journey.stations[turn]
            cause = partial(_describe_turn, station.name, journey.itinerary.reversing_s, short_s)
            yield Finding(Kind.TURNROUND, severity, station.position_m, turn, cause, short_s)
            continue
        position_m = journey.stations[shortfall.last].position_m
        cause = partial(_describe_shortfall, journey, shortfall)
        yield Finding(
            Kind.TIME_TOO_SHORT,
            severity,
            position_m,
            shortfall.last,
            cause,
            short_s,
            "",
            shortfall.first,
        )
    if too_heavy := with_excesses(slots):
        yield from _overloads(schedule, too_heavy, tolerance_s, stalls=bool(stall))
    if schedule.dynamic_s:
        yield from (_slow_run(journey, each) for each in _too_fast_for_the_run(schedule))


@derived
def _unfit(_plan: CallingPlan) -> Latest[list[Finding]]:
    return Latest()


def _open_line_turns(journey: Journey) -> Iterator[Finding]:
    """To reverse onto another line outside a station, it must draw past the points."""
    for index in journey.itinerary.turns:
        station = journey.stations[index]
        changes_line = journey.line_beyond(index - 1) is not journey.line_beyond(index)
        if changes_line and station.kind != StationKind.STATION:
            words = mark(
                "reverses on the open line at {station}. "
                "The line beyond the points, which it needs for that, is not checked."
            )
            cause = partial(tr, words, station=station.name)
            yield Finding(Kind.UNCHECKED, _WARNING, station.position_m, index, cause, 0, "turn")


def _is_tolerated(shortfall: Shortfall, tolerance_s: float) -> bool:
    """Whether it is only worth a warning. No tolerance lets time run backwards."""
    return shortfall.given_s >= 0 and shortfall.needed_s - shortfall.given_s <= tolerance_s + 1e-6


def _beyond_tolerance(slot: SlotLoad, tolerance_s: float) -> SlotLoad | None:
    """The slot with its lowest limit whose excess is an error. A loop has its own finding."""
    for bound, late_s in slot.excesses:
        if bound.reason != Reason.LOOP and not (tolerance_s and late_s <= tolerance_s + 1e-6):
            same = slot.bound.reason == Reason.RESTART and not tolerance_s
            return slot if same else slot._replace(bound=bound)
    return None


def _overloads(
    schedule: Schedule, slots: Sequence[SlotLoad], tolerance_s: float, *, stalls: bool
) -> Iterator[Finding]:
    journey, shortfalls = schedule.journey, schedule.booked_times.shortfalls
    is_late = stalls or not all(_is_tolerated(each, tolerance_s) for each in shortfalls)

    def judged(slot: SlotLoad) -> tuple[Severity | None, SlotLoad]:
        if beyond := _beyond_tolerance(slot, tolerance_s):
            return _ERROR, beyond
        # What is tolerated is told once: as a time that is too short, if it is one.
        for bound, _ in slot.excesses:
            told = any(each.first < bound.last and bound.first < each.last for each in shortfalls)
            if bound.reason == Reason.TIME and not told:
                return _WARNING, slot._replace(bound=bound)
        return None, slot

    for severity, run in groupby(map(judged, slots), itemgetter(0)):
        stretch = [slot for _, slot in run]
        worst = min(stretch, key=lambda slot: slot.spare)
        # Where not even the engine alone would do, the time is at fault and not the load.
        if severity and not (worst.bound.load_kg < 0 and is_late):
            cause = partial(_describe_overload, journey, stretch, worst)
            position_m = journey.stations[worst.bound.first].position_m
            excess_kg = worst.makeup.load.mass_kg - max(worst.bound.load_kg, 0)
            yield Finding(
                Kind.OVERLOAD,
                severity,
                position_m,
                worst.first + 1,
                cause,
                excess_kg,
                worst.bound.reason,
            )


def _too_fast_for_the_run(schedule: Schedule) -> Iterator[Shortfall]:
    """Times that the tables allow, and that the dynamic run does not keep."""
    journey, shortfalls = schedule.journey, schedule.booked_times.shortfalls
    for (marks, _), times_s in zip(journey.timed_legs, booked_s(schedule), strict=True):
        for (first, last), time_s in zip(pairwise(marks), times_s, strict=True):
            run_s = sum(schedule.dynamic_s[first:last])
            if run_s > time_s and not any(s.first < last and first < s.last for s in shortfalls):
                yield Shortfall(first, last, time_s, run_s)


def _slow_run(journey: Journey, slow: Shortfall) -> Finding:
    position_m, cause = (
        journey.stations[slow.last].position_m,
        partial(_describe_slow_run, journey, slow),
    )
    short_s = slow.needed_s - slow.given_s
    return Finding(
        Kind.TIME_TOO_SHORT, _WARNING, position_m, slow.last, cause, short_s, _DYNAMIC, slow.first
    )


def _describe_slow_run(journey: Journey, shortfall: Shortfall) -> str:
    return tr(
        "has {given} min from {first} to {last}, but needs {needed} min by the dynamic run.",
        **_shortfall_fields(journey, shortfall),
    )


def _shortfall_fields(journey: Journey, shortfall: Shortfall) -> dict[str, str]:
    return {
        "first": journey.stations[shortfall.first].name,
        "last": journey.stations[shortfall.last].name,
        "given": format_minutes(shortfall.given_s),
        "needed": format_minutes_up(shortfall.needed_s),
    }


def describe_stall(directed: DirectedLine, stall: Stall) -> str:
    """A stall in words: a sentence that lacks only its subject, the train."""
    measures = directed.line.measures
    fields = {
        "place": directed.line.place(directed.position_m(stall.distance_m)),
        "rise": measures.gradient.text(stall.rise_permille),
        "effort": measures.force.text(stall.effort_n),
        "missing": measures.force.text(max(stall.missing_n, 0.1 * KN)),
    }
    if not stall.effort_n and is_neutral(directed, stall.distance_m):
        words = mark("comes to a stand in the neutral section at {place}, and cannot go on.")
        return tr(words, place=fields["place"])
    if stall.at_start:
        return tr(
            "cannot start at {place}: on {rise} its {effort} are {missing} too little.",
            **fields,
        )
    return tr("stalls at {place}: on {rise} its {effort} are {missing} too little.", **fields)


def _describe_shortfall(journey: Journey, shortfall: Shortfall) -> str:
    first, last = (journey.stations[index].name for index in (shortfall.first, shortfall.last))
    if shortfall.first == shortfall.last:
        return tr("is to leave {station} before it arrives.", station=first)
    if shortfall.given_s < 0:
        return tr("is due at {last} before it has left {first}.", first=first, last=last)
    return tr(
        "has {given} min from {first} to {last}, but needs {needed} min.",
        **_shortfall_fields(journey, shortfall),
    )


def _describe_turn(station: str, needed_s: float, short_s: float) -> str:
    return tr(
        "has {given} min to reverse at {station}, but needs {needed} min.",
        given=format_minutes(math.floor(needed_s - short_s + 1e-6)),
        station=station,
        needed=format_minutes_up(needed_s),
    )


def slot_text(load_kg: float, measures: Measures | None = None) -> str:
    """A slot load, rounded down so that the figure shown may really be hauled."""
    mass = (measures or measures_in_use()).mass.rounded(0)
    return mass.text(math.floor(load_kg / mass.scale + 1e-9) * mass.scale)


def spare_text(slot: SlotLoad, measures: Measures | None = None) -> str:
    """The load to spare, in tonnes and as Geibel's share of the whole train."""
    spare_kg = slot.slot_load_kg - slot.makeup.load.mass_kg
    share = SHARE.rounded(0).text(slot.spare) if slot.slot_load_kg else "–"
    return f"{slot_text(spare_kg, measures)} · {share}" if math.isfinite(spare_kg) else share


def pilot_advice(journey: Journey, slots: Sequence[SlotLoad]) -> list[str]:
    return [
        tr(
            "Pilot needed from {first} to {last}.",
            first=journey.stations[a].name,
            last=journey.stations[b].name,
        )
        for a, b in pilot_stretches(slots)
    ]


def _describe_overload(journey: Journey, stretch: Sequence[SlotLoad], worst: SlotLoad) -> str:
    measures = journey.directed.line.measures
    cause = tr(
        "hauls {load}, but its slot load is {slot}, set by {reason}.",
        load=measures.mass.text(worst.makeup.load.mass_kg),
        slot=slot_text(worst.slot_load_kg, measures),
        reason=worst.governed_by(journey.stations),
    )
    return " ".join([cause, *pilot_advice(journey, stretch)])
