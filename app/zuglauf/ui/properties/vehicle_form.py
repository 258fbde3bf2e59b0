"""A locomotive or wagon of the project or of a catalogue."""

from dataclasses import replace
from functools import partial

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.measures import DECELERATION, KILONEWTONS, MILLIMETRES, TONNES, Quantity
from zuglauf.common.units import AT, KMH, KW, PS, G
from zuglauf.core.vehicles.axle_loads import axle_load_kg
from zuglauf.core.vehicles.loads import usual_speeds_ms
from zuglauf.core.vehicles.resistance import locomotive_coefficients, wagon_coefficients
from zuglauf.core.vehicles.steam import steam_working
from zuglauf.core.vehicles.traction import effort_table
from zuglauf.model.vehicles import (
    INDICATED_FORMULAS,
    EffortCurve,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    SteamDimensions,
    Traction,
    Vehicle,
    Wagon,
)
from zuglauf.ui.catalogue import commands
from zuglauf.ui.document import Document
from zuglauf.ui.properties.resistance_fields import resistance_fields
from zuglauf.ui.widgets.forms.fields import (
    Action,
    Bound,
    Choice,
    Field,
    Figure,
    Heading,
    Listing,
    Note,
    head,
    listing,
)

_PLAIN = Quantity()


def fields(document: Document) -> list[Field]:
    vehicle = document.vehicle(document.subject.id)
    assert vehicle is not None
    editable = commands.home_of(document, vehicle) != commands.Home.SHIPPED
    bound = Bound(vehicle, partial(commands.put, document) if editable else None)
    measures, gauge_m = document.line.measures, vehicle.gauge_m or document.line.gauge_m
    form: list[Field] = [
        Heading(tr("Locomotive") if isinstance(vehicle, Locomotive) else tr("Wagon"))
    ]
    if editable:
        form += [bound.text("name", tr("Name")), bound.text("source", tr("Source"))]
    else:
        form.append(Figure(tr("Name"), vehicle.name))
        form.append(
            Action(tr("Copy to my catalogue to edit"), lambda: commands.copy(document, vehicle))
        )
    form += [
        Note(vehicle.source),
        bound.number("top_speed_ms", tr("Top speed"), measures.speed),
        bound.number("length_m", tr("Length"), measures.length),
        bound.number("gauge_m", tr("Gauge"), MILLIMETRES, tr("any")),
        bound.number("rotating_mass_factor", tr("Rotating masses"), _PLAIN),
    ]
    if isinstance(vehicle, Wagon):
        return form + _wagon(bound, gauge_m)
    assert isinstance(vehicle, Locomotive)
    return form + _locomotive(document, bound, vehicle, gauge_m)


def _wagon(bound: Bound[Vehicle], gauge_m: float) -> list[Field]:
    brakes = (
        (tr("With a brake"), True),
        (tr("Unbraked"), False),
        (tr("Modern, not checked"), None),
    )
    now = wagon_coefficients(bound.model.resistance, gauge_m)
    return [
        bound.number("tare_kg", tr("Empty mass"), TONNES),
        bound.number("payload_kg", tr("Payload"), TONNES),
        bound.count("axles", tr("Axles")),
        bound.choice("braked", tr("Brakes"), brakes),
        bound.check("coach", tr("Passenger coach")),
        *resistance_fields(bound, "resistance", tr("Resistance"), now),
    ]


def _locomotive(
    document: Document, bound: Bound[Vehicle], engine: Locomotive, gauge_m: float
) -> list[Field]:
    powers = zip((tr("Steam"), tr("Diesel"), tr("Electric")), Power, strict=True)
    ways = [
        (tr("Dimensions"), SteamDimensions),
        (tr("Effort curve"), EffortCurve),
        (tr("Power"), PowerRating),
    ]
    put = bound.put

    def set_mass(text: str) -> None:
        """The adhesive mass cannot stay above it."""
        assert put is not None
        mass_kg = TONNES.parse(text)
        put(
            replace(engine, mass_kg=mass_kg, adhesive_mass_kg=min(engine.adhesive_mass_kg, mass_kg))
        )

    form: list[Field] = [
        replace(
            bound.number(
                "mass_kg", tr("Mass"), TONNES, tip=tr("In working order, with its tender.")
            ),
            commit=put and set_mass,
        ),
        bound.number("adhesive_mass_kg", tr("Adhesive mass"), TONNES),
        bound.count("coupled_axles", tr("Coupled axles")),
        bound.number("axle_load_kg", tr("Axle load"), TONNES, TONNES.figure(axle_load_kg(engine))),
        bound.number("braking_ms2", tr("Braking"), DECELERATION),
        bound.choice("power", tr("Kind"), powers),
        bound.check("multiple_unit", tr("Multiple unit")),
        Heading(tr("Tractive effort")),
        Choice(
            tr("Defined by"),
            ways,
            type(engine.traction),
            put and (lambda way: put(_redefined(engine, way))),
        ),
        *_traction(document, bound, engine),
        Action(tr("Fit to a load table…"), put and (lambda: document.fit_wanted.emit(engine))),
        Heading(tr("Resistance")),
        *resistance_fields(
            bound,
            "resistance",
            tr("Its own"),
            locomotive_coefficients(engine, gauge_m),
            engine=True,
        ),
    ]
    if engine.resistance.formula in INDICATED_FORMULAS:
        form.append(
            Note(
                tr(
                    "Shown less the friction of the motion, which the effort at the rim has lost "
                    "already."
                )
            )
        )
        form.append(bound.number("frontal_area_m2", tr("Frontal area"), Quantity("m²")))
    usual = wagon_coefficients(engine.wagon_resistance, gauge_m)
    form += resistance_fields(bound, "wagon_resistance", tr("Its usual load"), usual)
    if engine.power == Power.STEAM:
        form.append(Heading(tr("Coal, water")))
        if not isinstance(engine.traction, SteamDimensions):
            form.append(bound.number("coal_kg_per_psh", tr("Coal"), Quantity("kg/PSh")))
        form.append(bound.number("water_per_coal", tr("Evaporation"), Quantity("kg/kg")))
    return form


def _redefined(engine: Locomotive, way: type[Traction]) -> Locomotive:
    """The locomotive with its effort defined in another way.

    A curve or a rating starts from the effort that the engine has now.
    """
    if isinstance(engine.traction, way):
        return engine
    if way is SteamDimensions:
        return replace(engine, traction=commands.STARTING_DIMENSIONS, power=Power.STEAM)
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


def _traction(document: Document, owner: Bound[Vehicle], engine: Locomotive) -> list[Field]:
    bound, traction, speed = owner.part("traction"), engine.traction, document.line.measures.speed
    if isinstance(traction, PowerRating):
        return [
            bound.number("power_w", tr("Power at the rim"), Quantity("kW", KW, 0)),
            bound.number("starting_effort_n", tr("Starting effort"), KILONEWTONS),
            bound.number("adhesion", tr("Adhesion"), _PLAIN),
        ]
    if isinstance(traction, EffortCurve):
        return [
            listing(
                tr("Effort curve"),
                (head(tr("Speed"), speed), head(tr("Effort"), KILONEWTONS)),
                traction.points,
                lambda point: [speed.figure(point[0]), KILONEWTONS.figure(point[1])],
                lambda row, _: (speed.parse(row[0]), KILONEWTONS.parse(row[1])),
                bound.setter("points"),
            ),
            Note(tr("Type, paste, or drag the points in the plot.") if bound.put else ""),
        ]
    return [
        bound.count("cylinders", tr("Cylinders")),
        bound.number("cylinder_diameter_m", tr("Diameter d"), MILLIMETRES),
        bound.number("stroke_m", tr("Stroke h"), MILLIMETRES),
        bound.number("wheel_diameter_m", tr("Wheels D"), MILLIMETRES),
        bound.number("grate_area_m2", tr("Grate area"), Quantity("m²")),
        bound.number("firing_rate_kg_per_m2h", tr("Firing rate"), Quantity("kg/m²h")),
        bound.number("coal_kg_per_psh", tr("Coal β"), Quantity("kg/PSh")),
        bound.number("mean_pressure_pa", tr("Mean pressure"), Quantity("at", AT)),
        bound.number("adhesion", tr("Adhesion"), Quantity(decimals=4)),
        bound.number(
            "high_speed_exponent",
            tr("Exponent above 1.2 V′"),
            _PLAIN,
            tip=tr("Beyond the printed ratios, effort falls with this power of the speed."),
        ),
        bound.check("preheater", tr("Preheater")),
        *_steam_steps(engine, traction),
    ]


def _steam_steps(engine: Locomotive, dimensions: SteamDimensions) -> list[Field]:
    """The steps to a steam engine's effort, in the units of the old texts, to hold against them."""
    timed_train = steam_working(dimensions, engine.adhesive_mass_kg)
    speeds_ms = np.array(usual_speeds_ms(engine))
    columns = (
        speeds_ms / KMH,
        timed_train.indicated_n(speeds_ms) / G,
        timed_train.at_rim_n(speeds_ms) / G,
    )
    pairs = "" if dimensions.cylinders == 2 else f" · {dimensions.cylinders}/2"
    return [
        Heading(tr("The working")),
        Figure(
            f"C₁ = d²h/D{pairs}",
            f"{timed_train.cylinder_constant_cm2:.0f} cm²",
            tr("The cylinder constant."),
        ),
        Figure(
            tr("B = rate · grate"), f"{timed_train.coal_kg_per_h:.0f} kg/h", tr("The coal fired.")
        ),
        Figure(
            "N = 1.1 B/β" if dimensions.preheater else "N = B/β",
            f"{timed_train.best_power_w / PS:.0f} PS",
            tr("The best indicated power."),
        ),
        Figure(
            "Z′ = C₁ · p",
            f"{timed_train.best_effort_n / G:.0f} kg",
            tr("The effort at that power."),
        ),
        Figure(
            "V′ = 270 N/Z′",
            f"{timed_train.best_speed_ms / KMH:.1f} km/h",
            tr("The speed at that power."),
        ),
        Figure(
            "C₁/4", f"{timed_train.friction_n / G:.0f} kg", tr("Lost between cylinders and rim.")
        ),
        Figure(tr("Adhesion limit"), f"{timed_train.adhesion_n / G:.0f} kg"),
        Listing(
            tr("The working"),
            ("V [km/h]", "Zi [kg]", "Ze [kg]"),
            [[f"{x:.0f}" for x in row] for row in zip(*columns, strict=True)],
            None,
        ),
    ]
