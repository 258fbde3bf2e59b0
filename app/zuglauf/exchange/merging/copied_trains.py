"""Trains on the clipboard: a small project of their lines, categories and vehicles, as JSON."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.exchange.merging.copied_network import Transfer
from zuglauf.exchange.merging.details import with_names_changed
from zuglauf.exchange.merging.namesakes import fellows_on
from zuglauf.exchange.merging.network.ways import lines_joined_to
from zuglauf.exchange.merging.operation.calendars import Calendars
from zuglauf.exchange.syntax.tree import parse_json
from zuglauf.model.edits.operation.links import destination_of, origin_of, tied_among
from zuglauf.model.edits.project import adopt, put_line, put_trains
from zuglauf.model.edits.trains import next_number
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.support.checks import new_id
from zuglauf.model.support.plain import from_plain, to_plain
from zuglauf.model.train import Train

_VERSION, _MOST_NAMED = 1, 6
_UNFIT = mark(
    "Not pasted, as {line} does not have two of their stations, or has them in another order: "
    "{names}."
)
_LACKING = mark("{line} has no station of these names, so the calls there were left out: {names}.")
_CATEGORIES = mark("These categories keep this project's margin and dwell: {names}.")
_TRACKS = mark("Tracks that {line} does not have are no longer booked: {names}.")
_HELPERS = mark("A pilot or banker whose stations {line} lacks was dropped: {names}.")
_NUMBERS = mark("These numbers were taken: {names}.")


class Pasting(NamedTuple):
    """A project on its way through a paste, and what to tell the user of it."""

    project: Project
    notes: list[str]


def copied(project: Project, trains: Sequence[Train]) -> bytes:
    """What the clipboard holds of these trains, with the lines that are joined to theirs."""
    own_ids = {train.line_id for train in trains}
    line_ids = {each for own_id in own_ids for each in lines_joined_to(project, own_id)}
    lines = (line for line in project.lines if line.id in line_ids)
    used = {each for train in trains for each in (train.category_id, *train.vehicle_ids)}
    used |= {train.calendar.calendar_id for train in trains if train.calendar}
    among = {train.id: train.id for train in trains}
    small = Project(
        project.name,
        tuple(replace(line, scans=(), ghost_id=None, variant_of=None) for line in lines),
        tuple(each for each in project.categories if each.id in used),
        tuple(each for each in project.locomotives if each.id in used),
        tuple(each for each in project.wagons if each.id in used),
        tuple(replace(tied_among(train, among), member=None) for train in trains),
        project.time_step_s,
        junctions=tuple(each for each in project.junctions if each.line_ids <= line_ids),
        calendars=tuple(each for each in project.calendars if each.id in used),
    )
    return json.dumps({"version": _VERSION, "project": to_plain(small)}).encode()


def read_copied(data: bytes) -> Project:
    with at_place(tr("Clipboard")):
        content = parse_json(data.decode(errors="replace")).value
        if not isinstance(content, dict) or content.get("version") != _VERSION:
            raise ZuglaufError(tr("These trains were not copied by this version of Zuglauf."))
        small = from_plain(content.get("project"), Project)
        if not small.trains:
            raise ZuglaufError(tr("There are no trains to paste."))
        return small


def cut_to_fit(small: Project, project: Project, line: Line) -> Pasting:
    """The copied trains that can run on a line and those joined to it, less what these lack."""
    if _is_of_networks(small, project, line):
        return _cut_to_network(small, project, line)
    source = small.lines[0]
    fellows, fit, unfit = fellows_on(source, line), list[Train](), list[Train]()
    for train in small.trains:
        run = small.stations_of(train)
        order = [line.station_index[fellows[each.id]] for each in run if each.id in fellows]
        runs = len(order) > 1 and order in (sorted(order), sorted(order, reverse=True))
        (fit if runs else unfit).append(train)
    asked = {each for train in fit or unfit for each in train.station_ids} - fellows.keys()
    notes = _misfits(fit, unfit, [each.name for each in source.stations if each.id in asked], line)
    shared = tuple(station for station in source.stations if station.id in fellows)
    fitted = put_line(replace(small, trains=tuple(fit)), replace(source, stations=shared))
    return Pasting(fitted, notes)


def _is_of_networks(small: Project, project: Project, line: Line) -> bool:
    turns_back = any(train.changes for train in small.trains)
    return bool(turns_back or small.lines[1:] or lines_joined_to(project, line.id) != (line.id,))


def _cut_to_network(small: Project, project: Project, line: Line) -> Pasting:
    transfer = Transfer(small, project, line.id)
    cut = {train.id: kept for train in small.trains if (kept := transfer.cut(small, train))}
    unfit = [train for train in small.trains if train.id not in cut]
    lacking = (
        small.way(train).station(visit).name
        for train in [*map(small.train, cut)] or unfit
        for visit in train.station_ids
        if visit not in transfer.known(train)
    )
    notes = _misfits(list(cut.values()), unfit, list(dict.fromkeys(lacking)), line)
    return Pasting(replace(small, trains=tuple(cut.values())), notes)


def _misfits(fit: list[Train], unfit: list[Train], lacking: list[str], line: Line) -> list[str]:
    """What to tell of trains and stations that are left out. Raises if no train is left."""
    notes = _note(_UNFIT, (train.number for train in unfit), line)
    if not fit:
        absent = _note(mark("{line} has no station of these names: {names}."), lacking, line)
        raise ZuglaufError(" ".join(notes + absent))
    return notes + _note(_LACKING, lacking, line)


def pasted(project: Project, line: Line, small: Project, as_copied: Project) -> Pasting:
    """The project with the trains that `cut_to_fit` has left of `as_copied`, at its end."""
    ids, unlike = dict[str, str](), []
    if _is_of_networks(as_copied, project, line):
        moved = list(map(Transfer(as_copied, project, line.id).moved, small.trains))
    else:
        ids = fellows_on(as_copied.lines[0], line)
        moved = [replace(train, line_id=line.id) for train in small.trains]
    unhelped = (
        old.number
        for old, new in zip(small.trains, moved, strict=True)
        if len(new.assistance) < len(old.assistance)
    )
    for vehicle in small.vehicles:
        project, own = adopt(project, vehicle)
        ids[vehicle.id] = own.id
    for category in small.categories:
        namesake = next((each for each in project.categories if each.name == category.name), None)
        if namesake is None:
            namesake = replace(category, id=new_id())
            project = replace(project, categories=(*project.categories, namesake))
        elif replace(namesake, id=category.id, colour=category.colour) != category:
            unlike.append(category.name)
        ids[category.id] = namesake.id
    calendars = Calendars(project)
    used = {train.calendar.calendar_id for train in moved if train.calendar}
    ids |= {each.id: calendars.adopt(each).id for each in small.calendars if each.id in used}
    project = replace(project, calendars=tuple(calendars.all))
    copies = {train.id: new_id() for train in moved}
    trains = [
        replace(
            tied_among(with_names_changed(train, ids), copies),
            category_id=ids[train.category_id],
            calendar=train.calendar
            and replace(train.calendar, calendar_id=ids[train.calendar.calendar_id]),
            id=copies[train.id],
        )
        for train in moved
    ]
    trains = _with_ties_that_hold(project, trains)
    booked = [_on_known_tracks(train, project.way(train)) for train in trains]
    line_ids = lines_joined_to(project, line.id)
    numbered = _numbered(booked, {e.number for e in project.trains if e.line_id in line_ids})
    stages = list(zip(trains, booked, numbered, strict=True))
    notes = [
        *_note(_HELPERS, unhelped, line),
        *_note(_CATEGORIES, unlike, line),
        *_note(_TRACKS, (new.number for old, kept, new in stages if old != kept), line),
        *_note(
            _NUMBERS,
            (f"{old.number} → {new.number}" for old, _, new in stages if old.number != new.number),
            line,
        ),
    ]
    return Pasting(put_trains(project, *numbered), notes)


def _with_ties_that_hold(project: Project, trains: list[Train]) -> list[Train]:
    """A train that was cut short may no longer come to where it was tied to another."""
    origins = {train.id: origin_of(project, train) for train in trains}
    return [
        replace(
            train,
            forms=tuple(
                e for e in train.forms if origins[e.train_id] == destination_of(project, train)
            ),
            connections=tuple(e for e in train.connections if e.station_id in train.station_ids),
        )
        for train in trains
    ]


def _on_known_tracks(train: Train, line: Line) -> Train:
    calls = (
        call
        if call.track in (None, *(track.name for track in line.station(call.station_id).tracks))
        else replace(call, track=None)
        for call in train.calls
    )
    return replace(train, calls=tuple(calls))


def _numbered(trains: list[Train], taken: set[str]) -> list[Train]:
    """The trains with free numbers. None takes a number that another of them could have kept."""
    spoken_for, numbered = taken | {train.number for train in trains}, []
    for train in trains:
        number = next_number(train.number, spoken_for) if train.number in taken else train.number
        spoken_for.add(number)
        numbered.append(replace(train, number=number))
    return numbered


def _note(text: str, names: Iterable[str], line: Line) -> list[str]:
    listed = list(names)
    return [tr(text, line=line.name, names=few(listed, _MOST_NAMED))] * bool(listed)
