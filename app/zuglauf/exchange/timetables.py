"""Trains as files list them, by names, and matching them to a line and its vehicles."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY
from zuglauf.exchange.details import TrainDetails
from zuglauf.exchange.table import plain
from zuglauf.model.edit_project import adopt, put_trains, upsert
from zuglauf.model.edit_trains import with_calls
from zuglauf.model.line import Line, Station
from zuglauf.model.project import Project
from zuglauf.model.train import Call, Category, Load, Train
from zuglauf.model.vehicles import Locomotive, Vehicle


@dataclass
class ListedCall:
    names: tuple[str, ...]  # any of which may be the station's; the first is shown
    place: str
    arrival_s: int | None = None
    departure_s: int | None = None
    stop: bool = True
    pinned: tuple[bool, bool] = (True, True)  # whether its arrival and departure are
    dwell_s: int | None = None
    track: str | None = None
    load_kg: float | None = None
    station_id: str | None = None  # where the file has its own line


@dataclass
class ListedTrain:
    number: str
    place: str
    calls: list[ListedCall] = field(default_factory=list)
    category: str = ""
    locomotive: str = ""
    load_kg: float | None = None
    days: int = EVERY_DAY
    details: str = ""
    of_a_network: bool = False  # it may run beyond the line, or not on it at all


def with_listed_trains(
    project: Project,
    line: Line,
    listed: Sequence[ListedTrain],
    catalogue: Sequence[Vehicle],
    notes: list[str],
) -> Project:
    stations: dict[str, list[Station]] = {}
    for station in line.stations:
        for key in {station.name, plain(station.name) or station.name}:
            stations.setdefault(key, []).append(station)
    trains, elsewhere, lost = [], dict[str, None](), []
    for each in listed:
        matched = _matched(each, line, stations, elsewhere)
        if each.of_a_network and (
            len(matched) < 2
            or not any(c.arrival_s is not None or c.departure_s is not None for c, _ in matched)
        ):
            lost.append(each.number)
            continue
        calls = _calls(matched, notes, quiet=each.of_a_network)
        with at_place(each.place):
            project, train = _train(project, line, each, calls, catalogue)
        trains.append(train)
    if listed and not trains:
        names = ", ".join(list(elsewhere)[:8])
        raise ZuglaufError(
            tr("No train calls at two stations of the line. The file has: {names}.", names=names)
        )
    if elsewhere:
        notes.append(
            tr(
                "Calls at places that are not on the line were left out: {names}.",
                names=_some(list(elsewhere)),
            )
        )
    if lost:
        notes.append(
            tr(
                "Trains without times at two of the line's stations were left out: {names}.",
                names=_some(lost),
            )
        )
    return put_trains(project, *trains) if trains else project


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:12]) + f", … ({len(names)})" * (len(names) > 12)


def _matched(
    train: ListedTrain, line: Line, stations: dict[str, list[Station]], elsewhere: dict[str, None]
) -> list[tuple[ListedCall, Station]]:
    matched: list[tuple[ListedCall, Station]] = []
    for call in train.calls:
        keys = (key for name in call.names for key in (name, plain(name)))
        found = (
            [line.station(call.station_id)]
            if call.station_id
            else next((stations[k] for k in keys if k in stations), [])
        )
        if len(found) > 1:
            raise ZuglaufError(
                f"{call.place}: {tr('The line has two stations “{name}”.', name=call.names[0])}"
            )
        if not (found or train.of_a_network):
            raise ZuglaufError(
                f"{call.place}: {tr('The line has no station “{name}”.', name=call.names[0])}"
            )
        order = [
            station.position_m
            for station in (*(s for _, s in matched[:1] + matched[1:][-1:]), *found)
        ]
        if found and (
            order not in (sorted(order), sorted(order, reverse=True))
            or len(set(order)) < len(order)
        ):
            if not train.of_a_network:
                raise ZuglaufError(f"{call.place}: {tr('This call is not in running order.')}")
            found = []
        if found:
            matched.append((call, found[0]))
        else:
            elsewhere[call.names[0]] = None
    return matched


def _calls(
    matched: Sequence[tuple[ListedCall, Station]], notes: list[str], *, quiet: bool
) -> list[Call]:
    calls, before_s = [], None
    for index, (listed, station) in enumerate(matched):
        times: list[int | None] = []
        for time_s, is_pinned in zip(
            (listed.arrival_s, listed.departure_s), listed.pinned, strict=True
        ):
            # A time earlier than the one before it by more than twelve hours is on the next day.
            while time_s is not None and before_s is not None and time_s < before_s - DAY // 2:
                time_s += DAY
            before_s = before_s if time_s is None else time_s
            times.append(time_s if is_pinned else None)
        arrival_s, departure_s = times
        stop, dropped = listed.stop, None
        if index == len(matched) - 1:
            stop, arrival_s, departure_s, dropped = (
                True,
                departure_s if arrival_s is None else arrival_s,
                None,
                None if arrival_s is None else departure_s,
            )
        elif index == 0 or not stop:
            stop, arrival_s, departure_s, dropped = (
                index == 0,
                None,
                arrival_s if departure_s is None else departure_s,
                None if departure_s is None else arrival_s,
            )
        if dropped is not None and dropped not in (arrival_s, departure_s) and not quiet:
            notes.append(
                f"{listed.place}: {tr('The train has no use for one of the two times here; it was left out.')}"
            )
        track = listed.track
        if track is not None and track not in (each.name for each in station.tracks):
            notes.append(
                f"{listed.place}: {tr('{station} has no track {track}; it was left out.', station=station.name, track=track)}"
            )
            track = None
        with at_place(listed.place):
            load = (
                None
                if listed.load_kg is None or index == len(matched) - 1
                else Load(listed.load_kg)
            )
            calls.append(
                Call(station.id, stop, arrival_s, departure_s, listed.dwell_s, track, load)
            )
    return [call for call in calls if call != Call(call.station_id, stop=False)]


def _train(
    project: Project,
    line: Line,
    listed: ListedTrain,
    calls: list[Call],
    catalogue: Sequence[Vehicle],
) -> tuple[Project, Train]:
    details = TrainDetails.parse(listed.details)
    project = details.furnish(project)
    named = (
        c
        for c in project.categories
        if c.name.casefold() == listed.category.casefold() or not listed.category
    )
    if (category := next(named, None)) is None:
        category = Category(listed.category, "#8a44a8")
        project = replace(project, categories=upsert(project.categories, category))

    def vehicle_id(name: str) -> str:
        nonlocal project
        known = [
            each
            for each in (*project.vehicles, *catalogue)
            if each.name.casefold() == name.casefold()
        ]
        if not known:
            raise ZuglaufError(tr("There is no locomotive “{name}”.", name=name))
        project, own = adopt(project, known[0])
        return own.id

    if len(calls) < 2:
        raise ZuglaufError(tr("A train calls at two stations or more, and at each only once."))
    stand_in = (Call(calls[0].station_id, departure_s=0), Call(calls[-1].station_id))
    locomotive_id = vehicle_id(listed.locomotive) if listed.locomotive else None
    train = Train(
        listed.number,
        line.id,
        category.id,
        stand_in,
        locomotive_id,
        Load(listed.load_kg or 0),
        days=listed.days,
    )
    train = details.applied(with_calls(train, calls), line, vehicle_id)
    if locomotive_id and not isinstance(project.by_id[locomotive_id], Locomotive):
        raise ZuglaufError(tr("There is no locomotive “{name}”.", name=listed.locomotive))
    return project, train
