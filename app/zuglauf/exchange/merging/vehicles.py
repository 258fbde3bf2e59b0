"""Finding the vehicle that a file or a command names, and guessing what a file leaves out."""

import difflib
from collections.abc import Sequence
from typing import TypeVar

from zuglauf.common.catalogue.words import vehicle_spellings, vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import TONNE, G
from zuglauf.model.vehicles import EffortCurve, Vehicle

_Vehicle = TypeVar("_Vehicle", bound=Vehicle)
USUAL_BRAKING_MS2 = 0.5


def guessed_mass_kg(curve: EffortCurve) -> float:
    """The mass that passes the highest effort to the rail at an adhesion of 0.3."""
    return min(max(TONNE * round(max(f for _, f in curve.points) / 0.3 / G / TONNE), TONNE), 5e6)


def guessed_length_m(mass_kg: float) -> float:
    """The length of a passenger train, which weighs about 2 t a metre."""
    return min(max(round(mass_kg / (2 * TONNE)), 10), 2000)


def vehicle_named(name: str, vehicles: Sequence[_Vehicle]) -> _Vehicle:
    """The first vehicle with this name, in any letter case, or else with this name in German."""
    words = name.casefold().split()
    for language in range(2):
        for vehicle in vehicles:
            if vehicle_spellings(vehicle.name)[language].casefold().split() == words:
                return vehicle
    names = sorted({vehicle_text(each.name) for each in vehicles})
    close = difflib.get_close_matches(name, names, 3, 0.3)
    hint = tr("Did you mean: {names}?", names=", ".join(close)) if close else ""
    raise ZuglaufError(f"{tr('There is no locomotive “{name}”.', name=name[:80])} {hint}".strip())
