"""What can be wrong with one train on its own."""

from collections.abc import Iterator

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_number
from zuglauf.common.units import KN
from zuglauf.core.booking import Shortfall
from zuglauf.core.journey import Journey
from zuglauf.core.problems import Finding, Kind, Severity
from zuglauf.core.route import Route
from zuglauf.core.run import Stall
from zuglauf.core.schedule import Schedule


def findings(schedule: Schedule) -> Iterator[Finding]:
    journey = schedule.journey
    if schedule.run and (stall := schedule.run.stall):
        ahead = int(journey.distances_m.searchsorted(stall.distance_m, "right"))
        position_m = journey.route.position_m(stall.distance_m)
        cause = describe_stall(journey.route, stall)
        yield Finding(Kind.STALL, Severity.ERROR, position_m, ahead, cause)
    for shortfall in schedule.booking.shortfalls:
        position_m = journey.stations[shortfall.last].position_m
        cause = _describe_shortfall(journey, shortfall)
        yield Finding(Kind.TIME_TOO_SHORT, Severity.ERROR, position_m, shortfall.last, cause)


def describe_stall(route: Route, stall: Stall) -> str:
    """A sentence that lacks only its subject, the train."""
    fields = {
        "place": route.line.place(route.position_m(stall.distance_m)),
        "rise": format_number(stall.rise_permille),
        "effort": format_number(stall.effort_n / KN),
        "missing": format_number(max(stall.missing_n / KN, 0.1)),
    }
    if stall.at_start:
        return tr(
            "cannot start at {place}: on {rise} ‰ its {effort} kN are {missing} kN too little.",
            **fields,
        )
    return tr(
        "stalls at {place}: on {rise} ‰ its {effort} kN are {missing} kN too little.", **fields
    )


def _describe_shortfall(journey: Journey, shortfall: Shortfall) -> str:
    first, last = (journey.stations[index].name for index in (shortfall.first, shortfall.last))
    if shortfall.first == shortfall.last:
        return tr("is to leave {station} before it arrives.", station=first)
    if shortfall.given_s < 0:
        return tr("is due at {last} before it has left {first}.", first=first, last=last)
    return tr(
        "has {given} min from {first} to {last}, but needs {needed} min.",
        first=first,
        last=last,
        given=format_minutes(shortfall.given_s),
        needed=format_minutes(shortfall.needed_s + 2.999),  # up to the next tenth
    )
