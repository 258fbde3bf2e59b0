"""A use of energy as it is shown: only the figures that apply, for people and for JSON."""

from typing import NamedTuple

from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import Measures, Quantity
from zuglauf.common.units import GALLON, KWH
from zuglauf.core.energy.use import Use

_LITRE = 0.001
ELECTRIC, _HYDROGEN = Quantity("kWh", KWH, 0), Quantity("kg", 1, 1)
_LITRES, _GALLONS = Quantity("l", _LITRE, 0), Quantity("gal", GALLON, 1)

SUPPLY, RECOVERED = mark("Energy from the supply"), mark("Energy recovered")
DIESEL, HYDROGEN, COAL = mark("Diesel fuel"), mark("Hydrogen"), mark("Coal")
_IN_SHORT = {
    SUPPLY: mark("{amount} supply"),
    RECOVERED: mark("{amount} recovered"),
    DIESEL: mark("{amount} diesel"),
    HYDROGEN: mark("{amount} hydrogen"),
    COAL: mark("{amount} coal"),
}


class Amount(NamedTuple):
    """One figure of a use. None if it does not apply."""

    name: str  # one of the constants above
    value: float | None
    quantity: Quantity


def amounts(use: Use, measures: Measures) -> list[Amount]:
    return [
        Amount(SUPPLY, use.supply_j, ELECTRIC),
        Amount(RECOVERED, use.recovered_j, ELECTRIC),
        Amount(DIESEL, use.diesel_m3, _GALLONS if measures.imperial else _LITRES),
        Amount(HYDROGEN, use.hydrogen_kg, _HYDROGEN),
        Amount(COAL, use.coal_kg, measures.coal),
    ]


def figures(use: Use, measures: Measures) -> list[tuple[str, str]]:
    """Label and text of the supply, what is recovered, diesel and hydrogen, where they apply."""
    return [
        (tr(name), quantity.text(value))
        for name, value, quantity in amounts(use, measures)
        if value is not None and name != COAL
    ]


def short_texts(use: Use, measures: Measures, *, with_recovered: bool = True) -> list[str]:
    """Each figure that applies with a word for it, as in "310 l diesel"."""
    return [
        tr(_IN_SHORT[name], amount=quantity.text(value))
        for name, value, quantity in amounts(use, measures)
        if value is not None and (with_recovered or name != RECOVERED)
    ]


def as_json(use: Use) -> dict[str, float]:
    """The supply, what is recovered, diesel and hydrogen, where they apply."""
    every = (
        ("supply_kwh", use.supply_j, KWH),
        ("recovered_kwh", use.recovered_j, KWH),
        ("diesel_l", use.diesel_m3, _LITRE),
        ("hydrogen_kg", use.hydrogen_kg, 1),
    )
    return {key: round(value / unit, 2) for key, value, unit in every if value is not None}


def whole_json(use: Use) -> dict[str, object]:
    """Those, with the work at the rim, coal and water if any, and what is assumed."""
    steam = {"coal_kg": use.coal_kg, "water_kg": use.water_kg}
    return {
        "energy_kwh": round(use.work_j / KWH, 2),
        **as_json(use),
        **{key: round(value, 1) for key, value in steam.items() if value is not None},
        "assumptions": list(use.assumptions),
    }
