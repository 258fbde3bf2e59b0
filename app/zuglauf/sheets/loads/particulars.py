"""The figures that a modern vehicle states, as a table for its load sheet."""

from collections.abc import Iterator

from zuglauf.common.i18n import tr
from zuglauf.common.measures import BRAKE_PERCENT, SHARE, Measures, Quantity
from zuglauf.core.vehicles.particulars import CAPACITY, POWER_NAMES, applies, force_terms
from zuglauf.model.vehicles import Formula, Locomotive, Power
from zuglauf.sheets.paper.columns import Column
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Row, Table

_COUNT = Quantity()


def particulars_table(locomotive: Locomotive, measures: Measures) -> Table | None:
    """Two figures to a row. None for a vehicle that states none of them."""
    stated = [
        [name, quantity.text(value)]
        for name, quantity, value in _figures(locomotive, measures)
        if value is not None
    ]
    if not stated:
        return None
    stated.insert(0, [tr("Kind"), tr(POWER_NAMES[locomotive.power])])
    half = (len(stated) + 1) // 2
    right = [*stated[half:], ["", ""]]
    rows = [Row([*left, *beside]) for left, beside in zip(stated[:half], right, strict=False)]
    columns = [
        column
        for second in (False, True)
        for column in (Column(tr("Quantity"), Align.LEFT, ruled=second), Column(tr("Value")))
    ]
    notes = [tr("The loads are beyond its own payload.")] * bool(locomotive.payload_kg)
    if applies("off_wire_power_w", locomotive.power) and locomotive.drive.off_wire_power_w:
        notes.append(tr("The loads hold under the wire."))
    return Table(columns, rows, 8, tr("The vehicle's figures"), notes)


def _figures(
    locomotive: Locomotive, measures: Measures
) -> Iterator[tuple[str, Quantity, float | None]]:
    power, rate, own = measures.power, measures.deceleration, locomotive.resistance
    yield tr("Seats"), _COUNT, locomotive.seats
    yield tr("Payload"), measures.mass, locomotive.payload_kg or None
    if own.formula == Formula.FORCES:
        terms = zip("ABC", force_terms(measures), (own.a, own.b, own.c), strict=True)
        yield from ((f"{tr('Resistance')} {e}", unit, value) for e, unit, value in terms)
    yield tr("Brake percentage"), BRAKE_PERCENT, locomotive.brake_percent
    for key, name, quantity in (
        ("max_acceleration_ms2", tr("Highest acceleration"), rate),
        ("max_braking_ms2", tr("Highest braking rate"), rate),
        ("motors", tr("Motors"), _COUNT),
        ("off_wire_power_w", tr("Power off the wire"), power),
        ("efficiency", tr("Efficiency"), SHARE),
        ("fuel_efficiency", tr("Efficiency on fuel"), SHARE),
        ("electric_brake_n", tr("Electric brake, force"), measures.force),
        ("electric_brake_w", tr("Electric brake, power"), power),
        ("recovery_efficiency", tr("Efficiency in braking"), SHARE),
    ):
        if applies(key, locomotive.power):
            yield name, quantity, getattr(locomotive.drive, key)
    yield tr("Auxiliaries"), power, locomotive.drive.auxiliaries_w or None
    if locomotive.power == Power.BATTERY and (battery := locomotive.battery):
        yield tr("Battery capacity"), CAPACITY, battery.capacity_j
        yield tr("Battery reserve"), SHARE, battery.reserve
        yield tr("Charging power"), power, battery.charging_w
        yield tr("Charging at rest"), power, battery.standing_w
        yield tr("Charging efficiency"), SHARE, battery.charging_efficiency
