"""Finding what contradicts, by asking the planner with some of the conditions given up."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_time
from zuglauf.common.units import HOUR
from zuglauf.core.solving.mending.survey.reaches import Survey, Work, section_name
from zuglauf.core.solving.mending.trials import Trials, needed, wished
from zuglauf.core.solving.mending.works import (
    Site,
    pieces_of,
    site_at,
    widened,
    with_double_track,
)
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.operation.services import in_order
from zuglauf.model.edits.project import put_line, remove_trains
from zuglauf.model.network.path import visited
from zuglauf.model.operation.study import Aim, FixedMinute, Planning
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.model.train import Train

_SPARE_TRACKS = 6


class Sort(Enum):
    """What kind of condition a timetable has to meet."""

    WISH = auto()
    MINUTE = auto()
    TIE = auto()
    TRAIN = auto()
    BUFFER = auto()
    TRACKS = auto()
    SINGLE = auto()


class Condition(NamedTuple):
    """One thing that could be given up or rebuilt."""

    sort: Sort
    key: Hashable
    words: str


def contradiction(survey: Survey, trials: Trials) -> list[Condition]:
    """Conditions that no timetable meets together. The project must be known to have none."""
    project, planning = survey.project, trials.planning
    every = list({each[:2]: each for each in _conditions(survey, planning)}.values())

    def contradict(kept: list[Condition]) -> bool:
        if not any(each.sort == Sort.WISH for each in kept) or trials.is_over:
            return False
        given_up = [each for each in every if each not in kept]
        return trials.is_hopeless(*_without(project, planning, given_up))

    return needed(every, contradict)


def _group(train: Train) -> str:
    """A service is given up as a whole."""
    return train.member.service_id if train.member else train.id


def _conditions(survey: Survey, planning: Planning) -> Iterator[Condition]:
    project, wishes = survey.project, wished(survey.project, planning)
    for wish, train in wishes:
        words = tr(
            "trains like {train} every {interval} min",
            train=train.number,
            interval=format_minutes(wish.every_s),
        )
        yield Condition(Sort.WISH, _group(train), words)
    for wish, train in wishes:
        for fixed in wish.fixed:
            words = _minute_words(project, train, fixed, wish.every_s)
            yield Condition(Sort.MINUTE, (train.id, fixed), words)
    wanted = {_group(train) for _, train in wishes}
    for train in (*project.trains[::-1], *(train for _, train in wishes)):
        yield from _ties(project, train, wanted)
    for train in (each for each in project.trains[::-1] if _group(each) not in wanted):
        if train.id in planning.movable_ids:
            words = tr("train {train}", train=train.number)
        elif train.member:
            words = tr("the service of train {train}, which must not move", train=train.number)
        else:
            words = tr("train {train}, which must not move", train=train.number)
        yield Condition(Sort.TRAIN, _group(train), words)
    if buffer_s := project.study.least_buffer_s:
        words = tr("a least buffer of {minutes} min", minutes=format_minutes(buffer_s))
        yield Condition(Sort.BUFFER, None, words)
    yield from _of_the_railway(survey)


def _minute_words(project: Project, train: Train, fixed: FixedMinute, every_s: int) -> str:
    way = project.way(train)
    station = way.station(fixed.station_id).name if fixed.station_id in way.station_index else "?"
    time = format_time(fixed.time_s)[0 if HOUR % every_s else 2 :]
    if fixed.arrival:
        return tr(
            "{train} reaching {station} at {time}", train=train.number, station=station, time=time
        )
    return tr("{train} leaving {station} at {time}", train=train.number, station=station, time=time)


def _ties(project: Project, train: Train, wanted: set[str]) -> Iterator[Condition]:
    ties = [(link.train_id, None) for link in train.forms]
    for other_id, station_id in (*ties, *((c.train_id, c.station_id) for c in train.connections)):
        other = project.by_id.get(other_id)
        if isinstance(other, Train) and wanted & {_group(train), _group(other)}:
            station = project.way(train).station(station_id or train.calls[-1].station_id).name
            a, b = train.number, other.number
            if station_id:
                words = tr("the connection from {a} to {b} at {station}", a=a, b=b, station=station)
            else:
                words = tr("the turnround from {a} to {b} at {station}", a=a, b=b, station=station)
            yield Condition(Sort.TIE, (_group(train), _group(other), station_id), words)


def _of_the_railway(survey: Survey) -> Iterator[Condition]:
    for reach in survey.singles:
        for span_m in pairwise(reach.positions_m[reach.works == Work.NOTHING].tolist()):
            words = tr("the single track {section}", section=section_name(reach.line, *span_m))
            yield Condition(Sort.SINGLE, tuple(pieces_of(reach.line, *span_m)), words)
    seen = set[tuple[str, str]]()
    for layout in survey.layouts.values():
        for station in (each for each in layout.line.stations if each.kind == StationKind.STATION):
            site = site_at(layout.line, station.position_m)
            if (node := survey.project.network.node(site.line_id, site.station_id)) in seen:
                continue
            seen.add(node)
            if (count := len(station.tracks)) == 1:
                words = tr("only one track at {station}", station=station.name)
            else:
                words = tr("only {count} tracks at {station}", count=count, station=station.name)
            yield Condition(Sort.TRACKS, site, words)


def _without(
    project: Project, planning: Planning, given_up: Sequence[Condition]
) -> tuple[Project, Planning]:
    keys = {sort: {each.key for each in given_up if each.sort == sort} for sort in Sort}
    groups = {train.id: _group(train) for train in project.trains}
    gone = keys[Sort.WISH] | keys[Sort.TRAIN]
    roomy = {site.station_id for site in keys[Sort.TRACKS] if isinstance(site, Site)}

    def freed(train: Train) -> Train:
        def holds(other_id: str, station_id: str | None) -> bool:
            return (groups[train.id], groups.get(other_id), station_id) not in keys[Sort.TIE]

        calls = (
            replace(call, track=None) if call.track and visited(call.station_id) in roomy else call
            for call in train.calls
        )
        changed = replace(
            train,
            calls=tuple(calls),
            forms=tuple(each for each in train.forms if holds(each.train_id, None)),
            connections=tuple(c for c in train.connections if holds(c.train_id, c.station_id)),
        )
        return train if changed == train else changed

    project = remove_trains(project, *(each for each, group in groups.items() if group in gone))
    project = in_order(replace(project, trains=tuple(map(freed, project.trains))))
    if keys[Sort.BUFFER]:
        project = replace(project, study=replace(project.study, least_buffer_s=0))
    for site in (each for each in keys[Sort.TRACKS] if isinstance(each, Site)):
        line = project.line(site.line_id)
        station = widened(line.station(site.station_id), None, _SPARE_TRACKS)
        project = put_line(project, put_station(line, station))
    pieces = (each for key in keys[Sort.SINGLE] if isinstance(key, tuple) for each in key)
    wishes = (
        replace(w, fixed=tuple(f for f in w.fixed if (w.train_id, f) not in keys[Sort.MINUTE]))
        for w, _ in wished(project, planning)
    )
    planning = replace(planning, wishes=tuple(wishes), aim=Aim.JOURNEY_TIME)
    return with_double_track(project, pieces), planning
