"""Finding the vehicle that a file or a command names."""

import difflib
from collections.abc import Sequence
from typing import TypeVar

from zuglauf.common.catalogue_words import vehicle_spellings, vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.vehicles import Vehicle

_Vehicle = TypeVar("_Vehicle", bound=Vehicle)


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
