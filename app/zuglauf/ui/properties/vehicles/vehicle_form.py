"""A locomotive or wagon of the project or of a catalogue."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures, Quantity
from zuglauf.core.vehicles.axle_loads import axle_load_kg
from zuglauf.core.vehicles.loads import usual_speeds_ms
from zuglauf.core.vehicles.particulars import POWER_NAMES, with_power
from zuglauf.core.vehicles.resistance import (
    locomotive_coefficients,
    of_forces,
    own_wagon_coefficients,
    wagon_coefficients,
)
from zuglauf.core.vehicles.traction import effort_table
from zuglauf.model.vehicles import (
    INDICATED_FORMULAS,
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    SteamDimensions,
    Traction,
    Vehicle,
    Wagon,
)
from zuglauf.ui.catalogue import commands, copies
from zuglauf.ui.document import Document
from zuglauf.ui.properties.vehicles import drive_fields, steam_fields
from zuglauf.ui.properties.vehicles.resistance_fields import resistance_fields
from zuglauf.ui.widgets.forms.fields import (
    Action,
    Bound,
    Choice,
    Field,
    Figure,
    Heading,
    Note,
    head,
    listing,
)

_PLAIN = Quantity()


def fields(document: Document) -> list[Field]:
    vehicle = document.vehicle(document.subject.id)
    assert vehicle is not None
    home = commands.home_of(document, vehicle)
    editable = home != commands.Home.SHIPPED
    bound = Bound(vehicle, partial(commands.put, document) if editable else None)
    measures, gauge_m = document.line.measures, vehicle.gauge_m or document.line.gauge_m
    form: list[Field] = [*_updates(document, vehicle)] if home == commands.Home.OWN else []
    form.append(Heading(tr("Locomotive") if isinstance(vehicle, Locomotive) else tr("Wagon")))
    if editable:
        form.append(bound.entry("name", tr("Name"), vehicle_text, str.strip))
    else:
        form.append(Figure(tr("Name"), vehicle_text(vehicle.name)))
        form.append(
            Action(tr("Copy to my catalogue to edit"), lambda: commands.copy(document, vehicle))
        )
    form += [
        bound.number("top_speed_ms", tr("Top speed"), measures.speed),
        bound.number("length_m", tr("Length"), measures.length),
        bound.number("gauge_m", tr("Gauge"), measures.gauge, tr("any")),
    ]
    if isinstance(vehicle, Locomotive):
        form += _locomotive(document, bound, vehicle, gauge_m)
    else:
        form += _wagon(bound, measures, gauge_m)
    form.append(Heading(tr("Where the figures come from")))
    if editable:
        form.append(bound.text("source", tr("Source")))
    return [*form, Note(vehicle_text(vehicle.source))]


def _updates(document: Document, vehicle: Vehicle) -> Iterator[Action]:
    """A button for each copy in the project. It is there before any edit, so that nothing jumps."""
    found = copies.copies_of(document, vehicle)
    for copy in found:
        update = partial(copies.update, document, copy, vehicle)
        yield Action(
            tr("Update: {what}", what=vehicle_text(copy.name))
            if found[1:]
            else tr("Update the project's copy"),
            update if copies.is_outdated(document, copy, vehicle) else None,
        )


def _for_forces(vehicle: Vehicle, laden_kg: float) -> float | None:
    """The mass by which its resistance turns into forces. An old vehicle is not offered them."""
    return None if vehicle.is_old and vehicle.resistance.formula != Formula.FORCES else laden_kg


def _wagon(bound: Bound[Vehicle], measures: Measures, gauge_m: float) -> list[Field]:
    brakes = (
        (tr("With a brake"), True),
        (tr("Unbraked"), False),
        (tr("Modern, not checked"), None),
    )
    wagon = bound.model
    assert isinstance(wagon, Wagon)
    now = own_wagon_coefficients(wagon, gauge_m)
    laden_kg = _for_forces(wagon, wagon.tare_kg + wagon.payload_kg)
    return [
        bound.number("tare_kg", tr("Empty mass"), measures.mass),
        bound.number("payload_kg", tr("Payload"), measures.mass),
        bound.count("axles", tr("Axles")),
        bound.choice("braked", tr("Brakes"), brakes),
        bound.check("coach", tr("Passenger coach")),
        Heading(tr("Finer figures"), folded=True),
        bound.number("rotating_mass_factor", tr("Rotating masses"), _PLAIN),
        *resistance_fields(bound, "resistance", tr("Resistance"), now, mass_kg=laden_kg),
    ]


def _locomotive(
    document: Document, bound: Bound[Vehicle], engine: Locomotive, gauge_m: float
) -> list[Field]:
    powers = [(tr(name), power) for power, name in POWER_NAMES.items()]
    ways = [
        (tr("Dimensions"), SteamDimensions),
        (tr("Effort curve"), EffortCurve),
        (tr("Power"), PowerRating),
    ]
    put, measures = bound.put, document.line.measures
    mass = measures.mass

    def set_mass(text: str) -> None:
        """The adhesive mass follows only where it is the whole."""
        assert put is not None
        mass_kg = mass.parse(text)
        adhesive_kg = engine.adhesive_mass_kg
        if math.isclose(adhesive_kg, engine.mass_kg):
            adhesive_kg = mass_kg
        elif mass_kg < adhesive_kg and not math.isclose(mass_kg, adhesive_kg):
            raise ZuglaufError(
                tr(
                    "The mass cannot be less than the adhesive mass of {mass}. Lower that first.",
                    mass=mass.text_beyond(adhesive_kg, mass_kg),
                )
            )
        put(replace(engine, mass_kg=mass_kg, adhesive_mass_kg=adhesive_kg))

    form: list[Field] = [
        replace(
            bound.number("mass_kg", tr("Mass"), mass, tip=tr("In working order, with its tender.")),
            commit=put and set_mass,
        ),
        bound.number("adhesive_mass_kg", tr("Adhesive mass"), mass),
        bound.count("coupled_axles", tr("Coupled axles")),
        Choice(tr("Kind"), powers, engine.power, put and (lambda e: put(with_power(engine, e)))),
        bound.check("multiple_unit", tr("Multiple unit")),
        Heading(tr("Tractive effort")),
        Choice(
            tr("Defined by"),
            ways,
            type(engine.traction),
            put and (lambda way: put(_redefined(engine, way))),
        ),
        *_traction(bound.part("traction"), measures),
        Action(tr("Fit to a load table…"), put and (lambda: document.fit_wanted.emit(engine))),
        *drive_fields.modern(bound, engine, measures),
        Heading(tr("Finer figures"), folded=True),
        *steam_fields.finer(bound, engine, measures),
        bound.number("axle_load_kg", tr("Axle load"), mass, mass.figure(axle_load_kg(engine))),
        bound.number("braking_ms2", tr("Braking"), measures.deceleration),
        bound.number("rotating_mass_factor", tr("Rotating masses"), _PLAIN),
        *_resistance(bound, engine, measures, gauge_m),
    ]
    if isinstance(engine.traction, SteamDimensions):
        form += steam_fields.working(engine, engine.traction, measures)
    return form


def _resistance(
    bound: Bound[Vehicle], engine: Locomotive, measures: Measures, gauge_m: float
) -> list[Field]:
    own, laden_kg = locomotive_coefficients(engine, gauge_m), engine.mass_kg + engine.payload_kg
    if engine.resistance.formula == Formula.FORCES:
        own = of_forces(engine.resistance, laden_kg)
    form: list[Field] = [
        Heading(tr("Resistance"), folded=True),
        *resistance_fields(
            bound,
            "resistance",
            tr("Its own"),
            own,
            engine=True,
            mass_kg=_for_forces(engine, laden_kg),
        ),
    ]
    if engine.resistance.formula in INDICATED_FORMULAS:
        note = tr(
            "Shown less the friction of the motion, which the effort at the rim has lost already."
        )
        form += [Note(note), bound.number("frontal_area_m2", tr("Frontal area"), measures.area)]
    usual = wagon_coefficients(engine.wagon_resistance, gauge_m)
    return form + resistance_fields(bound, "wagon_resistance", tr("Its usual load"), usual)


def _redefined(engine: Locomotive, way: type[Traction]) -> Locomotive:
    """The locomotive with its effort defined in another way.

    A curve or a rating starts from the effort that the engine has now.
    """
    if isinstance(engine.traction, way):
        return engine
    if way is SteamDimensions:
        return replace(with_power(engine, Power.STEAM), traction=commands.STARTING_DIMENSIONS)
    table = effort_table(engine)
    traction: Traction = EffortCurve(
        tuple((v, round(table.at(v), -2)) for v in (0.0, *usual_speeds_ms(engine)))
    )
    if way is PowerRating:
        power_w = float(np.max(table.speeds_ms * table.efforts_n))
        traction = PowerRating(round(power_w, -3), round(float(table.efforts_n.max()), -3))
    indicated = engine.resistance.formula in INDICATED_FORMULAS
    return replace(
        engine, traction=traction, resistance=Resistance() if indicated else engine.resistance
    )


def _traction(bound: Bound[Traction], measures: Measures) -> list[Field]:
    traction, speed, force = bound.model, measures.speed, measures.force
    if isinstance(traction, PowerRating):
        return [
            bound.number("power_w", tr("Power at the rim"), measures.power),
            bound.number("starting_effort_n", tr("Starting effort"), force),
            bound.number("adhesion", tr("Adhesion"), _PLAIN),
        ]
    if isinstance(traction, EffortCurve):
        return [
            listing(
                tr("Effort curve"),
                (head(tr("Speed"), speed), head(tr("Effort"), force)),
                traction.points,
                lambda point: [speed.figure(point[0]), force.figure(point[1])],
                lambda row, _: (speed.parse(row[0]), force.parse(row[1])),
                bound.setter("points"),
            ),
            Note(tr("Type, paste, or drag the points in the plot.") if bound.put else ""),
        ]
    return steam_fields.data_sheet(Bound(traction, bound.put), measures)
