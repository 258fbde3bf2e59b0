"""A steam engine's fields: those of its data sheet, the finer ones, and the working."""

from dataclasses import replace

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures, Quantity
from zuglauf.common.notation import format_number
from zuglauf.common.units import AT, PS, G
from zuglauf.core.vehicles.data_sheet import (
    follows_data_sheet,
    is_superheated,
    with_boiler_pressure,
    with_superheat,
)
from zuglauf.core.vehicles.loads import usual_speeds_ms
from zuglauf.core.vehicles.steam import PREHEATER_GAIN, steam_working
from zuglauf.model.vehicles import Locomotive, Power, SteamDimensions, Vehicle
from zuglauf.ui.widgets.forms.fields import (
    Bound,
    Check,
    Field,
    Figure,
    Heading,
    Listing,
    Note,
    head,
)

_ATMOSPHERES, _COAL_RATE = Quantity("at", AT), Quantity("kg/PSh")


def data_sheet(bound: Bound[SteamDimensions], measures: Measures) -> list[Field]:
    engine, put, pressure = bound.model, bound.put, measures.like(_ATMOSPHERES.rounded(2))

    def set_pressure(text: str) -> None:
        assert put is not None
        changed = replace(engine, superheated=is_superheated(engine))
        put(with_boiler_pressure(changed, pressure.parse(text) if text.strip() else None))

    if follows_data_sheet(engine):
        note = tr(
            "Mean pressure and coal rate are our estimates from boiler pressure and superheat. "
            "Better ones go under Finer figures."
        )
    else:
        note = tr(
            "Mean pressure and coal rate are as under Finer figures. Changing boiler pressure or "
            "superheat puts our estimate in their place."
        )
    return [
        bound.count("cylinders", tr("Cylinders")),
        bound.number("cylinder_diameter_m", tr("Diameter d"), measures.small_length),
        bound.number("stroke_m", tr("Stroke h"), measures.small_length),
        bound.number("wheel_diameter_m", tr("Wheels D"), measures.small_length),
        replace(
            bound.number("boiler_pressure_pa", tr("Boiler pressure"), pressure, tr("not given")),
            commit=put and set_pressure,
        ),
        Check(
            tr("Superheated"),
            is_superheated(engine),
            put and (lambda on: put(with_superheat(engine, superheated=on))),
        ),
        bound.number("grate_area_m2", tr("Grate area"), measures.area),
        Note(note if put else ""),
    ]


def finer(owner: Bound[Vehicle], engine: Locomotive, measures: Measures) -> list[Field]:
    """What a data sheet does not give. An engine that burns no coal has none of it."""
    like, form = measures.like, list[Field]()
    if isinstance(engine.traction, SteamDimensions):
        bound = owner.part("traction")
        form += [
            bound.number("mean_pressure_pa", tr("Mean pressure"), like(_ATMOSPHERES)),
            bound.number("coal_kg_per_psh", tr("Coal β"), like(_COAL_RATE)),
            bound.number("firing_rate_kg_per_m2h", tr("Firing rate"), like(Quantity("kg/m²h"))),
            bound.number("adhesion", tr("Adhesion"), Quantity(decimals=4)),
            bound.number(
                "high_speed_exponent",
                tr("Exponent above 1.2 V′"),
                Quantity(),
                tip=tr("Beyond the printed ratios, effort falls with this power of the speed."),
            ),
            bound.check("preheater", tr("Preheater")),
        ]
    elif engine.power == Power.STEAM:
        form.append(owner.number("coal_kg_per_psh", tr("Coal"), like(_COAL_RATE)))
    if engine.power == Power.STEAM:
        form.append(owner.number("water_per_coal", tr("Evaporation"), like(Quantity("kg/kg"))))
    return form


def working(engine: Locomotive, dimensions: SteamDimensions, measures: Measures) -> list[Field]:
    """The steps to its effort. Metric ones are in the old texts' units, to hold against them."""
    steps, speed = steam_working(dimensions, engine.adhesive_mass_kg), measures.speed
    force = measures.force if measures.imperial else Quantity("kg", G, 0)
    area, coal, power = (
        measures.like(Quantity(unit, scale, 0))
        for unit, scale in (("cm²", 1), ("kg/h", 1), ("PS", PS))
    )
    speeds_ms = np.array(usual_speeds_ms(engine, speed.scale))
    rows = zip(speeds_ms, steps.indicated_n(speeds_ms), steps.at_rim_n(speeds_ms), strict=True)
    pairs = "" if dimensions.cylinders == 2 else f" · {dimensions.cylinders}/2"
    return [
        Heading(tr("The working"), folded=True),
        Figure(
            f"C₁ = d²h/D{pairs}",
            area.text(steps.cylinder_constant_cm2),
            tr("The cylinder constant."),
        ),
        Figure(tr("B = rate · grate"), coal.text(steps.coal_kg_per_h), tr("The coal fired.")),
        Figure(
            f"N = {format_number(PREHEATER_GAIN)} B/β" if dimensions.preheater else "N = B/β",
            power.text(steps.best_power_w),
            tr("The best indicated power."),
        ),
        Figure("Z′ = C₁ · p", force.text(steps.best_effort_n), tr("The effort at that power.")),
        Figure(
            "V′ = 375 N/Z′" if measures.imperial else "V′ = 270 N/Z′",
            speed.text(steps.best_speed_ms),
            tr("The speed at that power."),
        ),
        Figure(
            f"C₁ · {measures.pressure.rounded(2).text(AT / 4)}" if measures.imperial else "C₁/4",
            force.text(steps.friction_n),
            tr("Lost between cylinders and rim."),
        ),
        Figure(tr("Adhesion limit"), force.text(steps.adhesion_n)),
        Listing(
            tr("The working"),
            (head("V", speed), head("Zi", force), head("Ze", force)),
            [
                [speed.rounded(0).figure(v), force.figure(zi), force.figure(ze)]
                for v, zi, ze in rows
            ],
            None,
        ),
    ]
