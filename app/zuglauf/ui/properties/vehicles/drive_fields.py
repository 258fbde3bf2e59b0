"""A modern vehicle's fields: its limits, its drive and its battery, as far as they apply."""

from zuglauf.common.i18n import tr
from zuglauf.common.measures import BRAKE_PERCENT, SHARE, Measures
from zuglauf.core.energy import drives
from zuglauf.core.vehicles import efficiencies
from zuglauf.core.vehicles.particulars import CAPACITY, applies
from zuglauf.model.traction.drive import Battery
from zuglauf.model.vehicles import Locomotive, Power, Vehicle
from zuglauf.ui.widgets.forms.fields import Bound, Field, Heading


def modern(owner: Bound[Vehicle], engine: Locomotive, measures: Measures) -> list[Field]:
    if engine.power == Power.STEAM:
        return []
    stored = engine.power == Power.BATTERY
    return [
        *(_battery(owner.part("battery"), measures) if stored else ()),
        *_drive(owner, engine, measures),
        *_limits(owner, measures),
    ]


def _battery(bound: Bound[Battery], measures: Measures) -> list[Field]:
    return [
        Heading(tr("Battery")),
        bound.number("capacity_j", tr("Battery capacity"), CAPACITY),
        bound.number(
            "reserve", tr("Battery reserve"), SHARE, tip=tr("The charge that must be left.")
        ),
        bound.number("charging_w", tr("Charging power"), measures.power),
        bound.number(
            "standing_w",
            tr("Charging at rest"),
            measures.power,
            tr("the same"),
            tr("The most that the pantograph passes while the train stands."),
        ),
        bound.number("charging_efficiency", tr("Charging efficiency"), SHARE),
    ]


def _drive(owner: Bound[Vehicle], engine: Locomotive, measures: Measures) -> list[Field]:
    bound, power, unstated = owner.part("drive"), measures.power, tr("not given")
    rows = (
        (
            "off_wire_power_w",
            tr("Power off the wire"),
            power,
            tr("the same"),
            tr("At the rim, from its battery or its diesel."),
        ),
        (
            "efficiency",
            tr("Efficiency"),
            SHARE,
            SHARE.figure(efficiencies.efficiency(engine)),
            tr("From the wire or the battery to the rim."),
        ),
        (
            "fuel_efficiency",
            tr("Efficiency on fuel"),
            SHARE,
            SHARE.figure(drives.fuel_efficiency(engine)),
            tr("From the tank to the rim."),
        ),
        (
            "auxiliaries_w",
            tr("Auxiliaries"),
            power,
            None,
            tr("Heating, cooling and the like, drawn all the time."),
        ),
        ("electric_brake_n", tr("Electric brake, force"), measures.force, unstated, ""),
        ("electric_brake_w", tr("Electric brake, power"), power, unstated, ""),
        (
            "recovery_efficiency",
            tr("Efficiency in braking"),
            SHARE,
            SHARE.figure(efficiencies.recovery_efficiency(engine)),
            tr("From the rim back to the wire or the battery."),
        ),
    )
    return [
        Heading(tr("Drive and energy"), folded=True),
        *(bound.number(*row) for row in rows if applies(row[0], engine.power)),
        bound.count("motors", tr("Motors"), unstated),
    ]


def _limits(owner: Bound[Vehicle], measures: Measures) -> list[Field]:
    drive, rate, unstated = owner.part("drive"), measures.deceleration, tr("not given")
    return [
        Heading(tr("Limits and payload"), folded=True),
        drive.number("max_acceleration_ms2", tr("Highest acceleration"), rate, unstated),
        drive.number("max_braking_ms2", tr("Highest braking rate"), rate, unstated),
        owner.number("brake_percent", tr("Brake percentage"), BRAKE_PERCENT, unstated),
        owner.count("seats", tr("Seats"), unstated),
        owner.number(
            "payload_kg",
            tr("Payload"),
            measures.mass,
            tip=tr("What it carries itself, beyond its mass."),
        ),
    ]
