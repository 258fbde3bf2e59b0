"""What the selected trains do at a station."""

from collections.abc import Sequence
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.line import Line
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Call, Train
from zuglauf.ui.document import Document
from zuglauf.ui.properties.load_fields import load_details, mass_field, shared_locomotive
from zuglauf.ui.properties.selected_trains import bind_trains
from zuglauf.ui.widgets.forms.fields import Check, Choice, Field, Heading, Note, duration_entry
from zuglauf.ui.widgets.forms.several import Change, Several, differ, several


def call_fields(document: Document, trains: Sequence[Train]) -> list[Field]:
    """The fields of the chosen station. Each reaches those of the trains for which it has sense."""
    line, subject = document.line, document.subject
    spans = [_span(line, train) for train in trains]
    stations = line.stations[min(s[0] for s in spans) : max(s[1] for s in spans) + 1]
    station = next((each for each in stations if each.id == subject.id), None)
    form: list[Field] = [
        Heading(tr("At a station")),
        Choice(
            tr("Station"),
            [(tr("choose…"), ""), *((each.name, each.id) for each in stations)],
            station.id if station else "",
            lambda station_id: document.select(replace(subject, id=station_id)),
        ),
    ]
    if station is None:
        return form
    index, runs = line.station_index[station.id], list(zip(trains, spans, strict=True))
    there = [train for train, (first, last) in runs if first <= index <= last]
    between = [train for train, (first, last) in runs if first < index < last]
    stops = [train.call_at(station.id).stop for train in between]

    def set_stop(*, stop: bool) -> None:
        bind_trains(document, between).change(
            lambda train: edit_trains.set_stop(train, line, station.id, stop=stop)
        )

    if between:
        form.append(Check(tr("Stops"), stops[0], lambda on: set_stop(stop=on), differ(stops)))
    if there and (
        station.kind == StationKind.STATION or any(t.call_at(station.id).track for t in there)
    ):
        form.append(_track(_calls(document, there, station), station, tr("Track")))
    if stopping := [train for train, stop in zip(between, stops, strict=True) if stop]:
        form += _stop(document, stopping, station)
    return form


def lost_tracks(document: Document, trains: Sequence[Train]) -> list[Field]:
    """Bookings of tracks that are gone, to be mended without looking for their stations."""
    lost: dict[tuple[str, str], list[Train]] = {}
    for train in trains:
        for call in train.calls:
            if call.track and call.track not in _names(document.line.station(call.station_id)):
                lost.setdefault((call.station_id, call.track), []).append(train)
    form: list[Field] = []
    for (station_id, track), booked in lost.items():
        station = document.line.station(station_id)
        if station_id != document.subject.id:
            label = tr("Track at {station}", station=station.name)
            form.append(_track(_calls(document, booked, station), station, label))
        complaint = tr(
            "{station} has no track “{track}”. Choose another.", station=station.name, track=track
        )
        form.append(Note(complaint, is_error=True))
    return form


def _span(line: Line, train: Train) -> list[int]:
    """The places of a train's two ends among the line's stations, in the line's order."""
    return sorted(line.station_index[train.calls[end].station_id] for end in (0, -1))


def _names(station: Station) -> list[str]:
    return [track.name for track in station.tracks]


def _calls(document: Document, trains: Sequence[Train], station: Station) -> Several[Call]:
    line = document.line

    def put(change: Change) -> None:
        bind_trains(document, trains).change(
            lambda train: edit_trains.put_call(train, line, change(train.call_at(station.id)))
        )

    return several([train.call_at(station.id) for train in trains], put)


def _track(calls: Several[Call], station: Station, label: str) -> Choice:
    # A halt's tracks are not offered, but bookings of them wait until it is a station again.
    names = _names(station) if station.kind == StationKind.STATION else []
    if (booked := calls.model.track) and booked not in names and not calls.is_mixed("track"):
        names.append(booked)
    return calls.choice("track", label, [(tr("any"), None), *((name, name) for name in names)])


def _stop(document: Document, trains: Sequence[Train], station: Station) -> list[Field]:
    calls, line = _calls(document, trains, station), document.line
    dwells_s = [document.project.category(train.category_id).dwell_s for train in trains]
    usual = tr("by category") if differ(dwells_s) else format_minutes(dwells_s[0])
    changes = [call.load is not None for call in calls.models]

    def with_change(train: Train, *, on: bool) -> Train:
        call = train.call_at(station.id)
        so_far = reversed(train.calls[: train.calls.index(call) + 1])
        load = next((each.load for each in so_far if each.load), train.load)
        return edit_trains.put_call(train, line, replace(call, load=load if on else None))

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
