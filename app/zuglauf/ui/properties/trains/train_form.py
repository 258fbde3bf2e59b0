"""The selected trains' form. An entry changes that one field in each of them."""

from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_days, format_time, parse_days, parse_time
from zuglauf.common.units import DAY
from zuglauf.core.timetable.retiming import Timer
from zuglauf.core.timetable.slot_loads import pilot_stretches
from zuglauf.core.timetable.slots.search import with_excesses
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.times import Event
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.train import Assistance, Role, Train
from zuglauf.model.vehicles import Locomotive
from zuglauf.ui.document import Document
from zuglauf.ui.properties.trains.calendar_field import calendar_fields
from zuglauf.ui.properties.trains.call_fields import call_fields, lost_tracks
from zuglauf.ui.properties.trains.condition_fields import condition_fields
from zuglauf.ui.properties.trains.link_fields import stock_fields, turnround_fields
from zuglauf.ui.properties.trains.load_fields import (
    load_details,
    mass_field,
    shared_locomotive,
    vehicle_options,
)
from zuglauf.ui.properties.trains.route_fields import route_fields
from zuglauf.ui.properties.trains.selected_trains import bind_trains, helper_stations
from zuglauf.ui.properties.trains.service_fields import reach_fields, service_fields
from zuglauf.ui.properties.trains.train_results import result_fields
from zuglauf.ui.timetable.commands import pin_typed
from zuglauf.ui.timetable.grid.cells import leaving_days
from zuglauf.ui.widgets.forms.editors import mixed_text
from zuglauf.ui.widgets.forms.fields import Entry, Field, Figure, Heading
from zuglauf.ui.widgets.forms.several import Several, differ


def fields(document: Document) -> list[Field]:
    trains, measures = document.trains, document.line.measures
    bound, alone = bind_trains(document, trains), len(trains) == 1
    locomotive, loads = shared_locomotive(document, trains), bound.part("load")
    engines = vehicle_options(document, Locomotive)
    categories = [(each.name, each.id) for each in document.project.categories]
    title = tr("Train") if alone else tr("{count} trains", count=len(trains))
    numbers = ", ".join(train.number for train in trains)
    mass = mass_field(document, loads, locomotive)
    # A multiple unit seldom hauls anything, so its load is among the finer fields.
    hauls = not (locomotive and locomotive.multiple_unit) or any(
        load.mass_kg or load.wagons for load in loads.models
    )
    own_speed = own_braking = tr("by locomotive") if bound.is_mixed("locomotive_id") else ""
    if locomotive:
        own_speed = measures.speed.figure(locomotive.top_speed_ms)
        own_braking = measures.deceleration.figure(locomotive.braking_ms2)
    return [
        Heading(title, key="train"),
        *reach_fields(document),
        bound.text("number", tr("Number")) if alone else Entry(tr("Number"), numbers, None),
        bound.choice("category_id", tr("Category"), categories),
        bound.choice("locomotive_id", tr("Locomotive"), [(tr("none"), None), *engines]),
        *([mass] if hauls else []),
        *route_fields(document, bound),
        *([_departure(document, bound)] if alone else []),
        _days(document, bound),
        *calendar_fields(document, bound),
        *call_fields(document, trains),
        *turnround_fields(document, trains),
        *stock_fields(bound),
        *service_fields(document),
        Heading(tr("Wagons, speed and brakes"), folded=True),
        *([] if hauls else [mass]),
        *load_details(document, loads, locomotive),
        bound.number("top_speed_ms", tr("Top speed"), measures.speed, own_speed),
        bound.number("braking_ms2", tr("Braking"), measures.deceleration, own_braking),
        _driving(document, bound),
        *condition_fields(document, bound),
        *_assistance(document, bound, engines),
        *_timing(document, bound, engines),
        # What comes and goes stands last, so that no field moves.
        *(result_fields(document) if alone else [Heading("")]),
        *([Heading(""), *lost] if (lost := lost_tracks(document, trains)) else []),
    ]


def _timed(document: Document, train: Train) -> TimedTrain | None:
    return document.analysis.timed_trains.get(train.id) if document.analysis else None


def _departure(document: Document, bound: Several[Train]) -> Entry:
    train, timed_train, project = bound.model, document.timed_train, document.project
    is_timed = timed_train and timed_train.train == train
    leaves_s = (
        timed_train.departure_s(0) if timed_train and is_timed else train.calls[0].departure_s
    )

    def leaving(text: str) -> Train:
        timer = Timer(project)
        now_s = next(iter(timer.times(train).at.values()))  # the results may lag
        if now_s is None:
            return pin_typed(timer, train, Event(train.calls[0].station_id, arrival=False), text)
        return edit_trains.shift(train, parse_time(text) - now_s % DAY)

    return Entry(
        tr("Departure"),
        "" if leaves_s is None else format_time(leaves_s),
        lambda text: bound.change(lambda _: leaving(text)),
        tip=tr("Moves the whole train."),
    )


def _days(document: Document, bound: Several[Train]) -> Entry:
    now = [leaving_days(train, _timed(document, train)) for train in bound.models]

    def set_days(text: str) -> None:
        days, timer = parse_days(text), Timer(document.project)
        bound.change(
            lambda train: replace(train, days=rotate_days(days, -(timer.leaves_s(train) // DAY)))
        )

    return Entry(
        tr("Days"),
        "" if differ(now) else format_days(now[0]),
        set_days,
        tip=tr("Write daily, Mo-Fr or Sa, Su."),
        mixed=differ(now),
    )


def _driving(document: Document, bound: Several[Train]) -> Field:
    usual = {document.project.category(train.category_id).economical for train in bound.models}
    by_category = tr("as category")
    if len(usual) == 1:
        by_category = tr("as category (yes)") if True in usual else tr("as category (no)")
    options = [(by_category, None), (tr("yes"), True), (tr("no"), False)]
    return bound.choice("economical", tr("Economical driving"), options)


def _assistance(
    document: Document, bound: Several[Train], engines: list[tuple[str, str | None]]
) -> list[Field]:
    stations = helper_stations(document.project, bound.models)
    roles = list(zip((tr("Pilot"), tr("Banker")), Role, strict=True))
    counts = [len(train.assistance) for train in bound.models]
    form: list[Field] = [Heading(tr("Pilots and bankers"), folded=not any(counts))]
    for index in range(min(counts)):
        helper = bound.item("assistance", index)
        form += [
            helper.choice("role", tr("Works as"), roles),
            helper.choice("locomotive_id", tr("Locomotive"), engines),
            helper.choice("from_station_id", tr("Joins at"), stations),
            helper.choice("to_station_id", tr("Leaves at"), stations),
            helper.action(tr("Remove locomotive"), lambda _: None),
        ]
    if differ(counts):
        form += [
            Figure(tr("Pilots and bankers"), mixed_text()),
            bound.action(tr("Remove them all"), lambda old: replace(old, assistance=())),
        ]

    def with_helper(old: Train) -> Train:
        if old.locomotive_id is None:
            raise ZuglaufError(tr("Train {train} needs a locomotive for that.", train=old.number))
        ends, timed_train = (
            (old.calls[0].station_id, old.calls[-1].station_id),
            _timed(document, old),
        )
        slots = timed_train.pattern.slots if timed_train else ()
        if timed_train and (needed := pilot_stretches(with_excesses(slots))):
            first, last = (timed_train.schedule.journey.stations[index].id for index in needed[0])
            ends = first, last
        return replace(
            old, assistance=(*old.assistance, Assistance(old.locomotive_id, Role.PILOT, *ends))
        )

    return [*form, bound.action(tr("Add a pilot or banker"), with_helper)]


def _timing(
    document: Document, bound: Several[Train], engines: list[tuple[str, str | None]]
) -> list[Field]:
    timing, speed = bound.part("timing"), document.line.measures.speed
    return [
        Heading(tr("Tabular method"), folded=True),
        timing.choice(
            "reference_id", tr("Timed for"), [(tr("Its own locomotive"), None), *engines]
        ),
        timing.number("base_speed_ms", tr("Base speed"), speed, tr("top speed")),
        timing.check("hand_braked", tr("Hand-braked (form IV)")),
    ]
