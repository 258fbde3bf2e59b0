"""Generated networks with a real service on them, and what can be compared of it."""

import random
from dataclasses import replace
from datetime import date, timedelta

from tests.core.generated_networks import generated_network
from zuglauf.model.edits.operation.links import leaving_from, node_of, starting_where_it_ends
from zuglauf.model.edits.trains import copy_of, reverse
from zuglauf.model.operation.calendar import Calendar, CalendarUse, HolidayRule, Holidays, Period
from zuglauf.model.operation.links import Connection, Link, Member, Service
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.operation.settings import Agency, RosterRules
from zuglauf.model.train import StopKind

NOTES = ("", "", "=1+1", 'Buffet; "teas", too', "-", "Büfett <&>")


def operated(seed):
    dice, project = random.Random(seed), generated_network(seed, trains=4)

    def days(count):
        return tuple(
            sorted(date(2031, 1, 1) + timedelta(n) for n in dice.sample(range(365), count))
        )

    holidays = Holidays("GB-ENG", HolidayRule.ALSO, days(8))
    spring, autumn = Period(date(2031, 4, 1), date(2031, 6, 1)), Period(date(2031, 9, 1), None)
    calendars = (
        Calendar("=Season", 0b1100000, (spring,), holidays, days(2), days(3)),
        Calendar("Open", 0b0011111, (spring, autumn), not_on=days(120)),
        Calendar("Galas", 0, also_on=days(3)),
        Calendar("Weekends", 0b1100000),
    )
    service = Service("1", 0, 7200, 3600, dropped=(1,))
    trains = list(project.trains)
    backs = [reverse(t, project.way(t)) for t in trains if not t.changes]
    trains += [copy_of(t, dice.choice(("RE 7", "8")), 3600) for t in backs + backs[:1]]
    project = replace(project, trains=tuple(trains))
    for nth, train in enumerate(trains):
        calendar = dice.choice((*calendars, None))
        calls = (
            replace(c, kind=dice.choice(list(StopKind)), note=dice.choice(NOTES)) if c.stop else c
            for c in train.calls
        )
        end = train.calls[-1].station_id
        node, others = node_of(project, train, end), [t for t in project.trains if t is not train]
        least_s = dice.choice((None, 0, 610))
        trains[nth] = replace(
            train,
            calls=tuple(calls),
            calendar=calendar and CalendarUse(calendar.id, dice.choice((0, 0, 1, -1))),
            days=127 if calendar else train.days,
            forms=tuple(Link(t.id, least_s) for t in starting_where_it_ends(project, train)[:2]),
            connections=tuple(
                Connection(end, t.id, 240) for t in others if leaving_from(project, t, node)
            ),
            member=Member(service.id, nth, differs=True) if nth in (0, 2) else None,
            units=dice.choice((1, 2)),
            empty=nth == 1,
            note=dice.choice(NOTES),
        )
    lines = []
    for line in project.lines:
        stations = (
            replace(s, sidings=True, latitude=-33.123456, longitude=151.2) for s in line.stations
        )
        closure = Restriction("Works", line.start_m + 1, line.start_m + 90, period=spring)
        lines.append(replace(line, stations=tuple(stations), restrictions=(closure,)))
    trains[0] = replace(trains[0], forms=tuple(replace(e, put_away=True) for e in trains[0].forms))
    return replace(
        project,
        lines=tuple(lines),
        trains=tuple(trains),
        calendars=calendars,
        services=(service,),
        roster=RosterRules(600, week=True),
        agency=Agency("Valley Railway", "", "Europe/London"),
    )


def operation(project):
    """Each train's ties, kinds of stop and notes, with places in lists for ids."""
    nth = {train.id: index for index, train in enumerate(project.trains)}

    def name(train, visit):
        return project.way(train).station(visit).name

    return [
        (
            (t.number, t.units, t.empty, t.note),
            [(nth[e.train_id], e.least_s, e.put_away) for e in t.forms],
            [(name(t, e.station_id), nth[e.train_id], e.least_s) for e in t.connections],
            [(name(t, c.station_id), c.kind, c.note) for c in t.calls if c.stop],
        )
        for t in project.trains
    ]


def calendars_used(project):
    uses = ((t.calendar, t.days) for t in project.trains)
    return [
        (use and (replace(project.calendar(use.calendar_id), id=""), use.later), days)
        for use, days in uses
    ]


def places(project):
    return [
        (line.restrictions, [(s.name, s.sidings, s.latitude, s.longitude) for s in line.stations])
        for line in project.lines
    ]
