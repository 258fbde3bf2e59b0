"""What a figure of energy rests on. It is kept as data, and put into words in any language."""

from collections.abc import Iterable
from typing import NamedTuple

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.common.measures import Quantity
from zuglauf.common.units import KWH, PERCENT

SHORTEST_RUN = mark("A train that is not driven economically is costed on its shortest run.")
STEAM = mark("No coal is counted for lighting up, standing or heating.")
WIRE = mark("No wire is drawn, so one is assumed all the way.")
OFF_WIRE = mark("Off the wire, the supply is counted as if there were one for {vehicles}.")
TURNROUNDS = mark(
    "Auxiliaries are counted in turnrounds of up to 3 h. In longer ones they are taken to be off."
)
SUPPLY_TAKES = mark("The supply is assumed to take all that is recovered under a live wire.")
BATTERY_TAKES = mark("The battery or the wire is assumed to take all that is recovered.")
RECHARGED = mark("The supply includes what it takes to put the battery's charge back.")
EFFICIENCY = mark("An efficiency of {share} from supply to rim is assumed for {vehicles}.")
FUEL_EFFICIENCY = mark("An efficiency of {share} from tank to rim is assumed for {vehicles}.")
NO_BRAKE = mark("No electric brake is stated for {vehicles}, so nothing is recovered.")
NO_AUXILIARIES = mark("No auxiliaries are stated for {vehicles}, so none are counted.")

WORTH_TELLING_J = 0.5 * KWH
_ENERGY = Quantity("kWh", KWH, 1)
_MOST_NAMED = 4
_SHARE = Quantity("%", PERCENT, 0)


class Assumption(NamedTuple):
    """One of the sentences above, with the vehicle and the figure that it speaks of."""

    source: str
    vehicle: str = ""
    share: float = 0.0


def spill_texts(spilled_j: float | None) -> tuple[str, ...]:
    """By how much the figures may be too good, as they take a battery to have room."""
    if spilled_j is None or spilled_j < WORTH_TELLING_J:
        return ()
    text = tr(
        "Up to {energy} of what counts as recovered is lost if batteries set out full, "
        "and must then come from the supply as well.",
        energy=_ENERGY.text(spilled_j),
    )
    return (text,)


def texts_of(assumed: Iterable[Assumption]) -> tuple[str, ...]:
    """Each sentence once, with all the vehicles for which it holds."""
    names: dict[tuple[str, float], list[str]] = {}
    for source, vehicle, share in dict.fromkeys(assumed):
        names.setdefault((source, share), []).append(vehicle_text(vehicle))
    return tuple(
        tr(source, share=_SHARE.text(share), vehicles=few(vehicles, _MOST_NAMED))
        for (source, share), vehicles in names.items()
    )
