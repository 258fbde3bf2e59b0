"""Making, changing and removing vehicles, wherever they are kept."""

from dataclasses import replace
from enum import Enum, auto

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.units import AT, KMH, KN, KW, TONNE
from zuglauf.core.vehicles.data_sheet import with_boiler_pressure
from zuglauf.model.edits.project import adopt, put_vehicle, remove_vehicle, upsert, without
from zuglauf.model.support.checks import free_name, new_id
from zuglauf.model.vehicles import (
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    SteamDimensions,
    Vehicle,
    Wagon,
)
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.catalogue import copies
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject

STARTING_DIMENSIONS = with_boiler_pressure(SteamDimensions(0.55, 0.63, 1.4, 2.3), 14 * AT)


class Home(Enum):
    """Where a vehicle is kept: in the project, in the user's catalogue or in the shipped one."""

    PROJECT = auto()
    OWN = auto()
    SHIPPED = auto()


def home_of(document: Document, vehicle: Vehicle) -> Home:
    if vehicle.id in document.project.by_id:
        return Home.PROJECT
    return Home.OWN if any(own.id == vehicle.id for own in document.own_vehicles) else Home.SHIPPED


def put(document: Document, vehicle: Vehicle) -> None:
    label = tr("Change: {what}", what=vehicle_text(vehicle.name))
    if home_of(document, vehicle) == Home.PROJECT:
        document.edit(label, put_vehicle(document.project, vehicle))
        return
    if before := document.vehicle(vehicle.id):
        copies.remember(document, before)
    document.edit_catalogue(label, upsert(document.own_vehicles, vehicle))
    for each in copies.copies_of(document, vehicle):
        if copies.is_outdated(document, each, vehicle):
            text = tr(
                "The project's copy “{name}” differs. Update it at the top of Properties.",
                name=vehicle_text(each.name),
            )
            document.told.emit(text)


def copy(document: Document, vehicle: Vehicle) -> None:
    """Copy a vehicle into the user's catalogue."""
    taken = {each.name for each in document.own_vehicles + shipped_vehicles()}
    own = replace(vehicle, id=new_id(), name=free_name(vehicle.name, taken))
    label = tr("Add: {what}", what=vehicle_text(own.name))
    document.edit_catalogue(label, (*document.own_vehicles, own), Subject(Part.VEHICLE, own.id))


def add_to_project(document: Document, vehicle: Vehicle) -> None:
    project, own = adopt(document.project, vehicle)
    document.edit(
        tr("Add: {what}", what=vehicle_text(own.name)), project, Subject(Part.VEHICLE, own.id)
    )


def delete(document: Document, vehicle: Vehicle) -> None:
    if home_of(document, vehicle) == Home.PROJECT:
        document.edit(tr("Delete"), remove_vehicle(document.project, vehicle.id))
    else:
        document.edit_catalogue(tr("Delete"), without(document.own_vehicles, vehicle.id))


def templates() -> list[tuple[str, Vehicle]]:
    """What a new vehicle starts as, by its menu entry."""
    engine = Locomotive(
        name=tr("New locomotive"),
        power=Power.DIESEL,
        traction=PowerRating(1000 * KW, 200 * KN),
        mass_kg=70 * TONNE,
        adhesive_mass_kg=60 * TONNE,
        length_m=16,
        top_speed_ms=80 * KMH,
    )
    curve = EffortCurve(
        tuple((v * KMH, f * KN) for v, f in ((0, 180), (20, 150), (40, 80), (80, 40)))
    )
    unit = replace(
        engine,
        name=tr("New multiple unit"),
        power=Power.ELECTRIC,
        multiple_unit=True,
        traction=PowerRating(1600 * KW, 150 * KN),
        mass_kg=100 * TONNE,
        length_m=55,
        top_speed_ms=140 * KMH,
        braking_ms2=0.7,
        resistance=Resistance(Formula.FORCES, 1.3 * KN, 36, 6.48),
    )
    wagon = Wagon(
        name=tr("New wagon"),
        tare_kg=10 * TONNE,
        payload_kg=15 * TONNE,
        axles=2,
        length_m=9,
        top_speed_ms=65 * KMH,
    )
    return [
        (
            tr("Steam locomotive from its dimensions"),
            replace(engine, power=Power.STEAM, traction=STARTING_DIMENSIONS),
        ),
        (tr("Locomotive from an effort curve"), replace(engine, traction=curve)),
        (tr("Locomotive from its power"), engine),
        (tr("Multiple unit"), unit),
        (tr("Wagon"), wagon),
    ]
