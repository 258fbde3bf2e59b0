"""Finding the services among trains that were entered or imported one by one."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import format_number, format_time
from zuglauf.common.units import DAY, MINUTE
from zuglauf.model.edits.operation.members import (
    MOST_NAMED,
    Changed,
    count_in,
    counted_on,
    likeness,
    service_of,
)
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.links import Member, Service
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_LEAST = 3  # how many more trains than gaps make a service
_NEIGHBOURS = 8  # an interval is looked for between a train and so many after it
_INTERVALS = 12  # the commonest are tried
_LARGEST_STEP = 10_000

_Timeline = dict[int, Train]  # trains that are alike, by their times over two days


class _Run(NamedTuple):
    """Times at an interval. Of two runs, the greater makes the better service."""

    worth: int  # its trains less its gaps
    trains: int
    every_s: int
    before_s: int  # its beginning, negated: the earlier is the better
    places: int


def gather(project: Project, among: Container[str] | None = None) -> Changed:
    """Make services of trains that are alike at an interval. No time, number or date changes."""
    kinds = defaultdict[object, list[Train]](list)
    for train in project.trains:
        if (among is None or train.id in among) and not service_of(project, train):
            kinds[likeness(train).kind].append(train)
    services, members = list[Service](), list[Train]()
    for every_s, places in (found for trains in kinds.values() for found in _series(trains)):
        services.append(service := _service(every_s, places))
        members += (replace(t, member=Member(service.id, nth)) for nth, t in places.items())
    if not services:
        return Changed(project, [tr("No three single trains are alike at a constant interval.")])
    project = put_trains(replace(project, services=(*project.services, *services)), *members)
    return Changed(project, _found(project, services, len(members)))


def _series(trains: list[Train]) -> Iterator[tuple[int, dict[int, Train]]]:
    """The interval and the trains by their places, of each service. The best comes first."""
    while len(trains) >= _LEAST:
        timelines = defaultdict[object, _Timeline](dict)
        for train in trains:
            for later_s in (0, DAY):
                like = likeness(train, later_s)
                timelines[like.days, like.calendar].setdefault(train.anchor_s + later_s, train)
        runs = [(run, each) for each in timelines.values() for run in _runs(each)]
        if not runs:
            return
        run, timeline = max(runs, key=lambda each: each[0])
        times = enumerate(nth * run.every_s - run.before_s for nth in range(run.places))
        places = {nth: timeline[time_s] for nth, time_s in times if time_s in timeline}
        yield run.every_s, places
        used = {train.id for train in places.values()}
        trains = [train for train in trains if train.id not in used]


def _runs(timeline: _Timeline) -> Iterator[_Run]:
    times = sorted(timeline)
    first_day = [time_s for time_s in times if time_s < DAY]
    gaps = Counter(
        later_s - time_s
        for index, time_s in enumerate(first_day)
        for later_s in times[index + 1 : index + 1 + _NEIGHBOURS]
        if MINUTE <= later_s - time_s < DAY // 2
    )
    for every_s, _ in gaps.most_common(_INTERVALS):
        for from_s in (time_s for time_s in first_day if time_s - every_s not in timeline):
            worth = count = 0
            for nth, time_s in enumerate(range(from_s, from_s + DAY, every_s), 1):
                runs = time_s in timeline
                worth, count = worth + (1 if runs else -1), count + runs
                if worth < 0:
                    break
                if runs and worth >= _LEAST:
                    yield _Run(worth, count, every_s, -from_s, nth)


def _service(every_s: int, places: dict[int, Train]) -> Service:
    first, last = places[0], max(places)
    step = ((count_in(places[last].number) or 0) - (count_in(first.number) or 0)) // last
    is_rule = all(t.number == counted_on(first.number, nth * step) for nth, t in places.items())
    return Service(
        first.number,
        first.anchor_s,
        first.anchor_s + last * every_s,
        every_s,
        step if is_rule and 0 < step <= _LARGEST_STEP else 0,
        tuple(nth for nth in range(last) if nth not in places),
    )


def _found(project: Project, services: list[Service], count: int) -> list[str]:
    names = [
        tr(
            "{train} every {interval} min from {start} until {end}",
            train=each.first_number,
            interval=format_number(each.every_s / MINUTE, 2),
            start=format_time(each.from_s, seconds=False),
            end=format_time(each.until_s % DAY, seconds=False),
        )
        for each in services
    ]
    return [
        tr(
            "Services found: {services}, with {trains} trains. Gaps in them: {gaps}. "
            "Trains still on their own: {single}.",
            services=len(services),
            trains=count,
            gaps=sum(len(each.dropped) for each in services),
            single=sum(train.member is None for train in project.trains),
        ),
        few(names, MOST_NAMED),
    ]
