"""Trains on the clipboard: a small project of their line, categories and vehicles, as JSON."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.exchange.merging.details import with_names_changed
from zuglauf.exchange.merging.namesakes import distinct_names
from zuglauf.exchange.syntax.tree import parse_json
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.checks import new_id
from zuglauf.model.edits.project import adopt, put_line, put_trains
from zuglauf.model.edits.trains import next_number
from zuglauf.model.line import Line
from zuglauf.model.plain import from_plain, to_plain
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_VERSION, _MOST_NAMED = 1, 6
_UNFIT = mark(
    "Not pasted, as {line} does not have two of their stations, or has them in another order: "
    "{names}."
)
_LACKING = mark("{line} has no station of these names, so the calls there were left out: {names}.")
_CATEGORIES = mark("These categories keep this project's margin and dwell: {names}.")
_TRACKS = mark("Tracks that {line} does not have are no longer booked: {names}.")
_NUMBERS = mark("These numbers were taken: {names}.")


class Pasting(NamedTuple):
    """A project on its way through a paste, and what to tell the user of it."""

    project: Project
    notes: list[str]


def copied(project: Project, trains: Sequence[Train]) -> bytes:
    """What the clipboard holds of these trains, which are of one line."""
    line = replace(project.line(trains[0].line_id), scans=(), ghost_id=None, variant_of=None)
    used = {each for train in trains for each in (train.category_id, *train.vehicle_ids)}
    small = Project(
        project.name,
        (line,),
        tuple(each for each in project.categories if each.id in used),
        tuple(each for each in project.locomotives if each.id in used),
        tuple(each for each in project.wagons if each.id in used),
        tuple(trains),
        project.time_step_s,
    )
    return json.dumps({"version": _VERSION, "project": to_plain(small)}).encode()


def read_copied(data: bytes) -> Project:
    with at_place(tr("Clipboard")):
        content = parse_json(data.decode(errors="replace")).value
        if not isinstance(content, dict) or content.get("version") != _VERSION:
            raise ZuglaufError(tr("These trains were not copied by this version of Zuglauf."))
        small = from_plain(content.get("project"), Project)
        if len(small.lines) != 1 or not small.trains:
            raise ZuglaufError(tr("There are no trains to paste."))
        return small


def cut_to_fit(small: Project, line: Line) -> Pasting:
    """The copied trains that can run on a line, less the stations that it does not have."""
    source = small.lines[0]
    fellows, fit, unfit = _fellows(source, line), list[Train](), list[Train]()
    for train in small.trains:
        run = small.stations_of(train)
        order = [line.station_index[fellows[each.id]] for each in run if each.id in fellows]
        runs = len(order) > 1 and order in (sorted(order), sorted(order, reverse=True))
        (fit if runs else unfit).append(train)
    notes = _note(_UNFIT, (train.number for train in unfit), line)
    asked = {each for train in fit or unfit for each in train.station_ids} - fellows.keys()
    lacking = [station.name for station in source.stations if station.id in asked]
    if not fit:
        absent = _note(mark("{line} has no station of these names: {names}."), lacking, line)
        raise ZuglaufError(" ".join(notes + absent))
    shared = tuple(station for station in source.stations if station.id in fellows)
    fitted = put_line(replace(small, trains=tuple(fit)), replace(source, stations=shared))
    return Pasting(fitted, notes + _note(_LACKING, lacking, line))


def pasted(project: Project, line: Line, small: Project, fellows_of: Line) -> Pasting:
    """The project with the trains of `cut_to_fit` at its end. They were copied on `fellows_of`."""
    ids, unlike = _fellows(fellows_of, line), []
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
    trains = [
        replace(
            with_names_changed(train, ids),
            line_id=line.id,
            category_id=ids[train.category_id],
            id=new_id(),
        )
        for train in small.trains
    ]
    booked = [_on_known_tracks(train, line) for train in trains]
    numbered = _numbered(booked, {each.number for each in project.trains_on(line.id)})
    stages = list(zip(trains, booked, numbered, strict=True))
    notes = [
        *_note(_CATEGORIES, unlike, line),
        *_note(_TRACKS, (new.number for old, kept, new in stages if old != kept), line),
        *_note(
            _NUMBERS,
            (f"{old.number} → {new.number}" for old, _, new in stages if old.number != new.number),
            line,
        ),
    ]
    return Pasting(put_trains(project, *numbered), notes)


def _fellows(source: Line, line: Line) -> dict[str, str]:
    """For each station of `source` that a line has too, its id there."""
    if source.id == line.id and source.station_index.keys() <= line.station_index.keys():
        return {station.id: station.id for station in source.stations}  # even if renamed since
    found: dict[str, str] = {}
    for key in (str, plain):  # the very name goes before one that is spelled a little otherwise
        free = {key(n): i for i, n in distinct_names(line).items() if i not in found.values()}
        for station_id, name in distinct_names(source).items():
            if station_id not in found and key(name) and key(name) in free:
                found[station_id] = free.pop(key(name))
    return found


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
