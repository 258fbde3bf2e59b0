"""What the selected trains do at a station."""

from collections.abc import Sequence
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_number, parse_duration
from zuglauf.common.units import MINUTE
from zuglauf.core.running.reversing import reversing_s
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.network.carrying import run_of
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Call, Train
from zuglauf.ui.document import Document
from zuglauf.ui.properties.trains.link_fields import connection_fields
from zuglauf.ui.properties.trains.load_fields import load_details, mass_field, shared_locomotive
from zuglauf.ui.properties.trains.selected_trains import bind_trains, served_stations, visit_name
from zuglauf.ui.timetable.stop_kinds import kind_names
from zuglauf.ui.widgets.forms.fields import Check, Choice, Field, Heading, Note, duration_entry
from zuglauf.ui.widgets.forms.several import Change, Several, differ, several


def call_fields(document: Document, trains: Sequence[Train]) -> list[Field]:
    """The fields of the chosen station. Each reaches those of the trains for which it has sense."""
    project, subject = document.project, document.subject
    stations = served_stations(project, trains)
    station = next((each for each in stations if each.id == subject.id), None)
    form: list[Field] = [
        Heading(tr("At a station")),
        Choice(
            tr("Station"),
            [(tr("choose…"), ""), *((visit_name(each), each.id) for each in stations)],
            station.id if station else "",
            lambda station_id: document.select(replace(subject, id=station_id)),
        ),
    ]
    if station is None:
        return form
    visit, runs = station.id, [(t, run_of(project.network, t.path)) for t in trains]
    there = [train for train, run in runs if visit in run.index]
    between = [train for train, run in runs if 0 < run.index.get(visit, 0) < len(run.gaps)]
    stopping = [train for train in between if _call(project, train, visit).stop]
    free = [train for train in between if not _reverses(project, train, visit)]
    stops = [train.call_at(visit).stop for train in free]

    def set_stop(*, stop: bool) -> None:
        bind_trains(document, free).change(
            lambda train: edit_trains.set_stop(train, project.way(train), visit, stop=stop)
        )

    if free:
        form.append(Check(tr("Stops"), stops[0], lambda on: set_stop(stop=on), differ(stops)))
    elif between:
        form.append(Note(tr("It stops here to reverse.")))
    if there and (
        station.kind == StationKind.STATION or any(t.call_at(station.id).track for t in there)
    ):
        form.append(_track(_calls(document, there, station), station, tr("Track")))
    ending = [t for t in there if visit in (t.calls[0].station_id, t.calls[-1].station_id)]
    if stopping or ending:
        kinds = [(name, kind) for kind, name in kind_names().items()]
        calls = _calls(document, stopping + ending, station)
        form.append(calls.choice("kind", tr("Kind of stop"), kinds))
    if there:
        form.append(_calls(document, there, station).text("note", tr("Note here")))
    if arriving := [train for train in there if visit != train.calls[0].station_id]:
        calls = _calls(document, arriving, station)
        tip = tr("Added to its running time from the station before.")
        form.append(
            calls.entry(
                "allowance_s",
                tr("Allowance"),
                lambda time_s: format_number(time_s / MINUTE, 2),
                lambda text: parse_duration(text.strip() or "0"),
                "min",
                tip=tip,
            )
        )
    if stopping:
        form += _stop(document, stopping, station)
    elif ending:
        dwell = duration_entry(_calls(document, ending, station), "dwell_s", tr("Dwell"), "0")
        form.append(replace(dwell, tip=tr("It holds its track so long before or after its run.")))
    return form + (connection_fields(document, trains[0], visit) if len(trains) == 1 else [])


def lost_tracks(document: Document, trains: Sequence[Train]) -> list[Field]:
    """Bookings of tracks that are gone, to be mended without looking for their stations."""
    way = document.project.way
    lost: dict[tuple[str, str], list[Train]] = {}
    for train in trains:
        for call in train.calls:
            if call.track and call.track not in _names(way(train).station(call.station_id)):
                lost.setdefault((call.station_id, call.track), []).append(train)
    form: list[Field] = []
    for (station_id, track), booked in lost.items():
        station = way(booked[0]).station(station_id)
        if station_id != document.subject.id:
            label = tr("Track at {station}", station=visit_name(station))
            form.append(_track(_calls(document, booked, station), station, label))
        complaint = tr(
            "{station} has no track “{track}”. Choose another.", station=station.name, track=track
        )
        form.append(Note(complaint, is_error=True))
    return form


def _reverses(project: Project, train: Train, visit: str) -> bool:
    run = run_of(project.network, train.path)
    return run.index[visit] in run.turns


def _call(project: Project, train: Train, visit: str) -> Call:
    """What a train does at a station. Where it reverses it stops, even if that is not entered."""
    call = train.call_at(visit)
    return replace(call, stop=True) if _reverses(project, train, visit) else call


def _names(station: Station) -> list[str]:
    return [track.name for track in station.tracks]


def _calls(document: Document, trains: Sequence[Train], station: Station) -> Several[Call]:
    project = document.project

    def put(change: Change) -> None:
        bind_trains(document, trains).change(
            lambda train: edit_trains.put_call(
                train, project.way(train), change(_call(project, train, station.id))
            )
        )

    return several([_call(project, train, station.id) for train in trains], put)


def _track(calls: Several[Call], station: Station, label: str) -> Choice:
    # A halt's tracks are not offered, but bookings of them wait until it is a station again.
    names = _names(station) if station.kind == StationKind.STATION else []
    if (booked := calls.model.track) and booked not in names and not calls.is_mixed("track"):
        names.append(booked)
    return calls.choice("track", label, [(tr("any"), None), *((name, name) for name in names)])


def _stop(document: Document, trains: Sequence[Train], station: Station) -> list[Field]:
    calls, project = _calls(document, trains, station), document.project
    dwells_s = [
        max(
            project.category(train.category_id).dwell_s,
            reversing_s(project, train) if _reverses(project, train, station.id) else 0,
        )
        for train in trains
    ]
    usual = tr("by category") if differ(dwells_s) else format_minutes(dwells_s[0])
    changes = [call.load is not None for call in calls.models]

    def with_change(train: Train, *, on: bool) -> Train:
        call, index = _call(project, train, station.id), run_of(project.network, train.path).index
        so_far = (c for c in reversed(train.calls) if index[c.station_id] <= index[station.id])
        load = next((each.load for each in so_far if each.load), train.load)
        return edit_trains.put_call(
            train, project.way(train), replace(call, load=load if on else None)
        )

    form: list[Field] = [
        duration_entry(calls, "dwell_s", tr("Dwell"), usual),
        Check(
            tr("The load changes here"),
            changes[0],
            lambda on: bind_trains(document, trains).change(lambda t: with_change(t, on=on)),
            differ(changes),
        ),
    ]
    if all(changes):
        loads, locomotive = calls.part("load"), shared_locomotive(document, trains)
        form += [mass_field(document, loads, locomotive)]
        form += load_details(document, loads, locomotive)
    return form
