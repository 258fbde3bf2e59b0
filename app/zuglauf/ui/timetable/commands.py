"""Edits of trains, for the grid, the graph and the menus alike."""

from collections.abc import Container, Sequence
from dataclasses import replace

from PySide6.QtCore import QMimeData

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_time, split_day_mark
from zuglauf.common.units import DAY, HOUR, TONNE
from zuglauf.core.timetable.booked_times import keepable
from zuglauf.core.timetable.retiming import Timer, return_working
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.operation.links import linked
from zuglauf.model.edits.project import adopt, put_train_with_vehicles, put_trains, remove_trains
from zuglauf.model.edits.times import Event, on_its_day
from zuglauf.model.line import Line
from zuglauf.model.operation.links import Link
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Load, Train, WagonGroup
from zuglauf.model.vehicles import Locomotive, Vehicle
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.linking import lost_links
from zuglauf.ui.timetable.portions import visits_to

VEHICLE_MIME = "application/x-zuglauf-vehicle"


def choosable(document: Document) -> list[Vehicle]:
    """The project's vehicles, then those of the catalogues that it has no copy of."""
    own = document.project.vehicles
    names = {vehicle.name for vehicle in own}
    return [*own, *(v for v in document.own_vehicles + shipped_vehicles() if v.name not in names)]


def put_train(document: Document, label: str, *trains: Train, select: bool = False) -> None:
    """Add or replace trains as one undo step. They may name vehicles of a catalogue."""
    project, catalogue = document.project, document.own_vehicles + shipped_vehicles()
    at_home = [train for train in trains if train.vehicle_ids <= project.by_id.keys()]
    project = put_trains(project, *at_home)
    for train in trains if len(at_home) < len(trains) else ():
        project = put_train_with_vehicles(project, train, catalogue)
    chosen = (Subject(Part.TRAIN), tuple(train.id for train in trains)) if select else (None, None)
    document.edit(label, project, *chosen)


def assign(document: Document, vehicle: Vehicle, trains: Sequence[Train]) -> None:
    """Give trains a vehicle: a locomotive takes each over, and a wagon is added to each."""
    project, label = document.project, tr("Assign {what}", what=vehicle_text(vehicle.name))
    if trains and vehicle.id not in project.by_id:
        project, vehicle = adopt(project, vehicle)

    def given(train: Train) -> Train:
        if isinstance(vehicle, Locomotive):
            return replace(train, locomotive_id=vehicle.id)
        return replace(
            train, load=replace(train.load, wagons=(*train.load.wagons, WagonGroup(vehicle.id)))
        )

    ids = tuple(train.id for train in trains)
    document.edit(label, put_trains(project, *map(given, trains)), Subject(Part.TRAIN), ids)


def dragged_vehicle(document: Document, data: QMimeData) -> Vehicle | None:
    return document.vehicle(bytes(data.data(VEHICLE_MIME).data()).decode(errors="replace"))


def drop_on(document: Document, vehicle: Vehicle, train_id: str) -> None:
    """Give a train a vehicle. If it is one of the selected trains, they all get it."""
    is_selected = train_id in document.selection.train_ids
    assign(
        document, vehicle, document.trains if is_selected else [document.project.train(train_id)]
    )


def numbers(document: Document) -> set[str]:
    return {train.number for train in document.project.trains}


def add_train(
    document: Document,
    *,
    reverse: bool = False,
    locomotive: Vehicle | None = None,
    along: Line | None = None,
) -> None:
    """Add a train an hour after the last, stopping everywhere, behind the selected locomotive."""
    project, like, line = document.project, document.train, along or document.line
    leaves_s = (
        max((t.anchor_s for t in project.trains_on(document.line.id)), default=7 * HOUR)
        // HOUR
        * HOUR
        + HOUR
    )
    number = edit_trains.next_number("100" if reverse else "99", numbers(document))
    train = edit_trains.new_train(line, project.categories[0], number, leaves_s, reverse=reverse)
    gauge_m = project.line(train.line_id).gauge_m
    candidates = (
        locomotive,
        document.vehicle(document.subject.id),
        document.vehicle(like.locomotive_id or "") if like else None,
        *(each for each in choosable(document) if each.gauge_m in (None, gauge_m)),
    )
    if engine := next((each for each in candidates if isinstance(each, Locomotive)), None):
        load_kg = (
            0 if engine.multiple_unit else 10 * TONNE * round(1.5 * engine.mass_kg / TONNE / 10)
        )
        train = replace(train, locomotive_id=engine.id, load=Load(load_kg))
    put_train(document, tr("Add train"), train, select=True)


def duplicate(document: Document) -> None:
    taken, copies = numbers(document), []
    for train in document.trains:
        taken.add(number := edit_trains.next_number(train.number, taken))
        copies.append(edit_trains.copy_of(train, number))
    put_train(document, tr("Duplicate train"), *copies, select=True)


def add_return_working(document: Document) -> None:
    timer, taken, back = Timer(document.project), numbers(document), []
    plainer = [t.number for t in document.trains if t.assistance or any(c.load for c in t.calls)]
    for train in document.trains:
        taken.add(number := edit_trains.next_number(train.number, taken, 1))
        back.append(return_working(timer, train, number))
    before, ids = document.project, tuple(train.id for train in back)
    after = linked(
        put_trains(before, *back), zip(document.selection.train_ids, map(Link, ids), strict=True)
    )
    lost = lost_links(before, after)
    document.edit(tr("Add return working"), after, Subject(Part.TRAIN), ids, notes=lost)
    if plainer:
        document.told.emit(
            tr(
                "The return working takes its first load all the way, without a pilot or banker: "
                "{trains}.",
                trains=", ".join(plainer[:5] + ["…"] * (len(plainer) > 5)),
            )
        )


def shift(document: Document, by_s: int) -> None:
    document.edit_trains(tr("Shift trains"), *(edit_trains.shift(t, by_s) for t in document.trains))


def delete(document: Document) -> None:
    document.edit(
        tr("Delete train"), remove_trains(document.project, *document.selection.train_ids)
    )


def with_stop(project: Project, train: Train, visit: str, *, stop: bool) -> Train:
    """The train stopping or passing at one of its visits. Where it reverses it cannot pass."""
    way = project.way(train)
    if not stop and way.station_index[visit] in way.turns:
        name = way.station(visit).name
        raise ZuglaufError(tr("It reverses at {station}, and so has to stop.", station=name))
    return edit_trains.set_stop(train, way, visit, stop=stop)


def _passable(project: Project, train: Train) -> list[Station]:
    """The stations that a train comes to and goes straight on from."""
    way = project.way(train)
    between = project.stations_of(train)[1:-1]
    return [each for each in between if way.station_index[each.id] not in way.turns]


def set_stops(document: Document, *, stop: bool) -> None:
    project, changed = document.project, []
    for train in document.trains:
        for station in _passable(project, train):
            if not stop or station.kind != StationKind.BLOCK_POST:
                train = with_stop(project, train, station.id, stop=stop)
        changed.append(train)
    document.edit_trains(tr("Change stops"), *changed)


def running_through(document: Document, station: Station) -> list[tuple[Train, str]]:
    """The selected trains that come to a station and go on from it, with each such visit."""
    project, line_id = document.project, document.selection.line_id
    return [
        (train, visit)
        for train in document.trains
        for visit in visits_to(project, train, line_id, station.id)
        if any(each.id == visit for each in _passable(project, train))
    ]


def stopping_visit(document: Document, train: Train, station: Station) -> str | None:
    """The first visit at which a train stops at a station of the line in view."""
    project = document.project
    visits = visits_to(project, train, document.selection.line_id, station.id)
    run = project.network.exactly(train.path)
    turns = [run.visits[index] for index in run.turns] if run else []
    return next((each for each in visits if train.call_at(each).stop or each in turns), None)


def set_stop_at(document: Document, station: Station, *, stop: bool) -> None:
    changed = dict[str, Train]()
    for train, visit in running_through(document, station):
        train = changed.get(train.id, train)
        changed[train.id] = with_stop(document.project, train, visit, stop=stop)
    others = len(document.selection.train_ids) - len(changed)
    document.edit_trains(tr("Change stops"), *changed.values())
    if others:
        document.told.emit(
            tr(
                "Trains that do not run through {station} were left as they are: {count}.",
                station=station.name,
                count=others,
            )
        )


def pin_all(document: Document) -> None:
    """Pin the selected trains' times, but for passes that rounding has put out of their reach."""
    analysis, changed = document.current_analysis(), []
    for train in document.trains:
        timed_train = analysis.timed_trains[train.id]
        schedule, calls = timed_train.schedule, list(timed_train.schedule.journey.calls)
        for index, can_keep in enumerate(keepable(schedule.booked_times, calls, schedule.least_s)):
            if can_keep:
                arrival_s, departure_s = (
                    timed_train.arrival_s(index),
                    timed_train.departure_s(index),
                )
                calls[index] = replace(calls[index], arrival_s=arrival_s, departure_s=departure_s)
        changed.append(edit_trains.with_calls(train, calls))
    document.edit_trains(tr("Pin all times"), *changed)


def release_all(document: Document) -> None:
    """Release the selected trains' pins, all but the departure."""
    analysis, changed = document.current_analysis(), []
    for train in document.trains:
        leaves_s = analysis.timed_trains[train.id].departure_s(0)
        calls = [
            replace(call, arrival_s=None, departure_s=None)
            for call in train.calls
            if call.stop or call.track or call.note
        ]
        calls[0] = replace(calls[0], departure_s=train.anchor_s if leaves_s is None else leaves_s)
        changed.append(edit_trains.with_calls(train, calls))
    document.edit_trains(tr("Release times"), *changed)


def pin_typed(
    timer: Timer, train: Train, event: Event, text: str, *, to_come: Container[Event] | None = None
) -> Train:
    """Pin a time on the day that it is marked with, or else on one that suits the other times.

    `to_come` are the times that the same paste has yet to set or release.
    """
    line, time_s = timer.project.way(train), parse_time(text)
    if time_s >= DAY or split_day_mark(text)[1] is not None:
        if train.calls[0].departure_s is None:  # it may set out on the eve of its first pin
            time_s += timer.leaves_s(train) // DAY * DAY
    else:
        about_s = timer.times(train).at.get(event) if to_come is None else None
        time_s = on_its_day(train, line, event, time_s, about_s, to_come or ())
    return edit_trains.pin(train, line, event.station_id, time_s, arrival=event.arrival)
