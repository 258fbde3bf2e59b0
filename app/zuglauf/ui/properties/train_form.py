"""A train's form: its run, its load, its helpers, its results, and the selected call."""

from dataclasses import replace
from typing import Any

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import BRAKE_PERCENT, DECELERATION, TONNES
from zuglauf.common.notation import (
    format_days,
    format_minutes,
    format_time,
    parse_count,
    parse_days,
    parse_time,
    parse_yes,
)
from zuglauf.common.units import DAY, KWH
from zuglauf.core.findings.train import pilot_advice, slot_text
from zuglauf.core.running.energy import consumption
from zuglauf.core.timetable.retiming import Timer, turned
from zuglauf.core.timetable.slot_loads import excesses_in, pilot_stretches
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.vehicles.makeup import hauled
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.times import Event
from zuglauf.model.line import Station, StationKind
from zuglauf.model.train import Assistance, Call, Load, Role, Train, WagonGroup
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon
from zuglauf.ui.document import Document
from zuglauf.ui.loads.slot_panel import spare_text
from zuglauf.ui.properties.resistance_fields import resistance_fields
from zuglauf.ui.timetable.commands import choosable, pin_typed, put_train
from zuglauf.ui.timetable.grid_cells import leaving_days
from zuglauf.ui.widgets.forms.fields import (
    Bound,
    Check,
    Choice,
    Entry,
    Field,
    Figure,
    Heading,
    Note,
    duration_entry,
    listing,
)

_SHARED = ("category_id", "locomotive_id", "load", "top_speed_ms", "braking_ms2")


def _options(document: Document, kind: type[Vehicle]) -> list[tuple[str, str | None]]:
    return [
        (vehicle.name, vehicle.id) for vehicle in choosable(document) if isinstance(vehicle, kind)
    ]


def fields(document: Document) -> list[Field]:
    train, *others = document.trains
    project, line, timed_train = document.project, document.line, document.timed_train

    def put(changed: Train, *, alone: bool = False) -> None:
        # The load also changes with a train's calls, and that is this train's own affair.
        shared = _SHARED if changed.calls == train.calls and not alone else ()
        alike: dict[str, Any] = {
            n: getattr(changed, n) for n in shared if getattr(changed, n) != getattr(train, n)
        }
        put_train(
            document, tr("Change train"), changed, *(replace(each, **alike) for each in others)
        )

    bound, stations = Bound(train, put), [(each.name, each.id) for each in line.stations]
    origin, destination = train.calls[0].station_id, train.calls[-1].station_id
    leaves_s = (
        timed_train.departure_s(0)
        if timed_train and timed_train.train == train
        else train.calls[0].departure_s
    )

    def set_departure(text: str) -> None:
        now_s = next(iter(Timer(project).times(train).at.values()))  # the results may lag
        if now_s is None:
            put(pin_typed(Timer(project), train, Event(origin, arrival=False), text))
        else:
            put(edit_trains.shift(train, parse_time(text) - now_s % DAY), alone=True)

    def set_days(text: str) -> None:
        days, timer = parse_days(text), Timer(project)
        changed = [
            replace(each, days=edit_trains.rotate_days(days, -(timer.leaves_s(each) // DAY)))
            for each in (train, *others)
        ]
        put_train(document, tr("Change train"), *changed)

    def set_ends(first: str, last: str) -> None:
        if first == last:  # choosing the other end turns the train round
            put(turned(Timer(project), train))
        else:
            put(edit_trains.set_ends(train, line, first, last))

    locomotive = project.locomotive(train.locomotive_id) if train.locomotive_id else None
    own_speed = line.measures.speed.figure(locomotive.top_speed_ms) if locomotive else ""
    return [
        Heading(tr("Train")),
        Note(
            tr(
                "Locomotive, load, category and days change for all {count} selected trains.",
                count=len(others) + 1,
            )
            if others
            else ""
        ),
        bound.text("number", tr("Number")),
        bound.choice("category_id", tr("Category"), ((c.name, c.id) for c in project.categories)),
        bound.choice(
            "locomotive_id", tr("Locomotive"), [(tr("none"), None), *_options(document, Locomotive)]
        ),
        *_load(document, bound.part("load"), locomotive)[:1],
        Choice(tr("From"), stations, origin, lambda first: set_ends(first, destination)),
        Choice(tr("To"), stations, destination, lambda last: set_ends(origin, last)),
        Entry(
            tr("Departure"),
            "" if leaves_s is None else format_time(leaves_s),
            set_departure,
            tip=tr("Moves the whole train."),
        ),
        Entry(
            tr("Days"),
            format_days(leaving_days(train, timed_train)),
            set_days,
            tip=tr("Write daily, Mo-Fr or Sa, Su."),
        ),
        *_lost_tracks(document, bound),
        *_results(document, timed_train),
        *_call(document, bound, locomotive),
        Heading(tr("Load")),
        *_load(document, bound.part("load"), locomotive)[1:],
        bound.number("top_speed_ms", tr("Top speed"), line.measures.speed, own_speed),
        bound.number(
            "braking_ms2",
            tr("Braking"),
            DECELERATION,
            DECELERATION.figure(locomotive.braking_ms2) if locomotive else "",
        ),
        *_assistance(document, bound),
        *_timing(document, bound.part("timing")),
    ]


def _lost_tracks(document: Document, train: Bound[Train]) -> list[Field]:
    """Bookings of tracks that are gone, to be mended without looking for their stations."""
    form: list[Field] = []
    for index, call in enumerate(train.model.calls):
        station = document.line.station(call.station_id)
        lost = call.track and all(track.name != call.track for track in station.tracks)
        if lost and station.id != document.subject.id:
            label = tr("Track at {station}", station=station.name)
            form += _track(train.item("calls", index), station, label)
    return form


def _track(bound: Bound[Call], station: Station, label: str) -> list[Field]:
    booked = bound.model.track
    names = [track.name for track in station.tracks if station.kind == StationKind.STATION]
    tracks: list[tuple[str, str | None]] = [(tr("any"), None), *((name, name) for name in names)]
    complaint = ""
    if booked and booked not in names:
        tracks.append((booked, booked))
        complaint = tr(
            "{station} has no track “{track}”. Choose another.", station=station.name, track=booked
        )
    return [bound.choice("track", label, tracks), Note(complaint, is_error=True)]


def _results(document: Document, timed_train: TimedTrain | None) -> list[Field]:
    """The train's results.

    The rows are always the same, so that the form stands still while they change.
    """
    running = slot = spare = energy = fuel = (
        "…" if timed_train is None or document.is_stale else "–"
    )
    why = advice = shortest = ""
    if timed_train and not document.is_stale:
        schedule = timed_train.schedule
        if (duration_s := timed_train.duration_s) is not None:
            running = f"{format_minutes(duration_s)} min"
        if not document.slot_search.has_found(timed_train.pattern):
            slot = spare = "…"
        elif least := timed_train.pattern.least_slot:
            slot, spare = slot_text(least.slot_load_kg), spare_text(least)
            why = tr("Set by {reason}.", reason=least.governed_by(schedule.journey.stations))
            advice = " ".join(pilot_advice(schedule.journey, timed_train.pattern.slots))
        if schedule.run and not schedule.run.stall:
            used = consumption(schedule.run)
            shortest = tr(
                "The shortest running time is {time} min, without dwell.",
                time=format_minutes(schedule.run.duration_s),
            )
            energy = f"{used.work_j / KWH:.0f} kWh"
            fuel = f"{used.coal_kg:.0f} kg, {used.water_kg / 1000:.1f} m³" if used.coal_kg else "–"
    at_full_effort = tr("For the shortest run. Nothing is counted for standing or heating.")
    return [
        Heading(tr("Results")),
        Figure(tr("Journey time"), running, shortest),
        Figure(tr("Slot load"), slot, why),
        Figure(tr("Spare"), spare, tr("(slot load − load)/(slot load + locomotive)")),
        Note(advice, is_error=True),
        Figure(tr("Energy at the rim"), energy, at_full_effort),
        Figure(tr("Coal, water"), fuel, at_full_effort),
    ]


def _load(document: Document, bound: Bound[Load], locomotive: Locomotive | None) -> list[Field]:
    """The fields of a load, the mass first."""
    load, project, length = bound.model, document.project, document.line.measures.length.rounded(1)
    now = hauled(project, document.line, load, locomotive) if locomotive else None
    wagons = [vehicle for vehicle in choosable(document) if isinstance(vehicle, Wagon)]

    def group_of(row: list[str], old: WagonGroup | None) -> WagonGroup:
        found = [
            wagon for wagon in wagons if wagon.name.casefold().startswith(row[0].strip().casefold())
        ]
        if not found:
            raise ZuglaufError(tr("There is no wagon “{name}”.", name=row[0]))
        return WagonGroup(
            min(found, key=lambda wagon: len(wagon.name)).id,
            parse_count(row[1]),
            parse_yes(row[2] or "1"),
        )

    def with_wagon(wagon_id: str | None) -> tuple[WagonGroup, ...]:
        return (*load.wagons, WagonGroup(wagon_id)) if wagon_id else load.wagons

    form: list[Field] = [bound.number("mass_kg", tr("Load"), TONNES)]
    if load.wagons:
        form = [
            Figure(
                tr("Load"), TONNES.text(now.mass_kg) if now else "–", tr("The sum of the wagons.")
            ),
            listing(
                tr("Wagons"),
                (tr("Wagon"), tr("Count"), tr("Loaded")),
                load.wagons,
                lambda g: [
                    project.wagon(g.wagon_id).name,
                    str(g.count),
                    tr("yes") if g.loaded else tr("no"),
                ],
                group_of,
                bound.setter("wagons"),
                required=2,
            ),
            Figure(
                tr("Length, axles"), f"{length.text(now.length_m)}, {now.axles:.0f}" if now else "–"
            ),
        ]
    else:
        form.append(
            bound.number(
                "length_m", tr("Length"), length, length.figure(now.length_m) if now else ""
            )
        )
    percent = now.brake_percent if now else None
    return [
        *form,
        Choice(
            tr("Add wagons"),
            [(tr("choose…"), None), *_options(document, Wagon)],
            None,
            bound.setter("wagons", with_wagon),
        ),
        bound.number(
            "brake_percent",
            tr("Braked"),
            BRAKE_PERCENT,
            tr("enough") if percent is None else BRAKE_PERCENT.figure(percent),
        ),
        *resistance_fields(
            bound,
            "resistance",
            tr("Resistance"),
            now.resistance if now else None,
            unset=tr("As in the catalogue"),
        ),
    ]


def _call(document: Document, train: Bound[Train], locomotive: Locomotive | None) -> list[Field]:
    line, station_id = document.line, document.subject.id
    on_way = [station.id for station in document.project.stations_of(train.model)]
    if station_id not in on_way or (put := train.put) is None:
        return []
    station, call = line.station(station_id), train.model.call_at(station_id)
    bound = Bound(call, lambda changed: put(edit_trains.put_call(train.model, line, changed)))
    form: list[Field] = [Heading(tr("At {station}", station=station.name))]
    between = station_id in on_way[1:-1]
    if between:
        form.append(
            Check(
                tr("Stops"),
                call.stop,
                lambda on: put(edit_trains.set_stop(train.model, line, station_id, stop=on)),
            )
        )
    if station.kind == StationKind.STATION or call.track:
        form += _track(bound, station, tr("Track"))
    if between and call.stop:
        usual = format_minutes(document.project.category(train.model.category_id).dwell_s)
        form.append(duration_entry(bound, "dwell_s", tr("Dwell"), usual))
        before = (
            c.load for c in reversed(train.model.calls[: train.model.calls.index(call)]) if c.load
        )
        arriving = next(before, train.model.load)
        form.append(
            Check(
                tr("The load changes here"),
                call.load is not None,
                bound.setter("load", lambda on: arriving if on else None),
            )
        )
        form += _load(document, bound.part("load"), locomotive) if call.load else []
    return form


def _assistance(document: Document, bound: Bound[Train]) -> list[Field]:
    train, timed_train = bound.model, document.timed_train
    stations = [(station.name, station.id) for station in document.line.stations]
    roles = list(zip((tr("Pilot"), tr("Banker")), Role, strict=True))
    form: list[Field] = [Heading(tr("Pilots and bankers"))]
    for index in range(len(train.assistance)):
        helper = bound.item("assistance", index)
        form += [
            helper.choice("role", tr("Works as"), roles),
            helper.choice("locomotive_id", tr("Engine"), _options(document, Locomotive)),
            helper.choice("from_station_id", tr("Joins at"), stations),
            helper.choice("to_station_id", tr("Leaves at"), stations),
            helper.action(tr("Remove engine"), lambda _: None),
        ]

    def with_helper(old: Train) -> Train:
        if old.locomotive_id is None:
            raise ZuglaufError(tr("Train {train} needs a locomotive for that.", train=old.number))
        ends = old.calls[0].station_id, old.calls[-1].station_id
        slots = timed_train.pattern.slots if timed_train else ()
        if timed_train and excesses_in(slots) and (needed := pilot_stretches(slots)):
            first, last = (timed_train.schedule.journey.stations[index].id for index in needed[0])
            ends = first, last
        return replace(
            old, assistance=(*old.assistance, Assistance(old.locomotive_id, Role.PILOT, *ends))
        )

    return [*form, bound.action(tr("Add an engine"), with_helper)]


def _timing(document: Document, timing: Bound[Any]) -> list[Field]:
    return [
        Heading(tr("Tabular method")),
        timing.choice(
            "reference_id",
            tr("Timed for"),
            [(tr("Its own engine"), None), *_options(document, Locomotive)],
        ),
        timing.number(
            "base_speed_ms", tr("Base speed"), document.line.measures.speed, tr("top speed")
        ),
        timing.check("hand_braked", tr("Hand-braked (form IV)")),
    ]
